//! The vector operations with AVX-512, GFNI and VPCLMULQDQ.
//!
//! Registers are loaded and stored through checked casts, so the one condition of each `unsafe`
//! block is that the processor has the instructions. A value of [`Avx512`] is the proof.

use std::arch::x86_64::*;
use std::array::from_fn;

use bytemuck::cast;

use super::Simd;
use super::floats::Floats;
use super::simd::{read, write};

#[derive(Clone, Copy, Debug)]
pub struct Avx512(());

impl Avx512 {
    pub fn detect() -> Option<Self> {
        let supported = is_x86_feature_detected!("avx512f")
            && is_x86_feature_detected!("avx512bw")
            && is_x86_feature_detected!("avx512dq")
            && is_x86_feature_detected!("avx512vl")
            && is_x86_feature_detected!("avx512vbmi")
            && is_x86_feature_detected!("avx512vbmi2")
            && is_x86_feature_detected!("gfni")
            && is_x86_feature_detected!("vpclmulqdq")
            && is_x86_feature_detected!("pclmulqdq")
            && is_x86_feature_detected!("bmi1")
            && is_x86_feature_detected!("bmi2")
            && is_x86_feature_detected!("lzcnt")
            && is_x86_feature_detected!("popcnt");
        supported.then_some(Self(()))
    }

    #[inline(always)]
    pub fn run<R>(self, kernel: impl FnOnce(Self) -> R) -> R {
        #[target_feature(enable = "avx512f,avx512bw,avx512dq,avx512vl,avx512vbmi")]
        #[target_feature(enable = "avx512vbmi2,gfni,vpclmulqdq,pclmulqdq,bmi1,bmi2,lzcnt,popcnt")]
        fn enabled<R>(simd: Avx512, kernel: impl FnOnce(Avx512) -> R) -> R {
            kernel(simd)
        }
        // SAFETY: `self` proves that the processor has the instructions.
        unsafe { enabled(self, kernel) }
    }
}

/// Eight registers: 8 rows of 512 bits, or 64 blocks of 8 × 8 bits.
pub type Octet = [__m512i; 8];

/// The operations on blocks of bits behind [`gfni`](super::gfni).
impl Avx512 {
    /// From 8 rows to 64 words, where byte s of word k is byte k of row s; or back. Each of three
    /// rounds is a perfect shuffle of all 512 bytes, or its inverse.
    #[inline(always)]
    pub fn interleave<const FORWARD: bool>(self, mut rows: Octet) -> Octet {
        const fn indices(forward: bool, half: u8) -> [u8; 64] {
            let (mut indices, mut i) = ([0; 64], 0);
            while i < 64 {
                indices[i as usize] =
                    if forward { i / 2 + i % 2 * 64 + half * 32 } else { 2 * i + half };
                i += 1;
            }
            indices
        }
        let halves: [__m512i; 2] = cast(const { [indices(FORWARD, 0), indices(FORWARD, 1)] });
        for _ in 0..3 {
            let old = rows;
            for i in 0..4 {
                let (apart, adjacent) = ([i, i + 4], [2 * i, 2 * i + 1]);
                let (from, to) = if FORWARD { (apart, adjacent) } else { (adjacent, apart) };
                for half in 0..2 {
                    // SAFETY: `self` proves that the processor has the instructions.
                    rows[to[half]] = unsafe {
                        _mm512_permutex2var_epi8(old[from[0]], halves[half], old[from[1]])
                    };
                }
            }
        }
        rows
    }

    /// Adds a product to each word of `sums`: bit i of its byte t is the parity of byte t of `left`
    /// and byte 7 − i of the matching word of `right`.
    #[inline(always)]
    pub fn add_block_products(self, sums: &mut Octet, left: u64, right: &Octet) {
        for (sum, &right) in sums.iter_mut().zip(right) {
            // SAFETY: `self` proves that the processor has the instructions.
            *sum = unsafe {
                let left = _mm512_set1_epi64(left.cast_signed());
                _mm512_xor_si512(*sum, _mm512_gf2p8affine_epi64_epi8::<0>(left, right))
            };
        }
    }
}

