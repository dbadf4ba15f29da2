//! Lesson files, the built-in course, and saved progress.

pub mod check;
pub mod course;
mod file;
mod fingerprint;
pub mod library;
pub mod progress;
pub mod store;
mod stored;
mod task;
#[cfg(test)]
mod tests;

pub use course::Course;
pub use progress::Sitting;
pub use store::Store;
pub use task::{Task, Text};
