//! How [`Gf`] lays out a vector, and which kernel does each job.
//!
//! | Field | An entry is |
//! |---|---|
//! | GF(2) | a bit |
//! | GF(2^r) | a lane of 8, 32 or 64 bits |
//! | GF(p^r), p odd, r ≥ 1 | r such lanes |

use std::ops::Range;

use bytemuck::{cast_slice, cast_slice_mut};
use num_bigint::BigUint;

use super::binary_extension::BinaryModulus;
use super::logarithms::COST_OF_INVERSE;
use super::{frobenius_fft, matrix_product, multimodular, odd_extension, prime_vectors};
use crate::convolution::{self, MatrixProduct};
use crate::field::{Representation, plain_entrywise_product, plain_product, plain_sum_of_windows};
use crate::kernels::residues::{self, Lane};
use crate::kernels::schoolbook;
use crate::kernels::{Backend, bits, carryless};
use crate::vector::{Combinations, zero_words};
use crate::{
    DivisionSteps, Field, Gf, InstructionSet, Result, Slice, Vector, cutoffs, euclid, integer,
};

/// The bits of the least lane that holds the integers below `bound`.
pub(super) fn lane_width(bound: u64) -> u16 {
    match bound - 1 {
        1 => 1,
        ..=0xFF => 8,
        0x100..=0xFFFF_FFFF => 32,
        _ => 64,
    }
}

/// Evaluates `$body` with `$lane` as the type of the lanes of a field other than GF(2).
macro_rules! with_lane {
    ($field:expr, $lane:ident => $body:expr) => {
        match lane_width(if $field.p() == 2 { $field.q } else { $field.p() }) {
            8 => {
                type $lane = u8;
                $body
            }
            32 => {
                type $lane = u32;
                $body
            }
            _ => {
                type $lane = u64;
                $body
            }
        }
    };
}

#[inline]
pub(super) fn lanes<T: Lane>(slice: Slice<'_, Gf>) -> &[T] {
    let per_entry = usize::from(slice.field.width) / T::BITS as usize;
    &cast_slice(slice.words)[slice.start * per_entry..][..slice.len * per_entry]
}

#[inline]
fn lanes_mut<'a, T: Lane>(field: &Gf, words: &'a mut [u64], at: usize, len: usize) -> &'a mut [T] {
    let per_entry = usize::from(field.width) / T::BITS as usize;
    &mut cast_slice_mut(words)[at * per_entry..][..len * per_entry]
}

enum Kind<'a> {
    Bits,
    OddPrime,
    BinaryExtension(&'a BinaryModulus),
    OddExtension,
}

#[inline]
fn read_digits(field: &Gf, words: &[u64], index: usize) -> u64 {
    if field.p() < 256 {
        let r = usize::from(field.width / 8);
        // Near the end of the vector there are no whole words to read.
        if let Some(bytes) = cast_slice(words).get(index * r..index * r + r.next_multiple_of(8)) {
            return odd_extension::from_bytes(field.p(), bytes.as_chunks().0, r);
        }
    }
    read_lanes(field, words, index)
}

fn read_lanes(field: &Gf, words: &[u64], index: usize) -> u64 {
    let entry = Slice { field, words, start: index, len: 1 };
    with_lane!(field, T => odd_extension::from_digits(&field.prime, lanes::<T>(entry)))
}

fn write_digits(field: &Gf, words: &mut [u64], index: usize, value: u64) {
    with_lane!(field, T => {
        odd_extension::to_digits(&field.prime, lanes_mut::<T>(field, words, index, 1), value);
    });
}

impl Gf {
    /// Whether an entry is several lanes.
    #[inline]
    fn has_digits(&self) -> bool {
        self.extension.is_some() && self.p() != 2
    }

    #[inline]
    fn kind(&self) -> Kind<'_> {
        match self.extension.as_ref().map(|extension| &extension.binary) {
            None if self.q == 2 => Kind::Bits,
            None => Kind::OddPrime,
            Some(Some(modulus)) => Kind::BinaryExtension(modulus),
            Some(None) => Kind::OddExtension,
        }
    }
}

fn longer_product(a: Slice<'_, Gf>, b: Slice<'_, Gf>) -> Vector<Gf> {
    let field = a.field;
    let (Kind::Bits, Some(x), Some(y)) = (field.kind(), a.bits().as_words(), b.bits().as_words())
    else {
        return convolution::product(a, b);
    };
    let (short, long) = if x.len() <= y.len() { (x, y) } else { (y, x) };
    if long.len() > carryless::WHOLE_WORDS
        || 64 * short.len() > Gf::convolution_cutoffs(field).karatsuba
    {
        return convolution::product(a, b);
    }
    let mut words = zero_words(x.len() + y.len() + carryless::OVERHANG);
    carryless::write_product(field.backend, &mut words, short, long);
    Vector::from_words(field, words, a.len + b.len - 1)
}

impl Representation for Gf {
    fn group_order_factors(field: &Self) -> Result<Vec<(BigUint, u32)>> {
        Ok(integer::factor(field.q - 1).into_iter().map(|(prime, e)| (prime.into(), e)).collect())
    }

