//! The basis engines against each other, and what a basis must satisfy.

use lincomp_groebner::ff::{Field, Gf, Matrix, Vector};
use lincomp_groebner::polys::{Grlex, Monomial, MultiPoly};
use lincomp_groebner::{Engine, Solver, complexity, is_valid, recurrence_basis};
use proptest::prelude::*;

use crate::cutoffs;
use crate::samples::{Array, ENGINES, arrays, below, config, orders, random, rng, structured};

fn assert_engines_agree(array: &Array, engines: &[Engine]) {
    for order in orders() {
        let expected =
            Solver::new().engine(Engine::Rst).recurrence_basis(array, order.clone()).unwrap();
        for &engine in engines.iter().filter(|&&engine| engine != Engine::Rst) {
            let found =
                Solver::new().engine(engine).recurrence_basis(array, order.clone()).unwrap();
            assert_eq!(found, expected, "{engine:?}");
        }
    }
}

proptest! {
    #![proptest_config(config(400))]

    #[test]
    fn the_engines_agree_term_by_term(array in arrays(150)) {
        assert_engines_agree(&array, ENGINES);
    }
}

proptest! {
    #![proptest_config(config(200))]

    #[test]
    fn each_polynomial_is_valid_and_the_delta_set_has_l_points(array in arrays(150), order in 0..4usize) {
        let basis = recurrence_basis(&array, orders()[order].clone()).unwrap();
        for polynomial in basis.polynomials() {
            prop_assert!(is_valid(&polynomial, &array).unwrap());
            prop_assert!(basis.contains(&polynomial).unwrap());
        }
        let (delta, leading) = (basis.delta_set(), basis.leading_monomials());
        let points: Vec<_> = delta.iter().collect();
        prop_assert_eq!(points.len(), complexity(&array).unwrap());
        prop_assert!(points.iter().all(|point| leading.iter().all(|lead| !lead.divides(point))));
        let is_corner = |point: &&Monomial| points.iter().filter(|other| point.divides(other)).count() == 1;
        prop_assert!(delta.corners().eq(points.iter().filter(is_corner).cloned()));
        prop_assert_eq!(basis.term_count(), basis.polynomials().map(|f| f.terms().count()).sum::<usize>());
    }

    #[test]
    fn fglm_equals_direct_computation(array in arrays(150), from in 0..4usize, to in 0..4usize) {
        let [from, to] = [from, to].map(|i| orders()[i].clone());
        let changed = recurrence_basis(&array, from).unwrap().change_order(to.clone()).unwrap();
        prop_assert_eq!(changed, recurrence_basis(&array, to).unwrap());
    }

    #[test]
    fn the_delta_set_regenerates_the_array(array in arrays(300), order in 0..4usize, seed: u64) {
        let basis = recurrence_basis(&array, orders()[order].clone()).unwrap();
        let known: Vec<_> = basis.delta_set().iter().map(|point| array.get(point.exponents()).unwrap()).collect();
        prop_assert_eq!(&basis.regenerate(&known).unwrap(), &array);
        let rng = &mut rng(seed);
        let index: Vec<_> = array.period().iter().map(|_| below(rng, usize::MAX)).collect();
        prop_assert_eq!(basis.entry(&known, &index).unwrap(), array.get(&index).unwrap());
    }

    #[test]
    fn a_normal_form_is_congruent_and_within_the_delta_set(array in arrays(150), order in 0..4usize, seed: u64) {
        let (rng, field) = (&mut rng(seed), array.field());
        let basis = recurrence_basis(&array, orders()[order].clone()).unwrap();
        let term = |_| {
            let exponents: Vec<_> = array.period().iter().map(|&n| below(rng, 3 * n)).collect();
            (rng.next_u64() % field.q(), Monomial::new(&exponents))
        };
        let f = MultiPoly::new(field, array.dimensions(), (0..5).map(term)).unwrap();
        let form = basis.normal_form(&f).unwrap();
        prop_assert!(form.terms().all(|(_, monomial)| basis.delta_set().contains(monomial.exponents())));
        prop_assert!(is_valid(&(&f - &form), &array).unwrap());
        prop_assert_eq!(basis.contains(&f).unwrap(), is_valid(&f, &array).unwrap());
    }
}

