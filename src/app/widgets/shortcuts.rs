//! The list of keyboard shortcuts.

use yew::prelude::*;

use super::facts::definitions;

pub fn shortcuts() -> Html {
    let part = |title: &'static str, keys: &[(&'static str, &str)]| -> Html {
        let entries: Vec<(&str, String)> =
            keys.iter().map(|&(keys, effect)| (keys, effect.into())).collect();
        html!(<><h3>{title}</h3>{definitions(&entries)}</>)
    };
    let anywhere = [
        ("Tab, Shift Tab", "Go to the next or the last control"),
        ("Enter, Space", "Press it"),
        ("Alt ←, Alt →", "Undo and redo, as the browser’s Back and Forward"),
        ("?", "Show this list"),
        ("Escape", "Close it, or the workspace"),
    ];
    let figure = [
        ("Click or tap", "Let the wheel zoom it, and one finger move or paint it"),
        ("Escape", "Let them scroll the page again. So does leaving the figure"),
        ("Ctrl and the wheel", "Zoom at any time, as two fingers do"),
        ("Arrows", "Pan, or turn a 3D view. On a handle, move it"),
        ("W A S D", "Pan"),
        ("+ − 0", "Zoom in, zoom out, and fit"),
        ("Shift and arrows", "Move the picked cell"),
        ("Page Up, Page Down", "Move along the third axis; with Shift, while presenting"),
        ("Enter, Space", "Paint, place or delete what is picked, unless a motion is showing"),
    ];
    let presenting = [
        (
            "→, Page Down",
            "The next beat of a motion. In a lesson, the answer and then the next step",
        ),
        ("←, Page Up", "The beat or the step before"),
        ("Tab to a figure", "Give the arrows to that figure"),
    ];
    html! {
        <div class="shortcuts">
            {part("Anywhere", &anywhere)}
            {part("In a figure", &figure)}
            {part("While presenting", &presenting)}
        </div>
    }
}
