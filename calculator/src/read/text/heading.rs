//! All that stands around the entries: comments, titles, column names and the lines of a program.
//! Whatever these state is obeyed, and the user is told which lines were skipped.

use super::context::Context;
use super::nested::{self, Printout};
use super::program::{Line, Program, Step};
use super::statement::Statements;
use super::{coordinates, display, json, lines, marker, title};
use crate::read::error::{Fault, excerpt, offset};
use crate::read::options::Form;

/// So many titles are looked at, and as many comments.
const MOST_LINES: usize = 200;

#[derive(Debug, Default)]
pub(super) struct Heading<'t> {
    /// The text from the first line with entries on.
    pub body: &'t str,
    /// Those entries, if they are in brackets.
    pub printout: Option<Printout<'t>>,
    /// The last title, if it may name the columns.
    pub names: Option<&'t str>,
    /// Whether anything but comments stands above the body.
    pub has_titles: bool,
    pub statements: Statements<'t>,
    /// The first and the last line that were skipped.
    skipped: Option<[&'t str; 2]>,
}

impl<'t> Heading<'t> {
    pub fn read(text: &'t str, context: &mut Context<'t, '_>) -> Result<Self, Fault<'t>> {
        let (mut heading, mut program) = (Self::default(), Program::default());
        let (mut rest, mut comments_left) = (text, 0..MOST_LINES);
        for count in 0..=MOST_LINES {
            let Some(line) = lines::content(rest).next() else {
                // With no entries anywhere, the first word is the thing to complain about.
                program.check_understood()?;
                return Ok(Self { body: text, has_titles: true, ..Self::default() });
            };
            let above = rest[..offset(line, rest)].lines().map(str::trim);
            let comments = above.filter(|it| !it.is_empty() && marker::on(it).is_none());
            for (comment, _) in comments.zip(&mut comments_left) {
                heading.statements.append(Statements::of(comment));
            }
            heading.body = lines::from(line, rest);
            if count == MOST_LINES || json::begins(heading.body) || display::begins(heading.body) {
                break;
            }
            let Some(next) = heading.pass(line, &mut program, context)? else { break };
            (rest, heading.has_titles) = (next.trim_start_matches(';'), true);
        }
        heading.take_later_comments();
        context.declaration.merge(program.into_declaration(heading.printout.is_some())?)?;
        heading.statements.obey(context)?;
        let note = heading.note(context);
        context.notes.extend(note);
        Ok(heading)
    }

    fn take_later_comments(&mut self) {
        // The labels of a batch and the strings of JSON are free text.
        if json::begins(self.body) || coordinates::is_batch(self.body) {
            return;
        }
        let last_row = self.body.lines().rfind(|line| lines::content(line).next().is_some());
        let end = last_row.map_or(0, |row| offset(row, self.body) + row.len());
        let comments = lines::comments(self.body).filter(|it| marker::on(it).is_none());
        for comment in comments.take(MOST_LINES) {
            let stated = Statements::of(comment);
            let is_among_rows = offset(comment, self.body) < end;
            self.statements.append(if is_among_rows { stated.about_a_part() } else { stated });
        }
    }

    /// Takes in a line and returns the text after it, unless the entries begin in it.
    fn pass(
        &mut self,
        line: &'t str,
        program: &mut Program<'t>,
        context: &Context<'t, '_>,
    ) -> Result<Option<&'t str>, Fault<'t>> {
        if marker::on(line).is_some() {
            return Ok(Some(lines::after(line, self.body)));
        }
        let (line, options) = (Line::split(line), context.options);
        let (stated, rest) = (Statements::of(line.text), lines::after(line.text, self.body));
        if options.skip_columns == 0 && options.form.is_none_or(|form| form == Form::Nested) {
            let has_list = !stated.are_alone() && nested::begins_in(line.value, self.body, context);
            let known_field =
                stated.firm_field().or(self.statements.firm_field()).or(context.field_size());
            let next = match program.run(line, self.body, has_list, known_field)? {
                Step::Entries(printout) => {
                    self.printout = Some(printout);
                    Some(None)
                }
                Step::Definition(rest) => Some(Some(rest)),
                Step::Other => None,
            };
            if let Some(next) = next {
                self.names = None;
                self.statements
                    .append(Statements::of(line.caption.trim_end_matches([' ', '=', ':'])));
                return Ok(next);
            }
        }
        // `A =` and `2×3 Matrix{Int64}:` announce what follows, and say nothing else.
        let announces = line.value.is_empty() && (!line.target.is_empty() || stated.are_firm());
        let is_understood = stated.are_alone() || announces;
        if !is_understood {
            if options.form == Some(Form::Hex) || title::holds_entries(line.text, rest, context) {
                // A call with entries in it is better refused as a call than as a row.
                return if line.is_call() {
                    program.check_understood().map(|()| None)
                } else {
                    Ok(None)
                };
            }
            self.skipped = Some([self.skipped.map_or(line.text, |[first, _]| first), line.text]);
        }
        let may_be_names =
            !is_understood && !stated.are_firm() && !line.value.is_empty() && !line.has_prompt();
        self.names = may_be_names.then_some(line.text);
        self.statements.append(stated);
        Ok(Some(rest))
    }

    fn note(&self, context: &Context<'t, '_>) -> Option<String> {
        let [first, last] = self.skipped?;
        let [start, end] = [first, last].map(|line| context.line_of(line));
        let place =
            if start == end { format!("line {start}") } else { format!("lines {start} to {end}") };
        Some(format!("{place} skipped as a heading: {}", excerpt(first.trim())))
    }
}
