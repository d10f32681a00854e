//! The sets against their definitions, and against the published sizes, peaks and complexities.

use std::collections::BTreeSet;

use lincomp_constructions::ff::{Field, Gf, Random};
use lincomp_constructions::polys::Poly;
use lincomp_constructions::sequences::period::index_at;
use lincomp_constructions::sequences::{Lfsr, Signal, cross_correlation, periodic_complexity};
use lincomp_constructions::{
    PrimitiveElement, Set, Shift, Shifts, column, compose_floors, compose_with_fill, random, set,
    shift,
};

use crate::samples::{Array, assert_refused, entries, gf};

fn members(set: &Set) -> Vec<Array> {
    set.iter().collect()
}

/// The correlations of `a` with each shift of `b`, by the definition, for periods below 128.
fn correlations(a: u128, b: u128, n: usize) -> impl Iterator<Item = i64> {
    let rotated = move |k| (b >> k | b << (n - k)) & ((1 << n) - 1);
    (0..n).map(move |k| n as i64 - 2 * i64::from((a ^ rotated(k)).count_ones()))
}

/// All values but those of a member with itself unshifted.
fn values_off_the_peak(members: &[Array]) -> BTreeSet<i64> {
    let (n, mut values) = (members[0].size(), BTreeSet::new());
    if members[0].dimensions() == 1 && n < 128 {
        let word = |member: &Array| member.iter().fold(0, |word, bit| word << 1 | u128::from(bit));
        let (words, mut is_met): (Vec<_>, _) = (members.iter().map(word).collect(), [false; 256]);
        for (i, j) in (0..words.len()).flat_map(|i| (0..=i).map(move |j| (i, j))) {
            let values = correlations(words[i], words[j], n).skip(usize::from(i == j));
            values.for_each(|value| is_met[(value + 128) as usize] = true);
        }
        return (-128..128).filter(|value| is_met[(value + 128) as usize]).collect();
    }
    for (i, j) in (0..members.len()).flat_map(|i| (0..=i).map(move |j| (i, j))) {
        let correlation = cross_correlation(&members[i], &members[j], Signal::Phases).unwrap();
        values.extend(&correlation.integers().unwrap()[usize::from(i == j)..]);
    }
    values
}

fn peak(members: &[Array]) -> i64 {
    values_off_the_peak(members).into_iter().map(i64::abs).max().unwrap()
}

fn greatest_complexity(members: &[Array]) -> usize {
    members.iter().map(|member| periodic_complexity(member).unwrap()).max().unwrap()
}

/// The default primitive element of GF(2ⁿ), and the greatest.
fn alphas(n: usize) -> [PrimitiveElement; 2] {
    [(&gf(1 << n)).into(), PrimitiveElement::all(&gf(1 << n)).last().unwrap()]
}

fn register(polynomial: &str, start: u64) -> Lfsr<Gf> {
    let polynomial = Poly::parse(&gf(2), polynomial).unwrap();
    Lfsr::new(&polynomial, &vec![start; polynomial.degree().unwrap()]).unwrap()
}

/// Chips as an integer, with the first as the highest bit.
fn number(chips: &[u64]) -> u64 {
    chips.iter().fold(0, |number, chip| 2 * number + chip)
}

#[test]
fn gold_sets_have_three_correlations() {
    for n in [3, 5, 6, 7, 9, 10] {
        for alpha in alphas(n) {
            let all = members(&set::gold(&alpha).unwrap());
            assert_eq!((all.len(), greatest_complexity(&all)), ((1 << n) + 1, 2 * n));
            let compared = if n <= 7 { &all[..] } else { &all[all.len() - 12..] };
            let t = 1 + (1 << ((n + 2) / 2));
            assert_eq!(values_off_the_peak(compared), [-t, -1, t - 2].into());

            let u = column::m_sequence(&alpha).unwrap();
            let (v, period) = (column::decimation(&u, t as u64).unwrap(), u.size());
            let sums = (0..period).map(|k| &u + &v.shifted(&[period - k]).unwrap());
            assert!(sums.chain([u.clone(), v.clone()]).eq(all));
        }
    }
}

#[test]
fn small_kasami_sets_have_their_published_measures() {
    for n in [4, 6, 8, 10] {
        for alpha in alphas(n) {
            let (all, m) = (members(&set::small_kasami(&alpha).unwrap()), n / 2);
            assert_eq!((all.len(), peak(&all)), (1 << m, (1 << m) + 1));
            assert_eq!(greatest_complexity(&all), 3 * m);
        }
    }
}

