//! The release build in Chromium, and its main paths in Firefox.

#![cfg(unix)]

mod access;
#[path = "../common/mod.rs"]
mod common;
mod cross;
mod deletion;
mod double;
mod driver;
mod files;
mod firefox;
mod hosting;
mod interleaver;
mod minkowski;
mod page;
mod quasi_cross;
mod robustness;
mod sandbox;
mod shell;
mod site;
mod teaching;
mod try_it;
