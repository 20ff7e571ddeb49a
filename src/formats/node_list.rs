//! The nodes of a format that lists them apart from its links. A node that is never defined, or
//! defined twice, gets a warning.

use super::draft::Draft;
use crate::model::words::{count, quoted, some_of};
use crate::model::{NodeId, PerNode, Result};

/// The nodes by the builder's numbers.
#[derive(Default)]
pub struct NodeList(PerNode<Entry>);

struct Entry {
    id: String,
    definitions: usize,
}

impl NodeList {
    /// The node with this id, added if it is new.
    pub fn mention(&mut self, draft: &mut Draft, id: &str) -> Result<NodeId> {
        let node = draft.builder.node(id)?;
        if !self.0.ids().contains(&node) {
            self.0.push(Entry { id: id.to_owned(), definitions: 0 });
        }
        Ok(node)
    }

    pub fn ends(&mut self, draft: &mut Draft, [a, b]: [&str; 2]) -> Result<[NodeId; 2]> {
        Ok([self.mention(draft, a)?, self.mention(draft, b)?])
    }

    pub fn define(&mut self, draft: &mut Draft, id: &str) -> Result<NodeId> {
        let node = self.mention(draft, id)?;
        self.0[node].definitions += 1;
        Ok(node)
    }

    pub fn warn(&self, draft: &mut Draft) {
        for (definitions, verb, fault) in [
            (0..=0, "Kept", "that the file links but never defines"),
            (2..=usize::MAX, "Merged", "defined more than once"),
        ] {
            let nodes: Vec<_> =
                self.0.iter().filter(|node| definitions.contains(&node.definitions)).collect();
            if !nodes.is_empty() {
                let names = some_of(nodes.iter().map(|node| quoted(&node.id)));
                draft.warnings.push(format!("{verb} {} {fault}: {names}.", count(nodes.len(), "node")));
            }
        }
    }
}
