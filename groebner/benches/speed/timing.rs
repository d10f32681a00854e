//! Measuring time and memory, and printing the figures.

use std::hint::black_box;
use std::time::Instant;

/// The result of `work`, and its best time in seconds over batches of at least a millisecond. The
/// batches are repeated until `budget` seconds have passed.
pub fn best_time<T>(budget: f64, mut work: impl FnMut() -> T) -> (T, f64) {
    let mut batch = |calls: u32| {
        let start = Instant::now();
        (1..calls).for_each(|_| drop(black_box(work())));
        (work(), start.elapsed().as_secs_f64())
    };
    let (mut calls, (result, mut best)) = (1, batch(1));
    let mut spent = best;
    while spent < budget {
        let seconds = batch(calls).1;
        (spent, best) = (spent + seconds, best.min(seconds / f64::from(calls)));
        if seconds < 1e-3 {
            calls *= 2;
        }
    }
    (result, best)
}

/// [`best_time`] in a pool of this many threads.
pub fn on_threads<T: Send>(
    threads: usize,
    budget: f64,
    work: impl FnMut() -> T + Send,
) -> (T, f64) {
    let pool = rayon::ThreadPoolBuilder::new().num_threads(threads).build().unwrap();
    pool.install(|| best_time(budget, work))
}

/// The result of `work`, and the most memory that the process held meanwhile, where Linux says.
pub fn with_peak_memory<T>(work: impl FnOnce() -> T) -> (T, String) {
    let is_reset = std::fs::write("/proc/self/clear_refs", "5").is_ok();
    let result = work();
    let status = std::fs::read_to_string("/proc/self/status").unwrap_or_default();
    let peak = status.lines().find_map(|line| line.strip_prefix("VmHWM:")?.strip_suffix("kB"));
    let kilobytes = peak.filter(|_| is_reset).and_then(|peak| peak.trim().parse::<u64>().ok());
    (result, kilobytes.map_or("?".to_owned(), |size| format!("{} MB", size * 1024 / 1_000_000)))
}

/// Two or three significant digits, with a unit.
pub fn time(seconds: f64) -> String {
    let units = [(1.0, "s"), (1e-3, "ms"), (1e-6, "µs")];
    let (scale, unit) = units.into_iter().find(|unit| seconds >= unit.0).unwrap_or((1e-9, "ns"));
    format!("{} {unit}", digits(seconds / scale))
}

pub fn ratio(slower: f64, faster: f64) -> String {
    format!("{}×", digits(slower / faster))
}

fn digits(value: f64) -> String {
    format!("{value:.*}", usize::from(value < 10.0))
}

pub fn header(titles: &[&str]) {
    println!("| {} |\n|{}", titles.join(" | "), "---|".repeat(titles.len()));
}

/// Prints the row that `cells` measures, unless it is filtered out.
pub fn row(label: &str, cells: impl FnOnce() -> Vec<String>) {
    if label.contains(&std::env::var("LINCOMP_ROWS").unwrap_or_default()) {
        println!("| {label} | {} |", cells().join(" | "));
    }
}

/// The complexity of an array that is within the memory limit.
pub fn complexity(array: &crate::inputs::Array) -> usize {
    lincomp_groebner::complexity(array).unwrap()
}
