//! Who runs a view's tasks.

use crate::error::Result;
use crate::progress::Progress;
use crate::view::work::task::{Request, Runner};

/// Runs one task at a time.
pub trait Executor {
    /// Whether the caller can wait. If not, it takes `Task::quick` wherever it can.
    fn blocks(&self) -> bool;

    /// Replaces any running task. An answer that is not returned goes to `Memory::finish` later.
    fn start(&mut self, request: Request) -> Option<Result<Vec<u8>>>;

    fn cancel(&mut self) {}
}

/// The executor of the command line and the tests. It finds a task just as the worker does.
pub struct Blocking<'a> {
    pub runners: Vec<Runner>,
    pub progress: Progress<'a>,
}

impl Executor for Blocking<'_> {
    fn blocks(&self) -> bool {
        true
    }

    fn start(&mut self, request: Request) -> Option<Result<Vec<u8>>> {
        Some(request.answer(&self.runners, self.progress))
    }
}
