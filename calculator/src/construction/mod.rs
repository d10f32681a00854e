//! From the names and parameters that a user gives to the array that the library builds.

mod builder;
mod component;
mod family;
mod set;
mod shifts;

use lincomp_constructions::{Family, Set, Shifts};

use self::builder::Builder;
pub use self::component::{ColumnName, FloorName};
pub use self::set::ComposedSet;
pub use self::shifts::ShiftName;
use crate::error::Result;
use crate::field::parse_size;
use crate::specimen::Specimen;

/// A construction, as plain data. Giving a parameter that it does not use is an error.
#[derive(Clone, Debug, Default, PartialEq, Eq, clap::Args)]
#[command(next_help_heading = "Constructions")]
pub struct Recipe {
    /// A family of the paper: f1, f2, a1, a2, a3, a4 or a5
    #[arg(long, value_name = "NAME", conflicts_with_all = ["shifts", "column", "floor", "random"])]
    pub family: Option<Family>,

    /// A set, with its members along axis 0: gold, small-kasami, large-kasami, weil, or a name of shifts
    ///
    /// For Gold and Kasami sets the size is 2^n. The other sets compose a column or floor with all
    /// the shifts of a kind: exponential-quadratic, logarithmic-quadratic, moreno-maric,
    /// shortened-moreno-maric, logarithmic-moreno-maric, index-table or vector.
    #[arg(long, value_name = "NAME", conflicts_with_all = ["family", "shifts", "random"])]
    pub set: Option<String>,

    /// Take one member of the set, counted from 0
    #[arg(long, value_name = "K")]
    pub member: Option<usize>,

    /// The size: a prime p, or a prime power q where the construction allows one
    #[arg(short = 'p', visible_short_alias = 'q', long, value_name = "N")]
    #[arg(value_parser = parse_size)]
    pub size: Option<u64>,

    /// Shifts to compose with a column or floor: a name, or a list such as '0,3,2,1,4,*'
    ///
    /// The names are exponential-quadratic, logarithmic-quadratic, moreno-maric,
    /// shortened-moreno-maric, logarithmic-moreno-maric, exponential-welch, logarithmic-welch,
    /// polynomial, exponential-polynomial, logarithmic-polynomial, index-table, vector and random.
    /// Shifts of a floor are vectors, as in '(0,1),(1,0),*'.
    #[arg(long, value_name = "NAME|LIST")]
    pub shifts: Option<String>,

    /// A sequence, alone or as the column: a name, or its entries
    ///
    /// The names are legendre, legendre-nonsquares, cyclotomic, two-prime, sidelnikov, m-sequence,
    /// gmw, de-bruijn and random.
    #[arg(long, value_name = "NAME|LIST", conflicts_with = "floor", allow_hyphen_values = true)]
    pub column: Option<String>,

    /// An array, alone or as the floor: a name, or its entries as nested lists
    ///
    /// The names are binary-legendre, ternary-legendre, pseudo-random, welch-costas, golomb-costas
    /// and random.
    #[arg(long, value_name = "NAME|LIST")]
    pub floor: Option<String>,

    /// An array of random entries, with the period of --shape
    #[arg(long, conflicts_with_all = ["shifts", "column", "floor"])]
    pub random: bool,

    /// The seed of whatever is random [default: 0]
    #[arg(long, value_name = "N")]
    pub seed: Option<u64>,

    /// The r of GF(p^r), for index tables, vector shifts, Legendre and pseudo-random floors, and
    /// GMW, de Bruijn and m-sequences [default: 2]
    #[arg(long, value_name = "R")]
    pub degree: Option<u32>,

    /// The degree of the subfield of a GMW sequence, or the rows of a pseudo-random array's window
    #[arg(long, value_name = "M")]
    pub subdegree: Option<usize>,

    /// The power between the two traces of a GMW sequence
    #[arg(long, value_name = "N")]
    pub exponent: Option<u64>,

