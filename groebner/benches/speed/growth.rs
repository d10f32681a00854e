//! The plot of time against size.

use std::path::Path;

use lincomp_constructions::Family;
use lincomp_groebner::polys::Grlex;
use lincomp_groebner::{Engine, Solver, recurrence_basis};
use plotters::prelude::*;

use crate::inputs::Array;
use crate::timing::{complexity, on_threads};

type Curve = (&'static str, Family, &'static [u64], fn(&Array) -> usize);

const CURVES: [Curve; 5] = [
    ("L of F1, by elimination (RST)", Family::F1, &[13, 31, 59, 101, 151], |array| {
        Solver::new().engine(Engine::Rst).complexity(array).unwrap()
    }),
    ("grlex basis of F1", Family::F1, &[13, 31, 59, 101, 151, 251, 503], |array| {
        recurrence_basis(array, Grlex).unwrap().complexity()
    }),
    ("L of F2", Family::F2, &[13, 31, 101, 307, 1009, 3001], complexity),
    ("L of F1", Family::F1, &[13, 31, 101, 307, 1009, 3001, 10007], complexity),
    ("L of A3", Family::A3, &[5, 7, 11, 19, 31, 59, 101], complexity),
];

pub fn plot() {
    let path = Path::new(env!("CARGO_MANIFEST_DIR")).join("../docs/growth.svg");
    let area = SVGBackend::new(&path, (720, 440)).into_drawing_area();
    area.fill(&WHITE).unwrap();
    let mut chart = ChartBuilder::on(&area)
        .margin(16)
        .x_label_area_size(44)
        .y_label_area_size(64)
        .build_cartesian_2d((1e2..2e8).log_scale(), (1e-6..30.0).log_scale())
        .unwrap();
    let power = |value: &f64| format!("{value:.0e}");
    let mut mesh = chart.configure_mesh();
    mesh.x_desc("entries").y_desc("seconds, two threads").label_style(("sans-serif", 16));
    mesh.x_label_formatter(&power).y_label_formatter(&power).max_light_lines(0).draw().unwrap();

    let colours = [(110, 110, 110), (213, 94, 0), (0, 158, 115), (0, 114, 178), (204, 121, 167)];
    for ((label, family, sizes, work), (red, green, blue)) in CURVES.into_iter().zip(colours) {
        let point = |&size: &u64| {
            let array = family.array(size).unwrap();
            (array.size() as f64, on_threads(2, 0.3, || work(&array)).1)
        };
        let style = RGBColor(red, green, blue).filled().stroke_width(2);
        let line = LineSeries::new(sizes.iter().map(point), style).point_size(3);
        let key = move |(x, y)| PathElement::new([(x, y), (x + 20, y)], style);
        chart.draw_series(line).unwrap().label(label).legend(key);
    }
    let mut legend = chart.configure_series_labels();
    legend.position(SeriesLabelPosition::LowerRight).label_font(("sans-serif", 16));
    legend.background_style(WHITE).draw().unwrap();
    area.present().unwrap();
    println!("![Time against size](growth.svg)");
}
