//! What one layout makes of the damage.
//!
//! The code is linear, and its decoder looks only at syndromes. So it does to a damaged word just
//! what it does to the same damage on a word of zeros, and a word with no damage needs no decoding.

use std::cmp::Reverse;
use std::io::{self, Read};

use super::marks::Marks;
use super::result::{Dealing, Reading};
use super::sheet::FlatArray;
use super::trial::ArrayTrial;
use crate::codes::Repairs;
use crate::codes::algebra::reed_solomon::LONGEST;
use crate::codes::channel::SeededRng;
use crate::codes::framing::frame::{Framer, Unframer};
use crate::codes::interleaver::Layout;
use crate::error::Result;
use crate::view::try_it::received::Received;

/// The most damaged cells of one layout that the motion follows.
pub const FOLLOWED_CELLS: usize = 2_500;

pub struct Reader<'a> {
    pub trial: &'a ArrayTrial,
    /// Every layout has this one's cells for data and for checks, and words of the same lengths.
    pub scheme: &'a Layout,
    pub sheet: FlatArray,
    pub marks: &'a Marks,
    /// The damaged places, in reading order.
    pub damaged: &'a [usize],
}

/// A damaged cell of a codeword.
#[derive(Clone, Copy)]
struct Hit {
    word: u32,
    position: u8,
    /// The cell's index among the damaged places.
    rank: u32,
}

/// A byte of data that is wrong after decoding.
#[derive(Clone, Copy)]
struct Fault {
    plane: u32,
    /// First its seat, and then its place.
    at: u32,
    bits: u8,
}