impl Simd for Avx512 {
    type Ints = __m512i;
    const LANES: usize = 16;

    #[inline(always)]
    fn load(self, from: &[u32]) -> __m512i {
        read(from)
    }

    #[inline(always)]
    fn repeat<const N: usize>(self, from: &[u32]) -> __m512i {
        // SAFETY: `self` proves that the processor has the instructions.
        unsafe {
            match N {
                1 => _mm512_set1_epi32(read(from)),
                2 => _mm512_set1_epi64(read(from)),
                4 => _mm512_broadcast_i32x4(read(from)),
                8 => _mm512_broadcast_i32x8(read(from)),
                _ => read(from),
            }
        }
    }

    #[inline(always)]
    fn store(self, to: &mut [u32], a: __m512i) {
        write(to, a);
    }

    #[inline(always)]
    fn add(self, a: __m512i, b: __m512i) -> __m512i {
        // SAFETY: `self` proves that the processor has the instructions.
        unsafe { _mm512_add_epi32(a, b) }
    }

    #[inline(always)]
    fn sub(self, a: __m512i, b: __m512i) -> __m512i {
        // SAFETY: `self` proves that the processor has the instructions.
        unsafe { _mm512_sub_epi32(a, b) }
    }

    #[inline(always)]
    fn min(self, a: __m512i, b: __m512i) -> __m512i {
        // SAFETY: `self` proves that the processor has the instructions.
        unsafe { _mm512_min_epu32(a, b) }
    }

    #[inline(always)]
    fn mul_low(self, a: __m512i, b: __m512i) -> __m512i {
        // SAFETY: `self` proves that the processor has the instructions.
        unsafe { _mm512_mullo_epi32(a, b) }
    }

    #[inline(always)]
    fn mul_high(self, a: __m512i, b: __m512i) -> __m512i {
        // SAFETY: `self` proves that the processor has the instructions.
        unsafe {
            let even = _mm512_mul_epu32(a, b);
            let odd =
                _mm512_mul_epu32(_mm512_shuffle_epi32::<0xF5>(a), _mm512_shuffle_epi32::<0xF5>(b));
            _mm512_mask_shuffle_epi32::<0xF5>(odd, 0x5555, even)
        }
    }

    #[inline(always)]
    fn add_pair_products(self, sums: __m512i, a: __m512i, b: __m512i) -> __m512i {
        // SAFETY: `self` proves that the processor has the instructions.
        unsafe { _mm512_add_epi32(sums, _mm512_madd_epi16(a, b)) }
    }

    #[inline(always)]
    fn add_wide_products(self, sums: __m512i, a: __m512i, b: __m512i) -> __m512i {
        // SAFETY: `self` proves that the processor has the instructions.
        unsafe { _mm512_add_epi64(sums, _mm512_mul_epu32(a, b)) }
    }

    #[inline(always)]
    fn zip(self, a: __m512i, b: __m512i) -> (__m512i, __m512i) {
        // SAFETY: `self` proves that the processor has the instructions.
        unsafe {
            let low = cast([0, 16, 1, 17, 2, 18, 3, 19, 4, 20, 5, 21, 6, 22, 7, 23]);
            let high = _mm512_add_epi32(low, _mm512_set1_epi32(8));
            (_mm512_permutex2var_epi32(a, low, b), _mm512_permutex2var_epi32(a, high, b))
        }
    }

    #[inline(always)]
    fn unzip(self, a: __m512i, b: __m512i) -> (__m512i, __m512i) {
        // SAFETY: `self` proves that the processor has the instructions.
        unsafe {
            let even = cast([0, 2, 4, 6, 8, 10, 12, 14, 16, 18, 20, 22, 24, 26, 28, 30]);
            let odd = _mm512_add_epi32(even, _mm512_set1_epi32(1));
            (_mm512_permutex2var_epi32(a, even, b), _mm512_permutex2var_epi32(a, odd, b))
        }
    }

