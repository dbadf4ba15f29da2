//! Statements about the variables themselves: `x, y >= 0`, `z free`, `integer x1`, `x ∈ {0, 1}`.

use std::collections::HashSet;

use super::lexer::{Kind, Token};
use super::names::Names;
use crate::engine::{Bounds, Relation, Zero, subscript, whole};
use crate::formats::fault::{Fault, quoted};
use crate::formats::number::{self, Comma};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Property {
    Sign(Relation),
    Free,
    Integer,
    Binary,
}

const KEYWORDS: &[(&[&str], Property)] = &[
    (&["free", "unrestricted", "urs", "unconstrained"], Property::Free),
    (&["integer", "integers", "integral", "int", "gin"], Property::Integer),
    (&["binary", "binaries", "bin"], Property::Binary),
    (&["nonnegative"], Property::Sign(Relation::AtLeast)),
    (&["nonpositive"], Property::Sign(Relation::AtMost)),
];
const FILLERS: &[&str] = &[
    "is",
    "are",
    "an",
    "and",
    "in",
    "sign",
    "variable",
    "variables",
    "vars",
    "all",
    "both",
    "each",
    "find",
    "to",
    "let",
    "must",
    "be",
];

fn keyword(source: &str, token: Token) -> Option<Property> {
    let candidate = token.kind == Kind::Word && token.end() - token.at() > 2;
    KEYWORDS.iter().take_while(|_| candidate).find(|(words, _)| token.is(source, words)).map(|(_, property)| *property)
}

pub fn is_keyword(source: &str, token: Token) -> bool {
    keyword(source, token).is_some()
}

#[derive(Debug)]
pub struct Declaration {
    /// Names and dots. Empty for all the variables.
    pub subjects: Vec<Token>,
    pub properties: Vec<Property>,
    at: usize,
}

/// Reads a clause as a declaration, if it is one. One that names nothing is about the subjects `before` it.
/// After LINDO's `end`, `int` means binary.
pub fn read(source: &str, clause: &[Token], before: &[Token], after_end: bool) -> Option<Declaration> {
    let mut declaration = Declaration { subjects: Vec::new(), properties: Vec::new(), at: clause.first()?.at() };
    let zero = |token: &Token| {
        token.kind == Kind::Number && number::rational(token.text(source), Comma::Unknown, 0).is_ok_and(|n| n.is_zero())
    };
    let (mut rest, mut everything) = (clause, false);
    while let Some((&token, tail)) = rest.split_first() {
        rest = tail;
        let keyword = keyword(source, token);
        match (token.kind, tail) {
            (Kind::Compare(relation), [side, tail @ ..]) if relation != Relation::Equal && zero(side) => {
                declaration.properties.push(Property::Sign(relation));
                rest = tail;
            }
            (Kind::Number, [Token { kind: Kind::Compare(relation), .. }, tail @ ..])
                if *relation != Relation::Equal && zero(&token) =>
            {
                declaration.properties.push(Property::Sign(relation.turned()));
                rest = tail;
            }
            (Kind::In, _) => {
                declaration.properties.extend(set(source, std::mem::take(&mut rest))?);
            }
            (Kind::Word, [dash, word, tail @ ..])
                if token.is(source, &["non"]) && dash.kind == Kind::Minus && word.is(source, &["negative"]) =>
            {
                declaration.properties.push(Property::Sign(Relation::AtLeast));
                rest = tail;
            }
            (Kind::Word, _) if token.is(source, &["for", "forall", "∀"]) && !has_bound(tail) => break,
            (Kind::Word, _) if after_end && token.is(source, &["int"]) => declaration.properties.push(Property::Binary),
            (Kind::Word, _) if keyword.is_some() => declaration.properties.extend(keyword),
            (Kind::Word, _) if token.is(source, FILLERS) => everything |= token.is(source, &["all", "variables"]),
            (Kind::Word | Kind::Dots, _) => declaration.subjects.push(token),
            (Kind::Comma | Kind::Colon, _) => {}
            // LINGO's `@GIN(x)`.
            (Kind::Open | Kind::Close, _) if is_keyword(source, clause[0]) && !has_bound(clause) => {}
            _ => return None,
        }
    }
    // `x y >= 0` is a product, and `x >= 0 y` a row.
    let adjacent = |pair: &[Token]| pair[1].kind == Kind::Word && matches!(pair[0].kind, Kind::Word | Kind::Number);
    let named = |token: &Token| {
        token.kind == Kind::Number || declaration.subjects.iter().any(|subject| subject.at() == token.at())
    };
    if has_bound(clause) && clause.windows(2).take(64).any(|pair| adjacent(pair) && pair.iter().all(named)) {
        return None;
    }
    if declaration.subjects.is_empty() && !everything {
        declaration.subjects = before.to_vec();
    }
    let about_something = everything || !declaration.subjects.is_empty();
    (about_something && !declaration.properties.is_empty()).then_some(declaration)
}

fn has_bound(tokens: &[Token]) -> bool {
    tokens.iter().any(|token| matches!(token.kind, Kind::Compare(Relation::AtLeast | Relation::AtMost)))
}

