//! The points that a QAM receiver saw, and what became of them.

use serde::{Deserialize, Serialize};

use crate::figure::constellation::{self, Fate, Point};
use crate::figure::{Pixel, Scene};
use crate::text::{counted, grouped};

/// About so many points are sampled evenly. Errors are rare, so the first few of each kind are kept as well.
const SAMPLED: u64 = 4_000;
const ERRORS: u64 = 200;

#[derive(Debug, PartialEq, Serialize, Deserialize)]
pub struct Cloud {
    pub decibels: f64,
    levels: u32,
    stride: u64,
    points: Vec<Point>,
    counts: [u64; 3],
    /// A cell that waits for the next to make a point: its level, its amplitude and its fate.
    half: Option<(i64, f64, Fate)>,
}

impl Cloud {
    pub(super) fn new(levels: u32, decibels: f64, cells: u64) -> Self {
        Self {
            decibels,
            levels,
            stride: (cells / 2 / SAMPLED) | 1,
            points: Vec::new(),
            counts: [0; 3],
            half: None,
        }
    }

    pub(super) fn add(&mut self, written: &[i64], received: &[f64], decoded: &[i64]) {
        for ((&sent, &amplitude), &decoded) in written.iter().zip(received).zip(decoded) {
            let fate = match (amplitude.round() as i64).clamp(0, i64::from(self.levels) - 1) {
                _ if decoded != sent => Fate::Wrong,
                decided if decided != sent => Fate::PutRight,
                _ => Fate::Right,
            };
            let Some(first) = self.half.take() else {
                self.half = Some((sent, amplitude, fate));
                continue;
            };
            let fate = fate.max(first.2);
            self.counts[fate as usize] += 1;
            let count = self.counts[fate as usize];
            if count.is_multiple_of(self.stride) || (fate != Fate::Right && count <= ERRORS) {
                self.points.push(Point {
                    sent: [first.0 as f64, sent as f64],
                    received: [first.1, amplitude],
                    fate,
                });
            }
        }
    }

    pub fn picture(&self, size: Pixel) -> Scene {
        constellation::draw(size, self.levels, &self.points)
    }

    pub fn caption(&self) -> String {
        let all: u64 = self.counts.iter().sum();
        let shown = if self.points.len() as u64 == all {
            String::new()
        } else {
            format!(
                " A sample of {} is drawn, with more than its share of errors.",
                grouped(self.points.len())
            )
        };
        format!(
            "Two cells make one of {} points, and the nearest is decided. Of {} sent, {} were put right (rings) and {} ended wrong (crosses).{shown}",
            grouped(u64::from(self.levels).pow(2)),
            counted(all, "point"),
            grouped(self.counts[1]),
            grouped(self.counts[2])
        )
    }
}
