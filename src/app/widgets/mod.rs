//! The parts that pages are built from.

mod answer;
mod controls;
mod dialog;
mod export;
mod facts;
mod heading;
mod paper;
mod status;
pub mod tiling;
mod view;

pub use answer::AnswerBox;
pub use controls::{Action, Choice, Field, Menu, Offer, Slider, fold, group, switch};
pub use dialog::Dialog;
pub use export::{MatrixText, table_buttons};
pub use facts::{brackets, card, definitions, label_style, labels, matrix, table};
pub use heading::Heading;
pub use paper::{Recomputed, paper};
pub use status::{Alert, Status, use_reading, workbench};
pub use view::{gestures, shortcuts, solid_controls};
