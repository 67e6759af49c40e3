//! The controls that choose a cross code.

use super::facts::Facts;
use super::key::{self, WAYS};
use super::limits::NONLINEAR_BITS;
use super::page::{Page, Source};
use crate::text::grouped;
use crate::view::key::{DAMAGE_KEYS, VIEWPOINT_KEYS};
use crate::view::{
    AnyKey, Button, Buttons, Change, Choice, Field, Offer, Panel, Slider, Tab, keys, written_rows,
};

/// The controls on the stage.
pub const MAIN: &[&str] = &[key::T.name, key::METHOD.name, key::N.name];

const EXAMPLE_2: &str = "n=2&t=2&m=3&words=1,0;4,1;6,6;0,3;3,4";

/// Forgets all that pointed into the old code.
fn new_code() -> Change {
    Change::drop(DAMAGE_KEYS).dropping(VIEWPOINT_KEYS)
}

pub fn code(page: &Page, facts: Option<&Facts>) -> Panel {
    let sizes = page.params.sizes;
    let room = if page.params.source == Source::Nonlinear { NONLINEAR_BITS } else { u32::MAX };
    let longest = f64::from((room / sizes.m).min(8));
    let most_bits = f64::from((room / sizes.n as u32).min(8));
    let length = Slider::new(key::N, "Cells, *n*", sizes.n as f64, 2.0..=longest)
        .also(new_code().dropping(keys![key::PARITY_CHECK, key::WORDS]));
    let largest_error = f64::from(sizes.q() / 2 - 1).min(15.0);
    let error_size = Slider::new(key::T, "Error size, *t*", sizes.t, 1.0..=largest_error)
        .also(Change::drop(DAMAGE_KEYS).with(key::M, sizes.m));
    let bits = Slider::new(key::M, "Bits, *m*", sizes.m, f64::from(sizes.k() + 2)..=most_bits)
        .note(format!("{} levels", grouped(sizes.q())))
        .also(new_code());
    let panel = Panel::new("code", "Code").with(length).with(error_size).with(bits);
    let panel = panel.with(Choice::menu(key::METHOD.name, "Code", ways(page, facts)));
    match page.params.source {
        Source::Checks(_) => panel.with(
            Field::new(key::PARITY_CHECK, "Rows", "").also(new_code().dropping(keys![key::N])),
        ),
        Source::Words(_) => {
            let clear = Button::new("Clear", Change::set(key::N, sizes.n).with(key::WORDS, ""));
            let example = Button::new("The paper’s Example 2", new_code().with_all(EXAMPLE_2));
            panel
                .with(Field::new(key::WORDS, "Codewords", ""))
                .with(Buttons::new("placing", vec![clear, example]))
        }
        Source::Paper | Source::Optimal | Source::Nonlinear => panel,
    }
}

fn ways(page: &Page, facts: Option<&Facts>) -> Vec<Offer> {
    let length = page.params.sizes.n;
    let source = &page.params.source;
    let way = |label: &str, is_chosen: bool, key: AnyKey, value: &str| {
        Offer::new(
            label,
            is_chosen,
            new_code().dropping(WAYS).with(key::N, length).with(key, value),
        )
    };
    let rows = match facts.and_then(|facts| facts.linear.as_ref()) {
        Some(code) => written_rows(code.check.rows()),
        None => written_rows([vec![1; length]]),
    };
    let mut nonlinear =
        way("Search: not linear", *source == Source::Nonlinear, key::METHOD.any(), "nonlinear");
    if length as u32 * page.params.sizes.m > NONLINEAR_BITS {
        nonlinear.change = nonlinear.change.with_all("n=2&t=2&m=4");
    }
    let mut ways = vec![
        way("Construction", *source == Source::Paper, key::METHOD.any(), "paper"),
        way("Search: the largest", *source == Source::Optimal, key::METHOD.any(), "optimal"),
        nonlinear,
        way(
            "Your check matrix",
            matches!(source, Source::Checks(_)),
            key::PARITY_CHECK.any(),
            &rows,
        ),
    ];
    if page.tab == Tab::Explore || matches!(source, Source::Words(_)) {
        ways.push(way("Place by hand", matches!(source, Source::Words(_)), key::WORDS.any(), ""));
    }
    ways
}
