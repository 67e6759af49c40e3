//! The one transform between the lattice's space and the page, for drawing and for hit-testing.

use std::ops::RangeInclusive;

use glam::{DVec2, DVec3};

use super::{Pixel, Point};
use crate::limits;
use crate::text::number;

/// What a link says about how to look. Whatever it leaves out, the figure chooses.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Viewpoint {
    pub center: Option<DVec3>,
    pub span: Option<f64>,
    pub turn: Option<DVec2>,
    /// The axis across which a solid figure is sliced and pulled apart.
    pub cut: usize,
    /// The last layer shown.
    pub slice: Option<i64>,
    /// The gap between layers, in steps of the grid.
    pub apart: f64,
    /// The picked point.
    pub point: Option<Point>,
}

impl Default for Viewpoint {
    fn default() -> Self {
        Self { center: None, span: None, turn: None, cut: 2, slice: None, apart: 0.0, point: None }
    }
}

/// A settled point of view.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Camera {
    pub center: DVec3,
    /// Cells across the figure's shorter side.
    pub span: f64,
    /// Degrees round the z axis, and above the horizon. `None` looks down on a plane.
    pub turn: Option<DVec2>,
}

/// What a figure would show if the link said nothing.
#[derive(Clone, Copy)]
pub struct Fit {
    pub center: DVec3,
    pub span: f64,
}

impl Fit {
    /// For so many columns and rows of points, running right and down from the origin, in a figure
    /// of this size.
    pub fn array(extent: Pixel, size: Pixel) -> Self {
        Self {
            center: DVec3::new(extent.x - 1.0, 1.0 - extent.y, 0.0) / 2.0,
            span: 1.04 * (extent / size).max_element() * size.min_element(),
        }
    }
}

/// An orthographic projection.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Viewport {
    pub size: Pixel,
    pub camera: Camera,
    /// The largest span that zooming out may reach.
    widest: f64,
    /// The unit vector of space that points right on the page.
    right: DVec3,
    /// The one that points up.
    up: DVec3,
}

/// A point of the grid as a position in space.
pub fn position(point: Point) -> DVec3 {
    DVec3::from_array(point.map(|x| x as f64))
}

impl Viewport {
    pub const SPANS: RangeInclusive<f64> = 1.0..=20_000.0;
    const FIRST_TURN: DVec2 = DVec2::new(17.0, 27.0);

    /// It never shows more than about `most_cells`, which bounds the work of a frame.
    pub fn plane(size: Pixel, viewpoint: &Viewpoint, fit: Fit, most_cells: f64) -> Self {
        let camera = Camera {
            center: viewpoint.center.unwrap_or(fit.center).with_z(0.0),
            span: viewpoint.span.unwrap_or(fit.span),
            turn: None,
        };
        Self::new(size, camera, (most_cells * size.min_element() / size.max_element()).sqrt())
    }

    pub fn space(size: Pixel, viewpoint: &Viewpoint, fit: Fit) -> Self {
        let turn = Some(viewpoint.turn.unwrap_or(Self::FIRST_TURN));
        let camera = Camera {
            center: viewpoint.center.unwrap_or(fit.center),
            span: viewpoint.span.unwrap_or(fit.span),
            turn,
        };
        Self::new(size, camera, *Self::SPANS.end())
    }

    fn new(size: Pixel, mut camera: Camera, widest: f64) -> Self {
        let farthest = DVec3::splat(limits::COORDINATE as f64);
        camera.center = camera.center.clamp(-farthest, farthest);
        camera.span = camera.span.min(widest).max(*Self::SPANS.start());
        let Some(turn) = camera.turn else {
            return Self { size, camera, widest, right: DVec3::X, up: DVec3::Y };
        };
        let (sin_yaw, cos_yaw) = turn.x.to_radians().sin_cos();
        let (sin_pitch, cos_pitch) = turn.y.to_radians().sin_cos();
        let right = DVec3::new(cos_yaw, sin_yaw, 0.0);
        let up = DVec3::new(-sin_yaw * sin_pitch, cos_yaw * sin_pitch, cos_pitch);
        Self { size, camera, widest, right, up }
    }

    pub fn is_spatial(&self) -> bool {
        self.camera.turn.is_some()
    }

    /// Where a solid figure is seen from, in words.
    pub fn bearing(&self) -> String {
        let turn = self.camera.turn.unwrap_or_default();
        let round = number(turn.x.round() as i64);
        let above = number(turn.y.round() as i64);
        format!("seen from {round}° round the z axis and {above}° above the horizon")
    }

    /// Pixels to a step of the grid.
    pub fn scale(&self) -> f64 {
        self.size.min_element() / self.camera.span
    }

    /// The unit vector that points at the viewer.
    pub fn towards(&self) -> DVec3 {
        self.right.cross(self.up)
    }

    /// How far a step in space moves on the page.
    pub fn shift(&self, step: DVec3) -> Pixel {
        Pixel::new(step.dot(self.right), -step.dot(self.up)) * self.scale()
    }

    pub fn project(&self, point: DVec3) -> Pixel {
        self.size / 2.0 + self.shift(point - self.camera.center)
    }

    /// The position under a pixel, at the depth of the centre.
    pub fn position_at(&self, at: Pixel) -> DVec3 {
        let offset = (at - self.size / 2.0) / self.scale();
        self.camera.center + self.right * offset.x - self.up * offset.y
    }

    pub fn point_at(&self, at: Pixel) -> Point {
        self.position_at(at).round().to_array().map(|x| x as i64)
    }

    /// Magnifies by `factor`, and carries the point under `from` to `to`. Dragging, pinching and
    /// the wheel are all cases of this.
    pub fn moved(&self, from: Pixel, to: Pixel, factor: f64) -> Self {
        let span = self.camera.span / factor;
        let zoomed = Self::new(self.size, Camera { span, ..self.camera }, self.widest);
        let center = zoomed.camera.center + self.position_at(from) - zoomed.position_at(to);
        Self::new(self.size, Camera { center, ..zoomed.camera }, self.widest)
    }

    /// Turns the near side of the figure along with a drag.
    pub fn turned(&self, by: Pixel) -> Self {
        const DEGREES_PER_PIXEL: f64 = 0.4;
        let turn = self.camera.turn.map(|turn| {
            let yaw = (turn.x - by.x * DEGREES_PER_PIXEL + 180.0).rem_euclid(360.0) - 180.0;
            DVec2::new(yaw, (turn.y + by.y * DEGREES_PER_PIXEL).clamp(-90.0, 90.0))
        });
        Self::new(self.size, Camera { turn, ..self.camera }, self.widest)
    }
}
