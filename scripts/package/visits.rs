//! The sets of parts that are fetched together, which the packs are chosen to suit.

/// With the page, its script, the main module and two pictures, that makes twelve requests.
const OPENING_PACKS: usize = 7;
/// Anything else may take more requests, and so wastes fewer bytes.
const OTHER_PACKS: usize = 14;
/// About how many bytes of packs, before compression, fit in the budgets of an opening view and of
/// a result. The browser tests hold the budgets themselves.
const OPENING_ROOM: f64 = 1.0e6;
const OTHER_ROOM: f64 = 1.2e6;

/// These are fetched on top of a page, and open no route.
const ADDITIONS: [&str; 5] = ["lesson", "matrices", "share", "slips", "workspace"];

pub struct Visit {
    pub parts: Vec<String>,
    pub most_packs: usize,
    pub room: f64,
}

/// Each part alone, and each lesson as far as its first answer.
pub fn visits<'a>(parts: impl Iterator<Item = &'a String>) -> anyhow::Result<Vec<Visit>> {
    let alone = |part: &String| -> Visit {
        let is_tab = part.ends_with("_try_it") || part.ends_with("_other_tabs");
        let is_opening = !is_tab && !ADDITIONS.contains(&part.as_str());
        Visit {
            parts: vec![part.clone()],
            most_packs: if is_opening { OPENING_PACKS } else { OTHER_PACKS },
            room: if is_opening { OPENING_ROOM } else { OTHER_ROOM },
        }
    };
    let lesson = |links: Vec<String>| -> Visit {
        let parts = links.iter().map(|link| part_of(link)).chain(["lesson".into()]).collect();
        Visit { parts, most_packs: usize::MAX, room: OTHER_ROOM }
    };
    Ok(parts.map(alone).chain(lattice_lab::lesson_openings()?.into_iter().map(lesson)).collect())
}

/// The name that `src/app/parts/families.rs` gives to the part for a link.
fn part_of(link: &str) -> String {
    let (route, query) = link.split_once('?').unwrap_or((link, ""));
    let tab = match query.split('&').find_map(|pair| pair.strip_prefix("tab=")) {
        None | Some("explore") => "",
        Some("try") => "_try_it",
        Some(_) => "_other_tabs",
    };
    route.replace('-', "_") + tab
}
