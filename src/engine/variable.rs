//! The variables that head a tableau's rows and columns, and their order.

use std::collections::HashSet;
use std::fmt;
use std::sync::Arc;

/// What a variable is for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Role {
    /// x0, of the auxiliary problem.
    Auxiliary,
    Own,
    /// The `x+` of a free variable. Its `x-` has the next rank.
    Plus,
    Minus,
    Slack,
    /// It must end at 0.
    Artificial,
}

/// A variable that is at least 0. Variables compare by rank, which is Bland's order.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Variable {
    pub rank: usize,
    pub role: Role,
    pub name: Arc<str>,
}

impl Variable {
    pub fn is_artificial(&self) -> bool {
        self.role == Role::Artificial
    }

    /// Whether the two are the halves of one free variable.
    pub fn is_twin_of(&self, other: &Self) -> bool {
        match (self.role, other.role) {
            (Role::Plus, Role::Minus) => self.rank + 1 == other.rank,
            (Role::Minus, Role::Plus) => other.rank + 1 == self.rank,
            _ => false,
        }
    }
}

impl fmt::Display for Variable {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.name)
    }
}

/// Splits `x12` into `x` and 12.
pub fn subscript(name: &str) -> (&str, Option<u64>) {
    let stem = name.trim_end_matches(|c: char| c.is_ascii_digit());
    match name[stem.len()..].parse() {
        Ok(number) => (stem, Some(number)),
        Err(_) => (name, None),
    }
}

/// `wanted`, with primes added until it is none of the names that are `taken`.
pub fn fresh_name(wanted: String, taken: &HashSet<String>) -> String {
    let mut name = wanted;
    while taken.contains(&name) {
        name.push('\'');
    }
    name
}

/// The place of a typed heading in Bland's order: own variables, slacks, artificials; then by subscript.
pub fn heading_order(name: &str) -> (u8, &str, Option<u64>) {
    let (stem, number) = subscript(name);
    let class = match (stem, number) {
        ("x" | "X", _) | (_, None) => 0,
        ("s" | "S" | "e" | "w" | "t", _) => 2,
        ("a" | "A", _) => 3,
        ("u", _) => 4,
        _ => 1,
    };
    (class, stem, number)
}
