//! The vector operations with NEON and PMULL.
//!
//! Registers are loaded and stored through checked casts, so the one condition of each `unsafe`
//! block is that the processor has the instructions. A value of [`Neon`] is the proof.

use std::arch::aarch64::*;
use std::arch::is_aarch64_feature_detected;

use bytemuck::cast;

use super::Simd;
use super::floats::Floats;
use super::simd::{read, write};

#[derive(Clone, Copy, Debug)]
pub struct Neon(());

impl Neon {
    /// PMULL is part of the feature `aes`.
    pub fn detect() -> Option<Self> {
        let supported = is_aarch64_feature_detected!("neon") && is_aarch64_feature_detected!("aes");
        supported.then_some(Self(()))
    }

    #[inline(always)]
    pub fn run<R>(self, kernel: impl FnOnce(Self) -> R) -> R {
        #[target_feature(enable = "neon,aes")]
        fn enabled<R>(simd: Neon, kernel: impl FnOnce(Neon) -> R) -> R {
            kernel(simd)
        }
        // SAFETY: `self` proves that the processor has the instructions.
        unsafe { enabled(self, kernel) }
    }
}

/// The carry-less products of the two low words, and of the two high words. The intrinsics are
/// inlined only into a function that names their features.
#[inline]
#[target_feature(enable = "neon,aes")]
fn pmull(a: uint32x4_t, b: uint32x4_t) -> [uint32x4_t; 2] {
    let [a, b]: [poly64x2_t; 2] = [cast(a), cast(b)];
    [cast(vmull_p64(vgetq_lane_p64::<0>(a), vgetq_lane_p64::<0>(b))), cast(vmull_high_p64(a, b))]
}

/// The definitions compile to NEON's fused instructions.
impl Floats for Neon {
    type Doubles = [f64; 4];
    const IS_FUSED: bool = true;
}

impl Simd for Neon {
    type Ints = uint32x4_t;
    const LANES: usize = 4;

    #[inline(always)]
    fn load(self, from: &[u32]) -> uint32x4_t {
        read(from)
    }

    #[inline(always)]
    fn repeat<const N: usize>(self, from: &[u32]) -> uint32x4_t {
        // SAFETY: `self` proves that the processor has the instructions.
        unsafe {
            match N {
                1 => vdupq_n_u32(read(from)),
                2 => cast(vdupq_n_u64(read(from))),
                _ => read(from),
            }
        }
    }

    #[inline(always)]
    fn store(self, to: &mut [u32], a: uint32x4_t) {
        write(to, a);
    }

    #[inline(always)]
    fn add(self, a: uint32x4_t, b: uint32x4_t) -> uint32x4_t {
        // SAFETY: `self` proves that the processor has the instructions.
        unsafe { vaddq_u32(a, b) }
    }

    #[inline(always)]
    fn sub(self, a: uint32x4_t, b: uint32x4_t) -> uint32x4_t {
        // SAFETY: `self` proves that the processor has the instructions.
        unsafe { vsubq_u32(a, b) }
    }

    #[inline(always)]
    fn min(self, a: uint32x4_t, b: uint32x4_t) -> uint32x4_t {
        // SAFETY: `self` proves that the processor has the instructions.
        unsafe { vminq_u32(a, b) }
    }

    #[inline(always)]
    fn mul_low(self, a: uint32x4_t, b: uint32x4_t) -> uint32x4_t {
        // SAFETY: `self` proves that the processor has the instructions.
        unsafe { vmulq_u32(a, b) }
    }

    #[inline(always)]
    fn mul_high(self, a: uint32x4_t, b: uint32x4_t) -> uint32x4_t {
        // SAFETY: `self` proves that the processor has the instructions.
        unsafe {
            vuzp2q_u32(
                cast(vmull_u32(vget_low_u32(a), vget_low_u32(b))),
                cast(vmull_high_u32(a, b)),
            )
        }
    }

    #[inline(always)]
    fn add_pair_products(self, sums: uint32x4_t, a: uint32x4_t, b: uint32x4_t) -> uint32x4_t {
        // SAFETY: `self` proves that the processor has the instructions.
        unsafe {
            let sums = vmlal_u16(sums, vmovn_u32(a), vmovn_u32(b));
            vmlal_u16(sums, vshrn_n_u32::<16>(a), vshrn_n_u32::<16>(b))
        }
    }

    #[inline(always)]
    fn add_wide_products(self, sums: uint32x4_t, a: uint32x4_t, b: uint32x4_t) -> uint32x4_t {
        // SAFETY: `self` proves that the processor has the instructions.
        unsafe { cast(vmlal_u32(cast(sums), vmovn_u64(cast(a)), vmovn_u64(cast(b)))) }
    }

