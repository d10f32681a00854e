//! Saving a basis and loading it, and what loading refuses.

use std::sync::Arc;

use base64::Engine;
use base64::prelude::BASE64_STANDARD;
use lincomp_groebner::ff::{BigGf, Field, Gf};
use lincomp_groebner::polys::{
    Block, Grevlex, Grlex, Lex, MonomialOrder, MultiPoly, Permuted, Weighted,
};
use lincomp_groebner::sequences::PeriodicArray;
use lincomp_groebner::{Basis, common_basis, divide, is_groebner_basis, recurrence_basis};
use proptest::prelude::*;
use serde_json::{Value, from_str, from_value, json, to_string, to_value};
use serde_test::{Configure, Token, assert_tokens};

use crate::cutoffs::CHECK_BY_DIVISION;
use crate::samples::{Array, Peculiar, arrays, config, structured};

fn built_in_orders(variables: usize) -> [Arc<dyn MonomialOrder>; 6] {
    let rotated = Vec::from_iter((1..variables).chain([0]));
    let weights = Vec::from_iter((0..variables as i32).map(|i| i * i % 3));
    [
        Arc::new(Lex),
        Arc::new(Grlex),
        Arc::new(Grevlex),
        Arc::new(Permuted::new(&rotated, Grevlex).unwrap()),
        Arc::new(Weighted::new(&weights, Grlex).unwrap()),
        Arc::new(Block::new((variables / 2, Grevlex), (variables.div_ceil(2), Grlex)).unwrap()),
    ]
}

fn assert_comes_back(basis: &Basis<Gf>) {
    let saved = to_string(basis).unwrap();
    let loaded: Basis<Gf> = from_str(&saved).unwrap();
    assert_eq!((&loaded, loaded.to_string()), (basis, basis.to_string()));
    assert_eq!(to_string(&loaded).unwrap(), saved);
}

proptest! {
    #![proptest_config(config(60))]

    #[test]
    fn a_basis_comes_back_in_every_built_in_order(array in arrays(200)) {
        for order in built_in_orders(array.dimensions()) {
            assert_comes_back(&recurrence_basis(&array, order).unwrap());
        }
    }
}

#[test]
fn a_loaded_basis_regenerates_its_array() {
    let array = structured(&Gf::new(9).unwrap(), &[6, 8], 2);
    let saved = to_value(recurrence_basis(&array, Grevlex).unwrap()).unwrap();
    let basis: Basis<Gf> = from_value(saved).unwrap();
    let known = basis.delta_set().iter().map(|point| array.get(point.exponents()).unwrap());
    assert_eq!(basis.regenerate(&Vec::from_iter(known)).unwrap(), array);
}

#[test]
fn the_bases_of_zero_of_several_arrays_and_of_every_width_come_back() {
    let zero = Array::from_fn(&Gf::binary(), &[2, 3], |_| 0).unwrap();
    assert_comes_back(&recurrence_basis(&zero, Lex).unwrap());
    for q in [2, 3, 8, 243, 257, 1 << 33, 3u64.pow(40), u64::MAX - 58] {
        let field = Gf::new(q).unwrap();
        let arrays = [4, 5].map(|seed| structured(&field, &[4, 6], seed));
        assert_comes_back(&recurrence_basis(&arrays[0], Grlex).unwrap());
        assert_comes_back(&common_basis(&arrays, Grlex).unwrap());
    }
    for field in [BigGf::extension(3u8, 50), BigGf::extension(2u8, 130)].map(Result::unwrap) {
        let large = field.size() - 2u8;
        // A generic element of the maximal ideal of a local algebra has recurrences with wide tails.
        let p = usize::try_from(field.characteristic()).unwrap();
        let mut entries = Vec::from_iter((1..p * p).map(|i| field.pow(&large, (i * i) as u64)));
        entries.push(entries.iter().fold(field.zero(), |sum, entry| field.sub(sum, entry)));
        let array = PeriodicArray::new(&field, &[p, p], &entries).unwrap();
        let basis = recurrence_basis(&array, Grlex).unwrap();
        assert!(basis.sorted_terms().flatten().any(|(c, _)| c.bits() > 64));
        assert_eq!(from_value::<Basis<BigGf>>(to_value(&basis).unwrap()).unwrap(), basis);
    }
}

