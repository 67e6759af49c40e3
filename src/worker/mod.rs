//! Long work, off the page's thread. A request is a task's name and its bytes; the replies are its
//! steps and then its result. Stopping a task ends its worker, so the work itself needs no checks.

pub mod reply;
mod server;

pub use server::serve;
