//! How a table was read, for a terminal: its first rows under their roles, and the flags that say the same.

use clap::ValueEnum;

use super::text_table::TextTable;
use crate::formats::{Reading, RowKind};
use crate::model::words::{count, printable};

const COLUMNS: usize = 10;
const DATA_ROWS: usize = 5;

fn word(value: impl ValueEnum) -> String {
    value.to_possible_value().map(|value| value.get_name().into()).unwrap_or_default()
}

/// `prefix` starts each flag: `--` or `--endpoints-`.
pub fn describe(reading: &Reading, prefix: &str) -> String {
    let mut table = TextTable::new(2 + COLUMNS);
    let roles = reading.columns.iter().take(COLUMNS).map(|column| word(column.role));
    table.row(["Line".into(), String::new()].into_iter().chain(roles));
    let others = reading.sample.iter().filter(|row| row.kind != RowKind::Data).count();
    for row in reading.sample.iter().take(others + DATA_ROWS) {
        let kind = match row.kind {
            RowKind::Header => "header",
            RowKind::Data => "",
            RowKind::Node => "node",
            RowKind::Counts => "counts",
            RowKind::Skipped => "left out",
        };
        table.row(
            [row.line.to_string(), kind.into()].into_iter().chain(row.cells.iter().take(COLUMNS).cloned()),
        );
    }
    let more = reading.rows.saturating_sub(DATA_ROWS);
    let more = if more > 0 { format!("and {}\n", count(more, "more row")) } else { String::new() };
    format!("{table}{more}\nRead as with {}\n", flags(reading, prefix))
}

fn flags(reading: &Reading, prefix: &str) -> String {
    let roles: Vec<String> = reading.columns.iter().map(|column| word(column.role)).collect();
    let values = [
        ("sheet", reading.sheet.as_ref().map(|sheet| format!("\"{}\"", printable(sheet)))),
        ("shape", Some(word(reading.shape))),
        ("separator", reading.separator.map(word)),
        ("header", Some(reading.header.unwrap_or(0).to_string())),
        ("start", reading.start.map(|line| line.to_string())),
        ("columns", (!reading.roles.is_empty() && !roles.is_empty()).then(|| roles.join(","))),
    ];
    let flags = values.into_iter().filter_map(|(flag, value)| Some(format!("{prefix}{flag} {}", value?)));
    flags.collect::<Vec<_>>().join(" ")
}
