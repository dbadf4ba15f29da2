//! `pivot grade`.

use std::path::PathBuf;

use super::console::Console;
use super::{Exit, Ran, source};
use crate::lesson::grade::grade;
use crate::lesson::{Course, HandIn};
use crate::report::gradebook;

/// Replay hand-ins against your own lessons, and print CSV
#[derive(clap::Args)]
#[command(
    after_help = "Examples:\n  pivot grade --lessons course hand-ins/*.ron > grades.csv\n  pivot grade --lessons course hand-ins/*.ron --summary"
)]
pub struct Grade {
    /// The folder of lessons; the built-in course if none is named
    #[arg(long, value_name = "FOLDER")]
    lessons: Option<PathBuf>,
    /// The hand-ins
    #[arg(required = true, value_name = "FILE")]
    files: Vec<String>,
    /// Print what the class gets wrong most, instead of the rows
    #[arg(long)]
    summary: bool,
}

impl Grade {
    pub(super) fn run(self, console: &Console) -> Ran {
        let course = self.lessons.map_or_else(|| Ok(Course::built_in()), |folder| Course::of_folder(&folder))?;
        let mut faults: Vec<String> = course.errors().map(|error| format!("a lesson is left out: {error}")).collect();
        let mut hand_ins: Vec<HandIn> = Vec::new();
        for file in &self.files {
            match source::read(file).and_then(|(name, text)| HandIn::read(&name, &text)) {
                Ok(hand_in) => {
                    if hand_ins.iter().any(|earlier| earlier.name == hand_in.name) {
                        console.warn(format!(
                            "warning: more than one hand-in has the name {}; they are graded as one student's",
                            hand_in.name
                        ));
                    }
                    hand_ins.push(hand_in);
                }
                Err(error) => faults.push(format!("a file is left out: {error}")),
            }
        }
        let grades = grade(&course, &hand_ins);
        faults.extend(
            grades.iter().filter_map(|grade| Some(format!("{}, {}: {}", grade.student, grade.lesson, grade.flag?))),
        );
        faults.iter().for_each(|fault| console.warn(format!("warning: {fault}")));
        match (self.summary, console.json) {
            (true, true) => console.emit(gradebook::summary_json(&grades)),
            (true, false) => console.say(gradebook::summary(&grades)),
            (false, true) => console.emit(gradebook::json(&grades)),
            (false, false) => console.write(&gradebook::csv(&grades)?),
        }?;
        Ok(if faults.is_empty() { Exit::Answered } else { Exit::Faulted })
    }
}
