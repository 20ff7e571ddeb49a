//! HIST in words: its pseudocode, and a sentence for each step.

use std::cmp::Ordering;

use super::shioura::Examined;
use super::virtual_tree::{Round, VirtualLink};
use crate::model::words::{count, number};
use crate::model::{LinkId, Metric, NodeId};
use crate::trace::{Figure, Frame, Narrator, Tone};

pub const PSEUDOCODE: [&str; 15] = [
    "Spanning tree",
    "  for each endpoint v, in order:",
    "    G′ = last tree + links from v to all",
    "    T = depth-first tree of G′ from v",
    "    for each swap of one link of T:",
    "      if it is cheaper than the best, note it",
    "      if its diameter fell, swap on from it",
    "      else prune it",
    "    keep the best tree",
    "Extension",
    "  every link weighs its price",
    "  for each virtual link u–v:",
    "    if u and v are joined, skip it",
    "    add a shortest path from u to v",
    "    its links now weigh 0",
];

/// Places in [`PSEUDOCODE`].
pub mod line {
    pub const START: u32 = 0;
    pub const JOIN: u32 = 1;
    pub const GRAPH: u32 = 2;
    pub const DEPTH_FIRST: u32 = 3;
    pub const SWAP: u32 = 4;
    pub const BEST: u32 = 5;
    pub const DESCEND: u32 = 6;
    pub const PRUNE: u32 = 7;
    pub const KEEP: u32 = 8;
    pub const WEIGHTS: u32 = 10;
    pub const SKIP: u32 = 12;
    pub const PATH: u32 = 13;
    pub const FREE: u32 = 14;
}

pub fn name(narrator: Narrator, link: VirtualLink) -> String {
    narrator.pair(link.map(|end| narrator.instance.endpoints[end as usize]))
}

pub fn start(narrator: Narrator) -> String {
    let endpoints = count(narrator.instance.endpoints.len(), "endpoint");
    format!(
        "To join {endpoints}, HIST first sets the network aside and builds a virtual tree from the hoses alone."
    )
}

pub fn joins(narrator: Narrator, newcomer: u32) -> String {
    let hoses = narrator.instance.hoses[newcomer as usize];
    format!(
        "Endpoint {} {}: it may receive {} Mbps and send {} Mbps.",
        narrator.endpoint(newcomer),
        if newcomer == 0 { "comes first" } else { "joins" },
        narrator.mbps(hoses.ingress),
        narrator.mbps(hoses.egress),
    )
}

pub fn graph(narrator: Narrator, newcomer: u32) -> String {
    let (name, others) = (narrator.endpoint(newcomer), number(newcomer.into()));
    format!("G′ is the last tree plus a virtual link from {name} to each of the {others} earlier endpoints.")
}

/// Fills in the narration, lines and figures for the `nth` tree of a round.
pub fn examines(narrator: Narrator, tree: &Examined, nth: u64, pruning: bool, frame: &mut Frame) {
    let (cost, diameter) = (narrator.mbps(tree.score.cost), tree.score.diameter);
    let is_best = tree.swaps.is_empty() || tree.score.cost < tree.best_cost;
    frame.figures = vec![
        Figure::plain("tree", number(nth as f64)),
        Figure::plain("cost", cost.clone()),
        Figure::new(
            if is_best { "new best" } else { "best" },
            narrator.mbps(tree.score.cost.min(tree.best_cost)),
            Tone::Best,
        ),
    ];
    let Some(swap) = tree.swaps.last() else {
        let from = narrator.endpoint(frame.joined - 1);
        frame.figures.push(Figure::plain("diameter", diameter.to_string()));
        frame.lines = vec![line::DEPTH_FIRST];
        frame.narration = format!(
            "The depth-first tree from {from} costs {cost} and has diameter {diameter}: the best so far."
        );
        return;
    };
    let (was, best) = (narrator.mbps(tree.parent.cost), narrator.mbps(tree.best_cost));
    let change = match tree.score.cost.cmp(&tree.parent.cost) {
        Ordering::Less => format!("cost {was} falls to {cost}"),
        Ordering::Equal => format!("the cost stays {cost}"),
        Ordering::Greater => format!("cost {was} rises to {cost}"),
    };
    let standing = match is_best {
        true => ", the best so far".to_owned(),
        false if tree.score.cost <= tree.parent.cost && tree.parent.cost != tree.best_cost => {
            format!(", no better than {best}")
        }
        false => String::new(),
    };
    let before = tree.parent.diameter;
    let fell = diameter < before;
    let (outcome, verdict) = match (tree.has_children, pruning) {
        (false, _) => ("it has no swaps left to try".to_owned(), None),
        (true, false) => ("with pruning off, its own swaps come next".to_owned(), Some(line::DESCEND)),
        _ if fell => (
            format!("diameter {before} falls to {diameter}, so its own swaps come next"),
            Some(line::DESCEND),
        ),
        _ => (
            format!("diameter {diameter} is not below {before}, so its own swaps are pruned"),
            Some(line::PRUNE),
        ),
    };
    let diameters = format!("{before} → {diameter}");
    frame.figures.push(match verdict {
        Some(line::PRUNE) => Figure::new("diameter", format!("{diameters}, pruned"), Tone::Pruned),
        _ => Figure::plain("diameter", diameters),
    });
    frame.lines = [Some(line::SWAP), is_best.then_some(line::BEST), verdict].into_iter().flatten().collect();
    let (leaves, enters) = (name(narrator, swap.leaves), name(narrator, swap.enters));
    frame.narration = format!("Swap {leaves} for {enters}: {change}{standing}; {outcome}.");
}

pub fn keeps(narrator: Narrator, newcomer: u32, round: &Round) -> String {
    let (name, cost) = (narrator.endpoint(newcomer), narrator.mbps(round.cost));
    if newcomer == 1 {
        return format!("Endpoint {name} joins, and two endpoints have only one tree, which costs {cost}.");
    }
    let examined = count(round.examined as usize, "tree");
    format!("Of the {examined} examined since {name} joined, the cheapest costs {cost} and is kept.")
}

pub fn extension(narrator: Narrator) -> String {
    let weight = if narrator.problem.metric == Metric::Hops { "1" } else { "its price" };
    format!("Back in the real network every link weighs {weight}, and each virtual link must become a path.")
}

pub fn path(narrator: Narrator, nodes: &[NodeId], new: &[LinkId]) -> String {
    let ends = narrator.pair([nodes[0], nodes[nodes.len() - 1]]);
    if new.is_empty() {
        return format!("The virtual link {ends} is skipped: the tree already joins its ends.");
    }
    let route = match &nodes[1..nodes.len() - 1] {
        [] => "the direct link".to_owned(),
        [only] => format!("the path through {}", narrator.node(*only)),
        [first, second] => {
            format!("the path through {} and {}", narrator.node(*first), narrator.node(*second))
        }
        _ => format!("a path of {}", count(nodes.len() - 1, "link")),
    };
    let weight = narrator.price(new.iter().map(|&link| narrator.instance.price[link]).sum());
    let free = match nodes.len() - 1 - new.len() {
        0 => String::new(),
        1 => ", since one of its links is already free".to_owned(),
        reused => format!(", since {reused} of its links are already free"),
    };
    format!("The virtual link {ends} becomes {route}, which weighs {weight}{free}.")
}

pub fn frees(links: usize) -> String {
    match links {
        1 => {
            "The new link joins the tree and its weight falls to 0, so later paths share it for free.".into()
        }
        _ => format!(
            "The {links} new links join the tree and their weights fall to 0, so later paths share them for free."
        ),
    }
}
