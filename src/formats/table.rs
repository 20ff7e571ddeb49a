//! Rows and cells, separated by blanks, tabs, commas or semicolons.
//!
//! The csv crate has no runs of blanks or trailing comments, and takes an unclosed quote to the
//! end of the file without a word, so the splitting is ours.

use std::borrow::Cow;

use super::numbers::{is_quantity, is_unit};
use super::source::{SAMPLE, Source, failed_formula, is_comment};
use crate::model::{Error, Result};

/// Stands for any run of spaces and tabs.
pub const BLANKS: char = ' ';
const DELIMITERS: [char; 4] = ['\t', ';', ',', '|'];
const MOST_COLUMNS: usize = 20_000;

#[derive(Clone, Copy)]
pub struct Table<'a> {
    source: &'a Source<'a>,
    pub separator: char,
}

/// A row with at least one cell that is not empty. Its cells are trimmed, and the last is not empty.
#[derive(Clone, Default)]
pub struct Row<'a> {
    pub line: usize,
    pub cells: Vec<Cow<'a, str>>,
    /// Whether any cell is in quotes.
    pub quoted: bool,
}

impl Row<'_> {
    pub fn cell(&self, column: usize) -> &str {
        self.cells.get(column).map_or("", |cell| cell)
    }

    pub fn filled(&self) -> impl Iterator<Item = &str> {
        self.cells.iter().map(|cell| &**cell).filter(|cell| !cell.is_empty())
    }
}

impl<'a> Table<'a> {
    /// The table under each separator that it may have, the likeliest first.
    pub fn readings(source: &'a Source<'a>) -> [Self; 5] {
        let with = |separator| Self { source, separator };
        let mut delimited = DELIMITERS.map(with);
        delimited.sort_by_key(|table| std::cmp::Reverse(table.split_rows()));
        let [a, b, c, d] = delimited;
        let blanks = with(BLANKS);
        // `a b 1,5` splits at its comma too, but only blanks make two names and a number of it.
        let all_three = || blanks.sample().all(|row| row.cells.len() == 3 && is_quantity(row.cell(2)));
        let blanks_first = match blanks.split_rows().cmp(&a.split_rows()) {
            std::cmp::Ordering::Equal => a.sample().all(|row| row.cells.len() < 3) && all_three(),
            order => order.is_gt(),
        };
        if blanks_first || a.split_rows() == 0 { [blanks, a, b, c, d] } else { [a, b, c, d, blanks] }
    }

    /// How many rows of the sample this separator splits believably.
    fn split_rows(self) -> usize {
        let is_joined = |cell: &str| !is_quantity(cell) && has_delimiter(cell);
        let splits = |row: &Row| match self.separator {
            BLANKS => {
                let third = row.cell(2);
                (row.quoted || !row.filled().take(2).any(is_joined))
                    && (third.is_empty() || third.starts_with('{') || is_quantity(third))
            }
            _ => !row.cell(0).ends_with([',', ';']),
        };
        self.sample().filter(|row| row.filled().count() > 1 && splits(row)).count()
    }

    pub fn rows(self) -> impl Iterator<Item = Result<Row<'a>>> {
        Rows { rest: self.source.text, line: 1, separator: self.separator }
    }

    /// The first rows, without those that cannot be split.
    pub fn sample(self) -> impl Iterator<Item = Row<'a>> {
        Rows { rest: self.source.head, line: self.source.head_line, separator: self.separator }
            .take(SAMPLE)
            .flatten()
    }

    /// The last opening comment as a row, since numpy and others write their header so.
    pub fn comment(self) -> Option<Row<'a>> {
        let (line, comment) = self.source.last_comment?;
        Rows { rest: comment, line, separator: self.separator }.next()?.ok()
    }
}

/// Rocketfuel's names, like `Bath,+UK7`, have commas that separate nothing.
pub fn has_delimiter(word: &str) -> bool {
    word.char_indices().any(|(at, c)| matches!(c, ',' | ';' | '|') && !word[at..].starts_with(",+"))
}

struct Rows<'a> {
    rest: &'a str,
    line: usize,
    separator: char,
}

impl<'a> Iterator for Rows<'a> {
    type Item = Result<Row<'a>>;

    fn next(&mut self) -> Option<Self::Item> {
        while !self.rest.is_empty() {
            let line = self.line;
            let start = self.rest.trim_start_matches([' ', '\t']);
            // Excel takes its separator from a first line like `sep=;`.
            let skipped = is_comment(start) || line == 1 && start.trim_start_matches('"').starts_with("sep=");
            let row = match failed_formula(start) {
                Some(error) => Err(Error::new(format!(
                    "The row starts with the spreadsheet error {error}. Mend that cell, or delete the row."
                ))),
                None if skipped => Ok(Row::default()),
                None => self.row(),
            };
            self.rest = self.rest.split_once('\n').map_or("", |(_, rest)| rest);
            self.line += 1;
            if !row.as_ref().is_ok_and(|row| row.cells.is_empty()) {
                return Some(row.map_err(|error| error.at_line(line)));
            }
        }
        None
    }
}

impl<'a> Rows<'a> {
    fn separates(&self, c: char) -> bool {
        c == self.separator || self.separator == BLANKS && c == '\t'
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

    /// Reads up to the end of the row or its comment.
    fn row(&mut self) -> Result<Row<'a>> {
        let line = self.line;
        let mut quoted = false;
        let mut cells: Vec<Cow<str>> = Vec::new();
        loop {
            let padded = self.skip_padding();
            if self.rest.is_empty() || self.rest.starts_with('\n') || padded && self.starts_comment(self.rest)
            {
                break;
            }
            if cells.len() == MOST_COLUMNS {
                return Err(Error::new("This row has too many cells. Write one row on each line."));
            }
            if self.rest.starts_with(['"', '“']) {
                quoted = true;
                cells.push(self.quoted_cell()?);
            } else {
                let cell = self.plain_cell();
                if self.separator != BLANKS || !joins_previous_cell(&mut cells, cell) {
                    cells.push(cell.into());
                }
            }
            if self.separator != BLANKS {
                self.rest = self.rest.strip_prefix(self.separator).unwrap_or(self.rest);
            }
        }
        while cells.last().is_some_and(|cell| cell.is_empty()) {
            cells.pop();
        }
        Ok(Row { line, cells, quoted })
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
        cell.trim()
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
        [_] => ["->", "--", "<->", "-", "–", "→"].contains(&word),
        [_, .., last] => {
            let bracketed = word.starts_with(['(', '[']) && word.ends_with([')', ']']);
            let is_its_unit = bracketed || word.len() > 1 && is_unit(word) && is_quantity(last);
            if is_its_unit {
                last.to_mut().extend([" ", word]);
            }
            is_its_unit
        }
        [] => false,
    }
}
