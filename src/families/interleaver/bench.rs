//! Frames for `scripts/bench`: as the app draws them, and with one plotters element for each cell.

use plotters::prelude::{ChartBuilder, Color, Cubiod, IntoDrawingArea, RGBColor, Rectangle};
use plotters_canvas::CanvasBackend;
use wasm_bindgen::prelude::*;
use web_sys::HtmlCanvasElement;

use super::page::Page;
use super::painting::Painting;
use crate::app::canvas;
use crate::figure::{Cell, Pixel, Theme, palette};
use crate::lattice::block;
use crate::view::{Link, Task};

const SIDE: i64 = 1_000;

/// Draws the interleaver of a link on a canvas of 1,000 × 1,000.
#[wasm_bindgen]
pub fn draw_frame(canvas: HtmlCanvasElement, link: &str, cell_by_cell: bool) -> Option<bool> {
    let page = Page::read(&Link::parse(link)).ok()?;
    let facts = page.params.run(&mut |_| ()).ok()?.facts?;
    if !cell_by_cell {
        let scene =
            Painting::new(&page, &facts).picture(&page, &facts, None, Pixel::splat(SIDE as f64));
        return canvas::show(&scene, &canvas, 1.0, Theme::default()).map(|()| true);
    }
    let colour = |cell: Cell| {
        let [red, green, blue, _] = palette::label(page.label(&facts, cell), facts.degree()).0;
        RGBColor(red, green, blue).filled()
    };
    let area = CanvasBackend::with_canvas_object(canvas)?.into_drawing_area();
    if let Some(center) = page.shared.viewpoint.center {
        let left = center.x.ceil() as i64 - SIDE / 2;
        let top = center.y.floor() as i64 + SIDE / 2;
        for [x, y, _] in block([0; 3], [SIDE - 1, SIDE - 1, 0]) {
            let corners = [0, 1].map(|step| (x as i32 + step, y as i32 + step));
            area.draw(&Rectangle::new(corners, colour([left + x, top - y, 0]))).ok()?;
        }
        return Some(true);
    }
    let mut chart =
        ChartBuilder::on(&area).build_cartesian_3d(0..32_i64, 0..32_i64, 0..32_i64).ok()?;
    let yaw = page.shared.viewpoint.turn?.x.to_radians();
    chart.with_projection(|mut projection| {
        projection.yaw = yaw;
        projection.into_matrix()
    });
    let cuboid = |[x, y, z]: Cell| {
        Cubiod::new([(x, y, z), (x + 1, y + 1, z + 1)], colour([x, y, z]), RGBColor(0, 0, 0))
    };
    chart.draw_series(block([0; 3], [31; 3]).map(cuboid)).ok().map(|_| true)
}
