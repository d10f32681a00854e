//! The complexity by splitting, against elimination and against its invariances.

use lincomp_groebner::ff::{Gf, InstructionSet, Vector};
use lincomp_groebner::{Engine, Solver, common_complexity, compare, complexity};
use proptest::prelude::*;

use crate::cutoffs;
use crate::samples::{Array, arrays, below, config, filtered, random, rng, structured};

fn by_elimination(array: &Array) -> usize {
    Solver::new().engine(Engine::Rst).complexity(array).unwrap()
}

proptest! {
    #![proptest_config(config(700))]

    #[test]
    fn splitting_equals_elimination(array in arrays(300)) {
        prop_assert_eq!(complexity(&array).unwrap(), by_elimination(&array));
    }
}

proptest! {
    #![proptest_config(config(300))]

    #[test]
    fn shifts_transposition_and_tiling_keep_the_complexity(array in arrays(2000), seed: u64) {
        let (rng, expected) = (&mut rng(seed), complexity(&array).unwrap());
        let offset: Vec<_> = array.period().iter().map(|&n| below(rng, 2 * n)).collect();
        prop_assert_eq!(complexity(&array.shifted(&offset).unwrap()).unwrap(), expected);
        let mut axes: Vec<_> = (0..array.dimensions()).collect();
        (1..axes.len()).for_each(|i| axes.swap(i, below(rng, i + 1)));
        prop_assert_eq!(complexity(&array.transposed(&axes).unwrap()).unwrap(), expected);
        let times: Vec<_> = axes.iter().map(|&axis| if axis < 2 { 1 + below(rng, 3) } else { 1 }).collect();
        prop_assert_eq!(complexity(&array.tiled(&times).unwrap()).unwrap(), expected);
    }

    #[test]
    fn unfolding_agrees_exactly_where_the_periods_are_coprime(array in arrays(2000)) {
        let (measures, period) = (compare(&array).unwrap(), array.period());
        let shares = |d: usize| period.iter().filter(|&&n| n.is_multiple_of(d)).count() > 1;
        let expected = (!(2..=7).any(shares)).then_some(measures.multidimensional);
        prop_assert_eq!(measures.unfolded, expected);
    }
}

#[test]
fn groups_with_a_large_or_many_sided_p_part_agree_with_elimination() {
    let shapes: [(u64, &[usize]); 14] = [
        (2, &[32, 32]),
        (2, &[8, 8, 8]),
        (2, &[16, 4, 8]),
        (2, &[4, 4, 4, 4, 4]),
        (2, &[2; 10]),
        (2, &[12, 12, 12]),
        (2, &[28, 56]),
        (2, &[2, 1000]),
        (3, &[27, 27]),
        (3, &[9, 9, 9]),
        (3, &[3; 6]),
        (3, &[12, 6, 6]),
        (4, &[12, 12, 4]),
        (5, &[5, 5, 10]),
    ];
    for (q, period) in shapes {
        for seed in 0..14 {
            let array = structured(&Gf::new(q).unwrap(), period, seed);
            assert_eq!(
                complexity(&array).unwrap(),
                by_elimination(&array),
                "GF({q}) {period:?} #{seed}"
            );
        }
    }
}

/// An axis is eliminated only if it is several times as long as the order of some generator along it.
#[test]
fn ideals_with_long_local_axes_agree_with_elimination() {
    let shapes: [(u64, &[usize]); 6] = [
        (2, &[16, 8, 8]),
        (2, &[8, 8, 4, 4]),
        (2, &[24, 4, 8]),
        (3, &[18, 3, 9]),
        (4, &[24, 4, 8]),
        (5, &[5, 5, 10]),
    ];
    for (q, period) in shapes {
        assert!(period[1..].iter().any(|&n| n >= cutoffs::WEIERSTRASS_GAIN));
        let field = Gf::new(q).unwrap();
        for seed in 0..12 {
            // After one filter the order along an axis is mostly 1, and after more it is higher.
            let rng = &mut rng(seed);
            let mut array =
                || (0..=seed % 3).fold(random(rng, &field, period), |a, _| filtered(rng, &a, 4));
            let arrays = Vec::from_iter((0..=seed % 2).map(|_| array()));
            assert_eq!(
                common_complexity(&arrays).unwrap(),
                Solver::new().engine(Engine::Rst).common_complexity(&arrays).unwrap(),
                "GF({q}) {period:?} #{seed}"
            );
        }
    }
}

