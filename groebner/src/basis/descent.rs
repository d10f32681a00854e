//! The points of some runs along the last axis, from the greatest down, in any monomial order.
//!
//! A step down a run divides by the last variable, and that keeps the order. So if the greatest
//! point of all is taken and the rest of its run goes to the back of a queue, the queue stays
//! sorted. Only the tops of the runs need sorting, and each joins the queue when its turn comes. This
//! is Dijkstra's way to list the Hamming numbers, run backwards.

use std::collections::VecDeque;
use std::ops::Range;

use lincomp_polys::{Monomial, MonomialOrder};

use super::runs::Visitor;
use crate::cutoffs::TERMS_AT_ONCE;

#[derive(Clone, Copy)]
pub(super) struct Point {
    /// Its place in the delta set.
    pub place: usize,
    /// Where the other exponents are in [`Descent::exponents`].
    line: usize,
    last_exponent: usize,
}

impl Point {
    fn lowered(self, steps: usize) -> Self {
        Self { place: self.place - steps, last_exponent: self.last_exponent - steps, ..self }
    }

    /// Puts its last exponent beside the others, and returns them all.
    #[inline]
    fn write(self, exponents: &mut [usize], variables: usize) -> &[usize] {
        let exponents = &mut exponents[self.line..][..variables];
        exponents[variables - 1] = self.last_exponent;
        exponents
    }
}

/// What is left of a run: its top, and the number of points below that.
#[derive(Clone, Copy)]
struct Run {
    top: Point,
    below: usize,
}

pub(super) struct Descent<'a> {
    order: &'a dyn MonomialOrder,
    variables: usize,
    /// The exponents of a point of each run, end to end. At first it is the top.
    exponents: Vec<usize>,
    /// The runs that have not been started, by ascending top.
    waiting: Vec<Run>,
    /// The runs that have, by descending top.
    queue: VecDeque<Run>,
    /// How many of the next points from the queue are known to be above all that are waiting.
    ahead: usize,
}

impl<'a> Descent<'a> {
    /// The descent through the runs that `list` visits.
    pub fn new(
        order: &'a dyn MonomialOrder,
        variables: usize,
        list: &dyn Fn(&mut Visitor<'_>),
    ) -> Self {
        let (mut exponents, mut waiting) = (Vec::new(), Vec::new());
        list(&mut |lowest, places| {
            let (line, below) = (exponents.len(), places.len() - 1);
            let last_exponent = lowest[variables - 1] + below;
            waiting.push(Run { top: Point { place: places.end - 1, line, last_exponent }, below });
            exponents.extend(lowest[..variables - 1].iter().copied().chain([last_exponent]));
        });
        // Row-major order leaves long sorted stretches, which the stable sort merges.
        let top = |run: &Run| &exponents[run.top.line..][..variables];
        waiting.sort_by(|a, b| order.compare(top(a), top(b)));
        Self { order, variables, exponents, waiting, queue: VecDeque::new(), ahead: 0 }
    }

    #[inline]
    pub fn exponents(&mut self, point: Point) -> &[usize] {
        point.write(&mut self.exponents, self.variables)
    }

    /// Replaces `batch` by the next points, of which there are none only at the end.
    pub fn next_batch(&mut self, batch: &mut Vec<Point>) {
        batch.clear();
        while batch.len() < TERMS_AT_ONCE {
            if self.ahead == 0 {
                self.ahead = self.count_ahead();
            }
            if self.ahead == 0 {
                let Some(run) = self.waiting.pop() else { return };
                self.queue.push_front(run);
                self.ahead = 1;
            }
            if self.ahead == self.queue.len() && self.ahead > 1 {
                self.take_round(batch);
                continue;
            }
            let count = self.ahead.min(TERMS_AT_ONCE - batch.len());
            self.ahead -= count;
            // A run that is alone in the queue takes all its turns at once.
            let (turns, steps) = if self.queue.len() == 1 { (1, count) } else { (count, 1) };
            for _ in 0..turns {
                let Run { top, below } = self.queue.pop_front().expect("these are in the queue");
                batch.push(top);
                if steps > 1 {
                    batch.extend((1..steps).map(|step| top.lowered(step)));
                }
                if below >= steps {
                    self.queue.push_back(Run { top: top.lowered(steps), below: below - steps });
                }
            }
        }
    }

    /// Gives each run of the queue one turn, which leaves them in their sequence.
    fn take_round(&mut self, batch: &mut Vec<Point>) {
        batch.extend(self.queue.iter().map(|run| run.top));
        if self.queue.iter().any(|run| run.below == 0) {
            self.queue.retain(|run| run.below > 0);
        }
        for run in &mut self.queue {
            *run = Run { top: run.top.lowered(1), below: run.below - 1 };
        }
        self.ahead = 0;
    }

    fn count_ahead(&mut self) -> usize {
        let Self { order, variables, exponents, waiting, queue, .. } = self;
        let Some(&least) = queue.back() else { return 0 };
        let next = waiting.last().map(|run| Monomial::new(run.top.write(exponents, *variables)));
        let mut is_ahead = |point: Point| {
            let point = point.write(exponents, *variables);
            next.as_ref().is_none_or(|next| order.compare(point, next.exponents()).is_gt())
        };
        if queue.len() == 1 && is_ahead(least.top.lowered(least.below)) {
            // In lex each run ends before the next starts.
            least.below + 1
        } else if is_ahead(least.top) {
            queue.len()
        } else {
            queue.partition_point(|run| is_ahead(run.top))
        }
    }

    /// The places of the points that no batch has held yet, in no order.
    pub fn places_left(&self) -> impl Iterator<Item = Range<usize>> {
        let runs = self.waiting.iter().chain(&self.queue);
        runs.map(|Run { top, below }| top.place - below..top.place + 1)
    }
}
