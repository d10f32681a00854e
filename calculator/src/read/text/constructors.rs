//! The constructors that we know, and what each makes of its arguments. A constructor takes the
//! arguments that it understands, and any that it leaves is an error.

use std::collections::VecDeque;
use std::ops::RangeInclusive;

use lincomp_ff::integer::is_prime;

use super::syntax::is_name;
use crate::notation::joined;
use crate::read::declaration::{Declaration, Extent, Integers};
use crate::read::error::{Fault, excerpt};
use crate::read::generator;

/// The primitive polynomials that MATLAB and Octave take for GF(2^m), from m = 1 on.
const MATLAB_MODULI: [u32; 16] =
    [3, 7, 11, 19, 37, 67, 137, 285, 529, 1033, 2053, 4179, 8219, 17475, 32771, 69643];

const CONSTRUCTORS: &[(&[&str], Constructor)] = &[
    (&["GF", "FiniteField", "GaloisField"], field),
    (&["GF2"], |call| call.array(Declaration::foreign(2))),
    (&["ext"], extension),
    (
        &["Integers", "IntegerRing", "IntegerModRing", "Zmod", "Rationals", "RationalField"],
        integers,
    ),
    (&["PolynomialRing", "polygen", "var"], |call| {
        call.arguments.clear();
        Ok(Value::Indeterminate)
    }),
    (&["MatrixSpace", "MatrixAlgebra", "KMatrixSpace", "RMatrixSpace"], |call| space(call, 2)),
    (&["VectorSpace"], |call| space(call, 1)),
    (&["matrix"], |call| matrix(call, Extent::Rows)),
    (&["Matrix"], |call| matrix(call, call.lone_size)),
    (&["vector", "Vector"], |call| matrix(call, Extent::Count)),
    (&["array", "asarray", "Array", "tensor", "Tensor"], |call| call.array(Declaration::default())),
    (&["list", "tuple", "List", "Mat", "Vecsmall"], |call| call.array(Declaration::default())),
    (&["Mod"], pari_residues),
    (&["gf"], matlab_field),
];

pub(super) type Constructor = for<'t> fn(&mut Call<'t>) -> Outcome<'t>;
pub(super) type Outcome<'t> = Result<Value<'t>, Fault<'t>>;

#[derive(Clone, Debug)]
pub(super) enum Value<'t> {
    Integer(i128),
    /// A string, a polynomial, or a name without a value.
    Text(&'t str),
    /// The variable of a polynomial ring, or that ring.
    Indeterminate,
    /// The root of a field's modulus.
    Generator,
    /// A ring, or with sizes a space of vectors or matrices.
    Space(Declaration),
    /// A list, and what the calls around it say.
    Array(Declaration, &'t str),
}

#[derive(Debug)]
pub(super) struct Argument<'t> {
    pub key: Option<&'t str>,
    pub text: &'t str,
    pub value: Value<'t>,
}

#[derive(Debug)]
pub(super) struct Call<'t> {
    pub name: &'t str,
    pub arguments: VecDeque<Argument<'t>>,
    /// What a lone size counts, in the language that the file seems to be in.
    pub lone_size: fn(usize) -> Extent,
    /// The size of the field that is known so far, which a ring without a definition is taken for.
    pub known_field: Option<u64>,
}

/// The constructor of this name, which may follow the name of its module.
pub(super) fn find(name: &str) -> Option<Constructor> {
    let modules = ["np.", "numpy.", "jnp.", "torch.", "galois.", "sympy."];
    let name = modules.iter().find_map(|module| name.strip_prefix(module)).unwrap_or(name);
    let typed: Constructor =
        |call| call.array(Declaration { range: number_type(call.name), ..Declaration::default() });
    let listed = CONSTRUCTORS.iter().find(|(names, _)| names.contains(&name));
    listed.map(|&(_, constructor)| constructor).or(number_type(name).map(|_| typed))
}

/// The integers that a type of NumPy, MATLAB or Julia keeps as they are.
fn number_type(name: &str) -> Option<RangeInclusive<i128>> {
    let name = name.rsplit('.').next()?.to_ascii_lowercase();
    let (kind, bits) = name.split_at(name.find(|c: char| c.is_ascii_digit()).unwrap_or(name.len()));
    let bits = bits.parse().unwrap_or(64_u32).clamp(8, 64);
    match kind {
        "bool" | "bool_" | "logical" | "bitvector" | "bitmatrix" => Some(0..=1),
        "uint" => Some(0..=(1 << bits) - 1),
        "int" if name != "int" => Some(-1 << (bits - 1)..=(1 << (bits - 1)) - 1),
        "int" | "bigint" | "float" | "double" | "single" | "any" => Some(i128::MIN..=i128::MAX),
        _ => None,
    }
}

