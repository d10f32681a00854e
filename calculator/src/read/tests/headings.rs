//! What stands above and beside the entries of a table.

use super::*;

const ROWS: &str = "1 0 1\n0 1 1\n";

#[test]
fn a_line_that_states_the_field_is_obeyed() {
    for line in [
        "GF(3)",
        "field: 3",
        "Field size = 3",
        "mod 3",
        "# modulo 3",
        "% GF(3)",
        "// field=3",
        "Test array over GF(3)",
        "# a watermark over F_3",
        "Z/3Z",
        "Entries in Z_3",
        "Finite Field of size 3",
        "\"over GF(3)\",,",
        "# all entries are taken modulo 3",
        "# a random matrix with entries in GF(3)",
        "# Field: GF(3), saved by the test bench",
        "# watermark, field=3, seed=11",
        "# base ring: Zmod(3)",
        "field := 3;",
        "field,3",
        "Modulus -> 3",
        "𝔽₃",
        "Matrix over ℤ/3ℤ",
        "over $\\mathbb{Z}_{3}$",
        "over the 3-element field",
        "2×3 Matrix{GF{3}}:",
    ] {
        let file = format!("{line}\n{ROWS}");
        assert_eq!(summary(&file, &plain()), "3; 2,3; 1 0 1 0 1 1", "{line}");
        assert_refused(&file, &over(5), "the file is over GF(3)");
    }
    for ring in ["mod 4", "Z/4Z", "A code over Z_4", "R = Zmod(4)"] {
        assert_refused(format!("{ring}\n{ROWS}"), &plain(), "modulo 4 are no field");
    }
    assert_refused(format!("over GF(2^128)\n{ROWS}"), &plain(), "below 2^64");
    assert_refused("GF(8)\nmodulus: x^3 + 1\n1 2", &plain(), "reducible");
    assert_refused(
        "GF(8) array. Primitive polynomial = D^3+D+1 (13 decimal)\n1 2",
        &plain(),
        "two fields",
    );
}

#[test]
fn a_comment_beside_or_below_the_entries_is_obeyed() {
    for file in [
        "1 0 1\n0 1 1\n# over GF(3)",
        "[[1,0,1],[0,1,1]]  # over GF(3)",
        "A = [1 0 1; 0 1 1]; % mod 3",
        "A = [ % GF(3)\n1 0 1\n0 1 1]",
        "1 0 1 0 1 1\n# 2x3 over GF(3)",
    ] {
        assert_eq!(summary(file, &plain()), "3; 2,3; 1 0 1 0 1 1", "{file}");
    }
    assert_refused("1 0 1\n# 4 entries", &plain(), "states 4 entries");
    assert_eq!(summary("1 0 1 # 3 entries\n0 1 1 # 3 entries", &plain()), "2; 2,3; 1 0 1 0 1 1");
    assert_refused("%{\n1 1 1\n%}\n1 0 1", &plain(), "line 3");
    assert_eq!(summary("%{\nSome words\n%}\n1 0 1", &plain()), "2; 3; 1 0 1");
}

#[test]
fn a_polynomial_that_could_be_the_modulus_is_not_passed_over() {
    let given = Options { modulus: Some("x^3 + x + 1".into()), ..over(8) };
    for line in [
        "f = x^3+x^2+1",
        "F_2[x]/(x³ + x² + 1)",
        "# a is a root of x^3 + x^2 + 1",
        "# where a^3 = a^2 + 1",
        "g = ffgen(Mod(1, 2) * (x^3 + x^2 + 1))",
    ] {
        assert_refused(format!("{line}\n1 2 5"), &over(8), "decide with --modulus");
        assert_eq!(summary(format!("{line}\n1 2 5"), &given), "8; 3; 1 2 5");
        assert_eq!(summary(format!("{line}\n1 0 1"), &over(8)), "8; 3; 1 0 1");
    }
    for line in ["# a is a root of x^3 + x + 1", "# feedback x^3 + x^2 + 1", "# f = x^3 + 1"] {
        assert_eq!(summary(format!("{line}\n1 2 5"), &over(8)), "8; 3; 1 2 5");
    }
}

