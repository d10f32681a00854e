//! A member of a named family from its parameters.

use lincomp_constructions::{Family, Member};
use lincomp_ff::{Field, Gf};
use lincomp_sequences::PeriodicArray;

use super::builder::Builder;
use crate::error::{Error, Result};
use crate::notation::{family_name, joined};

impl Builder<'_> {
    /// The label and the array.
    pub(super) fn family_member(&mut self, family: Family) -> Result<(String, PeriodicArray<Gf>)> {
        let size = self.size()?;
        self.check_size(&family.period(size).map_err(Error::in_option("size"))?)?;
        let mut member = family.member(size)?;
        if let Some(field_size) = member.primitive_element().map(|alpha| alpha.field().q()) {
            let alpha = self.primitive_element(field_size)?;
            member = member.with_primitive_element(&alpha)?;
            if member.quadratic().is_some()
                && let Some(quadratic) = self.quadratic(alpha.field())?
            {
                member =
                    member.with_quadratic(quadratic).map_err(Error::in_option("coefficients"))?;
            }
        }
        if member.constant().is_some()
            && let Some(constant) =
                self.element("constant", &self.recipe.constant, &Gf::new(size)?)?
        {
            member = member.with_constant(constant).map_err(Error::in_option("constant"))?;
        }
        if member.fill().is_some()
            && let Some(fill) = self.element("fill", &self.recipe.fill, &family.field())?
        {
            member = member.with_fill(fill)?;
        }
        Ok((
            format!("{}({size}) with {}", family_name(family), parameters_of(&member)),
            member.array()?,
        ))
    }
}

/// The options that pick a member among those of its size.
fn parameters_of(member: &Member) -> String {
    let field =
        member.primitive_element().map(|alpha| alpha.field()).filter(|field| !field.is_conway());
    let options = [
        field.and_then(Gf::modulus).map(|modulus| format!("--modulus {}", joined(modulus, ","))),
        member.primitive_element().map(|alpha| format!("--alpha {}", alpha.value())),
        member.constant().map(|constant| format!("--constant {constant}")),
        member.quadratic().map(|quadratic| format!("--coefficients {}", joined(quadratic, ","))),
        member.fill().filter(|&fill| fill != 0).map(|fill| format!("--fill {fill}")),
    ];
    joined(options.into_iter().flatten(), " ")
}
