//! Any text gives an error, or an element or polynomial that reads back from its own printout.

#![no_main]

use std::sync::LazyLock;

use libfuzzer_sys::fuzz_target;
use lincomp_ff::{Field, Gf, Notation};
use lincomp_polys::{Grlex, MultiPoly, Poly};

static FIELDS: LazyLock<[Gf; 5]> =
    LazyLock::new(|| [2, 7, 9, 256, u64::MAX - 58].map(|q| Gf::new(q).expect("a prime power")));

/// Whether the text raises a bracket to a high power. That is valid, and takes long to expand.
fn is_costly(text: &str) -> bool {
    let text = text.replace(char::is_whitespace, "").replace("**", "^");
    let exponent = |rest: &str| {
        let digits = rest.split(|c: char| !c.is_ascii_digit()).next().unwrap_or(rest);
        if rest.starts_with("0x") { u64::MAX } else { digits.parse().unwrap_or(u64::MAX).max(1) }
    };
    text.split(")^").skip(1).map(exponent).fold(1, u64::saturating_mul) > 16
}

fuzz_target!(|text: &str| {
    if is_costly(text) {
        return;
    }
    let field = &FIELDS[text.len() % FIELDS.len()];
    if let Ok(element) = field.parse(text) {
        let printed = field.format(element, Notation::Polynomial).expect("it is an element");
        assert_eq!(field.parse(&printed), Ok(element));
    }
    // A dense polynomial of a high degree is valid, but too slow to print.
    if let Some(dense) = Poly::parse(field, text).ok().filter(|it| it.coefficients().len() < 1000) {
        assert_eq!(Poly::parse(field, &dense.to_string()), Ok(dense));
    }
    if let Ok(sparse) = MultiPoly::parse(field, 3, text) {
        let printed = sparse.to_text(Grlex).expect("grlex orders any variables");
        assert_eq!(MultiPoly::parse(field, 3, &printed), Ok(sparse));
    }
});
