//! The vector operations with AVX2, FMA and PCLMULQDQ, or its wide form VPCLMULQDQ.
//!
//! Registers are loaded and stored through checked casts, so the one condition of each `unsafe`
//! block is that the processor has the instructions. A value of [`Avx2`] is the proof.

use std::arch::x86_64::*;

use bytemuck::cast;

use super::Simd;
use super::floats::Floats;
use super::simd::{read, write};

/// If `WIDE`, the carry-less multiplier takes whole registers, and not half of one.
#[derive(Clone, Copy, Debug)]
pub struct Avx2<const WIDE: bool = false>(());

impl<const WIDE: bool> Avx2<WIDE> {
    pub fn detect() -> Option<Self> {
        let supported = is_x86_feature_detected!("avx2")
            && is_x86_feature_detected!("fma")
            && is_x86_feature_detected!("bmi1")
            && is_x86_feature_detected!("bmi2")
            && is_x86_feature_detected!("lzcnt")
            && is_x86_feature_detected!("popcnt")
            && is_x86_feature_detected!("pclmulqdq")
            && (!WIDE || is_x86_feature_detected!("vpclmulqdq"));
        supported.then_some(Self(()))
    }
}

impl Avx2 {
    #[inline(always)]
    pub fn run<R>(self, kernel: impl FnOnce(Self) -> R) -> R {
        #[target_feature(enable = "avx2,fma,bmi1,bmi2,lzcnt,popcnt")]
        #[target_feature(enable = "pclmulqdq")]
        fn enabled<R>(simd: Avx2, kernel: impl FnOnce(Avx2) -> R) -> R {
            kernel(simd)
        }
        // SAFETY: `self` proves that the processor has the instructions.
        unsafe { enabled(self, kernel) }
    }
}

impl Avx2<true> {
    #[inline(always)]
    pub fn run<R>(self, kernel: impl FnOnce(Self) -> R) -> R {
        #[target_feature(enable = "avx2,fma,bmi1,bmi2,lzcnt,popcnt")]
        #[target_feature(enable = "pclmulqdq,vpclmulqdq")]
        fn enabled<R>(simd: Avx2<true>, kernel: impl FnOnce(Avx2<true>) -> R) -> R {
            kernel(simd)
        }
        // SAFETY: `self` proves that the processor has the instructions.
        unsafe { enabled(self, kernel) }
    }
}

impl<const WIDE: bool> Simd for Avx2<WIDE> {
    type Ints = __m256i;
    const LANES: usize = 8;

    #[inline(always)]
    fn load(self, from: &[u32]) -> __m256i {
        read(from)
    }

    #[inline(always)]
    fn repeat<const N: usize>(self, from: &[u32]) -> __m256i {
        // SAFETY: `self` proves that the processor has the instructions.
        unsafe {
            match N {
                1 => _mm256_set1_epi32(read(from)),
                2 => _mm256_set1_epi64x(read(from)),
                4 => _mm256_broadcastsi128_si256(read(from)),
                _ => read(from),
            }
        }
    }

    #[inline(always)]
    fn store(self, to: &mut [u32], a: __m256i) {
        write(to, a);
    }

    #[inline(always)]
    fn add(self, a: __m256i, b: __m256i) -> __m256i {
        // SAFETY: `self` proves that the processor has the instructions.
        unsafe { _mm256_add_epi32(a, b) }
    }

    #[inline(always)]
    fn sub(self, a: __m256i, b: __m256i) -> __m256i {
        // SAFETY: `self` proves that the processor has the instructions.
        unsafe { _mm256_sub_epi32(a, b) }
    }

    #[inline(always)]
    fn min(self, a: __m256i, b: __m256i) -> __m256i {
        // SAFETY: `self` proves that the processor has the instructions.
        unsafe { _mm256_min_epu32(a, b) }
    }

    #[inline(always)]
    fn mul_low(self, a: __m256i, b: __m256i) -> __m256i {
        // SAFETY: `self` proves that the processor has the instructions.
        unsafe { _mm256_mullo_epi32(a, b) }
    }

    #[inline(always)]
    fn mul_high(self, a: __m256i, b: __m256i) -> __m256i {
        // SAFETY: `self` proves that the processor has the instructions.
        unsafe {
            let even = _mm256_mul_epu32(a, b);
            let odd =
                _mm256_mul_epu32(_mm256_shuffle_epi32::<0xF5>(a), _mm256_shuffle_epi32::<0xF5>(b));
            _mm256_blend_epi32::<0xAA>(_mm256_shuffle_epi32::<0xF5>(even), odd)
        }
    }

    #[inline(always)]
    fn add_pair_products(self, sums: __m256i, a: __m256i, b: __m256i) -> __m256i {
        // SAFETY: `self` proves that the processor has the instructions.
        unsafe { _mm256_add_epi32(sums, _mm256_madd_epi16(a, b)) }
    }

