//! Blaum, Bruck and Vardy's paper, recomputed: its arrays, its tables, and its errata.

mod errata;
mod examples;
mod open;
mod printed;
mod tables;
mod witnesses;

use serde::{Deserialize, Serialize};

use super::isolated::Isolated;
use super::key;
use super::minkowski::page::Page as MinkowskiPage;
use super::page::Page;
use crate::error::Result;
use crate::progress::Progress;
use crate::view::family::Citation;
use crate::view::paper::Paper;
use crate::view::paper::{Plate, paper_tab};
use crate::view::{Button, Buttons, Change, Context, Figure, Frame, Link, Task, View};

/// Where the tables get the results of their long searches.
#[derive(Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
pub enum Recompute {
    FromStored,
    BySearch,
}

impl Task for Recompute {
    type Output = Paper;

    fn run(&self, progress: Progress) -> Result<Paper> {
        let mut results = tables::both(*self, progress)?;
        results.extend(examples::all()?);
        results.extend([open::proposition_3_2()?, open::any_factor()?]);
        Ok(Paper { results, errata: errata::all()?, open_problems: open::problems()? })
    }
}

pub const CITATION: Citation = Citation {
    authors: "Mario Blaum, Jehoshua Bruck and Alexander Vardy",
    title: "Interleaving Schemes for Multidimensional Cluster Errors",
    source: Some("IEEE Transactions on Information Theory 44(2), 1998"),
};

/// The stored results are shown while any searches run.
pub fn view(proves: bool, context: &mut Context) -> View {
    let tasks = [Some(Recompute::FromStored), proves.then_some(Recompute::BySearch)];
    let mut view = paper_tab(tasks.into_iter().flatten(), plates, context);
    let button = Button::new("Prove them afresh", Change::set(key::PROVE, "yes")).enabled(!proves);
    let tables = view.details.iter_mut().filter(|card| card.title.starts_with("Table I"));
    for table in tables.take(2) {
        table.blocks.insert(1, Buttons::new("prove", vec![button.clone()]).into());
    }
    view
}

fn plates() -> Vec<Plate> {
    let first = Plate {
        title: "Figure 1",
        caption: "The optimal lattices of the plane for t = 6 and t = 7, with their spheres.",
        figures: [figure_1("even", 6), figure_1("odd", 7)].into_iter().flatten().collect(),
    };
    let second = Plate {
        title: "Figure 2",
        caption: "Each vector of Minkowski’s basis for t = 11 ends in a cube of integer points, \
                  and is rounded to a corner.",
        figures: Vec::from_iter(figure_2()),
    };
    vec![first, second]
}

/// One half of Figure 1: the plane's square lattice of this strength.
fn figure_1(name: &'static str, t: u32) -> Option<Figure> {
    let link = Link::parse(&format!("interleaver?t={t}&method=4.2&show=label"));
    let page = Page::read(&link).ok()?;
    let facts = page.params.at_once()?.facts?;
    let draw = move |size| Isolated::new(&page, &facts).picture(size);
    Some(Figure::new(name, Frame::Tall, format!("The lattice for t = {t}"), draw))
}

fn figure_2() -> Option<Figure> {
    let facts = MinkowskiPage::read(&Link::parse("minkowski?t=11")).ok()?.params.at_once()?;
    let draw = move |size| facts.rounding_picture(size);
    Some(Figure::new("rounding", Frame::Tall, "Rounding Minkowski’s basis", draw))
}
