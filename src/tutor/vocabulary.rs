//! The table of moves. It reads them, and it makes the help and the manual's list.

use std::str::FromStr;

use super::moves::{Lens, Move, Place};
use crate::formats::decode::plain_name;
use crate::formats::number::{self, Comma, Numeral};
use crate::formats::quoted;
use crate::named;

/// Why the words after a verb are no move.
enum Miss {
    /// They are not of the verb's form, which its example shows.
    Form,
    Because(String),
}

impl From<String> for Miss {
    fn from(reason: String) -> Self {
        Self::Because(reason)
    }
}

type Read = Result<Move, Miss>;

pub struct Verb {
    /// Its first word is the verb.
    pub example: &'static str,
    pub meaning: &'static str,
    read: fn(&[&str]) -> Read,
}

const fn verb(example: &'static str, meaning: &'static str, read: fn(&[&str]) -> Read) -> Verb {
    Verb { example, meaning, read }
}

pub const VERBS: &[Verb] = &[
    verb("pivot x1 x4", "x1 enters and x4 leaves", |words| match words {
        [entering, leaving] => Ok(Move::Pivot { entering: entering.to_string(), leaving: leaving.to_string() }),
        _ => Err(Miss::Form),
    }),
    verb("claim optimal", "say what the tableau shows: optimal, unbounded, infeasible, or another pattern", |words| {
        choice(words).map(Move::Claim)
    }),
    verb("answer x1 3/2", "give a value, in the problem's own sign; F is the objective", |words| match words {
        [first, "=", value @ ..] | [first, value @ ..] => {
            Ok(Move::Answer { name: first.to_string(), value: numeral(value)? })
        }
        [] => Err(Miss::Form),
    }),
    verb(
        "entry 2 3 -7/2",
        "by hand: row 2, column 3 of the condensed grid; or by headings, as drawn: entry x1 rhs 4",
        |words| match words {
            [row, col, value @ ..] => {
                Ok(Move::Entry { place: place(&[row, col])?.ok_or(Miss::Form)?, value: numeral(value)? })
            }
            _ => Err(Miss::Form),
        },
    ),
    verb("fill", "the tutor fills in the blanks that are left", |words| bare(words, Move::Fill)),
    verb("hint", "what to look for; again, where to look; again, the move", |words| bare(words, Move::Hint)),
    verb("undo", "go back a step", |words| bare(words, Move::Undo)),
    verb("redo", "go forward again", |words| bare(words, Move::Redo)),
    verb("goto 2b", "go to that step of the path, on any branch", |words| single(words).map(Move::Goto)),
    verb("restart", "begin again", |words| bare(words, Move::Restart)),
    verb("rule bland", "change the rule: any, dantzig, bland or lexicographic", |words| choice(words).map(Move::Rule)),
    verb("by-hand on", "compute the new entries yourself; off leaves them to the tutor", |words| match words {
        [] | ["on"] => Ok(Move::ByHand(true)),
        ["off"] => Ok(Move::ByHand(false)),
        _ => Err(Miss::Form),
    }),
    verb("notation full", "draw it another way: condensed, full, full-plus or dictionary", |words| {
        choice(words).map(Move::Notation)
    }),
    verb("numbers mixed", "show fractions, mixed numbers or decimals", |words| choice(words).map(Move::Numbers)),
    verb("explain x3 x1", "where the entry in that row and column came from, and what it means", |words| {
        look(Lens::Explain, words)
    }),
    verb("what-if", "the tableau that the last refused pivot would give", |words| look(Lens::WhatIf, words)),
    verb("graph", "the picture; with a cell, as in graph x4 x1, where that pivot would land", |words| {
        look(Lens::Graph, words)
    }),
    verb("next", "in a drill, the next question", |words| bare(words, Move::Next)),
    verb("ratios x1", "the ratios of a column, or of a row in dual simplex", |words| look(Lens::Ratios, words)),
    verb("show", "show the problem and the tableau again", |words| bare(words, Move::Show)),
    verb("help", "list the moves", |words| bare(words, Move::Help)),
];

impl Verb {
    pub fn word(&self) -> &'static str {
        self.example.split(' ').next().unwrap_or_default()
    }
}

impl FromStr for Move {
    type Err = String;

    fn from_str(line: &str) -> Result<Self, String> {
        let words: Vec<&str> = line
            .trim()
            .trim_start_matches(':')
            .split_whitespace()
            .map(|word| word.trim_end_matches(','))
            .filter(|word| !word.is_empty())
            .collect();
        let Some((first, rest)) = words.split_first() else {
            return Err("That line is empty. `help` lists the moves.".into());
        };
        let Some(verb) = VERBS.iter().find(|verb| verb.word().eq_ignore_ascii_case(first)) else {
            let likely =
                named::nearest(first, VERBS.iter().map(Verb::word)).map(|word| format!(" Did you mean `{word}`?"));
            return Err(format!(
                "{} is not a move.{} `help` lists the moves.",
                quoted(first),
                likely.unwrap_or_default()
            ));
        };
        (verb.read)(rest).map_err(|miss| match miss {
            Miss::Form => format!("Write it as in `{}`: {}.", verb.example, verb.meaning),
            Miss::Because(reason) if reason.ends_with('?') => reason,
            Miss::Because(reason) => format!("{reason}."),
        })
    }
}

/// The one of `names` that a student means by `word`: as written, or else in any case and typesetting.
pub fn resolve<'a, T>(word: &str, names: impl Iterator<Item = (&'a str, T)>) -> Option<T> {
    let plain = plain_name(word).to_lowercase();
    names
        .filter(|(name, _)| *name == word || name.to_lowercase() == plain)
        .min_by_key(|(name, _)| *name != word)
        .map(|(_, found)| found)
}

fn bare(words: &[&str], plain: Move) -> Read {
    if words.is_empty() { Ok(plain) } else { Err(Miss::Form) }
}

fn single(words: &[&str]) -> Result<String, Miss> {
    if let [word] = words { Ok(word.to_string()) } else { Err(Miss::Form) }
}

fn choice<T: FromStr + strum::VariantNames>(words: &[&str]) -> Result<T, Miss> {
    if words.is_empty() { Err(Miss::Form) } else { Ok(named::parse(&words.join("-"))?) }
}

fn numeral(words: &[&str]) -> Result<Numeral, Miss> {
    if words.is_empty() {
        return Err(Miss::Form);
    }
    Ok(number::numeral(&words.join(" "), Comma::Unknown, 0)
        .map_err(|fault| format!("{}: {}", fault.cause, fault.fix))?)
}

fn place(words: &[&str]) -> Result<Option<Place>, Miss> {
    Ok(match words {
        [] => None,
        [heading] => Some(Place::Along(heading.to_string())),
        [row, col] => Some(match (row.parse(), col.parse()) {
            (Ok(row), Ok(col)) => Place::Numbered(row, col),
            _ => Place::Headed(row.to_string(), col.to_string()),
        }),
        _ => return Err(Miss::Form),
    })
}

fn look(lens: Lens, words: &[&str]) -> Read {
    Ok(Move::Look(lens, place(words)?))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_example_is_a_move_that_prints_as_it_was_written() {
        for verb in VERBS {
            assert_eq!(verb.example.parse::<Move>().map(|read| read.to_string()).as_deref(), Ok(verb.example));
        }
    }

    #[test]
    fn a_misspelt_move_gets_the_likely_one() {
        assert!("pviot x1 x4".parse::<Move>().unwrap_err().contains("`pivot`"));
        assert!("claim optimum".parse::<Move>().unwrap_err().contains("`optimal`"));
    }
}
