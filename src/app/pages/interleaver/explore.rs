//! The Explore tab: the array with a painted cluster, one label alone, or the graph that it colours.

use std::rc::Rc;

use yew::prelude::*;

use super::array;
use crate::app::canvas::{Canvas, Drawing};
use crate::app::navigator::{Change, Commit, Navigator, use_navigator};
use crate::app::pages::var;
use crate::app::widgets::{
    Action, Field, Menu, Offer, Slider, card, definitions, gestures, group, matrix, solid_controls, switch,
    workbench,
};
use crate::app::worker::State;
use crate::explore::interleaver::{Answer, Facts, Graph, Isolated, Page, Painting, Show};
use crate::explore::{Verdict, view, written_rows};
use crate::figure::{Cell, Pixel, Scene};
use crate::limits;
use crate::text::{grouped, joined, point};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub state: State,
    pub page: Rc<Page>,
    pub answer: Option<Rc<Answer>>,
}

/// What one way of looking at the array adds to the tab.
struct Look {
    verdict: Verdict,
    drawing: Drawing,
    readout: String,
    on_pick: Callback<Cell>,
    on_paint: Option<Callback<[Cell; 2]>>,
    controls: Html,
}

struct Looker {
    navigator: Navigator,
    page: Rc<Page>,
    facts: Rc<Facts>,
    pointed: Option<Cell>,
}

#[component]
pub fn Explore(props: &Props) -> Html {
    let (navigator, pointed, page) = (use_navigator(), use_state_eq(|| None::<Cell>), &props.page);
    let (state, details) =
        (props.state.clone(), html!(<>{for props.answer.as_deref().map(details)}{explanation()}</>));
    let Some(facts) = props.answer.as_ref().and_then(|answer| answer.facts.clone()) else {
        let picture = html!(<div class="figure main empty"><p>{"The array will appear here."}</p></div>);
        return workbench(
            state,
            props.answer.as_deref().map(Answer::verdict),
            picture,
            html!(<>{array::controls(page)}</>),
            details,
        );
    };
    let looker = Looker { navigator, page: page.clone(), facts: Rc::new(facts), pointed: *pointed };
    let look = match page.show {
        Show::Array | Show::Cluster => looker.painted(),
        Show::Label => looker.isolated(),
        Show::Graph => looker.graph(),
    };
    let setter = pointed.setter();
    let picture = html! {
        <>
            <Canvas class="main" movable=true drawing={look.drawing} label={format!("A {}D array of labels. {}", page.params.dimension, look.verdict.sentence)}
                picked={page.family.view.cell} on_point={Callback::from(move |cell| setter.set(cell))} on_pick={look.on_pick} on_paint={look.on_paint} />
            <p class="readout" aria-live="polite">{look.readout}</p>
        </>
    };
    let view = html! {
        <>
            <Menu label="Show" offers={looker.offers()} />
            {look.controls}
            if page.params.dimension == 4 {
                <Slider label={html!(<>{"Fourth axis "}{var("w")}</>)} spoken="Fourth axis w" name="w" value={0.0} range={[0.0, 12.0]} />
            }
        </>
    };
    let controls = html!(<>{array::controls(page)}{group("View", view)}{gestures(page.drawn() == 3)}</>);
    workbench(state, Some(look.verdict), picture, controls, details)
}

