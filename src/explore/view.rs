//! The keys that say how to look at a page's main figure.

use glam::{DVec2, DVec3};

use super::keys::wrong;
use super::{Keys, Link};
use crate::error::Result;
use crate::figure::{Camera, Cell, View, Viewport};
use crate::limits::COORDINATE;
use crate::text::joined;

pub const KEYS: &[&str] = &["center", "span", "turn", "cut", "slice", "apart", "cell"];
pub const CAMERA_KEYS: &[&str] = &["center", "span", "turn"];
pub const AXES: [(&str, usize); 3] = [("x", 0), ("y", 1), ("z", 2)];
pub const FURTHEST_APART: f64 = 6.0;

pub fn read(keys: Keys) -> Result<View> {
    let far = COORDINATE as f64;
    let turn = keys.decimals("turn", -360.0..=360.0, 2..=2)?.map(|turn| DVec2::from_slice(&turn));
    if turn.is_some_and(|turn| turn.y.abs() > 90.0) {
        return Err(wrong("turn", "must have a tilt from −90 to 90 degrees as its second number"));
    }
    Ok(View {
        center: keys.decimals("center", -far..=far, 2..=3)?.map(|center| DVec3::from_array(padded(&center))),
        span: keys.decimal("span", Viewport::SPANS)?,
        turn,
        cut: keys.choice("cut", &AXES)?.unwrap_or(View::default().cut),
        slice: keys.whole("slice", -COORDINATE..=COORDINATE)?,
        apart: keys.decimal("apart", 0.0..=FURTHEST_APART)?.unwrap_or(0.0),
        cell: keys.list("cell", -COORDINATE..=COORDINATE, 2..=3)?.map(|cell| padded(&cell)),
    })
}

/// A point of up to three coordinates, as a point in space.
pub fn padded<T: Copy + Default>(point: &[T]) -> [T; 3] {
    [0, 1, 2].map(|axis| point.get(axis).copied().unwrap_or_default())
}

/// A cell as a link holds it.
pub fn within_limits(cell: Cell) -> Cell {
    cell.map(|x| x.clamp(-COORDINATE, COORDINATE))
}

fn written(values: &[f64], parts: f64) -> String {
    // Adding zero turns −0 into 0.
    joined(values.iter().map(|value| (value * parts).round() / parts + 0.0), ",")
}

impl Link {
    /// Fixes what is in view, which the figure would otherwise choose.
    pub fn with_frame(self, camera: Camera) -> Self {
        let dimension = if camera.turn.is_some() { 3 } else { 2 };
        self.with("center", written(&camera.center.to_array()[..dimension], 1000.0))
            .with("span", written(&[camera.span], 1000.0))
    }

    pub fn with_turn(self, camera: Camera) -> Self {
        camera.turn.iter().fold(self, |link, turn| link.with("turn", written(&turn.to_array(), 10.0)))
    }
}