impl Reader<'_> {
    /// Damages and reads each plane. It also gives the damaged places that stay wrong.
    pub fn read(&self, dealing: Dealing) -> Result<(Reading, Vec<usize>)> {
        let hits = self.hits(dealing);
        let mut rng = SeededRng::new(self.trial.damage.seed.into());
        let mut faults = Vec::new();
        let mut is_lost = vec![false; self.damaged.len()];
        let mut worst = Repairs::default();
        for plane in 0..self.trial.planes() {
            let noise: Vec<u8> = self.damaged.iter().map(|_| 1 + rng.below(255) as u8).collect();
            let mut repairs = Repairs::default();
            for hits in hits.chunk_by(|a, b| a.word == b.word) {
                let seats = &self.scheme.words()[hits[0].word as usize];
                let word = &mut [0; LONGEST][..seats.count()];
                for hit in hits {
                    word[usize::from(hit.position)] = noise[hit.rank as usize];
                }
                repairs.count(self.scheme.code().correct(word));
                for hit in hits {
                    is_lost[hit.rank as usize] |= word[usize::from(hit.position)] != 0;
                }
                for (seat, &bits) in seats.data.clone().zip(&*word).filter(|(_, bits)| **bits != 0)
                {
                    faults.push(Fault { plane: plane as u32, at: seat as u32, bits });
                }
            }
            if repairs.failed >= worst.failed {
                worst = Repairs { words: self.scheme.words().len() as u64, ..repairs };
            }
        }
        self.find_places(dealing, &mut faults);
        let recovered = worst.failed == 0 && self.is_intact(&faults)?;
        let (errors, hits) = self.errors_by_codeword(&hits);
        let received = self.received(&faults);
        let reading = Reading { errors: errors.into(), hits, repairs: worst, recovered, received };
        let lost = self.damaged.iter().zip(is_lost).filter(|&(_, is_lost)| is_lost);
        Ok((reading, lost.map(|(&place, _)| place).collect()))
    }

    /// Visits each cell in reading order, with its place and its seat in this layout.
    fn visit_seats(&self, dealing: Dealing, mut visit: impl FnMut(usize, usize)) {
        let side = self.scheme.side();
        // The columns are dealt out in turn to so many groups, and the groups are seated in order.
        let groups = match dealing {
            Dealing::Plain => 1,
            Dealing::ByRows => side.min(self.trial.facts.degree() as usize),
            Dealing::Interleaved => return self.scheme.visit_seats(visit),
        };
        let rows = self.scheme.cells() / side;
        let group_of: Vec<usize> = (0..side).map(|column| column % groups).collect();
        let mut checks = vec![0; groups];
        for place in self.marks.places(Marks::CHECK) {
            checks[group_of[place % side]] += 1;
        }
        // Each group's next seat for data, and for a check.
        let mut next: Vec<[usize; 2]> = Vec::with_capacity(groups);
        let mut seats = [0, self.scheme.data_cells()];
        for (group, checks) in checks.into_iter().enumerate() {
            next.push(seats);
            seats[0] += (side - group).div_ceil(groups) * rows - checks;
            seats[1] += checks;
        }
        for start in (0..self.scheme.cells()).step_by(side) {
            for (place, &group) in (start..).zip(&group_of) {
                let is_check = self.marks[place] & Marks::CHECK != 0;
                let seat = &mut next[group][usize::from(is_check)];
                visit(place, *seat);
                *seat += 1;
            }
        }
    }

    /// The damaged cells, word after word, and within a word in reading order.
    fn hits(&self, dealing: Dealing) -> Vec<Hit> {
        let mut hits: Vec<Hit> = Vec::with_capacity(self.damaged.len());
        self.visit_seats(dealing, |place, seat| {
            if self.damaged.get(hits.len()) == Some(&place) {
                let (word, position) = self.scheme.locate(seat);
                let rank = hits.len() as u32;
                hits.push(Hit { word: word as u32, position: position as u8, rank });
            }
        });
        sorted_by(&hits, |hit| hit.word)
    }

    /// Turns seats into places. A wrong correction may spoil a cell that had no damage.
    fn find_places(&self, dealing: Dealing, faults: &mut Vec<Fault>) {
        if faults.is_empty() {
            return;
        }
        let by_seat = sorted_by(faults, |fault| fault.at);
        let mut wanted = Marks::new(self.scheme.cells());
        for fault in faults.drain(..) {
            wanted.add(fault.at as usize, 1);
        }
        self.visit_seats(dealing, |place, seat| {
            if wanted[seat] != 0 {
                let first = by_seat.partition_point(|fault| (fault.at as usize) < seat);
                let here = by_seat[first..].iter().take_while(|fault| fault.at as usize == seat);
                faults.extend(here.map(|&fault| Fault { at: place as u32, ..fault }));
            }
        });
    }

    /// Whether every plane, with these faults in reading order, has the right length and checksum.
    fn is_intact(&self, faults: &[Fault]) -> Result<bool> {
        let mut chunk = [0; 1 << 12];
        for plane in 0..self.trial.planes() {
            let bytes = self.trial.plane(plane, self.sheet);
            let mut framed = Framer::new(&bytes[..]).chain(io::repeat(0));
            let mut unframer = Unframer::new(io::sink());
            let mut faults = faults.iter().filter(|fault| fault.plane as usize == plane).peekable();
            for start in (0..self.scheme.cells()).step_by(chunk.len()) {
                framed.read_exact(&mut chunk)?;
                let end = start + chunk.len();
                while let Some(fault) = faults.next_if(|fault| (fault.at as usize) < end) {
                    chunk[fault.at as usize - start] ^= fault.bits;
                }
                unframer.push(&chunk)?;
            }
            if !unframer.finish()? {
                return Ok(false);
            }
        }
        Ok(true)
    }

    /// The user's data with its faults. Others lie in its frame or padding.
    fn received(&self, faults: &[Fault]) -> Received {
        let flip = |fault: &Fault| -> Option<(usize, u8)> {
            let place = fault.at as usize;
            let index = match self.trial.picture {
                Some(shape) => shape.index_at(fault.plane as usize, self.sheet, place)?,
                None => Some(place).filter(|&place| place < self.trial.data.len())?,
            };
            Some((index, fault.bits))
        };
        Received::flipped(&self.trial.data, faults.iter().filter_map(flip))
    }

    /// See [`Reading::errors`] and [`Reading::hits`].
    fn errors_by_codeword(&self, hits: &[Hit]) -> (Vec<u8>, Vec<Vec<usize>>) {
        let mut errors = vec![0_u8; self.scheme.words().len()];
        for hit in hits {
            errors[hit.word as usize] += 1;
        }
        let mut worst_first: Vec<usize> =
            (0..errors.len()).filter(|&word| errors[word] > 0).collect();
        worst_first.sort_unstable_by_key(|&word| (Reverse(errors[word]), word));
        let mut is_followed = vec![false; errors.len()];
        let mut cells = 0;
        for word in worst_first {
            cells += usize::from(errors[word]);
            is_followed[word] = cells <= FOLLOWED_CELLS;
        }
        let words = hits.chunk_by(|a, b| a.word == b.word);
        let followed = words.filter(|hits| is_followed[hits[0].word as usize]);
        let places = |hits: &[Hit]| -> Vec<usize> {
            hits.iter().map(|hit| self.damaged[hit.rank as usize]).collect()
        };
        (errors, followed.map(places).collect())
    }
}

/// A stable sort. It sorts plain numbers, since a sort for each type would add to the download.
fn sorted_by<T: Copy>(items: &[T], key: impl Fn(&T) -> u32) -> Vec<T> {
    let mut order: Vec<u64> =
        items.iter().zip(0..).map(|(item, index)| u64::from(key(item)) << 32 | index).collect();
    order.sort_unstable();
    order.into_iter().map(|entry| items[entry as u32 as usize]).collect()
}
