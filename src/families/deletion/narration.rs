//! A trace in words: the captions of its motion, and the decoder's working.

use super::trace::{DeletionTrace, Phase};
use crate::codes::deletion::{Coset, Kind, runs, sidon};
use crate::text::{counted, grouped, joined, point};
use crate::view::parts::motion::{Beat, Moment, Motion};

const INVITATION: &str = "Nothing is deleted. Click a sent bit to delete it.";

/// A number of deletions that some code corrects.
pub fn in_words(count: u32) -> &'static str {
    ["no", "one", "two", "three"][count as usize]
}

/// "a", "a and b" or "a, b and c".
fn listed(mut items: Vec<String>) -> String {
    let last = items.pop().unwrap_or_default();
    if items.is_empty() { last } else { format!("{} and {last}", items.join(", ")) }
}

impl Phase {
    /// The phase at a moment. Phases follow the beats of [`motion`].
    pub fn at(moment: Moment) -> Self {
        let [dropped, closed, departed, decoded] = [0, 1, 2, 3].map(|beat| moment.eased(beat));
        Self { dropped, closed, departed, decoded }
    }
}

pub fn motion(trace: &DeletionTrace) -> Motion {
    if trace.deleted.is_empty() {
        return Motion { beats: vec![Beat::new("drop", INVITATION)] };
    }
    let beats = vec![
        Beat::new("drop", dropping(trace)),
        Beat::new("close", closing(trace)),
        Beat::new("notice", noticing(trace)),
        Beat::new("decode", outcome(trace)),
    ];
    Motion { beats }
}

fn dropping(trace: &DeletionTrace) -> String {
    let bits = grouped(trace.sent.len());
    match trace.deleted[..] {
        [place] => format!("Bit {} of the {bits} drops out.", place + 1),
        [first, second] => format!("Bits {} and {} of the {bits} drop out.", first + 1, second + 1),
        _ => format!("{} of the {bits} bits drop out.", grouped(trace.deleted.len())),
    }
}

fn closing(trace: &DeletionTrace) -> String {
    let change = match trace.damaged_runs()[..] {
        _ if !trace.params.kind.is_on_runs() => "nothing marks the place".into(),
        _ if trace.has_lost_a_run() => "a whole run has vanished".into(),
        [run] => format!(
            "run {} shortens from {} to {}",
            run + 1,
            runs::of(&trace.sent)[run],
            trace.remaining_runs()[run]
        ),
        [first, second] => format!("runs {} and {} shorten", first + 1, second + 1),
        ref damaged => format!("{} runs shorten", damaged.len()),
    };
    format!("The rest close up, and {change}.")
}

fn noticing(trace: &DeletionTrace) -> String {
    let bits = trace.params.bits;
    let received = trace.received();
    if trace.params.kind == Kind::Vt {
        let VtChecksum { sum, lack, .. } = VtChecksum::of(&received, bits);
        return format!(
            "The ones’ places sum to {sum}: {lack} short of a multiple of {}.",
            bits + 1
        );
    }
    if let Some(coset) = trace.coset.as_ref().filter(|_| trace.params.kind == Kind::Helberg) {
        let mut values: Vec<i64> = received.iter().map(|&bit| bit.into()).collect();
        values.resize(bits as usize, 0);
        let lack = grouped(coset.shortfall(&values));
        return format!("The weights of the ones fall {lack} short of the residue.");
    }
    let shown = if trace.damaged_runs().len() > 2 { " Two are drawn." } else { "" };
    format!("The point leaves its plane: the runs sum to {}, not {bits}.{shown}", received.len())
}

/// How the decoding ended, in one line.
pub fn outcome(trace: &DeletionTrace) -> String {
    let params = trace.params;
    let failure = match params.kind {
        _ if trace.deleted.is_empty() => return INVITATION.into(),
        Kind::Vt if trace.is_recovered() => {
            return format!("The decoder puts back {}.", vt_rule(trace));
        }
        Kind::Helberg if trace.is_recovered() => {
            let places =
                trace.restored().iter().map(|place| format!("bit {}", place + 1)).collect();
            return format!("The decoder puts back {}, and the word is whole.", listed(places));
        }
        _ if trace.is_recovered() => {
            return format!("The decoder lengthens {}, and the word is whole.", mended(trace));
        }
        _ if trace.decoded.is_some() => return "The decoder finds the wrong codeword.".into(),
        Kind::Hamming => "two words of this code can lose a bit and be the same".into(),
        kind if kind.is_on_runs() && trace.has_lost_a_run() => "a whole run is gone".into(),
        Kind::Custom if params.deletions == 0 => "two runs have the same weight".into(),
        _ if params.corrects() == 0 => "with runs of one bit allowed, it promises nothing".into(),
        _ => format!(
            "{} lost, and this code corrects {}",
            counted(trace.deleted.len(), "bit"),
            params.corrects()
        ),
    };
    format!("The decoder gives up: {failure}.")
}

