//! The answer to any kind of problem, with no student involved.

use std::sync::Arc;

use super::begin::{self, Obstacle};
use super::facts::Conclusion;
use super::options::Options;
use crate::engine::solve::solve;
use crate::engine::system::reduce;
use crate::engine::{Exchange, Problem};
use crate::formats::Material;

pub struct Solved {
    pub conclusion: Conclusion,
    pub pivots: Vec<Exchange>,
}

pub fn solved(material: &Material, options: Options) -> Result<Solved, Obstacle> {
    match material {
        Material::System(system) => {
            let form = system.form();
            let (reduction, pivots) = reduce(&form, &form.start);
            Ok(Solved { conclusion: Conclusion::System(system.clone(), reduction), pivots })
        }
        Material::Program(problem) => {
            let problem = if options.relax { Arc::new(Problem::clone(problem).relaxed()) } else { Arc::clone(problem) };
            let method = options.method.unwrap_or_default();
            let (solution, _) =
                solve(&begin::form(&problem, method, options)?, method, options.rule.unwrap_or_default());
            Ok(Solved { conclusion: Conclusion::Program(problem, solution.outcome), pivots: solution.pivots })
        }
    }
}
