//! The shifts of a composition: named, listed or random.

use lincomp_constructions::{Shift, Shifts, random, shift};
use lincomp_ff::{Field, Gf};

use super::builder::{Builder, blame, choice, is_name};
use super::component::Role;
use crate::error::{Error, Result};
use crate::notation::joined;

/// The names that `--shifts` takes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
pub enum ShiftName {
    ExponentialQuadratic,
    LogarithmicQuadratic,
    MorenoMaric,
    ShortenedMorenoMaric,
    LogarithmicMorenoMaric,
    ExponentialWelch,
    LogarithmicWelch,
    Polynomial,
    ExponentialPolynomial,
    LogarithmicPolynomial,
    IndexTable,
    Vector,
    Random,
}

impl Builder<'_> {
    /// The shifts of an algebraic construction, or `None` for listed and random ones.
    pub(super) fn named_shifts(&mut self, text: &str) -> Result<Option<Shifts>> {
        let name = is_name(text).then(|| choice("shifts", text)).transpose()?;
        let q = match name {
            None | Some(ShiftName::Random) => return Ok(None),
            Some(ShiftName::IndexTable | ShiftName::Vector) => self.extension_size()?,
            Some(_) => self.size()?,
        };
        self.check_shifts_size(q)?;
        name.map(|name| self.algebraic_shifts(name, q)).transpose()
    }

    /// Over GF(q) there are at least q − 1 shifts, each of at least q − 1 entries.
    pub(super) fn check_shifts_size(&self, q: u64) -> Result<()> {
        self.check_size(&[q.saturating_sub(1).max(1).try_into().unwrap_or(usize::MAX); 2])
    }

    fn algebraic_shifts(&mut self, name: ShiftName, q: u64) -> Result<Shifts> {
        let field = self.working_field(q)?;
        let shifts = match name {
            ShiftName::ExponentialQuadratic => {
                let quadratic = self.quadratic(&field)?.unwrap_or([1, 1, 1]);
                shift::exponential_quadratic(self.primitive_element(q)?, quadratic)
            }
            ShiftName::LogarithmicQuadratic => {
                let alpha = self.primitive_element(q)?;
                let default = [field.add(alpha.value(), alpha.value()), 1, 1];
                shift::logarithmic_quadratic(alpha, self.quadratic(&field)?.unwrap_or(default))
            }
            ShiftName::MorenoMaric => shift::moreno_maric(&field, self.constant(&field)?),
            ShiftName::ShortenedMorenoMaric => {
                shift::shortened_moreno_maric(&field, self.constant(&field)?)
            }
            ShiftName::LogarithmicMorenoMaric => {
                shift::logarithmic_moreno_maric(self.primitive_element(q)?, self.constant(&field)?)
            }
            ShiftName::ExponentialWelch => shift::exponential_welch(self.primitive_element(q)?),
            ShiftName::LogarithmicWelch => shift::logarithmic_welch(self.primitive_element(q)?),
            ShiftName::Polynomial => shift::polynomial(&field, &self.polynomial(&field)?),
            ShiftName::ExponentialPolynomial => {
                shift::exponential_polynomial(self.primitive_element(q)?, &self.polynomial(&field)?)
            }
            ShiftName::LogarithmicPolynomial => {
                shift::logarithmic_polynomial(self.primitive_element(q)?, &self.polynomial(&field)?)
            }
            ShiftName::IndexTable => shift::index_table(self.primitive_element(q)?),
            ShiftName::Vector => shift::vector(self.primitive_element(q)?),
            ShiftName::Random => unreachable!("random shifts are not algebraic"),
        };
        shifts.map_err(blame)
    }

    fn constant(&mut self, field: &Gf) -> Result<u64> {
        let given = self.element("constant", &self.recipe.constant, field)?;
        Ok(given.or_else(|| shift::moreno_maric_constants(field).next()).unwrap_or(1))
    }

    fn polynomial(&mut self, field: &Gf) -> Result<Vec<u64>> {
        let missing = || Error::Usage("these shifts need --coefficients, such as 'x^3 + 1'".into());
        self.coefficients(field)?.ok_or_else(missing)
    }

    /// Listed or random shifts for a column or floor of period `moduli`.
    pub(super) fn free_shifts(
        &mut self,
        text: &str,
        role: Role,
        moduli: &[usize],
    ) -> Result<Shifts> {
        let mut origin = || self.take("count-from", &self.frame.count_from).copied().unwrap_or(0);
        let listed = (!is_name(text)).then(|| parse(text, origin())).transpose()?;
        let period = match self.shape() {
            Some(shape) => {
                let rest = if role == Role::Column {
                    shape.strip_suffix(moduli)
                } else {
                    shape.strip_prefix(moduli)
                };
                rest.filter(|rest| !rest.is_empty()).map(Vec::from).ok_or_else(|| {
                    let (part, moduli) = (role.option(), joined(moduli, ","));
                    Error::in_option("shape")(format!(
                        "give the period of the whole array: the axes of the shifts, \
                         and {moduli} for the {part}"
                    ))
                })?
            }
            None => vec![listed.as_ref().map_or(moduli.iter().product(), Vec::len)],
        };
        self.check_size(&[&period, moduli].concat())?;
        match listed {
            Some(shifts) => {
                Shifts::new(&period, moduli, shifts).map_err(Error::in_option("shifts"))
            }
            None => Ok(random::shifts(&period, moduli, self.source())?),
        }
    }
}

/// The shifts in a list such as `0,3,*` or `(0,1) (1,0)`, which counts from `origin`.
fn parse(text: &str, origin: usize) -> Result<Vec<Shift>> {
    let mut is_in_vector = false;
    let is_separator = |c: char| {
        is_in_vector = c == '(' || is_in_vector && c != ')';
        !is_in_vector && (c.is_whitespace() || matches!(c, ',' | ';' | '[' | ']'))
    };
    let items = text.split(is_separator).filter(|item| !item.is_empty());
    let shift = |item: &str| match item.parse::<Shift>().map_err(|error| error.to_string())? {
        Shift::By(place) => (place.iter().map(|coordinate| coordinate.checked_sub(origin)))
            .collect::<Option<_>>()
            .map(Shift::By)
            .ok_or(format!("{item} is no shift, since they count from {origin}")),
        undetermined => Ok(undetermined),
    };
    let shifts: Result<Vec<_>, _> = items.map(shift).collect();
    match shifts.map_err(Error::in_option("shifts"))? {
        shifts if shifts.is_empty() => Err(Error::in_option("shifts")("the list is empty")),
        shifts => Ok(shifts),
    }
}
