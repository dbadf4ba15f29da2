//! Results as data, for reports and for checking a lesson's stated answer.

use std::sync::Arc;

use crate::engine::game::{Equilibrium, Game};
use crate::engine::system::{Reduction, System};
use crate::engine::{Outcome, Problem, Rational, Status};

#[derive(Clone, Debug)]
pub enum Conclusion {
    Program(Arc<Problem>, Outcome),
    Game(Arc<Game>, Equilibrium),
    System(System, Reduction),
    /// An exercise whose answer is all in its moves.
    Answered,
}

impl Conclusion {
    /// The word that `status` holds, in JSON and in a lesson.
    pub fn status(&self) -> String {
        match self {
            Self::Program(_, outcome) => outcome.status().to_string(),
            Self::Game(..) => Status::Optimal.to_string(),
            Self::System(_, reduction) => reduction.solutions.to_string(),
            Self::Answered => "answered".into(),
        }
    }

    pub fn objective(&self) -> Option<Rational> {
        match self {
            Self::Program(problem, Outcome::Optimal { point, .. }) => Some(problem.value_at(point)),
            Self::Game(_, found) => Some(found.value.clone()),
            _ => None,
        }
    }
}
