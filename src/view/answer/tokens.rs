//! From an answer's letters to its numbers and signs.

use super::amount::Amount;

#[derive(Clone, Debug)]
pub enum Token {
    Number(Amount),
    Sign(Sign),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Sign {
    Plus,
    Minus,
    Times,
    Over,
    Power,
    Percent,
    Modulo,
    Equals,
    Open,
    Close,
    Separator,
}

const SUPERSCRIPTS: &str = "⁰¹²³⁴⁵⁶⁷⁸⁹";
const UNITS: &str = "zero one two three four five six seven eight nine ten eleven twelve thirteen \
    fourteen fifteen sixteen seventeen eighteen nineteen";
const TENS: &str = "twenty thirty forty fifty sixty seventy eighty ninety";
/// Words that change what a number means, in ways that are not worked out.
const UNSAFE_WORDS: &str = "not isn't or than between above below under sqrt root log half third \
    quarter twice double dozen hundred thousand million billion";

/// `None` if the text could be misread. With `minus_separates`, "1 -2" is two numbers.
pub fn read(text: &str, minus_separates: bool) -> Option<Vec<Token>> {
    let text = text.to_lowercase().replace(['−', '–'], "-").replace('’', "'").replace("**", "^");
    let mut reader = Reader {
        has_digits: text.contains(|letter: char| letter.is_ascii_digit()),
        rest: &text,
        tokens: Vec::new(),
        follows_value: false,
        follows_space: true,
    };
    while let Some(letter) = reader.rest.chars().next() {
        reader.step(letter, minus_separates)?;
    }
    Some(reader.tokens)
}

struct Reader<'a> {
    rest: &'a str,
    tokens: Vec<Token>,
    /// "One" is a number only in an answer that has no digits.
    has_digits: bool,
    /// Whether the last thing read was a number or a closing bracket, and not a word.
    follows_value: bool,
    follows_space: bool,
}

fn is_digit(letter: char) -> bool {
    letter.is_ascii_digit()
}

fn place_in(list: &str, word: &str) -> Option<i64> {
    list.split(' ').position(|own| own == word).map(|place| place as i64)
}

