//! The colength of an ideal of the [local algebra](super::local_algebra), after an axis is eliminated.
//!
//! Write the algebra as B\[u\]/u^a, where B has the other local axes. Suppose that in a generator f the
//! coefficients of 1, u, …, u^(m−1) are nilpotent, and that of u^m is a unit. By Weierstrass's preparation
//! theorem, f is then a unit times a monic polynomial P of degree m over B (Lang, *Algebra*, IV.9). So the
//! quotient by f is the free module over B on 1, u, …, u^(m−1). The other generators and u^a give its relations,
//! and the sweep for a [standard basis](super::standard_basis) has a/m times fewer positions and shorter rows.

use lincomp_ff::{Field, Memory, Slice, Vector};
use lincomp_polys::Poly;

use super::local_algebra::Algebra;
use super::standard_basis::StandardBasis;
use crate::job::Job;
use crate::{Result, cutoffs};

/// The colength of the ideal of the reduced `rows`. The `radical` of μ divides their first coefficients.
pub(super) fn colength<F: Field>(
    ring: Algebra<F>,
    rows: Vec<Vector<F>>,
    radical: &Poly<F>,
    job: &Job<'_>,
) -> Result<usize> {
    let Some(Regular { row, axis, order, inverse }) = most_regular(&ring, &rows, radical) else {
        return Ok(StandardBasis::of_ideal(ring, rows, job)?.colength());
    };
    let base = Base::without(&ring, axis, job);
    // A polynomial in u, and a quotient of it, are held beside the transforms of one product.
    let (field, a) = (radical.field(), ring.shape[axis]);
    let memory =
        Memory::of_entries(field, base.len) * (3 * a) + Memory::of_convolution(field, 2 * base.len);
    if job.require_memory(memory.bytes().saturating_add(ring.memory(rows.len()))).is_err() {
        return Ok(StandardBasis::of_ideal(ring, rows, job)?.colength());
    }
    let monic = base.distinguished(&base.polynomial(&rows[row]), order, &inverse)?;

    let mut power_of_u = vec![base.zero(); a];
    power_of_u.push(base.constant(&Poly::one(field)));
    let others = (0..rows.len()).filter(|&i| i != row).map(|i| base.polynomial(&rows[i]));
    let mut relations = Vec::new();
    for mut relation in others.chain([power_of_u]) {
        for _ in 0..order {
            base.divide(&mut relation, &monic)?;
            relations.push(base.row(&relation));
            relation.insert(0, base.zero());
        }
    }

    let mut shape = ring.shape.clone();
    shape.remove(axis);
    let ring =
        |shape: &[usize]| Algebra::new(ring.modulus.polynomial().clone(), ring.period, shape);
    if order == 1 {
        // The quotient by f is B, in which the next axis may go too.
        return colength(ring(&shape)?, relations, radical, job);
    }
    shape.insert(0, order);
    Ok(StandardBasis::of_module(ring(&shape)?, relations, job)?.colength())
}

/// A generator to which the theorem applies.
struct Regular<F: Field> {
    row: usize,
    /// That of u.
    axis: usize,
    /// m.
    order: usize,
    /// The inverse in R of the coefficient of u^m alone.
    inverse: Poly<F>,
}

/// The generator and the axis with the least m/a, if that is low enough to be of use.
fn most_regular<F: Field>(
    ring: &Algebra<F>,
    rows: &[Vector<F>],
    radical: &Poly<F>,
) -> Option<Regular<F>> {
    // A single axis is swept in quasi-linear time. With many short ones, the gaps in B outweigh the gain.
    let gaps = |axis| Base::spaced_len(ring, axis) / (ring.positions() / ring.shape[axis]);
    let axes = (0..ring.shape.len())
        .filter(|&axis| ring.shape.len() > 1 && gaps(axis) <= 4 * ring.shape[axis]);
    let regular = |(row, axis): (usize, usize)| {
        let coefficient = |m: usize| Poly::from(ring.entry(&rows[row], m * ring.strides[axis]));
        let mut orders = 1..=ring.shape[axis] / cutoffs::WEIERSTRASS_GAIN;
        let order = orders.find(|&m| !(coefficient(m) % radical).is_zero())?;
        let inverse = ring.modulus.inv(&coefficient(order)).expect("there is one field")?;
        Some(Regular { row, axis, order, inverse })
    };
    let candidates = axes.flat_map(|axis| (0..rows.len()).map(move |row| (row, axis)));
    candidates.filter_map(regular).max_by_key(|regular| ring.shape[regular.axis] / regular.order)
}

/// The coefficients of a polynomial in u, lowest first. A monic divisor is given without its leading 1.
type Polynomial<F> = Vec<Vector<F>>;

/// The ring B. Its elements have gaps after each run along an axis, so that a convolution multiplies them.
struct Base<'a, F: Field> {
    ring: &'a Algebra<F>,
    /// That of u.
    axis: usize,
    /// For each position of B, its position in the `ring` and its place in an element.
    places: Vec<(usize, usize)>,
    /// The entries of an element.
    len: usize,
    job: &'a Job<'a>,
}

