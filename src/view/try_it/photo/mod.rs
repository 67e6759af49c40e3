//! Pictures as data.

mod format;
mod shrink;
#[cfg(test)]
mod tests;

use std::rc::Rc;

use serde::{Deserialize, Serialize};
use serde_bytes::ByteBuf;

use crate::figure::palette::{self, Colour, INK, PAPER};
use crate::figure::{Pixel, Raster, Scene, row};
use crate::text::counted;

#[cfg(target_arch = "wasm32")]
pub use format::{is_svg, refusal};
pub use shrink::PICTURE_WIDTH;
#[cfg(target_arch = "wasm32")]
pub use shrink::Shrinker;

/// The bytes of a pixel in full colour.
pub const RGB: usize = 3;
const SAMPLE_SIZE: Pixel = Pixel::new(120.0, 80.0);
/// The bytes of the sample picture in full colour.
pub const SAMPLE_BYTES: usize = RGB * (SAMPLE_SIZE.x * SAMPLE_SIZE.y) as usize;

/// Pixels, row by row. Unlike a compressed file, it can still be looked at when damaged.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Photo {
    pub width: usize,
    /// The bytes of a pixel: [`RGB`], or one as in [`byte_colour`].
    pub channels: usize,
    pub bytes: Rc<ByteBuf>,
}

impl Photo {
    /// A landscape to start with: smooth, so that damage stands out.
    pub fn sample() -> Self {
        let pixel = |at: Pixel| -> Colour {
            let ridge = |height: f64, wave: f64, phase: f64| -> bool {
                at.y > height + 6.0 * (at.x / wave + phase).sin()
            };
            let from_sun = at.distance(Pixel::new(84.0, 24.0));
            match (ridge(62.0, 17.0, 1.0), ridge(48.0, 11.0, 3.0)) {
                (true, _) => palette::GOOD.towards(INK, (at.y - 56.0) / 50.0),
                (_, true) => palette::piece(2).towards(palette::ACCENT, (at.y - 42.0) / 50.0),
                _ if from_sun < 11.0 => Colour([255, 200, 60, 255]),
                _ => palette::piece(0).towards(PAPER, at.y / 70.0),
            }
        };
        let places = (0..SAMPLE_SIZE.y as u32)
            .flat_map(|y| (0..SAMPLE_SIZE.x as u32).map(move |x| Pixel::new(x.into(), y.into())));
        let bytes = places.flat_map(|at| pixel(at).0.into_iter().take(RGB));
        Self::from_rgb(SAMPLE_SIZE.x as usize, bytes.collect())
    }

    pub fn from_rgb(width: usize, rgb: Vec<u8>) -> Self {
        Self { width, channels: RGB, bytes: Rc::new(rgb.into()) }
    }

    pub fn height(&self) -> usize {
        self.bytes.len() / self.channels / self.width
    }

    /// This picture with a byte for each pixel. An ordered dither hides the few shades.
    pub fn indexed(&self) -> Self {
        let pixel = |(at, rgb): (usize, &[u8])| -> u8 {
            let threshold = [[32, 160], [224, 96]][at / self.width % 2][at % self.width % 2];
            let dark = |channel: usize, shades: u16| -> u8 {
                ((u16::from(255 - rgb[channel]) * (shades - 1) + threshold) / 255) as u8
            };
            dark(0, 6) * 42 + dark(1, 7) * 6 + dark(2, 6)
        };
        let bytes: Vec<u8> = self.bytes.chunks(RGB).enumerate().map(pixel).collect();
        Self { width: self.width, channels: 1, bytes: Rc::new(bytes.into()) }
    }

    /// Draws the bytes that arrived in this picture's shape, with a table of the wrong pixels.
    pub fn draw(&self, arrived: &[u8], size: Pixel) -> Scene {
        let arrived = &arrived[..arrived.len().min(self.bytes.len())];
        let extent = Pixel::new(self.width as f64, self.height() as f64);
        let scale = (size / extent).min_element();
        let wrong = self.wrong_pixels(arrived);
        let mut raster = self.raster(arrived, (size - extent * scale) / 2.0, scale);
        self.bring_out(&mut raster, arrived, &wrong, scale);

        let mut scene = Scene::new(size);
        scene.is_photo = true;
        scene.raster(raster);
        let mut rows = wrong.iter().map(|&at| {
            let [sent, read] = [&self.bytes[..], arrived].map(|bytes| self.pixel(bytes, at));
            row![at % self.width + 1, at / self.width + 1, format!("{sent:?}"), format!("{read:?}")]
        });
        let count = counted(wrong.len(), "wrong pixel");
        let summary = format!("It has {count}, which the table lists.");
        scene.tabulate(summary, row!["Column", "Row", "Sent", "Arrived"], &mut rows);
        scene
    }

