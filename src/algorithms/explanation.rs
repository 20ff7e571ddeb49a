//! What a plan of any kind does while a link is down, and the traffic that fills each of its links.

use super::shortest_paths::Explainer;
use crate::model::{Direction, Instance, LinkId, Plan, Provisioning, RootedTree, Routing};
use crate::trace::{Narrator, Traffic, WorstTraffic};

pub struct Explanation {
    pub plan: Plan,
    shortest_paths: Explainer,
}

impl Explanation {
    pub fn new(plan: Plan) -> Self {
        Self { plan, shortest_paths: Explainer::default() }
    }

    /// The working tree, unless the link that has `failed` has a backup.
    fn tree(&self, instance: &Instance, failed: Option<LinkId>) -> RootedTree {
        match failed.and_then(|link| self.plan.protection.as_ref()?.backup(link)) {
            Some(backup) => backup.tree(instance, &self.plan.tree),
            None => RootedTree::new(instance, &self.plan.tree),
        }
    }

    /// What the links need while one that is protected has `failed`.
    pub fn needs(&self, instance: &Instance, failed: LinkId) -> Provisioning {
        match self.plan.routing {
            Routing::Tree => Provisioning::of_tree(instance, &self.tree(instance, Some(failed))),
            Routing::ShortestPaths(_) => self.shortest_paths.needs(instance, Some(failed)),
        }
    }

    /// The traffic that fills what is reserved in one direction of a link, after the failure that needs the most.
    pub fn worst_traffic(&self, narrator: Narrator, direction: Direction) -> WorstTraffic {
        let failed = self.plan.protection.as_ref().and_then(|protection| protection.worst_failure(direction));
        match self.plan.routing {
            Routing::Tree => on_tree(narrator, &self.tree(narrator.instance, failed), direction, failed),
            Routing::ShortestPaths(_) => self.shortest_paths.worst_traffic(narrator, direction, failed),
        }
    }
}

fn on_tree(
    narrator: Narrator,
    tree: &RootedTree,
    direction: Direction,
    failed: Option<LinkId>,
) -> WorstTraffic {
    let instance = narrator.instance;
    let flows = match tree.links().contains(&direction.link) {
        true => tree.worst_case(instance, direction.link, direction.sending),
        false => Vec::new(),
    };
    let hops = tree.carried(&flows).iter().map(|flow| Traffic::new(instance, flow)).collect();
    let whole: Vec<_> = flows.into_iter().map(|flow| (flow, 1.0)).collect();
    WorstTraffic::new(narrator, direction, failed, &whole, hops)
}
