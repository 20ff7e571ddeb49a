//! Graphviz's DOT: `graph { a -- b [weight=2] }`.

mod attributes;
mod subgraphs;
mod tokens;

use attributes::{Attributes, of_links, of_nodes, overriding, value};
use subgraphs::{Defaults, Subgraph, Subgraphs};
use tokens::{Opening, Tokens};

use super::attributed::{Graph, borrowed, too_many_links};
use super::draft::Draft;
use super::format::Format;
use super::source::Source;
use super::syntax::{html, too_deep};
use crate::model::words::{count, quoted};
use crate::model::{Error, NodeId, PerNode, Result, limits};

pub const FORMAT: Format = Format { name: "dot", title: "DOT", recognise, read };

fn recognise(source: &Source) -> bool {
    let mut tokens = Tokens(source.body());
    // `graph a {'weight': 1}` and `graph a {}` are links as networkx writes them.
    tokens.opening().is_some() && !tokens.0.starts_with(['\'', '}'])
}

/// A node may gain attributes in any statement.
struct DotNode {
    id: String,
    own: Attributes,
    defaults: Attributes,
}

/// A link as one statement gives it.
struct DotLink<'a> {
    ends: [NodeId; 2],
    stated: Attributes,
    with_defaults: Attributes,
    at: &'a str,
}

#[derive(Default)]
struct Parser<'a> {
    tokens: Tokens<'a>,
    opening: Opening,
    graph: Graph<'a>,
    graph_attributes: Attributes,
    /// By the builder's numbers.
    nodes: PerNode<DotNode>,
    subgraphs: Subgraphs,
    links: Vec<DotLink<'a>>,
}

/// Where a statement stands.
struct Scope {
    depth: usize,
    subgraph: usize,
    defaults: Defaults,
}

fn read(source: &Source) -> Result<Draft> {
    let mut parser =
        Parser { tokens: Tokens(source.body()), graph: Graph::new(source.text), ..Parser::default() };
    parser.whole().map_err(|error| source.place(error, parser.tokens.0))?;
    let Parser { mut graph, mut nodes, links, graph_attributes, opening, .. } = parser;
    add_links(&mut graph, links, &opening)?;
    for node in nodes.drain(..) {
        add_node(&mut graph, &node).map_err(|error| error.about(&format!("Node {}", quoted(&node.id))))?;
    }
    graph.finish(&borrowed(&graph_attributes))
}

/// A strict graph has no parallel links: there a repeat changes the attributes of the first.
fn add_links(graph: &mut Graph, mut links: Vec<DotLink>, opening: &Opening) -> Result<()> {
    let identity =
        |&DotLink { ends: [a, b], .. }: &DotLink| if opening.is_directed || a < b { [a, b] } else { [b, a] };
    if opening.is_strict {
        links.sort_by_key(identity);
    }
    let mut invisible = 0;
    for repeats in links.chunk_by(|a, b| opening.is_strict && identity(a) == identity(b)) {
        let [first, later @ ..] = repeats else { continue };
        let attributes =
            later.iter().fold(first.with_defaults.clone(), |known, link| overriding(&link.stated, &known));
        invisible += usize::from(value(&attributes, "style").is_some_and(|style| style.starts_with("invis")));
        let mut fields = borrowed(&attributes);
        fields.retain(|&(name, _)| name != "style");
        graph.join(first.ends, &fields, later.last().unwrap_or(first).at)?;
    }
    if invisible > 0 {
        let how_many = count(invisible, "invisible link");
        graph.draft.warnings.push(format!("Kept {how_many}. Remove those that only arrange the drawing."));
    }
    Ok(())
}

fn add_node(graph: &mut Graph, DotNode { id, own, defaults }: &DotNode) -> Result<()> {
    let latest = |name| value(own, name).or_else(|| value(defaults, name));
    let label = latest("label").map(|label| html::one_line(&label.replacen("\\N", id, 1)));
    let pair = latest("pos").into_iter().flat_map(|pair| pair.trim_end_matches('!').split(','));
    let mut fields: Vec<_> = label.as_deref().map(|label| ("label", label)).into_iter().collect();
    fields.extend(borrowed(own));
    fields.extend(["x", "y"].into_iter().zip(pair));
    // An empty value takes a default back.
    let mut defaults = borrowed(defaults);
    defaults.retain(|(name, _)| value(own, name).is_none());
    graph.node_with_defaults(id, &fields, &defaults)
}

