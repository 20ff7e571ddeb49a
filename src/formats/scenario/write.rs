//! Writes the scenario file, with a line for each node, link and endpoint.

use serde_json::Value;

use super::{MARK, VERSION, field_name};
use crate::formats::escapes::for_json;
use crate::formats::keywords;
use crate::model::{Attribute, NodeId, Problem};

fn string(text: &str) -> String {
    for_json(&Value::from(text).to_string())
}

fn list(items: &mut dyn Iterator<Item = String>) -> String {
    let lines: Vec<String> = items.map(|item| format!("\n    {{{item}}}")).collect();
    format!("[{}{}]", lines.join(","), if lines.is_empty() { "" } else { "\n  " })
}

/// `settings` come back as they are, in [`crate::formats::Imported::settings`].
pub fn write_scenario(problem: &Problem, title: &str, origin: &str, settings: &Value) -> String {
    let network = &problem.network;
    let id = |node: NodeId| string(&network.node(node).id);
    let mut nodes = network.nodes().map(|node| {
        let label = (node.label != node.id).then(|| format!(", \"label\": {}", string(&node.label)));
        let position = node.position.map(|[x, y]| format!(", \"position\": [{x}, {y}]"));
        format!("\"id\": {}{}{}", string(&node.id), label.unwrap_or_default(), position.unwrap_or_default())
    });
    let mut links = network.all_links().enumerate().map(|(at, link)| {
        let [source, target] = link.ends.map(id);
        let field = |attribute| {
            let value = network.value_to_write(link, attribute)?;
            Some(format!(", \"{}\": {value}", field_name(attribute)))
        };
        let values: String = Attribute::ALL.into_iter().filter_map(field).collect();
        let off = if at < network.link_count() { "" } else { ", \"off\": true" };
        format!("\"source\": {source}, \"target\": {target}{values}{off}")
    });
    let mut endpoints = problem.endpoints.iter().map(|endpoint| {
        let ingress = endpoint.ingress.mbps();
        let egress = endpoint.egress.mbps();
        format!("\"node\": {}, \"ingress\": {ingress}, \"egress\": {egress}", id(endpoint.node))
    });
    let fields = [
        ("format", string(MARK)),
        ("version", VERSION.to_string()),
        ("title", string(title)),
        ("origin", string(origin)),
        ("coordinates", string(keywords::COORDINATES.word(network.coordinates()))),
        ("weightKind", string(keywords::WEIGHT_KINDS.word(network.weight_kind()))),
        ("nodes", list(&mut nodes)),
        ("links", list(&mut links)),
        ("endpoints", list(&mut endpoints)),
        ("metric", string(keywords::METRICS.word(problem.metric))),
        ("settings", for_json(&settings.to_string())),
    ];
    format!("{{\n{}\n}}\n", fields.map(|(key, value)| format!("  \"{key}\": {value}")).join(",\n"))
}
