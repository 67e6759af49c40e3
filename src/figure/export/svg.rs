//! A scene as SVG, with one element for each mark.

use super::runs::{Run, runs_by_colour};
use crate::figure::palette::Colour;
use crate::figure::scene::Mark;
use crate::figure::{Align, Pen, Pixel, Raster, Scene, TextStyle};
use crate::text::joined;

/// The decimals of a coordinate in a file.
const DIGITS: usize = 2;

/// The attributes that colour a "fill" or a "stroke".
fn paint(what: &str, Colour([red, green, blue, opacity]): Colour) -> String {
    let fading = if opacity == 255 {
        String::new()
    } else {
        format!(r#" {what}-opacity="{:.2}""#, f64::from(opacity) / 255.0)
    };
    format!(r##"{what}="#{red:02x}{green:02x}{blue:02x}"{fading}"##)
}

pub(super) fn stroke(Pen(colour, width): Pen) -> String {
    format!(r#"fill="none" {} stroke-width="{width:.2}""#, paint("stroke", colour))
}

fn points(points: &[Pixel], digits: usize) -> String {
    joined(points.iter().map(|at| format!("{:.digits$},{:.digits$}", at.x, at.y)), " ")
}

fn circle(at: Pixel, radius: f64, look: String, digits: usize) -> String {
    format!(r#"<circle cx="{:.digits$}" cy="{:.digits$}" r="{radius:.2}" {look}/>"#, at.x, at.y)
}

/// One path for each colour.
fn raster_element(raster: &Raster) -> String {
    let rectangle = |Run { column, row, length }| format!("M{column} {row}h{length}v1h-{length}z");
    let paths = runs_by_colour(raster).map(|(colour, runs)| {
        let outline: String = runs.into_iter().map(rectangle).collect();
        format!(r#"<path {} d="{outline}"/>"#, paint("fill", colour))
    });
    let paths = joined(paths, "\n");
    let transform =
        format!("translate({}) scale({})", points(&[raster.corner], DIGITS), raster.cell_size);
    format!(r#"<g transform="{transform}" shape-rendering="crispEdges">{paths}</g>"#)
}

fn text_element(at: Pixel, text: &str, style: TextStyle) -> String {
    let anchor = match style.align {
        Align::Left => "start",
        Align::Centre => "middle",
        Align::Right => "end",
    };
    let text = text
        .replace('&', "&amp;")
        .replace('<', "&lt;")
        .replace('>', "&gt;")
        .replace(char::is_control, "");
    let weight = if style.bold { r#" font-weight="bold""# } else { "" };
    let font = format!(r#"font-size="{:.2}" text-anchor="{anchor}"{weight}"#, style.size);
    let fill = paint("fill", style.colour);
    // Editors disagree about baselines, so the text is centred by moving it.
    let baseline = at.y + style.size * 0.35;
    format!(r#"<text x="{:.2}" y="{baseline:.2}" {font} {fill}>{text}</text>"#, at.x)
}

pub(super) fn outlined(
    corners: &[Pixel],
    colour: Colour,
    Pen(edge, width): Pen,
    digits: usize,
) -> String {
    let look =
        format!(r#"{} {} stroke-width="{width:.2}""#, paint("fill", colour), paint("stroke", edge));
    format!(r#"<polygon points="{}" {look}/>"#, points(corners, digits))
}

/// `digits` is the number of decimals in a coordinate.
pub(super) fn element(mark: &Mark, digits: usize) -> String {
    match mark {
        Mark::Raster(raster) => raster_element(raster),
        Mark::Fill { corners, colour } => {
            format!(r#"<polygon points="{}" {}/>"#, points(corners, digits), paint("fill", *colour))
        }
        Mark::Line { points: path, pen } => {
            format!(r#"<polyline points="{}" {}/>"#, points(path, digits), stroke(*pen))
        }
        Mark::Disc { centre, radius, colour } => {
            circle(*centre, *radius, paint("fill", *colour), digits)
        }
        Mark::Circle { centre, radius, pen } => circle(*centre, *radius, stroke(*pen), digits),
        Mark::Text { at, text, style } => text_element(*at, text, *style),
    }
}

pub fn write(scene: &Scene) -> String {
    document(scene, &joined(scene.marks.iter().map(|mark| element(mark, DIGITS)), "\n"))
}

pub(super) fn document(scene: &Scene, elements: &str) -> String {
    let width = scene.size.x.round();
    let height = scene.size.y.round();
    format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" \
         viewBox=\"0 0 {width} {height}\" font-family=\"sans-serif\" \
         stroke-linejoin=\"round\" stroke-linecap=\"round\">\n\
         <rect width=\"{width}\" height=\"{height}\" fill=\"#ffffff\"/>\n\
         {elements}\n\
         </svg>\n"
    )
}