#[test]
fn rows_beyond_one_band_are_all_summed() {
    // An outer product has the product of the complexities.
    for (q, n) in [(2, 1031), (3, 367)] {
        let field = Gf::new(q).unwrap();
        assert!(n * n * Vector::bits_per_entry(&field) > cutoffs::BAND_BITS);
        let squares: Vec<_> = (1..n).map(|i| i * i % n).collect();
        let line = Array::from_fn(&field, &[n], |i| u64::from(squares.contains(&i[0]))).unwrap();
        let entry = |i: usize| line.entries().entry(i % n);
        // The shear spreads it over the projections, and keeps the complexity.
        let array =
            Array::from_fn(&field, &[n, n], |i| entry(i[0]) * entry(i[1] + 5 * i[0])).unwrap();
        assert_eq!(complexity(&array), Ok(by_elimination(&line).pow(2)));
    }
}

#[test]
fn an_array_may_have_thirty_two_dimensions() {
    let period: Vec<_> = (0..32).map(|axis| [2, 1, 1, 1, 3, 1, 1, 1, 1][axis % 9]).collect();
    let array = structured(&Gf::binary(), &period, 3);
    assert_eq!(complexity(&array).unwrap(), by_elimination(&array));
}

#[test]
fn the_result_is_the_same_on_each_instruction_set_and_thread_count() {
    for (q, period) in [(2, &[126, 252][..]), (2, &[16, 16, 16]), (3, &[80, 120]), (16, &[60, 90])]
    {
        let field = Gf::new(q).unwrap();
        let expected = complexity(&structured(&field, period, 2)).unwrap();
        for set in InstructionSet::supported() {
            let array = structured(&field.with_instructions(set).unwrap(), period, 2);
            assert_eq!(complexity(&array).unwrap(), expected);
            #[cfg(feature = "parallel")]
            for threads in [1, 3] {
                let pool = rayon::ThreadPoolBuilder::new().num_threads(threads).build().unwrap();
                assert_eq!(pool.install(|| complexity(&array).unwrap()), expected);
            }
        }
    }
}

/// The pieces of a product of two sequences are units where both are, so its rank is the product of theirs.
#[test]
fn outer_products_multiply_ranks_where_pieces_are_batched_or_convolved() {
    let prime_from =
        |n: usize| (n..).find(|&n| lincomp_groebner::ff::integer::is_prime(n as u64)).unwrap();
    let (batched, convolved) = (
        prime_from(cutoffs::batched_order(1).max(2 * cutoffs::PIECES_IN_BATCH)),
        prime_from(cutoffs::rader_prime(1)),
    );
    for (q, period) in [
        (3, [batched, 3 * batched]),
        (2, [2 * batched, 2 * batched]),
        (65537, [batched; 2]),
        (2, [convolved; 2]),
    ] {
        let field = Gf::new(q).unwrap();
        for seed in 0..3 {
            let [a, b] =
                [0, 1].map(|axis| structured(&field, &[period[axis]], 2 * seed + axis as u64));
            let mut entries = Vector::zeros(&field, a.size() * b.size());
            a.iter()
                .enumerate()
                .for_each(|(i, c)| entries.add_scaled(i * b.size(), c, b.entries()));
            let expected = complexity(&a).unwrap() * complexity(&b).unwrap();
            assert_eq!(
                complexity(&Array::from_vector(entries, &period).unwrap()).unwrap(),
                expected
            );
        }
    }
    // Each piece of this one is of half the full rank.
    let array = lincomp_constructions::Family::F1.array(convolved as u64).unwrap();
    assert_eq!(complexity(&array).unwrap(), (convolved * convolved - 1) / 2);
    let zero = Array::from_vector(Vector::zeros(array.field(), array.size()), array.period());
    assert_eq!(common_complexity(&[zero.unwrap(), array]), Ok((convolved * convolved - 1) / 2));
}

/// A few large arrays are split side by side. With more copies of them, they are interleaved.
#[test]
fn layers_have_the_joint_complexity_of_the_same_arrays_interleaved() {
    let shapes: [(u64, &[usize]); 5] =
        [(2, &[45, 35]), (2, &[24, 60]), (3, &[18, 6, 4]), (4, &[15, 20]), (65537, &[17, 17])];
    for (q, period) in shapes {
        let field = Gf::new(q).unwrap();
        for seed in 0..6u64 {
            let array = |i| structured(&field, period, 4 * seed + i);
            let few = Vec::from_iter((0..2 + seed % 3).map(array));
            assert!(few[0].size() * Vector::bits_per_entry(&field) >= cutoffs::LAYER_BITS);
            let many = Vec::from_iter(few.iter().cycle().take(cutoffs::LAYERS + 1).cloned());
            assert_eq!(
                common_complexity(&few),
                common_complexity(&many),
                "GF({q}) {period:?} #{seed}"
            );
        }
    }
}
