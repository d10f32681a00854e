//! Linear feedback shift registers.
//!
//! A sequence obeys m exactly when Σ sᵢ/xⁱ⁺¹ is a fraction r/m, and the register keeps that r. Then
//! the next n terms are the quotient of xⁿ·r by m, from the top, and the remainder is the new r. So
//! a run of terms is one division, and a jump is one modular power.

use std::fmt;
use std::iter::FusedIterator;

use lincomp_ff::{BigUint, Field, Memory, Vector};
use lincomp_polys::{Modulus, Poly};

use crate::{Error, Result, cutoffs};

/// A linear feedback shift register: the endless sequence with a given recurrence and start.
///
/// As an iterator it gives one term for O(L) operations. [`Lfsr::generate`] is much faster for
/// many.
///
/// ```
/// use lincomp_sequences::{Lfsr, ff::Gf, polys::Poly};
///
/// let polynomial = Poly::new(&Gf::new(2)?, [1, 1, 0, 1])?; // x³ + x + 1
/// let mut register = Lfsr::new(&polynomial, &[1, 0, 1])?;
/// assert_eq!(register.term(7_000_000_000_000 + 1), 0);
/// assert_eq!(register.generate(7)?.to_vec(), [1, 0, 1, 1, 1, 0, 0]);
/// # Ok::<(), lincomp_sequences::Error>(())
/// ```
#[derive(Clone)]
pub struct Lfsr<F: Field> {
    /// The monic m.
    modulus: Modulus<F>,
    /// The r of the terms to come, of lower degree than m.
    numerator: Poly<F>,
}

impl<F: Field> Lfsr<F> {
    /// The sequence with Σ mⱼ · sᵢ₊ⱼ = 0 for all i that begins with `start`, for m = `polynomial`.
    /// This is the orientation of a minimal polynomial. It need not be monic.
    ///
    /// # Errors
    ///
    /// If the polynomial is zero, its degree is not the length of the start, or a term is not in
    /// its field.
    pub fn new(polynomial: &Poly<F>, start: &[F::Elem]) -> Result<Self> {
        let degree = polynomial.degree().ok_or(Error::ZeroRecurrence)?;
        if degree != start.len() {
            return Err(Error::StartLength { degree, found: start.len() });
        }
        let (polynomial, start) = (polynomial.monic(), Vector::new(polynomial.field(), start)?);
        let product = polynomial.coefficients().convolve(&start.as_slice().reversed());
        Ok(Self { numerator: product.slice(degree..).into(), modulus: Modulus::new(polynomial)? })
    }

    /// The sequence with Σ cⱼ · sᵢ₋ⱼ = 0 for all i ≥ L that begins with the L terms of `start`, for
    /// c = `connection`. Its degree may be below L.
    ///
    /// ```
    /// # use lincomp_sequences::{Lfsr, ff::Gf, polys::Poly};
    /// let connection = Poly::new(&Gf::new(2)?, [1, 0, 1, 1])?; // 1 + x² + x³
    /// let register = Lfsr::from_connection_polynomial(&connection, &[1, 0, 1])?;
    /// assert!(register.take(7).eq([1, 0, 1, 1, 1, 0, 0]));
    /// # Ok::<(), lincomp_sequences::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If the constant term is zero, the degree is above the length of the start, or a term is not
    /// in the field.
    pub fn from_connection_polynomial(connection: &Poly<F>, start: &[F::Elem]) -> Result<Self> {
        if connection.field().is_zero(connection.coefficient(0)) {
            return Err(Error::ConnectionWithoutConstant);
        }
        let len = connection.coefficients().len().max(start.len() + 1);
        Self::new(&connection.coefficients().reflected(len).into(), start)
    }

    /// The field of the terms.
    #[must_use]
    pub fn field(&self) -> &F {
        self.numerator.field()
    }

    /// The monic polynomial of the recurrence. Its degree L is the length of the register.
    #[must_use]
    pub fn polynomial(&self) -> &Poly<F> {
        self.modulus.polynomial()
    }

    /// The minimal polynomial of the terms to come, which divides [`Lfsr::polynomial`]. It costs a
    /// gcd.
    #[must_use]
    pub fn minimal_polynomial(&self) -> Poly<F> {
        self.polynomial() / self.polynomial().gcd(&self.numerator).expect("there is one field")
    }

    /// The least period that the terms settle into: the order of their minimal polynomial. They
    /// repeat from the start unless x divides that.
    ///
    /// ```
    /// # use lincomp_sequences::{Lfsr, ff::Gf, polys::Poly};
    /// let polynomial = Poly::new(&Gf::new(3)?, [2, 1, 0, 0, 1])?;
    /// assert_eq!(Lfsr::new(&polynomial, &[1, 1, 1, 1])?.period()?, 80u8.into());
    /// # Ok::<(), lincomp_sequences::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If a group order q^d − 1 is too hard to factor; see [`Poly::order`].
    pub fn period(&self) -> Result<BigUint> {
        self.period_with(&[])
    }

