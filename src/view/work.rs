//! How a view asks for work, in the page and out of it.
//!
//! A view is built again whenever anything changes, and each time asks for the tasks that it needs,
//! in order. It gets the latest answer to each, which may be to an earlier link. Once one task is
//! unfinished or has failed, no later one starts, since its input may be stale. [`Work::status`]
//! then says why the view does not answer its link.

use std::any::Any;
use std::rc::Rc;

use super::task::{self, Request, Runner, Task};
use crate::error::{Error, Result};
use crate::progress::Progress;

#[derive(Clone, Debug, Default, PartialEq)]
pub enum Status {
    #[default]
    Done,
    Failed(Error),
    Running {
        step: String,
        share: Option<f64>,
    },
    /// Ended early, for this reason.
    Halted(String),
}

/// Runs one task at a time.
pub trait Executor {
    /// Whether the caller can wait. If not, it takes [`Task::quick`] wherever it can.
    fn blocks(&self) -> bool;

    /// Replaces any running task. An answer that is not returned goes to [`Memory::finish`] later.
    fn start(&mut self, request: Request) -> Option<Result<Vec<u8>>>;

    fn cancel(&mut self) {}
}

/// The executor of the command line and the tests. It finds a task just as the worker does.
pub struct Blocking<'a> {
    pub runners: Vec<Runner>,
    pub progress: Progress<'a>,
}

impl Executor for Blocking<'_> {
    fn blocks(&self) -> bool {
        true
    }

    fn start(&mut self, request: Request) -> Option<Result<Vec<u8>>> {
        Some(request.answer(&self.runners, self.progress))
    }
}

/// A task that succeeded, with its output.
pub struct Answer<T: Task> {
    pub task: Rc<T>,
    pub output: Rc<T::Output>,
}

type Erased = Rc<dyn Any>;
type ReadOutput = fn(&[u8]) -> Result<Erased>;

/// The place of one task, or of one remembered value, in a view.
#[derive(Default)]
struct Slot {
    name: &'static str,
    /// Whether the view being built has asked for it.
    is_mentioned: bool,
    /// The task that `status` is about.
    task: Option<Erased>,
    status: Status,
    /// The last task that succeeded, and its output.
    latest: Option<[Erased; 2]>,
    read_output: Option<ReadOutput>,
}

impl Slot {
    fn is_running(&self) -> bool {
        matches!(self.status, Status::Running { .. })
    }

    fn settle(&mut self, result: Result<Erased>) {
        self.status = match result {
            Ok(output) => {
                self.latest = self.task.clone().map(|task| [task, output]);
                Status::Done
            }
            Err(error) => Status::Failed(error),
        };
    }

    fn receive(&mut self, reply: Result<Vec<u8>>) {
        if let Some(read_output) = self.read_output {
            self.settle(reply.and_then(|bytes| read_output(&bytes)));
        }
    }

    /// Makes the next view start the task again.
    fn forget_task(&mut self) {
        self.task = None;
        self.status = Status::Done;
    }
}

/// What lasts from one building of a view to the next.
#[derive(Default)]
pub struct Memory {
    slots: Vec<Slot>,
}

impl Memory {
    fn running(&mut self) -> Option<&mut Slot> {
        self.slots.iter_mut().find(|slot| slot.is_running())
    }

    pub fn finish(&mut self, reply: Result<Vec<u8>>) {
        if let Some(slot) = self.running() {
            slot.receive(reply);
        }
    }

    /// Reports on the running task: its next step, or why it has been halted.
    pub fn update(&mut self, status: Status) {
        if let Some(slot) = self.running() {
            slot.status = status;
        }
    }

    /// Lets the next view start again whatever was running or halted.
    pub fn retry(&mut self) {
        for slot in &mut self.slots {
            if matches!(slot.status, Status::Running { .. } | Status::Halted(_)) {
                slot.forget_task();
            }
        }
    }
}

pub struct Work<'a> {
    memory: &'a mut Memory,
    executor: &'a mut dyn Executor,
    status: Status,
    /// Whether a task that this view needs is with the executor.
    is_waiting: bool,
}

impl<'a> Work<'a> {
    pub fn new(memory: &'a mut Memory, executor: &'a mut dyn Executor) -> Self {
        for slot in &mut memory.slots {
            slot.is_mentioned = false;
        }
        Self { memory, executor, status: Status::Done, is_waiting: false }
    }

    /// The latest output of this kind of task.
    pub fn need<T: Task>(&mut self, task: T) -> Option<Rc<T::Output>> {
        self.need_if(Some(task))
    }

