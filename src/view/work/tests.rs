use serde::{Deserialize, Serialize};

use super::*;
use crate::progress::Progress;
use crate::view::work::task::Runner;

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
    fn pace(&self) -> Pace {
        Pace::Background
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
        let square = work.need(Some(Square(number))).map(|square| *square);
        let fourth = work.need(square.map(Square)).map(|fourth| *fourth);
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
    assert_eq!(work.need(Some(Square(2))), None);
    assert!(work.error().unwrap().to_string().contains("No family lists the task"));
}
