//! What one request may cost.

use std::time::Duration;

use clap::value_parser;
use lincomp_ff::Memory;
use lincomp_sequences::Complexity;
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
pub const MEMORY: Memory = Memory::from_bytes(2 << 30);
/// How far a complexity may be from both ends of its range, if a page is to wait for the basis.
const MIDDLE_RANK: usize = 100_000;
/// The most entries of an array times its number of sets of axes, if a page is to measure them all.
pub const ENTRIES_OF_ALL_SETS: u64 = 500_000_000;
/// The most integers in a correlation that a page draws.
pub const VALUES_OF_A_CORRELATION: u64 = 4_000_000;
/// The most in the correlations of all the pairs of a set.
pub const VALUES_OF_A_SET: u64 = 1_000_000_000;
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
    #[arg(long, value_name = "N", default_value_t = 10_000_000)]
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
            ("Text or file", Memory::from_bytes(DATA_BYTES as u64).to_string()),
            (
                "Compressed file, once expanded",
                Memory::from_bytes(EXPANDED_BYTES as u64).to_string(),
            ),
            ("Time for a job", counted(self.time_limit, "second", "seconds")),
            ("Memory for a job", MEMORY.to_string()),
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

/// Whether a basis is likely to be huge, by the joint complexities of its array.
///
/// A basis is small if the complexity is near 0 or near its bound, the product of the values for
/// single axes. The same goes for the fewest axes that account for it, if the others are idle.
pub fn is_of_middle_rank(sets: &[(Vec<usize>, Complexity)]) -> bool {
    let bound = |axes: &[usize]| axes.iter().map(|&axis| sets[axis].1.value()).product::<usize>();
    let Some((all, complexity)) = sets.last() else { return false };
    sets.iter().all(|(axes, joint)| {
        let others = Vec::from_iter(all.iter().copied().filter(|axis| !axes.contains(axis)));
        let are_others_idle = joint.value() * bound(&others) == complexity.value();
        !are_others_idle || joint.value().min(bound(axes) - joint.value()) > MIDDLE_RANK
    })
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
            [1, 1023, 1024, DATA_BYTES].map(|bytes| Memory::from_bytes(bytes as u64).to_string()),
            ["1 byte", "1,023 bytes", "1 KiB", "64 MiB"]
        );
    }

    #[test]
    fn a_rank_is_in_the_middle_unless_it_is_near_an_end_or_an_idle_axis_explains_it() {
        let is_middle = |values: [usize; 7]| {
            let sets = [&[0][..], &[1], &[2], &[0, 1], &[0, 2], &[1, 2], &[0, 1, 2]];
            let joint = values.map(|value| Complexity::new(value, 1 << 20).unwrap());
            is_of_middle_rank(&Vec::from_iter(sets.map(<[usize]>::to_vec).into_iter().zip(joint)))
        };
        let with = |over_two, all| [100, 100, 100, over_two, 10_000, 10_000, all];
        assert!(is_middle(with(10_000, 100_001)) && is_middle(with(10_000, 899_999)));
        assert!(!is_middle(with(10_000, 100_000)) && !is_middle(with(10_000, 900_000)));
        assert!(is_middle(with(5001, 500_000)) && !is_middle(with(5000, 500_000)));
        assert!(!is_middle([0; 7]));
    }
}
