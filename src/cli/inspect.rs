//! `hoselab inspect`

use std::path::Path;

use serde::Serialize;
use serde_json::json;

use super::input;
use super::output::{json_line, tell};
use super::text_table::TextTable;
use crate::formats::{Member, list_archive};
use crate::model::words::{count, number, printable};
use crate::model::{Metric, Result};

#[derive(Serialize)]
struct Description<'a> {
    format: &'a str,
    nodes: usize,
    links: usize,
    components: usize,
    largest_component: usize,
    endpoints: usize,
    warnings: &'a [String],
    notes: &'a [String],
}

fn list(members: &[Member], json: bool) -> String {
    if json {
        let members =
            members.iter().map(|member| json!({"path": member.path, "format": member.format_title}));
        return json_line(&json!({"format": "archive", "members": members.collect::<Vec<_>>()}));
    }
    let mut table = TextTable::new(2);
    for member in members {
        table.row([member.path.clone(), member.format_title.into()]);
    }
    format!(
        "{table}\nThe archive holds {}. Choose one with --member NAME.\n",
        count(members.len(), "network")
    )
}

pub fn inspect(file: &Path, member: Option<&str>, json: bool) -> Result<String> {
    let (name, bytes) = input::read(file)?;
    if member.is_none()
        && let Some(members) = list_archive(&name, &bytes)?.filter(|members| members.len() > 1)
    {
        return Ok(list(&members, json));
    }
    let imported = input::network(&name, &bytes, member)?;
    tell("warning", &imported.warnings);
    let sizes = imported.network.components().sizes;
    let description = Description {
        format: imported.format,
        nodes: imported.network.node_count(),
        links: imported.network.link_count(),
        components: sizes.len(),
        largest_component: sizes.first().copied().unwrap_or(0),
        endpoints: imported.endpoints.len(),
        warnings: &imported.warnings,
        notes: &imported.notes,
    };
    if json {
        return Ok(json_line(&description));
    }
    let metrics: Vec<_> = Metric::offered_by(&imported.network).into_iter().map(Metric::name).collect();
    let mut table = TextTable::new(2);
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