    /// Bytes in this picture's shape, at `scale` pixels of the page to each of its own. Squares of
    /// pixels are averaged until each covers half a pixel of the page, and a screen's own smoothing
    /// can do the rest.
    pub fn raster(&self, bytes: &[u8], corner: Pixel, scale: f64) -> Raster {
        let side = averaged_side(scale);
        let columns = self.width.div_ceil(side);
        let line = self.width * self.channels;
        let mut colours = Vec::with_capacity(columns * self.height().div_ceil(side));
        let mut sums = vec![[0_u32; 4]; columns];
        for band in bytes.chunks(line * side) {
            sums.fill([0; 4]);
            for row in band.chunks(line) {
                for (sum, run) in sums.iter_mut().zip(row.chunks(side * self.channels)) {
                    for pixel in run.chunks_exact(self.channels) {
                        let Colour([red, green, blue, _]) = colour_of(pixel);
                        sum[0] += u32::from(red);
                        sum[1] += u32::from(green);
                        sum[2] += u32::from(blue);
                        sum[3] += 1;
                    }
                }
            }
            colours.extend(sums.iter().map(|&[red, green, blue, count]| {
                let mean = |sum: u32| -> u8 { (sum / count.max(1)) as u8 };
                [mean(red), mean(green), mean(blue), 255]
            }));
        }
        Raster { corner, cell_size: scale * side as f64, columns, colours }
    }

    fn pixel<'a>(&self, bytes: &'a [u8], at: usize) -> &'a [u8] {
        &bytes[at * self.channels..][..self.channels]
    }

    /// Whole rows are compared first, since most are right.
    fn wrong_pixels(&self, arrived: &[u8]) -> Vec<usize> {
        let line = self.width * self.channels;
        let mut wrong = Vec::new();
        for (row, (sent, read)) in self.bytes.chunks(line).zip(arrived.chunks(line)).enumerate() {
            if sent != read {
                let pairs = sent.chunks_exact(self.channels).zip(read.chunks_exact(self.channels));
                let differing = pairs.enumerate().filter(|(_, (sent, read))| sent != read);
                wrong.extend(differing.map(|(column, _)| row * self.width + column));
            }
        }
        wrong
    }

    /// Averaging would hide a lone wrong pixel, so each is drawn over the result, at least one
    /// pixel of the page wide. Where several meet, the one that is furthest off shows. Wrong pixels
    /// of one byte are red, or the dither would hide them.
    fn bring_out(&self, raster: &mut Raster, arrived: &[u8], wrong: &[usize], scale: f64) {
        /// A byte that is off by less than this is not worth a spot larger than its pixel.
        const FAINT: u8 = 8;
        let side = averaged_side(scale);
        let reach = if raster.cell_size < 1.0 { 2 } else { 1 };
        let mut furthest = vec![FAINT; raster.colours.len()];
        for &at in wrong {
            let read = self.pixel(arrived, at);
            let (colour, error) = if self.channels == RGB {
                let errors = read.iter().zip(self.pixel(&self.bytes, at));
                let error = errors.map(|(read, &sent)| read.abs_diff(sent)).max();
                (colour_of(read), error.unwrap_or(0))
            } else {
                (palette::FAULT, u8::MAX)
            };
            let left = at % self.width / side;
            let top = at / self.width / side;
            for row in top..top + reach {
                for column in left..raster.columns.min(left + reach) {
                    let spot = row * raster.columns + column;
                    if furthest.get(spot).is_some_and(|&known| known <= error) {
                        furthest[spot] = error;
                        raster.colours[spot] = colour.0;
                    }
                }
            }
        }
    }
}

/// The side of the squares of pixels that are averaged, at this scale.
fn averaged_side(scale: f64) -> usize {
    (0.5 / scale).ceil().clamp(1.0, 1_000.0) as usize
}

fn colour_of(pixel: &[u8]) -> Colour {
    match *pixel {
        [red, green, blue] => Colour([red, green, blue, 255]),
        _ => byte_colour(pixel[0]),
    }
}

/// The colour of a one-byte pixel: six shades of red, seven of green and six of blue. Zero is
/// white.
pub fn byte_colour(byte: u8) -> Colour {
    let shade =
        |dark: u8, shades: u16| -> u8 { 255 - (u16::from(dark) * 255 / (shades - 1)) as u8 };
    Colour([shade((byte / 42).min(5), 6), shade(byte / 6 % 7, 7), shade(byte % 6, 6), 255])
}
