//! A primal-dual method for rent-or-buy, after Swamy and Kumar (2004).
//!
//! It stands in for the method of Kumar, Rastogi, Silberschatz and Yener that the HIST paper
//! compares with. It was written from an outline and not from either text, so it claims no
//! approximation ratio. For each root:
//!
//! ```text
//! open the root, and grow a ball round every endpoint at the same rate        (growth.rs)
//!     an endpoint freezes when its ball reaches an open node
//!     a node opens when the balls on it, one of them unfrozen, have hoses of M or more
//! in opening order, keep each node that shares no ball with one already kept
//! join the kept nodes by a Steiner tree, attach the endpoints by shortest paths, and prune
//! ```
//!
//! A root takes the total size of the balls and two runs of Dijkstra's algorithm.

mod growth;
mod narration;
#[cfg(test)]
mod tests;

use growth::Growth;

use super::common::paths::Paths;
use super::common::roots::{self, Rooted};
use super::control::Control;
use super::method::{About, Method, Options};
use super::outcome::{Run, StopReason};
use super::steiner;
use crate::model::{Instance, LinkId, NodeId, PerNode, Result, RootedTree};
use crate::trace::{Narrator, Trace};

struct Builder<'a> {
    instance: &'a Instance,
    growth: Growth<'a>,
    paths: Paths<'a>,
    is_endpoint: PerNode<bool>,
    tree: Option<RootedTree>,
}

impl<'a> Builder<'a> {
    fn new(instance: &'a Instance) -> Self {
        Self {
            instance,
            growth: Growth::new(instance),
            paths: Paths::new(instance),
            is_endpoint: instance.by_node(|_| true),
            tree: None,
        }
    }

    /// The links that join the kept nodes, and those that attach the endpoints to them.
    fn connect(&mut self, kept: &[NodeId]) -> [Vec<LinkId>; 2] {
        let instance = self.instance;
        let core = steiner::join(instance, &mut self.paths, kept);
        let ends = core.iter().flat_map(|&link| instance.ends[link]);
        let sources: Vec<NodeId> = kept.iter().copied().chain(ends).collect();
        self.paths.search_for(&sources, &self.is_endpoint, instance.endpoints.len());
        [core, self.paths.ways_back(instance.endpoints.iter().copied())]
    }
}

impl Rooted for Builder<'_> {
    fn build(&mut self, root: NodeId, control: &mut Control) -> (i64, StopReason) {
        let stop = self.growth.grow(root, || control.out_of_time(), |_| ());
        let links = self.connect(&self.growth.kept()).concat();
        (self.tree.insert(RootedTree::new(self.instance, &links)).cost(self.instance), stop)
    }

    fn links(&self) -> Vec<LinkId> {
        self.tree.as_ref().map(RootedTree::links).unwrap_or_default()
    }
}

pub struct PrimalDual;

impl Method for PrimalDual {
    const ABOUT: About = About {
        name: "primal-dual",
        title: "Primal-dual",
        summary: "Balls grow and open hubs.",
        caveat: Some(
            "primal-dual follows Swamy and Kumar (2004), as a stand-in for the method in the HIST paper.",
        ),
        has_time_limit: true,
        has_pruning: false,
    };

    type Log = roots::Log;

    fn run(instance: &Instance, _: Options, control: &mut Control) -> Result<Run<Self::Log>> {
        Ok(roots::try_all(instance, instance.component.clone(), &mut Builder::new(instance), control))
    }

    fn trace(narrator: Narrator, run: &Run<Self::Log>) -> Box<dyn Trace> {
        Box::new(narration::story(narrator, &run.log, &run.plan.tree))
    }
}
