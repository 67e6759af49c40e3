//! The paper's Figure 2: each real basis vector in its cube of integer points. And all the ways to
//! round them.

use glam::DVec3;

use super::facts::Facts;
use super::key::BasisChoice;
use crate::codes::interleaver::minkowski::{self, DENOMINATOR, Measures};
use crate::figure::chart::{Axis, Chart, Form, Series};
use crate::figure::palette::{ACCENT, AMBER, Colour, FAULT, GOOD, INK, MUTED, PAPER};
use crate::figure::{
    Fit, Pen, Pixel, Point, Scene, Target, TextStyle, Viewpoint, Viewport, arrows, numbered_target,
    position, rectangle, row,
};
use crate::lattice::distance;
use crate::text::{counted, grouped, point, subscript};

numbered_target! {
    /// A first-order basis, counted from 1.
    CandidateNumber(u64)
}

/// A cube of points, with a line between each two neighbours.
fn wire(scene: &mut Scene, points: &[Point], place: &impl Fn(DVec3) -> Pixel, pen: Pen) {
    for (at, &a) in points.iter().enumerate() {
        for &b in points[..at].iter().filter(|&&b| distance(a, b) == 1) {
            scene.line(&[place(position(a)), place(position(b))], pen);
        }
    }
}

/// A first-order basis, counted from 1.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Candidate {
    measures: Measures,
    number: i64,
}

impl Facts {
    fn is_strong(&self, measures: Measures) -> bool {
        measures.strength >= self.t.into()
    }

    /// The number of the basis among the first-order ones, or else of the best of them.
    pub fn candidate(&self) -> usize {
        let rank = |&at: &usize| (!self.is_strong(self.candidates[at]), self.candidates[at].degree);
        let best = || (0..self.candidates.len()).min_by_key(rank);
        let own = minkowski::first_order(self.t).iter().position(|basis| *basis == self.basis);
        own.or_else(best).unwrap_or(0) + 1
    }

    pub fn candidates_summary(&self) -> String {
        let strong = self.candidates.iter().filter(|&&measures| self.is_strong(measures));
        let degrees: Vec<u64> = strong.map(|measures| measures.degree).collect();
        let least = degrees.iter().copied().min().unwrap_or(0);
        format!(
            "{} of the {} keep strength {}. Their least degree is {}, reached in {}.",
            degrees.len(),
            self.candidates.len(),
            self.t,
            grouped(least),
            counted(degrees.iter().filter(|&&degree| degree == least).count(), "way")
        )
    }

    /// The degree and strength of the candidates. A pointer picks a [`CandidateNumber`].
    pub fn candidates_chart(&self) -> Chart {
        let mut distinct: Vec<Candidate> = (self.candidates.iter().zip(1..))
            .map(|(&measures, number)| Candidate { measures, number })
            .filter(|candidate| candidate.measures.degree > 0)
            .collect();
        distinct.sort_unstable();
        distinct.dedup_by_key(|candidate| candidate.measures);
        let at = |measures: Measures| (measures.strength as f64, measures.degree as f64);
        let series = |name: &str, colour: Colour, form: Form, is_strong: bool| -> Series {
            let members =
                || distinct.iter().filter(|member| self.is_strong(member.measures) == is_strong);
            let mut series =
                Series::new(name, colour, form, members().map(|member| at(member.measures)));
            series.targets =
                members().map(|member| CandidateNumber(member.number as u64).packed()).collect();
            series
        };
        let chosen = Measures { degree: self.array.degree(), strength: self.array.strength };
        let all = || distinct.iter().map(|member| member.measures).chain([chosen]).map(at);
        Chart {
            x: Axis::around("strength", all().flat_map(|(x, _)| [x - 0.4, x + 0.4])),
            y: Axis::around("degree", all().map(|(_, y)| y)),
            series: vec![
                series("Too weak", AMBER, Form::Crosses, false),
                series("Strong enough", GOOD, Form::Dots, true),
                Series::new("This basis", INK, Form::Rings, [at(chosen)].into_iter()),
            ],
            current: None,
        }
    }

