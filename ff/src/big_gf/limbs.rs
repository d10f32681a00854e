//! Residues modulo p as polynomials over a word-sized field, for Kronecker substitution.
//!
//! A big residue is cut into k limbs of b bits, the coefficients of a polynomial that has this
//! value at 2^b. The limbs are so short that no sum of their products reaches the word-sized
//! prime, so the product over its field is the product over the integers.

use num_bigint::BigUint;

use super::vectors::from_words;
use crate::field::Representation;
use crate::kernels::bits;
use crate::{BigGf, Field, Gf, Slice, Vector};

/// The greatest prime below 2^60.
const WORD_PRIME: u64 = (1 << 60) - 93;

/// A prime field whose long products are done over a [`Gf`].
pub(super) trait Limbs: Field {
    /// That field, and the entries of a slot that holds a sum of `terms` products.
    fn substitution(&self, terms: usize) -> (Gf, usize);

    /// Writes each residue to a slot of its own, from entry `at` of the zeros in `slots`.
    fn spread(&self, slots: &mut Vector<Gf>, at: usize, slot: usize, residues: Slice<'_, Self>);

    /// The residue of each slot.
    fn gather(&self, slots: Slice<'_, Gf>, slot: usize) -> Vector<Self>;
}

/// A residue that fits a word is its own slot.
impl Limbs for Gf {
    fn substitution(&self, _: usize) -> (Gf, usize) {
        (self.clone(), 1)
    }

    fn spread(&self, slots: &mut Vector<Gf>, at: usize, _: usize, residues: Slice<'_, Self>) {
        slots.copy_from(at, residues);
    }

    fn gather(&self, slots: Slice<'_, Gf>, _: usize) -> Vector<Self> {
        slots.to_vector()
    }
}

/// A slot has 2k − 1 words.
impl Limbs for BigGf {
    fn substitution(&self, terms: usize) -> (Gf, usize) {
        let fits = |&k: &usize| {
            let bits = 2 * self.limb_bits(k);
            bits < 60 && (terms as u128 * k as u128) << bits < WORD_PRIME.into()
        };
        let k = (1..).find(fits).expect("limbs of one bit fit");
        (self.word_field(WORD_PRIME), 2 * k - 1)
    }

    fn spread(&self, slots: &mut Vector<Gf>, at: usize, slot: usize, residues: Slice<'_, Self>) {
        let (k, width) = (slot.div_ceil(2), Self::entry_width(self) / 64);
        let (b, words) = (self.limb_bits(k), &residues.words[residues.start * width..]);
        let residues = words.chunks(width).take(residues.len);
        for (slot, residue) in slots.words[at..].chunks_mut(slot).zip(residues) {
            (0..k).for_each(|j| slot[j] = bits::read(residue, j * b, b));
        }
    }

    fn gather(&self, slots: Slice<'_, Gf>, slot: usize) -> Vector<Self> {
        let b = self.limb_bits(slot.div_ceil(2));
        let mut words = vec![0; (slot * b).div_ceil(64) + 1];
        Vector::from_fn(self, slots.len / slot, |i| -> BigUint {
            words.fill(0);
            let mut carry = 0;
            for (j, sum) in slots.words[slots.start + i * slot..][..slot].iter().enumerate() {
                carry += sum;
                bits::xor_word(&mut words, j * b, carry & bits::mask(b));
                carry >>= b;
            }
            bits::xor_word(&mut words, slot * b, carry);
            from_words(&words) % &self.0.p
        })
    }
}

impl BigGf {
    fn limb_bits(&self, limbs: usize) -> usize {
        (self.0.p.bits() as usize).div_ceil(limbs)
    }
}
