//! The Explore tab: the check matrix, two errors added up, and the map of syndromes.

use std::rc::Rc;

use super::addition::{self, Addition};
use super::errors::{self, written};
use super::facts::Facts;
use super::map::Map;
use super::page::Page;
use super::{controls, key};
use crate::figure::Point;
use crate::lattice::Entry;
use crate::text::{grouped, signed};
use crate::view::link::viewpoint;
use crate::view::parts::widget::{Column, ColumnPicker, MatrixBlock, MatrixEntry, Widget};
use crate::view::try_it::linear::LinearTrial;
use crate::view::try_it::word_fields;
use crate::view::work::Answer;
use crate::view::{Block, Change, Context, Drawing, Figure, Frame, Link, Panel, Row, Task, View};

const SHOWN_COLUMNS: usize = 400;

const EXPLANATION: &[&str] = &[
    "A word is *N* cells of *q* levels. Noise moves at most two of them, each one level up or \
     down. Multiply each level by its column and add, to get the **syndrome**. It is zero for a \
     codeword, so after an error it is the sum of the errors’ columns. If no two errors give the \
     same sum, each can be undone.",
    "The map has a square for each syndrome. Its first checks give the column, and the rest the \
     row. Blank squares are unused.",
    "The **figure of merit** is the share of cells that carry data, times 2/(*q* − 1): the share \
     of a cell’s wrong values that are corrected.",
];

pub fn view(page: &Page, facts: Option<&Rc<Facts>>, context: &mut Context) -> View {
    let mut view = View::default();
    let Some(facts) = facts else {
        view.show(Figure::empty("map", Frame::Main, ""));
        return view;
    };
    let wanted = Map::of(facts);
    let answer = context.work.need_with_task(wanted.clone());
    let errors = context.work.check(facts.chosen(page)).unwrap_or_default();
    let check = &facts.code.check;
    let syndrome = check.syndrome_of_entries(errors.iter().copied());

    let mut described = syndrome;
    let map = match answer.filter(|answer| Some(&*answer.task) == wanted.as_ref()) {
        Some(answer) => {
            let cell = context.pointed_in("map").or(page.viewpoint.point);
            described = cell.and_then(|cell| answer.task.syndrome_at(cell)).unwrap_or(syndrome);
            view.rows.push(Row::Told(answer.task.legend()));
            map_figure(page, facts, answer, syndrome)
        }
        None if wanted.is_some() => Figure::empty("map", Frame::Main, ""),
        None => Figure::empty("map", Frame::Main, "There are too many syndromes to draw."),
    };
    view.verdict = Some(facts.verdict());
    view.show_below(Figure::widget("columns", Widget::Columns(columns(facts, &errors))));
    view.controls = vec![errors::controls(&errors, check.length()), viewpoint::gestures(false)];
    let addition = Addition { facts: facts.clone(), errors, syndrome };
    view.motion = Some(addition.motion(wanted.is_some()));
    view.figures.extend([map, sum_figure(addition)]);
    view.stage.figures = vec!["sum", "map"];
    view.stage.readout = facts.describe(described);
    view.stage.controls = vec!["first_error", "second_error", key::METHOD.name];
    view.details = vec![details(facts), Panel::explanation(EXPLANATION)];
    view.fields = word_fields::of_syndrome(check, syndrome);
    view
}

fn sum_figure(addition: Addition) -> Figure {
    let moving = Rc::new(addition);
    let still = moving.clone();
    let label = "The columns add up to the syndrome.";
    Figure::new("sum", Frame::Main, label, move |size| still.picture(size))
        .moving(move |size, moment| moving.frame(size, moment))
}

