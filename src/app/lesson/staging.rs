//! What a lesson's step asks of the page beside it.

use yew::prelude::*;

use crate::figure::Highlight;
use crate::teaching::lesson::Focus;
use crate::view::Control;

#[derive(Clone, PartialEq)]
pub struct Staging {
    pub focus: Focus,
    pub solved: bool,
    /// Whether the whole page is shown, and not only what the step names.
    pub is_whole: bool,
    /// The part of the figure that a phrase lights up.
    pub lit: Option<Highlight>,
    /// The time from which the step's motion starts.
    pub start: f64,
    pub visit: Visit,
    /// Hands the step's controls to its card.
    pub on_controls: UseStateSetter<Vec<Control>>,
}

/// One go at one step. All that the student has done in the card lasts as long as this does.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Visit {
    pub name: String,
    pub slide: usize,
    pub resets: u32,
}