    #[inline(always)]
    fn xor(self, a: __m512i, b: __m512i) -> __m512i {
        // SAFETY: `self` proves that the processor has the instructions.
        unsafe { _mm512_xor_si512(a, b) }
    }

    #[inline(always)]
    fn and(self, a: __m512i, b: __m512i) -> __m512i {
        // SAFETY: `self` proves that the processor has the instructions.
        unsafe { _mm512_and_si512(a, b) }
    }

    #[inline(always)]
    fn raise_words(self, a: __m512i, bits: u32) -> __m512i {
        // SAFETY: `self` proves that the processor has the instructions.
        unsafe { _mm512_sllv_epi64(a, _mm512_set1_epi64(bits.into())) }
    }

    #[inline(always)]
    fn lower_words(self, a: __m512i, bits: u32) -> __m512i {
        // SAFETY: `self` proves that the processor has the instructions.
        unsafe { _mm512_srlv_epi64(a, _mm512_set1_epi64(bits.into())) }
    }

    #[inline(always)]
    fn zip_words(self, a: __m512i, b: __m512i) -> (__m512i, __m512i) {
        // SAFETY: `self` proves that the processor has the instructions.
        unsafe {
            let low = cast([0u64, 8, 1, 9, 2, 10, 3, 11]);
            let high = _mm512_add_epi64(low, _mm512_set1_epi64(4));
            (_mm512_permutex2var_epi64(a, low, b), _mm512_permutex2var_epi64(a, high, b))
        }
    }

    #[inline(always)]
    fn unzip_words(self, a: __m512i, b: __m512i) -> (__m512i, __m512i) {
        // SAFETY: `self` proves that the processor has the instructions.
        unsafe {
            let even = cast([0u64, 2, 4, 6, 8, 10, 12, 14]);
            let odd = _mm512_add_epi64(even, _mm512_set1_epi64(1));
            (_mm512_permutex2var_epi64(a, even, b), _mm512_permutex2var_epi64(a, odd, b))
        }
    }

    #[inline(always)]
    fn clmul_words(self, a: __m512i, b: __m512i) -> (__m512i, __m512i) {
        // SAFETY: `self` proves that the processor has the instructions.
        unsafe {
            let even = _mm512_clmulepi64_epi128::<0x00>(a, b);
            let odd = _mm512_clmulepi64_epi128::<0x11>(a, b);
            (_mm512_unpacklo_epi64(even, odd), _mm512_unpackhi_epi64(even, odd))
        }
    }

    #[inline(always)]
    fn reverse(self, a: __m512i) -> __m512i {
        // SAFETY: `self` proves that the processor has the instructions.
        unsafe {
            _mm512_permutexvar_epi32(
                cast([15, 14, 13, 12, 11, 10, 9, 8, 7, 6, 5, 4, 3, 2, 1, 0]),
                a,
            )
        }
    }

    type Products = [__m512i; 2];
    const WORDS: usize = 8;

    #[inline(always)]
    fn no_products(self) -> Self::Products {
        cast([0u64; 16])
    }

    #[inline(always)]
    fn add_products(self, [even, odd]: Self::Products, a: u64, b: &[u64]) -> Self::Products {
        // SAFETY: `self` proves that the processor has the instructions.
        unsafe {
            let (a, b) = (_mm512_set1_epi64(a.cast_signed()), read(b));
            [
                _mm512_xor_si512(even, _mm512_clmulepi64_epi128::<0x00>(a, b)),
                _mm512_xor_si512(odd, _mm512_clmulepi64_epi128::<0x10>(a, b)),
            ]
        }
    }

    #[inline(always)]
    fn store_products(self, to: &mut [u64], [even, odd]: Self::Products, carry: u64) -> u64 {
        // SAFETY: `self` proves that the processor has the instructions.
        unsafe {
            let raised = _mm512_alignr_epi64::<7>(odd, _mm512_set1_epi64(carry.cast_signed()));
            write(to, _mm512_xor_si512(even, raised));
            cast::<_, [u64; 8]>(odd)[7]
        }
    }

