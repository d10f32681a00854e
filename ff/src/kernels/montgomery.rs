//! Residues of several words modulo an odd p, with no division and no allocation for each.
//!
//! The reduction is that of Montgomery, "Modular multiplication without trial division" (1985).

use std::hint::black_box;

use crate::integer::inverse_in_word;

/// The words of p, lowest first. Every residue has as many.
#[derive(Clone, Copy)]
pub(crate) struct Words<'a>(pub(crate) &'a [u64]);

/// The most words whose number the compiler is told.
const FEW: usize = 6;

/// Where their number is known, the compiler sees through this and keeps the words in registers.
pub(crate) struct Residue {
    few: [u64; FEW],
    many: Vec<u64>,
    len: usize,
}

impl Residue {
    #[inline(always)]
    pub(crate) fn words(&mut self) -> &mut [u64] {
        if self.len > FEW { &mut self.many } else { &mut self.few[..self.len] }
    }
}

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
pub(crate) use with_words;

impl Words<'_> {
    #[inline(always)]
    pub(crate) fn len(self) -> usize {
        self.0.len()
    }

    /// −1/p modulo 2^64.
    #[inline(always)]
    pub(crate) fn negated_inverse(self) -> u64 {
        inverse_in_word(self.0[0]).wrapping_neg()
    }

    /// A residue of zero, to compute in.
    #[inline(always)]
    pub(crate) fn zero(self) -> Residue {
        let many = if self.len() > FEW { vec![0; self.len()] } else { Vec::new() };
        Residue { few: [0; FEW], many, len: self.len() }
    }

    /// a += b modulo p.
    #[inline(always)]
    pub(crate) fn add(self, a: &mut [u64], b: &[u64]) {
        let a = &mut a[..self.len()];
        let carry = add_masked(a, b, u64::MAX);
        self.reduce_once(a, carry);
    }

    /// a −= b modulo p.
    #[inline(always)]
    pub(crate) fn sub(self, a: &mut [u64], b: &[u64]) {
        let a = &mut a[..self.len()];
        let borrow = subtract(a, b);
        add_masked(a, self.0, mask(borrow));
    }

    /// Reduces a, with a `carry` above it, from below 2p.
    #[inline(always)]
    fn reduce_once(self, a: &mut [u64], carry: bool) {
        let was_reduced = subtract(a, self.0) & !carry;
        add_masked(a, self.0, mask(was_reduced));
    }

    /// Sets `sum` to Σ a·b / R modulo p, for fewer than 2^32 pairs. R is 2^(64 · (len + 1)), and
    /// `inverse` is the [`Words::negated_inverse`].
    #[inline(always)]
    pub(crate) fn sum_of_products<'t>(
        self,
        sum: &mut [u64],
        pairs: impl Iterator<Item = [&'t [u64]; 2]> + Clone,
        inverse: u64,
    ) {
        let (sum, mut top) = (&mut sum[..self.len()], 0);
        sum.fill(0);
        for i in 0..self.len() {
            for [a, b] in pairs.clone() {
                top += u128::from(add_multiple(sum, a[i], b));
            }
            top = self.drop_word(sum, top, inverse);
        }
        // Each pair has left less than p, and so have the multiples of p.
        self.divide_by_word(sum, top as u64, inverse);
    }

    /// Reduces (a + `top` · 2^(64 · len)) / 2^64, for a sum below 2^64 · p, into a.
    #[inline(always)]
    pub(crate) fn divide_by_word(self, a: &mut [u64], top: u64, inverse: u64) {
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

/// All ones or all zeros. It is hidden from the compiler, which would make it a branch that no
/// processor can predict.
#[inline(always)]
fn mask(condition: bool) -> u64 {
    black_box(u64::from(condition).wrapping_neg())
}

/// Sets each word of a to the low word of `op` of it, that of b and the high word of the one before.
/// Returns the last high word. The compiler unrolls this more surely than a chain of iterators.
#[inline(always)]
fn with_carries(a: &mut [u64], b: &[u64], op: impl Fn(u64, u64, u64) -> (u64, u64)) -> u64 {
    let (b, mut carry) = (&b[..a.len()], 0);
    for i in 0..a.len() {
        (a[i], carry) = op(a[i], b[i], carry);
    }
    carry
}

/// a += `factor` · b. Returns the word above a.
#[inline(always)]
pub(crate) fn add_multiple(a: &mut [u64], factor: u64, b: &[u64]) -> u64 {
    with_carries(a, b, |a, b, carry| {
        let sum = u128::from(factor) * u128::from(b) + u128::from(a) + u128::from(carry);
        (sum as u64, (sum >> 64) as u64)
    })
}

/// a += b & `mask`. Returns the carry.
#[inline(always)]
fn add_masked(a: &mut [u64], b: &[u64], mask: u64) -> bool {
    let add = |a: u64, b: u64, carry: u64| {
        let (sum, first) = a.overflowing_add(b & mask);
        let (sum, second) = sum.overflowing_add(carry);
        (sum, u64::from(first | second))
    };
    with_carries(a, b, add) != 0
}

/// a −= b. Returns the borrow.
#[inline(always)]
fn subtract(a: &mut [u64], b: &[u64]) -> bool {
    let sub = |a: u64, b: u64, borrow: u64| {
        let (difference, first) = a.overflowing_sub(b);
        let (difference, second) = difference.overflowing_sub(borrow);
        (difference, u64::from(first | second))
    };
    with_carries(a, b, sub) != 0
}
