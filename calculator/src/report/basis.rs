//! The Gröbner basis of an array.

use std::io::{self, Write};

use lincomp_ff::Gf;
use lincomp_groebner::{Basis, Solver};

use super::array::blaming;
use super::{BasisFormat, Listing, Order, Report, Ring};
use crate::error::Result;
use crate::notation::name_of;
use crate::picture;
use crate::specimen::Specimen;

#[derive(Debug)]
pub struct BasisReport {
    pub basis: Basis<Gf>,
    pub listing: Listing,
}

impl BasisReport {
    /// Computes the basis, over some `axes` or else over all. `variables` ranks the variables from
    /// the greatest down, as in `y,x`.
    pub fn new(
        specimen: &Specimen,
        solver: &Solver<'_>,
        axes: Option<&[usize]>,
        order: Order,
        variables: Option<&str>,
    ) -> Result<Self> {
        let (array, dimensions) = (&specimen.array, specimen.array.dimensions());
        // This also checks the axes, before the variables are named after them.
        let measure = |axes| solver.compare_over(array, axes).map_err(blaming("axes"));
        let measures = axes.map(measure).transpose()?;
        let mut axes = axes.map_or_else(|| (0..dimensions).collect(), <[usize]>::to_vec);
        axes.sort_unstable();

        let ring = Ring::new(array.field(), dimensions, &axes, order, variables)?;
        let basis = solver.recurrence_basis_over(array, &axes, ring.monomial_order()?)?;
        let complexity = measures.map_or(basis.complexity(), |all| all.multidimensional.value());
        let mut summary = Report::with_complexity(specimen, complexity)?;
        if let Some(measures) = measures {
            summary.add_joint(&axes, measures.joint);
        }
        summary.add_basis_size(&ring, basis.leading_monomials().len(), basis.term_count());
        let degree = basis.period().iter().sum();
        Ok(Self { basis, listing: Listing { summary, ring, degree } })
    }

    /// The picture of the delta set.
    pub fn staircase(&self) -> String {
        let Self { basis, listing: Listing { ring, .. } } = self;
        let leading: Vec<_> =
            basis.leading_monomials().iter().map(|m| m.exponents().to_vec()).collect();
        let title = format!("Delta set in {}: L = {}", name_of(&ring.order), basis.complexity());
        picture::staircase(&leading, &ring.names, &title)
    }

    /// Writes the library's own form of the basis.
    pub fn save(&self, out: &mut dyn Write) -> io::Result<()> {
        serde_json::to_writer(&mut *out, &self.basis)?;
        writeln!(out)
    }

    pub fn write(&self, out: &mut dyn Write, format: BasisFormat) -> Result<()> {
        self.listing.write(out, format, self.basis.sorted_terms())
    }
}
