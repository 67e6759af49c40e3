//! Three parts for each family: its Explore tab, its Try it, and its other tabs.

use yew::Html;

use super::{Part, part};
use crate::app::pages::family_page;
use crate::error::Result;
use crate::families;
use crate::routes::place_of;
use crate::view::family::{Info, Reader};
use crate::view::{Link, Tab};

#[derive(Clone, Copy)]
pub struct TabCode {
    pub reader: Reader,
    /// The same in every one of these parts. It is here so that other pages can do without it.
    pub page: fn(&'static Info) -> Html,
}

impl TabCode {
    fn with(reader: Reader) -> Self {
        Self { reader, page: family_page }
    }
}

macro_rules! split {
    ($($name:ident: $family:ty,)*) => {
        pastey::paste! {
            &[$([
                part!($name: TabCode = TabCode::with(Reader::explore::<$family>())),
                part!([<$name _try_it>]: TabCode = TabCode::with(Reader::try_it::<$family>())),
                part!([<$name _other_tabs>]: TabCode = TabCode::with(Reader::other_tab::<$family>())),
            ]),*]
        }
    };
}

/// In the order of the navigation.
const PARTS: &[[Part<TabCode>; 3]] = families::list!(split);

/// The part that holds the code of a link's tab.
pub fn tab_code(link: &Link) -> Result<Part<TabCode>> {
    Ok(Tab::of(link).choose(PARTS[place_of(link)?]))
}
