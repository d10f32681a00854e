//! The `serde` forms of monomials and sparse polynomials. Reading goes through the checked
//! constructors.

use std::iter::zip;

use lincomp_ff::{Field, Vector};
use serde::{Deserialize, Deserializer, Serialize, Serializer, de};

use crate::{Monomial, MultiPoly};

/// As the list of its exponents.
impl Serialize for Monomial {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.exponents().serialize(serializer)
    }
}

impl<'de> Deserialize<'de> for Monomial {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        Vec::deserialize(deserializer).map(Self::from_iter)
    }
}

#[derive(Serialize, Deserialize)]
#[serde(rename = "MultiPoly", deny_unknown_fields)]
struct Form<Coefficients, M> {
    variables: usize,
    coefficients: Coefficients,
    monomials: Vec<M>,
}

/// As the number of `variables`, the [`Vector`] of `coefficients`, and their `monomials`.
impl<F: Field + Serialize> Serialize for MultiPoly<F> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let coefficients =
            Vector::from_fn(&self.field, self.terms.len(), |i| self.terms[i].0.clone());
        let monomials = self.terms().map(|(_, monomial)| monomial).collect();
        Form { variables: self.variables, coefficients, monomials }.serialize(serializer)
    }
}

/// The terms are checked and summed as by [`MultiPoly::new`].
impl<'de, F: Field + Deserialize<'de>> Deserialize<'de> for MultiPoly<F> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let Form::<Vector<F>, Monomial> { variables, coefficients, monomials } =
            Form::deserialize(deserializer)?;
        if monomials.len() != coefficients.len() {
            let expected = format!("a monomial for each of {} coefficients", coefficients.len());
            return Err(de::Error::invalid_length(monomials.len(), &expected.as_str()));
        }
        Self::new(coefficients.field(), variables, zip(&coefficients, monomials))
            .map_err(de::Error::custom)
    }
}
