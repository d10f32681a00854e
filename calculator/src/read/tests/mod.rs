//! The readers on small files of every form, on what the writers write, and on arbitrary bytes.

mod calls;
mod containers;
mod headings;
mod spellings;
mod styles;

use clap::ValueEnum;
use lincomp_ff::{Gf, Vector};
use lincomp_sequences::PeriodicArray;
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

use super::*;
use crate::write::{self, Format};

fn over(q: u64) -> Options {
    Options { field: Some(Gf::new(q).unwrap()), ..Options::default() }
}

fn shaped(period: &[usize]) -> Options {
    Options { shape: Some(period.to_vec()), ..Options::default() }
}

fn mapped(map: &str, options: Options) -> Options {
    Options { map: Some(map.parse().unwrap()), ..options }
}

fn as_sequence(options: Options) -> Options {
    Options { is_sequence: true, ..options }
}

fn in_form(form: Form, options: Options) -> Options {
    Options { form: Some(form), ..options }
}

fn plain() -> Options {
    Options::default()
}

/// The only table of a file, as "q; shape; entries".
#[track_caller]
fn summary(file: impl AsRef<[u8]>, options: &Options) -> String {
    let reading = read(file.as_ref(), options).unwrap_or_else(|error| panic!("{error}"));
    let [Table { shape, entries, .. }] = &reading.tables[..] else { panic!("several tables") };
    format!("{}; {}; {}", entries.field().q(), joined(shape, ","), joined(entries, " "))
}

#[track_caller]
fn assert_refused(file: impl AsRef<[u8]>, options: &Options, cause: &str) {
    let shown = String::from_utf8_lossy(file.as_ref());
    let message = read(file.as_ref(), options).expect_err(&shown).to_string();
    assert!(message.contains(cause), "{shown:?} gave: {message}");
}

#[track_caller]
fn assert_noted(file: impl AsRef<[u8]>, options: &Options, note: &str) {
    let notes = read(file.as_ref(), options).unwrap().notes;
    assert!(notes.iter().any(|text| text.contains(note)), "{notes:?}");
}

fn npy(header: &str, data: &[u8]) -> Vec<u8> {
    [NPY_MAGIC, &[1, 0], &(header.len() as u16).to_le_bytes(), header.as_bytes(), data].concat()
}

const THREE_BY_FOUR: &[&str] = &[
    "1 0 0 1\r0 1 1 1\r0 0 1 0\r",
    "```csv\n\"1\",\"0\",\"0\",\"1\"\n0, 1, 1, 1,\n\n0,0,1,0 # last\n```\n",
    "sep=;\nExample 2;;;\n1,0;0,0;0,0;1,0\n0;1;1;1\n0;0;1;0\n",
    ",,,,,\n,,1,0,0,1\n,,0,1,1,1\n,,0,0,1,0\n",
    "\t0\t1\t2\t3\n0\t1\t0\t0\t1\n1\t0\t1\t1\t1\n2\t0\t0\t1\t0\n",
    "   0  1  2  3\n0  1  0  0  1\n1  0  1  1  1\n2  0  0  1  0\n",
    "\"\",\"V1\",\"V2\",\"V3\",\"V4\"\n\"a\",1,0,0,1\n\"b\",0,1,1,1\n\"c\",0,0,1,0\n",
    "V1 V2 V3 V4\n1 TRUE FALSE FALSE TRUE\n2 FALSE TRUE TRUE TRUE\n3 FALSE FALSE TRUE FALSE\n",
    "a,b,c,d,Remarks\n1,0,0,1,checked twice\n0,1,1,1,\n0,0,1,0,ok\n",
    "sep=,\n\"# lincomp field=2 period=3,4\",,\n1,0,0,1,0,1\n1,1,0,0,1,0\n",
    ",0,1,2,3\n0,1,0,0,1\n\n1,0,1,1,1\n2,0,0,1,0\n",
    "3 4\n1 0 0 1\n0 1 1 1\n0 0 1 0\n",
    "１\u{a0}0 0 1\n0 1 1 1\n0 0 1 0",
    "ans =\n\n   1   0   0   1\n   0   1   1   1\n   0   0   1   0\n",
    "3×4 Matrix{Int64}:\n 1  0  0  1\n 0  1  1  1\n 0  0  1  0\n",
    "A = [1, 0, 0, 1;\n 0, 1, 1, 1; % middle\n 0, 0, 1, 0];",
    "[1 0 0 1\n 0 1 1 1\n 0 0 1 0]",
    "{{1, 0, 0, 1}, {0, 1, 1, 1}, {0, 0, 1, 0}}",
    "(1, 0, 0, 1),\n(0, 1, 1, 1),\n(0, 0, 1, 0)",
    "// saved\n[[\"1\",0,0,1],[0,1,1,true],[0,0,np.int64(1),np.False_],]",
    "Out[3]: tensor([[1., 0., 0., 1.], [0., 1., 1., 1.], [0., 0., 1., 0.]], device='cpu')",
    "Matrix(GF(2), 3, 4, \\[ 1, 0, 0, 1, 0, 1, 1, 1, 0, 0, 1, 0 ])",
    "{\"period\": [3, 4], \"entries\": [1,0,0,1,0,1,1,1,0,0,1,0]}",
    "2\n3 4\n2 3 0\n2 2 1\n2 1 0\n2 0 0\n1 3 1\n1 2 1\n1 1 1\n1 0 0\n0 3 -1\n0 2 0\n0 1 4\n0 0 7\n",
];