    /// [`Lfsr::period`], with `primes` to try before any search for those of q^d − 1; see
    /// [`Poly::order_with`].
    ///
    /// ```
    /// # use lincomp_sequences::{Lfsr, ff::Gf, polys::Poly};
    /// let register = Lfsr::new(&Poly::parse(&Gf::binary(), "x^11 + x^2 + 1")?, &[1; 11])?;
    /// assert_eq!(register.period_with(&[23u8.into()])?, 2047u16.into());
    /// # Ok::<(), lincomp_sequences::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// Those of [`Lfsr::period`], and an error if a supplied number is not a prime.
    pub fn period_with(&self, primes: &[BigUint]) -> Result<BigUint> {
        Ok(self.minimal_polynomial().order_with(primes)?)
    }

    /// The contents of the register: the next L terms.
    #[must_use]
    pub fn state(&self) -> Vector<F> {
        self.run(self.modulus.degree()).0
    }

    /// Takes the next `count` terms, packed. It costs a few products of degree L for each L terms.
    ///
    /// # Errors
    ///
    /// If they are too many for the memory. The register is then unchanged.
    pub fn generate(&mut self, count: usize) -> Result<Vector<F>> {
        let mut terms = Vector::try_zeros(self.field(), count)?;
        let step = cutoffs::LFSR_RUN.max(self.modulus.degree());
        let longest_product = 2 * step.min(count);
        Memory::of_convolution(self.field(), longest_product)
            .check_available(self.field(), count)?;
        for at in (0..count).step_by(step) {
            let (run, numerator) = self.run(step.min(count - at));
            terms.copy_from(at, &run);
            self.numerator = numerator;
        }
        Ok(terms)
    }

    /// Skips `count` terms, at the cost of about 2 log₂ `count` modular products.
    ///
    /// ```
    /// # use lincomp_sequences::{Lfsr, ff::Gf, polys::Poly};
    /// let mut fibonacci = Lfsr::new(&Poly::parse(&Gf::new(101)?, "x^2 - x - 1")?, &[0, 1])?;
    /// fibonacci.jump(9);
    /// assert_eq!(fibonacci.state().to_vec(), [34, 55]);
    /// # Ok::<(), lincomp_sequences::Error>(())
    /// ```
    pub fn jump(&mut self, count: u64) {
        self.jump_big(&count.into());
    }

    /// Skips a number of terms of any size; see [`Lfsr::jump`].
    pub fn jump_big(&mut self, count: &BigUint) {
        let power = self.modulus.pow_big(&Poly::x(self.field()), count);
        let numerator = power.and_then(|power| self.modulus.mul(&power, &self.numerator));
        self.numerator = numerator.expect("there is one field");
    }

    /// Term `index` from here, counting from 0, at the cost of a [`Lfsr::jump`].
    #[must_use]
    pub fn term(&self, index: u64) -> F::Elem {
        self.term_big(&index.into())
    }

    /// The term at an index of any size; see [`Lfsr::term`].
    #[must_use]
    pub fn term_big(&self, index: &BigUint) -> F::Elem {
        let mut later = self.clone();
        later.jump_big(index);
        later.run(1).0.entry(0)
    }

    /// The next `count` terms, and the numerator after them.
    fn run(&self, count: usize) -> (Vector<F>, Poly<F>) {
        let mut raised = Vector::zeros(self.field(), count);
        raised.append(self.numerator.coefficients());
        let (quotient, numerator) = self.modulus.div_rem(&raised).expect("there is one field");
        (quotient.coefficients().reflected(count), numerator)
    }
}

impl<F: Field> Iterator for Lfsr<F> {
    type Item = F::Elem;

    fn next(&mut self) -> Option<F::Elem> {
        let (term, numerator) = self.run(1);
        self.numerator = numerator;
        term.get(0)
    }

    fn nth(&mut self, n: usize) -> Option<F::Elem> {
        if n < cutoffs::LFSR_JUMP {
            self.numerator = self.run(n).1;
        } else {
            self.jump(n as u64);
        }
        self.next()
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        (usize::MAX, None)
    }
}

impl<F: Field> FusedIterator for Lfsr<F> {}

/// Two registers are equal when their polynomials and their states are.
impl<F: Field> PartialEq for Lfsr<F> {
    fn eq(&self, other: &Self) -> bool {
        self.polynomial() == other.polynomial() && self.numerator == other.numerator
    }
}

impl<F: Field> Eq for Lfsr<F> {}

impl<F: Field> fmt::Debug for Lfsr<F> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut fields = f.debug_struct("Lfsr");
        fields.field("polynomial", self.polynomial()).field("state", &self.state()).finish()
    }
}