impl<'a> Parser<'a> {
    fn whole(&mut self) -> Result<()> {
        self.opening = self.tokens.opening().unwrap_or_default();
        self.block(
            &mut Subgraph::default(),
            &Scope { depth: 0, subgraph: 0, defaults: Defaults::default() },
        )?;
        self.tokens.eat(";");
        if self.tokens.peek().is_empty() {
            return Ok(());
        }
        Err(Error::new(
            "There is more after the graph's closing }. Keep one graph in a file, and check its braces.",
        ))
    }

    /// The statements of a subgraph, up to its `}`.
    fn block(&mut self, subgraph: &mut Subgraph, outer: &Scope) -> Result<()> {
        let defaults = subgraph.defaults.overriding(&outer.defaults);
        let mut scope = Scope { depth: outer.depth + 1, subgraph: subgraph.number, defaults };
        if scope.depth > limits::DEPTH {
            return Err(too_deep());
        }
        let start = self.subgraphs.mentions.len();
        while !self.tokens.eat("}") {
            let own = &mut subgraph.defaults;
            if self.tokens.peek().is_empty() {
                return Err(self.tokens.unexpected("a closing }"));
            } else if self.tokens.eat("edge") {
                own.link = overriding(&of_links(&self.tokens.attributes()?), &own.link);
                scope.defaults = own.overriding(&outer.defaults);
            } else if self.tokens.eat("node") {
                own.node = overriding(&of_nodes(&self.tokens.attributes()?), &own.node);
                scope.defaults = own.overriding(&outer.defaults);
            } else if let Some(attributes) = self.tokens.graph_attributes()? {
                if scope.depth == 1 {
                    self.graph_attributes = overriding(&attributes, &self.graph_attributes);
                }
            } else if !self.tokens.eat(";") {
                self.chain(&scope)?;
            }
        }
        subgraph.stretches.extend(Some(start..self.subgraphs.mentions.len()).filter(|new| !new.is_empty()));
        Ok(())
    }

    /// Nodes, a subgraph or a chain of links between them, and its attributes.
    fn chain(&mut self, scope: &Scope) -> Result<()> {
        let at = self.tokens.peek();
        let mut operands = vec![self.operand(scope, false)?];
        while self.tokens.eat("--") || self.tokens.eat("->") {
            operands.push(self.operand(scope, true)?);
        }
        let stated = self.tokens.attributes()?;
        if let [nodes] = &operands[..] {
            let stated = of_nodes(&stated);
            for &node in nodes {
                self.nodes[node].own = overriding(&stated, &self.nodes[node].own);
            }
            return Ok(());
        }
        self.graph.mention_link_fields(&borrowed(&stated));
        let stated = of_links(&stated);
        let with_defaults = overriding(&stated, &scope.defaults.link);
        for pair in operands.windows(2) {
            for (&a, &b) in pair[0].iter().flat_map(|a| pair[1].iter().map(move |b| (a, b))) {
                if self.links.len() == 2 * limits::LINKS {
                    return Err(too_many_links());
                }
                self.links.push(DotLink {
                    ends: [a, b],
                    stated: stated.clone(),
                    with_defaults: with_defaults.clone(),
                    at,
                });
            }
        }
        Ok(())
    }

    /// The nodes on one side of `--`: a list, or those of a subgraph. A subgraph that stands alone gives none.
    fn operand(&mut self, scope: &Scope, follows_link: bool) -> Result<Vec<NodeId>> {
        let has_name = self.tokens.eat("subgraph") && self.tokens.peek() != "{";
        let name = has_name.then(|| self.tokens.name()).transpose()?;
        if self.tokens.eat("{") {
            let mut subgraph = self.subgraphs.open(scope.subgraph, name.as_deref());
            self.block(&mut subgraph, scope)?;
            let is_linked = follows_link || ["--", "->"].contains(&self.tokens.peek());
            let nodes = if is_linked { self.subgraphs.nodes(&subgraph)? } else { Vec::new() };
            self.subgraphs.close(scope.subgraph, name, subgraph);
            return Ok(nodes);
        }
        if has_name {
            return Err(self.tokens.unexpected("{"));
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
                self.nodes.push(DotNode {
                    id,
                    own: Attributes::default(),
                    defaults: scope.defaults.node.clone(),
                });
            }
            nodes.push(node);
        }
        self.subgraphs.mentions.extend(&nodes);
        Ok(nodes)
    }
}
