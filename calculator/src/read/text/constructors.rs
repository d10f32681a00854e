//! The constructors that we know. Each argument of a call gets a role, by its key or by its place
//! and kind, and the roles say what is made. An argument without one is refused.

use std::ops::RangeInclusive;

use lincomp_ff::integer::is_prime;

use self::Role::*;
use super::grammar::NOT_UNDERSTOOD;
use super::lexer::{self, is_among, pattern};
use crate::notation::joined;
use crate::read::declaration::{Declaration, Extent, Integers};
use crate::read::error::{Fault, Parsed, excerpt};
use crate::read::generator;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Role {
    Entries,
    /// A ring of Sage or Magma, which reduce an integer modulo p.
    Ring,
    /// A type of numbers, or a field of galois.
    Type,
    Order,
    Degree,
    /// The modulus of a ring of residues.
    Prime,
    /// The name of the generator.
    Name,
    Modulus,
    /// A modulus whose list of coefficients descends, as in galois.
    Descending,
    Rows,
    Columns,
    Length,
    Shape,
    /// It says only how a value is stored, checked or shown.
    Ignored,
}

/// The names of each constructor, and the roles of its arguments without keys. Any may be left out.
const CONSTRUCTORS: &[(&str, &[Role])] = &[
    ("GF FiniteField GaloisField", &[Entries, Order, Degree, Name, Modulus]),
    ("gf GF2", &[Entries, Degree, Modulus]),
    ("ext", &[Type, Degree, Modulus]),
    ("Integers IntegerRing IntegerModRing ResidueClassRing Zmod", &[Prime]),
    ("Rationals RationalField", &[]),
    ("Mod", &[Entries, Prime]),
    ("MatrixSpace MatrixAlgebra KMatrixSpace RMatrixSpace", &[Ring, Rows, Columns]),
    ("VectorSpace", &[Ring, Length]),
    ("matrix Matrix ImmutableMatrix", &[Ring, Rows, Columns, Entries]),
    ("vector Vector", &[Ring, Length, Entries, Ring]),
    ("array asarray mat Array tensor Tensor IntTensor LongTensor constant", &[Entries, Type]),
    ("list tuple bytes deque List Sequence Mat Vec Vecsmall DataFrame Series", &[Entries]),
];
const KEYS: &[(&str, Role)] = &[
    ("entries data", Entries),
    ("ring base_ring", Ring),
    ("dtype", Type),
    ("order", Order),
    ("degree", Degree),
    ("name names", Name),
    ("modulus", Modulus),
    ("irreducible_poly", Descending),
    ("nrows", Rows),
    ("ncols", Columns),
    ("shape", Shape),
    ("impl implementation proof compile verify repr sparse immutable", Ignored),
    ("device requires_grad copy", Ignored),
];
const MODULES: &str = "np numpy jnp torch tf galois sympy sp pd pandas";
/// These make the variable of a polynomial, which has no bearing on the entries.
const INDETERMINATES: &str = "PolynomialRing polygen var";
/// The primitive polynomials that MATLAB and Octave take for GF(2^m), from m = 1 on.
const MATLAB_MODULI: [u32; 16] =
    [3, 7, 11, 19, 37, 67, 137, 285, 529, 1033, 2053, 4179, 8219, 17475, 32771, 69643];

#[derive(Clone, Debug)]
pub(super) enum Value<'t> {
    Integer(i128),
    /// A string, a polynomial, or a name without a value.
    Text(&'t str),
    /// The root of a field's modulus.
    Generator,
    /// A ring, or with sizes a space of vectors or matrices.
    Space(Declaration),
    /// A list, and what the calls around it say.
    Array(Declaration, &'t str),
}

impl<'t> Value<'t> {
    pub fn list(text: &'t str) -> Self {
        Self::Array(Declaration::default(), text)
    }

    fn fits(&self, role: Role) -> bool {
        match self {
            Self::Integer(_) => {
                [Order, Degree, Prime, Modulus, Rows, Columns, Length].contains(&role)
            }
            Self::Text(_) => [Ring, Type, Order, Prime, Name, Modulus].contains(&role),
            Self::Space(_) => [Ring, Type].contains(&role),
            Self::Array(..) => [Entries, Modulus].contains(&role),
            Self::Generator => false,
        }
    }
}

#[derive(Debug)]
pub(super) struct Argument<'t> {
    pub key: Option<&'t str>,
    pub text: &'t str,
    pub value: Value<'t>,
}

