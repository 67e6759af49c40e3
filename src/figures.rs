//! The figures of any link, for the command line and the JavaScript module. They are those of the
//! link's view, in its order.

use crate::commands::executor;
use crate::error::{Error, Result};
use crate::figure::export::Format;
use crate::figure::{Pixel, Scene};
use crate::limits;
use crate::progress::Progress;
use crate::routes::{Route, family_of};
use crate::text::{counted, grouped};
use crate::view::parts::figure::Body;
use crate::view::work::{Memory, Status};
use crate::view::{Context, Link, View, Work};

pub const USUAL_SIZE: [u32; 2] = [960, 720];

/// A link's view, once all its work is done.
pub fn finished_view(link: &str, only_figures: bool, progress: Progress) -> Result<View> {
    let link = Link::received(link).link;
    let page = (family_of::<Route>(&link)?.read)(&link)?;
    let mut memory = Memory::default();
    let mut executor = executor(progress);
    let mut work = Work::new(&mut memory, &mut executor);
    let view = page(&mut Context { only_figures, ..Context::of_link(&link, &mut work) });
    match work.status() {
        Status::Failed(error) => Err(error),
        _ => Ok(view),
    }
}

pub fn check_size(size: [u32; 2], most: u32, what: &str) -> Result<()> {
    if size.iter().all(|side| (200..=most).contains(side)) {
        return Ok(());
    }
    let most = grouped(most);
    Err(Error::limit(format!("The width and height of {what} must be from 200 to {most}.")))
}

/// `part` counts from 1.
pub fn figure(link: &str, part: usize, size: [u32; 2], progress: Progress) -> Result<Scene> {
    check_size(size, limits::FIGURE_SIDE, "a figure")?;
    let view = finished_view(link, true, progress)?;
    let moment = view
        .motion
        .as_ref()
        .zip(Link::received(link).link.time())
        .map(|(motion, time)| motion.moment(time));
    let drawings = || view.figures.iter().filter_map(|figure| figure.drawing_at(moment));
    if let Some(drawing) = drawings().nth(part.wrapping_sub(1)) {
        return Ok(drawing.scene(Pixel::from(size.map(f64::from))));
    }
    for figure in &view.figures {
        if let Body::Refused(error) = &figure.body {
            return Err(error.clone());
        }
    }
    let count = counted(drawings().count(), "figure");
    Err(Error::input(format!("This view has {count}, so there is no figure {part}.")))
}

/// A link's figure as text, for the JavaScript module.
pub fn figure_text(
    link: &str,
    format: &str,
    part: usize,
    size: [Option<u32>; 2],
) -> Result<String> {
    let format = Format::named(format)?;
    let size = [0, 1].map(|at| size[at].unwrap_or(USUAL_SIZE[at]));
    figure(link, part, size, &mut |_| ())?.to_text(format)
}
