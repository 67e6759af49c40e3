//! Who runs a view's tasks.

use super::task::{Request, Runner};
use crate::error::Result;
use crate::progress::Progress;

/// Runs one task at a time.
pub trait Executor {
    fn pace(&self) -> Pace;

    /// Replaces any running task. An answer that is not returned goes to `Memory::finish` later.
    fn start(&mut self, request: Request) -> Option<Result<Vec<u8>>>;

    fn cancel(&mut self) {}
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
    pub progress: Progress<'a>,
}

impl Executor for Blocking<'_> {
    fn pace(&self) -> Pace {
        Pace::Blocking
    }

    fn start(&mut self, request: Request) -> Option<Result<Vec<u8>>> {
        Some(request.answer(&self.runners, self.progress))
    }
}
