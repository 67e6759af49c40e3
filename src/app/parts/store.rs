//! How each part stands: on its way, here or lost.

use std::any::Any;
use std::cell::RefCell;
use std::pin::Pin;
use std::rc::Rc;
use std::task::{Context, Poll, Waker};

use wasm_bindgen_futures::spawn_local;
use yew::Callback;

use crate::app::busy::Busy;
use crate::view::work::Status;

const LOST: &str = "A part of the app did not arrive. Check the connection, and try again. If the \
    site has been updated since you opened it, reload the page instead.";

/// The value of a part. The error is `Loading` or `Missing`.
type State = Result<Rc<dyn Any>, Status>;
type Fetching<T> = Pin<Box<dyn Future<Output = Option<T>>>>;

/// A value, usually of function pointers, whose code is in a download of its own.
#[derive(Clone, Copy)]
pub struct Part<T> {
    pub name: &'static str,
    pub fetch: fn() -> Fetching<T>,
}

impl<T> PartialEq for Part<T> {
    fn eq(&self, other: &Self) -> bool {
        self.name == other.name
    }
}

#[derive(Default)]
struct Store {
    /// Those that have been asked for.
    parts: Vec<(&'static str, State)>,
    /// Each is called once, at the next change.
    waiting: Vec<Callback<()>>,
}

thread_local!(static STORE: RefCell<Store> = RefCell::default());

impl<T: Copy + 'static> Part<T> {
    /// Its value, or else how it stands. Then `wake` is called once that may have changed.
    pub fn get(self, wake: &Callback<()>) -> Result<T, Status> {
        let fetch = || -> Fetching<Rc<dyn Any>> {
            Box::pin(async move { Some(Rc::new((self.fetch)().await?) as Rc<dyn Any>) })
        };
        let value = look_up(self.name, &fetch, wake)?;
        value.downcast_ref().copied().ok_or_else(lost)
    }
}

fn look_up(
    name: &'static str,
    fetch: &dyn Fn() -> Fetching<Rc<dyn Any>>,
    wake: &Callback<()>,
) -> State {
    STORE.with_borrow_mut(|store| {
        let known = store.parts.iter().find(|(own, _)| *own == name);
        let state = known.map(|(_, state)| state.clone()).unwrap_or_else(|| {
            let state = start(name, fetch());
            store.parts.push((name, state.clone()));
            state
        });
        if state.is_err() && !store.waiting.contains(wake) {
            store.waiting.push(wake.clone());
        }
        state
    })
}

/// A part that has come in the background is ready at the second poll, so nothing shows a wait.
fn start(name: &'static str, mut fetching: Fetching<Rc<dyn Any>>) -> State {
    for _ in 0..2 {
        if let Poll::Ready(value) = fetching.as_mut().poll(&mut Context::from_waker(Waker::noop()))
        {
            return value.ok_or_else(lost);
        }
    }
    spawn_local(receive(name, fetching, Busy::hold()));
    Err(Status::Loading)
}

fn lost() -> Status {
    Status::Missing(LOST.into())
}

async fn receive(name: &'static str, fetching: Fetching<Rc<dyn Any>>, _busy: Busy) {
    let state = fetching.await.ok_or_else(lost);
    change(|store| {
        store.parts.retain(|(own, _)| *own != name);
        store.parts.push((name, state));
    });
}

/// Lets whatever waits for a lost part ask for it again.
pub fn retry() {
    change(|store| store.parts.retain(|(_, state)| !matches!(state, Err(Status::Missing(_)))));
}

fn change(change: impl FnOnce(&mut Store)) {
    STORE.with_borrow_mut(change);
    for wake in STORE.with_borrow_mut(|store| std::mem::take(&mut store.waiting)) {
        wake.emit(());
    }
}
