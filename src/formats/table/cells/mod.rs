//! From text or a sheet to a grid of cells.

mod brackets;
mod delimited;
mod loose;
mod ornaments;
pub mod python;
mod separator;
mod text;
mod tidy;
mod workbook;

pub use delimited::has_delimiter;
pub use separator::{first_lines, from_text, may_have_two_separators};
pub use tidy::without_repeated_tabs;
pub use workbook::{Workbook, is_workbook};