    #[inline]
    fn backend(field: &Self) -> Backend {
        field.backend
    }

    #[inline]
    fn entry_width(field: &Self) -> usize {
        field.width.into()
    }

    #[inline]
    fn read_entry(field: &Self, words: &[u64], index: usize) -> u64 {
        if field.q == 2 {
            return words[index / 64] >> (index % 64) & 1;
        }
        match field.width {
            _ if field.has_digits() => read_digits(field, words, index),
            8 => cast_slice::<_, u8>(words)[index].into(),
            32 => cast_slice::<_, u32>(words)[index].into(),
            _ => words[index],
        }
    }

    #[inline]
    fn write_entry(field: &Self, words: &mut [u64], index: usize, &value: &u64) {
        if field.q == 2 {
            let word = &mut words[index / 64];
            *word = *word & !(1 << (index % 64)) | value << (index % 64);
            return;
        }
        match field.width {
            _ if field.has_digits() => write_digits(field, words, index, value),
            8 => cast_slice_mut(words)[index] = value as u8,
            32 => cast_slice_mut(words)[index] = value as u32,
            _ => words[index] = value,
        }
    }

    fn add_entries(target: &mut [u64], at: usize, source: Slice<'_, Self>) {
        let field = source.field;
        if field.p() == 2 {
            bits::xor(field.backend, target, at * usize::from(field.width), source.bits());
        } else {
            Self::add_multiple(target, at, &1, source);
        }
    }

    fn add_multiple(target: &mut [u64], at: usize, &factor: &u64, source: Slice<'_, Self>) {
        let field = source.field;
        match factor {
            0 => {}
            1 if field.p() == 2 => Self::add_entries(target, at, source),
            _ => with_lane!(field, T => {
                let target = lanes_mut::<T>(field, target, at, source.len);
                let source = lanes(source);
                match field.kind() {
                    Kind::BinaryExtension(modulus) => {
                        modulus.add_multiple(field.backend, target, factor, source);
                    }
                    Kind::OddExtension => odd_extension::add_multiple(field, target, factor, source),
                    _ => prime_vectors::add_multiple(field, target, factor, source),
                }
            }),
        }
    }

    fn sum_of_windows(source: Slice<'_, Self>, starts: &[usize], len: usize) -> Vector<Self> {
        let field = source.field;
        match field.kind() {
            Kind::Bits => {
                let starts = Vec::from_iter(starts.iter().map(|start| source.start + start));
                Vector::from_bits(
                    field,
                    bits::sum_windows(field.backend, source.words, &starts, len),
                    len,
                )
            }
            Kind::BinaryExtension(_) => plain_sum_of_windows(source, starts, len),
            Kind::OddPrime | Kind::OddExtension => with_lane!(field, T => {
                let window = |&start: &usize| lanes::<T>(source.slice(start..start + len));
                let (mut sum, windows) = (Vector::zeros(field, len), Vec::from_iter(starts.iter().map(window)));
                let sums = lanes_mut(field, &mut sum.words, 0, len);
                residues::add_windows(field.backend, sums, &windows, field.prime.multiplier(1));
                sum
            }),
        }
    }

    fn add_combinations(combinations: Combinations<'_, '_, Self>) {
        let field = combinations.field;
        match field.kind() {
            _ if !combinations.repays_packing() => combinations.add_row_by_row(),
            Kind::Bits => matrix_product::add_over_bits(combinations),
            Kind::OddPrime => {
                with_lane!(field, T => matrix_product::add_over_prime::<T>(combinations))
            }
            _ => combinations.add_over_prime_field(&field.prime_subfield()),
        }
    }

    fn dot_product(a: Slice<'_, Self>, b: Slice<'_, Self>) -> u64 {
        let field = a.field;
        match field.kind() {
            Kind::Bits => bits::dot(field.backend, a.bits(), b.bits()),
            Kind::OddPrime => {
                with_lane!(field, T => prime_vectors::dot_product::<T>(field, lanes(a), lanes(b)))
            }
            Kind::BinaryExtension(modulus) => {
                with_lane!(field, T => modulus.dot_product::<T>(field.backend, lanes(a), lanes(b)))
            }
            Kind::OddExtension => {
                with_lane!(field, T => odd_extension::dot_product::<T>(field, lanes(a), lanes(b)))
            }
        }
    }

    fn multiply_entries(target: &mut Vector<Self>, factors: Slice<'_, Self>) {
        let (field, words) = (factors.field, &mut target.words);
        match field.kind() {
            Kind::OddPrime => with_lane!(field, T => {
                let target = lanes_mut::<T>(field, words, 0, factors.len);
                prime_vectors::multiply_entries(field, target, lanes(factors));
            }),
            Kind::BinaryExtension(modulus) => with_lane!(field, T => {
                let target = lanes_mut::<T>(field, words, 0, factors.len);
                modulus.multiply_entries(field.backend, target, lanes(factors));
            }),
            Kind::Bits | Kind::OddExtension => plain_entrywise_product(target, factors),
        }
    }

