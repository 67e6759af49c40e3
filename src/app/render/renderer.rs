//! The layout of a view, its figures and its panels.

use std::rc::Rc;

use yew::prelude::*;

use super::arrived::Arrived;
use super::editions::Editions;
use super::matrix::editable;
use super::paste::Paste;
use super::screen::{Arrangement, Screen};
use super::{data, widgets};
use crate::app::canvas::Canvas;
use crate::app::files;
use crate::app::lesson::Staging;
use crate::app::navigator::{Commit, Navigator};
use crate::app::player::{MotionBar, Player};
use crate::app::uploads::UploadsHandle;
use crate::app::widgets::{
    MatrixText, brackets, button, checks, control, definitions, entries, labels, marked, matrix,
    table,
};
use crate::figure::{Point, Scene};
use crate::view::parts::figure::Body;
use crate::view::parts::panel::Step;
use crate::view::try_it::data::Arrival;
use crate::view::{
    Block, Control, Drawing, Edit, Figure, Frame, Link, Pairing, Panel, PanelStyle, Row, View, key,
};

pub struct Renderer<'a> {
    pub view: &'a View,
    /// Whether the view answers an earlier link. Its results then fade.
    pub is_stale: bool,
    pub screen: Screen,
    pub editions: Editions,
    pub navigator: &'a Navigator,
    pub uploads: &'a UploadsHandle,
    pub paste: &'a Paste,
    pub on_point: UseStateSetter<Option<(&'static str, Point)>>,
    /// Present beside a lesson's step.
    pub staging: Option<&'a Staging>,
}

