//! What the commands share in printing: messages on standard error, and JSON.

use std::io::Write;

use serde::Serialize;

use crate::model::words::printable;

/// Writes each message to standard error after its `kind`, such as `warning`. If that fails there is
/// nowhere left to report it, so the failure is ignored.
pub fn tell(kind: &str, messages: &[String]) {
    for message in messages {
        let _ = writeln!(std::io::stderr(), "{kind}: {}", printable(message));
    }
}

pub fn json_line(value: &impl Serialize) -> String {
    serde_json::to_string(value).expect("records with text keys always serialise") + "\n"
}