#[test]
fn tails_take_a_bit_a_point_over_gf2_and_nothing_for_their_gaps() {
    let saved_size = |ones: usize| {
        let array = Array::from_fn(&Gf::binary(), &[60_000], |i| u64::from(i[0] < ones)).unwrap();
        to_string(&recurrence_basis(&array, Lex).unwrap()).unwrap().len()
    };
    // The bases are x^60000 + 1, and the sum of all lower powers. Base64 has 6 bits a letter.
    assert!(saved_size(1) < 200);
    assert!((10_000..10_200).contains(&saved_size(2)));
}

#[test]
fn an_order_of_ones_own_is_refused_with_the_way_out() {
    let basis = recurrence_basis(&structured(&Gf::binary(), &[4, 6], 1), Peculiar).unwrap();
    let error = to_string(&basis).unwrap_err().to_string();
    assert!(error.contains("known only as code") && error.contains("weight_matrix"), "{error}");
    assert_comes_back(&basis.change_order(Grlex).unwrap());
}

#[test]
fn bases_of_version_1_still_open() {
    let samples = [
        (
            include_str!("../data/saved/basis-1-gf2.json"),
            include_str!("../data/saved/basis-1-gf2.txt"),
        ),
        (
            include_str!("../data/saved/basis-1-gf9.json"),
            include_str!("../data/saved/basis-1-gf9.txt"),
        ),
    ];
    for (saved, text) in samples {
        assert!(from_str::<Basis<Gf>>(saved).unwrap().to_string().lines().eq(text.lines()));
    }
}

/// The documented form over GF(p), with the right checksum whatever else is wrong.
fn form(p: u64, period: Value, order: Value, leading: Value, tails: &[&[u8]]) -> Value {
    let mut lists = vec![json!([p]), json!([]), period.clone()];
    lists.extend([&order, &leading].into_iter().flat_map(|rows| rows.as_array().unwrap().clone()));
    lists.push(tails.iter().map(|tail| tail.len()).collect());
    let text = |list: &Value| {
        list.as_array().unwrap().iter().map(|n| format!("{n},")).collect::<String>() + ";"
    };
    let content = [lists.iter().map(text).collect::<String>().as_bytes(), &tails.concat()].concat();
    json!({
        "version": 1, "field": {"characteristic": p, "modulus": null}, "period": period,
        "order": order, "leading": leading, "checksum": crc32fast::hash(&content),
        "tails": Vec::from_iter(tails.iter().map(|tail| BASE64_STANDARD.encode(tail))),
    })
}

/// The tails of x + 4y and y² + 4, whose delta set is 1, y.
const TAILS: [&[u8]; 2] = [&[1, 1, 1], &[0, 1, 1]];

fn in_grlex(leading: Value, tails: &[&[u8]]) -> Value {
    form(5, json!([2, 2]), json!([[1, 1]]), leading, tails)
}

#[track_caller]
fn assert_refused(form: Value, cause: &str) {
    let error = from_value::<Basis<Gf>>(form).unwrap_err().to_string();
    assert!(error.contains(cause), "{error}");
}

