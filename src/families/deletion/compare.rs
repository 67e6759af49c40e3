//! Size and rate against block length, for every code and both bounds.

use num_bigint::BigUint;
use serde::{Deserialize, Serialize};

use super::page::Page;
use super::{controls, key, limits};
use crate::codes::deletion::bounds::{self, log2};
use crate::codes::deletion::sidon::MOST_DELETIONS;
use crate::codes::deletion::{Codebook, DeletionParams, Kind, helberg, sizes_by_length};
use crate::error::Result;
use crate::figure::chart::{Axis, Chart, Form, Series};
use crate::figure::palette::{ACCENT, AMBER, Colour, FAULT, GOOD, INK, MUTED};
use crate::progress::{Progress, Step};
use crate::text::{counted, grouped, superscript};
use crate::view::{
    Block, Choice, Context, Figure, Frame, Offer, Pairing, Panel, Slider, Task, Tone, Verdict, View,
};

/// A code or a bound.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
enum Column {
    Code(Kind),
    Upper,
    Gilbert,
    /// The average over Helberg's residues, which is known at any length.
    HelbergAverage,
}

impl Column {
    fn look(self) -> (&'static str, Colour, Form) {
        match self {
            Self::Upper => ("Upper bound", MUTED, Form::Dashes),
            Self::Gilbert => ("Gilbert bound", MUTED, Form::Dotted),
            Self::HelbergAverage => ("Helberg, at least", INK, Form::Line),
            Self::Code(Kind::Vt) => ("VT", INK, Form::DotsOnLine),
            Self::Code(Kind::Checksum) => ("Checksum", GOOD, Form::Line),
            Self::Code(Kind::Hamming) => ("H₈", ACCENT, Form::Dotted),
            Self::Code(Kind::Klemm) => ("Klemm K₈", ACCENT, Form::SquaresOnLine),
            Self::Code(Kind::D16) => ("D₁₆⁺", AMBER, Form::Triangles),
            Self::Code(Kind::BarnesWall) => ("Barnes–Wall", ACCENT, Form::Rings),
            Self::Code(Kind::Leech) => ("Leech", FAULT, Form::Crosses),
            Self::Code(Kind::Double) => ("Two deletions", AMBER, Form::Line),
            Self::Code(Kind::Sidon) => ("Sidon", FAULT, Form::Dots),
            Self::Code(Kind::Custom) => ("Your weights", ACCENT, Form::Rings),
            Self::Code(Kind::Helberg) => ("Helberg", INK, Form::Triangles),
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Survey {
    pub min_run: u32,
    pub up_to: u32,
    /// A weighted code on runs, whose rivals alone are shown. `None` shows every code.
    focus: Option<DeletionParams>,
}

#[derive(Debug, PartialEq, Serialize, Deserialize)]
pub struct Sizes {
    survey: Survey,
    columns: Vec<Counts>,
}

#[derive(Debug, PartialEq, Serialize, Deserialize)]
struct Counts {
    column: Column,
    /// One for each of the survey's lengths, as far as they can be counted.
    sizes: Vec<Size>,
}

#[derive(Debug, PartialEq, Serialize, Deserialize)]
struct Size {
    /// An empty code has none.
    log2: Option<f64>,
    text: String,
}

impl Size {
    fn of(size: BigUint) -> Self {
        Self { log2: (size != BigUint::ZERO).then(|| log2(&size)), text: short(&size) }
    }
}

impl Survey {
    pub fn of(page: &Page) -> Self {
        let params = page.params;
        let deletions = params.deletions.max(1);
        let focus = match params.kind {
            Kind::Helberg => Some(DeletionParams::new(Kind::Sidon, 8, 0, deletions + 1)),
            kind => kind.is_weighted().then_some(params),
        };
        let focus = focus.map(|focus| DeletionParams {
            bits: page.up_to,
            residue: None,
            ..focus.correcting(params.deletions)
        });
        let usual = if params.kind.is_on_runs() { params.min_run } else { 2 };
        Self { min_run: focus.map_or(usual, |focus| focus.min_run), up_to: page.up_to, focus }
    }

    fn lengths(&self) -> impl Iterator<Item = u32> {
        (16..=self.up_to).step_by(4 * self.up_to.div_ceil(64) as usize)
    }

    /// The column ends at the first length that has no size.
    fn counts(&self, column: Column, size: &mut dyn FnMut(u32) -> Option<BigUint>) -> Counts {
        Counts { column, sizes: self.lengths().map_while(size).map(Size::of).collect() }
    }

    fn by_table(&self, params: DeletionParams) -> Result<Counts> {
        let sizes = sizes_by_length(params)?;
        Ok(self.counts(Column::Code(params.kind), &mut |bits| sizes.get(bits as usize).cloned()))
    }

    fn helberg(&self, deletions: u32) -> Counts {
        self.counts(Column::Code(Kind::Helberg), &mut |bits| {
            let book = || {
                Codebook::new(DeletionParams::new(Kind::Helberg, 0, bits, 1).correcting(deletions))
            };
            // Only the limit on its length can refuse it.
            Some((bits <= limits::HELBERG_BITS).then(book)?.ok()?.size().clone())
        })
    }

    fn every_code(&self, progress: Progress) -> Result<Vec<Counts>> {
        let r = self.min_run;
        let mut best = |column: Column, size: &dyn Fn(u32, u32) -> BigUint| {
            self.counts(column, &mut |bits| {
                progress(Step::among("Counting at length", bits.into(), 0..=self.up_to.into()));
                Some((2..=bits / r).step_by(2).map(|n| size(n, bits)).max().unwrap_or_default())
            })
        };
        let by_formula =
            |kind: Kind, n: u32, bits: u32| DeletionParams::new(kind, n, bits, r).size_by_formula();
        let mut columns = vec![
            self.counts(Column::Code(Kind::Vt), &mut |bits| by_formula(Kind::Vt, 0, bits)),
            best(Column::Upper, &|n, bits| bounds::upper(n, bits - n * r, 4)),
            best(Column::Code(Kind::Checksum), &|n, bits| {
                by_formula(Kind::Checksum, n, bits).unwrap_or_default()
            }),
            best(Column::Gilbert, &|n, bits| bounds::gilbert(n, bits - n * r, 4)),
        ];
        for (kind, length) in
            [(Kind::Klemm, 8), (Kind::D16, 16), (Kind::BarnesWall, 16), (Kind::Leech, 24)]
        {
            let code = DeletionParams::new(kind, length, 0, r).quaternary()?;
            let enumerator = code.map(|code| code.enumerator());
            let mut size = |bits: u32| Some(enumerator.as_ref()?.count(bits, r, false));
            columns.push(self.counts(Column::Code(kind), &mut size));
        }
        for kind in [Kind::Double, Kind::Sidon] {
            let params = DeletionParams::new(kind, 8, self.up_to, r.max(3));
            columns.push(self.by_table(params.correcting(2))?);
        }
        columns.push(self.helberg(2));
        Ok(columns)
    }

    fn rivals(&self, focus: DeletionParams) -> Result<Vec<Counts>> {
        let deletions = focus.deletions.max(1);
        let sidon = DeletionParams { kind: Kind::Sidon, row: None, ..focus.correcting(deletions) };
        let bound = |column: Column, size: fn(u32, u32, u32) -> BigUint| {
            self.counts(column, &mut |bits| {
                let spare = DeletionParams { bits, ..sidon }.spare();
                Some(
                    spare
                        .map_or(BigUint::ZERO, |spare| size(sidon.length, spare, sidon.distance())),
                )
            })
        };
        let mut columns = vec![self.by_table(sidon)?];
        if focus.kind == Kind::Custom {
            columns.push(self.by_table(focus)?);
        }
        if deletions == 2 {
            columns.push(self.by_table(DeletionParams { kind: Kind::Double, ..sidon })?);
        }
        columns.extend([
            self.helberg(deletions),
            self.counts(Column::HelbergAverage, &mut |bits| {
                Some(helberg::average_size(bits, deletions))
            }),
            bound(Column::Upper, bounds::upper),
            bound(Column::Gilbert, bounds::gilbert),
        ]);
        Ok(columns)
    }
}

impl Task for Survey {
    type Output = Sizes;

    fn run(&self, progress: Progress) -> Result<Sizes> {
        let columns = match self.focus {
            Some(focus) => self.rivals(focus)?,
            None => self.every_code(progress)?,
        };
        Ok(Sizes { survey: *self, columns })
    }
}

fn short(size: &BigUint) -> String {
    let digits = size.to_string();
    if digits.len() <= 7 {
        grouped(digits)
    } else {
        format!("{}.{}·10{}", &digits[..1], &digits[1..3], superscript(digits.len() - 1))
    }
}

impl Sizes {
    /// The bits that the best of some columns carries in a row.
    fn best(&self, columns: &[Column], row: usize) -> f64 {
        let named = self.columns.iter().filter(|counts| columns.contains(&counts.column));
        named.filter_map(|counts| counts.sizes.get(row)?.log2).fold(0.0, f64::max)
    }

    pub fn verdict(&self) -> Verdict {
        let kind = self.survey.focus.map_or(Kind::Vt, |focus| focus.kind);
        let own = self.columns.iter().find(|counts| counts.column == Column::Code(kind));
        let rows = self.survey.lengths().take(own.map_or(0, |counts| counts.sizes.len()));
        let Some((row, bits)) = rows.enumerate().last() else {
            return Tone::Plain.says("This code has too many syndromes to be counted.");
        };
        let carried = self.best(&[Column::Code(kind)], row);
        let helberg = self.best(&[Column::Code(Kind::Helberg), Column::HelbergAverage], row);
        Tone::Plain.says(match kind {
            Kind::Vt => format!(
                "VT codes are far larger: {bits} bits carry {carried:.1}, and {:.1} in the paper’s \
                 best code.",
                self.best(&[Kind::Klemm, Kind::D16, Kind::Leech].map(Column::Code), row)
            ),
            Kind::Custom => format!(
                "With your weights {bits} bits carry {carried:.1}, and {:.1} with the Sidon set.",
                self.best(&[Column::Code(Kind::Sidon)], row)
            ),
            _ => format!(
                "{bits} bits carry {carried:.1} in the Sidon code of {} runs, and at least \
                 {helberg:.1} in Helberg’s.",
                self.survey.focus.map_or(0, |focus| focus.length)
            ),
        })
    }

    pub fn chart(&self, as_rate: bool) -> Chart {
        let lengths = || self.survey.lengths().map(f64::from);
        let mut series = Vec::new();
        for Counts { column, sizes } in &self.columns {
            let point = |(bits, size): (f64, &Size)| -> Option<(f64, f64)> {
                Some((bits, if as_rate { size.log2? / bits } else { size.log2? }))
            };
            let (name, colour, form) = column.look();
            series.push(Series::new(name, colour, form, lengths().zip(sizes).filter_map(point)));
        }
        let values = series.iter().flat_map(|series| &series.points).map(|&(_, y)| y).chain([0.0]);
        Chart {
            x: Axis::around("bits in a block, N", lengths()),
            y: Axis::around(if as_rate { "rate" } else { "size, as log₂" }, values),
            series,
            current: None,
        }
    }

    pub fn table(&self) -> Vec<Vec<String>> {
        let names = self.columns.iter().map(|counts| counts.column.look().0);
        let mut table = vec![["N"].into_iter().chain(names).map(String::from).collect()];
        for (row, bits) in self.survey.lengths().enumerate() {
            let size =
                |counts: &Counts| counts.sizes.get(row).map_or("–", |size| &size.text).into();
            table.push(
                [bits.to_string()].into_iter().chain(self.columns.iter().map(size)).collect(),
            );
        }
        table
    }

    pub fn notes(&self) -> String {
        let r = self.survey.min_run;
        let notes = match self.survey.focus {
            Some(focus) => format!(
                "These codes are made for {}. All but Helberg’s have {} runs of at least {r}, and \
                 the bounds hold only for those. Helberg’s best residue has at least the average \
                 of all its residues, which is known at any length.",
                counted(focus.deletions.max(1), "deletion"),
                focus.length
            ),
            None => format!(
                "All runs are at least {r} long, but in VT codes and Helberg’s. The checksum code \
                 and the bounds take the best even number of runs, and the bounds hold only for \
                 codes on runs. The last three codes correct two deletions, and the first two of \
                 them have 8 runs of at least {}. H₈ is left out, since it corrects nothing.",
                r.max(3)
            ),
        };
        notes + " A dash is a size that is too costly to count."
    }
}

/// Every code, or those for some number of deletions.
fn scope(survey: Survey) -> Choice {
    let shown = survey.focus.map(|focus| focus.deletions.max(1));
    let mut offers = vec![Offer::new("Every code", shown.is_none(), controls::new_kind())];
    for count in 1..=MOST_DELETIONS {
        let change = controls::new_kind().with(key::CODE, "sidon").with(key::DELETIONS, count);
        let label = format!("Codes for {}", counted(count, "deletion"));
        offers.push(Offer::new(label, shown == Some(count), change));
    }
    Choice::menu("scope", "Compare", offers)
}

pub fn view(page: &Page, context: &mut Context) -> View {
    let survey = Survey::of(page);
    let sizes = context.work.need(Some(survey));
    let chart = |name: &'static str, label: &str, as_rate: bool| match &sizes {
        Some(sizes) => Figure::chart(name, label, sizes.chart(as_rate)),
        None => Figure::empty(name, Frame::Chart, ""),
    };
    let mut view = View { verdict: sizes.as_deref().map(Sizes::verdict), ..View::default() };
    view.show_pair(
        chart("sizes", "Size against length. The table below has the values.", false),
        chart("rates", "Rate against length", true),
        Pairing::Aside,
    );
    let lengths = 24.0..=limits::COMPARED_BITS.into();
    let mut plot = Panel::new("plot", "Plot")
        .with(scope(survey))
        .with(Slider::new(key::UP_TO, "Up to *N*", survey.up_to, lengths).step(8.0));
    if page.params.kind.is_on_runs() {
        plot.add(controls::least_run(survey.min_run));
    }
    match page.params.kind {
        Kind::Sidon => plot.add(controls::runs(page.params)),
        Kind::Custom => plot.blocks.extend(controls::weights(page.params)),
        _ => {}
    }
    if let Some(focus) = survey.focus.filter(|focus| focus.corrects() < focus.deletions.max(1)) {
        let corrected = counted(focus.corrects(), "deletion");
        plot.add(Block::Warning(format!("As it stands, this code corrects only {corrected}.")));
    } else if survey.min_run == 1 {
        let warning =
            "With runs of one bit, only the VT codes and Helberg’s are sure to correct a deletion.";
        plot.add(Block::Warning(warning.into()));
    }
    view.controls.push(plot);
    if let Some(sizes) = sizes {
        let card = Panel::new("sizes", "Codewords").with(Block::Text(sizes.notes()));
        view.details.push(card.with(Block::Table(sizes.table())));
    }
    view.staging(&["scope", key::UP_TO.name, key::MIN_RUN.name])
}
