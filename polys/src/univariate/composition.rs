//! Composition f(g), whole and modulo a polynomial.

use lincomp_ff::{Field, Slice, Vector, convolve_tables};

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
    /// 1, g^m, g^2m, …, up to the stride from one group of blocks to the next.
    strides: Vec<Poly<F>>,
}

impl<F: Field> Substitution<F> {
    /// The most blocks that are joined by one sum of products, and so by one remainder.
    const GROUP: usize = 12;

    /// For polynomials f of about `len` coefficients.
    pub(super) fn new(ring: &Modulus<F>, g: &Poly<F>, len: usize) -> Self {
        let powers_up_to = |base: Poly<F>, last: usize| {
            let mut powers = vec![ring.reduce(&Poly::one(ring.field())), base];
            (1..last).for_each(|i| powers.push(ring.product(&powers[i], &powers[1])));
            powers
        };
        let m = len.isqrt() + 1;
        let mut powers = powers_up_to(ring.reduce(g), m);
        Self { strides: powers_up_to(powers.remove(m), Self::GROUP.min(m / 3)), powers }
    }

    /// Each block of m coefficients combines the powers, and Horner's rule joins the groups of blocks.
    pub(super) fn apply(&self, ring: &Modulus<F>, f: &Poly<F>) -> Poly<F> {
        let blocks: Vec<_> =
            f.coefficients().chunks(self.powers.len()).map(Slice::to_vector).collect();
        let powers: Vec<_> = self.powers.iter().map(Poly::coefficients).collect();
        let blocks = Vector::combinations(&blocks, &powers, ring.degree());
        let groups = blocks.chunks(self.strides.len() - 1).rev();
        groups.fold(Poly::zero(ring.field()), |higher, group| {
            let row: Vec<_> =
                group[1..].iter().map(Vector::as_slice).chain([higher.coefficients()]).collect();
            let strides = self.strides[1..=row.len()].iter();
            let column: Vec<_> = strides.map(|stride| vec![stride.coefficients()]).collect();
            let mut sum =
                convolve_tables(&[row], &column, 0..2 * ring.degree()).remove(0).remove(0);
            sum.add_at(0, &group[0]);
            ring.remainder(sum)
        })
    }
}
