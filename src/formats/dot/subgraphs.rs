//! DOT's subgraphs. One that is opened again still has its nodes and its defaults.

use std::collections::HashMap;
use std::ops::Range;

use super::attributes::{Attributes, overriding};
use crate::model::{Error, NodeId, Result};

/// How many mentions of nodes may be gone through in all, to find the ends of links. It bounds the time that
/// subgraphs take which are nested deeply or opened often.
const MOST_STEPS: usize = 20_000_000;

/// What `node [...]` and `edge [...]` have set. A node or link takes those that hold where it first appears.
#[derive(Clone, Default)]
pub struct Defaults {
    pub node: Attributes,
    pub link: Attributes,
}

impl Defaults {
    pub fn overriding(&self, outer: &Self) -> Self {
        Self { node: overriding(&self.node, &outer.node), link: overriding(&self.link, &outer.link) }
    }
}

#[derive(Default)]
pub struct Subgraph {
    /// Tells it from other subgraphs. The graph itself has 0.
    pub number: usize,
    /// Those that were set inside it.
    pub defaults: Defaults,
    /// For each time that it was open, its stretch of the mentions.
    pub stretches: Vec<Range<usize>>,
}

#[derive(Default)]
pub struct Subgraphs {
    /// Every mention of a node so far, in the file's order.
    pub mentions: Vec<NodeId>,
    /// By their parent's number and their name, as in Graphviz.
    named: HashMap<(usize, String), Subgraph>,
    last_number: usize,
    steps: usize,
}

impl Subgraphs {
    /// The subgraph of this name, or else a new one. [`Self::close`] puts it back.
    pub fn open(&mut self, parent: usize, name: Option<&str>) -> Subgraph {
        self.last_number += 1;
        let known = name.and_then(|name| self.named.remove(&(parent, name.to_owned())));
        known.unwrap_or_else(|| Subgraph { number: self.last_number, ..Subgraph::default() })
    }

    pub fn close(&mut self, parent: usize, name: Option<String>, subgraph: Subgraph) {
        if let Some(name) = name.filter(|_| !subgraph.is_blank()) {
            self.named.insert((parent, name), subgraph);
        }
    }

    /// Each of a subgraph's nodes, once.
    pub fn nodes(&mut self, subgraph: &Subgraph) -> Result<Vec<NodeId>> {
        let stretches = subgraph.stretches.iter();
        let mut nodes: Vec<NodeId> =
            stretches.flat_map(|stretch| &self.mentions[stretch.clone()]).copied().collect();
        self.steps += nodes.len();
        if self.steps > MOST_STEPS {
            return Err(Error::new("The file links large subgraphs too often. List its links one by one."));
        }
        nodes.sort_unstable();
        nodes.dedup();
        Ok(nodes)
    }
}

impl Subgraph {
    fn is_blank(&self) -> bool {
        self.stretches.is_empty() && self.defaults.node.is_empty() && self.defaults.link.is_empty()
    }
}
