//! The meaning of a program's assignments and calls, as far as they make a field or an array.

use std::collections::{BTreeMap, VecDeque};

use super::constructors::{self, Argument, Call, Outcome, Value};
use super::lines;
use super::syntax::{self, Expression, MOST_PARTS};
use crate::read::declaration::{Declaration, Extent, Integers};
use crate::read::error::{Fault, excerpt};
use crate::read::generator;

/// What the statements so far have defined.
#[derive(Debug, Default)]
pub(super) struct Scope<'t> {
    values: BTreeMap<&'t str, Value<'t>>,
    /// The fields that were made, and the other names that their generators were given.
    fields: Vec<Declaration>,
    aliases: Vec<String>,
    /// Whether the language is Magma, once a statement has shown it.
    pub is_magma: Option<bool>,
    /// The size of the field that is known from outside the program.
    pub known_field: Option<u64>,
}

impl<'t> Scope<'t> {
    /// Carries out `target = value`, where a target such as `F.<a>` also names a generator.
    pub fn define(&mut self, target: &'t str, mut value: Value<'t>) {
        let (name, generator) = syntax::split_name(target);
        let generator = generator.trim_matches(['<', '>', ' ']);
        match &mut value {
            Value::Space(ring) if ring.size.is_some() => {
                ring.generators.extend((!generator.is_empty()).then(|| generator.into()));
                self.fields.push(Declaration {
                    integers: Integers::Numbers,
                    extents: Vec::new(),
                    ..ring.clone()
                });
            }
            Value::Generator => self.aliases.push(name.into()),
            _ => {}
        }
        self.values.insert(name.trim_end_matches('.'), value);
    }

    pub fn forget(&mut self, name: &str) {
        self.values.remove(name);
    }

