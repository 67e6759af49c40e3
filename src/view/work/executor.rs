//! Who runs a view's tasks.

use super::memory::Status;
use super::task::{Request, Runner};
use crate::error::Result;
use crate::progress::Progress;
use crate::view::Link;
use crate::view::family::Reader;

/// Runs one task at a time, and finds the code of the views that work asks about.
pub trait Executor {
    fn pace(&self) -> Pace;

    /// Replaces any running task. An answer that is not returned goes to `Memory::finish` later.
    fn start(&mut self, request: Request) -> Option<Result<Vec<u8>>>;

    fn cancel(&mut self) {}

    /// The code that reads a link, or why it is not at hand.
    fn reader(&mut self, link: &Link) -> std::result::Result<Reader, Status>;
}

/// How soon an executor answers, which decides the tasks that are run without it.
#[derive(Clone, Copy)]
pub enum Pace {
    /// It answers before `start` returns, so it gets every task.
    Blocking,
    /// It answers in the background, so it gets all but the quick tasks.
    Background,
    /// It answers only after a download, so it gets all but the brief tasks.
    AfterDownload,
}

/// The executor of the command line and the tests. It finds a task just as the worker does.
pub struct Blocking<'a> {
    pub runners: Vec<Runner>,
    pub reader: fn(&Link) -> Result<Reader>,
    pub progress: Progress<'a>,
}

impl Executor for Blocking<'_> {
    fn pace(&self) -> Pace {
        Pace::Blocking
    }

    fn start(&mut self, request: Request) -> Option<Result<Vec<u8>>> {
        Some(request.answer(&self.runners, self.progress))
    }

    fn reader(&mut self, link: &Link) -> std::result::Result<Reader, Status> {
        (self.reader)(link).map_err(Status::Failed)
    }
}
