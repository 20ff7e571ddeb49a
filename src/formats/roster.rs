//! The nodes of a format that lists them apart from its links.

use super::Draft;
use crate::model::words::{count, quoted, some_of};
use crate::model::{NodeId, Result};

/// Each node's id and how often the file defines it, by the builder's numbers.
#[derive(Default)]
pub struct Roster(Vec<(String, usize)>);

impl Roster {
    pub fn mention(&mut self, draft: &mut Draft, id: &str) -> Result<NodeId> {
        let node = draft.builder.node(id)?;
        if node as usize == self.0.len() {
            self.0.push((id.to_owned(), 0));
        }
        Ok(node)
    }

    pub fn ends(&mut self, draft: &mut Draft, [a, b]: [&str; 2]) -> Result<[NodeId; 2]> {
        Ok([self.mention(draft, a)?, self.mention(draft, b)?])
    }

    pub fn define(&mut self, draft: &mut Draft, id: &str) -> Result<NodeId> {
        let node = self.mention(draft, id)?;
        self.0[node as usize].1 += 1;
        Ok(node)
    }

    pub fn warn(&self, draft: &mut Draft) {
        for (times, verb, fault) in [
            (0..=0, "Kept", "that the file links but never defines"),
            (2..=usize::MAX, "Merged", "defined more than once"),
        ] {
            let ids: Vec<_> = self.0.iter().filter(|node| times.contains(&node.1)).collect();
            if !ids.is_empty() {
                let names = some_of(ids.iter().map(|node| quoted(&node.0)));
                draft.warnings.push(format!("{verb} {} {fault}: {names}.", count(ids.len(), "node")));
            }
        }
    }
}
