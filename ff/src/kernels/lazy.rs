//! Registers of residues that are not fully reduced, and the butterflies of a transform on them.
//!
//! | A residue is | Modulo | Going forward | Coming back |
//! |---|---|---|---|
//! | `u32` | p < 2^30 | below 4p | below 2p |
//! | `f64` | p < 15 · 2^46 | of size below 2.08p | of size below p |
//!
//! The first is from Harvey, "Faster arithmetic for number-theoretic transforms" (2014). The second
//! is from van der Hoeven, Lecerf and Quintin, "Modular SIMD arithmetic in Mathemagix" (2016).

use bytemuck::Pod;

use super::Simd;
use super::simd::{read, write};
use crate::integer::inverse_in_word;

/// A type that holds one residue of a transform.
pub trait Residue: Pod + Default {
    type Lazy<S: Simd>: Lazy<Self>;

    /// The primes are below this.
    const PRIME_BOUND: u64;
    /// [`Lazy::product`] also divides by 2 to this power.
    const PRODUCT_SHIFT: u32;
    /// Whether a table of factors holds a [`Residue::quotient`] for each.
    const HAS_QUOTIENTS: bool;

    fn lazy<S: Simd>(simd: S, p: u64) -> Self::Lazy<S>;

    /// The form in which c < p is a factor.
    fn factor(c: u64, p: u64) -> Self;

    /// What speeds up products with that factor.
    fn quotient(self, _p: u64) -> Self {
        self
    }
}

/// The arithmetic modulo one prime. Loads and stores panic on a short slice.
pub trait Lazy<R>: Copy {
    type Register: Copy;
    /// A factor for each lane.
    type Factors: Copy;
    /// 4, 8 or 16.
    const LANES: usize;

    fn load(self, from: &[R]) -> Self::Register;
    fn store(self, to: &mut [R], a: Self::Register);
    /// Two registers hold `N` ≥ 2 blocks, as the split for N/2 left them or else in order. This
    /// takes the low half of each block to the first, and the high half to the same lanes of the second.
    fn split<const N: usize>(self, a: Self::Register, b: Self::Register) -> Pair<Self, R>;
    /// The inverse of `split`.
    fn unsplit<const N: usize>(self, a: Self::Register, b: Self::Register) -> Pair<Self, R>;

    /// The first `N` factors and their quotients, last first if `reversed`, each in the lanes of its
    /// block after a split. Without [`Residue::HAS_QUOTIENTS`], the second slice is not read.
    fn factors<const N: usize>(self, table: [&[R]; 2], reversed: bool) -> Self::Factors;

    /// The plain sum. For two values on the way back, it is within the bound of the way forward.
    fn add(self, a: Self::Register, b: Self::Register) -> Self::Register;
    /// From within the bound of the way forward to within that of the way back.
    fn reduce(self, a: Self::Register) -> Self::Register;
    /// The same, times a factor.
    fn mul(self, a: Self::Register, w: Self::Factors) -> Self::Register;
    /// The same for the product of two results of a transform.
    fn product(self, a: Self::Register, b: Self::Register) -> Self::Register;

    /// (a + w·b, a − w·b). Unless `REDUCE`, doubles may grow by the size of w·b.
    fn forward<const REDUCE: bool>(
        self,
        a: Self::Register,
        b: Self::Register,
        w: Self::Factors,
    ) -> Pair<Self, R>;

    /// (a + b, w·(b − a)). Unless `REDUCE`, the next layer must.
    fn backward<const REDUCE: bool>(
        self,
        a: Self::Register,
        b: Self::Register,
        w: Self::Factors,
    ) -> Pair<Self, R>;
}

pub type Pair<L, R> = (<L as Lazy<R>>::Register, <L as Lazy<R>>::Register);

impl Residue for u32 {
    type Lazy<S: Simd> = LazyInts<S>;

    const PRIME_BOUND: u64 = 1 << 30;
    const PRODUCT_SHIFT: u32 = 32;
    const HAS_QUOTIENTS: bool = true;

    #[inline(always)]
    fn lazy<S: Simd>(simd: S, p: u64) -> LazyInts<S> {
        debug_assert!(p < Self::PRIME_BOUND, "4p must fit a lane");
        let (p, p_inverse) = (p as u32, inverse_in_word(p) as u32);
        let (twice_p, p_inverse) = (simd.splat(2 * p), simd.splat(p_inverse));
        LazyInts { simd, p: simd.splat(p), twice_p, p_inverse }
    }

    #[inline(always)]
    fn factor(c: u64, _: u64) -> Self {
        c as u32
    }

