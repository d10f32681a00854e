//! All that stands around the entries: comments, titles, column names and the lines of a program.
//! Whatever these state is obeyed, and the user is told which lines were skipped.

use super::context::Context;
use super::grammar::NOT_UNDERSTOOD;
use super::phrases::{Force, Statement, Subject};
use super::program::{Line, Program, Step};
use super::title::holds_entries;
use super::{coordinates, display, json, lexer, marker, nested, phrases, statement};
use crate::read::error::{Fault, Parsed, excerpt, offset};
use crate::read::options::Form;

/// So many titles are looked at, and twice as many comments.
const MOST_LINES: usize = 200;

#[derive(Debug, Default)]
pub(super) struct Heading<'t> {
    /// The text from the first line with entries on.
    pub body: &'t str,
    /// Those entries, if they are in brackets.
    pub list: Option<&'t str>,
    /// The last title, if it may name the columns.
    pub names: Option<&'t str>,
    /// The comment right above the body, which may do so too.
    pub legend: Option<&'t str>,
    /// Whether anything but comments stands above the body.
    pub has_titles: bool,
    pub statements: Vec<Statement<'t>>,
    /// The lines that were not understood.
    skipped: Vec<&'t str>,
    /// The first of them that is code. It is a title like any other, unless a list follows.
    unknown: Option<Fault<'t>>,
}

impl<'t> Heading<'t> {
    pub fn read(text: &'t str, context: &mut Context<'t>) -> Parsed<'t, Self> {
        let (mut heading, mut program) =
            (Self { body: text, ..Self::default() }, Program::default());
        let mut comments = lexer::comments(text).take(2 * MOST_LINES).peekable();
        for count in 0..=MOST_LINES {
            let Some(line) = lexer::content(heading.body).next() else {
                // With no entries anywhere, the first word is the thing to complain about.
                return Ok(Self { body: text, has_titles: true, ..Self::default() });
            };
            let body = lexer::from(line, text);
            heading.body = body;
            while let Some(above) = comments.next_if(|it| offset(it, text) < offset(line, text)) {
                heading.add_comment(above, false);
                heading.legend = Some(above.trim_start_matches(['#', '%', '/', ' ']));
            }
            if count == MOST_LINES || json::begins(body) || display::begins(body) {
                break;
            }
            let Some(rest) = heading.pass(line, &mut program, context)? else { break };
            (heading.body, heading.has_titles) = (rest.trim_start_matches(';'), true);
        }
        // The labels of a batch and the strings of JSON are free text.
        if !json::begins(heading.body) && !coordinates::is_batch(heading.body) {
            let last_row = lexer::content(text).next_back().unwrap_or(text);
            let end = offset(last_row, text) + last_row.len();
            comments.for_each(|it| heading.add_comment(it, offset(it, text) <= end));
        }
        context.declaration.merge(program.into_declaration(heading.list.is_some())?)?;
        statement::obey(&mut heading.statements, context)?;
        if let Some((first, last)) = heading.skipped.first().zip(heading.skipped.last()) {
            let place = match [first, last].map(|line| context.line_of(line)) {
                [start, end] if start == end => format!("line {start}"),
                [start, end] => format!("lines {start} to {end}"),
            };
            context.notes.push(format!("{place} skipped as a heading: {}", excerpt(first.trim())));
        }
        Ok(heading)
    }

    /// Takes in what a comment states. A size among the rows may be that of a part of them.
    fn add_comment(&mut self, comment: &'t str, is_among_rows: bool) {
        for mut statement in phrases::find(comment).0 {
            if is_among_rows && (Subject::Shape..=Subject::Count).contains(&statement.subject) {
                statement.force = Force::Remark;
            }
            self.statements.extend(marker::on(comment).is_none().then_some(statement));
        }
    }

    /// Takes in a line and returns the text after it, unless the entries begin in it.
    fn pass(
        &mut self,
        line: &'t str,
        program: &mut Program<'t>,
        context: &Context<'t>,
    ) -> Parsed<'t, Option<&'t str>> {
        if marker::on(line).is_some() {
            return Ok(Some(lexer::after(line, self.body)));
        }
        let (line, options) = (Line::split(line), context.options);
        let (rest, (stated, is_alone)) =
            (lexer::after(line.text, self.body), phrases::find(line.text));
        let mut step = Step::Other;
        if options.skip_columns == 0 && options.form.is_none_or(|form| form == Form::Nested) {
            let obeyed = self.statements.iter().filter(|it| it.force <= Force::Likely);
            let field = obeyed.filter_map(|it| it.meaning(None).ok()?.size).next();
            program.scope.known_field = field.or(context.field_size());
            let has_list = !is_alone && nested::begins_in(line.value, self.body, context);
            step = program.run(line, self.body, has_list)?;
        }
        if line.alters() {
            self.unknown.get_or_insert(Fault::about(line.text, NOT_UNDERSTOOD));
        }
        // `A =` announces what follows, and says nothing else.
        let is_understood = is_alone || line.value.is_empty() && line.is_code();
        let is_row = || options.form == Some(Form::Hex) || holds_entries(line.text, rest, context);
        let caption = || phrases::find(line.head.trim_end_matches([' ', '=', ':'])).0;
        match step {
            Step::Entries(list) => {
                let way = "--skip-lines leaves out lines that do not matter";
                self.unknown.take().map_or(Ok(()), |fault| Err(fault.hint(way)))?;
                self.statements.extend(caption());
                self.list = Some(list);
                return Ok(None);
            }
            Step::Definition(rest) => {
                self.names = None;
                return Ok(Some(rest));
            }
            // A call with entries in it is better refused as a call than as a row.
            Step::Unknown(fault)
                if !is_understood && (is_row() || lexer::content(rest).next().is_none()) =>
            {
                return Err(fault);
            }
            Step::Other if !is_understood && is_row() => return Ok(None),
            Step::Unknown(fault) if line.is_code() || line.value.ends_with(';') => {
                self.unknown.get_or_insert(fault);
            }
            _ => {}
        }
        let title = Some(line.text).filter(|_| !is_understood);
        self.skipped.extend(title);
        self.names = title.filter(|_| !line.value.is_empty() && !line.is_code());
        self.statements.extend(stated);
        Ok(Some(rest))
    }
}
