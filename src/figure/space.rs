//! The 3D view that every solid figure shares: orbit, light, slicing and pulling apart.

use glam::DVec3;

use super::palette::{Colour, INK, MUTED, PAPER};
use super::{Fit, Pen, Pixel, Scene, TextStyle, Viewpoint, Viewport};

/// A viewport on pieces that may be pulled apart.
#[derive(Clone, Copy)]
pub struct Space {
    pub viewport: Viewport,
    pub viewpoint: Viewpoint,
    /// What each coordinate of a piece's centre is multiplied by, to pull the pieces apart.
    spread: DVec3,
}

/// How much of the lamp's light a face gets.
#[derive(Clone, Copy)]
pub struct Light(f64);

impl Light {
    pub fn on(self, colour: Colour) -> Colour {
        if self.0 > 0.6 {
            colour.towards(PAPER, (self.0 - 0.6) * 0.5)
        } else {
            colour.towards(INK, (0.6 - self.0) * 0.33)
        }
    }
}

impl Space {
    /// For cells, whose layers part along the view's axis. `outline` is points whose cells should
    /// all be in view.
    pub fn layered(size: Pixel, viewpoint: &Viewpoint, outline: &[DVec3]) -> Self {
        let spread = DVec3::ONE + DVec3::AXES[viewpoint.cut] * viewpoint.apart;
        Self::new(size, viewpoint, spread, outline, 1.0)
    }

    /// For solids of this radius round the `centres`, which part in every direction.
    pub fn scattered(size: Pixel, viewpoint: &Viewpoint, centres: &[DVec3], radius: f64) -> Self {
        Self::new(size, viewpoint, DVec3::splat(1.0 + viewpoint.apart / 3.0), centres, radius)
    }

    fn new(
        size: Pixel,
        viewpoint: &Viewpoint,
        spread: DVec3,
        points: &[DVec3],
        margin: f64,
    ) -> Self {
        let points = || points.iter().map(|&point| point * spread);
        let center = points()
            .reduce(DVec3::min)
            .zip(points().reduce(DVec3::max))
            .map_or(DVec3::ZERO, |(low, high)| low.midpoint(high));
        // A ball looks the same from every side, so the figure keeps its size as it turns.
        let radius = points().map(|point| point.distance(center)).fold(0.0, f64::max) + margin;
        Self {
            viewport: Viewport::space(size, viewpoint, Fit { center, span: 2.0 * radius }),
            viewpoint: *viewpoint,
            spread,
        }
    }

    /// Moved aside, and smaller if it must be, to leave this much of the top left corner free.
    /// What the link says about the camera still holds.
    pub fn beside(self, corner: Pixel) -> Self {
        let size = self.viewport.size;
        let to_the_right = size - corner.with_y(0.0);
        let underneath = size - corner.with_x(0.0);
        let free = if to_the_right.min_element() >= underneath.min_element() {
            to_the_right
        } else {
            underneath
        };
        let mut viewport = self.viewport;
        if self.viewpoint.span.is_none() {
            let factor = (free.min_element() / size.min_element()).max(0.2);
            viewport = viewport.moved(size / 2.0, size / 2.0, factor);
        }
        if self.viewpoint.center.is_none() {
            viewport = viewport.moved(size / 2.0, size - free / 2.0, 1.0);
        }
        Self { viewport, ..self }
    }

    /// Larger by this factor, with the origin where it was.
    pub fn magnified(self, factor: f64) -> Self {
        let origin = self.place(DVec3::ZERO);
        Self { viewport: self.viewport.moved(origin, origin, factor), ..self }
    }

    /// Where a piece's centre stands once the pieces are apart.
    pub fn apart(&self, centre: DVec3) -> DVec3 {
        centre * self.spread
    }

    pub fn place(&self, centre: DVec3) -> Pixel {
        self.viewport.project(self.apart(centre))
    }

    /// A face's colour under a lamp above the viewer's left shoulder.
    pub fn lit(&self, colour: Colour, normal: DVec3) -> Colour {
        self.light(normal).on(colour)
    }

    pub fn light(&self, normal: DVec3) -> Light {
        let on_page = self.viewport.shift(normal) / self.viewport.scale();
        Light(-0.35 * on_page.x - 0.7 * on_page.y + 0.6 * normal.dot(self.viewport.towards()))
    }

    /// The directions of the axes, in a corner.
    pub fn compass(&self, scene: &mut Scene, names: &[String; 3]) {
        // A small figure has no free corner.
        if scene.size.max_element() < 350.0 {
            return;
        }
        let origin = Pixel::new(46.0, scene.size.y - 46.0);
        scene.disc(origin, 42.0, PAPER.with_opacity(0.8));
        for (axis, name) in DVec3::AXES.into_iter().zip(names) {
            let step = self.viewport.shift(axis) / self.viewport.scale();
            scene.line(&[origin, origin + step * 25.0], Pen(MUTED, 2.0));
            scene.text(
                origin + step * 25.0 + step.normalize_or_zero() * 10.0,
                name,
                TextStyle::new(14.0, INK),
            );
        }
    }
}
