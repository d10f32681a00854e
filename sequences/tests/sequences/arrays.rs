//! Making and rearranging arrays, against the same done entry by entry.

use lincomp_sequences::ff::Random;
use lincomp_sequences::{MAX_DIMENSIONS, fold, unfold};
use proptest::prelude::*;

use crate::samples::{
    Array, assert_refused, below, config, fields, gf, indices, random_array, sum,
};

/// An array of 1 to 4 dimensions, whose last lines may cross a word, and a source for more choices.
fn sample() -> impl Strategy<Value = (Array, Random)> {
    let last = prop::sample::select(vec![1usize, 2, 3, 7, 8, 9, 63, 64, 65]);
    (0..8usize, prop::collection::vec(1..6usize, 0..4), last, any::<u64>()).prop_map(
        |(field, mut period, last, seed)| {
            let mut random = Random::new(seed);
            period.insert(below(&mut random, period.len() + 1), last);
            // Half of them are binary.
            let field = &fields()[field * below(&mut random, 2)];
            (random_array(&mut random, field, &period), random)
        },
    )
}

/// The array of this period whose entry at i is that of `array` at `source(i)`.
fn gathered(array: &Array, period: &[usize], source: impl Fn(&[usize]) -> Vec<usize>) -> Array {
    Array::from_fn(array.field(), period, |i| array.get(&source(i)).unwrap()).unwrap()
}

proptest! {
    #![proptest_config(config())]

    #[test]
    fn shifts_windows_and_tilings_move_the_right_entries((array, mut random) in sample()) {
        let mut draw = |most: fn(usize) -> usize| -> Vec<_> {
            array.period().iter().map(|&n| 1 + below(&mut random, most(n))).collect()
        };
        let (start, shape, times) = (draw(|n| 3 * n), draw(|n| 2 * n + 1), draw(|_| 2));
        let moved = |period: &[usize]| gathered(&array, period, |i| sum(i, &start));
        prop_assert_eq!(array.shifted(&start)?, moved(array.period()));
        prop_assert_eq!(array.window(&start, &shape)?, moved(&shape));
        let period: Vec<_> = array.period().iter().zip(&times).map(|(n, k)| n * k).collect();
        prop_assert_eq!(array.tiled(&times)?, gathered(&array, &period, <[usize]>::to_vec));
    }

    #[test]
    fn transposes_permute_the_axes((array, mut random) in sample()) {
        let mut axes: Vec<_> = (0..array.dimensions()).collect();
        (0..axes.len()).for_each(|i| axes.swap(i, below(&mut random, i + 1)));
        let period: Vec<_> = axes.iter().map(|&axis| array.period()[axis]).collect();
        let place = |axis| axes.iter().position(|&other| other == axis).unwrap();
        let source = |i: &[usize]| (0..i.len()).map(|axis| i[place(axis)]).collect();
        prop_assert_eq!(array.transposed(&axes)?, gathered(&array, &period, source));
    }

    #[test]
    fn slices_stack_up_to_the_array((array, mut random) in sample()) {
        prop_assume!(array.dimensions() > 1);
        let axis = below(&mut random, array.dimensions());
        let n = array.period()[axis];
        let layers = (n..2 * n).map(|i| array.layer(axis, i)).collect::<Result<Vec<_>, _>>()?;
        let others = (0..array.dimensions()).filter(|&other| other != axis);
        let axes: Vec<_> = [axis].into_iter().chain(others).collect();
        prop_assert_eq!(Array::stack(&layers)?, array.transposed(&axes)?);
    }

    #[test]
    fn the_minimal_period_is_the_first_shift_that_changes_nothing((array, mut random) in sample()) {
        let axes = || 0..array.dimensions();
        let times: Vec<_> = axes().map(|_| [1, 1, 2, 6][below(&mut random, 4)]).collect();
        let step = |axis, d| axes().map(|k| if k == axis { d } else { 0 }).collect::<Vec<_>>();
        let least = |axis| (1..).find(|&d| array.shifted(&step(axis, d)).unwrap() == array);
        let tiling = array.tiled(&times)?;
        prop_assert_eq!(Some(tiling.minimal_period()), axes().map(least).collect());
        // One changed entry, the last, leaves no shorter period.
        let mut entries = tiling.entries().to_vector();
        entries.set(tiling.size() - 1, u64::from(entries.entry(tiling.size() - 1) == 0));
        let changed = Array::from_vector(entries, tiling.period())?.minimal_period();
        prop_assert!((0..times.len()).all(|k| times[k] == 1 || changed[k] == tiling.period()[k]));
    }

    #[test]
    fn the_balance_counts_each_element((array, _) in sample()) {
        let (balance, q) = (array.balance(), array.field().q());
        let count = |a| array.entries().iter().filter(|&entry| entry == a).count();
        for (a, n) in balance.counts() {
            prop_assert!(n > 0 && n == count(a) && n == balance.count(a));
        }
        prop_assert_eq!(balance.counts().map(|(_, n)| n).sum::<usize>(), array.size());
        let most = balance.counts().map(|(_, n)| n).max().unwrap();
        let least = if q > 251 { 0 } else { (0..q).map(count).min().unwrap() };
        prop_assert_eq!(balance.imbalance(), most - least);
    }
}

