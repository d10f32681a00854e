//! A field with a chosen generator α, from which most constructions start.

use lincomp_ff::{Field, Gf};

use crate::Result;

/// A primitive element α, with its field.
///
/// A construction that depends on α takes either this, or a `&Gf` for the field's default: the
/// root of the Conway polynomial, or the least primitive root of a prime field.
///
/// ```
/// use lincomp_constructions::{PrimitiveElement, ff::Gf, shift};
///
/// let field = Gf::new(7)?;
/// assert_eq!(shift::exponential_welch(&field)?.to_string(), "1,3,2,6,4,5");
/// let alpha = PrimitiveElement::new(&field, 5)?;
/// assert_eq!(shift::exponential_welch(&alpha)?.to_string(), "1,5,4,6,2,3");
/// assert!(PrimitiveElement::new(&field, 2).is_err());
/// # Ok::<(), lincomp_constructions::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct PrimitiveElement {
    field: Gf,
    value: u64,
}

impl PrimitiveElement {
    /// The element `value` of `field`.
    ///
    /// # Errors
    ///
    /// If it is not in the field, or its powers do not give every non-zero element.
    pub fn new(field: &Gf, value: u64) -> Result<Self> {
        field.check_primitive(value)?;
        Ok(Self { field: field.clone(), value })
    }

    /// All φ(q − 1) primitive elements of `field`, ascending.
    pub fn all(field: &Gf) -> impl Iterator<Item = Self> + Clone + use<> {
        let Self { field, value: least } = field.into();
        (least..field.q()).filter_map(move |value| Self::new(&field, value).ok())
    }

    /// The field.
    #[must_use]
    pub fn field(&self) -> &Gf {
        &self.field
    }

    /// The element, as an integer.
    #[must_use]
    pub fn value(&self) -> u64 {
        self.value
    }

    /// α⁰, α¹, …, α^(q−2).
    pub(crate) fn powers(&self) -> impl Iterator<Item = u64> {
        let mut next = 1;
        (1..self.field.q()).map(move |_| {
            let power = next;
            next = self.field.mul(power, self.value);
            power
        })
    }

    /// The same element, in the copy of its field where Σ cᵢαⁱ is the integer Σ cᵢpⁱ.
    pub(crate) fn as_root(&self) -> Result<Self> {
        let (p, degree) = (self.field.p(), self.field.degree());
        if degree == 1 || self.value == p {
            return Ok(self.clone());
        }
        let modulus = self.field.minimal_polynomial(self.value);
        Ok(Self { field: Gf::with_modulus(p, &modulus)?, value: p })
    }
}

/// The default primitive element of the field.
impl From<&Gf> for PrimitiveElement {
    fn from(field: &Gf) -> Self {
        let value = field.primitive_element().expect("a word can be factored");
        Self { field: field.clone(), value }
    }
}

impl From<&Self> for PrimitiveElement {
    fn from(alpha: &Self) -> Self {
        alpha.clone()
    }
}
