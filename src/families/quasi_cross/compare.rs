//! The rate of quasi-cross codes, beside other codes that correct the same errors.
//!
//! Each rival is a perfect code cut down to the length wanted. All are measured alike, by the rate
//! that their best coset is sure to reach with the given levels.

use super::facts::{FlashCode, Packing};
use crate::codes::lattice_code::box_count::rate_bound;
use crate::codes::lattice_code::code_spec::WithEncoding;
use crate::codes::quasi_cross::Arms;
use crate::figure::chart::{Axis, Chart, Form, Series};
use crate::figure::palette::{ACCENT, AMBER, GOOD, INK};
use crate::lattice::modular::{factorise, is_prime};
use crate::text::grouped;
use crate::view::error_rate::{self, ErrorRate};
use crate::view::{Block, Context, Figure, Panel, View};

/// A family of perfect codes whose groups have order base^l, and whose lengths are
/// (base^l − 1)/(base − 1).
pub struct Rival {
    pub name: &'static str,
    pub detail: String,
    base: u64,
}

impl Rival {
    /// The number of cosets of the shortest member that has `length` cells.
    pub fn index(&self, length: u64) -> u128 {
        let base = u128::from(self.base);
        std::iter::successors(Some(base), |order| Some(order * base))
            .find(|order| (order - 1) / (base - 1) >= length.into())
            .unwrap_or(base)
    }

    pub fn rate(&self, length: u64, levels: u32) -> f64 {
        rate_bound(length, self.index(length) as f64, levels)
    }
}

pub fn rivals(arms: Arms, levels: u32) -> [Rival; 3] {
    let first = |from: u64, is_base: fn(u64) -> bool| -> u64 {
        (from..).find(|&base| is_base(base)).unwrap_or(from)
    };
    let long = arms.long();
    let short = arms.short();
    let own = if (long, short) == (2, 1) { 4 } else { first(arms.span() + 1, is_prime) };
    let cross = first(2 * long + 1, is_prime);
    let field = first(levels.into(), |order| factorise(order).len() == 1);
    let construction =
        if own == 4 { "Construction 3".into() } else { format!("Construction 1 with p = {own}") };
    [
        Rival { name: "Quasi-cross", detail: construction, base: own },
        Rival {
            name: "Symmetric cross",
            detail: format!("corrects ±{long}; Construction 1 with p = {cross}"),
            base: cross,
        },
        Rival {
            name: "Hamming",
            detail: format!("corrects any change; over GF({})", grouped(field)),
            base: field,
        },
    ]
}

pub fn rate_chart(packing: &Packing) -> Chart {
    let length = packing.splitting.length() as u64;
    let levels = packing.levels;
    let longest = (3 * length).max(100);
    let mut lengths: Vec<u64> = (0..=240)
        .map(|step| (2.0 * (longest as f64 / 2.0).powf(f64::from(step) / 240.0)).round() as u64)
        .collect();
    lengths.dedup();
    let looks = [(ACCENT, Form::Line), (AMBER, Form::Dashes), (GOOD, Form::Dotted)];
    let mut series: Vec<Series> = (rivals(packing.splitting.arms(), levels).iter().zip(looks))
        .map(|(rival, (colour, form))| {
            Series::new(
                rival.name,
                colour,
                form,
                lengths.iter().map(|&n| (n as f64, rival.rate(n, levels))),
            )
        })
        .collect();
    series.push(Series::new(
        "This code",
        INK,
        Form::Dots,
        [(length as f64, packing.rate_bound())].into_iter(),
    ));
    Chart {
        x: Axis {
            title: "cells in a word, n".into(),
            low: length.min(2) as f64,
            high: longest as f64,
            logarithmic: true,
        },
        y: Axis {
            title: format!("rate with {} levels", grouped(levels)),
            low: 0.0,
            high: 1.0,
            logarithmic: false,
        },
        series,
        current: Some((length as f64, format!("n = {}", grouped(length)))),
    }
}

const RIVALS: &str = "All of these correct the same errors. A code that also guards against errors \
    that do not happen needs more syndromes, and carries less. Each rival is the shortest perfect \
    code of its kind that is long enough, cut to length. The rate is what its best coset is sure \
    to reach: 1 − log_{*q*}(syndromes) / *n*.";

pub fn view(
    task: Option<ErrorRate<WithEncoding<FlashCode>>>,
    packing: Option<&Packing>,
    context: &mut Context,
) -> View {
    let packing = packing.filter(|packing| packing.coverage.packs());
    let label = "Rate against length for three kinds of code. The table below has the values.";
    let chart = packing.map(|packing| Figure::chart("rates", label, rate_chart(packing)));
    let mut view = error_rate::view(task, chart, context);
    view.details.extend(packing.map(rate_table));
    view
}

fn rate_table(packing: &Packing) -> Panel {
    let length = packing.splitting.length() as u64;
    let levels = packing.levels;
    let row = |name: String, index: String, rate: f64| vec![name, index, format!("{rate:.4}")];
    let mut rows = vec![
        ["Code", "Syndromes", "Rate"].map(String::from).to_vec(),
        row("This code".into(), grouped(packing.coverage.index), packing.rate_bound()),
    ];
    for rival in rivals(packing.splitting.arms(), levels) {
        let name = format!("{} ({})", rival.name, rival.detail);
        rows.push(row(name, grouped(rival.index(length)), rival.rate(length, levels)));
    }
    let title =
        format!("Rate with n = {} cells of q = {} levels", grouped(length), grouped(levels));
    Panel::new("rates", title).with(Block::Prose(RIVALS)).with(Block::Table(rows))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::codes::quasi_cross::{Construction, Splitting};
    use crate::lattice::CheckMatrix;

    #[test]
    fn each_rival_is_a_real_code_for_the_same_errors() {
        let arms = Arms { plus: 3, minus: 1 };
        let own_arms = [arms, Arms { plus: 3, minus: 3 }, Arms { plus: 5, minus: 5 }];
        for (rival, own) in rivals(arms, 11).iter().zip(own_arms) {
            for length in 1..40 {
                let l = rival.index(length).ilog(rival.base.into());
                let full = Construction::new(2, own, l).unwrap().check_matrix().unwrap();
                let columns: Vec<u64> = full.columns().take(length as usize).collect();
                assert_eq!(
                    (columns.len() as u64, u128::from(full.index())),
                    (length, rival.index(length))
                );
                let cut = CheckMatrix::from_columns(full.group().clone(), &columns);
                assert!(Splitting::new(arms, cut).unwrap().coverage().unwrap().packs());
            }
        }
        let rates = rivals(arms, 25).map(|rival| (rival.rate(6, 25) * 1000.0).round());
        assert_eq!(rates, [833.0, 798.0, 667.0]);
    }
}
