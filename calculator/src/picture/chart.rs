//! Charts with two numeric axes: scatter plots and the linear complexity profile.

use super::svg::{
    Anchor, BLUE, CHARACTER, FAINT, HEAD, INK, ORANGE, Point, RULE, Svg, round_step, stroke,
};

const SHEET: Point = (720.0, 460.0);
const LEFT: f64 = 84.0;
const RIGHT: f64 = SHEET.0 - 32.0;
const BOTTOM: f64 = SHEET.1 - 52.0;

/// Points of one colour.
#[derive(Clone, Debug)]
pub struct Series {
    pub name: String,
    pub points: Vec<(f64, f64)>,
}

/// A scatter plot, with the names of the horizontal and the vertical axis. The points of each of
/// the `lines` are joined, over the dots.
pub fn scatter(
    title: &str,
    caption: &str,
    axes: [&str; 2],
    series: &[Series],
    lines: &[Series],
) -> String {
    let points = || series.iter().chain(lines).flat_map(|series| series.points.iter().copied());
    let x = Axis::around(points().map(|point| point.0), 0.0);
    let y = Axis::around(points().map(|point| point.1).chain([0.0]), 0.0);
    let mut chart = Chart::new(title, caption, axes, x, y);
    for (row, (one, colour)) in series.iter().zip([BLUE, ORANGE].into_iter().cycle()).enumerate() {
        for &point in &one.points {
            chart.svg.dot(chart.place(point), 3.2, colour, 0.6);
        }
        if series.len() > 1 {
            let (x, y) =
                (RIGHT - 24.0 - CHARACTER * one.name.len() as f64, HEAD + 18.0 * (row + 1) as f64);
            chart.svg.dot((x, y), 4.0, colour, 1.0);
            chart.svg.text((x + 10.0, y), Anchor::Start, INK, &one.name);
        }
    }
    let legend = RIGHT
        - 24.0
        - CHARACTER * lines.iter().map(|line| line.name.len()).max().unwrap_or(0) as f64;
    let first_row = if series.len() > 1 { series.len() } else { 0 };
    for (row, (line, colour)) in
        (first_row..).zip(lines.iter().zip([ORANGE, INK].into_iter().cycle()))
    {
        let points: Vec<_> = line.points.iter().map(|&point| chart.place(point)).collect();
        chart.svg.line(points, &stroke(colour, 1.6));
        let y = HEAD + 18.0 * (row + 1) as f64;
        chart.svg.line([(legend - 14.0, y), (legend + 4.0, y)], &stroke(colour, 1.6));
        chart.svg.text((legend + 10.0, y), Anchor::Start, INK, &line.name);
    }
    chart.svg.finish()
}

/// The linear complexity profile, given as the complexity of the first 1, 2, 3, ... terms.
pub fn profile(complexities: impl ExactSizeIterator<Item = usize>) -> String {
    const MOST_STEPS: usize = 2000;
    let length = complexities.len();
    let mut steps = vec![(0.0, 0.0)];
    let mut drawn = 0;
    for (n, complexity) in (1..).zip(complexities) {
        let (at, height) = steps[steps.len() - 1];
        let is_far = n as f64 - at >= (length / MOST_STEPS) as f64;
        if complexity != drawn && is_far || n == length {
            steps.extend([(n as f64, height), (n as f64, complexity as f64)]);
            drawn = complexity;
        }
    }
    let half = (length as f64, length as f64 / 2.0);
    let x = Axis::around([0.0, half.0].into_iter(), 1.0);
    let y = Axis::around([0.0, half.1, drawn as f64].into_iter(), 1.0);
    let caption =
        format!("L = {drawn} after {length} terms; random terms stay near the dashed line n/2");
    let axes = ["number of terms n", "linear complexity"];
    let mut chart = Chart::new("Linear complexity profile", &caption, axes, x, y);
    let steps: Vec<_> = steps.into_iter().map(|point| chart.place(point)).collect();
    chart.svg.line(steps, &stroke(BLUE, 2.0));
    let dashed = format!(r#"{} stroke-dasharray="5 4""#, stroke(ORANGE, 1.2));
    chart.svg.line([(0.0, 0.0), half].map(|point| chart.place(point)), &dashed);
    chart.svg.finish()
}

/// A range from one multiple of a round step to another.
#[derive(Clone, Copy, Debug)]
pub(super) struct Axis {
    step: f64,
    first: i64,
    last: i64,
}

impl Axis {
    pub(super) fn around(values: impl Iterator<Item = f64>, least_step: f64) -> Self {
        let range = values.map(|v| (v, v)).reduce(|a, b| (a.0.min(b.0), a.1.max(b.1)));
        let (low, high) = range.unwrap_or((0.0, 1.0));
        let step = round_step(if high > low { (high - low) / 8.0 } else { 1.0 }).max(least_step);
        let first = (low / step).floor() as i64;
        Self { step, first, last: ((high / step).ceil() as i64).max(first + 1) }
    }

    /// How far along the axis a value is, from 0 to 1.
    fn share(&self, value: f64) -> f64 {
        (value / self.step - self.first as f64) / (self.last - self.first) as f64
    }

    fn ticks(self) -> impl Iterator<Item = (f64, String)> {
        let decimals = (-self.step.log10()).ceil().max(0.0) as usize;
        let values = (self.first..=self.last).map(move |tick| tick as f64 * self.step);
        values.map(move |value| (self.share(value), format!("{value:.decimals$}")))
    }
}

#[derive(Debug)]
pub(super) struct Chart {
    pub(super) svg: Svg,
    x: Axis,
    y: Axis,
}

impl Chart {
    pub(super) fn new(
        title: &str,
        caption: &str,
        [across, up]: [&str; 2],
        x: Axis,
        y: Axis,
    ) -> Self {
        let mut svg = Svg::new(SHEET, title, caption);
        for (share, label) in x.ticks() {
            let x = LEFT + share * (RIGHT - LEFT);
            svg.line([(x, HEAD), (x, BOTTOM)], &stroke(RULE, 0.7));
            svg.text((x, BOTTOM + 13.0), Anchor::Middle, FAINT, &label);
        }
        for (share, label) in y.ticks() {
            let y = BOTTOM - share * (BOTTOM - HEAD);
            svg.line([(LEFT, y), (RIGHT, y)], &stroke(RULE, 0.7));
            svg.text((LEFT - 7.0, y), Anchor::End, FAINT, &label);
        }
        svg.line([(LEFT, HEAD), (LEFT, BOTTOM), (RIGHT, BOTTOM)], &stroke(FAINT, 1.0));
        svg.text(((LEFT + RIGHT) / 2.0, BOTTOM + 35.0), Anchor::Middle, INK, across);
        svg.upright_text((20.0, (HEAD + BOTTOM) / 2.0), up);
        Self { svg, x, y }
    }

    pub(super) fn place(&self, (x, y): Point) -> Point {
        (LEFT + self.x.share(x) * (RIGHT - LEFT), BOTTOM - self.y.share(y) * (BOTTOM - HEAD))
    }
}
