//! The discrete Fourier transform of any length n, as one product of polynomials.
//!
//! This is Bluestein's method, "A linear filtering approach to the computation of discrete Fourier
//! transform", IEEE Trans. Audio Electroacoust. 18 (1970), with T(k) = k(k − 1)/2 in the place of k²/2
//! so that ω needs no square root. From jk = T(k) + T(j + 1) − T(k − j),
//!
//! Σ aⱼ · ω^(jk) = ω^T(k) · Σ (aⱼ · ω^T(j+1)) · ω^−T(k−j).
//!
//! The sum on the right is a convolution. Since ω^T(k+n) = ω^T(n) · ω^T(k), and ω^T(n) = ±1, it is a
//! product of two polynomials of n coefficients modulo xⁿ ∓ 1.

use std::borrow::Borrow;
use std::fmt;

use crate::field::{has_order, powers};
use crate::{Error, Field, Memory, Result, Slice, Vector};

/// The discrete Fourier transform of one length n that divides q − 1, prepared for many vectors.
///
/// With ω a root of unity of order n, it takes a₀, …, aₙ₋₁ to the values Aₖ = Σ aⱼ · ω^(jk) of their
/// polynomial at 1, ω, ω², …. In coding theory the result is the Mattson-Solomon spectrum. Whatever
/// the primes of n, either direction costs one [convolution](Slice::convolve) of two vectors of that
/// length, and 2n products. Preparing costs about 4n products.
///
/// For a vector over a subfield, first take [`Embedding::embed_all`](crate::Embedding::embed_all).
///
/// ```
/// use lincomp_ff::{Dft, Gf, Vector};
///
/// let field = Gf::new(13)?;
/// let dft = Dft::new(&field, 4)?;
/// let a = Vector::new(&field, [1, 2, 0, 0])?;
/// let values = dft.forward(&a)?; // 1 + 2x at 1, 8, 12, 5
/// assert_eq!((*dft.root(), values.to_vec()), (8, vec![3, 4, 12, 11]));
/// assert_eq!(dft.inverse(&values)?, a);
/// # Ok::<(), lincomp_ff::Error>(())
/// ```
#[derive(Clone)]
pub struct Dft<F: Field> {
    root: F::Elem,
    /// ω^T(k) for k ≤ n.
    chirp: Vector<F>,
    /// ω^−T(k) for k < n.
    kernel: Vector<F>,
    /// 1/n.
    scale: F::Elem,
}

#[allow(clippy::len_without_is_empty, reason = "no transform has length 0")]
impl<F: Field> Dft<F> {
    /// The transform of length `len`, for the root that [`Field::root_of_unity`] gives.
    ///
    /// # Errors
    ///
    /// [`Error::NoRootOfUnity`] unless the length divides q − 1, or [`Error::OutOfMemory`].
    pub fn new(field: &F, len: usize) -> Result<Self> {
        Self::with_root(field, len, field.root_of_unity(len as u64)?)
    }

    /// The transform for another `root` of unity, whose order is `len`.
    ///
    /// ```
    /// # use lincomp_ff::{Dft, Gf, Vector};
    /// let field = Gf::new(13)?;
    /// let x = Vector::new(&field, [0, 1, 0, 0])?;
    /// assert_eq!(Dft::with_root(&field, 4, 5)?.forward(&x)?.to_vec(), [1, 5, 12, 8]);
    /// # Ok::<(), lincomp_ff::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// [`Error::NotInField`], [`Error::WrongOrder`] if the root has another order, or
    /// [`Error::OutOfMemory`].
    pub fn with_root(field: &F, len: usize, root: impl Borrow<F::Elem>) -> Result<Self> {
        let root = field.element(root.borrow().clone())?;
        let (Some(inverse), true) = (field.inv(&root), has_order(field, &root, len as u64)) else {
            let (value, field) = (root.into(), field.to_string());
            return Err(Error::WrongOrder { value, field, order: len as u64 });
        };
        let kernel = chirp(field, &inverse, len)?;
        let chirp = chirp(field, &root, len + 1)?;
        // The entries are in memory, so their number fits.
        let scale = field.inv(field.reduce(len as i64)).expect("p does not divide q − 1");
        Ok(Self { root, chirp, kernel, scale })
    }

    /// The field.
    #[must_use]
    pub fn field(&self) -> &F {
        self.kernel.field()
    }

    /// The length n.
    #[must_use]
    pub fn len(&self) -> usize {
        self.kernel.len()
    }

    /// The root of unity ω.
    #[must_use]
    pub fn root(&self) -> &F::Elem {
        &self.root
    }

    /// The values Aₖ = Σ aⱼ · ω^(jk). [`Slice::wrapped`] brings a polynomial of any length to n
    /// coefficients with the same values.
    ///
    /// # Errors
    ///
    /// Unless the coefficients are n entries over the field, or if memory is lacking.
    pub fn forward<'a>(&self, coefficients: impl Into<Slice<'a, F>>) -> Result<Vector<F>> {
        self.values(coefficients.into())
    }

    /// The coefficients aⱼ = (1/n) · Σ Aₖ · ω^(−jk), whose transform is `values`.
    ///
    /// # Errors
    ///
    /// Unless the values are n entries over the field, or if memory is lacking.
    pub fn inverse<'a>(&self, values: impl Into<Slice<'a, F>>) -> Result<Vector<F>> {
        // Transforming twice gives n · a₋ⱼ at j.
        let mut twice = self.values(values.into())?;
        twice.copy_from(1, &twice.slice(1..).reversed());
        Ok(twice.as_slice().scaled(&self.scale))
    }

    fn values(&self, coefficients: Slice<'_, F>) -> Result<Vector<F>> {
        let n = self.len();
        let coefficients = coefficients.fitting(self.field(), n)?;
        Memory::of_convolution(self.field(), 2 * n).check_available(self.field(), n)?;
        let mut weighted = coefficients.to_vector();
        F::multiply_entries(&mut weighted, self.chirp.slice(1..));
        let product = weighted.as_slice().convolve(&self.kernel);
        let (mut sums, sign) = (product.slice(..n).to_vector(), self.chirp.entry(n));
        sums.add_scaled(0, sign, product.slice(n..));
        F::multiply_entries(&mut sums, self.chirp.slice(..n));
        Ok(sums)
    }
}

/// `root`^T(k) for k < `len`. Each is the one before it times a power, since T(k + 1) = T(k) + k.
fn chirp<F: Field>(field: &F, root: &F::Elem, len: usize) -> Result<Vector<F>> {
    let (mut chirp, mut entry) = (Vector::try_zeros(field, len)?, field.one());
    for (k, power) in powers(field, root).take(len).enumerate() {
        chirp.set(k, &entry);
        entry = field.mul(entry, power);
    }
    Ok(chirp)
}

impl<F: Field> fmt::Debug for Dft<F> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "DFT of length {} at the powers of {} in {}", self.len(), self.root, self.field())
    }
}
