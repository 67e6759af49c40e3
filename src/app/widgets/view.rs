//! Controls and help for the main figure.

use yew::prelude::*;

use super::{Choice, Offer, Slider, definitions, fold};
use crate::app::navigator::Change;
use crate::explore::view::{AXES, FURTHEST_APART};
use crate::figure::View;

/// Slicing and pulling apart, for a 3D figure whose layers run from `lowest` to `highest`.
pub fn solid_controls(view: &View, [lowest, highest]: [i64; 2]) -> Html {
    let axis = |(name, axis): (&'static str, usize)| {
        Offer::new(name, view.cut == axis, Change::setting(format!("cut={name}")))
    };
    html! {
        <>
            <Slider label={html!("Pull apart")} spoken="Pull apart" name="apart" value={view.apart} range={[0.0, FURTHEST_APART]} step={0.25} />
            <Slider label={html!("Slice at")} spoken="Slice" name="slice" value={highest as f64} range={[lowest as f64, highest as f64]} />
            <Choice label="Across" offers={AXES.map(axis).to_vec()} />
        </>
    }
}

pub fn gestures(spatial: bool) -> Html {
    let mut help = match spatial {
        true => vec![("Turn", "Drag, or the arrow keys"), ("Pan", "Shift and drag, two fingers, or W A S D")],
        false => {
            vec![("Pan", "Drag, or the arrow keys. Where a drag paints: Shift and drag, or two fingers")]
        }
    };
    help.extend([
        ("Zoom", "Wheel, pinch, or + and −. 0 fits the picture"),
        ("Pick a cell", "Click, or Shift and the arrow keys, then Enter"),
        ("Move a handle", "Drag it, or Tab to it and use the arrow keys"),
    ]);
    help.extend(spatial.then_some(("Third axis", "Page Up and Page Down")));
    fold(
        "Mouse, touch and keys",
        definitions(help.into_iter().map(|(term, how)| (term, how.into())).collect()),
    )
}
