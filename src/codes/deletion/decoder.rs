//! Putting deleted bits back.

use super::book::Numbering;
use super::{Codebook, Coset, Kind, runs, vt};

impl Codebook {
    /// Puts back up to as many bits as the code corrects. A word of full length is left for
    /// [`Self::rank`] to judge.
    pub fn restore(&self, received: &[u8]) -> Option<Vec<u8>> {
        let params = self.params;
        let mut runs = runs::of(received);
        let lost = params
            .bits
            .checked_sub(received.len() as u32)
            .filter(|&lost| lost <= params.corrects())?;
        if lost == 0 {
            return Some(received.to_vec());
        }
        match &self.numbering {
            Numbering::Vt(_) => return Some(vt::restore(received)),
            Numbering::Helberg { code, .. } => return code.restore(received),
            _ => {}
        }
        if runs.len() != params.runs() as usize {
            return None;
        }
        let found = if let Some(coset) = &self.coset {
            for &at in self.look_up(coset, &runs, lost)? {
                runs[at] += 1;
            }
            self.has_runs(&runs)
        } else if let Some(at) = self.shortened_run(&runs) {
            runs[at] += 1;
            self.has_runs(&runs)
        } else {
            self.lengthen(&mut runs, 0, lost)
        };
        found.then(|| runs::to_bits(&runs))
    }

    /// The run of each lost bit, from what the weighted sum lacks.
    fn look_up(&self, coset: &Coset, runs: &[u32], lost: u32) -> Option<&[usize]> {
        let least = i64::from(self.params.min_run);
        let extra: Vec<i64> = runs.iter().map(|&run| i64::from(run) - least).collect();
        let losses = &self.losses[lost as usize - 1];
        let at = losses.binary_search_by_key(&coset.shortfall(&extra), |loss| loss.syndrome);
        Some(&losses[at.ok()?].runs)
    }

    /// The decoders that need no search. A Klemm word's runs all have one parity, so the odd one
    /// out is short; and a bit lost from run i takes i off the checksum.
    fn shortened_run(&self, runs: &[u32]) -> Option<usize> {
        let params = self.params;
        let count = runs.len() as u32;
        match params.kind {
            Kind::Klemm if !params.hat => {
                let rare = u32::from(2 * runs.iter().map(|run| run % 2).sum::<u32>() < count);
                runs.iter().position(|run| run % 2 == rare)
            }
            Kind::Checksum => {
                let extra = runs.iter().map(|&run| i64::from(run) - i64::from(params.min_run));
                let checksum: i64 = extra.zip(0..).map(|(bits, at)| at * bits).sum();
                Some((-checksum).rem_euclid(count.into()) as usize)
            }
            _ => None,
        }
    }

    /// Tries every way to add bits to the runs from `first` on, and leaves the one that gives a
    /// codeword.
    fn lengthen(&self, runs: &mut [u32], first: usize, bits: u32) -> bool {
        if bits == 0 {
            return self.has_runs(runs);
        }
        for at in first..runs.len() {
            runs[at] += 1;
            if self.lengthen(runs, at, bits - 1) {
                return true;
            }
            runs[at] -= 1;
        }
        false
    }
}