impl<'t> Argument<'t> {
    fn number<T: TryFrom<i128>>(&self) -> Parsed<'t, T> {
        match self.value {
            Value::Integer(n) => n.try_into().map_err(|_| self.is_no("natural number below 2^64")),
            _ => Err(self.is_no("integer that the file defines")),
        }
    }

    fn spelling(&self) -> String {
        match self.value {
            Value::Integer(n) => n.to_string(),
            Value::Text(text) | Value::Array(_, text) => text.into(),
            _ => self.text.into(),
        }
    }

    fn is_no(&self, what: &str) -> Fault<'t> {
        Fault::about(self.text, &format!("is no {what}"))
    }
}

#[derive(Debug)]
pub(super) struct Call<'t> {
    pub name: &'t str,
    pub callee: Value<'t>,
    pub arguments: Vec<Argument<'t>>,
    pub is_magma: Option<bool>,
    /// The size of the field that is known so far, which a ring without a definition is taken for.
    pub known_field: Option<u64>,
}

impl<'t> Call<'t> {
    /// What the call makes. A cast is written without parentheses: `Bool[1 0]`, `V ! [1, 0]`.
    pub fn apply(&self, is_cast: bool) -> Parsed<'t, Value<'t>> {
        let name = self.name.split_once('.').filter(|(module, _)| is_among(module, MODULES));
        let name = name.map_or(self.name, |(_, name)| name);
        let listed = CONSTRUCTORS.iter().find(|(names, _)| is_among(name, names));
        // galois prints an array as a call of `GF`, whatever a variable of that name may hold.
        let is_printed = self.arguments.iter().any(|it| it.key == Some("order"));
        let (mut made, places) = match (&self.callee, listed) {
            (Value::Generator, _) if self.arguments.is_empty() => return Ok(Value::Generator),
            _ if is_among(name, INDETERMINATES) => return Ok(Value::Text(self.name)),
            // Sage writes a polynomial ring as `GF(2)[]` or `GF(2)['x']`.
            (Value::Space(_), _) if is_cast && is_ring_suffix(self.arguments[0].text) => {
                return Ok(Value::Text(self.name));
            }
            (Value::Space(space), _) if !is_printed && self.makes_arrays(space) => {
                let integers = Integers::residues_if(is_cast).max(space.integers);
                (Declaration { integers, ..space.clone() }, &[Entries][..])
            }
            (_, Some(&(_, places))) => (Declaration::default(), places),
            _ => {
                let range = number_type(name).ok_or_else(|| self.refuse(NOT_UNDERSTOOD))?;
                (Declaration { range: Some(range), ..Declaration::default() }, &[Entries][..])
            }
        };
        let roles = self.roles(places)?;
        let given = |role| roles.iter().find(|it| it.0 == role).map(|it| it.1);
        for &(role, argument) in &roles {
            made.merge(self.meaning(role, argument)?).map_err(Fault::placing(self.name))?;
        }
        if places.contains(&Degree) {
            self.make_field(name, &mut made, given(Degree))?;
        }
        let size = |role| given(role).map(Argument::number).transpose();
        made.extents.extend(match (size(Rows)?, size(Columns)?) {
            (Some(rows), Some(columns)) => Some(Extent::Period(vec![rows, columns])),
            (Some(n), None) if !places.contains(&Entries) => Some(Extent::Period(vec![n, n])),
            (Some(n), None) if name == "Matrix" => Some(self.lone_size(n)),
            (rows, columns) => rows.map(Extent::Rows).or(columns.map(Extent::Columns)),
        });
        match given(Entries).map(|it| &it.value) {
            Some(&Value::Array(_, list)) => Ok(Value::Array(made, list)),
            None if places.contains(&Order) || !places.contains(&Entries) => Ok(Value::Space(made)),
            _ => Err(self.refuse("is understood only with a list of entries")),
        }
    }

