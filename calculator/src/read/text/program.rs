//! The statements of a program or of a session at a prompt, up to the one that gives the entries.

use super::calls::Scope;
use super::constructors::Value;
use super::lines;
use super::nested::Printout;
use super::syntax::{self, MOST_PARTS, OPENERS, split_name};
use crate::read::declaration::{Declaration, DefaultModulus};
use crate::read::error::{Fault, excerpt};

const ASSIGNMENTS: [&str; 3] = [":=", "=", "<-"];
/// What ends a caption such as `Out[3]:`, or a prompt such as `julia>`.
const CAPTION_ENDS: [&str; 3] = [":", ">", "?"];

/// A line, cut as if it were a statement.
#[derive(Clone, Copy, Debug)]
pub(super) struct Line<'t> {
    /// All of it, or the first of several assignments.
    pub text: &'t str,
    /// All before the value: prompts, captions and the target.
    pub caption: &'t str,
    /// The variable that is assigned, or nothing.
    pub target: &'t str,
    pub value: &'t str,
}

impl<'t> Line<'t> {
    pub fn split(line: &'t str) -> Self {
        let (mut target, mut value) = (&line[..0], line.trim_ascii_start());
        for _ in 0..MOST_PARTS {
            let (_, mut rest) = syntax::until(value, b"=:>?<;");
            // The brackets of `F<a>` belong to the target.
            let generator =
                rest.strip_prefix('<').and_then(|it| split_name(it).1.strip_prefix('>'));
            rest = generator.map_or(rest, str::trim_ascii_start);
            let head = value[..value.len() - rest.len()].trim_ascii_end();
            let mark = ASSIGNMENTS.iter().chain(&CAPTION_ENDS).find(|&mark| rest.starts_with(mark));
            // Only PARI's prompt, with the time before it, opens with a bracket.
            let Some(mark) = mark.filter(|_| !head.starts_with(OPENERS) || head.ends_with(" gp"))
            else {
                break;
            };
            let is_name = generator.is_some() || split_name(head).1.is_empty();
            target = if is_name && ASSIGNMENTS.contains(mark) { head } else { &head[..0] };
            value = rest[mark.len()..].trim_ascii_start();
        }
        let caption = &line[..line.len() - value.len()];
        // `p = 3; n = 2` is two statements, but `sep=;` and `1;0;1` are not.
        if !target.is_empty() && !value.starts_with(';') {
            value = syntax::until(value, b";").0;
        }
        Self {
            text: &line[..caption.len() + value.len()],
            caption: caption.trim_ascii(),
            target,
            value,
        }
    }

    pub fn is_call(&self) -> bool {
        let (name, rest) = split_name(self.value);
        !name.is_empty() && rest.starts_with(['(', '[', '<', '!'])
    }

    pub fn has_prompt(&self) -> bool {
        let first = self.caption.split(' ').next().unwrap_or_default();
        first.ends_with('>') || matches!(first, "?" | "sage:")
    }

    /// Whether it ends in an operator, like `Transpose @` or `A = 1 -`.
    fn goes_on(&self) -> bool {
        let operators = if self.target.is_empty() { "@" } else { "@*-+" };
        self.value.trim_ascii_end().ends_with(|c| operators.contains(c))
    }

    /// Whether it only asks for a variable to be shown.
    fn is_echo(&self) -> bool {
        let (name, rest) = split_name(self.value);
        let argument = rest.trim_matches(['(', ')', ';', ' ', '\r']);
        matches!(name, "print" | "disp" | "show") && split_name(argument).1.is_empty()
    }
}

/// What a line has turned out to be.
#[derive(Debug)]
pub(super) enum Step<'t> {
    Entries(Printout<'t>),
    /// That of a field or the like, with the text after it.
    Definition(&'t str),
    /// Perhaps a title or a row.
    Other,
}

#[derive(Debug, Default)]
pub(super) struct Program<'t> {
    scope: Scope<'t>,
    /// What the calls around the entries say.
    declaration: Declaration,
    /// The first call that was not understood. Above a table it is a title like any other.
    unknown: Option<Fault<'t>>,
}

impl<'t> Program<'t> {
    /// Carries out the statement that opens in a line of `text`. If a list of entries opens there
    /// too, the statement must be understood.
    pub fn run(
        &mut self,
        line: Line<'t>,
        text: &'t str,
        has_list: bool,
        known_field: Option<u64>,
    ) -> Result<Step<'t>, Fault<'t>> {
        let code = lines::from(line.value, text);
        let (statement, rest) = match () {
            _ if !has_list && !line.is_call() => code.split_at(line.value.len()),
            // The rows of a bare matrix may be lists of their own, on any number of lines.
            _ if code.starts_with(OPENERS) => code.split_at(code.len()),
            _ => syntax::until(code, b";\n"),
        };
        self.note_language(line, rest);
        // `p += 1` and `p, n = 3, 2` change a variable in a way that is not followed.
        if line.target.is_empty() && line.caption.contains('=') {
            line.caption.split(|c: char| !c.is_alphanumeric()).for_each(|it| self.scope.forget(it));
        }
        if !has_list && line.goes_on() {
            let message = format!("{} is not understood", excerpt(line.text.trim_ascii()));
            self.unknown.get_or_insert(Fault::at(line.text, message));
        }
        self.scope.known_field = known_field;
        let is_code = has_list || line.is_call();
        match self.scope.evaluate(statement) {
            Ok(Value::Array(declaration, list)) if is_code => {
                self.check_understood().map_err(|fault| {
                    fault.hint("--skip-lines leaves out lines that do not matter")
                })?;
                self.declaration.merge(declaration)?;
                return Ok(Step::Entries(Printout { list, after: rest }));
            }
            Ok(value @ (Value::Space(_) | Value::Generator | Value::Indeterminate)) if is_code => {
                self.scope.define(line.target, value);
                return Ok(Step::Definition(rest));
            }
            Ok(_) if has_list => {
                return Err(Fault::at(
                    statement,
                    format!("{} is not understood", excerpt(statement)),
                ));
            }
            Ok(value) if !line.target.is_empty() => self.scope.define(line.target, value),
            Err(fault) if has_list || statement.contains('\n') => return Err(fault),
            Err(fault) if is_code && !line.is_echo() => _ = self.unknown.get_or_insert(fault),
            _ => {}
        }
        Ok(Step::Other)
    }

    fn note_language(&mut self, line: Line<'_>, after: &str) {
        let Line { caption, target, value, .. } = line;
        let is_import = value.split(' ').any(|word| word == "import");
        if !target.is_empty() || is_import || caption.starts_with("sage:") {
            self.scope.is_magma = Some(caption.contains(":="));
        } else if after.starts_with(';') {
            self.scope.is_magma.get_or_insert(true);
        }
        if caption.starts_with(['%', '?']) || caption.contains("gp >") {
            self.declaration.default_modulus = DefaultModulus::Unknown;
        }
    }

    /// Refuses the first call that was not understood.
    pub fn check_understood(&mut self) -> Result<(), Fault<'t>> {
        self.unknown.take().map_or(Ok(()), Err)
    }

    /// All that the program says about the entries.
    pub fn into_declaration(self, has_list: bool) -> Result<Declaration, Fault<'t>> {
        self.scope.complete(self.declaration, has_list)
    }
}
