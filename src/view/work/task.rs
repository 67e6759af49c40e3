//! Work whose input and output can cross to the worker.

use std::any::type_name;
use std::rc::Rc;

use serde::Serialize;
use serde::de::DeserializeOwned;
use serde_bytes::ByteBuf;

use crate::error::{Error, Result};
use crate::progress::Progress;

pub trait Task: PartialEq + Serialize + DeserializeOwned + 'static {
    type Output: Serialize + DeserializeOwned + 'static;

    /// The answer, if it surely takes less than a frame and so needs no worker.
    ///
    /// The page calls only this and [`Task::brief`], so it downloads only what they can reach.
    fn quick(&self) -> Option<Result<Self::Output>> {
        None
    }

    /// The answer, if it takes a few frames at most. Until the worker has arrived, that is sooner
    /// than waiting for it. It covers what a first visit opens on, such as the sample picture.
    fn brief(&self) -> Option<Result<Self::Output>> {
        self.quick()
    }

    fn run(&self, progress: Progress) -> Result<Self::Output>;

    /// The user's data, if the task has any. It is left out of the task's bytes and crosses beside
    /// them, so that neither side holds a large file twice.
    fn attachment(&mut self) -> Option<&mut Rc<ByteBuf>> {
        None
    }

    /// The output of a task that is known to be quick and sound, such as a thumbnail's.
    fn at_once(&self) -> Option<Self::Output> {
        self.quick()?.ok()
    }

    /// For a task whose small cases take the same code as its large ones. All of `run` is then
    /// in the page's download.
    fn run_if(&self, is_quick: bool) -> Option<Result<Self::Output>> {
        is_quick.then(|| self.run(&mut |_| ()))
    }
}

/// Tells the worker which type it has been sent. One compiler builds both sides, so they agree.
pub fn name_of<T: Task>() -> &'static str {
    type_name::<T>()
}

/// A task as it crosses to the worker.
#[derive(Clone)]
pub struct Request {
    pub name: String,
    pub task: Vec<u8>,
    pub attachment: Rc<ByteBuf>,
}

impl Request {
    pub fn of<T: Task>(task: &mut T) -> Result<Self> {
        let attachment = task.attachment().map(|data| data.clone()).unwrap_or_default();
        Ok(Self { name: name_of::<T>().into(), task: to_bytes(task)?, attachment })
    }

    /// The bytes of the task's output.
    pub fn answer(self, runners: &[Runner], progress: Progress) -> Result<Vec<u8>> {
        let unknown = || Error::input(format!("No family lists the task {}.", self.name));
        let runner = runners.iter().find(|runner| runner.name == self.name).ok_or_else(unknown)?;
        (runner.run)(self, progress)
    }
}

/// One kind of task, run from its request to the bytes of its answer.
pub struct Runner {
    pub name: &'static str,
    run: fn(Request, Progress) -> Result<Vec<u8>>,
}

impl Runner {
    pub fn of<T: Task>() -> Self {
        Self {
            name: name_of::<T>(),
            run: |request, progress| {
                let mut task: T = from_bytes(&request.task)?;
                if let Some(data) = task.attachment() {
                    *data = request.attachment;
                }
                let output = task.run(progress)?;
                // Free the input before serialising the output.
                drop(task);
                to_bytes(&output)
            },
        }
    }
}

pub fn to_bytes<T: Serialize>(value: &T) -> Result<Vec<u8>> {
    postcard::to_allocvec(value).map_err(|_| garbled())
}

pub fn from_bytes<T: DeserializeOwned>(bytes: &[u8]) -> Result<T> {
    postcard::from_bytes(bytes).map_err(|_| garbled())
}

fn garbled() -> Error {
    Error::input("A message between the page and its worker was garbled. Reload the page.")
}
