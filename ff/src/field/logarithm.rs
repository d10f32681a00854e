//! Discrete logarithms, by Pohlig and Hellman's reduction to Shanks's baby steps and giant steps.
//!
//! The group is cyclic, so a is a power of a base of order n exactly if aⁿ = 1. The logarithm is
//! then found as a number in mixed radix, with one digit for each prime factor ℓ of n. Each digit
//! is a logarithm in the subgroup of order ℓ. See Pohlig and Hellman, "An improved algorithm for
//! computing logarithms over GF(p) and its cryptographic significance", IEEE Trans. Inf. Theory 24
//! (1978).

use std::hash::BuildHasher;

use hashbrown::{DefaultHashBuilder, HashTable};
use num_bigint::BigUint;
use num_integer::Integer;

use super::Field;
use crate::{Error, Result};

/// Subgroups of prime order below 2 to this power are searched. The table then has under 70 MB.
const LIMIT_BITS: u64 = 44;

pub(super) fn log<F: Field>(field: &F, a: &F::Elem, base: &F::Elem) -> Result<Option<BigUint>> {
    if *a == field.one() {
        return Ok(Some(BigUint::ZERO));
    }
    if field.is_zero(a) || field.is_zero(base) {
        return Ok(None);
    }
    let order = field.order(base)?;
    if field.pow_big(a, &order) != field.one() {
        return Ok(None);
    }
    // Throughout, a = base^log · rest, rest is a power of base^place, and step_back is the inverse
    // of base^place.
    let (mut log, mut place, mut rest) = (BigUint::ZERO, BigUint::ONE, a.clone());
    let mut step_back = field.inv(base).expect("the base is not zero");
    for (prime, _) in F::group_order_factors(field)? {
        let mut subgroup = Subgroup::new(field, field.pow_big(base, &(&order / &prime)), &prime);
        while (&order / &place).is_multiple_of(&prime) {
            let digit = subgroup.log(field.pow_big(&rest, &(&order / &place / &prime)))?;
            log += &place * digit;
            rest = field.mul(rest, field.pow(&step_back, digit));
            step_back = field.pow_big(step_back, &prime);
            place *= &prime;
        }
    }
    debug_assert!(rest == field.one() && place == order);
    Ok(Some(log))
}

/// A subgroup of prime order, with a table of baby steps that is filled when first needed.
struct Subgroup<'a, F: Field> {
    field: &'a F,
    generator: F::Elem,
    order: &'a BigUint,
    hasher: DefaultHashBuilder,
    /// The hashes of the first powers of the generator, with their exponents. Hashes keep the
    /// table small over a large field, and each match is confirmed.
    baby_steps: HashTable<(u64, u64)>,
}

impl<'a, F: Field> Subgroup<'a, F> {
    fn new(field: &'a F, generator: F::Elem, order: &'a BigUint) -> Self {
        Self { field, generator, order, hasher: Default::default(), baby_steps: HashTable::new() }
    }

    /// The logarithm of `a`, which lies in the subgroup.
    fn log(&mut self, mut a: F::Elem) -> Result<u64> {
        let field = self.field;
        if a == field.one() {
            return Ok(0);
        }
        if self.baby_steps.is_empty() {
            self.take_baby_steps()?;
        }
        let stride = self.baby_steps.len() as u64;
        let giant_step = field.inv(field.pow(&self.generator, stride)).expect("a power of a unit");
        let mut passed = 0;
        loop {
            let hash = self.hasher.hash_one(&a);
            let is_a = |&(h, i): &(u64, u64)| h == hash && field.pow(&self.generator, i) == a;
            if let Some((_, i)) = self.baby_steps.find(hash, is_a) {
                return Ok(passed + i);
            }
            (a, passed) = (field.mul(a, &giant_step), passed + stride);
        }
    }

    /// Takes m = √(ℓ/2) baby steps. A search then takes ℓ/2m giant steps on average, and this m makes
    /// the sum of the two least.
    fn take_baby_steps(&mut self) -> Result<()> {
        let Some(order) = u64::try_from(self.order).ok().filter(|n| n >> LIMIT_BITS == 0) else {
            let (field, prime) = (self.field.to_string(), self.order.clone());
            return Err(Error::LogarithmOutOfReach { field, prime, limit_bits: LIMIT_BITS });
        };
        let count = (order / 2).isqrt();
        self.baby_steps.reserve(count as usize, |entry| entry.0);
        let mut power = self.field.one();
        for i in 0..count {
            let hash = self.hasher.hash_one(&power);
            self.baby_steps.insert_unique(hash, (hash, i), |entry| entry.0);
            power = self.field.mul(power, &self.generator);
        }
        Ok(())
    }
}
