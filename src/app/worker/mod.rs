//! The page's side of the worker.

mod client;
mod hook;
mod team;

pub use client::{Client, Message};
pub use hook::{Runtime, use_runtime};
