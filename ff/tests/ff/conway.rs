use lincomp_ff::{Field, Gf};

#[test]
fn default_moduli_are_those_of_luebecks_database() {
    let rows = include_str!("../data/conway.csv").lines().skip(2);
    let mut checked = 0;
    for row in rows {
        let numbers: Vec<u64> = row.split([',', ' ']).map(|n| n.parse().unwrap()).collect();
        let field = Gf::extension(numbers[0], numbers[1] as usize).unwrap();
        assert_eq!(field.modulus().unwrap(), &numbers[2..], "{row}");
        assert!(field.is_conway());
        assert_eq!(field.primitive_element().unwrap(), field.p());
        checked += 1;
    }
    assert!(checked > 100);
}

#[test]
fn a_field_says_when_its_modulus_is_another_polynomial() {
    let large = Gf::new(1 << 40).unwrap();
    assert!(!large.is_conway());
    assert_eq!(large.primitive_element().unwrap(), 2);
    assert!(large.to_string().starts_with("GF(1099511627776) modulo z^40 + "));

    assert_eq!(Gf::with_modulus(3, &[1, 0, 1]).unwrap().to_string(), "GF(9) modulo z^2 + 1");
    let conway = Gf::with_modulus(3, &[2, 2, 1]).unwrap();
    assert_eq!((conway.to_string(), &conway), ("GF(9)".to_owned(), &Gf::new(9).unwrap()));
}
