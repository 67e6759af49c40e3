//! What all families are made of: a link is read into a page, and the page gives a [`View`].
//!
//! Nothing here knows about the browser, or about any one family.

pub mod answer;
pub mod cells;
mod control;
pub mod data;
pub mod display_mode;
pub mod error_rate;
pub mod exercise;
pub mod family;
pub mod figure;
pub mod keys;
mod link;
pub mod markup;
pub mod motion;
pub mod panel;
pub mod paper;
pub mod paper_tab;
mod parts;
pub mod photo;
pub mod reach;
pub mod received;
pub mod recording;
mod repair;
pub mod report;
pub mod sandbox_link;
mod stage;
mod tab;
pub mod tally;
pub mod task;
pub mod tiling;
pub mod trial;
pub mod try_it;
mod verdict;
pub mod viewpoint;
pub mod widget;
pub mod word_fields;
pub mod work;

pub use control::{Button, Buttons, Change, Choice, Control, Edit, Field, Offer, Slider};
pub use figure::{Drawing, Figure, Frame};
pub use keys::Keys;
pub use link::{LESSON_KEYS, Link, MODE_KEYS, STAGE_KEYS, written_rows};
pub use panel::{Block, Panel, PanelStyle};
pub use parts::{Context, Pairing, Row, View};
pub use report::Report;
pub use tab::Tab;
pub use task::{Runner, Task};
pub use verdict::{Tone, Verdict};
pub use work::Work;
