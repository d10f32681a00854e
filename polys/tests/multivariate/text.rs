//! Parsing and printing.

use lincomp_polys::ff::Gf;
use lincomp_polys::{Error, Grevlex, Monomial, MultiPoly, Poly};
use proptest::prelude::*;

use crate::samples::{config, parse, polynomials};

proptest! {
    #![proptest_config(config())]

    #[test]
    fn what_is_printed_is_read_back(([f], _) in polynomials()) {
        prop_assert_eq!(&MultiPoly::parse(f.field(), f.variables(), &f.to_string())?, &f);
        let names = &["α", "t_1", "t", "t1", "Y"][..f.variables()];
        prop_assert_eq!(&MultiPoly::parse_with(f.field(), names, &f.to_text_with(names, Grevlex)?)?, &f);
    }

    #[test]
    fn any_text_gives_a_polynomial_or_a_position_within_it(text in "[xyé012+*^() −-]{0,9}") {
        match MultiPoly::parse(&Gf::new(2)?, 2, &text) {
            Ok(f) => prop_assert_eq!(parse(2, 2, &f.to_string()), f),
            Err(Error::PolynomialSyntax { position, .. }) => prop_assert!(position <= text.chars().count() + 1),
            Err(other) => prop_assert!(false, "{other}"),
        }
    }
}

#[test]
fn the_usual_spellings_are_read() {
    for text in [
        "x^2*y + 3*y + 1",
        "1+3y+x**2 y",
        " y(x^2 − 2) + x^0\n",
        "-(-x)^2*4*y + -2*y - -1",
        "(x + 1)(x - 1)y + 2^2*y + 01",
    ] {
        assert_eq!(parse(5, 2, text).to_string(), "x^2*y + 3*y + 1", "{text}");
    }
    assert_eq!(parse(5, 2, "-x^2").to_string(), "4*x^2");
    assert_eq!(parse(5, 4, "x4 - x4").to_string(), "0");
    assert_eq!(parse(9, 4, "3*3*x1*x4").to_string(), "4*x1*x4");
    assert_eq!(format!("{:>5} {}", Monomial::new(&[1, 0, 1]), Monomial::one(2)), "  x*z 1");
}

#[test]
fn an_error_gives_its_position_and_cause() {
    let (field, deep) = (Gf::new(5).unwrap(), "(".repeat(100_000));
    for (text, at, cause) in [
        ("", 1, "the end of the text"),
        ("x + ", 5, "the end of the text"),
        ("x − xw", 5, "`xw` is not among the variables (x, y)"),
        ("x 2", 3, "found `2`"),
        ("x + 1\ny", 7, "found `y`"),
        ("x^-1", 3, "an exponent of 0 or more"),
        ("x^2^3", 4, "found `^`"),
        ("x²", 2, "found `²`"),
        ("1.5*x", 2, "found `.`"),
        ("(x + y", 7, "`)`"),
        ("x + y)", 6, "found `)`"),
        ("x + 5*y", 5, "5 is not an element of GF(5)"),
        ("99999999999999999999999", 1, "not an element"),
        ("x^99999999999999999999999", 3, "exceed"),
        (&format!("x^{}*x", usize::MAX), usize::MAX.ilog10() as usize + 5, "exceed"),
        (&deep, 101, "nest"),
    ] {
        let Err(Error::PolynomialSyntax { position, reason, .. }) =
            MultiPoly::parse(&field, 2, text)
        else {
            panic!("{text} was read");
        };
        assert!(position == at && reason.contains(cause), "{text}: {position}: {reason}");
    }
}

#[test]
fn names_that_could_not_be_read_back_are_refused() {
    let f = parse(5, 2, "x + y");
    for names in [["a", "a"], ["a", ""], ["a", "2b"], ["a", "b c"]] {
        assert!(matches!(f.to_text_with(&names, Grevlex), Err(Error::VariableName { .. })));
        assert!(matches!(
            MultiPoly::parse_with(f.field(), &names, "a"),
            Err(Error::VariableName { .. })
        ));
    }
    assert!(matches!(f.to_text_with(&["a"], Grevlex), Err(Error::VariableCount { .. })));
}

#[test]
fn dense_polynomials_are_read_and_printed() {
    let field = Gf::new(3).unwrap();
    let f = Poly::parse_with(&field, "t", "(t + 1)^3 - t").unwrap();
    assert_eq!(f, Poly::new(&field, [1, 2, 0, 1]).unwrap());
    assert_eq!(f.to_string(), "x^3 + 2*x + 1");
    assert_eq!(f.to_text_with("D").unwrap(), "D^3 + 2*D + 1");
    assert_eq!(Poly::parse(&field, "0").unwrap(), Poly::zero(&field));
    assert!(matches!(Poly::parse(&field, "x^4000000000"), Err(Error::TooSparse { .. })));
    assert!(matches!(Poly::parse(&field, "x*y"), Err(Error::PolynomialSyntax { position: 3, .. })));
}

#[test]
fn a_mistaken_number_of_variables_is_refused_before_it_allocates() {
    let (field, variables) = (lincomp_polys::ff::Gf::binary(), usize::MAX);
    for result in [
        MultiPoly::parse(&field, variables, "1"),
        MultiPoly::constant(&field, variables, 1),
        MultiPoly::variable(&field, variables, 0),
    ] {
        assert!(matches!(result, Err(Error::TooManyVariables { .. })));
    }
}
