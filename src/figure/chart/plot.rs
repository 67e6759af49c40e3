//! The part of a chart that plotters lays out: a rectangle with an axis along two of its sides.

use std::convert::Infallible;

use plotters::coord::Shift;
use plotters::prelude::{
    Cartesian2d, ChartBuilder, ChartContext, DrawingArea, DrawingAreaErrorKind,
};

use super::axis::Scale;
use super::backend::{SceneBackend, units};
use crate::figure::Pixel;

/// Plotters fails only where an area is drawn on twice at once, or cannot be divided.
pub(super) type Drawn<T = ()> = Result<T, DrawingAreaErrorKind<Infallible>>;

pub(super) type Page<'s> = DrawingArea<SceneBackend<'s>, Shift>;
pub(super) type Plot<'a, 's> =
    ChartContext<'a, SceneBackend<'s>, Cartesian2d<Scale<'a>, Scale<'a>>>;

/// The plot between a top left and a bottom right corner. Labels get the room left of it and below.
pub(super) fn plot<'a, 's: 'a>(
    page: &'a Page<'s>,
    [first, last]: [Pixel; 2],
    [x, y]: [Scale<'a>; 2],
) -> Drawn<Plot<'a, 's>> {
    let (width, height) = page.dim_in_pixel();
    ChartBuilder::on(page)
        .margin_top(units(first.y))
        .margin_right(width as i32 - units(last.x))
        .y_label_area_size(units(first.x))
        .x_label_area_size(height as i32 - units(last.y))
        .build_cartesian_2d(x, y)
}
