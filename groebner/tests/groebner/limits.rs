//! Observers, the memory limit, and refusals of bad input.

use std::cmp::Ordering;
use std::ops::ControlFlow;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use lincomp_groebner::ff::Gf;
use lincomp_groebner::polys::{Grlex, Lex, Monomial, MonomialOrder, MultiPoly};
use lincomp_groebner::{Error, Progress, Solver, is_valid, recurrence_basis};

use crate::samples::{Array, ENGINES};

fn impulse(period: &[usize]) -> Array {
    Array::from_fn(&Gf::binary(), period, |i| u64::from(i.iter().all(|&i| i == 0))).unwrap()
}

#[test]
fn progress_stays_within_its_total_and_splitting_reaches_it() {
    let furthest = AtomicUsize::new(0);
    let observer = |progress: Progress| {
        assert!(progress.done <= progress.total);
        furthest.fetch_max(progress.done, Relaxed);
        ControlFlow::Continue(())
    };
    let (solver, array) = (Solver::new().observer(&observer), impulse(&[12, 30]));
    assert_eq!(solver.complexity(&array), Ok(360));
    assert_eq!(furthest.load(Relaxed), 360);
    for &engine in ENGINES {
        assert_eq!(
            solver.engine(engine).recurrence_basis(&array, Grlex).unwrap().complexity(),
            360
        );
    }
}

#[test]
fn an_observer_can_stop_each_engine_at_any_call() {
    for array in [impulse(&[6, 9]), impulse(&[2, 21])] {
        for &engine in ENGINES {
            let run = |allowed: usize| {
                let calls = AtomicUsize::new(0);
                let observer = |_| match calls.fetch_add(1, Relaxed) < allowed {
                    true => ControlFlow::Continue(()),
                    false => ControlFlow::Break(()),
                };
                let result =
                    Solver::new().engine(engine).observer(&observer).recurrence_basis(&array, Lex);
                (result, calls.into_inner())
            };
            let calls = run(usize::MAX).1;
            assert!(calls > 5);
            (0..calls)
                .for_each(|allowed| assert_eq!(run(allowed), (Err(Error::Cancelled), allowed + 1)));
        }
    }
}

#[test]
fn a_job_above_the_memory_limit_is_refused() {
    let array = impulse(&[200, 200]);
    for &engine in ENGINES {
        let error = Solver::new()
            .engine(engine)
            .memory_limit(4096)
            .recurrence_basis(&array, Grlex)
            .unwrap_err();
        assert!(matches!(error, Error::MemoryLimit { limit: 4096, .. }));
        assert!(error.to_string().contains("above the limit of 4.0 KiB"), "{error}");
    }
    // Its basis has some 3000 tails of 4.5 million bits.
    let huge = lincomp_constructions::Family::F1.array(3001).unwrap();
    assert!(matches!(recurrence_basis(&huge, Grlex), Err(Error::MemoryLimit { .. })));
    let basis = recurrence_basis(&impulse(&[20, 20]), Grlex).unwrap();
    assert!(matches!(
        Solver::new().memory_limit(4096).change_order(&basis, Lex),
        Err(Error::MemoryLimit { .. })
    ));
}

#[test]
fn an_order_that_is_no_monomial_order_is_refused() {
    struct Descending;
    impl MonomialOrder for Descending {
        fn compare(&self, a: &[usize], b: &[usize]) -> Ordering {
            b.cmp(a)
        }
    }
    struct DegreeOnly;
    impl MonomialOrder for DegreeOnly {
        fn compare(&self, a: &[usize], b: &[usize]) -> Ordering {
            a.iter().sum::<usize>().cmp(&b.iter().sum())
        }
    }
    assert_eq!(recurrence_basis(&impulse(&[3, 3]), Descending), Err(Error::NotAMonomialOrder));
    assert_eq!(recurrence_basis(&impulse(&[3, 3]), DegreeOnly), Err(Error::NotAMonomialOrder));
}

#[test]
fn mismatched_arguments_are_named() {
    let array = impulse(&[2, 3]);
    let basis = recurrence_basis(&array, Grlex).unwrap();
    let one = |q, variables| {
        MultiPoly::new(&Gf::new(q).unwrap(), variables, [(1, Monomial::one(variables))]).unwrap()
    };
    let expect = |error: Error, text: &str| assert!(error.to_string().contains(text), "{error}");
    expect(is_valid(&one(2, 3), &array).unwrap_err(), "3 variables or coordinates");
    expect(is_valid(&one(3, 2), &array).unwrap_err(), "GF(2) and the other over GF(3)");
    expect(basis.normal_form(&one(2, 1)).unwrap_err(), "an array of 2 dimensions");
    expect(basis.regenerate(&[0]).unwrap_err(), "6 points, but 1 values");
    expect(basis.regenerate(&[0, 0, 0, 0, 0, 2]).unwrap_err(), "entry 5 is 2");
    expect(Solver::new().compare(&array, 2).unwrap_err(), "axis 2");
}

#[test]
fn a_mistake_keeps_its_variant_whichever_crate_passes_it_on() {
    let of_field = Gf::new(6).unwrap_err();
    let of_polys = lincomp_groebner::polys::Error::from(of_field.clone());
    let of_sequences = lincomp_groebner::sequences::Error::from(of_polys.clone());
    for error in [Error::from(of_polys), Error::from(of_sequences)] {
        assert_eq!(error, Error::Field(of_field.clone()));
    }
}

#[test]
fn generating_an_array_obeys_the_observer_and_the_limit() {
    let rule = [MultiPoly::parse(&Gf::binary(), 2, "x + y + 1").unwrap()];
    let ideal =
        lincomp_groebner::Ideal::periodic(&Gf::binary(), &[300, 300], &rule, Grlex).unwrap();
    let values = vec![1; ideal.recurrences().unwrap().complexity()];
    let impatient = |progress: Progress| match progress.done {
        0..100 => ControlFlow::Continue(()),
        _ => ControlFlow::Break(()),
    };
    assert_eq!(
        Solver::new().observer(&impatient).regenerate(&ideal, &values),
        Err(Error::Cancelled)
    );
    let refusal = Solver::new().memory_limit(1 << 20).regenerate(&ideal, &values);
    assert!(matches!(refusal, Err(Error::MemoryLimit { .. })));
}
