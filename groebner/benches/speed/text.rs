//! How fast a basis turns into text.

use std::fmt::{self, Write};

use lincomp_constructions::Family;
use lincomp_groebner::polys::Grlex;
use lincomp_groebner::recurrence_basis;

use crate::timing::{best_time, header, row, time};

/// Counts the bytes of a text, and keeps none.
struct Length(usize);

impl Write for Length {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.0 += std::hint::black_box(text).len();
        Ok(())
    }
}

pub fn display() {
    header(&["`Display` of a grlex basis", "Terms", "Bytes", "Time", "MB/s"]);
    use Family::{A1, A3, F1, F2};
    for (family, size) in [(F1, 251), (F2, 1009), (A3, 19), (A1, 3001)] {
        row(&format!("{family:?}({size})"), || {
            let basis = recurrence_basis(&family.array(size).unwrap(), Grlex).unwrap();
            let (bytes, seconds) = best_time(0.5, || {
                let mut length = Length(0);
                write!(length, "{basis}").unwrap();
                length.0
            });
            let speed = format!("{:.0}", bytes as f64 / seconds / 1e6);
            vec![basis.term_count().to_string(), bytes.to_string(), time(seconds), speed]
        });
    }
}
