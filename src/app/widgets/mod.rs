//! The parts that pages are built from.

mod controls;
mod facts;
mod paper;
mod status;
mod view;

pub use controls::{Action, Choice, Field, Menu, Offer, Slider, fold, group, switch};
pub use facts::{card, definitions, matrix, table};
pub use paper::paper_section;
pub use status::{Alert, Status, use_reading, workbench};
pub use view::{gestures, solid_controls};
