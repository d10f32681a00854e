//! Vectors of residues modulo an odd prime p, in lanes of 8, 32 or 64 bits. The prime may fill
//! its lane.
//!
//! Multiples are reduced as in Montgomery, "Modular multiplication without trial division" (1985), in the
//! form that subtracts, so that nothing exceeds a lane. Sums of products are reduced once, at their end.

use bytemuck::Pod;

use super::{Backend, Simd, dispatch, zip_in_place};

/// An unsigned integer type that holds residues.
pub trait Lane: Pod + Default + Ord + Into<u64> {
    const BITS: u32;

    fn truncate(value: u64) -> Self;
    fn add_wrapping(self, other: Self) -> Self;
    fn sub_wrapping(self, other: Self) -> Self;
    fn mul_low(self, other: Self) -> Self;
    fn mul_high(self, other: Self) -> Self;
    /// [`zip_in_place`] in steps of a cache line.
    fn zip(target: &mut [Self], source: &[Self], op: impl Fn(Self, Self) -> Self);

    /// a − b modulo p, for a < p and b ≤ p.
    #[inline(always)]
    fn sub_mod(self, other: Self, p: Self) -> Self {
        let difference = self.sub_wrapping(other);
        if self < other { difference.add_wrapping(p) } else { difference }
    }

    #[inline(always)]
    fn add_mod(self, other: Self, p: Self) -> Self {
        self.sub_mod(p.sub_wrapping(other), p)
    }
}

macro_rules! lane {
    ($lane:ty, $wide:ty) => {
        impl Lane for $lane {
            const BITS: u32 = <$lane>::BITS;

            #[inline(always)]
            fn truncate(value: u64) -> Self {
                value as Self
            }

            #[inline(always)]
            fn add_wrapping(self, other: Self) -> Self {
                self.wrapping_add(other)
            }

            #[inline(always)]
            fn sub_wrapping(self, other: Self) -> Self {
                self.wrapping_sub(other)
            }

            #[inline(always)]
            fn mul_low(self, other: Self) -> Self {
                self.wrapping_mul(other)
            }

            #[inline(always)]
            fn mul_high(self, other: Self) -> Self {
                ((<$wide>::from(self) * <$wide>::from(other)) >> Self::BITS) as Self
            }

            #[inline(always)]
            fn zip(target: &mut [Self], source: &[Self], op: impl Fn(Self, Self) -> Self) {
                zip_in_place::<_, { 64 / size_of::<$lane>() }>(target, source, op);
            }
        }
    };
}
lane!(u8, u16);
lane!(u16, u32);
lane!(u32, u64);
lane!(u64, u128);

/// Multiplication by a constant c modulo p, in Montgomery's form with R = 2^BITS.
#[derive(Clone, Copy)]
pub struct Multiplier<T> {
    pub p: T,
    /// c·R modulo p.
    pub scaled: T,
    /// `scaled` / p modulo R.
    pub quotient: T,
}

impl<T: Lane> Multiplier<T> {
    /// c·a modulo p, for any lane a. The products a·scaled and (a·quotient mod R)·p agree in their
    /// low halves, and both high halves are below p.
    #[inline(always)]
    pub fn apply(self, a: T) -> T {
        a.mul_high(self.scaled).sub_mod(a.mul_low(self.quotient).mul_high(self.p), self.p)
    }
}

pub fn add<T: Lane>(backend: Backend, target: &mut [T], source: &[T], p: T) {
    dispatch!(backend, |_| T::zip(target, source, |a, b| a.add_mod(b, p)));
}

pub fn sub<T: Lane>(backend: Backend, target: &mut [T], source: &[T], p: T) {
    dispatch!(backend, |_| T::zip(target, source, |a, b| a.sub_mod(b, p)));
}

pub fn add_multiple<T: Lane>(backend: Backend, target: &mut [T], source: &[T], by: Multiplier<T>) {
    dispatch!(backend, |_| T::zip(target, source, |a, b| a.add_mod(by.apply(b), by.p)));
}

/// The primes of [`add_half_word_multiple`] are below this, so that 2p fits a lane.
pub const HALF_WORD_MULTIPLE_BOUND: u64 = 1 << 31;

