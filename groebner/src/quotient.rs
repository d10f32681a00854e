//! Multiplication by each variable in a quotient of finite dimension, on vectors over its standard
//! monomials. See Faugère, Gianni, Lazard and Mora, "Efficient computation of zero-dimensional Gröbner
//! bases by change of ordering" (1993).
//!
//! A variable times a standard monomial is standard, or lies on the *border*. A monomial m of the
//! border either leads a polynomial of the basis, whose tail gives its normal form, or is a variable
//! times another monomial of the border. Then its normal form is that variable times the other's,
//! and this product needs only normal forms of monomials below m. They are found on demand, since a
//! change to lex often multiplies by little but the last variable.

use std::iter::zip;
use std::ops::Range;

use hashbrown::HashMap;
use lincomp_ff::{Field, Matrix, Vector};
use lincomp_polys::Monomial;

use crate::job::{Job, matrix_bytes};
use crate::{Basis, Error, Result};

/// The standard monomials that differ only in the last exponent: the other exponents, and their places.
pub(crate) type Line = (Vec<usize>, Range<usize>);

/// The normal form of the leading monomial with this index.
type LeadingForm<'a, F> = Box<dyn Fn(usize) -> Result<Vector<F>> + 'a>;

pub(crate) struct Quotient<'a, F: Field> {
    variables: Vec<Multiplication>,
    /// The monomials of the border are numbered from the leading ones on.
    numbers: HashMap<Monomial, usize>,
    border: Vec<Monomial>,
    forms: Vec<Form<F>>,
    leading_count: usize,
    leading_form: LeadingForm<'a, F>,
    /// The memory in use, the caller's included.
    bytes: u64,
    job: &'a Job<'a>,
}

/// Multiplication by one variable.
#[derive(Clone, Default)]
pub(crate) struct Multiplication {
    /// The runs of points that stay standard, each with the place to which its first goes.
    inside: Vec<(Range<usize>, usize)>,
    /// Each other point, and the number of its product on the border.
    leaving: Vec<(usize, usize)>,
}

/// The normal form of a monomial of the border.
#[derive(Clone)]
enum Form<F> {
    Unknown,
    /// It waits for those of lower monomials.
    Waiting,
    Known(Vector<F>),
}

impl<'a, F: Field> Quotient<'a, F> {
    /// The job may use `other_bytes` beside the normal forms.
    pub(crate) fn of_basis(
        basis: &'a Basis<F>,
        other_bytes: u64,
        job: &'a Job<'a>,
    ) -> Result<Self> {
        let lines = Vec::from_iter(basis.delta_set().lines());
        let form = Box::new(|index| Ok(basis.leading_form(index).clone()));
        Self::new(&lines, basis.leading_monomials(), form, other_bytes, job)
    }

    /// From the `lines` in row-major order, and one or more `leading` monomials of a reduced basis.
    pub(crate) fn new(
        lines: &[Line],
        leading: &[Monomial],
        leading_form: LeadingForm<'a, F>,
        other_bytes: u64,
        job: &'a Job<'a>,
    ) -> Result<Self> {
        let last = leading[0].variables() - 1;
        let mut variables = vec![Multiplication::default(); last + 1];
        let mut border = leading.to_vec();
        let mut numbers: HashMap<_, _> = zip(border.iter().cloned(), 0..).collect();
        let each =
            2 * (size_of::<Monomial>() + size_of::<usize>() * (last + 4)) + size_of::<Form<F>>();
        let (mut product, mut bytes) = (vec![0; last + 1], other_bytes);
        for (line, run) in lines {
            for (variable, map) in variables.iter_mut().enumerate() {
                // The product of the first point of the line, and the points that follow that.
                product[..last].copy_from_slice(line);
                product[last] = 0;
                product[variable] += 1;
                let target =
                    match lines.binary_search_by(|(line, _)| line[..].cmp(&product[..last])) {
                        Ok(index) => lines[index].1.start + product[last]..lines[index].1.end,
                        Err(_) => 0..0,
                    };
                let staying = run.start + target.len();
                map.inside
                    .extend((!target.is_empty()).then_some((run.start..staying, target.start)));
                product[last] += target.len();
                let most = border.len() + (run.end - staying);
                bytes = other_bytes.saturating_add((most as u64).saturating_mul(each as u64));
                job.require_memory(bytes)?;
                for point in staying..run.end {
                    let number =
                        *numbers.entry(Monomial::new(&product)).or_insert_with_key(|new| {
                            border.push(new.clone());
                            border.len() - 1
                        });
                    map.leaving.push((point, number));
                    product[last] += 1;
                }
            }
            job.advance(0)?;
        }
        let (forms, leading_count) = (vec![Form::Unknown; border.len()], leading.len());
        Ok(Self { variables, numbers, border, forms, leading_count, leading_form, bytes, job })
    }

    /// The memory in use, with the other bytes that it was given.
    pub(crate) fn bytes(&self) -> u64 {
        self.bytes
    }

