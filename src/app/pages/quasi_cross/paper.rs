//! The Paper tab.

use yew::prelude::*;

use super::Props;
use crate::app::canvas::{Canvas, Drawing};
use crate::app::widgets::{Recomputed, card};
use crate::explore::quasi_cross::paper::{Recompute, figure_1, figure_2};

#[component]
pub fn PaperTab(props: &Props) -> Html {
    let figures = use_memo((), |()| figures());
    html!(<Recomputed<Recompute> state={props.state.clone()} task={Recompute} figures={(*figures).clone()} />)
}

fn figures() -> Html {
    let quasi_cross = |dimension: usize| -> Html {
        html!(<Canvas class="small" drawing={Drawing::new(move |size| figure_1(dimension, size))} label={format!("The (2, 1, {dimension}) quasi-cross")} />)
    };
    let packing = figure_2().ok().map(
        |draw| html!(<Canvas class="small" drawing={Drawing::new(draw)} label="The packing of Figure 2" />),
    );
    html! {
        <>
            {card("Figure 1", html!(<><div class="pair even">{quasi_cross(2)}{quasi_cross(3)}</div><p>{"The quasi-cross with the arms (2, 1), in two and three dimensions."}</p></>))}
            {card("Figure 2", html!(<>{for packing}<p>{"The arms (3, 2) on the printed basis. Dots are lattice points, and the hatched area is a fundamental region."}</p></>))}
        </>
    }
}
