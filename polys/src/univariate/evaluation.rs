//! Derivatives, values and interpolation.
//!
//! The value at a is the remainder by x − a. For many points, the products of the x − a over their
//! halves, quarters and so on form a tree. Remainders pass down it, and Lagrange's sum passes up.

use std::borrow::Borrow;
use std::collections::HashSet;

use lincomp_ff::{Field, Vector};

use crate::{Error, Poly, Result, cutoffs};

impl<F: Field> Poly<F> {
    /// The formal derivative.
    #[must_use]
    pub fn derivative(&self) -> Self {
        let (field, mut exponent) = (self.field(), self.field().zero());
        let term = |i: usize| {
            exponent = field.add(&exponent, field.one());
            field.mul(&exponent, self.coefficient(i + 1))
        };
        Vector::from_fn(field, self.degree().unwrap_or(0), term).into()
    }

    /// The value at `point`, in linear time.
    ///
    /// # Errors
    ///
    /// If the point is not an element of the field.
    pub fn evaluate(&self, point: impl Borrow<F::Elem>) -> Result<F::Elem> {
        Ok(self.value_at(&self.field().element(point.borrow().clone())?))
    }

    /// The values at all the `points`, which may repeat. For n points and degree n it costs
    /// O(log n) products.
    ///
    /// ```
    /// # use lincomp_polys::{Poly, ff::Gf};
    /// assert_eq!(Poly::parse(&Gf::new(5)?, "x^2 + 1")?.evaluate_many(&[0, 1, 2])?, [1, 2, 0]);
    /// # Ok::<(), lincomp_polys::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If a point is not an element of the field.
    pub fn evaluate_many(&self, points: &[F::Elem]) -> Result<Vec<F::Elem>> {
        Vector::new(self.field(), points)?;
        if self.len().min(points.len()) < cutoffs::MULTIPOINT_EVALUATION {
            return Ok(points.iter().map(|point| self.value_at(point)).collect());
        }
        let mut values = Vec::with_capacity(points.len());
        for points in points.chunks(self.len()) {
            ProductTree::new(self.field(), points).push_values(self, &mut values);
        }
        Ok(values)
    }

    /// The monic polynomial with these `roots`, each as often as it is listed. For n roots it costs
    /// O(log n) products.
    ///
    /// ```
    /// # use lincomp_polys::{Poly, ff::Gf};
    /// assert_eq!(Poly::from_roots(&Gf::new(5)?, &[0, 1, 1])?.to_string(), "x^3 + 3*x^2 + x");
    /// # Ok::<(), lincomp_polys::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If a root is not an element of `field`.
    pub fn from_roots(field: &F, roots: &[F::Elem]) -> Result<Self> {
        Vector::new(field, roots)?;
        Ok(ProductTree::new(field, roots).product)
    }

    /// The polynomial of degree below n that takes n `values` at n distinct `points`. It costs
    /// O(log n) products.
    ///
    /// ```
    /// # use lincomp_polys::{Poly, ff::Gf};
    /// let f = Poly::interpolate(&Gf::new(7)?, &[0, 1, 2], &[1, 2, 5])?;
    /// assert_eq!(f.to_string(), "x^2 + 1");
    /// assert_eq!(f.evaluate_many(&[2, 3])?, [5, 3]);
    /// # Ok::<(), lincomp_polys::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// [`Error::UnpairedPoints`], [`Error::RepeatedPoint`], or if a point or a value is not an
    /// element of `field`.
    pub fn interpolate(field: &F, points: &[F::Elem], values: &[F::Elem]) -> Result<Self> {
        if points.len() != values.len() {
            return Err(Error::UnpairedPoints { points: points.len(), values: values.len() });
        }
        Vector::new(field, points)?;
        Vector::new(field, values)?;
        let mut seen = HashSet::new();
        if let Some(point) = points.iter().find(|&point| !seen.insert(point)) {
            return Err(Error::RepeatedPoint { point: point.clone().into() });
        }
        // At a point, the derivative of the product is the product of the other factors.
        let (tree, mut slopes) = (ProductTree::new(field, points), Vec::new());
        tree.push_values(&tree.product.derivative(), &mut slopes);
        let weight = |(value, slope)| field.div(value, slope).expect("the points are distinct");
        Ok(tree.lagrange_sum(&values.iter().zip(slopes).map(weight).collect::<Vec<_>>()))
    }

    /// Horner's rule on blocks of about √n coefficients, each of which is a dot product.
    fn value_at(&self, point: &F::Elem) -> F::Elem {
        let (field, block) = (self.field(), self.len().isqrt().max(1));
        let mut stride = field.one();
        let powers = Vector::from_fn(field, block, |_| {
            let next = field.mul(&stride, point);
            std::mem::replace(&mut stride, next)
        });
        (0..self.len()).step_by(block).rev().fold(field.zero(), |value, at| {
            let terms = self.coefficients().clamped(at..at + block);
            field.add(field.mul(value, &stride), terms.dot(powers.slice(..terms.len())))
        })
    }
}

struct ProductTree<'a, F: Field> {
    points: &'a [F::Elem],
    /// The product of x − a over the points.
    product: Poly<F>,
    /// The trees of the two halves, if there are two points or more.
    halves: Option<Box<[Self; 2]>>,
}

impl<'a, F: Field> ProductTree<'a, F> {
    fn new(field: &F, points: &'a [F::Elem]) -> Self {
        if points.len() < 2 {
            let coefficient = |i| points.get(i).map_or(field.one(), |point| field.neg(point));
            let product = Vector::from_fn(field, points.len() + 1, coefficient).into();
            return Self { points, product, halves: None };
        }
        let (left, right) = points.split_at(points.len() / 2);
        let halves = Box::new([left, right].map(|half| Self::new(field, half)));
        Self { points, product: &halves[0].product * &halves[1].product, halves: Some(halves) }
    }

    fn push_values(&self, f: &Poly<F>, values: &mut Vec<F::Elem>) {
        let f = f % &self.product;
        match self.halves.as_ref().filter(|_| f.len() >= cutoffs::MULTIPOINT_EVALUATION) {
            Some(halves) => halves.iter().for_each(|half| half.push_values(&f, values)),
            None => values.extend(self.points.iter().map(|point| f.value_at(point))),
        }
    }

    /// The sum over the points a of their weight times the product without x − a.
    fn lagrange_sum(&self, weights: &[F::Elem]) -> Poly<F> {
        let Some([left, right]) = self.halves.as_deref() else {
            return Vector::from_fn(self.product.field(), weights.len(), |i| weights[i].clone())
                .into();
        };
        let (first, second) = weights.split_at(left.points.len());
        left.lagrange_sum(first) * &right.product + right.lagrange_sum(second) * &left.product
    }
}
