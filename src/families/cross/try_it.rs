//! The Try it tab of a code that is a list of words. It has no syndrome, so the decoding is shown
//! on the grid of crosses.

use std::rc::Rc;

use serde::{Deserialize, Serialize};
use serde_bytes::ByteBuf;

use super::facts::Facts;
use super::key;
use super::page::Page;
use super::torus::{Torus, TorusCover};
use crate::codes::DecodeStatus;
use crate::codes::channel::WordCode;
use crate::codes::channel::{Boundary, Channel, Noise, max_error_probability};
use crate::codes::cross::metric::Metric;
use crate::codes::listed::ListedCode;
use crate::error::Result;
use crate::figure::grid::Grid;
use crate::figure::palette::{ACCENT, FAULT, GOOD};
use crate::figure::{Pen, Pixel, Point, Scene, Viewpoint};
use crate::lattice::modular::centred;
use crate::progress::{Progress, Step};
use crate::text::{grouped, point};
use crate::view::link::viewpoint::padded;
use crate::view::parts::figure::Body;
use crate::view::try_it::data::Arrival;
use crate::view::try_it::linear::{Damage, InjectedError, damage_controls};
use crate::view::try_it::received::{FramedReceiver, Received, Receiver};
use crate::view::try_it::tally::Tally;
use crate::view::try_it::{Example, Summary, Trial, TryIt};
use crate::view::work::Answer;
use crate::view::{
    Block, Button, Buttons, Change, Context, Field, Figure, Frame, Link, Row, Slider, Task, View,
    keys, written_rows,
};

pub const EXAMPLES: &[Example] = &[
    Example { label: "Every word", query: "method=nonlinear&source=picture&damage=every" },
    Example { label: "Radio", query: "method=nonlinear&source=text&damage=qam&snr=20" },
    Example { label: "Too noisy", query: "method=nonlinear&source=picture&damage=qam&snr=12" },
];

const LEGEND: &str = "Each digit of the data picks one codeword. The ring marks the word that was \
    sent, and the frame what was read. The decoder answers with the centre of the cross that holds \
    the frame. Click a square to make the word read as that one.";

#[derive(PartialEq, Serialize, Deserialize)]
pub struct ListTrial {
    code: ListedCode,
    #[serde(skip)]
    data: Rc<ByteBuf>,
    damage: Damage,
    boundary: Boundary,
    seed: u32,
    /// `None` asks for one example, if there is no other damage.
    pushes: Option<Vec<InjectedError>>,
    /// The word to trace. `None` is the first that is damaged.
    word: Option<u64>,
}

#[derive(Default, Serialize, Deserialize)]
pub struct ListResult {
    tally: Tally,
    decoded: Received,
    /// With no correction, where any word that is no codeword is lost.
    uncorrected: Received,
    /// Over QAM, the ratio of signal to noise.
    decibels: Option<f64>,
    trace: Trace,
}

#[derive(Clone, Default, Serialize, Deserialize)]
struct Trace {
    word: u64,
    sent: Vec<i64>,
    read: Vec<i64>,
    decoded: Option<Vec<i64>>,
}

impl ListTrial {
    /// Over QAM with no ratio given, the noise is as strong as the data will probably survive.
    fn noise(&self, words: u64) -> (Noise, Option<f64>) {
        match self.damage {
            Damage::Hand => (Noise::None, None),
            Damage::Every => (Noise::EveryWord, None),
            Damage::Random(rate) => (Noise::Random(rate), None),
            Damage::Qam(decibels) => {
                let signal = self.code.signal();
                let chance = max_error_probability(words, self.code.length(), 1);
                let decibels = decibels.unwrap_or_else(|| signal.decibels_for(chance));
                (Noise::Gaussian(signal.deviation(decibels)), Some(decibels))
            }
        }
    }
}

impl Task for ListTrial {
    type Output = ListResult;

    fn attachment(&mut self) -> Option<&mut Rc<ByteBuf>> {
        Some(&mut self.data)
    }

