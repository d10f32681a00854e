//! GF(p) for a prime of any size. Elements use the arithmetic of `num-bigint`, and vectors that of
//! [`Words`].

use std::ops::Range;
use std::sync::OnceLock;

use num_bigint::BigUint;
use smallvec::SmallVec;

use super::lehmer;
use super::vectors::{Arithmetic, from_words};
use crate::convolution::MatrixProduct;
use crate::convolution::cyclic::Plan;
use crate::convolution::multimodular::{self, Digits, Modulus};
use crate::field::{plain_entrywise_product, plain_product};
use crate::kernels::floats::{to_double, to_integer};
use crate::kernels::lazy::{Lazy, Residue};
use crate::kernels::montgomery::{self, Words, with_words};
use crate::kernels::ntt::lanes;
use crate::kernels::schoolbook::terms_of_run;
use crate::kernels::{Backend, Prime, Scratch, bits, dispatch};
use crate::vector::{Combinations, WIDEST_CUT};
use crate::{BigGf, Slice, Vector, cutoffs, euclid};

/// A residue is cut into limbs of this many bits, which are less than any prime of a transform.
const LIMB_BITS: usize = 48;
/// The entries whose limbs lie together, so that their sums stay in registers.
const GROUP: usize = 32;

/// A few residues stay on the stack.
type Room = SmallVec<[u64; 20]>;

pub(super) struct BigPrime {
    p: BigUint,
    words: Vec<u64>,
    /// R² modulo p, for the R that [`Words::sum_of_products`] divides by.
    square: Vec<u64>,
    /// The words of each place value of [`Digits`], times 2^64 modulo p.
    places: OnceLock<Vec<u64>>,
}

impl BigPrime {
    pub(super) fn new(p: BigUint) -> Self {
        let words = p.to_u64_digits();
        let mut square = ((BigUint::ONE << (128 * (words.len() + 1))) % &p).to_u64_digits();
        square.resize(words.len(), 0);
        Self { p, words, square, places: OnceLock::new() }
    }

    /// The entries times R, which a product with them takes out again. Here p is odd.
    fn raised(&self, entries: &[u64]) -> Room {
        let mut raised = Room::from_elem(0, entries.len());
        with_words!(self.words, |p| {
            let inverse = p.negated_inverse();
            let mut product = p.zero();
            for (to, entry) in raised.chunks_exact_mut(p.len()).zip(entries.chunks_exact(p.len())) {
                p.sum_of_products(product.words(), [[entry, &self.square]].into_iter(), inverse);
                to.copy_from_slice(product.words());
            }
        });
        raised
    }

    fn entries<'a>(&self, slice: Slice<'a, BigGf>) -> &'a [u64] {
        &slice.words[slice.start * self.words.len()..][..slice.len * self.words.len()]
    }

    fn limbs_per_entry(&self) -> usize {
        (self.p.bits() as usize).div_ceil(LIMB_BITS)
    }

    /// The limbs of the entries, as \[group\]\[limb, from the top\]\[entry\].
    fn limbs(&self, slice: Slice<'_, BigGf>) -> Scratch<f64> {
        let (count, len) = (self.limbs_per_entry(), self.words.len());
        let mut limbs = Scratch::new(count * slice.len.next_multiple_of(GROUP));
        let groups = self.entries(slice).chunks(GROUP * len);
        for (limbs, entries) in limbs.chunks_mut(count * GROUP).zip(groups) {
            for (j, limbs) in limbs.chunks_mut(GROUP).rev().enumerate() {
                limbs.fill(0.0);
                for (limb, entry) in limbs.iter_mut().zip(entries.chunks_exact(len)) {
                    *limb = to_double(bits::read(entry, j * LIMB_BITS, LIMB_BITS));
                }
            }
        }
        limbs
    }

    /// The entries with these limbs modulo a prime of the transform, by Horner's rule.
    fn load(&self, backend: Backend, modulus: &Prime, limbs: &[f64], values: &mut [f64]) {
        let radix = f64::factor(1 << LIMB_BITS, modulus.p());
        let groups = limbs.as_chunks::<GROUP>().0.chunks(self.limbs_per_entry());
        dispatch!(backend, |simd| {
            let lazy = f64::lazy(simd, modulus.p());
            let radix = lazy.factors::<1>([&[radix], &[]], false);
            for (values, limbs) in values.chunks_mut(GROUP).zip(groups) {
                let mut sums = limbs[0];
                for limb in &limbs[1..] {
                    for at in (0..GROUP).step_by(lanes(lazy)) {
                        let raised = lazy.mul(lazy.load(&sums[at..]), radix);
                        lazy.store(&mut sums[at..], lazy.add(raised, lazy.load(&limb[at..])));
                    }
                }
                values.copy_from_slice(&sums[..values.len()]);
            }
        });
    }

    /// How many primes hold a sum of this many products.
    fn primes_for(&self, terms: usize) -> usize {
        Modulus::count_for(2.0 * self.p.bits() as f64 + (terms as f64).log2())
    }

    fn places(&self) -> &[u64] {
        self.places.get_or_init(|| {
            let count = self.primes_for(usize::MAX);
            let (mut words, mut place) = (vec![0; count * self.words.len()], BigUint::ONE << 64);
            for i in 0..count {
                place %= &self.p;
                self.write_entry(&mut words, i, &place);
                place *= Modulus::number(i).prime.p();
            }
            words
        })
    }

    /// Writes the sums of the digits times their places, modulo p, to the zeros of `target`.
    fn sum_digits(&self, plan: &Plan, digits: &Digits, target: &mut [u64]) {
        let digits = Vec::from_iter(digits.iter().map(|digit| &digit[plan.window.clone()]));
        let places = self.places();
        with_words!(self.words, |p| {
            let inverse = p.negated_inverse();
            for (k, sum) in target.chunks_exact_mut(p.len()).take(plan.window.len()).enumerate() {
                // There are fewer than 2^14 digits of 50 bits, so the sum is below 2^64 · p.
                let mut top = 0;
                for (digit, place) in digits.iter().zip(places.chunks_exact(p.len())) {
                    top += montgomery::add_multiple(sum, to_integer(digit[k]), place);
                }
                p.divide_by_word(sum, top, inverse);
            }
        });
    }
}

