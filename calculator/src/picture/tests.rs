use lincomp_polys::variable_names;

use super::*;

#[test]
fn the_first_index_runs_across_and_the_second_up() {
    // The ones are a[1, 0], a[2, 0] and a[0, 1].
    let entries = [0, 1, 1, 0, 1, 0];
    let picture = array(&[3, 2], 2, |index| entries[index]);
    assert!(picture.contains(r#"d="M1 0.5h2M0 1.5h1""#), "{picture}");
    assert!(picture.contains("matrix(36 0 0 -36 "));
}

#[test]
fn a_floor_holds_the_entries_with_one_last_index() {
    let picture = array(&[2, 2, 3], 2, |index| u64::from(index % 3 == 2));
    let (before, last_floor) = picture.split_once("k = 1").unwrap();
    assert!(!before.contains("M0 0.5h2") && last_floor.contains("M0 0.5h2M0 1.5h2"));
}

#[test]
fn a_huge_array_gives_a_small_picture_that_says_it_is_cut() {
    for period in [&[1 << 30][..], &[50_000, 50_000], &[400, 400, 9000], &[2; 30]] {
        let picture =
            array(period, u64::MAX, |index| (index as u64).wrapping_mul(0x9e37_79b9_7f4a_7c15));
        assert!(picture.len() < 2_000_000 && picture.contains("only the"), "{period:?}");
    }
}

#[test]
fn a_staircase_names_its_corners() {
    let picture = staircase(&[vec![0, 4], vec![1, 3], vec![6, 0]], &variable_names(2), "");
    assert!(["y⁴", "xy³", "x⁶"].iter().all(|name| picture.contains(&format!(">{name}<"))));
    let floors = staircase(
        &[vec![2, 0, 0], vec![0, 1, 0], vec![1, 0, 3], vec![0, 0, 4]],
        &variable_names(3),
        "",
    );
    assert!(["z: 0 to 2<", "z: 3<", "z: 4 and up<"].iter().all(|name| floors.contains(name)));
}

#[test]
fn degenerate_data_has_finite_coordinates() {
    let point = Series { name: "one".into(), points: vec![(3.0, 0.0)] };
    for picture in [
        staircase(&[vec![0]], &variable_names(1), ""),
        staircase(&[vec![0; 5]], &variable_names(5), ""),
        profile([].into_iter()),
        scatter("", "", ["", ""], &[], &[]),
        scatter("", "", ["", ""], &[point], &[]),
    ] {
        assert!(!picture.contains("NaN") && !picture.contains("inf"), "{picture}");
    }
}

#[test]
fn a_title_stays_text() {
    let picture = staircase(&[vec![1]], &variable_names(1), "<b>\"&\u{1}");
    assert!(picture.contains("<title>&lt;b&gt;&quot;&amp; </title>"));
}

fn lobes(period: &[usize], values: &[f64]) -> String {
    correlation("", Lobes { period, values, are_magnitudes: false, has_main_lobe: true })
}

#[test]
fn a_large_correlation_gives_a_small_picture_that_keeps_its_peak() {
    let mut values = Vec::from_iter((0..300_000).map(|at| f64::from(at % 7)));
    (values[0], values[299_998]) = (300_000.0, -777.0);
    // The scale of the curve reaches the peak, and not the main lobe.
    let curve = lobes(&[300_000], &values);
    assert!(curve.len() < 30_000 && curve.contains(">-800<"), "{curve}");
    for period in [&[500, 600][..], &[3, 100_000], &[10, 10, 3000]] {
        let map = lobes(period, &values);
        assert!(map.len() < 300_000 && map.contains("darkest at magnitude 777;"), "{period:?}");
    }
}

#[test]
fn a_small_correlation_shows_each_value_in_its_cell() {
    let map = lobes(&[2, 2], &[4.0, -3.0, 0.0, 1.5]);
    assert!([">4<", ">-3<", ">1.5<"].iter().all(|value| map.contains(value)), "{map}");
    assert!(map.contains(r##"stroke="#0b356b" d="M0 1.5h1""##), "{map}");
    for period in [&[1][..], &[1, 1], &[1, 1, 1]] {
        assert!(!lobes(period, &[0.0]).contains("NaN"));
    }
}
