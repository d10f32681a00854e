//! What a file says about itself, wherever it says it: its field, the meaning of its integers, and
//! its size. Each part is obeyed, and checked against the user's options and against the entries.

use std::fmt;
use std::ops::RangeInclusive;

use lincomp_ff::{Field, Gf};

use super::error;
use super::options::Options;
use super::table::{Table, checked_size};
use crate::field;
use crate::notation::joined;

/// The other systems take Conway polynomials from Lübeck's table, whose primes end here.
const TABULATED_PRIMES: u64 = 110_000;

#[derive(Clone, Debug, Default)]
pub(super) struct Declaration {
    /// The number of elements of the field.
    pub size: Option<u64>,
    /// Each spelling of the modulus that the file has.
    pub moduli: Vec<String>,
    /// The names that the file gives to the root of the modulus.
    pub generators: Vec<String>,
    pub default_modulus: DefaultModulus,
    pub integers: Integers,
    /// The integers that the type of the entries holds.
    pub range: Option<RangeInclusive<i128>>,
    pub extents: Vec<Extent>,
}

/// What an integer from p on stands for.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Integers {
    /// The element with that number, as in galois and MATLAB.
    #[default]
    Numbers,
    /// Either, as in a list that Sage or Magma has not yet taken into the field.
    Undecided,
    /// Its residue modulo p, as in Sage and Magma.
    Residues,
}

impl Integers {
    pub fn residues_if(are_reduced: bool) -> Self {
        if are_reduced { Self::Residues } else { Self::Numbers }
    }
}

/// The modulus that the writer of a file had in mind where it states none.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum DefaultModulus {
    #[default]
    Ours,
    /// That of Sage, Magma and galois: Conway's, as far as their table goes.
    Conway,
    /// That of PARI, which follows no standard.
    Unknown,
}

impl DefaultModulus {
    /// Whether this is the modulus of `field`, which has our default.
    pub fn is_that_of(self, field: &Gf) -> bool {
        match self {
            Self::Ours => true,
            _ if field.degree() == 1 => true,
            Self::Conway => field.p() < TABULATED_PRIMES && field.is_conway(),
            Self::Unknown => false,
        }
    }
}

impl Declaration {
    /// The field of this size, as another system names it.
    pub fn foreign(size: u64) -> Self {
        Self { size: Some(size), default_modulus: DefaultModulus::Conway, ..Self::default() }
    }

    /// Adds what another part of the file says.
    pub fn merge(&mut self, other: Self) -> Result<(), String> {
        if let Some((own, other)) = self.size.zip(other.size).filter(|(own, other)| own != other) {
            return Err(format!("the file names two fields, GF({own}) and GF({other})"));
        }
        self.size = self.size.or(other.size);
        for (own, other) in
            [(&mut self.moduli, other.moduli), (&mut self.generators, other.generators)]
        {
            own.extend(other);
            own.sort_unstable();
            own.dedup();
        }
        self.default_modulus = self.default_modulus.max(other.default_modulus);
        self.integers = self.integers.max(other.integers);
        let ranges = self.range.take().into_iter().chain(other.range);
        self.range = ranges.reduce(|a, b| *a.start().max(b.start())..=*a.end().min(b.end()));
        self.extents.extend(other.extents);
        Ok(())
    }

    /// The size of the file's own field, else of the one that the user gave.
    pub fn size_or_given(&self, options: &Options) -> Option<u64> {
        self.size.or(options.field.as_ref().map(Gf::q))
    }

