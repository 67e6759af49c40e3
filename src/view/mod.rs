//! What all families are made of: a link is read into a page, and the page gives a [`View`].
//!
//! Nothing here knows about the browser, or about any one family.

pub mod answer;
pub mod error_rate;
pub mod exercise;
pub mod family;
pub mod key;
pub mod link;
pub mod paper;
pub mod parts;
pub mod report;
mod tab;
pub mod tiling;
pub mod try_it;
pub mod work;

pub use key::{LESSON_KEYS, MODE_KEYS, STAGE_KEYS};
pub use link::declaration::AnyKey;
pub(crate) use link::declaration::keys;
pub use link::keys::Keys;
pub use link::{Link, written_rows};
pub use parts::control::{Button, Buttons, Change, Choice, Control, Edit, Field, Offer, Slider};
pub use parts::figure::{Drawing, Figure, Frame};
pub use parts::panel::{Block, Panel, PanelStyle};
pub use parts::verdict::{Tone, Verdict};
pub use parts::{Context, Pairing, Row, View};
pub use report::Report;
pub use tab::Tab;
pub use work::Work;
pub use work::task::{Runner, Task};
