//! A quotient of finite dimension as a vector space on its standard monomials, and FGLM in it
//! (Faugère, Gianni, Lazard and Mora, J. Symbolic Computation 16, 1993).
//!
//! A variable times a standard monomial is standard, or lies on the border. A monomial m of the
//! border either leads a polynomial of the basis, whose tail gives its normal form, or is a variable
//! times another monomial of the border. Then its normal form is that variable times the other's,
//! and this product needs only normal forms of monomials below m. They are found on demand, since a
//! change to lex often multiplies by little but the last variable. Unlike the [table](crate::quotient)
//! for a [`Basis`](crate::Basis), this needs no box round the staircase, which in many variables is vast.

use std::cell::RefCell;
use std::iter::zip;

use hashbrown::HashMap;
use lincomp_ff::{Field, Vector};
use lincomp_polys::{Monomial, MonomialOrder, MultiPoly};

use super::ring::{monomials_bytes, terms_bytes};
use super::staircase::Staircase;
use crate::job::{Job, matrix_bytes};
use crate::{Error, Result, Solver, rst};

/// The memory of FGLM in a quotient of this `dimension`, before any normal form on the border.
pub(super) fn memory<F: Field>(field: &F, variables: usize, dimension: usize) -> u64 {
    // The walk's rows have twice the dimension, and it keeps a vector for each point.
    let vectors = matrix_bytes(field, dimension, dimension).saturating_mul(3);
    let products = dimension.saturating_mul(variables + 1);
    vectors.saturating_add(monomials_bytes(variables, products).saturating_mul(3))
}

/// The reduced basis in `order`, from a reduced `basis` in another with its finite `staircase`.
pub(super) fn change_order<F: Field>(
    basis: &[MultiPoly<F>],
    staircase: &Staircase,
    order: &dyn MonomialOrder,
    solver: &Solver<'_>,
) -> Result<Vec<MultiPoly<F>>> {
    let (field, variables) = (basis[0].field(), basis[0].variables());
    let dimension = staircase.count(&solver.job(1))?;
    let (job, memory) = (solver.job(dimension), memory(field, variables, dimension));
    job.require_memory(memory)?;
    let standard = staircase.monomials(solver)?;
    let quotient = RefCell::new(Quotient::new(basis, staircase, &standard, memory, &job)?);

    let one = Vector::from_fn(field, dimension, |index| u64::from(index == 0).into());
    let next = |_: &[usize], vector: &Vector<F>, variable| {
        quotient.borrow_mut().multiply(variable, vector)
    };
    let walk = rst::walk(one, variables, order, &next, &job)?;

    let terms = walk.relations.iter().map(|(_, form)| form.as_slice().weight() + 1).sum();
    job.require_memory(
        quotient.borrow().bytes.saturating_add(terms_bytes(field, variables, terms)),
    )?;
    let polynomial = |(leading, form): &(Monomial, Vector<F>)| {
        let tail = zip(form, &walk.points).filter(|(c, _)| !field.is_zero(c));
        let tail = tail.map(|(c, point)| (field.neg(c), Monomial::new(point)));
        Ok(MultiPoly::new(field, variables, tail.chain([(field.one(), leading.clone())]))?)
    };
    walk.relations.iter().map(polynomial).collect()
}

/// The products of the standard monomials with the variables.
struct Products {
    /// For each variable, the index of each monomial that stays standard, and that of its product.
    inside: Vec<Vec<(usize, usize)>>,
    /// For each variable, the index of each other monomial, and that of its product on the border.
    leaving: Vec<Vec<(usize, usize)>>,
    /// For each monomial of the border, where its normal form comes from.
    origins: Vec<Origin>,
}

#[derive(Clone, Copy)]
enum Origin {
    /// It leads the polynomial of the basis with this index.
    Leading(usize),
    /// It is this variable times the monomial of the border with this index.
    Product { variable: usize, lower: usize },
}

