//! Reads one file: decodes it, finds its format and runs that reader.

use super::imported::Imported;
use super::registry::format_of;
use super::source::Source;
use super::table::{Opened, Table, TableOptions, TableShape, is_workbook};
use super::{gzip, repetita, text, unsupported};
use crate::model::{Error, Result};

pub fn import(path: &str, bytes: &[u8], options: &TableOptions) -> Result<Opened<Imported>> {
    let bytes = gzip::gunzip(bytes)?;
    let path = path.strip_suffix(".gz").unwrap_or(path);
    if is_workbook(&bytes) {
        let refusal = || Error::new("This workbook has no table of links, and no matrix.");
        return Ok(import_table(Table::Workbook(&bytes), &Source::new(path, ""), options, &refusal));
    }
    let decoded = text::decode(&bytes)?;
    let source = Source::new(path, &decoded.text);
    // Whoever says how to read a table has said that the file is one.
    let mut opened = match format_of(&source).filter(|_| !options.is_set()) {
        Some(format) => (format.read)(&source)
            .and_then(|draft| Imported::new(draft, format.name, format.title, &source))
            .into(),
        None if repetita::holds_demands(&source) && !options.is_set() => {
            return Err(Error::new(
                "These are REPETITA demands, not a network. Open them as the endpoints of their graph.",
            ));
        }
        None => import_table(Table::Text(&source), &source, options, &|| not_a_network(&source)),
    };
    if let (Ok(imported), true) = (&mut opened.result, decoded.guessed) {
        imported.warnings.push(
            "The file is not UTF-8 and was read as Windows-1252. If names look wrong, save it as UTF-8."
                .into(),
        );
    }
    Ok(opened)
}

fn import_table(
    table: Table,
    source: &Source,
    options: &TableOptions,
    refusal: &dyn Fn() -> Error,
) -> Opened<Imported> {
    let opened = table.network(options, refusal);
    let shape = opened.reading.as_ref().map_or(TableShape::Links, |reading| reading.shape);
    opened.and_then(|draft| Imported::new(draft, shape.format_name(), shape.title(), source))
}

fn not_a_network(source: &Source) -> Error {
    if source.body().starts_with('{') {
        return Error::new(
            "This is a JSON file without the lists \"nodes\" and \"links\" (or \"edges\") that a network has. \
             Give it those, or copy its links into a table.",
        );
    }
    let advice = "Use a table of links or a matrix, or a format for networks such as GraphML, GML, DOT, \
                  node-link JSON, SNDlib or Rocketfuel's.";
    unsupported::refusal(source, "a network", advice)
}
