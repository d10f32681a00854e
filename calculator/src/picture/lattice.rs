//! Panels on a sheet, and the ruled and numbered cells in each.

use std::collections::BTreeMap;

use super::svg::{Anchor, CHARACTER, FAINT, HEAD, PAPER, Point, RULE, Svg, round_step, stroke};

/// The number of shades of blue.
pub(super) const SHADES: u64 = 16;

/// The colour of a shade from 1, the palest, to [`SHADES`].
pub(super) fn blue(shade: u64) -> String {
    let mix = |light: u64, dark: u64| (light * (SHADES - shade) + dark * shade) / SHADES;
    format!("#{:02x}{:02x}{:02x}", mix(0xd4, 0x0b), mix(0xe5, 0x35), mix(0xf7, 0x6b))
}

/// Equal panels in rows, each with room for its axes and a name above.
#[derive(Clone, Copy, Debug)]
pub(super) struct Panels {
    count: usize,
    columns: usize,
    /// The distance from one panel to the next.
    pitch: Point,
}

impl Panels {
    const SHEET: f64 = 900.0;
    const LEFT: f64 = 52.0;
    const ABOVE: f64 = 22.0;
    const BELOW: f64 = 30.0;

    /// Panels of a size, with `right` more room beside each.
    pub fn new(count: usize, (width, height): Point, right: f64) -> Self {
        let pitch = (Self::LEFT + width + right, Self::ABOVE + height + Self::BELOW);
        Self { count, columns: ((Self::SHEET / pitch.0) as usize).clamp(1, count.max(1)), pitch }
    }

    pub fn sheet(&self) -> Point {
        let rows = self.count.div_ceil(self.columns);
        (self.columns as f64 * self.pitch.0 + 16.0, HEAD + rows as f64 * self.pitch.1)
    }

    /// The bottom left corner of a panel.
    pub fn origin(&self, panel: usize) -> Point {
        let (column, row) = ((panel % self.columns) as f64, (panel / self.columns) as f64);
        (column * self.pitch.0 + Self::LEFT, HEAD + (row + 1.0) * self.pitch.1 - Self::BELOW)
    }
}

/// A lattice of cells with its origin at the bottom left.
#[derive(Clone, Copy, Debug)]
pub(super) struct Lattice {
    pub origin: Point,
    pub cell: Point,
    pub counts: [usize; 2],
}

impl Lattice {
    /// The point of the sheet at lattice coordinates. Cell (0, 0) has its middle at (0.5, 0.5).
    pub fn at(&self, i: f64, j: f64) -> Point {
        (self.origin.0 + i * self.cell.0, self.origin.1 - j * self.cell.1)
    }

    pub fn size(&self) -> Point {
        (self.counts[0] as f64 * self.cell.0, self.counts[1] as f64 * self.cell.1)
    }

    pub fn top_left(&self) -> Point {
        self.at(0.0, self.counts[1] as f64)
    }

    /// Fills each square cell with the colour of its shade, where shade 0 is the paper, and rules them.
    pub fn paint(
        &self,
        svg: &mut Svg,
        shade: impl Fn(usize, usize) -> u64,
        colour: impl Fn(u64) -> String,
    ) {
        let [across, up] = self.counts;
        svg.rectangle(self.top_left(), self.size(), PAPER, RULE);
        // One path a shade, made of runs of equal cells, keeps the file small.
        let mut paths = BTreeMap::<u64, String>::new();
        for j in 0..up {
            let shades: Vec<_> = (0..across).map(|i| shade(i, j)).collect();
            let mut i = 0;
            for run in shades.chunk_by(|a, b| a == b) {
                if run[0] != 0 {
                    *paths.entry(run[0]).or_default() += &format!("M{i} {j}.5h{}", run.len());
                }
                i += run.len();
            }
        }
        let ((x, y), cell) = (self.origin, self.cell.0);
        let place = format!(
            r#"transform="matrix({cell} 0 0 -{cell} {x} {y})" shape-rendering="crispEdges""#
        );
        for (shade, path) in paths {
            svg.element("path", &format!(r#"{place} stroke="{}" d="{path}""#, colour(shade)));
        }
        self.rule(svg, "white");
    }

    /// Rules the cells, where they are large enough for that.
    pub fn rule(&self, svg: &mut Svg, colour: &str) {
        if self.cell.0.min(self.cell.1) < 8.0 {
            return;
        }
        let ((width, height), (left, top)) = (self.size(), self.top_left());
        let across = (1..self.counts[0])
            .map(|i| format!("M{:.1} {top:.1}v{height:.1}", self.at(i as f64, 0.0).0));
        let up = (1..self.counts[1])
            .map(|j| format!("M{left:.1} {:.1}h{width:.1}", self.at(0.0, j as f64).1));
        let path: String = across.chain(up).collect();
        svg.element("path", &format!(r#"d="{path}" {}"#, stroke(colour, 1.0)));
    }

    /// Numbers the cells along the bottom, from `first` on, and up the side if `is_plane`.
    pub fn number(&self, svg: &mut Svg, first: usize, is_plane: bool) {
        let digits = (first + self.counts[0]).to_string().len() as f64;
        let step = |room: f64, cell: f64| round_step((room / cell).max(1.0)) as usize;
        for i in (0..self.counts[0]).step_by(step(CHARACTER * digits * 1.5 + 8.0, self.cell.0)) {
            let (x, y) = self.at(i as f64 + 0.5, 0.0);
            svg.text((x, y + 11.0), Anchor::Middle, FAINT, &(first + i).to_string());
        }
        for j in (0..self.counts[1])
            .step_by(step(if self.cell.1 < 18.0 { 28.0 } else { 18.0 }, self.cell.1))
            .filter(|_| is_plane)
        {
            let (x, y) = self.at(0.0, j as f64 + 0.5);
            svg.text((x - 6.0, y), Anchor::End, FAINT, &j.to_string());
        }
    }
}
