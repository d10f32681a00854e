//! Arithmetic modulo a prime below 2^64, without division.
//!
//! Two words are reduced by Algorithm 4 of Möller and Granlund, "Improved division by invariant
//! integers" (2011).

use super::residues::{Lane, Multiplier, WideSum};

/// A prime p with its precomputed reciprocals.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Prime {
    p: u64,
    /// ⌊(2^64 − 1)/p⌋, for Barrett's reduction of one word.
    barrett: u64,
    /// ⌊(2^128 − 1)/d⌋ − 2^64 for d = p shifted to fill a word, for Möller and Granlund's
    /// reduction of two words.
    reciprocal: u64,
    /// 1/p modulo 2^64 if p is odd, for Montgomery's multiplication.
    inverse: u64,
}

impl Prime {
    pub(crate) fn new(p: u64) -> Self {
        Self {
            p,
            barrett: u64::MAX / p,
            reciprocal: (u128::MAX / u128::from(p << p.leading_zeros())) as u64,
            inverse: crate::integer::inverse_in_word(p),
        }
    }

    #[inline]
    pub(crate) fn p(&self) -> u64 {
        self.p
    }

    /// The quotient and the remainder of `a` by p. The estimate is at most one too small.
    #[inline]
    pub(crate) fn div_rem(&self, a: u64) -> (u64, u64) {
        let quotient = a.mul_high(self.barrett);
        let rest = a - quotient * self.p;
        if rest >= self.p { (quotient + 1, rest - self.p) } else { (quotient, rest) }
    }

    #[inline]
    pub(crate) fn reduce(&self, a: u64) -> u64 {
        self.div_rem(a).1
    }

    /// a modulo p, for a < p · 2^64.
    #[inline]
    pub(crate) fn reduce_product(&self, a: u128) -> u64 {
        debug_assert!(a >> 64 < self.p.into());
        let shift = self.p.leading_zeros();
        let (a, d) = (a << shift, self.p << shift);
        let estimate = ((a >> 64) * u128::from(self.reciprocal)).wrapping_add(a);
        let quotient = ((estimate >> 64) as u64).wrapping_add(1);
        let rest = (a as u64).wrapping_sub(quotient.wrapping_mul(d));
        let rest =
            std::hint::select_unpredictable(rest > estimate as u64, rest.wrapping_add(d), rest);
        (if rest >= d { rest - d } else { rest }) >> shift
    }

    /// a / 2^64 modulo an odd p, for a < p · 2^64, by Montgomery's reduction.
    #[inline]
    pub(crate) fn divide_by_word(&self, a: u128) -> u64 {
        debug_assert!(a >> 64 < self.p.into());
        self.sub((a >> 64) as u64, (a as u64).wrapping_mul(self.inverse).mul_high(self.p))
    }

    #[inline]
    pub(crate) fn reduce_wide(&self, WideSum { low, high }: WideSum) -> u64 {
        if let (Ok(word), 0) = (u64::try_from(low), high) {
            return self.reduce(word);
        }
        let join =
            |high: u64, low: u64| self.reduce_product(u128::from(high) << 64 | u128::from(low));
        let middle = (low >> 64) as u64;
        join(
            if high == 0 { self.reduce(middle) } else { join(self.reduce(high), middle) },
            low as u64,
        )
    }

    #[inline]
    pub(crate) fn add(&self, a: u64, b: u64) -> u64 {
        a.add_mod(b, self.p)
    }

    #[inline]
    pub(crate) fn sub(&self, a: u64, b: u64) -> u64 {
        a.sub_mod(b, self.p)
    }

    #[inline]
    pub(crate) fn mul(&self, a: u64, b: u64) -> u64 {
        if self.p >> 32 == 0 {
            self.reduce(a * b)
        } else {
            self.reduce_product(u128::from(a) * u128::from(b))
        }
    }

    pub(crate) fn pow(&self, a: u64, exponent: u64) -> u64 {
        (0..u64::BITS).rev().fold(1, |power, i| {
            self.mul(self.mul(power, power), if exponent >> i & 1 == 1 { a } else { 1 })
        })
    }

    /// The binary form of Euclid's algorithm, which leaves its divisions by 2 to the end. See Kaliski,
    /// "The Montgomery inverse and its applications" (1995).
    #[inline]
    pub(crate) fn inv(&self, a: u64) -> Option<u64> {
        if a <= 1 || a == self.p - 1 {
            return (a != 0).then_some(a);
        }
        // Each pair is an odd u, and the size of the c with a·c = u·2^k. The signs of the two differ, and
        // the sum of each u times the other's c is p.
        let mut k = a.trailing_zeros();
        let (mut first, mut second, mut is_negative) = ((self.p, 0), (a >> k, 1), false);
        while first.0 != second.0 {
            let (zeros, is_swapped) = ((first.0 ^ second.0).trailing_zeros(), first.0 < second.0);
            let less = std::hint::select_unpredictable(is_swapped, first, second);
            first = (first.0.abs_diff(second.0) >> zeros, first.1 + second.1);
            (second, is_negative, k) =
                ((less.0, less.1 << zeros), is_negative ^ is_swapped, k + zeros);
        }
        debug_assert!(k <= 128, "u·v falls by 2^k");
        let halved = |c: u64, times: u32| self.divide_by_word(u128::from(c) << (64 - times));
        Some(halved(halved(if is_negative { first.1 } else { second.1 }, k / 2), k - k / 2))
    }

    /// Multiplication by `c` < p in lanes of type `T`, which must hold the odd prime p.
    #[inline]
    pub(crate) fn multiplier<T: Lane>(&self, c: u64) -> Multiplier<T> {
        let scaled = if T::BITS < 64 {
            self.reduce(c.wrapping_shl(T::BITS))
        } else {
            self.reduce_product(u128::from(c) << 64)
        };
        let [p, scaled, quotient] =
            [self.p, scaled, scaled.wrapping_mul(self.inverse)].map(T::truncate);
        Multiplier { p, scaled, quotient }
    }
}