    fn convolution_cutoffs(field: &Self) -> cutoffs::Convolution {
        match (field.kind(), field.width) {
            (Kind::Bits, _) => match field.backend.instructions() {
                InstructionSet::Avx512 => cutoffs::BITS_AVX512,
                InstructionSet::Avx2Vpclmul => cutoffs::BITS_AVX2_VPCLMUL,
                InstructionSet::Avx2 | InstructionSet::Neon => cutoffs::BITS_AVX2,
                InstructionSet::Portable => cutoffs::BITS_PORTABLE,
            },
            (Kind::OddPrime, 8) => cutoffs::BYTES,
            (Kind::OddPrime, 32) => cutoffs::HALF_WORDS,
            (Kind::OddPrime, _) => cutoffs::WORDS,
            (Kind::BinaryExtension(_), 8) => cutoffs::BINARY_BYTES,
            (Kind::BinaryExtension(_), _) => cutoffs::BINARY_WORDS,
            _ => cutoffs::EXTENSIONS,
        }
    }

    fn add_schoolbook_product(
        target: &mut Vector<Self>,
        at: usize,
        operands @ [short, long]: [Slice<'_, Self>; 2],
        window: Range<usize>,
    ) {
        let (field, words, len) = (short.field, &mut target.words, window.len());
        let (backend, prime, first) = (field.backend, &field.prime, window.start);
        match (field.kind(), field.width) {
            (Kind::Bits, _) => {
                carryless::add_window(backend, words, at, [short.bits(), long.bits()], window)
            }
            (Kind::OddPrime, 8) if short.len > 4 => {
                let target = lanes_mut(field, words, at, len);
                schoolbook::add_in_bytes(backend, target, operands.map(lanes), first, prime);
            }
            (Kind::OddPrime, 64) if short.len > 4 => {
                let target = lanes_mut(field, words, at, len);
                schoolbook::add_in_words(backend, target, operands.map(lanes), first, prime);
            }
            (Kind::OddPrime, 32) if short.len > 4 => {
                let target = lanes_mut(field, words, at, len);
                schoolbook::add_in_halves(backend, target, operands.map(lanes), first, prime);
            }
            (Kind::OddExtension, _) if long.len <= cutoffs::by_logarithms(field.degree()) => {
                match field.logarithms(short.len * (long.len + COST_OF_INVERSE / 2)) {
                    Some(tables) => tables.add_product(target, at, operands, window),
                    None => plain_product(target, at, operands, window),
                }
            }
            _ => plain_product(target, at, operands, window),
        }
    }

    #[inline]
    fn convolve(a: Slice<'_, Self>, b: Slice<'_, Self>) -> Vector<Self> {
        // Calls and copies would be most of the time of a short product of bits.
        if let (2, Some(x), Some(y)) = (a.field.q, a.bits().as_words(), b.bits().as_words())
            && x.len().max(y.len()) <= 2
        {
            let pair = |words: &[u64]| [words[0], words.get(1).copied().unwrap_or(0)];
            let words = carryless::product_of_pairs(a.field.backend, pair(x), pair(y));
            return Vector::from_words(a.field, words.into(), a.len + b.len - 1);
        }
        longer_product(a, b)
    }

    fn last_remainder(pair: [Vector<Self>; 2]) -> Vector<Self> {
        let field = &pair[0].field().clone();
        if matches!(field.kind(), Kind::OddPrime) {
            return with_lane!(field, T => prime_vectors::last_remainder::<T>(field, pair));
        }
        let short = cutoffs::by_logarithms(field.degree());
        let work = pair[1].len().min(short) * 2 * COST_OF_INVERSE;
        match (field.p() != 2).then(|| field.logarithms(work)).flatten() {
            Some(tables) => tables.last_remainder(euclid::by_multiples(pair, short)),
            None => euclid::last_remainder(pair),
        }
    }

    fn fast_product(product: &MatrixProduct<'_, Self>) -> Option<Vec<Vector<Self>>> {
        let field = product.field();
        match field.kind() {
            Kind::Bits => frobenius_fft::product(product),
            Kind::OddPrime => Some(with_lane!(field, T => multimodular::product::<T>(product))),
            Kind::BinaryExtension(modulus) => {
                Some(with_lane!(field, T => modulus.product::<T>(product)))
            }
            Kind::OddExtension => {
                Some(with_lane!(field, T => odd_extension::product::<T>(product)))
            }
        }
    }

    fn add_convolution(
        target: &mut Vector<Self>,
        at: usize,
        a: Slice<'_, Self>,
        b: Slice<'_, Self>,
    ) {
        convolution::add_product(target, at, a, b);
    }

    fn convolve_matrices(product: MatrixProduct<'_, Self>) -> Vec<Vector<Self>> {
        product.evaluate_window()
    }

    fn division_steps(
        series: [Slice<'_, Self>; 2],
        weights: [usize; 2],
        n: usize,
    ) -> DivisionSteps<Self> {
        DivisionSteps::take(series, weights, n)
    }
}
