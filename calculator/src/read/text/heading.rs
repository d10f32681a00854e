//! All that stands around the entries: comments, titles, column names and the lines of a program.
//! Whatever these state is obeyed, and the user is told which lines were skipped.

use super::context::Context;
use super::grammar::NOT_UNDERSTOOD;
use super::lexer::{self, words};
use super::phrases::{Force, Statement, Subject};
use super::program::{Line, Program, Step};
use super::rows::Separator;
use super::{coordinates, display, json, marker, nested, phrases, statement};
use crate::read::error::{Fault, Parsed, excerpt, offset};
use crate::read::number::integer;
use crate::read::options::Form;

/// So many titles are looked at, and twice as many comments.
const MOST_LINES: usize = 200;
/// So many words of a line are looked at.
const MOST_WORDS: usize = 64;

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
    pub fn read(text: &'t str, context: &mut Context<'t, '_>) -> Parsed<'t, Self> {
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
        context: &Context<'t, '_>,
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

/// Whether a line is a row, though perhaps with a slip, a label or a remark in it. Any other line is
/// a title. `rest` is the text after it.
pub(super) fn holds_entries(line: &str, rest: &str, context: &Context<'_, '_>) -> bool {
    let next = lexer::content(rest).next();
    let own = Vec::from_iter(words(line).take(MOST_WORDS));
    let below = next.map_or(own.clone(), |next| words(next).take(MOST_WORDS).collect());
    // The `1.` of a numbered title is no integer here.
    let number = |word: &str| integer(word).ok().filter(|_| !word.ends_with('.'));
    let size = context.field_size().unwrap_or(2).into();
    let is_element = |word: &str| number(word).is_some_and(|value| (0..size).contains(&value));

    // "Example 2" is a title, while "x 1", "r0,1" and "b b 1" are rows.
    let (entries, others): (Vec<&str>, Vec<&str>) =
        own.iter().partition(|word| context.resembles_entry(word));
    let is_prose =
        |it: &&str| it.contains(['=', ':']) || it.matches(char::is_alphabetic).count() > 1;
    let has_enough = entries.len() == others.len() || entries.iter().any(|it| number(it).is_some());
    let is_mostly_entries =
        entries.len() > others.len() || has_enough && !others.iter().any(is_prose);

    let separator = Separator::of(line);
    let mut cells = separator.cells(line).take(MOST_WORDS);
    let first = cells.next().unwrap_or_default();
    let unlabelled = own.get(context.options.skip_columns..).filter(|words| !words.is_empty());
    let is_like_next = own.len() == below.len()
        && (number(first).is_some()
            || separator != Separator::Spaces && cells.any(is_element)
            || unlabelled.is_some_and(|words| words.iter().all(|word| is_element(word))));

    // `data: 10110011` and `x = 5,` open what the next line goes on with.
    let radix = if own.len() == 1 { 16 } else { 2 };
    let is_string = |word: &&str| word.len() >= 8 && word.chars().all(|c| c.is_digit(radix));
    let is_open = |line: &str| line.trim_ascii_end().ends_with(',');
    let opens_strings = own.iter().any(is_string) && below.iter().any(|word| word.len() >= 8);
    let opens_list = line.contains('=') && is_open(line) && next.is_some_and(is_open);
    let goes_on = opens_strings || opens_list && own.last().is_some_and(|word| is_element(word));
    is_mostly_entries || is_element(first) || is_like_next || goes_on
}