    /// The same, where the task may not be known or wanted yet.
    pub fn need_if<T: Task>(&mut self, task: Option<T>) -> Option<Rc<T::Output>> {
        self.answer(task).map(|answer| answer.output)
    }

    /// The latest output, with the task that it answers.
    pub fn answer<T: Task>(&mut self, task: Option<T>) -> Option<Answer<T>> {
        let at = self.mention(task::name_of::<T>());
        if let Some(task) = task.filter(|_| self.is_done()) {
            let known = self.memory.slots[at].task.as_ref().and_then(|known| known.downcast_ref());
            if known != Some(&task) {
                self.start(at, task);
            }
            self.follow(at);
        }
        let [task, output] = self.memory.slots[at].latest.clone()?;
        Some(Answer { task: task.downcast().ok()?, output: output.downcast().ok()? })
    }

    /// For a task whose failure is no failure of the link, such as a picture that is too large.
    pub fn try_need<T: Task>(&mut self, task: Option<T>) -> Result<Option<Rc<T::Output>>> {
        self.outcome(|work| work.need_if(task))
    }

    /// The same for any work, if the cause of its failure does not matter.
    pub fn attempt<T>(&mut self, build: impl FnOnce(&mut Self) -> Option<T>) -> Option<T> {
        self.outcome(build).ok()?
    }

    /// Does some work whose failure is handed back, and is no failure of the link.
    pub fn outcome<T>(&mut self, build: impl FnOnce(&mut Self) -> T) -> Result<T> {
        let was_done = self.is_done();
        let output = build(self);
        match self.error().cloned().filter(|_| was_done) {
            Some(error) => {
                self.status = Status::Done;
                Err(error)
            }
            None => Ok(output),
        }
    }

    /// For a last task that the view does not wait for: it answers its link meanwhile. The output
    /// is never that of an earlier task.
    pub fn want<T: Task>(&mut self, task: Option<T>) -> Option<Rc<T::Output>> {
        let is_asked = task.is_some() && self.is_done();
        let output = self.need_if(task).filter(|_| is_asked && self.is_done());
        if is_asked && self.is_waiting {
            self.status = Status::Done;
        }
        output
    }

    /// A value that is made again only when its key changes.
    pub fn remember<K: PartialEq + 'static, V: 'static>(
        &mut self,
        name: &'static str,
        key: K,
        make: impl FnOnce(&K) -> V,
    ) -> Rc<V> {
        let at = self.mention(name);
        let latest = &mut self.memory.slots[at].latest;
        let kept = latest.as_ref().filter(|[known, _]| known.downcast_ref() == Some(&key));
        kept.and_then(|[_, value]| value.clone().downcast().ok()).unwrap_or_else(|| {
            let value = Rc::new(make(&key));
            *latest = Some([Rc::new(key), value.clone()]);
            value
        })
    }

    /// The value, or else a note that the link has failed, unless something earlier is in the way.
    pub fn check<T>(&mut self, result: Result<T>) -> Option<T> {
        result.map_err(|error| self.fail(error)).ok()
    }

    pub fn fail(&mut self, error: Error) {
        if self.is_done() {
            self.status = Status::Failed(error);
        }
    }

    pub fn is_done(&self) -> bool {
        self.status == Status::Done
    }

    pub fn error(&self) -> Option<&Error> {
        if let Status::Failed(error) = &self.status { Some(error) } else { None }
    }

    /// Ends the building of a view: stops and forgets what it did not ask for.
    pub fn status(mut self) -> Status {
        if !self.is_waiting {
            self.cancel();
        }
        self.memory.slots.retain(|slot| slot.is_mentioned);
        self.status
    }

    /// A view may ask for two of a kind, and they are told apart by their order.
    fn mention(&mut self, name: &'static str) -> usize {
        let slots = &mut self.memory.slots;
        let at = slots.iter().position(|slot| slot.name == name && !slot.is_mentioned);
        let at = at.unwrap_or_else(|| {
            slots.push(Slot { name, ..Slot::default() });
            slots.len() - 1
        });
        slots[at].is_mentioned = true;
        at
    }

    fn start<T: Task>(&mut self, at: usize, mut task: T) {
        self.cancel();
        let quick = if self.executor.blocks() { None } else { task.quick() };
        let quick = quick.ok_or_else(|| Request::of(&mut task));
        let slot = &mut self.memory.slots[at];
        slot.task = Some(Rc::new(task));
        slot.read_output = Some(|bytes| Ok(Rc::new(task::from_bytes::<T::Output>(bytes)?)));
        match quick {
            Ok(result) => slot.settle(result.map(|output| Rc::new(output) as Erased)),
            Err(request) => self.send(at, request),
        }
    }

