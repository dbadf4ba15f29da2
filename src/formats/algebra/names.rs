//! The variables of a problem in algebra, and the names that could be misread.

use std::collections::{BTreeSet, HashMap};
use std::ops::RangeInclusive;

use super::lexer::{Kind, Token};
use crate::engine::subscript;
use crate::formats::draft::Draft;
use crate::formats::fault::{Fault, quoted};

pub struct Names<'a> {
    pub source: &'a str,
    pub draft: Draft,
    /// `X1` and `x1` are one variable, unless one statement holds both.
    case_matters: bool,
    /// Where each variable is first written.
    first: Vec<Token>,
    /// How often each is written, other than as the `hours` of `<= 100 hours`.
    uses: Vec<usize>,
    /// The subscripts and positions of each letter's variables.
    families: HashMap<String, BTreeSet<(u64, usize)>>,
    /// Numbers such as `2e1`, which might have meant twice a variable `e1`.
    exponents: Vec<Token>,
}

impl<'a> Names<'a> {
    pub fn new(source: &'a str, statements: &[&[Token]]) -> Self {
        let mixes = |tokens: &&[Token]| {
            let mut spellings = HashMap::new();
            // A name before a colon is a label, and `z = …` names the objective: only terms count.
            let body = tokens.rsplit(|token| token.kind == Kind::Colon).next().unwrap_or_default();
            let mut words =
                body.iter().filter(|token| token.kind == Kind::Word).take(4096).map(|token| token.text(source));
            words.any(|word| *spellings.entry(word.to_lowercase()).or_insert(word) != word)
        };
        let case_matters = source.contains(char::is_uppercase) && statements.iter().take(4096).any(mixes);
        Self {
            source,
            draft: Draft::default(),
            case_matters,
            first: Vec::new(),
            uses: Vec::new(),
            families: HashMap::new(),
            exponents: Vec::new(),
        }
    }

    fn key(&self, name: &str) -> String {
        if self.case_matters { name.into() } else { name.to_lowercase() }
    }

    pub fn find(&self, name: &str) -> Option<usize> {
        self.draft.find(&self.key(name))
    }

    pub fn variable(&mut self, token: Token) -> Result<usize, Fault> {
        let name = token.name(self.source);
        let position = self.draft.variable(&self.key(&name), &name, token.at())?;
        if position == self.first.len() {
            self.first.push(token);
            self.uses.push(0);
            if let (stem, Some(k)) = subscript(&name) {
                self.families.entry(stem.to_lowercase()).or_default().insert((k, position));
            }
        }
        self.uses[position] += 1;
        Ok(position)
    }

    pub fn family(&self, stem: &str, within: RangeInclusive<u64>) -> Vec<usize> {
        let members = self.families.get(&stem.to_lowercase()).filter(|_| !within.is_empty());
        let span = (*within.start(), 0)..=(*within.end(), usize::MAX);
        members.into_iter().flat_map(|members| members.range(span.clone())).map(|&(_, position)| position).collect()
    }

    /// Takes back a use of a word that ends a row after its right side, where it may be a unit.
    pub fn note_unit(&mut self, word: Token) {
        let name = word.name(self.source);
        let wordlike = name == "k" || (name.chars().count() > 1 && subscript(&name).1.is_none());
        if let Some(position) = self.find(&name).filter(|_| wordlike) {
            self.uses[position] = self.uses[position].saturating_sub(1);
        }
    }

    pub fn note_declared(&mut self, position: usize) {
        self.uses[position] += 1;
    }

    pub fn note_number(&mut self, token: Token) {
        if token.text(self.source).contains(['e', 'E']) {
            self.exponents.push(token);
        }
    }

    /// Refuses a unit, `xy` beside x and y, and `2e1` beside e1.
    pub fn check(&self) -> Result<(), Fault> {
        if let Some((token, _)) = self.first.iter().zip(&self.uses).find(|(_, uses)| **uses == 0) {
            let word = token.text(self.source);
            let cause = format!("{} stands only after a right side, so it looks like a unit", quoted(word));
            return Err(Fault::new(
                token.at(),
                cause,
                "remove it, or put # before it; if it is a variable, give it a sign condition",
            ));
        }
        for (x, token) in self.draft.problem.variables.iter().zip(&self.first).filter(|(x, _)| x.name.len() <= 8) {
            let mut cuts = x.name.char_indices().skip(1).map(|(at, _)| x.name.split_at(at));
            if let Some((a, b)) = cuts.find(|(a, b)| a != b && self.find(a).is_some() && self.find(b).is_some()) {
                let cause = format!("{} looks like {a} times {b}, which is not linear", quoted(&x.name));
                return Err(Fault::new(
                    token.at(),
                    cause,
                    "put + or - between them, or give this variable another name",
                ));
            }
        }
        for token in &self.exponents {
            let text = token.text(self.source);
            let (factor, tail) = text.split_at(text.find(['e', 'E']).unwrap_or(0));
            let name = tail.split(['+', '-']).next().unwrap_or(tail);
            if self.find(name).is_some() {
                let cause =
                    format!("{} is ambiguous: it may be a power of ten, or {factor} times {name}", quoted(text));
                return Err(Fault::new(
                    token.at(),
                    cause,
                    format!("write {factor} {name} with a space, or the number in full"),
                ));
            }
        }
        Ok(())
    }
}
