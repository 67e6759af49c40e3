//! Motion. A frame is a pure function of the link and of its `time`, from 0 to 1, so a motion can
//! be scrubbed, linked, stepped with a clicker, saved and tested.

use std::rc::Rc;

use crate::figure::{Pixel, Scene};
use crate::view::key;
use crate::view::link::Link;
use crate::view::link::value::Value;

/// A story in beats, which share the time equally.
#[derive(Clone, Debug, PartialEq)]
pub struct Motion {
    /// The beats, of which there is at least one.
    pub beats: Vec<Beat>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Beat {
    pub name: &'static str,
    /// One line, true of the frame at which the beat ends.
    pub caption: String,
}

impl Beat {
    pub fn new(name: &'static str, caption: impl Into<String>) -> Self {
        Self { name, caption: caption.into() }
    }
}

/// A place in a motion.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Moment {
    pub beat: usize,
    /// How much of that beat has passed, from 0 to 1.
    pub share: f64,
}

impl Moment {
    /// How far the change of a beat has come: 0 before it, 1 after it, and steadily between. It
    /// ends a little early, so that the eye can rest on the result.
    pub fn linear(self, beat: usize) -> f64 {
        const MOVING: f64 = 0.8;
        ((self.beat as f64 - beat as f64 + self.share) / MOVING).clamp(0.0, 1.0)
    }

    /// Like [`Self::linear`], but starting and stopping gently.
    pub fn eased(self, beat: usize) -> f64 {
        ease(self.linear(beat))
    }

    /// A beat's progress for one of `count` things that move in turn, each overlapping the next.
    pub fn staggered(self, beat: usize, number: usize, count: usize) -> f64 {
        let spread = if count > 1 { 0.6 } else { 0.0 };
        let start = spread * number as f64 / (count.max(2) - 1) as f64;
        ease(((self.linear(beat) - start) / (1.0 - spread)).clamp(0.0, 1.0))
    }
}

fn ease(share: f64) -> f64 {
    if share > 1.0 - 1e-9 { 1.0 } else { share * share * (3.0 - 2.0 * share) }
}

impl Motion {
    pub const BEAT_SECONDS: f64 = 2.5;

    pub fn seconds(&self) -> f64 {
        self.beats.len() as f64 * Self::BEAT_SECONDS
    }

    /// The end of a beat belongs to that beat, so a pause there keeps its caption.
    pub fn moment(&self, time: f64) -> Moment {
        let passed = self.beats_passed(time);
        let beat = (passed.ceil() as usize).saturating_sub(1);
        Moment { beat, share: passed - beat as f64 }
    }

    pub fn caption(&self, time: f64) -> &str {
        &self.beats[self.moment(time).beat].caption
    }

    /// Where a clicker leads: to the next end of a beat, or to the one before.
    pub fn stop_beside(&self, time: f64, forwards: bool) -> f64 {
        let passed = self.beats_passed(time);
        let stop = if forwards { passed.floor() + 1.0 } else { passed.ceil() - 1.0 };
        (stop / self.beats.len() as f64).clamp(0.0, 1.0)
    }

    /// A link rounds its time, so one that is very near the end of a beat is taken to be there.
    fn beats_passed(&self, time: f64) -> f64 {
        let passed = time.clamp(0.0, 1.0) * self.beats.len() as f64;
        if (passed - passed.round()).abs() < 0.004 { passed.round() } else { passed }
    }
}

/// Draws a figure at any moment of its view's motion.
#[derive(Clone)]
pub struct Frames(Rc<dyn Fn(Pixel, Moment) -> Scene>);

impl Frames {
    pub fn new(draw: impl Fn(Pixel, Moment) -> Scene + 'static) -> Self {
        Self(Rc::new(draw))
    }

    pub fn scene(&self, size: Pixel, moment: Moment) -> Scene {
        self.0(size, moment)
    }
}

impl PartialEq for Frames {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}

impl Link {
    /// `None` while the figures stand still. A wrong value is left for the page to report.
    pub fn time(&self) -> Option<f64> {
        key::TIME.values.parse(key::TIME.name, self.get(key::TIME)?).ok()
    }

    pub fn with_time(self, time: f64) -> Self {
        self.with(key::TIME, (time * 1e4).round() / 1e4)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn motion(beats: usize) -> Motion {
        Motion { beats: (0..beats).map(|beat| Beat::new("beat", beat.to_string())).collect() }
    }

    #[test]
    fn a_clicker_stops_at_the_end_of_each_beat_through_a_link() {
        for count in 1..=9 {
            let motion = motion(count);
            let click = |time: f64, forwards: bool| {
                Link::default().with_time(motion.stop_beside(time, forwards)).time().unwrap()
            };
            let mut time = 0.0;
            for beat in 0..count {
                time = click(time, true);
                assert_eq!(motion.moment(time), Moment { beat, share: 1.0 });
                assert_eq!(motion.caption(time), beat.to_string());
            }
            assert_eq!(click(time, true), 1.0);
            assert_eq!((0..count).fold(time, |time, _| click(time, false)), 0.0);
        }
    }

    #[test]
    fn a_change_is_not_begun_before_its_beat_and_is_whole_after_it() {
        let motion = motion(4);
        for (time, expected) in [(0.0, 0.0), (0.25, 0.0), (0.5, 1.0), (1.0, 1.0)] {
            let moment = motion.moment(time);
            assert_eq!(moment.eased(1), expected);
            assert!((0..7).all(|number| moment.staggered(1, number, 7) == expected));
        }
        assert!((motion.moment(0.35).eased(1) - 0.5).abs() < 1e-9);
    }
}
