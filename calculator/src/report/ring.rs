//! The polynomial ring of a report: its field, its variables and their order.

use lincomp_ff::Gf;
use lincomp_polys::{Grevlex, Grlex, Lex, MonomialOrder, Permuted, variable_names};

use super::Report;
use crate::error::{Error, Result};
use crate::notation::{joined, name_of};

/// A monomial order.
#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
pub enum Order {
    Grlex,
    Grevlex,
    Lex,
}

#[derive(Clone, Debug)]
pub struct Ring {
    pub(super) field: Gf,
    /// The name of each variable, in the sequence of the exponents of a monomial.
    pub names: Vec<String>,
    pub(super) order: Order,
    /// The variables, from the greatest down.
    pub(super) ranking: Vec<usize>,
}

impl Ring {
    /// The ring with a variable for each of some `axes` out of `dimensions`, under the name that it
    /// has among them all. `ranking` lists the variables from the greatest down, as in `y,x`.
    pub fn new(
        field: &Gf,
        dimensions: usize,
        axes: &[usize],
        order: Order,
        ranking: Option<&str>,
    ) -> Result<Self> {
        let all = variable_names(dimensions);
        let names: Vec<_> = axes.iter().map(|&axis| all[axis].clone()).collect();
        let ranking = match ranking {
            Some(text) => parse_ranking(text, axes, &names)?,
            None => (0..names.len()).collect(),
        };
        Ok(Self { field: field.clone(), names, order, ranking })
    }

    /// The order, as the libraries take it.
    pub fn monomial_order(&self) -> Result<Box<dyn MonomialOrder>> {
        let order: Box<dyn MonomialOrder> = match self.order {
            Order::Grlex => Box::new(Grlex),
            Order::Grevlex => Box::new(Grevlex),
            Order::Lex => Box::new(Lex),
        };
        if self.ranking.is_sorted() {
            return Ok(order);
        }
        Ok(Box::new(Permuted::new(&self.ranking, order)?))
    }

    /// The names of the variables, from the greatest down.
    pub(super) fn ranked_names(&self) -> Vec<&str> {
        self.ranking.iter().map(|&variable| self.names[variable].as_str()).collect()
    }

    /// The order in words, as in `lex, y > x`.
    pub fn describe_order(&self) -> String {
        format!("{}, {}", name_of(&self.order), joined(self.ranked_names(), " > "))
    }
}

impl Report {
    /// Adds the order of a basis, and its numbers of polynomials and terms.
    pub fn add_basis_size(&mut self, ring: &Ring, polynomials: usize, terms: usize) {
        self.row("order", ring.describe_order());
        self.key("order", name_of(&ring.order));
        self.key("ranking", ring.ranked_names());
        self.row("polynomials", polynomials);
        self.row("terms", terms);
    }
}

/// The variables in a list such as `y,x` or `x2>x1`.
fn parse_ranking(text: &str, axes: &[usize], names: &[String]) -> Result<Vec<usize>> {
    let variable = |word: &str| {
        (0..names.len()).find(|&i| word == names[i] || word == format!("x{}", axes[i] + 1))
    };
    let ranking: Option<Vec<_>> = text.split([',', '>']).map(str::trim).map(variable).collect();
    let is_complete = |ranking: &Vec<usize>| {
        ranking.len() == names.len() && (0..names.len()).all(|i| ranking.contains(&i))
    };
    ranking.filter(is_complete).ok_or_else(|| {
        let names = joined(names, ",");
        Error::in_option("variables")(format!("name each of {names} once, the greatest first"))
    })
}