    #[inline(always)]
    fn clmul(self, a: u64, b: u64) -> u128 {
        // SAFETY: `self` proves that the processor has the instructions.
        unsafe { cast(_mm_clmulepi64_si128::<0>(cast([a, 0]), cast([b, 0]))) }
    }

    #[inline(always)]
    fn add_nibble_map(self, target: &mut [u8], source: &[u8], tables: &[[u8; 16]; 2]) -> usize {
        for (target, source) in target.chunks_exact_mut(64).zip(source.chunks_exact(64)) {
            // SAFETY: `self` proves that the processor has the instructions.
            unsafe {
                let low = _mm512_broadcast_i32x4(cast(tables[0]));
                let high = _mm512_broadcast_i32x4(cast(tables[1]));
                let (bytes, mask) = (read(source), _mm512_set1_epi8(15));
                let low = _mm512_shuffle_epi8(low, _mm512_and_si512(bytes, mask));
                let high = _mm512_shuffle_epi8(
                    high,
                    _mm512_and_si512(_mm512_srli_epi16::<4>(bytes), mask),
                );
                write(target, _mm512_xor_si512(read(target), _mm512_xor_si512(low, high)));
            }
        }
        target.len() / 64 * 64
    }
}

impl Floats for Avx512 {
    type Doubles = __m512d;
    const IS_FUSED: bool = true;

    #[inline(always)]
    fn stretch_doubles<const N: usize>(self, from: &[f64], reversed: bool) -> __m512d {
        let places: [usize; 8] = from_fn(|i| (if reversed { 7 - i } else { i }) * N / 8);
        // SAFETY: `self` proves that the processor has the instructions.
        unsafe {
            let repeated = match N {
                1 => return _mm512_set1_pd(read(from)),
                2 => _mm512_broadcast_f64x2(read(from)),
                4 => _mm512_broadcast_f64x4(read(from)),
                _ => read(from),
            };
            _mm512_permutexvar_pd(cast(places), repeated)
        }
    }

    #[inline(always)]
    fn exchange_doubles<const N: usize>(self, a: __m512d, b: __m512d) -> [__m512d; 2] {
        // The places of b follow those of a.
        let run = 8 / N;
        let first: [usize; 8] = from_fn(|i| if i & run == 0 { i } else { 8 + i - run });
        let second = first.map(|place| place + run);
        // SAFETY: `self` proves that the processor has the instructions.
        unsafe {
            [_mm512_permutex2var_pd(a, cast(first), b), _mm512_permutex2var_pd(a, cast(second), b)]
        }
    }

    #[inline(always)]
    fn add_doubles(self, a: __m512d, b: __m512d) -> __m512d {
        // SAFETY: `self` proves that the processor has the instructions.
        unsafe { _mm512_add_pd(a, b) }
    }

    #[inline(always)]
    fn sub_doubles(self, a: __m512d, b: __m512d) -> __m512d {
        // SAFETY: `self` proves that the processor has the instructions.
        unsafe { _mm512_sub_pd(a, b) }
    }

    #[inline(always)]
    fn mul_doubles(self, a: __m512d, b: __m512d) -> __m512d {
        // SAFETY: `self` proves that the processor has the instructions.
        unsafe { _mm512_mul_pd(a, b) }
    }

    #[inline(always)]
    fn mul_add(self, a: __m512d, b: __m512d, c: __m512d) -> __m512d {
        // SAFETY: `self` proves that the processor has the instructions.
        unsafe { _mm512_fmadd_pd(a, b, c) }
    }

    #[inline(always)]
    fn add_if_negative(self, a: __m512d, b: __m512d) -> __m512d {
        // SAFETY: `self` proves that the processor has the instructions.
        unsafe { _mm512_mask_add_pd(a, _mm512_cmplt_pd_mask(a, _mm512_setzero_pd()), a, b) }
    }
}
