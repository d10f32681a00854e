//! The seven named families, and the sizes at which they exist.

mod member;

use std::fmt;
use std::str::FromStr;

use lincomp_ff::{Gf, integer};
use lincomp_sequences::PeriodicArray;
pub use member::Member;

use crate::tables::{check_odd, check_prime};
use crate::{Error, Result};

/// A named family of arrays, from the survey of Arce, Hernández, Ortiz, Rubio and Torres.
///
/// Its *size* is an odd prime p, or for A2 an odd prime power q. The methods here use the default
/// parameters; [`Member`] chooses others. A family prints as `f1`, and parses in either case.
///
/// ```
/// use lincomp_constructions::Family;
///
/// let family: Family = "a3".parse()?;
/// assert_eq!(family.array(5)?.period(), [5, 5, 24]);
/// assert!(Family::A2.sizes().take(5).eq([3, 5, 7, 9, 11]));
/// # Ok::<(), lincomp_constructions::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum Family {
    /// The binary Legendre array of GF(p²), of period (p, p).
    F1,
    /// The ternary Legendre array of GF(p²), of period (p, p).
    F2,
    /// Shortened Moreno-Maric shifts of the Legendre column, of period (p, p).
    A1,
    /// Logarithmic quadratic shifts of the Sidelnikov column of GF(q), of period (q − 1, q − 1).
    A2,
    /// The Sidelnikov column of GF(p²), shifted by the index table, of period (p, p, p² − 1).
    A3,
    /// Vector shifts of the floor F1, of period (p, p, p² − 1).
    A4,
    /// Vector shifts of the floor F2, of period (p, p, p² − 1).
    A5,
}

impl Family {
    /// Every family.
    pub const ALL: &[Self] =
        &[Self::F1, Self::F2, Self::A1, Self::A2, Self::A3, Self::A4, Self::A5];

    /// The array of this size; see [`Member::array`].
    ///
    /// # Errors
    ///
    /// If the size is not one of [`Family::sizes`], or the array is too large for the memory.
    pub fn array(self, size: u64) -> Result<PeriodicArray<Gf>> {
        self.member(size)?.array()
    }

    /// The column or floor that the array of this size is composed of. F1 and F2 have none.
    ///
    /// # Errors
    ///
    /// As for [`Family::array`].
    pub fn column_or_floor(self, size: u64) -> Result<Option<PeriodicArray<Gf>>> {
        self.member(size)?.column_or_floor()
    }

    /// The complexity at this size by the family's formula, if it has one; see [`Member::formula`].
    ///
    /// # Errors
    ///
    /// As for [`Family::array`].
    pub fn formula(self, size: u64) -> Result<Option<usize>> {
        self.member(size)?.formula()
    }

    /// The member of this size with the default parameters. Nothing is built yet.
    ///
    /// # Errors
    ///
    /// If the size is not one of [`Family::sizes`].
    pub fn member(self, size: u64) -> Result<Member> {
        self.period(size)?;
        let degree = if matches!(self, Self::A1 | Self::A2) { 1 } else { 2 };
        Ok(Member::new(self, size, &Gf::new(size.pow(degree))?))
    }

    /// The members of this size for all valid parameters, with the default modulus and fill.
    ///
    /// For A1 these are the Moreno-Maric constants, for A2 the primitive elements with each
    /// quadratic, and for the others the primitive elements. Another modulus gives no other arrays.
    /// Different parameters may give the same array, as conjugate primitive elements do.
    ///
    /// ```
    /// # use lincomp_constructions::Family;
    /// let constants = Family::A1.members(11)?.filter_map(|member| member.constant());
    /// assert!(constants.eq([3, 4]));
    /// # Ok::<(), lincomp_constructions::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If the size is not one of [`Family::sizes`].
    pub fn members(self, size: u64) -> Result<impl Iterator<Item = Member> + Send + use<>> {
        Ok(self.member(size)?.variations())
    }

    /// The valid sizes, ascending from 3, for as long as the entries can be counted in a `usize`.
    pub fn sizes(self) -> impl Iterator<Item = u64> + Clone + use<> {
        let odd = (3..).step_by(2).take_while(move |&size| self.countable_period(size).is_some());
        odd.filter(move |&size| {
            integer::prime_power(size).is_some_and(|(_, degree)| degree == 1 || self == Self::A2)
        })
    }

    /// The period of the arrays of this size.
    ///
    /// # Errors
    ///
    /// If the size is not one of [`Family::sizes`].
    pub fn period(self, size: u64) -> Result<Vec<usize>> {
        if self != Self::A2 {
            check_prime(self.title(), size)?;
        } else if integer::prime_power(size).is_none() {
            // The field's own error gives the factors.
            Gf::new(size)?;
        }
        check_odd(self.title(), size)?;
        let what = || format!("the array {self}({size})");
        self.countable_period(size).ok_or_else(|| Error::TooLarge { what: what() })
    }

    /// The field of the entries: GF(3) for F2 and A5, and GF(2) for the others.
    #[must_use]
    pub fn field(self) -> Gf {
        Gf::new(if matches!(self, Self::F2 | Self::A5) { 3 } else { 2 })
            .expect("2 and 3 are primes")
    }

    fn countable_period(self, size: u64) -> Option<Vec<usize>> {
        let n = usize::try_from(size).ok()?;
        let period = match self {
            Self::F1 | Self::F2 | Self::A1 => vec![n, n],
            Self::A2 => vec![n - 1, n - 1],
            Self::A3 | Self::A4 | Self::A5 => vec![n, n, n.checked_mul(n)? - 1],
        };
        lincomp_sequences::period::entry_count(&period).ok().map(|_| period)
    }

    /// How an error speaks of the family.
    fn title(self) -> &'static str {
        match self {
            Self::F1 => "the family f1",
            Self::F2 => "the family f2",
            Self::A1 => "the family a1",
            Self::A2 => "the family a2",
            Self::A3 => "the family a3",
            Self::A4 => "the family a4",
            Self::A5 => "the family a5",
        }
    }
}

impl fmt::Display for Family {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.title().trim_start_matches("the family "))
    }
}

impl FromStr for Family {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self> {
        let found = Self::ALL.iter().find(|family| family.to_string().eq_ignore_ascii_case(name));
        found.copied().ok_or_else(|| Error::UnknownFamily { name: name.to_owned() })
    }
}
