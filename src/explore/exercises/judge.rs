//! Testing a student's answer to an exercise. Any right answer passes, and a wrong one is told why it fails.

use super::Exercise;
use crate::codes::deletion::runs;
use crate::codes::lattice_code::describe;
use crate::codes::quasi_cross::{Arms, Splitting};
use crate::explore::{Tone, Verdict};
use crate::lattice::{CheckMatrix, Group, Rows};
use crate::limits::COORDINATE;
use crate::text::{counted, joined, point, quoted};

#[derive(Clone, Debug, PartialEq)]
pub enum Judge {
    /// The codeword that was sent.
    Word(CheckMatrix),
    /// The splitters that complete these.
    Splitters {
        arms: Arms,
        group: Group,
        given: Vec<u64>,
    },
    /// The row and column of two cells that break the strength t.
    Cluster {
        labels: Rows,
        t: i64,
    },
    Determinant,
    /// The runs that were sent, given those received.
    Runs(Vec<u32>),
}

impl Exercise {
    pub fn written_answer(&self) -> String {
        joined(&self.answer, ", ")
    }

    pub fn check(&self, text: &str) -> Verdict {
        let items = text
            .split(|letter: char| letter.is_whitespace() || ",;()[]".contains(letter))
            .filter(|item| !item.is_empty());
        let number = |item: &str| {
            item.replace('−', "-")
                .parse()
                .ok()
                .filter(|number| (-COORDINATE..=COORDINATE).contains(number))
                .ok_or_else(|| format!("{} is not a whole number that fits here.", quoted(item)))
        };
        match items.map(number).collect::<Result<Vec<i64>, String>>().and_then(|given| self.judged(&given)) {
            Ok(()) => Tone::Good.says("Right."),
            Err(reason) => Tone::Bad.says(reason),
        }
    }

    fn judged(&self, given: &[i64]) -> Result<(), String> {
        if given.len() != self.answer.len() {
            return Err(format!(
                "The answer has {}, and you gave {}.",
                counted(self.answer.len(), "number"),
                given.len()
            ));
        }
        match &self.judge {
            Judge::Splitters { arms, group, given: known } => {
                let all: Vec<u64> = known.iter().copied().chain(given.iter().map(|&splitter| group.element([splitter.into()]))).collect();
                let coverage = Splitting::new(*arms, CheckMatrix::from_columns(group.clone(), &all)).and_then(|splitting| splitting.coverage());
                let collision = coverage.map_err(|error| error.to_string())?.collision;
                collision.map_or(Ok(()), |collision| Err(format!("With the splitters {}, {} have the same syndrome.", joined(&all, ", "), describe(&collision))))
            }
            Judge::Cluster { labels, t } => {
                let label = |cell: &[i64]| labels.get(usize::try_from(cell[0] - 1).ok()?)?.get(usize::try_from(cell[1] - 1).ok()?);
                let size = (given[0] - given[2]).abs() + (given[1] - given[3]).abs() + 1;
                match label(&given[..2]).zip(label(&given[2..])) {
                    None => Err("One of those cells is outside the array. Rows and columns count from 1.".into()),
                    Some(_) if size == 1 => Err("That is the same cell twice.".into()),
                    Some((first, second)) if first != second => Err(format!("Those cells have different labels, {first} and {second}.")),
                    Some(_) if size > *t => Err(format!("It takes a cluster of {size} cells to join those, which is more than {t}.")),
                    Some(_) => Ok(()),
                }
            }
            _ if given == self.answer => Ok(()),
            Judge::Word(check) => Err(match check.syndrome(given) {
                0 => "That word has the syndrome zero, but no error that the code corrects turns it into the one received.".into(),
                syndrome => format!("That is not a codeword: its syndrome is {}. Remember to take the error away, not to add it.", check.group().name_of(syndrome)),
            }),
            Judge::Determinant if given[0] == -self.answer[0] => Err("The degree is a count, so drop the sign.".into()),
            Judge::Determinant => Err(format!("That is too {}. The degree is the size of the determinant.", if given < &self.answer[..] { "low" } else { "high" })),
            Judge::Runs(received) => {
                let lengths: Vec<u32> = given.iter().map(|&run| run.unsigned_abs() as u32).collect();
                let is_one_longer = runs::manhattan(&lengths, received) == 1 && given.iter().sum::<i64>() == self.answer.iter().sum::<i64>();
                Err(if is_one_longer { "Those runs do not satisfy the checksum.".into() } else { format!("The runs received are {}, and just one of them was a bit longer.", point(received)) })
            }
        }
    }
}
