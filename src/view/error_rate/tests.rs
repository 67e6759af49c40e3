use super::cell_errors::CellErrorRates;
use super::qam::QamErrorRates;
use crate::codes::channel::qam::Signal;
use crate::codes::custom::{CustomCode, ShapeSpec};
use crate::codes::lattice_code::{ErrorModel, LatticeCode, Table};
use crate::lattice::{CheckMatrix, Shape};

/// The code that corrects every change from `-minus` to `plus` in up to so many cells.
fn code(cells: u32, [plus, minus]: [u32; 2], row: &[i64], modulus: u32) -> LatticeCode {
    let check = CheckMatrix::modulo(&[row.to_vec()], modulus).unwrap();
    let shape = Shape::limited(cells, plus, minus, row.len()).unwrap();
    let changes = -i64::from(minus)..=plus.into();
    let errors = ErrorModel { changes, cells: cells as usize, listed: None };
    let table = Box::new(Table::new(&check, shape));
    LatticeCode::new(check, modulus, errors, table).unwrap()
}

#[test]
fn the_exact_formula_matches_the_simulation_for_one_error_and_for_two() {
    let codes = [
        code(1, [3, 1], &[1, 5, 6, 11, 16, 21], 25),
        code(1, [3, 2], &[1, 13], 17),
        code(2, [1, 1], &[1, 3, 9, 27], 81),
    ];
    for code in codes {
        let rates = CellErrorRates::measure(&code, 1, Some(20_000), &mut |_| ());
        for &(noise, failures) in &rates.curve.points {
            let exact = rates.exact(noise).unwrap();
            let (low, high) = rates.curve.interval(failures.coded);
            let measured = rates.curve.rate(failures.coded);
            assert!((measured - exact).abs() < high - low, "{measured} against {exact}");
        }
    }
}

#[test]
fn a_code_for_only_some_errors_is_given_no_formula() {
    let check = CheckMatrix::modulo(&[vec![1, 5]], 13).unwrap();
    let code = CustomCode::new(ShapeSpec::Ball(2), check, None).unwrap().code().unwrap();
    let rates = CellErrorRates::measure(&code, 1, Some(100), &mut |_| ());
    assert_eq!(rates.exact(0.1), None);
    assert_eq!(rates.chart().series.len(), 2);
}

#[test]
fn uncoded_qam_matches_its_closed_form() {
    for code in [code(1, [1, 1], &[1, 2], 5), code(2, [1, 1], &[1, 3, 9, 27], 81)] {
        let rates = QamErrorRates::measure(&code, 3, Some(8_000), &mut |_| ());
        for &(decibels, failures) in &rates.curve.points {
            let chance = rates.uncoded(decibels);
            let expected = 8_000.0 * chance;
            let deviation = (expected * (1.0 - chance)).sqrt();
            let gap = (f64::from(failures.uncoded) - expected).abs();
            assert!(gap < 4.0 * deviation + 1.0, "{decibels} dB: {failures:?} against {expected}");
        }
    }
    // Two levels are BPSK, whose textbook error rate at 9.6 dB is one in 100,000.
    assert!((Signal::uncoded(2).cell_error(9.6) / 1e-5 - 1.0).abs() < 0.05);
}
