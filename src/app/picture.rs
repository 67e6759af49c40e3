//! From a picture's file to its pixels. The browser decodes it, and hands it over tile by tile.

use gloo_file::ObjectUrl;
use js_sys::{Promise, Uint8Array};
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;
use web_sys::{Blob, CanvasRenderingContext2d, File, HtmlImageElement, ImageBitmap};

use super::browser::window;
use super::canvas::Scratch;
use super::device;
use crate::error::{Error, Result};
use crate::text::quoted;
use crate::view::try_it::photo::{PICTURE_WIDTH, Photo, Shrinker, is_svg, refusal};

/// The side of a tile, which is far below any browser's limit for a canvas.
const TILE: u32 = 1_024;
/// How many bytes are enough to tell a file's format.
const START: i32 = 4_096;

enum Decoded {
    Bitmap(ImageBitmap),
    /// A drawing, or a format that the browser shows but makes no bitmap of.
    Element {
        image: HtmlImageElement,
        size: [u32; 2],
        _address: ObjectUrl,
    },
}

pub async fn read(file: &File) -> Result<Photo> {
    let fault = |cause: &str| Error::input(format!("{} {cause}", quoted(&file.name())));
    let start = start_of(file).await;
    let start = start.ok_or_else(|| fault("could not be read. It may be a folder."))?;
    if !is_svg(&start) {
        device::check_picture(&quoted(&file.name()), pixels_of(file).await.unwrap_or(0.0))?;
    }
    let decoded = Decoded::new(file, is_svg(&start)).await;
    let decoded = decoded.ok_or_else(|| refusal(&file.name(), &start))?;
    decoded.shrunk().await.ok_or_else(|| {
        fault("opens, but the browser withholds its pixels from the page. Save it as JPEG or PNG.")
    })
}

async fn start_of(file: &File) -> Option<Vec<u8>> {
    let start = file.slice_with_i32_and_i32(0, START).ok()?;
    Some(Uint8Array::new(&JsFuture::from(start.array_buffer()).await.ok()?).to_vec())
}

/// An image that is loaded but not shown reads only its header.
async fn pixels_of(file: &Blob) -> Option<f64> {
    let address = ObjectUrl::from(gloo_file::Blob::from(file.clone()));
    let image = HtmlImageElement::new().ok()?;
    let loaded = Promise::new(&mut |resolve, reject| {
        image.set_onload(Some(&resolve));
        image.set_onerror(Some(&reject));
    });
    image.set_src(&address);
    JsFuture::from(loaded).await.ok()?;
    Some(f64::from(image.natural_width()) * f64::from(image.natural_height()))
}

impl Decoded {
    async fn new(file: &Blob, is_drawing: bool) -> Option<Self> {
        if is_drawing {
            // An <img> runs no script and fetches nothing, but it must be told the type.
            let typed = file.slice_with_f64_and_f64_and_content_type(0.0, file.size(), SVG);
            return Self::element(typed.ok()?, true).await;
        }
        match JsFuture::from(window().create_image_bitmap_with_blob(file).ok()?).await {
            Ok(bitmap) => Some(Self::Bitmap(bitmap.unchecked_into())),
            Err(_) => Self::element(file.clone(), false).await,
        }
    }

    async fn element(blob: Blob, is_drawing: bool) -> Option<Self> {
        let address = ObjectUrl::from(gloo_file::Blob::from(blob));
        let image = HtmlImageElement::new().ok()?;
        image.set_src(&address);
        JsFuture::from(image.decode()).await.ok()?;
        let natural = [image.natural_width(), image.natural_height()];
        let size = if is_drawing { drawn_size(natural) } else { natural };
        (!size.contains(&0)).then_some(Self::Element { image, size, _address: address })
    }

    fn size(&self) -> [u32; 2] {
        match self {
            Self::Bitmap(bitmap) => [bitmap.width(), bitmap.height()],
            Self::Element { size, .. } => *size,
        }
    }

    /// Draws it unscaled, on white, with this pixel in the corner of the canvas.
    fn draw(&self, context: &CanvasRenderingContext2d, corner: [u32; 2]) -> Option<()> {
        let [x, y] = corner.map(|at| -f64::from(at));
        let [width, height] = self.size().map(f64::from);
        context.set_fill_style_str("white");
        context.fill_rect(0.0, 0.0, TILE.into(), TILE.into());
        let drawn = match self {
            Self::Bitmap(bitmap) => context.draw_image_with_image_bitmap(bitmap, x, y),
            Self::Element { image, .. } => {
                context.draw_image_with_html_image_element_and_dw_and_dh(image, x, y, width, height)
            }
        };
        drawn.ok()
    }

    async fn shrunk(&self) -> Option<Photo> {
        let [width, height] = self.size();
        let mut shrinker = Shrinker::new(width as usize, height as usize);
        let Scratch { context, .. } = &Scratch::new(TILE, TILE)?;
        for top in (0..height).step_by(TILE as usize) {
            for left in (0..width).step_by(TILE as usize) {
                let columns = TILE.min(width - left);
                let rows = TILE.min(height - top);
                self.draw(context, [left, top])?;
                let tile = context.get_image_data(0.0, 0.0, columns.into(), rows.into()).ok()?;
                shrinker.add(left as usize, top as usize, columns as usize, &tile.data());
            }
            let_the_page_paint().await;
        }
        Some(shrinker.finish())
    }
}

impl Drop for Decoded {
    fn drop(&mut self) {
        if let Self::Bitmap(bitmap) = self {
            bitmap.close();
        }
    }
}

const SVG: &str = "image/svg+xml";

/// A drawing has a shape but no pixels, so it is drawn at twice the width that is kept. One that
/// names no shape is square.
fn drawn_size(natural: [u32; 2]) -> [u32; 2] {
    const TALLEST: f64 = 8.0;
    let [width, height] = if natural.contains(&0) { [1.0; 2] } else { natural.map(f64::from) };
    let scale = 2.0 * PICTURE_WIDTH as f64 / width.max(height / TALLEST);
    [width, height].map(|side| (side * scale).round().max(1.0) as u32)
}

async fn let_the_page_paint() {
    let later = Promise::new(&mut |resolve, _| _ = window().set_timeout_with_callback(&resolve));
    _ = JsFuture::from(later).await;
}
