//! Products of matrices of polynomials.
//!
//! A small matrix of long entries is multiplied entry by entry, with each entry transformed once. In a
//! large matrix it is the products of constant matrices that count. Those are fewest if the product is
//! taken modulo many coprime polynomials of the lowest degrees, and put together by the Chinese remainder
//! theorem. In a large field that is evaluation and interpolation. Both of its linear maps are themselves
//! products of constant matrices, with a whole coefficient as a row.

use lincomp_ff::{Field, Matrix, Memory, Slice, Vector, convolve_tables};

use crate::{Modulus, Poly, PolyMatrix, Result, cutoffs};

impl<F: Field> PolyMatrix<F> {
    /// The product; the checked twin of `*`.
    ///
    /// For a result of degree d it takes d + 1 products of constant matrices in a field of more than d
    /// elements, and a few times as many in a small field.
    ///
    /// # Errors
    ///
    /// If the fields differ, this matrix does not have one column for each row of `other`, or memory is short.
    pub fn checked_mul(&self, other: &Self) -> Result<Self> {
        self.check_shapes(other, self.columns == other.rows)?;
        let field = self.field();
        if self.len() == 0 || other.len() == 0 {
            return Self::from_vector(Vector::zeros(field, 0), self.rows, other.columns);
        }
        let (len, size) = (self.len() + other.len() - 1, self.rows.saturating_mul(other.columns));
        (Memory::of_entries(field, size) * len * 4)
            .check_available(field, size.saturating_mul(len))?;

        // Reducing an entry takes about as many operations for each coefficient as there are coefficients.
        let (short, thinnest) = (self.len().min(other.len()), self.rows.min(self.columns));
        let row_bits = thinnest * Vector::bits_per_entry(field);
        if row_bits < cutoffs::MATRIX_ROW_BITS || short > cutoffs::MATRIX_LENGTH_RATIO * thinnest {
            self.by_entries(other)
        } else {
            self.by_pieces(other)
        }
    }

    fn by_entries(&self, other: &Self) -> Result<Self> {
        let len = self.len() + other.len() - 1;
        let sizes = self.size() + other.size() + self.rows * other.columns;
        (Memory::of_convolution(self.field(), len) * sizes.div_ceil(3))
            .check_available(self.field(), len)?;
        let [left, right] = [self, other].map(|m| m.coefficients().transposed(m.len(), m.size()));
        let [left, right] = [(&left, self), (&right, other)].map(|(entries, matrix)| {
            let row = |row| Vec::from_iter(Slice::chunks(row, matrix.len()).map(Slice::trimmed));
            Vec::from_iter(entries.as_slice().chunks(matrix.len() * matrix.columns).map(row))
        });
        let product = convolve_tables(&left, &right, 0..len);
        let entries = Vec::from_iter(product.iter().flatten().map(Vector::as_slice));
        Self::from_entries(&entries, self.rows, other.columns)
    }

    /// Cuts the longer factor into pieces about as long as the shorter. Those of the right factor stand
    /// side by side, and those of the left one above each other, so that all make one product.
    fn by_pieces(&self, other: &Self) -> Result<Self> {
        // Pieces widen a thin product. A square one gains nothing until its length makes reduction the cost.
        let is_wide = other.columns.min(self.rows) * 3 >= self.columns;
        let piece = (2 * self.len().min(other.len())).max(if is_wide { self.columns } else { 0 });
        let [above, beside] = [self, other].map(|matrix| matrix.len().div_ceil(piece));
        if above * beside == 1 {
            return self.by_residues(other);
        }
        let [left_len, right_len] = [self.len().div_ceil(above), other.len().div_ceil(beside)];
        let padded = |matrix: &Self, len: usize| {
            let mut coefficients = matrix.coefficients.clone();
            coefficients.resize(len * matrix.size());
            coefficients
        };
        // The number of a piece goes behind the power, and on the right also behind the row.
        let left = padded(self, above * left_len).as_slice().transposed(above, left_len);
        let right =
            padded(other, beside * right_len).as_slice().transposed(beside, right_len * other.rows);
        let left = Self::from_vector(left, above * self.rows, self.columns)?;
        let product =
            left.by_residues(&Self::from_vector(right, other.rows, beside * other.columns)?)?;

        let (size, len) = (self.rows * other.columns, left_len + right_len - 1);
        let product = padded(&product, len);
        let (pieces, step) = match above > 1 {
            true => (product.as_slice().transposed(len, above), left_len),
            false => (product.as_slice().transposed(len * self.rows, beside), right_len),
        };
        let mut sum = Vector::zeros(self.field(), ((above * beside - 1) * step + len) * size);
        for (i, piece) in pieces.as_slice().chunks(len * size).enumerate() {
            sum.add_at(i * step * size, piece);
        }
        Self::from_vector(sum, self.rows, other.columns)
    }

