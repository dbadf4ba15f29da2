//! Cuts tokens into statements, and takes the labels off them.

use super::lexer::{Kind, Token};
use crate::engine::Sense;

pub const MAX: &[&str] = &["max", "maximize", "maximise", "maximum"];
pub const MIN: &[&str] = &["min", "minimize", "minimise", "minimum"];

pub fn sense(source: &str, token: Token) -> Option<Sense> {
    [(MAX, Sense::Max), (MIN, Sense::Min)]
        .into_iter()
        .find(|(words, _)| token.is(source, words))
        .map(|(_, sense)| sense)
}

pub fn has_relation(tokens: &[Token]) -> bool {
    tokens.iter().any(|token| token.is_relation())
}

/// How many tokens at the start of `rest` say "subject to".
fn preamble(source: &str, rest: &[Token], opens_statement: bool) -> usize {
    let word = |at: usize, words: &[&str]| rest.get(at).is_some_and(|token| token.is(source, words));
    let colon = |at: usize| usize::from(rest.get(at).is_some_and(|token| token.kind == Kind::Colon));
    let kind = rest.get(1).map(|token| token.kind);
    let length = match rest.first().map(|token| token.kind) {
        Some(Kind::SubjectTo) => 1,
        Some(Kind::Word) if word(0, &["subject", "subj"]) && word(1, &["to"]) => {
            2 + if word(2, &["the"]) && word(3, &["constraints"]) { 2 } else { usize::from(word(2, &["constraints"])) }
        }
        Some(Kind::Word) if word(0, &["such", "so"]) && word(1, &["that"]) => 2,
        Some(Kind::Word)
            if word(0, &["st"]) && (opens_statement || !matches!(kind, Some(Kind::Plus | Kind::Compare(_)))) =>
        {
            1
        }
        Some(Kind::Word) if opens_statement && word(0, &["constraints", "where", "with", "and"]) => 1,
        _ => return 0,
    };
    length + colon(length)
}

pub fn split(source: &str, tokens: &[Token]) -> Vec<Vec<Token>> {
    let mut statements: Vec<Vec<Token>> = Vec::new();
    // Whether the last statement ended at a line's end, and whether it has a relation so far.
    let (mut open, mut related) = (false, false);
    let mut rest = tokens;
    while !rest.is_empty() {
        let skipped = preamble(source, rest, true);
        (open, rest) = (open && skipped == 0, &rest[skipped..]);
        let ends = |at: usize| {
            let after_sign = at > 0 && matches!(rest[at - 1].kind, Kind::Plus | Kind::Minus | Kind::Times);
            matches!(rest[at].kind, Kind::Break | Kind::Stop)
                || (!after_sign && preamble(source, &rest[at..], false) > 0)
        };
        let (line, tail) = rest.split_at((0..rest.len()).find(|&at| ends(at)).unwrap_or(rest.len()));
        match statements.last_mut() {
            _ if line.is_empty() => {}
            Some(last) if open && continues(source, last, related, line) => {
                related |= has_relation(line);
                last.extend(line);
            }
            _ => {
                related = has_relation(line);
                statements.push(line.to_vec());
            }
        }
        let end = tail.first().map(|token| token.kind);
        open = (open || !line.is_empty()) && end == Some(Kind::Break);
        rest = &tail[usize::from(matches!(end, Some(Kind::Break | Kind::Stop)))..];
    }
    statements
}

/// Whether `line` is the rest of the statement before it.
fn continues(source: &str, last: &[Token], related: bool, line: &[Token]) -> bool {
    let (Some(end), Some(start)) = (last.last(), line.first()) else { return false };
    let objective = last.iter().take(4).any(|&token| sense(source, token).is_some());
    if line.iter().take(4).any(|&token| sense(source, token).is_some()) {
        return false;
    }
    let signed = matches!(start.kind, Kind::Plus | Kind::Minus);
    let set_suffix = last.len() > 2
        && matches!(last[last.len() - 2].kind, Kind::Power | Kind::Word)
        && last.iter().take(64).any(|token| token.kind == Kind::In);
    match end.kind {
        Kind::Plus | Kind::Minus | Kind::Times | Kind::Over => !set_suffix,
        Kind::Compare(_) | Kind::Strict(_) => !has_relation(line),
        Kind::Colon => true,
        _ if sense(source, *end).is_some() => !related,
        _ if objective || related => signed && !has_relation(line),
        _ => {
            (signed || start.is_relation())
                && !last.iter().take(64).any(|token| super::declaration::is_keyword(source, *token))
        }
    }
}

