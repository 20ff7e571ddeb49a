//! One round's search as a [`SearchTree`].

use super::rounds::RoundSearch;
use crate::algorithms::hist::shioura::Examined;
use crate::model::Instance;
use crate::trace::{Fate, SearchNode, SearchTree};

/// A search of at most this many trees is short: every tree is listed, with its links.
const MOST_IN_SHORT_SEARCH: u64 = 150;
/// A long search lists the trees that improved on the best, and at least this many of the latest.
const LATEST_LISTED: usize = 120;

pub fn fate(tree: &Examined, pruning: bool) -> Fate {
    let diameter_fell = tree.score.diameter < tree.parent.diameter;
    if !tree.has_children {
        Fate::NoSwapsLeft
    } else if tree.swaps.is_empty() || diameter_fell || !pruning {
        Fate::Followed
    } else {
        Fate::Pruned
    }
}

/// How many trees pruning this one skips.
pub fn skipped(search: &RoundSearch, tree: &Examined) -> Option<f64> {
    let is_pruned = fate(tree, search.pruning) == Fate::Pruned;
    is_pruned.then(|| search.first.count_trees_from(tree.swaps) - 1.0).filter(|count| count.is_finite())
}

/// The search after `so_far` trees. The last of them is the present one.
pub fn search_tree(instance: &Instance, search: &RoundSearch, so_far: u64) -> SearchTree {
    let is_short = search.examined <= MOST_IN_SHORT_SEARCH;
    let mut nodes: Vec<SearchNode> = Vec::new();
    let mut improving_steps = Vec::new();
    // The steps of the present tree's ancestors, from the root.
    let mut ancestors: Vec<u64> = Vec::new();
    search.run(if is_short { search.examined } else { so_far }, &mut |number, tree| {
        let step = search.first_step + number - 1;
        let cost = instance.mbps(tree.score.cost);
        ancestors.truncate(tree.swaps.len());
        let parent = ancestors.last().copied();
        ancestors.push(step);
        if number <= so_far && (number == 1 || tree.score.cost < tree.best_cost) {
            improving_steps.push(step);
        }
        if let Some(last) = nodes.last_mut().filter(|last| !is_short && last.cost == cost) {
            last.ties += 1;
            return;
        }
        if !is_short && nodes.len() == 2 * LATEST_LISTED + improving_steps.len() {
            let oldest_kept = nodes[nodes.len() - LATEST_LISTED].step;
            nodes.retain(|node| node.step >= oldest_kept || improving_steps.contains(&node.step));
        }
        nodes.push(SearchNode {
            step,
            ties: 0,
            parent,
            swap: tree.swaps.last().map(|swap| [swap.leaves, swap.enters]),
            cost,
            diameter: tree.score.diameter,
            fate: fate(tree, search.pruning),
            skipped: if is_short { skipped(search, tree) } else { None },
            links: if is_short { search.tree_after(tree.swaps) } else { Vec::new() },
        });
    });
    let listed: u64 = nodes.iter().map(|node| 1 + node.ties).sum();
    SearchTree {
        newcomer: search.newcomer,
        first_step: search.first_step,
        examined: search.examined,
        spanning_trees: Some(search.first.count_trees_from(&[])).filter(|count| count.is_finite()),
        nodes,
        omitted: so_far.saturating_sub(listed),
        present: (so_far > 0).then(|| search.first_step + so_far - 1),
        best: improving_steps.last().copied(),
    }
}
