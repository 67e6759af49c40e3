//! From parameters to facts about an interleaver.

use std::ops::RangeInclusive;

use serde::{Deserialize, Serialize};

use super::{Method, Params};
use crate::codes::interleaver::{Interleaver, Storage, bounds, optimal};
use crate::error::{Error, Result};
use crate::explore::{Report, Task, Tone, Verdict};
use crate::lattice::{Lattice, Rows, shortened};
use crate::limits;
use crate::progress::Progress;
use crate::text::{counted, grouped};

/// How good a degree is known to be.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Kind {
    SphereBound,
    MinkowskiBound,
    /// Every smaller lattice has just been ruled out.
    Searched,
    /// It equals the stored result of such a search.
    Stored,
    Conjectured,
    Unproved,
}

impl Kind {
    fn name(self) -> &'static str {
        ["sphere-bound", "minkowski-bound", "searched", "stored", "conjectured", "unproved"][self as usize]
    }

    pub fn is_proved(self) -> bool {
        !matches!(self, Self::Conjectured | Self::Unproved)
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Answer {
    pub params: Params,
    /// `None` if a search found nothing.
    pub facts: Option<Facts>,
}

impl Params {
    pub fn degrees(&self) -> RangeInclusive<u64> {
        let to = self.to.map_or(limits::SEARCHED_DEGREE, u64::from);
        self.from.map_or(bounds::for_lattices(self.t, self.dimension).min(to), u64::from)..=to
    }

    pub fn build(&self, progress: Progress) -> Result<Option<Interleaver>> {
        let t = self.t;
        Ok(Some(match self.method {
            Method::Best => optimal::best(t, self.dimension)?,
            Method::Shifted => Interleaver::shifted(t),
            Method::Chessboard => Interleaver::chessboard(t),
            Method::Square => Interleaver::square(t)?,
            Method::Stacked => optimal::stacked(t, progress)?,
            Method::Doubled => Interleaver::Doubled(Box::new(optimal::best(t / 2, 3)?)),
            Method::Optimal => return optimal::search(t, self.dimension, self.degrees(), progress),
        }))
    }
}

impl Task for Params {
    const NAME: &'static str = "interleaver";
    type Output = Answer;

    fn is_quick(&self) -> bool {
        match self.method {
            Method::Optimal => false,
            Method::Stacked => self.t <= 10,
            _ => self.dimension == 2 || self.t <= 60,
        }
    }

    fn run(&self, progress: Progress) -> Result<Answer> {
        let mut facts = self
            .build(progress)?
            .map(|interleaver| Facts::new(interleaver, self.t, self.clusters))
            .transpose()?;
        if let Some(facts) = facts
            .as_mut()
            .filter(|facts| self.method == Method::Optimal && *self.degrees().start() <= facts.lower_bound())
            && facts.degree() > facts.lower_bound()
        {
            facts.kind = Kind::Searched;
        }
        Ok(Answer { params: self.clone(), facts })
    }
}

impl Answer {
    pub fn verdict(&self) -> Verdict {
        let Params { t, dimension, .. } = self.params;
        let [from, to] = [self.params.degrees().start(), self.params.degrees().end()].map(grouped);
        match &self.facts {
            Some(facts) if facts.kind.is_proved() => Tone::Good.says(facts.summary()),
            Some(facts) => Tone::Plain.says(facts.summary()),
            None => Tone::Plain.says(format!("Proved by exhaustive search: no {dimension}D lattice of strength {t} has a degree from {from} to {to}.")),
        }
    }

    /// Where the labels come from.
    pub fn origin(&self) -> String {
        let Params { t, dimension, method, .. } = self.params;
        match (self.facts.as_ref().map(|facts| &facts.interleaver), method) {
            (None, _) => "Raise “to”, or leave it out, to go on.".into(),
            (Some(Interleaver::Shifted { m, b }), _) => format!("Construction 2.1: the label of (x, y) is (y − {b}x) mod {m}."),
            (Some(Interleaver::Chessboard { k }), _) => format!("Construction 2.2: two {k} × {k} blocks of labels, laid like a chessboard."),
            (Some(Interleaver::Stacked { m, b, c }), _) => format!(
                "Construction 3.1: the label of (x, y, z) is (z − {b}x − {c}y) mod {m}. Exhaustive search proves that no smaller modulus works."
            ),
            (Some(Interleaver::Doubled(_)), _) => format!("Construction 3.2: each cell of the best array of strength {} becomes a 2 × 2 × 2 block of eight labels.", t / 2),
            (_, Method::Square) => "Each label is a coset of the square lattice of Theorem 4.2.".into(),
            (_, Method::Optimal) => format!("The search tried every lattice, from degree {} upwards.", grouped(self.params.degrees().start())),
            _ if optimal::is_stored(t, dimension) => "The lattice is a stored search result, and its strength is checked here.".into(),
            _ if dimension == 3 => format!("The lattice is from the closed-form family for t = 6k + {}, and its strength is checked here.", t % 6),
            _ => "The lattice is a stored search result for a smaller t, scaled up, and its strength is checked here.".into(),
        }
    }

    pub fn report(&self) -> Report {
        let report = Report::new(format!("{} {}", self.verdict().sentence, self.origin()));
        let report = if self.params.method == Method::Optimal {
            report.with("found", self.facts.is_some())
        } else {
            report
        };
        Facts::describe(self.facts.as_ref(), self.params.t, self.params.dimension, report)
    }

    pub fn found(&self) -> Result<&Facts> {
        self.facts.as_ref().ok_or_else(|| {
            Error::input(format!("There is no interleaver to use. {}", self.verdict().sentence))
        })
    }
}

/// An interleaver, measured.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Facts {
    pub interleaver: Interleaver,
    /// The strength that the bounds are for: the one asked for, unless the lattice falls short of it.
    pub t: u32,
    /// Computed from the lattice, not taken from the construction.
    pub strength: u64,
    pub shortest: Vec<i64>,
    /// A short basis of the lattice's points in the first three axes.
    pub drawn_basis: Rows,
    pub quotient: Vec<u64>,
    pub kind: Kind,
    pub clusters: u32,
}

