//! Generators of the annihilator of an ideal of the [local algebra](super::local_algebra).
//!
//! Write a row z backwards, with zₑ as the coefficient of the last monomial over uᵉ. Then z annihilates
//! the ideal exactly if Σ zₑ · fₑ = 0 for each pivot f of its standard basis. That is a triangular
//! system over R, which is solved from the last position to the first. It can always be solved, since
//! μ/lead times a pivot is a combination of the later ones.
//!
//! The solution whose last coefficient is at e has μ/lead there. Where the next position along an
//! axis has the same lead, that solution is a multiple of the next one's. So those of the other
//! positions, the *corners*, generate all.

use lincomp_ff::{Field, Vector};

use super::standard_basis::StandardBasis;
use crate::Result;
use crate::job::Job;

impl<F: Field> StandardBasis<F> {
    /// The positions whose lead is of higher degree than that of each next position.
    pub(super) fn corners(&self) -> impl Iterator<Item = usize> {
        let ring = &self.ring;
        (0..self.pivots.len()).filter(move |&position| {
            let inner = |&axis: &usize| ring.coordinate(position, axis) + 1 < ring.shape[axis];
            let next =
                (0..ring.shape.len()).filter(inner).map(|axis| position + ring.strides[axis]);
            next.map(|next| self.degree_at(next)).max().unwrap_or(0) < self.degree_at(position)
        })
    }

    /// The element of the annihilator that belongs to a `corner`, as a reduced row.
    pub(super) fn annihilating_row(&self, corner: usize, job: &Job<'_>) -> Result<Vector<F>> {
        let (ring, mut z) = (&self.ring, self.ring.zero());
        let backwards = |position: usize| ring.positions() - 1 - position;
        let cofactor = ring.modulus.polynomial() / self.generator_at(corner).lead.polynomial();
        z.copy_from(backwards(corner) * ring.slot, &cofactor);

        // The coefficients are known from this position on.
        let mut known = corner;
        while let Some(position) = known.checked_sub(1) {
            job.advance(0)?;
            let generator = self.generator_at(position);
            if self.pivots[position] == 0 {
                known = position;
            } else if ring.shape.len() == 1 {
                // All the positions with this generator are one division of power series.
                let run = backwards(position)..backwards(generator.start) + 1;
                let series = generator.row.slice(generator.start * ring.slot..);
                let mut product = z.as_slice().trimmed().convolve_window(series, 0..z.len());
                let found = ring.clear_run(&mut product, run.clone(), series, &generator.lead);
                debug_assert!(found.len() == run.len() * ring.slot, "the lead always divides");
                z.copy_from(run.start * ring.slot, &found);
                known = generator.start;
            } else {
                let pivot = self.multiple(self.pivots[position], position, None);
                let mut sum = Vector::zeros(z.field(), ring.slot);
                for later in known..=corner {
                    sum.add_convolution(
                        0,
                        ring.entry(&z, backwards(later)),
                        ring.entry(&pivot, later),
                    );
                }
                let quotient =
                    ring.quotient(&sum, 0, &generator.lead).expect("the lead always divides");
                z.copy_from(backwards(position) * ring.slot, &-quotient);
                known = position;
            }
        }
        Ok(z)
    }
}
