//! What the worker sends to the page: a [`Reply`], and beside it the bytes of any output.

use serde::{Deserialize, Serialize};

use crate::error::Error;

#[derive(Serialize, Deserialize)]
pub enum Reply {
    Step { text: String, share: Option<f64> },
    Failed(Error),
    Done,
}
