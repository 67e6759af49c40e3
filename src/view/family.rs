//! What a family of codes is to the rest of the program.

use std::rc::Rc;

use super::exercise::Exercise;
use super::link::Link;
use super::link::declaration::AnyKey;
use super::parts::figure::Drawing;
use super::parts::{Context, View};
use super::report::Report;
use super::tab::Tab;
use super::work::task::Runner;
use super::work::{Status, Work};
use crate::codes::Codec;
use crate::codes::channel::SeededRng;
use crate::error::Result;
use crate::progress::Progress;

/// One route of the app and of the command line.
pub trait Family: 'static {
    const INFO: Info;
    const CARDS: &[HomeCard] = &[];
    const LESSONS: &[BuiltInLesson] = &[];
    const EXERCISES: &[ExerciseKind] = &[];

    /// All that a link says, checked.
    type Page: 'static;

    fn read(link: &Link) -> Result<Self::Page>;

    /// The Explore tab. Views are built on the page's thread, so long work goes through the
    /// context's [`super::Work`].
    fn explore(page: &Rc<Self::Page>, context: &mut Context) -> View;

    /// The Try it tab.
    fn try_it(page: &Rc<Self::Page>, context: &mut Context) -> View;

    /// Compare, Atlas or Paper, for a family that has any of them.
    fn other_tab(page: &Rc<Self::Page>, context: &mut Context) -> View {
        Self::explore(page, context)
    }

    /// Every kind of task that its views ask for.
    fn tasks() -> Vec<Runner>;

    /// What `show` answers.
    fn report(page: &Self::Page, progress: Progress) -> Result<Report>;

    /// The report, if its tasks are brief. A lesson can then mark an answer with no worker.
    fn brief_report(_: &Self::Page) -> Option<Result<Report>> {
        None
    }

    /// What `encode` and `decode` use.
    fn codec(page: &Self::Page, progress: Progress) -> Result<Box<dyn Codec>>;
}

/// A link that has been read, which builds its view as often as it is asked.
pub type Page = Rc<dyn Fn(&mut Context) -> View>;

/// The code for the links of one of a family's three kinds of tab. The page downloads each alone.
#[derive(Clone, Copy)]
pub struct Reader {
    pub read: fn(&Link) -> Result<Page>,
    pub brief_report: fn(&Link) -> Option<Result<Report>>,
}

impl Reader {
    pub fn explore<F: Family>() -> Self {
        Self { read: |link| page::<F>(link, F::explore), brief_report: brief_report::<F> }
    }

    pub fn try_it<F: Family>() -> Self {
        Self { read: |link| page::<F>(link, F::try_it), brief_report: brief_report::<F> }
    }

    pub fn other_tab<F: Family>() -> Self {
        Self { read: |link| page::<F>(link, F::other_tab), brief_report: |_| None }
    }
}

/// Finds the reader of any link, or says why it is not at hand: the page may have to download it.
#[derive(Clone, Copy)]
pub struct Library<'a>(pub &'a dyn Fn(&Link) -> std::result::Result<Reader, Status>);

impl Library<'_> {
    /// Without it, the work is not done.
    pub fn reader(self, link: &Link, work: &mut Work) -> Option<Reader> {
        self.0(link).map_err(|status| work.hold(status)).ok()
    }
}

fn page<F: Family>(link: &Link, view: fn(&Rc<F::Page>, &mut Context) -> View) -> Result<Page> {
    let page = Rc::new(F::read(link)?);
    Ok(Rc::new(move |context| view(&page, context)))
}

fn brief_report<F: Family>(link: &Link) -> Option<Result<Report>> {
    F::brief_report(&F::read(link).ok()?)
}

/// What the navigation knows of a family. It names no code, since every link downloads it.
pub struct Info {
    /// How its links start.
    pub route: &'static str,
    /// The family's entry in the navigation.
    pub name: &'static str,
    pub title: &'static str,
    pub paper: Option<Citation>,
    pub tabs: &'static [Tab],
    /// Its keys, in lists, without those that any link may have. The first list holds the main
    /// keys, which choose the code.
    #[cfg_attr(target_arch = "wasm32", allow(dead_code, reason = "only native builds read it"))]
    pub keys: &'static [&'static [AnyKey]],
    /// Queries that between them reach each way to choose a code, and each way to look at it. The
    /// first is quick on every tab, and the first two store data. The tests open them all, and the
    /// fuzzer starts from them.
    #[cfg_attr(target_arch = "wasm32", allow(dead_code, reason = "only native builds read it"))]
    pub examples: &'static [&'static str],
}

impl PartialEq for Info {
    fn eq(&self, other: &Self) -> bool {
        self.route == other.route
    }
}

pub struct Citation {
    pub authors: &'static str,
    /// The paper's title, with the marks of [`super::markup`].
    pub title: &'static str,
    /// Where and when it appeared, if that is known.
    pub source: Option<&'static str>,
}

pub struct HomeCard {
    pub title: &'static str,
    pub text: &'static str,
    pub link: &'static str,
    /// Draws what the link opens, when the site is built.
    pub picture: fn(&Link) -> Option<Drawing>,
}

/// It is part of the program, so that the one-file copy has it too.
pub struct BuiltInLesson {
    /// The lesson's place in the course.
    pub number: u32,
    pub name: &'static str,
    pub text: &'static str,
}

pub struct ExerciseKind {
    /// Part of the seed of its exercises, so it never changes and no two kinds share one.
    pub number: u64,
    pub make: fn(&mut SeededRng) -> Result<Exercise>,
}
