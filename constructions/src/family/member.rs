//! One array of a named family: its parameters, its parts and its formula.

use lincomp_ff::{Field, Gf};
use lincomp_sequences::{PeriodicArray, periodic_complexity};

use crate::Family::{self, A1, A2, A3, A4, A5, F1, F2};
use crate::composition::check_room;
use crate::{
    Error, PrimitiveElement, Result, Shifts, column, compose_floors, compose_with_fill, floor,
    shift,
};

/// A family with a size and valid parameters, from [`Family::member`] or [`Family::members`].
///
/// | Parameter | Families | Default |
/// |---|---|---|
/// | primitive element α, with its field | all but A1 | the root of the Conway polynomial |
/// | constant | A1 | the least that gives a full cycle |
/// | quadratic | A2 | x² + x + 2α |
/// | fill | A2, A3 | 0 |
///
/// ```
/// use lincomp_constructions::{Family, ff::Gf};
///
/// let field = Gf::with_modulus(3, &[1, 0, 1])?;
/// let member = Family::A2.member(9)?.with_primitive_element(&field)?.with_quadratic([1, 0, 1])?;
/// assert_eq!(member.with_fill(1)?.array()?.period(), [8, 8]);
/// # Ok::<(), lincomp_constructions::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Member {
    family: Family,
    size: u64,
    alpha: PrimitiveElement,
    /// Present for A1.
    constant: Option<u64>,
    /// Present if chosen, since the default follows α.
    quadratic: Option<[u64; 3]>,
    fill: u64,
}

impl Member {
    pub(super) fn new(family: Family, size: u64, field: &Gf) -> Self {
        let constant = (family == A1).then(|| shift::least_constant(field));
        Self { family, size, alpha: field.into(), constant, quadratic: None, fill: 0 }
    }

    /// The same with another primitive element, or with the default one of a field. The field is
    /// GF(q) for A2 and GF(p²) for the others, with any modulus.
    ///
    /// # Errors
    ///
    /// If the family is A1, or the field has another size.
    pub fn with_primitive_element(self, alpha: impl Into<PrimitiveElement>) -> Result<Self> {
        self.check_has("primitive element", self.family != A1)?;
        let alpha = alpha.into();
        let (expected, found) = (self.alpha.field().q(), alpha.field().q());
        if expected != found {
            return Err(Error::FieldSize { family: self.family, size: self.size, expected, found });
        }
        Ok(Self { alpha, ..self })
    }

    /// The same with another constant a in the Moreno-Maric map x → a/(x + 1).
    ///
    /// # Errors
    ///
    /// If the family is not A1, or the cycle is short.
    pub fn with_constant(self, constant: u64) -> Result<Self> {
        self.check_has("Moreno-Maric constant", self.family == A1)?;
        shift::check_cycle(self.alpha.field(), constant)?;
        Ok(Self { constant: Some(constant), ..self })
    }

    /// The same with the quadratic c + bx + ax², from `[c, b, a]`.
    ///
    /// # Errors
    ///
    /// If the family is not A2, a coefficient is not in GF(q), or a is 0.
    pub fn with_quadratic(self, coefficients: [u64; 3]) -> Result<Self> {
        self.check_has("quadratic", self.family == A2)?;
        shift::check_quadratic(self.alpha.field(), coefficients)?;
        Ok(Self { quadratic: Some(coefficients), ..self })
    }

    /// The same with the constant `fill` in the columns of undetermined shifts.
    ///
    /// # Errors
    ///
    /// If the family is not A2 or A3, or the fill is not 0 or 1.
    pub fn with_fill(self, fill: u64) -> Result<Self> {
        self.check_has("fill", self.fill().is_some())?;
        Ok(Self { fill: self.family.field().element(fill)?, ..self })
    }

    /// The family.
    #[must_use]
    pub fn family(&self) -> Family {
        self.family
    }

    /// The size: p, or q for A2.
    #[must_use]
    pub fn size(&self) -> u64 {
        self.size
    }

    /// The primitive element, for all but A1.
    #[must_use]
    pub fn primitive_element(&self) -> Option<&PrimitiveElement> {
        (self.family != A1).then_some(&self.alpha)
    }

    /// The Moreno-Maric constant, for A1.
    #[must_use]
    pub fn constant(&self) -> Option<u64> {
        self.constant
    }

    /// The ascending coefficients of the quadratic, for A2.
    #[must_use]
    pub fn quadratic(&self) -> Option<[u64; 3]> {
        let (field, alpha) = (self.alpha.field(), self.alpha.value());
        (self.family == A2).then(|| self.quadratic.unwrap_or([field.add(alpha, alpha), 1, 1]))
    }

