//! Formats that declare how many nodes there are and number them from 1: SteinLib, DIMACS, METIS, Matrix Market.

use super::draft::Draft;
use crate::model::words::{count, number, quoted};
use crate::model::{Error, NodeId, Result};

#[derive(Default)]
pub struct NumberedNodes(Option<usize>);

impl NumberedNodes {
    /// Adds the nodes to a draft that has none.
    pub fn declare(&mut self, draft: &mut Draft, how_many: &str) -> Result<()> {
        if self.0.replace(whole(how_many)?).is_some() {
            return Err(Error::new("The number of nodes is given twice. Keep one graph to a file."));
        }
        (0..self.count()).try_for_each(|node| draft.builder.node(&id(node as NodeId)).map(drop))
    }

    pub fn count(&self) -> usize {
        self.0.unwrap_or(0)
    }

    /// The builder's number for a node, which is one less than the file's.
    pub fn find(&self, text: &str) -> Result<NodeId> {
        let node = whole(text)?;
        match self.count() {
            0 => Err(Error::new("No nodes have been declared. Give their number above the links.")),
            nodes if (1..=nodes).contains(&node) => Ok(node as NodeId - 1),
            nodes => Err(Error::new(format!(
                "There is no node {node}. Use 1 to {nodes}, or mend the number of nodes."
            ))),
        }
    }
}

pub fn id(node: NodeId) -> String {
    (node + 1).to_string()
}

pub fn whole(text: &str) -> Result<usize> {
    let refusal = |_| Error::new(format!("{} is not a node or a count. Use a whole number.", quoted(text)));
    text.parse::<u32>().map(|value| value as usize).map_err(refusal)
}

pub fn broken(line: &str, shape: &str) -> Error {
    Error::new(format!("{} should have the form {shape}. Mend the line or remove it.", quoted(line)))
}

pub fn miscounted(declared: usize, listed: usize, noun: &str) -> Error {
    Error::new(format!(
        "The file declares {} but lists {}. It may be cut short; if not, mend the count.",
        count(declared, noun),
        number(listed as f64)
    ))
}
