//! Buchberger's criterion and algorithm.
//!
//! Generators are a Gröbner basis exactly if the S-polynomial of each pair leaves no remainder on
//! division by them. Adding a remainder enlarges the ideal of the leading monomials, which can
//! happen only finitely often.

use lincomp_ff::Field;
use lincomp_polys::{MonomialOrder, MultiPoly};

use super::division::Dividend;
use super::pairs::Generators;
use super::{Ring, Term};
use crate::job::Job;
use crate::{Result, Solver};

/// The S-polynomial m/lt(f) · f − m/lt(g) · g, where lt is the leading term and m is the least
/// common multiple of the leading monomials. It is zero if f or g is.
///
/// ```
/// use lincomp_groebner::polys::{Grlex, MultiPoly};
/// use lincomp_groebner::{ff::Gf, s_polynomial};
///
/// let parse = |text| MultiPoly::parse(&Gf::new(7)?, 2, text);
/// assert_eq!(s_polynomial(&parse("x^2 + y")?, &parse("2*x*y + 2")?, Grlex)?, parse("y^2 - x")?);
/// # Ok::<(), lincomp_groebner::Error>(())
/// ```
///
/// # Errors
///
/// As for [`divide`](crate::divide).
pub fn s_polynomial<F: Field>(
    f: &MultiPoly<F>,
    g: &MultiPoly<F>,
    order: impl MonomialOrder,
) -> Result<MultiPoly<F>> {
    let ring = Ring::of(f, [g], &order)?;
    let [f, g] = &ring.all_monic([f, g])?[..] else { return ring.polynomial([]) };
    ring.polynomial(Dividend::s_polynomial(&ring, f, g)?.divide(&[], |_, _| Ok(()))?)
}

/// Whether `polynomials` are a Gröbner basis in `order` of the ideal that they generate, reduced
/// or not. It costs a division for each pair that the Gebauer-Möller criteria leave.
///
/// ```
/// use lincomp_groebner::polys::{Grlex, Lex, MultiPoly};
/// use lincomp_groebner::{ff::Gf, is_groebner_basis};
///
/// let parse = |text| MultiPoly::parse(&Gf::new(7)?, 3, text);
/// let twisted_cubic = [parse("x - z^3")?, parse("y - z^2")?];
/// assert!(is_groebner_basis(&twisted_cubic, Lex)?);
/// assert!(!is_groebner_basis(&twisted_cubic, Grlex)?);
/// # Ok::<(), lincomp_groebner::Error>(())
/// ```
///
/// # Errors
///
/// As for [`divide`](crate::divide).
pub fn is_groebner_basis<F: Field>(
    polynomials: &[MultiPoly<F>],
    order: impl MonomialOrder,
) -> Result<bool> {
    let Some(first) = polynomials.first() else { return Ok(true) };
    let (ring, mut basis) = (Ring::of(first, polynomials, &order)?, Generators::new(&order));
    ring.all_monic(polynomials)?.into_iter().try_for_each(|f| basis.insert(f))?;
    while let Some(pair) = basis.take_pair() {
        let [f, g] = basis.members(&pair);
        let s = Dividend::s_polynomial(&ring, f, g)?;
        if !s.divide(&basis.divisors(), |_, _| Ok(()))?.is_empty() {
            return Ok(false);
        }
    }
    Ok(true)
}

/// The reduced Gröbner basis in `order` of the ideal of `generators`: monic, and by ascending
/// leading monomial. The zero ideal has an empty basis, and the whole ring has {1}.
///
/// This is Buchberger's algorithm with the criteria of Gebauer and Möller, taking the least pair
/// first. Its cost can be doubly exponential in the number of variables, and is usually lowest in
/// grevlex. [`Solver::buchberger`] adds an observer and a memory limit. For the ideal of an array,
/// [`recurrence_basis`](crate::recurrence_basis) is far faster.
///
/// ```
/// use lincomp_groebner::polys::{Lex, MultiPoly};
/// use lincomp_groebner::{buchberger, ff::Gf};
///
/// let parse = |text| MultiPoly::parse(&Gf::new(7)?, 2, text);
/// let basis = buchberger(&[parse("x^2 + y^2 - 1")?, parse("x*y - 1")?], Lex)?;
/// assert_eq!(basis, [parse("y^4 - y^2 + 1")?, parse("x + y^3 - y")?]);
/// # Ok::<(), lincomp_groebner::Error>(())
/// ```
///
/// # Errors
///
/// As for [`divide`](crate::divide), and [`Error::MemoryLimit`](crate::Error::MemoryLimit) beyond
/// [`Solver::DEFAULT_MEMORY_LIMIT`].
pub fn buchberger<F: Field>(
    generators: &[MultiPoly<F>],
    order: impl MonomialOrder,
) -> Result<Vec<MultiPoly<F>>> {
    Solver::new().buchberger(generators, order)
}

impl Solver<'_> {
    /// The reduced Gröbner basis of a general ideal; see [`buchberger`]. The engine plays no part.
    ///
    /// Neither the work nor the memory is known beforehand. So a stage of progress is as many pairs
    /// as were waiting at its start, and the limit applies to the generators as they accumulate.
    ///
    /// # Errors
    ///
    /// As for [`buchberger`], and [`Error::Cancelled`](crate::Error::Cancelled).
    pub fn buchberger<F: Field>(
        &self,
        generators: &[MultiPoly<F>],
        order: impl MonomialOrder,
    ) -> Result<Vec<MultiPoly<F>>> {
        let Some(first) = generators.first() else { return Ok(Vec::new()) };
        let (ring, mut basis) = (Ring::of(first, generators, &order)?, Generators::new(&order));
        let term_bytes = (size_of::<Term<F>>() + ring.variables * size_of::<usize>()) as u64;
        let mut terms = 0;
        let mut add_remainder =
            |basis: &mut Generators<'_, F>, f: Dividend<'_, F>, job: &Job<'_>| {
                let remainder = f.divide(&basis.divisors(), |_, _| job.advance(0))?;
                terms += remainder.len() as u64;
                job.require_memory(terms * term_bytes)?;
                ring.monic(remainder).map(|h| basis.insert(h)).transpose()?;
                job.advance(1)
            };

        let job = self.job(generators.len());
        for f in generators {
            add_remainder(&mut basis, Dividend::of(&ring, &ring.terms(f)?)?, &job)?;
        }
        while let waiting @ 1.. = basis.pair_count() {
            let job = self.job(waiting);
            for _ in 0..waiting {
                let Some(pair) = basis.take_pair() else { break };
                let [f, g] = basis.members(&pair);
                let s = Dividend::s_polynomial(&ring, f, g)?;
                add_remainder(&mut basis, s, &job)?;
            }
        }
        let job = self.job(1);
        ring.reduce_tails(basis.into_divisors(), || job.advance(0))
    }
}
