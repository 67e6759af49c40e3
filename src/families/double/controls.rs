//! The controls that choose a double ±1 code.

use super::facts::Facts;
use super::key::{self, Method};
use super::page::Params;
use crate::codes::algebra::negacyclic;
use crate::codes::double::stored;
use crate::view::key::{DAMAGE_KEYS, VIEWPOINT_KEYS};
use crate::view::{AnyKey, Change, Choice, Field, Offer, Panel, Slider, keys, written_rows};

/// The keys that choose a code. One way of choosing replaces them all.
const WAYS: &[AnyKey] = keys![
    key::CHECKS,
    key::METHOD,
    key::BASE,
    key::X,
    key::TAIL,
    key::PARITY_CHECK,
    key::SEARCH_SEED,
    key::TRIES
];

/// Forgets all that pointed into the old code.
fn new_code() -> Change {
    Change::drop(DAMAGE_KEYS).dropping(VIEWPOINT_KEYS).dropping(keys![key::ERRORS])
}

/// Forgets how the code was made, so that an edited check matrix is taken as it stands.
pub fn own_matrix(q: u32) -> Change {
    Change::drop(DAMAGE_KEYS).dropping(WAYS).with(key::Q, q)
}

fn way(label: &str, is_chosen: bool, query: &str) -> Offer {
    Offer::new(label, is_chosen, new_code().dropping(WAYS).with_all(query))
}

pub fn code(params: &Params, facts: Option<&Facts>) -> Panel {
    let mut panel = Panel::new("code", "Code")
        .with(Choice::menu(key::METHOD.name, "Code", ways(params, facts)))
        .with(levels(params));
    if params.method != Method::Base {
        let checks = params.checks + if params.is_doubled { 2 } else { 0 };
        let step = if params.method == Method::Negacyclic { 2.0 } else { 1.0 };
        panel
            .add(Slider::new(key::CHECKS, "Checks", checks, 2.0..=6.0).step(step).also(new_code()));
    }
    if params.given.is_some() {
        panel.add(
            Field::new(key::PARITY_CHECK, "Rows", "").also(new_code().dropping(keys![key::CHECKS])),
        );
    }
    if params.is_doubled {
        panel.add(bases(params));
        if let Some(rule) = facts.and_then(|facts| facts.rule) {
            let residues = || 0.0..=f64::from(params.q - 1);
            let constant = Slider::new(key::X, "Constant *x*", rule.x, residues());
            let tail = Slider::new(key::TAIL, "Tail starts at", rule.tail, residues());
            panel.add(constant.also(Change::set(key::TAIL, rule.tail)));
            panel.add(tail.also(Change::set(key::X, rule.x)));
        }
    }
    if params.method == Method::Search {
        panel.add(Field::new(key::TRIES, "Tries", params.tries).also(new_code()));
        panel.add(Field::new(key::SEARCH_SEED, "Seed of the search", params.seed).also(new_code()));
    }
    panel
}

fn is_printed(params: &Params) -> bool {
    params.method == Method::Base && params.given.is_none()
}

fn ways(params: &Params, facts: Option<&Facts>) -> Vec<Offer> {
    let is = |method: Method| !params.is_doubled && params.method == method;
    let printed_q = if stored::base(params.q).is_some() { params.q } else { 5 };
    let prime = (params.q..).find(|&q| negacyclic::length(q, 2).is_some()).unwrap_or(5);
    let rows = facts
        .filter(|facts| facts.code.length() <= 200)
        .map_or("1,0,3;0,1,1".into(), |facts| written_rows(facts.code.check.rows()));
    let base = match &params.given {
        Some(rows) => format!("parity_check={}", written_rows(rows)),
        None => format!("q={printed_q}"),
    };
    let is_base = is(Method::Base);
    vec![
        way(
            "The paper’s base",
            is_base && is_printed(params),
            &format!("q={printed_q}&method=base"),
        ),
        way("Doubled", params.is_doubled, &format!("{base}&method=doubled")),
        way("Negacyclic", is(Method::Negacyclic), &format!("q={prime}&method=negacyclic")),
        way("Longest known", is(Method::Longest), "method=longest"),
        way("Seeded search", is(Method::Search), "method=search"),
        way("Your check matrix", is_base && !is_printed(params), &format!("parity_check={rows}")),
    ]
}

fn levels(params: &Params) -> Slider {
    let (range, step) = match params.method {
        _ if is_printed(params) => (5.0..=9.0, 2.0),
        Method::Negacyclic => (5.0..=23.0, 2.0),
        _ => (3.0..=16.0, 1.0),
    };
    let slider = Slider::new(key::Q, "Levels, *q*", params.q, range);
    slider.step(step).also(new_code().dropping(keys![key::X, key::TAIL]))
}

fn bases(params: &Params) -> Choice {
    let base = |label: &str, method: Method, name: &str| {
        let is_chosen = params.method == method && params.given.is_none();
        way(label, is_chosen, &format!("method=doubled&base={name}"))
    };
    let bases = vec![
        base("The paper’s", Method::Base, "paper"),
        base("Negacyclic", Method::Negacyclic, "negacyclic"),
        base("Stored, negacyclic or searched", Method::Longest, "longest"),
    ];
    Choice::menu(key::BASE.name, "Base", bases)
}
