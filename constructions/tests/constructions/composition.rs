//! Composition in any dimension, shifts as values, and the seeded samples.

use lincomp_constructions::ff::{BigGf, Random};
use lincomp_constructions::sequences::PeriodicArray;
use lincomp_constructions::*;

use crate::samples::*;

#[test]
fn both_orders_of_the_axes_agree_with_the_definition() {
    let mut source = Random::new(1);
    let bases: [&[usize]; 8] = [&[1], &[7], &[64], &[131], &[3, 65], &[9, 1], &[1, 4], &[2, 3, 5]];
    for field in [2, 3, 9, 65537, u64::MAX - 58].map(gf) {
        for period in [&[1][..], &[67], &[3, 4], &[2, 2, 3]] {
            for moduli in bases {
                let base = random::array(&field, moduli, &mut source).unwrap();
                let drawn = random::shifts(period, moduli, &mut source).unwrap();
                let some = drawn.iter().map(|shift| (source.up_to(3) > 0).then_some(shift));
                let shifts = Shifts::new(period, moduli, some).unwrap();
                let (k, m) = (period.len(), moduli.len());
                for fill in [0, field.q() - 1] {
                    let entry = |i: &[usize], j: &[usize]| composed(&shifts, &base, fill, i, j);
                    let columns = Array::from_fn(&field, &[period, moduli].concat(), |i| {
                        entry(&i[..k], &i[k..])
                    });
                    let floors = Array::from_fn(&field, &[moduli, period].concat(), |i| {
                        entry(&i[m..], &i[..m])
                    });
                    let expected = [columns.unwrap(), floors.unwrap()].map(Ok);
                    let filled = [compose_with_fill, compose_floors_with_fill]
                        .map(|f| f(&shifts, &base, fill));
                    assert_eq!(filled, expected);
                    if fill == 0 {
                        assert_eq!([compose, compose_floors].map(|f| f(&shifts, &base)), expected);
                    }
                }
            }
        }
    }
}

#[test]
fn a_column_may_be_over_a_big_field() {
    let field = BigGf::with_binary_modulus(&[233, 74, 0]).unwrap();
    let [a, b] = [2, 3].map(|seed| Random::new(seed).element(&field));
    let column = PeriodicArray::sequence(&field, &[a.clone(), b.clone()]).unwrap();
    let array = compose(&Shifts::sequence(2, [1, 0]).unwrap(), &column).unwrap();
    assert!(array.entries().iter().eq([b.clone(), a.clone(), a, b]));
}

#[test]
fn the_inverse_leaves_missing_shifts_undetermined() {
    let shifts = Shifts::new(&[2, 2], &[5], [Some(4), None, Some(0), Some(2)]).unwrap();
    let inverse = shifts.inverse().unwrap();
    assert_eq!(
        (inverse.to_string(), inverse.moduli()),
        ("(1,0),*,(1,1),*,(0,0)".into(), &[2, 2][..])
    );
    assert_eq!(inverse.inverse(), Ok(shifts));
}

#[test]
fn a_shift_parses_as_it_prints() {
    for shift in [Shift::Undetermined, 12.into(), [0, 2].into(), [3, 1, 4].into()] {
        assert_eq!(shift.to_string().parse(), Ok(shift));
    }
    assert_eq!(" ( 1 , 2 ) ".parse(), Ok(Shift::from([1, 2])));
    for text in ["-1", "", "()", "(1,*)", "(1", "1,2"] {
        assert_refused(text.parse::<Shift>(), "is not a shift");
    }
}

/// The values come from a separate implementation of SplitMix64 with rejection.
#[test]
fn a_seed_gives_the_same_composition_everywhere() {
    let sample = random::composition(&gf(3), &[6], &[7], &mut Random::new(42)).unwrap();
    let parts = (sample.shifts().to_string(), entries(sample.column()));
    assert_eq!(parts, ("5,3,2,4,2,6".into(), vec![1, 0, 1, 2, 2, 2, 0]));
    assert_eq!(compose(sample.shifts(), sample.column()).as_ref(), Ok(sample.array()));

    let mut source = Random::new(42);
    assert_eq!(random::shifts(&[6], &[7], &mut source).as_ref(), Ok(sample.shifts()));
    assert_eq!(random::sequence(&gf(3), 7, &mut source).as_ref(), Ok(sample.column()));
}
