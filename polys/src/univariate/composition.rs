//! Composition f(g), whole and modulo a polynomial.

use lincomp_ff::{Field, Slice, Vector};

use super::Modulus;
use crate::{Poly, Result};

impl<F: Field> Poly<F> {
    /// The polynomial f(`inner`), where f is this one. By halving f, it costs O(log deg f) products
    /// of the size of the result.
    ///
    /// ```
    /// # use lincomp_polys::{Poly, ff::Gf};
    /// let field = Gf::new(7)?;
    /// let (f, g) = (Poly::parse(&field, "x^2 + 1")?, Poly::parse(&field, "x + 3")?);
    /// assert_eq!(f.compose(&g)?.to_string(), "x^2 + 6*x + 3");
    /// # Ok::<(), lincomp_polys::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If the fields differ, or the degree of the result is too high for the memory.
    pub fn compose(&self, inner: &Self) -> Result<Self> {
        self.field().check_same(inner.field())?;
        let Some(degree @ 1..) = self.degree() else { return Ok(self.clone()) };
        inner.check_room_for_power(degree as u64)?;
        let mut squares = vec![inner.clone()];
        for i in 0..degree.ilog2() as usize {
            squares.push(&squares[i] * &squares[i]);
        }
        Ok(by_halves(self.coefficients(), &squares))
    }

    /// The remainder of f(`inner`) modulo `modulus`, where f is this polynomial. For degree n,
    /// Brent and Kung's method takes about 2√n products and remainders, and n² operations in vector
    /// kernels.
    ///
    /// ```
    /// # use lincomp_polys::{Poly, ff::Gf};
    /// let parse = |text| Poly::parse(&Gf::new(5)?, text);
    /// assert_eq!(parse("x^3")?.compose_mod(&parse("x + 1")?, &parse("x^2")?)?, parse("3x + 1")?);
    /// # Ok::<(), lincomp_polys::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If the modulus is zero or the fields differ.
    pub fn compose_mod(&self, inner: &Self, modulus: &Self) -> Result<Self> {
        self.field().check_same(inner.field())?;
        Modulus::new(modulus.clone())?.compose(self, inner)
    }
}

/// f(g), from g, g², g⁴, … up to the degree of f.
fn by_halves<F: Field>(f: Slice<'_, F>, squares: &[Poly<F>]) -> Poly<F> {
    let f = f.trimmed();
    let Some(level) = f.len().saturating_sub(1).checked_ilog2() else { return f.into() };
    let (low, high) = (f.slice(..1 << level), f.slice(1 << level..));
    by_halves(low, squares) + by_halves(high, squares) * &squares[level as usize]
}

/// The powers of g modulo a polynomial that Brent and Kung's method needs, kept for many f(g).
pub(super) struct Substitution<F: Field> {
    /// 1, g, …, g^(m−1).
    powers: Vec<Poly<F>>,
    /// g^m.
    stride: Poly<F>,
}

impl<F: Field> Substitution<F> {
    /// For polynomials f of about `len` coefficients.
    pub(super) fn new(ring: &Modulus<F>, g: &Poly<F>, len: usize) -> Self {
        let (g, mut stride) = (ring.reduce(g), ring.reduce(&Poly::one(ring.field())));
        let step = |_| {
            let next = ring.product(&stride, &g);
            std::mem::replace(&mut stride, next)
        };
        Self { powers: (0..=len.isqrt()).map(step).collect(), stride }
    }

    /// Each block of m coefficients combines the powers, and Horner's rule in g^m joins the blocks.
    pub(super) fn apply(&self, ring: &Modulus<F>, f: &Poly<F>) -> Poly<F> {
        let blocks: Vec<_> =
            f.coefficients().chunks(self.powers.len()).map(Slice::to_vector).collect();
        let powers: Vec<_> = self.powers.iter().map(Poly::coefficients).collect();
        let blocks = Vector::combinations(&blocks, &powers, ring.degree()).into_iter().rev();
        blocks.fold(Poly::zero(ring.field()), |sum, block| {
            ring.product(&sum, &self.stride) + Poly::from(block)
        })
    }
}