impl Renderer<'_> {
    pub fn view(&self, status: Html) -> Html {
        let view = self.view;
        let stale = self.is_stale.then_some("stale");
        let controls: Html = view.controls.iter().map(|panel| self.group(panel)).collect();
        let body = if view.is_wide {
            html! {
                <div class={classes!("broadsheet", stale)}>
                    {status}{self.rows()}{controls}{self.parts()}
                </div>
            }
        } else if self.staging.is_some_and(|staging| !staging.is_whole) {
            self.lone_stage(status)
        } else {
            self.workbench(status, controls)
        };
        let on_drop = match (view.data_choice(), view.matrix_input()) {
            (Some(choice), _) => Some(data::opener(choice, self.navigator, self.uploads)),
            (None, input) => input.map(|edit| self.paste.opener(edit)),
        };
        let motion = view.motion.clone().map(Rc::new);
        let cue = self.staging.zip(view.motion.as_ref()).and_then(|(staging, motion)| {
            Some((staging.visit.clone(), staging.focus.cue(motion, staging.start, staging.solved)?))
        });
        files::drop_zone(html!(<Player {motion} {cue}>{body}</Player>), on_drop)
    }

    /// All of the page that a lesson's step shows. Its card has the controls.
    fn lone_stage(&self, status: Html) -> Html {
        let has_no_verdict = self.view.verdict.is_none().then_some("no-verdict");
        html! {
            <div class={classes!("lone", has_no_verdict, self.is_stale.then_some("stale"))}>
                <div class="stage">
                    {status}
                    {self.stage_figures()}
                    <MotionBar readout={self.view.stage.readout.clone()} />
                    {self.results()}
                </div>
            </div>
        }
    }

    fn workbench(&self, status: Html, controls: Html) -> Html {
        let view = self.view;
        let link = &self.navigator.link;
        let main = view.stage_controls().map(|own| control(own, self.navigator));
        let main = html! {
            <div class="main-controls" role="group" aria-label="Main controls">{for main}</div>
        };
        let (class, on_stage, in_wing) = match self.screen.arrangement {
            Arrangement::Wide => ("wide", html!(<>{self.results()}<></></>), main),
            Arrangement::Stacked => ("stacked", html!(<>{self.results()}{main}</>), html!()),
            Arrangement::Low => ("low", html!(), html!(<>{self.results()}{main}</>)),
        };
        let is_staged = |name| view.stage.figures.contains(&name) && Some(name) != self.set_aside();
        let lit = view.figures.iter().filter(|own| !is_staged(own.name)).map(|own| own.lit);
        html! {
            <div class={classes!("workbench", class, self.is_stale.then_some("stale"))}>
                <div class="stage">
                    {status}
                    {self.stage_figures()}
                    <MotionBar readout={view.stage.readout.clone()} />
                    {on_stage}
                </div>
                <div class="side">
                    <div class="wing">{in_wing}</div>
                    // An embed that names its parts shows no others.
                    if link.get(key::CONTROLS).is_none() {
                        <aside role="region" aria-label="Controls">{controls}</aside>
                    }
                </div>
                {self.editions.below(lit.collect(), || self.below())}
            </div>
        }
    }

    fn below(&self) -> Html {
        let cards = self.view.details.iter().map(|card| self.card(card));
        html! {
            <>
                <div class="below">
                    if self.navigator.link.get(key::FIGURE).is_none() { {self.rows()} }
                </div>
                <div class="details">{for cards}</div>
            </>
        }
    }

    /// The figure that a narrow screen has no room for on the stage.
    fn set_aside(&self) -> Option<&'static str> {
        let stage = &self.view.stage;
        stage
            .figures
            .get(1)
            .copied()
            .filter(|_| self.screen.is_narrow && stage.pairing == Pairing::Aside)
    }

    fn stage_figures(&self) -> Html {
        let stage = &self.view.stage;
        let shown = stage.figures.iter().filter(|&&name| Some(name) != self.set_aside());
        let class = match stage.pairing {
            _ if shown.clone().count() < 2 => "one",
            Pairing::Even => "even",
            Pairing::Aside => "aside",
            Pairing::Band => "band",
        };
        let figures = shown.map(|&name| html!(<key={name}>{self.figure(name)}</>));
        html!(<div class={classes!("figures", class)}>{for figures}</div>)
    }

    fn rows(&self) -> Html {
        let rows = self.view.rows.iter().map(|row| self.row(row));
        html!(<>{self.set_aside().map(|name| self.figure(name))}<>{for rows}</></>)
    }

    /// What is on the stage is not shown again in its usual place.
    fn figure_off_stage(&self, name: &'static str) -> Html {
        if self.view.stage.figures.contains(&name) { Html::default() } else { self.figure(name) }
    }

    fn control_off_stage(&self, own: &Control) -> Html {
        if self.view.stage.controls.contains(&own.name()) {
            return html!(<key={own.name()}></>);
        }
        control(own, self.navigator)
    }

    /// The details of a wide view, with a grid of cards under each heading.
    fn parts(&self) -> Html {
        let is_heading = |panel: &Panel| panel.style == PanelStyle::Heading;
        let part = |panels: &[Panel]| -> Html {
            let heading =
                panels.first().filter(|first| is_heading(first) && !first.title.is_empty());
            let cards = panels.iter().filter(|panel| !is_heading(panel));
            html! {
                <>
                    if let Some(heading) = heading {
                        <h2 class="part">{heading.title.clone()}</h2>
                        <div class="lead">{self.blocks(&heading.blocks)}</div>
                    }
                    <div class="details wide">{for cards.map(|card| self.card(card))}</div>
                </>
            }
        };
        self.view.details.chunk_by(|_, next| !is_heading(next)).map(part).collect()
    }

    fn row(&self, row: &Row) -> Html {
        match row {
            Row::Figure(name) => self.figure_off_stage(name),
            Row::Told(text) => html!(<p class="readout told" aria-live="polite">{text.clone()}</p>),
            Row::Toolbar(groups) => {
                let group = |controls: &Vec<Control>| -> Html {
                    html!(<div>{for controls.iter().map(|own| self.control_off_stage(own))}</div>)
                };
                html!(<div class="toolbar">{for groups.iter().map(group)}</div>)
            }
        }
    }

    fn results(&self) -> Html {
        let result = |arrival: &Arrival| -> Html {
            html! {
                <Arrived name={arrival.name} title={arrival.title} sent={arrival.sent.clone()}
                    received={arrival.received.clone()}
                    recovered={arrival.is_recovered && !self.is_stale}>
                    {for arrival.chart.map(|name| self.figure(name))}
                    if let Some(note) = &arrival.note { <p class="hint">{note.clone()}</p> }
                </Arrived>
            }
        };
        let results = self.view.results.iter().map(result);
        html!(<div class="arrivals">{for results}</div>)
    }

    fn figure(&self, name: &str) -> Html {
        let Some(figure) = self.view.figure(name) else { return Html::default() };
        let placeholder = |text: String| -> Html {
            let class = classes!("figure", "empty", self.class(figure));
            html!(<div {class}><p>{text}</p></div>)
        };
        let is_moving = figure.frames.is_some() && self.navigator.link.time().is_some();
        let body = match &figure.body {
            Body::Drawing(drawing) => self.canvas(figure, drawing),
            Body::Widget(..) if is_moving => self.canvas(figure, &Drawing::new(Scene::new)),
            Body::Widget(widget, _) => widgets::widget(widget, self.navigator),
            Body::Empty => placeholder(figure.label.clone()),
            Body::Refused(error) => placeholder(error.to_string()),
        };
        match figure.heading.clone() {
            Some(heading) => {
                html!(<figure><figcaption class="caption">{heading}</figcaption>{body}</figure>)
            }
            None => body,
        }
    }

    fn class(&self, figure: &Figure) -> Classes {
        let is_main = self.view.stage.figures.first() == Some(&figure.name);
        classes!(frame_class(figure.frame), is_main.then_some("main"))
    }

    fn canvas(&self, figure: &Figure, drawing: &Drawing) -> Html {
        let name = figure.name;
        let setter = self.on_point.clone();
        let on_point = figure.follows_pointer.then(|| {
            Callback::from(move |cell: Option<Point>| setter.set(cell.map(|cell| (name, cell))))
        });
        html! {
            <Canvas {name} class={self.class(figure)} drawing={drawing.clone()}
                frames={figure.frames.clone()} edition={self.editions.current} lit={figure.lit}
                label={figure.label.clone()} movable={figure.is_movable} stepping={figure.is_stepped}
                picked={figure.picked} {on_point}
                on_pick={self.gesture(&figure.on_pick, Commit::Now)}
                on_paint={self.gesture(&figure.on_paint, Commit::Later)}
                on_drag={self.gesture(&figure.on_drag, Commit::Later)} />
        }
    }

    fn gesture<T: 'static>(&self, edit: &Option<Edit<T>>, commit: Commit) -> Option<Callback<T>> {
        let edit = edit.clone()?;
        let navigator = self.navigator.clone();
        Some(Callback::from(move |event: T| navigator.edit(commit, |link| edit(link, event))))
    }

    fn group(&self, panel: &Panel) -> Html {
        if panel.style == PanelStyle::Folded {
            return self.fold(panel);
        }
        html! {
            <section key={panel.name} class="group">
                <h2>{panel.title.clone()}</h2>
                {self.blocks(&panel.blocks)}
            </section>
        }
    }

    fn fold(&self, panel: &Panel) -> Html {
        html! {
            <details key={panel.name} class="group">
                <summary>{panel.title.clone()}</summary>
                <div>{self.blocks(&panel.blocks)}</div>
            </details>
        }
    }

    fn card(&self, panel: &Panel) -> Html {
        html! {
            <section class={classes!("card", (panel.style == PanelStyle::Broad).then_some("broad"))}>
                <h2>{panel.title.clone()}</h2>
                {self.blocks(&panel.blocks)}
            </section>
        }
    }

    /// All are keyed, so that a field is not made again while it is typed in.
    fn blocks(&self, blocks: &[Block]) -> Html {
        let keyed = |(at, block): (usize, &Block)| -> Html {
            match block {
                Block::Control(_) => self.block(block),
                _ => html!(<key={at}>{self.block(block)}</>),
            }
        };
        blocks.iter().enumerate().map(keyed).collect()
    }

    fn block(&self, block: &Block) -> Html {
        match block {
            Block::Control(own) => self.control_off_stage(own),
            Block::Prose(text) => html!(<p>{marked(text)}</p>),
            Block::Text(text) => html!(<p>{text.clone()}</p>),
            Block::Hint(text) => html!(<p class="hint">{text.clone()}</p>),
            Block::Warning(text) => html!(<p class="warning">{text.clone()}</p>),
            Block::Measures(entries) => definitions(entries),
            Block::Matrix(caption, rows) => matrix(caption, rows),
            Block::EditableMatrix(own) => editable(own, self.navigator),
            Block::Fractions(caption, rows) => brackets(caption, rows),
            Block::Labels(caption, rows) => labels(caption, rows),
            Block::Export(rows) => html!(<MatrixText rows={rows.clone()} />),
            Block::Table(rows) => table(rows.clone()),
            Block::Entries(rows) => entries(rows.clone()),
            Block::Checks(all) => checks(all),
            Block::Steps(steps) => {
                html!(<ol class="steps">{for steps.iter().map(|step| self.step(step))}</ol>)
            }
            Block::Links(links) => html!(<div class="buttons">{for links.iter().map(link)}</div>),
            Block::Beside(blocks) => html!(<div class="beside">{self.blocks(blocks)}</div>),
            Block::Fold(panel) => self.fold(panel),
            Block::Figures(names) => {
                let class = if names.len() > 1 { "pair even" } else { "result" };
                html!(<div {class}>{for names.iter().map(|name| self.figure_off_stage(name))}</div>)
            }
            Block::Data(choice) => data::inputs(choice, self.navigator, self.uploads),
            Block::MatrixInput(edit) => self.paste.panel(edit),
        }
    }

    fn step(&self, step: &Step) -> Html {
        html! {
            <li aria-current={step.is_current.then_some("step")}>
                {button(&step.button, self.navigator)}
                <p>{step.text.clone()}</p>
            </li>
        }
    }
}

fn link((caption, link): &(String, Link)) -> Html {
    html!(<a class="button" href={link.address()}>{caption.clone()}</a>)
}

fn frame_class(frame: Frame) -> &'static str {
    match frame {
        Frame::Main => "large",
        Frame::Chart => "chart",
        Frame::Tall => "tall",
        Frame::Small => "small",
        Frame::Word => "word",
        Frame::Bits => "bits",
        Frame::Strip => "strip",
        Frame::Tally => "tally",
    }
}
