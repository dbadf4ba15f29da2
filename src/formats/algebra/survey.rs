//! A quick look over the statements, so that a problem past the limit on entries is refused before any arithmetic is done.

use std::borrow::Cow;
use std::collections::HashSet;

use super::lexer::{Kind, Token};
use super::statements::has_relation;
use crate::formats::fault::Fault;
use crate::formats::limits;

/// Counts only what must be a row or a variable, and so refuses nothing that is within the limit.
/// `statements` begin at the objective, or at the first row.
pub fn check(source: &str, statements: &[&[Token]]) -> Result<(), Fault> {
    let (mut variables, mut rows) = (HashSet::new(), 0);
    for (k, statement) in statements.iter().enumerate().filter(|(k, tokens)| *k == 0 || has_relation(tokens)) {
        let body = statement.rsplit(|token| token.kind == Kind::Colon).next().unwrap_or(statement);
        let (mut in_term, mut summed) = (false, false);
        for token in body {
            if in_term && token.kind == Kind::Word && !token.is(source, &["negative"]) {
                summed = true;
                variables.insert(key(source, *token));
                limits::check_grid(rows.max(1) + 1, variables.len() + 1, token.at())?;
            }
            in_term = match token.kind {
                Kind::Plus | Kind::Minus => true,
                kind => in_term && matches!(kind, Kind::Number | Kind::Times | Kind::Over),
            };
        }
        let bounded = matches!(body, [.., sign, side] if sign.is_relation() && side.kind == Kind::Number
            && side.text(source).starts_with(|c| matches!(c, '1'..='9')));
        if k > 0 && (summed || bounded) {
            rows += 1;
            limits::check_grid(rows + 1, variables.len().max(1) + 1, statement[0].at())?;
        }
    }
    Ok(())
}

fn key(source: &str, word: Token) -> Cow<'_, str> {
    let text = word.text(source);
    let plain = text.bytes().all(|byte| byte.is_ascii_lowercase() || byte.is_ascii_digit());
    if plain { text.into() } else { word.name(source).to_lowercase().into() }
}
