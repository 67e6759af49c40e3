//! The list of routes, and the three things that any link can do.

use std::io::{BufRead, Read, Write};

use super::{Link, Report, Task, cross, deletion, double, interleaver, minkowski, quasi_cross, sandbox};
use crate::codes::deletion::Blocks;
use crate::codes::{Codec, Repairs};
use crate::error::{Error, Result};
use crate::progress::Progress;
use crate::text::{joined, quoted};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Route {
    QuasiCross,
    Interleaver,
    Minkowski,
    Cross,
    Double,
    Deletion,
    Sandbox,
}

impl Route {
    pub const ALL: [Self; 7] = [
        Self::QuasiCross,
        Self::Interleaver,
        Self::Minkowski,
        Self::Cross,
        Self::Double,
        Self::Deletion,
        Self::Sandbox,
    ];

    pub fn name(self) -> &'static str {
        match self {
            Self::QuasiCross => "quasi-cross",
            Self::Interleaver => "interleaver",
            Self::Minkowski => "minkowski",
            Self::Cross => "cross",
            Self::Sandbox => "sandbox",
            Self::Double => "double",
            Self::Deletion => "deletion",
        }
    }

    pub fn of(link: &Link) -> Result<Self> {
        Self::ALL.into_iter().find(|route| route.name() == link.route()).ok_or_else(|| {
            let names = joined(Self::ALL.map(Self::name), ", ");
            Error::input(format!(
                "There is no route {}. A link starts with one of: {names}.",
                quoted(link.route())
            ))
        })
    }
}

pub fn report(link: &str, progress: Progress) -> Result<Report> {
    let link = Link::parse(link);
    match Route::of(&link)? {
        Route::QuasiCross => quasi_cross::Page::read(&link)?.params.run(progress)?.report(),
        Route::Interleaver => match interleaver::Page::read(&link)? {
            interleaver::Page { given: Some(array), .. } => Ok(array.report()),
            page => Ok(page.params.run(progress)?.report()),
        },
        Route::Cross => Ok(cross::Page::read(&link)?.params.run(progress)?.report()),
        Route::Double => Ok(double::Page::read(&link)?.params.run(progress)?.report()),
        Route::Deletion => Ok(deletion::Page::read(&link)?.design.run(progress)?.report()),
        Route::Sandbox => sandbox::Page::read(&link)?.params.run(progress)?.report(),
        Route::Minkowski => Ok(minkowski::Page::read(&link)?.params.run(progress)?.report()),
    }
}

pub fn codec(link: &str, progress: Progress) -> Result<Box<dyn Codec>> {
    let link = Link::parse(link);
    Ok(match Route::of(&link)? {
        Route::QuasiCross => Box::new(quasi_cross::Page::read(&link)?.params.run(progress)?.code()?.build()?),
        Route::Interleaver => {
            Box::new(interleaver::Page::read(&link)?.storing()?.run(progress)?.found()?.storage()?)
        }
        Route::Cross => Box::new(cross::Page::read(&link)?.params.run(progress)?.code()?.build()?),
        Route::Double => Box::new(double::Page::read(&link)?.params.run(progress)?.recipe()?.build()?),
        Route::Deletion => Box::new(Blocks::new(deletion::Page::read(&link)?.design)?),
        Route::Sandbox => Box::new(sandbox::Page::read(&link)?.params.run(progress)?.recipe()?.build()?),
        Route::Minkowski => Box::new(minkowski::Page::read(&link)?.params.run(progress)?.array.storage()?),
    })
}

/// The facts about the code that a link describes. The link is what follows `#/` in the app's address, or
/// the whole address.
///
/// ```
/// let report = lattice_lab::show("quasi-cross?plus=3&minus=2&basis=4,1;3,5")?;
/// assert!(report.to_string().contains("11 of every 17 cells"));
/// # Ok::<(), lattice_lab::Error>(())
/// ```
pub fn show(link: &str) -> Result<Report> {
    report(link, &mut |_| ())
}

/// Writes any bytes as the codewords of a link's code, a line each. It streams.
///
/// ```
/// let mut words = Vec::new();
/// lattice_lab::encode("quasi-cross?plus=3&minus=1&construction=1&l=2", &b"hello"[..], &mut words)?;
/// assert!(String::from_utf8_lossy(&words).lines().all(|line| line.split(' ').count() == 6));
/// # Ok::<(), lattice_lab::Error>(())
/// ```
pub fn encode(link: &str, mut data: impl Read, mut words: impl Write) -> Result<()> {
    codec(link, &mut |_| ())?.encode(&mut data, &mut words)
}

/// Corrects what [`encode`] wrote, and writes the bytes back. It streams, so after an error `data` may hold
/// bytes that are wrong.
///
/// ```
/// let (mut words, mut data) = (Vec::new(), Vec::new());
/// lattice_lab::encode("interleaver?t=3", &b"hello"[..], &mut words)?;
/// words[0] = b'2'; // The first byte was 104.
/// let repairs = lattice_lab::decode("interleaver?t=3", &words[..], &mut data)?;
/// assert_eq!((&data[..], repairs.corrected), (&b"hello"[..], 1));
/// # Ok::<(), lattice_lab::Error>(())
/// ```
pub fn decode(link: &str, mut words: impl BufRead, mut data: impl Write) -> Result<Repairs> {
    codec(link, &mut |_| ())?.decode(&mut words, &mut data)
}