impl Looker {
    fn offers(&self) -> Vec<Offer> {
        let (page, spatial) = (&self.page, self.page.drawn() == 3);
        let afresh = |query: String| Change::setting(query).dropping(view::KEYS).dropping(&["power"]);
        let show = |label: &'static str, show: Show, name: &str| {
            Offer::new(label, page.show == show, afresh(format!("show={name}")))
        };
        let (pages, side) = if spatial { (3, 4) } else { (1, 8) };
        let row = |number: i64| -> Vec<u64> {
            (0..side)
                .map(|column| page.label(&self.facts, [column, -(number % side), number / side]))
                .collect()
        };
        let own = format!(
            "t={}&array={}{}",
            page.params.t,
            written_rows((0..pages * side).map(row)),
            if spatial { "&pages=3" } else { "" }
        );
        vec![
            show("The array", Show::Array, "array"),
            if spatial {
                show("The cluster alone", Show::Cluster, "cluster")
            } else {
                show("A coloured graph", Show::Graph, "graph")
            },
            show("One label and its spheres", Show::Label, "label"),
            Offer::new("Edit by hand", false, afresh(own)),
        ]
    }

    fn drawing(&self, draw: impl Fn(&Page, &Facts, Pixel) -> Scene + 'static) -> Drawing {
        let (page, facts) = (self.page.clone(), self.facts.clone());
        Drawing::new(move |size| draw(&page, &facts, size))
    }

    fn picking(&self) -> Callback<Cell> {
        let drawn = self.page.drawn();
        self.navigator.on(move |link, cell: Cell| link.with("cell", joined(&cell[..drawn], ",")))
    }

    fn isolated(&self) -> Look {
        let isolated = Isolated::new(&self.page, &self.facts);
        Look {
            verdict: isolated.verdict(),
            drawing: self.drawing(|page, facts, size| Isolated::new(page, facts).picture(size)),
            readout: isolated.legend(),
            on_pick: self.picking(),
            on_paint: None,
            controls: html! {
                <>
                    <Field label={html!("Label of cell")} name="cell" optional=true value={joined(vec![0; self.page.drawn()], ",")} />
                    {switch("Spheres", "spheres", self.page.spheres)}
                    if self.page.drawn() == 3 { {solid_controls(&self.page.family.view, isolated.layers())} }
                </>
            },
        }
    }

    fn graph(&self) -> Look {
        let (graph, pointed) = (Graph::new(&self.page, &self.facts), self.pointed);
        Look {
            verdict: graph.verdict(),
            drawing: self.drawing(move |page, facts, size| Graph::new(page, facts).picture(pointed, size)),
            readout: "Point at a vertex to see its edges. Those of its own colour are ringed. Strength t means a proper colouring of the grid’s power t\u{a0}−\u{a0}1.".into(),
            on_pick: self.picking(),
            on_paint: None,
            controls: html!(<Slider label={html!("Power of the grid")} spoken="Power of the grid" name="power" value={f64::from(graph.power)} range={[1.0, f64::from(self.facts.t) + 1.0]} />),
        }
    }

    fn painted(&self) -> Look {
        let (page, pointed, drawn) = (&self.page, self.pointed, self.page.drawn());
        let painting = Rc::new(Painting::new(page, &self.facts));
        let [shown, toggled, stroked] = [(); 3].map(|()| painting.clone());
        let navigator = self.navigator.clone();
        let breaking = Change::setting(format!(
            "cluster={}{}",
            painting.breaking(&self.facts),
            if drawn == 3 { "&show=cluster" } else { "" }
        ));
        Look {
            verdict: painting.verdict(page, &self.facts),
            drawing: self.drawing(move |page, facts, size| shown.picture(page, facts, pointed, size)),
            readout: match pointed.or(page.family.view.cell) {
                Some(cell) => format!("Cell {} has label {}. Cells with the same label are highlighted.", point(&cell[..drawn]), page.label(&self.facts, cell)),
                None if drawn == 3 => "Drag to turn the block. Click a cube to paint it or clear it.".into(),
                None => "Drag to paint a cluster, and click a cell to paint it or clear it. Shift or two fingers move the array.".into(),
            },
            on_pick: self.navigator.on(move |link, cell: Cell| {
                let link = link.with("cluster", toggled.toggled(cell));
                // The picked cell is the keyboard's cursor, so a click only moves one that is there.
                if link.get("cell").is_some() { link.with("cell", joined(&cell[..drawn], ",")) } else { link }
            }),
            on_paint: (drawn == 2).then(|| Callback::from(move |[from, to]: [Cell; 2]| navigator.edit(Commit::Later, |link| stroked.stroked(link, from, to)))),
            controls: html! {
                <>
                    <div class="buttons">
                        <Action label="Show one that repeats" change={breaking.dropping(&["center", "span"])} />
                        <Action label="Clear" change={Change::setting("cluster=")} disabled={painting.cells.is_empty()} />
                        if drawn == 2 { <Action label="Zoom out to a million cells" change={Change::setting("span=1000")} /> }
                    </div>
                    if drawn == 3 {
                        {solid_controls(&page.family.view, [0, painting.side - 1])}
                        <Slider label={html!("Side of the block")} spoken="Side of the block" name="size" value={painting.side as f64} range={[2.0, limits::BLOCK_SIDE.into()]} />
                    }
                </>
            },
        }
    }
}

pub fn measures(facts: &Facts) -> Vec<(&'static str, String)> {
    let mut entries = vec![
        ("Strength", facts.strength.to_string()),
        ("Degree", grouped(facts.degree())),
        ("Sphere bound", grouped(facts.sphere_bound())),
    ];
    entries.extend(facts.minkowski_bound().map(|bound| ("Minkowski bound", grouped(bound))));
    entries
}

fn details(answer: &Answer) -> Html {
    let body = html! {
        <>
            <p>{answer.verdict().sentence}{" "}{answer.origin()}</p>
            if let Some(facts) = &answer.facts {
                <div class="beside">{definitions(measures(facts))}{matrix("Basis of the cells with label 0", &facts.interleaver.basis())}</div>
            }
        </>
    };
    card("This array", body)
}

fn explanation() -> Html {
    let body = html! {
        <>
            <p>
                {"A scratch or a blot spoils a "}<b>{"cluster"}</b>{": cells joined side to side. Give the cells of each label their own \
                  error-correcting code. If every cluster of "}{var("t")}{" cells has different labels, each code meets one error at most."}
            </p>
            <p>
                {"That "}{var("t")}{" is the "}<b>{"strength"}</b>{", and the number of labels is the "}<b>{"degree"}</b>
                {". Fewer labels mean fewer codes, and so fewer check symbols. No array can go below the sphere bound, \
                  and no 3D lattice below the Minkowski bound."}
            </p>
        </>
    };
    card("What this shows", body)
}
