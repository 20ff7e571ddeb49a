//! A result with the network's own names and units: what `hoselab solve --json` prints.

use serde::{Serialize, Serializer};

use crate::algorithms::{Algorithm, Measures, Outcome};
use crate::model::{Instance, LinkId, LinkReport, Metric, Network, NodeId, Plan, Problem, Status};

/// A tree, its reservations and its cost.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Solution {
    /// What chose the tree.
    pub algorithm: Algorithm,
    /// What priced the links.
    pub metric: Metric,
    /// What is known of the tree.
    pub status: Status,
    /// The sum of `price * (forward + backward)` over the links. It is infinite, and `null` in JSON, if the
    /// status is [`Status::Infeasible`] or [`Status::Unknown`]. There are then no links.
    #[serde(serialize_with = "plain")]
    pub cost: f64,
    /// No tree costs less, if the algorithm gives such a bound.
    #[serde(serialize_with = "plain_or_null")]
    pub lower_bound: Option<f64>,
    /// Whether `status` is [`Status::Optimal`].
    pub proved_optimal: bool,
    /// Every link with a reservation: the tree and any backups, or the links of the shortest paths.
    pub links: Vec<ReservedLink>,
    /// The time that the algorithm alone took.
    pub seconds: f64,
    /// Anything that the reader of the result should know.
    pub warnings: Vec<String>,
    /// Step one of HIST, if that was the algorithm.
    #[serde(flatten)]
    pub virtual_tree: Option<VirtualTree>,
    /// How the plan stands to the limits, if any were asked for.
    #[serde(flatten)]
    pub limits: Option<LimitCheck>,
    /// The backups, if the plan is protected.
    #[serde(flatten)]
    pub protection: Option<Protection>,
}

/// A plan, checked against capacities and a delay limit.
#[derive(Clone, Debug, Default, PartialEq, Serialize)]
#[non_exhaustive]
pub struct LimitCheck {
    /// Which limits the plan breaks, or why there is no plan. `None` if it keeps them.
    pub reason: Option<String>,
    /// The links that reserve more than their capacity, each by the ids of its ends.
    pub overloaded: Vec<[String; 2]>,
    /// The largest part of its capacity that a link reserves: 1 is full. `None` without capacities.
    #[serde(serialize_with = "plain_or_null")]
    pub fullest_link: Option<f64>,
    /// The most latency between two endpoints. `None` without latencies.
    #[serde(serialize_with = "plain_or_null")]
    pub longest_path_ms: Option<f64>,
    /// The ids of the nodes along that path.
    pub slowest_path: Vec<String>,
}

impl LimitCheck {
    fn new(network: &Network, instance: &Instance, plan: &Plan, measures: &Measures) -> Self {
        let id = |node: NodeId| network.node(node).id.clone();
        let mut reason = measures.reason.clone();
        if !measures.status.has_plan() {
            // The page shows these links in its picture.
            if let Some(reason) = reason.as_mut().filter(|_| !measures.breaches.overloaded.is_empty()) {
                let links = measures.breaches.list_overloads(network, &plan.sorted_links(instance));
                *reason += &format!(" The nearest tree overloads {links}.");
            }
            return Self { reason, ..Self::default() };
        }
        Self {
            reason,
            overloaded: measures
                .breaches
                .overloaded
                .iter()
                .map(|&link| instance.ends[link].map(id))
                .collect(),
            fullest_link: measures.fullest,
            longest_path_ms: measures.longest_latency,
            slowest_path: measures.slowest_path.iter().copied().map(id).collect(),
        }
    }
}

/// How a plan outlasts the failure of any one link. Links are given by the ids of their ends.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Protection {
    /// The working tree. Shortest paths have none.
    pub tree: Vec<[String; 2]>,
    /// One for each link of that tree that can be protected.
    pub backups: Vec<Backup>,
    /// The links in use whose loss parts two endpoints.
    pub unprotected: Vec<[String; 2]>,
    /// The part of the cost that the intact network needs.
    #[serde(serialize_with = "plain")]
    pub working_cost: f64,
    /// The part that the failures add.
    #[serde(serialize_with = "plain")]
    pub spare_cost: f64,
}