#[test]
fn large_kasami_sets_have_their_published_measures() {
    for (n, len) in [(4, 67), (6, 520), (8, 4111)] {
        let all = members(&set::large_kasami(&gf(1 << n)).unwrap());
        assert_eq!((all.len(), greatest_complexity(&all)), (len, 5 * n / 2));
        // The last members are those without the first term.
        let sample = all.iter().step_by(199).chain(&all[len - 15..]).cloned().collect();
        assert_eq!(peak(if n < 8 { &all } else { &sample as &Vec<_> }), (2 << (n / 2)) + 1);
    }
}

#[test]
fn a_large_kasami_set_is_its_sums_of_traces_and_holds_the_other_sets() {
    let [_, alpha] = alphas(6);
    let (field, all) = (alpha.field(), members(&set::large_kasami(&alpha).unwrap()));
    let power = |exponent| field.pow(alpha.value(), exponent);
    for (a, k) in [(0, 1), (1, 0), (37, 5), (63, 7)] {
        let term = |t| {
            let short = (0..3).fold(0, |sum, j| sum ^ power((9 * (t + k + 6)) << j));
            field.trace(power(t) ^ field.mul(a, power(17 * t))) ^ (short * u64::from(k > 0))
        };
        assert!(all[(8 * a + k) as usize].iter().eq((0..63).map(term)));
    }
    assert_eq!(all[..8], members(&set::small_kasami(&alpha).unwrap()));
    assert!(members(&set::gold(&alpha).unwrap()).iter().all(|member| all.contains(member)));
}

#[test]
fn weil_sets_keep_their_bound() {
    for p in [3, 5, 7, 13, 31, 43, 61, 101, 103, 113, 127] {
        let (all, l) = (members(&set::weil(p).unwrap()), entries(&column::legendre(p).unwrap()));
        let p = p as usize;
        assert_eq!(all.len(), (p - 1) / 2);
        assert!(peak(&all) as f64 <= 2.0 * (p as f64).sqrt() + 5.0);
        for (w, member) in (1..).zip(all) {
            assert!(member.iter().eq((0..p).map(|t| l[t] ^ l[(t + w) % p])));
        }
    }
}

/// The first chips are those of the GPS interface specification IS-GPS-200.
#[test]
fn the_gps_coarse_acquisition_codes_are_a_gold_set() {
    let g2 = register("x^10 + x^8 + x^7 + x^4 + x^2 + x + 1", 1);
    let gold = set::gold_of(&register("x^10 + x^7 + 1", 1), &g2).unwrap();
    let codes = [5, 6, 7, 8, 17].map(|delay| gold.get(delay).unwrap());
    let starts = codes.each_ref().map(|code| number(&entries(code)[..10]));
    assert_eq!(starts, [0o1440, 0o1620, 0o1710, 0o1744, 0o1133]);
    assert!(codes.iter().all(|code| periodic_complexity(code) == Ok(20)));
    assert_eq!(values_off_the_peak(&codes), [-65, -1, 63].into());
}

/// The parameters and chips are those of the GPS interface specification IS-GPS-800.
#[test]
fn the_gps_l1c_codes_come_from_a_weil_set() {
    let weil = set::weil(10223).unwrap();
    for (w, k, ends) in
        [(5111, 412, [0o05752067, 0o20173742]), (5109, 161, [0o70146401, 0o35437154])]
    {
        let mut chips = entries(&weil.get(w - 1).unwrap());
        chips.splice(k - 1..k - 1, [0, 1, 1, 0, 1, 0, 0]);
        assert_eq!([number(&chips[..24]), number(&chips[10230 - 24..])], ends);
    }
}

/// The least translate of some shifts, unless a translation fixes them.
fn class(shifts: &Shifts) -> Option<Vec<Option<Vec<usize>>>> {
    let (period, moduli) = (shifts.period(), shifts.moduli());
    let plus = |a: &[usize], b: usize, n: &[usize]| -> Vec<usize> {
        a.iter().zip(index_at(b, n)).zip(n).map(|((a, b), n)| (a + b) % n).collect()
    };
    let translate = |across, up| -> Vec<_> {
        let entry = |i| match shifts.get(&plus(&index_at(i, period), across, period)).unwrap() {
            Shift::By(by) => Some(plus(&by, up, moduli)),
            Shift::Undetermined => None,
        };
        (0..shifts.size()).map(entry).collect()
    };
    let ups = moduli.iter().product();
    let translates = (0..shifts.size()).flat_map(|across| (0..ups).map(move |up| (across, up)));
    let mut orbit: BTreeSet<_> = translates.map(|(across, up)| translate(across, up)).collect();
    (orbit.len() == shifts.size() * ups).then(|| orbit.pop_first().unwrap())
}