/// `GF(9)`, `GF(3, 2)` or `GF(9, 'a', modulus=x^2 + 1)`, and galois's `GF([1, 2], order=3^2)`.
fn field<'t>(call: &mut Call<'t>) -> Outcome<'t> {
    let entries = call.next_if(|value| matches!(value, Value::Array(..)));
    let mut ring = match call.keyed(&["order"]).or_else(|| call.next()) {
        Some(size) => {
            let degree = call.keyed(&["degree"]).or_else(|| call.next_if(Value::is_integer));
            let degree = degree.map_or(Ok(1), |degree| degree.number())?;
            let power = size.number::<u64>()?.checked_pow(degree);
            Declaration::foreign(
                power.ok_or_else(|| size.is_no("field of fewer than 2^64 elements"))?,
            )
        }
        None => call.known_ring(call.name)?,
    };
    if let Some(name) = call.keyed(&["name", "names"]).or_else(|| call.next()) {
        let letters = name.spelling().replace(['(', ')', ',', '\'', '"'], "");
        if !is_name(&letters) {
            return Err(name.is_no("name of a generator"));
        }
        ring.generators.push(letters);
    }
    let modulus = call.keyed(&["modulus"]).or_else(|| call.next());
    ring.moduli.extend(modulus.map(|it| it.spelling()).filter(|modulus| modulus != "conway"));
    // In galois a list of coefficients descends.
    let descending = call.keyed(&["irreducible_poly"]).map(|modulus| modulus.spelling());
    ring.moduli.extend(
        descending.map(|text| joined(text.trim_matches(['[', ']', '(', ')']).rsplit(','), ",")),
    );
    call.ignore(&["impl", "implementation", "proof", "compile", "verify"]);
    if call.name.starts_with("galois.") {
        call.ignore(&["repr"]);
    }
    let Some(entries) = entries else { return Ok(Value::Space(ring)) };
    call.arguments.push_front(entries);
    call.array(ring)
}

/// Magma's `ext<GF(2) | x^3 + x + 1>`, or with a degree in place of the polynomial.
fn extension<'t>(call: &mut Call<'t>) -> Outcome<'t> {
    let base = call.ring()?.size.filter(|&p| is_prime(p));
    let (p, by) =
        base.zip(call.next()).ok_or_else(|| call.needs("a prime field and a polynomial"))?;
    let moduli = Vec::from_iter((!by.value.is_integer()).then(|| by.spelling()));
    let exponents = moduli.iter().flat_map(|modulus| modulus.split('^').skip(1));
    let exponent = |text: &str| text.split(['+', '-']).next()?.trim().parse().ok();
    let degree = exponents.filter_map(exponent).max().map_or_else(|| by.number(), Ok)?;
    let size = p.checked_pow(degree).ok_or_else(|| by.is_no("extension below 2^64 elements"))?;
    Ok(Value::Space(Declaration { moduli, ..Declaration::foreign(size) }))
}

/// The integers, the rationals, or the integers modulo a prime.
fn integers<'t>(call: &mut Call<'t>) -> Outcome<'t> {
    Ok(Value::Space(call.next().map_or(Ok(Declaration::default()), |p| p.prime_field())?))
}

/// `MatrixSpace(F, 2, 3)`, in which one size means a square, or `VectorSpace(F, 3)`.
fn space<'t>(call: &mut Call<'t>, axes: usize) -> Outcome<'t> {
    let mut space = call.ring()?;
    let mut period = call.sizes(axes)?;
    period.resize(axes, *period.first().ok_or_else(|| call.needs("a size"))?);
    space.extents.push(Extent::Period(period));
    Ok(Value::Space(space))
}

/// `matrix(F, 2, 3, [...])` and its kin, in which the ring and the sizes may be left out.
fn matrix<'t>(call: &mut Call<'t>, lone_size: fn(usize) -> Extent) -> Outcome<'t> {
    // Sage also takes the ring of a vector after its entries.
    if call.arguments.back().is_some_and(|last| matches!(last.value, Value::Space(_))) {
        call.arguments.rotate_right(1);
    }
    let mut declaration = call.ring()?;
    match call.sizes(2)?[..] {
        [] => {}
        [size] => declaration.extents.push(lone_size(size)),
        ref period => declaration.extents.push(Extent::Period(period.into())),
    }
    for (key, extent) in [("nrows", Extent::Rows as fn(_) -> _), ("ncols", Extent::Columns)] {
        declaration.extents.extend(call.keyed(&[key]).map(|n| n.number().map(extent)).transpose()?);
    }
    call.ignore(&["sparse", "immutable"]);
    call.array(declaration)
}

/// PARI's `Mod([1, 2], 3)`.
fn pari_residues<'t>(call: &mut Call<'t>) -> Outcome<'t> {
    let modulus = call.arguments.pop_back().ok_or_else(|| call.needs("a modulus"))?;
    call.array(Declaration { integers: Integers::Residues, ..modulus.prime_field()? })
}

/// MATLAB's `gf([1 2], m, polynomial)`.
fn matlab_field<'t>(call: &mut Call<'t>) -> Outcome<'t> {
    let entries = call.next().ok_or_else(|| call.needs("a list of entries"))?;
    let degree = call.next().map_or(Ok(1), |degree| degree.number::<usize>())?;
    let default = MATLAB_MODULI.get(degree.wrapping_sub(1));
    let default = default.ok_or_else(|| call.needs("a degree from 1 to 16"))?;
    let modulus = call.next().map_or(default.to_string(), |modulus| modulus.spelling());
    call.arguments.push_front(entries);
    call.array(Declaration { moduli: vec![modulus], ..Declaration::foreign(1 << degree) })
}

