//! The links of a tree that was found elsewhere. Its file is read as a network is, in any format, or
//! is JSON with a list of links and no nodes, such as `hoselab solve --json` prints.

use serde_json::Value;

use super::names::NameIndex;
use super::open::read_network;
use super::text::decode;
use crate::model::words::printable;
use crate::model::{Network, Result};

/// The two ends of each link.
type Links = Vec<[String; 2]>;

/// The links by their ids in `network`, and warnings. The file may name nodes by id or by label.
pub fn read_tree(file_name: &str, bytes: &[u8], network: &Network) -> Result<(Links, Vec<String>)> {
    let (links, warnings) = match json_links(bytes) {
        Some(links) => (links, Vec::new()),
        None => network_links(file_name, bytes)?,
    };
    let names = NameIndex::new(network);
    let id = |name: &str| -> Result<String> { Ok(network.node(names.find(name)?).id.clone()) };
    let by_id: Result<Links> = links.iter().map(|[a, b]| Ok([id(a)?, id(b)?])).collect();
    Ok((by_id.map_err(|error| error.in_file(&printable(file_name)))?, warnings))
}

fn network_links(file_name: &str, bytes: &[u8]) -> Result<(Links, Vec<String>)> {
    let file = read_network(file_name, bytes)?;
    let links = file.network.links().map(|link| link.ends.map(|end| file.network.node(end).id.clone()));
    Ok((links.collect(), file.warnings))
}

/// `None` unless the file is a list of links, or an object that has one and no nodes.
fn json_links(bytes: &[u8]) -> Option<Links> {
    let json: Value = serde_json::from_str(&decode(bytes).ok()?.text).ok()?;
    let listed = || ["tree", "links", "edges"].iter().find_map(|name| json.get(name)?.as_array());
    let links = json.as_array().or_else(listed).filter(|_| json.get("nodes").is_none())?;
    let name = |end: &Value| match end {
        Value::String(name) => Some(name.clone()),
        Value::Number(number) => Some(number.to_string()),
        _ => None,
    };
    let ends = |link: &Value| {
        let end = |field: &str, place: usize| name(link.get(field).or(link.get(place))?);
        Some([end("source", 0)?, end("target", 1)?])
    };
    links.iter().map(ends).collect()
}
