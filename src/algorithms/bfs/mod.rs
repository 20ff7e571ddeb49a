//! The cheapest shortest-path tree.
//!
//! **Idea.** From each root, reach every endpoint by a shortest path and price the tree that these
//! paths form. Keep the cheapest. It is optimal when the total ingress equals the total egress. A leaf
//! is not tried as a root, since it gives the same tree as its neighbour.
//!
//! **Source.** The method for symmetric hoses that is credited to Kumar, Rastogi, Silberschatz and Yener
//! (2002). It was written from the definition above, and not from their text.
//!
//! **Complexity.** One run of Dijkstra's algorithm for each root: O(n m log n) for n nodes and m
//! links, and O(n m) where all links have one price.

mod narration;

use super::common::paths::ShortestPaths;
use super::common::roots::{self, Built, TreeBuilder};
use super::control::Control;
use super::method::{About, Method, Options};
use super::outcome::{Run, StopReason};
use crate::model::{Instance, LinkId, NodeId, PerNode, Result, RootedTree};
use crate::trace::{Narrator, Trace};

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
        // With one or two nodes there is nothing but leaves.
        if roots.len() > 2 {
            roots.retain(|&node| instance.arcs(node).len() > 1);
        }
        Ok(roots::try_all(instance, roots, &mut ShortestPathTree::new(instance), control))
    }

    fn trace(narrator: Narrator, run: &Run<Self::Log>) -> Box<dyn Trace> {
        Box::new(narration::storyboard(narrator, &run.log, &run.plan.tree))
    }
}

/// The tree of one root at a time.
struct ShortestPathTree<'a> {
    instance: &'a Instance,
    paths: ShortestPaths<'a>,
    is_endpoint: PerNode<bool>,
    /// Each node's ingress plus egress.
    hoses: PerNode<i64>,
    /// The sum of `hoses` over each node's subtree.
    subtree_hoses: PerNode<i64>,
}

impl<'a> ShortestPathTree<'a> {
    fn new(instance: &'a Instance) -> Self {
        Self {
            instance,
            paths: ShortestPaths::new(instance),
            is_endpoint: instance.by_node(|_| true),
            hoses: instance.by_node(|hoses| hoses.both()),
            subtree_hoses: PerNode::filled(0, instance.node_count()),
        }
    }
}

impl TreeBuilder for ShortestPathTree<'_> {
    fn build(&mut self, root: NodeId, _: &mut Control) -> Built {
        let instance = self.instance;
        self.paths.search_to_endpoints(&[root], &self.is_endpoint);
        self.subtree_hoses.copy_from_slice(&self.hoses);
        let mut cost = 0;
        self.paths.sum_subtrees(&mut self.subtree_hoses, |link, hoses_beyond| {
            cost += instance.price[link] * instance.total.across(hoses_beyond);
        });
        Built { cost, stop: StopReason::Finished }
    }

    fn links(&self) -> Vec<LinkId> {
        let links = self.paths.links_to_sources(self.instance.endpoints.iter().copied());
        RootedTree::new(self.instance, &links).links()
    }
}
