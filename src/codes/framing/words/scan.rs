//! The quick way to read lines as an encoder writes them: numerals with one space between them.
//!
//! It stops before any other line, and before any line that is wrong. The plain reader takes that
//! one, so every message comes from there.
//!
//! No branch depends on the length of a numeral. The gaps in 64 bytes are found at once, as a mask,
//! and the digits before each gap are added up together in one 64-bit number.

use std::ops::RangeInclusive;

use super::Level;

/// The bytes that a mask of gaps covers.
const SPAN: usize = 64;
/// A line is sure to be scanned only if so many bytes follow it.
pub const LOOKAHEAD: usize = SPAN + 8;
/// Cells that are tried together as single digits.
const DIGIT_RUN: usize = 256;
/// A 1 in every byte.
const ONES: u64 = 0x0101_0101_0101_0101;
const HIGH_BITS: u64 = 0x80 * ONES;

/// The whole lines that were read from the start of a text.
#[derive(Clone, Copy, Default)]
pub struct Scanned {
    pub cells: usize,
    pub bytes: usize,
}

/// Reads lines of `width` levels into `cells`, which has room for a whole number of them.
pub fn scan<L: Level>(
    text: &[u8],
    levels: &RangeInclusive<i64>,
    width: usize,
    cells: &mut [L],
) -> Scanned {
    let mut done = Scanned::default();
    if levels.contains(&0) {
        let top = (*levels.end()).min(9) as u8;
        for run in cells.chunks_mut(width * DIGIT_RUN.div_ceil(width)) {
            if !scan_digits(&text[done.bytes..], top, width, run) {
                break;
            }
            done.cells += run.len();
            done.bytes += 2 * run.len();
        }
    }
    let rest = scan_numerals(&text[done.bytes..], levels, width, &mut cells[done.cells..]);
    Scanned { cells: done.cells + rest.cells, bytes: done.bytes + rest.bytes }
}

/// How many bytes at the start are the digit 0 or 1. Of the last seven, none is counted.
pub fn leading_bits(text: &[u8]) -> usize {
    let (eights, _) = text.as_chunks::<8>();
    for (number, &bytes) in eights.iter().enumerate() {
        let others = (u64::from_le_bytes(bytes) & !ONES) ^ (0x30 * ONES);
        if others != 0 {
            return 8 * number + others.trailing_zeros() as usize / 8;
        }
    }
    8 * eights.len()
}

/// Fills `cells` if each is one digit up to `top`. Every byte then has a known place, so the loops
/// become vector instructions.
fn scan_digits<L: Level>(text: &[u8], top: u8, width: usize, cells: &mut [L]) -> bool {
    let Some(text) = text.get(..2 * cells.len()) else { return false };
    if !text.chunks_exact(2 * width).all(|line| line.ends_with(b"\n")) {
        return false;
    }
    let (pairs, _) = text.as_chunks::<2>();
    let mut is_past_top = false;
    let mut other_gaps: u32 = 0;
    for &pair in pairs {
        let pair = u16::from_le_bytes(pair) ^ u16::from_le_bytes(*b"0 ");
        is_past_top |= pair & 0xff > top.into();
        other_gaps = other_gaps.wrapping_add(u32::from(pair > 0xff));
    }
    for (cell, &pair) in cells.iter_mut().zip(pairs) {
        *cell = L::of((u16::from_le_bytes(pair) & 15).into());
    }
    !is_past_top && other_gaps as usize == cells.len() / width
}

/// Places in the text and counts of cells are bounded by the slices, so they cannot wrap.
fn scan_numerals<L: Level>(
    text: &[u8],
    levels: &RangeInclusive<i64>,
    width: usize,
    cells: &mut [L],
) -> Scanned {
    let lowest = *levels.start();
    let spread = levels.end().abs_diff(lowest);
    let mut done = Scanned::default();
    let mut count: usize = 0;
    let mut start: usize = 0;
    let mut base: usize = 0;
    while let Some(window) = text[base..].first_chunk::<LOOKAHEAD>() {
        let mut gaps = gaps(window);
        while gaps != 0 {
            let offset = gaps.trailing_zeros() as usize;
            let end = base.wrapping_add(offset);
            gaps &= gaps - 1;
            let level = match short_numeral(text, start, end) {
                Some(level) => level,
                // This is the line feed after a carriage return.
                None if end < start => continue,
                None => match long_or_negative(&text[start..end]) {
                    Some(level) => level,
                    None => return done,
                },
            };
            let is_in_range = level.wrapping_sub(lowest) as u64 <= spread;
            let (Some(cell), true) = (cells.get_mut(count), is_in_range) else { return done };
            *cell = L::of(level);
            count += 1;
            start = end.wrapping_add(1);
            if window[offset] == b' ' {
                continue;
            }
            match window[offset..] {
                _ if count.wrapping_sub(done.cells) != width => return done,
                [b'\n', ..] => {}
                [b'\r', b'\n', ..] => start += 1,
                _ => return done,
            }
            done = Scanned { cells: count, bytes: start };
        }
        base += SPAN;
    }
    done
}

/// A bit for each of the first 64 bytes, set if it may end a numeral: a space, a control character,
/// or a byte past ASCII that has the same low bits.
#[inline(always)]
fn gaps(window: &[u8; LOOKAHEAD]) -> u64 {
    /// Multiplying by this moves the high bit of every byte into the top byte.
    const GATHER: u64 = 0x0002_0408_1020_4081;
    let (eights, _) = window[..SPAN].as_chunks::<8>();
    eights.iter().rev().fold(0, |mask, &bytes| {
        let past_space = (u64::from_le_bytes(bytes) | HIGH_BITS).wrapping_sub(0x21 * ONES);
        mask << 8 | (!past_space & HIGH_BITS).wrapping_mul(GATHER) >> 56
    })
}

/// The value of one to eight digits. Neighbours are joined into twos, fours and then all eight.
#[inline(always)]
fn short_numeral(text: &[u8], start: usize, end: usize) -> Option<i64> {
    let spare = start.wrapping_add(8).wrapping_sub(end);
    if spare >= 8 {
        return None;
    }
    let bytes = text.get(start..start.wrapping_add(8))?.first_chunk()?;
    let digits = (u64::from_le_bytes(*bytes) ^ (0x30 * ONES)) << (8 * spare);
    if (digits.wrapping_add(0x76 * ONES) | digits) & HIGH_BITS != 0 {
        return None;
    }
    let twos = digits.wrapping_mul(10 << 8 | 1) >> 8 & 0x00ff_00ff_00ff_00ff;
    let fours = twos.wrapping_mul(100 << 16 | 1) >> 16 & 0x0000_ffff_0000_ffff;
    Some((fours.wrapping_mul(10_000 << 32 | 1) >> 32) as i64)
}

#[cold]
fn long_or_negative(numeral: &[u8]) -> Option<i64> {
    let (sign, digits) = numeral.strip_prefix(b"-").map_or((1, numeral), |digits| (-1, digits));
    let is_number = (1..=10).contains(&digits.len()) && digits.iter().all(u8::is_ascii_digit);
    is_number.then(|| sign * digits.iter().fold(0, |sum, digit| sum * 10 + i64::from(digit & 15)))
}
