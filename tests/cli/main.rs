//! The program as users run it.

mod cases;
mod lines;
#[cfg(unix)]
mod pty;
mod run;
#[cfg(unix)]
mod screen;
