//! Tokens to a linear expression.

use super::lexer::{Kind, Token};
use super::names::Names;
use crate::engine::{One, Rational, Zero, whole};
use crate::formats::draft::{Sum, accumulate, times};
use crate::formats::fault::{Fault, quoted};
use crate::formats::limits::{self, BRACKETS};
use crate::formats::number::{self, Comma};

/// Reads all of `tokens`. If there are none, the fault is placed at `end`.
pub fn read(names: &mut Names<'_>, tokens: &[Token], end: usize) -> Result<Sum, Fault> {
    let end = tokens.last().map_or(end, |token| token.end());
    let mut parser = Parser { names, rest: tokens, end, depth: 0 };
    let sum = parser.sum()?;
    match parser.rest.first() {
        Some(token) if token.kind == Kind::Close => {
            Err(Fault::new(token.at(), "this bracket was never opened", "remove it, or add its partner"))
        }
        Some(token) => Err(token.unexpected(parser.names.source)),
        None => Ok(sum),
    }
}

struct Parser<'a, 'b> {
    names: &'a mut Names<'b>,
    rest: &'a [Token],
    end: usize,
    depth: usize,
}

impl Parser<'_, '_> {
    fn at(&self) -> usize {
        self.rest.first().map_or(self.end, |token| token.at())
    }

    fn peek(&self) -> Option<Kind> {
        self.rest.first().map(|token| token.kind)
    }

    fn eat(&mut self, kind: Kind) -> bool {
        let found = self.peek() == Some(kind);
        self.rest = &self.rest[usize::from(found)..];
        found
    }

    fn sign(&mut self) -> Rational {
        let mut negative = false;
        while let Some(kind @ (Kind::Plus | Kind::Minus)) = self.peek() {
            self.eat(kind);
            negative ^= kind == Kind::Minus;
        }
        whole(if negative { -1 } else { 1 })
    }

    fn sum(&mut self) -> Result<Sum, Fault> {
        let mut total = Sum::default();
        loop {
            let (sign, at) = (self.sign(), self.at());
            total.add(self.product()?, &sign, at)?;
            if !matches!(self.peek(), Some(Kind::Plus | Kind::Minus)) {
                return Ok(total);
            }
        }
    }

    fn product(&mut self) -> Result<Sum, Fault> {
        // The numbers are multiplied first, so that a long bracket is scaled once.
        let (mut scale, mut linear) = (Rational::one(), None::<Sum>);
        let (mut dividing, mut sign, start) = (false, Rational::one(), self.at());
        loop {
            let (at, first) = (self.at(), self.peek());
            let factor = self.factor()?;
            if factor.terms.is_empty() {
                if dividing && factor.constant.is_zero() {
                    return Err(Fault::new(at, "this divides by zero", "write a denominator that is not 0"));
                }
                let product =
                    times(times(scale, &sign), &if dividing { factor.constant.recip() } else { factor.constant });
                scale = Rational::zero();
                accumulate(&mut scale, product, at)?;
            } else if dividing || linear.is_some() {
                let what = if dividing { "dividing by a variable" } else { "a product of variables" };
                return Err(Fault::new(
                    at,
                    format!("{what} is not linear"),
                    "put + or - between terms, each a number times one variable; put # before words that are a remark",
                ));
            } else {
                (scale, linear) = (times(scale, &sign), Some(factor));
            }
            dividing = self.eat(Kind::Over);
            let explicit = dividing || self.eat(Kind::Times);
            sign = if explicit { self.sign() } else { Rational::one() };
            match self.peek() {
                _ if explicit => {}
                Some(Kind::Number) => {
                    let fix = "put + or - between terms, and write a name or a number with no space in it: x1, 1000";
                    return Err(Fault::new(self.at(), "a sign is missing before this number", fix));
                }
                Some(Kind::Open) if first == Some(Kind::Word) => {
                    return Err(Fault::new(
                        at,
                        "a function or an index in brackets is not linear algebra that pivot reads",
                        "write x1 for x(1), and the number first in 2(x + y)",
                    ));
                }
                Some(Kind::Word | Kind::Open | Kind::Fraction) => {}
                _ => break,
            }
        }
        let mut product = Sum::default();
        product.add(linear.unwrap_or_else(|| Sum::constant(Rational::one())), &scale, start)?;
        Ok(product)
    }

