//! Cuts tokens into statements, and takes the labels off them.

use super::declaration::is_keyword;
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
    // Most words are variables, and these begin otherwise.
    let plain = |token: &Token| {
        source.as_bytes()[token.at()].is_ascii_alphabetic() && !b"sScCwWaA".contains(&source.as_bytes()[token.at()])
    };
    if rest.first().is_some_and(plain) {
        return 0;
    }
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

/// The statements are slices of `tokens`, which are moved up over those that only separate.
pub fn split<'a>(source: &str, tokens: &'a mut [Token]) -> Vec<&'a [Token]> {
    let mut starts: Vec<u32> = Vec::new();
    // Whether the last statement ended at a line's end, and whether it has a relation so far.
    let (mut open, mut related) = (false, false);
    let (mut read, mut kept) = (0, 0);
    while read < tokens.len() {
        let skipped = preamble(source, &tokens[read..], true);
        (open, read) = (open && skipped == 0, read + skipped);
        let ends = |at: usize| match tokens[at].kind {
            Kind::Break | Kind::Stop => true,
            Kind::Word | Kind::SubjectTo => {
                let after_sign = at > read && matches!(tokens[at - 1].kind, Kind::Plus | Kind::Minus | Kind::Times);
                !after_sign && preamble(source, &tokens[at..], false) > 0
            }
            _ => false,
        };
        let stop = (read..tokens.len()).find(|&at| ends(at)).unwrap_or(tokens.len());
        let (line, end) = (&tokens[read..stop], tokens.get(stop).map(|token| token.kind));
        match starts.last() {
            _ if line.is_empty() => {}
            Some(&last) if open && continues(source, &tokens[last as usize..kept], related, line) => {
                related |= has_relation(line);
            }
            _ => {
                related = has_relation(line);
                starts.push(kept as u32);
            }
        }
        open = (open || !line.is_empty()) && end == Some(Kind::Break);
        tokens.copy_within(read..stop, kept);
        kept += stop - read;
        kept -= usize::from(stop > read && open_condition(source, &mut tokens[kept - (stop - read)..kept]));
        read = stop + usize::from(matches!(end, Some(Kind::Break | Kind::Stop)));
    }
    let tokens = &tokens[..kept];
    let ends = starts.iter().skip(1).map(|&end| end as usize).chain([kept]);
    starts.iter().zip(ends).map(|(&start, end)| &tokens[start as usize..end]).collect()
}

/// Turns the `(integer)` or `(y free)` that ends a row into a clause, which then needs no closing bracket.
fn open_condition(source: &str, line: &mut [Token]) -> bool {
    let [before @ .., close] = line else { return false };
    let is_condition = |inside: &[Token]| {
        inside.iter().all(|token| matches!(token.kind, Kind::Word | Kind::Comma))
            && inside
                .last()
                .is_some_and(|&last| is_keyword(source, last) || inside[0].is(source, &["integer", "binary"]))
    };
    let open = (close.kind == Kind::Close).then(|| before.iter().rposition(|token| token.kind == Kind::Open));
    let open = open.flatten().filter(|&at| has_relation(&before[..at]) && is_condition(&before[at + 1..]));
    open.map(|at| before[at].kind = Kind::Comma).is_some()
}

/// Whether `line` is the rest of the statement before it.
fn continues(source: &str, last: &[Token], related: bool, line: &[Token]) -> bool {
    let (Some(end), Some(start)) = (last.last(), line.first()) else { return false };
    if related && end.kind == Kind::Number && !matches!(start.kind, Kind::Plus | Kind::Minus) {
        return false;
    }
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
        _ => (signed || start.is_relation()) && !last.iter().take(64).any(|token| is_keyword(source, *token)),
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
            Kind::Word if whole && follows_sign_condition(source, &tokens[start..at], &tokens[at + 1..]) => {
                clauses.push(&tokens[start..at]);
                (start, whole) = (at, false);
            }
            _ => whole |= token.is_relation() || token.kind == Kind::In || (at > start && is_keyword(source, *token)),
        }
    }
    clauses.push(&tokens[start..]);
    clauses.retain(|clause| !clause.is_empty());
    clauses
}

/// Whether a word between these is the `y` of `x >= 0 y >= 0`.
fn follows_sign_condition(source: &str, before: &[Token], after: &[Token]) -> bool {
    matches!(before, [.., sign, zero] if sign.is_relation() && zero.text(source) == "0")
        && after.first().is_some_and(|token| token.is_relation())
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
