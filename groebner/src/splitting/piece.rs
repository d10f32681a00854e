//! The rank of one piece: some elements of the group algebra of P over F\[t\]/Φ_d(t).
//!
//! Over each irreducible factor of Φ_d that algebra is local, and an element is a unit exactly if
//! its sum over P is not zero. So gcds settle all factors but those of g, the gcd of Φ_d and all the
//! sums. With c the order of the joined factor of P, what is left lives over the ring F\[s\]/g(s)^c.

use lincomp_ff::{Field, Slice, Vector};
use lincomp_polys::Poly;

use super::local_algebra::Algebra;
use super::quotients::Merger;
use super::standard_basis::StandardBasis;
use super::{Splitting, Summand, weierstrass};
use crate::{Result, cutoffs, parallel};

/// Some elements of the group algebra of P over F\[t\]/Φ_d(t).
pub(super) struct Piece<F> {
    /// They are laid out as \[generator\]\[local axes\]\[s\].
    sequences: Vector<F>,
    /// The order of s.
    order: usize,
    /// For each axis that was split, the power of s that it is. Only a summand needs them.
    exponents: Vec<usize>,
}

impl<F: Field> Splitting<'_, F> {
    /// Takes the piece with these `entries`, laid out as \[s\]\[generator\]\[local axes\], where `merger`
    /// made s. A small piece waits for a batch of its order. Returns the ranks that are now found.
    pub(super) fn take_piece(
        &self,
        entries: Slice<'_, F>,
        merger: Option<&Merger<'_>>,
    ) -> Result<usize> {
        let order = Merger::order(merger);
        let piece = Piece {
            sequences: entries.transposed(order, entries.len() / order),
            order,
            exponents: self.summands.map_or(Vec::new(), |_| Merger::exponents(merger)),
        };
        let least_order = cutoffs::batched_order(Vector::bits_per_entry(entries.field()));
        let may_wait = order / self.joined >= least_order
            && entries.len() <= self.entries / cutoffs::BATCHED_SHARE;
        if !may_wait || self.first_sum(&piece).is_zero() {
            return self.rank_of_batch(&[piece]);
        }
        let mut waiting = self.waiting.lock().expect("a panic is passed on");
        let batch = waiting.entry(order).or_default();
        batch.push(piece);
        if batch.len() < cutoffs::PIECES_IN_BATCH {
            return Ok(0);
        }
        let batch = std::mem::take(batch);
        drop(waiting);
        self.rank_of_batch(&batch)
    }

    /// The sum of the ranks of the pieces that still wait.
    pub(super) fn rank_of_waiting(&self) -> Result<usize> {
        let waiting = std::mem::take(&mut *self.waiting.lock().expect("a panic is passed on"));
        let batches = Vec::from_iter(waiting.into_values().filter(|batch| !batch.is_empty()));
        parallel::sum(batches.len(), self.entries, &|i| self.rank_of_batch(&batches[i]))
    }

    /// The sum of the ranks of some pieces of one order.
    ///
    /// A factor of Φ_d that divides the sums of a piece divides the product of all the first sums. A gcd
    /// costs some tens of products, and that with the product usually leaves little or nothing to try.
    fn rank_of_batch(&self, batch: &[Piece<F>]) -> Result<usize> {
        let (field, d) = (batch[0].sequences.field(), batch[0].order / self.joined);
        let mut suspects = Poly::cyclotomic(field, d)?;
        let size = degree(&suspects) * self.joined * self.positions();
        if batch.len() > 1 {
            let sums = batch.iter().map(|piece| self.first_sum(piece));
            let product = sums.reduce(|a, b| folded(a.as_slice().convolve(&b).as_slice(), d));
            suspects = suspects.gcd(&product.expect("there are pieces").into())?;
        }
        let work = batch.len() * degree(&suspects) * self.joined * self.positions();
        parallel::sum(batch.len(), work, &|i| {
            let defect = self.defect(&batch[i], suspects.clone())?;
            self.job.advance(size)?;
            Ok(size - defect)
        })
    }

    /// The sum over P of the first generator.
    fn first_sum(&self, piece: &Piece<F>) -> Vector<F> {
        folded(piece.sequences.slice(..self.positions() * piece.order), piece.order / self.joined)
    }

    fn positions(&self) -> usize {
        self.local.iter().product()
    }

    /// What the rank of a piece lacks, given a multiple of its g that divides Φ_d. Its quotient joins
    /// the summands, if they are wanted.
    fn defect(&self, piece: &Piece<F>, suspects: Poly<F>) -> Result<usize> {
        let (sequences, order) = (piece.sequences.as_slice(), piece.order);
        let d = order / self.joined;
        let vanishing = common_factor(suspects, sequences, self.positions() * order, d)?;
        if vanishing.is_one() {
            return Ok(0);
        }
        let basis = if self.local.is_empty() {
            let generator = self.cyclic_generator(sequences, d, vanishing)?;
            if self.summands.is_none() {
                return Ok(degree(&generator));
            }
            StandardBasis::of_modulus(generator, order)?
        } else {
            let ring = Algebra::new(frobenius(&vanishing, self.joined), order, &self.local)?;
            let rows = ring.rows(sequences, self.p, self.job)?;
            if self.summands.is_none() {
                return weierstrass::colength(ring, rows, &vanishing, self.job);
            }
            StandardBasis::of_ideal(ring, rows, self.job)?
        };
        let defect = basis.colength();
        if let Some(summands) = self.summands {
            let summand = Summand::new(basis, self.p, &self.parts, &piece.exponents);
            summands.lock().expect("a panic is passed on").push(summand);
        }
        Ok(defect)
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
}

/// A remainder modulo a multiple of Φ_d that takes only additions: t^(d/2) + 1, or t^d − 1 for odd d.
fn folded<F: Field>(a: Slice<'_, F>, d: usize) -> Vector<F> {
    let wrapped = a.wrapped(d);
    if d % 2 == 1 {
        return wrapped;
    }
    let mut low = wrapped.slice(..d / 2).to_vector();
    low.sub_at(0, wrapped.slice(d / 2..));
    low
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