    /// The normal form of a variable times the polynomial with these `coefficients`.
    pub(crate) fn times(&mut self, variable: usize, coefficients: &Vector<F>) -> Result<Vector<F>> {
        self.find(self.missing(variable, coefficients))?;
        Ok(self.product(variable, coefficients))
    }

    /// Multiplication by `variable`, and the normal forms of its products on the border.
    pub(crate) fn into_multiplication(
        mut self,
        variable: usize,
    ) -> Result<(Multiplication, Vec<Vector<F>>)> {
        let numbers = Vec::from_iter(self.variables[variable].leaving.iter().map(|pair| pair.1));
        self.find(numbers.clone())?;
        let take = |number: usize| match std::mem::replace(&mut self.forms[number], Form::Unknown) {
            Form::Known(form) => form,
            _ => unreachable!("the products are distinct, and their forms were found"),
        };
        let forms = numbers.into_iter().map(take).collect();
        Ok((self.variables.swap_remove(variable), forms))
    }

    /// Finds the normal forms of the `wanted` monomials of the border, after those that they need.
    fn find(&mut self, mut wanted: Vec<usize>) -> Result<()> {
        while let Some(&number) = wanted.last() {
            if self.known(number).is_some() {
                wanted.pop();
                continue;
            }
            self.job.advance(0)?;
            let form = if number < self.leading_count {
                (self.leading_form)(number)?
            } else {
                let (variable, lower) = self.lower_neighbour(number)?;
                let missing =
                    self.known(lower).map_or_else(|| vec![lower], |it| self.missing(variable, it));
                match self.known(lower) {
                    Some(form) if missing.is_empty() => self.product(variable, form),
                    _ => {
                        // Only an order that breaks its laws makes the forms wait for each other.
                        self.forms[number] = Form::Waiting;
                        if missing.iter().any(|&other| matches!(self.forms[other], Form::Waiting)) {
                            return Err(Error::NotAMonomialOrder);
                        }
                        wanted.extend(missing);
                        continue;
                    }
                }
            };
            self.bytes = self.bytes.saturating_add(matrix_bytes(form.field(), 1, form.len()));
            self.job.require_memory(self.bytes)?;
            self.forms[number] = Form::Known(form);
        }
        Ok(())
    }

    /// A variable and a monomial of the border whose product has this `number`.
    fn lower_neighbour(&self, number: usize) -> Result<(usize, usize)> {
        let mut lower = self.border[number].exponents().to_vec();
        let along = |variable: usize| {
            lower[variable] = lower[variable].checked_sub(1)?;
            let found = self.numbers.get(&lower[..]);
            lower[variable] += 1;
            Some((variable, *found?))
        };
        (0..self.variables.len()).rev().find_map(along).ok_or(Error::NotAMonomialOrder)
    }

    fn known(&self, number: usize) -> Option<&Vector<F>> {
        if let Form::Known(form) = &self.forms[number] { Some(form) } else { None }
    }

    /// The monomials of the border whose normal forms this product needs and lacks.
    fn missing(&self, variable: usize, coefficients: &Vector<F>) -> Vec<usize> {
        let is_missing = |&&(point, number): &&(usize, usize)| {
            self.known(number).is_none() && !coefficients.field().is_zero(coefficients.entry(point))
        };
        self.variables[variable].leaving.iter().filter(is_missing).map(|pair| pair.1).collect()
    }

    /// The product, when nothing is [missing](Self::missing).
    fn product(&self, variable: usize, coefficients: &Vector<F>) -> Vector<F> {
        let (map, mut product) =
            (&self.variables[variable], Vector::zeros(coefficients.field(), coefficients.len()));
        for (run, to) in &map.inside {
            product.copy_from(*to, coefficients.slice(run.clone()));
        }
        for &(point, number) in &map.leaving {
            if let Some(form) = self.known(number) {
                product.add_scaled(0, coefficients.entry(point), form);
            }
        }
        product
    }
}

impl Multiplication {
    /// The entries that some arrays have at the standard monomials times the variable. Each array has a row
    /// of `values` at those monomials, and a row of those at the products that are `on_border`.
    pub(crate) fn shifted<F: Field>(
        &self,
        values: &Matrix<F>,
        on_border: &Matrix<F>,
    ) -> Result<Matrix<F>> {
        // The arrays move together if each point has its entries side by side.
        let count = values.row_count();
        let (values, on_border) = (values.transposed(), on_border.transposed());
        let mut shifted = Vector::zeros(values.field(), values.entries().len());
        for (run, from) in &self.inside {
            shifted.copy_from(
                run.start * count,
                values.entries().slice(from * count..).slice(..run.len() * count),
            );
        }
        for (&(point, _), entries) in self.leaving.iter().zip(on_border.rows()) {
            shifted.copy_from(point * count, entries);
        }
        Ok(Matrix::from_vector(shifted, values.row_count(), count)?.transposed())
    }
}

/// The vector of `len` entries that has a 1 at `index`, if there is such an index.
pub(crate) fn unit<F: Field>(field: &F, len: usize, index: usize) -> Vector<F> {
    let mut unit = Vector::zeros(field, len);
    if index < len {
        unit.set(index, field.one());
    }
    unit
}
