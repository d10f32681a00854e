//! Arrays as text for people to read.

use std::fmt;

use lincomp_ff::{Field, Matrix};

use super::period::index_at;
use crate::PeriodicArray;

/// One period, as a [`Matrix`] prints: a line for each run along the last axis. With three axes or
/// more, each matrix of the last two follows a line that gives its place, such as `[1, .., ..]`.
impl<F: Field> fmt::Display for PeriodicArray<F> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (outer, inner) = self.period.split_at(self.dimensions().saturating_sub(2));
        let (size, columns) = (inner.iter().product(), inner[inner.len() - 1]);
        let width = self.iter().max().map_or(0, |greatest| greatest.to_string().len());
        let width = width.max(f.width().unwrap_or(0));
        for (position, layer) in self.entries().chunks(size).enumerate() {
            if !outer.is_empty() {
                f.write_str(if position == 0 { "[" } else { "\n\n[" })?;
                index_at(position, outer).iter().try_for_each(|i| write!(f, "{i}, "))?;
                f.write_str(".., ..]\n")?;
            }
            let matrix = Matrix::from_vector(layer.to_vector(), size / columns, columns);
            write!(f, "{:width$}", matrix.expect("the layer has that many entries"))?;
        }
        Ok(())
    }
}
