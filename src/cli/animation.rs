//! The motion of a link's figure, as an animated GIF.

use super::painter::Painter;
use crate::error::{Error, Result};
use crate::figures::{check_size, finished_view};
use crate::limits;
use crate::progress::Progress;
use crate::text::joined;
use crate::view::parts::motion::Frames;
use crate::view::parts::recording::{GIF_SCALE, Recording};
use crate::view::{Link, View, key};

/// `part` counts from 1, as it does for a link with a time. `None` takes the first that moves.
pub fn gif(link: &str, part: Option<usize>, size: [u32; 2], progress: Progress) -> Result<Vec<u8>> {
    check_size(size, limits::GIF_SIDE, "a GIF")?;
    // A view may choose other figures while it moves. A page with no motions has no such key.
    let link = Link::parse(link).with_time(0.0).to_string();
    let view = finished_view(&link, true, progress)
        .map_err(|error| if error.key() == Some(key::TIME.name) { no_motion() } else { error })?;
    let frames = frames_of(&view, part)?;
    record(Recording::new(view.motion.ok_or_else(no_motion)?, frames, size), progress)
}

fn no_motion() -> Error {
    Error::input("This view has no motion, so it has no GIF. Save it as .svg or .png.")
}

fn frames_of(view: &View, part: Option<usize>) -> Result<Frames> {
    let start = view.motion.as_ref().ok_or_else(no_motion)?.moment(0.0);
    let parts = view.figures.iter().filter(|figure| figure.drawing_at(Some(start)).is_some());
    let moving: Vec<(usize, &Frames)> = (1..)
        .zip(parts)
        .filter_map(|(number, figure)| Some((number, figure.frames.as_ref()?)))
        .collect();
    let first = moving.first().ok_or_else(no_motion)?.0;
    let part = part.unwrap_or(first);
    match moving.iter().find(|(number, _)| *number == part) {
        Some(&(_, frames)) => Ok(frames.clone()),
        None => Err(Error::input(format!(
            "This view has no moving figure {part}. For a GIF, use --part {}.",
            joined(moving.iter().map(|(number, _)| number), " or ")
        ))),
    }
}

fn record(mut recording: Recording, progress: Progress) -> Result<Vec<u8>> {
    let painter = Painter::new()?;
    while let Some(scene) = recording.scene() {
        progress(recording.step());
        let frame = recording.frame(painter.paint(&scene, GIF_SCALE)?.take());
        recording.add(&frame.encode()?)?;
    }
    Ok(recording.file().to_vec())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::figure::export::gif::tests::{Shown, played};
    use crate::figure::palette::{ACCENT, INK, PAPER};
    use crate::figure::{Pixel, Scene};
    use crate::view::Figure;
    use crate::view::parts::figure::Frame;
    use crate::view::parts::motion::{Beat, Moment, Motion};

    /// A still figure, and then one whose disc goes right and then down.
    fn two_beats() -> View {
        let figure = |name: &'static str| Figure::new(name, Frame::Main, "", Scene::new);
        let disc = figure("disc").moving(|size: Pixel, moment: Moment| {
            let mut scene = Scene::new(size);
            scene.disc(Pixel::new(moment.eased(0), moment.eased(1)) * 100.0 + 20.0, 9.0, ACCENT);
            scene
        });
        let beats = vec![Beat::new("right", "It goes right."), Beat::new("down", "Down.")];
        View {
            figures: vec![figure("still"), disc],
            motion: Some(Motion { beats }),
            ..View::default()
        }
    }

    #[test]
    fn a_gif_plays_every_beat_over_its_caption_and_rests_at_their_ends() {
        let view = two_beats();
        let frames = frames_of(&view, None).unwrap();
        let mut steps = Vec::new();
        let recording = Recording::new(view.motion.unwrap(), frames, [200, 200]);
        let shown = played(&record(recording, &mut |step| steps.push(step.to_string())).unwrap());
        assert_eq!(shown.len(), 61);
        assert_eq!(steps[60], "Drawing frame 61 of 61");
        let rests: Vec<usize> = (0..61).filter(|&at| shown[at].centiseconds > 100).collect();
        assert_eq!(rests, [0, 30, 60]);

        let start_of = |x: usize, y: usize| 4 * (300 * y + x) * 3 / 2;
        let colour = |frame: &Shown, x: usize, y: usize| frame.dots[start_of(x, y)..][..4].to_vec();
        let stops = [(0, 20, 20), (12, 70, 20), (30, 120, 20), (60, 120, 120)];
        for (frame, ..) in stops {
            for (own, x, y) in stops {
                let expected = if own == frame { ACCENT } else { PAPER };
                assert_eq!(colour(&shown[frame], x, y), expected.0, "frame {frame} at {x}, {y}");
            }
            assert_eq!(colour(&shown[frame], 2, 198), INK.0);
        }
        let band = |frame: usize| &shown[frame].dots[start_of(0, 160)..];
        assert!(band(0) == band(30) && band(30) != band(31) && band(31) == band(60));
    }

    #[test]
    fn what_cannot_be_a_gif_is_refused_with_its_cause() {
        let still = frames_of(&two_beats(), Some(1)).err().unwrap().to_string();
        assert!(still.ends_with("no moving figure 1. For a GIF, use --part 2."), "{still}");
        let refusal = |size: [u32; 2]| gif("repetition", None, size, &mut |_| ()).unwrap_err();
        assert_eq!(refusal([200, 200]), no_motion());
        assert!(refusal([200, 1_281]).to_string().contains("from 200 to 1,280"));
        let in_javascript = crate::figure_text("repetition", "gif", 1, [None; 2]).unwrap_err();
        assert!(in_javascript.to_string().starts_with("A GIF comes from the page or the command"));
    }
}