#[test]
fn unfolding_walks_the_diagonal_and_folding_undoes_it() {
    let mut random = Random::new(16);
    let periods: [&[usize]; 9] = [
        &[5],
        &[1, 1],
        &[2, 3],
        &[65, 64],
        &[2, 129],
        &[129, 2],
        &[4, 1, 9, 5],
        &[7, 2, 15],
        &[3, 5, 2, 7, 11],
    ];
    for field in fields() {
        for period in periods {
            let array = random_array(&mut random, &field, period);
            let diagonal = gathered(&array, &[array.size()], |k| vec![k[0]; period.len()]);
            assert_eq!(unfold(&array).unwrap(), diagonal);
            assert_eq!(fold(&diagonal, period).unwrap(), array);
        }
    }
}

#[test]
fn periods_that_share_a_factor_do_not_unfold() {
    let array = random_array(&mut Random::new(17), &gf(2), &[6, 5, 9]);
    assert_refused(unfold(&array), "6 and 9 of axes 0 and 2 have the common factor 3");
    assert_refused(fold(&array, &[270]), "not that of a sequence");
    let sequence = Array::sequence(&gf(2), &[0; 12]).unwrap();
    assert_refused(fold(&sequence, &[2, 6]), "common factor 2");
    assert_refused(fold(&sequence, &[3, 5]), "needs 15 entries, but there are 12");
}

#[test]
fn every_constructor_is_row_major() {
    let (field, entries) = (gf(13), Vec::from_iter(0..12));
    let array = Array::new(&field, &[2, 2, 3], &entries).unwrap();
    assert!(indices(&[2, 2, 3]).iter().map(|i| array.get(i).unwrap()).eq(0..12));
    assert_eq!(
        Array::from_fn(&field, &[2, 2, 3], |i| (6 * i[0] + 3 * i[1] + i[2]) as u64),
        Ok(array.clone())
    );
    let layers: Vec<_> =
        entries.chunks(6).map(|l| Array::from_rows(&field, l.chunks(3)).unwrap()).collect();
    assert_eq!(Array::stack(&layers), Ok(array));
    assert_eq!(
        Array::new(&field, &[1; MAX_DIMENSIONS], &[7]).unwrap().get(&[usize::MAX; 32]),
        Ok(7)
    );
}

#[test]
fn bad_periods_and_entries_are_refused() {
    let field = gf(2);
    assert_refused(Array::new(&field, &[], &[]), "1 to 32 dimensions, not 0");
    assert_refused(Array::new(&field, &[1; 33], &[0]), "not 33");
    assert_refused(Array::new(&field, &[2, 0], &[]), "axis 1 has period 0");
    assert_refused(Array::from_fn(&field, &[usize::MAX, 2], |_| 0), "overflows");
    assert_refused(Array::from_fn(&field, &[usize::MAX / 4, 2], |_| 0), "not enough memory");
    assert_refused(Array::new(&field, &[2, 2], &[0; 3]), "needs 4 entries, but there are 3");
    // With 2 for −1, three symbols do not fit in two.
    assert_refused(
        Array::sequence(&field, &[0, 1, 2]),
        "entry 2 is 2, which is not an element of GF(2)",
    );
    assert_refused(
        Array::from_rows(&field, [&[0, 1][..], &[1]]),
        "row 1 has 1 entries, but row 0 has 2",
    );
}

#[test]
fn mismatched_shapes_and_fields_are_refused() {
    let of = |q, terms: &[u64]| Array::sequence(&gf(q), terms).unwrap();
    let array = of(2, &[0, 1]);
    assert_refused(Array::stack(&[]), "period 0");
    assert_refused(Array::stack(&[array.clone(), of(2, &[1])]), "[2] and [1] differ");
    assert_refused(Array::stack(&[array.clone(), of(3, &[0, 1])]), "over one field");
    assert_refused(array.get(&[]), "0 coordinates");
    assert_refused(array.shifted(&[1, 1]), "2 coordinates");
    assert_refused(array.transposed(&[1]), "does not name each");
    assert_refused(array.layer(1, 0), "no axis 1");
    assert_refused(array.layer(0, 0), "dimensions, not 0");
    assert_refused(array.tiled(&[0]), "period 0");
    assert_refused(array.tiled(&[usize::MAX]), "longer than can be counted");
    assert_refused(array.window(&[0], &[usize::MAX / 2]), "not enough memory");
}
