//! How many spanning trees a network has, by Kirchhoff's theorem.

use std::collections::{BTreeMap, BTreeSet};

use crate::model::NodeId;

/// The count for the connected graph of `links`, which is the product of the pivots as nodes are
/// eliminated from its Laplacian. Taking the least connected first keeps a sparse graph sparse.
/// No step subtracts, so rounding stays far below one tree in any count that could be listed.
pub fn spanning_trees(nodes: usize, links: impl Iterator<Item = [NodeId; 2]>) -> f64 {
    let mut weights: Vec<BTreeMap<NodeId, f64>> = vec![BTreeMap::new(); nodes];
    for [a, b] in links {
        weights[a as usize].insert(b, 1.0);
        weights[b as usize].insert(a, 1.0);
    }
    let mut queue: BTreeSet<(usize, NodeId)> = weights.iter().map(BTreeMap::len).zip(0..).collect();
    let mut logarithm = 0.0;
    while let Some((_, node)) = queue.pop_first() {
        let star = std::mem::take(&mut weights[node as usize]);
        let pivot: f64 = star.values().sum();
        if !star.is_empty() {
            logarithm += libm::log(pivot);
        }
        for (&a, &to_a) in &star {
            let row = &mut weights[a as usize];
            queue.remove(&(row.len(), a));
            row.remove(&node);
            for (&b, &to_b) in star.iter().filter(|&(&b, _)| b != a) {
                *row.entry(b).or_default() += to_a * to_b / pivot;
            }
            queue.insert((row.len(), a));
        }
    }
    libm::exp(logarithm).round()
}
