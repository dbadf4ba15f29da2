//! Finds the objective among the statements.

use super::lexer::{Kind, Token};
use super::statements::{has_relation, sense, unlabelled};
use crate::engine::Relation;

pub struct Objective<'a> {
    /// The statements that it takes up.
    pub span: std::ops::Range<usize>,
    /// `max` or `min`.
    pub word: Token,
    pub formula: &'a [Token],
}

/// The last statement that says `max` or `min` before the rows begin: an earlier one is a title.
pub fn find<'a>(source: &str, statements: &[&'a [Token]]) -> Option<Objective<'a>> {
    let mut found = None;
    for (at, statement) in statements.iter().enumerate() {
        if let Some((word, formula)) = parts(source, statement) {
            found = Some(Objective { span: at..at + 1, word, formula });
        }
        if found.is_some() && has_relation(statement) {
            break;
        }
    }
    let found = found?;
    Some(match statements[found.span.end..].split_first() {
        Some((next, later)) if is_announced(source, found.formula, next, later) => {
            Objective { span: found.span.start..found.span.end + 1, formula: next, ..found }
        }
        _ => found,
    })
}

/// Whether `words` only announce the formula on the next line: `Minimise the cost`, and then `C = 3x + 2y`.
fn is_announced(source: &str, words: &[Token], next: &[Token], later: &[&[Token]]) -> bool {
    let (Some(last), Some(start)) = (words.last(), next.first()) else { return false };
    let (name, formula) = match next {
        [name, sign, formula @ ..] if sign.kind == Kind::Compare(Relation::Equal) => (Some(name), formula),
        _ => (None, next),
    };
    let prose = words.len() <= 12 && words.iter().all(|token| matches!(token.kind, Kind::Word | Kind::Comma));
    let adjacent = !source[last.end()..start.at()].contains(char::is_alphabetic);
    let sum = formula.iter().any(|token| matches!(token.kind, Kind::Plus | Kind::Minus)) && !has_relation(formula);
    // A lone short name, as in `max x1`, is a variable, unless it is the objective's usual letter.
    let short = matches!(words, [word] if word.name(source).trim_end_matches(char::is_numeric).chars().count() <= 2
        && !word.is(source, &["z", "f"]));
    if !prose || !adjacent || !sum || short {
        return false;
    }
    let said: Vec<String> = words.iter().chain(name).map(|token| token.name(source)).collect();
    let said: Vec<&str> = said.iter().map(String::as_str).collect();
    !formula.iter().chain(later.iter().copied().flatten()).any(|token| token.is(source, &said))
}

/// The word for the sense, and the rest: from `max z = …`, `Goal: min …` or `z = … -> max`.
pub fn parts<'a>(source: &str, statement: &'a [Token]) -> Option<(Token, &'a [Token])> {
    let inequality = statement.iter().any(|token| token.is_relation() && token.kind != Kind::Compare(Relation::Equal));
    let labelled = statement.iter().any(|token| token.kind == Kind::Colon);
    match unlabelled(source, statement).1 {
        _ if inequality && labelled => None,
        [word, rest @ ..] if sense(source, *word).is_some() => Some((*word, rest)),
        [rest @ .., arrow, word] if arrow.kind == Kind::Arrow && sense(source, *word).is_some() => Some((*word, rest)),
        _ => statement
            .split_first()
            .filter(|(word, _)| sense(source, **word).is_some())
            .map(|(word, rest)| (*word, rest)),
    }
}
