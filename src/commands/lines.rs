//! Play without the screen: a move to a line, and each answer as text or as JSON.

use std::io;

use super::console::{Console, Moves};
use crate::checker::Code;
use crate::lesson::{Sitting, Task};
use crate::report::{json, text};
use crate::tutor::{Attempt, Board, Remark, Scene, Verdict};

/// Writes the turns of an attempt, as text or as JSON.
pub struct Lines<'a> {
    pub console: &'a Console,
    /// The panes as they were last written: they are written again only when they change.
    panes: Vec<Vec<String>>,
    prompted: bool,
}

impl<'a> Lines<'a> {
    pub fn begin(task: &Task, console: &'a Console) -> io::Result<Self> {
        if !console.json && task.places.is_some() {
            console.say([&task.title, &task.source].into_iter().filter(|line| !line.is_empty()))?;
        }
        Ok(Self::new(console))
    }

    pub fn new(console: &'a Console) -> Self {
        Self { console, panes: Vec::new(), prompted: false }
    }

    /// The scene, after any pane that is new.
    pub fn scene(&mut self, scene: &Scene) -> io::Result<()> {
        let panes: Vec<Vec<String>> = scene.panes.iter().map(text::pane).collect();
        self.console.say(panes.iter().filter(|pane| !self.panes.contains(pane)).flatten())?;
        self.panes = panes;
        self.console.say(text::scene(scene))
    }

    pub fn turn(&mut self, attempt: &Attempt, verdict: &Verdict) -> io::Result<()> {
        if self.console.json {
            return self.console.emit(json::turn(attempt, verdict));
        }
        if verdict.changed {
            self.scene(&attempt.scene(None))?;
        }
        self.verdict(verdict)?;
        if !std::mem::replace(&mut self.prompted, true) {
            self.console
                .say(["Type one move to a line. `help` lists the moves, `hint` gives a hint, and `quit` ends."])?;
        }
        Ok(())
    }

    pub fn verdict(&self, verdict: &Verdict) -> io::Result<()> {
        let figure = verdict.figure.iter().flat_map(text::figure);
        self.console.say(figure.chain(Some(text::remark(&verdict.remark)).filter(|text| !text.is_empty())))
    }

    /// Answers each line with a verdict, until the input ends.
    pub fn converse(&mut self, sitting: &mut Sitting, mut moves: Moves) -> io::Result<()> {
        let console = self.console;
        let mut verdict = sitting.opening();
        loop {
            // A script has no use for building the first tableau.
            if console.json && sitting.attempt.exercise().board().is_some_and(Board::is_being_set_up) {
                sitting.play("fill");
                verdict.remark = sitting.attempt.opening();
            }
            self.turn(&sitting.attempt, &verdict)?;
            let Some(line) = next_move(&mut moves, console)? else { return Ok(()) };
            verdict = match line.as_str() {
                "quit" | "q" | "exit" if console.json => {
                    return self.turn(&sitting.attempt, &Remark::plain("Goodbye.").into());
                }
                "quit" | "q" | "exit" => return Ok(()),
                "" => Verdict {
                    code: Some(Code::BadMove),
                    ..Remark::plain("That line is empty. `help` lists the moves.").into()
                },
                "show" => {
                    self.panes.clear();
                    sitting.play(&line)
                }
                _ => sitting.play(&line),
            };
        }
    }
}

/// In JSON every line is answered. A person's blank lines and comments are not.
fn next_move(moves: &mut Moves, console: &Console) -> io::Result<Option<String>> {
    loop {
        if moves.at_terminal && !console.json {
            console.write("> ")?;
        }
        match moves.line()? {
            Some(line) if !console.json && (line.is_empty() || line.starts_with('#')) => {}
            Some(line) if !console.json && !moves.at_terminal => {
                return console.say([format!("\n> {line}")]).map(|()| Some(line));
            }
            line => return Ok(line),
        }
    }
}
