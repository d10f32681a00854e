//! The `serde` form of a basis, which the crate's front page documents.

mod certificate;
mod packing;

use std::iter::zip;
use std::sync::Arc;

use lincomp_ff::{BigUint, Field, Memory};
use lincomp_polys::{Lex, Monomial, MonomialOrder, Weighted};
use lincomp_sequences::period::entry_count;
use serde::{Deserialize, Deserializer, Serialize, Serializer, de, ser};

use self::packing::Packed;
use crate::{Basis, DeltaSet, Error};

const VERSION: u32 = 1;

/// Why a saved basis is refused. Polynomials count from 0.
#[derive(Debug, thiserror::Error)]
enum Fault {
    #[error("it is damaged: its checksum is {saved}, but that of its content is {found}")]
    Checksum { saved: u32, found: u32 },

    #[error("it has {leading} leading monomials, but {tails} tails")]
    TailCount { leading: usize, tails: usize },

    #[error("leading monomial {0} has {1} exponents, but the period has {2} axes")]
    ExponentCount(usize, usize, usize),

    #[error("leading monomial {0} is not above the one before it in the order")]
    NotAscending(usize),

    #[error(
        "its staircase is open along axis {0}: no power of that variable leads within the period"
    )]
    OpenStaircase(usize),

    #[error("it is not reduced: leading monomial {0} is a multiple of another")]
    NotMinimal(usize),

    #[error("tail {0} is cut short or malformed")]
    MalformedTail(usize),

    #[error("it is not reduced: tail {0} reaches beyond the delta set")]
    TailTooLong(usize),

    #[error("tail {0} holds {1}, which is not an element of {2}")]
    NotInField(usize, BigUint, String),

    #[error("tail {0} has the term {1}, which is above its leading monomial")]
    TailAboveLead(usize, Monomial),

    #[error(
        "its polynomials in the variables of the axes {0:?} are not a Gröbner basis of an ideal \
         that has the periods of those axes"
    )]
    NotABasis(Vec<usize>),

    #[error("it needs {0:.1} of memory, which is not available")]
    OutOfMemory(Memory),

    #[error(transparent)]
    Other(Error),
}

impl<E: Into<Error>> From<E> for Fault {
    fn from(error: E) -> Self {
        Self::Other(error.into())
    }
}

/// A few numbers can describe a basis of any size, so each large allocation is asked for first.
fn require(memory: Memory) -> Result<(), Fault> {
    if memory.is_available() { Ok(()) } else { Err(Fault::OutOfMemory(memory)) }
}

#[derive(Serialize, Deserialize)]
#[serde(rename = "Basis", deny_unknown_fields)]
struct Form<F> {
    #[serde(deserialize_with = "known_version")]
    version: u32,
    field: F,
    period: Vec<usize>,
    order: Vec<Vec<i32>>,
    leading: Vec<Monomial>,
    tails: Vec<Packed>,
    checksum: u32,
}

/// The version comes first, so that a later form is refused for that and not for its fields.
fn known_version<'de, D: Deserializer<'de>>(deserializer: D) -> Result<u32, D::Error> {
    match u32::deserialize(deserializer)? {
        VERSION => Ok(VERSION),
        other => Err(de::Error::custom(format_args!(
            "the basis was saved in version {other} of its form, and this release reads only \
             version {VERSION}"
        ))),
    }
}

impl<F: Field> Form<F> {
    fn checksum_of_content(&self) -> u32 {
        let Self { field, period, order, leading, tails, .. } = self;
        // A list is the text of its numbers, each before a comma, and then a semicolon.
        fn list(numbers: impl IntoIterator<Item: ToString>) -> String {
            numbers.into_iter().map(|number| number.to_string() + ",").collect::<String>() + ";"
        }
        let lists =
            [list([field.characteristic()]), list(field.modulus().unwrap_or(&[])), list(period)]
                .into_iter()
                .chain(order.iter().map(list))
                .chain(leading.iter().map(|monomial| list(monomial.exponents())))
                .chain([list(tails.iter().map(|tail| tail.0.len()))]);
        let mut hasher = crc32fast::Hasher::new();
        lists.for_each(|text| hasher.update(text.as_bytes()));
        tails.iter().for_each(|tail| hasher.update(&tail.0));
        hasher.finalize()
    }

