//! Cyclic correlation of integer arrays, exactly, modulo a prime that exceeds twice any result.
//!
//! Long axes are padded to twice their period, which turns them all into one product of
//! polynomials. That would double the size for each short axis too, so those are transformed
//! instead: the prime is chosen to have their roots of unity, and the products then go block by
//! block.

use lincomp_ff::{Field, Gf, Memory, Slice, Vector, integer};
use num_integer::Integer;

use crate::{Error, PeriodicArray, Result, cutoffs};

/// The most that a correlation may be in absolute value.
pub(super) const MAX_VALUE: u64 = 1 << 62;

/// The arithmetic for correlating integer arrays of one period.
pub(super) struct Correlator {
    field: Gf,
    /// The period without its axes of length 1.
    period: Vec<usize>,
}

impl Correlator {
    /// For results of absolute value at most `bound`, itself at most [`MAX_VALUE`].
    pub(super) fn new(period: &[usize], bound: u64) -> Result<Self> {
        let kept: Vec<_> = period.iter().copied().filter(|&n| n > 1).collect();
        let kept = if kept.is_empty() { vec![1] } else { kept };
        // A word for each of the two operands, padded, and for each half of their product.
        let padding = kept.iter().filter(|&&n| !is_short(n)).count().saturating_sub(1);
        if !kept
            .iter()
            .fold(Memory::from_bytes(32 << padding), |bytes, &n| bytes * n)
            .is_available()
        {
            return Err(Error::CorrelationTooLarge { period: period.to_vec() });
        }
        let order = kept.iter().filter(|&&n| is_short(n)).fold(2, |lcm, &n| (n as u64).lcm(&lcm));
        // Products are fastest modulo a 30-bit prime with many roots of unity of order a power of
        // 2.
        let prime = |step: u64, end: u64| {
            let candidates = (2 * bound / step + 1..end / step).map(|k| k * step + 1);
            candidates.into_iter().find(|&n| integer::is_prime(n))
        };
        let prime = prime(order.lcm(&(1 << 23)), 1 << 30).or_else(|| prime(order, u64::MAX));
        Ok(Self { field: Gf::new(prime.expect("such primes are dense"))?, period: kept })
    }

    /// The array with these row-major integers, as residues.
    pub(super) fn array(&self, integers: impl Iterator<Item = i64>) -> Result<PeriodicArray<Gf>> {
        let p = self.field.p();
        let residues =
            integers.map(|n| if n < 0 { p - n.unsigned_abs() } else { n.unsigned_abs() });
        PeriodicArray::from_vector(Vector::new(&self.field, residues)?, &self.period)
    }

    /// Σ a\[i + τ\] · b\[i\] for each τ, row-major.
    pub(super) fn correlate(
        &self,
        a: &PeriodicArray<Gf>,
        b: &PeriodicArray<Gf>,
    ) -> Result<Vec<i64>> {
        // Reading b backwards negates its indices and subtracts 1, which the last shift undoes.
        let b = PeriodicArray::from_vector(b.entries().reversed(), &self.period)?;
        let back: Vec<_> = self.period.iter().map(|n| n - 1).collect();
        let p = self.field.p();
        let centred = |n: u64| if n > p / 2 { -((p - n) as i64) } else { n as i64 };
        Ok(self.convolve(a, &b)?.shifted(&back)?.entries().iter().map(centred).collect())
    }

    fn convolve(&self, a: &PeriodicArray<Gf>, b: &PeriodicArray<Gf>) -> Result<PeriodicArray<Gf>> {
        let (field, dimensions) = (&self.field, self.period.len());
        let mut axes: Vec<_> = (0..dimensions).collect();
        axes.sort_by_key(|&axis| !is_short(self.period[axis]));
        let period: Vec<_> = axes.iter().map(|&axis| self.period[axis]).collect();
        let (short, long) = period.split_at(period.partition_point(|&n| is_short(n)));
        let (blocks, block): (usize, usize) = (short.iter().product(), long.iter().product());

        let root = field.primitive_element()?;
        let forward = |array: &PeriodicArray<Gf>| -> Result<_> {
            Ok(transform(array.transposed(&axes)?.entries(), short, root))
        };
        let (a, b) = (forward(a)?, forward(b)?);
        let mut products = Vector::zeros(field, a.len());
        for (i, (a, b)) in a.as_slice().chunks(block).zip(b.as_slice().chunks(block)).enumerate() {
            match block {
                1 => products.set(i, field.mul(a.entry(0), b.entry(0))),
                _ => products.copy_from(i * block, &padded_product(a, b, long)),
            }
        }
        let inverse = |n| field.inv(n).expect("the prime exceeds every short period");
        let scale = inverse(blocks as u64 % field.p());
        let entries = transform(products.as_slice(), short, inverse(root)).as_slice().scaled(scale);

        let mut places: Vec<_> = (0..dimensions).collect();
        places.sort_by_key(|&place| axes[place]);
        PeriodicArray::from_vector(entries, &period)?.transposed(&places)
    }
}

fn is_short(period: usize) -> bool {
    period < cutoffs::CORRELATION_LONG_AXIS
}

/// The Fourier transform along the leading `axes`, with the roots of unity that are powers of the
/// primitive `root`. Each axis is transformed while it is the first, and then moved to the end.
fn transform(entries: Slice<'_, Gf>, axes: &[usize], root: u64) -> Vector<Gf> {
    let (field, mut entries) = (entries.field(), entries.to_vector());
    for &n in axes {
        let (root, len) = (field.pow(root, (field.p() - 1) / n as u64), entries.len() / n);
        let mut values = Vector::zeros(field, entries.len());
        for (i, layer) in entries.as_slice().chunks(len).enumerate() {
            (0..n).for_each(|k| values.add_scaled(k * len, field.pow(root, (i * k) as u64), layer));
        }
        entries = values.as_slice().transposed(n, len);
    }
    let moved: usize = axes.iter().product();
    entries.as_slice().transposed(entries.len() / moved, moved)
}

/// The cyclic convolution of two arrays of the given period, by one product of polynomials.
fn padded_product(a: Slice<'_, Gf>, b: Slice<'_, Gf>, period: &[usize]) -> Vector<Gf> {
    // For each axis but the first, from the last: the length of a run along it, and that padded.
    let mut runs = Vec::new();
    period[1..].iter().rev().fold(1, |stride, n| {
        runs.push((n * stride, (2 * n - 1) * stride));
        (2 * n - 1) * stride
    });
    let padded = |entries: Slice<'_, Gf>| {
        runs.iter()
            .fold(entries.to_vector(), |entries, &(run, padded)| rewrapped(&entries, run, padded))
    };
    let (a, b) = (padded(a), padded(b));
    let product = a.as_slice().convolve(&b).as_slice().wrapped(a.len());
    runs.iter().rev().fold(product, |entries, &(run, padded)| rewrapped(&entries, padded, run))
}

/// Each run of `from` entries wrapped round, or padded, to `to` entries.
fn rewrapped(entries: &Vector<Gf>, from: usize, to: usize) -> Vector<Gf> {
    let mut result = Vector::zeros(entries.field(), entries.len() / from * to);
    for (i, run) in entries.as_slice().chunks(from).enumerate() {
        run.chunks(to).for_each(|turn| result.add_at(i * to, turn));
    }
    result
}
