//! Entries that are not plain numerals: `np.int64(5)`, `Mod(1, 7)`, `True`, GAP's `Z(7)^2`, and the
//! dots that GAP, Julia and R print for zeros.

use super::error::fault;
use super::request::Inquiry;
use super::rows::{fields, is_blank};
use super::tokens::Item::{self, Group, Mark, Number, Word};
use super::tokens::Token;
use crate::error::Result;
use crate::text::joined;

/// Functions of one number that give that number.
const CASTS: &str = "int8 int16 int32 int64 uint8 uint16 uint32 uint64 float32 float64 int int_ \
    intc longlong float integer mpz fmpz zz big bigint";
/// GAP writes the elements of larger fields with `ZmodpZObj`.
const LARGEST_FIELD: i64 = 65_536;

/// A typed entry at the start of some tokens.
struct Typed {
    /// How many tokens it takes.
    length: usize,
    value: String,
    modulus: Option<i64>,
}

/// The tokens with each typed entry as a number.
pub fn untyped<'a>(
    mut tokens: Vec<Token<'a>>,
    is_inside: bool,
    inquiry: &Inquiry,
) -> Result<Vec<Token<'a>>> {
    let mut plain: Vec<Token> = Vec::new();
    let mut at = 0;
    while at < tokens.len() {
        let line = tokens[at].line;
        let last = (0..plain.len()).rev().take(4).find(|&last| plain[last].item != Mark(' '));
        let follows = |mark: char| last.is_some_and(|last| plain[last].item == Mark(mark));
        let is_factor = follows('*');
        let is_setting = follows('=');
        let Some(Typed { length, value, modulus }) =
            typed(&tokens[at..], is_inside || is_factor || is_setting)?
        else {
            let item = match std::mem::replace(&mut tokens[at].item, Mark(' ')) {
                Group(open, inside) => Group(open, untyped(inside, true, inquiry)?),
                item => item,
            };
            plain.push(Token { line, item });
            at += 1;
            continue;
        };
        if let Some(modulus) = modulus {
            check_modulus(modulus, line, inquiry)?;
        }
        at += length;
        let next =
            tokens[at..].iter().take(4).position(|token| token.item != Mark(' ')).unwrap_or(0);
        // GAP moves a matrix into a field by multiplying it by that field's 1.
        let is_one = modulus.is_some() && value == "1";
        if is_one && is_factor {
            plain.truncate(last.unwrap_or(0));
        } else if is_one && tokens.get(at + next).is_some_and(|token| token.item == Mark('*')) {
            at += next + 1;
        } else {
            let size = value.trim_start_matches('-');
            plain.extend((size != value).then_some(Token { line, item: Mark('-') }));
            plain.push(Token { line, item: Number(size.into()) });
        }
    }
    Ok(with_booleans(plain))
}

fn check_modulus(modulus: i64, line: usize, inquiry: &Inquiry) -> Result<()> {
    let given = inquiry.moduli();
    if given.is_empty() || given.contains(&modulus) {
        return Ok(());
    }
    let given = joined(given, ", ");
    Err(fault(line, &format!("this entry is modulo {modulus}, but the modulus given is {given}")))
}

/// `Z(7)` is an element only where `may_be_element`. In a title it is a ring.
fn typed(tokens: &[Token], may_be_element: bool) -> Result<Option<Typed>> {
    let items: Vec<&Item> = tokens.iter().take(5).map(|token| &token.item).collect();
    let entry = |length: usize, value: &str, modulus: Option<i64>| {
        Ok(Some(Typed { length, value: value.into(), modulus }))
    };
    let line = tokens[0].line;
    match items[..] {
        [Word("np" | "numpy"), Mark('.'), Word(flag @ ("True_" | "False_")), ..] => {
            entry(3, if *flag == "True_" { "1" } else { "0" }, None)
        }
        [Word("np" | "numpy"), Mark('.'), Word(_), Group(..), ..] => {
            let cast = typed(&tokens[2..], false)?;
            Ok(cast.map(|cast| Typed { length: cast.length + 2, ..cast }))
        }
        [Number(value), Mark('/'), Mark('/'), Number(one), ..] if one == "1" => {
            entry(4, value, None)
        }
        [Number(zero), Mark('*'), Word("Z"), Group('(', field), ..] if zero == "0" => {
            entry(4, "0", Some(prime_order(field, line)?))
        }
        [Word("Z"), Group('(', field), Mark('^'), Number(power), ..] if may_be_element => {
            let prime = prime_order(field, line)?;
            let Ok(power) = power.parse() else { return Ok(None) };
            entry(4, &element(prime, power).to_string(), Some(prime))
        }
        [Word("Z"), Group('(', field), ..] if may_be_element => {
            let prime = prime_order(field, line)?;
            entry(2, &element(prime, 1).to_string(), Some(prime))
        }
        [Word("One"), Group('(', field), ..] => match field.last().map(|token| &token.item) {
            Some(Group('(', order)) => entry(2, "1", Some(prime_order(order, line)?)),
            _ => Ok(None),
        },
        // Julia prints unsigned integers in hexadecimal.
        [Word(word), ..] if word.starts_with("0x") => match u32::from_str_radix(&word[2..], 16) {
            Ok(value) => entry(1, &value.to_string(), None),
            Err(_) => Ok(None),
        },
        [Word(name), Group('(', inside), ..] => {
            let name = name.to_lowercase();
            match (name.as_str(), signed_numerals(inside).as_deref()) {
                ("mod" | "zmodnzobj" | "zmodpzobj", Some([value, modulus])) => {
                    entry(2, value, modulus.parse().ok())
                }
                ("fraction" | "rational" | "mpq", Some([value, one])) if one == "1" => {
                    entry(2, value, None)
                }
                (_, Some([value])) if CASTS.split(' ').any(|cast| cast == name) => {
                    entry(2, value, None)
                }
                _ => Ok(None),
            }
        }
        _ => Ok(None),
    }
}

