//! The answer to any kind of problem, with no student involved.

use std::sync::Arc;

use super::begin::{self, Obstacle};
use super::facts::Conclusion;
use super::options::Options;
use crate::checker::proof;
use crate::engine::quick;
use crate::engine::solve::{Pulse, solve};
use crate::engine::system::reduce;
use crate::engine::{Exchange, Problem};
use crate::formats::Material;

pub struct Solved {
    pub conclusion: Conclusion,
    pub pivots: Vec<Exchange>,
}

/// Up to this many entries, pivoting as the tutor teaches is as fast as any way, and its path can be played.
const SMALL: usize = 150;

pub fn solved(material: &Material, options: Options, pulse: Pulse<'_>) -> Result<Solved, Obstacle> {
    match material {
        Material::System(system) => {
            let form = system.form();
            let (reduction, pivots) = reduce(&form, &form.start);
            Ok(Solved { conclusion: Conclusion::System(system.clone(), reduction), pivots })
        }
        Material::Program(problem) => {
            let problem = if options.relax { Arc::new(Problem::clone(problem).relaxed()) } else { Arc::clone(problem) };
            let method = options.method.unwrap_or_default();
            let form = begin::form(&problem, method, options)?;
            let (solution, _) = match (options.method, options.rule) {
                (None, None) if form.start.height() * form.start.width() > SMALL => quick::solve(&form, false, pulse),
                (_, rule) => solve(&form, method, rule.unwrap_or_default(), pulse),
            };
            if !proof::holds(&problem, &solution.outcome) {
                return Err(Obstacle {
                    cause: "the answer failed its independent check, so it is withheld".into(),
                    fix: "this is a fault in pivot; try another --method, and please report it".into(),
                });
            }
            Ok(Solved { conclusion: Conclusion::Program(problem, solution.outcome), pivots: solution.pivots })
        }
    }
}
