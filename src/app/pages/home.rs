//! The home page: a picture for each way in.

use std::rc::Rc;

use serde_bytes::ByteBuf;
use yew::prelude::*;

use crate::app::canvas::{Canvas, Drawing};
use crate::app::widgets::Alert;
use crate::codes::cross::metric::Metric;
use crate::error::{Error, Result};
use crate::explore::tiling::Slice;
use crate::explore::trial::{Photo, Trial};
use crate::explore::{Link, Task, cross, deletion, double, interleaver, minkowski, quasi_cross};

struct Door {
    title: &'static str,
    text: &'static str,
    link: &'static str,
    /// Draws what the link opens.
    picture: fn(&Link) -> Result<Drawing>,
}

const DOORS: [Door; 8] = [
    Door {
        title: "Quasi-cross packings",
        text: "One memory cell gains or loses a little charge. Drag a lattice until the error shapes fit.",
        link: "quasi-cross",
        picture: packing,
    },
    Door {
        title: "Try a perfect code",
        text: "Store your own text or file in memory cells, damage them, and watch the decoder put it right.",
        link: "quasi-cross?plus=3&minus=1&construction=1&l=2&tab=try",
        picture: cells,
    },
    Door {
        title: "Interleavers",
        text: "Label a page or a block so that no blot hits the same label twice. Paint one and see.",
        link: "interleaver?dim=3&t=4&method=3.1",
        picture: array,
    },
    Door {
        title: "Minkowski approximations",
        text: "Round the densest lattice of octahedra to whole numbers, and get an interleaver.",
        link: "minkowski",
        picture: octahedra,
    },
    Door {
        title: "Scratch a picture",
        text: "Store a picture on a page, scratch it, and see which layout of the same code survives.",
        link: "interleaver?t=20&clusters=4&tab=try",
        picture: sheet,
    },
    Door {
        title: "Cross codes",
        text: "Pack crosses on a grid that wraps round, by construction, by search or by hand.",
        link: "cross",
        picture: crosses,
    },
    Door {
        title: "Double ±1 codes over QAM",
        text: "Send a picture through radio noise, and put right two slips in every word.",
        link: "double?tab=try",
        picture: cloud,
    },
    Door {
        title: "Deletion codes",
        text: "Read a bit string as the lengths of its runs, and a lattice finds the bit that went missing.",
        link: "deletion?code=checksum&runs=3&bits=15",
        picture: triangle,
    },
];

fn packing(link: &Link) -> Result<Drawing> {
    let mut page = quasi_cross::Page::read(link)?;
    page.look.view.span = Some(13.0);
    let packing =
        page.params.run(&mut |_| ())?.packing.ok_or_else(|| Error::input("There is no lattice."))?;
    let mut tiling = packing.tiling(Slice::usual(2))?;
    tiling.basis.clear();
    Ok(Drawing::new(move |size| tiling.picture(&page.look, None, size)))
}

fn cells(link: &Link) -> Result<Drawing> {
    let page = quasi_cross::Page::read(link)?;
    let trial = Trial::new(
        page.params.run(&mut |_| ())?.code()?,
        Rc::new(ByteBuf::from(page.trial.data.text.clone())),
        &page.trial,
    );
    let outcome = trial.run(&mut |_| ())?;
    Ok(Drawing::new(move |size| outcome.word_picture(&trial, &page.trial, size)))
}

fn array(link: &Link) -> Result<Drawing> {
    let page = interleaver::Page::read(&link.clone().with("cluster", ""))?;
    let facts = page.params.run(&mut |_| ())?.found()?.clone();
    Ok(Drawing::new(move |size| interleaver::Painting::new(&page, &facts).picture(&page, &facts, None, size)))
}

fn octahedra(link: &Link) -> Result<Drawing> {
    let page = minkowski::Page::read(link)?;
    let facts = page.params.run(&mut |_| ())?;
    Ok(Drawing::new(move |size| facts.picture(&page, false, size)))
}

fn sheet(link: &Link) -> Result<Drawing> {
    let page = interleaver::Page::read(link)?;
    let facts = page.params.run(&mut |_| ())?.found()?.clone();
    let outcome = interleaver::lab::Lab::linked(facts, &page.family.lab).run(&mut |_| ())?;
    Ok(Drawing::new(move |size| outcome.picture(&page.family.view, size)))
}

fn triangle(link: &Link) -> Result<Drawing> {
    let page = deletion::Page::read(link)?;
    let specimen = deletion::Inspection::of(&page).run(&mut |_| ())?;
    Ok(Drawing::new(move |size| specimen.whole_picture(&page.view, size)))
}

fn crosses(link: &Link) -> Result<Drawing> {
    let page = cross::Page::read(link)?;
    let torus = cross::Board(page.params.run(&mut |_| ())?).run(&mut |_| ())?;
    Ok(Drawing::new(move |size| torus.picture(Metric::Cross, &page.view, size)))
}

fn cloud(link: &Link) -> Result<Drawing> {
    let page = double::Page::read(link)?;
    let trial = Trial::new(
        page.params.run(&mut |_| ())?.recipe()?,
        Rc::new(Photo::sample().indexed().bytes[4_000..5_000].to_vec().into()),
        &page.trial,
    );
    let cloud = trial.run(&mut |_| ())?.cloud.ok_or_else(|| Error::input("There is no cloud."))?;
    Ok(Drawing::new(move |size| cloud.picture(size)))
}

#[derive(PartialEq, Properties)]
pub struct Props {
    /// Why the link led here, if it was meant for somewhere else.
    pub error: Option<Error>,
}

#[component]
pub fn Home(props: &Props) -> Html {
    let drawings = use_memo((), |()| DOORS.map(|door| (door.picture)(&Link::parse(door.link)).ok()));
    let door = |(door, drawing): (&Door, &Option<Drawing>)| -> Html {
        html! {
            <a class="door" href={format!("#/{}", door.link)}>
                if let Some(drawing) = drawing {
                    <Canvas bare=true drawing={drawing.clone()} label={format!("A picture of: {}", door.title)} />
                }
                <h2>{door.title}</h2>
                <p>{door.text}</p>
            </a>
        }
    };
    html! {
        <>
            if let Some(error) = &props.error {
                <Alert error={error.clone()} />
            }
            <h1 class="hero">{"An error is a shape. A code is a way to pack it."}</h1>
            <p class="lead">
                {"Write a message as a point with whole coordinates, and an error moves it somewhere inside a small \
                  shape. Put a copy of that shape on every point of a lattice. If no two copies overlap, every error \
                  can be undone. "}
                <a href="#/lessons">{"Take a guided lesson"}</a>{", or open any picture."}
            </p>
            <div class="doors">{for DOORS.iter().zip(drawings.iter()).map(door)}</div>
            <p class="lead more">{"Or bring your own shape and matrix to the "}<a href="#/sandbox">{"sandbox"}</a>{"."}</p>
            <p class="credit">{"Everything is computed in your browser, and your files never leave it. The address bar holds each view, so copy it to share one."}</p>
        </>
    }
}
