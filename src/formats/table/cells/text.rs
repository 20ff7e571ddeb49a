//! Text to cells, by a given separator.

use std::borrow::Cow;

use super::delimited::{BLANKS, Splitter};
use super::ornaments::{after_bullet, has_bullets, has_dashes_for_entries, is_frame, is_rule};
use super::{brackets, loose};
use crate::formats::source::{failed_formula, is_comment};
use crate::formats::table::grid::Grid;
use crate::formats::table::reading::Separator;
use crate::model::{Error, Result};

/// No header is longer.
const COMMENT_BYTES: usize = 2_000;

pub fn split(text: &str, separator: Separator) -> Result<Grid> {
    let mark = match separator {
        Separator::Brackets => return brackets::split(text),
        Separator::Tab => '\t',
        Separator::Comma => ',',
        Separator::Semicolon => ';',
        Separator::Bar => '|',
        Separator::Blanks | Separator::Gaps | Separator::Mixed | Separator::Colon => BLANKS,
    };
    let mut grid = Grid::new(Some(separator));
    let has_bullets = has_bullets(text);
    let keeps_dashes = mark == BLANKS && !has_bullets && has_dashes_for_entries(text);
    let mut splitter = Splitter { rest: text, line: 1, separator: mark, keeps_dashes };
    let mut cells = Vec::new();
    while !splitter.rest.is_empty() && !grid.is_cut_short() {
        let number = splitter.line;
        let line = splitter.rest.split('\n').next().unwrap_or_default().trim();
        cells.clear();
        if let Some(error) = failed_formula(line) {
            grid.faults.push((number, formula_error(error)));
        } else if is_comment(line) {
            let rest = line.trim_start_matches(['#', '%', '/']);
            let is_wanted = grid.wants_comments() && rest.len() < COMMENT_BYTES;
            if is_wanted && row(&mut Splitter { rest, ..splitter }, separator, &mut cells).is_ok() {
                grid.push_comment(number, &cells)?;
            }
        } else if !(is_rule(line) || is_frame(line) || number == 1 && names_separator(line)) {
            if has_bullets && after_bullet(line).is_some() {
                splitter.rest = after_bullet(splitter.rest.trim_start()).unwrap_or(splitter.rest);
            }
            match row(&mut splitter, separator, &mut cells) {
                Ok(quoted) => grid.push(number, &cells, quoted)?,
                Err(error) => grid.faults.push((number, error)),
            }
        }
        splitter.rest = splitter.rest.split_once('\n').map_or("", |(_, rest)| rest);
        splitter.line += 1;
    }
    Ok(grid)
}

/// Tells whether any cell was in quotes.
fn row<'a>(splitter: &mut Splitter<'a>, separator: Separator, cells: &mut Vec<Cow<'a, str>>) -> Result<bool> {
    let split = match separator {
        Separator::Gaps => loose::between_gaps,
        Separator::Mixed => loose::mixed,
        Separator::Colon => loose::list,
        _ => return splitter.row(cells),
    };
    let line = splitter.rest.split('\n').next().unwrap_or_default();
    cells.extend(split(line.split(" # ").next().unwrap_or_default().trim()).into_iter().map(Cow::from));
    Ok(false)
}

pub fn formula_error(error: &str) -> Error {
    Error::new(format!(
        "The row starts with the spreadsheet error {error}. Mend that cell, or delete the row."
    ))
}

/// Excel takes its separator from a first line like `sep=;`.
fn names_separator(line: &str) -> bool {
    line.trim_start_matches('"').starts_with("sep=")
}
