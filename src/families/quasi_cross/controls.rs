//! The controls that choose a quasi-cross code.

use super::facts::Facts;
use super::page::Page;
use super::params::{LATTICE_KEYS, Params, Source};
use super::{key, limits};
use crate::lattice::Group;
use crate::text::{grouped, joined};
use crate::view::key::{DAMAGE_KEYS, SLICE_KEYS, VIEWPOINT_KEYS};
use crate::view::try_it::cells;
use crate::view::{
    Block, Button, Buttons, Change, Choice, Field, Offer, Panel, PanelStyle, Slider, Tab, keys,
    written_rows,
};

/// The controls on the stage.
pub const MAIN: &[&str] = &[key::PLUS.name, key::MINUS.name, "lattice"];

/// Writes the arms into the link, since their defaults depend on the choice of lattice.
fn with_arms(params: &Params) -> Change {
    let change = Change::drop(keys![key::RATIO]).dropping(DAMAGE_KEYS);
    change.with(key::PLUS, params.arms.plus).with(key::MINUS, params.arms.minus)
}

/// Another lattice of the same length.
pub fn other_lattice(params: &Params) -> Change {
    with_arms(params).dropping(LATTICE_KEYS)
}

/// Forgets all that pointed into the old code.
pub fn resized(change: Change) -> Change {
    change.dropping(SLICE_KEYS).dropping(VIEWPOINT_KEYS).dropping(DAMAGE_KEYS)
}

/// The usual choices, and the rarer ones.
pub fn code(page: &Page, facts: Option<&Facts>) -> [Panel; 2] {
    let params = &page.params;
    let new_arms = match params.source {
        Source::Basis(_) => with_arms(params),
        _ => resized(with_arms(params)),
    };
    let up = Slider::new(key::PLUS, "Arm up, *k*_{+}", params.arms.plus, 1.0..=10.0);
    let down = Slider::new(key::MINUS, "Arm down, *k*_{−}", params.arms.minus, 0.0..=10.0);
    let mut usual = Panel::new("code", "Code")
        .with(up.also(new_arms.clone()))
        .with(down.also(new_arms))
        .with(Choice::menu("lattice", "Lattice", ways(params, facts)));
    usual.blocks.extend(source_controls(params));

    let mut rare = Panel::new("more", "More choices").styled(PanelStyle::Folded);
    let with_levels = if page.tab == Tab::Explore { &mut rare } else { &mut usual };
    with_levels.blocks.extend(levels(facts));
    with_levels.blocks.extend(cells::controls(params.levels, page.encoding));
    let extension = Field::new(key::EXTEND, "Matrix extension: copies of the group", 1);
    rare.add(extension.optional().also(resized(Change::default())));
    let tiling = Change::drop(LATTICE_KEYS).dropping(keys![key::PLUS, key::MINUS]);
    let ratio =
        Field::new(key::RATIO, "Tile with the balance ratio *k*_{−}/*k*_{+}", "such as 2/3");
    rare.add(ratio.optional().also(resized(tiling.with_all("construction=1&l=2"))));
    [usual, rare]
}

fn levels(facts: Option<&Facts>) -> Vec<Block> {
    let packing = facts.and_then(|facts| facts.packing.as_ref());
    let usual = packing.map(|packing| packing.levels.to_string()).unwrap_or_default();
    let field = Field::new(key::LEVELS, "Levels of a cell, *q*", usual);
    let mut blocks = vec![field.optional().also(Change::drop(DAMAGE_KEYS)).into()];
    if let Some(packing) = packing.filter(|packing| !packing.wraps) {
        blocks.push(Block::Warning(packing.wrapping()));
    }
    blocks
}

fn ways(params: &Params, facts: Option<&Facts>) -> Vec<Offer> {
    let source = &params.source;
    let way = |label: &str, is_chosen: bool, query: &str| {
        Offer::new(label, is_chosen, resized(other_lattice(params).with_all(query)))
    };
    let construction = |number: u32| -> Offer {
        let is_chosen =
            matches!(*source, Source::Construction { number: own, .. } if own == number);
        let arms = params.arms.nearest_for(number);
        let query = format!("plus={}&minus={}&construction={number}&l=2", arms.plus, arms.minus);
        way(&format!("Construction {number}"), is_chosen, &query)
    };
    let basis = facts
        .and_then(|facts| facts.packing.as_ref()?.basis.as_ref())
        .filter(|basis| basis.len() <= 3)
        .map_or("4,1;3,5".into(), written_rows);
    let ringed = facts.filter(|facts| facts.has_ring());
    let splitters =
        ringed.map_or("group=17&splitters=1,13".into(), |facts| facts.listing(&facts.splitters()));
    let tiling = format!("search=tiling&group={}", params.arms.volume(6));
    let longest =
        format!("search=longest&group={}", ringed.map_or(25, |facts| facts.group.order()));
    vec![
        way("A basis to drag", matches!(source, Source::Basis(_)), &format!("basis={basis}")),
        way("Splitters to pick", matches!(source, Source::Splitters(..)), &splitters),
        construction(1),
        construction(2),
        construction(3),
        way("Search: densest packing", matches!(source, Source::Densest(_)), "search=densest&n=2"),
        way("Search: tiling", matches!(source, Source::Tiling(_)), &tiling),
        way("Search: longest code", matches!(source, Source::Longest(_)), &longest),
    ]
}

fn source_controls(params: &Params) -> Vec<Block> {
    let new_code = || resized(Change::default());
    let dimensions = |length: usize| -> Block {
        let offer = |n: usize| {
            Offer::new(format!("{n}D"), n == length, resized(other_lattice(params).with(key::N, n)))
        };
        Choice::row(key::N.name, "Dimension", vec![offer(2), offer(3)]).into()
    };
    let factors = |group: &Group| -> Block {
        let field =
            Field::new(key::GROUP, "Group: orders of its factors", joined(group.moduli(), ","));
        field.also(new_code().dropping(keys![key::ORDER])).into()
    };
    match &params.source {
        Source::Basis(rows) => {
            let field = Field::new(key::BASIS, "Basis", written_rows(rows));
            vec![
                field.also(with_arms(params).dropping(keys![key::N])).into(),
                dimensions(rows.len()),
            ]
        }
        Source::Densest(length) => vec![dimensions(*length)],
        Source::Splitters(group, splitters) => {
            let clear = Button::new("Clear the splitters", new_code().with(key::SPLITTERS, ""));
            vec![
                factors(group),
                Field::new(key::SPLITTERS, "Splitters", "").also(new_code()).into(),
                Buttons::new("clear", vec![clear.enabled(!splitters.is_empty())]).into(),
            ]
        }
        Source::Construction { l, .. } => {
            let order = |l: u32| (params.arms.span() + 1).saturating_pow(l);
            let longest = (1..).take_while(|&l| order(l) <= limits::CODE_LENGTH).count().max(2);
            let slider = Slider::new(key::L, "Exponent *l*", *l, 1.0..=longest as f64);
            vec![slider.note(format!(" (order {})", grouped(order(*l)))).also(new_code()).into()]
        }
        Source::Tiling(group) | Source::Longest(group) => vec![factors(group)],
    }
}
