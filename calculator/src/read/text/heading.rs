//! All that stands around the entries: comments, titles, column names and the lines of a program.
//! Whatever these state is obeyed, and the user is told which lines were skipped.

use super::context::Context;
use super::grammar::NOT_UNDERSTOOD;
use super::phrases::{Force, Subject};
use super::program::{Line, Program, Step};
use super::title::holds_entries;
use super::{coordinates, display, json, lexer, marker, nested, phrases, statement};
use crate::read::error::{Fault, Parsed, excerpt, offset};
use crate::read::options::Form;

/// So many titles are looked at, and twice as many comments.
const MOST_LINES: usize = 200;

#[derive(Debug, Default)]
struct Heading<'t> {
    program: Program<'t>,
    /// The lines that were not understood.
    skipped: Vec<&'t str>,
    /// The first of them that is code. It is a title like any other, unless a list follows.
    unknown: Option<Fault<'t>>,
}

/// Takes the heading off the body, and obeys it.
pub(super) fn read<'t>(context: &mut Context<'t>) -> Parsed<'t, ()> {
    let (text, mut heading) = (context.body, Heading::default());
    let mut comments = lexer::comments(text).take(2 * MOST_LINES).peekable();
    for count in 0..=MOST_LINES {
        let Some(line) = lexer::content(context.body).next() else {
            // With no entries anywhere, the first word is the thing to complain about.
            (context.body, context.titles) = (text, Vec::new());
            return Ok(());
        };
        context.body = lexer::from(line, text);
        while let Some(above) = comments.next_if(|it| offset(it, text) < offset(line, text)) {
            add_comment(above, false, context);
            // `#,a,b` names its first column `#`, and `# n = 2` names none.
            let words = above.trim_start_matches(['#', '%', '/']);
            let legend = if words.starts_with([',', ';', '\t']) { above } else { words };
            context.legend = if legend.contains('=') { "" } else { legend };
        }
        if count == MOST_LINES || json::begins(context.body) || display::begins(context.body) {
            break;
        }
        let Some(rest) = heading.pass(line, context)? else { break };
        (context.body, context.is_bare) = (rest.trim_start_matches(';'), false);
    }
    // The labels of a batch and the strings of JSON are free text.
    if !json::begins(context.body) && !coordinates::is_batch(context.body) {
        let last_row = lexer::content(text).next_back().unwrap_or(text);
        let end = offset(last_row, text) + last_row.len();
        comments.for_each(|it| add_comment(it, offset(it, text) <= end, context));
    }
    context.declaration.merge(heading.program.into_declaration(context.list.is_some())?)?;
    if let Some((first, last)) = heading.skipped.first().zip(heading.skipped.last()) {
        let place = match [first, last].map(|line| context.line_of(line)) {
            [start, end] if start == end => format!("line {start}"),
            [start, end] => format!("lines {start} to {end}"),
        };
        context.notes.push(format!("{place} skipped as a heading: {}", excerpt(first.trim())));
    }
    statement::obey(context)
}

/// Takes in what a comment states. A size among the rows may be that of a part of them.
fn add_comment<'t>(comment: &'t str, is_among_rows: bool, context: &mut Context<'t>) {
    if marker::on(comment).is_some() {
        return;
    }
    for mut statement in phrases::find(comment).0 {
        if is_among_rows && (Subject::Shape..=Subject::Numbers).contains(&statement.subject) {
            statement.force = Force::Remark;
        }
        context.statements.push(statement);
    }
}

impl<'t> Heading<'t> {
    /// Takes in a line and returns the text after it, unless the entries begin in it.
    fn pass(&mut self, line: &'t str, context: &mut Context<'t>) -> Parsed<'t, Option<&'t str>> {
        let (body, options) = (context.body, context.options);
        if marker::on(line).is_some() {
            return Ok(Some(lexer::after(line, body)));
        }
        let line = Line::split(line);
        let (rest, (stated, is_alone)) = (lexer::after(line.text, body), phrases::find(line.text));
        let mut step = Step::Other;
        if options.skip_columns == 0 && options.form.is_none_or(|form| form == Form::Nested) {
            let obeyed = context.statements.iter().filter(|it| it.force <= Force::Likely);
            let field = obeyed.filter_map(|it| it.meaning(None).ok()?.size).next();
            self.program.scope.known_field = field.or(context.field_size());
            let is_formula = line.is_prompt() && lexer::opening(line.value).contains(" for ");
            let has_list = !is_alone && !is_formula && nested::begins_in(line.value, body, context);
            step = self.program.run(line, body, has_list)?;
        }
        if line.alters() {
            self.unknown.get_or_insert(Fault::about(line.text, NOT_UNDERSTOOD));
        }
        // `A =` announces what follows, and says nothing else.
        let is_understood = is_alone || line.value.is_empty() && line.is_code();
        let is_row = || options.form == Some(Form::Hex) || holds_entries(line.text, rest, context);
        match step {
            Step::Entries(list) => {
                let way =
                    "--skip-lines leaves it out, and then --field and --modulus name its field";
                self.unknown.take().map_or(Ok(()), |fault| Err(fault.hint(way)))?;
                let caption = line.head.trim_end_matches([' ', '=', ':']);
                context.statements.extend(phrases::find(caption).0);
                context.list = Some(list);
                return Ok(None);
            }
            Step::Definition(rest) => {
                (context.titles, context.is_printed) = (Vec::new(), false);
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
        self.skipped.extend((!is_understood).then_some(line.text));
        match is_understood || line.value.is_empty() || line.is_code() {
            true => context.titles.clear(),
            false => context.titles.push(line.text),
        }
        context.is_printed = line.is_prompt() || line.is_code() && line.value.is_empty();
        context.statements.extend(stated);
        Ok(Some(rest))
    }
}
