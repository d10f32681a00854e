//! Conway polynomials, from their definition.
//!
//! Write a monic polynomial as z^r − a₁z^(r−1) + a₂z^(r−2) − …, and order polynomials by
//! (a₁, a₂, …). The Conway polynomial C_r is the first primitive one that is compatible with the
//! subfields: for each d | r, the norm to GF(p^d) of its root is a root of C_d. For d = 1 this
//! makes a_r the least primitive root, and the other conditions follow from the maximal d.
//!
//! Where compatible polynomials are common, a walk in that order soon meets one. Where they are
//! rare, there are few enough to list them all by their roots, as in Heath and Loehr, "New algorithms
//! for generating Conway polynomials over finite fields", J. Symbolic Comput. 38 (2004).

use num_integer::Integer;

use crate::field::powers;
use crate::{Field, Gf, integer};

/// The extension of the prime field `base` by its default modulus, of degree `r` ≥ 2.
pub(super) fn default_extension(base: &Gf, r: usize) -> Gf {
    let (p, q) = (base.q, base.q.pow(r as u32));
    let is_conway = q <= 1 << 32 || integer::is_prime(r as u64);
    let maximal = integer::factor(r as u64).into_iter().map(|(prime, _)| r / prime as usize);
    let subfields: Vec<_> =
        maximal.filter(|&d| is_conway && d > 1).map(|d| default_extension(base, d)).collect();

    // The conditions fix the logarithm of a root modulo this, up to the choice of conjugates.
    let fixed = subfields.iter().fold(1, |lcm, subfield| (subfield.q - 1).lcm(&lcm));
    // The walk meets a compatible polynomial about once in fixed/p steps, each as dear as a few roots.
    let (roots_to_list, steps_to_walk) = ((q - 1) / fixed, fixed / p);
    let field = if roots_to_list < 4 * steps_to_walk {
        least_by_roots(&first_compatible(base, r, &[]), &subfields)
    } else {
        first_compatible(base, r, &subfields)
    };
    if let Some(extension) = &field.extension {
        extension.is_conway.get_or_init(|| is_conway);
    }
    field
}

/// Turns the coefficients of a polynomial into its aᵢ, from a_r up, or back.
fn alternate_signs(base: &Gf, coefficients: &[u64]) -> Vec<u64> {
    let r = coefficients.len() - 1;
    let signed = |(i, &c): (usize, &u64)| if (r - i) % 2 == 1 { base.neg(c) } else { c };
    coefficients.iter().enumerate().map(signed).collect()
}

/// Whether the norm of `a` to `subfield` is a root of the subfield's modulus.
fn norm_is_root(ring: &Gf, a: u64, subfield: &Gf) -> bool {
    is_root(ring, ring.pow(a, (ring.q - 1) / (subfield.q - 1)), subfield)
}

fn is_root(ring: &Gf, a: u64, subfield: &Gf) -> bool {
    let modulus = subfield.modulus().unwrap_or_default();
    modulus.iter().rev().fold(0, |value, c| ring.add(ring.mul(value, a), c)) == 0
}

/// The first primitive polynomial in Conway's order whose root has the right norm in each subfield.
fn first_compatible(base: &Gf, r: usize, subfields: &[Gf]) -> Gf {
    let (p, q) = (base.q, base.q.pow(r as u32));
    let primitive_root = base.primitive_element().expect("a word can be factored");
    let primes = integer::factor(q - 1);
    // The digits of the rank in base p are a_(r−1), …, a₁, lowest first.
    let candidate = |rank: u64| {
        let middle = (0..r as u32 - 1).map(|i| rank / p.pow(i) % p);
        let signed: Vec<_> = [primitive_root].into_iter().chain(middle).chain([1]).collect();
        base.quotient_ring(alternate_signs(base, &signed))
    };
    // The root z is the integer p. If it has order q − 1, the ring is a field.
    let is_primitive = |ring: &Gf| {
        ring.pow(p, q - 1) == 1 && primes.iter().all(|(prime, _)| ring.pow(p, (q - 1) / prime) != 1)
    };
    (0..q / p)
        .map(candidate)
        .find(|ring| subfields.iter().all(|sub| norm_is_root(ring, p, sub)) && is_primitive(ring))
        .expect("compatible primitive polynomials exist")
}

/// Lists the compatible primitive elements z^k of `field`, whose root z is primitive, and takes
/// the least of their minimal polynomials.
fn least_by_roots(field: &Gf, subfields: &[Gf]) -> Gf {
    let (base, p, order) = (field.prime_subfield(), field.p(), field.q - 1);
    // Any choice of conjugate roots that agrees on the common subfields gives the same polynomials.
    // The compatible roots are then the z^k with k ≡ first modulo step.
    let (first, step) = subfields.iter().fold((0, 1), |known, subfield| {
        let (sub_order, norm) = (subfield.q - 1, field.pow(p, order / (subfield.q - 1)));
        let mut roots =
            (0..sub_order).zip(powers(field, &norm)).filter(|&(_, a)| is_root(field, a, subfield));
        let (log, _) = roots.next().expect("the subfield holds the roots of its modulus");
        (0..subfield.degree() as u32)
            .find_map(|i| {
                integer::chinese_remainder(known, (log * p.pow(i) % sub_order, sub_order))
            })
            .expect("the subfields are compatible with each other")
    });
    let stride = field.pow(p, step);
    let roots = std::iter::successors(Some(field.pow(p, first)), |&a| Some(field.mul(a, stride)));
    // Conjugates share their polynomial, so the first in the list stands for them all.
    let is_first = |log: u64| {
        let mut conjugates = (1..field.degree() as u32).map(|i| log * p.pow(i) % order);
        conjugates.all(|other| other >= log || other % step != first)
    };
    let least = ((first..order).step_by(step as usize).zip(roots))
        .filter(|&(log, _)| log.gcd(&order) == 1 && is_first(log))
        .map(|(_, root)| alternate_signs(&base, &field.minimal_polynomial(root)))
        .min_by(|a, b| a.iter().rev().cmp(b.iter().rev()))
        .expect("compatible primitive elements exist");
    base.quotient_ring(alternate_signs(&base, &least))
}
