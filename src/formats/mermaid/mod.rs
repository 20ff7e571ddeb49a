//! Mermaid's flowcharts: `graph LR`, then `a[Ashby] ---|5| b`. One may be a block in a Markdown file.

mod statement;

use std::collections::HashSet;

use statement::Cursor;

use super::attributed::Graph;
use super::draft::Draft;
use super::format::Format;
use super::source::Source;
use crate::model::words::{count, quoted, some_of};
use crate::model::{NodeId, PerNode, Result};

pub const FORMAT: Format = Format { name: "mermaid", title: "Mermaid flowchart", recognise, read };

const FENCE: &str = "```mermaid";
/// The statements that hold no node and no link.
const SKIPPED: &[&str] =
    &["end", "direction", "style", "classDef", "class", "linkStyle", "click", "accTitle", "accDescr"];

/// The first chart's lines, without its front matter and comments.
fn lines<'a>(source: &Source<'a>) -> impl Iterator<Item = &'a str> {
    let text = match source.text.split_once(FENCE) {
        Some((_, block)) => block.split("```").next().unwrap_or(block),
        None => source.body(),
    };
    let after_front_matter = text.trim_start().strip_prefix("---").and_then(|rest| rest.split_once("\n---"));
    let text = after_front_matter.map_or(text, |(_, rest)| rest);
    // Settings between these marks may run over several lines.
    let after_settings = text.trim_start().strip_prefix("%%{").and_then(|rest| rest.split_once("}%%"));
    let lines = after_settings.map_or(text, |(_, rest)| rest).split(line_end());
    lines.map(|line| line.split("%%").next().unwrap_or(line).trim()).filter(|line| !line.is_empty())
}

/// Tells which characters end a line. A label in quotes may run over several.
fn line_end() -> impl FnMut(char) -> bool {
    let (mut in_quotes, mut in_comment, mut previous) = (false, false, ' ');
    move |c| {
        in_comment = c != '\n' && (in_comment || !in_quotes && [previous, c] == ['%', '%']);
        in_quotes ^= c == '"' && !in_comment;
        previous = c;
        c == '\n' && !in_quotes
    }
}

/// What follows `graph LR` on its line, if the line starts so.
fn after_heading(line: &str) -> Option<&str> {
    let mut cursor = Cursor(line);
    let opens = ["graph", "flowchart", "flowchart-elk"].contains(&cursor.word())
        && ["", "LR", "RL", "TB", "TD", "BT"].contains(&&*cursor.word().to_ascii_uppercase());
    // `graph LR 5` is a row of an edge list.
    let rest = cursor.0.trim_start();
    (opens && !rest.starts_with(['[', '{', ',']))
        .then_some(rest)
        .filter(|rest| rest.is_empty() || rest.starts_with(';') || rest.contains("--"))
}

fn recognise(source: &Source) -> bool {
    let mut lines = lines(source);
    // GML and DOT may have `graph` alone on a line too.
    lines.next().and_then(after_heading).is_some()
        && !lines.next().is_some_and(|line| line.starts_with(['[', '{']))
}

#[derive(Default)]
struct Reader<'a> {
    graph: Graph<'a>,
    /// Each node's id and latest label, by the builder's numbers.
    nodes: PerNode<(&'a str, String)>,
    subgraphs: HashSet<&'a str>,
}

fn read(source: &Source) -> Result<Draft> {
    let mut reader = Reader { graph: Graph::new(source.text), ..Reader::default() };
    let mut lines = lines(source);
    for line in lines.next().and_then(after_heading).into_iter().chain(lines) {
        reader.line(line).map_err(|error| source.place(error, line))?;
    }
    let Reader { mut graph, nodes, subgraphs } = reader;
    for (id, label) in &nodes {
        graph.node(id, &[("label", label)])?;
    }
    let linked: Vec<_> = nodes.iter().filter(|(id, _)| subgraphs.contains(id)).collect();
    if !linked.is_empty() {
        graph.draft.warnings.push(format!(
            "A link ends at a whole subgraph. Took {} as a node apart from those inside it: {}.",
            count(linked.len(), "subgraph"),
            some_of(linked.iter().map(|(id, _)| quoted(id)))
        ));
    }
    graph.draft.warn_of_more_graphs(source.text.matches(FENCE).count());
    graph.finish(&[])
}

impl<'a> Reader<'a> {
    fn line(&mut self, line: &'a str) -> Result<()> {
        let mut cursor = Cursor(line);
        loop {
            while cursor.eat(";") {}
            if cursor.0.is_empty() {
                return Ok(());
            }
            let mut ahead = Cursor(cursor.0);
            let keyword = ahead.word();
            if keyword == "subgraph" {
                self.subgraphs.insert(ahead.word());
            } else if !SKIPPED.contains(&keyword) || ahead.arrow()?.is_some() {
                self.chain(&mut cursor)?;
                continue;
            }
            cursor.skip_statement()?;
        }
    }

    fn chain(&mut self, cursor: &mut Cursor<'a>) -> Result<()> {
        let at = cursor.0;
        let mut sources = self.nodes(cursor)?;
        while let Some(arrow) = cursor.arrow()? {
            let targets = self.nodes(cursor)?;
            let label = Some(("label", &*arrow.label)).filter(|(_, label)| !label.is_empty());
            for &a in sources.iter().filter(|_| !arrow.is_invisible) {
                targets.iter().try_for_each(|&b| self.graph.join([a, b], label.as_slice(), at))?;
            }
            sources = targets;
        }
        if cursor.eat(";") || cursor.0.is_empty() { Ok(()) } else { Err(cursor.unexpected("an arrow")) }
    }

    /// `a & b`.
    fn nodes(&mut self, cursor: &mut Cursor<'a>) -> Result<Vec<NodeId>> {
        let mut nodes = Vec::new();
        while nodes.is_empty() || cursor.eat("&") {
            let named = cursor.node()?;
            let node = self.graph.node_list.mention(&mut self.graph.draft, named.id)?;
            if !self.nodes.ids().contains(&node) {
                self.nodes.push((named.id, String::new()));
            }
            if let Some(label) = named.label {
                self.nodes[node].1 = label;
            }
            nodes.push(node);
        }
        Ok(nodes)
    }
}
