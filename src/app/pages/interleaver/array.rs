//! The controls that choose an interleaver.

use yew::prelude::*;

use crate::app::navigator::Change;
use crate::app::pages::var;
use crate::app::widgets::{Choice, Field, Menu, Offer, Slider, group};
use crate::codes::interleaver::bounds;
use crate::explore::interleaver::{Method, Page};
use crate::explore::{Tab, view};

pub fn controls(page: &Page) -> Html {
    let (params, tab) = (&page.params, page.family.tab);
    let (t, range) = (params.t, ["from", "to"]);
    let dimension = |dimension: usize| -> Offer {
        let change = Change::setting(format!(
            "dim={dimension}&t={}",
            if tab == Tab::TryIt && dimension > 2 { t.min(10) } else { t }
        ));
        let change = change.dropping(view::KEYS).dropping(&range).dropping(&[
            "method",
            "cluster",
            "size",
            "show",
            "w",
            "scratches",
        ]);
        Offer::new(format!("{dimension}D"), dimension == params.dimension, change)
    };
    let method = |(name, method): (&str, Method)| -> Offer {
        let t = if method.needs_even_t() { t.next_multiple_of(2) } else { t };
        let change = Change::setting(format!("dim={}&t={t}&method={name}", params.dimension));
        Offer::new(method.title(), method == params.method, change.dropping(&range))
    };
    let methods = Method::NAMED
        .into_iter()
        .filter(|(_, method)| method.dimension().is_none_or(|own| own == params.dimension));
    let strongest = if params.dimension == 4 { 10.0 } else { 30.0 };
    let body = html! {
        <>
            <Slider label={html!(<>{"Strength "}{var("t")}</>)} spoken="Strength t" name="t" value={f64::from(t)} range={[2.0, strongest]}
                step={if params.method.needs_even_t() { 2.0 } else { 1.0 }} />
            <Choice label="Dimension" offers={(2..=if tab == Tab::TryIt { 3 } else { 4 }).map(dimension).collect::<Vec<Offer>>()} />
            if tab != Tab::Compare {
                <Menu label="Method" offers={methods.map(method).collect::<Vec<Offer>>()} />
                if params.method == Method::Optimal {
                    <Field label={html!("From degree")} name="from" optional=true value={bounds::for_lattices(t, params.dimension).to_string()} />
                    <Field label={html!("To degree")} name="to" optional=true value="until found" />
                }
            }
        </>
    };
    group("Array", body)
}
