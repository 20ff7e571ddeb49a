//! A tree over the endpoints alone, the swaps that change it, and what it is judged by.

use serde::{Deserialize, Serialize};

/// A link between two endpoints, which are numbered in their given order. The lower comes first.
pub type VirtualLink = [u32; 2];

/// One link leaves a tree, and another joins the two parts again.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Swap {
    pub leaves: VirtualLink,
    pub enters: VirtualLink,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Score {
    /// With every link at price 1.
    pub cost: i64,
    /// The links on its longest path.
    pub diameter: u32,
}

/// What came of one endpoint's joining.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Round {
    /// How many trees were priced.
    pub examined: u64,
    /// The cost of the best of them.
    pub cost: i64,
    /// What turns the depth-first tree into the best one.
    pub swaps: Vec<Swap>,
}

/// Turns the tree without `newcomer` into the depth-first tree with it, then makes the swaps.
/// `links` is sorted, and stays so.
pub fn join(links: &mut Vec<VirtualLink>, newcomer: u32, swaps: &[Swap]) {
    for link in swaps.iter().map(|swap| swap.enters).chain([[0, newcomer]]) {
        links.insert(links.partition_point(|&other| other < link), link);
    }
    for swap in swaps {
        links.remove(links.partition_point(|&other| other < swap.leaves));
    }
}
