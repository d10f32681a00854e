//! `lincomp ideal`.

use lincomp_ff::{Field, Gf};
use lincomp_groebner::Ideal;
use lincomp_polys::{MultiPoly, variable_names};
use lincomp_sequences::period::entry_count;

use super::console;
use super::solving::Solving;
use crate::error::{Error, Result};
use crate::field::{self, parse_size};
use crate::notation::parse_period;
use crate::report::{IdealReport, Order, Ring};

const EXAMPLES: &str = "\
Examples:
  lincomp ideal --field 2 --period 12,6 'x^3+y+y^2' 'y^3+x+x^2'
  lincomp ideal --field 7 --order lex --basis --solutions 'x^2+y^2-5' 'x*y-2'
  lincomp ideal --field 7 --variables t,u,v --order lex --basis 'u-t^2' 'v-t^3'";

/// The most variables that a name such as x1000 calls into being.
const MAX_IMPLIED_VARIABLES: usize = 1 << 12;

/// The dimension of the quotient by an ideal, with its Gröbner basis and its solutions
#[derive(Debug, clap::Args)]
#[command(after_help = EXAMPLES, mut_arg("engine", |engine| engine.hide(true)))]
pub struct Arguments {
    /// The generators, as in 'x^3+y+y^2'. If one starts with a minus sign, put -- before them
    #[arg(value_name = "POLYNOMIAL", required_unless_present = "period")]
    generators: Vec<String>,

    /// The size of the field
    #[arg(long, value_name = "Q", value_parser = parse_size)]
    field: u64,

    /// The modulus of the field, as 'x^2 + 1' or as ascending coefficients [default: Conway's]
    #[arg(long, value_name = "POLYNOMIAL")]
    modulus: Option<String>,

    /// Add x^N - 1 for each variable, as in 12,6
    #[arg(long, value_name = "N,N,...", value_parser = parse_period)]
    period: Option<std::vec::Vec<usize>>,

    /// The monomial order
    #[arg(long, default_value = "grlex")]
    order: Order,

    /// The variables from the greatest down, as in y,x or s,t [default: x,y,z or x1,x2,..., as many
    /// as the period or the generators have]
    #[arg(long, value_name = "NAMES")]
    variables: Option<String>,

    /// Add the reduced Gröbner basis
    #[arg(long)]
    basis: bool,

    /// Add the solutions in the field, for which the dimension must be finite
    #[arg(long)]
    solutions: bool,

    /// Print one line of JSON
    #[arg(long)]
    json: bool,

    #[command(flatten)]
    solving: Solving,
}

impl Arguments {
    pub fn run(self) -> Result<()> {
        let field = field::named("field", self.field, self.modulus.as_deref())?;
        if let Some(period) = &self.period {
            entry_count(period).map_err(Error::in_option("period"))?;
        }
        let ring = self.ring(&field)?;
        let (generators, order) = (self.generators(&field, &ring.names)?, ring.monomial_order()?);
        let ideal = match &self.period {
            Some(period) => Ideal::periodic(&field, period, &generators, order)?,
            None => Ideal::new(&field, ring.names.len(), &generators, order)?,
        };
        let report = self
            .solving
            .watch(|solver| IdealReport::new(&ideal, ring, solver, self.basis, self.solutions))?;
        console::stream(None, |out| report.write(out, self.json))
    }

    /// The usual names in another sequence only rank the variables, as they do for `basis`. Any
    /// other names are the variables, in the sequence given.
    fn ring(&self, field: &Gf) -> Result<Ring> {
        let names = match &self.variables {
            Some(list) => self.listed_names(field, list)?,
            None => self.implied_names(field)?,
        };
        let (count, usual) = (names.len(), variable_names(names.len()));
        let is_usual = usual.iter().all(|name| names.contains(name));
        let ranking = self.variables.as_deref().filter(|_| is_usual);
        let mut ring = Ring::new(field, count, &Vec::from_iter(0..count), self.order, ranking)?;
        if !is_usual {
            ring.names = names;
        }
        Ok(ring)
    }

    fn listed_names(&self, field: &Gf, list: &str) -> Result<Vec<String>> {
        let names = Vec::from_iter(list.split([',', '>']).map(|name| name.trim().to_owned()));
        MultiPoly::parse_with(field, &names, "0").map_err(Error::in_option("variables"))?;
        match self.period.as_ref().map(Vec::len) {
            Some(axes) if axes != names.len() => Err(Error::in_option("variables")(format!(
                "there are {} names, but the period has {axes} axes; give one name for each",
                names.len()
            ))),
            _ => Ok(names),
        }
    }

    /// One name for each axis of the period, or else the names up to the last that occurs.
    fn implied_names(&self, field: &Gf) -> Result<Vec<String>> {
        let axes = self.period.as_ref().map(Vec::len);
        if let Some(highest) = self.generators.iter().flat_map(|text| subscripts(text)).max() {
            let count = axes.unwrap_or(highest.max(1));
            if count > MAX_IMPLIED_VARIABLES {
                return Err(Error::Other(format!(
                    "x{count} implies more than {MAX_IMPLIED_VARIABLES} variables; \
                     name those that occur with --variables"
                )));
            }
            return Ok((1..=count).map(|subscript| format!("x{subscript}")).collect());
        }
        if let Some(axes) = axes {
            return Ok(variable_names(axes));
        }
        let occurs = |letter| self.generators.iter().any(|text| text.contains(letter));
        if occurs('z') && field.degree() > 1 {
            return Err(Error::Usage(format!(
                "over {field}, z may be a variable or the root of the modulus; \
                 say which with --variables x,y,z or --variables x,y"
            )));
        }
        Ok(variable_names(if occurs('z') { 3 } else { 1 + usize::from(occurs('y')) }))
    }

    fn generators(&self, field: &Gf, names: &[String]) -> Result<Vec<MultiPoly<Gf>>> {
        let parse = |(index, text): (usize, &String)| {
            MultiPoly::parse_with(field, names, text)
                .map_err(|error| Error::Other(format!("generator {}: {error}", index + 1)))
        };
        self.generators.iter().enumerate().map(parse).collect()
    }
}

/// The n of each name such as x7 in a text. The x of a number such as 0x1f starts no name.
fn subscripts(text: &str) -> impl Iterator<Item = usize> {
    text.match_indices('x').filter_map(|(at, _)| {
        let (before, after) = (&text[..at], &text[at + 1..]);
        let starts_word = |rest: &str| !rest.ends_with(|c: char| c.is_alphanumeric() || c == '^');
        let digits =
            after.split(|c: char| !c.is_ascii_digit()).next().filter(|it| !it.is_empty())?;
        let is_hexadecimal = before.strip_suffix('0').is_some_and(starts_word);
        (!is_hexadecimal).then(|| digits.parse().unwrap_or(usize::MAX))
    })
}