#[test]
fn the_form_is_the_documented_one_in_text_and_in_binary() {
    let array = Array::from_rows(&Gf::new(5).unwrap(), [[1, 2], [2, 1]]).unwrap();
    let (basis, form) =
        (recurrence_basis(&array, Grlex).unwrap(), in_grlex(json!([[1, 0], [0, 2]]), &TAILS));
    assert_eq!(to_value(&basis).unwrap(), form);
    assert!(include_str!("../../README.md").contains(&form["checksum"].to_string()));

    use Token::{Bytes, I32, Seq, SeqEnd, Str, Struct, StructEnd, U32, U64};
    let list = |items: &[&[Token]]| {
        [&[Seq { len: Some(items.len()) }], &items.concat()[..], &[SeqEnd]].concat()
    };
    let pair = |a, b| list(&[&[U64(a)], &[U64(b)]]);
    let tokens = [
        &[Struct { name: "Basis", len: 7 }, Str("version"), U32(1), Str("field")][..],
        &[Struct { name: "Field", len: 2 }, Str("characteristic"), Bytes(&[5])],
        &[Str("modulus"), Token::None, StructEnd, Str("period")],
        &pair(2, 2),
        &[Str("order")],
        &list(&[&list(&[&[I32(1)], &[I32(1)]])]),
        &[Str("leading")],
        &list(&[&pair(1, 0), &pair(0, 2)]),
        &[Str("tails")],
        &list(&[&[Bytes(TAILS[0])], &[Bytes(TAILS[1])]]),
        &[Str("checksum"), U32(from_value(form["checksum"].clone()).unwrap()), StructEnd],
    ];
    assert_tokens(&basis.compact(), &tokens.concat());
}

#[test]
fn no_changed_character_and_no_cut_goes_unnoticed() {
    let saved = include_str!("../data/saved/basis-1-gf9.json").trim_end();
    for at in 0..saved.len() {
        assert!(from_str::<Basis<Gf>>(&saved[..at]).is_err());
        for other in ["0", "1", "2", "A", "/", ""].into_iter().filter(|&c| c != &saved[at..=at]) {
            let damaged = [&saved[..at], other, &saved[at + 1..]].concat();
            assert!(from_str::<Basis<Gf>>(&damaged).is_err(), "{damaged}");
        }
    }
}