impl Products {
    fn new(standard: &[Monomial], leading: &[Monomial], job: &Job<'_>) -> Result<Self> {
        let variables = leading[0].variables();
        let (mut inside, mut leaving) = (vec![Vec::new(); variables], vec![Vec::new(); variables]);
        // The leading monomials come first on the border, so their indices are those in the basis.
        let mut border: HashMap<_, _> = zip(leading.iter().cloned(), 0..).collect();
        for (index, monomial) in standard.iter().enumerate() {
            let mut product = monomial.exponents().to_vec();
            for variable in 0..variables {
                product[variable] += 1;
                match standard.binary_search_by(|other| other.exponents().cmp(&product)) {
                    Ok(place) => inside[variable].push((index, place)),
                    Err(_) => {
                        let new = border.len();
                        let place = *border.entry(Monomial::new(&product)).or_insert(new);
                        leaving[variable].push((index, place));
                    }
                }
                product[variable] -= 1;
            }
            job.advance(0)?;
        }
        let mut origins = Vec::from_iter((0..border.len()).map(Origin::Leading));
        for (monomial, &place) in border.iter().filter(|&(_, &place)| place >= leading.len()) {
            let origin = (0..variables).rev().find_map(|variable| {
                let mut lower = monomial.exponents().to_vec();
                lower[variable] = lower[variable].checked_sub(1)?;
                Some(Origin::Product { variable, lower: *border.get(&lower[..])? })
            });
            origins[place] = origin.expect("a monomial that is not minimal has a lower neighbour");
        }
        Ok(Self { inside, leaving, origins })
    }
}

struct Quotient<'a, F: Field> {
    basis: &'a [MultiPoly<F>],
    leading: &'a [Monomial],
    /// Ascending in lex.
    standard: &'a [Monomial],
    products: Products,
    /// The normal forms on the border that have been needed.
    forms: Vec<Option<Vector<F>>>,
    bytes: u64,
    job: &'a Job<'a>,
}

impl<'a, F: Field> Quotient<'a, F> {
    fn new(
        basis: &'a [MultiPoly<F>],
        staircase: &'a Staircase,
        standard: &'a [Monomial],
        bytes: u64,
        job: &'a Job<'a>,
    ) -> Result<Self> {
        let leading = staircase.leading();
        let products = Products::new(standard, leading, job)?;
        let forms = vec![None; products.origins.len()];
        Ok(Self { basis, leading, standard, products, forms, bytes, job })
    }

    /// The normal form of `variable` times the normal form `vector`.
    fn multiply(&mut self, variable: usize, vector: &Vector<F>) -> Result<Vector<F>> {
        let mut wanted = self.missing(variable, vector);
        while let Some(&place) = wanted.last() {
            self.job.advance(0)?;
            if self.forms[place].is_some() {
                wanted.pop();
                continue;
            }
            let form = match self.products.origins[place] {
                Origin::Leading(index) => self.negated_tail(index)?,
                Origin::Product { variable, lower } => {
                    let Some(form) = &self.forms[lower] else {
                        wanted.push(lower);
                        continue;
                    };
                    let missing = self.missing(variable, form);
                    if !missing.is_empty() {
                        wanted.extend(missing);
                        // An order that breaks its laws can make the forms depend on each other.
                        self.job.require_memory(self.bytes + size_of_val(&wanted[..]) as u64)?;
                        continue;
                    }
                    self.product(variable, form)
                }
            };
            self.bytes += matrix_bytes(form.field(), 1, form.len());
            self.job.require_memory(self.bytes)?;
            self.forms[place] = Some(form);
        }
        Ok(self.product(variable, vector))
    }

    /// The monomials of the border whose normal forms this product needs and lacks.
    fn missing(&self, variable: usize, vector: &Vector<F>) -> Vec<usize> {
        let is_missing = |&&(from, place): &&(usize, usize)| {
            self.forms[place].is_none() && !vector.field().is_zero(vector.entry(from))
        };
        self.products.leaving[variable].iter().filter(is_missing).map(|&(_, place)| place).collect()
    }

    /// The product, when nothing is [missing](Self::missing).
    fn product(&self, variable: usize, vector: &Vector<F>) -> Vector<F> {
        let (field, mut product) = (vector.field(), Vector::zeros(vector.field(), vector.len()));
        for &(from, to) in &self.products.inside[variable] {
            product.set(to, vector.entry(from));
        }
        for &(from, place) in &self.products.leaving[variable] {
            let coefficient = vector.entry(from);
            if !field.is_zero(&coefficient) {
                let form = self.forms[place].as_ref().expect("no normal form is missing");
                product.add_scaled(0, coefficient, form);
            }
        }
        product
    }

    fn negated_tail(&self, index: usize) -> Result<Vector<F>> {
        let (f, leading) = (&self.basis[index], &self.leading[index]);
        let mut form = Vector::zeros(f.field(), self.standard.len());
        for (coefficient, monomial) in f.terms().filter(|(_, monomial)| *monomial != leading) {
            let place = self.standard.binary_search(monomial).or(Err(Error::NotAMonomialOrder))?;
            form.set(place, f.field().neg(coefficient));
        }
        Ok(form)
    }
}
