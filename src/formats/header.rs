//! Finds a table's header, wherever it is and however its columns are ordered or spelled.

use super::numbers::{Notation, mbps_in};
use super::source::Source;
use super::table::{BLANKS, Row, Table};
use crate::model::words::{count, quoted};
use crate::model::{Error, Result};

/// How many rows of titles may stand above a header.
const TITLES: usize = 10;

/// A column's names in lower case, letters and digits only, the most telling first.
pub type Names = &'static [&'static str];

/// A table and its header, if it has one.
pub struct Sheet<'a> {
    pub table: Table<'a>,
    pub header: Option<Row<'a>>,
    /// Empty columns to the left of a table without a header.
    margin: usize,
}

impl<'a> Sheet<'a> {
    /// `is_header` tells whether a row names the columns that the caller needs; `known` are all
    /// the names that it understands.
    pub fn new(source: &'a Source<'a>, known: &[Names], is_header: impl Fn(Table, &Row) -> bool) -> Self {
        let readings = Table::readings(source);
        let unknown = |row: &Row| row.filled().filter(|cell| !is_known(cell, known)).count();
        let written = |table: Table<'a>| {
            // Between blanks, a title such as `Links from A to B` has the words of a header too.
            let is_title =
                |row: &Row| table.separator == BLANKS && unknown(row) > (row.cells.len() / 2).max(2);
            table.sample().take(TITLES + 1).find(|row| !is_title(row) && is_header(table, row))
        };
        let commented = |table: Table<'a>| {
            // Between blanks, quotes tell a node called "source" from a column.
            let is_data = |row: &Row| row.quoted && table.separator == BLANKS || !is_header(table, row);
            let first = table.sample().next().filter(is_data)?;
            let fits = |row: &Row| {
                let is_remark = table.separator == BLANKS && unknown(row) > 0;
                !is_remark && (2..=row.cells.len()).contains(&first.cells.len()) && is_header(table, row)
            };
            table.comment().filter(fits)
        };
        let headed = |table, header| Self { table, header: Some(header), margin: 0 };
        (readings.iter().find_map(|&table| Some(headed(table, commented(table)?))))
            .or_else(|| readings.iter().find_map(|&table| Some(headed(table, written(table)?))))
            .unwrap_or_else(|| {
                let margins =
                    readings[0].sample().map(|row| row.cells.iter().take_while(|c| c.is_empty()).count());
                Self { table: readings[0], header: None, margin: margins.min().unwrap_or(0) }
            })
    }

    /// The rows above the header.
    pub fn titles(&self) -> impl Iterator<Item = Row<'a>> {
        self.table.sample().take_while(|row| row.line < self.header_line())
    }

    fn header_line(&self) -> usize {
        self.header.as_ref().map_or(0, |header| header.line)
    }

    /// The rows below the header, with their cells in its columns.
    pub fn body(&self) -> impl Iterator<Item = Result<Row<'a>>> {
        // Files that were joined repeat their header.
        let is_body = |row: &Row| {
            self.header
                .as_ref()
                .is_none_or(|h| row.line > h.line && (&row.cells, row.quoted) != (&h.cells, h.quoted))
        };
        self.table
            .rows()
            .filter(move |row| row.as_ref().map_or(true, is_body))
            .map(move |row| row.map(|row| self.align(row)))
    }

    /// The first rows below the header, without those that cannot be split.
    pub fn sample(&self) -> impl Iterator<Item = Row<'a>> {
        self.table.sample().filter(|row| row.line > self.header_line()).map(|row| self.align(row))
    }

    /// Undoes an empty margin, and tabs that were repeated to line the columns up.
    fn align(&self, mut row: Row<'a>) -> Row<'a> {
        let tabs = self.table.separator == '\t';
        let margin = self.margin;
        match &self.header {
            None if tabs => row.cells.retain(|cell| !cell.is_empty()),
            None if row.cells.iter().take(margin).all(|cell| cell.is_empty()) => {
                drop(row.cells.drain(..margin))
            }
            Some(header)
                if tabs && !header.cell(0).is_empty() && header.filled().count() == row.filled().count() =>
            {
                let mut filled = row.cells.into_iter().filter(|cell| !cell.is_empty());
                let under = |name: &str| if name.is_empty() { None } else { filled.next() };
                row.cells = header
                    .cells
                    .iter()
                    .map(|name| &**name)
                    .map(under)
                    .map(Option::unwrap_or_default)
                    .collect();
            }
            _ => {}
        }
        row
    }

    /// How the numbers in these columns are written.
    pub fn notation(&self, columns: &[usize]) -> Notation {
        let mut notation = Notation::new(self.table.separator == ';');
        for row in self.body().map_while(Result::ok) {
            columns.iter().for_each(|&column| notation.observe(row.cell(column)));
        }
        notation
    }

    /// The error for a row with more cells than the `columns` that the table has.
    pub fn too_wide(&self, row: &Row, columns: usize) -> Error {
        let advice = match self.table.separator {
            BLANKS => "Put quotes around a name that has a space",
            ',' => "Put quotes around a name or number that has a comma",
            _ => "Remove the extra cells",
        };
        let cells = count(row.cells.len(), "cell");
        Error::new(format!(
            "This row has {cells} where {columns} are expected. {advice}, or name every column in a header."
        ))
    }

    /// The column with the most telling of these names. Two columns of that name are an error.
    pub fn column(&self, names: Names) -> Result<Option<usize>> {
        let Some(header) = &self.header else { return Ok(None) };
        let Some(first) = find(header, names) else { return Ok(None) };
        let name = header.cell(first);
        if header.cells[first + 1..].iter().any(|other| key(other) == key(name)) {
            let message = format!("Two columns are called {}. Remove or rename one.", quoted(name));
            return Err(Error::new(message).at_line(header.line));
        }
        Ok(Some(first))
    }
}

/// The column of `row` with the most telling of these names.
pub fn find(row: &Row, names: Names) -> Option<usize> {
    let rank = |cell: &str| {
        let key = key(cell);
        names.iter().position(|name| *name == key)
    };
    row.cells
        .iter()
        .enumerate()
        .filter_map(|(column, cell)| Some((rank(cell)?, column)))
        .min()
        .map(|best| best.1)
}

/// `Egress (Mbps)` or `egress_mbps` as the name and the unit.
pub fn name_and_unit(cell: &str) -> (&str, &str) {
    if let Some((name, rest)) = cell.split_once(['(', '[']) {
        return (name, rest.trim_end_matches([')', ']']).trim());
    }
    let is_unit = |word: &str| ["ms", "us", "km"].contains(&word) || word.len() > 2 && mbps_in(word).is_ok();
    cell.rsplit_once([' ', '_', '-']).filter(|(_, last)| is_unit(last)).unwrap_or((cell, ""))
}

pub fn is_known(cell: &str, known: &[Names]) -> bool {
    let key = key(cell);
    known.iter().any(|names| names.contains(&&*key))
}

/// A column's name as [`Names`] lists it: without its unit, in lower case, letters and digits only.
pub fn key(cell: &str) -> String {
    name_and_unit(cell).0.chars().filter(|c| c.is_alphanumeric()).flat_map(char::to_lowercase).collect()
}
