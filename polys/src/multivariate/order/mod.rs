//! Monomial orders: the trait, and the three classical orders.

mod derived;

use std::cmp::Ordering;
use std::sync::Arc;

pub use derived::{Block, Permuted, Weighted};

use super::monomial::degree;
use crate::Result;

/// A monomial order, given on vectors of exponents.
///
/// An implementation must be a total order in which 1 is least and which multiplication keeps:
/// a < b implies ac < bc. In an order that breaks these laws results mean nothing, and sorting
/// may panic, as it may with a wrong [`Ord`].
///
/// ```
/// use std::cmp::Ordering;
/// use lincomp_polys::MonomialOrder;
///
/// /// Lexicographic, with the last variable greatest.
/// struct Colex;
///
/// impl MonomialOrder for Colex {
///     fn compare(&self, a: &[usize], b: &[usize]) -> Ordering {
///         a.iter().rev().cmp(b.iter().rev())
///     }
/// }
///
/// assert!(Colex.compare(&[5, 0], &[0, 1]).is_lt());
/// ```
pub trait MonomialOrder: Send + Sync {
    /// Compares the monomials with exponents `a` and `b`.
    ///
    /// # Panics
    ///
    /// It may, unless both have one length that [`check_variables`](Self::check_variables) accepts.
    fn compare(&self, a: &[usize], b: &[usize]) -> Ordering;

    /// Checks that the order applies to monomials in this many variables. The default accepts any
    /// number; an order that fits only one overrides it.
    ///
    /// # Errors
    ///
    /// [`Error::VariableCount`](crate::Error::VariableCount) if it does not.
    fn check_variables(&self, variables: usize) -> Result<()> {
        let _ = variables;
        Ok(())
    }
}

macro_rules! forward {
    ($($pointer:ty),*) => {$(
        impl<O: MonomialOrder + ?Sized> MonomialOrder for $pointer {
            #[inline]
            fn compare(&self, a: &[usize], b: &[usize]) -> Ordering {
                (**self).compare(a, b)
            }

            fn check_variables(&self, variables: usize) -> Result<()> {
                (**self).check_variables(variables)
            }
        }
    )*};
}
forward!(&O, Box<O>, Arc<O>);

/// The lexicographic order, with x₁ > x₂ > …: the first exponent that differs decides.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Lex;

impl MonomialOrder for Lex {
    #[inline]
    fn compare(&self, a: &[usize], b: &[usize]) -> Ordering {
        a.cmp(b)
    }
}

/// The graded lexicographic order: the total degree decides, and then [`Lex`].
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Grlex;

impl MonomialOrder for Grlex {
    #[inline]
    fn compare(&self, a: &[usize], b: &[usize]) -> Ordering {
        degree(a).cmp(&degree(b)).then_with(|| a.cmp(b))
    }
}

/// The graded reverse lexicographic order: the total degree decides, and then the last exponent
/// that differs, the smaller exponent giving the greater monomial.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Grevlex;

impl MonomialOrder for Grevlex {
    #[inline]
    fn compare(&self, a: &[usize], b: &[usize]) -> Ordering {
        degree(a).cmp(&degree(b)).then_with(|| b.iter().rev().cmp(a.iter().rev()))
    }
}
