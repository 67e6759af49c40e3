//! A page's title and its tabs.

use yew::prelude::*;

use crate::app::navigator::use_navigator;
use crate::explore::view::KEYS as VIEW_KEYS;
use crate::explore::{Link, Tab};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub title: &'static str,
    pub tabs: &'static [Tab],
    pub current: Tab,
    /// Keys that make a better first example for Try it. Each is added if the link does not have it.
    #[prop_or_default]
    pub for_try_it: &'static str,
    /// The same lattice and shape in the sandbox.
    #[prop_or_default]
    pub sandbox: Option<Link>,
}

#[component]
pub fn Heading(props: &Props) -> Html {
    let link = use_navigator().link;
    let entry = |&tab: &Tab| -> Html {
        let mut link =
            (*link).clone().without(&["tab"]).without(if tab == props.current { &[] } else { VIEW_KEYS });
        if tab == Tab::TryIt {
            link = link.with_missing(props.for_try_it).without(&["array", "pages"]);
        }
        let link = if tab == Tab::Explore { link } else { link.with("tab", tab.name()) };
        html!(<a href={link.address()} aria-current={(tab == props.current).then_some("page")}>{tab.title()}</a>)
    };
    html! {
        <div class="heading">
            <h1>{props.title}</h1>
            <nav class="tabs" aria-label="Tabs">{for props.tabs.iter().map(entry)}</nav>
            if let Some(link) = &props.sandbox { <a class="onward" href={link.address()}>{"Open in the sandbox"}</a> }
        </div>
    }
}
