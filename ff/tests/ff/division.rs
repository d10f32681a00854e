//! Each method of division, on a planted quotient and remainder.

use lincomp_ff::{Divisor, Field, Gf, Vector};

use crate::cutoffs::newton;
use crate::samples::{Source, big_fields, fields, on_each_backend};

/// Divides by one divisor for each length of quotient in turn, so that the later ones find it prepared.
fn check<F: Field>(source: &mut Source, field: &F, degree: usize, lens: &[usize]) {
    let m = source.polynomial(field, degree);
    let divisor = Divisor::new(&m).unwrap();
    for &len in lens {
        check_one(source, (&divisor, &m), field, len);
    }
}

fn check_one<F: Field>(
    source: &mut Source,
    (divisor, m): (&Divisor<F>, &Vector<F>),
    field: &F,
    len: usize,
) {
    let (mut expected, quotient) =
        (source.vector(field, divisor.degree()), source.vector(field, len));
    let mut dividend = expected.clone();
    dividend.resize(divisor.degree() + len);
    dividend.add_convolution(0, &quotient, m);
    expected.append(&quotient);
    divisor.divide(&mut dividend);
    assert!(dividend == expected, "{len} terms by degree {} over {field}", divisor.degree());
}

#[test]
fn bits_are_divided_rightly_at_the_edges_of_words_and_registers() {
    let source = &mut Source::new(50);
    for field in on_each_backend(2) {
        for degree in [0, 1, 2, 62, 63, 64, 65, 127, 128, 129, 511, 512, 513, 1100] {
            check(source, &field, degree, &[0, 1, 63, 64, 65, 128, 700]);
        }
    }
}

#[test]
fn divisions_are_right_around_each_cut_off() {
    let source = &mut Source::new(51);
    for field in fields()
        .filter(|field| field.degree() < 4 && field.instructions() == Gf::binary().instructions())
    {
        let cutoffs = newton(Vector::bits_per_entry(&field));
        let (short, long) = (cutoffs.prepared, cutoffs.unprepared);
        check(source, &field, 3, &[0, 1, 50]);
        check(source, &field, short, &[short - 1, short, 3 * short, short + 1, short - 1]);
        check(source, &field, long + long / 4, &[long - 1, long, long + long / 4, long, 2 * long]);
    }
    for field in big_fields().iter().filter(|field| {
        field.degree() > 3 && field.characteristic() == 2u8.into() || field.degree() < 3
    }) {
        check(source, field, 33, &[0, 2, 140, 32]);
    }
}

/// What wraps round depends on how far the degree is below a power of two.
#[test]
fn cyclic_remainders_are_right_beside_a_power_of_two() {
    let source = &mut Source::new(52);
    for field in [3, 65537, (1 << 31) - 1, u64::MAX - 58].into_iter().flat_map(on_each_backend) {
        for degree in [255, 256, 257, 400] {
            check(
                source,
                &field,
                degree,
                &[4 * degree, degree - 1, degree, 254, 256, 330, degree + 1],
            );
        }
    }
}

#[test]
fn one_divisor_serves_dividends_on_every_instruction_set() {
    let (source, fields) = (&mut Source::new(53), on_each_backend(998244353));
    let m = source.polynomial(&fields[0], 500);
    let divisor = Divisor::new(&m).unwrap();
    for field in fields.iter().chain(&fields) {
        check_one(source, (&divisor, &m), field, 499);
        check_one(source, (&divisor.clone(), &m), field, 499);
    }
}

#[test]
fn zeros_at_the_end_are_no_part_of_a_divisor() {
    let field = Gf::new(7).unwrap();
    assert!(Divisor::new(&Vector::zeros(&field, 3)).is_none());
    let divisor = Divisor::new(&Vector::new(&field, [0, 0, 2, 0]).unwrap()).unwrap();
    let mut short = Vector::new(&field, [5]).unwrap();
    divisor.divide(&mut short);
    assert_eq!((divisor.degree(), short.to_vec()), (2, vec![5]));
}

#[test]
#[should_panic = "one operand is over GF(2) and the other over GF(3)"]
fn a_dividend_over_another_field_is_refused() {
    let divisor = Divisor::new(&Vector::new(&Gf::binary(), [1, 1]).unwrap()).unwrap();
    divisor.divide(&mut Vector::zeros(&Gf::new(3).unwrap(), 4));
}
