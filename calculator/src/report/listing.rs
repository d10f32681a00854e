//! The polynomials of a basis in each format, written a term at a time since they may be huge.

use std::io::{self, Write};

use lincomp_ff::Gf;
use lincomp_groebner::SortedTerms;
use lincomp_polys::Monomial;

use super::ring::Ring;
use super::spelling::{Language, Spelling};
use super::{Report, script};
use crate::error::{Error, Result};
use crate::printer::Printer;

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

/// The terms of a polynomial that is not zero, descending in the order of its ring.
pub trait Polynomial {
    /// The next coefficient, and its exponents.
    fn next_term(&mut self) -> Option<(u64, &[usize])>;
}

impl Polynomial for SortedTerms<'_, Gf> {
    #[inline(always)]
    fn next_term(&mut self) -> Option<(u64, &[usize])> {
        self.next_borrowed()
    }
}

/// The result of [`MultiPoly::sorted_terms`](lincomp_polys::MultiPoly::sorted_terms).
impl Polynomial for std::vec::IntoIter<(&u64, &Monomial)> {
    fn next_term(&mut self) -> Option<(u64, &[usize])> {
        self.next().map(|(&coefficient, monomial)| (coefficient, monomial.exponents()))
    }
}

/// All that is written of a basis but its polynomials, which may come from anywhere.
#[derive(Debug)]
pub struct Listing {
    pub summary: Report,
    pub ring: Ring,
    /// A bound on the total degree of any term.
    pub degree: usize,
}

impl Listing {
    pub fn write(
        &self,
        out: &mut dyn Write,
        format: BasisFormat,
        polynomials: impl Iterator<Item: Polynomial>,
    ) -> Result<()> {
        script::check_field(format, &self.ring.field).map_err(Error::in_option("format"))?;
        let written = Printer::run(out, |out| match format {
            BasisFormat::Text => self.text(out, polynomials),
            BasisFormat::Json => self.json(out, polynomials),
            BasisFormat::Latex => script::latex(out, self, polynomials),
            BasisFormat::Singular => script::singular(out, self, polynomials),
            BasisFormat::Sage => script::sage(out, self, polynomials),
        });
        Ok(written?)
    }

    fn text(
        &self,
        out: &mut Printer<'_>,
        polynomials: impl Iterator<Item: Polynomial>,
    ) -> io::Result<()> {
        const TEXT: Language = Language { root: None, times: "*", power: ["^", ""], wrap: " + " };
        let spelling = Spelling::new(TEXT, &self.ring.field, &self.ring.names, self.degree);
        self.summary.write_text(out)?;
        writeln!(out)?;
        for terms in polynomials {
            spelling.sum(out, terms)?;
            writeln!(out)?;
        }
        Ok(())
    }

    fn json(
        &self,
        out: &mut Printer<'_>,
        polynomials: impl Iterator<Item: Polynomial>,
    ) -> io::Result<()> {
        let comma = |out: &mut Printer<'_>, index| out.first_bytes(b",", usize::from(index > 0));
        self.summary.open_json(out)?;
        write!(out, ",\"basis\":[")?;
        for (index, mut terms) in polynomials.enumerate() {
            comma(out, index);
            out.bytes(*b"[");
            for place in 0.. {
                let Some((coefficient, exponents)) = terms.next_term() else { break };
                comma(out, place);
                out.bytes(*b"[");
                out.number(coefficient);
                out.bytes(*b",[");
                for (variable, &exponent) in exponents.iter().enumerate() {
                    comma(out, variable);
                    out.number(exponent as u64);
                }
                out.bytes(*b"]]");
                out.pass_on()?;
            }
            out.bytes(*b"]");
        }
        writeln!(out, "]}}")
    }
}
