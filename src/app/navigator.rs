//! The link in the address bar. Every gesture is an edit of it, and every page a function of it.

use std::cell::RefCell;
use std::rc::Rc;

use gloo_events::EventListener;
use gloo_timers::callback::Timeout;
use wasm_bindgen::{JsValue, UnwrapThrowExt};
use yew::prelude::*;

use super::browser::window;
use super::busy::Busy;
use super::notice;
use crate::error::{Error, Result};
use crate::view::{Change, Link, key};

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
        if *link != Link::parse(&fragment()) {
            // Safari refuses a flood of entries. The next edit then carries this one with it.
            let _ = window().history().and_then(|history| match link.get(key::EMBED) {
                // The page round an iframe shares its history.
                Some("yes") => {
                    history.replace_state_with_url(&JsValue::NULL, "", Some(&link.address()))
                }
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

pub fn fragment() -> String {
    window().location().hash().unwrap_or_default()
}

/// The link in the address bar. If it was damaged on its way, the bar gets it back mended.
fn arrived() -> Link {
    let text = fragment();
    let received = Link::received(&text);
    if received.link != Link::parse(&text) {
        let address = received.link.address();
        let _ = (window().history())
            .and_then(|history| history.replace_state_with_url(&JsValue::NULL, "", Some(&address)));
    }
    if let Some(remark) = received.remark() {
        // The first link arrives before the page has a place for notices.
        let busy = Busy::hold();
        let show = move || {
            notice::show(&remark);
            drop(busy);
        };
        Timeout::new(0, show).forget();
    }
    received.link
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

    pub fn applying(&self, change: &Change) -> Callback<MouseEvent> {
        let change = change.clone();
        self.on(move |link, _| change.apply(link))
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
    let history = use_memo((), |()| History {
        link: RefCell::new(arrived()),
        pending: RefCell::default(),
        redraw,
    });
    use_memo((), |()| {
        ["hashchange", "popstate"].map(|event| {
            let history = history.clone();
            EventListener::new(&window(), event, move |_| {
                history.pending.take();
                history.show(arrived());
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

/// A link as its page understands it.
pub struct Reading<P> {
    /// From the last link that could be read, so that the controls stay in place while this one
    /// is wrong.
    pub page: Rc<P>,
    pub error: Option<Error>,
}

#[hook]
pub fn use_reading<P: 'static>(read: fn(&Link) -> Result<P>) -> Reading<P> {
    let last = use_mut_ref(|| Rc::new(read(&Link::default()).unwrap_throw()));
    let navigator = use_navigator();
    let error =
        use_memo(navigator.link, |link| read(link).map(|page| last.replace(Rc::new(page))).err());
    let page = last.borrow().clone();
    Reading { page, error: (*error).clone() }
}