    fn run(&self, progress: Progress) -> Result<ListResult> {
        let code = &self.code;
        let words = code.words_for(self.data.len());
        let (noise, decibels) = self.noise(words);
        let example = InjectedError { word: 0, cell: 0, change: *code.errors().changes.end() };
        let mut pushes = match &self.pushes {
            None if noise == Noise::None => vec![example],
            pushes => pushes.clone().unwrap_or_default(),
        };
        pushes.sort_unstable();
        let mut pushes = pushes.iter().peekable();
        let mut channel = Channel::new(code, noise, self.boundary, self.seed.into());
        let mut arrived = ListResult { decibels, ..ListResult::default() };
        let mut decoder = code.decoder();
        let mut corrected = Vec::new();
        let mut raw = Vec::new();
        let mut corrected_receiver = FramedReceiver::new(&self.data);
        let mut raw_receiver = Receiver::new(&self.data);
        let mut read = Vec::new();
        code.each_batch(&mut &self.data[..], &mut |digits| {
            let first = arrived.tally.repairs.words;
            progress(Step::among("Storing and reading word", first, 0..=words));
            for (word, &digit) in (first..).zip(digits) {
                let sent = code.word(digit as usize);
                sent.clone_into(&mut read);
                channel.damage(&mut read);
                while let Some(push) = pushes.next_if(|push| push.word == word) {
                    if let Some(level) = read.get_mut(push.cell) {
                        channel.push(level, push.change);
                    }
                }
                let (found, status) = decoder.read(&read);
                let is_damaged = read != sent;
                let is_usual = word == 0 || is_damaged && arrived.tally.damaged == 0;
                if self.word.map_or(is_usual, |own| word == own.min(words - 1)) {
                    let decoded = Some(code.word(found as usize).into());
                    let decoded = decoded.filter(|_| status != DecodeStatus::Failed);
                    arrived.trace = Trace { word, sent: sent.into(), read: read.clone(), decoded };
                }
                arrived.tally.count(status, is_damaged, found != digit);
                corrected.push(found);
                raw.push(if status == DecodeStatus::Clean { found } else { 0 });
            }
            corrected_receiver.push(&code.take_bytes(&mut corrected));
            raw_receiver.push(&code.take_bytes(&mut raw));
            Ok(())
        })?;
        let (decoded, is_intact) = corrected_receiver.finish();
        arrived.tally.recovered = arrived.tally.repairs.confirmed(is_intact).is_ok();
        Ok(ListResult { decoded, uncorrected: raw_receiver.finish(), ..arrived })
    }
}

impl Trial for ListTrial {
    fn data(&self) -> &Rc<ByteBuf> {
        &self.data
    }

    fn summary(&self, arrived: &ListResult) -> Summary {
        arrived.tally.summary(
            Arrival::new("uncoded", "As read", &arrived.uncorrected),
            Arrival::new("coded", "After decoding", &arrived.decoded),
        )
    }
}

impl Trace {
    fn story(&self) -> String {
        let start = format!("Word {} is sent as {}", grouped(self.word + 1), point(&self.sent));
        let ending = match &self.decoded {
            _ if self.read == self.sent => return format!("{start}, and is undamaged."),
            None => "That is in no cross".into(),
            Some(home) if *home == self.sent => "That is still in its cross".into(),
            Some(home) => format!("That is in the cross of {}", point(home)),
        };
        format!("{start} and read as {}. {ending}.", point(&self.read))
    }

    fn picture(&self, torus: &Torus, viewpoint: &Viewpoint, size: Pixel) -> Scene {
        let mut scene = torus.picture(Metric::Cross, viewpoint, size);
        if torus.dimension == 2 {
            let viewport = torus.viewport(viewpoint, size);
            let grid = Grid::new(viewport);
            let colour = if self.decoded.as_ref() == Some(&self.sent) { GOOD } else { FAULT };
            let radius = (viewport.scale() * 0.42).max(5.0);
            scene.circle(grid.centre(padded(&self.sent)), radius, Pen(ACCENT, 4.0));
            grid.frame(&mut scene, padded(&self.read), Pen(colour, 5.0));
        }
        scene
    }

