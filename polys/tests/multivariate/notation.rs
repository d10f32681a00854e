//! Coefficients in the notations of the field, names side by side, and long expansions.

use lincomp_polys::ff::{BigGf, Field, Gf, Notation, Random};
use lincomp_polys::{Error, MultiPoly, Poly, variable_names};
use proptest::prelude::*;

use crate::samples::{config, parse};

fn reason(result: Result<MultiPoly<Gf>, Error>) -> String {
    let Err(Error::PolynomialSyntax { reason, .. }) = result else { panic!("{result:?}") };
    reason
}

fn reads_every_notation<F: Field>(field: &F) {
    let mut random = Random::new(1);
    for _ in 0..10 {
        let c = random.element(field);
        let notations = [Notation::Integer, Notation::Polynomial, Notation::Power];
        let texts = notations.map(|notation| field.format(&c, notation).unwrap());
        for text in texts.into_iter().chain([format!("{:#x}", c.clone().into())]) {
            let read = Poly::parse(field, &format!("({text})*x^2 + {text}"));
            assert_eq!(read, Poly::new(field, [c.clone(), field.zero(), c.clone()]), "{text}");
        }
    }
}

#[test]
fn what_the_field_writes_is_a_coefficient() {
    for q in [2, 7, 9, 256, 3125, 65537] {
        reads_every_notation(&Gf::new(q).unwrap());
    }
    reads_every_notation(&Gf::with_modulus(2, &[1, 1, 0, 1, 1, 0, 0, 0, 1]).unwrap());
    reads_every_notation(&BigGf::extension(2u8, 72).unwrap());
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 4000, ..config() })]

    #[test]
    fn what_the_field_reads_is_a_coefficient(
        text in r"([-+−] ?)?((2|0x2|0xA)[*· ]?)?(z|α|a|alpha)?(\^[-−]?(0|7|0x1f|9{25}))?( ?[-+] ?(1|2z|a))?",
        q in proptest::sample::select(vec![2, 3, 27, 121]),
    ) {
        let field = Gf::new(q)?;
        if let Ok(c) = field.parse(&text) {
            prop_assert_eq!(Poly::parse(&field, &text)?, Poly::new(&field, [c])?, "{}", text);
        }
    }
}

#[test]
fn coefficients_need_no_brackets_in_a_product() {
    let field = Gf::new(256).unwrap();
    for text in ["0x1d*x + 2", "0x1dx + z", "z^8x + α", "z^7zx + a^256", "alpha^-247 x + 0x2"] {
        assert_eq!(Poly::parse(&field, text), Poly::new(&field, [2, 0x1d]), "{text}");
    }
    assert!(reason(MultiPoly::parse(&field, 1, "0x100*x")).contains("0x100 is not an element"));
    assert!(reason(MultiPoly::parse(&Gf::binary(), 1, "z*x")).contains("`z` is not among"));
}

#[test]
fn a_variable_takes_precedence_over_a_constant() {
    let field = Gf::new(256).unwrap();
    assert_eq!(parse(256, 3, "z"), MultiPoly::variable(&field, 3, 2).unwrap());
    assert_eq!(Poly::parse_with(&field, "a", "a + α"), Poly::new(&field, [2, 1]));
    assert_eq!(parse(256, 4, "0x1 + 0x5 + x2^0x3"), parse(256, 4, "5 + x3"));
    assert_eq!(parse(256, 2, "0x + 0x^2 + 0xy + 0xa"), parse(256, 2, "10"));
    assert!(reason(MultiPoly::parse(&field, 4, "0x1x2")).contains("may be hexadecimal"));
}

#[test]
fn names_side_by_side_are_a_product_if_they_split_in_one_way() {
    assert_eq!(parse(5, 2, "xy^3 + 2yxx^2y"), parse(5, 2, "x*y^3 + 2*x^3*y^2"));
    assert_eq!(parse(5, 12, "x1x12^2x2"), parse(5, 12, "x1*x2*x12^2"));
    let field = Gf::new(5).unwrap();
    let parse_with = |text| MultiPoly::parse_with(&field, &["s", "t", "st"], text);
    assert_eq!(parse_with("st^2 + ts"), Ok(parse(5, 3, "z^2 + x*y")));
    assert!(reason(parse_with("sst")).contains("more than one way"));
    assert!(reason(MultiPoly::parse(&field, 2, "x2y")).contains("`x2y` is not among"));
    assert_eq!(parse(5, 2, &"xy".repeat(5000)), parse(5, 2, "x^5000y^5000"));
}

#[test]
fn long_dense_powers_and_products_are_read() {
    let field = Gf::new(1_000_003).unwrap();
    let read = |text: &str| Poly::parse(&field, text).unwrap();
    let power = |text, exponent| read(text).pow(exponent).unwrap();
    assert_eq!(read("(x+1)^10000"), power("x + 1", 10000));
    assert_eq!(
        read("x^7 - 3x^2((x + 1)^5000 - x)^2 (x - 2)^6000"),
        read("x^7")
            - read("3x^2")
                * (power("x + 1", 5000) - read("x")).pow(2).unwrap()
                * power("x - 2", 6000)
    );
    let factors: String = (0..300).map(|root| format!("(x - {root})")).collect();
    assert_eq!(Ok(read(&factors)), Poly::from_roots(&field, &Vec::from_iter(0..300)));
}

#[test]
fn terms_of_a_huge_degree_may_cancel() {
    let field = Gf::new(3).unwrap();
    let text = "(x^1000000000 + 1)^3 - x^3000000000 + 0*x^4000000000 + (x^4000000000)^0";
    assert_eq!(Poly::parse(&field, text), Poly::new(&field, [2]));
}

#[test]
fn a_power_that_is_too_large_is_no_mistake_of_syntax() {
    let field = Gf::new(1_000_003).unwrap();
    let wide = (0..5000).map(|e| format!("x^{e}")).collect::<Vec<_>>().join(" + ");
    let text = format!("({wide})^100000");
    assert!(matches!(MultiPoly::parse(&field, 1, &text), Err(Error::ExpansionTooLarge { .. })));
    assert!(matches!(
        Poly::parse(&field, &text),
        Err(Error::TooSparse { degree: 499_900_000, .. })
    ));
}

#[test]
fn too_many_names_are_refused() {
    let result = MultiPoly::parse_with(&Gf::binary(), &variable_names((1 << 20) + 1), "x1");
    assert!(matches!(result, Err(Error::TooManyVariables { .. })));
}
