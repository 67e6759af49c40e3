//! TikZ, as a document that compiles alone and whose picture can be pasted into another.

use super::stretches;
use crate::error::{Error, Result};
use crate::figure::palette::Colour;
use crate::figure::scene::Mark;
use crate::figure::{Align, Pen, Pixel, Scene};
use crate::limits;
use crate::sheet::latex_text;
use crate::text::{grouped, joined};

/// Points to a pixel of the page.
const SCALE: f64 = 0.5;

fn paint(Colour([red, green, blue, opacity]): Colour) -> String {
    let fading =
        if opacity == 255 { String::new() } else { format!(",opacity={:.2}", f64::from(opacity) / 255.0) };
    format!("color={{rgb,255:red,{red};green,{green};blue,{blue}}}{fading}")
}

fn stroke(Pen(colour, width): Pen) -> String {
    format!("\\draw[{},line width={:.2}pt]", paint(colour), width * SCALE)
}

/// TeX refuses lengths much beyond these.
fn place(at: Pixel) -> String {
    format!("({:.2},{:.2})", at.x.clamp(-15_000.0, 15_000.0), at.y.clamp(-15_000.0, 15_000.0))
}

fn paths(mark: &Mark) -> Vec<String> {
    let path = |points: &[Pixel]| joined(points.iter().map(|&at| place(at)), "--");
    vec![match mark {
        Mark::Raster(raster) => {
            let corner =
                |x: usize, y: usize| place(raster.corner + Pixel::new(x as f64, y as f64) * raster.cell_size);
            let fill = |(colour, [x, y, length]): (Colour, [usize; 3])| {
                format!("\\fill[{}] {} rectangle {};", paint(colour), corner(x, y), corner(x + length, y + 1))
            };
            return stretches(raster).take(limits::TIKZ_PATHS + 1).map(fill).collect();
        }
        Mark::Fill(corners, colour) => format!("\\fill[{}] {}--cycle;", paint(*colour), path(corners)),
        Mark::Line(points, pen) => format!("{} {};", stroke(*pen), path(points)),
        Mark::Disc(at, radius, colour) => {
            format!("\\fill[{}] {} circle[radius={:.2}pt];", paint(*colour), place(*at), radius * SCALE)
        }
        Mark::Circle(at, radius, pen) => {
            format!("{} {} circle[radius={:.2}pt];", stroke(*pen), place(*at), radius * SCALE)
        }
        Mark::Text(at, text, style) => {
            let anchor = match style.align {
                Align::Left => "west",
                Align::Centre => "center",
                Align::Right => "east",
            };
            let (size, weight) = (style.size * SCALE, if style.bold { "\\bfseries" } else { "" });
            format!(
                "\\node[{},anchor={anchor},scale={:.3},font=\\sffamily{weight}] at {} {{{}}};",
                paint(style.colour),
                size / 10.0,
                place(*at),
                latex_text(text)
            )
        }
    }]
}

pub fn write(scene: &Scene) -> Result<String> {
    let paths: Vec<String> = scene.marks.iter().flat_map(paths).collect();
    if paths.len() > limits::TIKZ_PATHS {
        return Err(Error::limit(format!(
            "This figure has more than the limit of {} paths for TikZ. Zoom in, or save it as SVG.",
            grouped(limits::TIKZ_PATHS)
        )));
    }
    Ok(format!(
        "\\documentclass[tikz]{{standalone}}\n\\usepackage{{amssymb}}\n\\begin{{document}}\n\
         \\begin{{tikzpicture}}[x={SCALE}pt,y=-{SCALE}pt,inner sep=0,line join=round,line cap=round]\n\\clip (0,0) rectangle {};\n{}\n\\end{{tikzpicture}}\n\\end{{document}}\n",
        place(scene.size),
        paths.join("\n")
    ))
}
