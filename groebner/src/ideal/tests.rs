//! Each route, forced on ideals so small that the direct run would always win its race.

use lincomp_ff::Gf;
use lincomp_polys::{Grevlex, Lex, Monomial, MultiPoly};

use super::fglm;
use super::hilbert::Deficit;
use super::homogeneous::{Homogenized, dehomogenized, homogenized};
use super::run::Run;
use super::staircase::Staircase;
use crate::Solver;

type List = Vec<MultiPoly<Gf>>;

/// The bases that Singular finds of random ideals: in grevlex, with its staircase, and in lex.
fn samples() -> Vec<(List, Staircase, List)> {
    let basis = |line: &str| {
        let parts = Vec::from_iter(line.split(';'));
        let field = Gf::new(parts[0].parse().unwrap()).unwrap();
        let names = Vec::from_iter(parts[2].split(','));
        Vec::from_iter(
            parts[5].split(',').map(|f| MultiPoly::parse_with(&field, &names, f).unwrap()),
        )
    };
    let lines = Vec::from_iter(include_str!("../../tests/data/random-ideals.txt").lines());
    let sample = |orders: &[&str]| {
        let graded = basis(orders[2]);
        let staircase = Staircase::of(&graded, graded[0].variables(), &Grevlex).unwrap();
        (graded, staircase, basis(orders[0]))
    };
    lines.chunks(3).map(sample).collect()
}

#[test]
fn fglm_finds_the_lex_basis() {
    let mut finite = samples();
    finite.retain(|(_, staircase, _)| staircase.check_finite().is_ok());
    assert_eq!(finite.len(), 20);
    for (graded, staircase, lexical) in finite {
        assert_eq!(fglm::change_order(&graded, &staircase, &Lex, &Solver::new()), Ok(lexical));
    }
}

#[test]
fn the_hilbert_series_leads_to_the_lex_basis_however_often_the_run_is_paused() {
    let (solver, order, mut pauses) = (Solver::new(), Homogenized(&Lex), 0);
    for (graded, staircase, lexical) in samples() {
        let homogeneous = Vec::from_iter(graded.iter().map(|f| homogenized(f).unwrap()));
        let deficit = Deficit::new(staircase.leading(), &solver.job(1)).unwrap();
        let mut run = Run::new(&homogeneous, &order, &solver).unwrap().driven_by(deficit);
        let turns = (1..).map(|turn| run.proceed(turn * turn).unwrap());
        pauses += turns.take_while(|is_complete| !is_complete).count();
        assert_eq!(dehomogenized(run.into_minimal().unwrap(), &Lex, &solver), Ok(lexical));
    }
    assert!(pauses > 100, "{pauses}");
}

#[test]
fn a_degree_is_complete_exactly_when_all_its_leading_monomials_are_found() {
    let job = Solver::new().job(1);
    for (_, staircase, _) in samples() {
        // Another order may have other monomials, but has the same series: permute the variables.
        let mirrored = |m: &Monomial| m.exponents().iter().rev().copied().collect();
        let known = Vec::from_iter(staircase.leading().iter().map(mirrored));
        let mut deficit = Deficit::new(&known, &job).unwrap();
        for leading in staircase.leading() {
            assert!(!deficit.is_complete_in(leading.degree()));
            deficit.insert(leading.exponents(), &job).unwrap();
        }
        assert!((0..50).all(|degree| deficit.is_complete_in(degree)));
    }
}
