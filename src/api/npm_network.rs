//! The object of nodes and links that the npm package's `solve` takes in place of a file.

use std::collections::BTreeSet;

use serde_json::Value;

use super::{Link, Node, Scenario};
use crate::model::words::{count, quoted, some_of};
use crate::model::{Attribute, Error, Result};

/// `json` is the object as `lib/index.js` hands it over.
pub fn scenario(json: &str) -> Result<Scenario> {
    let network: Value = serde_json::from_str(json)
        .map_err(|fault| Error::new(format!("The network cannot be read: {fault}.")))?;
    let mut link_fields = vec!["source", "target"];
    link_fields.extend(Attribute::ALL.map(Attribute::name));

    let mut unknown: BTreeSet<&str> = unknown_fields(&network, &["nodes", "links"]).collect();
    let mut nodes = Vec::new();
    for (index, value) in list(&network, "nodes")?.iter().enumerate() {
        nodes.push(node(value).map_err(|error| error.about(&format!("nodes[{index}]")))?);
        unknown.extend(unknown_fields(value, &["id", "label", "location"]));
    }
    let mut links = Vec::new();
    for (index, value) in list(&network, "links")?.iter().enumerate() {
        links.push(link(value).map_err(|error| error.about(&format!("links[{index}]")))?);
        unknown.extend(unknown_fields(value, &link_fields));
    }

    let mut scenario = Scenario::new(nodes, links)?;
    if !unknown.is_empty() {
        let how_many = count(unknown.len(), "unknown field");
        let names = some_of(unknown.into_iter().map(quoted));
        scenario.network_warnings.push(format!("Left out {how_many}: {names}. Check the spelling."));
    }
    Ok(scenario)
}

fn unknown_fields<'a>(object: &'a Value, known: &[&str]) -> impl Iterator<Item = &'a str> {
    let keys = object.as_object().into_iter().flat_map(|fields| fields.keys());
    keys.map(String::as_str).filter(|key| !known.contains(key))
}

fn list<'a>(network: &'a Value, key: &str) -> Result<&'a Vec<Value>> {
    let missing = || Error::new(format!("The network has no list \"{key}\". Give it as {{ nodes, links }}."));
    network[key].as_array().ok_or_else(missing)
}

fn text<'a>(object: &'a Value, key: &str) -> Result<&'a str> {
    object[key].as_str().ok_or_else(|| Error::new(format!("\"{key}\" must be a string.")))
}

fn node(value: &Value) -> Result<Node> {
    if let Some(id) = value.as_str() {
        return Ok(Node::new(id));
    }
    let mut node = Node::new(text(value, "id")?);
    if !value["label"].is_null() {
        node = node.label(text(value, "label")?);
    }
    if !value["location"].is_null() {
        let refusal = |_| Error::new("\"location\" must be two numbers, [longitude, latitude].");
        let [longitude, latitude]: [f64; 2] =
            serde_json::from_value(value["location"].clone()).map_err(refusal)?;
        node = node.location(longitude, latitude);
    }
    Ok(node)
}

fn link(value: &Value) -> Result<Link> {
    let mut link = Link::new(text(value, "source")?, text(value, "target")?);
    for attribute in Attribute::ALL {
        let name = attribute.name();
        if !value[name].is_null() {
            let refusal = || Error::new(format!("\"{name}\" must be a finite number."));
            link = link.with(attribute, value[name].as_f64().ok_or_else(refusal)?);
        }
    }
    Ok(link)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_object_gives_the_network_that_a_table_gives() {
        let object = r#"{"nodes": ["a", {"id": "b", "label": null}], "links": [
            {"source": "b", "target": "a", "price": 2, "latency": 1.5, "capacity": 100, "colour": "red"}]}"#;
        let built = scenario(object).unwrap();
        let read = Scenario::read("", b"source,target,price,latency,capacity\na,b,2,1.5,100").unwrap();
        assert_eq!(built.problem, read.problem);
        assert_eq!(built.network_warnings, ["Left out 1 unknown field: \"colour\". Check the spelling."]);
    }

    #[test]
    fn a_refusal_names_the_node_or_link() {
        for (nodes, links, message) in [
            ("null", "[]", "The network has no list \"nodes\""),
            ("[]", "[]", "The network has no nodes"),
            (r#"["a", 7]"#, "[]", "nodes[1]: \"id\" must be a string"),
            (r#"["a", "a"]"#, "[]", "Node \"a\" at index 1: An earlier node"),
            (r#"["a", ""]"#, "[]", "Node \"\" at index 1: A node has no name"),
            (r#"[{"id": "a", "location": [1]}]"#, "[]", "nodes[0]: \"location\" must be two numbers"),
            (r#"[{"id": "a", "location": [1, 91]}]"#, "[]", "Node \"a\" at index 0: The location 1, 91"),
            (r#"["a"]"#, r#"[["a", "a"]]"#, "links[0]: \"source\" must be a string"),
            (
                r#"["a"]"#,
                r#"[{"source": "a", "target": "b"}]"#,
                "Link \"a\" – \"b\": No node has the id \"b\"",
            ),
            (
                r#"["a"]"#,
                r#"[{"source": "a", "target": "a", "price": "NaN"}]"#,
                "links[0]: \"price\" must be",
            ),
            (
                r#"["a"]"#,
                r#"[{"source": "a", "target": "a", "latency": -1}]"#,
                "Link \"a\" – \"a\": The latency -1",
            ),
        ] {
            let error = scenario(&format!("{{\"nodes\": {nodes}, \"links\": {links}}}")).unwrap_err();
            assert!(error.to_string().starts_with(message), "{error}");
        }
    }
}
