//! A square constellation with its decision regions, under a cloud of received points.

use serde::{Deserialize, Serialize};

use super::palette::{ACCENT, FAULT, GOOD, INK, MUTED, RULE};
use super::{Pen, Pixel, Scene, Type, rectangle, row};
use crate::text::{point, rounded};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub enum Fate {
    Right,
    PutRight,
    Wrong,
}

/// In steps between levels.
#[derive(Debug, PartialEq, Serialize, Deserialize)]
pub struct Point {
    pub sent: [f64; 2],
    pub received: [f64; 2],
    pub fate: Fate,
}

pub fn draw(size: Pixel, levels: u32, points: &[Point]) -> Scene {
    let (mut scene, style, top) = (Scene::new(size), Type::new(13.0, MUTED), f64::from(levels - 1));
    let (right, errors): (Vec<&Point>, Vec<&Point>) =
        points.iter().partition(|point| point.fate == Fate::Right);
    let mut rows = errors.iter().chain(&right).map(|one| {
        row![
            point(&one.sent),
            point(&one.received.map(rounded)),
            ["right", "put right", "wrong"][one.fate as usize]
        ]
    });
    scene.tabulate(
        format!("A {levels} × {levels} constellation. The table lists the errors first."),
        row!["Sent", "Received", "Fate"],
        &mut rows,
    );
    let step = (size.min_element() - 44.0) / (top + 1.0);
    let place = |at: [f64; 2]| -> Pixel {
        size / 2.0 + Pixel::new(8.0, -8.0) + (Pixel::from(at) - top / 2.0) * Pixel::new(step, -step)
    };
    let (low, high, ruled) = (-0.5, top + 0.5, if step >= 6.0 { levels } else { 0 });
    for line in (1..ruled).map(|level| f64::from(level) - 0.5) {
        scene.line(&[place([line, low]), place([line, high])], Pen(RULE.towards(INK, 0.15), 1.0));
        scene.line(&[place([low, line]), place([high, line])], Pen(RULE.towards(INK, 0.15), 1.0));
    }
    scene.outline(&rectangle(place([low; 2]), place([high; 2])), Pen(INK, 1.0));
    for level in
        (0..levels).step_by((style.width(top.to_string().len() + 1) / step).ceil() as usize).map(f64::from)
    {
        scene.text(place([level, low]) + Pixel::Y * 12.0, level.to_string(), style);
        scene.text(
            place([low, level]) - Pixel::X * 14.0,
            level.to_string(),
            style.within(level.to_string().len(), 26.0),
        );
    }
    for point in right {
        scene.disc(
            place(point.received),
            if points.len() < 500 { 2.5 } else { 1.3 },
            ACCENT.with_opacity(0.5),
        );
    }
    for at in 0..ruled * ruled {
        scene.disc(place([at % levels, at / levels].map(f64::from)), (step / 16.0).clamp(1.0, 3.5), INK);
    }
    for point in errors {
        let (at, colour) = (place(point.received), if point.fate == Fate::Wrong { FAULT } else { GOOD });
        scene.line(&[place(point.sent), at], Pen(colour, 1.2));
        if point.fate == Fate::Wrong {
            scene.saltire(at, 3.5, Pen(colour, 2.2))
        } else {
            scene.circle(at, 3.5, Pen(colour, 2.0))
        }
    }
    scene
}
