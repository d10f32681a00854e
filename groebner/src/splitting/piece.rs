//! The rank of one piece: an element of the group algebra of P over F\[t\]/Φ_d(t).
//!
//! Over each irreducible factor of Φ_d that algebra is local, and the piece is a unit exactly if
//! its sum over P is not zero. So one gcd settles all factors but those of g = gcd(Φ_d, sum). With
//! c the order of the joined factor of P, what is left lives over the ring F\[s\]/g(s)^c.

use lincomp_ff::{Field, Slice, Vector};
use lincomp_polys::Poly;

use super::{Splitting, standard_basis};
use crate::Result;

impl Splitting<'_> {
    /// The rank of `entries`, laid out as \[s\]\[local axes\] with s of order `period`.
    pub(super) fn piece_rank<F: Field>(
        &self,
        entries: Slice<'_, F>,
        period: usize,
    ) -> Result<usize> {
        let (d, positions) = (period / self.joined, entries.len() / period);
        let cyclotomic = Poly::cyclotomic(entries.field(), d)?;
        let transposed = (positions > 1).then(|| entries.transposed(period, positions));
        let sequences = transposed.as_ref().map_or(entries, Vector::as_slice);

        let vanishing = cyclotomic.gcd(&sequences.wrapped(d).into())?;
        let size = degree(&cyclotomic) * self.joined * positions;
        let defect = if vanishing.is_one() {
            0
        } else if positions == 1 {
            self.cyclic_defect(sequences, d, vanishing)?
        } else {
            let modulus = frobenius(&vanishing, self.joined);
            standard_basis::colength(sequences, modulus, self.p, &self.local, self.job)?
        };
        self.job.advance(size)?;
        Ok(size - defect)
    }

    /// The degree of gcd(g^c, `sequence`). It is taken with g, g^p, g^p², … until it stops growing,
    /// which for most sequences is at once.
    fn cyclic_defect<F: Field>(
        &self,
        sequence: Slice<'_, F>,
        d: usize,
        g: Poly<F>,
    ) -> Result<usize> {
        let (mut defect, mut exponent) = (degree(&g), 1);
        while exponent < self.joined {
            exponent *= self.p;
            let gcd = frobenius(&g, exponent).gcd(&sequence.wrapped(d * exponent).into())?;
            if degree(&gcd) == defect {
                break;
            }
            defect = degree(&gcd);
            self.job.advance(0)?;
        }
        Ok(defect)
    }
}

pub(super) fn degree<F: Field>(f: &Poly<F>) -> usize {
    f.degree().unwrap_or(0)
}

/// f^`power`, for a power of the characteristic: each term is raised alone.
fn frobenius<F: Field>(f: &Poly<F>, power: usize) -> Poly<F> {
    let field = f.field();
    let mut raised = Vector::zeros(field, degree(f) * power + 1);
    for (i, c) in f.coefficients().iter().enumerate() {
        raised.set(i * power, if field.degree() == 1 { c } else { field.pow(c, power as u64) });
    }
    raised.into()
}
