//! The program as users run it.

mod cases;
mod instructor;
mod lines;
mod progress;
#[cfg(unix)]
mod pty;
mod review;
mod run;
#[cfg(unix)]
mod screen;
