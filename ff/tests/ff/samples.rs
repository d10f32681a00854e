//! The fields and vectors that the tests run on.

use lincomp_ff::{BigGf, BigUint, Field, Gf, InstructionSet, Random, Vector};

/// Each representation, with the primes on both sides of each lane's edge.
pub const SIZES: [u64; 30] = [
    2,
    3,
    7,
    43,
    47,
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
    1 << 32,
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

pub fn mersenne(exponent: usize) -> BigUint {
    (BigUint::ONE << exponent) - 1u8
}

/// Each kind of big field, on both sides of a word's edge, with sparse and with dense moduli.
pub fn big_fields() -> Vec<BigGf> {
    let sizes = [mersenne(64) + 14u8, mersenne(128) - 158u8, mersenne(255) - 18u8, mersenne(521)];
    let powers = [(2, 64), (2, 65), (2, 128), (3, 41), (65537, 5), (u64::MAX - 58, 2)];
    let given = [
        BigGf::with_binary_modulus(&[233, 159, 0]),
        BigGf::with_modulus(2u8, &[1u8; 101]),
        BigGf::with_modulus(3u8, &[1u8; 43]),
        BigGf::with_modulus(mersenne(61), &[1u8, 0, 1]),
        BigGf::extension(mersenne(89), 3),
    ];
    let large =
        sizes.map(BigGf::new).into_iter().chain(powers.map(|(p, r)| BigGf::extension(p, r)));
    let small = [2, 3, 1 << 63, 9].into_iter().flat_map(on_each_backend).map(BigGf::from);
    large.chain(given).map(Result::unwrap).chain(small).collect()
}

pub fn element<F: Field>(n: BigUint) -> F::Elem {
    n.try_into().ok().unwrap()
}

pub fn message<T: std::fmt::Debug>(result: lincomp_ff::Result<T>) -> String {
    result.unwrap_err().to_string()
}

/// A seeded source of elements.
pub struct Source(Random);

impl Source {
    pub fn new(seed: u64) -> Self {
        Self(Random::new(seed))
    }

    pub fn word(&mut self) -> u64 {
        self.0.word()
    }

    pub fn below(&mut self, bound: usize) -> usize {
        self.word() as usize % bound
    }

    /// An element, with the extreme ones made common.
    pub fn element<F: Field>(&mut self, field: &F) -> F::Elem {
        match self.below(8) {
            0 => field.zero(),
            1 => element::<F>(field.size() - 1u8),
            2 => field.neg(field.one()),
            _ => self.0.element(field),
        }
    }

    pub fn vector<F: Field>(&mut self, field: &F, len: usize) -> Vector<F> {
        Vector::from_fn(field, len, |_| self.element(field))
    }

    /// The coefficients of a polynomial of exactly this degree.
    pub fn polynomial<F: Field>(&mut self, field: &F, degree: usize) -> Vector<F> {
        let mut coefficients = self.vector(field, degree + 1);
        while field.is_zero(coefficients.entry(degree)) {
            coefficients.set(degree, self.element(field));
        }
        coefficients
    }
}
