//! The page of any family: it builds the view of the link, and hands it to the renderer.

use std::rc::Rc;

use wasm_bindgen::UnwrapThrowExt;
use yew::prelude::*;

use crate::app::busy::use_busy;
use crate::app::lesson::Staging;
use crate::app::masthead::use_one_line;
use crate::app::navigator::use_navigator;
use crate::app::render::{Renderer, use_editions, use_paste, use_screen};
use crate::app::uploads::UploadsHandle;
use crate::app::widgets::{marked, status_line};
use crate::app::worker::use_runtime;
use crate::view::family::{Citation, Info, Library, Page};
use crate::view::link::display_mode::DisplayMode;
use crate::view::work::Status;
use crate::view::{Context, Link, Tab, View, Work, key};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub info: &'static Info,
}

/// The last link that could be read. Its page stays while the present link is wrong, so that the
/// controls keep their place, or while the code for the present tab is on its way.
#[derive(Clone)]
struct Reading {
    link: Rc<Link>,
    page: Page,
}

impl Reading {
    fn of(link: Rc<Link>, library: Library, work: &mut Work) -> Option<Self> {
        let reader = library.reader(&link, work)?;
        Some(Self { page: work.check((reader.read)(&link))?, link })
    }

    /// The route's opening view stands in for a first link that is wrong.
    fn update(
        last: &mut Option<Self>,
        link: &Rc<Link>,
        library: Library,
        work: &mut Work,
    ) -> Option<Self> {
        if last.as_ref().is_none_or(|last| last.link != *link) {
            *last = Self::of(link.clone(), library, work).or(last.take());
        }
        if last.is_none() && work.error().is_some() {
            *last = Self::of(Link::parse(link.route()).into(), library, work);
        }
        last.clone()
    }
}

#[component]
pub fn FamilyPage(props: &Props) -> Html {
    let navigator = use_navigator();
    let link = navigator.link.clone();
    let uploads = use_context::<UploadsHandle>().unwrap_throw();
    let reading = use_mut_ref(|| None);
    let pointed = use_state_eq(|| None);
    let runtime = use_runtime();
    let (mut view, mut status) = runtime.read(|library, work| {
        let Some(Reading { page, .. }) =
            Reading::update(&mut reading.borrow_mut(), &link, library, work)
        else {
            return View::default();
        };
        let mut context = Context::of_link(&link, work);
        context.pointed = *pointed;
        context.uploads = Some(&*uploads);
        let mut view = page(&mut context);
        work.check(view.restage(&link));
        view
    });
    use_busy(status.is_pending() || uploads.is_loading);
    if let Some(refusal) = uploads.refusal.clone().filter(|_| view.data_choice().is_some()) {
        status = Status::Failed(refusal);
    }
    let staging = use_staging(&mut view);
    let screen = use_screen(link.get(key::LESSON).is_some());
    let inputs = (link.clone(), (*uploads).clone(), runtime.news(), staging.clone(), screen);
    let renderer = Renderer {
        view: &view,
        is_stale: status != Status::Done && !view.is_partial,
        screen,
        editions: use_editions(inputs),
        navigator: &navigator,
        uploads: &uploads,
        paste: &use_paste(),
        on_point: pointed.setter(),
        staging: staging.as_ref(),
    };
    let info = props.info;
    let tab = Tab::of(reading.borrow().as_ref().map_or(&link, |reading| &reading.link));
    let is_one_line = use_one_line(&DisplayMode::of(&link));
    let is_silent = status == Status::Done && view.verdict.is_none() && staging.is_some();
    let status = (!is_silent).then(|| status_line(&status, view.verdict.as_ref(), &runtime));
    html! {
        <>
            {heading(info, &view, &link, tab, is_one_line)}
            {renderer.view(status.unwrap_or_default())}
            if is_one_line { <p class="credit">{to_sandbox(&view)}</p> }
            {for info.paper.as_ref().map(credit)}
        </>
    }
}

/// Lets a lesson's step choose what the view shows, and hands the step its controls.
#[hook]
fn use_staging(view: &mut View) -> Option<Staging> {
    let staging = use_context::<Option<Staging>>().flatten();
    let handed = staging.as_ref().map(|own| (own.on_controls.clone(), own.focus.controls(view)));
    use_effect_with(handed, |handed| {
        if let Some((card, controls)) = handed {
            card.set(controls.clone());
        }
    });
    let Staging { focus, solved, is_whole, lit, .. } = staging.as_ref()?;
    focus.conceal(view, *solved);
    if !is_whole {
        focus.narrow(view, *solved);
    }
    focus.highlight(view, lit.clone());
    staging
}

fn heading(info: &Info, view: &View, link: &Link, current: Tab, is_one_line: bool) -> Html {
    let entry = |&tab: &Tab| -> Html {
        let href = view.link_to(tab, link).address();
        html!(<a {href} aria-current={(tab == current).then_some("page")}>{tab.title()}</a>)
    };
    html! {
        <div class="heading family">
            <h1><span class="long">{info.title}</span><span class="short">{info.name}</span></h1>
            <nav class="tabs" aria-label="Tabs">{for info.tabs.iter().map(entry)}</nav>
            if !is_one_line { {to_sandbox(view)} }
        </div>
    }
}

fn to_sandbox(view: &View) -> Option<Html> {
    let href = view.sandbox.as_ref()?.address();
    Some(html!(<a class="onward" {href}>{"Open in the sandbox"}</a>))
}

fn credit(paper: &Citation) -> Html {
    let source = paper.source.map(|source| format!(", {source}")).unwrap_or_default();
    let text = format!("After {}, “{}”{source}.", paper.authors, paper.title);
    html!(<p class="credit">{marked(&text)}</p>)
}
