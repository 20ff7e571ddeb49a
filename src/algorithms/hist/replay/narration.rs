//! HIST in words: its pseudocode, and for each step a sentence and the figures above the picture.

use std::cmp::Ordering;

use super::rounds::RoundSearch;
use super::virtual_marks::loads;
use crate::algorithms::hist::shioura::Examined;
use crate::algorithms::hist::virtual_tree::{Round, VirtualLink};
use crate::model::words::{count, number};
use crate::model::{LinkId, Metric, NodeId};
use crate::trace::{Cut, Fate, Figure, Narrator, Tone};

/// A sum is written out term by term while it has at most this many.
const MOST_TERMS: usize = 7;

pub const PSEUDOCODE: [&str; 15] = [
    "Virtual tree",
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

pub fn task_figure(narrator: Narrator) -> Figure {
    let endpoints = count(narrator.instance.endpoints.len(), "endpoint");
    Figure::plain("task:", format!("join {endpoints} by a tree that reserves little bandwidth"))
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
    let name = narrator.endpoint(newcomer);
    let others = number(newcomer.into());
    format!("G′ is the last tree plus a virtual link from {name} to each of the {others} earlier endpoints.")
}

pub fn joins_figure(narrator: Narrator, newcomer: u32) -> Figure {
    let label =
        format!("endpoint {} of {} joins:", newcomer + 1, number(narrator.instance.endpoints.len() as f64));
    Figure::plain(&label, narrator.endpoint(newcomer))
}

/// `27 + 26 + 13 = 66`, or with many terms only their total.
fn sum(terms: &[i64], write: impl Fn(i64) -> String) -> String {
    let total = write(terms.iter().sum());
    if !(2..=MOST_TERMS).contains(&terms.len()) {
        return total;
    }
    let terms: Vec<String> = terms.iter().map(|&term| write(term)).collect();
    format!("{} = {total}", terms.join(" + "))
}

pub fn cost_figure(narrator: Narrator, tree: &[VirtualLink], label: &str) -> Figure {
    let loads = loads(narrator.instance, tree);
    let label =
        if loads.len() > MOST_TERMS { format!("{label} of all {} links", loads.len()) } else { label.into() };
    Figure::plain(&label, sum(&loads, |load| narrator.mbps(load)))
}

/// Where the number on the tree's newest link comes from: the hoses on its two sides.
pub fn new_link_figure(narrator: Narrator, tree: &[VirtualLink], link: VirtualLink) -> Option<Figure> {
    let [near, far] = Cut::of_virtual_link(narrator.instance, tree, link)?.sides;
    let one_way = |egress: f64, ingress: f64| format!("min(out {}, in {})", number(egress), number(ingress));
    let total = near.egress.min(far.ingress) + far.egress.min(near.ingress);
    let sum = format!(
        "{} + {} = {}",
        one_way(near.egress, far.ingress),
        one_way(far.egress, near.ingress),
        number(total)
    );
    Some(Figure::new("new link:", sum, Tone::New))
}

pub fn best_figure(narrator: Narrator, tree: &Examined) -> Figure {
    let best = narrator.mbps(tree.best_cost);
    match tree.score.cost.cmp(&tree.best_cost) {
        _ if tree.swaps.is_empty() => Figure::new("first tree:", "the best so far".into(), Tone::Best),
        Ordering::Less => Figure::new(&format!("cheaper than {best}:"), "new best".into(), Tone::Best),
        Ordering::Equal => Figure::plain("only ties with the best,", best),
        Ordering::Greater => Figure::plain("dearer than the best,", best),
    }
}

pub fn diameter_figure(tree: &Examined, fate: Fate) -> Figure {
    let change = format!("diameter {} → {}", tree.parent.diameter, tree.score.diameter);
    match fate {
        Fate::Followed if !tree.swaps.is_empty() => Figure::plain(&format!("{change}:"), "swap on".into()),
        Fate::Pruned => Figure::new(&format!("{change}, no fall:"), "pruned".into(), Tone::Pruned),
        _ => Figure::plain("diameter", tree.score.diameter.to_string()),
    }
}

pub fn lines_of(tree: &Examined, fate: Fate) -> Vec<u32> {
    if tree.swaps.is_empty() {
        return vec![line::DEPTH_FIRST];
    }
    let mut lines = vec![line::SWAP];
    if tree.score.cost < tree.best_cost {
        lines.push(line::BEST);
    }
    match fate {
        Fate::Followed => lines.push(line::DESCEND),
        Fate::Pruned => lines.push(line::PRUNE),
        Fate::NoSwapsLeft => {}
    }
    lines
}

pub fn examines(narrator: Narrator, search: &RoundSearch, tree: &Examined, fate: Fate) -> String {
    let cost = narrator.mbps(tree.score.cost);
    let diameter = tree.score.diameter;
    let Some(swap) = tree.swaps.last() else {
        let from = narrator.endpoint(search.newcomer);
        return format!(
            "The depth-first tree from {from} costs {cost} and has diameter {diameter}: the best so far."
        );
    };
    let was = narrator.mbps(tree.parent.cost);
    let change = match tree.score.cost.cmp(&tree.parent.cost) {
        Ordering::Less => format!("cost {was} falls to {cost}"),
        Ordering::Equal => format!("the cost stays {cost}"),
        Ordering::Greater => format!("cost {was} rises to {cost}"),
    };
    let beside_best = if tree.score.cost < tree.best_cost {
        ", the best so far".to_owned()
    } else if tree.score.cost <= tree.parent.cost && tree.parent.cost != tree.best_cost {
        format!(", no better than {}", narrator.mbps(tree.best_cost))
    } else {
        String::new()
    };
    let before = tree.parent.diameter;
    let outcome = match fate {
        Fate::NoSwapsLeft => "it has no swaps left to try".to_owned(),
        Fate::Followed if !search.pruning => "with pruning off, its own swaps come next".to_owned(),
        Fate::Followed => format!("diameter {before} falls to {diameter}, so its own swaps come next"),
        Fate::Pruned => format!("diameter {diameter} is not below {before}, so its own swaps are pruned"),
    };
    let leaves = name(narrator, swap.leaves);
    let enters = name(narrator, swap.enters);
    format!("Swap {leaves} for {enters}: {change}{beside_best}; {outcome}.")
}

pub fn keeps(narrator: Narrator, newcomer: u32, round: &Round) -> String {
    let name = narrator.endpoint(newcomer);
    let cost = narrator.mbps(round.cost);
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

pub fn extension_figure(links: usize) -> Figure {
    Figure::plain("back on the network:", format!("{} to turn into paths", count(links, "virtual link")))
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

/// The path's weight link by link, with 0 for those that were bought before.
pub fn path_figure(narrator: Narrator, nodes: &[NodeId], new: &[LinkId]) -> Figure {
    let route = format!("{} → {}", narrator.node(nodes[0]), narrator.node(nodes[nodes.len() - 1]));
    if new.is_empty() {
        return Figure::plain(&format!("{route} is joined already:"), "nothing to buy".into());
    }
    let weight = |hop: &[NodeId]| {
        let link = narrator.problem.network.link_between(hop[0], hop[1]).filter(|link| new.contains(link));
        link.map_or(0, |link| narrator.instance.price[link])
    };
    let weights: Vec<i64> = nodes.windows(2).map(weight).collect();
    Figure::plain(&format!("cheapest path {route}:"), sum(&weights, |weight| narrator.price(weight)))
}

pub fn frees_figure(links: usize) -> Figure {
    Figure::plain(&format!("{} bought; for later paths:", count(links, "link")), "weight 0".into())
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
