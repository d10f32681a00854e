//! What one request may cost.

use std::time::Duration;

use clap::value_parser;
use serde::{Deserialize, Serialize};

/// The bytes of one pasted text or uploaded file.
pub const DATA_BYTES: usize = 64 << 20;
/// The bytes that a compressed file may expand to.
pub const EXPANDED_BYTES: usize = 4 * DATA_BYTES;
/// The bytes of all the texts and files that the server remembers.
pub const STORE_BYTES: usize = 4 * DATA_BYTES;
/// The bytes of any other field. Even encoded, a few of them fit in an address.
pub const FIELD_BYTES: usize = 4000;
/// The memory that the solver of one job may plan to use.
pub const MEMORY_BYTES: usize = 2 << 30;
/// The longest wait for the rest of a request.
const PAUSE: Duration = Duration::from_secs(30);

/// The limits that whoever starts the server can choose.
#[derive(Clone, Copy, Debug, clap::Args, Deserialize, Serialize)]
#[command(next_help_heading = "Limits")]
pub struct Limits {
    /// The most entries of an array, or of all the arrays of a file
    #[arg(long, value_name = "N", default_value_t = 10_000_000)]
    #[arg(value_parser = value_parser!(u64).range(1..=1 << 32))]
    pub max_entries: u64,

    /// The most entries of an array whose basis is computed
    #[arg(long, value_name = "N", default_value_t = 100_000)]
    pub max_basis_entries: u64,

    /// The time after which a job is stopped
    #[arg(long, value_name = "SECONDS", default_value_t = 120)]
    #[arg(value_parser = value_parser!(u64).range(1..=86_400))]
    pub time_limit: u64,

    /// The most jobs at one time
    #[arg(long, value_name = "N", default_value_t = 2)]
    #[arg(value_parser = value_parser!(u16).range(1..))]
    pub jobs: u16,
}

impl Limits {
    pub fn time(&self) -> Duration {
        Duration::from_secs(self.time_limit)
    }

    /// How long a client may take over the head of a request, or pause in its body.
    pub fn pause(&self) -> Duration {
        self.time().min(PAUSE)
    }

    /// Each limit's name and value, as the page states them.
    pub fn statement(&self) -> [(&'static str, String); 7] {
        [
            ("Complexity", counted(self.max_entries, "entry", "entries")),
            ("Gröbner basis", counted(self.max_basis_entries, "entry", "entries")),
            ("Text or file", in_bytes(DATA_BYTES)),
            ("Compressed file, once expanded", in_bytes(EXPANDED_BYTES)),
            ("Time for a job", counted(self.time_limit, "second", "seconds")),
            ("Memory for a job", in_bytes(MEMORY_BYTES)),
            ("Jobs at one time", self.jobs.to_string()),
        ]
    }
}

/// A number with commas between its thousands.
pub fn grouped(number: impl ToString) -> String {
    let mut digits = number.to_string();
    for place in (1..digits.len()).rev().skip(2).step_by(3) {
        digits.insert(place, ',');
    }
    digits
}

/// A number with its noun, as in "1 entry" and "1,024 entries".
pub fn counted(number: impl ToString, one: &str, many: &str) -> String {
    let number = grouped(number);
    format!("{number} {}", if number == "1" { one } else { many })
}

/// A size, rounded down to the largest unit that it fills.
pub fn in_bytes(count: usize) -> String {
    match count.max(1).ilog(1024).min(3) as usize {
        0 => counted(count, "byte", "bytes"),
        power => format!("{} {}", count >> (10 * power), ["KiB", "MiB", "GiB"][power - 1]),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn numbers_are_grouped_by_thousands() {
        assert_eq!(
            [0, 999, 1000, 65_536, 100_000, 1_234_567].map(grouped),
            ["0", "999", "1,000", "65,536", "100,000", "1,234,567"]
        );
        assert_eq!(
            [1, 1023, 1024, DATA_BYTES].map(in_bytes),
            ["1 byte", "1,023 bytes", "1 KiB", "64 MiB"]
        );
    }
}
