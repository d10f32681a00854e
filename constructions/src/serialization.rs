//! The `serde` forms of shifts and parameters, which the crate's front page documents.
//!
//! Reading goes through the checked constructors, so what is read is valid.

use lincomp_ff::Gf;
use serde::de::Error as _;
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use crate::{Family, Member, PrimitiveElement, Result, Shift, Shifts};

/// Writes a type as another, its form, and reads it back through a check.
macro_rules! form {
    ($type:ty, $form:ty, $write:expr, $read:expr) => {
        impl Serialize for $type {
            fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                let write: fn(&Self) -> $form = $write;
                write(self).serialize(serializer)
            }
        }

        impl<'de> Deserialize<'de> for $type {
            fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
                let read: fn($form) -> Result<Self> = $read;
                read(Deserialize::deserialize(deserializer)?).map_err(D::Error::custom)
            }
        }
    };
}

form!(Family, String, Self::to_string, |name| name.parse());

form!(
    Shift,
    Option<Vec<usize>>,
    |shift| match shift {
        Self::By(by) => Some(by.clone()),
        Self::Undetermined => None,
    },
    |by| Ok(by.map_or(Self::Undetermined, Self::By))
);

#[derive(Serialize, Deserialize)]
#[serde(rename = "Shifts", deny_unknown_fields)]
struct ShiftsForm {
    period: Vec<usize>,
    moduli: Vec<usize>,
    shifts: Vec<Shift>,
}

form!(
    Shifts,
    ShiftsForm,
    |all| ShiftsForm {
        period: all.period().into(),
        moduli: all.moduli().into(),
        shifts: all.iter().collect()
    },
    |form| Self::new(&form.period, &form.moduli, form.shifts)
);

#[derive(Serialize, Deserialize)]
#[serde(rename = "PrimitiveElement", deny_unknown_fields)]
struct PrimitiveElementForm {
    field: Gf,
    value: u64,
}

form!(
    PrimitiveElement,
    PrimitiveElementForm,
    |alpha| PrimitiveElementForm { field: alpha.field().clone(), value: alpha.value() },
    |form| Self::new(&form.field, form.value)
);

/// A parameter that is left out has its default.
#[derive(Serialize, Deserialize)]
#[serde(rename = "Member", deny_unknown_fields)]
struct MemberForm {
    family: Family,
    size: u64,
    primitive_element: Option<PrimitiveElement>,
    constant: Option<u64>,
    quadratic: Option<[u64; 3]>,
    fill: Option<u64>,
}

form!(
    Member,
    MemberForm,
    |member| MemberForm {
        family: member.family(),
        size: member.size(),
        primitive_element: member.primitive_element().cloned(),
        constant: member.constant(),
        quadratic: member.chosen_quadratic(),
        fill: member.fill(),
    },
    |form| {
        let member = form.family.member(form.size)?;
        let member =
            form.primitive_element.into_iter().try_fold(member, Self::with_primitive_element)?;
        let member = form.constant.into_iter().try_fold(member, Self::with_constant)?;
        let member = form.quadratic.into_iter().try_fold(member, Self::with_quadratic)?;
        form.fill.into_iter().try_fold(member, Self::with_fill)
    }
);