#[test]
fn one_array_reads_the_same_in_every_spelling() {
    for file in THREE_BY_FOUR {
        assert_eq!(summary(file, &plain()), "2; 3,4; 1 0 0 1 0 1 1 1 0 0 1 0", "{file}");
    }
}

#[test]
fn utf16_is_read_with_and_without_its_mark() {
    for text in ["\u{feff}1 0\r\n1 1\r\n", "1 0\r\n1 1\r\n"] {
        for bytes in [u16::to_le_bytes, u16::to_be_bytes] {
            let file: Vec<_> = text.encode_utf16().flat_map(bytes).collect();
            assert_eq!(summary(file, &plain()), "2; 2,2; 1 0 1 1");
        }
    }
}

#[test]
fn printouts_of_algebra_systems_bring_their_field() {
    for (file, options) in [
        ("GF([[1, 2, 3],\n    [4, 8, 0]], order=3^2)", plain()),
        ("GF([[     1,      2,      α],\n    [ α + 1, 2α + 2,      0]], order=3^2)", plain()),
        ("GF([[  1, α^4,   α],\n    [α^2, α^6,   0]], order=3^2)", plain()),
        ("matrix(GF(9, 'a'), [[1, -1, a], [a + 1, 2*a + 2, 0]])", plain()),
        ("[       1        2       z2]\n[  z2 + 1 2*z2 + 2        0]", over(9)),
        ("[    1     2   $.1]\n[$.1^2 $.1^6     0]", over(9)),
    ] {
        assert_eq!(summary(file, &options), "9; 2,3; 1 2 3 4 8 0", "{file}");
    }
    assert_refused("[1, α]", &plain(), "--field is needed");
    assert_refused("GF([1, 2], order=3)", &over(5), "over GF(3), but GF(5)");
}

#[test]
fn lists_nest_to_any_depth_up_to_the_limit() {
    assert_eq!(
        summary("[[[1 0]\n  [0 0]]\n\n [[1 1]\n  [0 1]]]", &plain()),
        "2; 2,2,2; 1 0 0 0 1 1 0 1"
    );
    assert_eq!(
        summary("[\n[1 0]\n[0 0],\n\n[1 1]\n[0 1]\n]", &plain()),
        "2; 2,2,2; 1 0 0 0 1 1 0 1"
    );
    let nest = |depth: usize| format!("{}1{}", "[".repeat(depth), "]".repeat(depth));
    assert_eq!(summary(nest(32), &plain()), format!("2; {}; 1", joined([1; 32], ",")));
    assert_refused(nest(33), &plain(), "column 33: lists are nested deeper than the limit of 32");
    assert_refused("[".repeat(1 << 20), &plain(), "limit of 32");
}

#[test]
fn flat_lists_take_their_period_from_the_shape() {
    for file in ["1 0 0 1\n1 1", "1\n0\n0\n1\n1\n1\n", "[1, 0, 0, 1,\n 1, 1]", "1001\n11"] {
        assert_eq!(summary(file, &shaped(&[2, 3])), "2; 2,3; 1 0 0 1 1 1");
        assert_refused(file, &shaped(&[2, 4]), "needs 8 entries, but the file has 6");
    }
    assert_refused("[[1, 0], [0, 1], [1, 1]]", &shaped(&[2, 3]), "has the period 3,2, not 2,3");
    assert_noted("1 0\n0 1\n1 1", &shaped(&[2, 3]), "read as one list");
}

