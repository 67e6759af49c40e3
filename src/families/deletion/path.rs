//! A trace as the path of a point, which the plane and the simplex both draw.

use super::trace::{DeletionTrace, Phase};
use crate::codes::deletion::runs;
use crate::figure::palette::{ACCENT, FAULT, GOOD, INK, PAPER};
use crate::figure::{Pen, Pixel, Scene, arrows};

pub struct Path {
    pub sent: Vec<u32>,
    /// A run that has vanished is 0.
    pub received: Vec<u32>,
    pub decoded: Option<Vec<u32>>,
    pub phase: Phase,
}

impl Path {
    pub fn of(trace: &DeletionTrace, phase: Phase) -> Self {
        Self {
            sent: runs::of(&trace.sent),
            received: trace.remaining_runs(),
            decoded: trace.decoded.as_deref().map(runs::of),
            phase,
        }
    }

    pub fn draw(&self, scene: &mut Scene, place: impl Fn(&[u32]) -> Pixel, radius: f64) {
        let from = place(&self.sent);
        let to = place(&self.received);
        let width = (radius * 0.35).max(2.5);
        scene.circle(from, radius + 3.0, Pen(ACCENT, 3.0));
        let aside = (to - from).normalize_or_zero().perp() * radius * 1.3;
        let mut point = from.lerp(to, self.phase.departed);
        if from != to && self.phase.departed > 0.0 {
            arrows::arrow(scene, from + aside, point + aside, Pen(FAULT, width));
        }
        let has_departed = from != to && self.phase.departed == 1.0;
        let is_returning = has_departed && self.phase.decoded > 0.0;
        if let Some(decoded) = self.decoded.as_ref().filter(|_| is_returning) {
            point = to.lerp(place(decoded), self.phase.decoded);
            arrows::arrow(scene, to - aside, point - aside, Pen(GOOD, width));
        }
        scene.disc(point, radius * 0.75, PAPER);
        scene.circle(point, radius * 0.75, Pen(INK, 2.5));
        if has_departed {
            scene.x_mark(to, radius * 0.8, Pen(FAULT, 3.0));
        }
    }
}

/// The points that a codeword becomes when its runs lose up to so many bits.
pub fn region(codeword: &[u32], bits: u32) -> Vec<Vec<u32>> {
    let mut points = vec![codeword.to_vec()];
    for _ in 0..bits {
        for point in points.clone() {
            for run in 0..point.len() {
                let mut shorter = point.clone();
                shorter[run] -= 1;
                points.push(shorter);
            }
        }
        points.sort_unstable();
        points.dedup();
    }
    points
}
