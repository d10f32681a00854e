//! One suite of laws, run on every representation of a field and on extreme operands.

use lincomp_ff::{BigUint, Echelon, Element, Field, Notation, Vector, convolve_matrices};

use crate::cutoffs;
use crate::samples::{Source, big_fields, element, fields};

/// Makes a test of each law on each field of each type.
macro_rules! on_every_field {
    ($($law:ident),* $(,)?) => {
        mod word {
            $(#[test] fn $law() { super::fields().for_each(|field| super::$law(&field)); })*
        }
        mod big {
            $(#[test] fn $law() { super::big_fields().iter().for_each(super::$law); })*
        }
    };
}

on_every_field!(
    the_axioms_hold,
    powers_follow_the_laws_of_exponents,
    z_is_a_root_of_the_modulus,
    squares_have_roots_and_others_have_none,
    conjugates_give_the_trace_norm_and_minimal_polynomial,
    text_is_read_back,
    operators_agree_with_methods,
    vectors_act_entry_by_entry,
    convolution_is_the_sum_of_products,
    an_echelon_finds_a_dependency,
);

/// The extreme elements, those at the edges of words, and some at random.
fn operands<F: Field>(field: &F) -> Vec<F::Elem> {
    let (p, q) = (field.characteristic(), field.size());
    let word = BigUint::ONE << 64u8;
    let extremes = [0u8.into(), 1u8.into(), &p - 1u8, p, &q >> 1, &q - 1u8, &word - 1u8, word];
    let mut operands: Vec<_> = extremes.into_iter().filter(|n| *n < q).map(element::<F>).collect();
    operands.extend(&Source::new(1).vector(field, 4));
    operands.sort();
    operands.dedup();
    operands
}

/// Each operand with the one before it.
fn pairs<F: Field>(field: &F) -> Vec<(F::Elem, F::Elem)> {
    let operands = operands(field);
    operands.iter().cloned().cycle().skip(1).zip(operands.clone()).collect()
}

fn value_at<F: Field>(field: &F, polynomial: &[F::Elem], a: &F::Elem) -> F::Elem {
    polynomial.iter().rev().fold(field.zero(), |value, c| field.add(field.mul(value, a), c))
}

fn the_axioms_hold<F: Field>(f: &F) {
    for a in &operands(f) {
        assert_eq!([&f.add(a, f.zero()), &f.mul(a, f.one())], [a, a], "{f}");
        assert!(f.is_zero(f.add(a, f.neg(a))), "{f}");
        assert_eq!(f.inv(a).map(|b| f.mul(a, b)), (!f.is_zero(a)).then(|| f.one()), "{f}");
        for (b, c) in &pairs(f) {
            assert_eq!([f.add(a, b), f.mul(a, b)], [f.add(b, a), f.mul(b, a)], "{f}");
            assert_eq!(f.add(f.add(a, b), c), f.add(a, f.add(b, c)), "{f}");
            assert_eq!(f.mul(f.mul(a, b), c), f.mul(a, f.mul(b, c)), "{f}");
            assert_eq!(f.mul(a, f.sub(b, c)), f.sub(f.mul(a, b), f.mul(a, c)), "{f}");
        }
    }
    assert_eq!(f.mul(f.reduce(-1), f.reduce(-1)), f.one(), "{f}");
    assert_eq!(f.add(f.reduce(i64::MIN), f.reduce(i64::MAX)), f.reduce(-1), "{f}");
    assert!(f.element(element::<F>(f.size())).is_err(), "{f}");
    assert_eq!(f.elements().next_back(), Some(element::<F>(f.size() - 1u8)), "{f}");
}

fn powers_follow_the_laws_of_exponents<F: Field>(f: &F) {
    for a in &operands(f) {
        assert_eq!([f.pow(a, 0), f.pow(a, 3)], [f.one(), f.mul(a, f.mul(a, a))], "{f}");
        assert_eq!(f.mul(f.pow(a, u64::MAX), a), f.pow_big(a, &(BigUint::ONE << 64)), "{f}");
        assert_eq!(f.pow_big(a, &f.size()), *a, "{f}");
    }
}

fn z_is_a_root_of_the_modulus<F: Field>(f: &F) {
    let Some(modulus) = f.modulus() else { return assert_eq!(f.size(), f.characteristic()) };
    let z = element::<F>(f.characteristic());
    assert!(f.is_zero(value_at(f, modulus, &z)), "{f}");
    assert_eq!(f.pow(&z, f.degree() as u64 - 1).into(), f.size() / f.characteristic(), "{f}");
    assert_eq!(f.minimal_polynomial(z), modulus, "{f}");
}

fn squares_have_roots_and_others_have_none<F: Field>(f: &F) {
    for a in &operands(f) {
        assert_eq!(f.sqrt(f.mul(a, a)), Some(f.neg(a).min(a.clone())), "{f}");
        let square = f.sqrt(a).map(|root| f.pow(root, 2));
        assert_eq!(square.as_ref(), (f.quadratic_character(a) >= 0).then_some(a), "{f}");
    }
}

fn conjugates_give_the_trace_norm_and_minimal_polynomial<F: Field>(f: &F) {
    for (a, b) in pairs(f).iter().rev().take(3) {
        assert_eq!(f.frobenius(f.add(a, b), 1), f.add(f.frobenius(a, 1), f.frobenius(b, 1)));
        assert_eq!(f.frobenius(f.frobenius(a, 1), 2 * f.degree() - 1), *a, "{f}");
        assert_eq!(f.trace(f.add(a, b)), f.add(f.trace(a), f.trace(b)), "{f}");
        assert_eq!(f.norm(f.mul(a, b)), f.mul(f.norm(a), f.norm(b)), "{f}");

        let polynomial = f.minimal_polynomial(a);
        let (degree, p) = (polynomial.len() - 1, element::<F>(f.characteristic()));
        assert!(polynomial.iter().all(|c| *c < p) && f.is_zero(value_at(f, &polynomial, a)));
        let repeats = (f.degree() / degree) as i64;
        assert_eq!(f.trace(a), f.mul(f.reduce(-repeats), &polynomial[degree - 1]), "{f}");
        assert_eq!(f.norm(f.neg(a)), f.pow(&polynomial[0], repeats as u64), "{f}");
    }
}

fn text_is_read_back<F: Field>(f: &F) {
    let has_quick_logarithms = f.size().bits() < 34;
    let power = has_quick_logarithms.then_some(Notation::Power);
    for notation in [Notation::Integer, Notation::Polynomial].into_iter().chain(power) {
        for a in operands(f) {
            assert_eq!(f.parse(&f.format(&a, notation).unwrap()), Ok(a), "{f}");
        }
    }
}

fn operators_agree_with_methods<F: Field>(f: &F) {
    for (a, b) in pairs(f) {
        let [x, y] = [&a, &b].map(|value| Element::new(f, value.clone()).unwrap());
        let found = [&x + &y, &x - &y, &x * &y, -&x].map(Element::into_value);
        assert_eq!(found, [f.add(&a, &b), f.sub(&a, &b), f.mul(&a, &b), f.neg(&a)]);
        if let Some(inverse) = y.inv() {
            let mut quotient = x.clone();
            quotient /= y;
            assert_eq!(quotient, x * inverse);
        }
    }
}

fn vectors_act_entry_by_entry<F: Field>(f: &F) {
    let mut source = Source::new(2);
    assert_eq!(Vector::new(f, operands(f)).unwrap().to_vec(), operands(f));
    for c in operands(f) {
        let (a, b) = (source.vector(f, 12), source.vector(f, 10));
        let (mut sum, b) = (a.clone(), b.slice(3..));
        sum.add_scaled(2, &c, b);
        let term = |i: usize| b.get(i.wrapping_sub(2)).map_or(f.zero(), |b| f.mul(&c, b));
        assert_eq!(sum, Vector::from_fn(f, 12, |i| f.add(a.entry(i), term(i))));

        let products = a.iter().skip(5).zip(b).map(|(a, b)| f.mul(a, b));
        assert_eq!(a.slice(5..).dot(b), products.fold(f.zero(), |sum, c| f.add(sum, c)), "{f}");
        assert_eq!(b.reversed(), Vector::new(f, b.iter().rev()).unwrap());
        assert_eq!(b.first_nonzero(), b.iter().position(|b| !f.is_zero(b)), "{f}");
        assert_eq!(
            a.as_slice().transposed(3, 4),
            Vector::from_fn(f, 12, |k| a.entry(k % 3 * 4 + k / 3))
        );
    }
}

fn convolution_is_the_sum_of_products<F: Field>(f: &F) {
    let mut source = Source::new(3);
    let edges = [cutoffs::BIG_PRIMES, cutoffs::BIG_EXTENSIONS].map(|c| c.transform);
    for n in edges.into_iter().flat_map(|n| [n - 1, n]).chain([1, 40]) {
        let (a, b) = (source.vector(f, n + 1), source.vector(f, n + 5));
        let (a, b) = (a.slice(1..), b.slice(3..));
        let mut plain = Vector::zeros(f, 2 * n + 1);
        a.iter().enumerate().for_each(|(i, c)| plain.add_scaled(i, c, b));
        assert_eq!(a.convolve(b), plain);
        let [[twice]] = convolve_matrices([[a, b]], [[b], [a]], n..2 * n);
        assert_eq!(twice, plain.slice(n..2 * n).scaled(f.reduce(2)));
    }
    // The element with the largest digits makes the largest sums.
    let (last, n) = (element::<F>(f.size() - 1u8), 256);
    let (a, square) = (Vector::from_fn(f, n, |_| last.clone()), f.mul(&last, &last));
    let terms = |k: usize| f.reduce((k + 1).min(2 * n - 1 - k) as i64);
    assert!(
        a.as_slice().convolve(&a) == Vector::from_fn(f, 2 * n - 1, |k| f.mul(&square, terms(k))),
        "{f}"
    );
}

fn an_echelon_finds_a_dependency<F: Field>(f: &F) {
    let mut source = Source::new(4);
    let (rows, mix) = ([(); 3].map(|()| source.vector(f, 20)), source.vector(f, 3));
    let mut echelon = Echelon::new(f, 20);
    assert!(rows.iter().all(|row| echelon.insert(row).is_none()), "{f}");
    let rows = rows.each_ref().map(Vector::as_slice);
    let sum = &Vector::combinations(std::slice::from_ref(&mix), &rows, 20)[0];
    assert_eq!(echelon.insert(sum), Some(mix));
}
