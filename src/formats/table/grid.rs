//! The cells of a table, whether they came from text or from a sheet.

use super::reading::Separator;
use crate::model::words::number;
use crate::model::{Error, Result, limits};

/// Every link in both directions, a list of the nodes, and some titles.
const MOST_ROWS: usize = 2 * limits::LINKS + limits::NODES + 1_000;
pub const MOST_COLUMNS: usize = 20_000;
/// A few bytes of a sheet can stand for thousands of empty cells, or for a long text again and again.
const MOST_CELLS: usize = 40_000_000;
const MOST_TEXT: usize = 2 * limits::BYTES;
/// Comments are kept only because one may be a header.
const MOST_COMMENTS: usize = 10_000;
/// An unclosed quote takes a pass over the rest of the text, so splitting gives up after so many faults.
const MOST_FAULTS: usize = 20;

/// All cells lie in one string, since a table may have tens of millions.
#[derive(Default)]
pub struct Grid {
    text: String,
    /// Where each cell ends in `text`.
    ends: Vec<u32>,
    rows: Vec<Span>,
    comments: Vec<Span>,
    /// `None` for a sheet.
    pub separator: Option<Separator>,
    /// Each column's name where the rows themselves give one, as in `{'weight': 2}`.
    pub field_names: Vec<String>,
    /// How many of the first rows were tagged as nodes, as in `node a`.
    pub tagged_nodes: usize,
    /// The lines that could not be split into cells.
    pub faults: Vec<(usize, Error)>,
}

#[derive(Clone, Copy)]
struct Span {
    line: u32,
    first_cell: u32,
    cells: u16,
    quoted: bool,
}

/// A row with at least one cell that is not empty. Its cells are trimmed, and the last is not empty.
#[derive(Clone, Copy)]
pub struct Row<'a> {
    grid: &'a Grid,
    span: Span,
}

impl<'a> Row<'a> {
    pub fn line(self) -> usize {
        self.span.line as usize
    }

    pub fn width(self) -> usize {
        self.span.cells.into()
    }

    /// Between blanks, quotes tell a node called "source" from a column, and the name "1.0" from a number.
    pub fn is_literal(self) -> bool {
        self.span.quoted && self.grid.separator == Some(Separator::Blanks)
    }

    /// Empty beyond the row's end.
    pub fn cell(self, column: usize) -> &'a str {
        if column >= self.width() {
            return "";
        }
        let at = self.span.first_cell as usize + column;
        let start = at.checked_sub(1).map_or(0, |before| self.grid.ends[before]);
        &self.grid.text[start as usize..self.grid.ends[at] as usize]
    }

    pub fn cells(self) -> impl DoubleEndedIterator<Item = &'a str> + ExactSizeIterator + Clone {
        (0..self.width()).map(move |column| self.cell(column))
    }

    pub fn filled(self) -> impl Iterator<Item = &'a str> + Clone {
        self.cells().filter(|cell| !cell.is_empty())
    }

    /// Whether both are the same row of the grid. A line may hold several.
    pub fn is(self, other: Self) -> bool {
        self.span.first_cell == other.span.first_cell
    }

    pub fn repeats(self, other: Self) -> bool {
        self.is_literal() == other.is_literal() && self.cells().eq(other.cells())
    }
}

impl Grid {
    pub fn new(separator: Option<Separator>) -> Self {
        Self { separator, ..Self::default() }
    }

    /// Adds a row, unless it is empty.
    pub fn push(&mut self, line: usize, cells: &[impl AsRef<str>], quoted: bool) -> Result<()> {
        if self.rows.len() == MOST_ROWS {
            return Err(too_many(MOST_ROWS, "rows"));
        }
        let span = self.store(line, cells, quoted)?;
        self.rows.extend(span);
        Ok(())
    }

    pub fn push_comment(&mut self, line: usize, cells: &[impl AsRef<str>]) -> Result<()> {
        if self.wants_comments() {
            let span = self.store(line, cells, false)?;
            self.comments.extend(span);
        }
        Ok(())
    }

    /// Whether splitting gave up before the end.
    pub fn is_cut_short(&self) -> bool {
        self.faults.len() >= MOST_FAULTS
    }

    pub fn wants_comments(&self) -> bool {
        self.comments.len() < MOST_COMMENTS
    }

    fn store(&mut self, line: usize, cells: &[impl AsRef<str>], quoted: bool) -> Result<Option<Span>> {
        let Some(last) = cells.iter().rposition(|cell| !cell.as_ref().is_empty()) else { return Ok(None) };
        if last >= MOST_COLUMNS {
            return Err(too_wide().at_line(line));
        }
        let first_cell = self.ends.len() as u32;
        for cell in &cells[..=last] {
            if self.text.len() + cell.as_ref().len() > MOST_TEXT {
                return Err(too_many(MOST_TEXT >> 20, "MB of text"));
            }
            self.text.push_str(cell.as_ref());
            self.ends.push(self.text.len() as u32);
        }
        if self.ends.len() > MOST_CELLS {
            return Err(too_many(MOST_CELLS, "cells"));
        }
        Ok(Some(Span { line: line as u32, first_cell, cells: last as u16 + 1, quoted }))
    }

    pub fn rows(&self) -> impl DoubleEndedIterator<Item = Row<'_>> + ExactSizeIterator + Clone {
        self.rows.iter().map(|&span| Row { grid: self, span })
    }

    /// Without their `#`.
    pub fn comments(&self) -> impl DoubleEndedIterator<Item = Row<'_>> + Clone {
        self.comments.iter().map(|&span| Row { grid: self, span })
    }

    /// The comments between `row` and the row before it, the nearest first.
    pub fn comments_above(&self, row: Row) -> impl Iterator<Item = Row<'_>> {
        let before = self.rows.partition_point(|span| span.line < row.span.line);
        let after_line = before.checked_sub(1).map_or(0, |at| self.rows[at].line as usize);
        let lines = after_line + 1..row.line();
        self.comments().rev().filter(move |comment| lines.contains(&comment.line()))
    }

    /// A grid in which `rewrite` has filled in each row's cells anew. Comments stay as they are.
    pub fn rewritten<'a>(
        &'a self,
        rewrite: &mut dyn FnMut(Row<'a>, &mut Vec<&'a str>) -> Result<()>,
    ) -> Result<Self> {
        let mut grid = Self::new(self.separator);
        grid.field_names.clone_from(&self.field_names);
        grid.tagged_nodes = self.tagged_nodes;
        grid.faults.clone_from(&self.faults);
        let mut cells = Vec::new();
        for row in self.rows() {
            cells.clear();
            rewrite(row, &mut cells).map_err(|error| error.at_line(row.line()))?;
            grid.push(row.line(), &cells, row.span.quoted)?;
        }
        for comment in self.comments() {
            grid.push_comment(comment.line(), &comment.cells().collect::<Vec<_>>())?;
        }
        Ok(grid)
    }
}

pub fn too_wide() -> Error {
    Error::new("This row has too many cells. Write one row on each line.")
}

fn too_many(limit: usize, things: &str) -> Error {
    Error::new(format!("The table has more than {} {things}, which is the limit.", number(limit as f64)))
}
