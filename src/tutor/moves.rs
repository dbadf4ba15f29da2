//! The one vocabulary of moves: for the prompt, `--plain`, `--json`, lesson steps and saved work.

use std::fmt;

use crate::engine::Rule;
use crate::formats::number::Numeral;
use crate::notation::{Notation, Numbers};

named! {
    pub enum Claim {
        #[default]
        Optimal,
        Unbounded,
        Infeasible,
        Feasible,
        /// No pattern settles the problem yet.
        Unfinished,
        Degenerate,
        Stalled,
        Cycling,
        AlternativeOptima,
        Unique,
        Many,
        Inconsistent,
    }
}

named! {
    /// A way to look at the work, which changes nothing.
    pub enum Lens {
        #[default]
        Explain,
        WhatIf,
        Graph,
        Ratios,
    }
}

/// A cell of the tableau.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Place {
    /// Row and column of the condensed grid, from 1. A value there is in the condensed tableau's sign.
    Numbered(usize, usize),
    /// By its headings. A value there is in the sign that the notation on show gives it.
    Headed(String, String),
    /// Somewhere in the row or the column that this heads.
    Along(String),
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Move {
    Pivot { entering: String, leaving: String },
    Claim(Claim),
    Answer { name: String, value: Numeral },
    Entry { place: Place, value: Numeral },
    Fill,
    Hint,
    Undo,
    Redo,
    Restart,
    Goto(String),
    Rule(Rule),
    Notation(Notation),
    Numbers(Numbers),
    ByHand(bool),
    Look(Lens, Option<Place>),
    Next,
    Show,
    Help,
}

impl Move {
    pub fn answer(name: impl ToString, value: impl Into<crate::engine::Entry>) -> Self {
        Self::Answer { name: name.to_string(), value: Numeral { value: value.into(), places: None } }
    }

    /// Whether a student who follows a lesson may make it at another time, or not at all.
    pub fn is_aside(&self) -> bool {
        let looks =
            matches!(self, Self::Hint | Self::Look(..) | Self::Notation(_) | Self::Numbers(_) | Self::ByHand(_));
        looks || matches!(self, Self::Entry { .. } | Self::Fill | Self::Answer { .. })
    }
}

impl From<crate::engine::Exchange> for Move {
    fn from(exchange: crate::engine::Exchange) -> Self {
        Self::Pivot { entering: exchange.entering.to_string(), leaving: exchange.leaving.to_string() }
    }
}

impl fmt::Display for Place {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Numbered(row, col) => write!(f, "{row} {col}"),
            Self::Headed(row, col) => write!(f, "{row} {col}"),
            Self::Along(heading) => f.write_str(heading),
        }
    }
}

impl fmt::Display for Move {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Pivot { entering, leaving } => write!(f, "pivot {entering} {leaving}"),
            Self::Claim(claim) => write!(f, "claim {claim}"),
            Self::Answer { name, value } => write!(f, "answer {name} {}", value.value),
            Self::Entry { place, value } => write!(f, "entry {place} {}", value.value),
            Self::Fill => f.write_str("fill"),
            Self::Hint => f.write_str("hint"),
            Self::Undo => f.write_str("undo"),
            Self::Redo => f.write_str("redo"),
            Self::Restart => f.write_str("restart"),
            Self::Goto(label) => write!(f, "goto {label}"),
            Self::Rule(rule) => write!(f, "rule {rule}"),
            Self::Notation(notation) => write!(f, "notation {notation}"),
            Self::Numbers(numbers) => write!(f, "numbers {numbers}"),
            Self::ByHand(on) => write!(f, "by-hand {}", if *on { "on" } else { "off" }),
            Self::Look(lens, None) => write!(f, "{lens}"),
            Self::Look(lens, Some(place)) => write!(f, "{lens} {place}"),
            Self::Next => f.write_str("next"),
            Self::Show => f.write_str("show"),
            Self::Help => f.write_str("help"),
        }
    }
}
