//! Shrinking a picture by averaging over areas, so that no thin line falls between two samples.
//!
//! A browser's own scaling differs from one browser to the next, and some only sample. The original
//! arrives in tiles, so that only the small picture is ever held whole.
#![cfg_attr(not(target_arch = "wasm32"), allow(dead_code, reason = "only the page opens photos"))]

use super::{Photo, RGB};

/// A picture is shrunk to this many pixels across, unless that would leave it few or very many.
pub const PICTURE_WIDTH: usize = 480;
/// A panorama stays wider, so as to keep this many pixels, up to a greatest width.
const FEWEST_PIXELS: f64 = 480.0 * 320.0;
const GREATEST_WIDTH: f64 = 1_920.0;
/// A very tall picture becomes narrower, so as to have no more than this many.
const MOST_PIXELS: f64 = 2_000_000.0;

/// One axis of the picture.
#[derive(Clone, Copy)]
struct Axis {
    original: usize,
    shrunk: usize,
}

/// How one pixel of the original is shared between two neighbours in the small picture.
struct Overlap {
    first: usize,
    /// The parts of those two that it covers.
    weights: [f32; 2],
}

impl Axis {
    fn overlap(self, at: usize) -> Overlap {
        // In these units a pixel of the original is `shrunk` long, and a small one `original`.
        let original = self.original as u64;
        let shrunk = self.shrunk as u64;
        let start = at as u64 * shrunk;
        let first = start / original;
        let inside = shrunk.min((first + 1) * original - start);
        let weights = [inside, shrunk - inside].map(|length| length as f32 / original as f32);
        Overlap { first: first as usize, weights }
    }
}

pub struct Shrinker {
    across: Axis,
    down: Axis,
    /// Red, green and blue, row by row.
    sums: Vec<f32>,
}

impl Shrinker {
    /// For an original of this size, which has at least one pixel.
    pub fn new(width: usize, height: usize) -> Self {
        let area = width as f64 * height as f64;
        let scale = (PICTURE_WIDTH as f64 / width as f64)
            .max((FEWEST_PIXELS / area).sqrt())
            .min(GREATEST_WIDTH / width as f64)
            .min((MOST_PIXELS / area).sqrt())
            .min(1.0);
        let [across, down] = [width, height].map(|original| Axis {
            original,
            shrunk: ((original as f64 * scale).round() as usize).max(1),
        });
        Self { across, down, sums: vec![0.0; across.shrunk * down.shrunk * RGB] }
    }

    /// Takes an opaque tile of the original, `width` pixels wide, with four bytes to a pixel.
    pub fn add(&mut self, left: usize, top: usize, width: usize, rgba: &[u8]) {
        let columns: Vec<Overlap> = (left..left + width).map(|x| self.across.overlap(x)).collect();
        let line = self.across.shrunk * RGB;
        // With a spare pixel, for the empty second share of the last column.
        let mut narrowed = vec![0.0; line + RGB];
        for (y, row) in (top..).zip(rgba.chunks_exact(4 * width)) {
            narrowed.fill(0.0);
            for (Overlap { first, weights }, pixel) in columns.iter().zip(row.chunks_exact(4)) {
                let pair = &mut narrowed[first * RGB..][..2 * RGB];
                for channel in 0..RGB {
                    let value = f32::from(pixel[channel]);
                    pair[channel] += value * weights[0];
                    pair[channel + RGB] += value * weights[1];
                }
            }
            let Overlap { first, weights } = self.down.overlap(y);
            for (sums, weight) in self.sums[first * line..].chunks_mut(line).zip(weights) {
                for (sum, value) in sums.iter_mut().zip(&narrowed) {
                    *sum += value * weight;
                }
            }
        }
    }

    pub fn finish(self) -> Photo {
        Photo::from_rgb(self.across.shrunk, self.sums.iter().map(|sum| sum.round() as u8).collect())
    }
}
