use lincomp_ff::{Element, Field, Gf, Notation};

use crate::samples::message;

#[test]
fn the_elements_come_in_order_from_both_ends() {
    let mut elements = Gf::new(9).unwrap().elements();
    assert_eq!((elements.nth(2), elements.next_back()), (Some(2), Some(8)));
    assert_eq!(elements.size_hint(), (5, Some(5)));
    assert_eq!(elements.by_ref().collect::<Vec<_>>(), [3, 4, 5, 6, 7]);
    assert_eq!((elements.next_back(), elements.size_hint()), (None, (0, Some(0))));
}

#[test]
fn a_square_root_is_the_least_one() {
    for field in [2, 3, 8, 9, 17, 25, 27, 81, 257].map(|q| Gf::new(q).unwrap()) {
        for a in field.elements() {
            assert_eq!(field.sqrt(a), field.elements().find(|b| field.mul(b, b) == a));
        }
    }
}

#[test]
fn each_notation_is_read() {
    let field = Gf::new(9).unwrap();
    for text in ["7", " 0x7 ", "2*z + 1", "1-z", "2 a+1", "α^3", "alpha ^ -5", "−z^7", "z^803"] {
        assert_eq!(field.parse(text), Ok(7), "{text}");
    }
    assert_eq!(Gf::new(7).unwrap().parse("-1"), Ok(6));
    let powers = [0, 1, 3, 4].map(|a| field.format(a, Notation::Power).unwrap());
    assert_eq!(powers, ["0", "1", "α", "α^2"]);
}

#[test]
fn z_and_alpha_differ_if_the_modulus_is_not_primitive() {
    let aes = Gf::with_modulus(2, &[1, 1, 0, 1, 1, 0, 0, 0, 1]).unwrap();
    assert_eq!([aes.parse("z"), aes.parse("α")], [Ok(2), Ok(3)]);
    assert_eq!(aes.format(2, Notation::Power).unwrap(), "α^25");
}

#[test]
fn a_mistake_in_text_is_placed() {
    for (q, text, cause) in [
        (9, "", "at character 1, expected a number, z or α"),
        (9, "α + ", "at character 5, expected a number, z or α"),
        (9, "z + 3", "at character 5, expected a coefficient below 3"),
        (9, "2*", "at character 3, expected z or α"),
        (9, "z^", "at character 3, expected an exponent"),
        (9, "1 2", "at character 3, expected + or -"),
        (9, "9", "9 is not an element of GF(9)"),
        (9, "18446744073709551617", "18446744073709551617 is not an element"),
        (7, "2z", "at character 2, expected a number or α"),
    ] {
        let message = message(Gf::new(q).unwrap().parse(text));
        assert!(message.contains(cause), "{message}");
    }
}

#[test]
#[should_panic(expected = "0 has no inverse")]
fn the_operator_refuses_to_divide_by_zero() {
    let field = Gf::binary();
    let _ = Element::new(&field, 1).unwrap() / Element::new(&field, 0).unwrap();
}

#[test]
#[should_panic(expected = "one operand is over GF(2) and the other over GF(3)")]
fn operators_refuse_two_fields() {
    let (two, three) = (Gf::binary(), Gf::new(3).unwrap());
    let _ = Element::new(&two, 1).unwrap() + Element::new(&three, 1).unwrap();
}
