//! What a first visit opens on needs no worker, whose download is larger than the page's.

use crate::error::Result;
use crate::routes::{LIBRARY, infos};
use crate::teaching::home;
use crate::teaching::lesson::{Attempt, Kind, Lesson, built_in};
use crate::view::work::task::Request;
use crate::view::work::{Executor, Memory, Pace};
use crate::view::{Context, Link, Tab, View, Work};

/// A worker that has not arrived. It notes what it was asked for.
#[derive(Default)]
struct Absent(Vec<String>);

impl Executor for Absent {
    fn pace(&self) -> Pace {
        Pace::AfterDownload
    }

    fn start(&mut self, request: Request) -> Option<Result<Vec<u8>>> {
        self.0.push(request.name);
        None
    }
}

fn view(link: &Link, work: &mut Work) -> View {
    (LIBRARY.reader(link, work).unwrap().read)(link).unwrap()(&mut Context::of_link(link, work))
}

/// The task that some work had to wait for, beside what the work was about.
fn awaited(about: &Link, build: impl FnOnce(&mut Work)) -> Option<String> {
    let mut worker = Absent::default();
    build(&mut Work::new(&mut Memory::default(), &mut worker));
    worker.0.first().map(|task| format!("{about}: {task}"))
}

#[test]
fn no_opening_view_sample_or_home_card_waits_for_the_worker() {
    let mut links: Vec<Link> = home::cards().map(|card| Link::parse(card.link)).collect();
    for opening in infos().iter().map(|info| Link::parse(info.route)) {
        let explore = crate::testing::view(opening.route()).unwrap();
        links.push(explore.link_to(Tab::TryIt, &opening));
        for source in ["tab=try", "tab=try&source=text", "tab=try&source=picture"] {
            links.push(opening.clone().with_all(source));
        }
        links.push(opening);
    }
    let waits = links.iter().filter_map(|link| awaited(link, |work| drop(view(link, work))));
    assert_eq!(waits.collect::<Vec<_>>(), [""; 0]);
}

#[test]
fn no_lesson_waits_for_the_worker_before_it_has_marked_an_answer() {
    let mut waits = Vec::new();
    for built_in in built_in() {
        let lesson = Lesson::read(built_in.text).unwrap();
        let link = |step, solved| lesson.link(built_in.name, step, solved, &Link::default());
        let first = lesson.steps.iter().position(|step| step.question.is_some()).unwrap();
        let question = lesson.steps[first].question.as_ref().unwrap();
        for link in (0..=first).map(|step| link(step, false)).chain([link(first, true)]) {
            waits.extend(awaited(&link, |work| drop(view(&link, work))));
        }
        let asked = link(first, false);
        let attempt = match question.kind {
            Kind::Predict(_) => Attempt::Prediction(Some("1")),
            Kind::Do(_) => Attempt::View { link: &asked, is_shown: false },
        };
        waits.extend(awaited(&asked, |work| drop(question.judge(attempt, LIBRARY, work))));
    }
    assert_eq!(waits, [""; 0]);
}
