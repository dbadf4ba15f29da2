//! Compares a dual that the student wrote with the true one, in any order and under any names.

use std::sync::Arc;

use crate::engine::{Bounds, Constraint, Form, Problem, Rational, Spot, Tableau, Zero, whole};

/// The first thing that is wrong. `own` is a position in the student's problem, and `truly` one in the true dual.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Difference {
    Sense,
    Variables,
    Rows,
    Constant,
    Cost { own: usize, truly: usize },
    Coefficient { own_row: usize, true_row: usize, own: usize, truly: usize },
    Side { own_row: usize, true_row: usize },
    Relation { own_row: usize, true_row: usize },
    Sign { own: usize, truly: usize },
}

/// `None` if the two are one problem, whatever is renamed, reordered, negated or split.
pub fn difference(own: &Problem, truth: &Problem) -> Option<Difference> {
    let start = |problem: &Problem| Form::inequalities(Arc::new(problem.clone())).start;
    let (mine, theirs) = (start(own), start(truth));
    if (mine.height(), mine.width()) == (theirs.height(), theirs.width())
        && matches(&mine, &theirs, &mut vec![mine.width()], &mut 20_000)
    {
        return None;
    }
    if own.variables.len() != truth.variables.len() {
        return Some(Difference::Variables);
    }
    if own.rows.len() != truth.rows.len() {
        return Some(Difference::Rows);
    }
    // The reading that makes the fewest faults is the one that the student meant. It is improved one swap or flip at a time.
    let count = own.variables.len();
    let mut reading: Vec<(usize, i64)> = (0..count).map(|at| (at, 1)).collect();
    let mut faults = differences(own, truth, &reading);
    let changes = (0..count.min(12)).flat_map(|a| (a..count.min(12)).map(move |b| (a, b)));
    for (a, b) in changes.clone().chain(changes) {
        let mut other = reading.clone();
        if a == b {
            other[a].1 *= -1
        } else {
            other.swap(a, b)
        }
        let fewer = differences(own, truth, &other);
        if fewer.len() < faults.len() {
            (reading, faults) = (other, fewer);
        }
    }
    faults.into_iter().next()
}

/// Whether the columns chosen so far, as those of `theirs` from the constants on, extend to make the tableaux equal.
fn matches(mine: &Tableau, theirs: &Tableau, chosen: &mut Vec<usize>, effort: &mut usize) -> bool {
    let rows = |tableau: &Tableau, columns: &[usize]| {
        let mut rows: Vec<Vec<_>> = (0..=tableau.height())
            .map(|row| columns.iter().map(|&col| tableau.cell(Spot { row, col })).collect())
            .collect();
        rows[..tableau.height()].sort();
        rows
    };
    let order: Vec<usize> = [theirs.width()].into_iter().chain(0..chosen.len() - 1).collect();
    *effort = effort.saturating_sub(1);
    if *effort == 0 || rows(mine, chosen) != rows(theirs, &order) {
        return false;
    }
    chosen.len() > mine.width()
        || (0..mine.width()).any(|col| {
            !chosen.contains(&col) && {
                chosen.push(col);
                let found = matches(mine, theirs, chosen, effort);
                chosen.pop();
                found
            }
        })
}

/// Every fault, if each true variable is the student's at that position, times that sign.
fn differences(own: &Problem, truth: &Problem, reading: &[(usize, i64)]) -> Vec<Difference> {
    let mut found = Vec::new();
    let costs = |flip: i64| {
        let wrong = reading.iter().enumerate().filter(|&(truly, &(at, sign))| {
            &own.variables[at].cost * whole(sign * flip) != truth.variables[truly].cost
        });
        wrong.map(|(truly, &(own, _))| Difference::Cost { own, truly }).collect::<Vec<_>>()
    };
    let negated = own.sense != truth.sense && costs(-1).len() < costs(1).len();
    found.extend((own.sense != truth.sense && !negated).then_some(Difference::Sense));
    found.extend(costs(if negated { -1 } else { 1 }));
    found.extend((&own.offset * whole(if negated { -1 } else { 1 }) != truth.offset).then_some(Difference::Constant));

    let factor = |row: &Constraint, at: usize| {
        row.terms.iter().find(|(j, _)| *j == at).map_or_else(Rational::zero, |(_, a)| a.clone())
    };
    let compare = |own_row: usize, true_row: usize, flip: i64| {
        let (mine, theirs) = (&own.rows[own_row], &truth.rows[true_row]);
        let wrong = reading
            .iter()
            .enumerate()
            .filter(|&(truly, &(at, sign))| factor(mine, at) * whole(sign * flip) != factor(theirs, truly));
        let mut faults: Vec<_> =
            wrong.map(|(truly, &(own, _))| Difference::Coefficient { own_row, true_row, own, truly }).collect();
        let (mine, theirs) = (flipped(&mine.bounds, flip).sides(), theirs.bounds.sides());
        faults.extend(
            (mine.first().map(|side| &side.1) != theirs.first().map(|side| &side.1))
                .then_some(Difference::Side { own_row, true_row }),
        );
        faults.extend(
            (mine.first().map(|side| side.0) != theirs.first().map(|side| side.0))
                .then_some(Difference::Relation { own_row, true_row }),
        );
        faults
    };
    let mut pairs: Vec<_> = (0..own.rows.len())
        .flat_map(|a| (0..truth.rows.len()).flat_map(move |b| [1, -1].map(|flip| (a, b, flip))))
        .map(|(a, b, flip)| (a, b, compare(a, b, flip)))
        .collect();
    pairs.sort_by_key(|(a, b, faults)| (faults.len(), a != b));
    let mut paired: Vec<(usize, usize)> = Vec::new();
    for (a, b, faults) in pairs {
        if paired.iter().all(|&(own_row, true_row)| own_row != a && true_row != b) {
            paired.push((a, b));
            found.extend(faults);
        }
    }
    let unsigned = reading
        .iter()
        .enumerate()
        .filter(|&(truly, &(at, sign))| flipped(&own.variables[at].bounds, sign) != truth.variables[truly].bounds);
    found.extend(unsigned.map(|(truly, &(own, _))| Difference::Sign { own, truly }));
    found
}

fn flipped(bounds: &Bounds, sign: i64) -> Bounds {
    let negated = |end: &Option<Rational>| end.as_ref().map(|end| -end);
    if sign > 0 { bounds.clone() } else { Bounds { low: negated(&bounds.high), high: negated(&bounds.low) } }
}
