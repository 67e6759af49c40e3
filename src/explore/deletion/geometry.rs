//! A codeword among its neighbours: in a plane across the hyperplane, or with the whole code on its simplex.

use glam::DVec3;

use super::Specimen;
use super::specimen::REACH;
use crate::codes::deletion::runs;
use crate::figure::palette::{self, ACCENT, FAULT, GOOD, INK, MUTED, PAPER, RULE};
use crate::figure::{Cell, Pen, Pixel, Scene, Space, Type, View, arrows, row};
use crate::text::{counted, point};

/// The points that a codeword becomes when its runs lose up to so many bits.
fn region(centre: &[u32], bits: u32) -> Vec<Vec<u32>> {
    let mut points = vec![centre.to_vec()];
    for _ in 0..bits {
        let shorter = |from: &Vec<u32>, at: usize| {
            (0..from.len()).map(|run| from[run] - u32::from(run == at)).collect::<Vec<u32>>()
        };
        points.extend(
            points.clone().iter().flat_map(|from| (0..centre.len()).map(move |at| shorter(from, at))),
        );
        points.sort_unstable();
        points.dedup();
    }
    points
}

impl Specimen {
    /// The sent point, what the deletions leave of each of its runs, and the decoded point.
    fn points(&self) -> (Vec<u32>, Vec<u32>, Option<Vec<u32>>) {
        let journey = &self.journey;
        let (sent, mut left) = (runs::of(&journey.sent), runs::of(&journey.sent));
        journey.deleted.iter().for_each(|&place| left[runs::of(&journey.sent[..=place]).len() - 1] -= 1);
        (sent, left, journey.decoded.as_deref().map(runs::of))
    }

    fn draw_trip(&self, scene: &mut Scene, place: impl Fn(&[u32]) -> Pixel, radius: f64) {
        let (sent, left, decoded) = self.points();
        let (from, to) = (place(&sent), place(&left));
        scene.circle(from, radius + 3.0, Pen(ACCENT, 3.0));
        if from != to {
            let aside = (to - from).normalize_or_zero().perp() * radius * 0.8;
            arrows::arrow(scene, from + aside, to + aside, Pen(FAULT, 2.5));
            decoded
                .iter()
                .for_each(|decoded| arrows::arrow(scene, to - aside, place(decoded) - aside, Pen(GOOD, 2.5)));
            scene.saltire(to, radius * 0.6, Pen(FAULT, 3.0));
        }
    }

    pub fn has_plane(&self) -> bool {
        self.plane.is_some()
    }

    pub fn plane_picture(&self, size: Pixel) -> Scene {
        let mut scene = Scene::new(size);
        let Some((axes, steps)) = &self.plane else { return scene };
        let ((sent, left, _), design) = (self.points(), self.journey.design);
        let stages =
            [("Sent", Some(sent.clone())), ("Received", Some(left.clone())), ("Decoded", self.points().2)];
        let mut rows = stages
            .into_iter()
            .map(|(name, runs)| row![name, runs.map_or("none".into(), |runs| point(&runs))]);
        scene.tabulate(
            format!("The plane of runs {} and {}.", axes[0] + 1, axes[1] + 1),
            row!["Point", "Runs"],
            &mut rows,
        );
        let style = Type::new((size.min_element() / 26.0).clamp(11.0, 15.0), MUTED);
        let centre = axes.map(|axis| i64::from(sent[axis]));
        let low = [0, 1].map(|at| (centre[at] - REACH).min(left[axes[at]].into()).max(0));
        let span = (0..2).map(|at| centre[at] + REACH - low[at]).max().unwrap_or(1).min(3 * REACH);
        let step = (size.min_element() - 5.0 * style.size) / span as f64;
        let origin = Pixel::new((size.x - step * span as f64) / 2.0 + style.size, size.y - 3.4 * style.size);
        let at = |x: i64, y: i64| origin + Pixel::new((x - low[0]) as f64, (low[1] - y) as f64) * step;
        for along in 0..=span {
            let (x, y) = (low[0] + along, low[1] + along);
            scene.line(&[at(x, low[1]), at(x, low[1] + span)], Pen(RULE, 1.0));
            scene.line(&[at(low[0], y), at(low[0] + span, y)], Pen(RULE, 1.0));
            scene.text(
                at(x, low[1]) + Pixel::Y * style.size,
                x.to_string(),
                style.within(x.to_string().len(), step),
            );
            scene.text(
                at(low[0], y) - Pixel::X * style.size * 1.2,
                y.to_string(),
                style.within(y.to_string().len(), 2.0 * style.size),
            );
        }
        let bold = Type { colour: INK, ..style }.bold();
        scene.text(
            Pixel::new(size.x / 2.0, size.y - style.size),
            format!("run {} across, run {} up", axes[0] + 1, axes[1] + 1),
            bold,
        );
        let sum = centre[0] + centre[1];
        let ends =
            [low[0].max(sum - low[1] - span), (low[0] + span).min(sum - low[1])].map(|x| at(x, sum - x));
        scene.line(&ends, Pen(ACCENT, 2.5));
        scene.tag(
            ends[0] + Pixel::new(style.width(14), 0.0),
            &format!("all runs sum to {}", design.bits),
            Type { colour: ACCENT, ..style },
        );
        for (&along, number) in steps.iter().zip(0..) {
            let (x, y) = (centre[0] + along, centre[1] - along);
            for lost in region(&[x as u32, y as u32], design.corrects()) {
                scene.disc(
                    at(lost[0].into(), lost[1].into()),
                    step * 0.36,
                    palette::piece(number).with_opacity(0.85),
                );
            }
            scene.disc(at(x, y), step * 0.16, INK);
        }
        self.draw_trip(
            &mut scene,
            |point| at(point[axes[0]].into(), point[axes[1]].into()),
            (step * 0.24).min(9.0),
        );
        scene
    }