    /// Completes what is said of the entries. If that names no field, they lie in the one defined.
    pub fn complete(
        mut self,
        mut declaration: Declaration,
        has_list: bool,
    ) -> Result<Declaration, Fault<'t>> {
        let is_bare_list = has_list && declaration.size.is_none();
        if let Some(size) = declaration.size {
            // galois prints the size of a field, and not the modulus that it was defined with.
            let is_size_alone =
                declaration.moduli.is_empty() && declaration.integers == Integers::Numbers;
            self.fields.retain(|field| is_size_alone && field.size == Some(size));
        }
        if self.fields.windows(2).any(|pair| pair[0].moduli.len() != pair[1].moduli.len()) {
            return Err("the file defines two fields, and does not put the entries in one"
                .to_owned()
                .into());
        }
        self.fields.into_iter().try_for_each(|field| declaration.merge(field))?;
        declaration.generators.extend(self.aliases);
        let is_sage_or_magma = !declaration.generators.is_empty() || self.is_magma == Some(true);
        if is_bare_list && is_sage_or_magma && declaration.size.is_some() {
            declaration.integers = Integers::Undecided;
        }
        let is_other_value = |(name, value): &(&str, Value<'_>)| {
            generator::is_name(name, &declaration.generators)
                && matches!(value, Value::Integer(_) | Value::Text(_))
        };
        match self.values.into_iter().find(is_other_value).filter(|_| declaration.size.is_some()) {
            Some((name, _)) => Err(Fault::at(
                name,
                format!("{} is given another value than the field's generator", excerpt(name)),
            )),
            None => Ok(declaration),
        }
    }

    pub fn evaluate(&self, text: &'t str) -> Outcome<'t> {
        self.value(text, MOST_PARTS)
    }

    fn value(&self, text: &'t str, depth: usize) -> Outcome<'t> {
        let depth =
            depth.checked_sub(1).ok_or_else(|| Fault::at(text, "the calls are nested too deep"))?;
        let variable = |name: &str| match self.values.get(name) {
            Some(&Value::Integer(value)) => Some(value),
            _ => None,
        };
        if let Some(value) = syntax::integer(text, &variable) {
            return Ok(Value::Integer(value));
        }
        match syntax::parse(text)? {
            Expression::List(list) => {
                let ring = syntax::split_ring(list).map(|(ring, _)| (None, ring));
                Ok(Value::Array(self.call_with(list, ring, depth)?.ring()?, list))
            }
            Expression::Atom(atom) => Ok(match self.values.get(atom) {
                Some(value) => value.clone(),
                None if self.is_field(atom.strip_suffix(".1")) => Value::Generator,
                None => Value::Text(atom.trim_matches(['"', '\''])),
            }),
            Expression::Call { name, arguments } if self.is_field(name.strip_suffix(".gen")) => {
                syntax::check_end(arguments).map(|()| Value::Generator)
            }
            Expression::Call { name, arguments } => self.apply(name, arguments, depth),
            Expression::Cast { to, value } => {
                let mut cast = self.apply(to, value, depth)?;
                // galois calls a field. Magma and Julia set it before a list, and reduce that.
                if let Value::Array(declaration, _) = &mut cast
                    && declaration.size.is_some()
                    && !lines::after(to, text).trim_ascii_start().starts_with('(')
                {
                    declaration.integers = Integers::Residues;
                }
                Ok(cast)
            }
        }
    }

    fn is_field(&self, name: Option<&str>) -> bool {
        name.is_some_and(|name| matches!(self.values.get(name), Some(Value::Space(_))))
    }

    /// A field of galois makes an array of a list, but one of Sage or Magma makes one element.
    fn makes_arrays(&self, space: &Declaration) -> bool {
        !space.extents.is_empty() || space.generators.is_empty() && self.is_magma != Some(true)
    }

    /// Applies a constructor, or a space that the file has made, to arguments.
    fn apply(&self, callee: &'t str, arguments: &'t str, depth: usize) -> Outcome<'t> {
        let call = || self.call_with(callee, syntax::arguments(arguments), depth);
        // galois prints an array as a call of `GF`, whatever a variable of that name may hold.
        let is_printed = || syntax::arguments(arguments).any(|(key, _)| key == Some("order"));
        let (value, call) = match constructors::find(callee) {
            Some(constructor) if !self.values.contains_key(callee) || is_printed() => {
                let mut call = call()?;
                (constructor(&mut call)?, call)
            }
            _ => match self.value(callee, depth)? {
                // Sage writes a polynomial ring as `GF(2)[]` or `GF(2)['x']`.
                Value::Space(_) if arguments.starts_with("[]") || arguments.starts_with("['") => {
                    return Ok(Value::Indeterminate);
                }
                Value::Space(space) if self.makes_arrays(&space) => {
                    let mut call = call()?;
                    (call.array(space)?, call)
                }
                _ => {
                    let shown = excerpt(callee);
                    let message = format!("{shown} is not understood; save what it gives instead");
                    return Err(Fault::at(callee, message));
                }
            },
        };
        match call.arguments.front().map(|left| left.key.unwrap_or(left.text)) {
            Some(left) => Err(Fault::at(
                left,
                format!("the argument {} of {} is not understood", excerpt(left), excerpt(callee)),
            )),
            None => Ok(value),
        }
    }

    fn call_with(
        &self,
        name: &'t str,
        arguments: impl IntoIterator<Item = (Option<&'t str>, &'t str)>,
        depth: usize,
    ) -> Result<Call<'t>, Fault<'t>> {
        let argument = |(key, text): (_, &'t str)| {
            Ok(Argument { key, text: text.trim_ascii(), value: self.value(text, depth)? })
        };
        let arguments = arguments.into_iter().take(MOST_PARTS + 1).map(argument);
        let arguments = arguments.collect::<Result<VecDeque<_>, Fault<'t>>>()?;
        if arguments.len() > MOST_PARTS {
            return Err(Fault::at(name, format!("{} has too many arguments", excerpt(name))));
        }
        let is_python = |it: &Argument<'_>| it.key.is_some() || it.text.contains(['\'', '=']);
        let lone_size = match self.is_magma {
            _ if arguments.iter().any(is_python) => Extent::Rows,
            _ if arguments.iter().any(|it| it.text.starts_with('\\')) => Extent::Columns,
            Some(true) => Extent::Columns,
            Some(false) => Extent::Rows,
            None => Extent::Side,
        };
        Ok(Call { name, arguments, lone_size, known_field: self.known_field })
    }
}
