//! What the commands share in printing: messages on standard error, and JSON.

use std::io::Write;

use serde::Serialize;

use crate::model::words::{is_disruptive, printable};

/// Writes each message to standard error after its `kind`, such as `warning`. If that fails there is
/// nowhere left to report it, so the failure is ignored.
pub fn tell(kind: &str, messages: &[String]) {
    for message in messages {
        let _ = writeln!(std::io::stderr(), "{kind}: {}", printable(message));
    }
}

/// JSON may hold characters that reorder text, but it is often read in a terminal, so they are escaped.
pub fn json_line(value: &impl Serialize) -> String {
    let json = serde_json::to_string(value).expect("records with text keys always serialise");
    let mut line = String::with_capacity(json.len() + 1);
    for c in json.chars() {
        if is_disruptive(c) { line += &format!("\\u{:04x}", u32::from(c)) } else { line.push(c) }
    }
    line + "\n"
}

/// What a command prints.
pub struct Answer {
    pub text: String,
    /// False if limits were asked for, and no plan within them is given.
    pub fits: bool,
}

impl From<String> for Answer {
    fn from(text: String) -> Self {
        Self { text, fits: true }
    }
}
