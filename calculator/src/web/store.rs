//! The texts and files that users gave lately, kept in memory under keys that cannot be guessed.

use std::collections::VecDeque;
use std::hash::{BuildHasher, RandomState};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

const MOST_ITEMS: usize = 1000;

/// A pasted text or an uploaded file.
#[derive(Debug, Hash)]
pub struct Data {
    /// The name of a file. A pasted text has none.
    pub name: Option<String>,
    pub bytes: Vec<u8>,
}

/// When it is full, whatever has gone unused for longest is forgotten.
#[derive(Debug)]
pub struct Store {
    capacity: usize,
    hasher: RandomState,
    /// The most recently used is last.
    items: Mutex<VecDeque<(String, Arc<Data>)>>,
}

impl Store {
    /// A store for `capacity` bytes.
    pub fn new(capacity: usize) -> Self {
        Self { capacity, hasher: RandomState::new(), items: Mutex::default() }
    }

    /// Keeps the data, and returns its key.
    pub fn insert(&self, data: Data) -> String {
        let key = format!("{:016x}", self.hasher.hash_one(&data));
        let mut items = self.items();
        items.retain(|(other, _)| *other != key);
        items.push_back((key.clone(), Arc::new(data)));
        while items.len() > MOST_ITEMS
            || items.iter().map(|(_, data)| data.bytes.len()).sum::<usize>() > self.capacity
        {
            items.pop_front();
        }
        key
    }

    pub fn get(&self, key: &str) -> Option<Arc<Data>> {
        let mut items = self.items();
        let place = items.iter().position(|(other, _)| other == key)?;
        items.make_contiguous()[place..].rotate_left(1);
        items.back().map(|(_, data)| Arc::clone(data))
    }

    fn items(&self) -> MutexGuard<'_, VecDeque<(String, Arc<Data>)>> {
        self.items.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_full_store_forgets_what_was_used_least_recently() {
        let store = Store::new(8);
        let insert = |text: &str| store.insert(Data { name: None, bytes: text.into() });
        let (first, second) = (insert("0000"), insert("1111"));
        assert_eq!(insert("1111"), second);
        assert_eq!(store.get(&first).unwrap().bytes, b"0000");
        let third = insert("22");
        assert_eq!(
            [first, second, third].map(|key| store.get(&key).is_some()),
            [true, false, true]
        );
    }
}
