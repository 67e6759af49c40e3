//! What a family of codes is to the rest of the program.

use std::rc::Rc;

use super::exercise::Exercise;
use super::link::Link;
use super::parts::figure::Drawing;
use super::parts::{Context, View};
use super::report::Report;
use super::tab::Tab;
use super::work::task::Runner;
use crate::codes::Codec;
use crate::codes::channel::SeededRng;
use crate::error::Result;
use crate::progress::Progress;

/// One route of the app and of the command line.
pub trait Family: 'static {
    const INFO: Info;

    /// All that a link says, checked.
    type Page: 'static;

    fn read(link: &Link) -> Result<Self::Page>;

    /// Built on the page's thread, so long work goes through the context's [`super::Work`].
    fn view(page: &Rc<Self::Page>, context: &mut Context) -> View;

    /// Every kind of task that its views ask for.
    fn tasks() -> Vec<Runner>;

    /// What `show` answers.
    fn report(page: &Self::Page, progress: Progress) -> Result<Report>;

    /// What `encode` and `decode` use.
    fn codec(page: &Self::Page, progress: Progress) -> Result<Box<dyn Codec>>;
}

pub struct Info {
    /// How its links start.
    pub route: &'static str,
    /// Its entry in the navigation.
    pub name: &'static str,
    pub title: &'static str,
    pub paper: Option<Citation>,
    pub tabs: &'static [Tab],
    /// Its keys, as lines for `--help`.
    #[cfg_attr(target_arch = "wasm32", allow(dead_code, reason = "only native builds read it"))]
    pub help: &'static [&'static str],
    /// Queries that between them reach each way to choose a code, and each way to look at it. The
    /// first is quick on every tab, and the first two store data. The tests open them all, and the
    /// fuzzer starts from them.
    #[cfg_attr(target_arch = "wasm32", allow(dead_code, reason = "only native builds read it"))]
    pub examples: &'static [&'static str],
    pub cards: &'static [HomeCard],
    pub lessons: &'static [BuiltInLesson],
    pub exercises: &'static [ExerciseKind],
}

pub struct Citation {
    pub authors: &'static str,
    /// With the marks of [`super::markup`].
    pub title: &'static str,
    /// Where and when it appeared, if that is known.
    pub source: Option<&'static str>,
}

pub struct HomeCard {
    pub title: &'static str,
    pub text: &'static str,
    pub link: &'static str,
    /// Draws what the link opens, without the worker.
    pub picture: fn(&Link) -> Option<Drawing>,
}

/// It is part of the program, so that the one-file copy has it too.
pub struct BuiltInLesson {
    /// Its place in the course.
    pub number: u32,
    pub name: &'static str,
    pub text: &'static str,
}

pub struct ExerciseKind {
    /// Part of the seed of its exercises, so it never changes and no two kinds share one.
    pub number: u64,
    pub make: fn(&mut SeededRng) -> Result<Exercise>,
}
