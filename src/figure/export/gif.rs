//! An animated GIF, a frame at a time. Each frame is encoded by itself, and the file is their bytes
//! end to end, so neither the page nor the worker ever holds more than two pictures.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use gif::{DisposalMethod, Encoder, EncodingError, Frame, Repeat};
use serde::{Deserialize, Serialize};

use crate::error::{Error, Result};

/// The index of a dot that stays as it was. The palette has the others.
const UNCHANGED: u8 = 0;
const COLOURS: usize = 255;
/// So many of the commonest colours are kept exactly. They are a figure's flat fills, which would
/// flicker if they were rounded differently in each frame.
const EXACT_COLOURS: usize = 64;

type Rgb = [u8; 3];

#[derive(PartialEq, Serialize, Deserialize)]
pub struct GifFrame {
    pub width: u16,
    pub height: u16,
    /// Red, green, blue and opacity, row by row from the top. The opacity is ignored.
    #[serde(with = "serde_bytes")]
    pub dots: Vec<u8>,
    /// The dots of the frame before, or none for the first.
    #[serde(with = "serde_bytes")]
    pub before: Vec<u8>,
    /// How long it is shown.
    pub centiseconds: u16,
    pub is_last: bool,
}

impl GifFrame {
    /// Its part of the file. The first frame's has the header, and the last one's the end mark.
    pub fn encode(&self) -> Result<Vec<u8>> {
        self.write().map_err(|error| Error::input(format!("The GIF could not be made: {error}.")))
    }

    fn write(&self) -> std::result::Result<Vec<u8>, EncodingError> {
        let mut encoder = Encoder::new(Vec::new(), self.width, self.height, &[])?;
        encoder.set_repeat(Repeat::Infinite)?;
        if !self.before.is_empty() {
            encoder.get_mut().clear();
        }
        encoder.write_frame(&self.changes())?;
        if self.is_last { encoder.into_inner() } else { Ok(std::mem::take(encoder.get_mut())) }
    }

    /// The colour of a dot, unless it had the same in the frame before.
    fn change_at(&self, column: u16, row: u16) -> Option<Rgb> {
        let start = 4 * (usize::from(row) * usize::from(self.width) + usize::from(column));
        let colour = |dots: &[u8]| dots.get(start..)?.first_chunk::<3>().copied();
        colour(&self.dots).filter(|&now| Some(now) != colour(&self.before))
    }

    /// The smallest rectangle that holds every change. If there is none, it is one dot.
    fn changes(&self) -> Frame<'static> {
        let mut left = self.width - 1;
        let mut top = self.height - 1;
        let mut right = 0;
        let mut bottom = 0;
        for row in 0..self.height {
            let is_changed = |&column: &u16| self.change_at(column, row).is_some();
            if let Some(first) = (0..self.width).find(is_changed) {
                left = left.min(first);
                right = right.max((0..self.width).rfind(is_changed).unwrap_or(first));
                top = top.min(row);
                bottom = row;
            }
        }
        let width = right.saturating_sub(left) + 1;
        let height = bottom.saturating_sub(top) + 1;
        let changes: Vec<Option<Rgb>> = (top..top + height)
            .flat_map(|row| (left..left + width).map(move |column| self.change_at(column, row)))
            .collect();
        let palette = Palette::of(&changes, &self.dots);
        let mut indices = Vec::with_capacity(changes.len());
        for run in changes.chunk_by(PartialEq::eq) {
            let index = run[0].map_or(UNCHANGED, |colour| palette.indices[&colour]);
            indices.resize(indices.len() + run.len(), index);
        }
        Frame {
            delay: self.centiseconds,
            dispose: DisposalMethod::Keep,
            transparent: Some(UNCHANGED),
            left,
            top,
            width,
            height,
            palette: Some(palette.colours.concat()),
            buffer: indices.into(),
            ..Frame::default()
        }
    }
}

struct Palette {
    colours: Vec<Rgb>,
    /// Which of them stands for each colour of the picture.
    indices: BTreeMap<Rgb, u8>,
}

impl Palette {
    /// A colour is as common as it is in the whole picture. Otherwise a few dots that turn back
    /// into paper could be rounded, and leave a stain.
    fn of(changes: &[Option<Rgb>], dots: &[u8]) -> Self {
        let mut counts: BTreeMap<Rgb, usize> = BTreeMap::new();
        for colour in changes.chunk_by(PartialEq::eq).filter_map(|run| run[0]) {
            counts.insert(colour, 0);
        }
        for run in dots.as_chunks::<4>().0.chunk_by(PartialEq::eq) {
            if let Some(count) = counts.get_mut(&run[0][..3]) {
                *count += run.len();
            }
        }
        let mut commonest: Vec<Rgb> = counts.keys().copied().collect();
        commonest.sort_by_cached_key(|colour| Reverse(counts[colour]));
        let mut side = 1;
        loop {
            match Self::in_cubes(&commonest, side) {
                Some(palette) => return palette,
                None => side += 1 + side / 8,
            }
        }
    }

