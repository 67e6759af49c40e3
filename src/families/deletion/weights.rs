//! What is said of a weighted code: a Sidon set, the user's own row, or Helberg's weights.

use super::{key, limits};
use crate::codes::custom::ShapeSpec;
use crate::codes::deletion::sidon::{self, MOST_DELETIONS, Source};
use crate::codes::deletion::{Coset, DeletionParams, Kind};
use crate::lattice::{CheckMatrix, IntMatrix};
use crate::text::{counted, grouped, shortened_list};
use crate::view::link::sandbox_link::with_checks;
use crate::view::report::Value;
use crate::view::{Link, Report};

/// Three deletions from 3 or 5 runs need one syndrome fewer in a group that is not cyclic.
const SMALLER_GROUPS: [(u32, &str); 2] =
    [(3, "weights=0,0,1;0,1,2&modulus=2,6"), (5, "weights=0,0,1,4,7;0,1,0,6,6&modulus=8,8")];

/// The link to weights in a smaller group than any modulus gives.
pub fn in_smaller_group(params: DeletionParams) -> Option<Link> {
    let is_three = params.kind == Kind::Sidon && params.deletions == 3;
    let (_, row) = SMALLER_GROUPS.iter().find(|(runs, _)| is_three && *runs == params.length)?;
    let link = Link::parse("deletion").with_all(row);
    Some(link.with(key::BITS, params.bits).with(key::MIN_RUN, params.min_run))
}

pub fn origin(params: DeletionParams, coset: &Coset) -> String {
    let group = coset.check.group();
    let weights =
        shortened_list(coset.check.columns().map(|weight| group.name_of(weight)), 12, ", ");
    let sum = match group.moduli() {
        [modulus] => format!("{} modulo {}", grouped(coset.target), grouped(modulus)),
        _ => format!("{} in {group}", group.name_of(coset.target)),
    };
    let best = if params.residue.is_none() { " No other residue has more words." } else { "" };
    if params.kind == Kind::Helberg {
        return format!(
            "The standard to compare with, by Helberg: the bits have the weights {weights}, and \
             those of the ones sum to {sum}.{best} It puts no limit on runs."
        );
    }
    format!(
        "Not in the paper: the runs have the weights {weights}. Each weight times that run’s bits \
         beyond the least sums to {sum}.{best} {}",
        if params.kind == Kind::Sidon { source(params) } else { checking(params, &coset.check) }
    )
}

fn source(params: DeletionParams) -> String {
    let set = match sidon::best_source(params.length, params.deletions).1 {
        Source::Consecutive => return "No smaller modulus would do.".into(),
        Source::Search(_) => "a search".into(),
        Source::Singer(q) => format!("Singer’s construction over GF({q})"),
        Source::Bose(q) => format!("Bose and Chowla’s construction over GF({q})"),
        Source::Ruzsa(p) => format!("Ruzsa’s construction for the prime {p}"),
    };
    format!(
        "All sums of {} weights differ, which Kovačević and Tan showed to be enough. The weights \
         come from {set}.",
        params.deletions
    )
}

/// How far the user's row goes, and what stops it there.
fn checking(params: DeletionParams, check: &CheckMatrix) -> String {
    let passed = match params.deletions {
        0 => String::new(),
        1 => "Checked: all weights differ. ".into(),
        count => format!("Checked: all sums of {count} weights differ. "),
    };
    let next = params.deletions + 1;
    let clause = (next <= MOST_DELETIONS).then(|| sidon::collision(check, next)).flatten();
    match clause {
        Some(clause) => {
            format!("{passed}They cannot correct {}, because {clause}.", counted(next, "deletion"))
        }
        None => passed.trim_end().into(),
    }
}

/// One row is a list with a number for its modulus. Several are rows, with a list.
pub fn report(report: Report, coset: Option<&Coset>) -> Report {
    let (weights, modulus) = match coset.map(|coset| &coset.check) {
        Some(check) if check.rows().len() == 1 => {
            (Value::Counts(check.columns().collect()), check.group().order().into())
        }
        Some(check) => (check.rows().clone().into(), check.group().moduli().to_vec().into()),
        None => (Value::Absent, Value::Absent),
    };
    report
        .with("weights", weights)
        .with("modulus", modulus)
        .with("residue", coset.map(|coset| coset.target))
}

/// The shape is every way to shorten the runs. One more row counts the lost bits, which the sum of
/// the runs does in the code itself.
pub fn in_sandbox(params: DeletionParams) -> Option<Link> {
    if !params.kind.is_on_runs() || params.length > limits::SANDBOX_RUNS || params.deletions == 0 {
        return None;
    }
    let check = params.coset().ok()?.check;
    let mut cells = IntMatrix::new();
    for loss in (0..=params.deletions).flat_map(|bits| sidon::losses(&check, bits)) {
        let mut cell = vec![0; check.length()];
        for run in loss.runs {
            cell[run] -= 1;
        }
        cells.push(cell);
    }
    let rows = [&check.rows()[..], &[vec![1; check.length()]]].concat();
    let moduli = [check.group().moduli(), &[u64::from(params.deletions) + 1]].concat();
    with_checks(ShapeSpec::Cells(cells), &CheckMatrix::from_rows(&rows, &moduli).ok()?)
}
