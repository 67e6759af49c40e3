//! What any link can do without a page: for the command line, the library and the worker.

use std::io::{BufRead, Read, Write};

use serde::{Deserialize, Serialize};

use crate::codes::{Codec, Repairs};
use crate::error::Result;
use crate::families::{self, Projection};
use crate::figure::export::gif::GifFrame;
use crate::progress::Progress;
use crate::routes::family_of;
use crate::teaching::travel::{Pack, Unpack};
use crate::view::family::Family;
use crate::view::work::Blocking;
use crate::view::{Link, Report, Runner, Task};

struct Reporter(fn(&Link, Progress) -> Result<Report>);

impl Projection for Reporter {
    fn of<F: Family>() -> Self {
        Self(|link, progress| F::report(&F::read(link)?, progress))
    }
}

pub fn report(link: &str, progress: Progress) -> Result<Report> {
    let link = Link::received(link).link;
    let Reporter(report) = family_of(&link)?;
    report(&link, progress)
}

struct CodecMaker(fn(&Link, Progress) -> Result<Box<dyn Codec>>);

impl Projection for CodecMaker {
    fn of<F: Family>() -> Self {
        Self(|link, progress| F::codec(&F::read(link)?, progress))
    }
}

pub fn codec(link: &str, progress: Progress) -> Result<Box<dyn Codec>> {
    let link = Link::received(link).link;
    let CodecMaker(codec) = family_of(&link)?;
    codec(&link, progress)
}

/// The fields of a link's report, as text.
#[derive(PartialEq, Serialize, Deserialize)]
pub struct ReportFields(pub String);

impl Task for ReportFields {
    type Output = Vec<(String, String)>;

    fn run(&self, progress: Progress) -> Result<Self::Output> {
        Ok(report(&self.0, progress)?.texts())
    }
}

struct Tasks(Vec<Runner>);

impl Projection for Tasks {
    fn of<F: Family>() -> Self {
        Self(F::tasks())
    }
}

/// Every kind of task that the page may ask for.
pub fn runners() -> Vec<Runner> {
    let of_families = families::all().into_iter().flat_map(|Tasks(tasks)| tasks);
    let shared = [Runner::of::<ReportFields>(), Runner::of::<GifFrame>()];
    of_families.chain(shared).chain([Runner::of::<Pack>(), Runner::of::<Unpack>()]).collect()
}

/// Does all of a view's work on the caller's thread.
pub fn executor(progress: Progress) -> Blocking {
    Blocking { runners: runners(), progress }
}

/// The facts about the code that a link describes. The link is what follows `#/` in the app's
/// address, or the whole address.
///
/// ```
/// let report = lattice_lab::show("quasi-cross?plus=3&minus=2&basis=4,1;3,5")?;
/// assert!(report.to_string().contains("11 of every 17 squares"));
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

/// Corrects what [`encode`] wrote, and writes the bytes back. It streams, so after an error `data`
/// may hold bytes that are wrong.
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
