//! The entry points, and the choice of an engine behind them.

use std::fmt;

use lincomp_ff::Field;
use lincomp_polys::{Grlex, MonomialOrder};
use lincomp_sequences::PeriodicArray;

use crate::family::Family;
use crate::job::Job;
use crate::order::{self, Order};
use crate::{
    Basis, Error, Measures, Observer, Result, default_engine, fglm, measures, rst, sakata,
    splitting,
};

/// The multidimensional linear complexity L of `array`: the dimension of the quotient by its ideal
/// of valid polynomials, and equally the rank of the set of all its shifts.
///
/// It is found by splitting the group algebra, for every field and period. For N entries the time
/// is between N log² N and N^1.5 vector operations, unless the characteristic divides three or
/// more periods, or two with high powers. [`Solver::complexity`] takes an observer and another
/// memory limit.
///
/// ```
/// use lincomp_groebner::{complexity, ff::Gf, sequences::PeriodicArray};
///
/// let checkerboard = PeriodicArray::from_rows(&Gf::new(2)?, [[0, 1], [1, 0]])?;
/// assert_eq!(complexity(&checkerboard)?, 2);
/// # Ok::<(), lincomp_groebner::Error>(())
/// ```
///
/// # Errors
///
/// [`Error::MemoryLimit`] beyond [`Solver::DEFAULT_MEMORY_LIMIT`].
pub fn complexity<F: Field>(array: &PeriodicArray<F>) -> Result<usize> {
    Solver::new().by_splitting(&Family::whole(array))
}

/// The multidimensional, joint and unfolded complexity of `array`, with the joint complexity along
/// the last axis. See [`compare_over`](crate::compare_over) for others. Beyond [`complexity`], it costs a few
/// gcds, and a product of polynomials for each line.
///
/// ```
/// use lincomp_groebner::{compare, ff::Gf, sequences::PeriodicArray};
///
/// let array = PeriodicArray::from_rows(&Gf::new(2)?, [[1, 0, 0], [1, 0, 0]])?;
/// let measures = compare(&array)?;
/// assert_eq!(format!("{} against {}", measures.multidimensional, measures.joint), "1/2 against 1");
/// # Ok::<(), lincomp_groebner::Error>(())
/// ```
///
/// # Errors
///
/// [`Error::MemoryLimit`] beyond [`Solver::DEFAULT_MEMORY_LIMIT`].
pub fn compare<F: Field>(array: &PeriodicArray<F>) -> Result<Measures> {
    Measures::new(array, measures::along(array, array.dimensions() - 1)?, complexity(array)?)
}

/// The reduced Gröbner basis of the polynomials that are valid on `array`, in `order`.
///
/// Where L is close to the product of the joint complexities along the axes, or far below the number
/// of entries, this costs little more than [`complexity`]. That covers random arrays and most named
/// ones. In between, a square of N entries takes about N² field operations and N^1.5 entries of memory.
///
/// ```
/// use lincomp_groebner::{ff::Gf, polys::Grlex, recurrence_basis, sequences::PeriodicArray};
///
/// let checkerboard = PeriodicArray::from_rows(&Gf::new(2)?, [[0, 1], [1, 0]])?;
/// let basis = recurrence_basis(&checkerboard, Grlex)?;
/// let leading: Vec<_> = basis.leading_monomials().iter().map(|m| m.exponents()).collect();
/// assert_eq!(leading, [[1, 0], [0, 2]]); // x + y and y² + 1
/// # Ok::<(), lincomp_groebner::Error>(())
/// ```
///
/// # Errors
///
/// If the order does not fit the array, and [`Error::MemoryLimit`] beyond
/// [`Solver::DEFAULT_MEMORY_LIMIT`].
pub fn recurrence_basis<F: Field>(
    array: &PeriodicArray<F>,
    order: impl MonomialOrder + 'static,
) -> Result<Basis<F>> {
    default_engine::basis(
        &Family::whole(array),
        order::checked(order, array.dimensions())?,
        &Solver::new(),
    )
}

/// An algorithm for the complexity and the basis. All give the same results.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Engine {
    /// The fastest: splitting for the complexity, and for the basis a route that suits the answer.
    #[default]
    Auto,
    /// Rubio, Sweedler and Taylor's elimination on the shifts of the array. It follows the
    /// definition, in L² · N field operations and L · (N + L) entries of memory.
    Rst,
    /// The Berlekamp-Massey-Sakata algorithm, run until its basis is certified. With k polynomials
    /// in the basis, it takes about k · L · N field operations and 4k · N entries of memory. For a
    /// finite table, see [`Sakata`](crate::Sakata). It reads one array, so what needs several at
    /// once gives [`Error::SakataReadsOneArray`].
    Sakata,
}

