//! The few figures that are made of buttons and boxes instead of marks on a canvas.

use std::rc::Rc;

use super::control::{Change, Edit};
use crate::view::link::Link;

#[derive(Clone)]
pub enum Widget {
    Columns(ColumnPicker),
    Tree(Tree),
    Labels(LabelEditor),
    Cases(Rc<CaseGrid>),
}

/// A matrix with a button over each column.
#[derive(Clone)]
pub struct ColumnPicker {
    pub columns: Vec<Column>,
    pub hint: String,
}

#[derive(Clone)]
pub struct Column {
    pub label: String,
    /// What pressing it is about, in words.
    pub title: String,
    pub is_chosen: bool,
    pub change: Change,
    pub entries: Vec<MatrixEntry>,
}

#[derive(Clone, Copy)]
pub struct MatrixEntry {
    pub value: i64,
    pub block: Option<MatrixBlock>,
    /// Whether a rule stands to its left.
    pub starts_part: bool,
}

/// The tinted blocks of a matrix that is made from two copies of another.
#[derive(Clone, Copy)]
pub enum MatrixBlock {
    FirstCopy,
    SecondCopy,
    Added,
}

/// One path from the root of a tree, with the siblings of each node on it.
#[derive(Clone)]
pub struct Tree {
    pub hint: &'static str,
    pub levels: Vec<TreeLevel>,
}

#[derive(Clone)]
pub struct TreeLevel {
    pub name: String,
    pub nodes: Vec<TreeNode>,
    /// How many nodes the whole level has.
    pub width: String,
}

#[derive(Clone)]
pub struct TreeNode {
    pub label: String,
    /// How many leaves are below it.
    pub leaves: String,
    pub title: String,
    pub is_on_path: bool,
    /// `None` for a dead end.
    pub change: Option<Change>,
}

/// An array with a text box for each label.
#[derive(Clone)]
pub struct LabelEditor {
    /// The rows of all pages, one page after another.
    pub rows: Vec<Vec<LabelBox>>,
    pub pages: usize,
    pub on_type: Edit<Typed>,
}

#[derive(Clone)]
pub struct LabelBox {
    pub text: String,
    /// The last good label, which gives it its colour.
    pub label: i64,
    pub is_outlined: bool,
    pub is_repeat: bool,
}

pub struct Typed {
    pub row: usize,
    pub column: usize,
    pub text: String,
}

/// A table of cases, each a link.
pub struct CaseGrid {
    pub legend: &'static [(CaseKind, &'static str, &'static str)],
    /// The heading over the rows' names, with marks.
    pub corner: &'static str,
    pub rows: Vec<(String, Vec<Case>)>,
    pub hint: &'static str,
    /// The cases as a table, to save.
    pub table: Box<dyn Fn() -> Vec<Vec<String>>>,
}

/// Comparing thousands of cases would cost as much as drawing them.
impl PartialEq for CaseGrid {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self, other)
    }
}

pub struct Case {
    pub kind: CaseKind,
    pub mark: String,
    pub sentence: String,
    pub link: Link,
}

#[derive(Clone, Copy)]
pub enum CaseKind {
    Built,
    Found,
    RuledOutByTheorem,
    RuledOutBySearch,
    Open,
}
