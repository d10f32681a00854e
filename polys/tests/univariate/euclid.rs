//! Division, gcd and cyclotomic polynomials, with planted answers on both sides of each cut-off.

use lincomp_polys::ff::{Gf, Vector, integer};
use lincomp_polys::{Error, Poly};

use crate::samples::{fields, poly, seeded};

fn plain_gcd(a: &Poly<Gf>, b: &Poly<Gf>) -> Poly<Gf> {
    let (mut a, mut b) = (a.clone(), b.clone());
    while !b.is_zero() {
        (a, b) = (b.clone(), a % b);
    }
    a.monic()
}

#[test]
fn division_returns_a_planted_quotient_and_remainder() {
    let rng = &mut seeded();
    let (bits, other) = (100, 300);
    for field in fields() {
        for m in [1, 2, 64, other - 1, other, 1100] {
            for n in [0, bits - 2, bits - 1, other - 2, other - 1, 1023, 2500] {
                let (b, q) = (poly(rng, &field, m, n % 2 == 0), poly(rng, &field, n, false));
                let r = poly(rng, &field, m - 1, true);
                assert!((&q * &b + &r).div_rem(&b).unwrap() == (q, r), "{m}, {n} over {field}");
            }
        }
        let (a, unit) = (poly(rng, &field, 300, false), poly(rng, &field, 0, false));
        assert_eq!(&a / &unit * &unit, a);
        assert_eq!(unit.div_rem(&a).unwrap(), (Poly::zero(&field), unit));
    }
}

#[test]
fn the_half_gcd_agrees_with_euclid_and_gives_least_cofactors() {
    let rng = &mut seeded();
    for field in fields() {
        // About where the half-gcd starts to halve.
        let base: usize = match Vector::bits_per_entry(&field) {
            1 => 4032,
            8 => 496,
            32 => 124,
            _ => 62,
        };
        let sizes = [0, 1, 2, 5, 30, 31, 32, 63, base - 2, base - 1, base, 2 * base + 3];
        for (i, n) in sizes.into_iter().enumerate() {
            for (common, m) in [(0, n), (0, n / 2), (n / 3 + 1, n.saturating_sub(1)), (n, 3)] {
                let g = poly(rng, &field, common, i % 3 == 0);
                let a = poly(rng, &field, n, i % 2 == 0) * &g;
                let b = poly(rng, &field, m, i % 4 == 0) * &g;
                let gcd = a.gcd(&b).unwrap();
                assert!(gcd == plain_gcd(&a, &b), "{n}, {m}, {common} over {field}");
                for (a, b) in [(&a, &b), (&b, &a)] {
                    let (found, s, t) = a.extended_gcd(b).unwrap();
                    assert!(found == gcd && &s * a + &t * b == gcd);
                    assert!(s.degree() < (b / &gcd).degree());
                }
            }
        }
    }
}

#[test]
fn zero_is_divisible_by_everything_and_divides_nothing() {
    let field = Gf::new(5).unwrap();
    let (zero, a) = (Poly::zero(&field), Poly::new(&field, [1, 2]).unwrap());
    assert_eq!([zero.gcd(&a), a.gcd(&zero)], [Ok(a.monic()), Ok(a.monic())]);
    assert_eq!(zero.extended_gcd(&zero), Ok((zero.clone(), zero.clone(), zero.clone())));
    assert_eq!(zero.extended_gcd(&a).unwrap().2 * &a, a.monic());
    assert_eq!(a.lcm(&zero), Ok(zero.clone()));
    assert_eq!(a.div_rem(&zero), Err(Error::DivisionByZero));
}

#[test]
fn polynomials_over_different_fields_do_not_mix() {
    let [a, b] = [3, 5].map(|q| Poly::x(&Gf::new(q).unwrap()));
    for result in [a.checked_add(&b), a.checked_mul(&b), a.gcd(&b)] {
        assert!(result.unwrap_err().to_string().contains("GF(3) and the other over GF(5)"));
    }
}

#[test]
fn the_cyclotomic_polynomials_of_the_divisors_of_n_multiply_to_x_to_the_n_minus_1() {
    for field in fields() {
        for n in (1..40).chain([105, 128, 385, 1155]) {
            let factors = integer::divisors(n as u64).into_iter();
            let one = Poly::one(&field);
            let product =
                factors.fold(one.clone(), |f, d| f * Poly::cyclotomic(&field, d as usize).unwrap());
            assert_eq!(product, Poly::term(&field, 1, n).unwrap() - one);
        }
        assert_eq!(Poly::cyclotomic(&field, 0), Err(Error::ZeroCyclotomicOrder));
    }
}
