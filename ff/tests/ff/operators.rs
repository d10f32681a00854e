//! What a Rust programmer types first: operators, iterators and conversions.

use lincomp_ff::{BigGf, BitOrder, Element, Field, Gf, Matrix, Memory, Vector};

use crate::samples::{Source, big_fields, fields, message};

fn check_operators<F: Field>(field: &F) {
    let source = &mut Source::new(30);
    let (v, w) = (source.vector(field, 70), source.vector(field, 70));
    let c = Element::new(field, source.element(field)).unwrap();
    let entrywise = |op: &dyn Fn(F::Elem, F::Elem) -> F::Elem| {
        Vector::new(field, v.iter().zip(&w).map(|(a, b)| op(a, b))).unwrap()
    };
    assert_eq!(&v + &w, entrywise(&|a, b| field.add(a, b)));
    assert_eq!(v.clone() - w.as_slice(), entrywise(&|a, b| field.sub(a, b)));
    assert_eq!(-v.as_slice(), entrywise(&|a, _| field.neg(a)));
    assert_eq!(&c * &v + &w * &c, entrywise(&|a, b| field.mul(c.value(), field.add(a, b))));
    let mut u = v.clone();
    u += &w;
    u *= c.clone();
    u -= c.clone() * w.clone();
    assert_eq!(u, &v * &c);
    assert_eq!([&v, &w, &v].into_iter().sum::<Vector<F>>(), &v + &w + &v);

    let [a, b] = [&v, &w].map(|entries| Matrix::from_vector(entries.clone(), 7, 10).unwrap());
    assert_eq!(Vector::from(&c * &a - -&b), &c * &v + &w);
    assert_eq!(a.rows().sum::<Vector<F>>(), v.as_slice().wrapped(10));
}

#[test]
fn operators_work_entry_by_entry() {
    fields().for_each(|field| check_operators(&field));
    big_fields().iter().for_each(check_operators);
}

#[test]
fn elements_have_sums_and_products_and_an_empty_one_is_none() {
    let field = Gf::new(7).unwrap();
    let units = || (1..7).map(|a| Element::new(&field, a).unwrap());
    assert_eq!(units().product::<Element<_>>().into_value(), 6);
    assert_eq!(units().sum::<Element<_>>().into_value(), 0);
    assert_eq!(units().take(0).sum::<Option<Element<_>>>(), None);
}

#[test]
#[should_panic(expected = "a vector has 2 entries where 3 are needed")]
fn a_sum_of_unlike_vectors_panics_with_the_error_of_its_twin() {
    let _ = Vector::zeros(&Gf::binary(), 3) + Vector::zeros(&Gf::binary(), 2);
}

#[test]
fn a_vector_extends_iterates_by_value_and_prints() {
    let mut v = Vector::zeros(&Gf::new(11).unwrap(), 1);
    v.extend([10, 2]);
    v.extend(&[3]);
    assert_eq!(format!("{v} {v:2}"), "[0, 10, 2, 3] [ 0, 10,  2,  3]");
    assert!(v.into_iter().rev().eq([3, 2, 10, 0]));
}

#[test]
fn signed_integers_are_residues_and_come_back_nearest_zero() {
    let integers = [0, 1, -1, 2, -7, 1 << 40, i64::MAX, i64::MIN];
    for field in fields() {
        let v = Vector::from_signed(&field, integers);
        assert!(v.iter().eq(integers.map(|n| field.reduce(n))));
        let nearest = v.to_signed().unwrap();
        assert!(nearest.iter().all(|n| n.unsigned_abs() <= field.p() / 2));
        assert_eq!(Vector::from_signed(&field, nearest), v);
    }
    let big = BigGf::new((1u128 << 127) - 1).unwrap();
    assert_eq!(Vector::from_signed(&big, integers).to_signed().unwrap(), integers);
    let far = Vector::new(&big, [big.one() << 63]).unwrap();
    assert!(message(far.to_signed()).contains("not the residue of a 64-bit integer"));
    assert!(
        message(Vector::new(&Gf::new(9).unwrap(), [1, 3]).unwrap().to_signed())
            .starts_with("entry 1 is 3")
    );
}

fn check_bytes<F: Field>(field: &F) {
    let (r, source) = (field.degree(), &mut Source::new(31));
    let bytes: Vec<_> = (0..9 * r).map(|_| source.word() as u8).collect();
    for order in [BitOrder::MsbFirst, BitOrder::LsbFirst] {
        let place = |i: usize, of: usize| if order == BitOrder::MsbFirst { of - 1 - i } else { i };
        let v = Vector::from_bytes(field, &bytes, order).unwrap();
        for at in 0..8 * bytes.len() {
            let entry: lincomp_ff::BigUint = v.entry(at / r).into();
            assert_eq!(
                entry.bit(place(at % r, r) as u64),
                bytes[at / 8] >> place(at % 8, 8) & 1 == 1
            );
        }
        assert_eq!(v.to_bytes(order).unwrap(), bytes);
        let (part, mut padded) = (v.slice(3..14), v.slice(3..14).to_vector());
        padded.resize(16);
        assert_eq!(
            part.to_bytes(order).unwrap(),
            padded.to_bytes(order).unwrap()[..(11 * r).div_ceil(8)]
        );
    }
}

#[test]
fn bytes_are_read_bit_by_bit_in_either_order() {
    fields().filter(|field| field.p() == 2).for_each(|field| check_bytes(&field));
    big_fields().iter().filter(|field| !field.characteristic().bit(0)).for_each(check_bytes);
    let octal = Vector::new(&Gf::new(8).unwrap(), [1, 2, 3]).unwrap();
    let padded = Vector::from_bytes(
        octal.field(),
        &octal.to_bytes(BitOrder::MsbFirst).unwrap(),
        BitOrder::MsbFirst,
    );
    assert_eq!(padded.unwrap().to_vec(), [1, 2, 3, 0, 0]);
    let from = |q| message(Vector::from_bytes(&Gf::new(q).unwrap(), &[1], BitOrder::MsbFirst));
    assert!(from(3).contains("not of GF(3)"));
    assert!(from(8).contains("not a whole number of entries of 3 bits"));
}

#[test]
fn memory_prints_in_the_largest_unit_that_it_fills() {
    let sizes = [0, 1, 1023, 1024, 1536, 64 << 20, u64::MAX];
    assert_eq!(
        sizes.map(|bytes| Memory::from_bytes(bytes).to_string()),
        ["0 bytes", "1 byte", "1,023 bytes", "1 KiB", "1.5 KiB", "64 MiB", "16.0 EiB"]
    );
}
