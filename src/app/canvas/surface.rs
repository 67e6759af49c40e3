//! The canvas element itself: its size, its dots, and painting on it.

use std::rc::Rc;

use gloo_events::EventListener;
use plotters_canvas::CanvasBackend;
use wasm_bindgen::Clamped;
use wasm_bindgen::prelude::*;
use web_sys::{CanvasRenderingContext2d, Element, HtmlCanvasElement, ImageData, ResizeObserver};
use yew::Callback;

use crate::app::browser::{document, window};
use crate::figure::{Pixel, Raster, Resolution, Scene, Theme, paint};

thread_local! {
    /// A raster goes through this canvas to be scaled. Making one for each frame is slow.
    static STAGING: Option<Scratch> = Scratch::new(1, 1);
}

/// An element's top left corner in the window.
pub fn corner(element: &Element) -> Pixel {
    let bounds = element.get_bounding_client_rect();
    Pixel::new(bounds.left(), bounds.top())
}

pub fn size(element: &Element) -> Pixel {
    let bounds = element.get_bounding_client_rect();
    Pixel::new(bounds.width(), bounds.height())
}

/// Reports changes of an element's size, and of the screen's density.
pub struct Watcher {
    observer: ResizeObserver,
    _callback: Closure<dyn FnMut()>,
    _window: EventListener,
}

impl Watcher {
    pub fn new(element: &Element, changed: Callback<()>) -> Option<Self> {
        let watched = element.clone();
        let on_size = changed.clone();
        let mut last = size(element);
        let callback = Closure::<dyn FnMut()>::new(move || {
            if std::mem::replace(&mut last, size(&watched)) != last {
                on_size.emit(());
            }
        });
        let observer = ResizeObserver::new(callback.as_ref().unchecked_ref()).ok()?;
        observer.observe(element);
        Some(Self {
            observer,
            _callback: callback,
            _window: EventListener::new(&window(), "resize", move |_| changed.emit(())),
        })
    }
}

impl Drop for Watcher {
    fn drop(&mut self) {
        self.observer.disconnect();
    }
}

/// Repaints a canvas for paper, finely and on white, and afterwards for the screen. The browser
/// takes its copy of the page too soon for this to go through a render.
pub struct Printer {
    _listeners: [EventListener; 2],
}

impl Printer {
    pub fn new(scene: &Rc<Scene>, canvas: &HtmlCanvasElement, density: f64, theme: Theme) -> Self {
        let repaint_on = |event: &'static str, density: f64, theme: Theme| {
            let scene = scene.clone();
            let canvas = canvas.clone();
            EventListener::new(&window(), event, move |_| {
                show(&scene, &canvas, density, theme);
            })
        };
        let before = repaint_on("beforeprint", density.max(2.0), Theme { dark: false, ..theme });
        let after = repaint_on("afterprint", density, theme);
        Self { _listeners: [before, after] }
    }
}

fn context_of(canvas: &HtmlCanvasElement) -> Option<CanvasRenderingContext2d> {
    canvas.get_context("2d").ok()??.dyn_into().ok()
}

/// A canvas off the page.
pub struct Scratch {
    pub canvas: HtmlCanvasElement,
    pub context: CanvasRenderingContext2d,
}

impl Scratch {
    pub fn new(width: u32, height: u32) -> Option<Self> {
        let canvas: HtmlCanvasElement =
            document().create_element("canvas").ok()?.dyn_into().ok()?;
        canvas.set_width(width);
        canvas.set_height(height);
        Some(Self { context: context_of(&canvas)?, canvas })
    }
}

/// iOS limits the memory of all canvases together, and is slow to free that of one which has gone.
impl Drop for Scratch {
    fn drop(&mut self) {
        self.canvas.set_width(0);
    }
}

/// Does nothing if the browser withholds a context.
pub fn show(
    scene: &Scene,
    canvas: &HtmlCanvasElement,
    dots_per_pixel: f64,
    theme: Theme,
) -> Option<()> {
    let resolution = Resolution { dots_per_pixel, units_per_dot: 4.0 };
    let dots = (scene.size * resolution.dots_per_pixel).round();
    if (canvas.width(), canvas.height()) != (dots.x as u32, dots.y as u32) {
        canvas.set_width(dots.x as u32);
        canvas.set_height(dots.y as u32);
    }
    let context = context_of(canvas)?;
    let unit = resolution.units_per_dot.recip();
    context.set_transform(unit, 0.0, 0.0, unit, 0.0, 0.0).ok()?;
    // Plotters has no setting for these.
    context.set_line_join("round");
    context.set_line_cap("round");
    let mut backend = CanvasBackend::with_canvas_object(canvas.clone())?;
    paint(scene, &mut backend, resolution, theme, &mut |raster| {
        context.set_image_smoothing_enabled(scene.is_photo && raster.cell_size < 1.5);
        STAGING.with(|staging| blit(raster, staging.as_ref()?, &context, resolution));
    })
    .ok()
}

/// Red, green, blue and opacity of each dot of a scene, in the plain theme.
pub fn dots(scene: &Scene, dots_per_pixel: f64) -> Option<Vec<u8>> {
    let Scratch { canvas, context } = &Scratch::new(1, 1)?;
    show(scene, canvas, dots_per_pixel, Theme::default())?;
    let image = context.get_image_data(0.0, 0.0, canvas.width().into(), canvas.height().into());
    Some(image.ok()?.data().0)
}

/// The backend's own bitmap goes a dot at a time, and cannot be scaled.
fn blit(
    raster: &Raster,
    staging: &Scratch,
    context: &CanvasRenderingContext2d,
    resolution: Resolution,
) -> Option<()> {
    let columns = raster.columns as u32;
    let rows = (raster.colours.len() / raster.columns) as u32;
    let image =
        ImageData::new_with_u8_clamped_array(Clamped(raster.colours.as_flattened()), columns)
            .ok()?;
    let canvas = &staging.canvas;
    if (canvas.width(), canvas.height()) != (columns, rows) {
        canvas.set_width(columns);
        canvas.set_height(rows);
    }
    staging.context.put_image_data(&image, 0.0, 0.0).ok()?;
    let [left, top, width, height] = [
        raster.corner.x,
        raster.corner.y,
        f64::from(columns) * raster.cell_size,
        f64::from(rows) * raster.cell_size,
    ]
    .map(|pixels| resolution.units(pixels));
    context.draw_image_with_html_canvas_element_and_dw_and_dh(canvas, left, top, width, height).ok()
}
