//! Runs over many arrays: the members of a family, and random compositions.

pub mod paper;
mod record;

use std::collections::BTreeMap;
use std::sync::{Arc, Mutex, mpsc};
use std::thread;

pub use self::record::{Key, Record, RowFormat};
use crate::error::Result;

/// The results of `work` on each job, in the order of the jobs, computed on all threads.
///
/// Jobs are drawn one at a time, so they may be endless. Dropping the iterator does not wait: each
/// thread stops once its current job is done.
pub fn in_parallel<J, T: Send + 'static>(
    jobs: impl Iterator<Item = J> + Send + 'static,
    work: impl Fn(J) -> Result<T> + Send + Sync + 'static,
) -> impl Iterator<Item = Result<T>> {
    let shared = Arc::new((Mutex::new(jobs.enumerate()), work));
    let (sender, receiver) = mpsc::sync_channel(64);
    let mut threads: Vec<_> = (0..rayon::current_num_threads())
        .map(|_| {
            let (shared, sender) = (Arc::clone(&shared), sender.clone());
            thread::spawn(move || {
                let (jobs, work) = &*shared;
                let next = || jobs.lock().ok()?.next();
                while let Some((index, job)) = next() {
                    if sender.send((index, work(job))).is_err() {
                        break;
                    }
                }
            })
        })
        .collect();
    let mut early = BTreeMap::new();
    (0..).map_while(move |wanted: usize| {
        while !early.contains_key(&wanted) {
            let Ok((index, result)) = receiver.recv() else {
                // A thread that panicked must not pass for the end of the jobs.
                if let Some(panic) = threads.drain(..).find_map(|thread| thread.join().err()) {
                    std::panic::resume_unwind(panic);
                }
                return None;
            };
            early.insert(index, result);
        }
        early.remove(&wanted)
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn results_come_in_the_order_of_endless_jobs() {
        let work = |job: u64| {
            thread::sleep(std::time::Duration::from_micros(job % 3 * 200));
            Ok(job * job)
        };
        let squares = in_parallel(0.., work).take(200).map(Result::unwrap);
        assert!(squares.eq((0..200).map(|job| job * job)));
    }
}
