//! Output that is made of very many short pieces, at the speed of a disk.
//!
//! A call of `write!`, or even of `memcpy`, costs more than the few bytes of a term or an entry. So
//! each piece is copied at a fixed size, and what lies beyond its true length is written over.

use std::io::{self, Write};

/// The bytes that are gathered before they are passed on.
const BLOCK: usize = 1 << 16;

/// A short text that is printed many times, such as a name or an operator. Its last byte is its
/// length.
#[derive(Clone, Copy, Debug)]
pub struct Word([u8; 16]);

impl Word {
    /// # Panics
    ///
    /// If the text has more than 15 bytes.
    pub fn new(text: &str) -> Self {
        let mut bytes = [text.len() as u8; 16];
        bytes[..15][..text.len()].copy_from_slice(text.as_bytes());
        Self(bytes)
    }
}

/// The digits of each number below 1000, and then how many they are.
static DIGITS: [[u8; 4]; 1000] = {
    let (mut table, mut n) = ([[0; 4]; 1000], 0);
    while n < 1000 {
        let [a, b, c] = three_digits(n as u64);
        table[n] = match n {
            ..10 => [c, 0, 0, 1],
            10..100 => [b, c, 0, 2],
            _ => [a, b, c, 3],
        };
        n += 1;
    }
    table
};

const fn three_digits(n: u64) -> [u8; 3] {
    [b'0' + (n / 100) as u8, b'0' + (n / 10 % 10) as u8, b'0' + (n % 10) as u8]
}

const EIGHT_DIGITS: u64 = 100_000_000;
const ZEROS: u64 = u64::from_le_bytes([b'0'; 8]);

/// The digits of n < 10^8, one in each byte, with the first in the lowest. Each step halves all the
/// groups of digits at once, and divides by a product and a shift that are exact in its range.
#[inline]
fn eight_digits(n: u64) -> u64 {
    let fours = n / 10_000 + ((n % 10_000) << 32);
    let hundreds = ((fours * 10_486) >> 20) & 0x7f_0000_007f;
    let twos = hundreds + ((fours - 100 * hundreds) << 16);
    let tens = ((twos * 103) >> 10) & 0x000f_000f_000f_000f;
    tens + ((twos - 10 * tens) << 8)
}

/// A buffer before a writer. Adding to it cannot fail, and a loop calls [`Printer::pass_on`].
pub struct Printer<'a> {
    out: &'a mut dyn Write,
    block: Vec<u8>,
    /// The bytes of the block that are text. The rest is room.
    len: usize,
}

impl Printer<'_> {
    /// Writes all that `content` prints.
    pub fn run(
        out: &mut dyn Write,
        content: impl FnOnce(&mut Printer<'_>) -> io::Result<()>,
    ) -> io::Result<()> {
        let mut printer = Printer { out, block: Vec::new(), len: 0 };
        content(&mut printer)?;
        printer.empty()
    }

    #[inline]
    pub fn bytes<const N: usize>(&mut self, bytes: [u8; N]) {
        self.first_bytes(&bytes, N);
    }

    #[inline]
    pub fn first_bytes<const N: usize>(&mut self, bytes: &[u8; N], count: usize) {
        let len = self.len;
        match self.block.get_mut(len..).and_then(<[u8]>::first_chunk_mut) {
            Some(room) => *room = *bytes,
            None => self.put(bytes),
        }
        self.len = len + count;
    }

    /// Copies bytes to the end of the text, and makes room for them if there is none.
    #[cold]
    fn put(&mut self, bytes: &[u8]) {
        let end = self.len + bytes.len();
        if end > self.block.len() {
            self.block.resize(2 * end, 0);
        }
        self.block[self.len..end].copy_from_slice(bytes);
    }

    #[inline]
    pub fn word(&mut self, word: &Word) {
        self.first_bytes(&word.0, word.0[15].into());
    }

    /// A number in decimal.
    #[inline(always)]
    pub fn number(&mut self, number: u64) {
        match number {
            ..1000 => {
                let digits = &DIGITS[number as usize];
                self.first_bytes(digits, digits[3].into());
            }
            _ => self.long_number(number),
        }
    }

    fn long_number(&mut self, number: u64) {
        if number < EIGHT_DIGITS {
            let digits = eight_digits(number);
            let zeros = digits.trailing_zeros() / 8;
            self.first_bytes(&(digits >> (8 * zeros) | ZEROS).to_le_bytes(), 8 - zeros as usize);
        } else {
            self.number(number / EIGHT_DIGITS);
            self.bytes((eight_digits(number % EIGHT_DIGITS) | ZEROS).to_le_bytes());
        }
    }

    /// Writes the block, if it is full.
    #[inline]
    pub fn pass_on(&mut self) -> io::Result<()> {
        if self.len < BLOCK { Ok(()) } else { self.empty() }
    }

    fn empty(&mut self) -> io::Result<()> {
        self.out.write_all(&self.block[..std::mem::take(&mut self.len)])
    }
}

impl Write for Printer<'_> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.pass_on()?;
        self.put(bytes);
        self.len += bytes.len();
        Ok(bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        self.empty()?;
        self.out.flush()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn numbers_of_every_length_print_as_in_the_standard_library() {
        let around_powers = (3..20).flat_map(|e| 10u64.pow(e) - 2..10u64.pow(e) + 12);
        let in_each_half = (0..10_000).map(|n| n * 10_001);
        let numbers: Vec<_> =
            (0..30_000).chain(in_each_half).chain(around_powers).chain([u64::MAX]).collect();
        let mut printed = Vec::new();
        Printer::run(&mut printed, |out| {
            numbers.iter().try_for_each(|&number| {
                out.number(number);
                out.word(&Word::new(", "));
                out.pass_on()
            })
        })
        .unwrap();
        let expected: String = numbers.iter().map(|number| format!("{number}, ")).collect();
        assert!(printed.len() > 2 * BLOCK && printed == expected.as_bytes());
    }
}
