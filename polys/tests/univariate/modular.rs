//! Prepared moduli, rational reconstruction and resultants against their definitions.

use lincomp_polys::ff::{Element, Field, Gf, Matrix, Random, Vector};
use lincomp_polys::{Error, Modulus, Poly};

const SIZES: [u64; 6] = [2, 3, 4, 9, 65537, (1 << 61) - 1];

/// A polynomial of at most `len` coefficients, half the time with most of them zero.
fn sample(random: &mut Random, field: &Gf, len: usize) -> Poly<Gf> {
    let sparsity = 4 * random.up_to(1);
    Vector::from_fn(
        field,
        len,
        |_| if random.up_to(sparsity) == 0 { random.element(field) } else { 0 },
    )
    .into()
}

#[test]
fn a_prepared_modulus_agrees_with_the_operators() {
    let random = &mut Random::new(1);
    for field in SIZES.map(|q| Gf::new(q).unwrap()) {
        for degree in [0, 1, 32, 40, 305] {
            let m =
                sample(random, &field, degree) + Poly::term(&field, field.q() - 1, degree).unwrap();
            let ring = Modulus::new(m.clone()).unwrap();
            let (a, b) = (sample(random, &field, 3 * degree + 2), sample(random, &field, degree));
            assert_eq!(ring.div_rem(&a), a.div_rem(&m));
            assert_eq!(ring.mul(&a, &b).unwrap(), &a * &b % &m);
            assert_eq!(ring.pow(&a, 3).unwrap(), &a * &a * &a % &m);
            assert_eq!(ring.inv(&a), a.inv_mod(&m));
            let f = sample(random, &field, 5);
            assert_eq!(ring.compose(&f, &b).unwrap(), f.compose(&b).unwrap() % &m);
        }
    }
    let (ring, foreign) =
        (Modulus::new(Poly::x(&Gf::binary())).unwrap(), Poly::x(&Gf::new(3).unwrap()));
    assert!(
        ring.rem(&foreign).is_err()
            && ring.pow(&foreign, 2).is_err()
            && ring.inv(&foreign).is_err()
    );
    assert_eq!(Modulus::new(Poly::zero(&Gf::binary())), Err(Error::DivisionByZero));
}

#[test]
fn reconstruction_is_euclid_stopped_at_the_bound() {
    let random = &mut Random::new(2);
    for field in SIZES.map(|q| Gf::new(q).unwrap()) {
        for n in (0..12).cycle().take(100).chain([700]) {
            let m = sample(random, &field, n) + Poly::term(&field, 1, n).unwrap();
            let (a, bound) = (sample(random, &field, n + 2), random.up_to(n as u64 + 1) as usize);
            let (mut last, mut next) =
                ([m.clone(), Poly::zero(&field)], [&a % &m, Poly::one(&field)]);
            while next[0].coefficients().len() > bound {
                let quotient = &last[0] / &next[0];
                (next, last) = ([0, 1].map(|i| &last[i] - &quotient * &next[i]), next);
            }
            let scale = field.inv(next[1].leading_coefficient()).unwrap();
            let [r, t] = next.map(|f| f.scaled(scale));
            let expected = t.gcd(&m).unwrap().is_one().then_some((r, t));
            assert_eq!(
                a.rational_reconstruction(&m, bound).unwrap(),
                expected,
                "{a} mod {m}, {bound}"
            );
        }
    }
}

#[test]
fn a_resultant_is_the_determinant_of_the_sylvester_matrix() {
    let random = &mut Random::new(3);
    for field in SIZES.map(|q| Gf::new(q).unwrap()) {
        let small = (0..9).flat_map(|m| (0..9).map(move |n| (m, n)));
        for (m, n) in small.clone().chain(small).chain([(150, 140), (7, 130), (130, 60)]) {
            let (a, b) = (sample(random, &field, m), sample(random, &field, n));
            let (Some(m), Some(n)) = (a.degree(), b.degree()) else {
                assert_eq!(a.resultant(&b), Ok(0));
                continue;
            };
            let sylvester = Matrix::from_fn(&field, m + n, m + n, |i, j| {
                let (f, top) = if i < n { (&a, m + i) } else { (&b, i) };
                top.checked_sub(j).map_or(0, |exponent| f.coefficient(exponent))
            });
            assert_eq!(
                a.resultant(&b).unwrap(),
                sylvester.unwrap().determinant().unwrap(),
                "{a}, {b}"
            );
        }
    }
}

#[test]
fn polynomials_scale_sum_multiply_and_iterate() {
    let field = Gf::new(101).unwrap();
    let (x, c) = (Poly::x(&field), Element::new(&field, 3).unwrap());
    let linear: Vec<_> = (0..101).map(|a| &x - Poly::new(&field, [a]).unwrap()).collect();
    assert_eq!(linear.iter().product::<Poly<_>>(), Poly::parse(&field, "x^101 - x").unwrap());
    assert_eq!(linear[..3].iter().sum::<Poly<_>>(), c * &x - Poly::one(&field) * c);
    assert_eq!(linear[..0].iter().product::<Option<Poly<_>>>(), None);
    assert!((x * c).into_iter().eq([0, 3]));
}
