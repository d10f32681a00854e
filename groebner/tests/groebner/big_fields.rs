//! Every engine, and all that is done with a basis, over each kind of field beyond a word.

use lincomp_groebner::ff::{BigGf, Random};
use lincomp_groebner::polys::{Grlex, Lex};
use lincomp_groebner::sequences::PeriodicArray;
use lincomp_groebner::{Engine, Sakata, Solver, buchberger, is_groebner_basis, is_valid};

use crate::samples::ENGINES;

/// Arrays of low rank with entries of full size, over a prime field, a binary field and an odd
/// extension. The characteristics 2 and 3 divide none, one or several of the periods.
fn arrays() -> impl Iterator<Item = PeriodicArray<BigGf>> {
    let fields = [
        BigGf::new(u128::MAX >> 1),
        BigGf::with_binary_modulus(&[127, 1, 0]),
        BigGf::extension(3u8, 41),
    ];
    let periods: [&[usize]; 4] = [&[12], &[4, 5], &[3, 6], &[2, 2, 4]];
    fields.into_iter().flat_map(move |field| {
        let field = field.unwrap();
        periods.map(|period| {
            let entries = Random::new(1).vector(&field, period.iter().product()).unwrap();
            let random = PeriodicArray::from_vector(entries, period).unwrap();
            // The difference of two shifts is no unit of the group algebra.
            let mut difference = random.entries().to_vector();
            difference.sub_at(0, random.shifted(&[2, 1, 1][..period.len()]).unwrap().entries());
            PeriodicArray::from_vector(difference, period).unwrap()
        })
    })
}

#[test]
fn the_engines_agree_and_their_basis_converts_and_regenerates() {
    for array in arrays() {
        let expected = Solver::new().engine(Engine::Rst).recurrence_basis(&array, Grlex).unwrap();
        assert!((1..array.size()).contains(&expected.complexity()));
        for &engine in ENGINES {
            let solver = Solver::new().engine(engine);
            assert_eq!(solver.complexity(&array), Ok(expected.complexity()), "{engine:?}");
            let in_lex = solver.recurrence_basis(&array, Lex).unwrap();
            assert_eq!(in_lex.change_order(expected.order()).unwrap(), expected, "{engine:?}");
        }

        let polynomials = Vec::from_iter(expected.polynomials());
        assert!(polynomials.iter().all(|f| is_valid(f, &array).unwrap()));
        assert!(is_groebner_basis(&polynomials, Grlex).unwrap());
        let converted = buchberger(&polynomials, Lex).unwrap();
        assert!(expected.change_order(Lex).unwrap().polynomials().eq(converted));

        let known = expected.delta_set().iter().map(|point| array.get(point.exponents()).unwrap());
        assert_eq!(expected.regenerate(&Vec::from_iter(known)).unwrap(), array);
    }
}

#[test]
fn a_table_gives_the_array() {
    for array in arrays().filter(|array| array.period() == [3, 6]) {
        let mut sakata = Sakata::new(array.field(), 2, Grlex).unwrap();
        while sakata.next_monomial().degree() <= 15 {
            sakata.push(array.get(sakata.next_monomial().exponents()).unwrap()).unwrap();
        }
        assert_eq!(sakata.regenerate(array.period()).unwrap(), array);
    }
}
