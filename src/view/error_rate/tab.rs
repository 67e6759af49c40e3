//! The task that measures a code's error rate, and the view of it.

use std::rc::Rc;

use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

use super::cell_errors::CellErrorRates;
use super::qam::QamErrorRates;
use crate::codes::lattice_code::code_spec::CodeSpec;
use crate::codes::listed::ListedCode;
use crate::error::Result;
use crate::progress::Progress;
use crate::view::try_it::linear::{Medium, Settings};
use crate::view::{Context, Field, Figure, Frame, Pairing, Panel, Task, View, key};

#[derive(PartialEq, Serialize, Deserialize)]
pub struct ErrorRate<C> {
    code: Rc<C>,
    medium: Medium,
    seed: u32,
    /// Words at each level of noise. `None` chooses what takes about a second.
    samples: Option<u32>,
}

#[derive(Serialize, Deserialize)]
pub enum Rates {
    Cells(CellErrorRates),
    Qam(QamErrorRates),
}

impl<C> ErrorRate<C> {
    pub fn new(code: Rc<C>, settings: &Settings, samples: Option<u32>) -> Self {
        Self { code, medium: settings.medium, seed: settings.seed, samples }
    }
}

impl<C: CodeSpec + PartialEq + Serialize + DeserializeOwned> Task for ErrorRate<C> {
    type Output = Rates;

    fn run(&self, progress: Progress) -> Result<Rates> {
        let Self { seed, samples, .. } = *self;
        let code = self.code.build()?;
        Ok(match self.medium {
            Medium::Flash => Rates::Cells(CellErrorRates::measure(&code, seed, samples, progress)),
            Medium::Radio => Rates::Qam(QamErrorRates::measure(&code, seed, samples, progress)),
        })
    }
}

/// Only cross codes are listed, and those go by radio.
impl Task for ErrorRate<ListedCode> {
    type Output = Rates;

    fn run(&self, progress: Progress) -> Result<Rates> {
        Ok(Rates::Qam(QamErrorRates::measure(&*self.code, self.seed, self.samples, progress)))
    }
}

/// The error rate, with the family's own chart `beside` it.
pub fn view<C>(task: Option<ErrorRate<C>>, beside: Option<Figure>, context: &mut Context) -> View
where
    ErrorRate<C>: Task<Output = Rates>,
{
    let seed = task.as_ref().map_or(1, |task| task.seed);
    of_rates(context.work.need(task).as_deref(), seed, beside)
}

fn of_rates(rates: Option<&Rates>, seed: u32, beside: Option<Figure>) -> View {
    let mut view = View::default();
    let mut figure = Figure::empty("error_rate", Frame::Chart, "");
    let mut samples = String::new();
    if let Some(rates) = rates {
        let (verdict, chart, details, curve) = match rates {
            Rates::Cells(rates) => (rates.verdict(), rates.chart(), rates.details(), &rates.curve),
            Rates::Qam(rates) => (rates.verdict(), rates.chart(), rates.details(), &rates.curve),
        };
        let label = "Word error rate against noise. The table below has the values.";
        figure = Figure::chart("error_rate", label, chart);
        samples = curve.samples.to_string();
        view.verdict = Some(verdict);
        view.details.push(details);
    }
    view.show_pair(
        figure,
        beside.unwrap_or_else(|| Figure::empty("sizes", Frame::Chart, "")),
        Pairing::Aside,
    );
    view.controls.push(
        Panel::new("simulation", "Simulation")
            .with(Field::new(key::SAMPLES, "Words at each level of noise", samples).optional())
            .with(Field::new(key::SEED, "Seed", seed)),
    );
    view
}
