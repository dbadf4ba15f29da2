//! `pivot solve`.

use std::sync::Arc;

use super::console::Console;
use super::flags::Work;
use super::{Exit, Failure, Ran};
use crate::engine::Exchange;
use crate::lesson::Task;
use crate::report::{answer, json};
use crate::tutor::solver::{Solved, solved};
use crate::tutor::{Cue, Move, Options, Replay};

/// Print the answer, with its proof
#[derive(clap::Args)]
#[command(
    after_help = "Examples:\n  pivot solve homework.txt --steps\n  echo 'max 3x + 2y; x + y <= 4; x <= 3' | pivot solve - --json"
)]
pub struct Solve {
    #[command(flatten)]
    work: Work,
    /// Print every tableau on the way
    #[arg(long)]
    steps: bool,
}

impl Solve {
    pub(super) fn run(self, console: &Console) -> Ran {
        for task in self.work.tasks()? {
            self.one(&task, console)?;
        }
        Ok(Exit::Answered)
    }

    fn one(&self, task: &Task, console: &Console) -> Result<(), Failure> {
        let options = Options { practice: false, by_hand: false, ..self.work.options().or(task.options) };
        let Solved { conclusion, pivots } =
            solved(&task.material, options).map_err(|obstacle| task.obstacle(obstacle, options))?;
        let steps = self.steps.then(|| replay(task, options, &pivots)).transpose()?;
        if console.json {
            let mut fields = json::conclusion(&conclusion);
            fields.insert("pivots".into(), json::pivots(&pivots));
            fields.extend(steps.map(|replay| ("steps".into(), tableaux(replay))));
            return Ok(console.emit(fields)?);
        }
        match steps {
            Some(replay) => super::replay::print(task, replay, console)?,
            None => console.say(answer::understood(&conclusion).into_iter().chain(task.remarks.clone()))?,
        }
        Ok(console.say([String::new()].into_iter().chain(answer::conclusion(&conclusion, options.style())))?)
    }
}

fn replay(task: &Task, options: Options, pivots: &[Exchange]) -> Result<Replay, Failure> {
    let bare = Task { script: Arc::default(), ..task.clone() };
    Ok(bare.replay_of(options, Some(pivots.iter().map(|exchange| Cue::from(Move::from(exchange.clone()))).collect()))?)
}

fn tableaux(mut replay: Replay) -> serde_json::Value {
    let mut tableaux = Vec::new();
    loop {
        tableaux.extend(replay.now().attempt.exercise().board().map(json::tableau));
        if replay.advance().is_none() {
            return tableaux.into();
        }
    }
}
