//! Orders made from other orders: by permuting the variables, by weights, and in blocks.

use std::cmp::Ordering;
use std::iter::zip;

use smallvec::SmallVec;

use super::one_weight;
use crate::multivariate::check_variables;
use crate::{Error, MonomialOrder, Result};

/// The rows of an order and then those of lex, which together leave no ties.
fn rows_without_ties(order: &dyn MonomialOrder, variables: usize) -> Option<Vec<Vec<i32>>> {
    let mut rows = order.weight_matrix(variables)?;
    rows.extend((0..variables).map(|index| one_weight(variables, index, 1)));
    Some(rows)
}

/// An order with its variables ranked anew.
///
/// ```
/// use lincomp_polys::{Lex, MonomialOrder, Permuted};
///
/// let order = Permuted::new(&[2, 0, 1], Lex)?; // z > x > y
/// assert!(order.compare(&[0, 0, 1], &[7, 0, 0]).is_gt());
/// # Ok::<(), lincomp_polys::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Permuted<O> {
    ranking: Vec<usize>,
    order: O,
}

impl<O: MonomialOrder> Permuted<O> {
    /// `order` with variable `ranking[i]` in the place of variable i. For the classical orders,
    /// `ranking` thus lists the variables from the greatest down. They are counted from 0.
    ///
    /// # Errors
    ///
    /// If `ranking` is not a permutation, or `order` is for another number of variables.
    pub fn new(ranking: &[usize], order: O) -> Result<Self> {
        let mut sorted = ranking.to_vec();
        sorted.sort_unstable();
        if !sorted.into_iter().eq(0..ranking.len()) {
            return Err(Error::NotAPermutation { indices: ranking.to_vec() });
        }
        order.check_variables(ranking.len())?;
        Ok(Self { ranking: ranking.to_vec(), order })
    }

    fn permute(&self, exponents: &[usize]) -> SmallVec<[usize; 8]> {
        self.ranking.iter().map(|&i| exponents[i]).collect()
    }
}

impl<O: MonomialOrder> MonomialOrder for Permuted<O> {
    fn compare(&self, a: &[usize], b: &[usize]) -> Ordering {
        self.order.compare(&self.permute(a), &self.permute(b))
    }

    fn check_variables(&self, variables: usize) -> Result<()> {
        check_variables(self.ranking.len(), variables)
    }

    fn weight_matrix(&self, variables: usize) -> Option<Vec<Vec<i32>>> {
        self.check_variables(variables).ok()?;
        let placed = |row: Vec<i32>| {
            let mut weights = vec![0; variables];
            zip(&self.ranking, row).for_each(|(&index, weight)| weights[index] = weight);
            weights
        };
        Some(rows_without_ties(&self.order, variables)?.into_iter().map(placed).collect())
    }
}

/// An order in which the weighted degree Σ wᵢeᵢ decides, and another order breaks the ties.
///
/// Multiplication keeps any such order, so it is a monomial order exactly when every variable is
/// above 1: when the first weight of each that is not zero is positive.
///
/// ```
/// use lincomp_polys::{Lex, MonomialOrder, Weighted};
///
/// let order = Weighted::new(&[2, 3], Lex)?;
/// assert!(order.compare(&[4, 0], &[0, 3]).is_lt()); // 8 < 9
/// assert!(Weighted::new(&[2, -3], Lex).is_err());
/// # Ok::<(), lincomp_polys::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Weighted<O> {
    /// All of one length.
    rows: Vec<Vec<i32>>,
    ties: O,
}

impl<O: MonomialOrder> Weighted<O> {
    /// The order by one weight for each variable, and then by `ties`.
    ///
    /// # Errors
    ///
    /// If a weight is negative, or `ties` is for another number of variables.
    pub fn new(weights: &[i32], ties: O) -> Result<Self> {
        Self::from_rows([weights], ties)
    }

