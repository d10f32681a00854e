//! The tables and runs against a logarithm or a power for each entry.

use lincomp_constructions::ff::{Field, Gf};
use lincomp_constructions::sequences::polys::Poly;
use lincomp_constructions::sequences::{Signal, autocorrelation, minimal_polynomial};
use lincomp_constructions::*;

use crate::samples::*;

fn powers(alpha: &PrimitiveElement) -> impl Iterator<Item = u64> + Clone {
    (0..alpha.field().q() - 1).map(|i| alpha.field().pow(alpha.value(), i))
}

#[test]
fn index_tables_and_vector_shifts_use_the_basis_of_the_chosen_element() {
    for alpha in primitive_elements() {
        let (vector, table) = (shift::vector(&alpha).unwrap(), shift::index_table(&alpha).unwrap());
        assert_eq!(table.period(), vec![alpha.field().p() as usize; alpha.field().degree()]);
        assert_eq!(table.iter().next(), Some(Shift::Undetermined));
        assert_eq!(vector.size() + 1, table.size());
        for (k, (shift, power)) in vector.iter().zip(powers(&alpha)).enumerate() {
            let Shift::By(index) = shift else { panic!("every power has coordinates") };
            assert_eq!((element(&alpha, &index), table.get(&index)), (power, Ok(k.into())));
        }
    }
}

#[test]
fn legendre_arrays_are_the_quadratic_character_in_any_dimension() {
    let wide = [61 * 61, 67 * 67, 131 * 131].map(|q| PrimitiveElement::all(&gf(q)).nth(3).unwrap());
    for alpha in primitive_elements().filter(|alpha| alpha.field().p() > 2).chain(wide) {
        let field = alpha.field();
        let plain = |marks: [u64; 3], q| {
            let mark =
                |i: &[usize]| marks[(1 + field.quadratic_character(element(&alpha, i))) as usize];
            Ok(Array::from_fn(&gf(q), &vec![field.p() as usize; field.degree()], mark).unwrap())
        };
        assert_eq!(floor::binary_legendre(&alpha), plain([1, 0, 0], 2));
        assert_eq!(floor::ternary_legendre(&alpha), plain([2, 0, 1], 3));
        if field.degree() == 1 {
            assert_eq!(column::legendre(field.p()), plain([0, 0, 1], 2));
            assert_eq!(column::legendre_nonsquares(field.p()), plain([1, 0, 0], 2));
        }
    }
}

#[test]
fn a_ternary_legendre_array_has_every_sidelobe_minus_one() {
    for q in [19 * 19, 7 * 7 * 7] {
        let array = floor::ternary_legendre(&gf(q)).unwrap();
        let values = autocorrelation(&array, Signal::Integers).unwrap().integers().unwrap();
        assert!(values[0] == q as i64 - 1 && values[1..].iter().all(|&value| value == -1));
    }
}

#[test]
fn sidelnikov_columns_and_m_sequences_follow_the_powers() {
    for alpha in primitive_elements() {
        let (field, column) = (alpha.field(), column::m_sequence(&alpha).unwrap());
        assert!(column.entries().iter().eq(powers(&alpha).map(|power| field.trace(power))));
        let found = minimal_polynomial(&column).unwrap();
        assert!(found.coefficients().iter().eq(field.minimal_polynomial(alpha.value())));
        if field.p() > 2 {
            let terms =
                powers(&alpha).map(|a| u64::from(field.quadratic_character(field.add(a, 1)) < 0));
            assert!(column::sidelnikov(&alpha).unwrap().entries().iter().eq(terms));
        }
    }
}

