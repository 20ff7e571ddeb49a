//! GML: keys with values or with lists in brackets, `graph [ node [ id 1 ] edge [ source 1 target 2 ] ]`.

use super::attributed::Graph;
use super::draft::Draft;
use super::format::Format;
use super::graphml::pixel;
use super::source::Source;
use super::syntax::{Element, TreeBuilder, xml};
use crate::model::words::quoted;
use crate::model::{Error, Result};

pub const FORMAT: Format = Format { name: "gml", title: "GML", recognise, read };

/// Brackets, words, and strings with their quotes.
struct Tokens<'a>(&'a str);

impl<'a> Iterator for Tokens<'a> {
    type Item = &'a str;

    fn next(&mut self) -> Option<&'a str> {
        let mut rest = self.0.trim_start();
        while rest.starts_with('#') {
            rest = rest.split_once('\n')?.1.trim_start();
        }
        let length = match rest.as_bytes().first()? {
            b'[' | b']' => 1,
            b'"' => rest[1..].find('"').map_or(1, |inside| inside + 2),
            _ => rest.find(|c: char| c.is_whitespace() || "[]\"".contains(c)).unwrap_or(rest.len()),
        };
        self.0 = &rest[length..];
        Some(&rest[..length])
    }
}

fn is_key(token: &str) -> bool {
    token.starts_with(|c: char| c.is_alphabetic() || c == '_')
}

/// `graph [`, after any keys such as `Creator`.
fn recognise(source: &Source) -> bool {
    let mut tokens = Tokens(source.head);
    while let Some((key, value)) = tokens.next().filter(|key| is_key(key)).zip(tokens.next()) {
        if value == "[" {
            return key.eq_ignore_ascii_case("graph");
        }
        // `digraph G { graph [` is DOT.
        if key.contains('{') || value.contains('{') && !value.starts_with('"') {
            break;
        }
    }
    false
}

fn parse<'a>(source: &Source<'a>) -> Result<Element<'a>> {
    let mut tokens = Tokens(source.body());
    let mut tree = TreeBuilder::default();
    while let Some(key) = tokens.next() {
        take(key, &mut tokens, &mut tree).map_err(|error| source.place(error, key))?;
    }
    tree.finish(source.text)
}

fn take<'a>(key: &'a str, tokens: &mut Tokens<'a>, tree: &mut TreeBuilder<'a>) -> Result<()> {
    let broken = |fault: &str| Err(Error::new(format!("{} {fault}", quoted(key))));
    if key == "]" {
        return tree.close();
    }
    if !is_key(key) {
        return broken(
            "stands where a key should. Put text in quotes, and write a quote inside it as &quot;.",
        );
    }
    match tokens.next() {
        Some("[") => tree.open(key),
        None | Some("]") => broken("has no value. Give it one, and put text that has spaces in quotes."),
        Some("\"") => broken("has a value whose quotes are never closed. The file may be cut short."),
        Some(value) => tree.leaf(key, xml::unescape(value.trim_matches('"'))),
    }
}

fn read(source: &Source) -> Result<Draft> {
    let top = parse(source)?;
    let mut graphs = top.children.iter().filter(|child| child.name.eq_ignore_ascii_case("graph"));
    let first = graphs.next().ok_or_else(|| Error::new("The file has no graph [ ]. It may be cut short."))?;
    if let Some(stray) = top.child("node").or(top.child("edge")) {
        let error =
            Error::new("This stands outside graph [ ]. Remove the ] that closes the graph too early.");
        return Err(source.place(error, stray.name));
    }
    let mut graph = Graph::new(source.text);
    for element in &first.children {
        add(&mut graph, element).map_err(|error| source.place(error, element.name))?;
    }
    graph.draft.warn_of_more_graphs(1 + graphs.count());
    graph.finish(&values(first))
}

fn values<'a>(list: &'a Element) -> Vec<(&'a str, &'a str)> {
    list.children
        .iter()
        .filter(|child| child.children.is_empty())
        .map(|child| (child.name, &*child.text))
        .collect()
}

fn add(graph: &mut Graph, element: &Element) -> Result<()> {
    match &*element.name.to_ascii_lowercase() {
        "node" => {
            let drawn = element.child("graphics").and_then(|shape| pixel(shape, false));
            let mut attributes = values(element);
            attributes.extend(drawn.iter().flat_map(|[x, y]| [("x", &**x), ("y", &**y)]));
            graph.node(element.required("id")?, &attributes)
        }
        "edge" => {
            let ends = [element.required("source")?, element.required("target")?];
            graph.link(ends, &values(element), element.name)
        }
        _ => Ok(()),
    }
}
