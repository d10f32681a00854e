//! The terms and the text of a basis, against those of its polynomials and their definition.

use std::fmt::{self, Write};
use std::sync::Arc;

use lincomp_groebner::ff::{BigGf, Field, Gf};
use lincomp_groebner::polys::{Grevlex, Grlex, Lex, MonomialOrder, Permuted};
use lincomp_groebner::sequences::PeriodicArray;
use lincomp_groebner::{Basis, is_valid, recurrence_basis};
use proptest::prelude::*;

use crate::cutoffs::TAIL_GAP;
use crate::samples::{Array, arrays, config, orders};

fn assert_terms_are_those_of_the_polynomials<F: Field>(array: &PeriodicArray<F>, basis: &Basis<F>) {
    let polynomials = Vec::from_iter(basis.polynomials());
    assert_eq!(basis.sorted_terms().len(), polynomials.len());
    for (index, polynomial) in polynomials.iter().enumerate() {
        // Only one valid polynomial has this lead and a tail in the delta set, so no term is lost.
        assert!(is_valid(polynomial, array).unwrap());
        let sorted = polynomial.sorted_terms(basis.order()).unwrap();
        let expected = Vec::from_iter(sorted.into_iter().map(|(c, m)| (c.clone(), m.clone())));
        let terms = || basis.sorted_terms().nth(index).unwrap();
        assert_eq!(Vec::from_iter(terms()), expected);
        for taken in [0, 1, 2, expected.len() / 2, expected.len()] {
            let mut rest = terms();
            rest.by_ref().take(taken).for_each(drop);
            assert_eq!(rest.count(), expected.len().saturating_sub(taken));
        }
    }
    assert_eq!(basis.term_count(), polynomials.iter().map(|f| f.terms().len()).sum::<usize>());
    let lines = polynomials.iter().map(|f| f.to_text(basis.order()).unwrap());
    assert_eq!(basis.to_string(), Vec::from_iter(lines).join("\n"));
}

fn assert_in_every_order<F: Field>(array: &PeriodicArray<F>) {
    let backwards = Vec::from_iter((0..array.dimensions()).rev());
    let permuted: [Arc<dyn MonomialOrder>; 2] = [
        Arc::new(Permuted::new(&backwards, Lex).unwrap()),
        Arc::new(Permuted::new(&backwards, Grevlex).unwrap()),
    ];
    for order in orders().into_iter().chain(permuted) {
        assert_terms_are_those_of_the_polynomials(array, &recurrence_basis(array, order).unwrap());
    }
}

proptest! {
    #![proptest_config(config(60))]

    #[test]
    fn terms_descend_in_every_order(array in arrays(150)) {
        assert_in_every_order(&array);
    }
}

#[test]
fn tails_with_gaps_of_every_length_keep_all_their_terms() {
    // The array of period 3 × 3 is spread out, so that its recurrences are in x and a power of y.
    for (q, gap) in [2, 5, 9].into_iter().flat_map(|q| (0..5).map(move |k| (q, k * TAIL_GAP / 2))) {
        let field = Gf::new(q).unwrap();
        let small = [[1, field.neg(1), 0], [0, 1, field.neg(1)], [1, 0, field.neg(1)]];
        for step in [gap + 1, gap + 2] {
            let entry =
                |i: &[usize]| small[i[0]][i[1] / step] * u64::from(i[1].is_multiple_of(step));
            assert_in_every_order(&Array::from_fn(&field, &[3, 3 * step], entry).unwrap());
        }
    }
}

#[test]
fn the_zero_array_and_large_fields_print_as_their_polynomials() {
    assert_in_every_order(&Array::from_fn(&Gf::binary(), &[2, 3], |_| 0).unwrap());
    let field = BigGf::extension(3u8, 50).unwrap();
    let large = field.size() - 2u8;
    let entry = |i: &[usize]| field.pow(&large, (i[0] + i[1]) as u64 % 3);
    assert_in_every_order(&PeriodicArray::from_fn(&field, &[3, 6], entry).unwrap());
}

#[test]
fn long_text_comes_in_blocks_and_stops_at_an_error() {
    /// Takes this many pieces of text, and keeps them.
    struct Limited(usize, Vec<String>);

    impl Write for Limited {
        fn write_str(&mut self, text: &str) -> fmt::Result {
            self.1.push(text.into());
            if self.1.len() < self.0 { Ok(()) } else { Err(fmt::Error) }
        }
    }

    let ones = Array::from_fn(&Gf::binary(), &[50_000], |i| u64::from(i[0] < 2)).unwrap();
    let basis = recurrence_basis(&ones, Grlex).unwrap();
    let mut out = Limited(usize::MAX, Vec::new());
    write!(out, "{basis}").unwrap();
    assert_eq!(out.1.concat(), basis.polynomials().next().unwrap().to_string());
    assert!(out.1.len() > 3 && out.1.iter().all(|block| block.len() < 100_000));

    let mut out = Limited(2, Vec::new());
    assert!(write!(out, "{basis}").is_err() && out.1.len() == 2);
}