    fn by_residues(&self, other: &Self) -> Result<Self> {
        let field = self.field();
        let moduli = coprime_moduli(field, self.len() + other.len() - 1)?;
        let len: usize = moduli.iter().map(Modulus::degree).sum();
        // Row i of each matrix takes the coefficients of a polynomial to coefficient i of a residue.
        let reductions =
            moduli.iter().map(|modulus| reduction(modulus, len.max(2 * modulus.degree())));
        let reductions = reductions.collect::<Result<Vec<_>>>()?;
        let mut all = Matrix::zeros(field, 0, len)?;
        reductions
            .iter()
            .for_each(|reduction| all.extend(reduction.rows().map(|row| row.slice(..len))));

        let [left, right] = [self, other].map(|matrix| matrix.mapped(&all).into_iter());
        let (mut factors, mut residues) = (left.zip(right), Vec::with_capacity(len));
        for reduction in &reductions {
            let (mut left, mut right) = (Vec::new(), Vec::new());
            for (a, b) in factors.by_ref().take(reduction.row_count()) {
                left.push(Matrix::from_vector(a, self.rows, self.columns)?);
                right.push(Matrix::from_vector(b, other.rows, other.columns)?);
            }
            let product = karatsuba(&left, &right)?;
            residues
                .extend(combined(reduction, &Vec::from_iter(product.iter().map(Matrix::entries))));
        }

        let lifting = all.inverse()?.expect("the moduli are coprime");
        let mut coefficients = Vector::zeros(field, 0);
        for coefficient in
            combined(&lifting, &Vec::from_iter(residues.iter().map(Vector::as_slice)))
        {
            coefficients.append(&coefficient);
        }
        Self::from_vector(coefficients, self.rows, other.columns)
    }

    /// The image of the coefficients under a linear map.
    fn mapped(&self, map: &Matrix<F>) -> Vec<Vector<F>> {
        combined(map, &Vec::from_iter(self.coefficients().chunks(self.size())))
    }
}

/// The first columns of `map` times one or more `rows` of one length.
fn combined<F: Field>(map: &Matrix<F>, rows: &[Slice<'_, F>]) -> Vec<Vector<F>> {
    let coefficients = Vec::from_iter(map.rows().map(|row| row.slice(..rows.len()).to_vector()));
    Vector::combinations(&coefficients, rows, rows[0].len())
}

/// The irreducible polynomials of the lowest degrees, until their degrees add up to `len` or more.
fn coprime_moduli<F: Field>(field: &F, len: usize) -> Result<Vec<Modulus<F>>> {
    let (mut moduli, mut total) = (Vec::new(), 0usize);
    for degree in 1.. {
        for irreducible in Poly::irreducibles(field, degree)? {
            moduli.push(Modulus::new(irreducible)?);
            total += degree;
            if total >= len {
                return Ok(moduli);
            }
        }
    }
    unreachable!("there are irreducible polynomials of every degree")
}

/// The matrix whose column k is the remainder of x^k, for k below `len`.
fn reduction<F: Field>(modulus: &Modulus<F>, len: usize) -> Result<Matrix<F>> {
    let (field, degree) = (modulus.field(), modulus.degree());
    let (mut powers, tail) =
        (Vector::zeros(field, len * degree), modulus.polynomial().coefficients().slice(..degree));
    powers.set(0, field.one());
    for at in (degree..powers.len()).step_by(degree) {
        powers.copy_from(at + 1, &powers.slice(at - degree..at - 1).to_vector());
        powers.add_scaled(at, field.neg(powers.entry(at - 1)), tail);
    }
    Ok(Matrix::from_vector(powers, len, degree)?.transposed())
}

/// The product of two polynomials of one length whose coefficients are matrices, by Karatsuba's method.
fn karatsuba<F: Field>(a: &[Matrix<F>], b: &[Matrix<F>]) -> Result<Vec<Matrix<F>>> {
    if let ([a], [b]) = (a, b) {
        return Ok(vec![a.checked_mul(b)?]);
    }
    let half = a.len().div_ceil(2);
    let folded = |f: &[Matrix<F>]| -> Vec<_> {
        (0..half)
            .map(|i| f.get(half + i).map_or_else(|| f[i].clone(), |high| &f[i] + high))
            .collect()
    };
    let (mut product, high) =
        (karatsuba(&a[..half], &b[..half])?, karatsuba(&a[half..], &b[half..])?);
    let mut middle = karatsuba(&folded(a), &folded(b))?;
    for outer in [&product, &high] {
        middle.iter_mut().zip(outer).for_each(|(middle, outer)| *middle -= outer);
    }
    product.push(Matrix::zeros(a[0].field(), a[0].row_count(), b[0].column_count())?);
    product.extend(high);
    product[half..].iter_mut().zip(middle).for_each(|(sum, middle)| *sum += middle);
    Ok(product)
}