    fn send(&mut self, at: usize, request: Result<Request>) {
        let slot = &mut self.memory.slots[at];
        slot.status = Status::Running { step: "Computing".into(), share: None };
        let reply = match request {
            Ok(request) => self.executor.start(request),
            Err(error) => Some(Err(error)),
        };
        if let Some(reply) = reply {
            slot.receive(reply);
        }
    }

    fn follow(&mut self, at: usize) {
        let slot = &self.memory.slots[at];
        self.status = slot.status.clone();
        self.is_waiting = slot.is_running();
    }

    /// So that no old answer can arrive after a new one.
    fn cancel(&mut self) {
        if let Some(slot) = self.memory.running() {
            slot.forget_task();
            self.executor.cancel();
        }
    }
}

#[cfg(test)]
mod tests {
    use serde::{Deserialize, Serialize};

    use super::*;

    /// Quick below 10, and refused at 13.
    #[derive(PartialEq, Serialize, Deserialize)]
    struct Square(u32);

    impl Task for Square {
        type Output = u32;

        fn quick(&self) -> Option<Result<u32>> {
            self.run_if(self.0 < 10)
        }

        fn run(&self, _: Progress) -> Result<u32> {
            if self.0 == 13 { Err(Error::input("Unlucky.")) } else { Ok(self.0 * self.0) }
        }
    }

    /// A worker that answers only when the test says so.
    #[derive(Default)]
    struct Slow {
        request: Option<Request>,
        started: u32,
    }

    impl Executor for Slow {
        fn blocks(&self) -> bool {
            false
        }

        fn start(&mut self, request: Request) -> Option<Result<Vec<u8>>> {
            self.request = Some(request);
            self.started += 1;
            None
        }

        fn cancel(&mut self) {
            self.request = None;
        }
    }

    #[derive(Default)]
    struct Page {
        memory: Memory,
        worker: Slow,
    }

    impl Page {
        /// Squares a number, and then its square.
        fn build(&mut self, number: u32) -> ([Option<u32>; 2], Status) {
            let mut work = Work::new(&mut self.memory, &mut self.worker);
            let square = work.need(Square(number)).map(|square| *square);
            let fourth = work.need_if(square.map(Square)).map(|fourth| *fourth);
            ([square, fourth], work.status())
        }

        fn reply(&mut self) {
            let request = self.worker.request.take().unwrap();
            self.memory.finish(request.answer(&[Runner::of::<Square>()], &mut |_| ()));
        }
    }

    #[test]
    fn a_view_keeps_its_last_answers_until_the_new_ones_arrive() {
        let mut page = Page::default();
        assert_eq!(page.build(2), ([Some(4), Some(16)], Status::Done));
        assert!(matches!(page.build(11), ([Some(4), Some(16)], Status::Running { .. })));
        page.build(11);
        assert_eq!(page.worker.started, 1);
        page.reply();
        assert!(matches!(page.build(11), ([Some(121), Some(16)], Status::Running { .. })));
        page.reply();
        assert_eq!(page.build(11), ([Some(121), Some(14_641)], Status::Done));
        page.build(13);
        page.reply();
        assert!(matches!(page.build(13), ([Some(121), Some(14_641)], Status::Failed(_))));
    }

    #[test]
    fn a_task_that_is_no_longer_needed_is_stopped() {
        let mut page = Page::default();
        page.build(11);
        assert_eq!(page.build(3), ([Some(9), Some(81)], Status::Done));
        assert!(page.worker.request.is_none());
        page.build(11);
        Work::new(&mut page.memory, &mut page.worker).status();
        assert!(page.worker.request.is_none());
    }

    #[test]
    fn a_halted_task_waits_to_be_retried() {
        let mut page = Page::default();
        page.build(11);
        page.memory.update(Status::Halted("Stopped.".into()));
        assert_eq!(page.build(11).1, Status::Halted("Stopped.".into()));
        page.memory.retry();
        page.build(11);
        assert_eq!(page.worker.started, 2);
    }

    #[test]
    fn a_task_that_no_runner_knows_is_an_error() {
        let mut executor = Blocking { runners: Vec::new(), progress: &mut |_| () };
        let mut memory = Memory::default();
        let mut work = Work::new(&mut memory, &mut executor);
        assert_eq!(work.need(Square(2)), None);
        assert!(work.error().unwrap().to_string().contains("No family lists the task"));
    }
}
