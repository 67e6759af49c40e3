//! The link in the address bar. Every gesture is an edit of it, and every page a function of it.

use std::cell::RefCell;
use std::rc::Rc;

use gloo_events::EventListener;
use gloo_timers::callback::Timeout;
use wasm_bindgen::{JsValue, UnwrapThrowExt};
use yew::prelude::*;

use super::busy::Busy;
use super::window;
use crate::explore::Link;

/// When an edit becomes an entry in the browser's history.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Commit {
    /// Not while the drag lasts.
    Later,
    /// Once a burst of keys or wheel steps has ended.
    Soon,
    Now,
}

const BURST_MILLISECONDS: u32 = 300;

struct History {
    /// Ahead of the page between an edit and the next render.
    link: RefCell<Link>,
    pending: RefCell<Option<(Timeout, Busy)>>,
    redraw: UseForceUpdateHandle,
}

impl History {
    fn commit(&self) {
        self.pending.take();
        let link = self.link.borrow();
        if *link != address_bar() {
            // Safari refuses a flood of entries. The next edit then carries this one with it.
            let _ = window().history().and_then(|history| match link.get("embed") {
                // The page round an iframe shares its history.
                Some("yes") => history.replace_state_with_url(&JsValue::NULL, "", Some(&link.address())),
                _ => history.push_state_with_url(&JsValue::NULL, "", Some(&link.address())),
            });
        }
    }

    fn show(&self, link: Link) {
        if *self.link.borrow() != link {
            let _until_rendered = Busy::hold();
            self.link.replace(link);
            self.redraw.force_update();
        }
    }
}

fn address_bar() -> Link {
    Link::parse(&window().location().hash().unwrap_or_default())
}

#[derive(Clone)]
pub struct Navigator {
    pub link: Rc<Link>,
    history: Rc<History>,
}

impl PartialEq for Navigator {
    fn eq(&self, other: &Self) -> bool {
        self.link == other.link
    }
}

impl Navigator {
    /// With any edits that have not been rendered yet.
    pub fn latest(&self) -> Link {
        self.history.link.borrow().clone()
    }

    pub fn edit(&self, commit: Commit, edit: impl FnOnce(Link) -> Link) {
        self.go(commit, edit(self.latest()));
    }

    pub fn go(&self, commit: Commit, link: Link) {
        self.history.show(link);
        match commit {
            Commit::Later => drop(self.history.pending.take()),
            Commit::Soon => {
                let history = self.history.clone();
                let timer = Timeout::new(BURST_MILLISECONDS, move || history.commit());
                self.history.pending.replace(Some((timer, Busy::hold())));
            }
            Commit::Now => self.history.commit(),
        }
    }

    /// A callback that makes an edit at once.
    pub fn on<E>(&self, edit: impl Fn(Link, E) -> Link + 'static) -> Callback<E> {
        let navigator = self.clone();
        Callback::from(move |event: E| navigator.edit(Commit::Now, |link| edit(link, event)))
    }
}

/// For the shell, which provides the navigator to everything else.
#[hook]
pub fn use_address_bar() -> Navigator {
    let redraw = use_force_update();
    let history =
        use_memo((), |()| History { link: RefCell::new(address_bar()), pending: RefCell::default(), redraw });
    use_memo((), |()| {
        ["hashchange", "popstate"].map(|event| {
            let history = history.clone();
            EventListener::new(&window(), event, move |_| {
                history.pending.take();
                history.show(address_bar());
            })
        })
    });
    let link = Rc::new(history.link.borrow().clone());
    Navigator { link, history }
}

#[hook]
pub fn use_navigator() -> Navigator {
    use_context::<Navigator>().unwrap_throw()
}

/// What a control does to the link besides setting its own key.
#[derive(Clone, Default, PartialEq)]
pub struct Change {
    dropped: Vec<&'static str>,
    query: String,
    defaults: String,
}

impl Change {
    /// Sets the keys of a query such as `dim=3&t=4`.
    pub fn setting(query: impl Into<String>) -> Self {
        Self { query: query.into(), ..Self::default() }
    }

    pub fn dropping(mut self, keys: &[&'static str]) -> Self {
        self.dropped.extend(keys);
        self
    }

    pub fn and(mut self, query: &str) -> Self {
        self.query = format!("{}&{query}", self.query);
        self
    }

    /// Also sets those keys of a query that the link does not have.
    pub fn unless_set(self, query: &str) -> Self {
        Self { defaults: query.into(), ..self }
    }

    pub fn apply(&self, link: Link) -> Link {
        link.without(&self.dropped).with_all(&self.query).with_missing(&self.defaults)
    }
}
