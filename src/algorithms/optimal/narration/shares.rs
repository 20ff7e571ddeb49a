//! The shares of the first root's bound, as the steps so far have shown them, and whose they are.

use std::collections::BTreeMap;

use crate::algorithms::optimal::events::Gain;
use crate::model::words::count;
use crate::model::{NodeId, PerNode};
use crate::trace::{Narrator, Note, Tone};

/// With more shares than this, the picture shows only the one that the step is about.
const MOST_NOTES: usize = 30;
/// A sentence names up to this many endpoints, and only counts more.
const MOST_NAMED: usize = 2;

#[derive(Default)]
pub struct Shares {
    by_owner: BTreeMap<NodeId, i64>,
}

impl Shares {
    pub fn add(&mut self, gains: &[Gain]) {
        for gain in gains {
            *self.by_owner.entry(gain.owner).or_default() += gain.amount;
        }
    }

    /// Each share beside its node, that of `owner` first. Those with `gains` show them.
    pub fn notes(&self, narrator: Narrator, owner: NodeId, gains: &[Gain]) -> Vec<Note> {
        let note = |(&node, &share): (&NodeId, &i64)| {
            let Some(gain) = gains.iter().find(|gain| gain.owner == node) else {
                return Note { node, text: narrator.cost(share), tone: Tone::Plain };
            };
            let text = match share - gain.amount {
                0 => format!("+{}", narrator.cost(share)),
                before => format!("{} + {}", narrator.cost(before), narrator.cost(gain.amount)),
            };
            Note { node, text, tone: Tone::New }
        };
        let is_shown = |node: NodeId| node == owner || self.by_owner.len() <= MOST_NOTES;
        let mut notes: Vec<Note> =
            self.by_owner.iter().filter(|&(&node, _)| is_shown(node)).map(note).collect();
        notes.sort_by_key(|note| (note.node != owner, note.tone != Tone::New));
        notes
    }
}

/// The endpoints that are at `owner` or were folded onto it, as a sentence names them.
pub fn endpoints_of(narrator: Narrator, is_folded: &PerNode<bool>, owner: NodeId) -> String {
    let instance = narrator.instance;
    let mut is_behind = PerNode::filled(false, instance.node_count());
    let mut stack = vec![owner];
    while let Some(node) = stack.pop() {
        is_behind[node] = true;
        let neighbours = instance.arcs(node).iter().map(|arc| arc.to);
        stack.extend(neighbours.filter(|&next| is_folded[next] && !is_behind[next]));
    }
    let endpoints: Vec<NodeId> = instance.endpoints.iter().copied().filter(|&node| is_behind[node]).collect();
    match endpoints.len() {
        // On a huge network the log may have had no room for the folding.
        0 => format!("the endpoints behind {}", narrator.node(owner)),
        1..=MOST_NAMED => endpoints.iter().map(|&node| narrator.node(node)).collect::<Vec<_>>().join(" and "),
        many => format!("the {} around {}", count(many, "endpoint"), narrator.node(owner)),
    }
}
