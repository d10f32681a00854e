//! Products modulo an odd word without division, from Montgomery, "Modular multiplication without
//! trial division", Math. Comp. 44 (1985). A residue a is kept as a · 2^64 modulo n.

/// An odd modulus n ≥ 3, prime or not.
#[derive(Clone, Copy)]
pub(super) struct Montgomery {
    n: u64,
    /// 1/n modulo 2^64.
    inverse: u64,
}

impl Montgomery {
    pub(super) fn new(n: u64) -> Self {
        Self { n, inverse: inverse_in_word(n) }
    }

    /// The form in which `a` is kept.
    pub(super) fn residue(self, a: u64) -> u64 {
        ((u128::from(a) << 64) % u128::from(self.n)) as u64
    }

    #[inline]
    pub(super) fn sub(self, a: u64, b: u64) -> u64 {
        let (difference, is_negative) = a.overflowing_sub(b);
        std::hint::select_unpredictable(is_negative, difference.wrapping_add(self.n), difference)
    }

    /// a · b / 2^64 modulo n.
    #[inline]
    pub(super) fn mul(self, a: u64, b: u64) -> u64 {
        debug_assert!(a < self.n && b < self.n);
        let product = u128::from(a) * u128::from(b);
        // This multiple of n has the same low word as the product, and both high words are below n.
        let multiple = u128::from((product as u64).wrapping_mul(self.inverse)) * u128::from(self.n);
        self.sub((product >> 64) as u64, (multiple >> 64) as u64)
    }
}

/// 1/n modulo 2^64, if n is odd. Such an n is its own inverse modulo 8, and each of Newton's steps
/// doubles the bits that are right.
pub(crate) fn inverse_in_word(n: u64) -> u64 {
    (0..5).fold(n, |x, _| x.wrapping_mul(2u64.wrapping_sub(n.wrapping_mul(x))))
}
