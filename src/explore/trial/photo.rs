//! Pictures as data.

use std::rc::Rc;

use serde_bytes::ByteBuf;

use crate::figure::palette::{self, Colour, INK, PAPER};
use crate::figure::{Pixel, Raster, Scene, row};
use crate::text::counted;

/// A picture is shrunk to this many pixels on its longer side, so that each damaged one can be seen.
pub const PICTURE_SIDE: u32 = 160;

/// Pixels, row by row. Unlike a compressed file, it can still be looked at when damaged.
#[derive(Clone, PartialEq)]
pub struct Photo {
    pub width: usize,
    /// Whether a pixel is one byte, as in [`byte_colour`], instead of red, green and blue.
    indexed: bool,
    pub bytes: Rc<ByteBuf>,
}

impl Photo {
    /// A landscape to start with: smooth, so that damage stands out.
    pub fn sample() -> Self {
        const SIZE: Pixel = Pixel::new(120.0, 80.0);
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
        let places =
            (0..SIZE.y as u32).flat_map(|y| (0..SIZE.x as u32).map(move |x| Pixel::new(x.into(), y.into())));
        Self::from_rgba(SIZE.x as usize, &places.flat_map(|at| pixel(at).0).collect::<Vec<u8>>())
    }

    pub fn from_rgba(width: usize, rgba: &[u8]) -> Self {
        Self {
            width,
            indexed: false,
            bytes: Rc::new(ByteBuf::from(
                rgba.chunks(4).flat_map(|pixel| &pixel[..3]).copied().collect::<Vec<u8>>(),
            )),
        }
    }

    /// The same picture with a byte for each pixel. An ordered dither hides the few shades.
    pub fn indexed(&self) -> Self {
        let pixel = |(at, rgb): (usize, &[u8])| -> u8 {
            let threshold = [[32, 160], [224, 96]][at / self.width % 2][at % self.width % 2];
            let dark = |channel: usize, shades: u16| -> u8 {
                ((u16::from(255 - rgb[channel]) * (shades - 1) + threshold) / 255) as u8
            };
            dark(0, 6) * 42 + dark(1, 7) * 6 + dark(2, 6)
        };
        let bytes: Vec<u8> = self.bytes.chunks(3).enumerate().map(pixel).collect();
        Self { width: self.width, indexed: true, bytes: Rc::new(bytes.into()) }
    }

    /// Draws other bytes in this picture's shape. Wrong pixels of one byte are red, or the dither would hide them.
    pub fn draw(&self, bytes: &[u8], size: Pixel) -> Scene {
        let colours: Vec<[u8; 4]> = match self.indexed {
            true => bytes
                .iter()
                .zip(self.bytes.iter())
                .map(|(byte, sent)| if byte == sent { byte_colour(*byte).0 } else { palette::FAULT.0 })
                .collect(),
            false => bytes.chunks_exact(3).map(|rgb| [rgb[0], rgb[1], rgb[2], 255]).collect(),
        };
        let extent = Pixel::new(self.width as f64, (colours.len() / self.width) as f64);
        let cell_size = (size / extent).min_element();
        let mut scene = Scene::new(size);
        scene.is_photo = true;
        let depth = if self.indexed { 1 } else { 3 };
        let wrong = || {
            bytes
                .chunks(depth)
                .zip(self.bytes.chunks(depth))
                .enumerate()
                .filter(|(_, (read, sent))| read != sent)
        };
        let mut rows = wrong().map(|(at, (read, sent))| {
            row![at % self.width + 1, at / self.width + 1, format!("{sent:?}"), format!("{read:?}")]
        });
        let summary = format!("It has {}, which the table lists.", counted(wrong().count(), "wrong pixel"));
        scene.tabulate(summary, row!["Column", "Row", "Sent", "Arrived"], &mut rows);
        scene.raster(Raster {
            corner: (size - extent * cell_size) / 2.0,
            cell_size,
            columns: self.width,
            colours,
        });
        scene
    }
}

/// The colour of a one-byte pixel: six shades of red, seven of green and six of blue. Zero is white.
pub fn byte_colour(byte: u8) -> Colour {
    let shade = |dark: u8, shades: u16| -> u8 { 255 - (u16::from(dark) * 255 / (shades - 1)) as u8 };
    Colour([shade((byte / 42).min(5), 6), shade(byte / 6 % 7, 7), shade(byte % 6, 6), 255])
}
