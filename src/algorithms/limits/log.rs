//! What a search within limits keeps for its story.

use serde::{Deserialize, Serialize};

use crate::algorithms::method::Method;
use crate::algorithms::optimal::Optimal;
use crate::model::{LinkId, NodeId};

#[derive(Serialize, Deserialize, Clone)]
pub enum Log {
    /// The cheapest tree of all keeps the limits, so the story is that of its proof.
    Unlimited(<Optimal as Method>::Log),
    Limited {
        events: Vec<Event>,
        branchings: u64,
    },
}

/// Nodes have the network's numbers.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub enum Event {
    /// The search without limits gave this tree and this bound.
    Unlimited {
        links: Vec<LinkId>,
        bound: i64,
    },
    Fastest {
        links: Vec<LinkId>,
    },
    /// A tree that fits and is cheaper than those before it, from exchanging paths or else from joining subtrees.
    /// The tree of the event before may be one too.
    Incumbent {
        links: Vec<LinkId>,
        by_exchange: bool,
    },
    /// The cheapest join of subtrees passes `node` twice, with `endpoint` below it only once. Its cost is a bound.
    Branch {
        links: Vec<LinkId>,
        bound: i64,
        node: NodeId,
        endpoint: NodeId,
    },
}
