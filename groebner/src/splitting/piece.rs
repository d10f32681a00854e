//! The rank of one piece: some elements of the group algebra of P over F\[t\]/Φ_d(t).
//!
//! Over each irreducible factor of Φ_d that algebra is local, and an element is a unit exactly if
//! its sum over P is not zero. So gcds settle all factors but those of g, the gcd of Φ_d and all the
//! sums. With c the order of the joined factor of P, what is left lives over the ring F\[s\]/g(s)^c.

use std::sync::atomic::Ordering::Relaxed;

use lincomp_ff::{Field, Slice, Vector};
use lincomp_polys::Poly;

use super::quotients::Merger;
use super::standard_basis::StandardBasis;
use super::{Splitting, Summand};
use crate::{Result, cutoffs};

impl<F: Field> Splitting<'_, F> {
    /// The rank of `entries`, laid out as \[s\]\[generator\]\[local axes\], where `merger` made s.
    pub(super) fn piece_rank(
        &self,
        entries: Slice<'_, F>,
        merger: Option<&Merger<'_>>,
    ) -> Result<usize> {
        let order = Merger::order(merger);
        let (d, positions) = (order / self.joined, self.local.iter().product::<usize>());
        let transposed =
            (entries.len() > order).then(|| entries.transposed(order, entries.len() / order));
        let sequences = transposed.as_ref().map_or(entries, Vector::as_slice);

        let cyclotomic = Poly::cyclotomic(entries.field(), d)?;
        let size = degree(&cyclotomic) * self.joined * positions;
        let vanishing = common_factor(cyclotomic, sequences, positions * order, d)?;
        let defect = if vanishing.is_one() {
            0
        } else if positions > 1 {
            let modulus = frobenius(&vanishing, self.joined);
            let basis =
                StandardBasis::new(sequences, order, modulus, self.p, &self.local, self.job)?;
            let defect = basis.colength();
            self.keep(merger, || Ok(basis))?;
            defect
        } else {
            let generator = self.cyclic_generator(sequences, d, vanishing)?;
            let defect = degree(&generator);
            self.keep(merger, || StandardBasis::of_modulus(generator, order))?;
            defect
        };
        self.job.advance(size)?;
        Ok(size - defect)
    }

    /// The sum of the ranks of some `pieces` in which s has this `order`, if one gcd shows them all full.
    ///
    /// A product is a unit exactly if each factor is, and a gcd costs as much as some tens of products.
    /// After a few failures it is taken that the array has many pieces that are no units.
    pub(super) fn rank_if_units(
        &self,
        pieces: &[Vector<F>],
        order: usize,
    ) -> Result<Option<usize>> {
        let (field, d, positions) =
            (pieces[0].field(), order / self.joined, self.local.iter().product::<usize>());
        let is_worthwhile = pieces.len() >= cutoffs::UNIT_BATCH && d >= cutoffs::UNIT_BATCH_ORDER;
        if !is_worthwhile || self.failed_batches.load(Relaxed) >= cutoffs::UNIT_BATCH_FAILURES {
            return Ok(None);
        }
        // The sum over P of the first generator.
        let sum = |piece: &Vector<F>| {
            piece
                .as_slice()
                .transposed(order, piece.len() / order)
                .slice(..positions * order)
                .wrapped(d)
        };
        let product =
            pieces.iter().map(sum).reduce(|a, b| a.as_slice().convolve(&b).as_slice().wrapped(d));
        let cyclotomic = Poly::cyclotomic(field, d)?;
        if !cyclotomic.gcd(&product.expect("there are pieces").into())?.is_one() {
            self.failed_batches.fetch_add(1, Relaxed);
            return Ok(None);
        }
        let rank = pieces.len() * degree(&cyclotomic) * self.joined * positions;
        self.job.advance(rank)?;
        Ok(Some(rank))
    }

    /// The gcd of g^c and the `sequences`. It is taken with g, g^p, g^p², … until it stops growing,
    /// which for most sequences is at once.
    fn cyclic_generator(&self, sequences: Slice<'_, F>, d: usize, g: Poly<F>) -> Result<Poly<F>> {
        let (mut generator, mut exponent) = (g.clone(), 1);
        while exponent < self.joined {
            exponent *= self.p;
            let next =
                common_factor(frobenius(&g, exponent), sequences, d * self.joined, d * exponent)?;
            if degree(&next) == degree(&generator) {
                break;
            }
            generator = next;
            self.job.advance(0)?;
        }
        Ok(generator)
    }

    /// Adds the quotient of this piece to the summands, if they are wanted.
    fn keep(
        &self,
        merger: Option<&Merger<'_>>,
        basis: impl FnOnce() -> Result<StandardBasis<F>>,
    ) -> Result<()> {
        if let Some(summands) = self.summands {
            let summand = Summand::new(basis()?, self.p, &self.parts, &Merger::exponents(merger));
            summands.lock().expect("a panic is passed on").push(summand);
        }
        Ok(())
    }
}

/// The gcd of `divisor`, which divides s^`period` − 1, and of each `len` entries of `generators`.
fn common_factor<F: Field>(
    mut divisor: Poly<F>,
    generators: Slice<'_, F>,
    len: usize,
    period: usize,
) -> Result<Poly<F>> {
    for generator in generators.chunks(len) {
        if divisor.is_one() {
            break;
        }
        divisor = divisor.gcd(&generator.wrapped(period).into())?;
    }
    Ok(divisor)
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
