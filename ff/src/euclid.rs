//! The gcd of short polynomials, by one remainder after another.
//!
//! No cofactors are kept, so this does a sixth of the products of the half-gcd. Each remainder is
//! needed only up to a constant factor, which leaves a field some freedom in how it finds them.

use crate::kernels::binary_euclid;
use crate::kernels::montgomery::Words;
use crate::vector::assert_same;
use crate::{Field, Slice, Vector};

/// The monic greatest common divisor of two polynomials, by Euclid's algorithm. It is empty only if
/// both are zero.
///
/// A polynomial is the list of its coefficients from the constant term up. The time is quadratic.
/// `Poly::gcd` in the crate `lincomp-polys` takes [`DivisionSteps`](crate::DivisionSteps) first, until
/// the polynomials are short enough for this.
///
/// ```
/// use lincomp_ff::{Gf, Vector, plain_gcd};
///
/// let field = Gf::new(3)?;
/// let (a, b) = (Vector::new(&field, [2, 0, 1])?, Vector::new(&field, [2, 0, 0, 1])?);
/// assert_eq!(plain_gcd(&a, &b).to_vec(), [2, 1]);
/// # Ok::<(), lincomp_ff::Error>(())
/// ```
///
/// # Panics
///
/// If the fields differ.
#[must_use]
#[track_caller]
pub fn plain_gcd<'a, 'b, F: Field>(
    a: impl Into<Slice<'a, F>>,
    b: impl Into<Slice<'b, F>>,
) -> Vector<F> {
    let (a, b) = (a.into().trimmed(), b.into().trimmed());
    assert_same(a.field, b.field);
    let (field, pair) = (a.field, if a.len >= b.len { [a, b] } else { [b, a] });
    if F::entry_width(field) == 1 {
        return over_bits(pair);
    }
    let gcd = F::last_remainder(pair.map(Slice::to_vector));
    match gcd.len() {
        0 => gcd,
        1 => Vector::from_fn(field, 1, |_| field.one()),
        len => gcd.scaled(field.inv(gcd.entry(len - 1)).expect("it is trimmed")),
    }
}

/// From the low end, where the common power of x comes out first.
fn over_bits<F: Field>([a, b]: [Slice<'_, F>; 2]) -> Vector<F> {
    let (field, Some(of_a), Some(of_b)) = (a.field, a.first_nonzero(), b.first_nonzero()) else {
        return a.to_vector();
    };
    let pair = [a.slice(of_a..).bits(), b.slice(of_b..).bits()];
    binary_euclid::gcd(F::backend(field), pair, |rest| {
        let mut gcd = Vector::zeros(field, of_a.min(of_b) + rest.len);
        gcd.copy_from(
            of_a.min(of_b),
            Slice { field, words: rest.words, start: rest.start, len: rest.len },
        );
        gcd
    })
}

pub(crate) fn last_remainder<F: Field>(pair: [Vector<F>; 2]) -> Vector<F> {
    let [gcd, _] = by_multiples(pair, 0);
    gcd
}

/// The definition, with an inverse for each remainder and a vector operation for each term of a
/// quotient. It stops early at a dividend of at most `short` coefficients.
pub(crate) fn by_multiples<F: Field>(mut pair: [Vector<F>; 2], short: usize) -> [Vector<F>; 2] {
    let [mut rest, mut divisor] = pair.each_mut();
    let mut is_swapped = false;
    while let Some(degree) = divisor.len().checked_sub(1).filter(|_| rest.len() > short) {
        let (field, tail) = (divisor.field(), divisor.slice(..degree));
        let scale = field.inv(field.neg(divisor.entry(degree))).expect("it is trimmed");
        for top in (degree..rest.len()).rev() {
            let factor = field.mul(rest.entry(top), &scale);
            F::add_multiple(&mut rest.words, top - degree, &factor, tail);
        }
        rest.resize(degree);
        rest.trim();
        (rest, divisor, is_swapped) = (divisor, rest, !is_swapped);
    }
    if is_swapped {
        pair.reverse();
    }
    pair
}

/// Over an odd prime field, with no inverse at all. Each list is a zero, and then the coefficients.
///
/// With leading terms a₁xⁿ + a₀xⁿ⁻¹ and b₁xᵐ + b₀xᵐ⁻¹, two terms of the quotient go at once:
/// b₁²·a − (a₁b₁·x + a₀b₁ − a₁b₀)·xⁿ⁻ᵐ⁻¹·b. Each coefficient of that is one `dot` product of up to
/// three pairs. This may divide by any fixed constant, as Montgomery's reduction does.
#[inline(always)]
pub(crate) fn without_inverses<'a>(
    p: Words<'_>,
    [mut a, mut b]: [&'a mut [u64]; 2],
    dot: impl Fn(&mut [u64], &[[&[u64]; 2]]),
) -> &'a [u64] {
    let (len, mut negated, mut sum) = (p.len(), p.zero(), p.zero());
    let (mut square, mut high, mut low) = (p.zero(), p.zero(), p.zero());
    let (negated, sum) = (negated.words(), sum.words());
    let (square, high, low) = (square.words(), high.words(), low.words());
    while b.len() > len {
        while a.len() >= b.len() {
            let (n, m) = (a.len() / len - 1, b.len() / len - 1);
            let (a0, a1) = a[(n - 1) * len..].split_at(len);
            let (b0, b1) = b[(m - 1) * len..].split_at(len);
            negated.fill(0);
            p.sub(negated, b1);
            dot(square, &[[b1, b1]]);
            dot(high, &[[a1, negated]]);
            dot(low, &[[a1, b0], [a0, negated]]);
            if n == m {
                // The quotient has only one term.
                low.fill(0);
            }
            // Entry i of a meets entry i − (n − m) of b and the next, if those exist.
            let (first, end) = ((n - m).max(1), if n == m { n } else { n - 1 });
            let (below, above) = a[len..end * len].split_at_mut((first - 1) * len);
            for entry in below.chunks_exact_mut(len) {
                dot(sum, &[[square, entry]]);
                entry.copy_from_slice(sum);
            }
            let terms = &b[usize::from(n == m) * len..];
            let terms = terms.chunks_exact(len).zip(terms[len..].chunks_exact(len));
            for (entry, (term, next)) in above.chunks_exact_mut(len).zip(terms) {
                dot(sum, &[[square, entry], [high, term], [low, next]]);
                entry.copy_from_slice(sum);
            }
            let last = a[..end * len].iter().rposition(|&word| word != 0);
            a = &mut a[..last.map_or(len, |last| (last / len + 1) * len)];
        }
        (a, b) = (b, a);
    }
    &a[len..]
}
