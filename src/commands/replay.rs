//! `pivot replay`.

use std::io;

use super::console::Console;
use super::flags::{Effort, Work};
use super::lines::Lines;
use super::source::Source;
use super::{Exit, Ran};
use crate::lesson::{Store, Task};
use crate::report::json;
use crate::tui;
use crate::tutor;

/// Step through a lesson's own moves, or the solver's
#[derive(clap::Args)]
#[command(after_help = "Examples:\n  pivot replay beale-cycle\n  pivot replay homework.txt --rule bland --plain")]
pub struct Replay {
    #[command(flatten)]
    work: Work,
    #[command(flatten)]
    effort: Effort,
}

impl Replay {
    pub(super) fn run(self, console: &Console) -> Ran {
        let flags = self.effort.onto(self.work.options());
        let screen = console.has_screen(self.work.is_piped());
        let tasks = match self.work.load()? {
            Source::Course(course) if screen => return super::play::menu(course, flags, console),
            Source::Course(_) => self.work.tasks()?,
            Source::Task(task) => vec![*task],
        };
        for task in tasks {
            let replay = task.replay(flags.or(task.options))?;
            if screen {
                tui::run(tui::App::replaying(task.title, replay, Store::of_user()))?;
            } else {
                print(&task, replay, console)?;
            }
        }
        Ok(Exit::Answered)
    }
}

/// Writes every step: each tableau with its coming pivot marked, then the move, its note and its verdict.
pub fn print(task: &Task, mut replay: tutor::Replay, console: &Console) -> io::Result<()> {
    let mut lines = Lines::begin(task, console)?;
    let mut made: Option<tutor::Cue> = None;
    loop {
        let frame = replay.now();
        if console.json {
            let mut fields = json::turn(&frame.attempt, &frame.verdict);
            fields.extend(
                made.map(|cue| json::object([("move", cue.play.to_string().into()), ("note", cue.note.into())]))
                    .unwrap_or_default(),
            );
            console.emit(fields)?;
        } else {
            let said = made.as_ref().map(|cue| [format!("\n> {}", cue.play), cue.note.clone()]);
            console.say(said.into_iter().flatten().filter(|line| !line.is_empty()))?;
            let settled =
                matches!(made.as_ref().map(|cue| &cue.play), Some(tutor::Move::Claim(_) | tutor::Move::Answer { .. }));
            if (frame.verdict.changed && !settled) || replay.focus().is_some() {
                lines.scene(&replay.scene())?;
            }
            console.say(task.remarks.iter().filter(|_| made.is_none()))?;
            lines.verdict(&frame.verdict)?;
        }
        made = replay.advance();
        if made.is_none() {
            return Ok(());
        }
    }
}
