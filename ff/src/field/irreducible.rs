//! The test of irreducibility, for the moduli of fields and for any other polynomial.
//!
//! It is from Rabin, "Probabilistic algorithms in finite fields", SIAM J. Comput. 9 (1980), with the
//! early exit of Ben-Or's paper of the same title, FOCS 22 (1981).

use super::{Field, conjugates, to_element};
use crate::integer;

/// Whether a polynomial f of this `degree` n over GF(q) is irreducible, in whatever arithmetic the
/// caller has modulo f. For a polynomial given by its coefficients, use `Poly::is_irreducible` of
/// `lincomp-polys`, which calls this.
///
/// The irreducible factors of x^(q^k) − x are those whose degree divides k. So f is irreducible
/// exactly if it divides x^(q^n) − x and is coprime to x^(q^(n/ℓ)) − x for each prime ℓ | n.
///
/// - `conjugate(k)` is the remainder of x^(q^k) modulo f, for 0 ≤ k ≤ n.
/// - `is_coprime(a)` says whether a − x is coprime to f.
/// - `first` lists the conjugates for k = 1, 2, …, as far as the caller likes. They are tried first,
///   since most polynomials have a factor of low degree. If they reach n/2, they decide alone.
///
/// ```
/// use lincomp_ff::rabin_test;
///
/// // Polynomials over GF(2) as the bits of a word, so that x is 2.
/// fn rem(a: u64, f: u64) -> u64 {
///     if a == 0 || a.ilog2() < f.ilog2() { a } else { rem(a ^ f << (a.ilog2() - f.ilog2()), f) }
/// }
/// fn gcd(a: u64, b: u64) -> u64 {
///     if b == 0 { a } else { gcd(b, rem(a, b)) }
/// }
/// let square = |a: u64| (0..32).map(|i| (a >> i & 1) << (2 * i)).sum();
/// let is_irreducible = |&f: &u64| {
///     let conjugate = |k| (0..k).fold(2, |a, _| rem(square(a), f));
///     rabin_test(4, [], conjugate, |a| gcd(f, a ^ 2) == 1)
/// };
/// assert!((16..32).filter(is_irreducible).eq([0b10011, 0b11001, 0b11111]));
/// ```
#[must_use]
pub fn rabin_test<T: PartialEq>(
    degree: usize,
    first: impl IntoIterator<Item = T>,
    conjugate: impl Fn(usize) -> T,
    is_coprime: impl Fn(T) -> bool,
) -> bool {
    // No factor has a degree from 1 to `cleared`.
    let mut cleared = 0;
    for image in first.into_iter().take(degree / 2) {
        if !is_coprime(image) {
            return false;
        }
        cleared += 1;
    }
    if cleared == degree / 2 {
        return degree > 0;
    }
    let maximal_divisors =
        integer::factor(degree as u64).into_iter().map(|(prime, _)| degree / prime as usize);
    conjugate(degree) == conjugate(0)
        && maximal_divisors.filter(|&k| k > cleared).all(|k| is_coprime(conjugate(k)))
}

/// Whether `ring`, made from an unchecked modulus of degree 2 or more, is a field. Factors of degree
/// up to `early` are sought first.
pub(crate) fn is_field<F: Field>(
    ring: &F,
    early: usize,
    is_unit: impl Fn(F::Elem) -> bool,
) -> bool {
    let z = to_element::<F>(ring.characteristic());
    let first = conjugates(ring, z.clone()).skip(1).take(early);
    let conjugate = |k| conjugates(ring, z.clone()).nth(k).expect("the conjugates have no end");
    rabin_test(ring.degree(), first, conjugate, |a| is_unit(ring.sub(a, &z)))
}
