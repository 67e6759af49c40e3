//! How much room a view has, which decides where the parts of its stage go.

use yew::prelude::*;

use crate::app::browser::use_media;

#[derive(Clone, Copy, PartialEq)]
pub struct Screen {
    pub arrangement: Arrangement,
    /// Whether it has no room for a chart beside the main figure.
    pub is_narrow: bool,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Arrangement {
    /// The controls stand beside the figure.
    Wide,
    /// They stand under it: on a phone, or where a lesson takes their place.
    Stacked,
    /// The results stand beside it too: on a phone on its side.
    Low,
}

#[hook]
pub fn use_screen(is_in_lesson: bool) -> Screen {
    let is_phone = use_media("(max-width: 36rem)");
    let is_narrow = use_media("(max-width: 50rem)");
    let is_low = use_media("screen and (max-height: 28rem)");
    let fits_three_columns = use_media("(min-width: 90rem)");
    let arrangement = if is_phone || (is_in_lesson && !fits_three_columns && !is_low) {
        Arrangement::Stacked
    } else if is_low {
        Arrangement::Low
    } else {
        Arrangement::Wide
    };
    Screen { arrangement, is_narrow }
}