    /// The matrix order: by each row of weights in turn, and then by `ties`.
    ///
    /// # Errors
    ///
    /// If the first entry of a column that is not zero is negative, or the rows and `ties` disagree
    /// on the number of variables.
    pub fn from_rows(rows: impl IntoIterator<Item: AsRef<[i32]>>, ties: O) -> Result<Self> {
        let rows: Vec<_> = rows.into_iter().map(|row| row.as_ref().to_vec()).collect();
        let order = Self { rows, ties };
        let Some(variables) = order.rows.first().map(Vec::len) else { return Ok(order) };
        order.check_variables(variables)?;
        for index in 0..variables {
            let first = order.rows.iter().map(|row| row[index]).find(|&weight| weight != 0);
            if let Some(weight @ ..0) = first {
                return Err(Error::NegativeWeight { index, weight });
            }
        }
        Ok(order)
    }
}

impl<O: MonomialOrder> MonomialOrder for Weighted<O> {
    fn compare(&self, a: &[usize], b: &[usize]) -> Ordering {
        // Each product is below 2^95, so a sum over fewer than 2^32 variables fits.
        let degree = |row: &[i32], exponents: &[usize]| -> i128 {
            zip(row, exponents).map(|(&weight, &e)| i128::from(weight) * e as i128).sum()
        };
        let mut by_row = self.rows.iter().map(|row| degree(row, a).cmp(&degree(row, b)));
        by_row.find(|ordering| ordering.is_ne()).unwrap_or_else(|| self.ties.compare(a, b))
    }

    fn check_variables(&self, variables: usize) -> Result<()> {
        self.rows.iter().try_for_each(|row| check_variables(row.len(), variables))?;
        self.ties.check_variables(variables)
    }

    fn weight_matrix(&self, variables: usize) -> Option<Vec<Vec<i32>>> {
        self.check_variables(variables).ok()?;
        Some([self.rows.clone(), self.ties.weight_matrix(variables)?].concat())
    }
}

/// A block order: one order on the first variables decides, and another on the rest breaks the
/// ties. It eliminates the first block. For more blocks, nest it.
///
/// ```
/// use lincomp_polys::{Block, Grevlex, Grlex, MonomialOrder};
///
/// let order = Block::new((1, Grlex), (2, Grevlex))?;
/// assert!(order.compare(&[1, 0, 0], &[0, 5, 5]).is_gt());
/// # Ok::<(), lincomp_polys::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Block<A, B> {
    first: (usize, A),
    second: (usize, B),
}

impl<A: MonomialOrder, B: MonomialOrder> Block<A, B> {
    /// The order of two blocks, each given as its number of variables and its order.
    ///
    /// # Errors
    ///
    /// If the order of a block is for another number of variables.
    pub fn new(first: (usize, A), second: (usize, B)) -> Result<Self> {
        first.1.check_variables(first.0)?;
        second.1.check_variables(second.0)?;
        Ok(Self { first, second })
    }
}

impl<A: MonomialOrder, B: MonomialOrder> MonomialOrder for Block<A, B> {
    fn compare(&self, a: &[usize], b: &[usize]) -> Ordering {
        let (a, b) = (a.split_at(self.first.0), b.split_at(self.first.0));
        self.first.1.compare(a.0, b.0).then_with(|| self.second.1.compare(a.1, b.1))
    }

    fn check_variables(&self, variables: usize) -> Result<()> {
        check_variables(self.first.0.saturating_add(self.second.0), variables)
    }

    fn weight_matrix(&self, variables: usize) -> Option<Vec<Vec<i32>>> {
        self.check_variables(variables).ok()?;
        let ((m, first), (n, second)) = (&self.first, &self.second);
        let upper =
            rows_without_ties(first, *m)?.into_iter().map(|row| [row, vec![0; *n]].concat());
        let lower = second.weight_matrix(*n)?.into_iter().map(|row| [vec![0; *m], row].concat());
        Some(upper.chain(lower).collect())
    }
}
