//! Algebra to tokens. Comments and typesetting, Unicode's or LaTeX's, end here.

use crate::engine::Relation;
use crate::formats::decode::{plain_char, plain_name};
use crate::formats::fault::{Fault, quoted};
use crate::formats::limits;
use crate::formats::number::is_vulgar_fraction;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Number,
    Word,
    Plus,
    Minus,
    Times,
    Over,
    Power,
    Open,
    Close,
    Compare(Relation),
    /// `<` or `>`, which only LINDO's style allows.
    Strict(Relation),
    Comma,
    Colon,
    Dots,
    /// `∈`.
    In,
    /// `\frac`.
    Fraction,
    /// `s.t.`, which is not one word.
    SubjectTo,
    Arrow,
    /// A line's end, after which a statement may go on.
    Break,
    /// A semicolon.
    Stop,
    /// Anything else. It is a fault, unless it stands in a title or a row's name.
    Stray,
}

/// Tokens are small, and their text is read when needed, so that a long file stays cheap.
#[derive(Clone, Copy, Debug)]
pub struct Token {
    pub kind: Kind,
    start: u32,
    end: u32,
}

impl Token {
    pub fn at(self) -> usize {
        self.start as usize
    }

    pub fn end(self) -> usize {
        self.end as usize
    }

    pub fn text(self, source: &str) -> &str {
        &source[self.at()..self.end()]
    }

    pub fn name(self, source: &str) -> String {
        plain_name(self.text(source))
    }

    /// Whether it is one of these words, in any case.
    pub fn is(self, source: &str, words: &[&str]) -> bool {
        if self.kind != Kind::Word {
            return false;
        }
        let text = self.text(source);
        let text = text.strip_prefix('\\').map_or(text, |command| command.split('_').next().unwrap_or(command));
        let among = |text: &str| words.iter().any(|word| word.eq_ignore_ascii_case(text));
        if text.is_ascii() { among(text) } else { among(&plain_name(text)) }
    }

    pub fn is_relation(self) -> bool {
        matches!(self.kind, Kind::Compare(_) | Kind::Strict(_))
    }

    pub fn unexpected(self, source: &str) -> Fault {
        let text = self.text(source);
        let (cause, fix) = match self.kind {
            Kind::Power => ("a power is not linear".into(), "write each variable once, times a number"),
            _ if matches!(text, "!=" | "≠" | "<>" | "\\ne" | "\\neq") => {
                ("`not equal` is not a linear constraint".into(), "use <=, >= or =")
            }
            _ if text == "%" => ("a percentage is not read".into(), "write 5% as 0.05"),
            _ if text == "?" => ("`?` stands where a sign was lost in saving".into(), "type <=, >= or - again"),
            _ => (
                format!("{} is not understood here", quoted(text)),
                "write rows such as 2 x1 + 3 x2 <= 8, one to a line",
            ),
        };
        Fault::new(self.at(), cause, fix)
    }
}

const SIGNS: &[(&str, Kind)] = &[
    ("<=", Kind::Compare(Relation::AtMost)),
    ("=<", Kind::Compare(Relation::AtMost)),
    ("< =", Kind::Compare(Relation::AtMost)),
    (">=", Kind::Compare(Relation::AtLeast)),
    ("=>", Kind::Compare(Relation::AtLeast)),
    ("> =", Kind::Compare(Relation::AtLeast)),
    ("==", Kind::Compare(Relation::Equal)),
    ("!=", Kind::Stray),
    ("<>", Kind::Stray),
    ("->", Kind::Arrow),
    ("**", Kind::Power),
    ("...", Kind::Dots),
    (". . .", Kind::Dots),
    ("\\\\", Kind::Break),
    ("\\{", Kind::Open),
    ("\\}", Kind::Close),
];

