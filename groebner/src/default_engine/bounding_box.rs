//! The box that holds the delta set.
//!
//! Each axis has a joint minimal polynomial mᵢ, of some degree bᵢ. The mᵢ are valid, so the delta set
//! lies in the box of b₁ × … × bₖ points. Each polynomial of the reduced basis is one of the mᵢ, or has
//! all its terms in the box.

use lincomp_ff::{Field, Slice, Vector};
use lincomp_polys::{Monomial, Poly};

use crate::basis::{Element, position};
use crate::family::Family;
use crate::job::Job;
use crate::order::Order;
use crate::{Basis, DeltaSet, Error, Result};

#[derive(Clone)]
pub(crate) struct BoundingBox<F: Field> {
    /// The mᵢ, which are monic. Each divides the xᵢ^nᵢ − 1 of the period.
    polynomials: Vec<Poly<F>>,
    shape: Vec<usize>,
    period: Vec<usize>,
}

impl<F: Field> BoundingBox<F> {
    pub(crate) fn of(family: &Family<'_, F>, job: &Job<'_>) -> Result<Self> {
        let polynomials =
            (0..family.period().len()).map(|axis| family.minimal_polynomial(axis, job));
        Ok(Self::new(polynomials.collect::<Result<_>>()?, family.period()))
    }

    /// The whole period, with the xᵢ^nᵢ − 1.
    pub(crate) fn of_period(field: &F, period: &[usize]) -> Result<Self> {
        let binomial = |&n: &usize| Ok(Poly::term(field, field.one(), n)? - Poly::one(field));
        Ok(Self::new(period.iter().map(binomial).collect::<Result<_>>()?, period))
    }

    fn new(polynomials: Vec<Poly<F>>, period: &[usize]) -> Self {
        let shape = polynomials.iter().map(|m| m.degree().unwrap_or(0)).collect();
        Self { polynomials, shape, period: period.to_vec() }
    }

    pub(super) fn without(&self, variable: usize) -> Self {
        let mut smaller = self.clone();
        smaller.polynomials.remove(variable);
        smaller.shape.remove(variable);
        smaller.period.remove(variable);
        smaller
    }

    pub(crate) fn field(&self) -> &F {
        self.polynomials[0].field()
    }

    pub(super) fn polynomials(&self) -> &[Poly<F>] {
        &self.polynomials
    }

    /// The bᵢ.
    pub(crate) fn shape(&self) -> &[usize] {
        &self.shape
    }

    pub(crate) fn period(&self) -> &[usize] {
        &self.period
    }

    pub(crate) fn size(&self) -> usize {
        self.shape.iter().product()
    }

    /// The last of the longest sides.
    pub(crate) fn longest_axis(&self) -> usize {
        (0..self.shape.len()).max_by_key(|&axis| self.shape[axis]).unwrap_or(0)
    }

    pub(crate) fn contains(&self, exponents: &[usize]) -> bool {
        exponents.iter().zip(&self.shape).all(|(exponent, side)| exponent < side)
    }

    /// The basis of the ideal of the mᵢ.
    pub(super) fn as_basis(&self, order: Order) -> Result<Basis<F>> {
        let mut elements = Vec::new();
        if self.size() == 0 {
            elements.push((Monomial::one(self.shape.len()), Vector::zeros(self.field(), 0)));
        }
        Ok(self.basis(order, self.delta_set(&[], self.size())?, elements))
    }

    /// The points of the box that none of `leading` divides. There must be `complexity` of them, unless
    /// the order broke its laws.
    pub(crate) fn delta_set(&self, leading: &[Monomial], complexity: usize) -> Result<DeltaSet> {
        let powers = (0..self.shape.len()).map(|axis| self.power(axis, self.shape[axis]));
        let delta = DeltaSet::from_leading(
            &self.period,
            &Vec::from_iter(powers.chain(leading.iter().cloned())),
        )?;
        if delta.len() == complexity { Ok(delta) } else { Err(Error::NotAMonomialOrder) }
    }

    /// The basis with these `elements` inside the box, and with each mᵢ that they do not reduce.
    pub(crate) fn basis(
        &self,
        order: Order,
        delta: DeltaSet,
        mut elements: Vec<Element<F>>,
    ) -> Basis<F> {
        for (axis, m) in self.polynomials.iter().enumerate() {
            let (side, mut exponents) = (self.shape[axis], vec![0; self.shape.len()]);
            if side == 0 || !delta.contains(self.power(axis, side - 1).exponents()) {
                continue;
            }
            let mut form = Vector::zeros(self.field(), delta.len());
            for (exponent, c) in m.coefficients().slice(..side).iter().enumerate() {
                exponents[axis] = exponent;
                form.set(delta.run_from(&exponents).start, self.field().neg(c));
            }
            elements.push((self.power(axis, side), form));
        }
        Basis::new(self.field(), order, delta, elements)
    }

    fn power(&self, axis: usize, exponent: usize) -> Monomial {
        let mut exponents = vec![0; self.shape.len()];
        exponents[axis] = exponent;
        Monomial::new(&exponents)
    }

    /// The entries of the box in row-major order, from a layout in which `axis` comes first.
    pub(crate) fn with_axis_in_place(&self, entries: Slice<'_, F>, axis: usize) -> Vector<F> {
        entries.transposed(self.shape[axis], self.shape[..axis].iter().product())
    }

    /// A function from the row-major entries of the box to those on `delta`.
    pub(crate) fn restriction(
        &self,
        delta: &DeltaSet,
    ) -> impl Fn(Slice<'_, F>) -> Vector<F> + Sync + use<F> {
        let (len, last_side) = (delta.len(), self.shape[self.shape.len() - 1]);
        let start = |line: &[usize]| position(line, &self.shape) * last_side;
        let runs: Vec<_> = delta.lines().map(|(line, run)| (start(&line), run)).collect();
        move |entries| {
            let mut restricted = Vector::zeros(entries.field(), len);
            for (start, run) in &runs {
                restricted.copy_from(run.start, entries.slice(*start..start + run.len()));
            }
            restricted
        }
    }
}
