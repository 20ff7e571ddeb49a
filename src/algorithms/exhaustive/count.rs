//! How many spanning trees a network has, by Kirchhoff's theorem.

use std::collections::{BTreeMap, BTreeSet};

use crate::model::{NodeId, PerNode};

/// The count for the connected graph of `links`, which is the product of the pivots as nodes are
/// eliminated from its Laplacian. Taking the node of least degree first keeps a sparse graph sparse.
/// No step subtracts, so rounding stays far below one tree in any count that could be listed.
pub fn spanning_trees(node_count: usize, links: impl Iterator<Item = [NodeId; 2]>) -> f64 {
    // Each node's row of the Laplacian, negated and without the diagonal, which is the sum of the rest.
    let mut rows: PerNode<BTreeMap<NodeId, f64>> = PerNode::filled(BTreeMap::new(), node_count);
    for [a, b] in links {
        rows[a].insert(b, 1.0);
        rows[b].insert(a, 1.0);
    }
    let mut by_degree: BTreeSet<(usize, NodeId)> = rows.ids().map(|node| (rows[node].len(), node)).collect();
    let mut log_count = 0.0;
    while let Some((_, node)) = by_degree.pop_first() {
        let neighbours = std::mem::take(&mut rows[node]);
        let pivot: f64 = neighbours.values().sum();
        if !neighbours.is_empty() {
            log_count += libm::log(pivot);
        }
        for (&a, &to_a) in &neighbours {
            let row = &mut rows[a];
            by_degree.remove(&(row.len(), a));
            row.remove(&node);
            for (&b, &to_b) in neighbours.iter().filter(|&(&b, _)| b != a) {
                *row.entry(b).or_default() += to_a * to_b / pivot;
            }
            by_degree.insert((row.len(), a));
        }
    }
    libm::exp(log_count).round()
}