impl<'a, F: Field> Base<'a, F> {
    fn without(ring: &'a Algebra<F>, axis: usize, job: &'a Job<'a>) -> Self {
        let mut places = vec![(0, 0)];
        for other in (0..ring.shape.len()).filter(|&other| other != axis) {
            let (n, stride) = (ring.shape[other], ring.strides[other]);
            let along = |(position, place): (usize, usize)| {
                (0..n).map(move |i| (position + i * stride, place * (2 * n - 1) + i * ring.slot))
            };
            places = places.into_iter().flat_map(along).collect();
        }
        Self { ring, axis, places, len: Self::spaced_len(ring, axis) * ring.slot, job }
    }

    /// The slots of an element, up to its last position.
    fn spaced_len(ring: &Algebra<F>, axis: usize) -> usize {
        let others = ring.shape.iter().enumerate().filter(|&(other, _)| other != axis);
        others
            .fold(0usize, |last, (_, &n)| last.saturating_mul(2 * n - 1).saturating_add(n - 1))
            .saturating_add(1)
    }

    fn zero(&self) -> Vector<F> {
        Vector::zeros(self.ring.modulus.field(), self.len)
    }

    fn constant(&self, value: &Poly<F>) -> Vector<F> {
        let mut constant = self.zero();
        constant.copy_from(0, value);
        constant
    }

    /// A row of the whole algebra, as a polynomial in u.
    fn polynomial(&self, row: &Vector<F>) -> Polynomial<F> {
        let coefficient = |power: usize| {
            let (mut element, first) = (self.zero(), power * self.ring.strides[self.axis]);
            for &(position, place) in &self.places {
                element.copy_from(place, self.ring.entry(row, first + position));
            }
            element
        };
        (0..self.ring.shape[self.axis]).map(coefficient).collect()
    }

    /// A polynomial as a row in which u is the first axis.
    fn row(&self, polynomial: &[Vector<F>]) -> Vector<F> {
        let mut row = Vector::zeros(self.ring.modulus.field(), 0);
        polynomial.iter().flat_map(|c| self.slots(c)).for_each(|(_, slot)| row.append(slot));
        row
    }

    fn slots<'b>(&'b self, element: &'b Vector<F>) -> impl Iterator<Item = (usize, Slice<'b, F>)> {
        self.places.iter().map(|&(_, place)| (place, element.slice(place..place + self.ring.slot)))
    }

    /// A sum of products, with each slot reduced and with what fell into the gaps dropped.
    fn reduced(&self, sum: &Vector<F>) -> Vector<F> {
        let mut element = self.zero();
        for (place, slot) in self.slots(sum).filter(|(_, slot)| !slot.is_zero()) {
            element.copy_from(place, &self.ring.reduce(slot));
        }
        element
    }

    /// The product of two reduced elements, which is not reduced.
    fn times(&self, a: &Vector<F>, b: &Vector<F>) -> Vector<F> {
        a.as_slice().trimmed().convolve_window(b.as_slice().trimmed(), 0..self.len)
    }

    /// Replaces `dividend` by its remainder, and returns the quotient. Both come out reduced.
    fn divide(&self, dividend: &mut Polynomial<F>, monic: &[Vector<F>]) -> Result<Polynomial<F>> {
        let mut quotient = Vec::new();
        while let Some(shift) = dividend.len().checked_sub(monic.len() + 1) {
            self.job.advance(0)?;
            let term = self.reduced(&dividend.pop().expect("it is longer than the divisor"));
            for (sum, c) in dividend[shift..].iter_mut().zip(monic) {
                sum.sub_at(0, &self.times(&term, c));
            }
            quotient.push(term);
        }
        dividend.iter_mut().for_each(|c| *c = self.reduced(c));
        dividend.resize(monic.len(), self.zero());
        quotient.reverse();
        Ok(quotient)
    }

    /// The remainder of a product.
    fn product(
        &self,
        a: &[Vector<F>],
        b: &[Vector<F>],
        monic: &[Vector<F>],
    ) -> Result<Polynomial<F>> {
        let mut product = vec![self.zero(); a.len() + b.len() - 1];
        for (i, a) in a.iter().enumerate() {
            product[i..].iter_mut().zip(b).for_each(|(sum, b)| sum.add_at(0, &self.times(a, b)));
        }
        self.divide(&mut product, monic)?;
        Ok(product)
    }

    /// The monic factor P of f that is u^`order` modulo the nilpotents of B, by Hensel's lifting.
    ///
    /// If f = Q · P + r, then P + r/Q is right to twice as high a power of the nilpotents. The `inverse` of Q
    /// modulo P starts from that of its first coefficient, and takes one step of Newton's iteration each time.
    fn distinguished(
        &self,
        f: &[Vector<F>],
        order: usize,
        inverse: &Poly<F>,
    ) -> Result<Polynomial<F>> {
        let (mut monic, mut inverse) = (vec![self.zero(); order], vec![self.constant(inverse)]);
        let two = self
            .constant(&Poly::one(self.ring.modulus.field()))
            .scaled(self.ring.modulus.field().reduce(2));
        loop {
            let mut rest = f.to_vec();
            let mut quotient = self.divide(&mut rest, &monic)?;
            if rest.iter().all(Vector::is_zero) {
                return Ok(monic);
            }
            self.divide(&mut quotient, &monic)?;
            let mut correction =
                Vec::from_iter(self.product(&inverse, &quotient, &monic)?.into_iter().map(|c| -c));
            correction[0].add_at(0, &two);
            inverse = self.product(&inverse, &correction, &monic)?;
            let change = self.product(&inverse, &rest, &monic)?;
            monic.iter_mut().zip(change).for_each(|(c, change)| c.add_at(0, &change));
        }
    }
}
