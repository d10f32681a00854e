//! Roots of unity, and the discrete Fourier transform.

use lincomp_ff::{BigGf, BigUint, Dft, Error, Field, Gf, Vector, integer};

use crate::samples::{SIZES, Source, big_fields, fields, message};

fn lengths<F: Field>(field: &F, most: usize) -> impl Iterator<Item = usize> + use<F> {
    let group_order = field.size() - 1u8;
    (1..=most).filter(move |&n| &group_order % n == BigUint::ZERO)
}

/// Checks the values at the `points`, and the way back.
fn check<F: Field>(dft: &Dft<F>, a: &Vector<F>, points: impl Iterator<Item = usize>) {
    let (field, values) = (dft.field(), dft.forward(a).unwrap());
    for k in points {
        let point = field.pow(dft.root(), k as u64);
        let value =
            a.iter().rev().fold(field.zero(), |sum, c| field.add(field.mul(sum, &point), c));
        assert_eq!(values.entry(k), value, "{dft:?}, at {k}");
    }
    assert_eq!(dft.inverse(&values).as_ref(), Ok(a), "{dft:?}");
}

fn check_short_lengths<F: Field>(field: &F, most: usize) {
    for n in lengths(field, most) {
        let dft = Dft::new(field, n).unwrap();
        check(&dft, &Source::new(1).vector(field, n), 0..n);
        let constant = Vector::from_fn(field, n, |_| field.reduce(-1));
        assert_eq!(dft.forward(&constant).unwrap().as_slice().trimmed().len(), 1);
    }
}

#[test]
fn the_transform_is_the_values_at_the_powers_of_the_root() {
    fields().for_each(|field| check_short_lengths(&field, 130));
    big_fields().iter().for_each(|field| check_short_lengths(field, 20));
}

#[test]
fn long_transforms_of_prime_smooth_and_full_length_are_right() {
    for (q, n) in
        [(65537, 65536), (998_244_353, 7 << 10), (20_123, 10_061), (1 << 13, 8191), (6561, 6560)]
    {
        let field = Gf::new(q).unwrap();
        let dft = Dft::new(&field, n).unwrap();
        check(&dft, &Source::new(q).vector(&field, n), [0, 1, n / 2, n - 1].into_iter());
    }
}

#[test]
fn any_root_of_the_right_order_serves_and_no_other_does() {
    let field = Gf::new(25).unwrap();
    for (root, n) in field.elements().flat_map(|root| (0..=25).map(move |n| (root, n))) {
        match Dft::with_root(&field, n, root) {
            Ok(dft) => check(&dft, &Source::new(root).vector(&field, n), 0..n),
            Err(error) => assert!(matches!(error, Error::WrongOrder { .. })),
        }
        assert_eq!(Dft::with_root(&field, n, root).is_ok(), field.order(root) == Ok(n.into()));
    }
}

#[test]
fn below_a_word_roots_of_unity_are_powers_of_the_primitive_element() {
    for q in SIZES {
        let field = Gf::new(q).unwrap();
        let (alpha, big) = (field.primitive_element().unwrap(), BigGf::from(field.clone()));
        for n in integer::divisors(q - 1).into_iter().rev().step_by(97).take(3).chain([1]) {
            assert_eq!(field.root_of_unity(n), Ok(field.pow(alpha, (q - 1) / n)));
            assert_eq!(big.root_of_unity(n), field.root_of_unity(n).map(BigUint::from));
        }
    }
}

#[test]
fn beyond_a_word_a_root_of_unity_needs_no_primes_of_the_group() {
    let [a, b] = [107, 127].map(crate::samples::mersenne);
    let field = BigGf::new(a * b * 52u8 + 1u8).unwrap();
    let root = field.root_of_unity(52).unwrap();
    assert_eq!((1..=52).find(|&e| field.pow(&root, e) == field.one()), Some(52));
}

#[test]
fn mistakes_about_a_transform_are_named() {
    let field = Gf::new(13).unwrap();
    for n in [0, 5, 13, 24] {
        assert!(message(Dft::new(&field, n)).contains("must divide q − 1 = 12"));
    }
    let dft = Dft::new(&field, 4).unwrap();
    assert!(matches!(dft.forward(&Vector::zeros(&field, 3)), Err(Error::LengthMismatch { .. })));
    assert!(matches!(
        dft.inverse(&Vector::zeros(&Gf::binary(), 4)),
        Err(Error::FieldMismatch { .. })
    ));
    assert!(matches!(Dft::with_root(&field, 4, 13), Err(Error::NotInField { .. })));
    let q = u64::MAX - 58;
    if let Ok(len) = usize::try_from(q - 1) {
        assert!(matches!(Dft::new(&Gf::new(q).unwrap(), len), Err(Error::OutOfMemory { .. })));
    }
}
