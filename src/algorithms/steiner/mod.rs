//! Mehlhorn's approximation of the Steiner tree (1988), within twice the least total price.
//!
//! Every node goes to the region of its nearest terminal. A link between two regions stands for a
//! path between their terminals, and a minimum spanning tree of those paths joins them all. The
//! time is that of one run of Dijkstra's algorithm and one sort. The hoses play no part in it.

use petgraph::unionfind::UnionFind;

use super::common::paths::Paths;
use super::control::Control;
use super::method::{About, Method, Options};
use super::outcome::Run;
use crate::model::words::count;
use crate::model::{Instance, LinkId, NodeId, Plan, Result};
use crate::trace::{Figure, Narrator, Role, Storyboard, Trace};

pub struct Steiner;

impl Method for Steiner {
    const ABOUT: About = About {
        name: "steiner",
        title: "Steiner",
        summary: "Mehlhorn’s short tree over the endpoints, which ignores their hoses.",
        caveat: None,
        has_time_limit: false,
        has_pruning: false,
    };

    type Log = ();

    fn run(instance: &Instance, _: Options, _: &mut Control) -> Result<Run<Self::Log>> {
        let links = join(instance, &mut Paths::new(instance), &instance.endpoints);
        Ok(Run::finished(Plan::feasible(instance, &links), ()))
    }

    fn trace(narrator: Narrator, _: &Run<Self::Log>) -> Box<dyn Trace> {
        Box::new(story(narrator))
    }
}

/// A tree that joins `terminals`, and has no other leaves.
pub fn join(instance: &Instance, paths: &mut Paths, terminals: &[NodeId]) -> Vec<LinkId> {
    if terminals.len() < 2 {
        return Vec::new();
    }
    let bridges = bridges(instance, paths, terminals);
    let mut links = paths.ways_back(bridges.iter().flat_map(|&(_, link)| instance.ends[link]));
    links.extend(bridges.iter().map(|&(_, link)| link));
    links
}

/// The links between regions that the spanning tree takes, each with its path's length, shortest first.
fn bridges(instance: &Instance, paths: &mut Paths, terminals: &[NodeId]) -> Vec<(i64, LinkId)> {
    paths.search(terminals, |_| false);
    let mut bridges = Vec::new();
    for &node in &paths.order {
        for arc in instance.arcs(node).iter().filter(|arc| arc.to > node) {
            let (near, far) = (paths.at(node), paths.at(arc.to));
            if near.source != far.source {
                bridges.push((near.distance + instance.price[arc.link] + far.distance, arc.link));
            }
        }
    }
    bridges.sort_unstable();
    let mut joined = UnionFind::<NodeId>::new(instance.node_count());
    bridges.retain(|&(_, link)| {
        let [a, b] = instance.ends[link].map(|end| paths.at(end).source);
        joined.union(a, b)
    });
    bridges
}

const PSEUDOCODE: [&str; 6] = [
    "Regions",
    "  give each node to its nearest endpoint",
    "Joining",
    "  for each path across a border, shortest first:",
    "    if its endpoints are not yet joined:",
    "      add it to the tree",
];

pub fn story(narrator: Narrator) -> Storyboard {
    let keys = [(Role::Ball, "an endpoint’s region"), (Role::Enters, "enters"), (Role::Tree, "tree")];
    let mut board = Storyboard::new(&PSEUDOCODE, &keys);
    let instance = narrator.instance;
    let mut paths = Paths::new(instance);
    let bridges = bridges(instance, &mut paths, &instance.endpoints);
    let endpoints = count(instance.endpoints.len(), "endpoint");
    board.phase("Regions").step(
        0,
        format!("A Steiner tree joins the {endpoints} as shortly as it can, and ignores their hoses."),
    );
    let inner = paths.order.iter().filter_map(|&node| paths.way_back(node).next());
    board
        .links(Role::Ball, inner.map(|(_, link)| link))
        .nodes(Role::Ball, paths.order.iter().copied())
        .milestone();
    board.step(
        1,
        "One search from all the endpoints at once gives each node to the region of the nearest.".into(),
    );
    board.clear(Role::Ball).phase("Joining");

    let mut bought = vec![false; instance.ends.len()];
    let mut total = 0;
    for (length, bridge) in bridges {
        let sides = instance.ends[bridge];
        let [first, second] = sides.map(|end| paths.way_back(end).collect::<Vec<_>>());
        let terminals = sides.map(|end| paths.at(end).source);
        let links = first.iter().chain(&second).map(|&(_, link)| link).chain([bridge]);
        let new: Vec<LinkId> =
            links.filter(|&link| !std::mem::replace(&mut bought[link as usize], true)).collect();
        total += new.iter().map(|&link| instance.price[link]).sum::<i64>();
        let (ends, length) = (narrator.pair(terminals), narrator.price(length));
        board.links(Role::Enters, new.iter().copied()).focus(terminals).milestone();
        let frame = board.step(
            5,
            format!("The shortest path between parts not yet joined is {ends}, of length {length}."),
        );
        let between = first.iter().rev().chain(&second).map(|&(node, _)| node);
        frame.path = [terminals[0]].into_iter().chain(between).chain([terminals[1]]).collect();
        frame.figures = vec![Figure::plain("total length", narrator.price(total))];
        board.clear(Role::Enters).links(Role::Tree, new);
    }
    board
}