    /// Four panels: the whole basis, and each cube close up. A pointer on a corner picks the
    /// [`CandidateNumber`] that has it.
    pub fn rounding_picture(&self, size: Pixel) -> Scene {
        let mut scene = Scene::new(size);
        let panel = size / 2.0;
        let style = TextStyle::new((panel.min_element() / 17.0).clamp(10.0, 17.0), INK);
        let real = self.sixths().map(|row| position(row) / DENOMINATOR as f64);
        let mut rows =
            (0..3).map(|at| row![at + 1, point(&self.scaled_basis()[at]), point(&self.basis[at])]);
        scene.tabulate(
            format!("The basis for t = {}.", self.t),
            row!["Vector", "Real", "Rounded"],
            &mut rows,
        );
        let order = if self.choice == BasisChoice::Order(2) { 2 } else { 1 };
        let candidate = self.candidate();
        let cubes = minkowski::roundings(self.t, 1);
        let reach = minkowski::roundings(self.t, order);
        let viewpoint = Viewpoint { turn: Some([116.0, 22.0].into()), ..Viewpoint::default() };
        let camera = |number: usize, center: DVec3, span: f64| {
            let viewport = Viewport::space(panel, &viewpoint, Fit { center, span });
            let corner = panel * Pixel::new((number % 2) as f64, (number / 2) as f64);
            move |at: DVec3| -> Pixel { corner + viewport.project(at) + Pixel::Y * style.size }
        };
        let place = camera(0, real.iter().sum::<DVec3>() / 3.0, 1.6 * f64::from(self.t) + 4.0);
        scene.text(
            Pixel::new(panel.x / 2.0, style.size * 1.3),
            format!("Minkowski’s basis × {}", self.t),
            style.bold(),
        );
        for row in 0..3 {
            wire(&mut scene, &cubes[row], &place, Pen(MUTED, 1.0));
            arrows::arrow(&mut scene, place(DVec3::ZERO), place(real[row]), Pen(FAULT, 2.0));
            let outwards = (place(real[row]) - place(DVec3::ZERO)).normalize_or(Pixel::X);
            scene.text(
                place(real[row]) + outwards * style.size * 2.0,
                format!("b{}", subscript(row + 1)),
                style.bold(),
            );
        }
        for row in 0..3 {
            let middle = position(cubes[row][0]) + 0.5;
            let place = camera(row + 1, middle, if order == 2 { 5.0 } else { 2.3 });
            let name = format!("b{} = {}", subscript(row + 1), point(&self.scaled_basis()[row]));
            let heading =
                Pixel::new(place(middle).x, place(middle).y - panel.y / 2.0 + style.size * 0.3);
            scene.text(
                heading,
                &name,
                TextStyle { colour: FAULT, ..style }
                    .bold()
                    .within(name.chars().count(), panel.x * 1.3),
            );
            wire(&mut scene, &reach[row], &place, Pen(MUTED.with_opacity(0.25), 1.0));
            wire(&mut scene, &cubes[row], &place, Pen(INK, 1.5));
            let chosen =
                reach[row].contains(&self.basis[row]).then(|| place(position(self.basis[row])));
            if let Some(chosen) = chosen {
                scene.dashed(place(real[row]), chosen, Pen(ACCENT, 2.5));
            }
            // Three bits of a candidate's place in the list choose this vector's corner.
            let shift = 3 * (2 - row);
            for (corner, &cell) in cubes[row].iter().enumerate() {
                let at = place(position(cell));
                scene.disc(at, 5.0, PAPER);
                scene.circle(at, 5.0, Pen(INK, 1.5));
                let number = ((candidate - 1) & !(7 << shift) | corner << shift) + 1;
                scene.region(&rectangle(at - 16.0, at + 16.0), CandidateNumber(number as u64));
                if order == 1 && cell != self.basis[row] && panel.x > 250.0 {
                    scene.text(
                        at + Pixel::Y * style.size * if corner % 2 == 0 { 1.0 } else { -1.0 },
                        point(&cell),
                        TextStyle::new(style.size * 0.78, MUTED),
                    );
                }
            }
            scene.x_mark(place(real[row]), 5.0, Pen(FAULT, 3.0));
            if let Some(at) = chosen {
                // Above a top corner the tag would cover the heading.
                let is_crowded = at.y - 2.0 * style.size - 7.0 < heading.y + style.size / 2.0;
                let up = if at.y < place(middle).y && !is_crowded { -1.0 } else { 1.0 };
                scene.disc(at, 7.5, ACCENT);
                scene.tag(
                    at + Pixel::Y * up * (style.size + 7.0),
                    &point(&self.basis[row]),
                    TextStyle { colour: ACCENT, size: style.size * 0.9, ..style }.bold(),
                );
            }
        }
        scene
    }
}
