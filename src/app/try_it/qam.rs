//! A Compare tab for codes over QAM. A family adds its own chart and table beside the error rates.

use yew::prelude::*;

use super::simulation_controls;
use crate::app::canvas::{Canvas, Drawing};
use crate::app::widgets::{card, table, workbench};
use crate::app::worker::{State, use_task};
use crate::explore::qam::{Curves, Sweep};
use crate::explore::trial::Recipe;
use crate::text::counted;

#[derive(PartialEq, Properties)]
pub struct Props {
    /// The code, or the state that says why there is none.
    pub code: Result<Recipe, State>,
    pub seed: u32,
    pub samples: Option<u32>,
    pub code_controls: Html,
    pub chart: Html,
    pub details: Html,
}

#[component]
pub fn QamCompare(props: &Props) -> Html {
    let work = use_task(props.code.clone().ok().map(|code| Sweep {
        code,
        seed: props.seed,
        samples: props.samples,
    }));
    let curves = work.output();
    let chart = curves.clone().map_or(html!(<div class="figure chart" />), |curves| {
        html!(<Canvas class="chart" drawing={Drawing::new(move |size| curves.chart().draw(size))} label="Word error rate against signal to noise. The table below has the values." />)
    });
    workbench(
        props.code.clone().err().unwrap_or(work.state),
        curves.as_deref().map(Curves::verdict),
        html!(<div class="pair even">{chart}{props.chart.clone()}</div>),
        html!(<>{props.code_controls.clone()}{simulation_controls(props.seed, curves.as_ref().map(|curves| curves.samples))}</>),
        html!(<>{for curves.as_deref().map(details)}{props.details.clone()}</>),
    )
}

fn details(curves: &Curves) -> Html {
    let text = format!(
        "Both sides spend the same energy on each bit of data, so the code’s points lie closer together. The receiver decides each level, and then decodes. \
         Without the code a word is {}, the nearest to the same data. Bars are Wilson’s 95% intervals.",
        counted(curves.plain_cells, "cell")
    );
    card("Error rate over QAM", html!(<><p>{text}</p>{table(curves.table())}</>))
}
