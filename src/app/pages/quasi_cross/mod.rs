//! The Quasi-cross page and its tabs.

mod atlas;
mod code;
mod compare;
mod explore;
mod paper;

use std::rc::Rc;

use yew::prelude::*;

use crate::app::try_it::TryIt;
use crate::app::widgets::{Heading, use_reading};
use crate::app::worker::{State, use_task};
use crate::explore::Tab;
use crate::explore::quasi_cross::{Facts, Page, TABS};
use crate::explore::sandbox::from;
use crate::explore::trial::Recipe;

/// What every tab starts from.
#[derive(Clone, Properties)]
pub struct Props {
    page: Rc<Page>,
    state: State,
    /// The latest facts. They answer the page only if the state is `Done`.
    facts: Option<Rc<Facts>>,
}

impl PartialEq for Props {
    fn eq(&self, other: &Self) -> bool {
        let facts = |props: &Self| props.facts.as_ref().map(Rc::as_ptr);
        Rc::ptr_eq(&self.page, &other.page) && self.state == other.state && facts(self) == facts(other)
    }
}

impl Props {
    /// The code to send data through, or the state that says why there is none.
    fn code(&self) -> Result<Recipe, State> {
        self.state.with(self.facts.as_deref(), Facts::code)
    }
}

#[component]
pub fn QuasiCross() -> Html {
    let reading = use_reading(Page::read);
    let page = reading.page.clone();
    let needs_code = !matches!(page.tab, Tab::Atlas | Tab::Paper);
    let work = use_task(reading.good().filter(|_| needs_code).map(|page| page.params.clone()));
    let props = Props { page: page.clone(), state: reading.or(&work.state), facts: work.output() };
    html! {
        <>
            <Heading title="Quasi-cross codes" tabs={TABS} current={page.tab} sandbox={props.facts.as_deref().and_then(from::quasi_cross)} />
            {match page.tab {
                Tab::Explore => html!(<explore::Explore ..props />),
                Tab::TryIt => html!(<TryIt code={props.code()} settings={page.trial.clone()} code_controls={code::controls(&props)} />),
                Tab::Compare => html!(<compare::Compare ..props />),
                Tab::Atlas => html!(<atlas::AtlasTab ..props />),
                Tab::Paper => html!(<paper::PaperTab ..props />),
            }}
            <p class="credit">{"After Moshe Schwartz, “Quasi-Cross Lattice Tilings With Applications to Flash Memory”."}</p>
        </>
    }
}
