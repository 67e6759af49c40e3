//! Formulas in a small part of TeX's notation, as trees of MathML elements.

use crate::error::{Error, Result};
use crate::text::quoted;

/// Braces may nest this deeply.
const DEEPEST: usize = 12;

/// Each command, with the letter that it stands for.
const LETTERS: &str = "alpha α beta β gamma γ delta δ epsilon ε lambda λ mu μ pi π sigma σ tau τ \
    phi φ Lambda Λ ell ℓ infty ∞ Z ℤ R ℝ";
const OPERATORS: &str = "cdot · times × pm ± le ≤ leq ≤ ge ≥ geq ≥ ne ≠ neq ≠ approx ≈ equiv ≡ \
    in ∈ to → sum ∑ dots … ldots … cdots ⋯ lfloor ⌊ rfloor ⌋ lceil ⌈ rceil ⌉ { { } } bmod mod \
    mod mod det det log log min min max max gcd gcd";

#[derive(Debug, PartialEq)]
pub enum Node {
    /// An element that holds text: `mi`, `mn`, `mo` or `mtext`.
    Token(&'static str, String),
    Layout(&'static str, Vec<Node>),
}

pub fn parse(text: &str) -> Result<Node> {
    let mut parser = Parser { rest: text, depth: 0 };
    let row = parser.row()?;
    if parser.rest.is_empty() { Ok(row) } else { Err(slip("has a “}” with no “{”")) }
}

fn slip(cause: &str) -> Error {
    Error::input(format!("a formula {cause}"))
}

fn meaning(list: &'static str, command: &str) -> Option<String> {
    let words: Vec<&str> = list.split(' ').collect();
    words.chunks(2).find(|pair| pair[0] == command).map(|pair| pair[1].into())
}

struct Parser<'a> {
    rest: &'a str,
    depth: usize,
}

impl<'a> Parser<'a> {
    fn takes(&mut self, letter: char) -> bool {
        let rest = self.rest.trim_start().strip_prefix(letter);
        self.rest = rest.unwrap_or(self.rest.trim_start());
        rest.is_some()
    }

    fn take(&mut self, length: usize) -> &'a str {
        let (taken, rest) = self.rest.split_at(length);
        self.rest = rest;
        taken
    }

    fn row(&mut self) -> Result<Node> {
        let mut nodes = Vec::new();
        while !self.rest.trim_start().starts_with('}') && !self.rest.trim().is_empty() {
            let base = self.atom(true)?;
            let mut below = self.script('_')?;
            let above = self.script('^')?;
            if below.is_none() {
                below = self.script('_')?;
            }
            nodes.push(match (below, above) {
                (None, None) => base,
                (Some(below), None) => Node::Layout("msub", vec![base, below]),
                (None, Some(above)) => Node::Layout("msup", vec![base, above]),
                (Some(below), Some(above)) => Node::Layout("msubsup", vec![base, below, above]),
            });
        }
        self.rest = self.rest.trim_start();
        Ok(Node::Layout("mrow", nodes))
    }

    fn script(&mut self, mark: char) -> Result<Option<Node>> {
        self.takes(mark).then(|| self.atom(false)).transpose()
    }

    /// As in TeX, a script or an argument without braces takes only one digit.
    fn atom(&mut self, takes_whole_number: bool) -> Result<Node> {
        self.depth += 1;
        if self.depth > DEEPEST {
            return Err(slip("nests too deeply"));
        }
        let atom = if self.takes('{') {
            let row = self.row()?;
            self.takes('}').then_some(row).ok_or_else(|| slip("has a “{” with no “}”"))
        } else if self.takes('\\') {
            self.command()
        } else {
            self.token(takes_whole_number)
        };
        self.depth -= 1;
        atom
    }

    fn token(&mut self, takes_whole_number: bool) -> Result<Node> {
        let letter = self.rest.chars().next().filter(|letter| !"}^_".contains(*letter));
        let letter = letter.ok_or_else(|| slip("lacks something beside a “^”, a “_” or a “\\”"))?;
        if letter.is_ascii_digit() && takes_whole_number {
            let after = self.rest.trim_start_matches(|c: char| c.is_ascii_digit() || c == '.');
            return Ok(Node::Token("mn", self.take(self.rest.len() - after.len()).into()));
        }
        let element = match letter {
            '0'..='9' => "mn",
            // As an operator, a slash would have wide spaces round it.
            _ if letter.is_alphabetic() || letter == '/' => "mi",
            _ => "mo",
        };
        Ok(Node::Token(element, self.take(letter.len_utf8()).replace('-', "−")))
    }

    fn command(&mut self) -> Result<Node> {
        let letters = self.rest.bytes().take_while(u8::is_ascii_alphabetic).count();
        let name = self.take(letters.max(self.rest.chars().next().map_or(0, char::len_utf8)));
        match name {
            "frac" => Ok(Node::Layout("mfrac", vec![self.atom(false)?, self.atom(false)?])),
            "sqrt" => Ok(Node::Layout("msqrt", vec![self.atom(false)?])),
            "," | " " | "quad" => Ok(Node::Token("mtext", "\u{a0}".into())),
            "text" => Ok(Node::Token("mtext", self.words()?.replace(' ', "\u{a0}"))),
            "mathbb" => symbol(self.words()?),
            _ => symbol(name),
        }
    }

    fn words(&mut self) -> Result<&'a str> {
        let split = self.takes('{').then(|| self.rest.split_once('}')).flatten();
        let (words, rest) = split.ok_or_else(|| slip("needs braces after \\text and \\mathbb"))?;
        self.rest = rest;
        Ok(words)
    }
}

fn symbol(command: &str) -> Result<Node> {
    let letter = meaning(LETTERS, command).map(|letter| Node::Token("mi", letter));
    let symbol = letter.or_else(|| Some(Node::Token("mo", meaning(OPERATORS, command)?)));
    symbol.ok_or_else(|| slip(&format!("has the unknown command {}", quoted(command))))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn written(node: &Node) -> String {
        match node {
            Node::Token(name, text) => format!("{name}:{text}"),
            Node::Layout(name, nodes) => {
                format!("{name}[{}]", nodes.iter().map(written).collect::<Vec<_>>().join(" "))
            }
        }
    }

    #[test]
    fn a_formula_has_the_structure_that_tex_gives_it() {
        for (text, expected) in [
            ("19t^3", "mn:19 msup[mi:t mn:3]"),
            ("2^10", "msup[mn:2 mn:1] mn:0"),
            ("x_i^{-2}", "msubsup[mi:x mi:i mrow[mo:− mn:2]]"),
            (r"\frac1{n} \bmod \mathbb{Z}", "mfrac[mn:1 mrow[mi:n]] mo:mod mi:ℤ"),
        ] {
            assert_eq!(written(&parse(text).unwrap()), format!("mrow[{expected}]"));
        }
    }

    #[test]
    fn a_slip_is_refused() {
        for text in ["x^", "{x", "x}", r"\nonsense", "\\", r"\frac1", r"\text", &"{".repeat(999)] {
            assert!(parse(text).is_err(), "{text}");
        }
    }
}
