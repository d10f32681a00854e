//! The basis of one's own array in one's own monomial order, by code that runs over any field.
//!
//! Run it with `cargo run --example own_order`.

use std::cmp::Ordering;

use lincomp_groebner::ff::{BigGf, Field, Gf};
use lincomp_groebner::polys::MonomialOrder;
use lincomp_groebner::sequences::PeriodicArray;
use lincomp_groebner::{Result, recurrence_basis};

/// By total degree, and then with the last variable greatest.
struct GradedColex;

impl MonomialOrder for GradedColex {
    fn compare(&self, a: &[usize], b: &[usize]) -> Ordering {
        let degree = |exponents: &[usize]| exponents.iter().sum::<usize>();
        degree(a).cmp(&degree(b)).then_with(|| a.iter().rev().cmp(b.iter().rev()))
    }
}

fn print_basis<F: Field>(field: &F) -> Result<()> {
    // In characteristic 3 the integer 3 names z, the root of the modulus, and 4 names z + 1.
    let rows = [[1, 3, 4], [3, 4, 1], [4, 1, 3]].map(|row| row.map(F::Elem::from));
    let basis = recurrence_basis(&PeriodicArray::from_rows(field, rows)?, GradedColex)?;
    println!("Over {field}, L = {} and the basis is\n{basis}\n", basis.complexity());
    Ok(())
}

fn main() -> Result<()> {
    print_basis(&Gf::new(9)?)?;
    print_basis(&BigGf::extension(3u8, 50)?)
}
