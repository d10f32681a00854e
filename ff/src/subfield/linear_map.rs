//! Maps that are linear over the prime field, on the integers that name elements.
//!
//! The digits of such an integer in base p are its coordinates. So one map serves every type of
//! field, and its matrix is always over the fastest representation of GF(p).
//! The methods are `inline`, so that only a program with subfields compiles them.

use num_bigint::BigUint;

use crate::field::{coordinates, from_coordinates};
use crate::{BigGf, Field, Gf, Matrix, Vector};

/// Row i of the matrix holds the digits of the image of pⁱ.
#[derive(Clone)]
pub(super) enum LinearMap {
    Word(Matrix<Gf>),
    Big(Matrix<BigGf>),
}

impl LinearMap {
    /// The map that takes pⁱ to `images[i]`, which has at most `len` digits.
    #[inline]
    pub(super) fn new(p: &BigUint, images: &[BigUint], len: usize) -> Self {
        match u64::try_from(p) {
            Ok(p) => Self::Word(matrix(&Gf::of_prime(p), images, len)),
            Err(_) => Self::Big(matrix(&BigGf::of_prime(p.clone()), images, len)),
        }
    }

    #[inline]
    pub(super) fn apply(&self, a: &BigUint) -> BigUint {
        match self {
            Self::Word(matrix) => image(matrix, a),
            Self::Big(matrix) => image(matrix, a),
        }
    }

    /// The inverse of a bijection.
    #[inline]
    pub(super) fn inverse(&self) -> crate::Result<Self> {
        let inverse = match self {
            Self::Word(matrix) => matrix.inverse()?.map(Self::Word),
            Self::Big(matrix) => matrix.inverse()?.map(Self::Big),
        };
        Ok(inverse.expect("the images are a basis"))
    }

    /// For each j, the integer whose digit i is digit j of image i.
    #[inline]
    pub(super) fn columns(&self) -> Vec<BigUint> {
        match self {
            Self::Word(matrix) => matrix.transposed().rows().map(from_coordinates).collect(),
            Self::Big(matrix) => matrix.transposed().rows().map(from_coordinates).collect(),
        }
    }
}

fn matrix<B: Field>(base: &B, rows: &[BigUint], len: usize) -> Matrix<B> {
    let mut entries = Vector::zeros(base, 0);
    rows.iter().for_each(|row| entries.append(&coordinates(base, row, len)));
    Matrix::from_vector(entries, rows.len(), len).expect("each row has `len` entries")
}

fn image<B: Field>(matrix: &Matrix<B>, a: &BigUint) -> BigUint {
    let digits = coordinates(matrix.field(), a, matrix.row_count());
    from_coordinates((digits * matrix).as_slice())
}
