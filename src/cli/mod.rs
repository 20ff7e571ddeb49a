//! The command line: one file for each command, which returns the text to print.

mod arguments;
mod compare;
mod experiment;
mod generate;
mod input;
mod inspect;
mod output;
mod progress;
mod reading;
mod solve;
mod table_flags;
mod text_table;

use std::io::{ErrorKind, Write};
use std::process::ExitCode;

use arguments::Command;
use clap::Parser;
use output::Answer;

use crate::model::{Error, Result};

/// Runs the `hoselab` command. The status is 0, 1 for bad input, 2 for a wrong call, or 3 if limits
/// were asked for and no plan within them is given.
pub fn command_line() -> ExitCode {
    let result = match Command::parse() {
        Command::Inspect(arguments) => inspect::inspect(&arguments).map(Answer::from),
        Command::Solve(arguments) => solve::solve(&arguments),
        Command::Compare(arguments) => compare::compare(&arguments),
        Command::Experiment(arguments) => experiment::experiment(&arguments).map(Answer::from),
        Command::Generate(generator) => generate::generate(generator).map(Answer::from),
    };
    match result.and_then(|answer| print(&answer.text).map(|()| answer.fits)) {
        Ok(true) => ExitCode::SUCCESS,
        Ok(false) => ExitCode::from(3),
        Err(error) => {
            output::tell("error", &[error.to_string()]);
            ExitCode::FAILURE
        }
    }
}

fn print(text: &str) -> Result<()> {
    match std::io::stdout().write_all(text.as_bytes()) {
        // A closed pipe means that a reader such as `head` has seen enough.
        Err(failure) if failure.kind() != ErrorKind::BrokenPipe => {
            Err(Error::new(format!("Cannot write the result: {failure}.")))
        }
        _ => Ok(()),
    }
}
