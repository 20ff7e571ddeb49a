//! The trees that HIST examines when one endpoint joins, each below the tree that it was made from.

use serde::Serialize;

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct SearchTree {
    /// The endpoint that joins, by its place in the given order.
    pub newcomer: u32,
    /// The step of the depth-first tree. The others follow, one a step.
    pub first_step: u64,
    /// How many trees the whole search examines.
    pub examined: u64,
    /// How many it would examine without pruning. `None` if that is too many for an `f64`.
    pub spanning_trees: Option<f64>,
    /// In the order examined. A short search is listed whole, the trees after the frame's step
    /// included, so that the drawing can keep room for them. A long one is listed up to that step.
    pub nodes: Vec<SearchNode>,
    /// How many of the trees so far are not listed, since the list would be too long.
    pub omitted: u64,
    /// The step of the tree on screen, and of the cheapest so far. `None` before the first tree.
    pub present: Option<u64>,
    pub best: Option<u64>,
}

/// A tree, or in a long search a run of trees of one cost.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct SearchNode {
    pub step: u64,
    /// How many trees straight after it cost the same, and are not listed.
    pub ties: u64,
    /// The step of the tree that it was made from.
    pub parent: Option<u64>,
    /// The link that left its parent, and the one that entered.
    pub swap: Option<[[u32; 2]; 2]>,
    pub cost: f64,
    pub diameter: u32,
    pub fate: Fate,
    /// Of a pruned tree in a short search: how many trees below it were never examined.
    pub skipped: Option<f64>,
    /// In a short search: its links, in rising order.
    pub links: Vec<[u32; 2]>,
}

/// What the search does after it has priced a tree.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub enum Fate {
    /// Its own swaps are examined next.
    Followed,
    /// It has swaps, but they are skipped, since its diameter is not below its parent's.
    Pruned,
    /// It has no link left that may be swapped.
    NoSwapsLeft,
}
