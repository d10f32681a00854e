//! Registers of residues that are not fully reduced, and the butterflies of a transform on them.
//!
//! | A residue is | Modulo | Going forward | Coming back |
//! |---|---|---|---|
//! | `u32` | p < 2^30 | below 4p | below 2p |
//! | `f64` | p < 15 · 2^46 | of size below 2.71p | of size below 1.2p |
//!
//! The first is from Harvey, "Faster arithmetic for number-theoretic transforms" (2014). The second
//! is from van der Hoeven, Lecerf and Quintin, "Modular SIMD arithmetic in Mathemagix" (2016).

use bytemuck::Pod;

use super::Simd;
use super::floats::Doubles;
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
    /// 4, 8 or 16.
    const LANES: usize;

    fn load(self, from: &[R]) -> Self::Register;
    fn store(self, to: &mut [R], a: Self::Register);
    /// a₀ b₀ a₁ b₁ …, in two registers.
    fn zip(self, a: Self::Register, b: Self::Register) -> Pair<Self, R>;
    /// The inverse of `zip`.
    fn unzip(self, a: Self::Register, b: Self::Register) -> Pair<Self, R>;

    /// The first `N` factors and their quotients, last first if `reversed`, repeated to fill
    /// registers. Without [`Residue::HAS_QUOTIENTS`], the second slice is not read.
    fn factors<const N: usize>(self, table: [&[R]; 2], reversed: bool) -> Pair<Self, R>;

    /// The plain sum. For two values on the way back, it is within the bound of the way forward.
    fn add(self, a: Self::Register, b: Self::Register) -> Self::Register;
    /// From within the bound of the way forward to within that of the way back.
    fn reduce(self, a: Self::Register) -> Self::Register;
    /// The same, times a factor.
    fn mul(self, a: Self::Register, w: Pair<Self, R>) -> Self::Register;
    /// The same for the product of two results of a transform.
    fn product(self, a: Self::Register, b: Self::Register) -> Self::Register;

    /// (a + w·b, a − w·b). Unless `REDUCE`, doubles may grow by the size of w·b.
    fn forward<const REDUCE: bool>(
        self,
        a: Self::Register,
        b: Self::Register,
        w: Pair<Self, R>,
    ) -> Pair<Self, R>;

    /// (a + b, w·(b − a)). Only two reduced sums may be added without `REDUCE`.
    fn backward<const REDUCE: bool>(
        self,
        a: Self::Register,
        b: Self::Register,
        w: Pair<Self, R>,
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
    const LANES: usize = S::LANES;

    #[inline(always)]
    fn load(self, from: &[u32]) -> S::Ints {
        self.simd.load(from)
    }

    #[inline(always)]
    fn store(self, to: &mut [u32], a: S::Ints) {
        self.simd.store(to, a);
    }

    #[inline(always)]
    fn zip(self, a: S::Ints, b: S::Ints) -> Pair<Self, u32> {
        self.simd.zip(a, b)
    }

    #[inline(always)]
    fn unzip(self, a: S::Ints, b: S::Ints) -> Pair<Self, u32> {
        self.simd.unzip(a, b)
    }

    #[inline(always)]
    fn factors<const N: usize>(self, table: [&[u32]; 2], reversed: bool) -> Pair<Self, u32> {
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
    fn mul(self, a: S::Ints, (w, quotient): Pair<Self, u32>) -> S::Ints {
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
        w: Pair<Self, u32>,
    ) -> Pair<Self, u32> {
        let (simd, a, b) = (self.simd, self.reduce(a), self.mul(b, w));
        (simd.add(a, b), simd.sub(simd.add(a, self.twice_p), b))
    }

    #[inline(always)]
    fn backward<const REDUCE: bool>(
        self,
        a: S::Ints,
        b: S::Ints,
        w: Pair<Self, u32>,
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
        let (minus_p, reciprocal) =
            (simd.repeat_doubles::<1>(&[-p]), simd.repeat_doubles::<1>(&[1.0 / p]));
        LazyDoubles { simd, minus_p, reciprocal }
    }

    /// The residue of least size.
    #[inline(always)]
    fn factor(c: u64, p: u64) -> Self {
        c.wrapping_sub(if c > p / 2 { p } else { 0 }).cast_signed() as f64
    }
}

/// Every value is an integer, and only the estimates of quotients are rounded.
///
/// The estimate of a·b/p must be below 2^51, which is over 2.13p. It has three roundings of 2^−53
/// each. So if a·b is x·p², with x < 2.13, the remainder has size below (0.5 + 0.352x)·p. A factor
/// is at most p/2. In units of p:
///
/// - Two layers forward that reduce only the first of four values of size 2.71 multiply one of size
///   3.69, and give at most 0.5 + 0.98 + 1.15.
/// - The last three layers, of which the middle one does not reduce, give 1.48, 2.24 and 1.4.
/// - So a product has x < 1.96, and size below 1.2. The way back keeps that bound.
#[derive(Clone, Copy)]
pub struct LazyDoubles<S> {
    simd: S,
    minus_p: Doubles,
    /// 1/p, rounded.
    reciprocal: Doubles,
}

impl<S: Simd> LazyDoubles<S> {
    /// The integer nearest to a·b, if that has size below 2^51.
    #[inline(always)]
    fn round_product(self, a: Doubles, b: Doubles) -> Doubles {
        // The doubles within 2^51 of this are the integers.
        let offset = self.simd.repeat_doubles::<1>(&[(3u64 << 51) as f64]);
        self.simd.sub_doubles(self.simd.mul_add(a, b, offset), offset)
    }

    /// The residue from 0 to p − 1, of a value whose size is below 2^52.
    #[inline(always)]
    pub fn normalize(self, a: Doubles) -> Doubles {
        let p = self.simd.sub_doubles([0.0; 8], self.minus_p);
        self.simd.add_if_negative(self.reduce(a), p)
    }
}

impl<S: Simd> Lazy<f64> for LazyDoubles<S> {
    type Register = Doubles;
    const LANES: usize = 8;

    #[inline(always)]
    fn load(self, from: &[f64]) -> Doubles {
        self.simd.repeat_doubles::<8>(from)
    }

    #[inline(always)]
    fn store(self, to: &mut [f64], a: Doubles) {
        to[..8].copy_from_slice(&a);
    }

    #[inline(always)]
    fn zip(self, a: Doubles, b: Doubles) -> Pair<Self, f64> {
        self.simd.zip_doubles(a, b)
    }

    #[inline(always)]
    fn unzip(self, a: Doubles, b: Doubles) -> Pair<Self, f64> {
        self.simd.unzip_doubles(a, b)
    }

    #[inline(always)]
    fn factors<const N: usize>(self, table: [&[f64]; 2], reversed: bool) -> Pair<Self, f64> {
        let w = self.simd.repeat_doubles::<N>(table[0]);
        let w = if reversed && N > 1 { self.simd.reverse_doubles(w) } else { w };
        (w, self.simd.mul_doubles(w, self.reciprocal))
    }

    #[inline(always)]
    fn add(self, a: Doubles, b: Doubles) -> Doubles {
        self.simd.add_doubles(a, b)
    }

    /// To a size of p/2, and a rounding error.
    #[inline(always)]
    fn reduce(self, a: Doubles) -> Doubles {
        self.simd.mul_add(self.round_product(a, self.reciprocal), self.minus_p, a)
    }

    #[inline(always)]
    fn mul(self, a: Doubles, (w, w_over_p): Pair<Self, f64>) -> Doubles {
        self.simd.small_sum_of_products(a, w, self.round_product(a, w_over_p), self.minus_p)
    }

    #[inline(always)]
    fn product(self, a: Doubles, b: Doubles) -> Doubles {
        self.mul(a, (b, self.simd.mul_doubles(b, self.reciprocal)))
    }

    #[inline(always)]
    fn forward<const REDUCE: bool>(
        self,
        a: Doubles,
        b: Doubles,
        w: Pair<Self, f64>,
    ) -> Pair<Self, f64> {
        let (a, b) = (if REDUCE { self.reduce(a) } else { a }, self.mul(b, w));
        (self.add(a, b), self.simd.sub_doubles(a, b))
    }

    #[inline(always)]
    fn backward<const REDUCE: bool>(
        self,
        a: Doubles,
        b: Doubles,
        w: Pair<Self, f64>,
    ) -> Pair<Self, f64> {
        let sum = self.add(a, b);
        (if REDUCE { self.reduce(sum) } else { sum }, self.mul(self.simd.sub_doubles(b, a), w))
    }
}
