//! A scene as dots, by rendering its SVG with this machine's fonts.

use resvg::tiny_skia::{Pixmap, Transform};
use resvg::usvg::{Options, Tree};

use crate::error::{Error, Result};
use crate::figure::Scene;
use crate::figure::export::{Format, PNG_SCALE};

/// From the most wanted. Failing these, any font will do.
const FAMILIES: [&str; 5] = ["Arial", "Liberation Sans", "Helvetica", "DejaVu Sans", "Noto Sans"];

pub struct Painter {
    options: Options<'static>,
}

fn failed(cause: impl std::fmt::Display) -> Error {
    Error::input(format!("The picture could not be made: {cause}."))
}

impl Painter {
    pub fn new() -> Result<Self> {
        let mut options = Options::default();
        let fonts = options.fontdb_mut();
        fonts.load_system_fonts();
        let rank = |name: &&String| FAMILIES.iter().take_while(|family| family != name).count();
        let names = fonts.faces().flat_map(|face| &face.families).map(|(name, _)| name);
        let Some(family) = names.min_by_key(rank).cloned() else {
            return Err(failed("this machine has no fonts. Install one, or save an SVG"));
        };
        fonts.set_sans_serif_family(family);
        Ok(Self { options })
    }

    /// `scale` is in dots to a pixel.
    pub fn paint(&self, scene: &Scene, scale: f64) -> Result<Pixmap> {
        let tree = Tree::from_str(&scene.to_text(Format::Svg)?, &self.options).map_err(failed)?;
        let dots = (scene.size * scale).round();
        let mut image =
            Pixmap::new(dots.x as u32, dots.y as u32).ok_or_else(|| failed("it is too large"))?;
        let stretch = dots / scene.size;
        let transform = Transform::from_scale(stretch.x as f32, stretch.y as f32);
        resvg::render(&tree, transform, &mut image.as_mut());
        Ok(image)
    }

    pub fn png(&self, scene: &Scene) -> Result<Vec<u8>> {
        self.paint(scene, PNG_SCALE)?.encode_png().map_err(failed)
    }
}
