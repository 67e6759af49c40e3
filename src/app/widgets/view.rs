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

pub fn shortcuts() -> Html {
    let part = |title: &'static str, keys: &[(&'static str, &str)]| -> Html {
        html!(<><h3>{title}</h3>{definitions(keys.iter().map(|&(keys, effect)| (keys, effect.into())).collect())}</>)
    };
    let anywhere = [
        ("Tab, Shift Tab", "Go to the next or the last control"),
        ("Enter, Space", "Press it"),
        ("Alt ←, Alt →", "Undo and redo, as the browser’s Back and Forward"),
        ("?", "Show this list"),
        ("Escape", "Close it"),
    ];
    let figure = [
        ("Arrows", "Pan, or turn a 3D view. On a handle, move it"),
        ("W A S D", "Pan"),
        ("+ − 0", "Zoom in, zoom out, and fit"),
        ("Shift and arrows", "Move the picked cell"),
        ("Page Up, Page Down", "Move along the third axis; with Shift, while presenting"),
        ("Enter, Space", "Paint, place or delete what is picked"),
    ];
    let presenting = [
        ("→, Page Down", "The answer, then the next step of a lesson or of the decoder"),
        ("←, Page Up", "The step before"),
    ];
    html!(<div class="shortcuts">{part("Anywhere", &anywhere)}{part("In a figure", &figure)}{part("While presenting", &presenting)}</div>)
}