/// What follows `∈`.
fn set(source: &str, tokens: &[Token]) -> Option<Vec<Property>> {
    let text: String = tokens
        .iter()
        .flat_map(|token| token.text(source).chars())
        .filter(|c| c.is_alphanumeric() || "+,[".contains(*c))
        .collect();
    let non_negative = Property::Sign(Relation::AtLeast);
    match text.as_str() {
        "0,1" if tokens[0].text(source).ends_with('{') => Some(vec![Property::Binary]),
        "Z" | "ℤ" => Some(vec![Property::Integer]),
        "N" | "ℕ" | "Z+" | "ℤ+" => Some(vec![Property::Integer, non_negative]),
        "R" | "ℝ" => Some(vec![Property::Free]),
        "R+" | "ℝ+" => Some(vec![non_negative]),
        _ => None,
    }
}

/// The variables that a list names. `x1, …, x4` is a run; `x` or `x_j` is every x that has a subscript.
pub fn subjects(names: &Names<'_>, list: &[Token]) -> Result<Vec<usize>, Token> {
    let mut found = if list.is_empty() { (0..names.draft.problem.variables.len()).collect() } else { Vec::new() };
    for (at, &token) in list.iter().enumerate() {
        let name = token.name(names.source);
        let number = |at: usize| subscript(&list.get(at)?.name(names.source)).1;
        let members = match names.find(&name) {
            Some(position) => vec![position],
            None if token.kind == Kind::Dots => {
                let first = at.checked_sub(1).map(|before| list[before].name(names.source)).ok_or(token)?;
                let (stem, low) = subscript(&first);
                names.family(stem, low.ok_or(token)?..=number(at + 1).unwrap_or(u64::MAX))
            }
            None => names.family(name.trim_end_matches(['i', 'j', 'k', 'n', '_']), 0..=u64::MAX),
        };
        if members.is_empty() {
            return Err(token);
        }
        found.extend(members);
    }
    Ok(found)
}

/// Whether the name is one more of a run such as x1, x2.
fn has_kin(names: &Names<'_>, token: Token) -> bool {
    let name = token.name(names.source);
    matches!(subscript(&name), (stem, Some(k @ 1..)) if [k - 1, k.saturating_add(1)].iter().any(|near| names.find(&format!("{stem}{near}")).is_some()))
}

/// Gives the variables their bounds. `unbounded_below` are those with a row such as `x >= -3`.
pub fn apply(names: &mut Names<'_>, declarations: &[Declaration], unbounded_below: &[usize]) -> Result<(), Fault> {
    let mut said: Vec<Vec<Property>> = Vec::new();
    let mut seen = HashSet::new();
    for declaration in declarations {
        let subjects_said: Vec<&str> = declaration.subjects.iter().map(|token| token.text(names.source)).collect();
        if !seen.insert((subjects_said, &declaration.properties)) {
            continue;
        }
        // Each pass takes up at the name that the last one stopped at.
        let mut from = 0;
        let positions = loop {
            match subjects(names, &declaration.subjects[from..]) {
                Ok(positions) if from == 0 => break positions,
                Ok(_) => from = 0,
                // A variable whose every coefficient is 0 may appear in its sign condition alone.
                Err(token)
                    if token.kind == Kind::Word
                        && (declaration.properties == [Property::Sign(Relation::AtLeast)] || has_kin(names, token)) =>
                {
                    names.variable(token)?;
                    from = declaration.subjects.partition_point(|subject| subject.at() < token.at());
                }
                Err(token) => {
                    let cause = format!(
                        "{} is not a variable of the objective or of any row",
                        quoted(token.text(names.source))
                    );
                    return Err(Fault::new(token.at(), cause, "check its spelling, or remove it"));
                }
            };
        };
        said.resize(names.draft.problem.variables.len(), Vec::new());
        for position in positions {
            if !declaration.subjects.is_empty() {
                names.note_declared(position);
            }
            let has = &mut said[position];
            let signed = |properties: &[Property]| {
                properties.iter().any(|property| matches!(property, Property::Sign(_) | Property::Binary))
            };
            // A sweeping statement yields to one that names the variable.
            if declaration.subjects.is_empty() && has.contains(&Property::Free) && signed(&declaration.properties) {
                continue;
            }
            let new: Vec<Property> =
                declaration.properties.iter().copied().filter(|property| !has.contains(property)).collect();
            has.extend(new);
            if has.contains(&Property::Free) && signed(has) {
                let cause =
                    format!("{} is said to be free and to have a sign", names.draft.problem.variables[position].name);
                return Err(Fault::new(declaration.at, cause, "keep one of the two"));
            }
        }
    }
    let variables = &mut names.draft.problem.variables;
    unbounded_below.iter().for_each(|&position| variables[position].bounds = Bounds::default());
    for (x, has) in variables.iter_mut().zip(said) {
        let end = |relation| has.contains(&Property::Sign(relation)).then(|| whole(0));
        x.integer = has.contains(&Property::Integer) || has.contains(&Property::Binary);
        if has.contains(&Property::Binary) {
            x.bounds = Bounds { low: Some(whole(0)), high: end(Relation::AtMost).or(Some(whole(1))) };
        } else if has.iter().any(|property| *property != Property::Integer) {
            x.bounds = Bounds { low: end(Relation::AtLeast), high: end(Relation::AtMost) };
        }
    }
    Ok(())
}
