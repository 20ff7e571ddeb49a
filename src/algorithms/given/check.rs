//! Whether a list of links is a tree that joins the endpoints, and if not, what is wrong with it.

use std::collections::BTreeSet;

use petgraph::unionfind::UnionFind;

use crate::model::words::{count, quoted, some_of};
use crate::model::{Error, LinkId, Network, NodeId, PerNode, Problem, Result};

/// A longer cycle is named by its first nodes.
const MOST_NODES_NAMED: usize = 40;

/// The numbers of the links between these ids, in rising order. A link that is listed twice counts once.
pub fn tree_links(problem: &Problem, pairs: &[[String; 2]]) -> Result<Vec<LinkId>> {
    let network = &problem.network;
    let mut components = UnionFind::<NodeId>::new(network.node_count());
    let mut forest = BTreeSet::new();
    for pair in pairs {
        let link = find_link(network, pair)?;
        let [a, b] = network.link(link).ends;
        if !components.union(a, b) && !forest.contains(&link) {
            return Err(cycle(network, &forest, link));
        }
        forest.insert(link);
    }
    check_joined(problem, &components)?;
    Ok(forest.into_iter().collect())
}

fn find_link(network: &Network, [source, target]: &[String; 2]) -> Result<LinkId> {
    let node = |id: &str| {
        network.find(id).ok_or_else(|| Error::new(format!("The network has no node {}.", quoted(id))))
    };
    let (a, b) = (node(source)?, node(target)?);
    network.link_between(a, b).ok_or_else(|| {
        let ends = format!("between {} and {}", name(network, a), name(network, b));
        if network.switched_off().iter().any(|link| link.ends == [a.min(b), a.max(b)]) {
            Error::new(format!("The tree uses the link {ends}, which is switched off."))
        } else {
            Error::new(format!("The network has no link {ends}. A tree can use only the network's links."))
        }
    })
}

/// The nodes on the path in `forest` between two that it joins.
fn path(network: &Network, forest: &BTreeSet<LinkId>, from: NodeId, to: NodeId) -> Vec<NodeId> {
    let mut towards_end = PerNode::filled(None, network.node_count());
    let mut stack = vec![to];
    while let Some(node) = stack.pop() {
        for next in network.neighbours(node) {
            let in_forest = network.link_between(node, next).is_some_and(|link| forest.contains(&link));
            if in_forest && towards_end[node] != Some(next) {
                towards_end[next] = Some(node);
                stack.push(next);
            }
        }
    }
    std::iter::successors(Some(from), |&node| towards_end[node]).collect()
}

/// `closing_link` joins two nodes that `forest` already has a path between.
fn cycle(network: &Network, forest: &BTreeSet<LinkId>, closing_link: LinkId) -> Error {
    let [from, to] = network.link(closing_link).ends;
    let nodes = path(network, forest, from, to);
    let mut names: Vec<_> = nodes.iter().take(MOST_NODES_NAMED).map(|&node| name(network, node)).collect();
    if nodes.len() > MOST_NODES_NAMED {
        names.push(count(nodes.len() - MOST_NODES_NAMED, "more node"));
    }
    Error::new(format!(
        "The links form a cycle: {} and back to {}. A tree has none, so leave one of them out.",
        names.join(", "),
        name(network, from)
    ))
}

/// The endpoints that are named are those outside the component that has the most of them.
fn check_joined(problem: &Problem, components: &UnionFind<NodeId>) -> Result<()> {
    let nodes = problem.endpoints.iter().map(|endpoint| endpoint.node);
    let mut endpoint_count = PerNode::filled(0, problem.network.node_count());
    for node in nodes.clone() {
        endpoint_count[components.find(node)] += 1;
    }
    let Some(joined) = nodes.clone().rev().max_by_key(|&node| endpoint_count[components.find(node)]) else {
        return Ok(());
    };
    let missing: Vec<_> = nodes.filter(|&node| !components.equiv(node, joined)).collect();
    if missing.is_empty() {
        return Ok(());
    }
    let (noun, pronoun) = if missing.len() == 1 { ("endpoint", "it") } else { ("endpoints", "them") };
    Err(Error::new(format!(
        "The tree is missing the {noun} {}. Add the links that join {pronoun} to the rest.",
        some_of(missing.iter().map(|&node| name(&problem.network, node)))
    )))
}

/// The id, which the file is likely to have, and the label if that says more.
fn name(network: &Network, node: NodeId) -> String {
    let node = network.node(node);
    match node.id.contains(&node.label) {
        true => quoted(&node.id),
        false => format!("{} ({})", quoted(&node.id), quoted(&node.label)),
    }
}
