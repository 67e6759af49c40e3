//! Working out an answer's sums, products and powers.

use super::amount::Amount;
use super::tokens::{Sign, Token};

/// Brackets and signs may nest this deeply.
const DEEPEST: usize = 40;

/// The list of values. Working that leads up to an equals sign is passed over, and "mod" applies
/// to the whole list.
pub fn evaluate(tokens: &[Token]) -> Option<Vec<Amount>> {
    let tokens = tokens.rsplit(|token| is(token, Sign::Equals)).next()?;
    let Some(at) = tokens.iter().position(|token| is(token, Sign::Modulo)) else {
        return whole_list(tokens);
    };
    let (values, modulus) = match (&tokens[..at], &tokens[at + 1..]) {
        ([values @ .., open], [modulus @ .., close])
            if is(open, Sign::Open) && is(close, Sign::Close) =>
        {
            (values, modulus)
        }
        unbracketed => unbracketed,
    };
    let modulus = single(whole_list(modulus)?)?;
    whole_list(values)?.iter().map(|value| value.modulo(&modulus)).collect()
}

fn is(token: &Token, sign: Sign) -> bool {
    matches!(token, Token::Sign(own) if *own == sign)
}

fn single(mut values: Vec<Amount>) -> Option<Amount> {
    values.pop().filter(|_| values.is_empty())
}

fn whole_list(tokens: &[Token]) -> Option<Vec<Amount>> {
    let mut parser = Parser { rest: tokens, depth: 0 };
    parser.list().filter(|_| parser.rest.is_empty())
}

/// Each level gives a list, since brackets may hold one. Only a list of one takes part in a sum.
struct Parser<'a> {
    rest: &'a [Token],
    depth: usize,
}

impl Parser<'_> {
    fn takes(&mut self, sign: Sign) -> bool {
        let is_next = self.rest.first().is_some_and(|token| is(token, sign));
        if is_next {
            self.rest = &self.rest[1..];
        }
        is_next
    }

    fn list(&mut self) -> Option<Vec<Amount>> {
        let mut values = Vec::new();
        while self.rest.first().is_some_and(|token| !is(token, Sign::Close)) {
            if !self.takes(Sign::Separator) {
                values.extend(self.sum()?);
            }
        }
        Some(values)
    }

    fn sum(&mut self) -> Option<Vec<Amount>> {
        let mut sum = self.product()?;
        loop {
            let term = if self.takes(Sign::Plus) {
                single(self.product()?)?
            } else if self.takes(Sign::Minus) {
                single(self.product()?)?.negated()
            } else {
                return Some(sum);
            };
            sum = vec![single(sum)?.add(&term)?];
        }
    }

    fn product(&mut self) -> Option<Vec<Amount>> {
        let mut product = self.factor()?;
        loop {
            let operation = if self.takes(Sign::Times) {
                Amount::mul
            } else if self.takes(Sign::Over) {
                Amount::div
            } else {
                return Some(product);
            };
            product = vec![operation(&single(product)?, &single(self.factor()?)?)?];
        }
    }

    fn factor(&mut self) -> Option<Vec<Amount>> {
        self.depth += 1;
        if self.depth > DEEPEST {
            return None;
        }
        let factor = if self.takes(Sign::Minus) {
            self.factor()?.into_iter().map(Amount::negated).collect()
        } else if self.takes(Sign::Plus) {
            self.factor()?
        } else {
            self.power()?
        };
        self.depth -= 1;
        Some(factor)
    }

    fn power(&mut self) -> Option<Vec<Amount>> {
        let base = self.operand()?;
        if self.takes(Sign::Power) {
            Some(vec![single(base)?.pow(&single(self.factor()?)?)?])
        } else if self.takes(Sign::Percent) {
            Some(vec![single(base)?.percent()])
        } else {
            Some(base)
        }
    }

    fn operand(&mut self) -> Option<Vec<Amount>> {
        if self.takes(Sign::Open) {
            return self.list().filter(|_| self.takes(Sign::Close));
        }
        let [Token::Number(amount), rest @ ..] = self.rest else { return None };
        self.rest = rest;
        Some(vec![amount.clone()])
    }
}
