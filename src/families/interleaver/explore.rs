//! The Explore tab: the array with a painted cluster, one label alone, or the graph that it
//! colours.

use std::rc::Rc;

use super::facts::{Answer, Facts};
use super::graph::Graph;
use super::growth::Growth;
use super::isolated::Isolated;
use super::key::{self, Show};
use super::limits;
use super::page::Page;
use super::painting::Painting;
use super::try_it::ArrayTrial;
use crate::codes::interleaver::cluster;
use crate::figure::{Class, Pixel, Point, Scene};
use crate::text::{joined, point};
use crate::view::key::VIEWPOINT_KEYS;
use crate::view::link::viewpoint;
use crate::view::parts::motion::Motion;
use crate::view::try_it::data::Content;
use crate::view::try_it::photo::Photo;
use crate::view::{
    Block, Button, Buttons, Change, Choice, Context, Drawing, Field, Figure, Frame, Link, Offer,
    Panel, Slider, Task, Verdict, View, keys, written_rows,
};

const EXPLANATION: &[&str] = &[
    "A scratch or a blot spoils a **cluster**: cells joined side to side. Give the cells of each \
     label their own error-correcting code. If every cluster of *t* cells has different labels, \
     each code meets one error at most.",
    "That *t* is the **strength**, and the number of labels is the **degree**. Fewer labels mean \
     fewer codes, and so fewer check symbols. No array can go below the sphere bound, and no 3D \
     lattice below the Minkowski bound.",
];

const GRAPH_HINT: &str = "Point at a cell to see its neighbours. Those of its colour are ringed.";
const GRAPH_MEANING: &str = "Neighbours are at most this many steps apart. Strength t means a \
    proper colouring of the grid’s power t\u{a0}−\u{a0}1.";
const BLOCK_HINT: &str = "Drag to turn the block. Click a cube to paint it or clear it.";
const PLANE_HINT: &str = "Drag to paint a cluster. Click a cell to paint it or clear it.";

/// An array, with all that a way of showing it needs.
#[derive(Clone)]
struct ShownArray {
    page: Rc<Page>,
    facts: Rc<Facts>,
    /// The cell that is pointed at, or else the one that is picked.
    focus: Option<Point>,
}

/// What one way of showing the array adds to the tab.
struct Presentation {
    verdict: Verdict,
    figure: Figure,
    readout: String,
    controls: Vec<Block>,
    /// The names of the controls on the stage.
    staged: &'static [&'static str],
    motion: Option<Motion>,
}

pub fn view(page: &Rc<Page>, answer: Option<&Answer>, context: &Context) -> View {
    let mut view = View::default();
    view.details.extend(answer.map(details));
    view.details.push(Panel::explanation(EXPLANATION));
    let Some(facts) = answer.and_then(|answer| answer.facts.clone()) else {
        view.verdict = answer.map(Answer::verdict);
        view.show(Figure::empty("array", Frame::Main, "The array will appear here."));
        return view.staging(&[key::T.name, key::TO.name, key::METHOD.name]);
    };
    let painting = Rc::new(Painting::new(page, &facts));
    view.fields = vec![
        ("painted", painting.cells.len().to_string()),
        ("pieces", cluster::pieces(&painting.cells).to_string()),
        ("repeats", painting.repeats.len().to_string()),
    ];
    let focus = context.pointed_in("array").or(page.shared.viewpoint.point);
    let array = ShownArray { page: page.clone(), facts: Rc::new(facts), focus };
    let Presentation { verdict, mut figure, readout, controls, staged, motion } = match page.show {
        Show::Array | Show::Cluster => array.painted(painting),
        Show::Label => array.isolated(),
        Show::Graph => array.graph(),
    };
    figure.label = format!("A {}D array of labels. {}", page.params.dimension, verdict.sentence);
    view.verdict = Some(verdict);
    view.show(figure);
    view.stage.readout = readout;
    view.motion = motion;
    let mut panel =
        Panel::new("view", "View").with(Choice::menu(key::SHOW.name, "Show", array.offers()));
    panel.blocks.extend(controls);
    if page.params.dimension == 4 {
        panel.add(Slider::new(key::W, "Fourth axis *w*", 0.0, 0.0..=12.0));
    }
    view.with_last(panel).with_last(viewpoint::gestures(page.drawn() == 3)).staging(staged)
}

