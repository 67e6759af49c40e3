//! The Compare tab: size and rate against length.

use std::rc::Rc;

use yew::prelude::*;

use crate::app::canvas::{Canvas, Drawing};
use crate::app::pages::var;
use crate::app::widgets::{Slider, card, group, table, workbench};
use crate::app::worker::{State, use_task};
use crate::codes::deletion::Kind;
use crate::explore::deletion::Page;
use crate::explore::deletion::compare::{Sizes, Survey};
use crate::limits;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub state: State,
    pub page: Rc<Page>,
}

#[component]
pub fn Compare(props: &Props) -> Html {
    let (design, survey @ Survey { min_run, up_to }) = (props.page.design, Survey::of(&props.page));
    let work = use_task(Some(survey));
    let sizes = work.output();
    let chart = |(as_rate, label): (bool, &'static str)| {
        sizes.clone().map_or(html!(<div class="figure chart" />), |sizes| html!(<Canvas class="chart" drawing={Drawing::new(move |size| sizes.chart(as_rate).draw(size))} {label} />))
    };
    let charts =
        [(false, "Size against length. The table below has the values."), (true, "Rate against length")]
            .map(chart);
    let controls = html! {
        <>
            <Slider label={html!(<>{"Up to "}{var("N")}</>)} spoken="Up to N" name="up_to" value={f64::from(up_to)} range={[24.0, limits::COMPARED_BITS.into()]} step={8.0} />
            if design.kind != Kind::Vt {
                <Slider label={html!(<>{"Least run, "}{var("r")}</>)} spoken="Least run r" name="min_run" value={f64::from(min_run)} range={[1.0, 5.0]} />
            }
            if min_run == 1 { <p class="warning">{"With runs of one bit, only the VT codes are sure to correct a deletion."}</p> }
        </>
    };
    let details = sizes
        .as_ref()
        .map(|sizes| card("Codewords", html!(<><p>{sizes.notes()}</p>{table(sizes.table())}</>)))
        .unwrap_or_default();
    workbench(
        props.state.clone().then(&work.state),
        sizes.as_deref().map(Sizes::verdict),
        html!(<div class="pair even">{for charts}</div>),
        group("Plot", controls),
        details,
    )
}
