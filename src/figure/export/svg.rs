//! SVG.

use std::collections::BTreeMap;

use super::stretches;
use crate::figure::palette::Colour;
use crate::figure::scene::Mark;
use crate::figure::{Align, Pen, Pixel, Scene};
use crate::text::joined;

fn paint(what: &str, Colour([red, green, blue, opacity]): Colour) -> String {
    let fading = if opacity == 255 {
        String::new()
    } else {
        format!(r#" {what}-opacity="{:.2}""#, f64::from(opacity) / 255.0)
    };
    format!(r##"{what}="#{red:02x}{green:02x}{blue:02x}"{fading}"##)
}

fn stroke(Pen(colour, width): Pen) -> String {
    format!(r#"fill="none" {} stroke-width="{width:.2}""#, paint("stroke", colour))
}

fn points(points: &[Pixel]) -> String {
    joined(points.iter().map(|at| format!("{:.2},{:.2}", at.x, at.y)), " ")
}

fn circle(at: Pixel, radius: f64, look: String) -> String {
    format!(r#"<circle cx="{:.2}" cy="{:.2}" r="{radius:.2}" {look}/>"#, at.x, at.y)
}

fn element(mark: &Mark) -> String {
    match mark {
        Mark::Raster(raster) => {
            let mut paths: BTreeMap<[u8; 4], String> = BTreeMap::new();
            stretches(raster).for_each(|(colour, [x, y, length])| {
                *paths.entry(colour.0).or_default() += &format!("M{x} {y}h{length}v1h-{length}z")
            });
            let paths = joined(
                paths
                    .into_iter()
                    .map(|(colour, path)| format!(r#"<path {} d="{path}"/>"#, paint("fill", Colour(colour)))),
                "\n",
            );
            format!(
                r#"<g transform="translate({}) scale({})" shape-rendering="crispEdges">{paths}</g>"#,
                points(&[raster.corner]),
                raster.cell_size
            )
        }
        Mark::Fill(corners, colour) => {
            format!(r#"<polygon points="{}" {}/>"#, points(corners), paint("fill", *colour))
        }
        Mark::Line(path, pen) => format!(r#"<polyline points="{}" {}/>"#, points(path), stroke(*pen)),
        Mark::Disc(at, radius, colour) => circle(*at, *radius, paint("fill", *colour)),
        Mark::Circle(at, radius, pen) => circle(*at, *radius, stroke(*pen)),
        Mark::Text(at, text, style) => {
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
            // Editors disagree about baselines, so the text is centred by moving it.
            format!(
                r#"<text x="{:.2}" y="{:.2}" font-size="{:.2}" text-anchor="{anchor}"{weight} {}>{text}</text>"#,
                at.x,
                at.y + style.size * 0.35,
                style.size,
                paint("fill", style.colour)
            )
        }
    }
}

pub fn write(scene: &Scene) -> String {
    let (width, height) = (scene.size.x.round(), scene.size.y.round());
    format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" viewBox=\"0 0 {width} {height}\" font-family=\"sans-serif\" \
         stroke-linejoin=\"round\" stroke-linecap=\"round\">\n<rect width=\"{width}\" height=\"{height}\" fill=\"#ffffff\"/>\n{}\n</svg>\n",
        joined(scene.marks.iter().map(element), "\n")
    )
}