    #[inline(always)]
    fn add_wide_products(self, sums: __m256i, a: __m256i, b: __m256i) -> __m256i {
        // SAFETY: `self` proves that the processor has the instructions.
        unsafe { _mm256_add_epi64(sums, _mm256_mul_epu32(a, b)) }
    }

    #[inline(always)]
    fn zip(self, a: __m256i, b: __m256i) -> (__m256i, __m256i) {
        // SAFETY: `self` proves that the processor has the instructions.
        unsafe {
            let (low, high) = (_mm256_unpacklo_epi32(a, b), _mm256_unpackhi_epi32(a, b));
            (
                _mm256_permute2x128_si256::<0x20>(low, high),
                _mm256_permute2x128_si256::<0x31>(low, high),
            )
        }
    }

    #[inline(always)]
    fn unzip(self, a: __m256i, b: __m256i) -> (__m256i, __m256i) {
        // SAFETY: `self` proves that the processor has the instructions.
        unsafe {
            let low = cast(_mm256_permute2x128_si256::<0x20>(a, b));
            let high = cast(_mm256_permute2x128_si256::<0x31>(a, b));
            (cast(_mm256_shuffle_ps::<0x88>(low, high)), cast(_mm256_shuffle_ps::<0xDD>(low, high)))
        }
    }

    #[inline(always)]
    fn xor(self, a: __m256i, b: __m256i) -> __m256i {
        // SAFETY: `self` proves that the processor has the instructions.
        unsafe { _mm256_xor_si256(a, b) }
    }

    #[inline(always)]
    fn and(self, a: __m256i, b: __m256i) -> __m256i {
        // SAFETY: `self` proves that the processor has the instructions.
        unsafe { _mm256_and_si256(a, b) }
    }

    #[inline(always)]
    fn raise_words(self, a: __m256i, bits: u32) -> __m256i {
        // SAFETY: `self` proves that the processor has the instructions.
        unsafe { _mm256_sllv_epi64(a, _mm256_set1_epi64x(bits.into())) }
    }

    #[inline(always)]
    fn lower_words(self, a: __m256i, bits: u32) -> __m256i {
        // SAFETY: `self` proves that the processor has the instructions.
        unsafe { _mm256_srlv_epi64(a, _mm256_set1_epi64x(bits.into())) }
    }

    #[inline(always)]
    fn zip_words(self, a: __m256i, b: __m256i) -> (__m256i, __m256i) {
        // SAFETY: `self` proves that the processor has the instructions.
        unsafe {
            let (low, high) = (_mm256_unpacklo_epi64(a, b), _mm256_unpackhi_epi64(a, b));
            (
                _mm256_permute2x128_si256::<0x20>(low, high),
                _mm256_permute2x128_si256::<0x31>(low, high),
            )
        }
    }

    #[inline(always)]
    fn unzip_words(self, a: __m256i, b: __m256i) -> (__m256i, __m256i) {
        // SAFETY: `self` proves that the processor has the instructions.
        unsafe {
            let low = _mm256_permute2x128_si256::<0x20>(a, b);
            let high = _mm256_permute2x128_si256::<0x31>(a, b);
            (_mm256_unpacklo_epi64(low, high), _mm256_unpackhi_epi64(low, high))
        }
    }

    #[inline(always)]
    fn clmul_words(self, a: __m256i, b: __m256i) -> (__m256i, __m256i) {
        // SAFETY: `self` proves that the processor has the instructions.
        unsafe {
            let (even, odd) = if WIDE {
                (_mm256_clmulepi64_epi128::<0x00>(a, b), _mm256_clmulepi64_epi128::<0x11>(a, b))
            } else {
                let [a, b]: [[__m128i; 2]; 2] = [cast(a), cast(b)];
                let even = _mm256_setr_m128i(
                    _mm_clmulepi64_si128::<0x00>(a[0], b[0]),
                    _mm_clmulepi64_si128::<0x00>(a[1], b[1]),
                );
                let odd = _mm256_setr_m128i(
                    _mm_clmulepi64_si128::<0x11>(a[0], b[0]),
                    _mm_clmulepi64_si128::<0x11>(a[1], b[1]),
                );
                (even, odd)
            };
            (_mm256_unpacklo_epi64(even, odd), _mm256_unpackhi_epi64(even, odd))
        }
    }

    #[inline(always)]
    fn reverse(self, a: __m256i) -> __m256i {
        // SAFETY: `self` proves that the processor has the instructions.
        unsafe { _mm256_permutevar8x32_epi32(a, cast([7, 6, 5, 4, 3, 2, 1, 0])) }
    }

    /// The sums at even and at odd words. Unless `WIDE`, only the low halves count.
    type Products = [__m256i; 2];
    const WORDS: usize = if WIDE { 4 } else { 2 };

    #[inline(always)]
    fn no_products(self) -> Self::Products {
        cast([0u64; 8])
    }