#[test]
fn damage_is_named() {
    let changed = |key: &str, value| {
        let mut form = in_grlex(json!([[1, 0], [0, 2]]), &TAILS);
        form[key] = value;
        form
    };
    assert_refused(changed("version", json!(2)), "version 2");
    assert_refused(changed("period", json!([4, 2])), "checksum");
    assert_refused(changed("tails", json!(["AQEC", "AAEB"])), "checksum");
    assert_refused(changed("tails", json!(["AQE?", "AAEB"])), "not Base64");
    assert_refused(changed("field", json!({"characteristic": 6, "modulus": null})), "6 is not");
    let later = from_str::<Basis<Gf>>(r#"{"version": 7, "other": 0}"#).unwrap_err();
    assert!(later.to_string().contains("version 7"));
}

#[test]
fn a_wrong_staircase_or_order_is_named() {
    for (leading, cause) in [
        (json!([[1, 0]]), "1 leading monomials, but 2 tails"),
        (json!([[1, 0], [2]]), "leading monomial 1 has 1 exponents"),
        (json!([[0, 2], [1, 0]]), "leading monomial 1 is not above"),
        (json!([[1, 0], [1, 0]]), "leading monomial 1 is not above"),
        (json!([[1, 0], [0, 3]]), "open along axis 1"),
        (json!([[1, 1], [0, u64::MAX]]), "open along axis 0"),
        (json!([[0, 0], [0, 1]]), "leading monomial 1 is a multiple"),
    ] {
        assert_refused(in_grlex(leading, &TAILS), cause);
    }
    let three = [TAILS[0], TAILS[1], &[]];
    assert_refused(in_grlex(json!([[1, 0], [0, 2], [1, 2]]), &three), "2 is a multiple");
    let with = |period, order| form(5, period, order, json!([[1, 0], [0, 2]]), &TAILS);
    assert_refused(with(json!([2, 0]), json!([])), "axis 1");
    assert_refused(with(json!([]), json!([])), "dimensions");
    assert_refused(with(json!([2, 2]), json!([[1, -1]])), "-1");
    assert_refused(with(json!([2, 2]), json!([[1, 1, 1]])), "variables");
    assert_refused(with(json!([1u64 << 60, 2]), json!([[1, 1]])), "memory");
    let long = json!([1u64 << 60]);
    assert_refused(form(5, long.clone(), json!([]), json!([long]), &[&[0, 1, 1]]), "memory");
}

#[test]
fn a_wrong_tail_is_named() {
    let overflowing = [&[0xFF; 10][..], &[1, 1, 1]].concat();
    for (tail, cause) in [
        (&[1, 1, 7][..], "tail 0 holds 7, which is not an element of GF(5)"),
        (&[2, 1, 1], "tail 0 reaches beyond the delta set"),
        (&[0, 3, 1, 0], "tail 0 reaches beyond the delta set"),
        (&[1, 1], "tail 0 is cut short"),
        (&[0x80], "tail 0 is cut short"),
        (&overflowing, "tail 0 is cut short or malformed"),
        (&[1, 1, 2], "not a Gröbner basis of an ideal that has the periods"),
    ] {
        assert_refused(in_grlex(json!([[1, 0], [0, 2]]), &[tail, TAILS[1]]), cause);
    }
    let y_heavier = form(5, json!([2, 2]), json!([[1, 2]]), json!([[1, 0], [0, 2]]), &TAILS);
    assert_refused(y_heavier, "tail 0 has the term y, which is above its leading monomial");
}

/// Every choice of tails under y², xy and x² over GF(2), against Buchberger's criterion and division.
#[test]
fn exactly_the_periodic_groebner_bases_load_by_either_check() {
    let (field, mut counts) = (Gf::binary(), [0; 3]);
    let parse = |text: &str| MultiPoly::parse(&field, 2, text).unwrap();
    // The longer period is just long enough for division.
    let longer = [12, (9 * CHECK_BY_DIVISION).div_ceil(12)];
    for (bits, period) in (0..1 << 9).flat_map(|bits: u16| [(bits, [6, 4]), (bits, longer)]) {
        let tails = [0, 3, 6].map(|shift| [0, 3, (bits >> shift & 7) as u8]);
        let polynomials = [0, 1, 2].map(|i| {
            let [constant, y, x] = [0, 1, 2].map(|place| tails[i][2] >> place & 1);
            parse(&format!("{} + {x}*x + {y}*y + {constant}", ["y^2", "x*y", "x^2"][i]))
        });
        let is_basis = is_groebner_basis(&polynomials, Grlex).unwrap();
        let holds = |f: String| divide(&parse(&f), &polynomials, Grlex).unwrap().1.is_zero();
        let is_right = is_basis
            && holds(format!("x^{} + 1", period[0]))
            && holds(format!("y^{} + 1", period[1]));
        counts[usize::from(is_basis) + usize::from(is_right)] += 1;

        let leading = json!([[0, 2], [1, 1], [2, 0]]);
        let tails = tails.each_ref().map(|tail| &tail[..]);
        let form = form(2, json!(period), json!([[1, 1]]), leading, &tails);
        if is_right {
            assert!(from_value::<Basis<Gf>>(form).unwrap().polynomials().eq(polynomials));
        } else {
            assert_refused(form, "not a Gröbner basis");
        }
    }
    assert!(counts.iter().all(|&count| count > 4), "{counts:?}");
}

#[test]
fn each_group_of_variables_is_checked_within_its_own_periods() {
    // x + 4 and y² + 4y + 1, of which the second has period 6.
    let with =
        |period| form(5, period, json!([]), json!([[0, 2], [1, 0]]), &[&[0, 2, 0o14], &[0, 1, 1]]);
    for n in [6u64, 6 << 50] {
        let loaded = from_value::<Basis<Gf>>(with(json!([7, n]))).unwrap();
        assert_eq!(loaded.to_string(), "y^2 + 4*y + 1\nx + 4");
        assert_refused(with(json!([7, n + 3])), "the axes [1]");
    }
}
