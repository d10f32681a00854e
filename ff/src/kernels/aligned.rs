//! Memory for the buffers of kernels.

use std::ops::{Deref, DerefMut};

/// A buffer that starts on a cache line, so that no vector load straddles two.
#[derive(Default)]
pub struct CacheAligned<T> {
    storage: Vec<T>,
    start: usize,
}

impl<T: Copy + Default> CacheAligned<T> {
    pub fn zeros(len: usize) -> Self {
        let slack = 64 / size_of::<T>();
        let mut storage = vec![T::default(); len + slack];
        let start = storage.as_ptr().align_offset(64).min(slack);
        storage.truncate(start + len);
        #[cfg(target_os = "linux")]
        ask_for_huge_pages(&mut storage);
        Self { storage, start }
    }
}

impl<T> Deref for CacheAligned<T> {
    type Target = [T];

    #[inline(always)]
    fn deref(&self) -> &[T] {
        &self.storage[self.start..]
    }
}

impl<T> DerefMut for CacheAligned<T> {
    #[inline(always)]
    fn deref_mut(&mut self) -> &mut [T] {
        &mut self.storage[self.start..]
    }
}

/// A long transform spends more on the first touch of its pages, 4 KiB at a time, than on arithmetic.
#[cfg(target_os = "linux")]
#[allow(unsafe_code)]
fn ask_for_huge_pages<T>(buffer: &mut [T]) {
    use std::ffi::{c_int, c_void};

    const HUGE_PAGE: usize = 2 << 20;
    const MADV_HUGEPAGE: c_int = 14;
    unsafe extern "C" {
        fn madvise(start: *mut c_void, len: usize, advice: c_int) -> c_int;
    }
    let (start, bytes) = (buffer.as_mut_ptr().cast::<u8>(), size_of_val(buffer));
    if bytes >= 4 * HUGE_PAGE {
        let head = start.addr().wrapping_neg() % HUGE_PAGE;
        let len = (bytes - head) / HUGE_PAGE * HUGE_PAGE;
        // SAFETY: The pages lie within the buffer, and this advice changes none of their contents.
        // If the system refuses it, they simply stay small.
        unsafe { madvise(start.wrapping_add(head).cast(), len, MADV_HUGEPAGE) };
    }
}