impl ShownArray {
    fn offers(&self) -> Vec<Offer> {
        let page = &self.page;
        let is_spatial = page.drawn() == 3;
        let new_look = || Change::drop(VIEWPOINT_KEYS).dropping(keys![key::POWER]);
        let offer = |label: &str, show: Show, name: &str| {
            Offer::new(label, page.show == show, new_look().with(key::SHOW, name))
        };
        let pages = if is_spatial { 3 } else { 1 };
        let side = if is_spatial { 4 } else { 8 };
        let row = |number: i64| -> Vec<u64> {
            let cell = |column: i64| [column, -(number % side), number / side];
            (0..side).map(|column| self.label(cell(column))).collect()
        };
        let labels = written_rows((0..pages * side).map(row));
        let mut editing = new_look().with(key::T, page.params.t).with(key::ARRAY, labels);
        let mut second = offer("A coloured graph", Show::Graph, "graph");
        if is_spatial {
            editing = editing.with(key::PAGES, pages);
            second = offer("The cluster alone", Show::Cluster, "cluster");
        }
        vec![
            offer("The array", Show::Array, "array"),
            second,
            offer("One label and its spheres", Show::Label, "label"),
            Offer::new("Edit by hand", false, editing),
        ]
    }

    fn label(&self, cell: Point) -> u64 {
        self.page.label(&self.facts, cell)
    }

    fn figure(&self, draw: impl Fn(&Self, Pixel) -> Scene + 'static) -> Figure {
        let array = self.clone();
        let drawn = self.page.drawn();
        Figure::new("array", Frame::Main, "", move |size| draw(&array, size))
            .movable(self.page.shared.viewpoint.point)
            .following_pointer()
            .on_pick(move |link, cell: Point| link.with(key::CELL, joined(&cell[..drawn], ",")))
    }

    fn isolated(&self) -> Presentation {
        let page = &self.page;
        let isolated = Isolated::new(page, &self.facts);
        let origin = joined(vec![0; page.drawn()], ",");
        let mut controls: Vec<Block> = vec![
            Field::new(key::CELL, "Label of cell", origin).optional().into(),
            Choice::switch(key::SPHERES, "Spheres", page.spheres).into(),
        ];
        if page.drawn() == 3 {
            controls.extend(viewpoint::solid_controls(&page.shared.viewpoint, isolated.layers()));
        }
        Presentation {
            verdict: isolated.verdict(),
            figure: self
                .figure(|array, size| Isolated::new(&array.page, &array.facts).picture(size)),
            readout: isolated.legend(),
            controls,
            staged: if page.drawn() == 3 {
                &[key::T.name, key::APART.name, key::SHOW.name]
            } else {
                &[key::T.name, key::SHOW.name, key::DIM.name]
            },
            motion: None,
        }
    }

    fn graph(&self) -> Presentation {
        let graph = Graph::new(&self.page, &self.facts);
        let powers = 1.0..=f64::from(self.facts.t) + 1.0;
        Presentation {
            verdict: graph.verdict(),
            figure: self
                .figure(|array, size| Graph::new(&array.page, &array.facts).picture(size))
                .lighting(self.focus),
            readout: GRAPH_HINT.into(),
            controls: vec![
                Slider::new(key::POWER, "Power of the grid", graph.power, powers).into(),
                Block::hint(GRAPH_MEANING),
            ],
            staged: &[key::T.name, key::POWER.name, key::SHOW.name],
            motion: None,
        }
    }

