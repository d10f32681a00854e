//! A basis in the languages of LaTeX, Singular and Sage.
//!
//! The scripts give the field's modulus, so a coefficient means the same there as here, and they
//! let the other system compute the dimension of the quotient for itself.

use std::io::{self, Write};

use lincomp_ff::{Field, Gf, Notation};
use lincomp_polys::{Monomial, Poly, variable_names};

use super::basis::{BasisFormat, BasisReport, Order};
use crate::notation::joined;

const TERMS_A_LINE: usize = 8;

/// How a language spells a term.
#[derive(Debug)]
struct Spelling<'a> {
    field: &'a Gf,
    names: Vec<String>,
    /// The root of the field's modulus.
    root: &'a str,
    times: &'a str,
    power: fn(&str, &str) -> String,
}

impl Spelling<'_> {
    /// A polynomial in z as the libraries print it, in this language.
    fn in_root(&self, text: &str) -> String {
        let factor = |factor: &str| match factor.split_once('^') {
            Some((_, exponent)) => (self.power)(self.root, exponent),
            None => factor.replace('z', self.root),
        };
        joined(text.split(" + ").map(|term| joined(term.split('*').map(factor), self.times)), " + ")
    }

    fn element(&self, element: u64) -> io::Result<String> {
        if element < self.field.p() {
            return Ok(element.to_string());
        }
        let text = self
            .in_root(&self.field.format(element, Notation::Polynomial).map_err(io::Error::other)?);
        Ok(if text.contains('+') { format!("({text})") } else { text })
    }

    fn modulus(&self) -> io::Result<Option<String>> {
        let text =
            |modulus: &[u64]| Poly::new(&self.field.prime_subfield(), modulus)?.to_text_with("z");
        let text = self.field.modulus().map(text).transpose().map_err(io::Error::other)?;
        Ok(text.map(|text| self.in_root(&text)))
    }

    fn term(&self, &(&coefficient, monomial): &(&u64, &Monomial)) -> io::Result<String> {
        let powers =
            self.names.iter().zip(monomial.exponents()).filter_map(
                |(name, exponent)| match exponent {
                    0 => None,
                    1 => Some(name.clone()),
                    _ => Some((self.power)(name, &exponent.to_string())),
                },
            );
        let factor = (coefficient != 1 || monomial.is_one())
            .then(|| self.element(coefficient))
            .transpose()?;
        Ok(joined(factor.into_iter().chain(powers), self.times))
    }

    /// Writes a sum of terms, with `wrap` in place of every few plus signs.
    fn sum(
        &self,
        out: &mut dyn Write,
        terms: &super::basis::Terms<'_>,
        wrap: &str,
    ) -> io::Result<()> {
        terms.iter().enumerate().try_for_each(|(index, term)| {
            let sign = match index {
                0 => "",
                _ if index % TERMS_A_LINE == 0 => wrap,
                _ => " + ",
            };
            write!(out, "{sign}{}", self.term(term)?)
        })
    }
}

/// Refuses a field over which the script of a format would fail.
pub(super) fn check_field(format: BasisFormat, field: &Gf) -> Result<(), String> {
    let (p, is_extension) = (field.p(), field.degree() > 1);
    let (kind, bits) = if is_extension { ("extension field", 29) } else { ("field", 31) };
    let cause = format!("Singular has no {kind} of characteristic {p}, which is above 2^{bits}");
    match format {
        _ if p < 1 << bits => Ok(()),
        BasisFormat::Singular => Err(cause),
        // Over a large prime field Sage has another way to the dimension.
        BasisFormat::Sage if is_extension => {
            Err(format!("Sage leaves the dimension of a quotient to Singular, and {cause}"))
        }
        _ => Ok(()),
    }
}

fn comment(out: &mut dyn Write, report: &BasisReport, mark: &str) -> io::Result<()> {
    report.summary.rows().iter().try_for_each(|(name, text)| {
        // A backslash at the end of a label would join the next line to the comment.
        writeln!(out, "{mark} {name}: {}", text.trim_end_matches('\\'))
    })
}

