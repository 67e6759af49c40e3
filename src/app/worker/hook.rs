//! The work of one component: what it remembers, and the worker that runs its long tasks.

use std::cell::RefCell;
use std::rc::{Rc, Weak};

use yew::prelude::*;

use super::client::{Client, Message};
use crate::app::notice;
use crate::error::Result;
use crate::view::Work;
use crate::view::work::{Executor, Memory, Status};
use crate::worker::reply::Reply;

const DIED: &str = "The worker that computes in the background died, and has been restarted.";
const DIED_TWICE: &str =
    "The worker failed twice. It may have run out of memory, or not have loaded.";

/// Bytes. WebAssembly never gives memory back, so the worker is ended after such an answer.
const LARGE_ANSWER: usize = 8_000_000;

#[derive(Clone)]
pub struct Runtime(Rc<RefCell<State>>);

struct State {
    memory: Memory,
    worker: Worker,
    redraw: UseForceUpdateHandle,
}

struct Worker {
    /// Kept while idle, since starting one takes longer than many tasks.
    client: Option<Client>,
    is_busy: bool,
    /// Whether a worker has died since the last answer.
    has_died: bool,
    state: Weak<RefCell<State>>,
}

impl Executor for Worker {
    fn blocks(&self) -> bool {
        false
    }

    fn start(&mut self, name: &'static str, request: Vec<u8>) -> Option<Result<Vec<u8>>> {
        let state = self.state.clone();
        let receive = move |message: Option<Message>| {
            if let Some(state) = state.upgrade() {
                Runtime(state).change(|state| state.receive(message));
            }
        };
        self.client.get_or_insert_with(|| Client::start(receive)).send(name, &request);
        self.is_busy = true;
        None
    }

    fn cancel(&mut self) {
        self.client = None;
        self.is_busy = false;
        self.has_died = false;
    }
}

impl State {
    /// `None` says that the worker has died.
    fn receive(&mut self, message: Option<Message>) {
        match message {
            Some(Message { reply: Reply::Step { text, share }, .. }) => {
                self.memory.update(Status::Running { step: text, share });
            }
            Some(Message { reply: Reply::Failed(error), .. }) => self.finish(Err(error)),
            Some(Message { reply: Reply::Done, output }) => {
                if output.len() > LARGE_ANSWER {
                    self.worker.cancel();
                }
                self.finish(Ok(output));
            }
            None if !self.worker.is_busy => self.worker.cancel(),
            None if self.worker.has_died => self.halt(DIED_TWICE.into()),
            None => {
                self.worker.cancel();
                self.worker.has_died = true;
                self.memory.retry();
                notice::show(DIED);
            }
        }
    }

    fn finish(&mut self, result: Result<Vec<u8>>) {
        self.worker.is_busy = false;
        self.worker.has_died = false;
        self.memory.finish(result);
    }

    fn halt(&mut self, reason: String) {
        self.worker.cancel();
        self.memory.update(Status::Halted(reason));
    }
}

#[hook]
pub fn use_runtime() -> Runtime {
    let redraw = use_force_update();
    let runtime = use_memo((), |()| {
        Runtime(Rc::new_cyclic(|state| {
            let worker =
                Worker { client: None, is_busy: false, has_died: false, state: state.clone() };
            RefCell::new(State { memory: Memory::default(), worker, redraw })
        }))
    });
    (*runtime).clone()
}

impl Runtime {
    /// Builds something that asks for work, and says how far that work is.
    pub fn build<T>(&self, build: impl FnOnce(&mut Work) -> T) -> (T, Status) {
        let State { memory, worker, .. } = &mut *self.0.borrow_mut();
        let mut work = Work::new(memory, worker);
        (build(&mut work), work.status())
    }

    pub fn stop(&self, step: &str) {
        self.change(|state| {
            state.halt(format!("Stopped before it finished. Its last step: {step}."))
        });
    }

    pub fn resume(&self) {
        self.change(|state| state.memory.retry());
    }

    fn change(&self, change: impl FnOnce(&mut State)) {
        change(&mut self.0.borrow_mut());
        let redraw = self.0.borrow().redraw.clone();
        redraw.force_update();
    }
}
