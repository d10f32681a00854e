//! Puts the parts of a construction together, and notes which parameters they use.

use lincomp_constructions::{PrimitiveElement, compose_floors_with_fill, compose_with_fill};
use lincomp_ff::{Field, Gf, Random, integer};
use lincomp_sequences::PeriodicArray;

use super::component::Role;
use super::{Frame, Recipe};
use crate::error::{Error, Result};
use crate::notation::{joined, names};
use crate::specimen::Specimen;
use crate::{field, read};

#[derive(Debug)]
pub(super) struct Builder<'r> {
    pub recipe: &'r Recipe,
    pub frame: &'r Frame,
    max_entries: u64,
    /// The options that some part has read.
    pub used: Vec<&'static str>,
    source: Random,
    /// The size of the field that `--modulus` and `--alpha` refer to, once a part has needed it.
    pub working_size: Option<u64>,
}

impl<'r> Builder<'r> {
    pub fn new(recipe: &'r Recipe, frame: &'r Frame, max_entries: u64) -> Self {
        let source = Random::new(recipe.seed.unwrap_or(0));
        Self { recipe, frame, max_entries, used: Vec::new(), source, working_size: None }
    }

    pub fn specimen(&mut self) -> Result<Specimen> {
        let Recipe { family, set, shifts, column, floor, random, .. } = self.recipe;
        let component = match (column, floor) {
            (Some(name), None) => Some((Role::Column, name.as_str())),
            (None, Some(name)) => Some((Role::Floor, name.as_str())),
            _ => None,
        };
        let (label, array) = match (family, set, random, shifts, component) {
            (Some(family), None, false, None, None) => self.family_member(*family)?,
            (None, Some(name), false, None, _) => self.set_or_member(name)?,
            (None, None, true, None, None) => ("random array".into(), self.random_array(None)?),
            (None, None, false, None, Some((role, name))) => {
                (describe(name, role.option()), self.component(role, name, None)?)
            }
            (None, None, false, Some(shifts), Some((role, name))) => {
                let label = format!(
                    "{} of the {}",
                    describe(shifts, "shifts"),
                    describe(name, role.option())
                );
                (label, self.composition(shifts, role, name)?)
            }
            _ => {
                return Err(Error::Usage(
                    "a construction needs --family, --random, or one of --column and --floor \
                     with or without --shifts; a set needs --set"
                        .into(),
                ));
            }
        };
        match self.shape() {
            Some(shape) if shape != array.period() => Err(Error::in_option("shape")(format!(
                "the construction has the period {}, not {}",
                joined(array.period(), ","),
                joined(shape, ",")
            ))),
            _ => Ok(Specimen { label: Some(label), array: self.in_entry_field(array)? }),
        }
    }

    fn composition(&mut self, shifts: &str, role: Role, name: &str) -> Result<PeriodicArray<Gf>> {
        // Named shifts decide the period of what they shift. Other shifts adapt to it.
        let named = self.named_shifts(shifts)?;
        let component = self.component(role, name, named.as_ref().map(|shifts| shifts.moduli()))?;
        let component = self.in_entry_field(component)?;
        let shifts =
            named.map_or_else(|| self.free_shifts(shifts, role, component.period()), Ok)?;
        self.check_size(&[shifts.period(), component.period()].concat())?;
        let fill = self.fill(&component)?;
        Ok(match role {
            Role::Column => compose_with_fill(&shifts, &component, fill)?,
            Role::Floor => compose_floors_with_fill(&shifts, &component, fill)?,
        })
    }

    /// Refuses a parameter that no part has used.
    pub fn finish(self) -> Result<()> {
        let (recipe, frame) = (self.recipe, self.frame);
        let given = [
            ("size", recipe.size.is_some()),
            ("member", recipe.member.is_some()),
            ("column", recipe.column.is_some()),
            ("floor", recipe.floor.is_some()),
            ("seed", recipe.seed.is_some()),
            ("degree", recipe.degree.is_some()),
            ("subdegree", recipe.subdegree.is_some()),
            ("exponent", recipe.exponent.is_some()),
            ("classes", recipe.classes.is_some()),
            ("decimation", recipe.decimation.is_some()),
            ("alpha", recipe.alpha.is_some()),
            ("beta", recipe.beta.is_some()),
            ("pair", recipe.pair.is_some()),
            ("coefficients", recipe.coefficients.is_some()),
            ("constant", recipe.constant.is_some()),
            ("fill", recipe.fill.is_some()),
            ("field", frame.field.is_some()),
            ("modulus", frame.modulus.is_some()),
            ("shape", frame.shape.is_some()),
            ("count-from", frame.count_from.is_some()),
        ];
        match given.into_iter().find(|(option, is_given)| *is_given && !self.used.contains(option))
        {
            Some((option, _)) => {
                Err(Error::in_option(option)("this construction has no use for it"))
            }
            None => Ok(()),
        }
    }