/// Checks that a set is made of some of `all` the shifts, and of one from each of their classes.
#[track_caller]
fn assert_one_of_each_class(set: &Set, all: &[Shifts], compose: impl Fn(&Shifts) -> Array) {
    let arrays: Vec<_> = all.iter().map(compose).collect();
    let classes: Vec<_> = all.iter().map(class).collect();
    let class_of = |member| &classes[arrays.iter().position(|array| array == member).unwrap()];
    let members = members(set);
    let mut found: Vec<_> =
        members.iter().map(|member| class_of(member).as_ref().unwrap()).collect();
    found.sort();
    assert!(found.into_iter().eq(classes.iter().flatten().collect::<BTreeSet<_>>()), "{set:?}");
}

/// A column or floor whose shifts all differ, and differ from a constant.
fn base(period: &[usize]) -> Array {
    random::array(&gf(65537), period, &mut Random::new(1)).unwrap()
}

fn columns(base: &Array, fill: u64) -> impl Fn(&Shifts) -> Array {
    move |shifts| compose_with_fill(shifts, base, fill).unwrap()
}

#[test]
fn a_quadratic_set_has_one_member_for_each_class() {
    for q in [4, 5, 7, 8, 9] {
        let (field, n) = (gf(q), q as usize);
        let alpha = PrimitiveElement::all(&field).last().unwrap();
        let all =
            shift::quadratics(&field).map(|f| shift::logarithmic_quadratic(&alpha, f).unwrap());
        let column = base(&[n - 1]);
        let set = set::logarithmic_quadratic(&alpha, &column, 7).unwrap();
        assert_one_of_each_class(&set, &Vec::from_iter(all), columns(&column, 7));
        assert_eq!(set.len(), n + 1 - n % 2);
        if field.degree() == 1 {
            let of = |f| shift::exponential_quadratic(&alpha, f).unwrap();
            let (all, column) = (Vec::from_iter(shift::quadratics(&field).map(of)), base(&[n]));
            let set = set::exponential_quadratic(&alpha, &column).unwrap();
            assert_one_of_each_class(&set, &all, columns(&column, 0));
        }
    }
}

#[test]
fn a_moreno_maric_set_has_one_member_for_each_class() {
    for (q, len) in [(4, 2), (5, 1), (7, 2), (8, 3), (9, 2), (11, 2), (13, 3), (16, 8), (19, 4)] {
        let (field, n) = (gf(q), q as usize);
        let all = |of: &dyn Fn(u64) -> Result<Shifts, _>| {
            (1..q).filter_map(|a| of(a).ok()).collect::<Vec<_>>()
        };
        let column = base(&[n - 1]);
        let set = set::logarithmic_moreno_maric(&field, &column, 7).unwrap();
        let shifts = all(&|a| shift::logarithmic_moreno_maric(&field, a));
        assert_one_of_each_class(&set, &shifts, columns(&column, 7));
        assert_eq!(set.len(), len);
        if field.degree() == 1 {
            let column = base(&[n]);
            let set = set::moreno_maric(&field, &column, 7).unwrap();
            let shifts = all(&|a| shift::moreno_maric(&field, a));
            assert_one_of_each_class(&set, &shifts, columns(&column, 7));
            let set = set::shortened_moreno_maric(&field, &column).unwrap();
            let shifts = all(&|a| shift::shortened_moreno_maric(&field, a));
            assert_one_of_each_class(&set, &shifts, columns(&column, 0));
        }
    }
}

#[test]
fn a_set_of_vector_shifts_or_index_tables_has_one_member_for_each_class() {
    for (q, len) in [(4, 1), (7, 2), (8, 2), (9, 2), (16, 2), (25, 4)] {
        let field = gf(q);
        let floor = base(&vec![field.p() as usize; field.degree()]);
        let all: Vec<_> =
            PrimitiveElement::all(&field).map(|a| shift::vector(a).unwrap()).collect();
        let set = set::vector(&field, &floor).unwrap();
        assert_one_of_each_class(&set, &all, |shifts| compose_floors(shifts, &floor).unwrap());
        assert_eq!(set.len(), len);

        let tables: Vec<_> = all.iter().map(|shifts| shifts.inverse().unwrap()).collect();
        let column = base(&[q as usize - 1]);
        let set = set::index_table(&field, &column, 7).unwrap();
        assert_one_of_each_class(&set, &tables, columns(&column, 7));
    }
}