    /// The whole code, seen along (1, …, 1). The target of a codeword is `[its number, 0, 0]`.
    pub fn whole_picture(&self, view: &View, size: Pixel) -> Scene {
        let mut scene =
            if self.journey.design.runs() == 3 { self.triangle(size) } else { self.tetrahedron(view, size) };
        let summary = format!(
            "{}. The one chosen is {}.",
            counted(self.whole.len(), "codeword"),
            point(&self.points().0)
        );
        scene.tabulate(
            summary,
            row!["Number", "Runs"],
            &mut self.whole.iter().zip(1..).map(|(runs, number)| row![number, point(runs)]),
        );
        scene
    }

    /// The corners of the simplex: all spare bits in one run.
    fn corners(&self) -> Vec<Vec<u32>> {
        let (design, runs) = (self.journey.design, self.journey.design.runs());
        (0..runs)
            .map(|long| {
                (0..runs)
                    .map(|run| design.min_run + if run == long { design.spare().unwrap_or(0) } else { 0 })
                    .collect()
            })
            .collect()
    }

    /// Words of N, N − 1 and N − 2 bits fall on different cells of one honeycomb.
    fn triangle(&self, size: Pixel) -> Scene {
        let (mut scene, design) = (Scene::new(size), self.journey.design);
        let side = f64::from(design.spare().unwrap_or(0)) + 2.0;
        let step = ((size - Pixel::new(30.0, 70.0)) / Pixel::new(1.74, 1.5)).min_element() / side;
        let ways = [Pixel::new(-0.866, 0.5), Pixel::new(0.866, 0.5), Pixel::NEG_Y];
        let place = |point: &[u32]| {
            size / 2.0
                + Pixel::Y * step * side / 4.0
                + point.iter().zip(ways).map(|(&run, way)| way * f64::from(run) * step).sum::<Pixel>()
        };
        let corners = self.corners();
        scene.polygon(
            &corners.iter().map(|corner| place(corner)).collect::<Vec<Pixel>>(),
            RULE.with_opacity(0.35),
            Pen(MUTED, 1.5),
        );
        for (word, number) in self.whole.iter().zip(1..) {
            for at in region(word, design.corrects()).iter().map(|point| place(point)) {
                let cell = [0, 1, 2, 3, 4, 5].map(|corner| {
                    at + Pixel::from_angle(f64::from(corner) * std::f64::consts::FRAC_PI_3) * step * 0.577
                });
                scene.polygon(
                    &cell,
                    palette::piece((word[0] + 3 * word[1]).into()),
                    Pen(PAPER, (step / 20.0).min(1.0)),
                );
                scene.region(&cell, [number, 0, 0]);
            }
            scene.disc(place(word), step * 0.22, INK);
        }
        for (corner, down) in corners.iter().zip([1.0, 1.0, -1.0]) {
            scene.tag(place(corner) + Pixel::Y * down * (step + 16.0), &point(corner), Type::new(13.0, INK));
        }
        self.draw_trip(&mut scene, place, (step * 0.3).clamp(3.0, 9.0));
        scene
    }

    fn tetrahedron(&self, view: &View, size: Pixel) -> Scene {
        let ways = [
            DVec3::new(-0.816, -0.471, -0.333),
            DVec3::new(0.816, -0.471, -0.333),
            DVec3::new(0.0, 0.943, -0.333),
            DVec3::Z,
        ];
        let position =
            |point: &[u32]| point.iter().zip(ways).map(|(&run, way)| way * f64::from(run)).sum::<DVec3>();
        let corners = self.corners();
        let space = Space::scattered(
            size,
            view,
            &corners.iter().map(|corner| position(corner)).collect::<Vec<DVec3>>(),
            0.3,
        );
        let (mut scene, scale) = (Scene::seen_through(space.viewport), space.viewport.scale());
        for (at, corner) in corners.iter().enumerate() {
            corners[..at].iter().for_each(|other| {
                scene.line(&[space.place(position(corner)), space.place(position(other))], Pen(MUTED, 1.5))
            });
        }
        let mut words: Vec<(&Vec<u32>, Cell)> =
            self.whole.iter().zip((1..).map(|number| [number, 0, 0])).collect();
        words.retain(|(word, _)| view.slice.is_none_or(|last| i64::from(word[3]) <= last));
        words.sort_by(|a, b| {
            position(a.0)
                .dot(space.viewport.towards())
                .total_cmp(&position(b.0).dot(space.viewport.towards()))
        });
        // A region keeps its size when the codewords are pulled apart.
        let place = |word: &[u32], point: &[u32]| {
            space.place(position(word)) + space.viewport.shift(position(point) - position(word))
        };
        for (word, target) in words {
            let (centre, colour) = (place(word, word), palette::piece(word[3].into()));
            for at in region(word, self.journey.design.corrects()).iter().map(|point| place(word, point)) {
                scene.line(&[centre, at], Pen(colour.towards(INK, 0.25), (scale * 0.1).max(1.0)));
                scene.disc(at, scale * 0.13, colour.towards(INK, 0.1));
            }
            scene.disc(centre, scale * 0.26, colour);
            scene.circle(centre, scale * 0.26, Pen(INK, 1.2));
            scene.region(&crate::figure::rectangle(centre - scale * 0.4, centre + scale * 0.4), target);
        }
        let sent = self.points().0;
        self.draw_trip(&mut scene, |point| place(&sent, point), (scale * 0.26).clamp(3.0, 9.0));
        scene
    }
}
