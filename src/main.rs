//! The `hoselab` command.

fn main() -> std::process::ExitCode {
    hoselab::command_line()
}
