//! A [`View`]: all that a tab shows, as a plain value whose parts have names.

pub mod control;
pub mod figure;
pub mod markup;
pub mod motion;
pub mod panel;
pub mod recording;
mod stage;
pub mod verdict;
pub mod widget;

use super::link::Link;
use super::try_it::data::{Arrival, DataChoice, Uploads};
use super::work::Work;
use crate::figure::{Point, Target};
use control::{Change, Control, Edit};
use figure::Figure;
use motion::Motion;
use panel::{Block, Panel, PastedMatrix};
use verdict::Verdict;

#[derive(Default)]
pub struct View {
    pub verdict: Option<Verdict>,
    /// The figures that have a drawing are the parts of `lattice-lab figure`, in this order.
    pub figures: Vec<Figure>,
    /// The user's data as it arrived, in each way that it was sent.
    pub results: Vec<Arrival>,
    pub controls: Vec<Panel>,
    pub details: Vec<Panel>,
    /// What a lesson may ask about, beside the route's report.
    pub fields: Vec<(&'static str, String)>,
    pub stage: Stage,
    /// What the figures that have frames act out.
    pub motion: Option<Motion>,
    /// What stands under the stage, from the top.
    pub rows: Vec<Row>,
    /// Whether it takes the page's whole width, with no controls beside it.
    pub is_wide: bool,
    /// Whether it answers its link for the start of the data, while the rest is being sent.
    pub is_partial: bool,
    /// A link that opens this view's lattice and shape in the sandbox.
    pub sandbox: Option<Link>,
    /// What going to Try it does to the link, such as choosing a better first example.
    pub to_try_it: Change,
}

/// The parts of a view that share the screen with its verdict and its results, by name.
#[derive(Default)]
pub struct Stage {
    /// The main figure, and perhaps one beside it.
    pub figures: Vec<&'static str>,
    pub pairing: Pairing,
    /// The two or three controls that matter most. One that the view does not have is passed over.
    pub controls: Vec<&'static str>,
    /// Words about what is pointed at or picked.
    pub readout: String,
}

#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub enum Pairing {
    /// The two have the same width, and both stay on a phone's screen.
    #[default]
    Even,
    /// The second is narrower, and a phone shows it after the stage.
    Aside,
    /// The second is a low band under the first, on any screen.
    Band,
}

/// Figures are placed by name.
pub enum Row {
    Figure(&'static str),
    /// Words that explain the figure above.
    Told(String),
    /// Small controls, in groups.
    Toolbar(Vec<Vec<Control>>),
}

impl View {
    /// Adds the main figure.
    pub fn show(&mut self, figure: Figure) {
        self.stage.figures = vec![figure.name];
        self.figures.push(figure);
    }

    /// Adds the main figure, and the one that shares the stage with it.
    pub fn show_pair(&mut self, main: Figure, second: Figure, pairing: Pairing) {
        self.stage.figures = vec![main.name, second.name];
        self.stage.pairing = pairing;
        self.figures.extend([main, second]);
    }

    /// Adds a figure in a row of its own, under the stage.
    pub fn show_below(&mut self, figure: Figure) {
        self.rows.push(Row::Figure(figure.name));
        self.figures.push(figure);
    }

    /// Names the controls of the stage.
    pub fn staging(mut self, controls: &[&'static str]) -> Self {
        self.stage.controls = controls.into();
        self
    }

    /// Puts a panel of controls above the others.
    pub fn with_first(mut self, controls: Panel) -> Self {
        self.controls.insert(0, controls);
        self
    }

    /// Puts a panel of controls under the others.
    pub fn with_last(mut self, controls: Panel) -> Self {
        self.controls.push(controls);
        self
    }

    pub fn with_sandbox(self, sandbox: Option<Link>) -> Self {
        Self { sandbox, ..self }
    }

    pub fn figure(&self, name: &str) -> Option<&Figure> {
        self.figures.iter().find(|figure| figure.name == name)
    }

    /// Present if the view sends the user's data.
    pub fn data_choice(&self) -> Option<&DataChoice> {
        self.control_blocks().find_map(|block| match block {
            Block::Data(choice) => Some(choice),
            _ => None,
        })
    }

    /// Present if the view takes a matrix from a file.
    pub fn matrix_input(&self) -> Option<&Edit<PastedMatrix>> {
        self.control_blocks().find_map(|block| match block {
            Block::MatrixInput(edit) => Some(edit),
            _ => None,
        })
    }

    /// The controls of the panels and of the toolbars.
    pub fn all_controls(&self) -> impl Iterator<Item = &Control> {
        let in_panels = self.control_blocks().filter_map(|block| match block {
            Block::Control(control) => Some(control),
            _ => None,
        });
        let in_toolbars = self.rows.iter().filter_map(|row| match row {
            Row::Toolbar(groups) => Some(groups.iter().flatten()),
            _ => None,
        });
        in_panels.chain(in_toolbars.flatten())
    }

    /// All that stands in the panels of controls.
    pub fn control_blocks(&self) -> impl Iterator<Item = &Block> {
        self.controls.iter().flat_map(|panel| &panel.blocks)
    }
}

/// All that a view depends on, beside its page.
pub struct Context<'a, 'w> {
    /// As it stands, right or wrong. The page is from the last link that could be read.
    pub link: &'a Link,
    pub work: &'a mut Work<'w>,
    /// The figure under the pointer, and the packed [`Target`] there.
    pub pointed: Option<(&'static str, Point)>,
    /// `None` where there is only the link, so that the sample picture stands in for any file.
    pub uploads: Option<&'a Uploads>,
    /// Whether work that no figure needs may be left out.
    pub only_figures: bool,
}

impl<'a, 'w> Context<'a, 'w> {
    /// A context with no pointer and no files.
    pub fn of_link(link: &'a Link, work: &'a mut Work<'w>) -> Self {
        Self { link, work, pointed: None, uploads: None, only_figures: false }
    }

    /// Whether the link has a time, so that the figures with frames show them.
    pub fn is_moving(&self) -> bool {
        self.link.time().is_some()
    }

    pub fn pointed_in<T: Target>(&self, figure: &str) -> Option<T> {
        self.pointed.filter(|(name, _)| *name == figure).map(|(_, packed)| T::unpacked(packed))
    }
}
