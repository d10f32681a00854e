//! A set of sequences or arrays: all its members along axis 0, or one of them.

use lincomp_constructions::{Set, set};
use lincomp_ff::{Field, Gf};
use lincomp_polys::Poly;
use lincomp_sequences::{Lfsr, PeriodicArray};

use super::builder::{Builder, blame, choice, describe};
use super::component::Role;
use crate::error::{Error, Result};
use crate::field;
use crate::notation::{name_of, names};

/// The sets of sequences that `--set` takes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
enum Standard {
    Gold,
    SmallKasami,
    LargeKasami,
    Weil,
}

/// The sets of compositions that `--set` takes, each named after its shifts.
#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
pub enum ComposedSet {
    ExponentialQuadratic,
    LogarithmicQuadratic,
    MorenoMaric,
    ShortenedMorenoMaric,
    LogarithmicMorenoMaric,
    IndexTable,
    Vector,
}

impl Builder<'_> {
    /// The label and the set, none of whose members is made yet.
    pub(super) fn set(&mut self, name: &str) -> Result<(String, Set)> {
        Ok(match (choice::<Standard>("set", name), choice("set", name)) {
            (Ok(name), _) => (format!("{} set", name_of(&name)), self.standard_set(name)?),
            (_, Ok(name)) => self.composed_set(name)?,
            _ => {
                let names = [names::<Standard>(), names::<ComposedSet>()].concat().join(", ");
                return Err(Error::in_option("set")(format!("{name} is not one of {names}")));
            }
        })
    }

    /// The label and the array.
    pub(super) fn set_or_member(&mut self, name: &str) -> Result<(String, PeriodicArray<Gf>)> {
        let (label, set) = self.set(name)?;
        self.check_set_size(&set)?;
        Ok(match self.take("member", &self.recipe.member) {
            Some(&k) => (format!("member {k} of the {label}"), set.get(k).map_err(blame)?),
            None => (label, set.stack().map_err(blame)?),
        })
    }

    /// Refuses a set of which too much is asked for.
    fn check_set_size(&self, set: &Set) -> Result<()> {
        self.check_size(set.period())?;
        if self.recipe.member.is_some() {
            return Ok(());
        }
        self.check_size(&[&[set.len()], set.period()].concat()).map_err(|error| match error {
            Error::Option { option, message } => Error::in_option(option)(format!(
                "the set has {} members, and {message}; --member takes one of them",
                set.len()
            )),
            error => error,
        })
    }

    fn standard_set(&mut self, name: Standard) -> Result<Set> {
        if name == Standard::Gold
            && let Some(pair) = self.take("pair", &self.recipe.pair)
        {
            return self.gold_of(pair);
        }
        let size = self.size()?;
        match name {
            Standard::Gold => set::gold(self.primitive_element(size)?),
            Standard::SmallKasami => set::small_kasami(self.primitive_element(size)?),
            Standard::LargeKasami => set::large_kasami(self.primitive_element(size)?),
            Standard::Weil => set::weil(size),
        }
        .map_err(blame)
    }

    /// The Gold set of two polynomials, whose registers start at all ones.
    fn gold_of(&mut self, pair: &str) -> Result<Set> {
        let register = |text: &str| -> Result<_> {
            let binary = Gf::binary();
            let polynomial = Poly::new(&binary, field::coefficients(&binary, text.trim())?)?;
            Ok(Lfsr::new(&polynomial, &vec![1; polynomial.degree().unwrap_or(0)])?)
        };
        let registers: Result<Vec<_>> = pair.split(';').map(register).collect();
        let Ok([u, v]) = <[_; 2]>::try_from(registers.map_err(Error::in_option("pair"))?) else {
            return Err(Error::in_option("pair")(
                "write two polynomials with a semicolon between, as in \
                 'x^5 + x^2 + 1; x^5 + x^4 + x^3 + x^2 + 1'",
            ));
        };
        let degree = u.state().len();
        let size = 1_u64.checked_shl(degree as u32);
        if self.take("size", &self.recipe.size).is_some_and(|&given| Some(given) != size) {
            let message = format!("a pair of degree {degree} needs the size 2^{degree}, or none");
            return Err(Error::in_option("size")(message));
        }
        // The test of the pair takes time, so a set of its size must first pass the limit.
        if let Some(Ok(alike)) = size.and_then(|q| Gf::new(q).ok()).map(|field| set::gold(&field)) {
            self.check_set_size(&alike)?;
        }
        set::gold_of(&u, &v).map_err(Error::in_option("pair"))
    }

    fn composed_set(&mut self, name: ComposedSet) -> Result<(String, Set)> {
        use ComposedSet::*;
        let q =
            if matches!(name, IndexTable | Vector) { self.extension_size() } else { self.size() }?;
        self.check_shifts_size(q)?;
        let field = self.working_field(q)?;
        let (role, default, moduli) = match name {
            ExponentialQuadratic | MorenoMaric | ShortenedMorenoMaric => {
                (Role::Column, "legendre", vec![q as usize])
            }
            LogarithmicQuadratic | LogarithmicMorenoMaric | IndexTable => {
                let default = if q % 2 == 1 { "sidelnikov" } else { "m-sequence" };
                (Role::Column, default, vec![q as usize - 1])
            }
            Vector => (Role::Floor, "binary-legendre", vec![field.p() as usize; field.degree()]),
        };
        let given = if role == Role::Column { &self.recipe.column } else { &self.recipe.floor };
        let text = given.as_deref().unwrap_or(default);
        let base = self.component(role, text, Some(&moduli))?;
        let base = self.in_entry_field(base)?;
        let set = match name {
            ExponentialQuadratic => set::exponential_quadratic(self.primitive_element(q)?, &base),
            LogarithmicQuadratic => {
                set::logarithmic_quadratic(self.primitive_element(q)?, &base, self.fill(&base)?)
            }
            MorenoMaric => set::moreno_maric(&field, &base, self.fill(&base)?),
            ShortenedMorenoMaric => set::shortened_moreno_maric(&field, &base),
            LogarithmicMorenoMaric => {
                set::logarithmic_moreno_maric(self.primitive_element(q)?, &base, self.fill(&base)?)
            }
            IndexTable => set::index_table(&field, &base, self.fill(&base)?),
            Vector => set::vector(&field, &base),
        };
        let set = set.map_err(|error| match error {
            lincomp_constructions::Error::ShapeMismatch { .. } => {
                Error::in_option(role.option())(error)
            }
            _ => blame(error),
        })?;
        Ok((format!("{} set of the {}", name_of(&name), describe(text, role.option())), set))
    }
}
