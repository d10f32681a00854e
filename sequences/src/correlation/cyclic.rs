//! Cyclic correlation of integer arrays, exactly, modulo a prime that exceeds twice any result.
//!
//! The prime is chosen to have the roots of unity of every axis but the longest. The Fourier
//! transform along those axes leaves one *line* along the longest for each frequency k. Line k of
//! the correlation is the correlation of line k of one array with line −k of the other, which is a
//! product of polynomials. So nothing longer than a line is ever padded.

use std::hint::select_unpredictable;

use lincomp_ff::{CyclicConvolver, Field, Gf, Memory, Vector, integer};
use num_integer::Integer;

use super::axis::AxisTransform;
use crate::{Error, Result, cutoffs};

/// The most that a correlation may be in absolute value.
pub(super) const MAX_VALUE: u64 = 1 << 62;

/// The arithmetic for correlating integer arrays of one period.
pub(super) struct Correlator {
    field: Gf,
    period: Vec<usize>,
    /// The entries of a line, which is 1 if all axes are short.
    line: usize,
    /// The product of the periods before the axis of the lines.
    before: usize,
    /// The periods of the other axes, without those that are 1.
    transformed: Vec<usize>,
    /// One for each of those.
    transforms: Vec<AxisTransform>,
}

/// The lines of an array, for each frequency in row-major order.
pub(super) struct Spectrum(pub(super) Vector<Gf>);

impl Correlator {
    /// For results of absolute value at most `bound`, itself at most [`MAX_VALUE`]. What it
    /// allocates is in proportion to the second longest axis.
    pub(super) fn new(period: &[usize], bound: u64) -> Result<Self> {
        if !Self::memory_of_result(period).is_available() {
            return Err(Error::CorrelationTooLarge { period: period.to_vec() });
        }
        let mut transformed: Vec<_> = period.iter().copied().filter(|&n| n > 1).collect();
        let longest = (0..transformed.len()).rev().max_by_key(|&axis| transformed[axis]);
        let is_long = |&axis: &usize| transformed[axis] >= cutoffs::CORRELATION_LONG_AXIS;
        let (before, line) = match longest.filter(is_long) {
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
        let transforms = transformed.iter().map(|&n| AxisTransform::new(&field, n));
        let transforms = transforms.collect::<Result<_>>()?;
        Ok(Self { field, period: period.to_vec(), line, before, transformed, transforms })
    }

    fn memory_of_result(period: &[usize]) -> Memory {
        period.iter().fold(Memory::from_bytes(8), |bytes, &n| bytes * n)
    }

    fn lines(&self) -> usize {
        self.transformed.iter().product()
    }

    /// What one correlation takes while it runs.
    pub(super) fn memory_of_pair(&self) -> Memory {
        // Two spectra and their product are held at once, and later the product with the result.
        let spectrum = Memory::of_entries(&self.field, self.lines() * self.line);
        let held = (spectrum * 3).max(spectrum + Self::memory_of_result(&self.period));
        held + Memory::of_convolution(&self.field, 2 * self.line)
    }

    /// What a spectrum takes once it is prepared for the [`Self::convolver`].
    pub(super) fn memory_of_operand(&self) -> Memory {
        CyclicConvolver::memory_of_run(&self.field, self.line) * self.lines()
    }

    /// Checks that there is memory for one correlation.
    pub(super) fn check_memory(&self) -> Result<()> {
        if self.memory_of_pair().is_available() {
            return Ok(());
        }
        Err(Error::CorrelationTooLarge { period: self.period.clone() })
    }

    /// The spectrum of the array with these integers at these row-major positions, and else zeros.
    pub(super) fn spectrum(
        &self,
        integers: impl Iterator<Item = (usize, i64)>,
    ) -> Result<Spectrum> {
        let (p, mut entries) =
            (self.field.p(), Vector::zeros(&self.field, self.lines() * self.line));
        integers.for_each(|(at, n)| {
            entries.set(at, if n < 0 { p - n.unsigned_abs() } else { n.unsigned_abs() });
        });
        if self.before > 1 {
            entries = entries.as_slice().transposed(self.before, self.line);
        }
        // The axis of the lines is now first. Each other axis moves from the end to the front.
        self.transforms
            .iter()
            .rev()
            .try_fold(entries, |entries, axis| axis.forward(entries))
            .map(Spectrum)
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
                // Both lines are zero from m on. With b reversed, shift τ is at m − 1 + τ.
                let m = a.trimmed().len().max(b.trimmed().len()).max(1);
                let product = a.slice(..m).convolve(&b.slice(..m).reversed());
                entries.copy_from(k * n, product.slice(m - 1..));
                entries.add_at(k * n + n - (m - 1), product.slice(..m - 1));
            }
        }
        Spectrum(entries)
    }

    /// For many pairs: the convolution of a with the [reflection](Self::reflected) of b, line by
    /// line, is the spectrum of their correlation.
    pub(super) fn convolver(&self) -> CyclicConvolver {
        CyclicConvolver::new(&self.field, self.line).expect("no period is 0")
    }

    /// The spectrum of the array that has b\[−i\] at i, from that of b.
    pub(super) fn reflected(&self, b: &Spectrum) -> Spectrum {
        let (mut entries, n) = (Vector::zeros(&self.field, b.0.len()), self.line);
        for (k, line) in b.0.as_slice().chunks(n).enumerate() {
            let at = self.negated(k) * n;
            entries.set(at, line.entry(0));
            entries.copy_from(at + 1, &line.slice(1..).reversed());
        }
        Spectrum(entries)
    }

    /// The row-major integers of an array, from its spectrum.
    pub(super) fn integers(&self, Spectrum(entries): Spectrum) -> Result<Vec<i64>> {
        let mut entries =
            self.transforms.iter().try_fold(entries, |entries, axis| axis.inverse(entries))?;
        if self.before > 1 {
            entries = entries.as_slice().transposed(self.line, self.before);
        }
        let p = self.field.p();
        // The signs are as good as random, and a branch on each would cost more than the transform.
        let centred = |n: u64| n.wrapping_sub(select_unpredictable(n > p / 2, p, 0)).cast_signed();
        let residues = entries.as_slice();
        Ok((0..residues.len()).map(|at| centred(residues.entry(at))).collect())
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
