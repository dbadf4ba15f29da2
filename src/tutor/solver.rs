//! The answer to any kind of problem, with no student involved. It is verified before it is given.

use std::sync::Arc;

use super::begin::{self, Obstacle};
use super::facts::Conclusion;
use super::options::Options;
use crate::checker::proof;
use crate::engine::game::Reduced;
use crate::engine::sensitivity::{Ranges, ranges};
use crate::engine::solve::{Pulse, cleared, solve};
use crate::engine::system::reduce;
use crate::engine::{Exchange, Outcome, Problem, quick};
use crate::formats::Material;

pub struct Solved {
    pub conclusion: Conclusion,
    pub pivots: Vec<Exchange>,
    pub ranges: Option<Ranges>,
}

/// Up to this many entries, pivoting as the tutor teaches is as fast as any way, and its path can be played.
const SMALL: usize = 150;

fn verified(holds: bool) -> Result<(), Obstacle> {
    let fix = "this is a fault in pivot; try another --method, and please report it";
    holds.then_some(()).ok_or_else(|| Obstacle {
        cause: "the answer failed its independent check, so it is withheld".into(),
        fix: fix.into(),
    })
}

/// With `ranged`, an optimum comes with its ranges.
pub fn solved(material: &Material, options: Options, ranged: bool, pulse: Pulse<'_>) -> Result<Solved, Obstacle> {
    let (conclusion, pivots) = match material {
        Material::Program(problem) => return program(begin::as_played(problem, options), options, ranged, pulse),
        _ if ranged => {
            return Err(Obstacle {
                cause: "only a linear program has ranges".into(),
                fix: "leave out --ranges".into(),
            });
        }
        Material::System(system) => {
            let form = system.form();
            let (reduction, pivots) = reduce(&form, &form.start);
            (Conclusion::System(system.clone(), reduction), pivots)
        }
        Material::Game(game) => match Reduced::whole(Arc::clone(game)).solve(pulse) {
            Some((found, pivots)) => verified(proof::game_holds(game, &found))
                .map(|()| (Conclusion::Game(Arc::clone(game), found), pivots))?,
            None => (Conclusion::Program(Arc::default(), Outcome::Stopped { point: None, bound: None }), Vec::new()),
        },
    };
    Ok(Solved { conclusion, pivots, ranges: None })
}

fn program(problem: Arc<Problem>, options: Options, ranged: bool, pulse: Pulse<'_>) -> Result<Solved, Obstacle> {
    let method = options.method.unwrap_or_default();
    let form = begin::form(&problem, method, options)?;
    let (solution, tableau) = match (options.method, options.rule) {
        (None, None) if form.start.height() * form.start.width() > SMALL => quick::solve(&form, ranged, pulse),
        (_, rule) => solve(&form, method, rule.unwrap_or_default(), pulse),
    };
    verified(proof::holds(&problem, &solution.outcome))?;
    let ranges =
        (ranged && matches!(solution.outcome, Outcome::Optimal { .. })).then(|| ranges(&form, &cleared(&tableau)));
    Ok(Solved { conclusion: Conclusion::Program(problem, solution.outcome), pivots: solution.pivots, ranges })
}
