//! The keys that say how to look at a page's main figure, and the controls that set them.

use glam::{DVec2, DVec3};

use super::keys::invalid_key;
use crate::error::Result;
use crate::figure::{Camera, Cell, Viewpoint, Viewport};
use crate::limits::COORDINATE;
use crate::text::joined;
use crate::view::parts::motion::read_time;
use crate::view::{Block, Change, Choice, Keys, Link, Offer, Panel, PanelStyle, Slider};

pub const KEYS: &[&str] = &["center", "span", "turn", "cut", "slice", "apart", "cell", "time"];
pub const CAMERA_KEYS: &[&str] = &["center", "span", "turn"];
pub const AXES: [(&str, usize); 3] = [("x", 0), ("y", 1), ("z", 2)];
pub const FURTHEST_APART: f64 = 6.0;

pub fn read(keys: Keys) -> Result<Viewpoint> {
    read_time(keys)?;
    let far = COORDINATE as f64;
    let turn = keys.decimals("turn", -360.0..=360.0, 2..=2)?.map(|turn| DVec2::from_slice(&turn));
    if turn.is_some_and(|turn| turn.y.abs() > 90.0) {
        return Err(invalid_key(
            "turn",
            "must have a tilt from −90 to 90 degrees as its second number",
        ));
    }
    Ok(Viewpoint {
        center: keys
            .decimals("center", -far..=far, 2..=3)?
            .map(|center| DVec3::from_array(padded(&center))),
        span: keys.decimal("span", Viewport::SPANS)?,
        turn,
        cut: keys.choice("cut", &AXES)?.unwrap_or(Viewpoint::default().cut),
        slice: keys.integer("slice", -COORDINATE..=COORDINATE)?,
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
        camera
            .turn
            .iter()
            .fold(self, |link, turn| link.with("turn", written(&turn.to_array(), 10.0)))
    }
}

pub fn pull_apart(viewpoint: &Viewpoint) -> Slider {
    Slider::new("apart", "Pull apart", viewpoint.apart, 0.0..=FURTHEST_APART).step(0.25)
}

/// Slicing and pulling apart, for a 3D figure whose layers run from `lowest` to `highest`.
pub fn solid_controls(viewpoint: &Viewpoint, [lowest, highest]: [i64; 2]) -> [Block; 3] {
    let axis = |(name, axis): (&str, usize)| {
        Offer::new(name, viewpoint.cut == axis, Change::set("cut", name))
    };
    [
        pull_apart(viewpoint).into(),
        Slider::new("slice", "Slice at", highest as f64, lowest as f64..=highest as f64).into(),
        Choice::row("cut", "Across", AXES.map(axis).into()).into(),
    ]
}

/// Help with the gestures on a figure that has a camera.
pub fn gestures(is_spatial: bool) -> Panel {
    let mut help = Vec::new();
    if is_spatial {
        help.push(("Turn", "Drag, or the arrow keys"));
        help.push(("Pan", "Shift and drag, two fingers, or W A S D"));
    } else {
        let pan = "Drag, or the arrow keys. Where a drag paints: Shift and drag, or two fingers";
        help.push(("Pan", pan));
    }
    help.extend([
        ("Zoom", "Ctrl and the wheel, a pinch, or + and −. 0 fits the picture"),
        ("Pick a cell", "Click, or Shift and the arrow keys, then Enter"),
        ("Move a handle", "Drag it, or Tab to it and use the arrow keys"),
    ]);
    if is_spatial {
        help.push(("Third axis", "Page Up and Page Down"));
    }
    Panel::new("gestures", "Mouse, touch and keys")
        .styled(PanelStyle::Folded)
        .with(Block::Measures(help.into_iter().map(|(term, how)| (term, how.into())).collect()))
}