/// Cuts `x <= 4, y <= 3 and z free` at each comma or `and` that follows a whole clause.
pub fn clauses<'a>(source: &str, tokens: &'a [Token]) -> Vec<&'a [Token]> {
    let (mut clauses, mut start, mut depth, mut whole) = (Vec::new(), 0, 0usize, false);
    for (at, token) in tokens.iter().enumerate() {
        match token.kind {
            Kind::Open => depth += 1,
            Kind::Close => depth = depth.saturating_sub(1),
            _ if depth == 0 && (whole || at == start) && (token.kind == Kind::Comma || token.is(source, &["and"])) => {
                clauses.push(&tokens[start..at]);
                (start, whole) = (at + 1, false);
            }
            _ => {
                whole |= token.is_relation()
                    || token.kind == Kind::In
                    || (at > start && super::declaration::is_keyword(source, *token))
            }
        }
    }
    clauses.push(&tokens[start..]);
    clauses.retain(|clause| !clause.is_empty());
    clauses
}

/// A statement without its number or name, and the name if it has one.
pub fn unlabelled<'a>(source: &str, tokens: &'a [Token]) -> (Option<String>, &'a [Token]) {
    let text = |label: &[Token]| {
        let (first, last) = (label.first()?, label.last()?);
        let text = if label.len() == 1 { first.name(source) } else { source[first.at()..last.end()].to_string() };
        label.iter().any(|token| token.kind == Kind::Word).then_some(text)
    };
    let spaced = |before: Token, after: Token| before.end() < after.at();
    let simple = |token: Token| matches!(token.kind, Kind::Number | Kind::Word);
    let counts = |token: Token| {
        let text = token.text(source);
        (token.kind == Kind::Number && !text.starts_with('0')) || token.kind == Kind::Word
    };
    let starts_term =
        |token: Token| matches!(token.kind, Kind::Number | Kind::Word | Kind::Open | Kind::Fraction | Kind::Minus);
    let colon = tokens.iter().take_while(|token| !token.is_relation()).position(|token| token.kind == Kind::Colon);
    let (name, body) = match (tokens, colon) {
        (_, Some(at)) if sense(source, tokens[0]).is_none() || has_relation(&tokens[at..]) && at > 1 => {
            (text(&tokens[..at]), &tokens[at + 1..])
        }
        (&[open, label, close, next, ..], _)
            if (open.kind, close.kind) == (Kind::Open, Kind::Close)
                && counts(label)
                && spaced(close, next)
                && starts_term(next) =>
        {
            (text(&tokens[1..2]).filter(|_| open.text(source) == "["), &tokens[3..])
        }
        (&[label, close, _, ..], _) if simple(label) && close.kind == Kind::Close => {
            (text(&tokens[..1]).filter(|name| name.len() > 1), &tokens[2..])
        }
        (&[label, next, ..], _)
            if label.kind == Kind::Number
                && label.text(source).ends_with('.')
                && spaced(label, next)
                && starts_term(next) =>
        {
            (None, &tokens[1..])
        }
        _ => (None, tokens),
    };
    // A remark in brackets after the right side: `x + y <= 4  (labour)`.
    let open = body
        .iter()
        .rposition(|token| token.kind == Kind::Open)
        .filter(|&at| at > 0 && body.last().is_some_and(|token| token.kind == Kind::Close));
    match open.map(|at| (at, &body[at + 1..body.len() - 1])) {
        Some((at, remark))
            if simple(body[at - 1])
                && spaced(body[at - 1], body[at])
                && remark.iter().all(|&token| simple(token))
                && sense(source, body[at - 1]).is_none() =>
        {
            let plain_row = body.iter().filter(|token| token.kind == Kind::Word).count() > 1 + remark.len()
                && !body.iter().any(|token| token.kind == Kind::Comma);
            (name.or_else(|| text(remark).filter(|_| plain_row)), &body[..at])
        }
        _ => (name, body),
    }
}
