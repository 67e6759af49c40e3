//! The Paper tab of any family.

use super::{CaptionedLink, Entry, ErratumKind, OpenProblem, Paper, Section};
use crate::view::link::Link;
use crate::view::parts::figure::Figure;
use crate::view::parts::panel::{Block, Panel, PanelStyle};
use crate::view::parts::{Context, View};
use crate::view::work::task::Task;

const COMPUTED: &str = "A model found these in a scan of the paper, and no author has confirmed \
    them. Each sets what the paper has beside a value that is computed here.";

const ARGUED: &str = "A model found these by reading a scan of the paper. Nothing is computed for \
    them, and no author has confirmed them.";

const SCAN: &str = "The scan that was read is damaged in these places. They are not counted as \
    errors of the paper.";

const OPEN: &str = "Where the paper stops, what is known now, and where to go on. A result with no \
    author named is computed here, and is not in the paper.";

/// One of the paper's figures, drawn again.
pub struct Plate {
    pub title: &'static str,
    pub caption: &'static str,
    pub figures: Vec<Figure>,
}

/// `recompute` is the tasks that give the paper, each more fully than the one before.
pub fn paper_tab<T: Task<Output = Paper>>(
    recompute: impl IntoIterator<Item = T>,
    plates: fn() -> Vec<Plate>,
    context: &mut Context,
) -> View {
    let plates = context.work.remember("plates", (), |()| plates());
    let mut paper = None;
    if !context.only_figures {
        for task in recompute {
            paper = context.work.need(Some(task)).or(paper);
        }
    }
    of_paper(&plates, paper.as_deref())
}

fn of_paper(plates: &[Plate], paper: Option<&Paper>) -> View {
    let mut view = View { is_wide: true, verdict: paper.map(Paper::verdict), ..View::default() };
    for plate in plates {
        let names = plate.figures.iter().map(|figure| figure.name).collect();
        let card = Panel::new("figure", plate.title).with(Block::Figures(names));
        view.details.push(card.with(Block::Prose(plate.caption)));
        view.figures.extend(plate.figures.iter().cloned());
    }
    if let Some(paper) = paper {
        view.details.push(Panel::new("results", "").styled(PanelStyle::Heading));
        view.details.extend(paper.results.iter().map(card));
        for kind in ErratumKind::ALL {
            let cards: Vec<Panel> = paper.errata_of(kind).map(card).collect();
            if !cards.is_empty() {
                view.details.push(heading(kind));
                view.details.extend(cards);
            }
        }
        if !paper.open_problems.is_empty() {
            let heading = Panel::new("open", "Open problems").styled(PanelStyle::Heading);
            view.details.push(heading.with(Block::Prose(OPEN)));
            view.details.extend(paper.open_problems.iter().map(problem_card));
        }
    }
    view
}

fn heading(kind: ErratumKind) -> Panel {
    let (name, title, prose) = match kind {
        ErratumKind::Computed => ("errata", "Errors with a computed counterexample", COMPUTED),
        ErratumKind::Argued => ("argued", "Errors argued in words", ARGUED),
        ErratumKind::Scan => ("scan", "Faults of the scan", SCAN),
    };
    Panel::new(name, title).styled(PanelStyle::Heading).with(Block::Prose(prose))
}

fn card(section: &Section) -> Panel {
    let mut card = Panel::new("section", &section.title).with(Block::Text(section.text.clone()));
    if !section.arrays.is_empty() {
        let arrays = section.arrays.iter();
        let blocks = arrays.map(|array| Block::Labels(array.caption.clone(), array.labels.clone()));
        card.add(Block::Beside(blocks.collect()));
    }
    if !section.checks.is_empty() {
        card.add(Block::Checks(section.checks.clone()));
    }
    if let Some(row) = section.table.last() {
        card.add(Block::Entries(section.table.clone()));
        if is_broad(row) {
            card.style = PanelStyle::Broad;
        }
    }
    card.with(links(&section.links))
}

fn problem_card(problem: &OpenProblem) -> Panel {
    Panel::new("section", &problem.title)
        .with(Block::Text(problem.question.clone()))
        .with(Block::Text(format!("Known now: {}", problem.known)))
        .with(links(&problem.links))
}

fn links(links: &[CaptionedLink]) -> Block {
    Block::Links(links.iter().map(|to| (to.caption.clone(), Link::parse(&to.link))).collect())
}

fn is_broad(row: &[Entry]) -> bool {
    let width: usize = row.iter().map(|entry| entry.to_string().len()).sum();
    row.len() > 5 || (row.len() > 3 && width > 36)
}
