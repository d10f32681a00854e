//! A value that a field works out when it is first needed.
//!
//! No cache takes part in comparing or hashing a field. But were the cell visible in the field's
//! type, Clippy's `mutable_key_type` would warn each user who keeps vectors, polynomials or arrays
//! in a set. So it lies behind a trait object.

use std::borrow::Borrow;
use std::fmt;
use std::panic::{RefUnwindSafe, UnwindSafe};
use std::sync::OnceLock;

pub(crate) struct Cache<T>(Box<dyn Borrow<OnceLock<T>> + Send + Sync + UnwindSafe + RefUnwindSafe>);

impl<T: Send + Sync + UnwindSafe + RefUnwindSafe + 'static> Cache<T> {
    pub(crate) fn new() -> Self {
        Self(Box::new(OnceLock::new()))
    }

    #[inline]
    pub(crate) fn get_or_init(&self, compute: impl FnOnce() -> T) -> &T {
        (*self.0).borrow().get_or_init(compute)
    }
}

impl<T: fmt::Debug> fmt::Debug for Cache<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        (*self.0).borrow().fmt(f)
    }
}
