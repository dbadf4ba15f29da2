//! pivot, a terminal tutor for the simplex method. Arguments in, exit status out.

#[macro_use]
mod named;

mod checker;
mod commands;
mod engine;
mod formats;
mod lesson;
mod notation;
mod report;
mod tui;
mod tutor;

use std::process::ExitCode;

use clap::Parser;

fn main() -> ExitCode {
    commands::Arguments::parse().run()
}
