//! The points that a QAM receiver saw, and what became of them.

use serde::{Deserialize, Serialize};

use super::batch::Batch;
use crate::codes::channel::Channel;
use crate::figure::constellation::{self, Counts, Phase, Point, PointStatus};
use crate::figure::{Pixel, Scene};
use crate::text::{counted, grouped};
use crate::view::parts::motion::{Beat, Moment, Motion};

/// About so many points are sampled evenly.
const SAMPLED: u64 = 4_000;
/// Errors are rare, so this many of each kind are kept as well.
const ERRORS: u64 = 200;

pub const LEGEND: &str = "Two cells make one point, and the receiver takes the nearest. The \
    close-up lays all points over each other, with the one that was sent in the middle, and counts \
    those that are read as each neighbour. The counts are of all points. If there are many, the \
    marks are a sample with more than its share of errors.";

#[derive(Debug, PartialEq, Serialize, Deserialize)]
pub struct Cloud {
    pub decibels: f64,
    levels: u32,
    stride: u64,
    points: Vec<Point>,
    /// How many of all the points have each [`PointStatus`].
    statuses: [u64; 3],
    counts: Counts,
    /// A cell that waits for the next to make a point.
    waiting: Option<Coordinate>,
}

/// One cell on its way.
#[derive(Debug, PartialEq, Serialize, Deserialize)]
struct Coordinate {
    sent: f64,
    received: f64,
    decoded: f64,
}

impl Cloud {
    pub(super) fn new(levels: u32, decibels: f64, cells: u64) -> Self {
        Self {
            decibels,
            levels,
            stride: (cells / 2 / SAMPLED) | 1,
            points: Vec::new(),
            statuses: [0; 3],
            counts: Counts::default(),
            waiting: None,
        }
    }

    /// `channel` has just carried these words.
    pub(super) fn add(&mut self, batch: Batch, channel: &Channel) {
        let mut cell = self.pass_intact(batch, 0);
        while let Some(&sent) = batch.written.get(cell) {
            self.add_cell(Coordinate {
                sent: sent as f64,
                received: channel.amplitude(cell, sent),
                decoded: batch.decoded[cell] as f64,
            });
            cell = self.pass_intact(batch, cell + 1);
        }
    }

    /// Counts the intact points from a cell on, up to the next that is sampled. It returns the cell
    /// after them.
    fn pass_intact(&mut self, batch: Batch, start: usize) -> usize {
        if self.waiting.is_some() {
            return start;
        }
        let intact = &mut self.statuses[PointStatus::Intact as usize];
        let unsampled = (self.stride - 1 - *intact % self.stride) as usize;
        let cells = batch.written[start..].iter().zip(&batch.read[start..]);
        let cells = cells.zip(&batch.decoded[start..]).take(2 * unsampled);
        let points =
            cells.take_while(|((sent, read), decoded)| sent == read && sent == decoded).count() / 2;
        *intact += points as u64;
        self.counts.add_intact(points as u64);
        start + 2 * points
    }

    fn add_cell(&mut self, second: Coordinate) {
        let Some(first) = self.waiting.take() else {
            self.waiting = Some(second);
            return;
        };
        let point = Point {
            sent: [first.sent, second.sent],
            received: [first.received, second.received],
            decoded: [first.decoded, second.decoded],
        };
        self.counts.add(&point, self.levels);
        let status = point.status(self.levels);
        self.statuses[status as usize] += 1;
        let count = self.statuses[status as usize];
        let is_early_error = status != PointStatus::Intact && count <= ERRORS;
        if is_early_error || count.is_multiple_of(self.stride) {
            self.points.push(point);
        }
    }

    pub(super) fn whole(&self, size: Pixel, frame: Option<Moment>) -> Scene {
        constellation::whole(size, self.levels, &self.points, frame.map(phase))
    }

    pub(super) fn close_up(&self, size: Pixel, frame: Option<Moment>) -> Scene {
        constellation::close_up(size, self.levels, &self.points, &self.counts, frame.map(phase))
    }

    fn count(&self, status: PointStatus) -> String {
        grouped(self.statuses[status as usize])
    }

    fn all(&self) -> u64 {
        self.statuses.iter().sum()
    }

    pub(super) fn readout(&self) -> String {
        format!(
            "Of {}, {} were put right (rings) and {} ended wrong (crosses).",
            counted(self.all(), "point"),
            self.count(PointStatus::Corrected),
            self.count(PointStatus::Wrong)
        )
    }

    pub(super) fn motion(&self) -> Motion {
        let send = format!(
            "Each two cells are sent as one of these {} points.",
            grouped(u64::from(self.levels).pow(2))
        );
        let noise = format!(
            "Noise at {:.1} dB moves all {} that were sent.",
            self.decibels,
            counted(self.all(), "point")
        );
        let snap = format!(
            "Each snaps to the nearest point. For {}, that is the wrong one.",
            grouped(self.counts.misread())
        );
        let correct = format!(
            "The code puts {} right, and leaves {} wrong.",
            self.count(PointStatus::Corrected),
            self.count(PointStatus::Wrong)
        );
        let beats = vec![
            Beat::new("Send", send),
            Beat::new("Noise", noise.replace('-', "−")),
            Beat::new("Snap", snap),
            Beat::new("Correct", correct),
        ];
        Motion { beats }
    }
}

fn phase(moment: Moment) -> Phase {
    let [sent, scattered, snapped] = [0, 1, 2].map(|beat| moment.eased(beat));
    Phase { sent, scattered, snapped, corrected: moment.linear(3) }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::codes::channel::{Boundary, Noise};
    use crate::codes::listed::ListedCode;

    #[test]
    fn passing_over_intact_points_gives_the_cloud_that_adding_each_does() {
        let code = ListedCode::new(vec![vec![0; 3], vec![4; 3]], 8, 1);
        let mut channel = Channel::new(&code, Noise::Gaussian(0.2), Boundary::Stop, 1);
        // An odd number of cells, so that some points lie across two batches.
        let written: Vec<i64> = (0..8).cycle().take(9_999).collect();
        let mut quick = Cloud::new(8, 20.0, 59_994);
        let mut plain = Cloud::new(8, 20.0, 59_994);
        for round in 0..6 {
            let mut read = written.clone();
            channel.damage_all(&mut read, 3);
            let decoded = if round < 3 { &written } else { &read };
            quick.add(Batch { written: &written, read: &read, decoded }, &channel);
            for (cell, &sent) in written.iter().enumerate() {
                plain.add_cell(Coordinate {
                    sent: sent as f64,
                    received: channel.amplitude(cell, sent),
                    decoded: decoded[cell] as f64,
                });
            }
        }
        assert!(plain.stride > 1 && !plain.statuses.contains(&0));
        assert_eq!(quick, plain);
    }
}