#[test]
fn two_members_of_a_quadratic_set_have_at_most_two_columns_in_step() {
    for p in [7, 11, 19, 23] {
        let set = set::exponential_quadratic(&gf(p), &column::legendre(p).unwrap()).unwrap();
        assert_eq!(peak(&members(&set)), p as i64 + 3);
    }
    for q in [8, 9, 13] {
        let dot = Array::from_fn(&gf(2), &[q - 1], |j| u64::from(j[0] == 0)).unwrap();
        let all = members(&set::logarithmic_quadratic(&gf(q as u64), &dot, 0).unwrap());
        for (i, j) in (0..all.len()).flat_map(|i| (0..=i).map(move |j| (i, j))) {
            let hits = cross_correlation(&all[i], &all[j], Signal::Integers).unwrap().integers();
            assert!(hits.unwrap()[usize::from(i == j)..].iter().all(|&hits| hits <= 2));
        }
    }
}

#[test]
fn a_stack_has_the_members_as_its_layers() {
    for set in [set::gold(&gf(128)).unwrap(), set::vector(&gf(9), &base(&[3, 3])).unwrap()] {
        assert_eq!(set.stack().unwrap(), Array::stack(&members(&set)).unwrap());
        assert_refused(set.get(set.len()), &format!("no member {0}: the set has {0}", set.len()));
    }
}

#[test]
fn a_huge_set_is_described_at_once_and_not_stacked() {
    let sets = [set::gold(&gf(1 << 29)), set::large_kasami(&gf(1 << 26)), set::weil(1_000_000_007)];
    for set in sets.map(Result::unwrap) {
        assert_refused(set.stack(), &format!("a set of {} members", set.len()));
    }
    assert_refused(set::gold(&gf(1 << 61)), "memory");
    assert_refused(set::small_kasami(&gf(1 << 62)), "memory");
    assert_refused(set::weil((1 << 61) - 1), "memory");
    assert_refused(set::large_kasami(&gf(1 << 44)), "too large");
}

#[test]
fn members_that_are_skipped_are_not_made() {
    let set = set::large_kasami(&gf(1 << 16)).unwrap();
    let last = set.len() - 1;
    assert_eq!(set.iter().count(), set.len());
    assert_eq!(set.iter().nth(last - 1), set.get(last - 1).ok());
    assert_eq!(Vec::from_iter(set.iter().skip(last)), [set.get(last).unwrap()]);
    assert_eq!(set.iter().last(), set.get(last).ok());
}

#[test]
fn a_size_with_no_set_is_refused() {
    assert_refused(set::shortened_moreno_maric(&gf(3), &column::legendre(3).unwrap()), "above 3");
    for q in [2, 4, 16, 27, 31, 256] {
        assert_refused(set::gold(&gf(q)), &format!("no Gold set for the size {q}"));
    }
    for q in [4, 32, 81] {
        assert_refused(set::small_kasami(&gf(q)), "n is even and at least 4");
        assert_refused(set::large_kasami(&gf(q)), "n is even and at least 4");
    }
    assert_refused(set::weil(15), "a Weil set needs a prime");
    assert_refused(set::weil(2), "odd");
    assert_refused(set::exponential_quadratic(&gf(3), &base(&[3])), "above 3");
    assert_refused(set::logarithmic_quadratic(&gf(3), &base(&[2]), 0), "above 3");
    assert_refused(set::exponential_quadratic(&gf(9), &base(&[9])), "needs a prime");
    assert_refused(set::moreno_maric(&gf(9), &base(&[9]), 0), "needs a prime");
    assert_refused(set::moreno_maric(&gf(7), &base(&[7]), 65537), "65537");
    assert_refused(set::index_table(&gf(1 << 60), &base(&[7]), 0), "has period [7]");
    assert_refused(set::vector(&gf(9), &base(&[9])), "modulo [3, 3]");
}

#[test]
fn a_pair_that_is_not_preferred_is_refused() {
    let u = register("x^5 + x^2 + 1", 1);
    let refused = |v: Lfsr<Gf>, cause| assert_refused(set::gold_of(&u, &v), cause);
    refused(register("x^5 + x^3 + 1", 1), "not a preferred pair");
    refused(u.clone(), "takes the value 31");
    refused(register("x^5 + x + 1", 1), "not a primitive polynomial");
    refused(register("x^6 + x + 1", 1), "5 and 6 stages");
    refused(register("x^5 + x^3 + 1", 0), "only zeros");
    let ternary = Poly::parse(&gf(3), "x^5 + 2x + 1").unwrap();
    refused(Lfsr::new(&ternary, &[1; 5]).unwrap(), "over GF(3)");
    let (short, long) = (register("x^4 + x + 1", 1), register("x^127 + x + 1", 1));
    assert_refused(set::gold_of(&short, &short), "no multiple of 4");
    assert_refused(set::gold_of(&long, &long), "too large");
}