    #[cfg(feature = "serde")]
    pub(crate) fn chosen_quadratic(&self) -> Option<[u64; 3]> {
        self.quadratic
    }

    /// The fill, for A2 and A3.
    #[must_use]
    pub fn fill(&self) -> Option<u64> {
        matches!(self.family, A2 | A3).then_some(self.fill)
    }

    /// The array. It takes linear time, and twice its packed size in memory at most.
    ///
    /// # Errors
    ///
    /// If it is too large for the memory.
    pub fn array(&self) -> Result<PeriodicArray<Gf>> {
        check_room(&self.family.field(), &self.family.period(self.size)?, 1)?;
        let base = self.base()?;
        match self.shifts()? {
            None => Ok(base),
            Some(shifts) if base.dimensions() == 1 => compose_with_fill(&shifts, &base, self.fill),
            Some(shifts) => compose_floors(&shifts, &base),
        }
    }

    /// The shifts of the composition. F1 and F2 have none.
    ///
    /// # Errors
    ///
    /// If they are too large for the memory.
    pub fn shifts(&self) -> Result<Option<Shifts>> {
        let alpha = &self.alpha;
        match self.family {
            F1 | F2 => None,
            A1 => self.constant.map(|a| shift::shortened_moreno_maric(alpha.field(), a)),
            A2 => self.quadratic().map(|f| shift::logarithmic_quadratic(alpha, f)),
            A3 => Some(shift::index_table(alpha)),
            A4 | A5 => Some(shift::vector(alpha)),
        }
        .transpose()
    }

    /// The column or floor of the composition. F1 and F2 have none.
    ///
    /// # Errors
    ///
    /// If it is too large for the memory.
    pub fn column_or_floor(&self) -> Result<Option<PeriodicArray<Gf>>> {
        (!matches!(self.family, F1 | F2)).then(|| self.base()).transpose()
    }

    /// The multidimensional linear complexity by formula, without building the array.
    ///
    /// | Family | Complexity |
    /// |---|---|
    /// | F1 | (p² − 1)/2 |
    /// | F2 | p² − 1, for p > 3 |
    /// | A3 | (p² − 1) · L(C), for the Sidelnikov column C and fill 0 |
    /// | A4 | (p² − 1)²/2 |
    /// | A5 | (p² − 1)², for p > 3 |
    ///
    /// In the other cases no formula is known. L(C) is computed, by a gcd of degree p² − 1.
    ///
    /// ```
    /// # use lincomp_constructions::Family;
    /// assert_eq!(Family::F1.member(7)?.formula()?, Some(24));
    /// assert_eq!(Family::A1.member(7)?.formula()?, None);
    /// # Ok::<(), lincomp_constructions::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If the column of A3 is too large for the memory.
    pub fn formula(&self) -> Result<Option<usize>> {
        let units = self.alpha.field().q() as usize - 1;
        let value = match self.family {
            F1 => units / 2,
            F2 if self.size > 3 => units,
            A3 if self.fill == 0 => units * periodic_complexity(&self.base()?)?,
            A4 => units * units / 2,
            A5 if self.size > 3 => units * units,
            _ => return Ok(None),
        };
        Ok(Some(value))
    }

    /// This member with each valid choice of its parameters other than the modulus and the fill.
    pub(super) fn variations(self) -> Box<dyn Iterator<Item = Self> + Send> {
        let (field, family) = (self.alpha.field().clone(), self.family);
        if family == A1 {
            let constants = shift::moreno_maric_constants(&field);
            return Box::new(constants.map(move |a| Self { constant: Some(a), ..self.clone() }));
        }
        let members =
            PrimitiveElement::all(&field).map(move |alpha| Self { alpha, ..self.clone() });
        if family != A2 {
            return Box::new(members);
        }
        Box::new(members.flat_map(move |member| {
            shift::quadratics(&field).map(move |f| Self { quadratic: Some(f), ..member.clone() })
        }))
    }

    /// The column or floor, or the array itself if it is not a composition.
    fn base(&self) -> Result<PeriodicArray<Gf>> {
        match self.family {
            F1 | A4 => floor::binary_legendre(&self.alpha),
            F2 | A5 => floor::ternary_legendre(&self.alpha),
            A1 => column::legendre(self.size),
            A2 | A3 => column::sidelnikov(&self.alpha),
        }
    }

    fn check_has(&self, parameter: &'static str, has: bool) -> Result<()> {
        if has { Ok(()) } else { Err(Error::NoSuchParameter { family: self.family, parameter }) }
    }
}
