//! The two-prime sequence: the Jacobi symbol modulo a product of two primes.

use lincomp_ff::Gf;
use lincomp_sequences::PeriodicArray;

use super::legendre_nonsquares;
use crate::composition::check_room;
use crate::tables::{check_odd, check_prime, length};
use crate::{Error, Result};

/// The binary two-prime sequence of period pq: 0 at the multiples of `q`, 1 at the other multiples
/// of `p`, and elsewhere 1 where the Jacobi symbol modulo pq is −1. The cost is linear.
///
/// For q = p + 2 this is the twin-prime sequence, whose autocorrelation is −1 off the peak. Ding
/// gives the complexity for p < q and gcd(p − 1, q − 1) = 2, in *Linear complexity of generalized
/// cyclotomic binary sequences of order 2*, 1997.
///
/// ```
/// let column = lincomp_constructions::column::two_prime(3, 5)?;
/// assert_eq!(column.entries().to_vec(), [0, 0, 0, 1, 0, 0, 1, 1, 0, 1, 0, 1, 1, 1, 1]);
/// # Ok::<(), lincomp_constructions::Error>(())
/// ```
///
/// # Errors
///
/// If `p` and `q` are not two different odd primes, or the period is too large for the memory.
pub fn two_prime(p: u64, q: u64) -> Result<PeriodicArray<Gf>> {
    const NAME: &str = "a two-prime sequence";
    for prime in [p, q] {
        check_prime(NAME, prime)?;
        check_odd(NAME, prime)?;
    }
    if p == q {
        return Err(Error::EqualPrimes { p });
    }
    let (m, n) = (length(p)?, length(q)?);
    check_room(&Gf::binary(), &[m, n], 3)?;
    // The Jacobi symbol is the product of two Legendre symbols, so their marks add.
    let marks = &legendre_nonsquares(p)?.tiled(&[n])? + &legendre_nonsquares(q)?.tiled(&[m])?;
    let mut terms = marks.entries().to_vector();
    (0..m * n).step_by(m).for_each(|i| terms.set(i, 1));
    (0..m * n).step_by(n).for_each(|i| terms.set(i, 0));
    Ok(PeriodicArray::from_vector(terms, &[m * n])?)
}
