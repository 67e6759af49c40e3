//! Trying indexes in order on several of a browser's workers, which share no memory.
//!
//! A worker hears nothing while it computes, so it cannot be handed numbers one by one. Instead
//! each gets the whole task, and a lane: the numbers that it alone tries.
//!
//! 1. One worker starts alone. When a search turns out to be long, it says how far it is.
//! 2. The page starts the others. They run the task again, and skip what has been settled.
//! 3. A worker that ends its lane goes on with the task as if its own result were the answer.
//! 4. The page keeps the worker whose result is the least, once all the others have passed it.

use std::ops::RangeInclusive;

use serde::{Deserialize, Serialize};

/// Milliseconds for which a search runs alone, since starting workers takes a part of that.
const PATIENCE: f64 = 300.0;
/// Milliseconds between two reports of a position.
const NEWS_GAP: f64 = 10.0;
/// 2⁶⁴ over the golden ratio. Taking turns would give one of two lanes every even index.
const SPREAD: u64 = 0x9e37_79b9_7f4a_7c15;

/// The number at which a search can start. `None` if it is known to find nothing.
type Start = Option<u64>;

/// A worker's part in a task.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Orders {
    pub lanes: usize,
    pub lane: usize,
    /// For each of the task's searches so far. The last is the one to share.
    pub starts: Vec<Start>,
}

impl Orders {
    /// The orders for the first worker.
    pub fn leading(lanes: usize) -> Self {
        Self { lanes, lane: 0, starts: Vec::new() }
    }
}

/// What a worker tells the page.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub enum News {
    /// It has taken lane 0 of a long search, and these are the starts for the other lanes.
    Long(Vec<Start>),
    /// No smaller number of its lane gives a result.
    Reached(u64),
    /// It has ended its lane, at the number that gave a result, if any did.
    Stopped(Option<u64>),
}

/// One worker's side of a task.
pub struct Racer {
    orders: Orders,
    /// The time, in milliseconds.
    clock: Box<dyn Fn() -> f64>,
    tell: Box<dyn Fn(News)>,
    settled: Vec<Start>,
    /// When the task began, plus the time that its searches have taken.
    began: f64,
}

impl Racer {
    pub fn new(orders: Orders, clock: Box<dyn Fn() -> f64>, tell: Box<dyn Fn(News)>) -> Self {
        Self { began: clock(), orders, clock, tell, settled: Vec::new() }
    }

    /// The first number of its lane at which `succeeds`.
    pub fn first(&mut self, numbers: RangeInclusive<u64>, succeeds: &mut dyn FnMut(u64) -> bool) {
        let Orders { lanes, lane, starts } = &self.orders;
        let given = starts.get(self.settled.len());
        let Some(from) = given.copied().unwrap_or(Some(*numbers.start())) else {
            return self.settled.push(None);
        };
        let began = (self.clock)();
        // The others must first repeat all that was not a search, so that has to be worth it.
        let deadline = began + PATIENCE + (began - self.began);
        let may_share = given.is_none() && *lanes > 1;
        let mut own = (self.settled.len() + 1 == starts.len()).then_some(*lane);
        let mut told = f64::MIN;
        let found = (from..=*numbers.end()).find(|&number| {
            let now = (self.clock)();
            if own.is_none() && may_share && now > deadline {
                (self.tell)(News::Long([&self.settled[..], &[Some(number)]].concat()));
                own = Some(0);
            }
            if own.is_some_and(|own| own != lane_of(number, *lanes)) {
                return false;
            }
            if own.is_some() && now - told >= NEWS_GAP {
                (self.tell)(News::Reached(number));
                told = now;
            }
            succeeds(number)
        });
        if own.is_some() {
            (self.tell)(News::Stopped(found));
        }
        self.settled.push(found);
        self.began += (self.clock)() - began;
    }
}

fn lane_of(number: u64, lanes: usize) -> usize {
    (((number.wrapping_mul(SPREAD) >> 32) * lanes as u64) >> 32) as usize
}

/// The page's side of one shared search.
pub struct Race(Vec<Position>);

