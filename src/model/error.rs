//! The one error of the crate: a message for the person who gave the input.

use std::fmt;

/// Input that was refused. It prints as one message with the place, the cause and what to do.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{place}{message}")]
pub struct Error {
    place: Place,
    message: String,
}

pub type Result<T> = std::result::Result<T, Error>;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
struct Place {
    file: Option<String>,
    line: Option<usize>,
}

impl fmt::Display for Place {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match (&self.file, self.line) {
            (Some(file), Some(line)) => write!(f, "{file}, line {line}: "),
            (Some(file), None) => write!(f, "{file}: "),
            (None, Some(line)) => write!(f, "Line {line}: "),
            (None, None) => Ok(()),
        }
    }
}

impl Error {
    /// `message` is one or two whole sentences: what is wrong, then what to do.
    pub(crate) fn new(message: impl Into<String>) -> Self {
        Self { place: Place::default(), message: message.into() }
    }

    /// Names the node or link that was refused, where there is no file to point into.
    pub(crate) fn about(mut self, subject: &str) -> Self {
        self.message = format!("{subject}: {}", self.message);
        self
    }

    /// Names the line, counted from 1, unless a more exact caller already has.
    pub(crate) fn at_line(mut self, line: usize) -> Self {
        self.place.line.get_or_insert(line);
        self
    }

    /// Names the file, unless a more exact caller already has.
    pub(crate) fn in_file(mut self, file: &str) -> Self {
        if !file.is_empty() {
            self.place.file.get_or_insert_with(|| file.to_owned());
        }
        self
    }
}
