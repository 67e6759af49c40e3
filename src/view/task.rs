//! Work whose input and output can cross to the worker.

use std::any::type_name;

use serde::Serialize;
use serde::de::DeserializeOwned;

use crate::error::{Error, Result};
use crate::progress::Progress;

pub trait Task: PartialEq + Serialize + DeserializeOwned + 'static {
    type Output: Serialize + DeserializeOwned + 'static;

    /// The answer, if it surely takes less than a frame and so needs no worker.
    ///
    /// The page calls this and never [`Task::run`], so its download holds only what this can reach.
    fn quick(&self) -> Option<Result<Self::Output>> {
        None
    }

    fn run(&self, progress: Progress) -> Result<Self::Output>;

    /// The output of a task that is known to be quick and sound, such as a thumbnail's.
    fn at_once(&self) -> Option<Self::Output> {
        self.quick()?.ok()
    }

    /// A `quick` for a task whose small cases take the same code as its large ones.
    fn run_if(&self, is_quick: bool) -> Option<Result<Self::Output>> {
        is_quick.then(|| self.run(&mut |_| ()))
    }
}

/// Tells the worker which type it has been sent. One compiler builds both sides, so they agree.
pub fn name_of<T: Task>() -> &'static str {
    type_name::<T>()
}

/// One kind of task, run from the bytes of its request to those of its answer.
pub struct Runner {
    pub name: &'static str,
    run: fn(Vec<u8>, Progress) -> Result<Vec<u8>>,
}

impl Runner {
    pub fn of<T: Task>() -> Self {
        Self {
            name: name_of::<T>(),
            run: |request, progress| {
                let task: T = from_bytes(&request)?;
                // The request may hold a large file.
                drop(request);
                to_bytes(&task.run(progress)?)
            },
        }
    }
}

pub fn answer(
    runners: &[Runner],
    name: &str,
    request: Vec<u8>,
    progress: Progress,
) -> Result<Vec<u8>> {
    let runner = runners.iter().find(|runner| runner.name == name);
    let runner = runner.ok_or_else(|| Error::input(format!("No family lists the task {name}.")))?;
    (runner.run)(request, progress)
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