/// How far a worker has come. At equal numbers, one that has stopped sorts first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Position {
    number: u64,
    is_running: bool,
}

impl Race {
    pub fn new(lanes: usize) -> Self {
        Self(vec![Position { number: 0, is_running: true }; lanes])
    }

    pub fn hear(&mut self, lane: usize, news: &News) {
        self.0[lane] = match *news {
            News::Reached(number) => Position { number, is_running: true },
            News::Stopped(at) => Position { number: at.unwrap_or(u64::MAX), is_running: false },
            News::Long(_) => return,
        };
    }

    pub fn is_running(&self, lane: usize) -> bool {
        self.0[lane].is_running
    }

    /// The lane that is furthest behind. All numbers before its position have been tried.
    pub fn hindmost(&self) -> usize {
        (0..self.0.len()).min_by_key(|&lane| self.0[lane]).unwrap_or(0)
    }

    /// The lane whose result is the search's.
    pub fn winner(&self) -> Option<usize> {
        Some(self.hindmost()).filter(|&lane| !self.is_running(lane))
    }
}

#[cfg(test)]
mod tests {
    use std::cell::{Cell, RefCell};
    use std::collections::{BTreeSet, VecDeque};
    use std::rc::Rc;

    use proptest::collection::{btree_set, vec};
    use proptest::prelude::*;

    use super::*;
    use crate::codes::channel::SeededRng;

    const NUMBERS: RangeInclusive<u64> = 0..=59;

    /// A worker that has run a task: one search for each set of numbers that succeed.
    struct Worker {
        news: VecDeque<News>,
        results: Vec<Option<u64>>,
    }

    fn run(searches: &[BTreeSet<u64>], orders: Orders) -> Worker {
        let time = Rc::new(Cell::new(0.0));
        let news = Rc::new(RefCell::new(VecDeque::new()));
        let clock = time.clone();
        let told = news.clone();
        let tell = move |news| told.borrow_mut().push_back(news);
        let mut racer = Racer::new(orders, Box::new(move || clock.get()), Box::new(tell));
        for successes in searches {
            racer.first(NUMBERS, &mut |number| {
                time.set(time.get() + 1.0 + (number % 4 * 20) as f64);
                successes.contains(&number)
            });
        }
        Worker { news: news.take(), results: racer.settled }
    }

    proptest! {
        #![proptest_config(crate::testing::seeded(500))]

        #[test]
        fn the_worker_that_is_kept_has_the_results_of_a_lone_search_whoever_is_heard_first(
            mut searches in vec(btree_set(NUMBERS, 0..6), 0..4),
            lanes in 2..6_usize,
            seed: u64,
        ) {
            searches.push(BTreeSet::from([40, 41, 43]));
            let mut rng = SeededRng::new(seed);
            let mut leader = run(&searches, Orders::leading(lanes));
            let mut races = 0;
            while let Some(news) = leader.news.pop_front() {
                let News::Long(starts) = news else { panic!("{news:?} outside a race") };
                let help = |lane| run(&searches, Orders { lanes, lane, starts: starts.clone() });
                let mut workers = Vec::from_iter([leader].into_iter().chain((1..lanes).map(help)));
                let mut race = Race::new(lanes);
                while race.winner().is_none() {
                    let lane = rng.below(lanes as u64) as usize;
                    if race.is_running(lane) {
                        race.hear(lane, &workers[lane].news.pop_front().unwrap());
                    }
                }
                leader = workers.swap_remove(race.winner().unwrap());
                races += 1;
            }
            let alone = Vec::from_iter(searches.iter().map(|successes| successes.first().copied()));
            prop_assert_eq!(leader.results, alone);
            prop_assert!(races > 0);
        }
    }

    #[test]
    fn each_lane_gets_its_share_of_the_even_numbers() {
        for lanes in 2..=16 {
            for lane in 0..lanes {
                let evens = (1_000..1_000 + 200 * lanes as u64).step_by(2);
                let share = evens.filter(|&number| lane_of(number, lanes) == lane).count();
                assert!((95..=105).contains(&share), "{lane} of {lanes}: {share}");
            }
        }
    }
}
