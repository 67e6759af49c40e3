//! Size and rate against block length, for every code and both bounds.

use num_bigint::BigUint;
use serde::{Deserialize, Serialize};

use crate::codes::deletion::bounds::{self, log2};
use crate::codes::deletion::{Design, Kind, two_deletion_sizes};
use crate::error::Result;
use crate::explore::{Task, Tone, Verdict};
use crate::figure::chart::{Axis, Chart, Form, Series};
use crate::figure::palette::{ACCENT, AMBER, Colour, FAULT, GOOD, INK, MUTED};
use crate::progress::{Progress, Step};
use crate::text::{grouped, superscript};

const COLUMNS: [(&str, Colour, Form); 9] = [
    ("VT", INK, Form::DotsOnLine),
    ("Upper bound", MUTED, Form::Dashes),
    ("Checksum", GOOD, Form::Line),
    ("Gilbert bound", MUTED, Form::Dotted),
    ("Klemm K₈", ACCENT, Form::SquaresOnLine),
    ("D₁₆⁺", AMBER, Form::Triangles),
    ("Barnes–Wall", ACCENT, Form::Rings),
    ("Leech", FAULT, Form::Crosses),
    ("Two deletions", AMBER, Form::Line),
];

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Survey {
    pub min_run: u32,
    pub up_to: u32,
}

#[derive(Debug, PartialEq, Serialize, Deserialize)]
pub struct Sizes {
    survey: Survey,
    /// For each length, a size in each of the [`COLUMNS`].
    rows: Vec<(u32, Vec<Size>)>,
}

/// Its logarithm, and how to write it. An empty code has neither.
type Size = Option<(f64, String)>;

impl Survey {
    pub fn of(page: &super::Page) -> Self {
        Self {
            min_run: if page.design.kind == Kind::Vt { 2 } else { page.design.min_run },
            up_to: page.up_to,
        }
    }
}

impl Task for Survey {
    const NAME: &'static str = "deletion-sizes";
    type Output = Sizes;

    fn is_quick(&self) -> bool {
        false
    }

    fn run(&self, progress: Progress) -> Result<Sizes> {
        let (r, mut enumerators) = (self.min_run, Vec::new());
        for (kind, length) in [(Kind::Klemm, 8), (Kind::D16, 16), (Kind::BarnesWall, 16), (Kind::Leech, 24)] {
            enumerators.extend(Design::new(kind, length, 0, r).quaternary()?.map(|code| code.enumerator()));
        }
        let two = two_deletion_sizes(Design::new(Kind::Double, 8, self.up_to, r.max(3)))?;
        let stride = 4 * self.up_to.div_ceil(64);
        let row = |bits: u32| -> (u32, Vec<Size>) {
            progress(Step::among("Counting at length", bits.into(), 0..=self.up_to.into()));
            let best = |size: &dyn Fn(u32, u32) -> BigUint| {
                (2..=bits / r).step_by(2).map(|n| size(n, bits - n * r)).max().unwrap_or_default()
            };
            let by_formula =
                |kind: Kind, n: u32| Design::new(kind, n, bits, r).size_by_formula().unwrap_or_default();
            let first = [
                by_formula(Kind::Vt, 0),
                best(&|n, spare| bounds::upper(n, spare, 4)),
                best(&|n, _| by_formula(Kind::Checksum, n)),
                best(&|n, spare| bounds::gilbert(n, spare, 4)),
            ];
            let sizes = first
                .into_iter()
                .chain(enumerators.iter().map(|enumerator| enumerator.count(bits, r, false)))
                .chain([two[bits as usize].clone()]);
            (bits, sizes.map(|size| (size != BigUint::ZERO).then(|| (log2(&size), short(&size)))).collect())
        };
        Ok(Sizes { survey: *self, rows: (16..=self.up_to).step_by(stride as usize).map(row).collect() })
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
    pub fn verdict(&self) -> Verdict {
        let (bits, row) = &self.rows[self.rows.len() - 1];
        let best = |columns: &[usize]| {
            columns.iter().filter_map(|&at| row[at].as_ref()).fold(0.0, |most, (log, _)| log.max(most))
        };
        Tone::Plain.says(format!(
            "VT codes are far larger: in {bits} bits they carry {:.1}, a checksum code {:.1}, and the best of the paper’s lattices {:.1}.", best(&[0]), best(&[2]), best(&[4, 5, 7])
        ))
    }

    pub fn chart(&self, as_rate: bool) -> Chart {
        let value = |bits: u32, log: f64| if as_rate { log / f64::from(bits) } else { log };
        let series = |(at, (name, colour, form)): (usize, (&str, Colour, Form))| {
            Series::new(
                name,
                colour,
                form,
                self.rows
                    .iter()
                    .filter_map(|(bits, row)| Some((f64::from(*bits), value(*bits, row[at].as_ref()?.0)))),
            )
        };
        let series: Vec<Series> = COLUMNS.into_iter().enumerate().map(series).collect();
        let values = series.iter().flat_map(|series| &series.points).map(|&(_, y)| y).chain([0.0]);
        Chart {
            x: Axis::around("bits in a block, N", self.rows.iter().map(|(bits, _)| f64::from(*bits))),
            y: Axis::around(if as_rate { "rate" } else { "size, as log₂" }, values),
            series,
            current: None,
        }
    }

    pub fn table(&self) -> Vec<Vec<String>> {
        let row = |(bits, sizes): &(u32, Vec<Size>)| {
            [bits.to_string()]
                .into_iter()
                .chain(sizes.iter().map(|size| size.as_ref().map_or("0".into(), |(_, text)| text.clone())))
                .collect()
        };
        [["N"].into_iter().chain(COLUMNS.map(|(name, ..)| name)).map(String::from).collect()]
            .into_iter()
            .chain(self.rows.iter().map(row))
            .collect()
    }

    pub fn notes(&self) -> String {
        let r = self.survey.min_run;
        format!(
            "All runs are at least {r} long, but in VT codes. The checksum code and the bounds take the best even number of runs, and the bounds hold only for codes on runs. \
             The code for two deletions has 8 runs of at least {}. H₈ is left out, since it corrects nothing.",
            r.max(3)
        )
    }
}
