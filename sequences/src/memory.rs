//! Asking the allocator before work begins. The other lincomp crates share this.

/// Whether a number of bytes did not overflow, and the allocator would grant it. This refuses work
/// that cannot finish before any of it is done.
#[must_use]
pub fn has_room(bytes: Option<usize>) -> bool {
    let mut probe = Vec::<u8>::new();
    let is_granted = bytes.is_some_and(|bytes| probe.try_reserve_exact(bytes).is_ok());
    // An allocation that is never used may be optimised away, and its failure with it.
    std::hint::black_box(&probe);
    is_granted
}
