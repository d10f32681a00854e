//! Cyclic correlation of integer arrays, exactly, modulo a prime that exceeds twice any result.
//!
//! The prime is chosen to have the roots of unity of every axis but the longest. The Fourier
//! transform along those axes leaves one *line* along the longest for each frequency k. Line k of
//! the correlation is the correlation of line k of one array with line −k of the other, which is a
//! product of polynomials. So nothing longer than a line is ever padded.

use lincomp_ff::{Dft, Field, Gf, Memory, Slice, Vector, integer};
use num_integer::Integer;

use crate::{Error, Result, cutoffs};

/// The most that a correlation may be in absolute value.
pub(super) const MAX_VALUE: u64 = 1 << 62;

/// The arithmetic for correlating integer arrays of one period.
pub(super) struct Correlator {
    field: Gf,
    /// The entries of a line, which is 1 if all axes are short.
    line: usize,
    /// The product of the periods before the axis of the lines.
    before: usize,
    /// The periods of the other axes, without those that are 1.
    transformed: Vec<usize>,
}

/// The lines of an array, for each frequency in row-major order.
pub(super) struct Spectrum(Vector<Gf>);

impl Correlator {
    /// For results of absolute value at most `bound`, itself at most [`MAX_VALUE`].
    pub(super) fn new(period: &[usize], bound: u64) -> Result<Self> {
        let too_large = || Error::CorrelationTooLarge { period: period.to_vec() };
        let result = period.iter().fold(Memory::from_bytes(8), |bytes, &n| bytes * n);
        if !result.is_available() {
            return Err(too_large());
        }
        let mut transformed: Vec<_> = period.iter().copied().filter(|&n| n > 1).collect();
        let longest = (0..transformed.len()).rev().max_by_key(|&axis| transformed[axis]);
        let (before, line) = match longest.filter(|&axis| !is_short(transformed[axis])) {
            Some(axis) => (transformed[..axis].iter().product(), transformed.remove(axis)),
            None => (1, 1),
        };
        // Products are fastest modulo a 30-bit prime that has the roots of unity for their length.
        let order = transformed.iter().fold(2, |lcm, &n| (n as u64).lcm(&lcm));
        let points = (2 * line as u64).next_power_of_two().max(1 << 10);
        let prime = |step: u64, end: u64| {
            let candidates = (2 * bound / step + 1..end / step).map(|k| k * step + 1);
            candidates.into_iter().find(|&n| integer::is_prime(n))
        };
        let prime = prime(order.lcm(&points), 1 << 30).or_else(|| prime(order, u64::MAX));
        let field = Gf::new(prime.expect("such primes are dense"))?;

        // Two spectra and their product are held at once, and later the product with the result.
        let spectrum = Memory::of_entries(&field, period.iter().product());
        let held = (spectrum * 3).max(spectrum + result);
        if !(held + Memory::of_convolution(&field, 2 * line)).is_available() {
            return Err(too_large());
        }
        Ok(Self { field, line, before, transformed })
    }

    /// The spectrum of the array with these row-major integers.
    pub(super) fn spectrum(&self, integers: impl Iterator<Item = i64>) -> Result<Spectrum> {
        let (p, size) = (self.field.p(), self.line * self.transformed.iter().product::<usize>());
        let mut entries = Vector::zeros(&self.field, size);
        for (i, n) in integers.enumerate() {
            entries.set(i, if n < 0 { p - n.unsigned_abs() } else { n.unsigned_abs() });
        }
        entries = entries.as_slice().transposed(self.before, self.line);
        // The axis of the lines is now first. Each other axis moves from the end to the front.
        for &n in self.transformed.iter().rev() {
            let (dft, others) = (Dft::new(&self.field, n)?, entries.len() / n);
            if !is_short(n) {
                map_runs(&mut entries, n, |run| dft.forward(run))?;
            }
            entries = entries.as_slice().transposed(others, n);
            if is_short(n) {
                entries = combine_layers(entries.as_slice(), n, *dft.root(), 1);
            }
        }
        Ok(Spectrum(entries))
    }

    /// Σ a\[i + τ\] · b\[i\] for each τ, row-major. Without a `b`, that is `a` again.
    pub(super) fn correlate(&self, a: Spectrum, b: Option<Spectrum>) -> Result<Vec<i64>> {
        let product = self.by_lines(&a, b.as_ref().unwrap_or(&a));
        drop((a, b));
        self.integers(product)
    }

    fn by_lines(&self, a: &Spectrum, b: &Spectrum) -> Spectrum {
        let (field, n) = (&self.field, self.line);
        let mut entries = Vector::zeros(field, a.0.len());
        for (k, a) in a.0.as_slice().chunks(n).enumerate() {
            let b = b.0.slice(self.negated(k) * n..).slice(..n);
            if n == 1 {
                entries.set(k, field.mul(a.entry(0), b.entry(0)));
            } else {
                // With b reversed, shift τ is at n − 1 + τ, and at τ − 1 where it wraps.
                let product = a.convolve(&b.reversed());
                entries.copy_from(k * n, product.slice(n - 1..));
                entries.add_at(k * n + 1, product.slice(..n - 1));
            }
        }
        Spectrum(entries)
    }

    /// The inverse of [`Self::spectrum`].
    fn integers(&self, Spectrum(mut entries): Spectrum) -> Result<Vec<i64>> {
        let inverse = |a: u64| self.field.inv(a).expect("the period divides p − 1");
        for &n in &self.transformed {
            let (dft, others) = (Dft::new(&self.field, n)?, entries.len() / n);
            if is_short(n) {
                let (root, scale) = (inverse(*dft.root()), inverse(n as u64));
                entries = combine_layers(entries.as_slice(), n, root, scale);
            }
            entries = entries.as_slice().transposed(n, others);
            if !is_short(n) {
                map_runs(&mut entries, n, |run| dft.inverse(run))?;
            }
        }
        entries = entries.as_slice().transposed(self.line, self.before);
        let p = self.field.p();
        let centred = |n: u64| if n > p / 2 { -((p - n) as i64) } else { n as i64 };
        Ok(entries.iter().map(centred).collect())
    }

    /// The row-major place of the frequency −k, from that of k.
    fn negated(&self, place: usize) -> usize {
        let (mut negated, mut stride) = (0, 1);
        for &n in self.transformed.iter().rev() {
            negated += (n - place / stride % n) % n * stride;
            stride *= n;
        }
        negated
    }
}

fn is_short(period: usize) -> bool {
    period < cutoffs::CORRELATION_LONG_AXIS
}

/// Replaces each run of `n` entries by its image.
fn map_runs(
    entries: &mut Vector<Gf>,
    n: usize,
    image: impl Fn(Slice<'_, Gf>) -> lincomp_ff::Result<Vector<Gf>>,
) -> Result<()> {
    for at in (0..entries.len()).step_by(n) {
        entries.copy_from(at, &image(entries.slice(at..at + n))?);
    }
    Ok(())
}

/// The Fourier transform along a first axis of period `n`, times `scale`, by its definition.
fn combine_layers(entries: Slice<'_, Gf>, n: usize, root: u64, scale: u64) -> Vector<Gf> {
    let (field, len) = (entries.field(), entries.len() / n);
    let factors: Vec<_> = (0..n as u64).map(|j| field.mul(scale, field.pow(root, j))).collect();
    let mut values = Vector::zeros(field, entries.len());
    for (i, layer) in entries.chunks(len).enumerate() {
        (0..n).for_each(|k| values.add_scaled(k * len, factors[i * k % n], layer));
    }
    values
}