pub(super) fn latex(out: &mut dyn Write, report: &BasisReport) -> io::Result<()> {
    let subscripted =
        |name: String| if name.len() == 1 { name } else { format!("x_{{{}}}", &name[1..]) };
    let spelling = Spelling {
        field: report.basis.field(),
        names: variable_names(report.basis.variables()).into_iter().map(subscripted).collect(),
        root: "\\alpha",
        times: " ",
        power: |base, exponent| format!("{base}^{{{exponent}}}"),
    };
    comment(out, report, "%")?;
    if let Some(modulus) = spelling.modulus()? {
        writeln!(out, "% {modulus} = 0")?;
    }
    writeln!(out, "\\begin{{align*}}")?;
    report.try_for_each(|index, terms| {
        write!(out, "{}g_{{{}}} &= ", if index == 0 { "" } else { " \\\\\n" }, index + 1)?;
        spelling.sum(out, terms, " \\\\\n  &\\quad + ")
    })?;
    writeln!(out, "\n\\end{{align*}}")
}

pub(super) fn singular(out: &mut dyn Write, report: &BasisReport) -> io::Result<()> {
    let (field, names) = (report.basis.field(), variable_names(report.basis.variables()));
    let variables = joined(report.ranking.iter().map(|&axis| &names[axis]), ", ");
    let spelling =
        Spelling { field, names, root: "a", times: "*", power: |base, e| format!("{base}^{e}") };
    let order = match report.order {
        Order::Grlex => "Dp",
        Order::Grevlex => "dp",
        Order::Lex => "lp",
    };
    // Singular packs exponents, and must be told if they can pass its default bound.
    let bound = 2 * report.basis.period().iter().sum::<usize>();
    let order = if bound < 1 << 15 { order.into() } else { format!("({order}, L({bound}))") };
    comment(out, report, "//")?;
    match spelling.modulus()? {
        Some(modulus) => writeln!(
            out,
            "ring R = ({}, a), ({variables}), {order};\nminpoly = {modulus};",
            field.p()
        )?,
        None => writeln!(out, "ring R = {}, ({variables}), {order};", field.p())?,
    }
    writeln!(out, "ideal I;")?;
    report.try_for_each(|index, terms| {
        write!(out, "I[{}] = ", index + 1)?;
        spelling.sum(out, terms, "\n  + ")?;
        writeln!(out, ";")
    })?;
    writeln!(out, "vdim(std(I));")
}

/// The script is plain Python, with terms in dictionaries since it cannot compile long sums.
pub(super) fn sage(out: &mut dyn Write, report: &BasisReport) -> io::Result<()> {
    let (field, names) = (report.basis.field(), variable_names(report.basis.variables()));
    let variables = joined(report.ranking.iter().map(|&axis| &names[axis]), ", ");
    let count = names.len();
    let spelling =
        Spelling { field, names, root: "a", times: "*", power: |base, e| format!("{base}**{e}") };
    let order = match report.order {
        Order::Grlex => "deglex",
        Order::Grevlex => "degrevlex",
        Order::Lex => "lex",
    };
    comment(out, report, "#")?;
    writeln!(out, "from sage.all import GF, PolynomialRing")?;
    match field.modulus() {
        Some(modulus) => {
            writeln!(out, "K = GF({}, 'a', modulus={modulus:?})\na = K.gen()", field.q())?
        }
        None => writeln!(out, "K = GF({})", field.q())?,
    }
    writeln!(
        out,
        "R = PolynomialRing(K, {count}, '{}', order='{order}')",
        variables.replace(' ', "")
    )?;
    writeln!(out, "{variables}, = R.gens()\nI = R.ideal([")?;
    report.try_for_each(|_, terms| {
        write!(out, "    R({{")?;
        for &(&coefficient, monomial) in terms {
            let exponents =
                joined(report.ranking.iter().map(|&axis| monomial.exponents()[axis]), ", ");
            let comma = if count == 1 { "," } else { "" };
            write!(out, "({exponents}{comma}): {}, ", spelling.element(coefficient)?)?;
        }
        writeln!(out, "}}),")
    })?;
    writeln!(out, "])\nprint(I.vector_space_dimension())")
}
