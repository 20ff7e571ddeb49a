//! A reading as the readers need it: the shape, which rows are what, and each column's role.

use super::grid::{Grid, Row};
use super::header::Header;
use super::reading::{ColumnRole, Separator, TableShape};
use crate::formats::names::NameIndex;
use crate::formats::numbers::Notation;
use crate::model::words::count;
use crate::model::{Error, Network, Result};

/// The network that a table of hoses is for.
pub struct Nodes<'a> {
    pub network: &'a Network,
    pub names: NameIndex<'a>,
}

impl Nodes<'_> {
    pub fn has(&self, name: &str) -> bool {
        !self.names.matches(name).is_empty()
    }
}

/// What there is to say about a reading.
#[derive(Default)]
pub struct Remarks {
    pub notes: Vec<String>,
    pub warnings: Vec<String>,
    /// Warnings that another reading may be the right one.
    pub doubts: Vec<String>,
}

impl Remarks {
    pub fn append(&mut self, other: Self) {
        self.notes.extend(other.notes);
        self.warnings.extend(other.warnings);
        self.doubts.extend(other.doubts);
    }
}

/// Which rows are what.
#[derive(Default)]
pub struct Parts<'a> {
    pub titles: Vec<Row<'a>>,
    /// Rows that declare how many nodes or links there are.
    pub counts: Vec<Row<'a>>,
    /// A list of nodes before the links.
    pub nodes: Vec<Row<'a>>,
    pub node_header: Option<Row<'a>>,
    pub header: Option<Header<'a>>,
    /// A row of units under the header.
    pub units: Option<Row<'a>>,
    pub body: Vec<Row<'a>>,
    /// Whether the body has the evidence of adjacency lists.
    pub are_lists: bool,
    pub remarks: Remarks,
}

#[derive(Clone)]
pub struct LaidColumn {
    pub role: ColumnRole,
    /// Empty unless the file names it.
    pub name: String,
    /// For values without a unit of their own. It may be empty.
    pub unit: String,
    /// A column that gives each row's unit, as `length_unit` does.
    pub unit_column: Option<usize>,
}

pub struct Layout<'a> {
    pub grid: &'a Grid,
    pub shape: TableShape,
    /// Whether the user gave the shape, so that it is not in doubt.
    pub is_shape_given: bool,
    pub are_roles_given: bool,
    pub parts: Parts<'a>,
    /// In a matrix or an adjacency list, the last stands for all further ones.
    pub columns: Vec<LaidColumn>,
    /// Why this cannot be read.
    pub fault: Option<Error>,
}

impl Layout<'_> {
    pub fn column(&self, role: ColumnRole) -> Option<usize> {
        self.columns.iter().position(|column| column.role == role)
    }

    pub fn required(&self, role: ColumnRole) -> Result<usize> {
        self.column(role).ok_or_else(|| {
            Error::new(format!(
                "No column has the role {}. Give it to one, or choose another shape.",
                role.name()
            ))
        })
    }

    /// How these cells write their numbers.
    pub fn notation<'c>(&self, cells: impl Iterator<Item = &'c str>) -> Notation {
        let mut notation = Notation::new(self.grid.separator == Some(Separator::Semicolon));
        cells.for_each(|cell| notation.observe(cell));
        notation
    }

    pub fn notation_of_columns(&self, columns: &[usize]) -> Notation {
        self.notation(self.parts.body.iter().flat_map(|row| columns.iter().map(|&column| row.cell(column))))
    }

    /// Refuses a row with more cells than the table has columns.
    pub fn check_width(&self, row: Row) -> Result<()> {
        if row.width() <= self.columns.len() {
            return Ok(());
        }
        let advice = match self.grid.separator {
            Some(Separator::Blanks) => "Put quotes around a name that has a space",
            Some(Separator::Comma) => "Put quotes around a name or number that has a comma",
            _ => "Remove the extra cells",
        };
        let cells = count(row.width(), "cell");
        let columns = self.columns.len();
        Err(Error::new(format!(
            "This row has {cells} where {columns} are expected. {advice}, or name every column in a header."
        )))
    }
}

/// `line 3` or `lines 3 to 9`.
pub fn lines(rows: &[Row]) -> String {
    match (rows.first().map_or(0, |row| row.line()), rows.last().map_or(0, |row| row.line())) {
        (first, last) if first == last => format!("line {first}"),
        (first, last) => format!("lines {first} to {last}"),
    }
}
