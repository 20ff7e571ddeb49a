//! Two slow and obvious ways to find the optimum of a small network.

use crate::model::{Instance, NodeId, PerNode, RootedTree};

/// The cheapest of all spanning trees, priced by the model. It knows nothing of cores.
pub fn by_every_tree(instance: &Instance) -> i64 {
    let link_sets = subsets(instance.ends.len()).filter(|links| links.len() == instance.node_count() - 1);
    let trees = link_sets.map(|links| RootedTree::new(instance, &links));
    let joining = trees.filter(|tree| instance.endpoints.iter().all(|&node| tree.holds(node)));
    joining.map(|tree| tree.cost(instance)).min().unwrap()
}

/// The cheapest of all sets of nodes as the core, for networks with too many spanning trees.
pub fn by_every_core(instance: &Instance) -> i64 {
    let distance = all_distances(instance);
    let cost_of = |core: Vec<NodeId>| {
        let mut cost = i128::from(instance.total.cap()) * spanning_tree_length(&core, &distance);
        for (&endpoint, hoses) in instance.endpoints.iter().zip(&instance.hoses) {
            let to_core = core.iter().map(|&node| distance[endpoint][node]).min().unwrap();
            cost += i128::from(hoses.both()) * to_core;
        }
        cost
    };
    subsets(instance.node_count()).filter(|core| !core.is_empty()).map(cost_of).min().unwrap() as i64
}

/// Every set of the numbers below `count`.
fn subsets(count: usize) -> impl Iterator<Item = Vec<u32>> {
    (0..1u32 << count).map(move |bits| (0..count as u32).filter(|member| (bits >> member) & 1 == 1).collect())
}

/// By the method of Floyd and Warshall.
fn all_distances(instance: &Instance) -> PerNode<PerNode<i128>> {
    let node_count = instance.node_count();
    let mut distance = PerNode::filled(PerNode::filled(i128::from(i64::MAX), node_count), node_count);
    for node in distance.ids() {
        distance[node][node] = 0;
    }
    for (&[from, to], &price) in instance.ends.iter().zip(&instance.price) {
        distance[from][to] = price.into();
        distance[to][from] = price.into();
    }
    for via in distance.ids() {
        for from in distance.ids() {
            for to in distance.ids() {
                distance[from][to] = distance[from][to].min(distance[from][via] + distance[via][to]);
            }
        }
    }
    distance
}

/// The length of a minimum spanning tree over the distances between `nodes`, by Prim's method.
fn spanning_tree_length(nodes: &[NodeId], distance: &PerNode<PerNode<i128>>) -> i128 {
    let mut to_tree = distance[nodes[0]].clone();
    let mut waiting = nodes[1..].to_vec();
    let mut length = 0;
    while let Some(nearest) = (0..waiting.len()).min_by_key(|&index| to_tree[waiting[index]]) {
        let joined = waiting.swap_remove(nearest);
        length += to_tree[joined];
        for &node in &waiting {
            to_tree[node] = to_tree[node].min(distance[joined][node]);
        }
    }
    length
}