#[test]
fn the_module_method_is_right_around_its_cut_offs() {
    let (thin, panel) = (cutoffs::THIN_MODULE, cutoffs::RESIDUAL_PANEL_BITS);
    let shapes: [(u64, &[usize]); 9] = [
        (2, &[3, 9 * thin - 1]),
        (2, &[3, 9 * thin]),
        (2, &[2, 3, 210]),
        (5, &[130, 4]),
        (2, &[33, 35]),
        (2, &[6, 7, 42]),
        (2, &[24, panel / 8 + 2]),
        (3, &[26, 24]),
        (9, &[12, 16]),
    ];
    for (q, period) in shapes {
        for seed in 0..4 {
            assert_engines_agree(&structured(&Gf::new(q).unwrap(), period, seed), &[Engine::Auto]);
        }
    }
}

#[test]
fn the_zero_array_has_the_basis_one() {
    let zero = Array::from_fn(&Gf::new(5).unwrap(), &[3, 1, 4], |_| 0).unwrap();
    for &engine in ENGINES {
        let basis = Solver::new().engine(engine).recurrence_basis(&zero, Grlex).unwrap();
        let one = MultiPoly::new(zero.field(), 3, [(1, Monomial::one(3))]).unwrap();
        assert!(basis.polynomials().eq([one]));
        assert!(basis.delta_set().is_empty());
        assert_eq!(basis.regenerate(&[]).unwrap(), zero);
    }
}

/// The array of period `side` × `side` whose Fourier transform is zero at `defect` points. Those are spread
/// over all the rows and columns, so that the box stays whole for as long as it can.
fn with_defect(field: &Gf, side: usize, defect: usize) -> Array {
    let root = field.root_of_unity(side as u64).unwrap();
    let fourier =
        Matrix::from_fn(field, side, side, |i, j| field.pow(root, (i * j) as u64)).unwrap();
    let is_kept = |i: usize, j: usize| (j + side - i * i % side) % side * side + i >= defect;
    let spectrum = Matrix::from_fn(field, side, side, |i, j| is_kept(i, j).into()).unwrap();
    Array::from_vector((&fourier * spectrum * &fourier).into(), &[side, side]).unwrap()
}

#[test]
fn the_default_is_right_from_no_defect_to_nearly_all_of_the_box() {
    for (q, side) in [(16, 15), (25, 12), (97, 16)] {
        let (field, size) = (Gf::new(q).unwrap(), side * side);
        for defect in [0, 1, 7, size / 2, size - side] {
            let array = with_defect(&field, side, defect);
            assert_eq!(complexity(&array).unwrap(), size - defect);
            assert_engines_agree(&array, &[Engine::Auto]);
        }
    }
}

#[test]
fn a_small_box_in_a_large_period_gives_the_basis_of_its_tile() {
    for (q, period) in [(2, [6, 7]), (3, [9, 4])] {
        let tile = structured(&Gf::new(q).unwrap(), &period, 2);
        let [small, large] = [tile.clone(), tile.tiled(&[70, 60]).unwrap()]
            .map(|array| recurrence_basis(&array, Grlex).unwrap());
        assert!(small.polynomials().eq(large.polynomials()));
    }
}

/// Its degrees are high enough for the columns to be halved, and for their matrices to be multiplied by
/// residues. The definition would take too long here.
#[test]
fn a_middle_rank_beyond_the_cut_off_for_halving_regenerates_its_array() {
    let (field, side) = (Gf::new(401).unwrap(), 100);
    assert!(side / 2 >= cutoffs::HALVING_LEAVES * cutoffs::leaf_degree(32));
    let array = with_defect(&field, side, side * side / 2);
    let basis = recurrence_basis(&array, Grlex).unwrap();
    let known = basis.delta_set().iter().map(|point| array.get(point.exponents()).unwrap());
    assert_eq!(basis.complexity(), side * side / 2);
    assert!(basis.regenerate(&Vec::from_iter(known)).unwrap() == array);
}

/// With threads, the dependent residuals of a long column are found ahead of their turn.
#[test]
fn a_middle_rank_has_one_basis_on_any_number_of_threads() {
    let (field, n) = (Gf::new(65537).unwrap(), 103);
    assert!(
        n * n * n * Vector::bits_per_entry(&field) / cutoffs::PRODUCTS_AN_ENTRY
            >= cutoffs::PARALLEL_BITS
    );
    // Each of these slopes adds n − 1 to the rank.
    let lines = random(&mut rng(1), &field, &[8, n]);
    let entry = |i: &[usize]| {
        (0..8).map(|slope| lines.get(&[slope, slope * i[0] + i[1]]).unwrap()).sum::<u64>() % 65537
    };
    let array = Array::from_fn(&field, &[n, n], entry).unwrap();
    let [alone, shared] = [1, 3].map(|threads| {
        let pool = rayon::ThreadPoolBuilder::new().num_threads(threads).build().unwrap();
        pool.install(|| recurrence_basis(&array, Grlex).unwrap())
    });
    assert_eq!(alone, shared);
}