/// The tree that takes over when a link fails.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Backup {
    /// The link that fails.
    pub failed: [String; 2],
    /// The whole tree without it.
    pub tree: Vec<[String; 2]>,
}

impl Protection {
    fn new(instance: &Instance, plan: &Plan, id: impl Fn(NodeId) -> String) -> Option<Self> {
        let protection = plan.protection.as_ref().filter(|_| plan.status.has_plan())?;
        let named = |links: &[LinkId]| links.iter().map(|&link| instance.ends[link].map(&id)).collect();
        let backups = protection.backups.iter().map(|backup| Backup {
            failed: instance.ends[backup.failed].map(&id),
            tree: named(&backup.tree(instance, &plan.tree).links()),
        });
        Some(Self {
            tree: named(&plan.tree),
            backups: backups.collect(),
            unprotected: named(&protection.unprotected),
            working_cost: plan.working_cost(instance),
            spare_cost: plan.spare_cost(),
        })
    }
}

/// A link with a reservation.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct ReservedLink {
    /// The id of one end.
    pub source: String,
    /// The id of the other end.
    pub target: String,
    /// What one Mbps costs on it.
    #[serde(serialize_with = "plain")]
    pub price: f64,
    /// Mbps reserved from `source` to `target`.
    #[serde(serialize_with = "plain")]
    pub forward: f64,
    /// Mbps reserved from `target` to `source`.
    #[serde(serialize_with = "plain")]
    pub backward: f64,
}

/// The tree over the endpoints alone that HIST builds first.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct VirtualTree {
    /// Pairs of endpoint ids.
    #[serde(rename = "virtual_links")]
    pub links: Vec<[String; 2]>,
    /// Its cost with every link at price 1.
    #[serde(rename = "virtual_cost", serialize_with = "plain")]
    pub cost: f64,
    /// How many trees were priced for each endpoint from the third on.
    pub trees_examined: Vec<u64>,
}

impl Solution {
    pub(crate) fn new(
        problem: &Problem,
        instance: &Instance,
        algorithm: Algorithm,
        outcome: &Outcome,
    ) -> Self {
        let id = |node: NodeId| problem.network.node(node).id.clone();
        let named = |report: LinkReport| {
            let [source, target] = instance.ends[report.link].map(id);
            ReservedLink {
                source,
                target,
                price: report.price,
                forward: report.forward,
                backward: report.backward,
            }
        };
        let virtual_tree = outcome.statistics.step_one.as_ref().map(|step_one| VirtualTree {
            links: step_one.links.iter().map(|link| link.map(id)).collect(),
            cost: instance.mbps(step_one.cost),
            trees_examined: step_one.trees_examined.clone(),
        });
        let measures = Measures::new(&problem.network, instance, outcome);
        let limits = instance
            .limits
            .any()
            .then(|| LimitCheck::new(&problem.network, instance, &outcome.plan, &measures));
        let has_plan = measures.status.has_plan();
        let reservations = if has_plan { outcome.plan.sorted_links(instance) } else { Vec::new() };
        Self {
            algorithm,
            metric: problem.metric,
            status: measures.status,
            cost: if has_plan { measures.cost } else { f64::INFINITY },
            lower_bound: measures.lower_bound,
            proved_optimal: measures.status == Status::Optimal,
            links: reservations.into_iter().map(named).collect(),
            seconds: measures.seconds,
            warnings: instance.warnings.iter().cloned().chain(measures.shortfall).collect(),
            virtual_tree,
            limits,
            protection: Protection::new(instance, &outcome.plan, id),
        }
    }
}

/// Writes 68 and not 68.0.
fn plain<S: Serializer>(value: &f64, serializer: S) -> Result<S::Ok, S::Error> {
    let whole = *value as i64;
    if whole as f64 == *value && whole < 1 << f64::MANTISSA_DIGITS {
        serializer.serialize_i64(whole)
    } else {
        serializer.serialize_f64(*value)
    }
}

fn plain_or_null<S: Serializer>(value: &Option<f64>, serializer: S) -> Result<S::Ok, S::Error> {
    match value {
        Some(value) => plain(value, serializer),
        None => serializer.serialize_none(),
    }
}
