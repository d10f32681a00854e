//! Values computed by another system.

use lincomp_ff::{BigGf, BigUint, Field, Gf};

use crate::samples::element;

fn results<F: Field>(f: &F, operands: &[BigUint]) -> Vec<BigUint> {
    let [a, b] = &[0, 1].map(|i| element::<F>(operands[i].clone()));
    let arithmetic = [f.add(a, b), f.sub(a, b), f.mul(a, b), f.div(a, b).unwrap()];
    let maps = [f.pow_big(a, &operands[1]), f.frobenius(a, 1), f.trace(a), f.norm(a)];
    arithmetic.into_iter().chain(maps).chain(f.sqrt(a)).map(Into::into).collect()
}

#[test]
fn arithmetic_agrees_with_flint() {
    let rows: Vec<_> =
        include_str!("../data/flint.txt").lines().filter(|row| !row.starts_with('#')).collect();
    assert!(rows.len() >= 30);
    for row in rows {
        let numbers = |list: &str| list.split(' ').map(|n| n.parse().unwrap()).collect();
        let lists: Vec<Vec<BigUint>> = row.split(';').map(numbers).collect();
        let [p, modulus, operands, expected] = &lists[..] else { panic!("{row}") };
        let big = BigGf::with_modulus(p[0].clone(), modulus).unwrap();
        assert_eq!(results(&big, operands), *expected, "{row}");
        if big.size().bits() <= 64 {
            let modulus: Vec<_> = modulus.iter().cloned().map(element::<Gf>).collect();
            let word = Gf::with_modulus(element::<Gf>(p[0].clone()), &modulus).unwrap();
            assert_eq!(results(&word, operands), *expected, "{row}");
        }
    }
}
