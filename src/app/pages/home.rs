//! The home page: the whole idea in motion, and a picture for each way in.

use std::rc::Rc;

use yew::prelude::*;

use crate::app::canvas::Canvas;
use crate::app::navigator::{Navigator, use_navigator, use_reading};
use crate::app::player::{MotionBar, Player};
use crate::app::widgets::Alert;
use crate::error::Error;
use crate::figure::Cell;
use crate::teaching::home::{self, HEADLINE, LEAD, MORE, PRIVACY};
use crate::teaching::showpiece::Showpiece;
use crate::text::joined;
use crate::view::family::HomeCard;
use crate::view::link::sandbox_link;
use crate::view::parts::motion::Frames;
use crate::view::{Drawing, Link, MODE_KEYS};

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
    let is_bare =
        error.is_none() && navigator.link.pairs().all(|(key, _)| MODE_KEYS.contains(&key));
    let cards = use_memo((), |()| -> Html { home::cards().map(card).collect() });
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
            <div class="doors">{(*cards).clone()}</div>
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
    let on_pick = navigator.on(|link, cell: Cell| link.with("cell", joined(&cell[..2], ",")));
    html! {
        <Canvas class="main" label={Showpiece::LABEL}
            drawing={Drawing::new(move |size| still.still(size))}
            frames={Frames::new(move |size, moment| moving.frame(size, moment))}
            stepping=true picked={showpiece.received} {on_pick} />
    }
}

fn card(card: &HomeCard) -> Html {
    let link = Link::parse(card.link);
    html! {
        <a class="door" href={link.address()}>
            if let Some(drawing) = (card.picture)(&link) {
                <Canvas bare=true {drawing} label={card.label()} />
            }
            <h2>{card.title}</h2>
            <p>{card.text}</p>
        </a>
    }
}
