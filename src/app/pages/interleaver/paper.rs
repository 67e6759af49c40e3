//! The Paper tab.

use yew::prelude::*;

use crate::app::canvas::{Canvas, Drawing};
use crate::app::widgets::{card, paper};
use crate::app::worker::{State, use_task};
use crate::explore::interleaver::paper::{Recompute, figure_1};
use crate::explore::{Link, Task, minkowski};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub state: State,
}

#[component]
pub fn PaperTab(props: &Props) -> Html {
    let printed = use_task(Some(Recompute::AS_PRINTED));
    let extended = use_task(printed.latest.is_some().then_some(Recompute::EXTENDED));
    let figures = use_memo((), |()| figures());
    let state = props.state.clone().then(&printed.state).then(&extended.state);
    paper(state, (*figures).clone(), extended.output().or(printed.output()).as_deref())
}

fn figures() -> Html {
    let lattice = |t: u32| {
        figure_1(t).ok().map(|draw| html!(<Canvas class="tall" drawing={Drawing::new(draw)} label={format!("The lattice for t = {t}")} />))
    };
    let facts =
        minkowski::Page::read(&Link::parse("minkowski?t=11")).and_then(|page| page.params.run(&mut |_| ()));
    let rounding = facts.ok().map(|facts| html!(<Canvas class="tall" drawing={Drawing::new(move |size| facts.rounding_picture(size))} label="Rounding Minkowski’s basis" />));
    html! {
        <>
            {card("Figure 1", html!(<><div class="pair even">{for lattice(6)}{for lattice(7)}</div><p>{"The optimal lattices of the plane for t = 6 and t = 7, with their spheres."}</p></>))}
            {card("Figure 2", html!(<>{for rounding}<p>{"Each vector of Minkowski’s basis for t = 11 ends in a cube of integer points, and is rounded to a corner."}</p></>))}
        </>
    }
}
