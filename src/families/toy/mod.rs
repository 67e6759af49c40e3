//! A whole family in one file, which only the tests have: the repetition code over three levels.
//!
//! It proves that a folder and a line in the list are all that a family needs, and it is the place
//! to start from when writing one.

use std::rc::Rc;

use serde::{Deserialize, Serialize};

use crate::codes::Codec;
use crate::codes::lattice_code::code_spec::CodeSpec;
use crate::codes::lattice_code::{ErrorModel, LatticeCode, Table};
use crate::error::Result;
use crate::figure::chart::{Axis, Chart, Form, Series};
use crate::figure::palette::ACCENT;
use crate::lattice::{CheckMatrix, Shape};
use crate::progress::Progress;
use crate::view::family::{Family, Info};
use crate::view::link::declaration::{Defaulted, Key};
use crate::view::link::value::Natural;
use crate::view::try_it::Example;
use crate::view::try_it::linear::{self, LinearTrial, Medium, Settings};
use crate::view::{
    Context, Figure, Keys, Link, Panel, Report, Runner, Slider, Tab, Tone, View, key, keys,
};

const COPIES: Defaulted<Natural> = Key::new("copies", Natural::new(3..=9), "of each cell").or(3);

const LEVELS: u32 = 3;

const EXAMPLES: &[Example] = &[
    Example { label: "Every word", query: "tab=try&source=picture&damage=every" },
    Example { label: "Too much", query: "tab=try&source=picture&damage=random&rate=0.2" },
];

pub struct Repetition;

pub struct Page {
    code: Rc<RepetitionCode>,
    trial: Settings,
}

#[derive(PartialEq, Serialize, Deserialize)]
struct RepetitionCode(CheckMatrix);

impl RepetitionCode {
    /// Each check says that a later cell equals the first.
    fn new(copies: usize) -> Result<Self> {
        let row = |later: usize| -> Vec<i64> {
            (0..copies).map(|cell| i64::from(cell == later) - i64::from(cell == 0)).collect()
        };
        CheckMatrix::modulo(&(1..copies).map(row).collect::<Vec<_>>(), LEVELS).map(Self)
    }

    fn summary(&self) -> String {
        format!("{} copies outvote one error.", self.0.length())
    }
}

impl CodeSpec for RepetitionCode {
    fn build(&self) -> Result<LatticeCode> {
        let errors = Table::new(&self.0, Shape::quasi_cross(1, 1, self.0.length())?);
        LatticeCode::new(self.0.clone(), LEVELS, self.errors(), Box::new(errors))
    }

    fn check_matrix(&self) -> &CheckMatrix {
        &self.0
    }

    fn levels(&self) -> u32 {
        LEVELS
    }

    fn errors(&self) -> ErrorModel {
        ErrorModel { changes: -1..=1, cells: 1, listed: None }
    }
}

impl Family for Repetition {
    const INFO: Info = Info {
        route: "repetition",
        name: "Repetition",
        title: "Repetition codes",
        paper: None,
        tabs: &[Tab::Explore, Tab::TryIt],
        keys: &[keys![COPIES, key::TAB, key::TIME], key::TRY_IT_KEYS],
        examples: &["", "copies=5"],
    };

    type Page = Page;

    fn read(link: &Link) -> Result<Page> {
        let keys = Keys::of_page(link, Self::INFO.keys)?;
        Tab::read(keys, Self::INFO.tabs)?;
        let copies = keys.value(COPIES)?;
        Ok(Page {
            code: Rc::new(RepetitionCode::new(copies as usize)?),
            trial: Settings::read(keys, Medium::Flash)?,
        })
    }

    fn explore(page: &Rc<Page>, _: &mut Context) -> View {
        with_controls(explore(&page.code), page)
    }

    fn try_it(page: &Rc<Page>, context: &mut Context) -> View {
        with_controls(linear::view(Some(page.code.clone()), &page.trial, EXAMPLES, context), page)
    }

    fn tasks() -> Vec<Runner> {
        vec![Runner::of::<LinearTrial<RepetitionCode>>()]
    }

    fn report(page: &Page, _: Progress) -> Result<Report> {
        Ok(Report::new(page.code.summary()).with("length", page.code.0.length() as u64))
    }

    fn codec(page: &Page, _: Progress) -> Result<Box<dyn Codec>> {
        Ok(Box::new(page.code.build()?))
    }
}

fn with_controls(mut view: View, page: &Page) -> View {
    let copies = Slider::new(COPIES, "Copies", page.code.0.length() as f64, 3.0..=9.0);
    view.stage.controls.push(COPIES.name);
    view.with_last(Panel::new("code", "Code").with(copies))
}

fn explore(code: &RepetitionCode) -> View {
    let rates = (3..=9).map(f64::from).map(|copies| (copies, 1.0 / copies));
    let chart = Chart {
        x: Axis::linear("copies", 3.0, 9.0),
        y: Axis::linear("rate", 0.0, 0.5),
        series: vec![Series::new("Repetition", ACCENT, Form::DotsOnLine, rates)],
        current: None,
    };
    let mut view = View { verdict: Some(Tone::Good.says(code.summary())), ..View::default() };
    view.show(Figure::chart("rate", "Rate against the number of copies", chart));
    view
}

#[test]
fn a_folder_and_a_line_make_a_whole_family() {
    const LINK: &str = "repetition?copies=5";
    assert!(crate::show(LINK).unwrap().to_string().starts_with("5 copies outvote one error."));
    assert!(crate::figure_text(LINK, "svg", 1, [None; 2]).unwrap().contains(">copies<"));
    assert!(crate::cli::guide().contains("repetition"));

    let mut words = Vec::new();
    crate::encode(LINK, &b"toy"[..], &mut words).unwrap();
    words[0] = if words[0] == b'1' { b'2' } else { b'1' };
    let mut data = Vec::new();
    assert_eq!(crate::decode(LINK, &words[..], &mut data).unwrap().corrected, 1);
    assert_eq!(data, b"toy");

    let view = crate::testing::view("repetition?copies=5&tab=try&damage=every").unwrap();
    assert!(view.fields.contains(&("recovered", "yes".into())));
    assert_eq!(view.results.len(), 2);
}
