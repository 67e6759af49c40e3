//! From parameters to facts about an interleaver.

use std::ops::RangeInclusive;

use serde::{Deserialize, Serialize};

use super::key::Method;
use super::params::Params;
use crate::codes::custom::ShapeSpec;
use crate::codes::interleaver::{Interleaver, Storage, bounds, optimal};
use crate::error::{Error, Result};
use crate::lattice::{IntMatrix, Lattice, shortened};
use crate::limits;
use crate::progress::Progress;
use crate::text::{counted, grouped};
use crate::view::link::sandbox_link;
use crate::view::{Link, Report, Task, Tone, Verdict};

const BY_SEARCH: &str = "proved by exhaustive search";

/// How good a degree is known to be.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Kind {
    SphereBound,
    MinkowskiBound,
    /// Every smaller lattice has just been ruled out.
    Searched,
    /// The degree equals the stored result of an exhaustive search.
    Stored,
    Conjectured,
    Unproved,
}

impl Kind {
    fn name(self) -> &'static str {
        match self {
            Self::SphereBound => "sphere-bound",
            Self::MinkowskiBound => "minkowski-bound",
            Self::Searched => "searched",
            Self::Stored => "stored",
            Self::Conjectured => "conjectured",
            Self::Unproved => "unproved",
        }
    }

    /// How it is known.
    fn badge(self) -> Option<&'static str> {
        match self {
            Self::SphereBound => Some("meets the sphere bound"),
            Self::MinkowskiBound => Some("meets Minkowski’s bound"),
            Self::Searched => Some(BY_SEARCH),
            Self::Stored => Some("by a stored search"),
            Self::Conjectured => Some("conjectured best for a lattice"),
            Self::Unproved => None,
        }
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

    /// `None` for the method that searches every lattice.
    pub fn construct(&self, progress: Progress) -> Result<Option<Interleaver>> {
        let t = self.t;
        Ok(Some(match self.method {
            Method::Best => optimal::best(t, self.dimension)?,
            Method::Shifted => Interleaver::shifted(t),
            Method::Chessboard => Interleaver::chessboard(t),
            Method::Square => Interleaver::square(t)?,
            Method::Stacked => optimal::stacked(t, progress)?,
            Method::Doubled => optimal::best(t / self.factor, 3)?.scaled(self.factor),
            Method::Optimal => return Ok(None),
        }))
    }

    /// What the same link gave in the first release, if that was another interleaver.
    pub fn superseded(&self) -> Result<Option<Interleaver>> {
        match (self.method, self.dimension) {
            (Method::Best, 4) => optimal::superseded_in_4d(self.t),
            _ => Ok(None),
        }
    }

    fn answer(&self, interleaver: Option<Interleaver>) -> Result<Answer> {
        let measure = |interleaver: Interleaver| Facts::new(interleaver, self.t, self.clusters);
        let mut facts = interleaver.map(measure).transpose()?;
        if let Some(facts) = &mut facts
            && self.method == Method::Optimal
            && *self.degrees().start() <= facts.lower_bound()
            && facts.degree() > facts.lower_bound()
        {
            facts.kind = Kind::Searched;
        }
        Ok(Answer { params: self.clone(), facts })
    }
}

impl Task for Params {
    type Output = Answer;

    fn quick(&self) -> Option<Result<Answer>> {
        let is_quick = match self.method {
            Method::Optimal => false,
            Method::Stacked => self.t <= 10,
            _ if self.dimension == 4 => self.t <= 30,
            _ => self.dimension == 2 || self.t <= 60,
        };
        is_quick.then(|| self.answer(self.construct(&mut |_| ())?))
    }

    fn run(&self, progress: Progress) -> Result<Answer> {
        self.answer(match self.method {
            Method::Optimal => optimal::search(self.t, self.dimension, self.degrees(), progress)?,
            _ => self.construct(progress)?,
        })
    }
}

impl Answer {
    pub fn verdict(&self) -> Verdict {
        let Params { t, dimension, .. } = self.params;
        let [from, to] = [self.params.degrees().start(), self.params.degrees().end()].map(grouped);
        match &self.facts {
            Some(facts) => facts.verdict(),
            None => {
                let lattice = format!("{dimension}D lattice of strength {t}");
                let sentence = format!("No {lattice} has a degree from {from} to {to}.");
                Tone::Plain.says(sentence).known_by(BY_SEARCH)
            }
        }
    }

