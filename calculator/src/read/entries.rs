//! From the words or numbers of a file to packed field elements.
//!
//! The field is settled before the first entry, so each entry is checked where it stands and goes
//! straight into the field's dense vector: one bit an entry over GF(2).

use std::cell::{Cell, OnceCell};

use lincomp_ff::{Field, Gf, Vector};

use super::declaration::{Declaration, DefaultModulus, Integers};
use super::error::{self, Fault, excerpt};
use super::generator;
use super::number::{self, NotInteger};
use super::options::Options;
use super::symbol_map::SymbolMap;
use super::table::{self, Table};

/// The rule by which symbols become elements.
#[derive(Debug)]
pub(super) struct Alphabet<'o> {
    field: Gf,
    /// False where GF(2) is only assumed, for as long as all entries are 0 or 1.
    is_stated: bool,
    /// Whether the file or the user has given the modulus.
    has_modulus: bool,
    /// The integers below this name elements: all q of them, unless the modulus is in doubt.
    bound: i128,
    declaration: Declaration,
    map: Option<&'o SymbolMap>,
    /// The name of the generator, once an entry has used it.
    generator: OnceCell<String>,
    /// How many integers have been reduced modulo p.
    reduced: Cell<usize>,
    pub max_entries: u64,
}

impl<'o> Alphabet<'o> {
    pub fn new(options: &'o Options, declaration: &Declaration) -> Result<Self, String> {
        let stated = declaration.field(options)?;
        let (is_stated, field) = (stated.is_some(), stated.unwrap_or_else(Gf::binary));
        let has_modulus = options.modulus.is_some() || !declaration.moduli.is_empty();
        let is_numbered = declaration.integers == Integers::Numbers
            && (has_modulus || declaration.default_modulus.is_that_of(&field));
        Ok(Self {
            bound: if is_numbered { field.q() } else { field.p() }.into(),
            field,
            is_stated,
            has_modulus,
            declaration: declaration.clone(),
            map: options.map.as_ref(),
            generator: OnceCell::new(),
            reduced: Cell::new(0),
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

    /// What to tell the user about the entries that were read.
    pub fn note(&self) -> Option<String> {
        let (count, p) = (self.reduced.get(), self.field.p());
        (count > 0).then(|| format!("{} reduced modulo {p}", error::entries(count)))
    }

    /// Whether every character of a word is a digit, or a symbol of the map.
    pub fn spells(&self, word: &str) -> bool {
        self.map.map_or_else(|| word.bytes().all(|it| it.is_ascii_digit()), |map| map.spells(word))
    }

    pub fn accepts(&self, token: &str) -> bool {
        self.parse(token).is_ok()
    }

    /// The element that a word stands for.
    #[inline]
    pub fn element<'t>(&self, token: &'t str) -> Result<u64, Fault<'t>> {
        match (token.as_bytes(), self.map) {
            (&[digit @ (b'0' | b'1')], None) => Ok((digit - b'0').into()),
            _ => self.parse(token).map_err(Fault::placing(token)),
        }
    }

    fn parse(&self, token: &str) -> Result<u64, String> {
        if let Some(map) = self.map {
            return self.in_field(map.get(token).ok_or_else(|| unmapped(token))?);
        }
        let cause = match number::integer(token) {
            Ok(value) => return self.element_of_number(value),
            Err(cause) => cause,
        };
        if let Some((value, p)) = number::residue(token) {
            return match self.is_stated && p == self.field.p() {
                true => Ok(value.rem_euclid(p.into()) as u64),
                false => Err(format!("{} is no element of {}", excerpt(token), self.field)),
            };
        }
        match generator::name_in(token).filter(|_| cause == NotInteger::Word) {
            // galois writes x for a root that is not primitive.
            Some(name)
                if generator::is_name(name, &self.declaration.generators)
                    || name == "x" && self.field.degree() > 1 =>
            {
                self.in_generator(token, name)
            }
            _ => Err(cause.explain(token)),
        }
    }

    fn in_generator(&self, token: &str, name: &str) -> Result<u64, String> {
        let (field, shown) = (&self.field, excerpt(token));
        // Over a prime field only galois names a generator, and any other letter is a slip.
        if !self.is_stated || field.degree() == 1 && name != "α" {
            return Err(format!(
                "{shown} is not an integer; for an element of an extension field, --field is needed"
            ));
        }
        // We write z ourselves, and any other name comes from another system.
        let writer = match name {
            "z" => DefaultModulus::Ours,
            "x" => DefaultModulus::Unknown,
            _ => DefaultModulus::Conway,
        };
        let meant = writer.max(self.declaration.default_modulus);
        if !self.has_modulus && !meant.is_that_of(field) {
            return Err(self.unknown_modulus());
        }
        let element = generator::element(token, name, field)
            .map_err(|cause| format!("{shown} is no element of GF({}): {cause}", field.q()))?;
        match self.generator.get_or_init(|| name.into()) {
            first if first == name || !self.declaration.generators.is_empty() => Ok(element),
            first => Err(format!("{shown} has another generator than {}", excerpt(first))),
        }
    }

    /// The element that a number stands for.
    #[inline]
    pub fn element_of_number(&self, number: i128) -> Result<u64, String> {
        match (self.map, &self.declaration.range) {
            (Some(map), _) => {
                self.in_field(map.get_number(number).ok_or_else(|| unmapped(&number.to_string()))?)
            }
            (None, Some(range)) if !range.contains(&number) => {
                Err(format!("{number} is outside the type that the file gives to its entries"))
            }
            (None, _) => self.in_field(number),
        }
    }

    #[inline]
    fn in_field(&self, value: i128) -> Result<u64, String> {
        let p = i128::from(self.field.p());
        match value {
            0.. if value < self.bound => Ok(value as u64),
            ..0 if p > 2 && value > -p => Ok((p + value) as u64),
            _ if self.declaration.integers == Integers::Residues => {
                self.reduced.update(|count| count + 1);
                Ok(value.rem_euclid(p) as u64)
            }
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
            (0.., true) if value < q.into() => match self.declaration.integers {
                Integers::Undecided => format!(
                    "{value} can be read in two ways: as a residue if the list is put in \
                     vector(F, ...) or matrix(F, ...), or as the number of an element if --field \
                     and --skip-lines take the place of the field's definition"
                ),
                _ => self.unknown_modulus(),
            },
            (_, true) => format!("{value} is outside GF({q}), whose elements are 0 to {}", q - 1),
            (_, false) => {
                format!("{value} is neither 0 nor 1, so --field is needed to name the field")
            }
        }
    }

    fn unknown_modulus(&self) -> String {
        format!(
            "the file does not give the modulus of GF({}), and the system that wrote it may have \
             another default than ours; give it with --modulus",
            self.field.q()
        )
    }
}

fn unmapped(symbol: &str) -> String {
    format!("{} has no value in --map, which must name every symbol", excerpt(symbol))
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
        self.push_element(self.alphabet.element(token)?, token)
    }

    /// Adds the element of a number that `token` holds among others.
    pub fn push_number<'t>(&mut self, number: i128, token: &'t str) -> Result<(), Fault<'t>> {
        let element = self.alphabet.element_of_number(number).map_err(Fault::placing(token))?;
        self.push_element(element, token)
    }

    #[inline]
    fn push_element<'t>(&mut self, element: u64, token: &'t str) -> Result<(), Fault<'t>> {
        if self.len() as u64 >= self.alphabet.max_entries {
            return Err(Fault::at(token, table::over_limit("the file", self.alphabet.max_entries)));
        }
        self.vector.push(element);
        Ok(())
    }

    /// The table of this shape, or else a list.
    pub fn into_table(self, shape: Option<Vec<usize>>) -> Table {
        let list = Table::list(self.vector);
        Table { shape: shape.unwrap_or(list.shape), ..list }
    }
}
