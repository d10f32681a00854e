//! The statements of a program or of a session at a prompt, up to the one that gives the entries.

use lincomp_ff::integer::is_prime;

use super::constructors::Value;
use super::grammar::{self, MOST_PARTS, NOT_UNDERSTOOD, Scope};
use super::lexer::{self, OPENERS, pattern, until};
use crate::read::declaration::{Declaration, DefaultModulus, Integers};
use crate::read::error::{Fault, Parsed, offset};
use crate::read::generator;

/// A line, cut as if it were a statement.
#[derive(Clone, Copy, Debug)]
pub(super) struct Line<'t> {
    /// All of it, or the first of several assignments.
    pub text: &'t str,
    /// All before the value: prompts, captions such as `Out[3]:`, and what is assigned.
    pub head: &'t str,
    /// The variable that is assigned, and the generator that `F.<a>` names with it.
    target: Option<[&'t str; 2]>,
    pub value: &'t str,
}

impl<'t> Line<'t> {
    pub fn split(line: &'t str) -> Self {
        let (mark, mut end) = (pattern!(r"^(?:<[\wα]+>|:=|<-|[=:>?])\s*"), 0);
        let start = lexer::opening(line);
        while let Some(mark) = mark.find(until(&start[end..], b"=:>?<;").1) {
            end = offset(mark.as_str(), line) + mark.len();
        }
        let (head, mut value) = (&line[..end], line[end..].trim_ascii_start());
        let names = pattern!(r"(?:^|[:>?=])\s*([\wα]+)(?:\.?<([\wα]+)>)?\s*(?::=|<-|=)\s*$");
        let target =
            names.captures(head).map(|it| [1, 2].map(|at| it.get(at).map_or("", Into::into)));
        // `p = 3; n = 2` is two statements, but `sep=;` and `1;0;1` are not.
        if target.is_some() && !value.starts_with(';') {
            value = until(value, b";").0;
        }
        Self {
            text: &line[..offset(value, line) + value.len()],
            head: head.trim_ascii(),
            target,
            value,
        }
    }

    fn is_call(&self) -> bool {
        pattern!(r"^[A-Za-z][\w.]*[(\[<!]").is_match(lexer::opening(self.value))
    }

    /// Whether it asks for a value at a prompt, so that the answer follows.
    pub fn is_prompt(&self) -> bool {
        self.target.is_none() && pattern!(r"^(?:\S*>|\?|sage:|In ?\[)").is_match(self.head)
    }

    /// Whether it has a prompt or assigns a variable, as a title does not.
    pub fn is_code(&self) -> bool {
        self.target.is_some() || self.is_prompt()
    }

    /// Whether it changes what follows in a way that is not followed: `A.T =`, `A +=`,
    /// `A(2,:) =`, `A = 1 -`, `Transpose @`.
    pub fn alters(&self) -> bool {
        let operators = if self.target.is_some() { "@*-+" } else { "@" };
        pattern!(r"(?:\w(?:\.[TH]|\.?'|\^\w+|\s*[-+*/%^|&])|:[)\]])\s*(?::=|<-|=)$")
            .is_match(self.head)
            || self.value.trim_ascii_end().ends_with(|c| operators.contains(c))
    }
}

