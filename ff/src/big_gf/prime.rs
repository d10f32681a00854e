//! GF(p) for a prime of any size, on the arithmetic of `num-bigint`.

use num_bigint::BigUint;

use super::limbs::Limbs;
use super::vectors::Arithmetic;
use crate::convolution::{MatrixProduct, kronecker};
use crate::{BigGf, Gf, Slice, Vector};

pub(super) struct BigPrime {
    p: BigUint,
    width: usize,
}

impl BigPrime {
    pub(super) fn new(p: BigUint) -> Self {
        Self { width: p.bits().next_multiple_of(64) as usize, p }
    }
}

impl Arithmetic for BigPrime {
    fn add(&self, a: &BigUint, b: &BigUint) -> BigUint {
        let sum = a + b;
        if sum < self.p { sum } else { sum - &self.p }
    }

    fn sub(&self, a: &BigUint, b: &BigUint) -> BigUint {
        if a < b { a + &self.p - b } else { a - b }
    }

    fn mul(&self, a: &BigUint, b: &BigUint) -> BigUint {
        a * b % &self.p
    }

    fn inv(&self, a: &BigUint) -> Option<BigUint> {
        a.modinv(&self.p)
    }

    fn pow(&self, a: &BigUint, exponent: &BigUint) -> BigUint {
        a.modpow(exponent, &self.p)
    }

    fn entry_width(&self) -> usize {
        self.width
    }

    fn add_multiple(
        &self,
        target: &mut [u64],
        at: usize,
        factor: &BigUint,
        source: Slice<'_, BigGf>,
    ) {
        let is_minus_one = factor + 1u8 == self.p;
        for (i, entry) in (at..).zip(source) {
            let sum = match self.read_entry(target, i) {
                old if *factor == BigUint::ONE => self.add(&old, &entry),
                old if is_minus_one => self.sub(&old, &entry),
                old => (entry * factor + old) % &self.p,
            };
            self.write_entry(target, i, &sum);
        }
    }

    fn dot_product(&self, a: Slice<'_, BigGf>, b: Slice<'_, BigGf>) -> BigUint {
        a.iter().zip(b).map(|(a, b)| a * b).sum::<BigUint>() % &self.p
    }

    fn fast_product(&self, product: &MatrixProduct<'_, BigGf>) -> Vec<Vector<BigGf>> {
        let field = product.field();
        let (words, slot) = field.substitution(product.terms());
        let spread = |slots: &mut Vector<Gf>, entries: Slice<'_, BigGf>| {
            field.spread(slots, 0, slot, entries);
        };
        let gather = |target: &mut Vector<BigGf>, slots: &Vector<Gf>| {
            *target = field.gather(slots.as_slice(), slot);
        };
        kronecker::product(product, &words, slot, spread, gather)
    }
}
