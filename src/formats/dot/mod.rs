//! Graphviz's DOT: `graph { a -- b [weight=2] }`.

mod tokens;

use tokens::Tokens;

use super::attributed::{Graph, WEIGHTS};
use super::draft::Draft;
use super::format::Format;
use super::link_attributes::Alias;
use super::source::Source;
use super::syntax::too_deep;
use crate::model::{Attribute, Error, NodeId, PerNode, Result, limits};

pub const FORMAT: Format = Format { name: "dot", title: "DOT", recognise, read };

fn recognise(source: &Source) -> bool {
    let mut tokens = Tokens(source.body());
    // `graph a {'weight': 1}` and `graph a {}` are links as networkx writes them.
    tokens.opening() && !tokens.0.starts_with(['\'', '}'])
}

/// How many attributes a node keeps, the latest first.
const MOST_ATTRIBUTES: usize = 100;

type Pairs = Vec<(String, String)>;

fn borrowed(pairs: &[(String, String)]) -> Vec<(&str, &str)> {
    pairs.iter().map(|(key, value)| (&**key, &**value)).collect()
}

struct DotNode {
    id: String,
    attributes: Pairs,
}

struct Parser<'a> {
    tokens: Tokens<'a>,
    graph: Graph<'a>,
    /// By the builder's numbers. A node may gain attributes in any statement.
    nodes: PerNode<DotNode>,
    graph_fields: Pairs,
}

fn read(source: &Source) -> Result<Draft> {
    let tokens = Tokens(source.body());
    let graph = Graph::new(source.text);
    let mut parser = Parser { tokens, graph, nodes: PerNode::default(), graph_fields: Vec::new() };
    parser.whole().map_err(|error| source.place(error, parser.tokens.0))?;
    let Parser { mut graph, mut nodes, graph_fields, .. } = parser;
    for DotNode { id, mut attributes } in nodes.drain(..) {
        for (_, label) in attributes.iter_mut().filter(|(key, _)| key == "label") {
            let lines =
                ["\\n", "\\l", "\\r", "\n"].iter().fold(label.clone(), |text, end| text.replace(end, " "));
            *label = lines.replacen("\\N", &id, 1);
        }
        let mut attributes = borrowed(&attributes);
        let pair = attributes.iter().find(|(key, _)| *key == "pos").map(|pair| pair.1.trim_end_matches('!'));
        attributes.extend(["x", "y"].into_iter().zip(pair.into_iter().flat_map(|pair| pair.split(','))));
        graph.node(&id, &attributes)?;
    }
    graph.finish(&borrowed(&graph_fields))
}

impl Parser<'_> {
    fn whole(&mut self) -> Result<()> {
        self.tokens.opening();
        self.block(1, Vec::new())?;
        self.tokens.eat(";");
        if self.tokens.peek().is_empty() {
            return Ok(());
        }
        Err(Error::new(
            "There is more after the graph's closing }. Keep one graph in a file, and check its braces.",
        ))
    }

    /// The statements up to a `}`, and the nodes that they name. `defaults` are the values of links that state none.
    fn block(&mut self, depth: usize, mut defaults: Pairs) -> Result<Vec<NodeId>> {
        if depth > limits::DEPTH {
            return Err(too_deep());
        }
        let mut named = Vec::new();
        while !self.tokens.eat("}") {
            let mut ahead = self.tokens;
            if self.tokens.peek().is_empty() {
                return Err(self.tokens.unexpected("a closing }"));
            } else if self.tokens.eat("edge") {
                defaults = link_values(&self.tokens.attributes()?, &defaults);
            } else if self.tokens.eat("node") {
                self.tokens.attributes()?;
            } else if self.tokens.eat("graph") {
                self.graph_fields.extend(self.tokens.attributes()?.into_iter().filter(|_| depth == 1));
            } else if let Some(key) = ahead.name().ok().filter(|_| ahead.eat("=")) {
                self.tokens = ahead;
                self.graph_fields.extend(Some((key, self.tokens.name()?)).filter(|_| depth == 1));
            } else if !self.tokens.eat(";") {
                named.extend(self.chain(depth, &defaults)?);
            }
        }
        named.sort();
        named.dedup();
        Ok(named)
    }

    /// A node, a subgraph or a chain of links between them, and its attributes.
    fn chain(&mut self, depth: usize, defaults: &Pairs) -> Result<Vec<NodeId>> {
        let at = self.tokens.peek();
        let mut operands = vec![self.operand(depth, defaults)?];
        while self.tokens.eat("--") || self.tokens.eat("->") {
            operands.push(self.operand(depth, defaults)?);
        }
        let mut attributes = self.tokens.attributes()?;
        if let [nodes] = &operands[..] {
            self.describe(nodes, attributes);
            return Ok(operands.concat());
        }
        attributes.extend(defaults.iter().cloned());
        // One list may serve millions of links. Only the first gets all of it, so that the
        // summary can name what is left out.
        let values = link_values(&attributes, &[]);
        let values = borrowed(&values);
        let mut attributes = Some(borrowed(&attributes));
        for pair in operands.windows(2) {
            for (&a, &b) in pair[0].iter().flat_map(|a| pair[1].iter().map(move |b| (a, b))) {
                self.graph.link([a, b], attributes.take().as_ref().unwrap_or(&values), at)?;
            }
        }
        Ok(operands.concat())
    }

    /// A later attribute replaces an earlier one. Of those that nodes share, only a label can matter.
    fn describe(&mut self, nodes: &[NodeId], mut attributes: Pairs) {
        if nodes.len() > 1 {
            attributes.retain(|(key, value)| key == "label" && value.len() <= limits::NAME);
            attributes.truncate(1);
        }
        for &node in nodes {
            let known = &mut self.nodes[node].attributes;
            known.retain(|(old, _)| attributes.iter().all(|(new, _)| new != old));
            known.splice(0..0, attributes.iter().cloned());
            known.truncate(MOST_ATTRIBUTES);
        }
    }

    /// What stands on one side of `--`: a list of nodes or a subgraph.
    fn operand(&mut self, depth: usize, defaults: &Pairs) -> Result<Vec<NodeId>> {
        if self.tokens.eat("subgraph") && self.tokens.peek() != "{" {
            self.tokens.name()?;
            if self.tokens.peek() != "{" {
                return Err(self.tokens.unexpected("{"));
            }
        }
        if self.tokens.eat("{") {
            return self.block(depth + 1, defaults.clone());
        }
        let mut nodes = Vec::new();
        while nodes.is_empty() || self.tokens.eat(",") {
            let id = self.tokens.name()?;
            // A port is a place on a node.
            while self.tokens.eat(":") {
                self.tokens.name()?;
            }
            let node = self.graph.node_list.mention(&mut self.graph.draft, &id)?;
            if !self.nodes.ids().contains(&node) {
                self.nodes.push(DotNode { id, attributes: Vec::new() });
            }
            nodes.push(node);
        }
        Ok(nodes)
    }
}

/// The latest value for each name of a price and for each other link attribute, cut to a length that
/// any number fits in.
fn link_values(latest: &[(String, String)], earlier: &[(String, String)]) -> Pairs {
    let find = |fits: &dyn Fn(&str) -> bool| latest.iter().chain(earlier).find(|(key, _)| fits(key));
    let prices = WEIGHTS.iter().filter_map(|name| find(&|key| key.eq_ignore_ascii_case(name)));
    let others =
        Attribute::besides_price().filter_map(|attribute| find(&|key| Alias::of(attribute, key).is_some()));
    prices.chain(others).map(|(key, value)| (key.clone(), value.chars().take(100).collect())).collect()
}