    /// Cuts the space of colours into cubes, and lets the commonest colour of each stand for its
    /// rare ones. `None` if that takes too many.
    fn in_cubes(commonest: &[Rgb], side: u8) -> Option<Self> {
        let mut colours = vec![Rgb::default()];
        let mut cubes: BTreeMap<Rgb, u8> = BTreeMap::new();
        let mut indices = Vec::new();
        for (rank, &colour) in commonest.iter().enumerate() {
            let cube = colour.map(|channel| channel / side);
            let index = match cubes.get(&cube) {
                Some(&index) if rank >= EXACT_COLOURS => index,
                _ if colours.len() > COLOURS => return None,
                _ => {
                    colours.push(colour);
                    (colours.len() - 1) as u8
                }
            };
            cubes.entry(cube).or_insert(index);
            indices.push((colour, index));
        }
        Some(Self { colours, indices: indices.into_iter().collect() })
    }
}

#[cfg(test)]
pub mod tests {
    use super::*;
    use crate::testing::noise;

    /// What a viewer shows of one frame.
    pub struct Shown {
        pub dots: Vec<u8>,
        pub centiseconds: u16,
    }

    /// Plays a GIF once, and checks that it would loop.
    pub fn played(file: &[u8]) -> Vec<Shown> {
        let mut options = gif::DecodeOptions::new();
        options.set_color_output(gif::ColorOutput::RGBA);
        let mut decoder = options.read_info(file).unwrap();
        let width = usize::from(decoder.width());
        let mut dots = vec![0; 4 * width * usize::from(decoder.height())];
        let mut shown = Vec::new();
        while let Some(frame) = decoder.read_next_frame().unwrap() {
            for (number, dot) in frame.buffer.chunks(4).enumerate().filter(|(_, dot)| dot[3] > 0) {
                let row = usize::from(frame.top) + number / usize::from(frame.width);
                let column = usize::from(frame.left) + number % usize::from(frame.width);
                dots[4 * (row * width + column)..][..4].copy_from_slice(dot);
            }
            shown.push(Shown { dots: dots.clone(), centiseconds: frame.delay });
        }
        assert_eq!(decoder.repeat(), Repeat::Infinite);
        assert_eq!(file.last(), Some(&b';'));
        shown
    }

    fn through_a_gif(pictures: &[Vec<u8>]) -> Vec<Vec<u8>> {
        let mut file = Vec::new();
        let mut before = Vec::new();
        for (number, dots) in pictures.iter().enumerate() {
            let is_last = number + 1 == pictures.len();
            let frame = GifFrame {
                width: 80,
                height: 50,
                dots: dots.clone(),
                before,
                centiseconds: 8,
                is_last,
            };
            file.extend(frame.encode().unwrap());
            before = frame.dots;
        }
        played(&file).into_iter().map(|shown| shown.dots).collect()
    }

    #[test]
    fn frames_of_few_colours_come_back_exactly() {
        let with_dots = |places: &[usize]| -> Vec<u8> {
            let colour = |dot: usize| if places.contains(&dot) { [0, 0, 0, 255] } else { [255; 4] };
            (0..4_000).flat_map(colour).collect()
        };
        let pictures = [&[0][..], &[3_999], &[3_999], &[79, 3_920], &[500], &[]].map(with_dots);
        assert!(through_a_gif(&pictures) == pictures);
    }

    #[test]
    fn a_dot_that_turns_back_into_paper_leaves_no_stain() {
        let mut first = vec![255; 16_000];
        first[..3].fill(0);
        let mut second = vec![255; 16_000];
        for (number, dot) in second[4_000..8_000].chunks_mut(4).enumerate() {
            let shade = |stride: usize| 254 - (number / stride % 10) as u8;
            dot[..3].copy_from_slice(&[1, 10, 100].map(shade));
        }
        assert_eq!(through_a_gif(&[first, second])[1][..4], [255; 4]);
    }

    #[test]
    fn among_many_colours_the_paper_stays_white_and_the_rest_stay_near() {
        let mut picture = noise(16_000, 1);
        picture[..4_000].fill(255);
        for dot in picture.chunks_mut(4) {
            dot[3] = 255;
        }
        let shown = through_a_gif(std::slice::from_ref(&picture)).remove(0);
        assert!(shown[..4_000] == picture[..4_000]);
        assert!(shown.iter().zip(&picture).all(|(a, b)| a.abs_diff(*b) < 64));
    }
}
