//! A scene as a small SVG, to be seen on a slow connection. Unlike a saved one, it is not for editing.

use base64::prelude::{BASE64_STANDARD, Engine};
use miniz_oxide::deflate::compress_to_vec_zlib;

use super::svg;
use crate::figure::scene::Mark;
use crate::figure::{Pen, Raster, Scene};
use crate::text::joined;

/// Past so many marks, each is too small for a part of a pixel to show.
const CROWD: usize = 1_500;
/// Dots of one path do not darken each other, so a cloud of them is cut into paths of so many.
const DOTS_IN_A_PATH: usize = 64;

impl Scene {
    pub fn sketch(&self) -> String {
        let digits = usize::from(self.marks.len() <= CROWD);
        let element = |marks: &[Mark]| match marks {
            [Mark::Raster(raster)] => image(raster),
            [Mark::Fill { corners, colour }, Mark::Line { pen, .. }] => {
                svg::outlined(corners, *colour, *pen, digits)
            }
            [Mark::Disc { radius, colour, .. }, _, ..] => {
                let look = svg::stroke(Pen(*colour, 2.0 * radius));
                joined(marks.chunks(DOTS_IN_A_PATH).map(|discs| dots(discs, &look, digits)), "\n")
            }
            _ => svg::element(&marks[0], digits),
        };
        let groups = self.marks.chunk_by(|a, b| is_outlined(a, b) || are_like_discs(a, b));
        svg::document(self, &joined(groups.map(element), "\n"))
    }
}

fn are_like_discs(first: &Mark, second: &Mark) -> bool {
    let look = |mark: &Mark| match *mark {
        Mark::Disc { radius, colour, .. } => Some((radius, colour)),
        _ => None,
    };
    look(first).is_some() && look(first) == look(second)
}

/// Discs as strokes of no length, with round ends. A phone takes seconds over thousands of elements.
fn dots(discs: &[Mark], look: &str, digits: usize) -> String {
    let strokes = discs.iter().filter_map(|disc| match disc {
        Mark::Disc { centre, .. } => {
            Some(format!("M{:.digits$} {:.digits$}h0", centre.x, centre.y))
        }
        _ => None,
    });
    format!(r#"<path d="{}" {look}/>"#, String::from_iter(strokes))
}

/// Whether the second mark is the outline of the first, so that one element can draw both.
fn is_outlined(first: &Mark, second: &Mark) -> bool {
    let (Mark::Fill { corners, .. }, Mark::Line { points, .. }) = (first, second) else {
        return false;
    };
    points.iter().eq(corners.iter().chain(corners.first()))
}

fn image(raster: &Raster) -> String {
    let rows = raster.colours.len() / raster.columns;
    let [width, height] = [raster.columns, rows].map(|count| count as f64 * raster.cell_size);
    let [x, y] = raster.corner.to_array();
    let data = BASE64_STANDARD.encode(png(raster, rows));
    format!(
        r#"<image x="{x:.2}" y="{y:.2}" width="{width:.2}" height="{height:.2}"
style="image-rendering: pixelated" href="data:image/png;base64,{data}"/>"#
    )
}

/// With a dot for each cell.
fn png(raster: &Raster, rows: usize) -> Vec<u8> {
    /// Eight bits each of red, green, blue and opacity, with the usual compression and no interlacing.
    const KIND: [u8; 5] = [8, 6, 0, 0, 0];
    const UNFILTERED: &[u8] = &[0];
    let sides = [raster.columns, rows].map(|side| (side as u32).to_be_bytes());
    let lines =
        raster.colours.chunks(raster.columns).flat_map(|row| [UNFILTERED, row.as_flattened()]);
    let dots = compress_to_vec_zlib(&Vec::from_iter(lines).concat(), 9);
    let header = [sides.as_flattened(), &KIND].concat();
    let mut file = b"\x89PNG\r\n\x1a\n".to_vec();
    for (name, body) in [(b"IHDR", header), (b"IDAT", dots), (b"IEND", Vec::new())] {
        let named = [&name[..], &body].concat();
        file.extend((body.len() as u32).to_be_bytes());
        file.extend(&named);
        file.extend(crc32fast::hash(&named).to_be_bytes());
    }
    file
}

#[cfg(test)]
#[test]
fn a_raster_comes_back_from_its_png() {
    let colours = Vec::from_iter((0..6).map(|at| [at, 40 * at, 255 - at, 255]));
    let raster = Raster { corner: Default::default(), cell_size: 1.0, columns: 3, colours };
    let image = resvg::tiny_skia::Pixmap::decode_png(&png(&raster, 2)).unwrap();
    assert_eq!((image.width(), image.data()), (3, raster.colours.as_flattened()));
}

#[cfg(test)]
#[test]
fn a_cloud_of_dots_is_a_few_elements_that_look_like_its_circles() {
    use resvg::{tiny_skia, usvg};

    let view = crate::testing::view("cross?tab=try").unwrap();
    let scene = view.figures[0].drawing().unwrap().scene([400.0; 2].into());
    let sketch = scene.sketch();
    assert!(scene.marks.len() > 10 * sketch.matches('<').count(), "{}", scene.marks.len());
    let [sketched, whole] = [sketch, svg::write(&scene)].map(|svg| {
        let tree = usvg::Tree::from_str(&svg, &usvg::Options::default()).unwrap();
        let mut image = tiny_skia::Pixmap::new(400, 400).unwrap();
        resvg::render(&tree, tiny_skia::Transform::identity(), &mut image.as_mut());
        image.data().iter().map(|&channel| f64::from(255 - channel)).sum::<f64>()
    });
    assert!((0.9..1.1).contains(&(sketched / whole)), "ink: {sketched} beside {whole}");
}
