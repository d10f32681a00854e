//! Minimal polynomials of periodic sequences, alone or jointly.
//!
//! Write a period as s = Σ sᵢxⁱ. A polynomial is valid on the sequence when its reciprocal times s
//! is 0 modulo xⁿ − 1. So the reciprocal of the minimal polynomial is h = (xⁿ − 1)/g, where g is
//! the gcd of xⁿ − 1 and s, or of all the s for several sequences.
//!
//! Few lines of an array lower g, and the others need no gcd. A line is a multiple of g when h·s is
//! 0 modulo xⁿ − 1. That cyclic product obeys a recurrence of length deg g, so it is enough that
//! its last deg g coefficients vanish, and those are the same as in the plain product.

use lincomp_ff::{Field, Slice, Vector};
use lincomp_polys::Poly;

use crate::games_chan::base_of_period;
use crate::{PeriodicArray, Result, cutoffs, games_chan};

/// The minimal polynomial of a periodic sequence: the monic m of least degree with
/// Σ mⱼ · sᵢ₊ⱼ = 0 for all i. It costs one gcd, of the degree of the period.
///
/// ```
/// use lincomp_sequences::{PeriodicArray, ff::Gf, minimal_polynomial};
///
/// let sequence = PeriodicArray::sequence(&Gf::new(2)?, &[1, 0, 1, 1, 1, 0, 0])?;
/// assert_eq!(minimal_polynomial(&sequence)?.coefficients().to_vec(), [1, 1, 0, 1]);
/// # Ok::<(), lincomp_sequences::Error>(())
/// ```
///
/// # Errors
///
/// If the array has more than one dimension.
pub fn minimal_polynomial<F: Field>(sequence: &PeriodicArray<F>) -> Result<Poly<F>> {
    sequence.check_sequence()?;
    joint_minimal_polynomial(sequence, 0)
}

/// The linear complexity of a periodic sequence: the degree of its [`minimal_polynomial`]. It
/// costs one gcd, or less by [`games_chan`] if the period is a power of the characteristic.
///
/// ```
/// use lincomp_sequences::{PeriodicArray, ff::Gf, periodic_complexity};
///
/// let sequence = PeriodicArray::sequence(&Gf::new(2)?, &[0, 1, 1, 0, 1, 0, 0])?;
/// assert_eq!(periodic_complexity(&sequence)?, 4);
/// # Ok::<(), lincomp_sequences::Error>(())
/// ```
///
/// # Errors
///
/// If the array has more than one dimension.
pub fn periodic_complexity<F: Field>(sequence: &PeriodicArray<F>) -> Result<usize> {
    sequence.check_sequence()?;
    match base_of_period(sequence.field(), sequence.size()) {
        Some(_) => games_chan(sequence),
        None => joint_complexity(sequence, 0),
    }
}

/// The joint minimal polynomial along `axis`: the monic polynomial of least degree that is valid on
/// every line of the array in that direction.
///
/// It costs a gcd for each line that raises the degree and at most a product for each other line,
/// and stops once the degree is the period.
///
/// ```
/// use lincomp_sequences::{PeriodicArray, ff::Gf, joint_minimal_polynomial};
///
/// let array = PeriodicArray::from_rows(&Gf::new(2)?, [[0, 1, 1], [1, 1, 0]])?;
/// assert_eq!(joint_minimal_polynomial(&array, 1)?.coefficients().to_vec(), [1, 1, 1]);
/// # Ok::<(), lincomp_sequences::Error>(())
/// ```
///
/// # Errors
///
/// If the array has no such axis.
pub fn joint_minimal_polynomial<F: Field>(
    array: &PeriodicArray<F>,
    axis: usize,
) -> Result<Poly<F>> {
    let common = common_factor(array, axis)?;
    Ok((period_polynomial(array.field(), array.period()[axis]) / common).reciprocal().monic())
}

/// The joint linear complexity along `axis`: the degree of the [`joint_minimal_polynomial`]. It is
/// normalized by the period along that axis. The usual axis is the last.
///
/// ```
/// use lincomp_sequences::{PeriodicArray, ff::Gf, joint_complexity};
///
/// let array = PeriodicArray::from_rows(&Gf::new(2)?, [[0, 1, 1], [0, 1, 1]])?;
/// assert_eq!((joint_complexity(&array, 0)?, joint_complexity(&array, 1)?), (1, 2));
/// # Ok::<(), lincomp_sequences::Error>(())
/// ```
///
/// # Errors
///
/// If the array has no such axis.
pub fn joint_complexity<F: Field>(array: &PeriodicArray<F>, axis: usize) -> Result<usize> {
    let common = common_factor(array, axis)?;
    Ok(array.period()[axis] + 1 - common.coefficients().len())
}

/// xⁿ − 1.
fn period_polynomial<F: Field>(field: &F, n: usize) -> Poly<F> {
    let mut coefficients = Vector::zeros(field, n + 1);
    coefficients.set(0, field.neg(field.one()));
    coefficients.set(n, field.one());
    coefficients.into()
}

/// The gcd of xⁿ − 1 and all the lines along `axis`.
fn common_factor<F: Field>(array: &PeriodicArray<F>, axis: usize) -> Result<Poly<F>> {
    array.check_axis(axis)?;
    let (n, stride) = (array.period()[axis], array.stride(axis));
    let gathered = (stride > 1).then(|| array.entries().transposed(array.size() / stride, stride));
    let lines = gathered.as_ref().map_or(array.entries(), Vector::as_slice);

    let modulus = period_polynomial(array.field(), n);
    let (first, rest) = (lines.slice(..n), lines.slice(n..));
    let (mut common, mut cofactor) = (modulus.gcd(&first.into())?, None);
    let batch = if n < cutoffs::JOINT_LONG_LINE { cutoffs::JOINT_BATCH / n * n } else { n };
    for lines in rest.chunks(batch) {
        loop {
            if common.is_one() {
                return Ok(common);
            }
            let h = cofactor.get_or_insert_with(|| Cofactor::new(&modulus / &common));
            let Some(line) = h.find_misfit(lines, n) else { break };
            (common, cofactor) = (common.gcd(&lines.slice(line * n..(line + 1) * n).into())?, None);
        }
    }
    Ok(common)
}

/// The coefficients of h, in both orders.
struct Cofactor<F> {
    ascending: Vector<F>,
    descending: Vector<F>,
}

impl<F: Field> Cofactor<F> {
    fn new(h: Poly<F>) -> Self {
        Self { descending: h.coefficients().reversed(), ascending: h.into() }
    }

    /// The number of a line whose product with h is not 0 modulo xⁿ − 1, if there is one.
    fn find_misfit(&self, lines: Slice<'_, F>, n: usize) -> Option<usize> {
        let (h, count) = (self.ascending.as_slice(), lines.len() / n);
        let degree = h.len() - 1;
        if count > 1 {
            // Short lines share one product, as none spills into the last deg g places of the next.
            let products = lines.convolve(h).slice(..lines.len()).transposed(count, n);
            return Some(products.slice(degree * count..).first_nonzero()? % count);
        }
        let fits = if n - degree < cutoffs::JOINT_DOT_PRODUCTS {
            let coefficient = |i| lines.slice(i..=i + degree).dot(&self.descending);
            (0..n - degree).all(|i| lines.field().is_zero(coefficient(i)))
        } else {
            h.convolve_window(lines, degree..n).as_slice().is_zero()
        };
        (!fits).then_some(0)
    }
}
