//! A motion on its way to an animated GIF. The caller paints each scene and has it encoded, since
//! the page does the one on a canvas and the other in its worker.

use serde_bytes::ByteBuf;

use super::motion::{Frames, Moment, Motion};
use crate::error::{Error, Result};
use crate::figure::export::gif::GifFrame;
use crate::figure::lines::{broken, prose_width};
use crate::figure::palette::{INK, PAPER};
use crate::figure::{Pixel, Scene, TextStyle, rectangle};
use crate::limits;
use crate::progress::{Progress, Step};
use crate::text::grouped;
use crate::view::work::task::Task;

/// A GIF's size in pixels of the page, with the caption's band.
pub const GIF_SIZE: [u32; 2] = [640, 400];
/// Dots of a GIF to a pixel of the page.
pub const GIF_SCALE: f64 = 1.5;

const FRAMES_IN_BEAT: usize = 30;
const FRAME_CENTISECONDS: u16 = (Motion::BEAT_SECONDS * 100.0) as u16 / FRAMES_IN_BEAT as u16;
/// At the start and at the end of each beat. Before it loops, it rests twice as long.
const REST_CENTISECONDS: u16 = 120;

impl Task for GifFrame {
    type Output = ByteBuf;

    fn run(&self, _: Progress) -> Result<ByteBuf> {
        self.encode().map(ByteBuf::from)
    }
}

pub struct Recording {
    motion: Motion,
    frames: Frames,
    size: Pixel,
    /// How many frames are in the file.
    done: usize,
    /// The dots of the last frame that was painted.
    before: Vec<u8>,
    file: Vec<u8>,
}

impl Recording {
    pub fn new(motion: Motion, frames: Frames, size: [u32; 2]) -> Self {
        let size = Pixel::from(size.map(f64::from));
        Self { motion, frames, size, done: 0, before: Vec::new(), file: Vec::new() }
    }

    fn frame_count(&self) -> usize {
        1 + self.motion.beats.len() * FRAMES_IN_BEAT
    }

    pub fn step(&self) -> Step {
        Step::among("Drawing frame", self.done as u64 + 1, 1..=self.frame_count() as u64)
    }

    /// The next frame, over its beat's caption. `None` once the file is whole.
    pub fn scene(&self) -> Option<Scene> {
        let beat = self.done.saturating_sub(1) / FRAMES_IN_BEAT;
        let caption = &self.motion.beats.get(beat)?.caption;
        let share = (self.done - beat * FRAMES_IN_BEAT) as f64 / FRAMES_IN_BEAT as f64;
        let band = (self.size.y * 0.13).round().max(40.0);
        let mut scene = self.frames.scene(self.size - Pixel::Y * band, Moment { beat, share });
        scene.size = self.size;
        draw_band(&mut scene, band, caption);
        Some(scene)
    }

    /// The task of encoding that scene, from its dots at [`GIF_SCALE`].
    pub fn frame(&mut self, dots: Vec<u8>) -> GifFrame {
        let size = (self.size * GIF_SCALE).round();
        let is_last = self.done + 1 == self.frame_count();
        let centiseconds = match self.done % FRAMES_IN_BEAT {
            _ if is_last => 2 * REST_CENTISECONDS,
            0 => REST_CENTISECONDS,
            _ => FRAME_CENTISECONDS,
        };
        let before = std::mem::replace(&mut self.before, dots.clone());
        GifFrame {
            width: size.x as u16,
            height: size.y as u16,
            dots,
            before,
            centiseconds,
            is_last,
        }
    }

    /// Takes that task's output, and moves on to the next frame.
    pub fn add(&mut self, encoded: &[u8]) -> Result<()> {
        if self.file.len() + encoded.len() > limits::GIF_BYTES {
            return Err(Error::limit(format!(
                "The GIF is past the limit of {} bytes. Zoom in, or make it smaller.",
                grouped(limits::GIF_BYTES)
            )));
        }
        self.file.extend_from_slice(encoded);
        self.done += 1;
        Ok(())
    }

    pub fn file(&self) -> &[u8] {
        &self.file
    }
}

/// Covers the foot of a scene with a caption, in the largest type that fits.
fn draw_band(scene: &mut Scene, height: f64, caption: &str) {
    const LEADING: f64 = 1.25;
    let top = scene.size.y - height;
    scene.fill(&rectangle(Pixel::Y * top, scene.size + 1.0), INK);
    let width = scene.size.x - 16.0;
    let mut style = TextStyle::new(height / 3.0, PAPER);
    // Slightly smaller type is better than a second line of one word.
    let fit = width / prose_width(caption, style) * 0.99;
    if (0.8..1.0).contains(&fit) {
        style.size *= fit;
    }
    while broken(caption, style, width).len() as f64 * style.size * LEADING > height - 4.0 {
        style.size *= 0.95;
    }
    let lines = broken(caption, style, width);
    let middle = Pixel::new(scene.size.x / 2.0, top + height / 2.0);
    for (number, line) in lines.iter().enumerate() {
        let from_middle = number as f64 - (lines.len() - 1) as f64 / 2.0;
        scene.text(middle + Pixel::Y * from_middle * style.size * LEADING, line, style);
    }
}
