//! `hoselab inspect`

use std::io::Write;

use serde::Serialize;
use serde_json::json;

use super::arguments::Inspect;
use super::output::{json_line, tell};
use super::text_table::TextTable;
use super::{input, reading};
use crate::formats::{Member, Opened, Reading, list_archive, open_endpoints, open_network};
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
    reading: Option<&'a Reading>,
    #[serde(skip_serializing_if = "Option::is_none")]
    endpoints_reading: Option<&'a Reading>,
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

/// A table that fails is shown on standard error, so that its reading can be put right.
fn or_shown<T>(opened: Opened<T>, prefix: &str, json: bool) -> Result<(T, Option<Reading>)> {
    if let (Err(_), Some(reading), false) = (&opened.result, &opened.reading, json) {
        // If this fails, so will the message that follows it.
        let _ = writeln!(std::io::stderr(), "{}", reading::describe(reading, prefix));
    }
    Ok((opened.result?, opened.reading))
}

pub fn inspect(arguments: &Inspect) -> Result<String> {
    let json = arguments.json;
    let member = arguments.member.as_deref();
    let (name, bytes) = input::read(&arguments.file)?;
    if member.is_none()
        && let Some(members) = list_archive(&name, &bytes)?.filter(|members| members.len() > 1)
    {
        return Ok(list(&members, json));
    }
    let opened = open_network(&name, &bytes, member, &arguments.tables.for_network());
    let (mut imported, reading) = or_shown(opened, "--", json)?;
    let mut endpoints_reading = None;
    if let Some(path) = &arguments.endpoints {
        let (name, bytes) = input::read(path)?;
        let opened = open_endpoints(&name, &bytes, &imported.network, &arguments.tables.for_endpoints());
        let ((endpoints, warnings), reading) = or_shown(opened, "--endpoints-", json)?;
        imported.endpoints = endpoints;
        imported.warnings.extend(warnings);
        endpoints_reading = reading;
    }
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
        reading: reading.as_ref(),
        endpoints_reading: endpoints_reading.as_ref(),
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
    if description.endpoints > 0 {
        table.row(["Endpoints".into(), number(description.endpoints as f64)]);
    }
    let notes: String = imported.notes.iter().map(|note| printable(note) + "\n").collect();
    let readings = [(reading, "--"), (endpoints_reading, "--endpoints-")]
        .map(|(reading, prefix)| reading.map(|reading| reading::describe(&reading, prefix)));
    let paragraphs = [table.to_string(), notes].into_iter().chain(readings.into_iter().flatten());
    Ok(paragraphs.filter(|paragraph| !paragraph.is_empty()).collect::<Vec<_>>().join("\n"))
}