fn map_figure(page: &Page, facts: &Rc<Facts>, answer: Answer<Map>, syndrome: u64) -> Figure {
    let Answer { task: map, output: meanings } = answer;
    let viewpoint = page.viewpoint;
    let drawn = map.clone();
    let facts = facts.clone();
    let draw = move |size, found| drawn.picture(&meanings, syndrome, found, &viewpoint, size);
    let still = draw.clone();
    Figure::new("map", Frame::Main, map.legend(), move |size| still(size, 1.0))
        .moving(move |size, moment| draw(size, moment.eased(addition::FIND)))
        .movable(viewpoint.point)
        .following_pointer()
        .on_pick(move |link, cell: Point| {
            match map.syndrome_at(cell).and_then(|syndrome| facts.errors_with(syndrome).pop()) {
                Some(errors) => link.with(key::ERRORS, written(&errors)),
                None => link,
            }
        })
}

/// A click goes from no error to +1 to −1 and back, and a third error replaces the first.
fn after_click(errors: &[Entry], cell: usize, error: Option<i64>) -> Vec<Entry> {
    let mut next: Vec<Entry> = errors.iter().copied().filter(|&(other, _)| other != cell).collect();
    match error {
        None => next.push((cell, 1)),
        Some(1) => next.push((cell, -1)),
        Some(_) => {}
    }
    next.split_off(next.len().saturating_sub(2))
}

fn columns(facts: &Facts, errors: &[Entry]) -> ColumnPicker {
    let length = facts.code.length();
    let shown = length.min(SHOWN_COLUMNS);
    let column = |cell: usize| -> Column {
        let error = errors.iter().find(|&&(other, _)| other == cell).map(|&(_, value)| value);
        let rows = 0..facts.code.check.rows().len();
        Column {
            label: error.map_or((cell + 1).to_string(), signed),
            title: format!("Error in cell {}", cell + 1),
            is_chosen: error.is_some(),
            change: Change::set(key::ERRORS, written(&after_click(errors, cell, error))),
            entries: rows.map(|row| entry(facts, row, cell)).collect(),
        }
    };
    let mut hint = String::from("The check matrix. Press a cell’s number to give it an error.");
    if facts.is_doubled {
        hint += " The left and right halves are the two copies of the base, and the last two rows \
                 are added.";
    }
    if shown < length {
        hint += &format!(" The first {shown} of {} columns are shown.", grouped(length));
    }
    ColumnPicker { columns: (0..shown).map(column).collect(), hint }
}

fn entry(facts: &Facts, row: usize, cell: usize) -> MatrixEntry {
    let rows = facts.code.check.rows();
    let value = rows[row][cell];
    if !facts.is_doubled {
        return MatrixEntry { value, block: None, starts_part: false };
    }
    let half = facts.code.length() / 2;
    let is_added = row + 2 >= rows.len();
    let block = match (is_added, cell < half) {
        (true, _) => MatrixBlock::Added,
        (false, true) => MatrixBlock::FirstCopy,
        (false, false) => MatrixBlock::SecondCopy,
    };
    let starts_cycle =
        facts.rule.is_some() && (cell % half).is_multiple_of(facts.code.q() as usize);
    MatrixEntry {
        value,
        block: Some(block),
        starts_part: cell == half || (is_added && starts_cycle),
    }
}

fn details(facts: &Facts) -> Panel {
    Panel::new("code", "This code")
        .with(Block::Text(facts.origin.clone()))
        .with(Block::Measures(facts.measures()))
        .with(Block::editable_matrix(
            "Check matrix",
            facts.code.check.rows(),
            key::PARITY_CHECK,
            controls::own_matrix(facts.code.q()),
        ))
}

/// A word with two errors, inside its copy of the error shape.
pub fn thumbnail(link: &Link) -> Option<Drawing> {
    let page = Page::read(link).ok()?;
    let code = page.params.at_once()?.code_spec().ok()?;
    let trial = LinearTrial::new(code, Rc::new(b"Hi".to_vec().into()), &page.trial);
    let result = trial.at_once()?;
    let trial = trial.of_any_code();
    Some(Drawing::new(move |size| result.slice_picture(&trial, size, page.trial.step.end())))
}
