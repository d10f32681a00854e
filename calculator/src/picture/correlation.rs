//! A periodic correlation: a curve for sequences, and a map of magnitudes for arrays.
//!
//! Where there are more shifts than room, a point or a cell stands for the extremes of many, so that
//! no peak is lost.

use lincomp_sequences::period::index_at;

use super::chart::{Axis, Chart};
use super::lattice::{Lattice, Panels, SHADES, blue};
use super::svg::{Anchor, BLUE, CHARACTER, INK, ORANGE, Svg, stroke};
use crate::notation::rounded;

const MOST_POINTS: usize = 600;
const MOST_CELLS_ALONG_AN_AXIS: usize = 128;

/// The values of a correlation.
#[derive(Clone, Copy, Debug)]
pub struct Lobes<'a> {
    pub period: &'a [usize],
    /// For each shift, row-major.
    pub values: &'a [f64],
    /// Whether the values are only the magnitudes of complex numbers.
    pub are_magnitudes: bool,
    /// Whether shift 0 is an array with itself, and so is kept off the scale.
    pub has_main_lobe: bool,
}

pub fn correlation(title: &str, lobes: Lobes<'_>) -> String {
    if lobes.period.len() == 1 { curve(title, lobes) } else { map(title, lobes) }
}

impl Lobes<'_> {
    /// The positions and values that are on the scale.
    fn sidelobes(&self) -> impl Iterator<Item = (usize, f64)> {
        self.values.iter().copied().enumerate().skip(self.has_main_lobe.into())
    }
}

fn curve(title: &str, lobes: Lobes<'_>) -> String {
    let sidelobes = Vec::from_iter(lobes.sidelobes().map(|(shift, value)| (shift as f64, value)));
    let mut points = Vec::new();
    for run in sidelobes.chunks(sidelobes.len().div_ceil(MOST_POINTS).max(1)) {
        let by_value = |a: &&(f64, f64), b: &&(f64, f64)| a.1.total_cmp(&b.1);
        let mut extremes = [run.iter().min_by(by_value), run.iter().max_by(by_value)];
        extremes.sort_by_key(|point| point.map(|point| point.0 as u64));
        points.extend(extremes.into_iter().flatten().copied());
    }
    points.dedup();
    let x = Axis::around([0.0, lobes.values.len() as f64 - 1.0].into_iter(), 1.0);
    let y = Axis::around(points.iter().map(|point| point.1).chain([0.0]), 1.0);
    let caption = match lobes.has_main_lobe {
        true => format!("shift 0, where the value is {}, is left out", rounded(lobes.values[0])),
        false => "at each shift of one period".into(),
    };
    let axes = ["shift", if lobes.are_magnitudes { "magnitude" } else { "correlation" }];
    let mut chart = Chart::new(title, &caption, axes, x, y);
    let points = Vec::from_iter(points.into_iter().map(|point| chart.place(point)));
    chart
        .svg
        .line(points.iter().copied(), &format!(r#"{} stroke-linejoin="round""#, stroke(BLUE, 1.0)));
    if points.len() <= MOST_POINTS / 4 {
        points.iter().for_each(|&point| chart.svg.dot(point, 2.5, BLUE, 1.0));
    }
    chart.svg.finish()
}

fn map(title: &str, lobes: Lobes<'_>) -> String {
    let (plane, others) = lobes.period.split_at(2);
    let floors: usize = others.iter().product();
    let spans = [0, 1].map(|axis| plane[axis].div_ceil(MOST_CELLS_ALONG_AN_AXIS));
    let counts = [0, 1].map(|axis| plane[axis].div_ceil(spans[axis]));
    let mut cells = vec![0.0_f64; counts[0] * counts[1]];
    for (at, value) in lobes.sidelobes() {
        let (i, j) = (at / floors / plane[1], at / floors % plane[1]);
        let cell = &mut cells[i / spans[0] * counts[1] + j / spans[1]];
        *cell = if value.abs() > cell.abs() { value } else { *cell };
    }
    let largest = cells.iter().fold(0.0, |largest, cell| cell.abs().max(largest));
    // Only a cell that holds nothing but the main lobe shows it.
    let shows_main_lobe = lobes.has_main_lobe && spans == [1, 1] && floors == 1;

    let mut caption = vec![format!("darkest at magnitude {}", rounded(largest))];
    if lobes.has_main_lobe {
        let place = if shows_main_lobe { "orange" } else { "left out" };
        caption.push(format!("shift 0 is {place}"));
    }
    match (spans, floors) {
        ([1, 1], 1) => {}
        ([1, 1], _) => caption.push("the largest along the other axes".into()),
        ([a, b], _) => caption.push(format!("the largest in each block of {a} × {b}")),
    }
    let cell = (640 / counts[0].max(counts[1])).clamp(2, 36) as f64;
    let panels = Panels::new(1, (counts[0] as f64 * cell, counts[1] as f64 * cell), 0.0);
    let mut svg = Svg::new(panels.sheet(), title, &caption.join("; "));
    let lattice = Lattice { origin: panels.origin(0), cell: (cell, cell), counts };
    let is_main_lobe = |i, j| shows_main_lobe && (i, j) == (0, 0);
    let value = |i, j| if is_main_lobe(i, j) { lobes.values[0] } else { cells[i * counts[1] + j] };
    let shade = |i, j| match is_main_lobe(i, j) {
        true => SHADES + 1,
        false => {
            (value(i, j).abs() / largest.max(f64::MIN_POSITIVE) * SHADES as f64).round() as u64
        }
    };
    lattice.paint(
        &mut svg,
        shade,
        |shade| if shade > SHADES { ORANGE.into() } else { blue(shade) },
    );
    // The numbers along the axes count shifts, however many of them a cell holds.
    let shifts = (cell / spans[0] as f64, cell / spans[1] as f64);
    Lattice { cell: shifts, counts: [plane[0], plane[1]], ..lattice }.number(&mut svg, 0, true);

    let places = (0..cells.len()).map(|at| index_at(at, &counts)).map(|index| (index[0], index[1]));
    let text = |(i, j)| match value(i, j) {
        value if value.fract() == 0.0 => value.to_string(),
        value => format!("{value:.1}"),
    };
    if places.clone().all(|place| 6.0 + CHARACTER * text(place).len() as f64 <= cell) {
        for (i, j) in places {
            let ink = if shade(i, j) <= SHADES / 2 { INK } else { "white" };
            svg.text(
                lattice.at(i as f64 + 0.5, j as f64 + 0.5),
                Anchor::Middle,
                ink,
                &text((i, j)),
            );
        }
    }
    svg.finish()
}
