//! The screen on which the student plays.

use crossterm::event::{Event, MouseEventKind};
use ratatui::Frame;
use ratatui::layout::{Position, Rect};

use super::app::{Flow, command_of};
use super::cursor::Cursor;
use super::keys::{ARROWS, Command, KEYS, Shown};
use super::prompt::{Chooser, Prompt, Reply};
use super::theme::Theme;
use super::widgets::bars;
use super::widgets::desk::{Desk, Message};
use crate::engine::{Method, Pattern, Rule};
use crate::lesson::{Sitting, Task, write};
use crate::named;
use crate::notation::Mark;
use crate::tutor::{Action, Attempt, Context, Exhibit, Lens, Move, Offer, Remark, Scene, Verdict};

#[derive(Clone)]
enum Choice {
    Act(Action),
    Press(Command),
}

enum Mode {
    Keys,
    /// What is typed completes the move that begins with this text.
    Typing(Prompt, String),
    /// The name of a lesson file to write.
    Naming(Prompt),
    Choosing(Chooser<Choice>),
}

pub struct Play {
    title: String,
    /// A drill has none.
    task: Option<Task>,
    sitting: Sitting,
    /// Whether there is a lesson or a question after this one.
    has_next: bool,
    scene: Scene,
    cursor: Cursor,
    remark: Remark,
    scroll: usize,
    lens: Option<Lens>,
    exhibit: Option<Exhibit>,
    /// What the lens says, which stands in for the last message while it is on.
    caption: Option<Remark>,
    mode: Mode,
}

impl Play {
    pub fn new(title: String, task: Option<Task>, mut sitting: Sitting, has_next: bool) -> Self {
        let (scene, remark) = (sitting.attempt.scene(None), sitting.opening().remark);
        let cursor = Cursor::default().on(&scene.grid, None);
        let mut play = Self {
            title,
            task,
            sitting,
            has_next,
            scene,
            cursor,
            remark,
            scroll: 0,
            lens: None,
            exhibit: None,
            caption: None,
            mode: Mode::Keys,
        };
        play.cursor = play.cursor.on_blank(&play.scene.grid);
        play.refresh();
        play
    }

    fn attempt(&self) -> &Attempt {
        &self.sitting.attempt
    }

    pub fn say(&mut self, remark: Remark) {
        (self.remark, self.scroll, self.caption) = (remark, 0, None);
    }

    /// Brings the scene and the lens up to date with the cursor.
    fn refresh(&mut self) {
        self.scene = self.attempt().scene(self.cursor.spot);
        let spot = if self.lens == Some(Lens::WhatIf) { self.attempt().refused() } else { self.cursor.spot };
        let cx = Context { practice: self.attempt().is_hiding(), ..self.attempt().context() };
        self.exhibit = self.lens.and_then(|lens| self.attempt().exercise().look(lens, spot, &cx).ok());
        self.lens = self.lens.filter(|_| self.exhibit.is_some());
    }

    /// As `refresh`, and lets the lens speak.
    fn look(&mut self) {
        self.refresh();
        self.caption = self.exhibit.as_ref().map(|exhibit| Remark::new(exhibit.title, &exhibit.text, Mark::Plain));
        self.scroll = if self.caption.is_some() { 0 } else { self.scroll };
    }

    fn play(&mut self, line: &str) {
        let (position, notation) = (self.cursor.position(&self.scene.grid), self.attempt().context().style.notation);
        let had_blanks = self.scene.has_blanks();
        let Verdict { remark, spot, changed, figure, code, .. } = self.sitting.play(line);
        let grid = self.attempt().scene(None).grid;
        // The cursor keeps its place on the screen, but across notations it keeps its pair of variables.
        let same_place = position
            .filter(|_| notation == self.attempt().context().style.notation)
            .and_then(|(row, col)| grid.cell(row, col)?.spot);
        self.cursor = self.cursor.on(&grid, spot.or(same_place).or(self.cursor.spot));
        if changed {
            let blanks = grid.rows.iter().flatten().any(|cell| cell.mark == Mark::Blank);
            self.cursor = if blanks && !had_blanks { self.cursor.on(&grid, None) } else { self.cursor }.on_blank(&grid);
        }
        self.lens = match line.parse() {
            Ok(Move::Look(lens, _)) if code.is_none() && lens != Lens::Ratios => Some(lens),
            _ => self.lens.filter(|&lens| lens != Lens::WhatIf),
        };
        self.refresh();
        if figure.is_some() && self.exhibit.is_none() && !matches!(line.parse(), Ok(Move::Look(Lens::Ratios, _))) {
            self.exhibit = Some(Exhibit { title: "", text: String::new(), figure });
        }
        self.say(remark);
    }

