//! Grades hand-ins by playing their moves on the instructor's own lessons. Nothing else in a hand-in is trusted.

use super::course::Course;
use super::fingerprint::fingerprint;
use super::hand_in::HandIn;
use super::store::Saved;
use super::task::Task;
use crate::engine::{Method, Rule};
use crate::tutor::{Move, Options, Tally};

/// Why a row deserves a look.
#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::Display)]
#[strum(serialize_all = "kebab-case")]
pub enum Flag {
    /// The work was done on other numbers, or under other terms, than the lesson has now.
    ChangedLesson,
    /// The student set aside the lesson's method or rule.
    OtherOptions,
}

#[derive(Clone, Debug, Default)]
pub struct Grade {
    pub student: String,
    pub lesson: String,
    pub solved: bool,
    pub tally: Tally,
    pub flag: Option<Flag>,
}

/// A grade for each student and each lesson. Hand-ins under one name are one student's.
pub fn grade(course: &Course, hand_ins: &[HandIn]) -> Vec<Grade> {
    let lessons: Vec<(&Task, String)> = course.tasks().map(|task| (task, fingerprint(task))).collect();
    let mut grades = Vec::new();
    for (at, first) in hand_ins
        .iter()
        .enumerate()
        .filter(|(at, first)| hand_ins[..*at].iter().all(|earlier| earlier.name != first.name))
    {
        let saves: Vec<&Saved> =
            hand_ins[at..].iter().filter(|other| other.name == first.name).flat_map(|other| &other.attempts).collect();
        for (task, mark) in &lessons {
            let attempts = saves
                .iter()
                .filter(|saved| saved.lesson == task.id)
                .map(|saved| (one(task, mark, saved), saved.moves.len()));
            // Of several attempts, the one that counts is on the lesson as it stands, then solved, then the longest.
            let best = attempts.max_by_key(|(grade, moves)| {
                (grade.flag != Some(Flag::ChangedLesson), grade.solved, grade.flag.is_none(), *moves)
            });
            grades.push(Grade {
                student: first.name.clone(),
                lesson: task.id.clone(),
                ..best.map(|(grade, _)| grade).unwrap_or_default()
            });
        }
    }
    grades
}

fn one(task: &Task, mark: &str, saved: &Saved) -> Grade {
    // The student's choices hold only where the lesson leaves one, and `free` would accept any pivot.
    let chosen = Options {
        method: saved.options.method.filter(|&method| method != Method::Free),
        relax: false,
        ..saved.options
    };
    let options = Options { notation: chosen.notation, ..task.options }.or(chosen);
    let dropped = |line: &String| {
        task.options.rule.is_some_and(|rule| rule != Rule::Any) && line.parse() == Ok(Move::Rule(Rule::Any))
    };
    let kept_terms =
        options.same_method(saved.options) && options.rule == saved.options.rule && !saved.moves.iter().any(dropped);
    let flag =
        if saved.fingerprint != mark { Some(Flag::ChangedLesson) } else { (!kept_terms).then_some(Flag::OtherOptions) };
    match saved.attempt_under(task, options) {
        Ok(attempt) => Grade { solved: attempt.is_solved(), tally: attempt.tally().clone(), flag, ..Grade::default() },
        Err(_) => Grade { flag: flag.or(Some(Flag::OtherOptions)), ..Grade::default() },
    }
}