    /// Where the labels come from.
    pub fn origin(&self) -> String {
        let Params { t, dimension, method, .. } = self.params;
        let Some(facts) = &self.facts else {
            return "Raise “to”, or leave it out, to go on.".into();
        };
        let checked =
            |source: &str| format!("The lattice is {source}, and its strength is checked here.");
        match &facts.interleaver {
            Interleaver::Shifted { m, b } => {
                format!("Construction 2.1: the label of (x, y) is (y − {b}x) mod {m}.")
            }
            Interleaver::Chessboard { k } => {
                format!("Construction 2.2: two {k} × {k} blocks of labels, laid like a chessboard.")
            }
            Interleaver::Stacked { m, b, c } => format!(
                "Construction 3.1: the label of (x, y, z) is (z − {b}x − {c}y) mod {m}. \
                 Exhaustive search proves that no smaller modulus works."
            ),
            Interleaver::Scaled { factor, .. } => format!(
                "Construction 3.2: each cell of the best array of strength {} becomes a \
                 {factor} × {factor} × {factor} block of {} labels.",
                i64::from(t) / factor,
                grouped(factor.pow(3))
            ),
            _ if method == Method::Square => {
                "Each label is a coset of the square lattice of Theorem 4.2.".into()
            }
            _ if method == Method::Optimal => {
                let from = grouped(self.params.degrees().start());
                format!("The search tried every lattice, from degree {from} upwards.")
            }
            _ if optimal::is_stored(t, dimension) => checked("a stored search result"),
            _ if dimension == 3 => {
                checked(&format!("from the closed-form family for t = 6k + {}", t % 6))
            }
            _ => checked("the densest multiple of a stored basis, not proved best"),
        }
    }

    pub fn report(&self) -> Report {
        let report = Report::new(format!("{} {}", self.verdict().text(), self.origin()));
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
    /// The strength that the bounds are for: the one asked for, unless the lattice falls short of
    /// it.
    pub t: u32,
    /// Computed from the lattice, not taken from the construction.
    pub strength: u64,
    pub shortest: Vec<i64>,
    /// A short basis of the lattice's points in the first three axes.
    pub drawn_basis: IntMatrix,
    pub quotient: Vec<u64>,
    pub kind: Kind,
    pub clusters: u32,
}

impl Facts {
    pub fn new(interleaver: Interleaver, t: u32, clusters: u32) -> Result<Self> {
        let lattice = Lattice::from_rows(&interleaver.basis())?;
        let shortest = lattice.shortest_vector()?;
        let degree = lattice.index();
        let dimension = lattice.dimension();
        let strength: u64 = shortest.iter().map(|x| x.unsigned_abs()).sum();
        let t = t.min(strength as u32);
        let is_best = degree == optimal::best(t, dimension)?.degree();
        let kind = if degree == bounds::sphere(t, dimension) {
            Kind::SphereBound
        } else if degree == bounds::for_lattices(t, dimension) {
            Kind::MinkowskiBound
        } else if is_best && t <= optimal::proved_up_to(dimension) {
            Kind::Stored
        } else if is_best && dimension == 3 {
            Kind::Conjectured
        } else {
            Kind::Unproved
        };
        let drawn_basis = shortened(
            lattice.hermite().iter().take(3).map(|row| row[..dimension.min(3)].to_vec()).collect(),
        );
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

    /// Ends a statement of the degree with how good it is, and how that is known.
    pub fn judged(&self, statement: String) -> Verdict {
        let standing = match self.kind {
            Kind::SphereBound => "the fewest possible".into(),
            Kind::MinkowskiBound | Kind::Searched | Kind::Stored => {
                "the fewest for a lattice".into()
            }
            Kind::Conjectured | Kind::Unproved => {
                format!("{} above the lower bound", grouped(self.degree() - self.lower_bound()))
            }
        };
        let tone = if self.kind.is_proved() { Tone::Good } else { Tone::Plain };
        Verdict { badge: self.kind.badge(), ..tone.says(format!("{statement}: {standing}.")) }
    }

    pub fn verdict(&self) -> Verdict {
        let labels = counted(self.degree(), "label");
        self.judged(format!("Strength {} with {labels}", self.strength))
    }

    /// Adds the fields that every interleaver has. The bounds are there even when a search found
    /// none.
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

    pub fn measures(&self) -> Vec<(&'static str, String)> {
        let mut measures = vec![
            ("Strength", self.strength.to_string()),
            ("Degree", grouped(self.degree())),
            ("Sphere bound", grouped(self.sphere_bound())),
        ];
        measures.extend(self.minkowski_bound().map(|bound| ("Minkowski bound", grouped(bound))));
        measures
    }

    pub fn in_sandbox(&self) -> Option<Link> {
        let basis = match self.interleaver.dimension() {
            ..=3 => self.drawn_basis.clone(),
            _ => self.interleaver.basis(),
        };
        sandbox_link::with_basis(ShapeSpec::Sphere(self.t), &basis)
    }

    pub fn storage(&self) -> Result<Storage> {
        Storage::new(self.interleaver.clone(), self.clusters)
    }
}