#[test]
fn digits_are_rows_when_lines_are_equal_and_one_sequence_when_wrapped() {
    assert_eq!(summary("101\n011\n", &plain()), "2; 2,3; 1 0 1 0 1 1");
    assert_noted("101\n011\n", &plain(), "--form digits");
    assert_eq!(summary("  10\n 011\n 110\n 1\n", &plain()), "2; 9; 1 0 0 1 1 1 1 0 1");
    assert_noted("101\n011\n1\n", &plain(), "--form digit-rows");
    assert_refused("101\n01\n110\n", &plain(), "line 2 has 2 entries, not 3");
    assert_refused("1O1\n011\n", &plain(), "line 1, column 2: O is not");
    assert_eq!(summary("10\n12\n7\n", &over(13)), "13; 3; 10 12 7");
    assert_refused("1\n10\n0\n", &plain(), "line 2, column 1: 10 is neither");
    assert_refused("1011 0110", &plain(), "--form digits");
    let digits = Options { form: Some(Form::Digits), ..plain() };
    assert_eq!(summary("10 11\n01 10", &digits), "2; 8; 1 0 1 1 0 1 1 0");
}

#[test]
fn minus_one_needs_an_odd_characteristic_or_a_map() {
    assert_eq!(summary("-1 0 1 \u{2212}1", &over(3)), "3; 4; 2 0 1 2");
    assert_eq!(summary("-1 0 1", &over(9)), "9; 3; 2 0 1");
    assert_refused("-1 0 1", &over(2), "-1 and 1 would merge");
    assert_refused("1 -1 1", &plain(), "--map 1=0,-1=1");
    assert_eq!(summary("+1 -1.0 1", &mapped("1=0,-1=1", plain())), "2; 3; 0 1 0");
    assert_refused("1 -1 0", &mapped("1=0,-1=1", plain()), "column 6: 0 has no value in --map");
    assert_eq!(summary("+-+\n--+", &mapped("+=0,-=1", plain())), "2; 2,3; 0 1 0 1 1 0");
    assert_eq!(summary(">gene\nGATC", &mapped("A=0,C=1,G=2,T=3", over(4))), "4; 4; 2 0 3 1");
    assert!("1=0,1.0=1".parse::<SymbolMap>().unwrap_err().contains("twice"));
}

#[test]
fn a_file_with_two_readings_names_the_flags_that_decide() {
    assert_refused("1 0\n0 1\n\n1 1\n0 0\n", &plain(), "--shape 2,2,2 or --shape 4,2");
    assert_refused("[1 0]\n[0 1]\n\n[1 1]\n[0 0]\n", &plain(), "--shape 2,2,2 or --shape 4,2");
    assert_refused(format!("[{0}\n {0}]", "1 ".repeat(37)), &plain(), "--shape 2,37 or --shape 74");
    assert_refused("3 3\n0 1 1\n1 0 1\n0 0 1\n", &plain(), "(--form shifts), or as a table");
    assert_refused("0,1,2\n1,0,1\n0,1,1\n", &plain(), "--skip-lines");
    assert_eq!(summary("0,1,2\n1,0,1\n0,1,1\n", &over(2)), "2; 2,3; 1 0 1 0 1 1");
    assert_refused(b"\x80\x01", &Options { form: Some(Form::Bits), ..plain() }, "--bit-order");
}

#[test]
fn a_slip_in_the_first_row_is_not_taken_for_a_heading() {
    for first in ["O,1,1", "NaN,1,1", "#REF!,1,1", "approx 1,1,1", ",1,1", "n/a,n/a,n/a"] {
        assert_refused(format!("a,b,c\n{first}\n0,1,0\n"), &plain(), "line 2, column 1");
    }
    assert_refused("a,b,c\n1,1,\n0,1,\n", &plain(), "line 2, column 5: the empty cell");
    assert_noted("c2,c1,c0\n1,1,0\n0,1,0\n", &plain(), "not in the order of their names");
    assert_refused("c0,c1\n", &plain(), "there are no entries");
    assert_noted("title\na,b\n1,1\n0,1\n", &plain(), "lines 1 to 2 skipped");
}