impl Facts {
    pub fn new(interleaver: Interleaver, t: u32, clusters: u32) -> Result<Self> {
        let lattice = Lattice::from_rows(&interleaver.basis())?;
        let (shortest, degree, dimension) =
            (lattice.shortest_vector()?, lattice.index(), lattice.dimension());
        let strength: u64 = shortest.iter().map(|x| x.unsigned_abs()).sum();
        let t = t.min(strength as u32);
        let kind = match degree == optimal::best(t, dimension)?.degree() {
            _ if degree == bounds::sphere(t, dimension) => Kind::SphereBound,
            _ if degree == bounds::for_lattices(t, dimension) => Kind::MinkowskiBound,
            true if t <= optimal::proved_up_to(dimension) => Kind::Stored,
            true if dimension == 3 => Kind::Conjectured,
            _ => Kind::Unproved,
        };
        let drawn_basis =
            shortened(lattice.hermite().iter().take(3).map(|row| row[..dimension.min(3)].to_vec()).collect());
        Ok(Self {
            interleaver,
            t,
            strength,
            shortest,
            drawn_basis,
            quotient: lattice.quotient().to_vec(),
            kind,
            clusters,
        })
    }

    pub fn degree(&self) -> u64 {
        self.interleaver.degree()
    }

    pub fn sphere_bound(&self) -> u64 {
        bounds::sphere(self.t, self.interleaver.dimension())
    }

    pub fn minkowski_bound(&self) -> Option<u64> {
        (self.interleaver.dimension() == 3).then(|| bounds::minkowski(self.t))
    }

    pub fn lower_bound(&self) -> u64 {
        bounds::for_lattices(self.t, self.interleaver.dimension())
    }

    /// How good the degree is, and how sure that is.
    pub fn standing(&self) -> String {
        let above = format!(
            "{} above the lower bound of {}",
            grouped(self.degree() - self.lower_bound()),
            grouped(self.lower_bound())
        );
        match self.kind {
            Kind::SphereBound => "the fewest possible".into(),
            Kind::MinkowskiBound => "the fewest possible for a lattice, by Minkowski’s bound".into(),
            Kind::Searched => "the fewest possible for a lattice, proved by exhaustive search".into(),
            Kind::Stored => "the fewest possible for a lattice, by a stored search".into(),
            Kind::Conjectured => format!("{above}, and conjectured to be the fewest for a lattice"),
            Kind::Unproved => above,
        }
    }

    pub fn summary(&self) -> String {
        format!("Strength {} with {}: {}.", self.strength, counted(self.degree(), "label"), self.standing())
    }

    /// Adds the fields that every interleaver has. The bounds are there even when a search found none.
    pub fn describe(facts: Option<&Self>, t: u32, dimension: usize, report: Report) -> Report {
        report
            .with("degree", facts.map(Self::degree))
            .with("strength", facts.map(|facts| facts.strength))
            .with("kind", facts.map(|facts| facts.kind.name().to_owned()))
            .with("lower_bound", bounds::for_lattices(t, dimension))
            .with("sphere_bound", bounds::sphere(t, dimension))
            .with("minkowski_bound", (dimension == 3).then(|| bounds::minkowski(t)))
            .with("basis", facts.map(|facts| facts.interleaver.basis()))
            .with("quotient", facts.map(|facts| facts.quotient.clone()))
    }

    pub fn storage(&self) -> Result<Storage> {
        Storage::new(self.interleaver.clone(), self.clusters)
    }
}
