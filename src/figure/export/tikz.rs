//! TikZ, as a document that compiles alone and whose picture can be pasted into another.

use super::runs::{Run, runs_by_colour};
use crate::error::{Error, Result};
use crate::figure::palette::Colour;
use crate::figure::scene::Mark;
use crate::figure::{Align, Pen, Pixel, Raster, Scene, TextStyle};
use crate::limits;
use crate::text::table::latex_text;
use crate::text::{grouped, joined};

/// Points to a pixel of the page.
const SCALE: f64 = 0.5;
/// A TeX macro that draws a rectangle from a corner and a size.
const RECTANGLE: &str =
    r"\def\rect(#1,#2)(#3,#4){\pgfpathrectangle{\pgfqpointxy{#1}{#2}}{\pgfqpointxy{#3}{#4}}}";
/// PGF's time grows with the square of a path's length.
const RUNS_IN_A_PATH: usize = 50;

fn paint(Colour([red, green, blue, opacity]): Colour) -> String {
    let fading = if opacity == 255 {
        String::new()
    } else {
        format!(",opacity={:.2}", f64::from(opacity) / 255.0)
    };
    format!("color={{rgb,255:red,{red};green,{green};blue,{blue}}}{fading}")
}

fn stroke(Pen(colour, width): Pen) -> String {
    format!("\\draw[{},line width={:.2}pt]", paint(colour), width * SCALE)
}

/// Kept within the lengths that TeX accepts.
fn within_reach(at: Pixel) -> Pixel {
    at.map(|x| x.clamp(-15_000.0, 15_000.0))
}

fn place(at: Pixel) -> String {
    let at = within_reach(at);
    format!("({:.2},{:.2})", at.x, at.y)
}

fn polyline(points: &[Pixel]) -> String {
    joined(points.iter().map(|&at| place(at)), "--")
}

fn circle(centre: Pixel, radius: f64) -> String {
    format!("{} circle[radius={:.2}pt]", place(centre), radius * SCALE)
}

fn fill(colour: Colour, path: &str) -> String {
    format!("\\fill[{}] {path};", paint(colour))
}

/// Runs of one colour share paths. PGF's own rectangle takes a fifth of the memory of TikZ's.
fn rectangles(raster: &Raster) -> String {
    let corner = |column: usize, row: usize| {
        let at = raster.corner + Pixel::new(column as f64, row as f64) * raster.cell_size;
        (within_reach(at) * 100.0).round() / 100.0
    };
    let rectangle = |&Run { column, row, length }: &Run| {
        let near = corner(column, row);
        format!("\\rect{}{}\n", place(near), place(corner(column + length, row + 1) - near))
    };
    let mut commands = String::from(RECTANGLE);
    for (colour, runs) in runs_by_colour(raster) {
        commands += &format!("\n\\begin{{scope}}[{}]\n", paint(colour));
        for path in runs.chunks(RUNS_IN_A_PATH) {
            commands.extend(path.iter().map(rectangle));
            commands += "\\pgfusepath{fill}\n";
        }
        commands += "\\end{scope}";
    }
    commands
}

fn node(at: Pixel, text: &str, style: TextStyle) -> String {
    let anchor = match style.align {
        Align::Left => "west",
        Align::Centre => "center",
        Align::Right => "east",
    };
    let size = style.size * SCALE;
    let weight = if style.bold { "\\bfseries" } else { "" };
    format!(
        "\\node[{},anchor={anchor},scale={:.3},font=\\sffamily{weight}] at {} {{{}}};",
        paint(style.colour),
        size / 10.0,
        place(at),
        latex_text(text)
    )
}

/// What draws a mark.
fn commands(mark: &Mark) -> String {
    match mark {
        Mark::Raster(raster) => rectangles(raster),
        Mark::Fill { corners, colour } => fill(*colour, &(polyline(corners) + "--cycle")),
        Mark::Line { points, pen } => format!("{} {};", stroke(*pen), polyline(points)),
        Mark::Disc { centre, radius, colour } => fill(*colour, &circle(*centre, *radius)),
        Mark::Circle { centre, radius, pen } => {
            format!("{} {};", stroke(*pen), circle(*centre, *radius))
        }
        Mark::Text { at, text, style } => node(*at, text, *style),
    }
}

/// The words of pdfTeX's main memory that a mark holds until the page is written. They were
/// measured with `\tracingstats` in TeX Live 2022, and rounded up.
fn memory(mark: &Mark) -> usize {
    const POINT: usize = 43;
    let path = |colour: Colour| if colour.0[3] == 255 { 115 } else { 160 };
    match mark {
        Mark::Raster(raster) => {
            runs_by_colour(raster).map(|(colour, runs)| path(colour) + 60 * runs.len()).sum()
        }
        Mark::Fill { corners, colour } => path(*colour) + POINT * corners.len(),
        Mark::Line { points, pen } => path(pen.0) + POINT * points.len(),
        Mark::Disc { colour, .. } | Mark::Circle { pen: Pen(colour, _), .. } => path(*colour) + 435,
        Mark::Text { text, style, .. } => path(style.colour) + 690 + 4 * text.len(),
    }
}

pub fn write(scene: &Scene) -> Result<String> {
    let needed: usize = scene.marks.iter().map(memory).sum();
    if needed > limits::TIKZ_MEMORY {
        return Err(Error::limit(format!(
            "This figure is past the limit of pdflatex’s memory: it needs {} words of {}. Zoom \
             in, or save it as SVG.",
            grouped(needed),
            grouped(limits::TIKZ_MEMORY)
        )));
    }
    Ok(format!(
        "\\documentclass[tikz]{{standalone}}\n\
         \\usepackage{{amssymb}}\n\
         \\begin{{document}}\n\
         \\begin{{tikzpicture}}\
         [x={SCALE}pt,y=-{SCALE}pt,inner sep=0,line join=round,line cap=round]\n\
         \\clip (0,0) rectangle {};\n\
         {}\n\
         \\end{{tikzpicture}}\n\
         \\end{{document}}\n",
        place(scene.size),
        joined(scene.marks.iter().map(commands), "\n")
    ))
}
