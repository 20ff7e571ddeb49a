//! Finds the node that a person means by a name.

use std::collections::HashMap;

use crate::model::words::{quoted, some_of};
use crate::model::{Error, Network, NodeId, Result};

/// A name without the differences that people overlook: letter case, spacing, and curly quotes.
pub fn fold(name: &str) -> String {
    let name = name.to_lowercase().replace('’', "'").replace('–', "-").replace(',', ", ");
    name.split_whitespace().collect::<Vec<_>>().join(" ")
}

pub struct NameIndex<'a> {
    network: &'a Network,
    /// By folded id, by folded label, and by a router's place. The first that has a name decides.
    indexes: [HashMap<String, Vec<NodeId>>; 3],
}

impl<'a> NameIndex<'a> {
    pub fn new(network: &'a Network) -> Self {
        let mut indexes: [HashMap<String, Vec<NodeId>>; 3] = Default::default();
        for (at, node) in (0..).zip(network.nodes()) {
            let place = node.label.rsplit_once(" #").map(|(place, _)| place);
            for (index, name) in indexes.iter_mut().zip([Some(&*node.id), Some(&*node.label), place]) {
                if let Some(name) = name {
                    index.entry(fold(name)).or_default().push(at);
                }
            }
        }
        Self { network, indexes }
    }

    pub fn matches(&self, name: &str) -> Vec<NodeId> {
        if let Some(node) = self.network.find(name) {
            return vec![node];
        }
        let name = fold(name);
        self.indexes.iter().find_map(|index| index.get(&name)).cloned().unwrap_or_default()
    }

    /// The nodes with this label, whether or not it is also an id.
    pub fn labelled(&self, name: &str) -> &[NodeId] {
        self.indexes[1].get(&fold(name)).map_or(&[], Vec::as_slice)
    }

    pub fn find(&self, name: &str) -> Result<NodeId> {
        let shown = quoted(name);
        match self.matches(name)[..] {
            [node] => Ok(node),
            [] => {
                // A spreadsheet may have written the id 7 as 7.0 or 7E+00.
                let whole = name
                    .parse::<f64>()
                    .ok()
                    .filter(|value| value.fract() == 0.0 && name.contains(['.', 'e', 'E']));
                if let Some(node) = whole.and_then(|value| self.network.find(&value.to_string())) {
                    return Ok(node);
                }
                let advice = self.nearest(name).map_or("Use a node's id or label.".into(), |near| {
                    format!("Did you mean {}?", quoted(near))
                });
                Err(Error::new(format!("The network has no node {shown}. {advice}")))
            }
            ref several => {
                let ids = some_of(several.iter().map(|&node| quoted(&self.network.node(node).id)));
                Err(Error::new(format!("{shown} is ambiguous: it fits {ids}. Use the id of one.")))
            }
        }
    }

    /// The id or label that is a few slips of typing away, or that starts with this name.
    fn nearest(&self, name: &str) -> Option<&'a str> {
        let letters = |text: &str| fold(text).chars().take(64).collect::<Vec<_>>();
        let wanted = letters(name);
        let allowed = (wanted.len() / 3).min(3);
        let slips = |known: &str| {
            let known = letters(known);
            let slips =
                (known.len().abs_diff(wanted.len()) <= allowed).then(|| edit_distance(&wanted, &known));
            let starts = wanted.len() > 2 && known.starts_with(&wanted);
            slips.filter(|&slips| slips <= allowed).or(starts.then_some(allowed))
        };
        let known = self.network.nodes().flat_map(|node| [&*node.label, &*node.id]);
        known.filter_map(|known| Some((slips(known)?, known))).min_by_key(|near| near.0).map(|near| near.1)
    }
}

/// Levenshtein's distance.
fn edit_distance(a: &[char], b: &[char]) -> usize {
    let mut row: Vec<usize> = (0..=b.len()).collect();
    for (i, x) in a.iter().enumerate() {
        let mut diagonal = std::mem::replace(&mut row[0], i + 1);
        for (j, y) in b.iter().enumerate() {
            let best = (diagonal + usize::from(x != y)).min(row[j] + 1).min(row[j + 1] + 1);
            diagonal = std::mem::replace(&mut row[j + 1], best);
        }
    }
    row[b.len()]
}
