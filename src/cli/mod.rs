//! The command line: arguments and printing.

mod arguments;
mod compare;
mod experiment;
mod input;
mod inspect;
mod progress;
mod solve;
mod text_table;

use std::io::{ErrorKind, Write};
use std::process::ExitCode;

use arguments::{Command, Generator};
use clap::Parser;

use crate::formats::write_edge_list;
use crate::generate::Waxman;
use crate::model::Result;
use crate::model::words::printable;

/// Runs the `hoselab` command. The status is 0, 1 for bad input, or 2 for a wrong call.
pub fn command_line() -> ExitCode {
    let output = match Command::parse() {
        Command::Inspect { file, member, json } => inspect::inspect(&file, member.as_deref(), json),
        Command::Solve(arguments) => solve::solve(&arguments),
        Command::Compare(arguments) => compare::compare(&arguments),
        Command::Experiment(arguments) => experiment::experiment(&arguments),
        Command::Generate(Generator::Waxman { nodes, seed, mean_degree }) => {
            generate(Waxman { nodes, seed, mean_degree })
        }
    };
    let problem = match output.map(|text| std::io::stdout().write_all(text.as_bytes())) {
        Err(refusal) => refusal.to_string(),
        // A closed pipe means that a reader such as `head` has seen enough.
        Ok(Err(failure)) if failure.kind() != ErrorKind::BrokenPipe => {
            format!("Cannot write the result: {failure}.")
        }
        Ok(_) => return ExitCode::SUCCESS,
    };
    tell("error", &[problem]);
    ExitCode::FAILURE
}

fn generate(waxman: Waxman) -> Result<String> {
    let generated = waxman.generate()?;
    tell("note", &generated.notes);
    Ok(write_edge_list(
        &generated.network,
        &format!("{}. The third column is the length in km.", generated.title),
    ))
}

/// Writes to standard error, where a failure has nobody left to tell.
fn tell(kind: &str, messages: &[String]) {
    for message in messages {
        let _ = writeln!(std::io::stderr(), "{kind}: {}", printable(message));
    }
}

fn json_line(value: &impl serde::Serialize) -> String {
    serde_json::to_string(value).expect("records with text keys always serialise") + "\n"
}
