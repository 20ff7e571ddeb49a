//! A finished run, ready to be asked about any step or link.

use serde::Serialize;

use crate::algorithms::{Log, Outcome};
use crate::model::{Hoses, Instance, LinkId, NodeId, Result, RootedTree, Scenario};
use crate::trace::{Frame, Outline, Subject, Timeline};

/// A tree and its cost, in real units.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct Report {
    pub cost: f64,
    pub unit: String,
    /// From the leaves inward, which is the order in which the player fills them in.
    pub links: Vec<LinkReport>,
    pub seconds: f64,
    pub trees_examined: Option<u64>,
    pub warnings: Vec<String>,
}

#[derive(Clone, Copy, Debug, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub struct LinkReport {
    pub link: LinkId,
    pub price: f64,
    /// From the link's first end to its second.
    pub forward: f64,
    pub backward: f64,
    pub cost: f64,
}

/// The side of a link's first end, then that of its second.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub struct Cut {
    pub link: LinkId,
    pub sides: [Side; 2],
}

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub struct Side {
    pub nodes: Vec<NodeId>,
    pub ingress: f64,
    pub egress: f64,
}

pub struct Playback {
    scenario: Scenario,
    instance: Instance,
    tree: RootedTree,
    timeline: Timeline,
    pub report: Report,
}

impl Playback {
    pub fn new(scenario: Scenario, outcome: Outcome) -> Result<Self> {
        let instance = Instance::new(&scenario)?;
        let subject = Subject { scenario: &scenario, instance: &instance };
        let tree = RootedTree::new(&instance, &outcome.links);
        let timeline = Timeline::new(subject, outcome.trace(subject), tree.reservations(&instance).collect());
        let links = tree.reservations(&instance).map(|reservation| LinkReport {
            link: reservation.link,
            price: instance.real_price(instance.price[reservation.link as usize]),
            forward: instance.mbps(reservation.forward()),
            backward: instance.mbps(reservation.backward()),
            cost: instance.real_cost(reservation.cost(&instance)),
        });
        let report = Report {
            cost: instance.real_cost(tree.cost(&instance)),
            unit: scenario.cost_unit().into(),
            links: links.collect(),
            seconds: outcome.seconds,
            trees_examined: match &outcome.log {
                Log::Hist(log) => Some(log.trees_examined().iter().sum()),
            },
            warnings: instance.warnings.clone(),
        };
        Ok(Self { scenario, instance, tree, timeline, report })
    }

    pub fn outline(&self) -> &Outline {
        &self.timeline.outline
    }

    pub fn frame(&self, step: u64) -> Frame {
        self.timeline.frame(Subject { scenario: &self.scenario, instance: &self.instance }, step)
    }

    /// `None` for a link that the tree does not use.
    pub fn cut(&self, link: LinkId) -> Option<Cut> {
        let reservation =
            self.tree.reservations(&self.instance).find(|reservation| reservation.link == link)?;
        let side = |nodes, hoses: Hoses| Side {
            nodes,
            ingress: self.instance.mbps(hoses.ingress),
            egress: self.instance.mbps(hoses.egress),
        };
        let [first, second] = self.tree.cut(&self.instance, link);
        Some(Cut { link, sides: [side(first, reservation.sides[0]), side(second, reservation.sides[1])] })
    }
}