impl<'t> Call<'t> {
    /// The array of the next argument, under a declaration and with the type that `dtype` gives.
    pub fn array(&mut self, mut declaration: Declaration) -> Outcome<'t> {
        let entries = self.next().or_else(|| self.keyed(&["entries", "data"]));
        let entries = entries.ok_or_else(|| self.needs("a list of entries"))?;
        let Value::Array(inner, list) = entries.value else {
            return Err(entries.is_no("list of entries"));
        };
        let is_type =
            |value: &Value<'_>| matches!(value, Value::Text(it) if number_type(it).is_some());
        let dtype = self.keyed(&["dtype"]).or_else(|| self.next_if(is_type));
        let typed = match dtype {
            None => Declaration::default(),
            Some(Argument { value: Value::Space(ring), .. }) => ring,
            Some(Argument { value: Value::Text(name), .. }) => {
                Declaration { range: number_type(name), ..Declaration::default() }
            }
            Some(other) => return Err(other.is_no("type")),
        };
        self.ignore(&["device", "requires_grad", "copy"]);
        // NumPy states the shape of an array that it has shortened, and the reader says so.
        if list.contains("...") {
            self.ignore(&["shape"]);
        }
        for other in [inner, typed] {
            declaration.merge(other).map_err(Fault::placing(self.name))?;
        }
        Ok(Value::Array(declaration, list))
    }

    /// The ring of Sage or Magma that opens the arguments, if one does. They reduce its integers.
    pub fn ring(&mut self) -> Result<Declaration, Fault<'t>> {
        let is_ring = |value: &Value<'_>| matches!(value, Value::Space(_) | Value::Text(_));
        let ring = match self.keyed(&["ring", "base_ring"]).or_else(|| self.next_if(is_ring)) {
            None | Some(Argument { value: Value::Text("ZZ" | "QQ" | "RR" | "RDF" | "SR"), .. }) => {
                Declaration::default()
            }
            Some(Argument { value: Value::Space(ring), .. }) => ring,
            // Sage parts a row by a bar, just as Magma parts a ring from its elements.
            Some(other) if !is_name(other.text) || generator::is_name(other.text, &[]) => {
                return Err(other.is_no("ring"));
            }
            Some(other) => self.known_ring(other.text)?,
        };
        Ok(Declaration { integers: Integers::residues_if(ring.size.is_some()), ..ring })
    }

    fn known_ring(&self, name: &'t str) -> Result<Declaration, Fault<'t>> {
        let message = format!("the file does not define {}, so --field is needed", excerpt(name));
        self.known_field.map(Declaration::foreign).ok_or_else(|| Fault::at(name, message))
    }

    fn sizes(&mut self, most: usize) -> Result<Vec<usize>, Fault<'t>> {
        std::iter::from_fn(|| self.next_if(Value::is_integer))
            .take(most)
            .map(|n| n.number())
            .collect()
    }

    fn next(&mut self) -> Option<Argument<'t>> {
        self.next_if(|_| true)
    }

    fn next_if(&mut self, test: impl Fn(&Value<'t>) -> bool) -> Option<Argument<'t>> {
        self.arguments.front().filter(|first| first.key.is_none() && test(&first.value))?;
        self.arguments.pop_front()
    }

    fn keyed(&mut self, keys: &[&str]) -> Option<Argument<'t>> {
        let has_key = |argument: &Argument<'_>| argument.key.is_some_and(|key| keys.contains(&key));
        self.arguments.remove(self.arguments.iter().position(has_key)?)
    }

    /// Drops the arguments that say only how a value is stored or checked.
    fn ignore(&mut self, keys: &[&str]) {
        while self.keyed(keys).is_some() {}
    }

    fn needs(&self, what: &str) -> Fault<'t> {
        Fault::at(self.name, format!("{} is understood only with {what}", excerpt(self.name)))
    }
}

impl Value<'_> {
    fn is_integer(&self) -> bool {
        matches!(self, Self::Integer(_))
    }
}

impl<'t> Argument<'t> {
    fn number<T: TryFrom<i128>>(&self) -> Result<T, Fault<'t>> {
        match self.value {
            Value::Integer(n) => n.try_into().map_err(|_| self.is_no("natural number below 2^64")),
            _ => Err(self.is_no("integer that the file defines")),
        }
    }

    fn prime_field(&self) -> Result<Declaration, Fault<'t>> {
        let p = Some(self.number()?).filter(|&p| is_prime(p));
        p.map(Declaration::foreign).ok_or_else(|| self.is_no("prime, so its residues are no field"))
    }

    fn spelling(&self) -> String {
        match self.value {
            Value::Integer(n) => n.to_string(),
            Value::Text(text) | Value::Array(_, text) => text.into(),
            _ => self.text.into(),
        }
    }

    fn is_no(&self, what: &str) -> Fault<'t> {
        Fault::at(self.text, format!("{} is no {what}", excerpt(self.text)))
    }
}