/// The arguments of a call, if each is one number.
fn signed_numerals(tokens: &[Token]) -> Option<Vec<String>> {
    let numeral = |argument: &[Token]| -> Option<String> {
        let solid = argument.iter().filter(|token| !is_blank(token));
        match solid.map(|token| &token.item).collect::<Vec<&Item>>()[..] {
            [Number(size)] => Some(size.clone()),
            [Mark('-'), Number(size)] => Some(format!("-{size}")),
            _ => None,
        }
    };
    tokens.split(|token| token.item == Mark(',')).map(numeral).collect()
}

fn prime_order(field: &[Token], line: usize) -> Result<i64> {
    let order = match signed_numerals(field).as_deref() {
        Some([order]) => order.parse().unwrap_or(0),
        _ => 0,
    };
    if (2..=LARGEST_FIELD).contains(&order) && prime_factors(order) == [order] {
        return Ok(order);
    }
    Err(fault(line, "the order of this field is not a prime, so its elements are not integers"))
}

fn prime_factors(mut number: i64) -> Vec<i64> {
    let mut factors = Vec::new();
    for factor in 2..=number.isqrt() {
        while number % factor == 0 {
            factors.push(factor);
            number /= factor;
        }
    }
    factors.extend((number > 1).then_some(number));
    factors
}

/// GAP's `Z(prime)^exponent`, where `Z(prime)` is the least primitive root.
fn element(prime: i64, exponent: u32) -> i64 {
    let power = |base: i64, exponent: u32| {
        let bits = (0..u32::BITS).rev().map(|bit| exponent >> bit & 1);
        bits.fold(1, |power, bit| power * power * base.pow(bit) % prime)
    };
    let factors = prime_factors(prime - 1);
    let is_primitive =
        |&root: &i64| factors.iter().all(|factor| power(root, ((prime - 1) / factor) as u32) != 1);
    power((1..prime).find(is_primitive).unwrap_or(1), exponent)
}

/// Truth values as bits, on any line that has several and sets nothing.
fn with_booleans(mut tokens: Vec<Token>) -> Vec<Token> {
    let bit = |token: &Token| match token.item {
        Word("True" | "TRUE" | "true") => Some("1"),
        Word("False" | "FALSE" | "false") => Some("0"),
        _ => None,
    };
    let is_list = !tokens.iter().any(|token| matches!(token.item, Mark('=' | ':')));
    if is_list && tokens.iter().filter_map(bit).count() > 1 {
        for token in &mut tokens {
            if let Some(bit) = bit(token) {
                token.item = Number(bit.into());
            }
        }
    }
    tokens
}

/// Makes zeros of the dots that stand alone in rows. A text that has zeros of its own does not mean
/// that, and nor does one whose dots all come in threes, unless GAP printed it.
pub fn fill_dots(tokens: &mut [Token], is_from_gap: bool) -> Result<()> {
    let is_zero = |token: &Token| matches!(&token.item, Number(text) if text == "0");
    let is_dot = |token: &Token| matches!(token.item, Mark('.' | '⋅'));
    let mut dots = Vec::new();
    let mut are_in_threes = !is_from_gap;
    let mut has_zeros = false;
    let mut start = 0;
    for line in tokens.split(|token| token.item == Mark('\n')) {
        let is_alone = |&at: &usize| {
            let apart = |token: &Token| is_blank(token) || matches!(token.item, Mark(',' | ';'));
            is_dot(&line[at])
                && line[..at].last().is_none_or(apart)
                && line.get(at + 1).is_none_or(apart)
        };
        // The first word may be a label.
        let is_row = fields(line).skip(1).all(|item| matches!(item, Number(_)))
            && !line.iter().any(|token| matches!(token.item, Group(..) | Mark('=')));
        if is_row {
            dots.extend((0..line.len()).filter(is_alone).map(|at| start + at));
            has_zeros |= line.iter().any(is_zero);
            let mut runs = line.split(|token| !is_dot(token) && !is_blank(token));
            are_in_threes &= runs.all(|run| {
                matches!(run.iter().filter(|token| token.item == Mark('.')).count(), 0 | 3)
            });
        }
        start += line.len() + 1;
    }
    for at in dots {
        let token = &mut tokens[at];
        if token.item == Mark('.') && (are_in_threes || has_zeros) {
            let cause = "“.” may stand for a zero, or for entries that were left out: \
                         write the numbers";
            return Err(fault(token.line, cause));
        }
        token.item = Number("0".into());
    }
    Ok(())
}
