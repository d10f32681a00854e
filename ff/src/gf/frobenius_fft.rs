//! Long products over GF(2), by the Frobenius additive FFT.
//!
//! A polynomial over GF(2) that is known at a point of GF(2^64) is known at its 64 conjugates. So
//! n bits need only n / 64 values, if no two of the points are conjugate and none is in a subfield.
//! See Li, Chen, Kuo, Cheng and Yang, "Frobenius additive fast Fourier transform" (2018), and the
//! same authors' "Multiplying boolean polynomials with Frobenius partitions in additive fast Fourier
//! transform" (2018).
//!
//! The points are one, three or five *cosets* of 2^l points, which gives lengths between the powers
//! of two. In the [novel basis](novel_basis), cut into planes of 2^l coefficients, the polynomial is
//! Σ fⱼ(x) · Xⱼ(sₗ(x)), where Xⱼ is element j of that basis. On coset c, sₗ is a constant y_c. So a
//! matrix of bits, that of the Xⱼ(y_c), turns the planes into those of one polynomial over GF(2^64)
//! for each coset, which an [additive FFT](additive_fft) evaluates.
//!
//! The constant y_c is point 2^32 + 2c. Its digit 32 puts it outside GF(2^32). Squaring it 2^i times
//! adds the point whose number is shifted down by 2^i. So its other conjugates differ from it first
//! in digit 31, 30, 28, 24, 16 or 0, and none is the constant of another coset. A polynomial with 64
//! coefficients for each coset is therefore fixed by its values, and the matrix has an inverse.

use std::ops::Range;
use std::sync::OnceLock;

use bytemuck::{cast_slice, cast_slice_mut};

use crate::convolution::{MatrixProduct, Transform};
use crate::field::Representation;
use crate::kernels::Scratch;
use crate::kernels::additive_fft::{self, POINTS};
use crate::kernels::bits::{self, Bits};
use crate::kernels::line::Line;
use crate::kernels::novel_basis::{self, Division, LEAST_ROW_DIGITS};
use crate::kernels::{Backend, bit_matrix};
use crate::{Gf, Matrix, Slice, Vector};

/// More cosets would cost more in their matrix than they save in length.
const COSETS: [usize; 3] = [1, 3, 5];
/// The most that l can be, since the number of a point has 64 digits.
const MAX_PLANE_DIGITS: u32 = 31;

/// The product, unless it has more than 2^37 bits or so, or is a sum of short products.
pub(super) fn product(product: &MatrixProduct<'_, Gf>) -> Option<Vec<Vector<Gf>>> {
    let (field, len) = (product.field(), product.full_len());
    // The shortest transform is long. Three of them cost as much as a plain product at the cut-off, and
    // a shorter product costs less by about the square.
    let entries = product.left.len() * product.right.len() / product.inner.pow(2);
    let transforms = (product.left.len() + product.right.len() + entries) as f64;
    let share =
        (product.terms() / product.inner) as f64 / Gf::convolution_cutoffs(field).transform as f64;
    if 3.0 * (entries * product.inner) as f64 * share * share < transforms {
        return None;
    }
    let plane_bits =
        |cosets: usize| len.div_ceil(64 * cosets).next_power_of_two().max(8 << LEAST_ROW_DIGITS);
    let cosets = COSETS.into_iter().min_by_key(|&cosets| cosets * plane_bits(cosets))?;
    let plane_digits = Some(plane_bits(cosets).ilog2()).filter(|&l| l <= MAX_PLANE_DIGITS)?;
    // Each eighth of a plane is a row, which becomes one word of each line.
    let [of_bits, of_lines] =
        novel_basis::divisions(len.next_power_of_two().ilog2(), plane_digits - 3);
    let encoding = Encoding::of(cosets);
    let transform = FrobeniusFft { field, len, cosets, plane_digits, of_bits, of_lines, encoding };
    Some(product.by_transform(&transform))
}

/// The matrix from the planes of a polynomial to those of its cosets, and its inverse.
struct Encoding {
    forward: Matrix<Gf>,
    backward: Matrix<Gf>,
}

impl Encoding {
    fn of(cosets: usize) -> &'static Self {
        static KNOWN: [OnceLock<Encoding>; COSETS.len()] = [const { OnceLock::new() }; _];
        KNOWN[cosets / 2].get_or_init(|| {
            let size = 64 * cosets;
            let values: Vec<_> = (0..cosets).map(|c| basis_at(constant(c), size)).collect();
            let bit = |i: usize, j: usize| values[i / 64][j] >> (i % 64) & 1;
            let forward = Matrix::from_fn(&Gf::binary(), size, size, bit).expect("it is small");
            let backward = forward.inverse().ok().flatten().expect("no constants are conjugate");
            Self { forward, backward }
        })
    }
}

/// The number of the point y_c.
fn constant(coset: usize) -> u64 {
    (1 << 32) + 2 * coset as u64
}

