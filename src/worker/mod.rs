//! Long work, off the page's thread. A request is a task's name and its value; the replies are its steps and
//! then its result. Stopping a task ends its worker, so the work itself needs no checks.

mod server;

use serde::{Deserialize, Serialize};

use crate::error::Result;

pub use server::serve;

#[derive(Serialize, Deserialize)]
pub enum Reply<T> {
    /// A sentence, and the share done if it is known.
    Step(String, Option<f64>),
    Done(Result<T>),
}
