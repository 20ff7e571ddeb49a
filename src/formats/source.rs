//! A decoded file, and the part of it by which it is recognised.

use super::syntax::line_of;
use crate::model::Error;

/// How many lines or rows are looked at to tell what a file is.
pub const SAMPLE: usize = 100;
/// The sample is gone through many times, so it must stay small however long its lines are.
const SAMPLE_BYTES: usize = 64 << 10;

pub struct Source<'a> {
    path: &'a str,
    pub text: &'a str,
    /// All that follows the opening comments.
    body: &'a str,
    /// The first stretch after any opening comments.
    pub head: &'a str,
    /// The number of the line on which `head` starts.
    pub head_line: usize,
}

impl<'a> Source<'a> {
    pub fn new(path: &'a str, text: &'a str) -> Self {
        let mut rest = text;
        let mut number = 1;
        while let Some((line, after)) = rest.split_once('\n') {
            let line = line.trim();
            if !is_comment(line) && !line.chars().all(|c| matches!(c, ',' | ';' | ' ' | '\t')) {
                break;
            }
            rest = after;
            number += 1;
        }
        let body = rest.trim().trim_end_matches("```");
        if let Some(end) = (SAMPLE_BYTES..rest.len()).find(|&at| rest.is_char_boundary(at)) {
            rest = rest[..end].rsplit_once('\n').map_or(&rest[..end], |(whole_lines, _)| whole_lines);
        }
        Self { path, text, body, head: rest, head_line: number }
    }

    /// The text without opening comments or a Markdown fence, for formats that are not read by lines.
    pub fn body(&self) -> &'a str {
        self.body
    }

    /// Names the line of `part`, which is a slice of the text.
    pub fn place(&self, error: Error, part: &str) -> Error {
        error.at_line(line_of(self.text, part))
    }

    /// The file's own name, then the folders above it.
    pub fn path_upward(&self) -> impl Iterator<Item = &'a str> {
        self.path.rsplit(['/', '\\'])
    }

    pub fn name(&self) -> &'a str {
        self.path_upward().next().unwrap_or_default()
    }

    /// The lines that are neither blank nor comments, trimmed, with their numbers.
    pub fn lines(&self) -> impl Iterator<Item = (usize, &'a str)> + use<'a> {
        content(self.text)
    }

    /// Enough lines to recognise a format by.
    pub fn sample(&self) -> impl Iterator<Item = &'a str> + use<'a> {
        content(self.head).take(SAMPLE).map(|(_, line)| line)
    }

    /// Whether at least half of the sample fits.
    pub fn mostly(&self, fits: impl Fn(&str) -> bool) -> bool {
        2 * self.sample().filter(|line| fits(line)).count() >= self.sample().count().max(1)
    }
}

fn content(text: &str) -> impl Iterator<Item = (usize, &str)> {
    (1..).zip(text.lines().map(str::trim)).filter(|(_, line)| !line.is_empty() && !is_comment(line))
}

pub fn is_comment(line: &str) -> bool {
    // A table copied from a chat or a README comes in a Markdown fence.
    ["#", "% ", "//", "```"].iter().any(|mark| line.starts_with(mark)) && failed_formula(line).is_none()
}

/// What a spreadsheet writes where a formula failed, if the text starts with that. It only looks like a comment.
pub fn failed_formula(text: &str) -> Option<&'static str> {
    ["#N/A", "#REF!", "#VALUE!", "#NAME?", "#DIV/0!", "#NUM!", "#NULL!", "#SPILL!", "#ERROR!"]
        .into_iter()
        .find(|error| text.starts_with(error))
}
