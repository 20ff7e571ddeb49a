//! A node or a link in JSON, wherever its writer puts the fields.

use std::borrow::Cow;

use crate::formats::attributed::PAIR;
use crate::formats::numbers::plain_number;
use crate::formats::syntax::json::{Json, Object};
use crate::model::Result;

/// Cytoscape has the fields in `data`, Graphology in `attributes`, NetJSON in `properties`, and JSON Graph in
/// `metadata`.
const NESTS: &[&str] = &["data", "attributes", "properties", "metadata"];
/// What a link's two ends may be called.
const ENDS: &[[&str; 2]] = &[
    ["source", "target"],
    ["from", "to"],
    ["src", "dst"],
    ["src", "dest"],
    ["source", "destination"],
    ["from_node", "to_node"],
    ["node1", "node2"],
    ["u", "v"],
];

/// The object, with the fields of its nests after its own.
pub fn flattened(entry: Json) -> Result<Object> {
    let mut object = entry.object()?;
    for nest in NESTS {
        if let Some(inner) = object.get(nest).filter(|inner| inner.is_object()) {
            object.fields.extend(inner.object()?.fields);
        }
    }
    Ok(object)
}

/// The fields that hold one value.
pub fn values<'a>(object: &'a Object) -> Vec<(&'a str, Cow<'a, str>)> {
    let plain = object.fields.iter().filter(|(_, value)| !value.is_list() && !value.is_object());
    plain.map(|(key, value)| (&**key, value.text())).collect()
}

/// As [`values`], with a position that is a list or, as in Cytoscape, a point on a screen.
pub fn node_values<'a>(node: &'a Object) -> Result<Vec<(&'a str, Cow<'a, str>)>> {
    let mut values = values(node);
    match node.get("pos").or(node.get("position")) {
        Some(pair) if pair.is_list() => {
            values.extend(PAIR.into_iter().zip(pair.list()?.into_iter().map(Json::text)))
        }
        Some(point) if point.is_object() => {
            let point = point.object()?;
            let downward = point.get("y").and_then(|y| plain_number(&y.text()).ok());
            values.extend(point.get("x").map(|x| ("x", x.text())));
            values.extend(downward.map(|y| ("y", (0.0 - y).to_string().into())));
        }
        _ => {}
    }
    Ok(values)
}

/// networkx writes a tuple as a list, and D3 replaces a link's ends by the nodes themselves.
pub fn id(value: Json) -> Result<String> {
    let value = if value.is_object() { value.object()?.required("id")? } else { value };
    Ok(if value.is_list() { value.raw.split_whitespace().collect() } else { value.text().into() })
}

pub fn has_ends(entry: &Object) -> bool {
    ENDS.iter().any(|names| names.iter().all(|name| entry.get(name).is_some()))
}

pub struct Link<'a> {
    pub ends: [Json<'a>; 2],
    /// Besides the ends.
    pub fields: Object<'a>,
}

impl<'a> Link<'a> {
    /// An object, or a list of two ends and perhaps a weight or an object.
    pub fn new(entry: Json<'a>) -> Result<Self> {
        if entry.is_list() {
            let only = |fields| Object { whole: entry, fields, nulls: 0 };
            return match entry.list()?[..] {
                [a, b] => Ok(Self { ends: [a, b], fields: only(Vec::new()) }),
                [a, b, more] if more.is_object() => Ok(Self { ends: [a, b], fields: flattened(more)? }),
                [a, b, weight] => Ok(Self { ends: [a, b], fields: only(vec![("weight".into(), weight)]) }),
                _ => Err(entry.is_not("a link, such as [\"a\", \"b\", 2.5]")),
            };
        }
        let mut fields = flattened(entry)?;
        let has = |name: &&str| fields.get(name).is_some();
        let whole_pair = ENDS.iter().find(|names| names.iter().all(has));
        let names =
            whole_pair.or_else(|| ENDS.iter().find(|names| names.iter().any(has))).unwrap_or(&ENDS[0]);
        let ends = [fields.required(names[0])?, fields.required(names[1])?];
        fields.fields.retain(|(name, _)| !names.contains(&&**name));
        Ok(Self { ends, fields })
    }
}
