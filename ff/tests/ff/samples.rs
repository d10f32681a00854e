//! The fields and vectors that the tests run on.

use lincomp_ff::{Field, Gf, InstructionSet, Vector};

/// Each representation, with the primes on both sides of each lane's edge.
pub const SIZES: [u64; 27] = [
    2,
    3,
    7,
    127,
    251,
    257,
    65521,
    65537,
    998244353,
    (1 << 31) - 1,
    (1 << 32) - 5,
    (1 << 32) + 15,
    (1 << 60) - 93,
    (1 << 63) - 25,
    u64::MAX - 58,
    4,
    32,
    256,
    512,
    1 << 33,
    1 << 63,
    9,
    243,
    251 * 251,
    257 * 257 * 257,
    3u64.pow(23),
    ((1 << 32) - 5) * ((1 << 32) - 5),
];

/// The field of size `q` on each instruction set of this processor.
pub fn on_each_backend(q: u64) -> Vec<Gf> {
    let field = Gf::new(q).unwrap();
    InstructionSet::supported().map(|set| field.with_instructions(set).unwrap()).collect()
}

pub fn fields() -> impl Iterator<Item = Gf> {
    SIZES.into_iter().flat_map(on_each_backend)
}

/// A seeded source of elements (SplitMix64).
pub struct Source(pub u64);

impl Source {
    pub fn word(&mut self) -> u64 {
        self.0 = self.0.wrapping_add(0x9E37_79B9_7F4A_7C15);
        let z = (self.0 ^ self.0 >> 30).wrapping_mul(0xBF58_476D_1CE4_E5B9);
        let z = (z ^ z >> 27).wrapping_mul(0x94D0_49BB_1331_11EB);
        z ^ z >> 31
    }

    pub fn below(&mut self, bound: usize) -> usize {
        self.word() as usize % bound
    }

    /// An element, with the extreme ones made common.
    pub fn element(&mut self, field: &Gf) -> u64 {
        match self.below(8) {
            0 => 0,
            1 => field.q() - 1,
            2 => field.neg(1),
            _ => self.word() % field.q(),
        }
    }

    pub fn vector(&mut self, field: &Gf, len: usize) -> Vector<Gf> {
        Vector::from_fn(field, len, |_| self.element(field))
    }
}