    fn roles(&self, places: &[Role]) -> Parsed<'t, Vec<(Role, &Argument<'t>)>> {
        let (mut places, mut roles) = (places.iter().copied(), Vec::new());
        for argument in &self.arguments {
            let role = match argument.key {
                // Under this, Sage prints logarithms in place of the elements.
                Some("repr") if argument.spelling() == "log" => None,
                Some("order") if is_among(&argument.spelling(), "C F") => Some(Ignored),
                Some(key) => KEYS.iter().find(|(keys, _)| is_among(key, keys)).map(|it| it.1),
                None => places.find(|&role| argument.value.fits(role)),
            };
            let is_free = |&role: &Role| role == Ignored || roles.iter().all(|&(r, _)| r != role);
            let Some(role) = role.filter(is_free) else {
                let shown = argument.key.unwrap_or(argument.text);
                let [own, call] = [shown, self.name].map(excerpt);
                let message = format!("the argument {own} of {call} is not understood");
                return Err(Fault::at(shown, message));
            };
            roles.push((role, argument));
        }
        Ok(roles)
    }

    /// What an argument says on its own.
    fn meaning(&self, role: Role, argument: &Argument<'t>) -> Parsed<'t, Declaration> {
        let mut said = Declaration::default();
        let text = || argument.spelling();
        match (role, &argument.value) {
            (Entries, Value::Array(own, _)) | (Ring | Type, Value::Space(own)) => {
                said = own.clone();
            }
            (Ring, Value::Text("ZZ" | "QQ" | "RR" | "RDF" | "SR")) => {}
            // Sage parts a row by a bar, just as Magma parts a ring from its elements.
            (Ring, Value::Text(name)) if is_name(name) && !generator::is_name(name, &[]) => {
                said = self.known_ring(name)?;
            }
            (Ring, _) => return Err(argument.is_no("ring")),
            (Type, Value::Text(name)) if number_type(name).is_some() => {
                said.range = number_type(name)
            }
            (Type, Value::Text(name))
                if argument.key.is_some() && !name.starts_with(char::is_uppercase) => {}
            (Type, _) => return Err(argument.is_no("type")),
            (Order, _) => said = Declaration::foreign(argument.number()?),
            (Prime, _) => match argument.number()? {
                p if is_prime(p) => said = Declaration::foreign(p),
                _ => return Err(argument.is_no("prime, so its residues are no field")),
            },
            (Name, _) => match text().trim_matches(['(', ')', ',', '\'', '"']) {
                name if is_name(name) => said.generators.push(name.into()),
                _ => return Err(argument.is_no("name of a generator")),
            },
            // Sage takes Conway's polynomial for a primitive one too, where it has it.
            (Modulus, Value::Text("conway" | "primitive")) => {}
            (Modulus, _) => said.moduli.push(text()),
            (Descending, _) => {
                said.moduli
                    .push(joined(text().trim_matches(['[', ']', '(', ')']).rsplit(','), ","));
            }
            (Length, _) => said.extents.push(Extent::Count(argument.number()?)),
            (Shape, _) => said.extents.push(Extent::Shape(lexer::numbers_in(&text()).collect())),
            _ => {}
        }
        if matches!(role, Ring | Prime) && said.size.is_some() {
            said.integers = Integers::Residues;
        }
        Ok(said)
    }

    /// Gives a field its size, from its order or base field and from its degree.
    fn make_field(
        &self,
        name: &str,
        field: &mut Declaration,
        degree: Option<&Argument<'t>>,
    ) -> Parsed<'t, ()> {
        let mut degree: u32 = degree.map_or(Ok(1), Argument::number)?;
        let base = match (name, field.size) {
            ("gf" | "GF2", _) => {
                let default = MATLAB_MODULI.get((degree as usize).wrapping_sub(1));
                let default = default.ok_or_else(|| self.refuse("needs a degree from 1 to 16"))?;
                field.moduli.resize(1, default.to_string());
                2
            }
            ("ext", base) => {
                let powers = field.moduli.iter().flat_map(|modulus| modulus.split('^').skip(1));
                let exponents =
                    powers.filter_map(|it| lexer::numbers_in(it).next()?.try_into().ok());
                degree = exponents.max().unwrap_or(degree);
                base.filter(|&p| is_prime(p)).ok_or_else(|| self.refuse("needs a prime field"))?
            }
            (_, Some(order)) => order,
            _ => self.known_ring(self.name)?.size.unwrap_or_default(),
        };
        let too_large = || self.refuse("makes a field whose size is not below 2^64");
        let size = base.checked_pow(degree).ok_or_else(too_large)?;
        field.size = None;
        field.merge(Declaration::foreign(size)).map_err(Fault::placing(self.name))
    }

    /// A lone size counts rows in Sage, which has keys and quotes, and columns in Magma.
    fn lone_size(&self, n: usize) -> Extent {
        let has = |test: fn(&Argument<'_>) -> bool| self.arguments.iter().any(test);
        match self.is_magma {
            _ if has(|it| it.key.is_some() || it.text.contains(['\'', '='])) => Extent::Rows(n),
            _ if has(|it| it.text.contains(['\\', '|'])) => Extent::Columns(n),
            Some(true) => Extent::Columns(n),
            Some(false) => Extent::Rows(n),
            None => Extent::Side(n),
        }
    }

    /// A field of galois makes an array of a list, but one of Sage or Magma makes one element.
    fn makes_arrays(&self, space: &Declaration) -> bool {
        !space.extents.is_empty() || space.generators.is_empty() && self.is_magma != Some(true)
    }

    fn known_ring(&self, name: &'t str) -> Parsed<'t, Declaration> {
        let message = format!("the file does not define {}, so --field is needed", excerpt(name));
        self.known_field.map(Declaration::foreign).ok_or_else(|| Fault::at(name, message))
    }

    fn refuse(&self, predicate: &str) -> Fault<'t> {
        Fault::about(self.name, predicate)
    }
}

fn is_name(text: &str) -> bool {
    text.starts_with(char::is_alphabetic) && lexer::split_name(text).1.is_empty()
}

fn is_ring_suffix(list: &str) -> bool {
    pattern!(r#"^\[(?:['"][a-zA-Z]\w*['"])?\]$"#).is_match(lexer::opening(list))
}

/// The integers that a type of NumPy, MATLAB or Julia keeps as they are.
fn number_type(name: &str) -> Option<RangeInclusive<i128>> {
    let name = name.rsplit('.').next()?.to_ascii_lowercase();
    let bits = lexer::numbers_in(&name).next().map(|bits| bits.clamp(8, 64));
    match (name.trim_end_matches(|c: char| c.is_ascii_digit()), bits) {
        ("bool" | "bool_" | "logical" | "bitvector" | "bitmatrix", _) => Some(0..=1),
        ("uint", bits) => Some(0..=(1 << bits.unwrap_or(64)) - 1),
        ("int", Some(bits)) => Some(-1 << (bits - 1)..=(1 << (bits - 1)) - 1),
        ("int" | "bigint" | "float" | "double" | "single" | "any", _) => {
            Some(i128::MIN..=i128::MAX)
        }
        _ => None,
    }
}
