//! Running a task from a component.

use std::cell::RefCell;
use std::rc::Rc;

use wasm_bindgen::JsValue;
use yew::prelude::*;

use super::client::Client;
use crate::app::busy::use_busy;
use crate::app::notice;
use crate::error::{Error, Result};
use crate::explore::Task;
use crate::worker::Reply;

#[derive(Clone, PartialEq)]
pub enum State {
    Done,
    Failed(Error),
    Running {
        step: String,
        share: Option<f64>,
        stop: Callback<()>,
    },
    /// Ended early, for this reason.
    Halted {
        reason: String,
        resume: Callback<()>,
    },
}

impl State {
    /// What comes from the latest result, if that answers the link. Otherwise the state that says why not.
    pub fn with<T, U>(
        &self,
        latest: Option<&T>,
        make: impl FnOnce(&T) -> Result<U>,
    ) -> std::result::Result<U, Self> {
        latest
            .filter(|_| *self == Self::Done)
            .ok_or_else(|| self.clone())
            .and_then(|latest| make(latest).map_err(Self::Failed))
    }

    /// The state of the next stage, once this one is done.
    pub fn then(self, next: &Self) -> Self {
        if self == Self::Done { next.clone() } else { self }
    }
}

pub struct Work<T: Task> {
    pub state: State,
    /// The last task that succeeded, with its result. It answers the present task only if the state is `Done`.
    pub latest: Option<(Rc<T>, Rc<T::Output>)>,
}

impl<T: Task> Work<T> {
    pub fn output(&self) -> Option<Rc<T::Output>> {
        self.latest.as_ref().map(|(_, output)| output.clone())
    }
}

struct Runner<T: Task> {
    task: Option<Rc<T>>,
    work: Work<T>,
    /// Kept while idle, since starting one takes longer than many tasks.
    client: Option<Client>,
    /// Whether a worker has died on this task.
    has_died: bool,
    redraw: UseForceUpdateHandle,
}

type Shared<T> = Rc<RefCell<Runner<T>>>;

/// Runs `task` whenever it changes: at once if it is quick, and otherwise in a worker.
#[hook]
pub fn use_task<T: Task>(task: Option<T>) -> Work<T> {
    let redraw = use_force_update();
    let shared: Shared<T> = use_mut_ref(|| Runner {
        task: None,
        work: Work { state: State::Done, latest: None },
        client: None,
        has_died: false,
        redraw,
    });
    let mut runner = shared.borrow_mut();
    if runner.task.as_deref() != task.as_ref() {
        (runner.task, runner.has_died) = (task.map(Rc::new), false);
        runner.start(&shared);
    }
    use_busy(matches!(runner.work.state, State::Running { .. }));
    Work { state: runner.work.state.clone(), latest: runner.work.latest.clone() }
}

/// A callback that changes the runner, if its component is still there.
fn action<T: Task, E>(shared: &Shared<T>, act: fn(&mut Runner<T>, &Shared<T>, E)) -> Callback<E>
where
    E: 'static,
{
    let weak = Rc::downgrade(shared);
    Callback::from(move |event: E| {
        if let Some(shared) = weak.upgrade() {
            act(&mut shared.borrow_mut(), &shared, event);
            let redraw = shared.borrow().redraw.clone();
            redraw.force_update();
        }
    })
}

impl<T: Task> Runner<T> {
    fn start(&mut self, shared: &Shared<T>) {
        // Ending a busy worker also makes sure that its answer never arrives after a newer one.
        if matches!(self.work.state, State::Running { .. }) {
            self.client = None;
        }
        match self.task.clone() {
            None => self.work.state = State::Done,
            Some(task) if task.is_quick() => self.finish(task.run(&mut |_| ())),
            Some(task) => match self.send(&task, shared) {
                Ok(()) => {
                    let stop = action(shared, |runner, shared, ()| {
                        let State::Running { step, .. } = &runner.work.state else { return };
                        runner.halt(&format!("Stopped before it finished. Its last step: {step}."), shared)
                    });
                    self.work.state = State::Running { step: "Computing".into(), share: None, stop };
                }
                Err(_) => self.halt("This could not be sent to the worker.", shared),
            },
        }
    }

    fn send(&mut self, task: &T, shared: &Shared<T>) -> std::result::Result<(), JsValue> {
        let client = self.client.get_or_insert_with(|| Client::start(action(shared, Self::receive)));
        client.send(T::NAME, &serde_wasm_bindgen::to_value(task)?);
        Ok(())
    }

    fn receive(&mut self, shared: &Shared<T>, reply: JsValue) {
        match (serde_wasm_bindgen::from_value(reply).ok(), &mut self.work.state) {
            (Some(Reply::Step(text, done)), State::Running { step, share, .. }) => {
                (*step, *share) = (text, done)
            }
            (Some(Reply::Done(result)), _) => self.finish(result),
            (None, State::Running { .. }) if !self.has_died => {
                self.has_died = true;
                notice::show("The worker that computes in the background died, and has been restarted.");
                self.start(shared);
            }
            (None, State::Done | State::Failed(_)) => self.client = None,
            _ => self
                .halt("The worker failed twice. It may have run out of memory, or not have loaded.", shared),
        }
    }

    fn finish(&mut self, result: Result<T::Output>) {
        self.work.state = match result {
            Ok(output) => {
                self.work.latest = self.task.clone().zip(Some(Rc::new(output)));
                State::Done
            }
            Err(error) => State::Failed(error),
        };
    }

    fn halt(&mut self, reason: &str, shared: &Shared<T>) {
        self.client = None;
        self.work.state = State::Halted {
            reason: reason.into(),
            resume: action(shared, |runner, shared, ()| runner.start(shared)),
        };
    }
}
