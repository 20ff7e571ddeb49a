//! What a matrix's cells mean, and where its names are.

use super::evidence::{greatest_width, is_missing};
use super::grid::Row;
use crate::formats::header::key;
use crate::formats::numbers::is_quantity;

/// What an entry of a matrix says.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Entry {
    /// No link and no traffic.
    Nothing,
    /// A link without a number.
    Yes,
    /// `x`: a tick among blanks, but no link among numbers.
    Cross,
    Number,
}

/// `None` for text that is no entry.
pub fn entry(cell: &str) -> Option<Entry> {
    #[rustfmt::skip]
    const NOTHING: &[&str] = &["inf", "+inf", "infinity", "∞", "oo", "–", "—", "--", ".", "_", "*", "/", "false", "no", "nil", "max"];
    let is = |words: &[&str]| words.iter().any(|word| cell.eq_ignore_ascii_case(word));
    match cell {
        "0" | "" => Some(Entry::Nothing),
        _ if is_quantity(cell) => {
            let digits = cell.split(['e', 'E']).next().unwrap_or(cell);
            let is_zero = !digits.contains(|c: char| ('1'..='9').contains(&c));
            Some(if is_zero || matches!(cell, "-1" | "-1.0") { Entry::Nothing } else { Entry::Number })
        }
        _ if is_missing(cell) || is(NOTHING) => Some(Entry::Nothing),
        _ if is(&["true", "yes", "✓"]) => Some(Entry::Yes),
        _ => is(&["x", "×"]).then_some(Entry::Cross),
    }
}

/// Spreadsheets often have a last row and column of sums.
pub fn is_total(name: &str) -> bool {
    name.len() < 20 && matches!(&*key(name), "total" | "totals" | "sum" | "grandtotal" | "σ")
}

/// Whether a square matrix with names on both sides has one more column, which holds text.
pub fn has_remarks(header: Row, body: &[Row]) -> bool {
    let last = || body.iter().map(|row| entry(row.cell(body.len() + 1)));
    header.width() == body.len() + 2
        && last().any(|entry| entry.is_none())
        && last().all(|entry| matches!(entry, None | Some(Entry::Nothing)))
}

/// The names that a header gives to the columns of entries. Between blanks it has no cell above the rows' names.
pub fn column_names<'a>(header: Row<'a>, body: &[Row], has_row_names: bool) -> Vec<&'a str> {
    let starts_with_name = header.width() + 1 == greatest_width(body)
        || body.first().is_some_and(|row| row.cell(0) == header.cell(0));
    let has_corner = has_row_names && (header.cell(0).is_empty() || !starts_with_name);
    header.cells().skip(has_corner.into()).collect()
}
