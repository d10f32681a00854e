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

    /// The order as data, in this many variables: rows of weights such that the weighted degrees
    /// decide in turn, and [`Lex`] breaks the ties. So [`Weighted::from_rows`] makes it again.
    ///
    /// Each order of this crate has such a matrix wherever it applies. The default is `None`, for an
    /// order that is known only as code. A Gröbner basis can be saved only if its order has one.
    ///
    /// ```
    /// use lincomp_polys::{Grevlex, Lex, MonomialOrder};
    ///
    /// assert_eq!(Lex.weight_matrix(3), Some(vec![]));
    /// assert_eq!(Grevlex.weight_matrix(3), Some(vec![vec![1, 1, 1], vec![0, 0, -1]]));
    /// ```
    fn weight_matrix(&self, variables: usize) -> Option<Vec<Vec<i32>>> {
        let _ = variables;
        None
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

            fn weight_matrix(&self, variables: usize) -> Option<Vec<Vec<i32>>> {
                (**self).weight_matrix(variables)
            }
        }
    )*};
}
forward!(&O, Box<O>, Arc<O>);

/// The row in which only the variable `index` has a weight.
fn one_weight(variables: usize, index: usize, weight: i32) -> Vec<i32> {
    (0..variables).map(|i| if i == index { weight } else { 0 }).collect()
}

/// The lexicographic order, with x₁ > x₂ > …: the first exponent that differs decides.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Lex;

impl MonomialOrder for Lex {
    #[inline]
    fn compare(&self, a: &[usize], b: &[usize]) -> Ordering {
        a.cmp(b)
    }

    fn weight_matrix(&self, _: usize) -> Option<Vec<Vec<i32>>> {
        Some(Vec::new())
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

    fn weight_matrix(&self, variables: usize) -> Option<Vec<Vec<i32>>> {
        Some(vec![vec![1; variables]])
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

    fn weight_matrix(&self, variables: usize) -> Option<Vec<Vec<i32>>> {
        // Once only two variables are left to differ, lex agrees.
        let reversed = (2..variables).rev().map(|index| one_weight(variables, index, -1));
        Some([vec![1; variables]].into_iter().chain(reversed).collect())
    }
}
