//! What titles and comments state in words: a field, a modulus, a shape or a count.
//!
//! A line that does nothing but state things is obeyed, and so is a phrase such as `over GF(3)`.
//! Other mentions may be about something else, as in `Legendre sequence, p = 7`. They are doubts,
//! which are compared with the entries once those are read.

use lincomp_ff::Field;
use lincomp_ff::integer::{is_prime, prime_power};

use super::context::Context;
use super::lines;
use super::phrases::{self, Fact, Weight};
use crate::field;
use crate::read::declaration::{Declaration, Extent};
use crate::read::error::{Fault, excerpt};
use crate::read::table::Table;

#[derive(Clone, Debug)]
struct Statement<'t> {
    fact: Fact,
    line: &'t str,
    /// Whether it has the weight of a title, and not just that of a comment.
    is_title: bool,
    is_firm: bool,
    /// Whether its line says nothing else.
    is_alone: bool,
}

#[derive(Debug, Default)]
pub(super) struct Statements<'t>(Vec<Statement<'t>>);

impl<'t> Statements<'t> {
    /// What a title or a comment states.
    pub fn of(line: &'t str) -> Self {
        let (found, is_alone) = phrases::find(line);
        let is_title = !lines::starts_comment(line);
        let statement = |(fact, weight)| {
            // A title that gives a shape is about the array below it, whatever else it says.
            let is_shape = is_title
                && matches!(
                    fact,
                    Fact::Extent(Extent::Shape(_) | Extent::Rows(_) | Extent::Columns(_))
                );
            let is_firm =
                weight == Weight::Sure || weight == Weight::Plain && (is_alone || is_shape);
            let is_title = is_title && (weight != Weight::Faint || is_alone);
            Statement { fact, line, is_title, is_firm, is_alone }
        };
        Self(found.into_iter().map(statement).collect())
    }

    /// The same from a comment among the rows, where a size may be that of one row or block.
    pub fn about_a_part(mut self) -> Self {
        self.0.iter_mut().for_each(|it| it.is_firm &= !matches!(it.fact, Fact::Extent(_)));
        self
    }

    /// The same from a place that has no more weight than a comment.
    pub fn into_remarks(mut self) -> Self {
        self.0.iter_mut().for_each(|it| it.is_title = false);
        self
    }

    /// Whether there are any, on a line that says nothing else.
    pub fn are_alone(&self) -> bool {
        let is_about_something =
            |fact: &Fact| !matches!(fact, Fact::Polynomial(_) | Fact::ColumnMajor);
        self.0.iter().any(|it| it.is_alone && is_about_something(&it.fact))
    }

    pub fn are_firm(&self) -> bool {
        self.0.iter().any(|statement| statement.is_firm)
    }

    pub fn append(&mut self, other: Self) {
        self.0.extend(other.0);
    }

    /// The size of the first field that is stated firmly.
    pub fn firm_field(&self) -> Option<u64> {
        self.0.iter().find_map(|it| match it.fact {
            Fact::Field(size) if it.is_firm => Some(size),
            _ => None,
        })
    }

