//! The delta set as the region under the leading monomials of a Gröbner basis.
//!
//! With a third variable there is a panel for each of its powers at which the staircase changes.
//! Any further variables are held at the power 0.

use std::collections::BTreeSet;

use super::lattice::{Lattice, Panels};
use super::svg::{Anchor, BLUE, CHARACTER, INK, ORANGE, PALE_BLUE, RULE, Svg, stroke};
use crate::notation::{joined, typeset_monomial};

const MOST_PANELS: usize = 24;

/// Draws the staircase under the exponents of the leading monomials of a reduced basis.
pub fn staircase(leading: &[Vec<usize>], names: &[String], title: &str) -> String {
    let dimension = names.len();
    let visible = || leading.iter().filter(|exponents| exponents.iter().skip(3).all(|&e| e == 0));
    let floors: Vec<_> = BTreeSet::from_iter(visible().map(|e| power(e, 2))).into_iter().collect();
    let counts = [0, 1].map(|axis| visible().map(|e| power(e, axis)).max().unwrap_or(0) + 1);
    let room = if floors.len() > 1 { 170.0 } else { 560.0 };
    let [across, up] = counts.map(|count| (room / count as f64).min(32.0));
    // Cells are square unless that would leave a sliver.
    let is_square = across.max(up) < 4.0 * across.min(up);
    let cell = if is_square { (across.min(up), across.min(up)) } else { (across, up) };
    let size = (counts[0] as f64 * cell.0, counts[1] as f64 * cell.1);
    let longest = visible().map(|e| typeset_monomial(e, names).chars().count()).max().unwrap_or(1);
    let panels = Panels::new(floors.len().min(MOST_PANELS), size, CHARACTER * longest as f64);

    let mut caption = "delta set blue, leading monomials orange".to_owned();
    if let [x, y, ..] = names {
        caption = format!("{x} across, {y} up; {caption}");
    }
    if dimension > 3 {
        caption += &format!("; only monomials free of {}", joined(&names[3..], ", "));
    }
    if floors.len() > MOST_PANELS {
        caption += &format!("; only the first {MOST_PANELS} of {} floors", floors.len());
    }
    let mut svg = Svg::new(panels.sheet(), title, &caption);
    for (panel, &floor) in floors.iter().enumerate().take(MOST_PANELS) {
        let lattice = Lattice { origin: panels.origin(panel), cell, counts };
        draw_steps(&mut svg, &lattice, visible().filter(|e| power(e, 2) <= floor));
        lattice.number(&mut svg, 0, dimension > 1);
        draw_corners(&mut svg, &lattice, visible().filter(|e| power(e, 2) == floor), names);
        if let Some(z) = names.get(2) {
            let range = match floors.get(panel + 1) {
                Some(next) if next - floor == 1 => floor.to_string(),
                Some(next) => format!("{floor} to {}", next - 1),
                None => format!("{floor} and up"),
            };
            let (x, y) = lattice.top_left();
            svg.text((x, y - 14.0), Anchor::Start, INK, &format!("power of {z}: {range}"));
        }
    }
    svg.finish()
}

fn power(exponents: &[usize], axis: usize) -> usize {
    exponents.get(axis).copied().unwrap_or(0)
}

fn draw_steps<'a>(svg: &mut Svg, lattice: &Lattice, corners: impl Iterator<Item = &'a Vec<usize>>) {
    svg.rectangle(lattice.top_left(), lattice.size(), "white", RULE);
    let mut height = lattice.counts[1];
    let mut outline = vec![(0, 0), (0, height)];
    for (i, j) in BTreeSet::from_iter(corners.map(|e| (power(e, 0), power(e, 1)))) {
        if j < height {
            if i == 0 {
                outline.pop();
            } else {
                outline.push((i, height));
            }
            outline.push((i, j));
            height = j;
        }
    }
    outline.push((0, 0));
    let points = || outline.iter().map(|&(i, j)| lattice.at(i as f64, j as f64));
    svg.line(points(), &format!(r#"fill="{PALE_BLUE}""#));
    lattice.rule(svg, "#1d5fa830");
    svg.line(points(), &stroke(BLUE, 1.5));
}

/// Marks the leading monomials, and names those that there is room for.
fn draw_corners<'a>(
    svg: &mut Svg,
    lattice: &Lattice,
    corners: impl Iterator<Item = &'a Vec<usize>>,
    names: &[String],
) {
    let radius = (lattice.cell.0.min(lattice.cell.1) / 4.0).clamp(2.0, 5.0);
    let (mut last_dot, mut last_name) = ((f64::MIN, f64::MIN), f64::MIN);
    // From left to right the corners descend, so names collide only with their neighbours.
    for exponents in BTreeSet::from_iter(corners) {
        let (x, y) = lattice.at(power(exponents, 0) as f64 + 0.5, power(exponents, 1) as f64 + 0.5);
        if (x - last_dot.0).max(y - last_dot.1) >= 1.0 {
            svg.dot((x, y), radius, ORANGE, 1.0);
            last_dot = (x, y);
        }
        if y - last_name >= 15.0 {
            svg.text(
                (x + radius + 3.0, y - radius - 1.0),
                Anchor::Start,
                ORANGE,
                &typeset_monomial(exponents, names),
            );
            last_name = y;
        }
    }
}
