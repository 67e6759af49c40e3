//! Three parts for each family: its Explore tab, its Try it, and its other tabs.

use yew::Callback;

use super::{Part, part};
use crate::families;
use crate::routes::place_of;
use crate::view::family::Reader;
use crate::view::work::Status;
use crate::view::{Link, Tab};

macro_rules! split {
    ($($name:ident: $family:ty,)*) => {
        pastey::paste! {
            &[$([
                part!($name: Reader = Reader::explore::<$family>()),
                part!([<$name _try_it>]: Reader = Reader::try_it::<$family>()),
                part!([<$name _other_tabs>]: Reader = Reader::other_tab::<$family>()),
            ]),*]
        }
    };
}

/// In the order of the navigation.
const PARTS: &[[Part<Reader>; 3]] = families::list!(split);

/// The code that reads a link, or why it is not at hand. See [`Part::get`].
pub fn reader(link: &Link, wake: &Callback<()>) -> Result<Reader, Status> {
    let place = place_of(link).map_err(Status::Failed)?;
    Tab::of(link).choose(PARTS[place]).get(wake)
}