/// [`add_multiple`] by Shoup's multiplication, which needs one high half for each product and not two.
pub fn add_half_word_multiple(
    backend: Backend,
    target: &mut [u32],
    source: &[u32],
    factor: u32,
    by: Multiplier<u32>,
) {
    #[inline(always)]
    fn sum<S: Simd>(
        simd: S,
        target: &[u32],
        source: &[u32],
        [factor, ratio, p]: [S::Ints; 3],
    ) -> S::Ints {
        let b = simd.load(source);
        let product = simd.sub(simd.mul_low(b, factor), simd.mul_low(simd.mul_high(b, ratio), p));
        let sum = simd.add(simd.load(target), simd.min(product, simd.sub(product, p)));
        simd.min(sum, simd.sub(sum, p))
    }
    #[inline(always)]
    fn kernel<S: Simd>(
        simd: S,
        target: &mut [u32],
        source: &[u32],
        factor: u32,
        by: Multiplier<u32>,
    ) {
        let Some(end) = target.len().checked_sub(S::LANES) else {
            return target
                .iter_mut()
                .zip(source)
                .for_each(|(a, &b)| *a = a.add_mod(by.apply(b), by.p));
        };
        // ⌊factor · 2^32 / p⌋ times p is −scaled modulo 2^32.
        let constants =
            [simd.splat(factor), simd.splat(by.quotient.wrapping_neg()), simd.splat(by.p)];
        // The last register overlaps the one before it, so it is computed first and stored last.
        let last = sum(simd, &target[end..], &source[end..], constants);
        for (to, from) in target.chunks_exact_mut(S::LANES).zip(source.chunks_exact(S::LANES)) {
            let total = sum(simd, to, from, constants);
            simd.store(to, total);
        }
        simd.store(&mut target[end..], last);
    }
    debug_assert!(u64::from(by.p) < HALF_WORD_MULTIPLE_BOUND);
    dispatch!(backend, |simd| kernel(simd, target, source, factor, by));
}

/// Adds the `windows`, each as long as `sums`. As many are added as integers as a lane holds, and only
/// then is the sum reduced. `reduction` multiplies by 1.
pub fn add_windows<T: Lane>(
    backend: Backend,
    sums: &mut [T],
    windows: &[&[T]],
    reduction: Multiplier<T>,
) {
    let room = (u64::MAX >> (64 - T::BITS)) / (reduction.p.into() - 1) - 1;
    let batch = room.min(windows.len() as u64) as usize / 4 * 4;
    let (batched, rest) = windows.split_at(if batch == 0 { 0 } else { windows.len() / 4 * 4 });
    dispatch!(backend, |_| {
        for windows in batched.chunks(batch.max(1)) {
            for &[a, b, c, d] in windows.as_chunks().0 {
                for ((sum, (&a, &b)), (&c, &d)) in
                    sums.iter_mut().zip(a.iter().zip(b)).zip(c.iter().zip(d))
                {
                    *sum = sum.add_wrapping(a.add_wrapping(b)).add_wrapping(c.add_wrapping(d));
                }
            }
            sums.iter_mut().for_each(|sum| *sum = reduction.apply(*sum));
        }
    });
    rest.iter().for_each(|window| add(backend, sums, window, reduction.p));
}

/// The primes of [`add_word_multiple`] are below this, so that 4p fits a word.
pub const WORD_MULTIPLE_BOUND: u64 = 1 << 62;

/// [`add_multiple`] by `factor`, for instructions that multiply registers of words but give no high
/// halves. This is Shoup's multiplication, with a quotient from three products of half words.
pub fn add_word_multiple(
    backend: Backend,
    target: &mut [u64],
    source: &[u64],
    factor: u64,
    by: Multiplier<u64>,
) {
    debug_assert!(by.p < WORD_MULTIPLE_BOUND);
    let halves = |a: u64| (a >> 32, a & 0xFFFF_FFFF);
    // ⌊factor · 2^64 / p⌋ times p is −scaled modulo 2^64.
    let (p, ratio) = (by.p, by.quotient.wrapping_neg());
    dispatch!(backend, |_| u64::zip(target, source, |a, b| {
        let ((high, low), (ratio_high, ratio_low)) = (halves(b), halves(ratio));
        // It is too small by less than 3.25, of which the rounding of the ratio makes a quarter.
        let quotient = high * ratio_high + ((high * ratio_low) >> 32) + ((low * ratio_high) >> 32);
        let product = b.wrapping_mul(factor).wrapping_sub(quotient.wrapping_mul(p));
        let less = |c: u64, multiple: u64| c.min(c.wrapping_sub(multiple));
        less(less(less(product, 2 * p) + a, 2 * p), p)
    }));
}

/// A sum of products of words.
#[derive(Clone, Copy, Default)]
pub struct WideSum {
    pub low: u128,
    pub high: u64,
}

impl WideSum {
    #[inline(always)]
    pub fn add(&mut self, a: u64, b: u64) {
        let (low, carry) = self.low.overflowing_add(u128::from(a) * u128::from(b));
        *self = Self { low, high: self.high + u64::from(carry) };
    }
}

/// Σ a·b over the integers.
#[inline(always)]
pub fn sum_of_products<T: Lane>(pairs: impl Iterator<Item = (T, T)>) -> WideSum {
    if T::BITS == 64 {
        let mut sum = WideSum::default();
        pairs.for_each(|(a, b)| sum.add(a.into(), b.into()));
        return sum;
    }
    // Each half of a product is below 2^32, and callers pass at most `MAX_TERMS` pairs.
    let (low, high) = pairs.fold((0, 0), |(low, high), (a, b)| {
        let product: u64 = a.into() * b.into();
        (low + (product & 0xFFFF_FFFF), high + (product >> 32))
    });
    WideSum { low: u128::from(low) + (u128::from(high) << 32), high: 0 }
}

/// The most pairs that [`sum_of_products`] takes.
pub const MAX_TERMS: usize = u32::MAX as usize;
