//! Splits lines at blanks, tabs, commas, semicolons or bars.
//!
//! The csv crate has no runs of blanks or trailing comments, and takes an unclosed quote to the
//! end of the file without a word, so the splitting is ours.

use std::borrow::Cow;

use super::ornaments::{bare_number, without_emphasis};
use super::python::plain_value;
use crate::formats::numbers::{is_quantity, is_unit};
use crate::formats::table::grid::{MOST_COLUMNS, too_wide};
use crate::model::{Error, Result};

/// Stands for any run of spaces and tabs.
pub const BLANKS: char = ' ';
/// What people write between the ends of a link. Each comes before any that is a part of it.
pub const ARROWS: [&str; 13] =
    ["<-->", "<->", "<=>", "-->", "---", "->", "=>", "--", "↔", "→", "—", "–", "-"];

/// Rocketfuel's names, like `Bath,+UK7`, have commas that separate nothing.
pub fn has_delimiter(word: &str) -> bool {
    word.char_indices().any(|(at, c)| matches!(c, ',' | ';' | '|' | '│') && !word[at..].starts_with(",+"))
}

pub struct Splitter<'a> {
    /// The text from the present place on.
    pub rest: &'a str,
    /// The number of the present line. A quoted cell may run over several.
    pub line: usize,
    pub separator: char,
    /// Whether `-` is a cell even after the first, where it would else join two names.
    pub keeps_dashes: bool,
}

impl<'a> Splitter<'a> {
    fn separates(&self, c: char) -> bool {
        c == self.separator || self.separator == BLANKS && c == '\t' || self.separator == '|' && c == '│'
    }

    /// Moves past padding, and tells whether there was any.
    fn skip_padding(&mut self) -> bool {
        let before = self.rest.len();
        self.rest = self.rest.trim_start_matches(|c| c == ' ' || c == '\t' && self.separator != '\t');
        self.rest.len() < before
    }

    /// Between delimiters, `Bath #7` is a name.
    fn starts_comment(&self, text: &str) -> bool {
        let is_remark =
            |rest: &str| !rest.starts_with(|c: char| c.is_ascii_digit()) && !rest.starts_with("N/A");
        text.strip_prefix('#').is_some_and(|rest| self.separator == BLANKS || is_remark(rest))
    }

    /// Reads up to the end of the row or its comment, and tells whether any cell was in quotes.
    pub fn row(&mut self, cells: &mut Vec<Cow<'a, str>>) -> Result<bool> {
        let mut quoted = false;
        loop {
            let padded = self.skip_padding();
            if self.rest.is_empty() || self.rest.starts_with('\n') || padded && self.starts_comment(self.rest)
            {
                break;
            }
            if cells.len() == MOST_COLUMNS {
                return Err(too_wide());
            }
            if self.rest.starts_with(['"', '“']) {
                quoted = true;
                cells.push(self.quoted_cell()?);
            } else if cells.len() >= 2 && self.rest.starts_with('{') {
                cells.push(self.dictionary().into());
            } else {
                let cell = self.plain_cell();
                if self.separator != BLANKS
                    || self.keeps_dashes && cell == "-"
                    || !joins_previous_cell(cells, cell)
                {
                    let cell = without_emphasis(plain_value(cell));
                    cells.push(if cells.len() < 2 { cell } else { bare_number(cell) }.into());
                }
            }
            if self.separator != BLANKS {
                self.rest = self.rest.strip_prefix(|c| self.separates(c)).unwrap_or(self.rest);
            }
        }
        Ok(quoted)
    }

    /// networkx ends a row with `{'weight': 2, 'price': 3}`, whatever separates the cells.
    fn dictionary(&mut self) -> &'a str {
        let line = self.rest.split('\n').next().unwrap_or_default();
        let (cell, rest) = self.rest.split_at(line.rfind('}').map_or(line.len(), |at| at + 1));
        self.rest = rest;
        cell.trim()
    }

    fn plain_cell(&mut self) -> &'a str {
        let ends = |&(at, c): &(usize, char)| {
            c == '\n'
                || self.separates(c)
                || matches!(c, ' ' | '\t') && self.starts_comment(&self.rest[at + 1..])
        };
        let (cell, rest) =
            self.rest.split_at(self.rest.char_indices().find(ends).map_or(self.rest.len(), |(at, _)| at));
        self.rest = rest;
        let cell = cell.trim();
        // Programmers close a row with a semicolon.
        let ends_row = || rest.trim_start_matches([' ', '\t']).chars().next().is_none_or(|c| c == '\n');
        cell.strip_suffix("];").or(cell.strip_suffix(';')).filter(|_| ends_row()).unwrap_or(cell)
    }

    fn quoted_cell(&mut self) -> Result<Cow<'a, str>> {
        let unmatched = || {
            Error::new("The quotes do not match. Put a name in \"quotes\" whole, and double any inside it.")
        };
        let (close, inside) = match self.rest.strip_prefix('“') {
            Some(inside) => ('”', inside),
            None => ('"', &self.rest[1..]),
        };
        let mut end = inside.find(close).ok_or_else(unmatched)?;
        while inside[end..].starts_with("\"\"") {
            end += 2 + inside[end + 2..].find(close).ok_or_else(unmatched)?;
        }
        let cell = &inside[..end];
        let rest = &inside[end + close.len_utf8()..];
        let next = rest.trim_start_matches(|c| matches!(c, ' ' | '\t') && !self.separates(c));
        if next.starts_with(|c| c != '\n' && c != '#' && !self.separates(c)) {
            return Err(unmatched());
        }
        self.line += cell.matches('\n').count();
        self.rest = if next.starts_with('#') { rest } else { next };
        Ok(if cell.contains("\"\"") { cell.trim().replace("\"\"", "\"").into() } else { cell.trim().into() })
    }
}

/// Between blanks, takes a word that is no cell of its own: an arrow between two names, or a unit
/// after a number or a column's name.
fn joins_previous_cell(cells: &mut [Cow<str>], word: &str) -> bool {
    match cells {
        [_] => ARROWS.contains(&word),
        [_, .., last] => {
            let bracketed = word.starts_with(['(', '[']) && word.ends_with([')', ']']);
            let is_remark = bracketed && !is_quantity(word.trim_matches(['(', ')', '[', ']']));
            let is_its_unit =
                is_remark && last.len() < 100 || word.len() > 1 && is_unit(word) && is_quantity(last);
            if is_its_unit {
                last.to_mut().extend([" ", word]);
            }
            is_its_unit
        }
        [] => false,
    }
}
