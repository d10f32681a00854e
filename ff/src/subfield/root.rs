//! A root in a field F of the modulus f of a subfield, by the traces of Berlekamp, "Factoring
//! polynomials over large finite fields", Math. Comp. 24 (1970).
//!
//! Since f has m distinct roots in F, a polynomial modulo f is the same as its m values at them. For
//! β in the subfield, t = Σ (βx)^(pⁱ) over i < m has the values Tr(β · root), which lie in GF(p). If β
//! and a constant c are random, (t + c)^⌊p/2⌋ + 1 vanishes at about half of the roots. A product of
//! about log m such polynomials vanishes at all roots but one, so it is a multiple of f/(x − root),
//! and its two leading coefficients show that root. No gcd is needed.

use num_bigint::BigUint;

use super::linear_map::LinearMap;
use crate::field::{conjugates, powers, square_and_multiply, to_element};
use crate::{Field, Random, Slice, Vector};

/// The modulus of a subfield of degree m ≥ 2, as a polynomial over the field.
pub(super) struct Splitting<F> {
    modulus: Vector<F>,
    /// The quotient of x^2m by the modulus, for Barrett's reduction.
    reciprocal: Vector<F>,
    /// Digit i of entry j is the coefficient of x^j in x^(pⁱ) modulo f.
    frobenius_columns: Vec<BigUint>,
}

impl<F: Field> Splitting<F> {
    /// The remainders of the powers of x are the powers of z in the subfield.
    pub(super) fn new<S: Field>(subfield: &S, modulus: Vector<F>) -> Self {
        let (p, m) = (subfield.characteristic(), subfield.degree());
        let (z, top_place) = (to_element::<S>(p.clone()), p.pow(m as u32 - 1));
        // Going from x^k to x^(k+1) appends the top digit of the remainder to the quotient.
        let top_digits = powers(subfield, &z).skip(m - 1).map(|power| power.into() / &top_place);
        let mut quotient: Vec<_> = top_digits.take(m + 1).map(to_element::<F>).collect();
        let reciprocal =
            Vector::from_fn(modulus.field(), m + 1, |_| quotient.pop().expect("m + 1 digits"));
        let images: Vec<_> = conjugates(subfield, z).take(m).map(Into::into).collect();
        Self { modulus, reciprocal, frobenius_columns: LinearMap::new(&p, &images, m).columns() }
    }

    /// The root that is the least integer.
    pub(super) fn least_root(&self) -> F::Elem {
        let (field, m) = (self.modulus.field(), self.degree());
        let mut random = Random::new(0);
        // It is never zero, and it vanishes at more and more of the roots.
        let mut sieve = self.one();
        loop {
            let finer = self.mul(&sieve, &self.vanishing_on_half(&mut random));
            if !finer.as_slice().is_zero() {
                sieve = finer;
            }
            // f/(x − root) begins with x^(m−1) + (f_(m−1) + root) · x^(m−2).
            let second = field.div(sieve.entry(m - 2), sieve.entry(m - 1));
            let guess = second.map(|second| field.sub(second, self.modulus.entry(m - 1)));
            if let Some(root) = guess.filter(|guess| is_root(self.modulus.as_slice(), guess)) {
                return conjugates(field, root).take(m).min().expect("m is not zero");
            }
        }
    }

    fn vanishing_on_half(&self, random: &mut Random) -> Vector<F> {
        let (field, m) = (self.modulus.field(), self.degree());
        let (p, n) = (field.characteristic(), field.degree());
        // β is the trace to the subfield of a random element, so β^(pⁱ) sums every m-th conjugate.
        let mut betas = vec![field.zero(); m];
        for (i, conjugate) in conjugates(field, random.element(field)).take(n).enumerate() {
            betas[i % m] = field.add(&betas[i % m], conjugate);
        }
        let betas = LinearMap::new(&p, &Vec::from_iter(betas.into_iter().map(Into::into)), n);
        let coefficient = |j: usize| to_element::<F>(betas.apply(&self.frobenius_columns[j]));
        let mut trace = Vector::from_fn(field, m, coefficient);
        trace.add_scaled(0, random.element(&field.prime_subfield()), &self.one());
        square_and_multiply(self.one(), &trace, &(p >> 1), |a, b| self.mul(a, b)) + self.one()
    }

    /// The product modulo f of two polynomials of m coefficients.
    fn mul(&self, a: &Vector<F>, b: &Vector<F>) -> Vector<F> {
        let (m, product) = (self.degree(), a.as_slice().convolve(b));
        let quotient = product.slice(m..).convolve(&self.reciprocal);
        let mut remainder = &product - quotient.slice(m..).convolve(&self.modulus);
        debug_assert!(remainder.slice(m..).is_zero());
        remainder.resize(m);
        remainder
    }

    fn one(&self) -> Vector<F> {
        Vector::from_fn(self.modulus.field(), self.degree(), |i| u64::from(i == 0).into())
    }

    fn degree(&self) -> usize {
        self.modulus.len() - 1
    }
}

pub(super) fn is_root<F: Field>(polynomial: Slice<'_, F>, a: &F::Elem) -> bool {
    let field = polynomial.field();
    field.is_zero(
        polynomial.iter().rev().fold(field.zero(), |sum, c| field.add(field.mul(sum, a), c)),
    )
}
