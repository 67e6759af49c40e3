//! The Compare tab: error rates, and rates.

use yew::prelude::*;

use super::{Props, code};
use crate::app::canvas::{Canvas, Drawing};
use crate::app::try_it::{error_rate_chart, error_rate_table, simulation_controls};
use crate::app::widgets::{card, table, workbench};
use crate::app::worker::use_task;
use crate::explore::error_rate::{Curve, Simulation};
use crate::explore::quasi_cross::Packing;
use crate::explore::quasi_cross::compare::{rate_chart, rivals};
use crate::text::grouped;

#[component]
pub fn Compare(props: &Props) -> Html {
    let (page, code) = (&props.page, props.code());
    let work = use_task(code.clone().ok().map(|code| Simulation {
        code,
        seed: page.trial.seed,
        samples: page.samples,
    }));
    let curve = work.output();
    let packing = props
        .facts
        .as_ref()
        .and_then(|facts| facts.packing.clone())
        .filter(|packing| packing.coverage.packs());
    let rates = packing.clone().map(|packing| {
        let drawing = Drawing::new(move |size| rate_chart(&packing).draw(size));
        html!(<Canvas class="chart" {drawing} label="Rate against length for three kinds of code. The table below has the values." />)
    });
    let picture = html!(<div class="pair even">{error_rate_chart(curve.clone())}{for rates}</div>);
    let controls = html!(<>{code::controls(props)}{simulation_controls(page.trial.seed, curve.as_ref().map(|curve| curve.samples))}</>);
    let details =
        html!(<>{for curve.as_deref().map(error_rate_table)}{for packing.as_ref().map(rate_table)}</>);
    workbench(
        code.err().unwrap_or(work.state),
        curve.as_deref().map(Curve::verdict),
        picture,
        controls,
        details,
    )
}

fn rate_table(packing: &Packing) -> Html {
    let (length, levels) = (packing.splitting.length() as u64, packing.levels);
    let mut rows = vec![
        ["Code", "Syndromes", "Rate"].map(String::from).to_vec(),
        vec!["This code".into(), grouped(packing.coverage.index), format!("{:.4}", packing.rate_bound())],
    ];
    rows.extend(rivals(packing.splitting.arms(), levels).map(|rival| {
        vec![
            format!("{} ({})", rival.name, rival.detail),
            grouped(rival.index(length)),
            format!("{:.4}", rival.rate(length, levels)),
        ]
    }));
    let body = html! {
        <>
            <p>
                {"All of these correct the same errors. A code that also guards against errors that do not happen needs more syndromes, and \
                  carries less. Each rival is the shortest perfect code of its kind that is long enough, cut to length. The rate is what its best \
                  coset is sure to reach: 1 − log"}<sub><var>{"q"}</var></sub>{"(syndromes) / "}<var>{"n"}</var>{"."}
            </p>
            {table(rows)}
        </>
    };
    card(format!("Rate with n = {} cells of q = {} levels", grouped(length), grouped(levels)), body)
}