    #[inline(always)]
    fn add_products(self, [even, odd]: Self::Products, a: u64, b: &[u64]) -> Self::Products {
        // SAFETY: `self` proves that the processor has the instructions.
        let terms = unsafe {
            if WIDE {
                let (a, b) = (_mm256_set1_epi64x(a.cast_signed()), read(b));
                [_mm256_clmulepi64_epi128::<0x00>(a, b), _mm256_clmulepi64_epi128::<0x10>(a, b)]
            } else {
                let (a, b) = (cast([a, 0]), read(b));
                [
                    _mm256_zextsi128_si256(_mm_clmulepi64_si128::<0x00>(a, b)),
                    _mm256_zextsi128_si256(_mm_clmulepi64_si128::<0x10>(a, b)),
                ]
            }
        };
        [self.xor(even, terms[0]), self.xor(odd, terms[1])]
    }

    #[inline(always)]
    fn store_products(self, to: &mut [u64], [even, odd]: Self::Products, carry: u64) -> u64 {
        let [a, b, c, d]: [u64; 4] = cast(odd);
        let words: [u64; 4] = cast(self.xor(even, cast([carry, a, b, c])));
        to[..Self::WORDS].copy_from_slice(&words[..Self::WORDS]);
        if WIDE { d } else { b }
    }

    #[inline(always)]
    fn clmul(self, a: u64, b: u64) -> u128 {
        // SAFETY: `self` proves that the processor has the instructions.
        unsafe { cast(_mm_clmulepi64_si128::<0>(cast([a, 0]), cast([b, 0]))) }
    }

    #[inline(always)]
    fn add_nibble_map(self, target: &mut [u8], source: &[u8], tables: &[[u8; 16]; 2]) -> usize {
        for (target, source) in target.chunks_exact_mut(32).zip(source.chunks_exact(32)) {
            // SAFETY: `self` proves that the processor has the instructions.
            unsafe {
                let low = _mm256_broadcastsi128_si256(cast(tables[0]));
                let high = _mm256_broadcastsi128_si256(cast(tables[1]));
                let (bytes, mask) = (read(source), _mm256_set1_epi8(15));
                let low = _mm256_shuffle_epi8(low, _mm256_and_si256(bytes, mask));
                let high = _mm256_shuffle_epi8(
                    high,
                    _mm256_and_si256(_mm256_srli_epi16::<4>(bytes), mask),
                );
                write(target, _mm256_xor_si256(read(target), _mm256_xor_si256(low, high)));
            }
        }
        target.len() / 32 * 32
    }
}

impl<const WIDE: bool> Floats for Avx2<WIDE> {
    type Doubles = __m256d;
    const IS_FUSED: bool = true;

    #[inline(always)]
    fn stretch_doubles<const N: usize>(self, from: &[f64], reversed: bool) -> __m256d {
        // SAFETY: `self` proves that the processor has the instructions.
        unsafe {
            match (N, reversed) {
                (1, _) => _mm256_set1_pd(read(from)),
                (2, false) => _mm256_permute_pd::<0xC>(_mm256_set_m128d(read(from), read(from))),
                (2, true) => _mm256_permute_pd::<0x3>(_mm256_set_m128d(read(from), read(from))),
                (_, false) => read(from),
                (_, true) => _mm256_permute4x64_pd::<0x1B>(read(from)),
            }
        }
    }

    #[inline(always)]
    fn exchange_doubles<const N: usize>(self, a: __m256d, b: __m256d) -> [__m256d; 2] {
        // SAFETY: `self` proves that the processor has the instructions.
        unsafe {
            match N {
                2 => [_mm256_permute2f128_pd::<0x20>(a, b), _mm256_permute2f128_pd::<0x31>(a, b)],
                _ => [_mm256_unpacklo_pd(a, b), _mm256_unpackhi_pd(a, b)],
            }
        }
    }

    #[inline(always)]
    fn add_doubles(self, a: __m256d, b: __m256d) -> __m256d {
        // SAFETY: `self` proves that the processor has the instructions.
        unsafe { _mm256_add_pd(a, b) }
    }

    #[inline(always)]
    fn sub_doubles(self, a: __m256d, b: __m256d) -> __m256d {
        // SAFETY: `self` proves that the processor has the instructions.
        unsafe { _mm256_sub_pd(a, b) }
    }

    #[inline(always)]
    fn mul_doubles(self, a: __m256d, b: __m256d) -> __m256d {
        // SAFETY: `self` proves that the processor has the instructions.
        unsafe { _mm256_mul_pd(a, b) }
    }

    #[inline(always)]
    fn mul_add(self, a: __m256d, b: __m256d, c: __m256d) -> __m256d {
        // SAFETY: `self` proves that the processor has the instructions.
        unsafe { _mm256_fmadd_pd(a, b, c) }
    }

    #[inline(always)]
    fn add_if_negative(self, a: __m256d, b: __m256d) -> __m256d {
        // SAFETY: `self` proves that the processor has the instructions.
        unsafe {
            let is_negative = _mm256_cmp_pd::<_CMP_LT_OQ>(a, _mm256_setzero_pd());
            _mm256_add_pd(a, _mm256_and_pd(is_negative, b))
        }
    }
}
