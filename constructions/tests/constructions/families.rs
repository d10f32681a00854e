//! The named families: their parts, parameters, sizes and formulas.

use std::collections::HashSet;

use lincomp_constructions::Family::{A1, A2, A3, A4, A5, F1, F2};
use lincomp_constructions::ff::{Echelon, Field, Gf, Random};
use lincomp_constructions::sequences::period::index_at;
use lincomp_constructions::*;

use crate::samples::*;

/// The rank of all the shifts of an array, which is its linear complexity.
fn rank(array: &Array) -> usize {
    let mut echelon = Echelon::new(array.field(), array.size());
    for at in 0..array.size() {
        echelon.insert(array.shifted(&index_at(at, array.period())).unwrap().entries());
    }
    echelon.rank()
}

#[test]
fn each_formula_is_the_rank_of_the_shifts_for_every_primitive_element() {
    for family in [F1, F2, A3, A4, A5] {
        for member in [3, 5].into_iter().flat_map(|p| family.members(p).unwrap()) {
            let (array, formula) = (member.array().unwrap(), member.formula().unwrap());
            let is_known = member.size() > 3 || family.field().q() == 2;
            let expected = is_known.then(|| (rank(&array), array.size()));
            assert_eq!(formula.map(|value| (value, array.size())), expected, "{member:?}");
        }
    }
    assert_eq!([A1.formula(5), A2.formula(5)], [Ok(None), Ok(None)]);
    assert_eq!(A3.member(5).unwrap().with_fill(1).unwrap().formula(), Ok(None));
}

#[test]
fn a_large_member_has_the_right_entries_at_random_places() {
    let mut random = Random::new(1);
    for (family, size) in
        [(F1, 1009), (F2, 601), (A1, 1009), (A2, 729), (A3, 29), (A4, 29), (A5, 23)]
    {
        let member = family.member(size).unwrap();
        let array = member.array().unwrap();
        assert_eq!(
            (array.field(), array.period()),
            (&family.field(), &family.period(size).unwrap()[..])
        );
        let parts = member.shifts().unwrap().zip(family.column_or_floor(size).unwrap());
        for _ in 0..500 {
            let i = index_at(random.up_to(array.size() as u64 - 1) as usize, array.period());
            let (front, last) = i.split_at(i.len() - 1);
            let expected = match &parts {
                Some((shifts, floor)) if family >= A4 => composed(shifts, floor, 0, last, front),
                Some((shifts, column)) => composed(shifts, column, 0, front, last),
                None => {
                    let alpha = member.primitive_element().unwrap();
                    let marks = if family == F1 { [1, 0, 0] } else { [2, 0, 1] };
                    marks[(1 + alpha.field().quadratic_character(element(alpha, &i))) as usize]
                }
            };
            assert_eq!(array.get(&i), Ok(expected), "{family} {i:?}");
        }
    }
}

#[test]
fn chosen_parameters_reach_the_array() -> Result<()> {
    let expected = compose(&shift::shortened_moreno_maric(&gf(11), 4)?, &column::legendre(11)?);
    assert_eq!(A1.member(11)?.with_constant(4)?.array(), expected);

    let alpha = PrimitiveElement::new(&Gf::with_modulus(3, &[1, 0, 1])?, 5)?;
    let member = A2.member(9)?.with_primitive_element(&alpha)?;
    assert_eq!(member.quadratic(), Some([alpha.field().mul(2, 5), 1, 1]));
    let shifts = shift::logarithmic_quadratic(&alpha, [2, 0, 1])?;
    let expected = compose_with_fill(&shifts, &column::sidelnikov(&alpha)?, 1);
    assert_eq!(member.with_quadratic([2, 0, 1])?.with_fill(1)?.array(), expected);

    let expected = compose_floors(&shift::vector(&alpha)?, &floor::ternary_legendre(&alpha)?);
    assert_eq!(A5.member(3)?.with_primitive_element(&alpha)?.array(), expected);
    Ok(())
}

#[test]
fn members_run_through_all_valid_parameters_once() {
    // φ(48) = 16 and φ(6) = 2 primitive elements, 7² · 6 quadratics, and φ(8)/2 constants.
    for (family, count) in
        [(F1, 16), (F2, 16), (A1, 2), (A2, 2 * 294), (A3, 16), (A4, 16), (A5, 16)]
    {
        let members: Vec<_> = family.members(7).unwrap().collect();
        assert_eq!((members.len(), HashSet::<&Member>::from_iter(&members).len()), (count, count));
        let arrays: HashSet<_> = members.iter().map(|member| member.array().unwrap()).collect();
        assert!(arrays.contains(&family.array(7).unwrap()) && arrays.len() > 1);
    }
}

#[test]
fn another_modulus_gives_no_other_arrays() {
    let field = Gf::with_modulus(5, &[2, 0, 1]).unwrap();
    let with =
        |alpha| A4.member(5).unwrap().with_primitive_element(alpha).unwrap().array().unwrap();
    let arrays: HashSet<_> = PrimitiveElement::all(&field).map(with).collect();
    assert_eq!(arrays, A4.members(5).unwrap().map(|member| member.array().unwrap()).collect());
}

#[test]
fn the_sizes_are_exactly_those_that_give_a_member() {
    for &family in Family::ALL {
        let valid = (0..130).filter(|&size| family.member(size).is_ok());
        assert!(family.sizes().take_while(|&size| size < 130).eq(valid));
        assert_eq!(family.to_string().parse(), Ok(family));
        assert_eq!(format!("{family:?}").parse(), Ok(family));
    }
    assert!(A2.sizes().take(11).eq([3, 5, 7, 9, 11, 13, 17, 19, 23, 25, 27]));
    assert!(F1.sizes().take(4).eq([3, 5, 7, 11]));
    #[cfg(target_pointer_width = "64")]
    assert_eq!(A3.sizes().last(), Some(65521));
}
