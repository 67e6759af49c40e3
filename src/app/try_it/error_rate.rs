//! The error-rate plot, its table and its controls.

use std::rc::Rc;

use yew::prelude::*;

use crate::app::canvas::{Canvas, Drawing};
use crate::app::widgets::{Field, card, group, table};
use crate::explore::error_rate::Curve;

pub fn error_rate_chart(curve: Option<Rc<Curve>>) -> Html {
    let Some(curve) = curve else { return html!(<div class="figure chart" />) };
    html!(<Canvas class="chart" drawing={Drawing::new(move |size| curve.chart().draw(size))} label="Word error rate against noise. The table below has the values." />)
}

pub fn error_rate_table(curve: &Curve) -> Html {
    let mut rows = vec![["p", "Exact", "Simulated", "95% interval"].map(String::from).to_vec()];
    rows.extend(curve.points.iter().map(|point| {
        let (low, high) = curve.interval(point);
        let decimals = (2.0 - point.noise.log10().floor()) as usize;
        vec![
            format!("{:.decimals$}", point.noise),
            format!("{:.4}", curve.exact(point.noise)),
            format!("{:.4}", curve.measured(point)),
            format!("{low:.4} to {high:.4}"),
        ]
    }));
    let body = html! {
        <>
            <p>
                {"Each of the "}<var>{"n"}</var>{" cells has an error with chance "}<var>{"p"}</var>
                {". A word comes out wrong exactly when it has two or more, with chance 1 − (1 − "}<var>{"p"}</var>{")"}<sup><var>{"n"}</var></sup>
                {" − "}<var>{"np"}</var>{"(1 − "}<var>{"p"}</var>{")"}<sup><var>{"n"}</var>{"−1"}</sup>
                {". The simulation sends random words through the real encoder and decoder."}
            </p>
            {table(rows)}
        </>
    };
    card("Word error rate", body)
}

pub fn simulation_controls(seed: u32, samples: Option<u32>) -> Html {
    let controls = html! {
        <>
            <Field label={html!("Words at each level of noise")} name="samples" optional=true value={samples.map(|samples| samples.to_string()).unwrap_or_default()} />
            <Field label={html!("Seed")} name="seed" value={seed.to_string()} />
        </>
    };
    group("Simulation", controls)
}
