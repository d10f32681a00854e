//! Residues of several words modulo an odd p, with no division and no allocation for each.
//!
//! The reduction is that of Montgomery, "Modular multiplication without trial division" (1985).

use crate::integer::inverse_in_word;

/// The words of p, lowest first. Every residue has as many.
#[derive(Clone, Copy)]
pub(super) struct Words<'a>(pub(super) &'a [u64]);

/// Evaluates `$body` with `$p` as the [`Words`] of a modulus. For a short one the compiler knows
/// their number, and unrolls the loops.
macro_rules! with_words {
    ($words:expr, |$p:ident| $body:expr) => {
        with_words!($words, |$p| $body, 2 4 6)
    };
    ($words:expr, |$p:ident| $body:expr, $($len:literal)*) => {
        match $words.len() {
            $($len => {
                let $p = Words(&$words[..$len]);
                $body
            })*
            _ => {
                let $p = Words(&$words[..]);
                $body
            }
        }
    };
}
pub(super) use with_words;

impl Words<'_> {
    #[inline(always)]
    pub(super) fn len(self) -> usize {
        self.0.len()
    }

    /// −1/p modulo 2^64.
    #[inline(always)]
    pub(super) fn negated_inverse(self) -> u64 {
        inverse_in_word(self.0[0]).wrapping_neg()
    }

    /// a += b modulo p.
    #[inline(always)]
    pub(super) fn add(self, a: &mut [u64], b: &[u64]) {
        let a = &mut a[..self.len()];
        let carry = add_masked(a, b, u64::MAX);
        self.reduce_once(a, carry);
    }

    /// a −= b modulo p.
    #[inline(always)]
    pub(super) fn sub(self, a: &mut [u64], b: &[u64]) {
        let a = &mut a[..self.len()];
        let borrow = subtract(a, b);
        add_masked(a, self.0, u64::from(borrow).wrapping_neg());
    }

    /// Reduces a, with a `carry` above it, from below 2p.
    #[inline(always)]
    fn reduce_once(self, a: &mut [u64], carry: bool) {
        let was_reduced = subtract(a, self.0) && !carry;
        add_masked(a, self.0, u64::from(was_reduced).wrapping_neg());
    }

    /// Sets `product` to a·b / 2^(64 · len) modulo p. `inverse` is the [`Words::negated_inverse`].
    #[inline(always)]
    pub(super) fn mul(self, product: &mut [u64], a: &[u64], b: &[u64], inverse: u64) {
        let (product, mut top) = (&mut product[..self.len()], 0);
        product.fill(0);
        for &word in &b[..self.len()] {
            let high = u128::from(add_multiple(product, word, a));
            top = self.drop_word(product, top + high, inverse);
        }
        self.reduce_once(product, top != 0);
    }

    /// Reduces (a + `top` · 2^(64 · len)) / 2^64, for a sum below 2^64 · p, into a.
    #[inline(always)]
    pub(super) fn divide_by_word(self, a: &mut [u64], top: u64, inverse: u64) {
        let a = &mut a[..self.len()];
        let top = self.drop_word(a, top.into(), inverse);
        self.reduce_once(a, top != 0);
    }

    /// Adds the multiple of p that clears the low word of a, which has `top` above it, and drops that
    /// word. Returns what is then above a.
    #[inline(always)]
    fn drop_word(self, a: &mut [u64], top: u128, inverse: u64) -> u128 {
        let (p, multiple) = (self.0, u128::from(a[0].wrapping_mul(inverse)));
        let mut carry = (u128::from(a[0]) + multiple * u128::from(p[0])) >> 64;
        for i in 1..p.len() {
            carry += u128::from(a[i]) + multiple * u128::from(p[i]);
            (a[i - 1], carry) = (carry as u64, carry >> 64);
        }
        a[p.len() - 1] = (top + carry) as u64;
        (top + carry) >> 64
    }
}

/// a += `factor` · b. Returns the word above a.
#[inline(always)]
pub(super) fn add_multiple(a: &mut [u64], factor: u64, b: &[u64]) -> u64 {
    let b = &b[..a.len()];
    a.iter_mut().zip(b).fold(0, |carry, (a, &b)| {
        let sum = u128::from(factor) * u128::from(b) + u128::from(*a) + u128::from(carry);
        *a = sum as u64;
        (sum >> 64) as u64
    })
}

/// a += b & `mask`. Returns the carry.
#[inline(always)]
fn add_masked(a: &mut [u64], b: &[u64], mask: u64) -> bool {
    let b = &b[..a.len()];
    a.iter_mut().zip(b).fold(false, |carry, (a, &b)| {
        let (sum, first) = a.overflowing_add(b & mask);
        let (sum, second) = sum.overflowing_add(carry.into());
        *a = sum;
        first | second
    })
}

/// a −= b. Returns the borrow.
#[inline(always)]
fn subtract(a: &mut [u64], b: &[u64]) -> bool {
    let b = &b[..a.len()];
    a.iter_mut().zip(b).fold(false, |borrow, (a, &b)| {
        let (difference, first) = a.overflowing_sub(b);
        let (difference, second) = difference.overflowing_sub(borrow.into());
        *a = difference;
        first | second
    })
}
