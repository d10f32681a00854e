//! The few SVG shapes that the pictures need. All text is escaped here.

pub(super) const INK: &str = "#1f2933";
pub(super) const FAINT: &str = "#616e7c";
pub(super) const RULE: &str = "#d3d9e0";
pub(super) const PAPER: &str = "#f1f4f8";
pub(super) const BLUE: &str = "#1d5fa8";
pub(super) const PALE_BLUE: &str = "#bcd6f2";
pub(super) const ORANGE: &str = "#c8530f";

/// The room that the title and the caption take at the top.
pub(super) const HEAD: f64 = 60.0;
/// The width of a character of a label, with some to spare.
pub(super) const CHARACTER: f64 = 7.0;

pub(super) type Point = (f64, f64);

#[derive(Clone, Copy, Debug)]
pub(super) enum Anchor {
    Start,
    Middle,
    End,
}

#[derive(Debug)]
pub(super) struct Svg(String);

impl Svg {
    /// A white sheet under a title and a caption, widened until they fit.
    pub fn new((width, height): Point, title: &str, caption: &str) -> Self {
        let needed = |text: &str, each: f64| 32.0 + each * text.chars().count() as f64;
        let width = width.max(needed(title, 9.0)).max(needed(caption, 6.5)).ceil();
        let (height, title, caption) = (height.ceil(), escape(title), escape(caption));
        Self(format!(
            r#"<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}"
 viewBox="0 0 {width} {height}" role="img" font-family="Helvetica, Arial, sans-serif" font-size="12">
<title>{title}</title>
<rect width="{width}" height="{height}" fill="white"/>
<text x="16" y="24" font-size="15" font-weight="bold" fill="{INK}">{title}</text>
<text x="16" y="42" fill="{FAINT}">{caption}</text>
"#
        ))
    }

    /// An element whose attributes hold no text of the user's.
    pub fn element(&mut self, name: &str, attributes: &str) {
        self.0 += &format!("<{name} {attributes}/>\n");
    }

    pub fn rectangle(&mut self, (x, y): Point, (width, height): Point, fill: &str, stroke: &str) {
        let place = format!(r#"x="{x:.1}" y="{y:.1}" width="{width:.1}" height="{height:.1}""#);
        self.element("rect", &format!(r#"{place} fill="{fill}" stroke="{stroke}""#));
    }

    pub fn dot(&mut self, (x, y): Point, radius: f64, fill: &str, opacity: f64) {
        let place = format!(r#"cx="{x:.1}" cy="{y:.1}" r="{radius:.1}""#);
        self.element("circle", &format!(r#"{place} fill="{fill}" fill-opacity="{opacity}""#));
    }

    /// A line through points. `paint` holds its attributes.
    pub fn line(&mut self, points: impl IntoIterator<Item = Point>, paint: &str) {
        let points = points.into_iter().map(|(x, y)| format!("{x:.1},{y:.1}"));
        self.element(
            "polyline",
            &format!(r#"points="{}" {paint}"#, crate::notation::joined(points, " ")),
        );
    }

    /// Text whose vertical middle is at the point.
    pub fn text(&mut self, (x, y): Point, anchor: Anchor, fill: &str, text: &str) {
        let anchor = match anchor {
            Anchor::Start => "start",
            Anchor::Middle => "middle",
            Anchor::End => "end",
        };
        let place = format!(r#"x="{x:.1}" y="{:.1}" text-anchor="{anchor}""#, y + 4.0);
        self.0 += &format!("<text {place} fill=\"{fill}\">{}</text>\n", escape(text));
    }

    /// Text that reads upwards, centred on the point.
    pub fn upright_text(&mut self, (x, y): Point, text: &str) {
        let place =
            format!(r#"transform="translate({x:.1} {y:.1}) rotate(-90)" text-anchor="middle""#);
        self.0 += &format!("<text {place} fill=\"{INK}\">{}</text>\n", escape(text));
    }

    pub fn finish(self) -> String {
        self.0 + "</svg>\n"
    }
}

pub(super) fn stroke(colour: &str, width: f64) -> String {
    format!(r#"fill="none" stroke="{colour}" stroke-width="{width}""#)
}

fn escape(text: &str) -> String {
    let text = text.replace(|c: char| c.is_control() || matches!(c, '\u{fffe}' | '\u{ffff}'), " ");
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;").replace('"', "&quot;")
}

/// The least of 1, 2, 5, 10, 20, ... times a power of ten that is at least `least`.
pub(super) fn round_step(least: f64) -> f64 {
    let power = 10_f64.powf(least.log10().floor());
    [1.0, 2.0, 5.0]
        .into_iter()
        .map(|m| m * power)
        .find(|&step| step >= least)
        .unwrap_or(10.0 * power)
}
