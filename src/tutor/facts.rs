//! Results as data, for reports and for checking a lesson's stated answer.

use std::sync::Arc;

use crate::engine::{Outcome, Problem, Rational};

#[derive(Clone, Debug)]
pub enum Conclusion {
    Program(Arc<Problem>, Outcome),
}

impl Conclusion {
    /// The word that `status` holds, in JSON and in a lesson.
    pub fn status(&self) -> String {
        match self {
            Self::Program(_, outcome) => outcome.status().to_string(),
        }
    }

    pub fn objective(&self) -> Option<Rational> {
        match self {
            Self::Program(problem, Outcome::Optimal { point, .. }) => Some(problem.value_at(point)),
            Self::Program(..) => None,
        }
    }
}
