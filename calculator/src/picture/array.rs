//! One period of an array as coloured cells: the origin at the bottom left, the first index across
//! and the second up, and a panel for each value of the others.

use lincomp_sequences::period::index_at;

use super::lattice::{Lattice, Panels, SHADES, blue};
use super::svg::{Anchor, BLUE, CHARACTER, FAINT, INK, ORANGE, Svg};
use crate::notation::joined;

const MOST_ALONG_AN_AXIS: usize = 320;
const MOST_CELLS: usize = 120_000;
const MOST_PANELS: usize = 60;
/// The entries of a sequence that go on one line.
const STRIP: usize = 40;

/// Draws the array whose row-major entries `entry` gives, or a corner of it if it is large.
pub fn array(period: &[usize], field_size: u64, entry: impl Fn(usize) -> u64) -> String {
    let view = View::of(period);
    let longest = view.counts[0].max(view.counts[1]);
    let room = if view.panels == 1 || period.len() == 1 { 800 } else { 170 };
    let cell = (room / longest).clamp(2, if view.panels == 1 { 36 } else { 24 }) as f64;
    let size = (view.counts[0] as f64 * cell, view.counts[1] as f64 * cell);
    let panels = Panels::new(view.panels, size, 0.0);
    let title = format!("Array of period {} over GF({field_size})", joined(period, " × "));
    let mut svg = Svg::new(panels.sheet(), &title, &view.caption(period, field_size));

    let floors: usize = period.iter().skip(2).product();
    for panel in 0..view.panels {
        let mut lattice =
            Lattice { origin: panels.origin(panel), cell: (cell, cell), counts: view.counts };
        if let [length] = period {
            let first = panel * STRIP;
            lattice.counts[0] = STRIP.min(length - first);
            draw_cells(&mut svg, &lattice, field_size, |i, _| entry(first + i));
            lattice.number(&mut svg, first, false);
            continue;
        }
        draw_cells(&mut svg, &lattice, field_size, |i, j| {
            entry((i * period[1] + j) * floors + panel)
        });
        lattice.number(&mut svg, 0, true);
        if period.len() > 2 {
            let (x, y) = lattice.top_left();
            let name = format!("k = {}", joined(index_at(panel, &period[2..]), ","));
            svg.text((x, y - 10.0), Anchor::Start, INK, &name);
        }
    }
    svg.finish()
}

/// The part of an array that is drawn.
#[derive(Debug)]
struct View {
    counts: [usize; 2],
    panels: usize,
}

impl View {
    fn of(period: &[usize]) -> Self {
        let (counts, panels) = match period {
            [n1, n2, rest @ ..] => {
                ([*n1, *n2].map(|n| n.min(MOST_ALONG_AN_AXIS)), rest.iter().product())
            }
            _ => ([period[0].min(STRIP), 1], period[0].div_ceil(STRIP).min(MOST_PANELS / 5)),
        };
        Self { counts, panels: panels.min(MOST_PANELS).min(MOST_CELLS / (counts[0] * counts[1])) }
    }

    fn caption(&self, period: &[usize], field_size: u64) -> String {
        let Self { counts: [across, up], panels } = *self;
        let mut parts = vec![match field_size {
            2 => "0 pale, 1 blue".to_owned(),
            3 => "0 pale, 1 blue, 2 orange".to_owned(),
            _ => "larger entries darker".to_owned(),
        }];
        match period {
            [n1, n2, rest @ ..] => {
                parts.insert(0, "i across, j up".into());
                if [*n1, *n2] != self.counts {
                    parts.push(format!("only the corner {across} × {up}"));
                }
                if panels < rest.iter().product() {
                    parts.push(format!("only the first {panels} floors"));
                }
            }
            _ if panels * across < period[0] => {
                parts.push(format!("only the first {}", panels * across))
            }
            _ => {}
        }
        parts.join("; ")
    }
}

fn draw_cells(
    svg: &mut Svg,
    lattice: &Lattice,
    field_size: u64,
    entry: impl Fn(usize, usize) -> u64,
) {
    let [across, up] = lattice.counts;
    lattice.paint(svg, |i, j| shade(entry(i, j), field_size), |shade| colour(shade, field_size));
    if lattice.cell.0 < 10.0 + CHARACTER * (field_size - 1).to_string().len() as f64 {
        return;
    }
    for (i, j) in (0..across).flat_map(|i| (0..up).map(move |j| (i, j))) {
        let value = entry(i, j);
        let ink = match shade(value, field_size) {
            0 => FAINT,
            shade if field_size > 3 && shade <= SHADES / 2 => INK,
            _ => "white",
        };
        svg.text(
            lattice.at(i as f64 + 0.5, j as f64 + 0.5),
            Anchor::Middle,
            ink,
            &value.to_string(),
        );
    }
}

/// 0 for the entry 0, and from 1 to `SHADES` for the others.
fn shade(value: u64, field_size: u64) -> u64 {
    match field_size {
        ..=3 => value,
        _ => (u128::from(value) * u128::from(SHADES)).div_ceil((field_size - 1).into()) as u64,
    }
}

fn colour(shade: u64, field_size: u64) -> String {
    match (field_size, shade) {
        (..=3, 1) => BLUE.into(),
        (..=3, _) => ORANGE.into(),
        _ => blue(shade),
    }
}