    fn act(&mut self, action: Action, typed: &str) {
        match action {
            Action::Play(play) => self.play(&play.to_string()),
            Action::Ask { question, start } => self.mode = Mode::Typing(Prompt::new(question, typed), start),
        }
    }

    /// The commands that work now, the most useful first.
    fn commands(&self) -> Vec<Command> {
        let (attempt, scene) = (self.attempt(), &self.scene);
        let (history, cx, board, finished) =
            (attempt.history(), attempt.context(), attempt.exercise().board(), attempt.exercise().is_finished());
        let pivots = board.is_some_and(|board| board.method != Method::Free);
        let may_cycle = pivots && matches!(cx.rule, Rule::Any | Rule::Dantzig) && !finished;
        let cycling = attempt.patterns().contains(&Pattern::Cycling);
        let fills = scene.offers.iter().any(|offer| offer.action == Action::Play(Move::Fill));
        let works = [
            (Command::Next, self.has_next && finished),
            (ARROWS, self.cursor.spot.is_some()),
            (Command::Enter, scene.enter.is_some()),
            (Command::WhatIf, attempt.refused().is_some()),
            (Command::Bland, may_cycle && cycling),
            (Command::Fill, fills),
            (Command::Claim, !scene.claims.is_empty()),
            (Command::Hint, !finished && !attempt.script().no_hints),
            (Command::Undo, history.back().is_some()),
            (Command::Redo, history.forward().is_some()),
            (Command::OtherWay, history.other_branch().is_some()),
            (Command::Explain, scene.lenses.contains(&Lens::Explain)),
            (Command::Graph, scene.lenses.contains(&Lens::Graph)),
            (Command::Tableau, scene.lenses.contains(&Lens::Tableau)),
            (Command::Notation, board.is_some()),
            (Command::Mirror, scene.lenses.contains(&Lens::Mirror)),
            (Command::ByHand, board.is_some() && !finished && !(cx.by_hand && attempt.script().fixed_by_hand)),
            (Command::Restart, !attempt.log().is_empty()),
            (Command::Prompt, true),
            (Command::Intro, !attempt.script().intro.is_empty()),
            (Command::Numbers, true),
            (Command::Save, self.task.is_some() && (history.back().is_some() || finished)),
            (Command::Bland, may_cycle && !cycling),
            (Command::Next, self.has_next && !finished),
        ];
        works.into_iter().filter(|(_, works)| *works).map(|(command, _)| command).collect()
    }

    fn choose(&mut self, title: &'static str, offers: &[Offer], commands: &[Command]) {
        let offers = offers.iter().map(|offer| (offer.label.clone(), Choice::Act(offer.action.clone())));
        let keys = KEYS.iter().filter(|key| commands.contains(&key.command));
        let keys = keys.map(|key| {
            (
                format!("{}{} (key {})", key.meaning[..1].to_uppercase(), &key.meaning[1..], key.name()),
                Choice::Press(key.command),
            )
        });
        self.mode = Mode::Choosing(Chooser::new(title, offers.chain(keys).collect()));
    }