/// The settings of a computation: its engine, its observer and its memory limit.
///
/// ```
/// use std::ops::ControlFlow;
///
/// use lincomp_groebner::{Engine, Error, Progress, Solver, ff::Gf, sequences::PeriodicArray};
///
/// let impulse = PeriodicArray::from_fn(&Gf::new(3)?, &[4, 5], |i| u64::from(i == [0, 0]))?;
/// let solver = Solver::new().engine(Engine::Rst);
/// assert_eq!(solver.complexity(&impulse)?, 20);
///
/// let impatient = |progress: Progress| match progress.done {
///     0..10 => ControlFlow::Continue(()),
///     _ => ControlFlow::Break(()),
/// };
/// assert_eq!(solver.observer(&impatient).complexity(&impulse), Err(Error::Cancelled));
/// # Ok::<(), Error>(())
/// ```
#[derive(Clone, Copy)]
#[must_use]
pub struct Solver<'a> {
    engine: Engine,
    observer: Option<&'a dyn Observer>,
    memory_limit: u64,
}

impl<'a> Solver<'a> {
    /// The memory limit of a new solver, in bytes: 4 GiB.
    pub const DEFAULT_MEMORY_LIMIT: u64 = 4 << 30;

    /// The fastest engine, no observer, and the default memory limit.
    pub fn new() -> Self {
        Self { engine: Engine::Auto, observer: None, memory_limit: Self::DEFAULT_MEMORY_LIMIT }
    }

    /// Chooses the engine.
    pub fn engine(self, engine: Engine) -> Self {
        Self { engine, ..self }
    }

    /// Reports progress to `observer`, which may cancel.
    pub fn observer(self, observer: &'a dyn Observer) -> Self {
        Self { observer: Some(observer), ..self }
    }

    /// Refuses, before it allocates, a job whose estimated memory is above `bytes`.
    pub fn memory_limit(self, bytes: u64) -> Self {
        Self { memory_limit: bytes, ..self }
    }

    /// The multidimensional linear complexity; see [`complexity`].
    ///
    /// # Errors
    ///
    /// [`Error::Cancelled`] or [`Error::MemoryLimit`].
    pub fn complexity<F: Field>(&self, array: &PeriodicArray<F>) -> Result<usize> {
        self.complexity_of(&Family::whole(array))
    }

    /// The three measures, with the joint complexity along `axis`, which counts from 0.
    ///
    /// # Errors
    ///
    /// If the array has no such axis, and those of [`Solver::complexity`].
    pub fn compare<F: Field>(&self, array: &PeriodicArray<F>, axis: usize) -> Result<Measures> {
        Measures::new(array, measures::along(array, axis)?, self.complexity(array)?)
    }

    /// The reduced Gröbner basis; see [`recurrence_basis`].
    ///
    /// # Errors
    ///
    /// If the order does not fit the array, [`Error::Cancelled`] or [`Error::MemoryLimit`].
    pub fn recurrence_basis<F: Field>(
        &self,
        array: &PeriodicArray<F>,
        order: impl MonomialOrder + 'static,
    ) -> Result<Basis<F>> {
        self.basis_of(&Family::whole(array), order::checked(order, array.dimensions())?)
    }

    pub(crate) fn complexity_of<F: Field>(&self, family: &Family<'_, F>) -> Result<usize> {
        match self.engine {
            Engine::Auto => self.by_splitting(family),
            _ => Ok(self
                .basis_of(family, order::checked(Grlex, family.period().len())?)?
                .complexity()),
        }
    }

    pub(crate) fn basis_of<F: Field>(
        &self,
        family: &Family<'_, F>,
        order: Order,
    ) -> Result<Basis<F>> {
        let job = self.job(family.size());
        // The true rank is looked up only where the worst case would be refused.
        let require_memory = |memory: &dyn Fn(usize) -> u64| {
            job.require_memory(memory(family.size()))
                .or_else(|_| job.require_memory(memory(self.by_splitting(family)?)))
        };
        match self.engine {
            Engine::Auto => default_engine::basis(family, order, self),
            Engine::Rst => {
                require_memory(&|rank| {
                    rst::memory(family.field(), rank, family.size() * family.count())
                })?;
                rst::basis(family, family.period(), order, &job)
            }
            Engine::Sakata => {
                let array = family
                    .as_array()?
                    .ok_or(Error::SakataReadsOneArray { count: family.count() })?;
                require_memory(&|rank| sakata::memory(&array, rank))?;
                sakata::basis(&array, order, &job)
            }
        }
    }

    /// The free functions come straight here, or to the default engine. A program that calls only those
    /// thus does not compile the other engines.
    pub(crate) fn by_splitting<F: Field>(&self, family: &Family<'_, F>) -> Result<usize> {
        splitting::dimension(family, &self.job(family.size()))
    }

    /// The basis of the same ideal in another order; see [`Basis::change_order`].
    ///
    /// # Errors
    ///
    /// As for [`Solver::recurrence_basis`].
    pub fn change_order<F: Field>(
        &self,
        basis: &Basis<F>,
        order: impl MonomialOrder + 'static,
    ) -> Result<Basis<F>> {
        let order = order::checked(order, basis.variables())?;
        fglm::change_order(basis, order, &self.job(basis.complexity()))
    }

    /// A stage with `total` units of work.
    pub(crate) fn job(&self, total: usize) -> Job<'a> {
        Job::new(self.observer, self.memory_limit, total)
    }
}

impl Default for Solver<'_> {
    fn default() -> Self {
        Self::new()
    }
}

impl fmt::Debug for Solver<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut fields = f.debug_struct("Solver");
        fields.field("engine", &self.engine).field("memory_limit", &self.memory_limit);
        fields.finish_non_exhaustive()
    }
}