    fn into_basis(self) -> Result<Basis<F>, Fault> {
        let found = self.checksum_of_content();
        if found != self.checksum {
            return Err(Fault::Checksum { saved: self.checksum, found });
        }
        let Self { field, period, order, leading, tails, .. } = self;
        if leading.len() != tails.len() {
            return Err(Fault::TailCount { leading: leading.len(), tails: tails.len() });
        }
        let order = Weighted::from_rows(order, Lex)?;
        let delta = staircase(&period, &order, &leading)?;

        require(Memory::of_entries(&field, delta.len()) * tails.len())?;
        let element = |(index, (lead, tail)): (usize, (Monomial, Packed))| {
            Ok((lead, tail.unpack(&field, delta.len(), index)?))
        };
        let elements =
            zip(leading, tails).enumerate().map(element).collect::<Result<_, Fault>>()?;
        let basis = Basis::new(&field, Arc::new(order), delta, elements);
        check_tails_are_below_leads(&basis)?;
        certificate::check(&basis)?;
        Ok(basis)
    }
}

/// The delta set, if these can be the leading monomials of a reduced basis with this period.
fn staircase(
    period: &[usize],
    order: &dyn MonomialOrder,
    leading: &[Monomial],
) -> Result<DeltaSet, Fault> {
    let (size, variables) = (entry_count(period)?, period.len());
    order.check_variables(variables)?;
    for (index, lead) in leading.iter().enumerate() {
        if lead.variables() != variables {
            return Err(Fault::ExponentCount(index, lead.variables(), variables));
        }
        if index > 0 && order.compare(leading[index - 1].exponents(), lead.exponents()).is_ge() {
            return Err(Fault::NotAscending(index));
        }
    }
    for (axis, &n) in period.iter().enumerate() {
        let power = Monomial::from_iter((0..variables).map(|i| if i == axis { n } else { 0 }));
        if !leading.iter().any(|lead| lead.divides(&power)) {
            return Err(Fault::OpenStaircase(axis));
        }
    }

    // A delta set takes up to three words for each line of the period while it is made.
    require(Memory::from_bytes(3 * 8) * (size / period[variables - 1]))?;
    let delta = DeltaSet::from_leading(period, leading)?;
    let is_minimal = |lead: &Monomial| {
        (0..variables).filter(|&axis| lead.exponents()[axis] > 0).all(|axis| {
            let mut divisor = lead.exponents().to_vec();
            divisor[axis] -= 1;
            delta.contains(&divisor)
        })
    };
    match leading.iter().position(|lead| !is_minimal(lead)) {
        Some(index) => Err(Fault::NotMinimal(index)),
        None => Ok(delta),
    }
}

fn check_tails_are_below_leads<F: Field>(basis: &Basis<F>) -> Result<(), Fault> {
    for (index, (lead, mut terms)) in zip(&basis.leading, basis.sorted_terms()).enumerate() {
        if let Some((_, greatest)) = terms.nth(1)
            && basis.order.compare(greatest.exponents(), lead.exponents()).is_gt()
        {
            return Err(Fault::TailAboveLead(index, greatest));
        }
    }
    Ok(())
}

/// In the form that the [front page](crate#saving-a-basis) gives. It is an error if the order has no
/// [`weight_matrix`](MonomialOrder::weight_matrix), which all the built-in orders have.
impl<F: Field + Serialize> Serialize for Basis<F> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let order = self.order.weight_matrix(self.variables()).ok_or_else(|| {
            ser::Error::custom(
                "the basis cannot be saved, since its monomial order is known only as code; \
                 implement `MonomialOrder::weight_matrix` for it, or change to a built-in order",
            )
        })?;
        let mut form = Form {
            version: VERSION,
            field: self.field.clone(),
            period: self.period().to_vec(),
            order,
            leading: self.leading.clone(),
            tails: self.normal_forms.iter().map(Packed::new).collect(),
            checksum: 0,
        };
        form.checksum = form.checksum_of_content();
        form.serialize(serializer)
    }
}

/// What is read is proved to be a reduced Gröbner basis, which can cost as much as finding it did;
/// see the [front page](crate#saving-a-basis).
impl<'de, F: Field + Deserialize<'de>> Deserialize<'de> for Basis<F> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let refusal = |fault| de::Error::custom(format_args!("cannot load the basis: {fault}"));
        Form::deserialize(deserializer)?.into_basis().map_err(refusal)
    }
}