#[test]
fn damage_is_refused_where_it_is() {
    for (file, cause) in [
        ("[[1, 0], [1]]", "column 10: this list has length 1, not 2"),
        ("[[1, 0], 1]", "column 10: 1 stands where"),
        ("[1, [0]]", "column 5: a list stands where"),
        ("[[1, 0],\n [1, 1]", "line 1, column 1: this bracket is never closed"),
        ("[1, 0)", "column 6: ) does not match"),
        ("[1,, 0]", "column 4: an entry is missing"),
        ("[1 0; 1; 0 1]", "column 8: the row that ends here"),
        ("[1 0; 1]", "the last row"),
        ("np.array([[1, 0], [1, 1]]).T", ".T follows the last bracket"),
        ("[[null, 0]]", "column 3: null marks a missing value"),
        ("[[], []]", "there are no entries"),
        ("{\"version\": 2, \"entries\": [1]}", "format version 2"),
        ("{\"field\": 6, \"entries\": [1]}", "not a prime power"),
        ("{\"field\": 2,\n \"entries\": [1, 2]}", "line 2, column 17: 2 is outside GF(2)"),
        ("{\"field\": 2,\n \"entries\": [1 1]}", "line 2, column 16: invalid JSON"),
        ("2\n2 2\n0 0 1\n0 1 1\n1 1 0\n", "(1, 0) is missing"),
        ("2\n2\n0 1\n1 1\n1 0\n", "line 5, column 1: (1) is given twice"),
        ("2\n60000 60000\n0 0 1\n", "too short"),
        ("2\n2 0\n0 0 1\n", "axis of length 0"),
        ("4 7\n0 1 2 7\n", "line 2, column 7: 7 is no shift"),
        ("# lincomp field=2 period=2,2\n1 0\n", "needs 4 entries"),
        ("PK\x03\x04", "ZIP archive"),
    ] {
        assert_refused(file, &plain(), cause);
    }
    assert_refused(format!("1 {}", "0".repeat(2000)), &plain(), "limit of 1024 bytes");
    assert_refused(
        "1 0 1 1",
        &Options { max_entries: 3, ..plain() },
        "column 7: the file has more",
    );
}

#[test]
fn a_batch_gives_each_array_its_label() {
    let file = "1 2\n1 -----\nfirst\n\n0 0 1\n0 1 0\n\n2\n# second\n7 7 7\n0 1 1\n0 0 1\n\n";
    let tables = read(file.as_bytes(), &plain()).unwrap().tables;
    let found: Vec<_> =
        tables.iter().map(|t| (t.label.as_deref().unwrap(), t.entries.to_vec())).collect();
    assert_eq!(found, [("1 | first", vec![1, 0]), ("2 | # second | 7 7 7", vec![1, 1])]);
    assert_refused(file.replace("0 1 1\n", ""), &plain(), "(0, 1) is missing");
}

#[test]
fn shifts_are_composed_with_the_legendre_column() {
    for file in ["3 5\n0 -1 2\n", "3\n5\n0 * 2\n"] {
        assert_eq!(summary(file, &plain()), "2; 3,5; 0 1 0 0 1 0 0 0 0 0 0 1 0 1 0");
    }
}

#[test]
fn raw_bits_follow_their_order_and_text_draws_a_warning() {
    let bits = |order| Options { bit_order: Some(order), ..plain() };
    assert_eq!(summary([0xc1], &bits(BitOrder::Msb)), "2; 8; 1 1 0 0 0 0 0 1");
    assert_eq!(summary([0xc1], &bits(BitOrder::Lsb)), "2; 8; 1 0 0 0 0 0 1 1");
    let padded = Options { shape: Some(vec![2, 3]), ..bits(BitOrder::Msb) };
    assert_eq!(summary([0xc4], &padded), "2; 2,3; 1 1 0 0 0 1");
    assert_noted("0110\n", &bits(BitOrder::Msb), "looks like text");
    assert_refused([0xc1, 0], &plain(), "--bit-order");
    let bytes = Options { form: Some(Form::Bytes), ..over(256) };
    assert_eq!(summary([0xc1, 0, 10], &bytes), "256; 3; 193 0 10");
    assert_refused("0110", &Options { field: None, ..bytes }, "looks like text");
    assert_noted([0, 1].repeat(8), &plain(), "one entry a byte");
}

#[test]
fn npy_files_are_read_in_either_byte_order_and_axis_order() {
    let header = |descr: &str, fortran: &str, shape: &str| {
        format!("{{'descr': '{descr}', 'fortran_order': {fortran}, 'shape': ({shape}), }}\n")
    };
    let file = npy(&header("|u1", "True", "2, 3, 2"), &[0, 6, 2, 8, 4, 10, 1, 7, 3, 9, 5, 11]);
    assert_eq!(summary(file, &over(13)), "13; 2,3,2; 0 1 2 3 4 5 6 7 8 9 10 11");
    assert_eq!(
        summary(npy(&header(">i2", "False", "2,"), &[255, 255, 0, 1]), &over(3)),
        "3; 2; 2 1"
    );
    for (descr, shape, data, cause) in [
        ("<f4", "1,", &0.5_f32.to_le_bytes()[..], "entry (0): 0.5 is not an integer"),
        ("<f4", "1,", &f32::NAN.to_le_bytes(), "NaN is not an integer"),
        ("|O", "1,", &[0], ".astype(int)"),
        ("|u1", "4000000000,", &[0], "cut short"),
        ("|u1", "4000000000, 4000000000, 4000000000", &[0], "size limit"),
        ("|u1", "1,", &[0, 1], "1 more bytes"),
    ] {
        assert_refused(npy(&header(descr, "False", shape), data), &plain(), cause);
    }
}

