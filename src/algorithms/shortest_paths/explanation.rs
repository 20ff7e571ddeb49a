//! The loads and the worst traffic of shortest paths, worked out again when the page asks for them.

use std::cell::RefCell;
use std::collections::BTreeMap;
use std::rc::Rc;

use super::crossings::Crossings;
use super::next_hops::NextHops;
use super::worst_case::WorstCase;
use crate::model::{Direction, Flow, Instance, LinkId, NodeId, PerNode, Provisioning, rounded};
use crate::trace::{Narrator, Traffic, WorstTraffic};

/// It keeps the routes of the failure that it was last asked about.
#[derive(Default)]
pub struct Explainer {
    last: RefCell<Option<(Option<LinkId>, Rc<Crossings>)>>,
}

impl Explainer {
    fn crossings(&self, instance: &Instance, failed: Option<LinkId>) -> Rc<Crossings> {
        let known = self.last.take().filter(|(link, _)| *link == failed);
        let crossings =
            known.map_or_else(|| Rc::new(Crossings::of_all(instance, failed)), |(_, known)| known);
        self.last.replace(Some((failed, Rc::clone(&crossings))));
        crossings
    }

    /// What every link needs while one has `failed`.
    pub fn needs(&self, instance: &Instance, failed: Option<LinkId>) -> Provisioning {
        self.crossings(instance, failed)
            .provision(instance, |_, groups| WorstCase::new(instance, groups).mbps())
    }

    pub fn worst_traffic(
        &self,
        narrator: Narrator,
        direction: Direction,
        failed: Option<LinkId>,
    ) -> WorstTraffic {
        let instance = narrator.instance;
        let crossings = self.crossings(instance, failed);
        let groups = crossings.groups(direction);
        let flows = groups.map_or(Vec::new(), |groups| WorstCase::new(instance, groups).flows());
        let hops = carried(instance, &flows, failed);
        WorstTraffic::new(narrator, direction, failed, &flows, hops)
    }
}

/// What the flows put on each hop.
fn carried(instance: &Instance, flows: &[(Flow, f64)], failed: Option<LinkId>) -> Vec<Traffic> {
    let mut by_receiver = BTreeMap::<NodeId, Vec<Flow>>::new();
    for &(flow, _) in flows {
        by_receiver.entry(flow.to).or_default().push(flow);
    }
    let mut routes = NextHops::new(instance);
    let mut by_hop = BTreeMap::<[NodeId; 2], f64>::new();
    for (receiver, flows) in by_receiver {
        routes.route_to(receiver, failed);
        let mut passing = PerNode::filled(0.0, instance.node_count());
        for flow in flows {
            passing[flow.from] += instance.mbps(flow.rate);
        }
        for hops in routes.by_router() {
            let each = passing[hops[0].0] / hops.len() as f64;
            for &(from, to, _) in hops.iter().filter(|_| each > 0.0) {
                passing[to] += each;
                *by_hop.entry([from, to]).or_default() += each;
            }
        }
    }
    by_hop.into_iter().map(|([from, to], mbps)| Traffic { from, to, mbps: rounded(mbps) }).collect()
}
