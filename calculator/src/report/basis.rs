//! The Gröbner basis of an array, written one polynomial at a time since it may be huge.

use std::io::{self, Write};

use lincomp_ff::Gf;
use lincomp_groebner::{Basis, Solver};
use lincomp_polys::{Grevlex, Grlex, Lex, Monomial, MonomialOrder, Permuted, variable_names};

use super::{Report, script};
use crate::error::{Error, Result};
use crate::notation::{joined, name_of};
use crate::picture;
use crate::specimen::Specimen;

/// A monomial order.
#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
pub enum Order {
    Grlex,
    Grevlex,
    Lex,
}

/// A way to write a basis.
#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
pub enum BasisFormat {
    /// One polynomial a line
    Text,
    /// Each polynomial as a list of terms, each a coefficient and its exponents
    Json,
    /// An align* environment
    Latex,
    /// A script that defines the ideal I and prints its vdim
    Singular,
    /// A script that defines the ideal I and prints its vector space dimension
    Sage,
}

/// The terms of a polynomial, descending in the order of its basis.
pub(super) type Terms<'p> = [(&'p u64, &'p Monomial)];

#[derive(Debug)]
pub struct BasisReport {
    pub basis: Basis<Gf>,
    /// Everything but the polynomials.
    pub summary: Report,
    pub(super) order: Order,
    /// The axes, from that of the greatest variable down.
    pub(super) ranking: Vec<usize>,
}

impl BasisReport {
    /// Computes the basis. `variables` ranks the variables from the greatest down, as in `y,x`.
    pub fn new(
        specimen: &Specimen,
        solver: &Solver<'_>,
        order: Order,
        variables: Option<&str>,
    ) -> Result<Self> {
        let names = variable_names(specimen.array.dimensions());
        let ranking = variables
            .map_or_else(|| Ok((0..names.len()).collect()), |text| ranking(text, &names))?;
        let mut comparison: Box<dyn MonomialOrder> = match order {
            Order::Grlex => Box::new(Grlex),
            Order::Grevlex => Box::new(Grevlex),
            Order::Lex => Box::new(Lex),
        };
        if !ranking.is_sorted() {
            comparison = Box::new(Permuted::new(&ranking, comparison)?);
        }
        let basis = solver.recurrence_basis(&specimen.array, comparison)?;

        let mut summary = Report::with_complexity(specimen, basis.complexity())?;
        let ranked: Vec<_> = ranking.iter().map(|&axis| names[axis].as_str()).collect();
        summary.row("order", format!("{}, {}", name_of(&order), joined(&ranked, " > ")));
        summary.key("order", name_of(&order));
        summary.key("ranking", ranked);
        summary.row("polynomials", basis.leading_monomials().len());
        summary.row("terms", basis.term_count());
        Ok(Self { basis, summary, order, ranking })
    }

    /// The picture of the delta set.
    pub fn staircase(&self) -> String {
        let leading: Vec<_> =
            self.basis.leading_monomials().iter().map(|m| m.exponents().to_vec()).collect();
        let title =
            format!("Delta set in {}: L = {}", name_of(&self.order), self.basis.complexity());
        picture::staircase(&leading, self.basis.variables(), &title)
    }

    pub fn write(&self, out: &mut dyn Write, format: BasisFormat) -> Result<()> {
        script::check_field(format, self.basis.field()).map_err(Error::in_option("format"))?;
        let written = match format {
            BasisFormat::Text => self.write_text(out),
            BasisFormat::Json => self.write_json(out),
            BasisFormat::Latex => script::latex(out, self),
            BasisFormat::Singular => script::singular(out, self),
            BasisFormat::Sage => script::sage(out, self),
        };
        Ok(written?)
    }

    /// Visits the polynomials with their places in the basis.
    pub(super) fn try_for_each(
        &self,
        mut visit: impl FnMut(usize, &Terms<'_>) -> io::Result<()>,
    ) -> io::Result<()> {
        self.basis.polynomials().enumerate().try_for_each(|(index, polynomial)| {
            visit(index, &polynomial.sorted_terms(self.basis.order()).map_err(io::Error::other)?)
        })
    }

    fn write_text(&self, out: &mut dyn Write) -> io::Result<()> {
        self.summary.write_text(out)?;
        writeln!(out)?;
        self.basis.polynomials().try_for_each(|polynomial| {
            writeln!(out, "{}", polynomial.to_text(self.basis.order()).map_err(io::Error::other)?)
        })
    }

    fn write_json(&self, out: &mut dyn Write) -> io::Result<()> {
        self.summary.open_json(out)?;
        write!(out, ",\"basis\":[")?;
        self.try_for_each(|index, terms| {
            out.write_all(if index == 0 { b"" } else { b"," })?;
            let terms: Vec<_> =
                terms.iter().map(|(c, monomial)| (c, monomial.exponents())).collect();
            Ok(serde_json::to_writer(&mut *out, &terms)?)
        })?;
        writeln!(out, "]}}")
    }
}

/// The axes of the variables in a list such as `y,x` or `x2>x1`.
fn ranking(text: &str, names: &[String]) -> Result<Vec<usize>> {
    let axis = |word: &str| {
        (0..names.len()).find(|&axis| word == names[axis] || word == format!("x{}", axis + 1))
    };
    let axes: Option<Vec<_>> = text.split([',', '>']).map(str::trim).map(axis).collect();
    axes.filter(|axes| {
        axes.len() == names.len() && (0..names.len()).all(|axis| axes.contains(&axis))
    })
    .ok_or_else(|| {
        Error::in_option("variables")(format!(
            "name each of {} once, the greatest first",
            joined(names, ",")
        ))
    })
}
