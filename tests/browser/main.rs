//! The release build in Chromium, and its main paths in Firefox and WebKit.

#![cfg(unix)]

mod access;
#[path = "../common/mod.rs"]
mod common;
mod cross;
mod decks;
mod deletion;
mod devices;
mod double;
mod download;
mod driver;
mod engines;
mod exercises;
mod files;
mod gestures;
mod host;
mod hosting;
mod interleaver;
mod lessons;
mod minkowski;
mod motion;
mod offline;
mod package;
mod page;
mod photos;
mod quasi_cross;
mod robustness;
mod sandbox;
mod shell;
mod site;
mod stage;
mod teaching;
mod try_it;
