//! Square QAM: two cells of q levels are the coordinates of one of q² points. Amplitudes are in
//! steps between levels, from the middle of the constellation.

use num_integer::Integer;

use crate::codes::lattice_code::LatticeCode;

/// What a transmitter spends on the data.
#[derive(Clone, Copy, Debug)]
pub struct Signal {
    levels: u32,
    energy_per_bit: f64,
}

/// The mean energy of a cell that takes every multiple of `step` equally often.
fn energy(levels: u32, step: i64) -> f64 {
    let levels = f64::from(levels);
    let step = step as f64;
    (levels * levels - step * step) / 12.0 + (step - 1.0).powi(2) / 4.0
}

impl Signal {
    /// The signal in which every cell carries data.
    pub fn uncoded(levels: u32) -> Self {
        Self { levels, energy_per_bit: energy(levels, 1) / libm::log2(levels.into()) }
    }

    /// The signal of a linear code. A check cell may skip levels, and its energy is that of those
    /// it takes.
    pub fn coded(code: &LatticeCode) -> Self {
        let mut steps = vec![i64::from(code.levels()); code.length()];
        let mut word = vec![0; code.length()];
        for cell in code.data_cells().filter(|cell| !code.check_cells().contains(cell)) {
            steps[cell] = 1;
        }
        for digit in 0..code.digits() {
            if code.check_cells().iter().all(|&cell| steps[cell] == 1) {
                break;
            }
            code.write((0..=digit).map(|at| i64::from(at == digit)), &mut word);
            for &cell in code.check_cells() {
                steps[cell] = steps[cell].gcd(&word[cell]);
            }
        }
        let total: f64 = steps.iter().map(|&step| energy(code.levels(), step)).sum();
        Self { levels: code.levels(), energy_per_bit: total / bits(code) }
    }

    /// The signal that sends each of these words equally often.
    pub fn of_words(levels: u32, words: &[Vec<i64>]) -> Self {
        let middle = f64::from(levels - 1) / 2.0;
        let total: f64 = words.iter().flatten().map(|&level| (level as f64 - middle).powi(2)).sum();
        let count = words.len() as f64;
        Self { levels, energy_per_bit: total / count / libm::log2(count) }
    }

    /// The deviation of the noise in each coordinate, when Eb/N0 is so many decibels.
    pub fn deviation(self, decibels: f64) -> f64 {
        (self.energy_per_bit / 2.0 / libm::pow(10.0, decibels / 10.0)).sqrt()
    }

    /// The chance that a cell with a random level is read wrongly. The two end levels can err only
    /// inwards.
    pub fn cell_error(self, decibels: f64) -> f64 {
        (1.0 - 1.0 / f64::from(self.levels))
            * libm::erfc(0.5 / self.deviation(decibels) / std::f64::consts::SQRT_2)
    }

    /// The least Eb/N0, in half decibels, at which that chance is no more than this.
    pub fn decibels_for(self, chance: f64) -> f64 {
        (0..400)
            .map(|halves| f64::from(halves) / 2.0)
            .find(|&decibels| self.cell_error(decibels) <= chance)
            .unwrap_or(200.0)
    }
}

/// The information in one word.
pub fn bits(code: &LatticeCode) -> f64 {
    code.digits() as f64 * libm::log2(code.base().into())
}
