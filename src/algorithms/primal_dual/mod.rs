//! A primal-dual method for the rent-or-buy problem, which chooses hubs and joins them.
//!
//! **Idea.** No link reserves more than M, the lesser of the total ingress and the total egress. So once
//! hoses of M have gathered at a node, more can share its links for free. For each root:
//!
//! ```text
//! open the root, and grow a ball round every endpoint at the same rate              (growth.rs)
//!     a ball freezes when it reaches an open node
//!     a node opens when the balls on it, one of them unfrozen, have hoses of M or more
//! in opening order, keep as a hub each node that shares no ball with an earlier hub
//! join the hubs by a Steiner tree, attach the endpoints by shortest paths, and prune (joining.rs)
//! ```
//!
//! **Source.** Swamy and Kumar (2004). It stands in for the method of Kumar, Rastogi, Silberschatz and
//! Yener that the HIST paper compares with. It was written from an outline and not from either text, so
//! it claims no approximation ratio.
//!
//! **Complexity.** Each root takes the total size of the balls, at most p n for p endpoints and n nodes,
//! and two runs of Dijkstra's algorithm: O(n (p n + m) log n) in all, for m links.

mod growth;
mod joining;
mod narration;
#[cfg(test)]
mod tests;

use growth::Growth;
use joining::{Joined, Joiner};

use super::common::roots::{self, Built, TreeBuilder};
use super::control::Control;
use super::method::{About, Method, Options};
use super::outcome::Run;
use crate::model::{Instance, LinkId, NodeId, Result, RootedTree};
use crate::trace::{Narrator, Trace};

pub struct PrimalDual;

impl Method for PrimalDual {
    const ABOUT: About = About {
        name: "primal-dual",
        title: "Primal-dual",
        summary: "Balls grow and open hubs.",
        caveat: Some(
            "Primal-dual follows Swamy and Kumar (2004), as a stand-in for the method in the HIST paper.",
        ),
        has_time_limit: true,
        has_pruning: false,
    };

    type Log = roots::Log;

    fn run(instance: &Instance, _: Options, control: &mut Control) -> Result<Run<Self::Log>> {
        let mut builder =
            HubTree { instance, growth: Growth::new(instance), joiner: Joiner::new(instance), tree: None };
        Ok(roots::try_all(instance, instance.component.clone(), &mut builder, control))
    }

    fn trace(narrator: Narrator, run: &Run<Self::Log>) -> Box<dyn Trace> {
        Box::new(narration::storyboard(narrator, &run.log, &run.plan.tree))
    }
}

/// The tree of one root at a time.
struct HubTree<'a> {
    instance: &'a Instance,
    growth: Growth<'a>,
    joiner: Joiner<'a>,
    tree: Option<RootedTree>,
}

impl TreeBuilder for HubTree<'_> {
    fn build(&mut self, root: NodeId, control: &mut Control) -> Built {
        let stop = self.growth.grow(root, || control.out_of_time(), |_| ());
        let Joined { core, spokes } = self.joiner.join(&self.growth.hubs());
        let tree = RootedTree::new(self.instance, &[core, spokes].concat());
        let cost = tree.cost(self.instance);
        self.tree = Some(tree);
        Built { cost, stop }
    }

    fn links(&self) -> Vec<LinkId> {
        self.tree.as_ref().map(RootedTree::links).unwrap_or_default()
    }
}
