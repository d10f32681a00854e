//! The vector operations in plain Rust: their definition, and the backend for any other processor.

use std::array::from_fn;

use bytemuck::cast;

use super::Simd;
use super::floats::Floats;

#[derive(Clone, Copy, Debug)]
pub struct Portable;

impl Portable {
    /// Out of line like the other backends, so that callers stay small.
    #[inline(never)]
    pub fn run<R>(self, kernel: impl FnOnce(Self) -> R) -> R {
        kernel(self)
    }
}

type Ints = [u32; 4];

#[inline(always)]
fn lanewise(a: Ints, b: Ints, op: impl Fn(u32, u32) -> u32) -> Ints {
    from_fn(|i| op(a[i], b[i]))
}

#[inline(always)]
fn wordwise(a: Ints, b: Ints, op: impl Fn(u64, u64) -> u64) -> Ints {
    let [a, b]: [[u64; 2]; 2] = cast([a, b]);
    cast([op(a[0], b[0]), op(a[1], b[1])])
}

impl Floats for Portable {
    type Doubles = [f64; 4];
    const IS_FUSED: bool = cfg!(target_arch = "aarch64");
}

impl Simd for Portable {
    type Ints = Ints;
    const LANES: usize = 4;

    #[inline(always)]
    fn load(self, from: &[u32]) -> Ints {
        self.repeat::<4>(from)
    }

    #[inline(always)]
    fn repeat<const N: usize>(self, from: &[u32]) -> Ints {
        let from = &from[..N];
        from_fn(|i| from[i % N])
    }

    #[inline(always)]
    fn store(self, to: &mut [u32], a: Ints) {
        to[..4].copy_from_slice(&a);
    }

    #[inline(always)]
    fn add(self, a: Ints, b: Ints) -> Ints {
        lanewise(a, b, u32::wrapping_add)
    }

    #[inline(always)]
    fn sub(self, a: Ints, b: Ints) -> Ints {
        lanewise(a, b, u32::wrapping_sub)
    }

    #[inline(always)]
    fn min(self, a: Ints, b: Ints) -> Ints {
        lanewise(a, b, u32::min)
    }

    #[inline(always)]
    fn mul_low(self, a: Ints, b: Ints) -> Ints {
        lanewise(a, b, u32::wrapping_mul)
    }

    #[inline(always)]
    fn mul_high(self, a: Ints, b: Ints) -> Ints {
        lanewise(a, b, |a, b| ((u64::from(a) * u64::from(b)) >> 32) as u32)
    }

    #[inline(always)]
    fn add_pair_products(self, sums: Ints, a: Ints, b: Ints) -> Ints {
        self.add(sums, lanewise(a, b, |a, b| (a & 0xFFFF) * (b & 0xFFFF) + (a >> 16) * (b >> 16)))
    }

    #[inline(always)]
    fn add_wide_products(self, sums: Ints, a: Ints, b: Ints) -> Ints {
        let sums: [u64; 2] = cast(sums);
        cast([0, 1].map(|i| sums[i].wrapping_add(u64::from(a[2 * i]) * u64::from(b[2 * i]))))
    }

    #[inline(always)]
    fn zip(self, a: Ints, b: Ints) -> (Ints, Ints) {
        ([a[0], b[0], a[1], b[1]], [a[2], b[2], a[3], b[3]])
    }

    #[inline(always)]
    fn unzip(self, a: Ints, b: Ints) -> (Ints, Ints) {
        ([a[0], a[2], b[0], b[2]], [a[1], a[3], b[1], b[3]])
    }

    #[inline(always)]
    fn xor(self, a: Ints, b: Ints) -> Ints {
        wordwise(a, b, |a, b| a ^ b)
    }

    #[inline(always)]
    fn and(self, a: Ints, b: Ints) -> Ints {
        wordwise(a, b, |a, b| a & b)
    }

    #[inline(always)]
    fn raise_words(self, a: Ints, bits: u32) -> Ints {
        wordwise(a, a, |a, _| a << bits)
    }

    #[inline(always)]
    fn lower_words(self, a: Ints, bits: u32) -> Ints {
        wordwise(a, a, |a, _| a >> bits)
    }

    #[inline(always)]
    fn zip_words(self, a: Ints, b: Ints) -> (Ints, Ints) {
        let [a, b]: [[u64; 2]; 2] = cast([a, b]);
        (cast([a[0], b[0]]), cast([a[1], b[1]]))
    }

    #[inline(always)]
    fn unzip_words(self, a: Ints, b: Ints) -> (Ints, Ints) {
        self.zip_words(a, b)
    }

    #[inline(always)]
    fn clmul_words(self, a: Ints, b: Ints) -> (Ints, Ints) {
        let [a, b]: [[u64; 2]; 2] = cast([a, b]);
        let (even, odd) = (self.clmul(a[0], b[0]), self.clmul(a[1], b[1]));
        (cast([even as u64, odd as u64]), cast([(even >> 64) as u64, (odd >> 64) as u64]))
    }

    type Products = u128;
    const WORDS: usize = 1;

    #[inline(always)]
    fn no_products(self) -> u128 {
        0
    }

    #[inline(always)]
    fn add_products(self, sum: u128, a: u64, b: &[u64]) -> u128 {
        sum ^ self.clmul(a, b[0])
    }

    #[inline(always)]
    fn store_products(self, to: &mut [u64], sum: u128, carry: u64) -> u64 {
        to[0] = sum as u64 ^ carry;
        (sum >> 64) as u64
    }

    /// Integer products of every fourth bit. A column of such a product sums at most 15 ones once
    /// the top four bits of `a` are set aside, so no carry reaches the next column that is kept.
    // It is long enough for a call to cost little, and its copies would slow the build.
    #[inline(never)]
    fn clmul(self, a: u64, b: u64) -> u128 {
        const COMB: u128 = u128::MAX / 15;
        let teeth = |word: u64, i: usize| u128::from(word & (COMB as u64) << i);
        let (top, rest) = (a & 15 << 60, a & !(15 << 60));
        (0..4).fold(0, |product, k| {
            let columns =
                (0..4).fold(0, |sum, i| sum ^ (teeth(rest, i) * teeth(b, (4 + k - i) % 4)));
            product ^ (columns & COMB << k) ^ (u128::from(top) * teeth(b, k))
        })
    }

    #[inline(always)]
    fn add_nibble_map(self, _: &mut [u8], _: &[u8], _: &[[u8; 16]; 2]) -> usize {
        0
    }
}
