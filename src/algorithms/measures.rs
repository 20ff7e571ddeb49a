//! The figures by which plans are compared, for the page, the command line and the libraries alike.

use serde::{Deserialize, Serialize};

use super::outcome::Outcome;
use crate::model::words::{printable, some_of};
use crate::model::{
    Breaches, Direction, Instance, LinkId, Network, NodeId, Plan, Protection, Provisioning, Status, gap,
    milliseconds,
};

/// A run's result in real units.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct Measures {
    /// That of the plan, unless it breaks a limit.
    pub status: Status,
    pub cost: f64,
    pub lower_bound: Option<f64>,
    /// How far the cost lies above the lower bound, as a part of it.
    pub gap: Option<f64>,
    pub links: u32,
    /// The most links between two endpoints.
    pub longest_hops: u32,
    /// The highest latency between two endpoints in ms, if that of every link of the tree is known.
    pub longest_latency: Option<f64>,
    /// The nodes along the path that has that latency.
    pub slowest_path: Vec<NodeId>,
    /// The largest part of its capacity that a link reserves, if any has a capacity: 1 is full.
    pub fullest: Option<f64>,
    pub breaches: Breaches,
    /// Which limits the plan breaks, or why there is no plan.
    pub reason: Option<String>,
    /// If the plan is protected, the figures above are of the worst single failure.
    pub protection: Option<ProtectionMeasures>,
    pub seconds: f64,
    /// How the run fell short of its end, if it did.
    pub shortfall: Option<String>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct ProtectionMeasures {
    /// What the intact network needs.
    pub working_cost: f64,
    /// What the failures add.
    pub spare_cost: f64,
    /// The links whose loss parts two endpoints.
    pub unprotected: Vec<LinkId>,
}

impl Measures {
    pub fn new(network: &Network, instance: &Instance, outcome: &Outcome) -> Self {
        let plan = &outcome.plan;
        let cost = plan.total_cost(instance);
        let lower_bound = plan.lower_bound.map(|bound| instance.real_cost(bound));
        let Provisioning { links: mut reserved, longest_hops, slowest } = match &plan.protection {
            Some(protection) => protection.provisioning.clone(),
            None => plan.working(instance),
        };
        reserved.sort_by_key(|report| report.link);
        let breaches = Breaches::new(instance, &reserved, slowest.as_ref());
        let is_violated = plan.status.has_plan() && breaches.any();
        let obstacle =
            outcome.statistics.obstacle.as_ref().map(|obstacle| obstacle.describe(network, instance));
        let violation = is_violated.then(|| {
            let mut sentences = breaches.describe(network, instance, &reserved, slowest.as_ref());
            sentences.extend(failures_to_blame(network, instance, plan, &breaches));
            sentences.join(" ")
        });
        Self {
            status: if is_violated { Status::Violated } else { plan.status },
            cost,
            lower_bound,
            gap: lower_bound.filter(|_| plan.status.has_plan()).and_then(|bound| gap(cost, bound)),
            links: reserved.len() as u32,
            longest_hops,
            longest_latency: slowest.as_ref().map(|path| milliseconds(path.delay)),
            slowest_path: slowest.map(|path| path.nodes).unwrap_or_default(),
            fullest: reserved.iter().filter_map(|report| report.fullness(network)).reduce(f64::max),
            breaches,
            reason: obstacle.or(violation),
            protection: plan.protection.as_ref().map(|protection| ProtectionMeasures {
                working_cost: plan.working_cost(instance),
                spare_cost: plan.spare_cost(),
                unprotected: protection.unprotected.clone(),
            }),
            seconds: outcome.seconds,
            shortfall: outcome.shortfall(),
        }
    }
}

/// A sentence for a protected plan that keeps the limits for as long as no link fails.
fn failures_to_blame(
    network: &Network,
    instance: &Instance,
    plan: &Plan,
    breaches: &Breaches,
) -> Option<String> {
    let protection @ Protection { provisioning, slowest_failure, .. } = plan.protection.as_ref()?;
    if !plan.working(instance).keeps_limits(instance) {
        return None;
    }
    if let Some(link) = protection.indispensable {
        let name = printable(&network.link_name(link));
        return Some(format!("The limits are kept until a link fails. Without {name}, no tree keeps them."));
    }
    let mut failures = Vec::from_iter(slowest_failure.filter(|_| breaches.is_too_slow));
    for report in &provisioning.links {
        let overloaded =
            (0..2).filter(|&sending| !instance.limits.has_room(report.link, report.mbps()[sending]));
        failures.extend(
            overloaded
                .filter_map(|sending| protection.worst_failure(Direction { link: report.link, sending })),
        );
    }
    failures.sort_unstable();
    failures.dedup();
    let names = some_of(failures.iter().map(|&link| printable(&network.link_name(link))));
    Some(format!("The limits are kept until a link fails. The worst failures are those of {names}."))
}
