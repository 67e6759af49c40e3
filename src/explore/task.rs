//! Work whose input and output can cross to the worker.

use serde::Serialize;
use serde::de::DeserializeOwned;

use crate::error::Result;
use crate::progress::Progress;

pub trait Task: Clone + PartialEq + Serialize + DeserializeOwned + 'static {
    /// Tells the worker which type it has been sent.
    const NAME: &'static str;
    type Output: Serialize + DeserializeOwned + 'static;

    /// Whether it surely takes less than a frame, and so needs no worker.
    fn is_quick(&self) -> bool;

    fn run(&self, progress: Progress) -> Result<Self::Output>;
}