    #[inline(always)]
    fn zip(self, a: uint32x4_t, b: uint32x4_t) -> (uint32x4_t, uint32x4_t) {
        // SAFETY: `self` proves that the processor has the instructions.
        unsafe { (vzip1q_u32(a, b), vzip2q_u32(a, b)) }
    }

    #[inline(always)]
    fn unzip(self, a: uint32x4_t, b: uint32x4_t) -> (uint32x4_t, uint32x4_t) {
        // SAFETY: `self` proves that the processor has the instructions.
        unsafe { (vuzp1q_u32(a, b), vuzp2q_u32(a, b)) }
    }

    #[inline(always)]
    fn xor(self, a: uint32x4_t, b: uint32x4_t) -> uint32x4_t {
        // SAFETY: `self` proves that the processor has the instructions.
        unsafe { veorq_u32(a, b) }
    }

    #[inline(always)]
    fn and(self, a: uint32x4_t, b: uint32x4_t) -> uint32x4_t {
        // SAFETY: `self` proves that the processor has the instructions.
        unsafe { vandq_u32(a, b) }
    }

    #[inline(always)]
    fn raise_words(self, a: uint32x4_t, bits: u32) -> uint32x4_t {
        // SAFETY: `self` proves that the processor has the instructions.
        unsafe { cast(vshlq_u64(cast(a), vdupq_n_s64(bits.into()))) }
    }

    #[inline(always)]
    fn lower_words(self, a: uint32x4_t, bits: u32) -> uint32x4_t {
        // SAFETY: `self` proves that the processor has the instructions.
        unsafe { cast(vshlq_u64(cast(a), vdupq_n_s64(-i64::from(bits)))) }
    }

    #[inline(always)]
    fn zip_words(self, a: uint32x4_t, b: uint32x4_t) -> (uint32x4_t, uint32x4_t) {
        // SAFETY: `self` proves that the processor has the instructions.
        unsafe { (cast(vzip1q_u64(cast(a), cast(b))), cast(vzip2q_u64(cast(a), cast(b)))) }
    }

    #[inline(always)]
    fn unzip_words(self, a: uint32x4_t, b: uint32x4_t) -> (uint32x4_t, uint32x4_t) {
        self.zip_words(a, b)
    }

    #[inline(always)]
    fn clmul_words(self, a: uint32x4_t, b: uint32x4_t) -> (uint32x4_t, uint32x4_t) {
        // SAFETY: `self` proves that the processor has the instructions.
        let [even, odd] = unsafe { pmull(a, b) };
        self.zip_words(even, odd)
    }

    type Products = [uint32x4_t; 2];
    const WORDS: usize = 2;

    #[inline(always)]
    fn no_products(self) -> Self::Products {
        [self.splat(0); 2]
    }

    #[inline(always)]
    fn add_products(self, [even, odd]: Self::Products, a: u64, b: &[u64]) -> Self::Products {
        // SAFETY: `self` proves that the processor has the instructions.
        let products = unsafe { pmull(cast([a, a]), read(b)) };
        [self.xor(even, products[0]), self.xor(odd, products[1])]
    }

    #[inline(always)]
    fn store_products(self, to: &mut [u64], [even, odd]: Self::Products, carry: u64) -> u64 {
        let (raised, _) = self.zip_words(cast([carry, 0]), odd);
        write(to, self.xor(even, raised));
        cast::<_, [u64; 2]>(odd)[1]
    }

    #[inline(always)]
    fn clmul(self, a: u64, b: u64) -> u128 {
        // SAFETY: `self` proves that the processor has the instructions.
        cast(unsafe { pmull(cast([a, 0]), cast([b, 0])) }[0])
    }

    #[inline(always)]
    fn add_nibble_map(self, target: &mut [u8], source: &[u8], tables: &[[u8; 16]; 2]) -> usize {
        for (target, source) in target.chunks_exact_mut(16).zip(source.chunks_exact(16)) {
            // SAFETY: `self` proves that the processor has the instructions.
            unsafe {
                let bytes = read(source);
                let low = vqtbl1q_u8(cast(tables[0]), vandq_u8(bytes, vdupq_n_u8(15)));
                let high = vqtbl1q_u8(cast(tables[1]), vshrq_n_u8::<4>(bytes));
                write(target, veorq_u8(read(target), veorq_u8(low, high)));
            }
        }
        target.len() / 16 * 16
    }
}
