//! A plan is what an algorithm gives: how traffic is routed, what each link reserves for it, and
//! what is known of its cost.

use serde::{Deserialize, Serialize};

use super::{Instance, LinkId, LinkReport, Protection, Provisioning, Reservation, RootedTree, rounded};

/// What is known of a plan. The algorithm states it; it is never inferred from a bound or a clock.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Status {
    /// It is proved that no tree within the limits is cheaper.
    Optimal,
    /// It carries any traffic within the hoses. A cheaper tree may exist.
    Feasible,
    /// It breaks a limit that was asked for.
    Violated,
    /// It is proved that no tree keeps the limits.
    Infeasible,
    /// No tree that keeps the limits was found, and none was ruled out.
    Unknown,
}

impl Status {
    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::Optimal => "optimal",
            Self::Feasible => "feasible",
            Self::Violated => "violated",
            Self::Infeasible => "infeasible",
            Self::Unknown => "unknown",
        }
    }

    /// Whether there is a plan, and it keeps any limits that were asked for.
    pub fn fits(self) -> bool {
        matches!(self, Self::Optimal | Self::Feasible)
    }

    /// Without a plan, a run holds a tree that breaks the limits, only to show what is in the way.
    pub(crate) fn has_plan(self) -> bool {
        !matches!(self, Self::Infeasible | Self::Unknown)
    }
}

/// How traffic is routed while no link has failed.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Routing {
    Tree,
    /// Split evenly over shortest paths. The plan's tree is then empty.
    ShortestPaths(Provisioning),
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Plan {
    /// The links over which traffic is routed, in rising order.
    pub tree: Vec<LinkId>,
    /// One for each link of the tree, from the leaves inward.
    pub reservations: Vec<Reservation>,
    /// No tree costs less.
    pub lower_bound: Option<i64>,
    pub status: Status,
    pub routing: Routing,
    /// What it takes to outlast the failure of any one link, if that was asked for.
    pub protection: Option<Protection>,
}

impl Plan {
    /// A plan that claims nothing about other trees. `links` must join the endpoints; cycles and
    /// branches without an endpoint are dropped, as in [`RootedTree::new`].
    pub fn feasible(instance: &Instance, links: &[LinkId]) -> Self {
        let tree = RootedTree::new(instance, links);
        Self { tree: tree.links(), reservations: tree.reservations(instance), ..Self::routed(Routing::Tree) }
    }

    /// A plan without a tree.
    pub fn routed(routing: Routing) -> Self {
        Self {
            tree: Vec::new(),
            reservations: Vec::new(),
            lower_bound: None,
            status: Status::Feasible,
            routing,
            protection: None,
        }
    }

    /// Adds a lower bound, which by itself proves nothing.
    pub fn with_lower_bound(self, bound: i64) -> Self {
        Self { lower_bound: Some(bound), ..self }
    }

    /// States that the search has proved this plan the cheapest. `bound` is the bound that it reached.
    pub fn proved_optimal(self, bound: i64) -> Self {
        Self { lower_bound: Some(bound), status: Status::Optimal, ..self }
    }

    /// The cost of the tree alone.
    pub fn cost(&self, instance: &Instance) -> i128 {
        self.reservations.iter().map(|reservation| reservation.cost(instance)).sum()
    }

    /// For the intact network.
    pub fn working(&self, instance: &Instance) -> Provisioning {
        match &self.routing {
            Routing::Tree => Provisioning::of_tree(instance, &RootedTree::new(instance, &self.tree)),
            Routing::ShortestPaths(provisioning) => provisioning.clone(),
        }
    }

    /// What is reserved for the intact network. A tree's links come from the leaves inward.
    pub fn working_links(&self, instance: &Instance) -> Vec<LinkReport> {
        match &self.routing {
            Routing::Tree => LinkReport::list(instance, &self.reservations),
            Routing::ShortestPaths(provisioning) => provisioning.links.clone(),
        }
    }

    /// All that is reserved: the working links, and then those that only a failure brings into use.
    pub fn links(&self, instance: &Instance) -> Vec<LinkReport> {
        match &self.protection {
            Some(protection) => protection.provisioning.links.clone(),
            None => self.working_links(instance),
        }
    }

    /// In the order of the network's links, as files list them.
    pub fn sorted_links(&self, instance: &Instance) -> Vec<LinkReport> {
        let mut links = self.links(instance);
        links.sort_by_key(|report| report.link);
        links
    }

    /// In real units, as the two costs below are.
    pub fn working_cost(&self, instance: &Instance) -> f64 {
        match &self.routing {
            Routing::Tree => instance.real_cost(self.cost(instance)),
            Routing::ShortestPaths(provisioning) => rounded(provisioning.links.iter().map(|l| l.cost).sum()),
        }
    }

    pub fn spare_cost(&self) -> f64 {
        let links = self.protection.iter().flat_map(|protection| &protection.provisioning.links);
        rounded(links.map(|link| link.price * link.spare).sum())
    }

    pub fn total_cost(&self, instance: &Instance) -> f64 {
        let working = self.working_cost(instance);
        let spare = self.spare_cost();
        if spare > 0.0 { rounded(working + spare) } else { working }
    }
}

/// How far `cost` lies above `reference`, as a part of it: 0.1 is 10%. `None` if only `reference` is 0.
pub fn gap(cost: f64, reference: f64) -> Option<f64> {
    if cost == reference {
        return Some(0.0);
    }
    (reference > 0.0).then(|| cost / reference - 1.0)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::model::testing::problem;

    #[test]
    fn a_bound_that_meets_the_cost_is_no_proof_until_it_is_stated() {
        let instance = Instance::new(&problem(2, &[(0, 1, 1)], &[(0, 1, 2), (1, 3, 4)])).unwrap();
        let plan = Plan::feasible(&instance, &[0]);
        assert_eq!(plan.reservations, [Reservation { link: 0, forward: 2, backward: 1 }]);
        assert_eq!(plan.cost(&instance), 3);
        assert_eq!(plan.clone().with_lower_bound(3).status, Status::Feasible);
        assert_eq!(plan.proved_optimal(3).status, Status::Optimal);
    }

    #[test]
    fn a_gap_needs_a_reference_above_zero() {
        assert_eq!([gap(3.0, 2.0), gap(0.0, 0.0), gap(1.0, 0.0)], [Some(0.5), Some(0.0), None]);
    }
}