    fn factor(&mut self) -> Result<Sum, Fault> {
        let Some((&token, rest)) = self.rest.split_first() else {
            return Err(Fault::new(
                self.end,
                "a number or a variable is missing here",
                "finish the statement, as in x1 + x2 <= 4",
            ));
        };
        self.rest = rest;
        match token.kind {
            Kind::Number => self.number(token).map(Sum::constant),
            Kind::Word => Ok(Sum::variable(self.names.variable(token)?, Rational::one())),
            Kind::Open => self.bracket(token),
            Kind::Fraction => self.fraction(token),
            _ => Err(token.unexpected(self.names.source)),
        }
    }

    /// A number, with the fraction after it if it is a mixed one: `1 1/2`, `1 ½` or `1\frac{1}{2}`.
    fn number(&mut self, token: Token) -> Result<Rational, Fault> {
        let source = self.names.source;
        let kinds: Vec<Kind> = self.rest.iter().take(7).map(|token| token.kind).collect();
        let taken = match kinds[..] {
            [Kind::Number, Kind::Over, Kind::Number, ..] => 3,
            [Kind::Number, ..] if self.rest[0].text(source).starts_with(number::is_vulgar_fraction) => 1,
            [Kind::Fraction, Kind::Open, Kind::Number, Kind::Close, Kind::Open, Kind::Number, Kind::Close] => 7,
            _ => 0,
        };
        let mut text = token.text(source).to_string();
        if let Some(last) = self.rest[..taken].last() {
            text = format!(
                "{text} {}",
                source[self.rest[0].at()..last.end()].replace("dfrac", "frac").replace("tfrac", "frac")
            );
        }
        self.rest = &self.rest[taken..];
        self.names.note_number(token);
        number::rational(&text, Comma::Unknown, token.at())
    }

    fn bracket(&mut self, open: Token) -> Result<Sum, Fault> {
        if self.depth == BRACKETS {
            return Err(limits::too_deep(open.at()));
        }
        self.depth += 1;
        let inner = self.sum()?;
        self.depth -= 1;
        match self.rest.first() {
            Some(token) if token.kind != Kind::Close => Err(token.unexpected(self.names.source)),
            _ if self.eat(Kind::Close) => Ok(inner),
            _ => Err(Fault::new(open.at(), "this bracket is never closed", "add its partner")),
        }
    }

    /// `\frac{a}{b}`, or `\frac12`.
    fn fraction(&mut self, token: Token) -> Result<Sum, Fault> {
        let source = self.names.source;
        let malformed = || {
            Fault::new(
                token.at(),
                format!("{} needs a top and a bottom that is a number other than 0", quoted(token.text(source))),
                "write it as in \\frac{1}{2}",
            )
        };
        let (top, bottom) = match self.rest.first().map(|next| (next.kind, next.text(source).as_bytes())) {
            Some((Kind::Number, &[top @ b'0'..=b'9', bottom @ b'0'..=b'9'])) => {
                self.eat(Kind::Number);
                [top, bottom].map(|digit| Sum::constant(whole(i64::from(digit - b'0')))).into()
            }
            Some((Kind::Open, _)) => {
                (self.factor()?, if self.peek() == Some(Kind::Open) { self.factor()? } else { return Err(malformed()) })
            }
            _ => return Err(malformed()),
        };
        if !bottom.terms.is_empty() || bottom.constant.is_zero() {
            return Err(malformed());
        }
        let mut quotient = Sum::default();
        quotient.add(top, &bottom.constant.recip(), token.at())?;
        Ok(quotient)
    }
}
