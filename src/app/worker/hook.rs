//! The work of one component: what it remembers, and the worker that runs its long tasks.

use std::cell::{Cell, RefCell};
use std::rc::{Rc, Weak};

use yew::prelude::*;

use super::client::{Message, has_worker};
use super::team::Team;
use crate::app::{notice, parts};
use crate::error::Result;
use crate::view::family::Library;
use crate::view::work::task::Request;
use crate::view::work::{Executor, Memory, Pace, Status};
use crate::view::{Link, Work};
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
}

struct Worker {
    team: Team,
    is_busy: bool,
    /// Whether a worker has died since the last answer.
    has_died: bool,
    /// Counts a piece of news, and draws the component again.
    wake: Callback<()>,
    news: Rc<Cell<u32>>,
}

impl Executor for Worker {
    fn pace(&self) -> Pace {
        if has_worker() { Pace::Background } else { Pace::AfterDownload }
    }

    fn start(&mut self, request: Request) -> Option<Result<Vec<u8>>> {
        self.team.send(request);
        self.is_busy = true;
        None
    }

    fn cancel(&mut self) {
        self.team.dismiss();
        self.is_busy = false;
        self.has_died = false;
    }
}

impl State {
    fn receive(&mut self, Message { reply, output }: Message) {
        match reply {
            Reply::Step { text, share } => {
                self.memory.update(Status::Running { step: text, share })
            }
            Reply::News(_) => {}
            Reply::Failed(error) => self.finish(Err(error)),
            Reply::Done => {
                if output.len() > LARGE_ANSWER {
                    self.worker.cancel();
                }
                self.finish(Ok(output));
            }
        }
    }

    /// After a worker has died.
    fn recover(&mut self) {
        if !self.worker.is_busy {
            self.worker.cancel();
        } else if self.worker.has_died {
            self.halt(DIED_TWICE.into());
        } else {
            self.worker.cancel();
            self.worker.has_died = true;
            self.memory.retry();
            notice::show(DIED);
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
        Runtime(Rc::new_cyclic(|state: &Weak<RefCell<State>>| {
            let state = state.clone();
            let team = Team::new(Rc::new(move |number, message| {
                if let Some(state) = state.upgrade() {
                    Runtime(state).hear(number, message);
                }
            }));
            let news = Rc::new(Cell::new(0_u32));
            let count = news.clone();
            let wake = Callback::from(move |()| {
                count.set(count.get().wrapping_add(1));
                redraw.force_update();
            });
            let worker = Worker { team, is_busy: false, has_died: false, wake, news };
            RefCell::new(State { memory: Memory::default(), worker })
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

    /// It changes whenever the same work might come out differently.
    pub fn news(&self) -> u32 {
        self.0.borrow().worker.news.get()
    }

    /// As [`Self::build`], for work that reads links, and may have to wait for their parts.
    pub fn read<T>(&self, build: impl FnOnce(Library, &mut Work) -> T) -> (T, Status) {
        let wake = self.0.borrow().worker.wake.clone();
        let reader =
            |link: &Link| Ok(parts::tab_code(link).map_err(Status::Failed)?.get(&wake)?.reader);
        self.build(|work| build(Library(&reader), work))
    }

    pub fn stop(&self, step: &str) {
        self.change(|state| {
            state.halt(format!("Stopped before it finished. Its last step: {step}."))
        });
    }

    pub fn resume(&self) {
        self.change(|state| state.memory.retry());
    }

    fn hear(&self, number: u32, message: Option<Message>) {
        let Some(message) = message else { return self.change(State::recover) };
        let messages = self.0.borrow_mut().worker.team.hear(number, message);
        if !messages.is_empty() {
            self.change(|state| messages.into_iter().for_each(|message| state.receive(message)));
        }
    }

    fn change(&self, change: impl FnOnce(&mut State)) {
        change(&mut self.0.borrow_mut());
        let wake = self.0.borrow().worker.wake.clone();
        wake.emit(());
    }
}
