//! The shortest recurrence that several finite sequences share, by Schmidt and Sidorenko's method.
//!
//! The sequences are lined up at their ends and read a column at a time. As in Berlekamp-Massey, a
//! discrepancy is cancelled by a recurrence that failed earlier, and each sequence keeps its own.
//! One that failed on a sequence holds on all terms read before, so adding it breaks nothing.

use lincomp_ff::{Field, Slice, Vector};
use lincomp_polys::Poly;

use crate::{BerlekampMassey, Result};

/// A monic m of least degree L with Σ mⱼ · sᵢ₊ⱼ = 0 for all i < n − L, on each of the finite
/// `sequences`, whose lengths n may differ. L is their joint linear complexity.
///
/// A sequence of at most L terms imposes nothing. There may be several such m if the terms are
/// few. The cost is O(L) operations for each term; a single sequence takes quasi-linear time.
///
/// ```
/// use lincomp_sequences::ff::{Gf, Vector};
/// use lincomp_sequences::shortest_common_recurrence;
///
/// let field = Gf::new(7)?;
/// let sequences = [Vector::new(&field, [1, 2, 4])?, Vector::new(&field, [1, 3, 2, 6])?];
/// let found = shortest_common_recurrence(&field, &sequences)?;
/// assert_eq!(found.coefficients().to_vec(), [6, 2, 1]); // (x − 2)(x − 3)
/// # Ok::<(), lincomp_sequences::Error>(())
/// ```
///
/// # Errors
///
/// If a sequence is over another field.
pub fn shortest_common_recurrence<'a, F: Field>(
    field: &F,
    sequences: impl IntoIterator<Item: Into<Slice<'a, F>>>,
) -> Result<Poly<F>> {
    let mut sequences: Vec<Slice<'a, F>> = sequences.into_iter().map(Into::into).collect();
    sequences.iter().try_for_each(|terms| field.check_same(terms.field()))?;
    if let [terms] = sequences[..] {
        return Ok(BerlekampMassey::from_packed(terms).minimal_polynomial());
    }
    // With the longest first, those that have begun are always a prefix.
    sequences.sort_by_key(|terms| std::cmp::Reverse(terms.len()));
    let longest = sequences.first().map_or(0, |terms| terms.len());
    let mut failures: Vec<_> = sequences.iter().map(|_| Failure::none(field)).collect();
    let mut current = Vector::from(Poly::one(field));
    for left in (0..longest).rev() {
        for (terms, failure) in sequences.iter().zip(&mut failures) {
            let (read, degree) = (terms.len().saturating_sub(left), current.len() - 1);
            if read <= degree {
                break;
            }
            let discrepancy = terms.slice(read - 1 - degree..read).dot(&current);
            if !field.is_zero(&discrepancy) {
                failure.mend(&mut current, discrepancy, read);
            }
        }
    }
    Ok(current.into())
}

/// The recurrence that last failed on one sequence at a change of length.
struct Failure<F: Field> {
    polynomial: Vector<F>,
    /// The terms that it had read then, less its degree.
    slack: usize,
    discrepancy: F::Elem,
}

impl<F: Field> Failure<F> {
    fn none(field: &F) -> Self {
        Self { polynomial: Vector::zeros(field, 0), slack: 0, discrepancy: field.one() }
    }

    /// Cancels the `discrepancy` that `current` has on the last of `read` terms.
    fn mend(&mut self, current: &mut Vector<F>, discrepancy: F::Elem, read: usize) {
        let (field, degree, needed) =
            (self.polynomial.field(), current.len() - 1, read - self.slack);
        let factor = field.div(field.neg(&discrepancy), &self.discrepancy);
        let factor = factor.expect("a failed recurrence has a discrepancy");
        if needed <= degree {
            return current.add_scaled(degree - needed, factor, &self.polynomial);
        }
        let mut longer = Vector::zeros(field, needed + 1);
        longer.copy_from(needed - degree, &*current);
        longer.add_scaled(0, factor, &self.polynomial);
        let polynomial = std::mem::replace(current, longer);
        *self = Self { polynomial, slack: read - degree, discrepancy };
    }
}
