//! The `serde` form of a polynomial, which is that of the vector of its coefficients.

use lincomp_ff::{Field, Vector};
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use crate::Poly;

/// As the [`Vector`] of the ascending coefficients.
impl<F: Field + Serialize> Serialize for Poly<F> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.coefficients.serialize(serializer)
    }
}

/// The field and the coefficients are checked, and zeros at the top are dropped.
impl<'de, F: Field + Deserialize<'de>> Deserialize<'de> for Poly<F> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        Vector::deserialize(deserializer).map(Self::from)
    }
}