    fn press(&mut self, command: Command) -> Flow {
        let (cx, commands) = (self.attempt().context(), self.commands());
        let play = match command {
            Command::Arrow(direction) => {
                self.cursor = self.cursor.moved(&self.scene.grid, direction);
                self.lens = self.lens.filter(|&lens| lens != Lens::WhatIf);
                self.look();
                return Flow::Stay;
            }
            Command::Back if self.exhibit.is_some() => return self.toggle(None),
            Command::Back | Command::Quit | Command::Help => return Flow::Pass(command),
            Command::More => {
                let rare = [
                    Command::Mirror,
                    Command::ByHand,
                    Command::Notation,
                    Command::Numbers,
                    Command::Intro,
                    Command::Save,
                    Command::Restart,
                ];
                let rule = Offer::ask("Change the rule", "rule (any, dantzig, bland, lexicographic):", "rule");
                let offers: Vec<Offer> =
                    self.scene.offers.iter().cloned().chain(self.attempt().exercise().board().map(|_| rule)).collect();
                self.choose(
                    "More",
                    &offers,
                    &rare.into_iter().filter(|command| commands.contains(command)).collect::<Vec<_>>(),
                );
                return Flow::Stay;
            }
            _ if !commands.contains(&command) => {
                if let Some(text) = unavailable(command, self.attempt(), &self.scene) {
                    self.say(Remark::new("Not now", text, Mark::Plain));
                }
                return Flow::Stay;
            }
            Command::Next if self.sitting.is_drill() => Move::Next,
            Command::Next => return Flow::Pass(command),
            Command::Graph => return self.toggle(Some(Lens::Graph)),
            Command::Explain => return self.toggle(Some(Lens::Explain)),
            Command::WhatIf => return self.toggle(Some(Lens::WhatIf)),
            Command::Mirror => return self.toggle(Some(Lens::Mirror)),
            Command::Tableau => return self.toggle(Some(Lens::Tableau)),
            Command::Hint => Move::Hint,
            Command::Undo => Move::Undo,
            Command::Redo => Move::Redo,
            Command::Restart => Move::Restart,
            Command::Fill => Move::Fill,
            Command::Bland => Move::Rule(Rule::Bland),
            Command::ByHand => Move::ByHand(!cx.by_hand),
            Command::Notation => Move::Notation(named::next(cx.style.notation)),
            Command::Numbers => Move::Numbers(named::next(cx.style.numbers)),
            Command::OtherWay => {
                Move::Goto(self.attempt().history().other_branch().map(|node| node.name.clone()).unwrap_or_default())
            }
            _ => {
                match command {
                    Command::Enter => self.scene.enter.clone().into_iter().for_each(|offer| self.act(offer.action, "")),
                    Command::Claim => self.choose("Your claim", &self.scene.claims.clone(), &[]),
                    Command::Save => self.mode = Mode::Naming(Prompt::new("save the path as:", "my-lesson.ron")),
                    Command::Prompt => self.mode = Mode::Typing(Prompt::new(":", ""), String::new()),
                    _ => self.say(Remark::new("The lesson", &self.attempt().script().intro, Mark::Plain)),
                }
                return Flow::Stay;
            }
        };
        self.play(&play.to_string());
        Flow::Stay
    }

    fn toggle(&mut self, lens: Option<Lens>) -> Flow {
        self.lens = lens.filter(|_| self.lens != lens);
        self.look();
        Flow::Stay
    }

    pub fn update(&mut self, event: &Event, area: Rect, theme: Theme) -> Flow {
        match &mut self.mode {
            Mode::Keys => return self.at_rest(event, bars::split(area)[1], theme),
            Mode::Typing(prompt, start) => match prompt.update(event) {
                Reply::Pending => {}
                Reply::Cancelled => self.mode = Mode::Keys,
                Reply::Given(typed) => {
                    let line = format!("{start} {typed}").trim().to_string();
                    self.mode = Mode::Keys;
                    match line.as_str() {
                        "q" | "quit" | "exit" => return Flow::Pass(Command::Quit),
                        "help" => return Flow::Pass(Command::Help),
                        _ => self.play(&line),
                    }
                }
            },
            Mode::Naming(prompt) => match prompt.update(event) {
                Reply::Pending => {}
                Reply::Cancelled => self.mode = Mode::Keys,
                Reply::Given(name) => {
                    self.mode = Mode::Keys;
                    let saved = self
                        .task
                        .as_ref()
                        .map(|task| write::new_file(name.trim(), &write::played(task, self.attempt())));
                    saved.into_iter().for_each(|remark| self.say(remark));
                }
            },
            Mode::Choosing(_) if command_of(event) == Some(Command::Quit) => return Flow::Pass(Command::Quit),
            Mode::Choosing(chooser) => match chooser.update(event) {
                Reply::Pending => {}
                Reply::Cancelled => self.mode = Mode::Keys,
                Reply::Given(choice) => {
                    self.mode = Mode::Keys;
                    match choice {
                        Choice::Act(action) => self.act(action, ""),
                        Choice::Press(command) => return self.press(command),
                    }
                }
            },
        }
        Flow::Stay
    }

    fn at_rest(&mut self, event: &Event, body: Rect, theme: Theme) -> Flow {
        let asks =
            self.scene.enter.clone().map(|offer| offer.action).filter(|action| matches!(action, Action::Ask { .. }));
        let numeric = |c: &char| c.is_ascii_digit() || "-+.M".contains(*c);
        match (event, command_of(event), asks) {
            (_, Some(command @ (Command::PageDown | Command::PageUp)), _) => {
                self.scroll = paged(self.scroll, command, self.desk(theme).paging(body))
            }
            (_, Some(command), _) => return self.press(command),
            // A number typed on a blank begins to fill it in.
            (Event::Key(key), _, Some(action)) => {
                key.code.as_char().filter(numeric).into_iter().for_each(|c| self.act(action.clone(), &c.to_string()))
            }
            (Event::Paste(text), _, asks) => {
                self.act(asks.unwrap_or(Action::Ask { question: ":".into(), start: String::new() }), "");
                return self.update(&Event::Paste(text.clone()), body, theme);
            }
            (Event::Mouse(mouse), ..) if matches!(mouse.kind, MouseEventKind::Down(_)) => {
                if let Some(spot) = self.desk(theme).spot_at(body, Position::new(mouse.column, mouse.row)) {
                    self.cursor = self.cursor.on(&self.scene.grid, Some(spot));
                    self.look();
                }
            }
            _ => {}
        }
        Flow::Stay
    }