    /// The link in which this word alone is damaged, and reads as that square.
    fn read_as(&self, link: Link, square: Point, levels: i64) -> Link {
        let push = |((cell, sent), read): ((i64, &i64), i64)| {
            [self.word as i64 + 1, cell, centred(read - sent, levels)]
        };
        let pushes = (1..).zip(&self.sent).zip(square).map(push).filter(|push| push[2] != 0);
        link.without(keys![key::WRAP])
            .with(key::DAMAGE, "hand")
            .with(key::WORD, self.word + 1)
            .with(key::PUSHES, written_rows(pushes))
    }
}

pub fn view(page: &Page, facts: Option<&Facts>, context: &mut Context) -> View {
    let settings = &page.trial;
    let code = facts.and_then(|facts| context.work.check(facts.listed()));
    let try_it = TryIt { data: &settings.data, with_picture: "", examples: EXAMPLES };
    let (mut view, answer) = try_it.view(context, |content| {
        Some(ListTrial {
            code: code.clone()?,
            data: content.bytes().clone(),
            damage: settings.damage,
            boundary: if settings.wrap == Some(false) { Boundary::Stop } else { Boundary::Wrap },
            seed: settings.seed,
            pushes: settings.pushes.clone(),
            word: settings.word,
        })
    });
    let mut damage = damage_controls(settings, None);
    if let Some(Answer { task, output }) = answer {
        if let Some(decibels) = output.decibels {
            let cleanest = (20.0 * f64::from(task.code.levels()).log10()).ceil() + 12.0;
            let ratio = Slider::new(key::SNR, "Signal to noise", decibels, 0.0..=cleanest);
            damage.add(ratio.step(0.5).note("Eb/N0 in dB"));
        }
        let is_stray = |push: &InjectedError| {
            push.word >= output.tally.repairs.words || push.cell >= task.code.length()
        };
        if task.pushes.iter().flatten().any(is_stray) {
            damage.add(Block::Warning("The link pushes cells beyond the end of this data.".into()));
        }
        view.show(figure(facts, &output.trace, page.viewpoint, context));
        view.stage.readout = output.trace.story();
        view.rows.push(browsing(output.trace.word, output.tally.repairs.words));
        view.rows.push(Row::Told(LEGEND.into()));
        view.details.push(output.tally.details());
    }
    view.with_last(damage).staging(&["examples", key::SNR.name, key::RATE.name, key::DAMAGE.name])
}

fn figure(
    facts: Option<&Facts>,
    trace: &Trace,
    viewpoint: Viewpoint,
    context: &mut Context,
) -> Figure {
    let cover = facts.cloned().map(|facts| TorusCover { facts });
    let torus = match context.work.catch(|work| work.need(cover)) {
        Ok(Some(torus)) => torus,
        Ok(None) => return Figure::empty("crosses", Frame::Main, ""),
        Err(error) => return Figure::of("crosses", Frame::Word, "".into(), Body::Refused(error)),
    };
    let levels = torus.side;
    let drawn = trace.clone();
    let picked = trace.clone();
    let draw = move |size| drawn.picture(&torus, &viewpoint, size);
    Figure::new("crosses", Frame::Main, trace.story(), draw)
        .movable(viewpoint.point)
        .on_pick(move |link, square: Point| picked.read_as(link, square, levels))
}

fn browsing(word: u64, words: u64) -> Row {
    let field = Field::new(key::WORD, "Word", word + 1).suffix(format!("of {}", grouped(words)));
    let buttons = vec![
        Button::new("Back", Change::set(key::WORD, word.max(1))).enabled(word > 0),
        Button::new("Next", Change::set(key::WORD, word + 2)).enabled(word + 1 < words),
    ];
    Row::Toolbar(vec![vec![field.into(), Buttons::new("browse", buttons).into()]])
}
