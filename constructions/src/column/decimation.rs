//! Every dth entry of a sequence or an array.

use lincomp_ff::{Field, Slice, Vector};
use lincomp_sequences::PeriodicArray;

use crate::Result;

/// The decimation b\[i\] = `sequence`\[`step` · i\]. An array is decimated along every axis. The cost
/// is linear.
///
/// The period stays n, although the terms repeat after n/gcd(n, `step`). The decimations of an
/// m-sequence by the steps prime to n are all the m-sequences of that period (Golomb, *Shift
/// Register Sequences*).
///
/// ```
/// use lincomp_constructions::{column, ff::Gf};
///
/// let sequence = column::m_sequence(&Gf::new(8)?)?; // 1, 0, 0, 1, 0, 1, 1
/// assert_eq!(column::decimation(&sequence, 3)?.entries().to_vec(), [1, 1, 1, 0, 1, 0, 0]);
/// assert_eq!(column::decimation(&sequence, 2)?, sequence);
/// # Ok::<(), lincomp_constructions::Error>(())
/// ```
///
/// # Errors
///
/// If the memory does not hold a second sequence of that size.
pub fn decimation<F: Field>(sequence: &PeriodicArray<F>, step: u64) -> Result<PeriodicArray<F>> {
    let mut entries = Vector::try_zeros(sequence.field(), sequence.size())?;
    decimate(&mut entries, 0, sequence.entries(), sequence.period(), step);
    Ok(PeriodicArray::from_vector(entries, sequence.period())?)
}

/// Writes the decimation of `source` at `at`, one layer of its first axis at a time.
fn decimate<F: Field>(
    target: &mut Vector<F>,
    at: usize,
    source: Slice<'_, F>,
    period: &[usize],
    step: u64,
) {
    let (n, stride) = (period[0], source.len() / period[0]);
    let (advance, mut from) = ((step % n as u64) as usize, 0);
    for i in 0..n {
        if stride == 1 {
            target.set(at + i, source.entry(from));
        } else {
            let layer = source.slice(from * stride..(from + 1) * stride);
            decimate(target, at + i * stride, layer, &period[1..], step);
        }
        from = if from < n - advance { from + advance } else { from - (n - advance) };
    }
}
