//! The cheapest multiple of (y − 1)ʷ of degree below p, for each value of its quotient c at y = 1.
//!
//! Coefficient i of the multiple depends on cᵢ and the w coefficients before it. So the multiples
//! are the paths through p layers whose states are those w coefficients and the sum of all so far,
//! and Viterbi's algorithm finds the cheapest path to each final sum.

use std::collections::HashMap;

use lincomp_ff::Field;
use lincomp_polys::Poly;

/// A number of errors.
pub(super) type Price = u32;

/// The most branches in a trellis, which bounds its memory.
const MAX_BRANCHES: usize = 1 << 22;

/// The paths for one w, with room for the prices of two layers of states.
pub(super) struct Trellis {
    layers: Vec<Layer>,
    prices: [Vec<Price>; 2],
}

struct Layer {
    branches: Vec<Branch>,
    /// The number of states that the branches lead to.
    states: usize,
}

struct Branch {
    from: u32,
    to: u32,
    /// The coefficient of the multiple, as an integer.
    value: u32,
}

impl Trellis {
    /// The trellis over the field of characteristic `p` and size `q`, unless it is too large.
    pub(super) fn new<F: Field>(field: &F, p: usize, q: usize, w: usize) -> Option<Self> {
        // Every descent starts at w = 0, which has q² branches in a layer.
        q.checked_mul(q).filter(|&branches| branches <= MAX_BRANCHES)?;
        let element = |n: usize| F::Elem::from(n as u64);
        let integer = |a: F::Elem| usize::try_from(a.into()).expect("an element is below q");
        let y_less_one = Poly::x(field) - Poly::one(field);
        let factor = (0..w).fold(Poly::one(field), |power, _| power * &y_less_one);

        // A state is the sum, and the coefficients of c that are still needed as digits in base q.
        let (mut states, mut layers, mut room) = (vec![(0, 0)], Vec::new(), MAX_BRANCHES);
        for i in 0..p {
            let (oldest, choices) = (i.saturating_sub(w), if i < p - w { q } else { 1 });
            room = room.checked_sub(states.len().checked_mul(choices)?)?;
            let needed = oldest..(i + 1).min(p - w);
            let place = |j: usize| q.pow((j - oldest) as u32);
            // The last states are numbered by their sums.
            let mut next: Vec<_> =
                (0..if i + 1 == p { q } else { 0 }).map(|sum| (sum, 0)).collect();
            let mut numbers: HashMap<_, _> = next.iter().copied().zip(0..).collect();
            let mut branches = Vec::new();
            for (&(sum, digits), from) in states.iter().zip(0..) {
                for c in 0..choices {
                    let digits = if c == 0 { digits } else { digits + c * place(i) };
                    let term =
                        |j| field.mul(factor.coefficient(i - j), element(digits / place(j) % q));
                    let value = needed.clone().fold(field.zero(), |sum, j| field.add(sum, term(j)));
                    let sum = integer(field.add(element(sum), element(c)));
                    let state = (sum, if i < w { digits } else { digits / q });
                    let to = *numbers.entry(state).or_insert_with(|| {
                        next.push(state);
                        next.len() as u32 - 1
                    });
                    branches.push(Branch { from, to, value: integer(value) as u32 });
                }
            }
            layers.push(Layer { branches, states: next.len() });
            states = next;
        }
        Some(Self { layers, prices: Default::default() })
    }

    pub(super) fn branches(&self) -> usize {
        self.layers.iter().map(|layer| layer.branches.len()).sum()
    }

    /// For each element, the least Σ `price(i, aᵢ)` over the multiples a whose quotient sums to it.
    pub(super) fn cheapest(&mut self, price: impl Fn(usize, usize) -> Price) -> &[Price] {
        let [before, after] = &mut self.prices;
        before.clear();
        before.push(0);
        for (i, layer) in self.layers.iter().enumerate() {
            after.clear();
            after.resize(layer.states, Price::MAX);
            for &Branch { from, to, value } in &layer.branches {
                let best = &mut after[to as usize];
                *best = (*best).min(before[from as usize] + price(i, value as usize));
            }
            std::mem::swap(before, after);
        }
        before
    }
}
