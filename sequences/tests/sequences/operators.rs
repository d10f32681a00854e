//! What a Rust programmer types first, on arrays.

use lincomp_sequences::ff::{Element, Gf};
use lincomp_sequences::{BerlekampMassey, Error, PeriodicArray, period};

#[test]
fn arrays_add_and_scale_entry_by_entry() {
    let field = Gf::new(7).unwrap();
    let of = |entries: [u64; 4]| PeriodicArray::new(&field, &[2, 2], &entries).unwrap();
    let (a, b, c) = (of([1, 2, 3, 4]), of([6, 6, 0, 1]), Element::new(&field, 2).unwrap());
    assert_eq!(&a + &b, of([0, 1, 3, 5]));
    assert_eq!(c * &a - b.clone(), of([3, 5, 6, 0]));
    assert_eq!([&a, &-&a, &b].into_iter().sum::<PeriodicArray<_>>(), b);
    let mut d = a.clone();
    d += &b;
    d *= c;
    d -= &b * c;
    assert_eq!(d, a.scaled(2));
    let flat = PeriodicArray::sequence(&field, &[1, 2, 3, 4]).unwrap();
    assert!(matches!(a.checked_add(&flat), Err(Error::PeriodMismatch { .. })));
}

#[test]
fn an_array_iterates_with_its_indices_and_prints_by_layers() {
    let array = PeriodicArray::from_fn(&Gf::new(13).unwrap(), &[2, 2, 2], |i| {
        (8 * i[0] + 2 * i[1] + i[2]) as u64
    })
    .unwrap();
    assert!(array.indexed_iter().all(|(index, entry)| array.get(&index) == Ok(entry)));
    assert_eq!(array.to_string(), "[0, .., ..]\n[ 0  1]\n[ 2  3]\n\n[1, .., ..]\n[ 8  9]\n[10 11]");
    assert_eq!(array.layer(0, 0).unwrap().layer(0, 1).unwrap().to_string(), "[2 3]");
    assert!(array.into_iter().eq([0, 1, 2, 3, 8, 9, 10, 11]));
    assert!(matches!(period::position(&[1], &[0]), Err(Error::ZeroPeriod { .. })));
}

#[test]
fn berlekamp_massey_extends_by_any_iterator() {
    let mut found = BerlekampMassey::new(&Gf::new(101).unwrap());
    found.extend((0..50).map(|i| i * i % 101));
    assert_eq!(found.minimal_polynomial().to_string(), "x^3 + 98*x^2 + 3*x + 100");
}