/// The checksum of a word of a VT code, which has lost bits.
struct VtChecksum {
    /// The sum of the places of the ones, counted from 1.
    sum: u32,
    ones: u32,
    /// What the sum lacks of a multiple of N + 1.
    lack: u32,
}

impl VtChecksum {
    fn of(received: &[u8], bits: u32) -> Self {
        let sum: u32 = received.iter().zip(1..).map(|(&bit, place)| u32::from(bit) * place).sum();
        let ones = received.iter().map(|&bit| u32::from(bit)).sum();
        Self { sum, ones, lack: sum.next_multiple_of(bits + 1) - sum }
    }
}

/// Levenshtein's rule for the bit to put back.
fn vt_rule(trace: &DeletionTrace) -> String {
    let VtChecksum { ones, lack, .. } = VtChecksum::of(&trace.received(), trace.params.bits);
    if lack <= ones {
        format!("a 0, with {} after it", counted(lack, "one"))
    } else {
        format!("a 1, with {} before it", counted(lack - ones - 1, "zero"))
    }
}

/// The runs that the decoder lengthens, counted from 0.
fn lengthened(trace: &DeletionTrace) -> Vec<usize> {
    let received = runs::of(&trace.received());
    let decoded = trace.decoded.as_deref().map(runs::of).unwrap_or_default();
    (0..received.len().min(decoded.len())).filter(|&run| received[run] != decoded[run]).collect()
}

fn mended(trace: &DeletionTrace) -> String {
    listed(lengthened(trace).iter().map(|run| format!("run {}", run + 1)).collect())
}

/// What the decoder does, with its numbers.
pub fn working(trace: &DeletionTrace) -> String {
    let params = trace.params;
    let lost = trace.deleted.len();
    let reason = match params.kind {
        _ if lost == 0 => return "The word arrives as it was sent.".into(),
        Kind::Vt if lost == 1 => format!("{} So it lacks {}.", noticing(trace), vt_rule(trace)),
        kind if kind.is_on_runs() && trace.has_lost_a_run() => format!(
            "A run has vanished, so the word is no longer a point of {} dimensions.",
            params.runs()
        ),
        _ if lost > params.corrects() as usize => format!(
            "The word is {} short, and this code promises to correct {}.",
            counted(lost, "bit"),
            params.corrects()
        ),
        Kind::Helberg => format!(
            "{} Of all the ways to add {}, only one word makes that up.",
            noticing(trace),
            counted(lost, "bit")
        ),
        _ => lengthening(trace),
    };
    let ending = match trace.decoded {
        Some(_) if trace.is_recovered() => "That is the word that was sent.",
        Some(_) => "That is a codeword, but not the one sent.",
        None => "It reports a failure.",
    };
    format!("{reason} {ending}")
}

/// How the decoder of a code on runs knows which are short.
fn lengthening(trace: &DeletionTrace) -> String {
    let params = trace.params;
    let received = trace.received();
    let runs = runs::of(&received);
    let listed = if runs.len() <= 12 { format!(" {}", point(&runs)) } else { String::new() };
    let which = mended(trace);
    let rule = match params.kind {
        Kind::Klemm if !params.hat => {
            format!("The parity of {which} differs from the rest, so it gets a bit back.")
        }
        Kind::Checksum => format!(
            "The checksum is {} short of a multiple of {}, so {which} gets a bit back.",
            joined(lengthened(trace), ""),
            params.length
        ),
        _ => match &trace.coset {
            Some(coset) => format!("{}, so the decoder lengthens {which}.", weighing(trace, coset)),
            None => format!("Only lengthening {which} leads back to the lattice."),
        },
    };
    format!("The runs{listed} sum to {}, not {}. {rule}", received.len(), params.bits)
}

/// What the weighted sum of the runs lacks, and the weights that make it up.
fn weighing(trace: &DeletionTrace, coset: &Coset) -> String {
    let received = runs::of(&trace.received());
    let least = i64::from(trace.params.min_run);
    let extra: Vec<i64> = received.iter().map(|&run| i64::from(run) - least).collect();
    let decoded = trace.decoded.as_deref().map(runs::of).unwrap_or_default();
    let mut lost = Vec::new();
    for (run, (after, before)) in decoded.iter().zip(&received).enumerate() {
        lost.extend((*before..*after).map(|_| run));
    }
    let group = coset.check.group();
    let lack = group.name_of(coset.shortfall(&extra));
    match lost.len() {
        1 => format!("Their weighted sum lacks {lack} in {group}, which is the weight of one run"),
        _ => format!(
            "Their weighted sum lacks {lack} in {group}, which is {}",
            sidon::sum_of(&coset.check, &lost)
        ),
    }
}