    /// The value of an option, which from now on counts as used.
    pub fn take<T>(&mut self, option: &'static str, value: &'r Option<T>) -> Option<&'r T> {
        self.used.push(option);
        value.as_ref()
    }

    /// The value of an option that has no default.
    pub fn require<T>(
        &mut self,
        option: &'static str,
        value: &'r Option<T>,
        example: &str,
    ) -> Result<&'r T> {
        let missing =
            || Error::Usage(format!("the construction needs --{option}, such as {example}"));
        self.take(option, value).ok_or_else(missing)
    }

    pub fn size(&mut self) -> Result<u64> {
        let size = self.take("size", &self.recipe.size).copied();
        size.ok_or_else(|| Error::Usage("the construction needs a size, such as -p 7".into()))
    }

    /// The entry at the undetermined shifts of this column or floor.
    pub fn fill(&mut self, base: &PeriodicArray<Gf>) -> Result<u64> {
        Ok(self.element("fill", &self.recipe.fill, base.field())?.unwrap_or(0))
    }

    pub fn source(&mut self) -> &mut Random {
        self.used.push("seed");
        &mut self.source
    }

    pub fn shape(&mut self) -> Option<&'r [usize]> {
        self.take("shape", &self.frame.shape).map(Vec::as_slice)
    }

    pub fn element(
        &mut self,
        option: &'static str,
        text: &'r Option<String>,
        field: &Gf,
    ) -> Result<Option<u64>> {
        self.take(option, text)
            .map(|text| field.parse(text).map_err(Error::in_option(option)))
            .transpose()
    }

    pub fn coefficients(&mut self, field: &Gf) -> Result<Option<Vec<u64>>> {
        let text = self.take("coefficients", &self.recipe.coefficients);
        text.map(|text| field::coefficients(field, text).map_err(Error::in_option("coefficients")))
            .transpose()
    }

    pub fn quadratic(&mut self, field: &Gf) -> Result<Option<[u64; 3]>> {
        let not_quadratic =
            |_| Error::in_option("coefficients")("the polynomial must have degree 2");
        self.coefficients(field)?.map(|list| list.try_into().map_err(not_quadratic)).transpose()
    }

    /// The number of elements of GF(p^r), from the size p and the degree r.
    pub fn extension_size(&mut self) -> Result<u64> {
        let (p, degree) =
            (self.size()?, self.take("degree", &self.recipe.degree).copied().unwrap_or(2));
        if !integer::is_prime(p) {
            return Err(Error::in_option("size")(format!(
                "{p} is not a prime; GF(p^r) is -p P --degree R"
            )));
        }
        (p.checked_pow(degree).filter(|_| degree > 0)).ok_or_else(|| {
            Error::in_option("degree")(format!("{p}^{degree} must be from {p} to 2^64"))
        })
    }

    /// The field of `size` elements that the construction computes in.
    pub fn working_field(&mut self, size: u64) -> Result<Gf> {
        self.check_size(&[size.saturating_sub(1).max(1).try_into().unwrap_or(usize::MAX)])?;
        self.working_size = Some(size);
        field::named("size", size, self.take("modulus", &self.frame.modulus).map(String::as_str))
    }

    /// The chosen primitive element of that field.
    pub fn primitive_element(&mut self, size: u64) -> Result<PrimitiveElement> {
        let field = self.working_field(size)?;
        let chosen = self.chosen_primitive("alpha", &self.recipe.alpha, &field)?;
        Ok(chosen.unwrap_or_else(|| PrimitiveElement::from(&field)))
    }

    pub fn chosen_primitive(
        &mut self,
        option: &'static str,
        text: &'r Option<String>,
        field: &Gf,
    ) -> Result<Option<PrimitiveElement>> {
        let checked = |value| PrimitiveElement::new(field, value).map_err(Error::in_option(option));
        self.element(option, text, field)?.map(checked).transpose()
    }

    /// The field that `--field` asks for.
    pub fn entry_field(&mut self) -> Result<Option<Gf>> {
        let Some(&size) = self.take("field", &self.frame.field) else { return Ok(None) };
        let modulus = self.recipe.size.is_none().then(|| self.take("modulus", &self.frame.modulus));
        field::named("field", size, modulus.flatten().map(String::as_str)).map(Some)
    }

    pub fn in_entry_field(&mut self, array: PeriodicArray<Gf>) -> Result<PeriodicArray<Gf>> {
        match self.entry_field()? {
            Some(field) => field::embed(array, &field).map_err(Error::in_option("field")),
            None => Ok(array),
        }
    }

    pub fn check_size(&self, period: &[usize]) -> Result<()> {
        let option = match self.recipe {
            Recipe { size: Some(_), .. } => "size",
            Recipe { pair: Some(_), .. } => "pair",
            _ => "shape",
        };
        read::checked_size(period, self.max_entries).map(drop).map_err(Error::in_option(option))
    }
}

/// Whether an option holds a name, and not a list.
pub(super) fn is_name(text: &str) -> bool {
    text.len() > 1 && text.chars().all(|c| c.is_ascii_alphabetic() || c == '-')
}

pub(super) fn describe(text: &str, part: &str) -> String {
    format!("{} {part}", if is_name(text) { text } else { "given" })
}

/// An error of the library, laid on the option that caused it.
pub(super) fn blame(error: lincomp_constructions::Error) -> Error {
    Error::in_option(option_behind(&error).unwrap_or("size"))(error)
}

/// The option that an error speaks of, unless that is the size.
pub(super) fn option_behind(error: &lincomp_constructions::Error) -> Option<&'static str> {
    use lincomp_constructions::Error::*;
    match error {
        ShortCycle { .. } => Some("constant"),
        NotQuadratic { .. } => Some("coefficients"),
        NoSuchMember { .. } => Some("member"),
        NoSuchSubfield { .. } | NoSuchWindow { .. } => Some("subdegree"),
        ExponentNotCoprime { .. } => Some("exponent"),
        NoSuchClasses { .. } => Some("classes"),
        _ => None,
    }
}

/// The choice with this name.
pub(super) fn choice<T: clap::ValueEnum>(option: &'static str, name: &str) -> Result<T> {
    T::from_str(name, true).map_err(|_| {
        let names = names::<T>().join(", ");
        Error::in_option(option)(format!("{name} is not one of {names}"))
    })
}
