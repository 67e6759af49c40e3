//! The small parts that pages are built from.

mod answer;
mod controls;
mod dialog;
mod export;
mod facts;
mod shortcuts;
mod status;
mod text;

pub use answer::{AnswerBox, Feedback};
pub use controls::{button, control, segmented};
pub use dialog::Dialog;
pub use export::{MatrixText, table_buttons};
pub use facts::{brackets, card, checks, definitions, entries, label_style, labels, matrix, table};
pub use shortcuts::shortcuts;
pub use status::{Alert, status_line};
pub use text::marked;
