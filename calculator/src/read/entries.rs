//! From the words or numbers of a file to packed field elements.
//!
//! The field is settled before the first entry, so each entry is checked where it stands and goes
//! straight into the field's dense vector: one bit an entry over GF(2).

use lincomp_ff::{Field, Gf, Vector};

use super::declaration::Declaration;
use super::error::{Fault, excerpt};
use super::number::{self, NotInteger};
use super::{Options, SymbolMap, Table, shape};

/// The rule by which symbols become elements.
#[derive(Clone, Debug)]
pub(super) struct Alphabet<'o> {
    field: Gf,
    /// False where GF(2) is only assumed, for as long as all entries are 0 or 1.
    is_stated: bool,
    map: Option<&'o SymbolMap>,
    pub max_entries: u64,
}

impl<'o> Alphabet<'o> {
    pub fn new(options: &'o Options, declaration: &Declaration) -> Result<Self, String> {
        let field = declaration.field(options.field.as_ref())?;
        Ok(Self {
            is_stated: field.is_some(),
            field: field.unwrap_or_else(Gf::binary),
            map: options.map.as_ref(),
            max_entries: options.max_entries,
        })
    }

    pub fn field(&self) -> &Gf {
        &self.field
    }

    pub fn is_stated(&self) -> bool {
        self.is_stated
    }

    pub fn has_map(&self) -> bool {
        self.map.is_some()
    }

    /// The element that a word stands for.
    #[inline]
    pub fn element<'t>(&self, token: &'t str) -> Result<u64, Fault<'t>> {
        match (token.as_bytes(), self.map) {
            (&[digit @ (b'0' | b'1')], None) => Ok((digit - b'0').into()),
            _ => self.parse(token).map_err(|message| Fault::at(token, message)),
        }
    }

    fn parse(&self, token: &str) -> Result<u64, String> {
        if let Some(map) = self.map {
            return self.in_field(map.get(token).ok_or_else(|| unmapped(token))?);
        }
        match number::integer(token) {
            Ok(value) => self.in_field(value),
            Err(NotInteger::Word) if super::generator::is_named_in(token) => {
                super::generator::element(token, self.is_stated.then_some(&self.field))
            }
            Err(cause) => Err(cause.explain(token)),
        }
    }

    /// The element that a number in a binary file stands for.
    #[inline]
    pub fn element_of_number(&self, number: i128) -> Result<u64, String> {
        match self.map {
            Some(map) => {
                self.in_field(map.get_number(number).ok_or_else(|| unmapped(&number.to_string()))?)
            }
            None => self.in_field(number),
        }
    }

    #[inline]
    fn in_field(&self, value: i128) -> Result<u64, String> {
        let (q, p) = (i128::from(self.field.q()), i128::from(self.field.p()));
        match value {
            0.. if value < q => Ok(value as u64),
            ..0 if p > 2 && value > -p => Ok((p + value) as u64),
            _ => Err(self.outside(value)),
        }
    }

    #[cold]
    fn outside(&self, value: i128) -> String {
        let q = self.field.q();
        let ways =
            "read a file of +1 and -1 with --map 1=0,-1=1, or one of -1, 0 and 1 with --field 3";
        match (value, self.is_stated) {
            (-1, true) => format!("-1 and 1 would merge in GF({q}); {ways}"),
            (-1, false) => {
                format!("-1 and 1 would merge in GF(2), so --map or --field is needed; {ways}")
            }
            (_, true) => format!("{value} is outside GF({q}), whose elements are 0 to {}", q - 1),
            (_, false) => {
                format!("{value} is neither 0 nor 1, so --field is needed to name the field")
            }
        }
    }

    /// Whether a word was probably meant as an entry, and not as part of a title.
    pub fn resembles_entry(&self, token: &str) -> bool {
        number::resembles_number(token)
            || self.map.is_some_and(|map| map.get(token).is_some() || self.is_digit_string(token))
            || self.field.degree() > 1 && super::generator::is_named_in(token)
    }

    /// Whether every character of a word is a digit or a symbol of the map.
    pub fn is_digit_string(&self, token: &str) -> bool {
        match self.map {
            Some(map) => characters(token).all(|symbol| map.get(symbol).is_some()),
            None => token.bytes().all(|byte| byte.is_ascii_digit()),
        }
    }
}

fn unmapped(symbol: &str) -> String {
    format!("{} has no value in --map, which must name every symbol", excerpt(symbol))
}

/// The characters of a word, each as a slice of it.
pub(super) fn characters(token: &str) -> impl Iterator<Item = &str> {
    token.char_indices().map(|(at, c)| &token[at..at + c.len_utf8()])
}

/// The entries read so far.
#[derive(Debug)]
pub(super) struct Entries<'a> {
    alphabet: &'a Alphabet<'a>,
    vector: Vector<Gf>,
}

impl<'a> Entries<'a> {
    pub fn new(alphabet: &'a Alphabet<'a>) -> Self {
        Self { alphabet, vector: Vector::zeros(alphabet.field(), 0) }
    }

    pub fn len(&self) -> usize {
        self.vector.len()
    }

    #[inline]
    pub fn push<'t>(&mut self, token: &'t str) -> Result<(), Fault<'t>> {
        if self.len() as u64 >= self.alphabet.max_entries {
            return Err(Fault::at(token, shape::over_limit("the file", self.alphabet.max_entries)));
        }
        self.vector.push(self.alphabet.element(token)?);
        Ok(())
    }

    pub fn into_table(self, shape: Vec<usize>) -> Table {
        Table { label: None, shape, entries: self.vector }
    }

    pub fn into_list(self) -> Table {
        let shape = vec![self.len()];
        self.into_table(shape)
    }
}