#[test]
fn an_m_sequence_shows_each_non_zero_window_once() {
    for (q, degree) in [(2, 1), (2, 7), (4, 3), (5, 1), (9, 2)] {
        for polynomial in Poly::primitives(&gf(q), degree).unwrap().take(5) {
            let column = column::m_sequence_of(&polynomial).unwrap();
            let windows =
                (0..column.size()).map(|i| entries(&column.window(&[i], &[degree]).unwrap()));
            let distinct: std::collections::HashSet<_> =
                windows.filter(|w| *w != vec![0; degree]).collect();
            assert_eq!([distinct.len(), column.size()], [q.pow(degree as u32) as usize - 1; 2]);
            assert_eq!(minimal_polynomial(&column), Ok(polynomial));
        }
    }
    let of = |f: &[u64]| column::m_sequence_of(&Poly::new(&gf(2), f.to_vec()).unwrap());
    for f in [&[][..], &[1], &[0, 1], &[1; 5]] {
        assert_refused(of(f), "not a primitive polynomial over GF(2)");
    }
    assert_refused(of(&[1; 100]), "degree 99 over GF(2) is too large");
}

#[test]
fn polynomial_and_welch_shifts_are_values_or_their_logarithms() {
    for alpha in primitive_elements() {
        let (field, q) = (alpha.field(), alpha.field().q());
        for f in [vec![], vec![1], vec![0, 1], vec![1, 0, q - 1], vec![q - 1, 1, 0, 0, 0, 1, 0]] {
            let terms = |x| f.iter().zip(0..).map(move |(c, i)| field.mul(c, field.pow(x, i)));
            let value = |x: u64| terms(x).fold(0, |sum, term| field.add(sum, term));
            let logs =
                Shifts::sequence(q as usize - 1, powers(&alpha).map(|x| log(&alpha, value(x))));
            assert_eq!(shift::logarithmic_polynomial(&alpha, &f), logs);
            if field.degree() == 1 {
                let at = |xs: Vec<u64>| {
                    Shifts::sequence(q as usize, xs.into_iter().map(|x| value(x) as usize))
                };
                assert_eq!(shift::polynomial(field, &f), at((0..q).collect()));
                assert_eq!(shift::exponential_polynomial(&alpha, &f), at(powers(&alpha).collect()));
            }
        }
        if field.degree() == 1 {
            assert_eq!(
                shift::exponential_welch(&alpha),
                shift::exponential_polynomial(&alpha, &[0, 1])
            );
            let logs = Shifts::sequence(q as usize - 1, (0..q).map(|i| log(&alpha, i)));
            assert_eq!(shift::logarithmic_welch(&alpha), logs);
        }
    }
}

/// The orbit of 0 under x → a/(x + 1), with `None` for ∞.
fn orbit(field: &Gf, a: u64) -> Vec<Option<u64>> {
    let next = |x: Option<u64>| x.map_or(Some(0), |x| field.div(a, field.add(x, 1)));
    std::iter::successors(Some(Some(0)), |&x| Some(next(x)).filter(|&x| x != Some(0))).collect()
}

#[test]
fn moreno_maric_constants_are_those_whose_orbit_is_the_whole_line() {
    for field in (2..130).filter_map(|q| Gf::new(q).ok()) {
        let (alpha, q, mut valid) =
            (PrimitiveElement::from(&field), field.q() as usize, Vec::new());
        for a in 0..field.q() {
            let (orbit, found) = (orbit(&field, a), shift::logarithmic_moreno_maric(&alpha, a));
            if orbit.len() <= q {
                assert_refused(found, &format!("it has {} of the {} points", orbit.len(), q + 1));
                continue;
            }
            valid.push(a);
            assert_eq!(found, Shifts::sequence(q - 1, orbit.iter().map(|&x| log(&alpha, x?))));
            if field.degree() == 1 {
                let residues = orbit.iter().map(|x| x.map(|x| x as usize));
                assert_eq!(shift::moreno_maric(&field, a), Shifts::sequence(q, residues.clone()));
                assert_eq!(
                    shift::shortened_moreno_maric(&field, a),
                    Shifts::sequence(q, residues.take(q))
                );
            }
        }
        assert!(!valid.is_empty() && shift::moreno_maric_constants(&field).eq(valid));
    }
}
