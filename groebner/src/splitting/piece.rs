//! The rank of one piece: some elements of the group algebra of P over F\[t\]/Φ_d(t).
//!
//! Over each irreducible factor of Φ_d that algebra is local, and an element is a unit exactly if
//! its sum over P is not zero. So gcds settle all factors but those of g, the gcd of Φ_d and all the
//! sums. With c the order of the joined factor of P, what is left lives over the ring F\[s\]/g(s)^c.

use std::borrow::Cow;
use std::sync::Arc;

use lincomp_ff::{Field, Slice, Vector};
use lincomp_polys::Poly;

use super::local_algebra::Algebra;
use super::quotients::Merger;
use super::standard_basis::StandardBasis;
use super::{Splitting, Summand, by_layers, weierstrass};
use crate::{Result, cutoffs, parallel};

/// Some elements of the group algebra of P over F\[t\]/Φ_d(t), which wait for a batch.
struct Waiting<F> {
    /// They are laid out as \[generator\]\[local axes\]\[s\].
    sequences: Vector<F>,
    /// The sum over P of the first generator.
    first_sum: Vector<F>,
    /// For each axis that was split, the power of s that it is. Only a summand needs them.
    exponents: Vec<usize>,
}

/// What the pieces share whose s has one order.
pub(super) struct OfOrder<F: Field> {
    order: usize,
    /// Φ_d.
    cyclotomic: Arc<Poly<F>>,
    waiting: Vec<Waiting<F>>,
}