    /// ⌊c · 2^32 / p⌋, for Shoup's multiplication.
    #[inline(always)]
    fn quotient(self, p: u64) -> Self {
        ((u64::from(self) << 32) / p) as u32
    }
}

#[derive(Clone, Copy)]
pub struct LazyInts<S: Simd> {
    simd: S,
    p: S::Ints,
    twice_p: S::Ints,
    /// 1/p modulo 2^32.
    p_inverse: S::Ints,
}

impl<S: Simd> Lazy<u32> for LazyInts<S> {
    type Register = S::Ints;
    type Factors = (S::Ints, S::Ints);
    const LANES: usize = S::LANES;

    #[inline(always)]
    fn load(self, from: &[u32]) -> S::Ints {
        self.simd.load(from)
    }

    #[inline(always)]
    fn store(self, to: &mut [u32], a: S::Ints) {
        self.simd.store(to, a);
    }

    /// Block i has the lanes that are congruent to i modulo `N`.
    #[inline(always)]
    fn split<const N: usize>(self, a: S::Ints, b: S::Ints) -> Pair<Self, u32> {
        self.simd.zip(a, b)
    }

    #[inline(always)]
    fn unsplit<const N: usize>(self, a: S::Ints, b: S::Ints) -> Pair<Self, u32> {
        self.simd.unzip(a, b)
    }

    #[inline(always)]
    fn factors<const N: usize>(self, table: [&[u32]; 2], reversed: bool) -> Self::Factors {
        let simd = self.simd;
        let (w, quotient) = (simd.repeat::<N>(table[0]), simd.repeat::<N>(table[1]));
        if reversed && N > 1 { (simd.reverse(w), simd.reverse(quotient)) } else { (w, quotient) }
    }

    #[inline(always)]
    fn add(self, a: S::Ints, b: S::Ints) -> S::Ints {
        self.simd.add(a, b)
    }

    #[inline(always)]
    fn reduce(self, a: S::Ints) -> S::Ints {
        self.simd.min(a, self.simd.sub(a, self.twice_p))
    }

    #[inline(always)]
    fn mul(self, a: S::Ints, (w, quotient): Self::Factors) -> S::Ints {
        let simd = self.simd;
        simd.sub(simd.mul_low(a, w), simd.mul_low(simd.mul_high(a, quotient), self.p))
    }

    /// Montgomery's product.
    #[inline(always)]
    fn product(self, a: S::Ints, b: S::Ints) -> S::Ints {
        let (simd, a, b) = (self.simd, self.reduce(a), self.reduce(b));
        let multiple = simd.mul_low(simd.mul_low(a, b), self.p_inverse);
        simd.add(simd.sub(simd.mul_high(a, b), simd.mul_high(multiple, self.p)), self.p)
    }

    #[inline(always)]
    fn forward<const REDUCE: bool>(
        self,
        a: S::Ints,
        b: S::Ints,
        w: Self::Factors,
    ) -> Pair<Self, u32> {
        let (simd, a, b) = (self.simd, self.reduce(a), self.mul(b, w));
        (simd.add(a, b), simd.sub(simd.add(a, self.twice_p), b))
    }

    #[inline(always)]
    fn backward<const REDUCE: bool>(
        self,
        a: S::Ints,
        b: S::Ints,
        w: Self::Factors,
    ) -> Pair<Self, u32> {
        let simd = self.simd;
        (self.reduce(simd.add(a, b)), self.mul(simd.sub(simd.add(b, self.twice_p), a), w))
    }
}

impl Residue for f64 {
    type Lazy<S: Simd> = LazyDoubles<S>;

    const PRIME_BOUND: u64 = 15 << 46;
    const PRODUCT_SHIFT: u32 = 0;
    const HAS_QUOTIENTS: bool = false;

    #[inline(always)]
    fn lazy<S: Simd>(simd: S, p: u64) -> LazyDoubles<S> {
        debug_assert!(p < Self::PRIME_BOUND, "the quotients must stay below 2^51");
        let p = p.cast_signed() as f64;
        LazyDoubles { simd, minus_p: simd.splat_double(-p), reciprocal: simd.splat_double(1.0 / p) }
    }

    /// The residue of least size.
    #[inline(always)]
    fn factor(c: u64, p: u64) -> Self {
        c.wrapping_sub(std::hint::select_unpredictable(c > p / 2, p, 0)).cast_signed() as f64
    }
}

