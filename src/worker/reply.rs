//! What the worker sends to the page: a [`Reply`], and beside it the bytes of any output.

use serde::{Deserialize, Serialize};

use crate::error::Error;
use crate::lattice::search::lanes::News;

#[derive(Serialize, Deserialize)]
pub enum Reply {
    Step { text: String, share: Option<f64> },
    News(News),
    Failed(Error),
    Done,
}
