//! A plan is what an algorithm gives: how traffic is routed, what each link reserves for it, and
//! what is known of its cost.

use serde::{Deserialize, Serialize};

use super::{Instance, LinkId, RootedTree};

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
    /// Whether there is a plan, and it keeps any limits that were asked for.
    pub fn fits(self) -> bool {
        matches!(self, Self::Optimal | Self::Feasible)
    }

    /// Without a plan, a run holds the cheapest tree without limits, only to show what is in the way.
    pub(crate) fn has_plan(self) -> bool {
        !matches!(self, Self::Infeasible | Self::Unknown)
    }
}

/// The bandwidth that a link sets aside in each direction, in the instance's unit.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Reservation {
    pub link: LinkId,
    /// From the link's first end to its second.
    pub forward: i64,
    pub backward: i64,
}

impl Reservation {
    /// Wider than a tree's cost needs, since provider pipes reserve far more than a tree.
    pub fn cost(&self, instance: &Instance) -> i128 {
        i128::from(instance.price[self.link]) * i128::from(self.forward + self.backward)
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Plan {
    /// The links over which traffic is routed, in rising order.
    pub tree: Vec<LinkId>,
    /// One for each link of the tree, from the leaves inward.
    pub reservations: Vec<Reservation>,
    /// No tree costs less.
    pub lower_bound: Option<i64>,
    pub status: Status,
}

impl Plan {
    /// A plan that claims nothing about other trees. `links` must join the endpoints; cycles and
    /// branches without an endpoint are dropped, as in [`RootedTree::new`].
    pub fn feasible(instance: &Instance, links: &[LinkId]) -> Self {
        let tree = RootedTree::new(instance, links);
        let reservations = tree
            .cuts(instance)
            .map(|cut| Reservation { link: cut.link, forward: cut.forward(), backward: cut.backward() })
            .collect();
        Self { tree: tree.links(), reservations, lower_bound: None, status: Status::Feasible }
    }

    /// Adds a lower bound, which by itself proves nothing.
    pub fn with_lower_bound(self, bound: i64) -> Self {
        Self { lower_bound: Some(bound), ..self }
    }

    /// States that the search has proved this plan the cheapest. `bound` is the bound that it reached.
    pub fn proved_optimal(self, bound: i64) -> Self {
        Self { lower_bound: Some(bound), status: Status::Optimal, ..self }
    }

    pub fn cost(&self, instance: &Instance) -> i128 {
        self.reservations.iter().map(|reservation| reservation.cost(instance)).sum()
    }
}

/// How far `cost` lies above `reference`, as a part of it: 0.1 is 10%. `None` if only `reference` is 0.
pub fn gap(cost: f64, reference: f64) -> Option<f64> {
    if cost == reference {
        return Some(0.0);
    }
    (reference > 0.0).then(|| cost / reference - 1.0)
}

/// A [`Reservation`] in Mbps and the metric's own unit, with its price and cost.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub struct LinkReport {
    pub link: LinkId,
    pub price: f64,
    /// Mbps from the link's first end to its second.
    pub forward: f64,
    pub backward: f64,
    pub cost: f64,
}

impl LinkReport {
    pub fn list(instance: &Instance, reservations: &[Reservation]) -> Vec<Self> {
        let report = |reservation: &Reservation| Self {
            link: reservation.link,
            price: instance.real_price(instance.price[reservation.link]),
            forward: instance.mbps(reservation.forward),
            backward: instance.mbps(reservation.backward),
            cost: instance.real_cost(reservation.cost(instance)),
        };
        reservations.iter().map(report).collect()
    }

    /// In the order of the network's links, as files list them.
    pub fn sorted(instance: &Instance, reservations: &[Reservation]) -> Vec<Self> {
        let mut reports = Self::list(instance, reservations);
        reports.sort_by_key(|report| report.link);
        reports
    }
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
