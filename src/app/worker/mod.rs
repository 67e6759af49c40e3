//! The page's side of the worker.

mod client;
mod hook;

pub use client::{Client, Message};
pub use hook::{Runtime, use_runtime};