/// Every value is an integer, and only the estimates of quotients are rounded.
///
/// The estimate of a·b/p must be below 2^51, which is over 2.13p. It has two roundings of 2^−53
/// each. So if a·b is x·p², with x < 2.13, the remainder has size below (0.5 + 0.235x)·p. A factor
/// is at most p/2. In units of p:
///
/// - Two layers forward that reduce only the first of four values of size 2.08 multiply one of size
///   2.83, and give at most 0.5 + 0.745 + 0.833.
/// - The layers within registers, of which only the last reduces, give 2.83, 3.67 and 1.44.
/// - So a product has x < 2.08, and size below 1.
/// - Two layers back, of which only the second reduces, have x < 2 and keep that bound.
///
/// Where a product is rounded before it is added, there is a third rounding. Every layer then
/// reduces, which keeps all values below 1.4 and x below 1.9.
#[derive(Clone, Copy)]
pub struct LazyDoubles<S: Simd> {
    simd: S,
    minus_p: S::Doubles,
    /// 1/p, rounded.
    reciprocal: S::Doubles,
}

impl<S: Simd> LazyDoubles<S> {
    /// The integer nearest to a·b, if that has size below 2^51.
    #[inline(always)]
    fn round_product(self, a: S::Doubles, b: S::Doubles) -> S::Doubles {
        // The doubles within 2^51 of this are the integers.
        let offset = self.simd.splat_double((3u64 << 51) as f64);
        self.simd.sub_doubles(self.simd.mul_add(a, b, offset), offset)
    }

    /// The residue from 0 to p − 1, of a value whose size is below 2^52.
    #[inline(always)]
    pub fn normalize(self, a: S::Doubles) -> S::Doubles {
        let p = self.simd.sub_doubles(self.simd.splat_double(0.0), self.minus_p);
        self.simd.add_if_negative(self.reduce(a), p)
    }
}

impl<S: Simd> Lazy<f64> for LazyDoubles<S> {
    type Register = S::Doubles;
    /// Each w, and w/p unless the quotient is to wait for the product.
    type Factors = (S::Doubles, Option<S::Doubles>);
    const LANES: usize = S::DOUBLES;

    #[inline(always)]
    fn load(self, from: &[f64]) -> S::Doubles {
        read(from)
    }

    #[inline(always)]
    fn store(self, to: &mut [f64], a: S::Doubles) {
        write(to, a);
    }

    /// Block i has run i of the lanes.
    #[inline(always)]
    fn split<const N: usize>(self, a: S::Doubles, b: S::Doubles) -> Pair<Self, f64> {
        self.simd.exchange_doubles::<N>(a, b).into()
    }

    #[inline(always)]
    fn unsplit<const N: usize>(self, a: S::Doubles, b: S::Doubles) -> Pair<Self, f64> {
        self.split::<N>(a, b)
    }

    #[inline(always)]
    fn factors<const N: usize>(self, table: [&[f64]; 2], reversed: bool) -> Self::Factors {
        let w = self.simd.stretch_doubles::<N>(table[0], reversed);
        // Only a factor of whole registers is used often enough to repay its ratio.
        (w, if N == 1 { Some(self.simd.mul_doubles(w, self.reciprocal)) } else { None })
    }

    #[inline(always)]
    fn add(self, a: S::Doubles, b: S::Doubles) -> S::Doubles {
        self.simd.add_doubles(a, b)
    }

    /// To a size of p/2, and a rounding error.
    #[inline(always)]
    fn reduce(self, a: S::Doubles) -> S::Doubles {
        self.simd.mul_add(self.round_product(a, self.reciprocal), self.minus_p, a)
    }

    #[inline(always)]
    fn mul(self, a: S::Doubles, (w, ratio): Self::Factors) -> S::Doubles {
        let quotient = match ratio {
            Some(ratio) => self.round_product(a, ratio),
            None => self.round_product(self.simd.mul_doubles(a, w), self.reciprocal),
        };
        self.simd.small_sum_of_products([a, w, quotient, self.minus_p])
    }

    #[inline(always)]
    fn product(self, a: S::Doubles, b: S::Doubles) -> S::Doubles {
        self.mul(a, (b, None))
    }

    #[inline(always)]
    fn forward<const REDUCE: bool>(
        self,
        a: S::Doubles,
        b: S::Doubles,
        w: Self::Factors,
    ) -> Pair<Self, f64> {
        let (a, b) = (if REDUCE || !S::IS_FUSED { self.reduce(a) } else { a }, self.mul(b, w));
        (self.add(a, b), self.simd.sub_doubles(a, b))
    }

    #[inline(always)]
    fn backward<const REDUCE: bool>(
        self,
        a: S::Doubles,
        b: S::Doubles,
        w: Self::Factors,
    ) -> Pair<Self, f64> {
        let sum = self.add(a, b);
        (
            if REDUCE || !S::IS_FUSED { self.reduce(sum) } else { sum },
            self.mul(self.simd.sub_doubles(b, a), w),
        )
    }
}
