//! The home page: the whole idea in motion, and a picture for each way in.

use std::cell::RefCell;
use std::rc::Rc;

use web_sys::Element;
use yew::prelude::*;

use crate::app::browser::document;
use crate::app::canvas::Canvas;
use crate::app::navigator::{Navigator, use_navigator, use_reading};
use crate::app::player::{MotionBar, Player};
use crate::app::widgets::Alert;
use crate::error::Error;
use crate::figure::Point;
use crate::teaching::home::{HEADLINE, LEAD, MORE, PRIVACY};
use crate::teaching::showpiece::Showpiece;
use crate::text::joined;
use crate::view::link::sandbox_link;
use crate::view::parts::motion::Frames;
use crate::view::{Drawing, Link, MODE_KEYS, key};

thread_local!(static DOORS: RefCell<Option<Element>> = const { RefCell::new(None) });

/// Takes the cards from the plain home page, before the app replaces it. Their pictures were drawn
/// when the site was built, so this page needs no family's code.
pub fn keep_doors() {
    DOORS.set(document().query_selector("#plain-home .doors").ok().flatten());
}

#[derive(PartialEq, Properties)]
pub struct Props {
    /// Why the link led here, if it was meant for somewhere else.
    pub error: Option<Error>,
}

#[component]
pub fn Home(props: &Props) -> Html {
    let navigator = use_navigator();
    let reading = use_reading(Showpiece::read);
    let showpiece = reading.page;
    let error = props.error.clone().or(reading.error);
    let is_bare = error.is_none()
        && navigator.link.pairs().all(|(key, _)| MODE_KEYS.iter().any(|mode| mode.name == key));
    html! {
        <>
            if let Some(error) = error { <Alert {error} /> }
            <Player motion={Rc::new(showpiece.motion())} autoplay={is_bare}>
                <div class="showpiece">
                    <div class="words">
                        <h1 class="hero">{HEADLINE}</h1>
                        <p class="lead">{with_link(LEAD, "lessons")}</p>
                    </div>
                    {figure(&showpiece, &navigator)}
                    <MotionBar readout={showpiece.readout()} />
                </div>
            </Player>
            {DOORS.with_borrow(Clone::clone).map(|doors| Html::VRef(doors.into()))}
            <p class="lead more">{with_link(MORE, sandbox_link::ROUTE)}</p>
            <p class="credit">{PRIVACY}</p>
        </>
    }
}

fn with_link([before, inside, after]: [&'static str; 3], route: &str) -> Html {
    html!(<>{before}<a href={Link::parse(route).address()}>{inside}</a>{after}</>)
}

fn figure(showpiece: &Rc<Showpiece>, navigator: &Navigator) -> Html {
    let still = showpiece.clone();
    let moving = showpiece.clone();
    let on_pick = navigator.on(|link, cell: Point| link.with(key::CELL, joined(&cell[..2], ",")));
    html! {
        <Canvas class="main" label={Showpiece::LABEL}
            drawing={Drawing::new(move |size| still.still(size))}
            frames={Frames::new(move |size, moment| moving.frame(size, moment))}
            stepping=true picked={showpiece.received} {on_pick} />
    }
}