    fn painted(&self, painting: Rc<Painting>) -> Presentation {
        let drawn = self.page.drawn();
        let readout = match self.focus {
            Some(cell) => format!(
                "Cell {} has label {}. Cells with the same label are highlighted.",
                point(&cell[..drawn]),
                self.label(cell)
            ),
            None => if drawn == 3 { BLOCK_HINT } else { PLANE_HINT }.into(),
        };
        let array = self.clone();
        let grown = painting.clone();
        let frame =
            move |size, moment| Growth::new(&array.page, &array.facts, &grown).frame(size, moment);
        Presentation {
            motion: Some(Growth::new(&self.page, &self.facts, &painting).motion()),
            staged: &[key::T.name, key::DIM.name, key::SHOW.name],
            verdict: painting.verdict(&self.page, &self.facts),
            controls: self.painting_controls(&painting),
            figure: self.painted_figure(painting).moving(frame),
            readout,
        }
    }

    fn painted_figure(&self, painting: Rc<Painting>) -> Figure {
        let drawn = self.page.drawn();
        let shown = painting.clone();
        let toggled = painting.clone();
        let figure = self
            .figure(move |array, size| shown.picture(&array.page, &array.facts, size))
            .lighting(self.focus.map(|cell| Class(self.label(cell))))
            .on_pick(move |link, cell: Point| {
                let link = link.with(key::CLUSTER, toggled.toggled(cell));
                // The picked cell is the keyboard's cursor, so a click only moves one that is
                // there.
                match link.get(key::CELL) {
                    Some(_) => link.with(key::CELL, joined(&cell[..drawn], ",")),
                    None => link,
                }
            });
        if drawn == 3 {
            return figure;
        }
        figure.on_paint(move |link, [from, to]| painting.stroked(link, from, to))
    }

    fn painting_controls(&self, painting: &Painting) -> Vec<Block> {
        let is_spatial = self.page.drawn() == 3;
        let mut breaking = Change::drop(keys![key::CENTER, key::SPAN])
            .with(key::CLUSTER, painting.breaking(&self.facts));
        if is_spatial {
            breaking = breaking.with(key::SHOW, "cluster");
        }
        let mut buttons = vec![
            Button::new("Show one that repeats", breaking),
            Button::new("Clear", Change::set(key::CLUSTER, "")).enabled(!painting.cells.is_empty()),
        ];
        if !is_spatial {
            buttons.push(Button::new("Zoom out to a million cells", Change::set(key::SPAN, 1000)));
        }
        let mut controls: Vec<Block> = vec![Buttons::new("painting", buttons).into()];
        if is_spatial {
            let viewpoint = &self.page.shared.viewpoint;
            controls.extend(viewpoint::solid_controls(viewpoint, [0, painting.side - 1]));
            let sides = 2.0..=limits::BLOCK_SIDE.into();
            controls.push(
                Slider::new(key::SIZE, "Side of the block", painting.side as f64, sides).into(),
            );
        }
        controls
    }
}

fn details(answer: &Answer) -> Panel {
    let text = format!("{} {}", answer.verdict().text(), answer.origin());
    let mut panel = Panel::new("array", "This array").with(Block::Text(text));
    if let Some(facts) = &answer.facts {
        let basis = Block::matrix("Basis of the cells with label 0", &facts.interleaver.basis());
        panel.add(Block::Beside(vec![Block::Measures(facts.measures()), basis]));
    }
    panel
}

pub fn thumbnail(link: &Link) -> Option<Drawing> {
    let page = Page::read(&link.clone().with(key::CLUSTER, "")).ok()?;
    let facts = page.params.at_once()?.facts?;
    Some(Drawing::new(move |size| Painting::new(&page, &facts).picture(&page, &facts, size)))
}

pub fn trial_thumbnail(link: &Link) -> Option<Drawing> {
    let page = Page::read(link).ok()?;
    let picture = Content::Picture(Photo::sample().indexed());
    let result =
        ArrayTrial::new(page.params.at_once()?.facts?, &picture, &page.shared.trial).at_once()?;
    Some(Drawing::new(move |size| result.picture(&page.shared.viewpoint, size)))
}
