//! The entries of a matrix, each with its row and its column.

use crate::formats::table::evidence::greatest_width;
use crate::formats::table::grid::Row;
use crate::formats::table::layout::Layout;
use crate::formats::table::matrix::{Entry, column_names, entry, has_remarks, is_total};
use crate::formats::table::reading::{ColumnRole, Separator};
use crate::model::words::{count, quoted};
use crate::model::{Error, Result};

pub struct Matrix<'a> {
    pub rows: &'a [Row<'a>],
    /// The column of each row's first entry.
    first: usize,
    /// Both are empty if the matrix has no names.
    pub row_names: Vec<&'a str>,
    pub column_names: Vec<&'a str>,
}

impl<'a> Matrix<'a> {
    /// Refuses a matrix with a row of the wrong length, or with text for an entry.
    pub fn new(layout: &'a Layout<'a>) -> Result<Self> {
        let rows = &layout.parts.body[..];
        let has_row_names = layout.column(ColumnRole::Node).is_some();
        let first = usize::from(has_row_names);
        let header = layout.parts.header.as_ref().map(|header| header.row);
        let own_rows = has_row_names.then(|| rows.iter().map(|row| row.cell(0)).collect::<Vec<_>>());
        let mut own_columns = header.map(|header| column_names(header, rows, has_row_names));
        let columns = own_columns.as_ref().map_or(rows.len(), Vec::len);
        let has_remarks = has_row_names && header.is_some_and(|header| has_remarks(header, rows));
        if let Some(names) = &mut own_columns {
            names.pop_if(|name| has_remarks || is_total(name));
        }
        let size =
            own_columns.as_ref().map_or(greatest_width(rows).saturating_sub(first).max(rows.len()), Vec::len);
        if (own_rows.is_none() || own_columns.is_none()) && rows.len() != size && is_even(rows) {
            let [rows, columns] = [count(rows.len(), "row"), count(size, "column")];
            return Err(Error::new(format!(
                "The matrix has {rows} and {columns}. It needs as many of each, and may be cut short."
            )));
        }
        // Blanks cannot mark an empty entry, so a short row would put the others in the wrong columns.
        let must_be_full = matches!(
            layout.grid.separator,
            Some(Separator::Blanks | Separator::Gaps | Separator::Mixed | Separator::Brackets)
        );
        let is_lower_half =
            |shorter: usize| (0..).zip(rows).all(|(at, row)| row.width() + shorter == first + at + 1);
        let must_be_full = must_be_full && !is_lower_half(0) && !is_lower_half(1);
        for row in rows {
            let entries = row.width().saturating_sub(first);
            if entries > columns || must_be_full && entries < columns {
                let found = count(entries, "number");
                return Err(Error::new(format!(
                    "This row of the matrix has {found} where {columns} are expected."
                ))
                .at_line(row.line()));
            }
            if let Some(cell) = row.cells().skip(first).take(size).find(|cell| entry(cell).is_none()) {
                return Err(Error::new(format!(
                    "{} is not a number. Write one, or 0 for none.",
                    quoted(cell)
                ))
                .at_line(row.line()));
            }
        }
        let row_names = own_rows.clone().or(own_columns.clone()).unwrap_or_default();
        if row_names.len() < rows.len() && !row_names.is_empty() {
            return Err(Error::new("The matrix has more rows than its header has names.")
                .at_line(rows[row_names.len()].line()));
        }
        Ok(Self { rows, first, row_names, column_names: own_columns.or(own_rows).unwrap_or_default() })
    }

    pub fn columns(&self) -> usize {
        if self.column_names.is_empty() { self.rows.len() } else { self.column_names.len() }
    }

    /// The row, the column, the kind and the text of each entry that says something.
    pub fn entries(&self) -> impl Iterator<Item = (usize, usize, Entry, &'a str)> + Clone {
        self.rows.iter().enumerate().flat_map(move |(from, row)| {
            let cells = row.cells().skip(self.first).take(self.columns()).enumerate();
            cells.filter_map(move |(to, text)| {
                Some((from, to, entry(text).filter(|&kind| kind != Entry::Nothing)?, text))
            })
        })
    }
}

fn is_even(rows: &[Row]) -> bool {
    rows.iter().all(|row| row.width() == rows[0].width())
}
