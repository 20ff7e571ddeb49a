//! `hoselab inspect`

use std::path::Path;

use serde::Serialize;

use super::table::Table;
use super::{input, json_line, tell};
use crate::model::words::{number, printable};
use crate::model::{Metric, Result};

#[derive(Serialize)]
struct Description<'a> {
    format: &'a str,
    nodes: usize,
    links: usize,
    components: usize,
    largest_component: usize,
    warnings: &'a [String],
    notes: &'a [String],
}

pub fn inspect(file: &Path, json: bool) -> Result<String> {
    let imported = input::network(file)?;
    tell("warning", &imported.warnings);
    let sizes = imported.network.components().sizes;
    let description = Description {
        format: imported.format,
        nodes: imported.network.node_count(),
        links: imported.network.link_count(),
        components: sizes.len(),
        largest_component: sizes.first().copied().unwrap_or(0),
        warnings: &imported.warnings,
        notes: &imported.notes,
    };
    if json {
        return Ok(json_line(&description));
    }
    let metrics: Vec<_> = Metric::offered_by(&imported.network).into_iter().map(Metric::name).collect();
    let mut table = Table::new(2);
    table.row(["Network".into(), imported.title.clone()]);
    table.row(["Format".into(), imported.format_title.into()]);
    table.row(["Nodes".into(), number(description.nodes as f64)]);
    table.row(["Links".into(), number(description.links as f64)]);
    table.row(["Components".into(), number(description.components as f64)]);
    table.row(["Largest component".into(), number(description.largest_component as f64)]);
    table.row(["Metrics".into(), metrics.join(", ")]);
    Ok(table.to_string()
        + &imported.notes.iter().map(|note| format!("\n{}", printable(note))).collect::<String>()
        + "\n")
}
