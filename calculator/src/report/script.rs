//! A basis in the languages of LaTeX, Singular and Sage.
//!
//! The scripts give the field's modulus, so a coefficient means the same there as here, and they
//! let the other system compute the dimension of the quotient for itself.

use std::io::{self, Write};

use lincomp_ff::{Field, Gf};

use super::listing::{BasisFormat, Listing, Polynomial};
use super::ring::{Order, Ring};
use super::spelling::{Language, Spelling};
use crate::printer::Printer;

const LATEX: Language =
    Language { root: Some("\\alpha"), times: " ", power: ["^{", "}"], wrap: " \\\\\n  &\\quad + " };
const SINGULAR: Language =
    Language { root: Some("a"), times: "*", power: ["^", ""], wrap: "\n  + " };
const SAGE: Language = Language { power: ["**", ""], ..SINGULAR };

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

fn comment(out: &mut dyn Write, listing: &Listing, mark: &str) -> io::Result<()> {
    listing.summary.short_rows().try_for_each(|(name, text)| {
        // A backslash at the end of a label would join the next line to the comment.
        writeln!(out, "{mark} {name}: {}", text.trim_end_matches('\\'))
    })
}

pub(super) fn latex(
    out: &mut Printer<'_>,
    listing: &Listing,
    polynomials: impl Iterator<Item: Polynomial>,
) -> io::Result<()> {
    let Ring { field, names, .. } = &listing.ring;
    let subscripted = |name: &String| match name.len() {
        1 => name.clone(),
        _ => format!("x_{{{}}}", &name[1..]),
    };
    let names = Vec::from_iter(names.iter().map(subscripted));
    let spelling = Spelling::new(LATEX, field, &names, listing.degree);
    comment(out, listing, "%")?;
    if field.degree() > 1 {
        write!(out, "% ")?;
        spelling.modulus(out);
        writeln!(out, " = 0")?;
    }
    writeln!(out, "\\begin{{align*}}")?;
    for (index, terms) in polynomials.enumerate() {
        write!(out, "{}g_{{{}}} &= ", if index == 0 { "" } else { " \\\\\n" }, index + 1)?;
        spelling.sum(out, terms)?;
    }
    writeln!(out, "\n\\end{{align*}}")
}

pub(super) fn singular(
    out: &mut Printer<'_>,
    listing: &Listing,
    polynomials: impl Iterator<Item: Polynomial>,
) -> io::Result<()> {
    let Ring { field, names, order, .. } = &listing.ring;
    let variables = listing.ring.ranked_names().join(", ");
    let spelling = Spelling::new(SINGULAR, field, names, listing.degree);
    let order = match order {
        Order::Grlex => "Dp",
        Order::Grevlex => "dp",
        Order::Lex => "lp",
    };
    // Singular packs exponents, and must be told if they can pass its default bound.
    let bound = listing.degree.saturating_mul(2);
    let order = if bound < 1 << 15 { order.into() } else { format!("({order}, L({bound}))") };
    comment(out, listing, "//")?;
    if field.degree() > 1 {
        write!(out, "ring R = ({}, a), ({variables}), {order};\nminpoly = ", field.p())?;
        spelling.modulus(out);
        writeln!(out, ";")?;
    } else {
        writeln!(out, "ring R = {}, ({variables}), {order};", field.p())?;
    }
    writeln!(out, "ideal I;")?;
    for (index, terms) in polynomials.enumerate() {
        write!(out, "I[{}] = ", index + 1)?;
        spelling.sum(out, terms)?;
        writeln!(out, ";")?;
    }
    writeln!(out, "vdim(std(I));")
}

/// The script is plain Python, with terms in dictionaries since it cannot compile long sums.
pub(super) fn sage(
    out: &mut Printer<'_>,
    listing: &Listing,
    polynomials: impl Iterator<Item: Polynomial>,
) -> io::Result<()> {
    let Ring { field, names, order, ranking } = &listing.ring;
    let (variables, count) = (listing.ring.ranked_names(), names.len());
    let spelling = Spelling::new(SAGE, field, names, 0);
    let order = match order {
        Order::Grlex => "deglex",
        Order::Grevlex => "degrevlex",
        Order::Lex => "lex",
    };
    comment(out, listing, "#")?;
    writeln!(out, "from sage.all import GF, PolynomialRing")?;
    match field.modulus() {
        Some(modulus) => {
            writeln!(out, "K = GF({}, 'a', modulus={modulus:?})\na = K.gen()", field.q())?
        }
        None => writeln!(out, "K = GF({})", field.q())?,
    }
    writeln!(out, "R = PolynomialRing(K, {count}, '{}', order='{order}')", variables.join(","))?;
    writeln!(out, "{}, = R.gens()\nI = R.ideal([", variables.join(", "))?;
    for mut terms in polynomials {
        write!(out, "    R({{")?;
        while let Some((coefficient, exponents)) = terms.next_term() {
            out.bytes(*b"(");
            for (place, &variable) in ranking.iter().enumerate() {
                if place > 0 {
                    out.bytes(*b", ");
                }
                out.number(exponents[variable] as u64);
            }
            // A tuple of one needs a comma.
            if count == 1 {
                out.bytes(*b",");
            }
            out.bytes(*b"): ");
            spelling.element(out, coefficient);
            out.bytes(*b", ");
            out.pass_on()?;
        }
        writeln!(out, "}}),")?;
    }
    writeln!(out, "])\nprint(I.vector_space_dimension())")
}