impl<F: Field> Splitting<'_, F> {
    /// Takes the piece with these `entries`, laid out as \[s\]\[generator\]\[local axes\], where `merger`
    /// made s. A small piece waits for a batch of its order. Returns the ranks that are now found.
    pub(super) fn take_piece(
        &self,
        entries: Slice<'_, F>,
        merger: Option<&Merger<'_>>,
    ) -> Result<usize> {
        let (field, order) = (entries.field(), Merger::order(merger));
        let (d, others) = (order / self.joined, entries.len() / self.layers / order);
        let transposed = (others > 1 && order > 1)
            .then(|| by_layers(entries, self.layers, &|it| it.transposed(order, others)));
        let sequences = transposed.as_ref().map_or(entries, Vector::as_slice);
        let exponents = self.summands.map_or(Vec::new(), |_| Merger::exponents(merger));
        if entries.len() > self.entries / cutoffs::BATCHED_SHARE {
            // So few pieces are this large that Φ_d is not kept for them.
            return self.rank_of(sequences, order, &exponents, &Poly::cyclotomic(field, d)?, None);
        }

        let may_wait = d >= cutoffs::batched_order(Vector::bits_per_entry(field));
        let first_sum = may_wait.then(|| folded(sequences.slice(..self.generator_len(order)), d));
        let mut orders = self.orders.lock().expect("a panic is passed on");
        let place = orders.partition_point(|it| it.order < order);
        if orders.get(place).is_none_or(|it| it.order != order) {
            let cyclotomic = Arc::new(Poly::cyclotomic(field, d)?);
            orders.insert(place, OfOrder { order, cyclotomic, waiting: Vec::new() });
        }
        let OfOrder { cyclotomic, waiting, .. } = &mut orders[place];
        let cyclotomic = Arc::clone(cyclotomic);
        let Some(first_sum) = first_sum.filter(|sum| !sum.is_zero()) else {
            drop(orders);
            return self.rank_of(sequences, order, &exponents, &cyclotomic, None);
        };
        let sequences = transposed.unwrap_or_else(|| entries.to_vector());
        waiting.push(Waiting { sequences, first_sum, exponents });
        if waiting.len() < cutoffs::PIECES_IN_BATCH {
            return Ok(0);
        }
        let batch = OfOrder { order, cyclotomic, waiting: std::mem::take(waiting) };
        drop(orders);
        self.rank_of_batch(&batch)
    }

    /// The sum of the ranks of the pieces that still wait.
    pub(super) fn rank_of_waiting(&self) -> Result<usize> {
        let mut batches = std::mem::take(&mut *self.orders.lock().expect("a panic is passed on"));
        batches.retain(|batch| !batch.waiting.is_empty());
        let pieces = batches.iter().flat_map(|batch| &batch.waiting);
        let bits = pieces.map(|it| parallel::bits(it.sequences.field(), it.sequences.len())).sum();
        parallel::sum(batches.len(), bits, &|i| self.rank_of_batch(&batches[i]))
    }

    /// The sum of the ranks of some pieces of one order.
    ///
    /// A factor of Φ_d that divides the sums of a piece divides the product of all the first sums. A gcd
    /// costs some tens of products, and that with the product usually leaves little or nothing to try.
    fn rank_of_batch(&self, batch: &OfOrder<F>) -> Result<usize> {
        let &OfOrder { order, ref cyclotomic, waiting: ref pieces } = batch;
        let times = |product: Vector<F>, piece: &Waiting<F>| {
            folded(product.as_slice().convolve(&piece.first_sum).as_slice(), order / self.joined)
        };
        let product = pieces[1..].iter().fold(pieces[0].first_sum.clone(), times);
        let suspects = cyclotomic.gcd(&product.into())?;
        let entries = pieces.len() * degree(&suspects) * self.generator_len(self.joined);
        parallel::sum(pieces.len(), parallel::bits(suspects.field(), entries), &|i| {
            let Waiting { sequences, exponents, .. } = &pieces[i];
            self.rank_of(sequences.as_slice(), order, exponents, cyclotomic, Some(&suspects))
        })
    }

    /// The entries of one generator, where s has this `order`.
    fn generator_len(&self, order: usize) -> usize {
        order * self.local.iter().product::<usize>()
    }

    /// The rank of one piece. Its g divides the `suspects`, if there are any.
    fn rank_of(
        &self,
        sequences: Slice<'_, F>,
        order: usize,
        exponents: &[usize],
        cyclotomic: &Poly<F>,
        suspects: Option<&Poly<F>>,
    ) -> Result<usize> {
        let size = degree(cyclotomic) * self.generator_len(self.joined);
        let defect = match self.summands {
            None if sequences.is_zero() => size,
            _ => self.defect(sequences, order, exponents, suspects.unwrap_or(cyclotomic))?,
        };
        self.job.advance(size)?;
        Ok(size - defect)
    }

    /// What the rank of a piece lacks, given a multiple of its g that divides Φ_d. Its quotient joins
    /// the summands, if they are wanted.
    fn defect(
        &self,
        sequences: Slice<'_, F>,
        order: usize,
        exponents: &[usize],
        suspects: &Poly<F>,
    ) -> Result<usize> {
        let d = order / self.joined;
        let vanishing = common_factor(suspects, sequences, self.generator_len(order), d)?;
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
            if self.summands.is_none() && ring.positions() >= cutoffs::WEIERSTRASS_POSITIONS {
                return weierstrass::colength(ring, rows, &vanishing, self.job);
            }
            StandardBasis::of_ideal(ring, rows, self.job)?
        };
        let defect = basis.colength();
        if let Some(summands) = self.summands {
            let summand = Summand::new(basis, self.p, &self.parts, exponents);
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
                common_factor(&frobenius(&g, exponent), sequences, d * self.joined, d * exponent)?;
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
    divisor: &Poly<F>,
    generators: Slice<'_, F>,
    len: usize,
    period: usize,
) -> Result<Poly<F>> {
    let mut divisor = Cow::Borrowed(divisor);
    for generator in generators.chunks(len) {
        if divisor.is_one() {
            break;
        }
        divisor = Cow::Owned(divisor.gcd(&generator.wrapped(period).into())?);
    }
    Ok(divisor.into_owned())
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
