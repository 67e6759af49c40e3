//! The page's side of the worker.

mod client;
mod hook;

pub use hook::{State, use_task};