#[test]
fn other_keys_of_an_object_are_mentions() {
    assert_noted(r#"{"by": "p = 3", "entries": [1, 0]}"#, &over(2), "mentions another field");
    assert_refused(r#"{"field": 8, "f": "x^3+x^2+1", "data": [1, 2]}"#, &plain(), "--modulus");
    assert_eq!(summary(r#"{"dims": [2, 2], "data": [1, 0, 1, 1]}"#, &plain()), "2; 2,2; 1 0 1 1");
    assert_refused("# 3 entries\n{\"entries\": [1, 0]}", &plain(), "states 3 entries");
}

#[test]
fn a_list_that_runs_down_the_columns_is_not_folded_into_rows() {
    for file in [
        "# 2x2, column-major\n1 0 1 1",
        "2x2 (by columns)\n1\n0\n1\n1",
        r#"{"shape": [2, 2], "order": "F", "data": [1, 0, 1, 1]}"#,
    ] {
        assert_refused(file, &plain(), "last index fastest");
    }
}

#[test]
fn a_field_that_is_only_mentioned_leaves_zeros_and_ones_in_doubt() {
    for title in ["Second trial, q = 7", "p = 7", "# p = 7", "Checks in GF(7)"] {
        let file = format!("{title}\n{ROWS}");
        assert_refused(&file, &plain(), "--field 7 or --field 2");
        assert_eq!(summary(&file, &over(2)), "2; 2,3; 1 0 1 0 1 1");
    }
    for title in ["Legendre array, p = 7", "Squares mod 7", "# Squares mod 7"] {
        assert_noted(format!("{title}\n{ROWS}"), &plain(), "mentions another field");
    }
    assert_eq!(summary("# magnetic field: 5 T\n1 0", &plain()), "2; 2; 1 0");
    assert_eq!(summary("# the best over 5, or over 9 bits\n1 0", &plain()), "2; 2; 1 0");
    assert_eq!(summary("q = 7\n1 0 6", &plain()), "7; 3; 1 0 6");
    assert_eq!(summary("# primitive polynomial: x^3 + x + 1\n1 0 0", &plain()), "2; 3; 1 0 0");
}

#[test]
fn a_line_that_states_a_size_is_obeyed_and_checked() {
    for line in [
        "2x3",
        "2 × 3 matrix",
        "A 2-by-3 watermark",
        "shape: (2, 3)",
        "# size 2 3",
        "rows: 2",
        "2 rows, 3 columns",
        "2×3 BitMatrix:",
        "  2×3 logical array",
        "2 3",
        "nrow = 2, ncol = 3",
        "# Dimensions: {2, 3}",
    ] {
        for body in [ROWS, "1 0 1 0 1 1\n", "101\n011\n"] {
            assert_eq!(
                summary(format!("{line}\n{body}"), &over(3)),
                "3; 2,3; 1 0 1 0 1 1",
                "{line}"
            );
        }
        assert!(read(format!("{line}\n{ROWS}1 1 1\n").as_bytes(), &over(3)).is_err(), "{line}");
    }
    assert_refused(format!("3x2\n{ROWS}"), &plain(), "states the shape 3,2, but has the shape 2,3");
    for line in ["6", "count: 6", "Sequence of length 6", "6 terms", "6-element Vector{Int64}:"] {
        let options = as_sequence(over(7));
        assert_eq!(summary(format!("{line}\n1 0 1 0\n1 6"), &options), "7; 6; 1 0 1 0 1 6");
        assert_refused(format!("{line}\n1 0 1 0\n1"), &options, "6 entries");
    }
    assert_eq!(summary("10\n1001011100", &as_sequence(plain())), "2; 10; 1 0 0 1 0 1 1 1 0 0");
    for file in ["# a 2x3 watermark\n1 0 1 0 1 1", "int a[2][3] = {1, 0, 1, 0, 1, 1};"] {
        assert_eq!(summary(file, &plain()), "2; 2,3; 1 0 1 0 1 1");
    }
    assert_refused("n = 4\n1 0 0", &plain(), "states 4 entries");
    assert_noted("An LFSR of length 5\n1 0 0", &plain(), "mentions another size");
}

#[test]
fn a_first_line_that_may_be_a_size_or_entries_is_refused() {
    for file in ["3\n1\n0\n4\n", "2 2\n1 0\n0 4\n", "My array\n2 2\n1 0\n0 4\n"] {
        assert_refused(file, &over(5), "two ways");
    }
    assert_eq!(summary("3\n1\n0\n1\n", &over(2)), "2; 3; 1 0 1");
    assert_eq!(summary("3\n1\n0\n4\n", &in_form(Form::List, over(5))), "5; 4; 3 1 0 4");
    assert_eq!(summary("3\n1 0 4\n", &in_form(Form::List, over(5))), "5; 4; 3 1 0 4");
}

#[test]
fn a_first_column_goes_only_on_evidence_that_it_labels_the_rows() {
    let rows = "1 0 1\n2 1 1\n3 0 0\n";
    for above in ["ans =\n", "Latin square\n\n", "The array:\n", "3×3 Matrix{Int64}:\n", "a b c\n"]
    {
        assert_eq!(summary(format!("{above}{rows}"), &over(5)), "5; 3,3; 1 0 1 2 1 1 3 0 0");
    }
    for above in ["V1 V2\n", "\"left\" \"right\"\n", "x y\n", "index left right\n"] {
        assert_eq!(summary(format!("{above}{rows}"), &over(5)), "5; 3,2; 0 1 1 1 0 0");
    }
    for prompt in ["> A", "? A", "julia> A"] {
        assert_eq!(summary(format!("{prompt}\n{rows}"), &over(5)), "5; 3,3; 1 0 1 2 1 1 3 0 0");
    }
    for title in ["\"My array\"", "Run A", "A →", "Row major order", "index of zeros"] {
        assert_refused(format!("{title}\n{rows}"), &over(5), "two ways");
    }
    assert_eq!(summary("Example 2\n1,0\n", &plain()), "2; 2; 1 0");
    assert_eq!(summary("\"1\",\"2\"\n3,4\n", &over(5)), "5; 2; 3 4");
    for file in ["0,1,2\n1,2,0\n", " 0  1  2\n 1  0  0\n"] {
        assert_noted(file, &over(3), "the first row is read as entries");
    }
    for file in ["0 1\n1 0\n2 1\n", "1,4\n2,6\n3,5\n4,1\n", "label,x1,x2\n1,1,0\n2,0,1\n3,1,1\n"] {
        assert_noted(file, &over(7), "the first column is read as entries");
    }
    assert_eq!(summary(format!("left right\n{rows}"), &over(2)), "2; 3,2; 0 1 1 1 0 0");
    assert_refused(format!("left right\n{rows}"), &over(5), "--skip-columns 1");
    assert_eq!(summary("   a  b\n3  1  0\n4  0  1\n", &over(5)), "5; 2,2; 1 0 0 1");
    assert_refused("V1 V2\n3 1 0\n4 0 1\n", &over(5), "two ways");
    assert_refused("row,col,value\n0,0,1\n0,1,1\n1,0,0\n", &plain(), "two ways");
}

#[test]
fn a_row_is_not_lost_as_a_title() {
    for file in
        ["1 checked twice\n0\n1", "alice,1\n0,1\n", "data: 10110011\n10110011", "\"\"\n1\n0"]
    {
        assert_refused(file, &plain(), "line 1");
    }
    assert_refused("value,note\n200,ok\n34,ok\n", &over(101), "line 2, column 1: 200 is outside");
    assert_noted("bit\n1\n\n0\n", &plain(), "may be a missing entry");
    for first in ["b b 1", "t t^2 t^3", "b b+1 2*b+1", ". . .", "⋅ ⋅ ⋅"] {
        assert_refused(format!("{first}\n1 0 1"), &over(9), "line 1");
    }
    assert_refused("x = 1,\n0,\n1", &plain(), "line 1");
    assert_refused("3 5\n1 0 1\n0 1 1\n1 1 0\n0 0 1\n1 0 0", &plain(), "two ways");
    assert_refused(
        "1,0,1\n1,,\n0,1,1\n",
        &as_sequence(plain()),
        "line 2, column 4: the empty cell",
    );
    assert_refused("101\n\"\"\n011\n", &plain(), "line 2, column 1: the empty cell");
    let labelled = Options { skip_columns: 1, ..over(3) };
    assert_eq!(summary("name value\nalice 2\nb 0\n", &labelled), "3; 2; 2 0");
}

#[test]
fn a_display_must_be_whole() {
    let julia = "2×1×2 Array{Int64, 3}:\n[:, :, 1] =\n 1\n 0\n\n[:, :, 2] =\n 1\n 1\n";
    assert_eq!(summary(julia, &plain()), "2; 2,1,2; 1 1 0 1");
    let matlab = "Columns 1 through 2\n1 0\n0 1\nColumn 3\n1\n1\n";
    assert_eq!(summary(matlab, &plain()), "2; 2,3; 1 0 1 0 1 1");
    for (file, cause) in [
        ("Columns 1 through 2\n1 0\nColumns 4 through 5\n1 1", "(1, 3) is missing"),
        ("Columns 3 through 4\n1 0", "(1, 1) is missing"),
        ("Columns 1 through 3\n1 0", "(1, 3) is missing"),
        ("Columns 1 through 2\n1 0\n0 1\nColumn 3\n1", "(2, 3) is missing"),
        ("Columns 1 through 2\n1 0 1\nColumn 3\n1", "line 4, column 1: (1, 3) is given twice"),
        ("A(:,:,1) =\n1 0\nA(:,:,3) =\n1 1", "(1, 1, 2) is missing"),
        ("A(:,:,1) =\n1 0\nA(:,:,2) =", "(1, 1, 2) is missing"),
        ("[1] 1 0\nLevels: 0 1", "no part of the display"),
        ("[1] 1 0\n[1] 0 1", "(1, 1) is given twice"),
        ("     [,1]\n[1,]    1\n[3,]    0", "(2, 1) is missing"),
        ("2×9 Matrix{Int64}:\n 1  0  …  1\n 0  1     1", "shortened"),
    ] {
        assert_refused(file, &plain(), cause);
    }
}

#[test]
fn hexadecimal_digits_give_four_bits_each() {
    let hex = || in_form(Form::Hex, plain());
    for file in ["b47A", "0xB47A\n", "B4 7A", "0xb4, 0x7a,", "# key\nB4\n7A", "B47\nA"] {
        assert_eq!(summary(file, &hex()), "2; 16; 1 0 1 1 0 1 0 0 0 1 1 1 1 0 1 0", "{file}");
    }
    assert_eq!(summary("B4", &in_form(Form::Hex, shaped(&[2, 3]))), "2; 2,3; 1 0 1 1 0 1");
    assert_refused("B4G", &hex(), "column 3: G is no hexadecimal digit");
    assert_refused("0xb4 0x7", &hex(), "differ in length");
    assert_refused("0000000 b47a 0001", &hex(), "differ in length");
    assert_refused("DEADBEEF\n01100110", &plain(), "line 1");
    assert_refused("972E5CB9", &plain(), "--form hex");
}
