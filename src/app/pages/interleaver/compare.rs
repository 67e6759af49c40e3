//! The Compare tab: degree and density against t.

use std::rc::Rc;

use yew::prelude::*;

use crate::app::canvas::{Canvas, Drawing};
use crate::app::pages::var;
use crate::app::widgets::{Slider, card, group, table, workbench};
use crate::app::worker::{State, use_task};
use crate::explore::interleaver::compare::{Degrees, Survey};
use crate::limits;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub state: State,
    pub dimension: usize,
    pub t: u32,
    pub up_to: u32,
    pub array_controls: Html,
}

#[component]
pub fn Compare(props: &Props) -> Html {
    let (survey, t) = (Survey { dimension: props.dimension, up_to: props.up_to }, props.t);
    let work = use_task(Some(survey));
    let degrees = work.output();
    let charts = |degrees: Rc<Degrees>| -> Html {
        let same = degrees.clone();
        html! {
            <div class="pair even">
                <Canvas class="chart" drawing={Drawing::new(move |size| degrees.degree_chart(t).draw(size))} label="Degree against t. The table below has the values." />
                <Canvas class="chart" drawing={Drawing::new(move |size| same.density_chart(t).draw(size))} label="Density against t" />
            </div>
        }
    };
    let range = html!(<Slider label={html!(<>{"Up to "}{var("t")}</>)} spoken="Up to t" name="up_to" value={f64::from(survey.up_to)} range={[4.0, limits::COMPARED_STRENGTH.into()]} />);
    let details = |degrees: &Degrees| -> Html {
        let meaning = "A lower degree is better. The density is the share of space inside the diamonds or octahedra, t across, round the cells of one label. \
                       A lower bound on the degree is a ceiling on the density.";
        card("Degrees", html!(<><p>{meaning}</p>{table(degrees.table())}</>))
    };
    workbench(
        props.state.clone().then(&work.state),
        degrees.as_deref().map(Degrees::verdict),
        degrees.clone().map_or(html!(<div class="figure chart" />), charts),
        html!(<>{props.array_controls.clone()}{group("Plot", range)}</>),
        degrees.as_deref().map(details).unwrap_or_default(),
    )
}
