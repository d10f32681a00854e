//! The transforms of a polynomial that takes part in several products.

use std::sync::{Arc, Mutex, PoisonError};

use crate::InstructionSet;
use crate::kernels::Scratch;

/// The most lanes that are kept for one polynomial: 4 MiB.
const MAX_LANES: usize = 1 << 20;

/// Which transform it is, and how many of its values are known.
#[derive(Clone, Copy, PartialEq)]
pub(crate) struct Shape {
    pub(crate) prime: u64,
    /// The order of the values depends on these.
    pub(crate) instructions: InstructionSet,
    pub(crate) lanes: usize,
    pub(crate) values: usize,
}

/// The last transform modulo each prime. Its owner offers it for one polynomial only.
#[derive(Default)]
pub(crate) struct Kept(Mutex<Vec<(Shape, Arc<Scratch>)>>);

impl Kept {
    /// The transform, which `compute` writes to an arbitrary buffer if it is not known.
    pub(crate) fn get(&self, shape: Shape, compute: impl FnOnce(&mut [u32])) -> Arc<Scratch> {
        let list = || self.0.lock().unwrap_or_else(PoisonError::into_inner);
        let serves = |known: Shape| {
            known.values >= shape.values && Shape { values: shape.values, ..known } == shape
        };
        if let Some((_, transform)) = list().iter().find(|(known, _)| serves(*known)) {
            return Arc::clone(transform);
        }
        let mut transform = Scratch::exact(shape.lanes);
        compute(&mut transform);
        let (transform, mut list) = (Arc::new(transform), list());
        list.retain(|(known, _)| known.prime != shape.prime);
        if list.iter().map(|(known, _)| known.lanes).sum::<usize>() + shape.lanes <= MAX_LANES {
            list.push((shape, Arc::clone(&transform)));
        }
        transform
    }
}

impl Clone for Kept {
    fn clone(&self) -> Self {
        Self::default()
    }
}
