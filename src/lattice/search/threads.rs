//! Trying indexes in order, on every core.

use std::ops::RangeInclusive;

#[cfg(not(target_arch = "wasm32"))]
pub use native::*;
#[cfg(target_arch = "wasm32")]
pub use wasm::*;

#[cfg(target_arch = "wasm32")]
mod wasm {
    use std::cell::Cell;

    use super::RangeInclusive;
    use crate::lattice::search::lanes::Racer;

    thread_local!(static RACER: Cell<Option<Racer>> = const { Cell::new(None) });

    /// For the searches of the worker's next task. With none, a search runs on one core.
    #[cfg(feature = "headless")]
    pub fn set_racer(racer: Racer) {
        RACER.set(Some(racer));
    }

    /// The result for the least number that gives one. `report` hears each that is tried.
    pub fn first<T: Send>(
        mut numbers: RangeInclusive<u64>,
        report: &mut dyn FnMut(u64),
        attempt: &(dyn Fn(u64) -> Option<T> + Sync),
    ) -> Option<T> {
        let mut found = None;
        let mut succeeds = |number: u64| {
            report(number);
            found = attempt(number);
            found.is_some()
        };
        if let Some(mut racer) = RACER.take() {
            racer.first(numbers, &mut succeeds);
            RACER.set(Some(racer));
        } else {
            numbers.any(succeeds);
        }
        found
    }
}

#[cfg(not(target_arch = "wasm32"))]
mod native {
    use std::cell::Cell;
    use std::collections::BTreeSet;
    use std::sync::{Mutex, PoisonError};
    use std::{panic, thread};

    use super::RangeInclusive;

    thread_local!(static THREADS: Cell<Option<usize>> = const { Cell::new(None) });

    /// For the searches that this thread starts. `None` uses every core.
    pub fn set_threads(count: Option<usize>) {
        THREADS.set(count);
    }

    /// The numbers that no thread has taken yet, and those taken but not yet ruled out.
    struct Queue {
        waiting: RangeInclusive<u64>,
        unfinished: BTreeSet<u64>,
    }

    impl Queue {
        fn take(&mut self) -> Option<u64> {
            let number = self.waiting.next()?;
            self.unfinished.insert(number);
            Some(number)
        }
    }

    /// The result for the least number that gives one, however many threads run. `report` hears
    /// numbers below which all have been tried.
    pub fn first<T: Send>(
        numbers: RangeInclusive<u64>,
        report: &mut dyn FnMut(u64),
        attempt: &(dyn Fn(u64) -> Option<T> + Sync),
    ) -> Option<T> {
        let queue = Mutex::new(Queue { waiting: numbers, unfinished: BTreeSet::new() });
        let queue = || queue.lock().unwrap_or_else(PoisonError::into_inner);
        let work = |report: &mut dyn FnMut(u64)| -> Option<(u64, T)> {
            loop {
                let number = queue().take()?;
                let least = *queue().unfinished.first()?;
                report(least);
                if let Some(found) = attempt(number) {
                    // All smaller numbers have been handed out, and their threads still finish
                    // them.
                    queue().waiting = number + 1..=number;
                    return Some((number, found));
                }
                queue().unfinished.remove(&number);
            }
        };
        let threads =
            THREADS.get().unwrap_or_else(|| thread::available_parallelism().map_or(1, usize::from));
        thread::scope(|scope| {
            let start = |_| thread::Builder::new().spawn_scoped(scope, || work(&mut |_| ())).ok();
            let helpers: Vec<_> = (1..threads).filter_map(start).collect();
            let own = work(report);
            let others = helpers.into_iter().filter_map(|helper| {
                helper.join().unwrap_or_else(|cause| panic::resume_unwind(cause))
            });
            others.chain(own).min_by_key(|(number, _)| *number).map(|(_, found)| found)
        })
    }
}