impl Arithmetic for BigPrime {
    fn add(&self, a: &BigUint, b: &BigUint) -> BigUint {
        let sum = a + b;
        if sum < self.p { sum } else { sum - &self.p }
    }

    fn sub(&self, a: &BigUint, b: &BigUint) -> BigUint {
        if a < b { a + &self.p - b } else { a - b }
    }

    fn mul(&self, a: &BigUint, b: &BigUint) -> BigUint {
        a * b % &self.p
    }

    fn inv(&self, a: &BigUint) -> Option<BigUint> {
        lehmer::inverse(a, &self.p)
    }

    fn pow(&self, a: &BigUint, exponent: &BigUint) -> BigUint {
        a.modpow(exponent, &self.p)
    }

    fn entry_width(&self) -> usize {
        64 * self.words.len()
    }

    /// Over GF(2) the factor is 1, so p is odd wherever a product is reduced.
    fn add_multiple(
        &self,
        target: &mut [u64],
        at: usize,
        factor: &BigUint,
        source: Slice<'_, BigGf>,
    ) {
        let (len, source) = (self.words.len(), self.entries(source));
        let target = &mut target[at * len..][..source.len()];
        let mut words = Room::from_elem(0, len);
        self.write_entry(&mut words, 0, factor);
        // An odd p differs from p − 1 only in its lowest bit.
        let is_minus_one = words[0] == self.words[0] - 1 && words[1..] == self.words[1..];
        let is_one = *factor == BigUint::ONE;
        let scaled = &if is_one || is_minus_one { words } else { self.raised(&words) }[..];
        with_words!(self.words, |p| {
            let (inverse, mut product) = (p.negated_inverse(), p.zero());
            for (sum, entry) in target.chunks_exact_mut(p.len()).zip(source.chunks_exact(p.len())) {
                if is_one {
                    p.add(sum, entry);
                } else if is_minus_one {
                    p.sub(sum, entry);
                } else if entry.iter().any(|&word| word != 0) {
                    p.sum_of_products(product.words(), [[entry, scaled]].into_iter(), inverse);
                    p.add(sum, product.words());
                }
            }
        });
    }

    fn add_combinations(&self, task: Combinations<'_, '_, BigGf>) {
        if self.entry_width() > WIDEST_CUT || self.words == [2] {
            return task.add_row_by_row();
        }
        // A sum of products is below 2^32 · p. It comes times 2^64, which Montgomery's reduction takes out.
        let len = self.words.len();
        task.add_by_cutting((BigUint::ONE << 64) % &self.p, &|words, entries, sums| {
            let (entries, mut residue) =
                (&mut words[entries.start * len..entries.end * len], [0; WIDEST_CUT / 64]);
            with_words!(self.words, |p| {
                let (inverse, residue) = (p.negated_inverse(), &mut residue[..p.len()]);
                for (entry, sums) in
                    entries.chunks_exact_mut(p.len()).zip(sums.chunks_exact(4 * p.len()))
                {
                    let mut carry = 0;
                    for (word, &halves) in residue.iter_mut().zip(sums.as_chunks::<4>().0) {
                        let [low, high] = bytemuck::cast::<_, [u64; 2]>(halves).map(u128::from);
                        carry += low + (high << 32);
                        (*word, carry) = (carry as u64, carry >> 64);
                    }
                    p.divide_by_word(residue, carry as u64, inverse);
                    p.add(entry, residue);
                }
            });
        });
    }

