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

#[cfg(all(test, target_os = "linux"))]
#[test]
fn fonts_are_mapped_and_not_read() {
    use crate::figure::palette::INK;
    use crate::figure::{Pixel, TextStyle};

    let bytes_read = || -> u64 {
        let counts = std::fs::read_to_string("/proc/thread-self/io").unwrap();
        counts.split_whitespace().nth(1).unwrap().parse().unwrap()
    };
    let painter = Painter::new().unwrap();
    let mut scene = Scene::new(Pixel::splat(200.0));
    // The search for a letter that no font has goes through them all.
    scene.text(Pixel::splat(100.0), "x₁ \u{10fffd}", TextStyle::new(20.0, INK));
    let before = bytes_read();
    painter.png(&scene).unwrap();
    assert!(bytes_read() - before < 10_000);
}
