//! The gcd of two polynomials.
//!
//! Once their common power of x is out, x is prime to the gcd, so [`DivisionSteps`] from the low end keep
//! it. With the lengths for weights, each step lowers the sum of those lengths by one.
//!
//! Short polynomials go by one remainder after another. That keeps no cofactors, and so does a sixth of the
//! products. Each remainder is needed only up to a constant factor, which leaves a field some freedom.

use crate::kernels::binary_euclid;
use crate::kernels::bits::Bits;
use crate::kernels::montgomery::Words;
use crate::{
    DivisionSteps, Divisor, Field, InstructionSet, Result, Slice, Vector, convolve_matrices,
    cutoffs,
};

/// The monic greatest common divisor of two polynomials, which is empty only if both are zero.
///
/// A polynomial is the list of its coefficients from the constant term up. For length n this costs about
/// log n products. The crate `lincomp-polys` has it as `Poly::gcd`, and has the extended form too.
///
/// ```
/// use lincomp_ff::{Gf, Vector, polynomial_gcd};
///
/// let field = Gf::new(3)?;
/// let (a, b) = (Vector::new(&field, [2, 0, 1])?, Vector::new(&field, [2, 0, 0, 1])?);
/// assert_eq!(polynomial_gcd(&a, &b)?.to_vec(), [2, 1]);
/// # Ok::<(), lincomp_ff::Error>(())
/// ```
///
/// # Errors
///
/// If the fields differ, or the polynomials are too long for the memory.
pub fn polynomial_gcd<'a, 'b, F: Field>(
    a: impl Into<Slice<'a, F>>,
    b: impl Into<Slice<'b, F>>,
) -> Result<Vector<F>> {
    let (a, b) = (a.into(), b.into());
    let field = a.field;
    field.check_same(b.field)?;
    let Some(order) = a.first_nonzero().into_iter().chain(b.first_nonzero()).min() else {
        return Ok(Vector::zeros(field, 0));
    };
    let rest = without_x([a, b])?;
    let mut gcd = Vector::zeros(field, order + rest.len());
    if rest.len() == 1 {
        gcd.set(order, field.one());
    } else {
        gcd.add_scaled(order, field.inv(rest.entry(rest.len() - 1)).expect("it is trimmed"), &rest);
    }
    Ok(gcd)
}

/// A gcd of two polynomials, not both zero, once each is divided by its power of x.
fn without_x<F: Field>(pair: [Slice<'_, F>; 2]) -> Result<Vector<F>> {
    let (field, mut held) = (pair[0].field, None::<[Vector<F>; 2]>);
    let width = F::entry_width(field);
    let plain =
        cutoffs::plain_gcd(width, F::backend(field).instructions() == InstructionSet::Avx512);
    loop {
        let pair = held.as_ref().map_or(pair, |held| held.each_ref().map(Vector::as_slice));
        let [a, b] = pair.map(|a| a.slice(a.first_nonzero().unwrap_or(a.len)..).trimmed());
        let [f, g] = if a.len >= b.len { [a, b] } else { [b, a] };
        held = Some(if g.is_empty() {
            return Ok(f.to_vector());
        } else if f.len > g.len + g.len / 8 + 64 {
            // A division finds a long quotient for less than its steps would cost.
            let mut rest = f.to_vector();
            Divisor::new(g).expect("it is not zero").divide(&mut rest);
            [g.to_vector(), rest.slice(..g.len - 1).to_vector()]
        } else if f.len >= plain {
            // As many steps as there are terms halve the lengths.
            let steps = DivisionSteps::new(f, g, [f.len, g.len], f.len)?;
            let [of_f, of_g] = steps.weights();
            convolve_matrices(steps.matrix(), [[f], [g]], f.len..of_f.max(of_g)).map(|[row]| row)
        } else if width == 1 {
            let copy = |Bits { words, start, len }: Bits<'_>| {
                Slice { field, words, start, len }.to_vector()
            };
            return Ok(binary_euclid::gcd(F::backend(field), [f.bits(), g.bits()], copy));
        } else {
            return Ok(F::last_remainder([f.to_vector(), g.to_vector()]));
        });
    }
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
