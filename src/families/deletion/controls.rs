//! The controls that choose a deletion code.

use super::page::Page;
use super::{key, limits};
use crate::codes::deletion::sidon::MOST_DELETIONS;
use crate::codes::deletion::{DeletionParams, Kind, helberg};
use crate::text::{joined, yes_or_no};
use crate::view::key::VIEWPOINT_KEYS;
use crate::view::{Block, Change, Choice, Field, Offer, Panel, Slider, Tab, keys, written_rows};

/// Forgets all that pointed into the old code.
fn new_code() -> Change {
    Change::drop(keys![key::NUMBER, key::DELETED, key::DROPS, key::WORD, key::RESIDUE])
        .dropping(VIEWPOINT_KEYS)
}

/// Forgets its sizes too.
pub fn new_kind() -> Change {
    new_code().dropping(key::MAIN)
}

pub fn least_run(min_run: u32) -> Slider {
    Slider::new(key::MIN_RUN, "Least run, *r*", min_run, 1.0..=5.0)
}

pub fn code(page: &Page) -> Panel {
    let params = page.params;
    let kind = params.kind;
    let codes = key::CODES.map(|(name, offered)| {
        let change = new_kind().with(key::CODE, name);
        let row = if offered == Kind::Custom { "weights=0,1,3,9&modulus=13" } else { "" };
        Offer::new(title(offered), offered == kind, change.with_all(row))
    });
    let mut panel = Panel::new("code", "Code")
        .with(Choice::menu(key::CODE.name, "Code", codes.into()))
        .with(bits(params));
    panel.blocks.extend(weights(params));
    if kind.is_on_runs() {
        panel.add(least_run(params.min_run).also(new_code().dropping(keys![key::BITS])));
        if kind.length().is_none() && kind != Kind::Custom {
            panel.add(runs(params));
        }
    }
    if kind.is_weighted() {
        panel.add(Field::new(key::RESIDUE, "Residue", "the best").optional().also(new_code()));
    }
    if kind.is_quaternary() {
        let hat = |label: &str, is_on: bool| {
            let change = new_code().with(key::RUNS, params.length + u32::from(is_on));
            Offer::new(label, params.hat == is_on, change.with(key::HAT, yes_or_no(is_on)))
        };
        panel.add(Choice::row(
            key::HAT.name,
            "Hat: one more run",
            vec![hat("No", false), hat("Yes", true)],
        ));
    }
    if page.tab == Tab::Explore {
        let simplex = |label: &str, runs: u32| {
            let change = new_kind().with_all("code=checksum&show=code").with(key::RUNS, runs);
            Offer::new(label, params.runs() == runs, change.with(key::BITS, 24 - 2 * runs))
        };
        let offers = vec![simplex("Triangle", 3), simplex("Tetrahedron", 4)];
        panel.add(Choice::row("simplex", "See all", offers));
    }
    panel
}

/// How many deletions to correct, or else the user's weights, which decide that.
pub fn weights(params: DeletionParams) -> Vec<Block> {
    let resized = || new_code().dropping(keys![key::BITS, key::MIN_RUN, key::DELETIONS]);
    match params.kind {
        Kind::Sidon | Kind::Helberg => {
            let offer = |count: u32| {
                let change = resized().with(key::DELETIONS, count);
                Offer::new(count.to_string(), count == params.deletions, change)
            };
            let offers = (1..=MOST_DELETIONS).map(offer).collect();
            vec![Choice::row(key::DELETIONS.name, "Deletions to correct", offers).into()]
        }
        Kind::Custom => {
            let Ok(coset) = (DeletionParams { residue: None, ..params }).coset() else {
                return Vec::new();
            };
            let row =
                Field::new(key::WEIGHTS, "Weights of the runs", written_rows(coset.check.rows()));
            let modulus =
                Field::new(key::MODULUS, "Modulus", joined(coset.check.group().moduli(), ","));
            [row, modulus]
                .map(|field| field.also(resized().dropping(keys![key::RUNS])).into())
                .into()
        }
        _ => Vec::new(),
    }
}

fn bits(params: DeletionParams) -> Slider {
    if params.kind == Kind::Helberg {
        let longest = helberg::longest_counted(params.deletions).min(limits::HELBERG_BITS);
        return Slider::new(key::BITS, "Bits, *N*", params.bits, 6.0..=longest.into())
            .also(new_code());
    }
    let goes_by_four = params.kind.is_quaternary() && !params.hat && params.bits.is_multiple_of(4);
    let step = if goes_by_four { 4 } else { 1 };
    let first = f64::from((params.runs() * params.min_run).max(2).next_multiple_of(step));
    let slider = Slider::new(key::BITS, "Bits, *N*", params.bits, first..=first + 64.0);
    slider.step(step.into()).also(new_code())
}

pub fn runs(params: DeletionParams) -> Slider {
    let extra = f64::from(u8::from(params.hat));
    let (range, step) = match params.kind {
        Kind::Klemm => (4.0 + extra..=16.0 + extra, 2.0),
        _ => (3.0..=12.0, 1.0),
    };
    let slider = Slider::new(key::RUNS, "Runs, *n*", params.runs(), range);
    slider.step(step).also(new_code().dropping(keys![key::BITS]))
}

/// A code's entry in the menu.
fn title(kind: Kind) -> &'static str {
    match kind {
        Kind::Hamming => "Hamming H₈",
        Kind::Klemm => "Klemm",
        Kind::D16 => "The paper’s D₁₆⁺",
        Kind::BarnesWall => "Barnes–Wall",
        Kind::Leech => "Leech",
        Kind::Checksum => "Checksum",
        Kind::Double => "Two deletions",
        Kind::Sidon => "Sidon set",
        Kind::Custom => "Your own weights",
        Kind::Vt => "Varshamov–Tenengolts",
        Kind::Helberg => "Helberg",
    }
}
