//! The release build in Chromium.

#![cfg(unix)]

#[path = "../common/mod.rs"]
mod common;
mod cross;
mod deletion;
mod double;
mod driver;
mod files;
mod interleaver;
mod minkowski;
mod page;
mod quasi_cross;
mod sandbox;
mod shell;
mod site;
mod try_it;