    fn desk(&self, theme: Theme) -> Desk<'_> {
        let message = match &self.mode {
            Mode::Choosing(chooser) => Message::Choices {
                title: chooser.title,
                labels: chooser.choices.iter().map(|(label, _)| label.as_str()).collect(),
                selected: chooser.selected,
            },
            _ => Message::Words(self.caption.as_ref().unwrap_or(&self.remark), self.scroll),
        };
        let figure = self.exhibit.as_ref().and_then(|exhibit| exhibit.figure.as_ref());
        Desk { attempt: self.attempt(), scene: &self.scene, cursor: self.cursor, figure, message, theme }
    }

    fn shown(&self, command: Command) -> Shown {
        match (command, &self.scene.enter) {
            (Command::Enter, Some(offer)) => command.shown_as(&offer.label),
            (Command::ByHand, _) if self.attempt().context().by_hand => command.shown_as("not by hand"),
            _ => command.shown(),
        }
    }

    pub fn draw(&self, frame: &mut Frame<'_>, theme: Theme) {
        let [header, body, foot] = bars::split(frame.area());
        let cx = self.attempt().context();
        let modes = [(cx.practice, "practice"), (cx.by_hand, "by hand")]
            .into_iter()
            .filter(|(on, _)| *on)
            .map(|(_, name)| name.to_string());
        bars::header(
            &self.title,
            &modes.chain(self.scene.status.clone()).collect::<Vec<_>>(),
            header,
            frame.buffer_mut(),
            theme,
        );
        self.desk(theme).render(body, frame.buffer_mut());
        let cancel = Command::Back.shown_as("cancel");
        match &self.mode {
            Mode::Typing(prompt, _) => {
                bars::prompt(prompt, &[Command::Enter.shown_as("check it"), cancel], foot, frame, theme)
            }
            Mode::Naming(prompt) => {
                bars::prompt(prompt, &[Command::Enter.shown_as("save"), cancel], foot, frame, theme)
            }
            Mode::Choosing(_) => bars::keys(
                &[],
                &[ARROWS.shown_as("choose"), Command::Enter.shown_as("take it"), cancel],
                foot,
                frame.buffer_mut(),
                theme,
            ),
            Mode::Keys => {
                let keys: Vec<Shown> = self.commands().into_iter().map(|command| self.shown(command)).collect();
                let back = Command::Back.shown_as(if self.exhibit.is_some() { "close" } else { "menu" });
                bars::keys(
                    &keys,
                    &[Command::More.shown(), back, Command::Help.shown(), Command::Quit.shown()],
                    foot,
                    frame.buffer_mut(),
                    theme,
                );
            }
        }
    }
}

/// The scroll of a message after a page key, given its limit and the size of a page.
pub fn paged(scroll: usize, command: Command, (limit, page): (usize, usize)) -> usize {
    if command == Command::PageDown { (scroll + page).min(limit) } else { scroll.min(limit).saturating_sub(page) }
}

/// Why a key does nothing just now. That is no mistake, so it is not played as a move.
fn unavailable(command: Command, attempt: &Attempt, scene: &Scene) -> Option<&'static str> {
    Some(match command {
        Command::Enter if scene.has_blanks() => "That entry is filled in. Move to a ? and type its value.",
        Command::Enter if attempt.exercise().board().is_some() => {
            "A pivot is an entry in the body: not a constant, not in the objective row, and not under a basic variable."
        }
        Command::Undo => "This is the start: there is nothing to undo.",
        Command::Redo => "Nothing has been undone from here.",
        Command::WhatIf => "This key shows what a refused pivot would have done. None has just been refused.",
        Command::Claim if scene.has_blanks() => "Fill in the blanks first.",
        Command::Hint if attempt.script().no_hints => "This lesson is played without hints.",
        Command::Hint | Command::Claim if attempt.exercise().is_finished() => {
            "This is finished. You can look around, `undo`, or `restart`."
        }
        Command::ByHand if attempt.script().fixed_by_hand => "This lesson is played by hand.",
        _ => return None,
    })
}
