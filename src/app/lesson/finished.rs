//! The lessons that this browser has reached the end of.

use web_sys::Storage;

use crate::app::browser::window;

/// It holds their names, with commas between them.
const KEY: &str = "lattice-lab.finished";

fn storage() -> Option<Storage> {
    window().local_storage().ok()?
}

pub fn finished() -> Vec<String> {
    let text = storage().and_then(|storage| storage.get_item(KEY).ok()?).unwrap_or_default();
    text.split_terminator(',').map(String::from).collect()
}

/// With no storage, the list of lessons only lacks its ticks.
pub fn add(name: &str) {
    let mut names = finished();
    if let Some(storage) = storage().filter(|_| !names.iter().any(|own| own == name)) {
        names.push(name.into());
        let _ = storage.set_item(KEY, &names.join(","));
    }
}