pub fn tokens(source: &str) -> Result<Vec<Token>, Fault> {
    let mut lexer = Lexer { source, at: 0, wrappers: Vec::new() };
    let (mut tokens, mut depth) = (Vec::new(), 0usize);
    while let Some(c) = lexer.peek() {
        let start = lexer.at as u32;
        if let Some(kind) = lexer.token(c) {
            depth = match kind {
                Kind::Open if depth == limits::BRACKETS => return Err(limits::too_deep(start as usize)),
                Kind::Open => depth + 1,
                Kind::Close => depth.saturating_sub(1),
                Kind::Break | Kind::Stop => 0,
                _ => depth,
            };
            tokens.push(Token { kind, start, end: lexer.at as u32 });
        }
    }
    Ok(tokens)
}

struct Lexer<'a> {
    source: &'a str,
    at: usize,
    /// For each open brace, whether it only wraps text, as in `\text{…}`.
    wrappers: Vec<bool>,
}

impl Lexer<'_> {
    fn rest(&self) -> &str {
        &self.source[self.at..]
    }

    fn peek(&self) -> Option<char> {
        self.rest().chars().next().map(plain_char)
    }

    fn second(&self) -> Option<char> {
        self.rest().chars().nth(1).map(plain_char)
    }

    fn bump(&mut self) {
        self.at += self.rest().chars().next().map_or(0, char::len_utf8);
    }

    fn skip_while(&mut self, wanted: impl Fn(char) -> bool) {
        while self.peek().is_some_and(&wanted) {
            self.bump();
        }
    }

    fn skip_past(&mut self, end: &str) {
        self.at += self.rest().find(end).map_or(self.rest().len(), |found| found + end.len());
    }

    fn skip_group(&mut self) {
        if self.peek() == Some('{') {
            self.skip_while(|c| c != '}' && c != '\n');
            self.at += usize::from(self.rest().starts_with('}'));
        }
    }

    /// Reads on from `c`. `None` is for what leaves no token.
    fn token(&mut self, c: char) -> Option<Kind> {
        if c == ' ' {
            self.bump();
            return None;
        }
        if c.is_ascii_digit()
            || is_vulgar_fraction(c)
            || (c == '.' && self.second().is_some_and(|c| c.is_ascii_digit()))
        {
            return Some(self.number());
        }
        if c.is_alphabetic() {
            return Some(self.word());
        }
        if matches!(c, '<' | '=' | '>' | '!' | '-' | '*' | '.' | '\\')
            && let Some((sign, kind)) =
                SIGNS.iter().find(|(sign, _)| char::from(sign.as_bytes()[0]) == c && self.rest().starts_with(sign))
        {
            self.at += sign.len();
            return Some(*kind);
        }
        if self.rest().starts_with("/*") {
            self.skip_past("*/");
            return None;
        }
        if matches!(c, '#' | '!') || (c == '%' && !self.is_percentage()) || self.rest().starts_with("//") {
            self.skip_while(|c| c != '\n');
            return None;
        }
        self.bump();
        Some(match c {
            '\n' => Kind::Break,
            ';' => Kind::Stop,
            '+' => Kind::Plus,
            '-' => Kind::Minus,
            '*' => Kind::Times,
            '/' => Kind::Over,
            '^' | '¹' | '²' | '³' | '⁰'..='⁹' => Kind::Power,
            '(' | '[' => Kind::Open,
            ')' | ']' => Kind::Close,
            '{' => {
                self.wrappers.push(false);
                Kind::Open
            }
            '}' => return (self.wrappers.pop() != Some(true)).then_some(Kind::Close),
            '≤' => Kind::Compare(Relation::AtMost),
            '≥' => Kind::Compare(Relation::AtLeast),
            '=' => Kind::Compare(Relation::Equal),
            '<' => Kind::Strict(Relation::AtMost),
            '>' => Kind::Strict(Relation::AtLeast),
            ',' => Kind::Comma,
            ':' => Kind::Colon,
            '…' | '⋯' => Kind::Dots,
            '∈' => Kind::In,
            '∀' => Kind::Word,
            '→' => Kind::Arrow,
            '\\' => return self.command(),
            '.' if !self.peek().is_some_and(char::is_alphanumeric) => return None,
            '@' if self.peek().is_some_and(char::is_alphabetic) => return None,
            '&' | '$' | '~' | '\t' | '•' | '`' | '"' => return None,
            _ if c.is_whitespace() => return None,
            _ => Kind::Stray,
        })
    }

    /// Whether the `%` ahead is that of `5%` or `40 % of …`, rather than the start of a comment.
    fn is_percentage(&self) -> bool {
        let (before, after) =
            (&self.source[..self.at], self.rest().get(1..).unwrap_or_default().trim_start_matches(' '));
        let share = after.starts_with(['(', '*']) || after.starts_with("of ");
        before.strip_suffix(' ').filter(|_| share).unwrap_or(before).ends_with(|c: char| c.is_ascii_digit())
    }

    fn number(&mut self) -> Kind {
        let digit = |c: char| c.is_ascii_digit();
        self.skip_while(digit);
        while matches!(self.peek(), Some('.' | ',')) && self.second().is_some_and(digit) {
            self.bump();
            self.skip_while(digit);
        }
        if self.peek() == Some('.') && self.second() != Some('.') {
            self.bump();
        }
        let mut ahead = self.rest().chars().map(plain_char);
        match (ahead.next(), ahead.next(), ahead.next()) {
            (Some('e' | 'E'), Some('0'..='9'), _) | (Some('e' | 'E'), Some('+' | '-'), Some('0'..='9')) => {
                self.bump();
                self.bump();
                self.skip_while(digit);
            }
            (Some(c), ..) if is_vulgar_fraction(c) => self.bump(),
            _ => {}
        }
        Kind::Number
    }

    fn word(&mut self) -> Kind {
        let forms = ["s.t.", "s. t.", "s.t", "s/t"];
        for form in if self.rest().starts_with(['s', 'S']) { &forms[..] } else { &[] } {
            let ends = |at: usize| form.ends_with('.') || !self.rest()[at..].starts_with(char::is_alphanumeric);
            if self.rest().get(..form.len()).is_some_and(|head| head.eq_ignore_ascii_case(form)) && ends(form.len()) {
                self.at += form.len();
                return Kind::SubjectTo;
            }
        }
        loop {
            self.skip_while(|c| c.is_alphabetic() || c.is_ascii_digit() || c == '\'');
            if self.peek() != Some('_') {
                break;
            }
            self.bump();
            self.skip_group();
        }
        Kind::Word
    }

    /// What follows a backslash.
    fn command(&mut self) -> Option<Kind> {
        let start = self.at;
        self.skip_while(|c| c.is_ascii_alphabetic());
        let source = self.source;
        Some(match &source[start..self.at] {
            "" => {
                if self.peek() != Some('\n') {
                    self.bump();
                }
                return None;
            }
            "le" | "leq" | "leqslant" | "leqq" => Kind::Compare(Relation::AtMost),
            "ge" | "geq" | "geqslant" | "geqq" => Kind::Compare(Relation::AtLeast),
            "lt" => Kind::Strict(Relation::AtMost),
            "gt" => Kind::Strict(Relation::AtLeast),
            "cdot" | "times" => Kind::Times,
            "frac" | "dfrac" | "tfrac" => Kind::Fraction,
            "dots" | "ldots" | "cdots" => Kind::Dots,
            "in" => Kind::In,
            "to" | "rightarrow" => Kind::Arrow,
            "max" | "min" | "forall" | "alpha" | "beta" | "gamma" | "delta" | "lambda" | "mu" | "pi" | "theta"
            | "zeta" => self.word(),
            "begin" | "end" | "label" | "tag" | "hspace" | "phantom" => {
                self.skip_group();
                if &source[start..self.at] == "begin{array}" || source[start..self.at].starts_with("begin{alignat") {
                    self.skip_group();
                }
                return None;
            }
            "text" | "textrm" | "textbf" | "textit" | "mbox" | "mathrm" | "mathbf" | "mathit" | "mathbb"
            | "operatorname" => {
                if self.peek() == Some('{') {
                    self.bump();
                    self.wrappers.push(true);
                }
                return None;
            }
            "quad" | "qquad" | "left" | "right" | "displaystyle" | "nonumber" | "notag" | "hline" => return None,
            _ => Kind::Stray,
        })
    }
}
