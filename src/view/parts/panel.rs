//! Panels: the groups of controls beside a figure, and the cards of details under it.

use super::control::{Button, Buttons, Change, Choice, Control, Edit, Field, Slider};
use crate::lattice::IntMatrix;
use crate::view::link::declaration::AnyKey;
use crate::view::link::{Link, written_rows};
use crate::view::paper::{Check, Entry};
use crate::view::try_it::data::DataChoice;

#[derive(Clone)]
pub struct Panel {
    pub name: &'static str,
    pub title: String,
    pub style: PanelStyle,
    pub blocks: Vec<Block>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum PanelStyle {
    Plain,
    /// Closed until it is wanted.
    Folded,
    /// As wide as two cards.
    Broad,
    /// A heading for the cards that follow it.
    Heading,
}

#[derive(Clone)]
pub enum Block {
    Control(Control),
    /// The app's own words, with the marks of [`super::markup`].
    Prose(&'static str),
    Text(String),
    Hint(String),
    Warning(String),
    /// Named values.
    Measures(Vec<(&'static str, String)>),
    /// A matrix that can be copied out.
    Matrix(String, IntMatrix),
    EditableMatrix(EditableMatrix),
    /// A matrix whose entries are not all whole numbers.
    Fractions(String, Vec<Vec<String>>),
    /// An array of coloured labels.
    Labels(String, IntMatrix),
    /// The menu that writes a matrix for another program.
    Export(IntMatrix),
    /// The first row holds the headings.
    Table(Vec<Vec<String>>),
    /// A table whose entries may differ from those that a paper prints.
    Entries(Vec<Vec<Entry>>),
    Checks(Vec<Check>),
    Steps(Vec<Step>),
    /// Buttons that lead to other views.
    Links(Vec<(String, Link)>),
    Beside(Vec<Block>),
    Fold(Panel),
    /// The view's figures of these names, side by side.
    Figures(Vec<&'static str>),
    /// The choice of text, a picture or a file.
    Data(DataChoice),
    /// The box that takes a matrix from any program.
    MatrixInput(Edit<PastedMatrix>),
}

/// A line of a list that is stepped through.
#[derive(Clone)]
pub struct Step {
    pub button: Button,
    pub text: String,
    pub is_current: bool,
}

/// A matrix whose entries can be typed over, which writes it into the link.
#[derive(Clone)]
pub struct EditableMatrix {
    pub caption: String,
    pub rows: IntMatrix,
    key: &'static str,
    also: Change,
}

impl EditableMatrix {
    /// The most rows or columns that get a box for each entry.
    const LARGEST: usize = 24;

    /// Its entries. One that the link has and that is no number stays, to be put right.
    pub fn texts(&self, link: &Link) -> Vec<Vec<String>> {
        let mut texts: Vec<Vec<String>> =
            self.rows.iter().map(|row| row.iter().map(i64::to_string).collect()).collect();
        for (row, line) in texts.iter_mut().zip(link.get(self.key).unwrap_or_default().split(';')) {
            for (text, typed) in row.iter_mut().zip(line.split(',')) {
                if !line.is_empty() && typed.trim().replace('−', "-").parse::<i64>().is_err() {
                    *text = typed.into();
                }
            }
        }
        texts
    }

    pub fn typed(&self, link: Link, row: usize, column: usize, text: &str) -> Link {
        let mut texts = self.texts(&link);
        texts[row][column] = text.replace([',', ';'], " ");
        self.also.apply(link).with(self.key, written_rows(texts))
    }
}

pub struct PastedMatrix {
    pub rows: IntMatrix,
    /// Given for a check matrix, and not for a basis.
    pub modulus: Option<String>,
}

impl Panel {
    pub fn new(name: &'static str, title: impl Into<String>) -> Self {
        Self { name, title: title.into(), style: PanelStyle::Plain, blocks: Vec::new() }
    }

    /// The card that says in plain words what a view shows.
    pub fn explanation(paragraphs: &[&'static str]) -> Self {
        let blocks = paragraphs.iter().map(|paragraph| Block::Prose(paragraph)).collect();
        Self { blocks, ..Self::new("explanation", "What this shows") }
    }

    pub fn styled(self, style: PanelStyle) -> Self {
        Self { style, ..self }
    }

    pub fn with(mut self, block: impl Into<Block>) -> Self {
        self.add(block);
        self
    }

    pub fn add(&mut self, block: impl Into<Block>) {
        self.blocks.push(block.into());
    }
}

impl Block {
    pub fn hint(text: impl Into<String>) -> Self {
        Self::Hint(text.into())
    }

    /// Typing in it applies `also`, and sets `key` to its rows. A large one is only shown.
    pub fn editable_matrix(
        caption: impl Into<String>,
        rows: &[impl AsRef<[i64]>],
        key: impl Into<AnyKey>,
        also: Change,
    ) -> Self {
        let key = key.into().name;
        let rows: IntMatrix = rows.iter().map(|row| row.as_ref().to_vec()).collect();
        if rows.len().max(rows.first().map_or(0, Vec::len)) > EditableMatrix::LARGEST {
            return Self::Matrix(caption.into(), rows);
        }
        Self::EditableMatrix(EditableMatrix { caption: caption.into(), rows, key, also })
    }

    pub fn matrix(caption: impl Into<String>, rows: &[impl AsRef<[i64]>]) -> Self {
        Self::Matrix(caption.into(), rows.iter().map(|row| row.as_ref().to_vec()).collect())
    }
}

macro_rules! controls {
    ($($kind:ident),*) => {$(
        impl From<$kind> for Control {
            fn from(control: $kind) -> Self {
                Self::$kind(control)
            }
        }

        impl From<$kind> for Block {
            fn from(control: $kind) -> Self {
                Self::Control(control.into())
            }
        }
    )*};
}

controls!(Slider, Field, Choice, Buttons);
