//! Pollard's rho method, as in Brent, "An improved Monte Carlo factorization algorithm", BIT 20
//! (1980).
//!
//! Modulo a prime ℓ of n, the walk y ↦ y² − c repeats after about √ℓ steps. Then ℓ divides the
//! difference of two of its points, and a gcd with n shows that.

use num_integer::Integer;

use super::montgomery::Montgomery;

/// The differences that are multiplied together for one gcd.
const BATCH: u64 = 128;

/// A proper divisor of the odd composite `n`.
pub(super) fn find_divisor(n: u64) -> u64 {
    // A square is the slowest case for the walk, and the size of a common kind of field.
    if n.isqrt().pow(2) == n {
        return n.isqrt();
    }
    (1..n).map(|c| walk(n, c)).find(|&divisor| divisor != n).expect("some walk parts the primes")
}

/// A divisor of `n` above 1. It is n itself if the walk repeats modulo all its primes at once.
fn walk(n: u64, c: u64) -> u64 {
    let ring = Montgomery::new(n);
    let step = |y: u64| ring.sub(ring.mul(y, y), c);
    let (mut y, mut distance) = (0, BATCH / 4);
    loop {
        // The anchor is compared with the points from `distance` to twice that far ahead of it.
        let anchor = y;
        y = (0..distance).fold(y, |y, _| step(y));
        for _ in 0..distance.div_ceil(BATCH) {
            let (mut retraced, mut product) = (y, 1);
            for _ in 0..distance.min(BATCH) {
                y = step(y);
                product = ring.mul(product, ring.sub(anchor, y));
            }
            match product.gcd(&n) {
                1 => {}
                divisor if divisor < n => return divisor,
                // The batch caught every prime, so its steps are taken again one at a time.
                _ => loop {
                    retraced = step(retraced);
                    if let divisor @ 2.. = ring.sub(anchor, retraced).gcd(&n) {
                        return divisor;
                    }
                },
            }
        }
        distance *= 2;
    }
}
