//! The tasks that a view has asked for, and how each stands.

use std::any::Any;
use std::rc::Rc;

use crate::error::{Error, Result};

#[derive(Clone, Debug, Default, PartialEq)]
pub enum Status {
    #[default]
    Done,
    Failed(Error),
    Running {
        step: String,
        share: Option<f64>,
    },
    /// Ended early, for this reason.
    Halted(String),
    /// Some of the code that it needs is on its way.
    Loading,
    /// Some of the code that it needs did not arrive, for this reason.
    Missing(String),
}

impl Status {
    /// Whether it will change if the user does nothing.
    pub fn is_pending(&self) -> bool {
        matches!(self, Self::Running { .. } | Self::Loading)
    }
}

pub(super) type Erased = Rc<dyn Any>;
type ReadOutput = fn(&[u8]) -> Result<Erased>;

/// The place of one task, or of one remembered value, in a view.
#[derive(Default)]
pub(super) struct Slot {
    pub(super) name: &'static str,
    /// Whether the view being built has asked for it.
    pub(super) is_mentioned: bool,
    /// The task that `status` is about.
    pub(super) task: Option<Erased>,
    pub(super) status: Status,
    /// The last task that succeeded, and its output.
    pub(super) latest: Option<[Erased; 2]>,
    pub(super) read_output: Option<ReadOutput>,
}

impl Slot {
    pub(super) fn is_running(&self) -> bool {
        matches!(self.status, Status::Running { .. })
    }

    pub(super) fn settle(&mut self, result: Result<Erased>) {
        self.status = match result {
            Ok(output) => {
                self.latest = self.task.clone().map(|task| [task, output]);
                Status::Done
            }
            Err(error) => Status::Failed(error),
        };
    }

    pub(super) fn receive(&mut self, reply: Result<Vec<u8>>) {
        if let Some(read_output) = self.read_output {
            self.settle(reply.and_then(|bytes| read_output(&bytes)));
        }
    }

    /// Makes the next view start the task again.
    pub(super) fn forget_task(&mut self) {
        self.task = None;
        self.status = Status::Done;
    }
}

/// What lasts from one building of a view to the next.
#[derive(Default)]
pub struct Memory {
    pub(super) slots: Vec<Slot>,
}

impl Memory {
    pub(super) fn running(&mut self) -> Option<&mut Slot> {
        self.slots.iter_mut().find(|slot| slot.is_running())
    }

    pub fn finish(&mut self, reply: Result<Vec<u8>>) {
        if let Some(slot) = self.running() {
            slot.receive(reply);
        }
    }

    /// Reports on the running task: its next step, or why it has been halted.
    pub fn update(&mut self, status: Status) {
        if let Some(slot) = self.running() {
            slot.status = status;
        }
    }

    /// Lets the next view start again whatever was running or halted.
    pub fn retry(&mut self) {
        for slot in &mut self.slots {
            if matches!(slot.status, Status::Running { .. } | Status::Halted(_)) {
                slot.forget_task();
            }
        }
    }
}
