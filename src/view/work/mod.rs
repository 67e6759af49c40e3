//! How a view asks for work, in the page and out of it.
//!
//! A view is built again whenever anything changes, and each time asks for its tasks:
//!
//! - [`Work::need`] asks for a task without which the view does not answer its link.
//!   [`Work::need_with_task`] also hands back the task that the output answers.
//! - [`Work::want`] asks for a last task, which only adds to a view that already answers.
//! - [`Work::catch`] stands round either, where a failure is no failure of the link.
//!
//! Invariants:
//!
//! - A task is known by its type, and among those of one type by the order of asking. So a view
//!   asks in the same order each time, with `None` for a task that it cannot state yet.
//! - A needed task gives its latest output, which may answer an earlier link.
//! - Once a task is unfinished or has failed, no later one starts, since its input may be stale.
//!   So at most one task runs, and [`Work::status`] reports the first thing in the way.
//! - Starting a task cancels the running one, so no old answer arrives after a new one.
//! - [`Work::status`] stops and forgets whatever the view did not ask for.

mod executor;
mod memory;
pub mod task;
#[cfg(test)]
mod tests;

use std::rc::Rc;

pub use executor::{Blocking, Executor, Pace};
use memory::{Erased, Slot};
pub use memory::{Memory, Status};
use task::{Request, Task};

use crate::error::{Error, Result};

/// A task that succeeded, with its output.
pub struct Answer<T: Task> {
    pub task: Rc<T>,
    pub output: Rc<T::Output>,
}

pub struct Work<'a> {
    memory: &'a mut Memory,
    executor: &'a mut dyn Executor,
    status: Status,
    /// Whether a task that this view needs is with the executor.
    is_waiting: bool,
}

impl<'a> Work<'a> {
    pub fn new(memory: &'a mut Memory, executor: &'a mut dyn Executor) -> Self {
        for slot in &mut memory.slots {
            slot.is_mentioned = false;
        }
        Self { memory, executor, status: Status::Done, is_waiting: false }
    }

    /// Starts the task if it is new, and gives the latest output of its type. `None` starts
    /// nothing, and keeps that output.
    pub fn need<T: Task>(&mut self, task: Option<T>) -> Option<Rc<T::Output>> {
        self.need_with_task(task).map(|answer| answer.output)
    }

    /// Like [`Self::need`], for a view that draws the task as well as its output.
    pub fn need_with_task<T: Task>(&mut self, task: Option<T>) -> Option<Answer<T>> {
        let at = self.mention(task::name_of::<T>());
        if let Some(task) = task.filter(|_| self.is_done()) {
            let known = self.memory.slots[at].task.as_ref().and_then(|known| known.downcast_ref());
            if known != Some(&task) {
                self.start(at, task);
            }
            self.follow(at);
        }
        let [task, output] = self.memory.slots[at].latest.clone()?;
        Some(Answer { task: task.downcast().ok()?, output: output.downcast().ok()? })
    }

    /// Hands back the failure of the work in `build`, such as a picture that is too large, so that
    /// the link does not fail.
    pub fn catch<T>(&mut self, build: impl FnOnce(&mut Self) -> T) -> Result<T> {
        let was_done = self.is_done();
        let output = build(self);
        match self.error().cloned().filter(|_| was_done) {
            Some(error) => {
                self.status = Status::Done;
                Err(error)
            }
            None => Ok(output),
        }
    }

    /// Asks for a last task, which the view does not wait for. The output is never that of an
    /// earlier task.
    pub fn want<T: Task>(&mut self, task: Option<T>) -> Option<Rc<T::Output>> {
        let is_asked = task.is_some() && self.is_done();
        let output = self.need(task).filter(|_| is_asked && self.is_done());
        if is_asked && self.is_waiting {
            self.status = Status::Done;
        }
        output
    }

    /// A value that is made again only when its key changes.
    pub fn remember<K: PartialEq + 'static, V: 'static>(
        &mut self,
        name: &'static str,
        key: K,
        make: impl FnOnce(&K) -> V,
    ) -> Rc<V> {
        let at = self.mention(name);
        let latest = &mut self.memory.slots[at].latest;
        let kept = latest.as_ref().filter(|[known, _]| known.downcast_ref() == Some(&key));
        kept.and_then(|[_, value]| value.clone().downcast().ok()).unwrap_or_else(|| {
            let value = Rc::new(make(&key));
            *latest = Some([Rc::new(key), value.clone()]);
            value
        })
    }

    /// The value, or else a note that the link has failed, unless something earlier is in the way.
    pub fn check<T>(&mut self, result: Result<T>) -> Option<T> {
        result.map_err(|error| self.fail(error)).ok()
    }

    pub fn fail(&mut self, error: Error) {
        self.hold(Status::Failed(error));
    }

    /// Records why the view does not answer its link, unless there is a reason already.
    pub fn hold(&mut self, status: Status) {
        if self.is_done() {
            self.status = status;
        }
    }

    pub fn is_done(&self) -> bool {
        self.status == Status::Done
    }

    pub fn error(&self) -> Option<&Error> {
        if let Status::Failed(error) = &self.status { Some(error) } else { None }
    }

    /// Ends the building of a view: stops and forgets what it did not ask for.
    pub fn status(mut self) -> Status {
        if !self.is_waiting {
            self.cancel();
        }
        self.memory.slots.retain(|slot| slot.is_mentioned);
        self.status
    }

    /// The first slot of this name that the view has not yet asked for, or else a new one.
    fn mention(&mut self, name: &'static str) -> usize {
        let slots = &mut self.memory.slots;
        let at = slots.iter().position(|slot| slot.name == name && !slot.is_mentioned);
        let at = at.unwrap_or_else(|| {
            slots.push(Slot { name, ..Slot::default() });
            slots.len() - 1
        });
        slots[at].is_mentioned = true;
        at
    }

    fn start<T: Task>(&mut self, at: usize, mut task: T) {
        self.cancel();
        let quick = match self.executor.pace() {
            Pace::Blocking => None,
            Pace::Background => task.quick(),
            Pace::AfterDownload => task.brief(),
        };
        let quick = quick.ok_or_else(|| Request::of(&mut task));
        let slot = &mut self.memory.slots[at];
        slot.task = Some(Rc::new(task));
        slot.read_output = Some(|bytes| Ok(Rc::new(task::from_bytes::<T::Output>(bytes)?)));
        match quick {
            Ok(result) => slot.settle(result.map(|output| Rc::new(output) as Erased)),
            Err(request) => self.send(at, request),
        }
    }

    fn send(&mut self, at: usize, request: Result<Request>) {
        let slot = &mut self.memory.slots[at];
        slot.status = Status::Running { step: "Computing".into(), share: None };
        let reply = match request {
            Ok(request) => self.executor.start(request),
            Err(error) => Some(Err(error)),
        };
        if let Some(reply) = reply {
            slot.receive(reply);
        }
    }

    fn follow(&mut self, at: usize) {
        let slot = &self.memory.slots[at];
        self.status = slot.status.clone();
        self.is_waiting = slot.is_running();
    }

    /// Stops the running task, so that no old answer can arrive after a new one.
    fn cancel(&mut self) {
        if let Some(slot) = self.memory.running() {
            slot.forget_task();
            self.executor.cancel();
        }
    }
}
