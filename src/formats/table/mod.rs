//! Tables that people type or export. All go the same way:
//!
//! 1. `cells` turns text or a sheet into a `Grid`.
//! 2. `guess` makes a `Layout` of it: a shape, the rows that are not data, and a role for each column.
//!    Whatever [`TableOptions`] sets is taken as given.
//! 3. `read` makes a network or hoses of that.
//!
//! `open` runs the steps, and `report` tells the user of the layout, as a [`Reading`].

mod cells;
mod evidence;
mod grid;
mod guess;
mod header;
mod layout;
mod matrix;
mod open;
mod read;
mod reading;
mod report;
mod vocabulary;

pub use cells::is_workbook;
pub use guess::ENDPOINT_COLUMNS;
pub use open::Table;
pub use read::Hoses;
pub use read::needs_quotes;
pub use reading::{ColumnRole, Opened, Reading, RowKind, Separator, TableOptions, TableShape};