impl<'a> Reader<'a> {
    fn take_while(&mut self, holds: impl Fn(char) -> bool) -> &'a str {
        let (taken, rest) = self.rest.split_at(self.rest.len() - self.after(holds).len());
        self.rest = rest;
        taken
    }

    fn after(&self, holds: impl Fn(char) -> bool) -> &'a str {
        self.rest.trim_start_matches(holds)
    }

    fn sign(&mut self, sign: Sign) {
        self.follows_value = matches!(sign, Sign::Close | Sign::Percent);
        self.tokens.push(Token::Sign(sign));
    }

    fn number(&mut self, amount: Amount) {
        self.follows_value = true;
        self.tokens.push(Token::Number(amount));
    }

    fn step(&mut self, letter: char, minus_separates: bool) -> Option<()> {
        let next = &self.rest[letter.len_utf8()..];
        if is_digit(letter) || letter == '.' && next.starts_with(is_digit) {
            self.digits()?;
        } else if SUPERSCRIPTS.contains(letter) {
            let raised = self.take_while(|letter| SUPERSCRIPTS.contains(letter));
            let value = |digit: char| SUPERSCRIPTS.chars().position(|own| own == digit);
            let digits: String = raised.chars().filter_map(value).map(|d| d.to_string()).collect();
            self.sign(Sign::Power);
            self.number(Amount::parse(&digits)?);
        } else if letter.is_alphabetic() {
            self.word()?;
        } else {
            self.rest = next;
            self.symbol(letter, minus_separates)?;
        }
        self.follows_space = letter.is_whitespace();
        Some(())
    }

    fn digits(&mut self) -> Option<()> {
        let digits = self.take_while(|letter| is_digit(letter) || letter == '.');
        let amount = Amount::parse(digits.trim_end_matches('.'))?;
        // "In 2D" says where, and is no part of the answer.
        match self.rest.strip_prefix('d').filter(|rest| !rest.starts_with(char::is_alphabetic)) {
            Some(rest) => self.rest = rest,
            None => self.number(amount),
        }
        Some(())
    }

    fn symbol(&mut self, symbol: char, minus_separates: bool) -> Option<()> {
        let sign = match symbol {
            // A hyphen, as in "quasi-cross" or "13-cell".
            '-' if !self.follows_space && self.rest.starts_with(char::is_alphabetic) => {
                return Some(());
            }
            '-' | '+' => {
                if minus_separates && self.follows_space && self.rest.starts_with(is_digit) {
                    self.sign(Sign::Separator);
                }
                if symbol == '-' { Sign::Minus } else { Sign::Plus }
            }
            '*' | '×' | '·' | '⋅' => Sign::Times,
            '/' | '÷' => Sign::Over,
            '^' => Sign::Power,
            '%' => Sign::Percent,
            '=' | '≡' | '≈' if self.follows_value => Sign::Equals,
            '(' | '[' | '{' => {
                let multiplies = matches!(self.tokens.last(), Some(Token::Number(_)))
                    && self.follows_value
                    && !self.follows_space
                    && !self.rest.starts_with("mod");
                if multiplies {
                    self.sign(Sign::Times);
                }
                Sign::Open
            }
            ')' | ']' | '}' => Sign::Close,
            ',' | ';' | '&' | '=' | '≡' | '≈' | ':' => Sign::Separator,
            _ if symbol.is_whitespace() || ".!?'\"“”".contains(symbol) => return Some(()),
            _ => return None,
        };
        self.sign(sign);
        Some(())
    }

    fn word(&mut self) -> Option<()> {
        let word = self.take_while(|letter| letter.is_alphabetic() || letter == '\'');
        let next = self.after(char::is_whitespace);
        let is_times = word == "x" || word == "times";
        match word {
            _ if is_times
                && self.follows_value
                && next.starts_with(|c| is_digit(c) || c == '(') =>
            {
                self.sign(Sign::Times);
            }
            "times" if !self.has_digits && !next.is_empty() => self.sign(Sign::Times),
            "plus" => self.sign(Sign::Plus),
            "minus" | "negative" => self.sign(Sign::Minus),
            "over" | "out" | "divided" => self.sign(Sign::Over),
            "power" => self.sign(Sign::Power),
            "percent" => self.sign(Sign::Percent),
            "mod" | "modulo" => self.sign(Sign::Modulo),
            "and" => self.sign(Sign::Separator),
            "squared" | "cubed" => {
                self.sign(Sign::Power);
                self.number(Amount::from(if word == "squared" { 2 } else { 3 }));
            }
            _ if place_in(UNSAFE_WORDS, word).is_some() => return None,
            _ => return self.other_word(word),
        }
        Some(())
    }

    fn other_word(&mut self, word: &str) -> Option<()> {
        let tens = place_in(TENS, word).map(|place| 10 * (place + 2));
        if let Some(mut value) = tens.or(place_in(UNITS, word)).filter(|_| !self.has_digits) {
            let next = self.after(|letter| letter == ' ' || letter == '-');
            let rest = next.trim_start_matches(char::is_alphabetic);
            let unit = place_in(UNITS, &next[..next.len() - rest.len()]);
            if let Some(unit @ 1..=9) = unit.filter(|_| tens.is_some()) {
                value += unit;
                self.rest = rest;
            }
            self.number(value.into());
            return Some(());
        }
        // A lone letter is a variable. It may name the answer, as in "t = 5", but not be part of it.
        let is_letter = word.chars().count() == 1;
        let is_article = matches!(word, "a" | "i") && self.follows_space;
        if is_letter && !is_article {
            self.take_while(|letter| is_digit(letter) || "₀₁₂₃₄₅₆₇₈₉".contains(letter));
            let is_factor = self.follows_value && !self.follows_space;
            if is_factor || !self.after(char::is_whitespace).starts_with(['=', '≡', '≈', ':']) {
                return None;
            }
        }
        self.follows_value = false;
        Some(())
    }
}
