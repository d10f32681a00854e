//! A basis as text, in the notation of [`MultiPoly::to_text`](lincomp_polys::MultiPoly::to_text).
//!
//! The text may fill gigabytes, so it is handed over in blocks as it is made.

use std::fmt::{self, Write};

use lincomp_ff::Field;
use lincomp_polys::variable_names;

use crate::Basis;

/// The bytes of text that are gathered before they are handed over.
const BLOCK: usize = 1 << 16;

/// The polynomials, one a line, each with its terms descending in the order of the basis.
impl<F: Field> fmt::Display for Basis<F> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (names, one) = (variable_names(self.variables()), self.field.one());
        let mut block = String::new();
        for (index, mut terms) in self.sorted_terms().enumerate() {
            if index > 0 {
                block.push('\n');
            }
            let mut is_first = true;
            while let Some((c, exponents)) = terms.next_borrowed() {
                if !std::mem::take(&mut is_first) {
                    block.push_str(" + ");
                }
                let has_coefficient = c != one || exponents.iter().all(|&e| e == 0);
                if has_coefficient {
                    write!(block, "{c}")?;
                }
                push_powers(&mut block, &names, exponents, has_coefficient);
                if block.len() >= BLOCK {
                    f.write_str(&block)?;
                    block.clear();
                }
            }
        }
        f.write_str(&block)
    }
}

fn push_powers(text: &mut String, names: &[String], exponents: &[usize], mut needs_sign: bool) {
    for (name, &exponent) in names.iter().zip(exponents).filter(|(_, exponent)| **exponent > 0) {
        if std::mem::replace(&mut needs_sign, true) {
            text.push('*');
        }
        name.chars().for_each(|letter| text.push(letter));
        if exponent > 1 {
            text.push('^');
            push_digits(text, exponent);
        }
    }
}

/// For numbers of a few digits this is several times as fast as `write!`.
#[inline]
fn push_digits(text: &mut String, number: usize) {
    if number >= 1000 {
        push_digits(text, number / 1000);
    }
    for place in [100, 10, 1] {
        if number >= place {
            text.push(char::from(b'0' + (number / place % 10) as u8));
        }
    }
}
