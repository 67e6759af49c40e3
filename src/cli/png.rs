//! A figure as a PNG, by rendering its SVG with this machine's fonts.

use resvg::tiny_skia::{Pixmap, Transform};
use resvg::usvg::{Options, Tree};

use crate::error::{Error, Result};
use crate::figure::Scene;
use crate::figure::export::{Format, PNG_SCALE};

const FAMILIES: [&str; 5] = ["Arial", "Liberation Sans", "Helvetica", "DejaVu Sans", "Noto Sans"];

pub fn render(scene: &Scene) -> Result<Vec<u8>> {
    let failed = |cause: String| Error::input(format!("The PNG could not be made: {cause}."));
    let mut options = Options::default();
    let fonts = options.fontdb_mut();
    fonts.load_system_fonts();
    let names = fonts.faces().flat_map(|face| &face.families).map(|(name, _)| name);
    let family = names
        .min_by_key(|name| FAMILIES.iter().position(|family| family == name).unwrap_or(usize::MAX))
        .cloned();
    fonts.set_sans_serif_family(
        family.ok_or_else(|| failed("this machine has no fonts. Install one, or save an SVG".into()))?,
    );
    let tree =
        Tree::from_str(&scene.to_text(Format::Svg)?, &options).map_err(|error| failed(error.to_string()))?;
    let dots = scene.size * PNG_SCALE;
    let mut image =
        Pixmap::new(dots.x as u32, dots.y as u32).ok_or_else(|| failed("it is too large".into()))?;
    resvg::render(&tree, Transform::from_scale(PNG_SCALE as f32, PNG_SCALE as f32), &mut image.as_mut());
    image.encode_png().map_err(|error| failed(error.to_string()))
}
