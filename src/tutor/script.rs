//! What a lesson adds to a problem: its words, its own moves and its terms.

use super::moves::Move;

/// One of a lesson's steps.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Cue {
    pub play: Move,
    pub note: String,
    /// It is a mistake, made on purpose to be shown.
    pub wrong: bool,
}

impl From<Move> for Cue {
    fn from(play: Move) -> Self {
        Self { play, note: String::new(), wrong: false }
    }
}

#[derive(Clone, Debug, Default)]
pub struct Script {
    pub intro: String,
    /// Said when the work is finished, by whatever way.
    pub outro: String,
    /// Moves that are made before the student begins.
    pub start: Vec<Move>,
    pub steps: Vec<Cue>,
    /// The work is too short, or too little the student's own, to end with a summary.
    pub unsummed: bool,
    pub no_hints: bool,
    /// The lesson is played by hand, and that cannot be turned off.
    pub fixed_by_hand: bool,
}

impl Script {
    /// If `play` is the lesson's next step from position `at`, its note and the position after it.
    pub fn follow(&self, at: usize, play: &Move) -> Option<(&str, usize)> {
        let mut ahead = self.steps.iter().enumerate().skip(at).filter(|(_, cue)| !cue.wrong && !cue.play.is_aside());
        let (position, cue) = ahead.next()?;
        cue.play.to_string().eq_ignore_ascii_case(&play.to_string()).then_some((&cue.note, position + 1))
    }
}