    fn dot_product(&self, a: Slice<'_, BigGf>, b: Slice<'_, BigGf>) -> BigUint {
        let len = self.words.len();
        // The words that the rows of the products carry out are summed apart.
        let (mut sum, mut carries) = (vec![0; 2 * len], vec![0u128; len]);
        for (a, b) in self.entries(a).chunks(len).zip(self.entries(b).chunks(len)) {
            for (i, (&word, carry)) in a.iter().zip(&mut carries).enumerate() {
                *carry += u128::from(montgomery::add_multiple(&mut sum[i..i + len], word, b));
            }
        }
        let carried = carries.iter().rev().fold(BigUint::ZERO, |high, &carry| (high << 64) + carry);
        (from_words(&sum) + (carried << (64 * len))) % &self.p
    }

    fn multiply_entries(&self, target: &mut Vector<BigGf>, factors: Slice<'_, BigGf>) {
        if self.words == [2] {
            return plain_entrywise_product(target, factors);
        }
        let factors = self.raised(self.entries(factors));
        with_words!(self.words, |p| {
            let (inverse, mut product) = (p.negated_inverse(), p.zero());
            for (entry, factor) in
                target.words.chunks_exact_mut(p.len()).zip(factors.chunks_exact(p.len()))
            {
                p.sum_of_products(product.words(), [[entry, factor]].into_iter(), inverse);
                entry.copy_from_slice(product.words());
            }
        });
    }

    fn convolution_cutoffs(&self) -> cutoffs::Convolution {
        cutoffs::BIG_PRIMES
    }

    fn add_schoolbook_product(
        &self,
        target: &mut Vector<BigGf>,
        at: usize,
        [short, long]: [Slice<'_, BigGf>; 2],
        window: Range<usize>,
    ) {
        if self.words == [2] {
            return plain_product(target, at, [short, long], window);
        }
        let (a, b) = (&self.raised(self.entries(short))[..], self.entries(long));
        with_words!(self.words, |p| {
            let (len, inverse, mut sum) = (p.len(), p.negated_inverse(), p.zero());
            for (k, entry) in window.zip(target.words[at * len..].chunks_exact_mut(len)) {
                let terms = terms_of_run([short.len, long.len], k, 1);
                let pairs = terms.map(|i| [&a[i * len..][..len], &b[(k - i) * len..][..len]]);
                p.sum_of_products(sum.words(), pairs, inverse);
                p.add(entry, sum.words());
            }
        });
    }

    fn last_remainder(&self, pair: [Vector<BigGf>; 2]) -> Vector<BigGf> {
        if self.words == [2] {
            return euclid::last_remainder(pair);
        }
        // Without inverses, a long first quotient would cost the square of its length.
        let short = pair[1].len() + 8;
        let (pair, len) = (euclid::by_multiples(pair, short), self.words.len());
        let mut lists =
            pair.each_ref().map(|polynomial| [&vec![0; len], &polynomial.words[..]].concat());
        let lists = lists.each_mut().map(|list| &mut list[..]);
        let gcd = with_words!(self.words, |p| {
            let inverse = p.negated_inverse();
            euclid::without_inverses(
                p,
                lists,
                #[inline(always)]
                |sum, pairs| p.sum_of_products(sum, pairs.iter().copied(), inverse),
            )
        });
        Vector::from_words(pair[0].field(), gcd.into(), gcd.len() / len)
    }

    fn fast_product(&self, product: &MatrixProduct<'_, BigGf>) -> Vec<Vector<BigGf>> {
        let plan = Plan::new(product);
        let limbs = Vec::from_iter(product.operands().map(|operand| self.limbs(operand)));
        let load = |modulus: &_, operand: usize, values: &mut _| {
            self.load(plan.backend, modulus, &limbs[operand], values);
        };
        let entries = multimodular::product(&plan, self.primes_for(product.terms()), &load);
        let entry = |digits: Digits| {
            let mut entry = Vector::zeros(product.field(), product.window.len());
            if self.words == [2] {
                // Montgomery's reduction needs an odd p. These sums have only one digit.
                let parities = digits[0][plan.window.clone()].iter().map(|&d| to_integer(d) % 2);
                entry.words.iter_mut().zip(parities).for_each(|(word, parity)| *word = parity);
            } else {
                self.sum_digits(&plan, &digits, &mut entry.words);
            }
            entry
        };
        entries.into_iter().map(entry).collect()
    }
}
