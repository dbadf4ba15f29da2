//! Text to problem: decoding, numbers, algebra and grids. What a text holds is told from its content.

pub mod algebra;
pub mod decode;
mod draft;
mod fault;
pub mod grid;
mod limits;
mod lp;
mod mps;
pub mod number;
mod system;
#[cfg(test)]
pub mod tests;

use std::sync::Arc;

pub use self::fault::{Error, Fault, offset, quoted};
pub use self::grid::tableau::Convention;
use self::grid::{Shape, tableau};
use self::lp::Likeness;
use crate::engine::Problem;
use crate::engine::game::Game;
use crate::engine::system::System;

named! {
    /// What a text is to be read as.
    pub enum Kind {
        /// A linear program, in whatever form the text shows.
        #[default]
        Lp,
        Tableau,
        Game,
        System,
        Matrix,
    }
}

/// What the user has said about a text.
#[derive(Clone, Copy, Debug, Default)]
pub struct Told {
    pub kind: Kind,
    pub convention: Option<Convention>,
    /// For an MPS file, which seldom states a direction.
    pub maximize: bool,
}

/// Something to work on.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Material {
    Program(Arc<Problem>),
    Game(Arc<Game>),
    System(System),
}

#[derive(Clone, Debug)]
pub struct Reading {
    pub material: Material,
    /// The convention of a full tableau.
    pub convention: Option<Convention>,
    /// What was assumed, and how to change it.
    pub remarks: Vec<String>,
}

impl From<Material> for Reading {
    fn from(material: Material) -> Self {
        Self { material, convention: None, remarks: Vec::new() }
    }
}

pub fn read(text: &str, told: Told) -> Result<Reading, Fault> {
    let program = |problem| Reading::from(Material::Program(Arc::new(problem)));
    let likeness = lp::likeness(text);
    match told.kind {
        Kind::Game => Ok(Material::Game(Arc::new(grid::game::read(text)?)).into()),
        Kind::System => Ok(Material::System(system::read(text)?).into()),
        Kind::Matrix => Ok(Material::System(system::from_grid(text, true)?).into()),
        Kind::Tableau => read_tableau(text, told),
        Kind::Lp if mps::is_mps(text) => {
            mps::read(text, told.maximize).map(|(problem, remarks)| Reading { remarks, ..program(problem) })
        }
        Kind::Lp if likeness != Likeness::Unlike => {
            let as_algebra = |fault: Fault| match fault.is_limit {
                true => Err(fault),
                false => algebra::read(text)
                    .map_err(|other| if likeness == Likeness::Sure || fault.at >= other.at { fault } else { other }),
            };
            lp::read(text, likeness).or_else(as_algebra).map(program)
        }
        Kind::Lp if has_relations(text) => algebra::read(text)
            .map(program)
            .or_else(|fault| if fault.is_limit { Err(fault) } else { read_titled_grid(text, told).ok_or(fault) }),
        Kind::Lp if mentions_objective(text) => match algebra::read(text) {
            Err(fault) if fault.is_limit => Err(fault),
            read => read_titled_grid(text, told).map_or_else(|| read.map(program), Ok),
        },
        // Equations with no objective get the algebra reader's advice.
        Kind::Lp => read_tableau(text, told).or_else(|fault| {
            if !fault.is_limit && algebra::read_rows(text).is_ok_and(|rows| !rows.rows.is_empty()) {
                algebra::read(text).map(program)
            } else {
                Err(fault)
            }
        }),
    }
}

/// A tableau under a title such as "Maximise the profit". Any row of algebra below the title would spoil it.
fn read_titled_grid(text: &str, told: Told) -> Option<Reading> {
    let titled = text.lines().filter(|line| has_relations(line)).nth(1).is_none();
    titled
        .then(|| read_tableau(text, told).ok())
        .flatten()
        .filter(|reading| matches!(&reading.material, Material::Program(problem) if !problem.rows.is_empty()))
}

fn has_relations(text: &str) -> bool {
    let mut in_comment = false;
    text.char_indices().any(|(at, c)| {
        in_comment = c == '#' || (in_comment && c != '\n');
        !in_comment
            && match c {
                '<' | '>' | '=' | '\\' => {
                    ["<=", ">=", "=<", "=>", "\\le", "\\ge"].iter().any(|sign| text[at..].starts_with(sign))
                }
                _ => matches!(c, '≤' | '≥' | '⩽' | '⩾' | '≦' | '≧'),
            }
    })
}

fn mentions_objective(text: &str) -> bool {
    let starts = |word: &str| {
        word.get(..3).is_some_and(|head| head.eq_ignore_ascii_case("max") || head.eq_ignore_ascii_case("min"))
    };
    text.split(|c: char| !c.is_alphabetic()).any(starts)
}

fn read_tableau(text: &str, told: Told) -> Result<Reading, Fault> {
    let as_game = |fault: Fault| if fault.is_limit { fault } else { grid::game::suggestion(text).unwrap_or(fault) };
    let table = grid::read(text, text, Shape::Augmented);
    let typed = table.and_then(|table| tableau::read(table, told.convention)).map_err(as_game)?;
    let labelled = typed.objective.as_ref().is_none_or(|line| line.heading.is_some());
    if let Some(fault) = (labelled && !typed.columns_headed).then(|| grid::game::suggestion(text)).flatten() {
        return Err(fault);
    }
    let material = Material::Program(Arc::new(typed.problem().map_err(as_game)?));
    Ok(Reading { material, convention: typed.full.map(|(convention, _)| convention), remarks: typed.remarks() })
}

/// Written work: tableaux with blank lines between them. The problem may stand above them in algebra.
pub fn read_tableaux(text: &str, told: Option<Convention>) -> Result<Vec<tableau::Typed>, Fault> {
    let blocks = grid::blocks(text).into_iter().filter(|block| !has_relations(block));
    let read: Result<Vec<_>, _> =
        blocks.map(|block| tableau::read(grid::read(text, block, Shape::Augmented)?, told)).collect();
    match (&read, dictionary(text)) {
        (Ok(typed), _) if !typed.is_empty() && typed.iter().all(|typed| typed.headed) => read,
        (_, Some(line)) => Err(Fault::new(
            offset(text, line),
            "this is a dictionary, and review reads tableaux, not dictionaries",
            "write each step as a tableau: x3 = 12 - x1 - 2 x2 is the row `x3 1 2 12` under the headings `x1 x2`",
        )),
        _ => read,
    }
}

/// The first of two lines running that each give one variable in terms of others.
fn dictionary(text: &str) -> Option<&str> {
    let defines = |line: &str| {
        line.split('#').next().and_then(|line| line.split_once('=')).is_some_and(|(name, terms)| {
            let name = name.trim();
            name.starts_with(char::is_alphabetic)
                && !name.contains([' ', '+', '-', '<', '>'])
                && !terms.contains('=')
                && terms.contains(|c: char| c.is_alphabetic() && c != 'M')
        })
    };
    text.lines().zip(text.lines().skip(1)).find(|(line, next)| defines(line) && defines(next)).map(|(line, _)| line)
}
