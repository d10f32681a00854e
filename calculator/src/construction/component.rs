//! The column or floor of a composition: named, listed or random.

use lincomp_constructions::{PrimitiveElement, column, floor, random};
use lincomp_ff::{Gf, integer};
use lincomp_sequences::PeriodicArray;

use super::builder::{Builder, blame, choice, is_name, option_behind};
use crate::error::{Error, Result};
use crate::notation::joined;
use crate::specimen::Specimen;
use crate::{field, read};

/// Whether the shifted copies run along the last axes or the first.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Role {
    Column,
    Floor,
}

impl Role {
    pub fn option(self) -> &'static str {
        match self {
            Self::Column => "column",
            Self::Floor => "floor",
        }
    }
}

/// The names that `--column` takes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
pub enum ColumnName {
    Legendre,
    LegendreNonsquares,
    Cyclotomic,
    TwoPrime,
    Sidelnikov,
    MSequence,
    Gmw,
    DeBruijn,
    Random,
}

/// The names that `--floor` takes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
pub enum FloorName {
    BinaryLegendre,
    TernaryLegendre,
    PseudoRandom,
    WelchCostas,
    GolombCostas,
    Random,
}

impl Builder<'_> {
    /// The column or floor, of the period `moduli` if the shifts ask for one.
    pub(super) fn component(
        &mut self,
        role: Role,
        text: &str,
        moduli: Option<&[usize]>,
    ) -> Result<PeriodicArray<Gf>> {
        let option = role.option();
        self.used.push(option);
        let component = match role {
            _ if !is_name(text) => self.listed(option, text),
            Role::Column => self.column(choice(option, text)?, moduli),
            Role::Floor => self.floor(choice(option, text)?, moduli),
        };
        let component = component.map_err(|error| match (error, moduli) {
            (Error::Construction(error), _) if option_behind(&error).is_some() => blame(error),
            (error @ (Error::Construction(_) | Error::Field(_)), Some(moduli)) => {
                let moduli = joined(moduli, ",");
                Error::in_option(option)(format!(
                    "the shifts need a {option} of period {moduli}, but {error}"
                ))
            }
            (Error::Construction(error), None) => blame(error),
            (error, _) => error,
        })?;
        match self.take("decimation", &self.recipe.decimation) {
            Some(&step) => Ok(column::decimation(&component, step)?),
            None => Ok(component),
        }
    }

    fn column(&mut self, name: ColumnName, moduli: Option<&[usize]>) -> Result<PeriodicArray<Gf>> {
        let length = entry_count(moduli);
        Ok(match name {
            ColumnName::Legendre => column::legendre(self.prime(length)?)?,
            ColumnName::LegendreNonsquares => column::legendre_nonsquares(self.prime(length)?)?,
            ColumnName::Cyclotomic => self.cyclotomic(length)?,
            ColumnName::TwoPrime => self.two_prime(length)?,
            ColumnName::Sidelnikov => {
                column::sidelnikov(self.generator(length.map(|n| n + 1), Self::size)?)?
            }
            ColumnName::MSequence => {
                column::m_sequence(self.generator(length.map(|n| n + 1), Self::extension_size)?)?
            }
            ColumnName::Gmw => {
                let alpha = self.generator(length.map(|n| n + 1), Self::extension_size)?;
                let subdegree = *self.require("subdegree", &self.recipe.subdegree, "3")?;
                column::gmw(
                    alpha,
                    subdegree,
                    *self.require("exponent", &self.recipe.exponent, "3")?,
                )?
            }
            ColumnName::DeBruijn => {
                let alpha = self.generator(length, Self::extension_size)?;
                self.check_size(&[alpha.field().q() as usize])?;
                column::de_bruijn(alpha)?
            }
            ColumnName::Random => self.random_component(Role::Column, moduli)?,
        })
    }

    fn floor(&mut self, name: FloorName, moduli: Option<&[usize]>) -> Result<PeriodicArray<Gf>> {
        let mut alpha = || self.generator(entry_count(moduli), Self::extension_size);
        Ok(match name {
            FloorName::BinaryLegendre => floor::binary_legendre(alpha()?)?,
            FloorName::TernaryLegendre => floor::ternary_legendre(alpha()?)?,
            FloorName::PseudoRandom => {
                let needed = entry_count(moduli).map(|n| n + 1);
                let alpha = self.generator(needed, Self::extension_size)?;
                floor::pseudo_random(
                    alpha,
                    *self.require("subdegree", &self.recipe.subdegree, "2")?,
                )?
            }
            FloorName::WelchCostas => floor::welch_costas(self.costas_generator(moduli, 1)?)?,
            FloorName::GolombCostas => {
                let alpha = self.costas_generator(moduli, 2)?;
                let beta = self.chosen_primitive("beta", &self.recipe.beta, alpha.field())?;
                floor::golomb_costas(&alpha, beta.as_ref().unwrap_or(&alpha))?
            }
            FloorName::Random => self.random_component(Role::Floor, moduli)?,
        })
    }

    fn cyclotomic(&mut self, needed: Option<u64>) -> Result<PeriodicArray<Gf>> {
        let alpha = self.generator(needed, Self::size)?;
        self.check_size(&[alpha.field().q() as usize])?;
        let field = self.entry_field()?.unwrap_or_else(Gf::binary);
        let list = self.require("classes", &self.recipe.classes, "1,1,0,1,0,0")?;
        let values = field::listed(&field, list).map_err(|error| {
            Error::in_option("classes")(format!("{error}; --field chooses the field of the terms"))
        })?;
        Ok(column::cyclotomic(&field, alpha, &values)?)
    }

    /// The two-prime sequence, whose size is its period.
    fn two_prime(&mut self, needed: Option<u64>) -> Result<PeriodicArray<Gf>> {
        let n = needed.map_or_else(|| self.size(), Ok)?;
        let [(p @ 3.., 1), (q, 1)] = integer::factor(n.max(1))[..] else {
            return Err(Error::in_option(if needed.is_some() { "column" } else { "size" })(
                format!(
                    "the period of a two-prime sequence is the product of two different odd primes, \
                 such as 35, and {n} is not"
                ),
            ));
        };
        self.check_size(&[n.try_into().unwrap_or(usize::MAX)])?;
        Ok(column::two_prime(p, q)?)
    }

    /// The primitive element for a Costas array whose order is `less` below the size of its field.
    fn costas_generator(
        &mut self,
        moduli: Option<&[usize]>,
        less: u64,
    ) -> Result<PrimitiveElement> {
        let alpha = self.generator(moduli.map(|moduli| moduli[0] as u64 + less), Self::size)?;
        self.check_size(&[(alpha.field().q() - less).max(1) as usize; 2])?;
        Ok(alpha)
    }

    fn prime(&mut self, needed: Option<u64>) -> Result<u64> {
        let p = needed.map_or_else(|| self.size(), Ok)?;
        if integer::is_prime(p) {
            self.check_size(&[p.try_into().unwrap_or(usize::MAX)])?;
        }
        Ok(p)
    }

    /// A primitive element of the field that the shifts need, else of the field of `size`. It is
    /// the chosen one unless the shifts were built in a field of another size.
    fn generator(
        &mut self,
        needed: Option<u64>,
        size: fn(&mut Self) -> Result<u64>,
    ) -> Result<PrimitiveElement> {
        let q = needed.map_or_else(|| size(self), Ok)?;
        if needed.is_some() && self.working_size != Some(q) {
            return Ok(PrimitiveElement::from(&Gf::new(q)?));
        }
        self.primitive_element(q)
    }

    fn listed(&mut self, option: &'static str, text: &str) -> Result<PeriodicArray<Gf>> {
        let options = read::Options { field: self.entry_field()?, ..read::Options::default() };
        let mut reading =
            read::read(text.as_bytes(), &options).map_err(Error::in_option(option))?;
        Ok(Specimen::try_from(reading.tables.swap_remove(0))?.array)
    }

    /// Under listed or random shifts, a random column takes the last axis of `--shape`, and a
    /// random floor all the others.
    fn random_component(
        &mut self,
        role: Role,
        moduli: Option<&[usize]>,
    ) -> Result<PeriodicArray<Gf>> {
        let shape = self.shape().filter(|_| self.recipe.shifts.is_some());
        let own = shape.and_then(<[usize]>::split_last).map(|(last, others)| match role {
            Role::Column => std::slice::from_ref(last),
            Role::Floor => others,
        });
        self.random_array(moduli.or(own))
    }

    /// Random entries, with the period of `--shape` unless another is given.
    pub(super) fn random_array(&mut self, period: Option<&[usize]>) -> Result<PeriodicArray<Gf>> {
        let missing = || Error::Usage("random entries need a period, such as --shape 10,10".into());
        let period = period.or(self.shape()).ok_or_else(missing)?;
        self.check_size(period)?;
        let field = self.entry_field()?.unwrap_or_else(Gf::binary);
        Ok(random::array(&field, period, self.source())?)
    }
}

fn entry_count(period: Option<&[usize]>) -> Option<u64> {
    period.map(|period| period.iter().product::<usize>() as u64)
}
