use lincomp_polys::Poly;
use lincomp_polys::ff::Gf;
use serde_json::{from_str, to_string};

use crate::samples::binary;

#[test]
fn a_polynomial_is_written_as_its_coefficients_and_checked_when_read() {
    let form =
        |list| format!(r#"{{"field":{{"characteristic":2,"modulus":null}},"entries":[{list}]}}"#);
    assert_eq!(to_string(&binary("x^2 + x")).unwrap(), form("0,1,1"));
    assert_eq!(from_str::<Poly<Gf>>(&form("0,1,1,0")).unwrap(), binary("x^2 + x"));
    assert!(from_str::<Poly<Gf>>(&form("0,2")).unwrap_err().to_string().contains("entry 1 is 2"));
}