fn any_options() -> impl Strategy<Value = Options> {
    let form = prop::option::weighted(0.4, prop::sample::select(Form::value_variants()));
    let field = prop::option::of(prop::sample::select(&[2, 3, 9, 13][..]));
    let shape = prop::option::weighted(0.2, prop::collection::vec(0..5_usize, 0..3));
    (form, field, shape, any::<bool>(), 0..8_usize).prop_map(
        |(form, field, shape, is_sequence, extra)| Options {
            form,
            field: field.map(|q| Gf::new(q).unwrap()),
            shape,
            map: (extra == 0).then(|| "+=0,α=1,1=1".parse().unwrap()),
            bit_order: (extra == 1).then_some(BitOrder::Lsb),
            skip_lines: usize::from(extra == 2),
            skip_columns: usize::from(extra == 3),
            is_sequence,
            max_entries: 1 << 16,
            ..plain()
        },
    )
}

/// Noise, pieces of syntax in any order, and good files with a few bytes changed.
fn any_file() -> impl Strategy<Value = Vec<u8>> {
    let pieces = "0|1|2|3|7|-1| | |\n|\n|\r|\t|,|;|[|]|(|)|{|}|\"|#|*|α| + |\
                  ^|e|.|np.|GF(|order=|99999999999999999999";
    let pieces =
        prop::collection::vec(prop::sample::select(pieces.split('|').collect::<Vec<_>>()), 0..40);
    let mut good: Vec<_> = THREE_BY_FOUR.iter().map(|file| file.as_bytes().to_vec()).collect();
    good.push(npy("{'descr': '<i2', 'fortran_order': True, 'shape': (2, 1), }", &[1, 0, 0, 0]));
    good.extend(["3 5\n0 -1 2\n", "2\na\nb\nc\n0 1\n1 1\n"].map(Vec::from));
    let edits = prop::collection::vec((any::<prop::sample::Index>(), 0..=160_u8), 1..4);
    let damaged = (prop::sample::select(good), edits).prop_map(|(mut file, edits)| {
        for (place, byte) in edits {
            let at = place.index(file.len());
            file.splice(at..=at, (byte < 140).then_some(byte));
        }
        file
    });
    prop_oneof![any::<Vec<u8>>(), pieces.prop_map(|pieces| pieces.concat().into_bytes()), damaged]
}

fn any_array() -> impl Strategy<Value = (Vec<usize>, Vector<Gf>)> {
    let mut fields: Vec<_> =
        [2, 3, 4, 7, 256, 257, 65537, u64::MAX - 58].map(|q| Gf::new(q).unwrap()).into();
    fields.push(Gf::with_modulus(3, &[1, 0, 1]).unwrap());
    let period = prop::collection::vec(1..5_usize, 1..5);
    // Small entries are what could pass for a heading, an index or a smaller field.
    let bound = prop::sample::select(&[2, 5, u64::MAX][..]);
    (prop::sample::select(fields), period, bound).prop_flat_map(|(field, period, bound)| {
        let entries =
            prop::collection::vec(0..field.q().min(bound), period.iter().product::<usize>());
        entries.prop_map(move |entries| (period.clone(), Vector::new(&field, entries).unwrap()))
    })
}

proptest! {
    #![proptest_config(Config {
        cases: 10_000,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..Config::default()
    })]

    #[test]
    fn any_bytes_give_a_consistent_table_or_a_short_error(
        file in any_file(),
        options in any_options(),
    ) {
        match read(&file, &options) {
            Ok(reading) => for table in reading.tables {
                prop_assert_eq!(table.shape.iter().product::<usize>(), table.entries.len());
            },
            Err(error) => prop_assert!((1..600).contains(&error.message.len()), "{}", error),
        }
    }

    #[test]
    fn whatever_is_written_reads_back(
        (shape, entries) in any_array(),
        format in prop::sample::select(Format::value_variants()),
    ) {
        let mut file = Vec::new();
        let array = PeriodicArray::from_vector(entries.clone(), &shape).unwrap();
        write::array(&mut file, format, &array).unwrap();
        let tables = read(&file, &plain()).map(|reading| reading.tables);
        prop_assert_eq!(tables, Ok(vec![Table { label: None, shape, entries }]));
    }
}
