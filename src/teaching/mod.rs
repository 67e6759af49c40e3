//! What is built on the families for a class: lessons, worksheets, decks and saved views.

pub mod deck;
pub mod exercises;
pub mod glossary;
pub mod home;
pub mod lesson;
#[cfg(not(target_arch = "wasm32"))]
pub mod preview;
pub mod showpiece;
pub mod travel;
pub mod workspace;
