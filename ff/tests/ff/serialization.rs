use lincomp_ff::{BigGf, Gf, Vector};
use serde_json::{from_str, to_string};
use serde_test::{Configure, Token, assert_tokens};

use crate::samples::{Source, big_fields};

#[test]
fn the_forms_are_as_documented_and_read_back() {
    let vector = Vector::new(&Gf::new(9).unwrap(), [0, 8, 3]).unwrap();
    let text = r#"{"field":{"characteristic":3,"modulus":[2,2,1]},"entries":[0,8,3]}"#;
    assert_eq!(to_string(&vector).unwrap(), text);
    assert_eq!(from_str::<Vector<Gf>>(text).unwrap(), vector);

    let vector = Vector::new(&Gf::new((1 << 61) - 1).unwrap(), [(1 << 53) - 1, 1 << 53]).unwrap();
    let text = concat!(
        r#"{"field":{"characteristic":"2305843009213693951","modulus":null},"#,
        r#""entries":[9007199254740991,"9007199254740992"]}"#
    );
    assert_eq!(to_string(&vector).unwrap(), text);
    assert_eq!(from_str::<Vector<Gf>>(text).unwrap(), vector);
    assert_eq!(from_str::<Gf>(r#"{"characteristic":2}"#).unwrap(), Gf::binary());
}

#[test]
fn what_is_read_is_checked() {
    for (field, entries, cause) in [
        (r#""characteristic":4"#, "", "4 is not a prime"),
        (r#""characteristic":2,"modulus":[1,0,1]"#, "", "reducible"),
        (r#""characteristic":2,"degree":8"#, "", "unknown field `degree`"),
        (r#""characteristic":"18446744073709551629""#, "", "use `BigGf`"),
        (r#""characteristic":3"#, "0,3", "entry 1 is 3"),
        (r#""characteristic":3"#, r#""18446744073709551616""#, "entry 0 is 18446744073709551616"),
        (r#""characteristic":3"#, "-1", "expected an integer"),
        (r#""characteristic":3"#, "1.5", "expected an integer"),
        (r#""characteristic":3"#, r#""0_1""#, "expected an integer"),
    ] {
        let text = format!(r#"{{"field":{{{field}}},"entries":[{entries}]}}"#);
        let message = from_str::<Vector<Gf>>(&text).unwrap_err().to_string();
        assert!(message.contains(cause), "{message}");
    }
}

#[test]
fn big_fields_share_the_form() {
    for field in big_fields() {
        let vector = Source::new(1).vector(&field, 5);
        assert_eq!(from_str::<Vector<BigGf>>(&to_string(&vector).unwrap()).unwrap(), vector);
    }
    let text = r#"{"field":{"characteristic":"18446744073709551629","modulus":null},
        "entries":[7,"18446744073709551616"]}"#;
    let field = BigGf::new((1u128 << 64) + 13).unwrap();
    let stored = Vector::new(&field, [7, 1u128 << 64].map(lincomp_ff::BigUint::from)).unwrap();
    assert_eq!(from_str::<Vector<BigGf>>(text).unwrap(), stored);
    let word = Gf::new(9).unwrap();
    assert_eq!(to_string(&word).unwrap(), to_string(&BigGf::from(word)).unwrap());
    assert!(from_str::<BigGf>(r#"{"characteristic":"18446744073709551617"}"#).is_err());
}

#[test]
fn a_binary_format_gets_bytes_lowest_first() {
    let tokens = [
        Token::Struct { name: "Field", len: 2 },
        Token::Str("characteristic"),
        Token::Bytes(&[0xF1, 0xFF]),
        Token::Str("modulus"),
        Token::None,
        Token::StructEnd,
    ];
    assert_tokens(&Gf::new(0xFFF1).unwrap().compact(), &tokens);
}
