//! Weil sets: the sums of a Legendre sequence and its shifts.

use std::sync::LazyLock;

use lincomp_ff::Gf;

use crate::tables::{check_odd, check_prime, length};
use crate::{Result, Set, column};

/// The Weil set of an odd prime `p`: (p − 1)/2 binary sequences of period p, with a peak of at most
/// 2√p + 5.
///
/// Member w − 1 is l\[t\] + l\[t + w\], where l is the [`legendre`](column::legendre) sequence
/// (Rushanan, *Weil sequences: a family of binary sequences with good correlation properties*, 2006).
///
/// ```
/// let weil = lincomp_constructions::set::weil(7)?;
/// assert_eq!(weil.len(), 3);
/// assert_eq!(weil.get(0)?.entries().to_vec(), [1, 0, 1, 1, 1, 0, 0]);
/// # Ok::<(), lincomp_constructions::Error>(())
/// ```
///
/// # Errors
///
/// If `p` is not an odd prime, or one member is too large for the memory.
pub fn weil(p: u64) -> Result<Set> {
    check_prime("a Weil set", p)?;
    check_odd("a Weil set", p)?;
    let (period, legendre) = (length(p)?, LazyLock::new(move || column::legendre(p)));
    Set::new(&Gf::binary(), &[period], period / 2, move |index| {
        let legendre = legendre.as_ref().map_err(Clone::clone)?;
        Ok(legendre + &legendre.shifted(&[index + 1])?)
    })
}
