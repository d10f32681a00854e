//! The sequences printed by Arce, Hernández, Ortiz, Rubio and Torres, and recorded arrays.

use lincomp_constructions::ff::{Field, Gf};
use lincomp_constructions::sequences::{Complexity, joint_complexity, periodic_complexity};
use lincomp_constructions::*;

use crate::samples::*;

#[test]
fn the_default_primitive_elements_are_those_of_the_paper() {
    assert_eq!(PrimitiveElement::from(&gf(7)).value(), 3);
    let (field, alpha) = (gf(9), PrimitiveElement::from(&gf(9)).value());
    assert_eq!(field, Gf::with_modulus(3, &[2, 2, 1]).unwrap());
    assert_eq!(field.mul(alpha, alpha), field.add(alpha, 1));
}

#[test]
fn exponential_quadratic_shifts_over_gf7() {
    assert_eq!(shift::exponential_quadratic(&gf(7), [1, 1, 1]).unwrap().to_string(), "3,6,0,1,0,3");
}

#[test]
fn logarithmic_quadratic_shifts_over_gf9_are_right_and_their_values_are_printed_rotated() {
    let shifts = Family::A2.member(9).unwrap().shifts().unwrap().unwrap();
    assert_eq!(shifts.to_string(), "6,2,*,*,5,3,2,3");
    let mut exponents = [Some(3), Some(6), Some(2), None, None, Some(5), Some(3), Some(2)];
    exponents.rotate_left(1);
    assert_eq!(shift::logarithmic_quadratic(&gf(9), [6, 1, 1]), Shifts::sequence(8, exponents));
}

#[test]
fn moreno_maric_shifts_over_gf5() {
    assert_eq!(shift::moreno_maric(&gf(5), 3).unwrap().to_string(), "0,3,2,1,4,*");
    assert_eq!(shift::shortened_moreno_maric(&gf(5), 3).unwrap().to_string(), "0,3,2,1,4");
}

#[test]
fn the_footnotes_polynomial_gives_a_short_cycle() {
    // The polynomial x² + x + 6 can be read as a = 6 or as a = −6.
    for constant in [5, 6] {
        assert_refused(shift::moreno_maric(&gf(11), constant), "of the 12 points");
    }
    assert!(shift::moreno_maric_constants(&gf(11)).eq([3, 4]));
}

#[test]
fn the_index_table_of_gf9_gives_the_vector_shifts_and_both_legendre_arrays() {
    let (field, table) = (gf(9), shift::index_table(&gf(9)).unwrap());
    let printed = "(0,1),(1,0),(1,1),(2,1),(0,2),(2,0),(2,2),(1,2)";
    assert_eq!(shift::vector(&field).unwrap().to_string(), printed);
    assert_eq!(table.inverse().unwrap().to_string(), printed);
    let by_parity = |marks: [u64; 2]| -> Vec<_> {
        table.iter().map(|k| if let Shift::By(k) = k { marks[k[0] % 2] } else { 0 }).collect()
    };
    assert_eq!(entries(&floor::binary_legendre(&field).unwrap()), by_parity([0, 1]));
    assert_eq!(entries(&floor::ternary_legendre(&field).unwrap()), by_parity([1, 2]));
}

#[test]
fn legendre_and_sidelnikov_columns() {
    assert_eq!(entries(&column::legendre(7).unwrap()), [0, 1, 1, 0, 1, 0, 0]);
    assert_eq!(entries(&column::sidelnikov(&gf(9)).unwrap()), [0, 0, 1, 0, 0, 1, 1, 1]);
}

#[test]
fn the_column_of_example_1_marks_the_non_squares() {
    let columns = [column::legendre_nonsquares(5).unwrap(), column::legendre(5).unwrap()];
    assert_eq!(columns.each_ref().map(entries), [[0, 0, 1, 1, 0], [0, 1, 0, 0, 1]]);
    assert_eq!(
        Complexity::new(periodic_complexity(&columns[0]).unwrap(), 5).unwrap().to_string(),
        "4/5"
    );
}

fn example(name: &str) -> Result<Array> {
    match name {
        "example 2" => {
            compose(&shift::exponential_quadratic(&gf(7), [1, 1, 1])?, &column::legendre(7)?)
        }
        "example 1, fill 0" | "example 1, fill 1" => {
            let (shifts, column) =
                (shift::moreno_maric(&gf(5), 3)?, column::legendre_nonsquares(5)?);
            compose_with_fill(&shifts, &column, name.ends_with('1').into())
        }
        _ => name[..2].parse::<Family>()?.array(name[3..name.len() - 1].parse().unwrap()),
    }
}

#[test]
fn example_2_has_joint_complexity_four_sevenths() {
    let array = example("example 2").unwrap();
    assert_eq!((joint_complexity(&array, 1), array.period()), (Ok(4), &[6, 7][..]));
}

#[test]
fn the_examples_and_families_have_the_recorded_entries() {
    let recorded = include_str!("../data/arrays.jsonl");
    assert_eq!(recorded.lines().count(), 13);
    for line in recorded.lines() {
        let case: serde_json::Value = serde_json::from_str(line).unwrap();
        let (name, array) = (&case["name"], example(case["name"].as_str().unwrap()).unwrap());
        let (field, period, entries) = (array.field().q(), array.period(), entries(&array));
        assert_eq!(
            serde_json::json!({"name": name, "field": field, "period": period, "entries": entries}),
            case
        );
    }
}