/// The first `len` elements of the novel basis, at point `u`.
fn basis_at(u: u64, len: usize) -> Vec<u64> {
    let mut values = vec![1; len];
    for j in 1..len {
        values[j] = additive_fft::product(values[j & (j - 1)], POINTS.get(u >> j.trailing_zeros()));
    }
    values
}

struct FrobeniusFft<'a> {
    field: &'a Gf,
    /// No operand or product has more bits.
    len: usize,
    cosets: usize,
    /// l.
    plane_digits: u32,
    /// The change of basis before the planes are transposed, and after.
    of_bits: Vec<Division>,
    of_lines: Vec<Division>,
    encoding: &'static Encoding,
}

/// A buffer whose first contents are arbitrary.
struct Lines(Scratch);

impl Lines {
    fn get(&self) -> &[Line] {
        cast_slice(&self.0)
    }

    fn get_mut(&mut self) -> &mut [Line] {
        cast_slice_mut(&mut self.0)
    }
}

impl FrobeniusFft<'_> {
    fn backend(&self) -> Backend {
        self.field.backend
    }

    fn coset_lines(&self) -> usize {
        1 << (self.plane_digits - 3)
    }

    fn buffer(&self) -> Lines {
        Lines(Scratch::new(16 * self.cosets * self.coset_lines()))
    }

    /// Fills the planes of `target` with the product of `matrix` and the planes of `source`. The
    /// target has whole planes, and the source is zero beyond its end.
    fn combine_planes(&self, target: &mut [Line], matrix: &'static Matrix<Gf>, source: &[Line]) {
        let plane_words = 1 << (self.plane_digits - 6);
        target.fill([0; 8]);
        let mut targets: Vec<_> = target.as_flattened_mut().chunks_mut(plane_words).collect();
        let planes = source.as_flattened().chunks(plane_words);
        let planes: Vec<_> =
            planes.map(|words| Bits { words, start: 0, len: 64 * words.len() }).collect();
        let selector = |row: Slice<'static, Gf>| Bits { len: planes.len(), ..row.bits() };
        let selectors: Vec<_> = matrix.rows().take(targets.len()).map(selector).collect();
        bit_matrix::add_combinations(self.backend(), &mut targets, &selectors, &planes);
    }

    /// Goes from the planes of each coset to its values, or back.
    fn evaluate<const FORWARD: bool>(&self, planes: &mut [Line], values: &mut [Line]) {
        let (backend, n) = (self.backend(), self.coset_lines());
        for (c, (planes, values)) in planes.chunks_mut(n).zip(values.chunks_mut(n)).enumerate() {
            let origin = constant(c) << self.plane_digits;
            if FORWARD {
                additive_fft::transpose::<FORWARD>(backend, planes, values);
                novel_basis::convert::<FORWARD>(backend, values, &self.of_lines);
                additive_fft::transform::<FORWARD>(backend, values, origin);
            } else {
                additive_fft::transform::<FORWARD>(backend, values, origin);
                novel_basis::convert::<FORWARD>(backend, values, &self.of_lines);
                additive_fft::transpose::<FORWARD>(backend, planes, values);
            }
        }
    }
}

impl Transform<Gf> for FrobeniusFft<'_> {
    type Values = Lines;

    fn forward(&self, polynomial: Slice<'_, Gf>) -> Lines {
        let (mut values, mut planes) = (self.buffer(), self.buffer());
        let coefficients = &mut values.get_mut()[..polynomial.len().div_ceil(512)];
        if let Some(last) = coefficients.last_mut() {
            *last = [0; 8];
        }
        bits::copy(self.backend(), coefficients.as_flattened_mut(), 0, polynomial.bits());
        novel_basis::convert::<true>(self.backend(), coefficients, &self.of_bits);
        self.combine_planes(planes.get_mut(), &self.encoding.forward, coefficients);
        self.evaluate::<true>(planes.get_mut(), values.get_mut());
        values
    }

    fn dot(&self, row: &[Lines], column: &[Lines], window: Range<usize>) -> Vector<Gf> {
        let (mut values, mut planes) = (self.buffer(), self.buffer());
        for (k, (a, b)) in row.iter().zip(column).enumerate() {
            additive_fft::multiply(self.backend(), values.get_mut(), a.get(), b.get(), k > 0);
        }
        self.evaluate::<false>(planes.get_mut(), values.get_mut());
        let used_lines = self.len.next_multiple_of(1 << self.plane_digits) / 512;
        let coefficients = &mut values.get_mut()[..used_lines];
        self.combine_planes(coefficients, &self.encoding.backward, planes.get());
        novel_basis::convert::<false>(self.backend(), coefficients, &self.of_bits);
        let words = coefficients.as_flattened();
        Slice { field: self.field, words, start: window.start, len: window.len() }.to_vector()
    }
}
