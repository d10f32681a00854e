//! The dimension of an ideal, with its basis and its solutions.

use std::io::Write;

use lincomp_ff::Gf;
use lincomp_groebner::{Basis, Ideal, Solver};
use lincomp_polys::{MultiPoly, variable_names};

use super::{BasisFormat, Listing, Report, Ring};
use crate::error::{Error, Result};
use crate::notation::joined;

/// The polynomials that follow the summary.
#[derive(Debug)]
enum Polynomials<'a> {
    None,
    Packed(&'a Basis<Gf>),
    Sparse(Vec<MultiPoly<Gf>>),
}

#[derive(Debug)]
pub struct IdealReport<'a> {
    listing: Listing,
    polynomials: Polynomials<'a>,
}

impl<'a> IdealReport<'a> {
    pub fn new(
        ideal: &'a Ideal<Gf>,
        ring: Ring,
        solver: &Solver<'_>,
        with_basis: bool,
        with_solutions: bool,
    ) -> Result<Self> {
        let mut summary = Report::over(None, ideal.field());
        summary.row("variables", joined(&ring.names, ","));
        summary.key("variables", &ring.names[..]);
        if let Some(period) = ideal.period() {
            summary.row("period", joined(period, ","));
            summary.key("period", period);
        }
        let dimension = solver.dimension(ideal)?;
        summary.row("dimension", dimension.map_or("infinite".into(), |value| value.to_string()));
        summary.key("dimension", dimension);
        if with_solutions {
            summary.add_solutions(solver.solutions(ideal).map_err(|error| match dimension {
                None => Error::in_option("solutions")(error),
                Some(_) => error.into(),
            })?);
        }

        let (polynomials, degree) = match (with_basis, ideal.period()) {
            (false, _) => (Polynomials::None, 0),
            (true, Some(period)) => {
                let basis = solver.recurrences(ideal)?;
                summary.add_basis_size(&ring, basis.leading_monomials().len(), basis.term_count());
                (Polynomials::Packed(basis), period.iter().sum())
            }
            (true, None) => {
                let basis = solver.reduced_basis(ideal)?;
                summary.add_basis_size(
                    &ring,
                    basis.len(),
                    basis.iter().map(|f| f.terms().len()).sum(),
                );
                let degree = basis.iter().filter_map(MultiPoly::degree).max().unwrap_or(0);
                (Polynomials::Sparse(basis), degree.try_into().unwrap_or(usize::MAX))
            }
        };
        Ok(Self { listing: Listing { summary, ring, degree }, polynomials })
    }

    pub fn write(&self, out: &mut dyn Write, as_json: bool) -> Result<()> {
        let Listing { summary, ring, .. } = &self.listing;
        let format = if as_json { BasisFormat::Json } else { BasisFormat::Text };
        let spells_own_names = !as_json && ring.names != variable_names(ring.names.len());
        match &self.polynomials {
            Polynomials::None if as_json => Ok(summary.write_json(out)?),
            Polynomials::None => Ok(summary.write_text(out)?),
            Polynomials::Packed(basis) if spells_own_names => {
                self.write_named(out, basis.polynomials())
            }
            Polynomials::Sparse(basis) if spells_own_names => {
                self.write_named(out, basis.iter().cloned())
            }
            Polynomials::Packed(basis) => self.listing.write(out, format, basis.sorted_terms()),
            Polynomials::Sparse(basis) => {
                let order = ring.monomial_order()?;
                let sorted = basis.iter().map(|f| f.sorted_terms(&order).map(Vec::into_iter));
                self.listing.write(out, format, sorted.collect::<Result<Vec<_>, _>>()?.into_iter())
            }
        }
    }

    /// The text in the user's own names, which may be longer than the words of a listing.
    fn write_named(
        &self,
        out: &mut dyn Write,
        basis: impl Iterator<Item = MultiPoly<Gf>>,
    ) -> Result<()> {
        let Listing { summary, ring, .. } = &self.listing;
        let order = ring.monomial_order()?;
        summary.write_text(out)?;
        writeln!(out)?;
        for polynomial in basis {
            writeln!(out, "{}", polynomial.to_text_with(&ring.names, &order)?)?;
        }
        Ok(())
    }
}

impl Report {
    /// Adds the number of the points, and a line for each.
    fn add_solutions(&mut self, points: Vec<Vec<u64>>) {
        self.row("solutions", points.len());
        points.iter().for_each(|point| self.row("", format!("({})", joined(point, ", "))));
        self.key("solutions", points);
    }
}
