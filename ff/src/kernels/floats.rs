//! The operations on doubles that exact arithmetic modulo a prime of 50 bits needs.

use std::array::from_fn;

/// Eight doubles, which are one register of AVX-512 and several of any other instruction set.
pub type Doubles = [f64; 8];

/// Whether every processor of the target multiplies and adds with one rounding.
const IS_FUSED: bool = cfg!(target_arch = "aarch64");

/// The provided methods are the definitions, in loops that a compiler can vectorise.
pub trait Floats: Copy {
    /// The first `N` doubles, repeated. `N` is a power of two, at most 8.
    #[inline(always)]
    fn repeat_doubles<const N: usize>(self, from: &[f64]) -> Doubles {
        let from = &from[..N];
        from_fn(|i| from[i % N])
    }

    #[inline(always)]
    fn add_doubles(self, a: Doubles, b: Doubles) -> Doubles {
        from_fn(|i| a[i] + b[i])
    }

    #[inline(always)]
    fn sub_doubles(self, a: Doubles, b: Doubles) -> Doubles {
        from_fn(|i| a[i] - b[i])
    }

    #[inline(always)]
    fn mul_doubles(self, a: Doubles, b: Doubles) -> Doubles {
        from_fn(|i| a[i] * b[i])
    }

    /// a·b + c, rounded once or twice.
    #[inline(always)]
    fn mul_add(self, a: Doubles, b: Doubles, c: Doubles) -> Doubles {
        from_fn(|i| if IS_FUSED { a[i].mul_add(b[i], c[i]) } else { a[i] * b[i] + c[i] })
    }

    /// Exactly a·b + c·d, if the factors are integers below 2^53 and that is below 2^52 in size.
    #[inline(always)]
    fn small_sum_of_products(self, a: Doubles, b: Doubles, c: Doubles, d: Doubles) -> Doubles {
        if IS_FUSED {
            return fused_sum_of_products(self, a, b, c, d);
        }
        let product = |a: f64, b: f64| (a as i64).wrapping_mul(b as i64);
        from_fn(|i| product(a[i], b[i]).wrapping_add(product(c[i], d[i])) as f64)
    }

    /// a + b where a is below zero, and a elsewhere.
    #[inline(always)]
    fn add_if_negative(self, a: Doubles, b: Doubles) -> Doubles {
        from_fn(|i| if a[i] < 0.0 { a[i] + b[i] } else { a[i] })
    }

    #[inline(always)]
    fn reverse_doubles(self, a: Doubles) -> Doubles {
        from_fn(|i| a[7 - i])
    }

    /// a₀ b₀ a₁ b₁ …
    #[inline(always)]
    fn zip_doubles(self, a: Doubles, b: Doubles) -> (Doubles, Doubles) {
        (
            [a[0], b[0], a[1], b[1], a[2], b[2], a[3], b[3]],
            [a[4], b[4], a[5], b[5], a[6], b[6], a[7], b[7]],
        )
    }

    /// The inverse of `zip_doubles`.
    #[inline(always)]
    fn unzip_doubles(self, a: Doubles, b: Doubles) -> (Doubles, Doubles) {
        (
            [a[0], a[2], a[4], a[6], b[0], b[2], b[4], b[6]],
            [a[1], a[3], a[5], a[7], b[1], b[3], b[5], b[7]],
        )
    }
}

/// [`Floats::small_sum_of_products`] where [`Floats::mul_add`] rounds once. The rounding error of
/// a·b is then a double, and c·d cancels the rounded product to an integer below 2^53.
#[inline(always)]
pub fn fused_sum_of_products<S: Floats>(
    simd: S,
    a: Doubles,
    b: Doubles,
    c: Doubles,
    d: Doubles,
) -> Doubles {
    let rounded = simd.mul_doubles(a, b);
    // Subtracting from −0 is a change of sign, which the compiler folds into the next instruction.
    let error = simd.mul_add(a, b, simd.sub_doubles([-0.0; 8], rounded));
    simd.add_doubles(simd.mul_add(c, d, rounded), error)
}

/// The doubles from here to twice as much are the integers, and count up in the low bits.
const TWO_TO_52: f64 = (1u64 << 52) as f64;

/// The double for an integer below 2^52. Unlike `as`, this vectorises on every instruction set.
#[inline(always)]
pub fn to_double(a: u64) -> f64 {
    f64::from_bits(a | TWO_TO_52.to_bits()) - TWO_TO_52
}

/// The inverse of [`to_double`].
#[inline(always)]
pub fn to_integer(a: f64) -> u64 {
    (a + TWO_TO_52).to_bits() ^ TWO_TO_52.to_bits()
}
