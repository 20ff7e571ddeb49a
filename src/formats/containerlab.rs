//! Containerlab's topology files: the keys under `topology.nodes`, and the two endpoints of each of
//! `topology.links`. Those need only YAML's indentation, and the rest of the file is not looked at.

use super::attributed::Graph;
use super::draft::Draft;
use super::format::Format;
use super::source::Source;
use crate::model::words::count;
use crate::model::{Error, Result};

pub const FORMAT: Format = Format { name: "containerlab", title: "Containerlab", recognise, read };

/// What an endpoint names in place of a node, to leave the lab.
const OUTSIDE: &[&str] = &["host", "mgmt-net", "macvlan"];

#[derive(Clone, Copy)]
struct Line<'a> {
    indent: usize,
    /// Trimmed, and without a remark.
    text: &'a str,
}

impl<'a> Line<'a> {
    fn key_and_value(self) -> Option<(&'a str, &'a str)> {
        let (key, value) = self.text.split_once(':')?;
        Some((unquoted(key), value.trim()))
    }
}

fn unquoted(text: &str) -> &str {
    text.trim().trim_matches(['"', '\''])
}

fn lines<'a>(source: &Source<'a>) -> impl Iterator<Item = Line<'a>> {
    let line = |line: &'a str| {
        let text = line.split(" #").next().unwrap_or(line).trim();
        let is_content = !text.is_empty() && !text.starts_with('#') && !text.starts_with("```");
        is_content.then(|| Line { indent: line.len() - line.trim_start().len(), text })
    };
    // The lines under `key: |` are a text, such as a router's configuration.
    let mut key_of_text: Option<usize> = None;
    source.text.lines().filter_map(line).filter(move |line| {
        let is_text = key_of_text.is_some_and(|indent| line.indent > indent);
        if !is_text {
            let opens_text = line.key_and_value().is_some_and(|(_, value)| value.starts_with(['|', '>']));
            key_of_text = opens_text.then_some(line.indent);
        }
        !is_text
    })
}

/// A block's entries: each line with the block's own indent, and the lines that belong to it.
fn entries<'a, 'b>(block: &'b [Line<'a>]) -> impl Iterator<Item = &'b [Line<'a>]> {
    let indent = block.first().map_or(0, |first| first.indent);
    let is_list = block.first().is_some_and(|first| first.text.starts_with('-'));
    // A list may stand as far left as its key.
    block.chunk_by(move |_, next| next.indent > indent || next.text.starts_with('-') != is_list)
}

fn entry<'a, 'b>(block: &'b [Line<'a>], key: &str) -> Option<&'b [Line<'a>]> {
    entries(block).find(|entry| entry[0].key_and_value().is_some_and(|(name, _)| name == key))
}

fn recognise(source: &Source) -> bool {
    if !source.head.contains("topology:") {
        return false;
    }
    let mut below = lines(source).skip_while(|line| line.text != "topology:");
    below.any(|line| line.indent > 0 && line.text.starts_with("nodes:"))
}

fn read(source: &Source) -> Result<Draft> {
    let lines: Vec<Line> = lines(source).filter(|line| line.text != "---").collect();
    if let Some(line) = lines.iter().find(|line| line.text.starts_with("{{")) {
        let error = Error::new(
            "This Containerlab file is a template. Open the topology that Containerlab renders from it.",
        );
        return Err(source.place(error, line.text));
    }
    let topology = entry(&lines, "topology").map_or(&[][..], |entry| &entry[1..]);
    let mut graph = Graph::new(source.text);
    for node in block(source, topology, "nodes")? {
        let named = node[0].key_and_value().filter(|_| !node[0].text.starts_with('-'));
        let name = named.ok_or_else(|| {
            Error::new("This is YAML, but not Containerlab's: a node is written as name: there.")
        });
        name.and_then(|(name, _)| graph.node(name, &[]))
            .map_err(|error| source.place(error, node[0].text))?;
    }
    let mut outward = 0;
    for link in block(source, topology, "links")? {
        let is_outside = |name: &str| OUTSIDE.contains(&name) && graph.draft.builder.find(name).is_none();
        let leaves_lab = link.iter().any(|line| line.text.contains("endpoint:"));
        let added = match ends(link)[..] {
            [a, b] if !is_outside(a) && !is_outside(b) => graph.link([a, b], &[], link[0].text),
            ref ends if ends.len() == 2 || leaves_lab => {
                outward += 1;
                continue;
            }
            _ => Err(Error::new(
                "A Containerlab link has two ends, as in endpoints: [\"r1:eth1\", \"r2:eth1\"].",
            )),
        };
        added.map_err(|error| source.place(error, link[0].text))?;
    }
    if outward > 0 {
        graph.draft.notes.push(format!("Left out {} to outside the lab.", count(outward, "link")));
    }
    let name = entry(&lines, "name").and_then(|entry| entry[0].key_and_value());
    graph.finish(name.map(|(key, name)| (key, unquoted(name))).as_slice())
}

/// The entries under a key of `topology`.
fn block<'a, 'b>(
    source: &Source,
    topology: &'b [Line<'a>],
    key: &str,
) -> Result<impl Iterator<Item = &'b [Line<'a>]> + use<'a, 'b>> {
    let Some([heading, below @ ..]) = entry(topology, key) else { return Ok(entries(&[])) };
    if heading.key_and_value().is_some_and(|(_, value)| !["", "[]", "{}"].contains(&value)) {
        let error = Error::new(format!("Write each of this Containerlab file's {key} on a line of its own."));
        return Err(source.place(error, heading.text));
    }
    Ok(entries(below))
}

/// The nodes that a link names, as `node:interface` or as `node: name`.
fn ends<'a>(link: &[Line<'a>]) -> Vec<&'a str> {
    let words = link.iter().flat_map(|line| line.text.split([' ', '\t', ',', '[', ']', '{', '}', '"', '\'']));
    let words: Vec<&str> = words.filter(|word| !["", "-"].contains(word)).collect();
    let by_key: Vec<&str> = words.windows(2).filter(|pair| pair[0] == "node:").map(|pair| pair[1]).collect();
    if !by_key.is_empty() {
        return by_key;
    }
    let listed = words.iter().skip_while(|word| **word != "endpoints:").skip(1);
    listed
        .map_while(|word| word.split_once(':').filter(|(_, interface)| !interface.is_empty()))
        .map(|(node, _)| node)
        .collect()
}