    /// Obeys the firm statements, and keeps the doubts.
    pub fn obey(&mut self, context: &mut Context<'t, '_>) -> Result<(), Fault<'t>> {
        // The meaning of a modulus depends on the field, and beside one `q = 8` is that field.
        if self.0.iter().any(|it| matches!(it.fact, Fact::Modulus(_) | Fact::Modulo(_)))
            && let Some(size) = self.suggested_field(context).filter(|&size| !is_prime(size))
        {
            context.declaration.merge(Declaration::foreign(size))?;
        }
        self.0.sort_by_key(|statement| !matches!(statement.fact, Fact::Field(_)));
        for mut statement in std::mem::take(&mut self.0) {
            let extension = context.field_size().filter(|_| context.is_over_extension());
            let refuse = |cause: &str| Err(Fault::at(statement.line, cause));
            statement.fact = match (statement.fact, extension) {
                (Fact::Modulo(n), Some(q)) if n > q => Fact::Modulus(n.to_string()),
                (Fact::Modulo(n), Some(q)) if is_prime(n) && q.is_multiple_of(n) => continue,
                (Fact::Modulo(n), _) if statement.is_firm && !is_prime(n) => {
                    let cause = format!("the integers modulo {n} are no field");
                    return refuse(&cause).map_err(|fault| fault.hint("a modulus needs --field"));
                }
                (Fact::Modulo(n), _) if !is_prime(n) => continue,
                (Fact::Modulo(n), _) => Fact::Field(n),
                // Over a prime field a polynomial is that of a shift register, or the like.
                (Fact::Modulus(_), None) => continue,
                (fact, _) => fact,
            };
            let fits =
                |text: &str| extension.is_some_and(|q| field::with_size(q, Some(text)).is_ok());
            let said = match statement.fact.clone() {
                Fact::Modulus(text) if statement.is_firm || fits(&text) => {
                    Declaration { moduli: vec![text], ..Declaration::default() }
                }
                _ if !statement.is_firm => {
                    self.0.push(statement);
                    continue;
                }
                Fact::Refusal(cause) => return refuse(cause),
                Fact::Extent(extent) => {
                    Declaration { extents: vec![extent], ..Declaration::default() }
                }
                Fact::Field(size) => Declaration::foreign(size),
                _ => continue,
            };
            context.declaration.merge(said).map_err(Fault::placing(statement.line))?;
        }
        Ok(())
    }

    /// The field of a line such as `q = 3`, if nothing else names one.
    pub fn suggested_field(&self, context: &Context<'t, '_>) -> Option<u64> {
        let mut sizes = self.0.iter().filter_map(|it| match it.fact {
            Fact::Field(size) if it.is_alone => Some(size),
            _ => None,
        });
        sizes.next().filter(|_| context.field_size().is_none() && sizes.next().is_none())
    }

    /// Tells of the doubts that the table does not bear out, and folds a list that has the size of
    /// a shape among them. Refuses what leaves two readings: a title with a field above zeros and
    /// ones, one such as `n = 8` above seven entries, or a polynomial that could be the modulus.
    pub fn check_doubts(
        &self,
        table: &mut Table,
        context: &mut Context<'t, '_>,
    ) -> Result<(), Fault<'t>> {
        let (field, count) = (table.entries.field(), table.entries.len());
        let is_size_of_field = |q| q == field.q() || q == field.p();
        let has_modulus =
            context.options.modulus.is_some() || !context.declaration.moduli.is_empty();
        let is_other_modulus = |text: &str| {
            field.degree() > 1
                && field::with_size(field.q(), Some(text)).is_ok_and(|other| other != *field)
                && table.entries.iter().any(|entry| entry >= field.p())
        };
        let has_shape = !context.declaration.extents.is_empty()
            || self.0.iter().any(|it| matches!(it.fact, Fact::Extent(Extent::Shape(_))));
        for &Statement { ref fact, line, is_title, is_alone, .. } in &self.0 {
            // A file that names its field is a program, or has other uses for its numbers.
            let is_binding = is_title && context.declaration.size.is_none();
            let shape = match fact {
                Fact::Extent(extent) => extent.shape_for(table, None).ok(),
                _ => None,
            };
            let may_fold = table.shape.len() == 1 && !context.knows_shape();
            let subject = match *fact {
                Fact::Polynomial(ref text) if !has_modulus && is_other_modulus(text) => {
                    let message = "this may be the modulus of the field; decide with --modulus";
                    return Err(Fault::at(line, message));
                }
                Fact::ColumnMajor if has_shape && !context.options.is_sequence => {
                    let message = "entries are read with the last index fastest; save them so, \
                        or remove this line and reverse the shape to read the transpose";
                    return Err(Fault::at(line, message));
                }
                Fact::Polynomial(_) | Fact::ColumnMajor => continue,
                Fact::Field(q) if is_size_of_field(q) || prime_power(q).is_none() => continue,
                Fact::Field(q) if is_binding && context.options.field.is_none() => {
                    let ways = format!("decide with --field {q} or --field 2");
                    return Err(Fault::at(line, "this may be the field of the entries").hint(&ways));
                }
                Fact::Extent(Extent::Count(n)) if table.shape.contains(&n) => continue,
                Fact::Extent(_) if shape.as_ref() == Some(&table.shape) => continue,
                Fact::Extent(Extent::Shape(_)) if shape.is_some() && may_fold => {
                    table.shape = shape.unwrap_or_default();
                    continue;
                }
                Fact::Extent(Extent::Count(n))
                    if is_binding && is_alone && !count.is_multiple_of(n) =>
                {
                    let message = format!("this may be the number of entries, which is {count}");
                    return Err(Fault::at(line, message).hint("if it is not, give --skip-lines"));
                }
                Fact::Extent(_) => "size",
                Fact::Modulus(_) => "modulus",
                _ => "field",
            };
            let mention = format!("mentions another {subject} than was read");
            if !context.notes.iter().any(|note| note.contains(&mention)) {
                let (number, shown) = (context.line_of(line), excerpt(line.trim()));
                context.notes.push(format!("line {number} {mention}: {shown}"));
            }
        }
        Ok(())
    }
}