    /// The field that the file and the user name between them. They must agree.
    pub fn field(&self, options: &Options) -> Result<Option<Gf>, String> {
        let Some(size) = self.size_or_given(options) else {
            return match options.modulus {
                Some(_) => Err("the file names no field for the modulus".into()),
                None => Ok(None),
            };
        };
        let named = |modulus: Option<&String>| {
            field::with_size(size, modulus.map(String::as_str)).map_err(|error| error.to_string())
        };
        let own = self.moduli.iter().map(|modulus| named(Some(modulus)));
        let own = own.collect::<Result<Vec<_>, _>>()?;
        if let Some([one, other]) = own.windows(2).find(|pair| pair[0] != pair[1]) {
            return Err(format!("the file names two fields, {one} and {other}"));
        }
        let given = match &options.field {
            Some(given) => given.clone(),
            None if options.modulus.is_none() && !own.is_empty() => own[0].clone(),
            None => named(options.modulus.as_ref())?,
        };
        let conflict = |own: &Gf| {
            format!(
                "the file is over {own}, but {given} was asked for; leave out --field and --modulus"
            )
        };
        match own.into_iter().next() {
            None if given.q() == size => Ok(Some(given)),
            None => Err(conflict(&named(None)?)),
            // A size alone does not contradict a modulus.
            Some(own) if own == given || given.q() == size && options.modulus.is_none() => {
                Ok(Some(own))
            }
            Some(own) => Err(conflict(&own)),
        }
    }
}

/// Something that a file states about the size of its array.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) enum Extent {
    /// The period itself, with any axes of length 1.
    Period(Vec<usize>),
    /// The shape of a display, in which a single row or column is a sequence.
    Shape(Vec<usize>),
    Rows(usize),
    Columns(usize),
    /// A lone size in a call that may be Sage's, where it counts rows, or Magma's, where columns.
    Side(usize),
    Count(usize),
}

impl Extent {
    pub fn count(&self) -> Option<usize> {
        if let Self::Count(count) = *self { Some(count) } else { None }
    }

    /// The shape of a table under this statement: a flat list is folded, and any other checked.
    /// `asked` is the user's period.
    pub fn shape_for(&self, table: &Table, asked: Option<&[usize]>) -> Result<Vec<usize>, String> {
        let count = table.entries.len();
        let other = |n: usize| count.checked_div(n).unwrap_or(0);
        let shape = match *self {
            Self::Period(ref period) => return table.fitting(period),
            Self::Count(stated) if stated == count => return Ok(table.shape.clone()),
            Self::Count(_) => Vec::new(),
            Self::Shape(ref shape) => shape.clone(),
            Self::Side(n) if table.is_flat() && 1 < n && n < count && count.is_multiple_of(n) => {
                let (sage, magma) = ([n, other(n)], [other(n), n]);
                let chosen =
                    [sage, magma].into_iter().find(|it| sage == magma || asked == Some(it));
                chosen.map(Vec::from).ok_or_else(|| {
                    let [sage, magma] = [sage, magma].map(|shape| joined(shape, ","));
                    format!(
                        "the lone size {n} counts rows in Sage and columns in Magma; decide with \
                         --shape {sage} or --shape {magma}"
                    )
                })?
            }
            Self::Rows(n) | Self::Side(n) => vec![n, other(n)],
            Self::Columns(n) => vec![other(n), n],
        };
        let size = shape.iter().try_fold(1_usize, |size, &n| size.checked_mul(n));
        // The rows of a grid may be those of several floors.
        let has_its_rows = table.shape.len() == 2 && table.shape.last() == shape.last();
        if shape.is_empty()
            || size != Some(count)
            || !(table.is_flat() || has_its_rows || table.shape == shape)
        {
            let found = match table.is_flat() {
                true => error::entries(count),
                false => format!("the shape {}", joined(&table.shape, ",")),
            };
            return Err(format!("the file states {self}, but has {found}"));
        }
        checked_size(&shape, u64::MAX)?;
        Ok(if shape.len() == 2 && shape.contains(&1) { table.shape.clone() } else { shape })
    }
}

impl fmt::Display for Extent {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Period(shape) | Self::Shape(shape) => {
                write!(f, "the shape {}", joined(shape, ","))
            }
            Self::Rows(n) | Self::Side(n) => write!(f, "a height of {n}"),
            Self::Columns(n) => write!(f, "a width of {n}"),
            Self::Count(n) => f.write_str(&error::entries(*n)),
        }
    }
}