    /// The term of a cyclotomic sequence on each class, as in 1,1,0,1,0,0
    #[arg(long, value_name = "LIST", allow_hyphen_values = true)]
    pub classes: Option<String>,

    /// Take every Dth entry of the column or floor
    #[arg(long, value_name = "D")]
    pub decimation: Option<u64>,

    /// The primitive element [default: the root of the Conway polynomial, or the least]
    #[arg(long, value_name = "ELEMENT", allow_hyphen_values = true)]
    pub alpha: Option<String>,

    /// The second primitive element of a Golomb Costas array [default: the first, as Lempel has it]
    #[arg(long, value_name = "ELEMENT", allow_hyphen_values = true)]
    pub beta: Option<String>,

    /// The two polynomials of a Gold set, whose registers start at all ones
    #[arg(long, value_name = "POLYNOMIAL;POLYNOMIAL")]
    pub pair: Option<String>,

    /// The polynomial of the shifts, as 'x^2 + x + 1' or as ascending coefficients
    #[arg(long, value_name = "POLYNOMIAL", allow_hyphen_values = true)]
    pub coefficients: Option<String>,

    /// The a of the Moreno-Maric map a/(x + 1) [default: the least with a full cycle]
    #[arg(long, value_name = "ELEMENT", allow_hyphen_values = true)]
    pub constant: Option<String>,

    /// The entry that fills the place of an undetermined shift [default: 0]
    #[arg(long, value_name = "ELEMENT", allow_hyphen_values = true)]
    pub fill: Option<String>,
}

/// The field and period of an array, which files and constructions both may need to be told.
#[derive(Clone, Debug, Default, PartialEq, Eq, clap::Args)]
#[command(next_help_heading = "Field and period")]
pub struct Frame {
    /// The size of the field of the entries [default: the file's own, or 2 for zeros and ones]
    #[arg(long, value_name = "Q", value_parser = parse_size)]
    pub field: Option<u64>,

    /// The modulus of the field of -p, or else of --field, as 'x^3 + x + 1', as its ascending
    /// coefficients or as the integer 0xb [default: Conway's, where it is computed]
    #[arg(long, value_name = "POLYNOMIAL")]
    pub modulus: Option<String>,

    /// The period of a flat list or of a random array, as in 3,3,8
    #[arg(long, value_name = "N,N,...", value_parser = crate::notation::parse_period)]
    pub shape: Option<::std::vec::Vec<usize>>,

    /// The least value of listed shifts, and of a file's shifts or coordinates [default: 0]
    #[arg(long, value_name = "0|1", value_parser = crate::notation::parse_origin)]
    pub count_from: Option<usize>,
}

impl Recipe {
    /// The rule for the members, if this is a whole set.
    pub fn whole_set(&self, frame: &Frame, max_entries: u64) -> Result<Option<Set>> {
        let name = self.set.as_deref().filter(|_| self.member.is_none());
        name.map(|name| Ok(Builder::new(self, frame, max_entries).set(name)?.1)).transpose()
    }

    /// Builds the array, unless it would have more than `max_entries` entries.
    pub fn build(&self, frame: &Frame, max_entries: u64) -> Result<Specimen> {
        let mut builder = Builder::new(self, frame, max_entries);
        let specimen = builder.specimen()?;
        builder.finish()?;
        Ok(specimen)
    }

    /// The shifts, if the recipe names them and nothing for them to shift.
    pub fn lone_shifts(&self, frame: &Frame, max_entries: u64) -> Result<Option<Shifts>> {
        let (Some(name), None, None) = (&self.shifts, &self.column, &self.floor) else {
            return Ok(None);
        };
        let mut builder = Builder::new(self, frame, max_entries);
        let Some(shifts) = builder.named_shifts(name)? else { return Ok(None) };
        builder.finish()?;
        Ok(Some(shifts))
    }
}
