//! The maps a ↦ a^(q^k) modulo a polynomial over GF(q).
//!
//! They fix the coefficients, so a^(q^k) is also the composition of a with x^(q^k). That is cheaper
//! than the power unless q^k is small, and it doubles k in one step, as in von zur Gathen and Shoup,
//! "Computing Frobenius maps and factoring polynomials", Comput. Complexity 2 (1992), section 5.

use std::cell::{Cell, OnceCell};

use lincomp_ff::{BigUint, Field, Vector};

use super::Modulus;
use super::composition::Substitution;
use crate::{Poly, cutoffs};

/// One such map, on the polynomials modulo `ring`.
pub(super) struct Frobenius<'a, F: Field> {
    ring: &'a Modulus<F>,
    k: usize,
    /// What a power by q^k takes.
    products_for_power: u64,
    exponent: OnceCell<BigUint>,
    /// x^(q^k).
    image: Poly<F>,
    substitution: OnceCell<Substitution<F>>,
    /// The products that powers would have taken so far.
    spent: Cell<u64>,
}

impl<'a, F: Field> Frobenius<'a, F> {
    /// The map for k = 1.
    pub(super) fn new(ring: &'a Modulus<F>) -> Self {
        Self::from_image(ring, 1, &ring.power(&Poly::x(ring.field()), &ring.field().size()))
    }

    /// The map for any k, from x^(q^k) modulo a multiple of the ring's polynomial.
    pub(super) fn from_image(ring: &'a Modulus<F>, k: usize, image: &Poly<F>) -> Self {
        let q = ring.field().size();
        Self {
            ring,
            k,
            // One for each further bit and each further 1 of q, k times over.
            products_for_power: k as u64 * (q.bits() + q.count_ones() - 2),
            exponent: OnceCell::new(),
            image: ring.reduce(image),
            substitution: OnceCell::new(),
            spent: Cell::new(0),
        }
    }

    pub(super) fn image(&self) -> &Poly<F> {
        &self.image
    }

    /// The image of a reduced polynomial.
    pub(super) fn apply(&self, a: &Poly<F>) -> Poly<F> {
        let Self { ring, products_for_power, .. } = *self;
        debug_assert!(a.len() <= ring.degree());
        self.spent.set(self.spent.get().saturating_add(products_for_power));
        // A substitution takes about √n products to make, and half as many for each use. It is made
        // once the powers would have paid for it.
        let root = ring.degree().isqrt() as u64;
        let least = cutoffs::least_substitution(Vector::bits_per_entry(ring.field()));
        if a.len() <= 1 {
            a.clone()
        } else if products_for_power <= (root / 2).max(least) || self.spent.get() <= 2 * root {
            ring.power(a, self.exponent.get_or_init(|| ring.field().size().pow(self.k as u32)))
        } else {
            let substitution = || Substitution::new(ring, &self.image, ring.degree());
            self.substitution.get_or_init(substitution).apply(ring, a)
        }
    }

    /// The image of x when the map is applied n ≥ 1 times.
    pub(super) fn iterated_image(&self, n: usize) -> Poly<F> {
        self.orbit(&Poly::zero(self.ring.field()), n).0
    }

    /// The sum of `a` and its next n − 1 images.
    pub(super) fn trace(&self, a: &Poly<F>, n: usize) -> Poly<F> {
        self.orbit(a, n).1
    }

    /// With σ the map: σⁿ(x), and sₙ = a + σ(a) + … + σⁿ⁻¹(a). They come from their values for h = ⌊n/2⌋,
    /// by s₂ₕ = sₕ + σʰ(sₕ) and s₂ₕ₊₁ = a + σ(s₂ₕ).
    fn orbit(&self, a: &Poly<F>, n: usize) -> (Poly<F>, Poly<F>) {
        if n == 1 {
            return (self.image.clone(), a.clone());
        }
        let (image, sum) = self.orbit(a, n / 2);
        let half = Self::from_image(self.ring, self.k * (n / 2), &image);
        let (image, sum) = (half.apply(&image), half.apply(&sum) + sum);
        if n % 2 == 1 { (self.apply(&image), self.apply(&sum) + a) } else { (image, sum) }
    }
}
