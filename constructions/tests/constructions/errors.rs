//! Each mistake gives an error that names its cause.

use lincomp_constructions::Family::{A1, A2, A3, A5, F1, F2};
use lincomp_constructions::ff::{Gf, Random};
use lincomp_constructions::*;

use crate::samples::*;

#[test]
fn sizes_that_are_not_odd_primes_or_prime_powers() {
    assert_refused(A2.array(42), "42 is not a prime power (2 · 3 · 7)");
    assert_refused(A2.array(0), "0 is not a prime power");
    assert_refused(A2.array(8), "a2 needs a field of odd size");
    assert_refused(F1.array(9), "f1 needs a prime, and 9 is not one");
    assert_refused(A3.array(1), "1 is not one");
    assert_refused(A1.array(2), "every element is a square");
    assert_refused(column::legendre(2), "a Legendre column needs a field of odd size");
    assert_refused(column::legendre_nonsquares(9), "needs a prime");
    assert_refused(column::sidelnikov(&gf(16)), "GF(16), of characteristic 2");
    assert_refused(floor::binary_legendre(&gf(4)), "a Legendre array needs a field of odd size");
    assert_refused(shift::exponential_quadratic(&gf(9), [1, 1, 1]), "needs a prime");
    assert_refused(shift::polynomial(&gf(9), &[1]), "needs a prime");
    assert_refused(shift::logarithmic_welch(&gf(9)), "needs a prime");
    assert_refused(shift::moreno_maric(&gf(9), 3), "needs a prime");
}

#[test]
fn moduli_and_elements_that_do_not_generate_the_field() {
    let with_modulus =
        |modulus: &[u64]| -> Result<_> { shift::index_table(&Gf::with_modulus(3, modulus)?) };
    assert_refused(with_modulus(&[2, 0, 1]), "z^2 + 2 is reducible over GF(3)");
    assert_refused(PrimitiveElement::new(&gf(7), 2), "2 is not a primitive element of GF(7)");
    assert_refused(PrimitiveElement::new(&gf(7), 0), "0 is not a primitive element");
    assert_refused(PrimitiveElement::new(&gf(7), 10), "10 is not an element of GF(7)");
    let field = Gf::with_modulus(7, &[4, 6, 1]).unwrap();
    assert_refused(PrimitiveElement::new(&field, 7), "give only 24 of the");
}

#[test]
fn parameters_that_are_not_valid() -> Result<()> {
    assert_refused(
        shift::moreno_maric(&gf(11), 2),
        "is short: it has 5 of the 12 points; the constant 3",
    );
    assert_refused(A1.member(11)?.with_constant(2), "is short");
    assert_refused(shift::moreno_maric(&gf(11), 11), "11 is not an element");
    assert_refused(shift::exponential_quadratic(&gf(7), [1, 1, 0]), "that of x^2, must not be 0");
    assert_refused(shift::logarithmic_polynomial(&gf(9), &[9]), "9 is not an element");
    assert_refused(A2.member(9)?.with_quadratic([1, 9, 1]), "9 is not an element");
    assert_refused(A2.member(9)?.with_fill(2), "2 is not an element of GF(2)");
    assert_refused(F1.member(5)?.with_primitive_element(&gf(5)), "a field of 25 elements, not 5");
    assert_refused(A1.member(5)?.with_primitive_element(&gf(5)), "a1 has no primitive element");
    assert_refused(F2.member(5)?.with_constant(3), "f2 has no Moreno-Maric constant");
    assert_refused(A3.member(5)?.with_quadratic([1; 3]), "a3 has no quadratic");
    assert_refused(A5.member(5)?.with_fill(1), "a5 has no fill");
    assert_refused("a6".parse::<Family>(), "the families are f1");
    Ok(())
}

#[test]
fn shifts_that_do_not_fit() -> Result<()> {
    let (shifts, column) = (Shifts::sequence(5, [0, 4, 4])?, column::legendre(5)?);
    assert_refused(
        compose(&shifts, &column::legendre(7)?),
        "modulo [5], but the column or floor has period [7]",
    );
    assert_refused(compose_floors(&shift::vector(&gf(25))?, &column), "modulo [5, 5]");
    assert_refused(compose_with_fill(&shifts, &column, 2), "2 is not an element of GF(2)");
    assert_refused(compose(&Shifts::new(&[1; 32], &[5], [0])?, &column), "not 33");
    assert_refused(shifts.inverse(), "the shift 4 occurs twice");
    assert_refused(shifts.get(&[0, 0]), "2 coordinates");
    assert_refused(Shifts::sequence(5, [0, 5]), "shift 1 is 5");
    assert_refused(Shifts::sequence(5, [[0, 1]]), "shift 0 is (0,1)");
    assert_refused(Shifts::sequence(0, [Shift::Undetermined]), "period 0");
    assert_refused(Shifts::sequence(5, [0; 0]), "period 0");
    assert_refused(Shifts::new(&[2, 2], &[5], [0, 1, 2]), "needs 4 shifts, but there are 3");
    assert_refused(Shifts::new(&[usize::MAX, 2], &[5], [0]), "overflows");
    Ok(())
}

#[test]
fn sizes_beyond_the_memory_are_refused_at_once() {
    let huge = u64::MAX - 58;
    for &family in Family::ALL {
        assert_refused(family.array(huge), "too large");
        assert_refused(family.array(if family < A3 { 4294967291 } else { 65521 }), "too large");
    }
    let (prime, square) = (gf(huge), gf(4294967291 * 4294967291));
    let constant = shift::moreno_maric_constants(&prime).next().unwrap();
    let arrays = [
        column::legendre(huge),
        column::sidelnikov(&prime),
        column::m_sequence(&square),
        floor::ternary_legendre(&square),
        random::array(&prime, &[1 << 30, 1 << 30], &mut Random::new(0)),
        random::composition(&prime, &[1 << 30], &[1 << 30], &mut Random::new(0)).map(Into::into),
    ];
    arrays.into_iter().for_each(|array| assert_refused(array, "memory"));
    let shifts = [
        shift::index_table(&square),
        shift::logarithmic_quadratic(&square, [1; 3]),
        shift::exponential_quadratic(&prime, [1; 3]),
        shift::moreno_maric(&prime, constant),
        Shifts::sequence(usize::MAX, [0]).unwrap().inverse(),
    ];
    shifts.into_iter().for_each(|shifts| assert_refused(shifts, "memory"));
}
