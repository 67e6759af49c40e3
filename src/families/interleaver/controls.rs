//! The controls that choose an interleaver.

use super::key::{self, Method};
use super::limits;
use super::page::Page;
use crate::codes::interleaver::bounds;
use crate::view::key::VIEWPOINT_KEYS;
use crate::view::{
    AnyKey, Button, Buttons, Change, Choice, Field, Offer, Panel, Slider, Tab, keys,
};

const DEGREE_KEYS: &[AnyKey] = keys![key::FROM, key::TO];
/// The keys that lose their meaning in another dimension.
const DIMENSION_KEYS: &[AnyKey] = keys![
    key::METHOD,
    key::CLUSTER,
    key::SIZE,
    key::SHOW,
    key::W,
    key::SCRATCHES,
    key::FACTOR,
    key::TORUS,
    key::EFFORT
];

pub fn array(page: &Page) -> Panel {
    let params = &page.params;
    let is_slow = params.dimension == 4 && params.method == Method::Optimal;
    let strongest = if is_slow { 10.0 } else { 30.0_f64 };
    let step = f64::from(if params.method.needs_even_t() { params.factor } else { 1 });
    let strengths = step.max(2.0)..=step * (strongest / step).floor().max(3.0);
    let mut panel = Panel::new("array", "Array")
        .with(Slider::new(key::T, "Strength *t*", params.t, strengths).step(step))
        .with(dimensions(page));
    if page.shared.tab == Tab::Compare {
        return panel;
    }
    panel.add(methods(page));
    if params.method == Method::Doubled {
        let offer = |factor: u32| {
            let t = (params.t / params.factor).min(limits::STRENGTH / factor) * factor;
            let change = Change::set(key::FACTOR, factor).with(key::T, t);
            Offer::new(factor.to_string(), factor == params.factor, change)
        };
        panel.add(Choice::row(key::FACTOR.name, "Factor", (2..=5).map(offer).collect()));
    }
    if params.method == Method::Optimal {
        let least = bounds::for_lattices(params.t, params.dimension);
        panel.add(Field::new(key::FROM, "From degree", least).optional());
        panel.add(Field::new(key::TO, "To degree", "until found").optional());
    }
    if page.shared.tab == Tab::Explore {
        let query = if params.dimension == 2 { "torus=6,6&t=4" } else { "torus=4,4,4&t=3" };
        let wrapping = Button::new("Beyond lattices: on a torus", Change::to(query));
        panel.add(Buttons::new("wrapping", vec![wrapping]));
    }
    panel
}

fn dimensions(page: &Page) -> Choice {
    let params = &page.params;
    let is_storing = page.shared.tab == Tab::TryIt;
    let offer = |dimension: usize| -> Offer {
        let t = if is_storing && dimension > 2 { params.t.min(10) } else { params.t };
        let change = Change::drop(VIEWPOINT_KEYS).dropping(DEGREE_KEYS).dropping(DIMENSION_KEYS);
        let change = change.with(key::DIM, dimension).with(key::T, t);
        Offer::new(format!("{dimension}D"), dimension == params.dimension, change)
    };
    Choice::row(
        key::DIM.name,
        "Dimension",
        (2..=if is_storing { 3 } else { 4 }).map(offer).collect(),
    )
}

fn methods(page: &Page) -> Choice {
    let params = &page.params;
    let offer = |(name, method): (&str, Method)| -> Offer {
        let t = if method.needs_even_t() { params.t.next_multiple_of(2) } else { params.t };
        let t = if params.dimension == 4 && method == Method::Optimal { t.min(10) } else { t };
        let change =
            Change::drop(DEGREE_KEYS).dropping(keys![key::FACTOR, key::TORUS, key::EFFORT]);
        let change = change.with(key::DIM, params.dimension).with(key::T, t);
        Offer::new(method.title(), method == params.method, change.with(key::METHOD, name))
    };
    let methods = Method::NAMED
        .into_iter()
        .filter(|(_, method)| method.dimension().is_none_or(|own| own == params.dimension));
    Choice::menu(key::METHOD.name, "Method", methods.map(offer).collect())
}
