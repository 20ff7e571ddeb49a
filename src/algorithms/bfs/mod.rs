//! The cheapest shortest-path tree: one search from each root, pruned to the endpoints.
//!
//! It is optimal when the total ingress equals the total egress. A leaf is no root, since it gives
//! the same tree as its neighbour. The time is that of one run of Dijkstra's algorithm for each root.

use super::common::paths::Paths;
use super::common::roots::{self, Rooted};
use super::control::Control;
use super::method::{About, Method, Options};
use super::outcome::{Run, StopReason};
use crate::model::words::count;
use crate::model::{Instance, LinkId, NodeId, PerNode, Result, RootedTree};
use crate::trace::{Narrator, Role, Storyboard, Trace};

struct Search<'a> {
    instance: &'a Instance,
    paths: Paths<'a>,
    is_endpoint: PerNode<bool>,
    weights: PerNode<i64>,
    beyond: PerNode<i64>,
}

impl<'a> Search<'a> {
    fn new(instance: &'a Instance) -> Self {
        let weights = instance.by_node(|hoses| hoses.both());
        Self {
            instance,
            paths: Paths::new(instance),
            is_endpoint: instance.by_node(|_| true),
            beyond: weights.clone(),
            weights,
        }
    }
}

impl Rooted for Search<'_> {
    fn build(&mut self, root: NodeId, _: &mut Control) -> (i64, StopReason) {
        let instance = self.instance;
        self.paths.search_for(&[root], &self.is_endpoint, instance.endpoints.len());
        self.beyond.copy_from_slice(&self.weights);
        let mut cost = 0;
        self.paths.fold_inward(&mut self.beyond, |link, side| {
            cost += instance.price[link] * instance.total.across(side)
        });
        (cost, StopReason::Finished)
    }

    fn links(&self) -> Vec<LinkId> {
        RootedTree::new(self.instance, &self.paths.ways_back(self.instance.endpoints.iter().copied())).links()
    }
}

pub struct Bfs;

impl Method for Bfs {
    const ABOUT: About = About {
        name: "bfs",
        title: "BFS",
        summary: "The cheapest shortest-path tree, over all roots.",
        caveat: None,
        has_time_limit: true,
        has_pruning: false,
    };

    type Log = roots::Log;

    fn run(instance: &Instance, _: Options, control: &mut Control) -> Result<Run<Self::Log>> {
        let mut roots = instance.component.clone();
        if roots.len() > 2 {
            roots.retain(|&node| instance.arcs(node).len() > 1);
        }
        Ok(roots::try_all(instance, roots, &mut Search::new(instance), control))
    }

    fn trace(narrator: Narrator, run: &Run<Self::Log>) -> Box<dyn Trace> {
        Box::new(story(narrator, &run.log, &run.plan.tree))
    }
}

const PSEUDOCODE: [&str; 7] = [
    "One root",
    "  reach every endpoint by a shortest path",
    "  drop the branches without an endpoint",
    "Every root",
    "  for each node that is not a leaf:",
    "    build its tree, and price it",
    "  keep the cheapest tree",
];

/// The search from the winning root is shown in at most this many steps.
const RINGS: usize = 10;

pub fn story(narrator: Narrator, log: &roots::Log, kept: &[LinkId]) -> Storyboard {
    let keys = [
        (Role::Active, "root"),
        (Role::Enters, "just reached"),
        (Role::Tree, "tree"),
        (Role::Leaves, "dropped"),
        (Role::Best, "best so far"),
    ];
    let mut board = Storyboard::new(&PSEUDOCODE, &keys);
    let (instance, root) = (narrator.instance, log.winner.unwrap_or(narrator.instance.endpoints[0]));
    let Search { mut paths, is_endpoint, .. } = Search::new(instance);
    paths.search_for(&[root], &is_endpoint, instance.endpoints.len());
    let name = narrator.node(root);
    board.phase("One root").focus([root]);
    board.step(
        0,
        format!(
            "Any root gives a tree of shortest paths to the endpoints; here is how it grows from {name}."
        ),
    );

    let rings: Vec<&[NodeId]> =
        paths.order[1..].chunk_by(|&a, &b| paths.at(a).distance == paths.at(b).distance).collect();
    let mut found = usize::from(is_endpoint[root]);
    for rings in rings.chunks(rings.len().div_ceil(RINGS).max(1)) {
        let nodes = rings.concat();
        found += nodes.iter().filter(|&&node| is_endpoint[node]).count();
        let links = || nodes.iter().map(|&node| paths.at(node).via.1);
        let (distance, all) =
            (narrator.price(paths.at(nodes[nodes.len() - 1]).distance), instance.endpoints.len());
        board.links(Role::Enters, links()).focus([root]);
        board.step(
            1,
            format!(
                "Within distance {distance} of {name} the search reaches {found} of {}.",
                count(all, "endpoint")
            ),
        );
        board.clear(Role::Enters).links(Role::Tree, links());
    }
    let dropped: Vec<LinkId> = paths.order[1..]
        .iter()
        .map(|&node| paths.at(node).via.1)
        .filter(|link| kept.binary_search(link).is_err())
        .collect();
    board
        .clear(Role::Tree)
        .links(Role::Tree, kept.iter().copied())
        .links(Role::Leaves, dropped.iter().copied())
        .milestone();
    board.step(
        2,
        match dropped.len() {
            0 => "Every branch leads to an endpoint, so none is dropped.".into(),
            links => {
                format!("Dropping the branches that lead to no endpoint removes {}.", count(links, "link"))
            }
        },
    );
    board.clear(Role::Leaves).phase("Every root");
    log.tell(narrator, &mut board, 5, kept);
    board
}