/// What a line has turned out to be.
#[derive(Debug)]
pub(super) enum Step<'t> {
    /// The text from their first bracket on.
    Entries(&'t str),
    /// That of a field or the like, with the text after it.
    Definition(&'t str),
    /// A call that is not understood, which may yet be a title.
    Unknown(Fault<'t>),
    /// Perhaps a title or a row.
    Other,
}

#[derive(Debug, Default)]
pub(super) struct Program<'t> {
    pub scope: Scope<'t>,
    /// What the calls around the entries say.
    declaration: Declaration,
    /// The fields that were defined, and the other names that their generators were given.
    fields: Vec<Declaration>,
    aliases: Vec<String>,
}

impl<'t> Program<'t> {
    /// Carries out the statement that opens in a line of `text`. If a list of entries opens there
    /// too, the statement must be understood.
    pub fn run(&mut self, line: Line<'t>, text: &'t str, has_list: bool) -> Parsed<'t, Step<'t>> {
        self.note_language(line);
        let (code, is_call) = (lexer::from(line.value, text), line.is_call());
        let (statement, rest) =
            until(if has_list || is_call { code } else { lexer::first_line(code) }, b";\n");
        let (value, rest) = match has_list && code.starts_with(OPENERS) {
            // The rows of a bare matrix may be lists of their own, on any number of lines.
            true => (self.scope.list(code, MOST_PARTS), ""),
            false => (self.scope.evaluate(statement, MOST_PARTS), rest),
        };
        // Whatever is assigned loses its value, as in `p, n = 3, 2`.
        for name in line.head.split(|c: char| !c.is_alphanumeric() && c != '_') {
            self.scope.values.retain(|&own, _| own != name || !line.head.ends_with('='));
        }
        // `print(A)`, and any call at a prompt, only show what follows.
        let has_values = statement.contains(|c| matches!(c, '0'..='9' | '[' | '{'));
        let is_echo = line.is_prompt() || line.target.is_none() && !has_values;
        Ok(match value {
            Ok(Value::Array(declaration, list)) if has_list || is_call => {
                self.declaration.merge(declaration)?;
                grammar::check_end(rest).map(|()| Step::Entries(list))?
            }
            Ok(value) if is_call || !has_list => {
                self.define(line, value);
                if is_call { Step::Definition(rest) } else { Step::Other }
            }
            Ok(_) => return Err(Fault::about(statement, NOT_UNDERSTOOD)),
            Err(fault) if has_list || statement.contains('\n') => return Err(fault),
            Err(fault) if is_call && !is_echo => Step::Unknown(fault),
            Err(_) => Step::Other,
        })
    }

    fn note_language(&mut self, line: Line<'_>) {
        let is_import = line.value.starts_with("import ") || line.value.starts_with("from sage");
        if line.target.is_some() || is_import || line.head.starts_with("sage:") {
            self.scope.is_magma = Some(line.head.contains(":="));
        }
        if line.head.starts_with(['%', '?']) || line.head.contains("gp >") {
            self.declaration.default_modulus = DefaultModulus::Unknown;
        }
    }

    fn define(&mut self, line: Line<'t>, mut value: Value<'t>) {
        let [name, generator] = line.target.unwrap_or_default();
        match &mut value {
            Value::Space(space) if space.size.is_some() => {
                space.generators.extend((!generator.is_empty()).then(|| generator.into()));
                let (integers, extents) = Default::default();
                self.fields.push(Declaration { integers, extents, ..space.clone() });
            }
            Value::Generator => self.aliases.push(name.into()),
            _ => {}
        }
        self.scope.values.extend(line.target.map(|_| (name, value)));
    }

    /// All that the program says about the entries. If no call around them names a field, they
    /// lie in the one that was defined.
    pub fn into_declaration(mut self, has_list: bool) -> Parsed<'t, Declaration> {
        let (mut said, own_size) = (self.declaration.clone(), self.declaration.size);
        // galois prints the size of a field, and not the modulus that it was defined with.
        let is_size_alone = said.moduli.is_empty() && said.integers == Integers::Numbers;
        self.fields.retain(|field| own_size.is_none() || is_size_alone && field.size == own_size);
        if self.fields.windows(2).any(|pair| pair[0].moduli.len() != pair[1].moduli.len()) {
            let message = "the file defines two fields, and does not put the entries in one";
            return Err(message.to_owned().into());
        }
        self.fields.into_iter().try_for_each(|field| said.merge(field))?;
        said.generators.extend(self.aliases);
        let is_sage_or_magma = !said.generators.is_empty() || self.scope.is_magma == Some(true);
        if has_list && is_sage_or_magma && said.size != own_size {
            said.integers = Integers::Undecided;
        }
        let is_shadowed = |(name, value): &(&str, Value<'_>)| {
            generator::is_name(name, &said.generators)
                && matches!(value, Value::Integer(_) | Value::Text(_))
        };
        let is_extension = said.size.is_some_and(|size| !is_prime(size));
        match self.scope.values.into_iter().find(is_shadowed).filter(|_| is_extension) {
            Some((name, _)) => {
                Err(Fault::about(name, "has another value than the field's generator"))
            }
            None => Ok(said),
        }
    }
}
