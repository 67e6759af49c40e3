//! Lattice codes. An error is a [`Shape`] in Zⁿ, and a [`Lattice`] is a code when the shape's
//! copies on it do not overlap.
//!
//! [`show`], [`encode`] and [`decode`] take the same links as the web app and the command line.
//!
//! ```
//! use lattice_lab::{Lattice, Shape};
//!
//! let lattice = Lattice::from_rows(&[[4, 1], [3, 5]])?;
//! let shape = Shape::quasi_cross(3, 2, 2)?;
//! assert!(lattice.collision(&shape)?.is_none());
//! assert_eq!((shape.size(), lattice.index()), (11, 17));
//! # Ok::<(), lattice_lab::Error>(())
//! ```

// The site's build takes the library without the command line, which alone uses some of it.
#![cfg_attr(not(any(target_arch = "wasm32", feature = "cli")), allow(dead_code, unused_imports))]

#[cfg(all(target_arch = "wasm32", feature = "web"))]
mod app;
#[cfg(all(not(target_arch = "wasm32"), feature = "cli"))]
mod cli;
mod codes;
mod commands;
mod error;
mod families;
mod figures;
#[cfg(any(test, fuzzing, feature = "bench"))]
#[doc(hidden)]
pub mod harness;
mod lattice;
mod progress;
mod routes;
#[cfg(test)]
mod testing;
#[cfg(all(target_arch = "wasm32", feature = "headless"))]
mod worker;

// Parts of these serve only the page, whose build finds what is really unused.
#[cfg_attr(not(all(target_arch = "wasm32", feature = "web")), allow(dead_code, unused_imports))]
mod figure;
#[cfg_attr(not(all(target_arch = "wasm32", feature = "web")), allow(dead_code, unused_imports))]
mod limits;
#[cfg_attr(not(all(target_arch = "wasm32", feature = "web")), allow(dead_code, unused_imports))]
mod matrix;
#[cfg_attr(not(all(target_arch = "wasm32", feature = "web")), allow(dead_code, unused_imports))]
mod teaching;
#[cfg_attr(not(all(target_arch = "wasm32", feature = "web")), allow(dead_code, unused_imports))]
mod text;
#[cfg_attr(not(all(target_arch = "wasm32", feature = "web")), allow(dead_code, unused_imports))]
mod view;

pub use crate::commands::{decode, encode, show};
#[doc(hidden)]
pub use crate::figures::figure_text;
#[cfg(not(target_arch = "wasm32"))]
#[doc(hidden)]
pub use crate::routes::samples;
#[doc(hidden)]
pub use crate::teaching::home::plain_home;
#[cfg(not(target_arch = "wasm32"))]
#[doc(hidden)]
pub use crate::teaching::preview::{lesson_openings, previews};
pub use crate::view::Report;
#[cfg(all(target_arch = "wasm32", feature = "web"))]
#[doc(hidden)]
pub use app::run as run_app;
#[cfg(all(not(target_arch = "wasm32"), feature = "cli"))]
#[doc(hidden)]
pub use cli::run as run_command;
pub use codes::Repairs;
pub use error::{Error, ErrorKind};
pub use lattice::{Collision, Lattice, Shape};
#[cfg(all(target_arch = "wasm32", feature = "headless"))]
#[doc(hidden)]
pub use worker::serve as run_worker;
