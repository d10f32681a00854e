//! Partial derivatives, and passing to one variable.

use lincomp_polys::ff::{BigGf, Gf};
use lincomp_polys::{Error, MultiPoly, Poly};
use proptest::prelude::*;

use crate::samples::{config, parse, polynomials};

proptest! {
    #![proptest_config(config())]

    #[test]
    fn derivatives_obey_the_product_rule(([f, g], _) in polynomials()) {
        for i in 0..f.variables() {
            prop_assert_eq!((&f * &g).derivative(i)?, f.derivative(i)? * &g + &f * g.derivative(i)?);
        }
    }

    #[test]
    fn on_a_line_the_derivative_is_that_of_the_dense_polynomial(([f], point) in polynomials()) {
        for i in 0..f.variables() {
            let on_line = |f: MultiPoly<Gf>| {
                let mut others = (0..point.len()).filter(|&j| j != i);
                others.try_fold(f, |f, j| f.evaluate_variable(j, point[j]))?.to_univariate(i)
            };
            prop_assert_eq!(on_line(f.derivative(i)?)?, on_line(f.clone())?.derivative());
        }
    }
}

#[test]
fn the_exponent_comes_down_modulo_the_characteristic() {
    assert_eq!(parse(9, 2, "x^5y + x^3 + y").derivative(0), Ok(parse(9, 2, "2x^4y")));
    let field = BigGf::new((1u128 << 89) - 1).unwrap();
    let read = |text: &str| MultiPoly::parse(&field, 1, text);
    let (top, below) = (usize::MAX, usize::MAX - 1);
    assert_eq!(read(&format!("x^{top}")).unwrap().derivative(0), read(&format!("{top}x^{below}")));
    assert!(matches!(parse(9, 2, "x").derivative(2), Err(Error::NoSuchVariable { .. })));
}

#[test]
fn a_polynomial_in_which_one_variable_occurs_becomes_dense() {
    let (f, field) = (parse(5, 3, "y^3 + 2"), Gf::new(5).unwrap());
    assert_eq!(f.to_univariate(1), Poly::new(&field, [2, 0, 0, 1]));
    assert_eq!(Poly::try_from(&f), f.to_univariate(1));
    assert_eq!(Poly::try_from(&parse(5, 0, "3")), Poly::new(&field, [3]));
    assert_eq!(parse(5, 3, "0").to_univariate(2), Ok(Poly::zero(&field)));
    assert!(matches!(f.to_univariate(2), Err(Error::OtherVariable { index: 2, other: 1, .. })));
    assert!(matches!(f.to_univariate(3), Err(Error::NoSuchVariable { .. })));
    assert!(matches!(parse(5, 2, "y^4000000000").to_univariate(1), Err(Error::TooSparse { .. })));
}
