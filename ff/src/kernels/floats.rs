//! The operations on doubles that exact arithmetic modulo a prime of 50 bits needs.

use bytemuck::{Pod, bytes_of, bytes_of_mut, cast_slice, cast_slice_mut};

/// The provided methods are the definitions, in loops that a compiler can vectorise.
pub trait Floats: Copy {
    /// One register of doubles, or a few short ones.
    type Doubles: Pod;
    /// 4 or 8.
    const DOUBLES: usize = size_of::<Self::Doubles>() / size_of::<f64>();
    /// Whether [`Floats::mul_add`] rounds only once.
    const IS_FUSED: bool;

    /// The first `N` doubles, last first if `reversed`, each repeated to fill the register.
    #[inline(always)]
    fn stretch_doubles<const N: usize>(self, from: &[f64], reversed: bool) -> Self::Doubles {
        let (from, run) = (&from[..N], Self::DOUBLES / N.min(Self::DOUBLES));
        from_lanes(|i| from[if reversed { N - 1 - i / run } else { i / run }])
    }

    /// Cuts each register into `N` runs, and exchanges the odd ones of a with the even ones of b.
    #[inline(always)]
    fn exchange_doubles<const N: usize>(
        self,
        a: Self::Doubles,
        b: Self::Doubles,
    ) -> [Self::Doubles; 2] {
        let (a, b, run) = (lanes(&a), lanes(&b), Self::DOUBLES / N);
        [
            from_lanes(|i| if i & run == 0 { a[i] } else { b[i - run] }),
            from_lanes(|i| if i & run == 0 { a[i + run] } else { b[i] }),
        ]
    }

    #[inline(always)]
    fn add_doubles(self, a: Self::Doubles, b: Self::Doubles) -> Self::Doubles {
        from_lanes(|i| lanes(&a)[i] + lanes(&b)[i])
    }

    #[inline(always)]
    fn sub_doubles(self, a: Self::Doubles, b: Self::Doubles) -> Self::Doubles {
        from_lanes(|i| lanes(&a)[i] - lanes(&b)[i])
    }

    #[inline(always)]
    fn mul_doubles(self, a: Self::Doubles, b: Self::Doubles) -> Self::Doubles {
        from_lanes(|i| lanes(&a)[i] * lanes(&b)[i])
    }

    /// a·b + c.
    #[inline(always)]
    fn mul_add(self, a: Self::Doubles, b: Self::Doubles, c: Self::Doubles) -> Self::Doubles {
        let (a, b, c) = (lanes(&a), lanes(&b), lanes(&c));
        from_lanes(|i| if Self::IS_FUSED { a[i].mul_add(b[i], c[i]) } else { a[i] * b[i] + c[i] })
    }

    /// a + b where a is below zero, and a elsewhere.
    #[inline(always)]
    fn add_if_negative(self, a: Self::Doubles, b: Self::Doubles) -> Self::Doubles {
        let (a, b) = (lanes(&a), lanes(&b));
        from_lanes(|i| if a[i] < 0.0 { a[i] + b[i] } else { a[i] })
    }

    #[inline(always)]
    fn splat_double(self, a: f64) -> Self::Doubles {
        self.stretch_doubles::<1>(&[a], false)
    }

    /// Exactly a·b + c·d, if the factors are integers below 2^53 and that is below 2^52 in size.
    ///
    /// With one rounding, the error of a·b is a double, and c·d cancels the rounded product to an
    /// integer below 2^53. Without, the low words of the products are enough.
    #[inline(always)]
    fn small_sum_of_products(self, factors: [Self::Doubles; 4]) -> Self::Doubles {
        let [a, b, c, d] = factors;
        if !Self::IS_FUSED {
            let low = |a, b, i: usize| (lanes(a)[i] as i64).wrapping_mul(lanes(b)[i] as i64);
            return from_lanes(|i| low(&a, &b, i).wrapping_add(low(&c, &d, i)) as f64);
        }
        let rounded = self.mul_doubles(a, b);
        // Subtracting from −0 is a change of sign, which the compiler folds into the next instruction.
        let error = self.mul_add(a, b, self.sub_doubles(self.splat_double(-0.0), rounded));
        self.add_doubles(self.mul_add(c, d, rounded), error)
    }
}

#[inline(always)]
fn lanes<D: Pod>(register: &D) -> &[f64] {
    cast_slice(bytes_of(register))
}

#[inline(always)]
fn from_lanes<D: Pod>(lane: impl Fn(usize) -> f64) -> D {
    let mut register = D::zeroed();
    for (i, to) in cast_slice_mut(bytes_of_mut(&mut register)).iter_mut().enumerate() {
        *to = lane(i);
    }
    register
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
