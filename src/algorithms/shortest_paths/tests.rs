//! Worst cases against every traffic matrix, on routes that are followed hop by hop.

use proptest::collection::vec;
use proptest::prelude::*;

use super::transport::best_shipments;
use crate::algorithms::{Algorithm, Control, Explanation, Outcome, Settings, run};
use crate::model::testing::{distances, problem, seeded, small_problem};
use crate::model::{Bandwidth, Direction, Instance, LinkId, NodeId, Problem, Status};
use crate::trace::Narrator;

fn solve(instance: &Instance, protect: bool) -> Outcome {
    let settings = Settings { algorithm: Algorithm::ShortestPaths, protect, ..Settings::default() };
    run(instance, &settings, &mut Control::idle()).unwrap()
}

/// The greatest profit over every table of whole amounts. `cells` are (row, column, profit).
fn enumerate(cells: &[(usize, usize, f64)], supply: &mut [i64], demand: &mut [i64]) -> f64 {
    let Some((&(row, column, profit), rest)) = cells.split_first() else { return 0.0 };
    let mut best: f64 = 0.0;
    for amount in 0..=supply[row].min(demand[column]) {
        supply[row] -= amount;
        demand[column] -= amount;
        best = best.max(profit * amount as f64 + enumerate(rest, supply, demand));
        supply[row] += amount;
        demand[column] += amount;
    }
    best
}

/// The routers' tables, from the distances between all pairs.
struct Routers {
    /// A link of price 0 has a price that is tiny, and one that has failed a price that is huge.
    instance: Instance,
    distance: Vec<Vec<i64>>,
}

const HUGE: i64 = 1 << 40;

impl Routers {
    fn new(instance: &Instance, failed: Option<LinkId>) -> Self {
        let mut instance = instance.clone();
        instance.price.iter_mut().for_each(|price| *price = (1000 * *price).max(1));
        if let Some(link) = failed {
            instance.price[link] = HUGE;
        }
        Self { distance: distances(&instance), instance }
    }

    fn joins(&self, a: NodeId, b: NodeId) -> bool {
        self.distance[a as usize][b as usize] < HUGE
    }

    fn next_hops(&self, from: NodeId, to: NodeId) -> Vec<(NodeId, LinkId)> {
        let left = |node: NodeId| self.distance[node as usize][to as usize];
        let arcs = self.instance.arcs(from).iter().filter(|_| self.joins(from, to));
        let onward = arcs.filter(|arc| left(arc.to) + self.instance.price[arc.link] == left(from));
        onward.map(|arc| (arc.to, arc.link)).collect()
    }

    fn share(&self, from: NodeId, to: NodeId, direction: Direction) -> f64 {
        let hops = self.next_hops(from, to);
        let starts_here = self.instance.ends[direction.link][direction.sending] == from;
        let of_hop = |&(next, link): &(NodeId, LinkId)| match starts_here && link == direction.link {
            true => 1.0,
            false => self.share(next, to, direction),
        };
        hops.iter().map(of_hop).sum::<f64>() / hops.len().max(1) as f64
    }

    fn most_hops(&self, from: NodeId, to: NodeId) -> u32 {
        self.next_hops(from, to).iter().map(|&(next, _)| 1 + self.most_hops(next, to)).max().unwrap_or(0)
    }

    fn pairs(&self) -> impl Iterator<Item = [(usize, NodeId); 2]> {
        let endpoints = || self.instance.endpoints.iter().copied().enumerate();
        endpoints().flat_map(move |sender| endpoints().map(move |receiver| [sender, receiver]))
    }

    /// In Mbps.
    fn worst_case(&self, direction: Direction) -> f64 {
        let cells =
            self.pairs().map(|[(row, from), (column, to)]| (row, column, self.share(from, to, direction)));
        let cells: Vec<_> = cells.filter(|cell| cell.2 > 0.0).collect();
        let (mut supply, mut demand): (Vec<_>, Vec<_>) =
            self.instance.hoses.iter().map(|hoses| (hoses.egress, hoses.ingress)).unzip();
        enumerate(&cells, &mut supply, &mut demand) * self.instance.mbps(1)
    }
}

/// With hoses so small that every traffic matrix can be listed.
fn tiny_hoses() -> impl Strategy<Value = Problem> {
    small_problem(8).prop_map(|mut problem| {
        problem.endpoints.truncate(5);
        for endpoint in &mut problem.endpoints {
            for hose in [&mut endpoint.ingress, &mut endpoint.egress] {
                *hose = Bandwidth::from_mbps(hose.mbps() % 4.0 / 10.0).unwrap();
            }
        }
        problem
    })
}

fn directions(instance: &Instance) -> impl Iterator<Item = Direction> {
    instance.ends.ids().flat_map(|link| [0, 1].map(|sending| Direction { link, sending }))
}

fn reserved(instance: &Instance, outcome: &Outcome, direction: Direction) -> f64 {
    let links = outcome.plan.links(instance);
    links
        .iter()
        .find(|report| report.link == direction.link)
        .map_or(0.0, |report| report.mbps()[direction.sending])
}

fn is_close(a: f64, b: f64) -> bool {
    (a - b).abs() <= 1e-9 * a.max(1.0)
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn no_table_of_shipments_has_a_greater_profit(
        profit in vec(vec(0..7i64, 4), 4),
        mut supply in vec(0..4i64, 4),
        mut demand in vec(0..4i64, 4),
    ) {
        let rows: Vec<&[i64]> = profit.iter().map(Vec::as_slice).collect();
        let shipped = best_shipments(&rows, &supply, &demand);
        for at in 0..4 {
            prop_assert!(shipped[at].iter().all(|&amount| amount >= 0));
            prop_assert!(shipped[at].iter().sum::<i64>() <= supply[at]);
            prop_assert!(shipped.iter().map(|row| row[at]).sum::<i64>() <= demand[at]);
        }
        let cells: Vec<_> = (0..16).map(|at| (at / 4, at % 4, profit[at / 4][at % 4] as f64)).collect();
        let total: f64 = cells.iter().map(|&(row, column, profit)| profit * shipped[row][column] as f64).sum();
        prop_assert_eq!(total, enumerate(&cells, &mut supply, &mut demand));
    }

    #[test]
    fn each_link_reserves_the_most_that_any_traffic_and_any_failure_put_on_it(problem in tiny_hoses(), protect: bool) {
        let instance = Instance::new(&problem).unwrap();
        let outcome = solve(&instance, protect);
        let failures = instance.ends.ids().filter(|_| protect).map(Some);
        let states: Vec<Routers> = [None].into_iter().chain(failures).map(|failed| Routers::new(&instance, failed)).collect();
        let mut cost = 0.0;
        for direction in directions(&instance) {
            let worst = states.iter().map(|routers| routers.worst_case(direction)).fold(0.0, f64::max);
            prop_assert!(is_close(reserved(&instance, &outcome, direction), worst), "{direction:?} needs {worst}");
            cost += worst * instance.real_price(instance.price[direction.link]);
        }
        prop_assert!(is_close(outcome.plan.total_cost(&instance), cost));
        prop_assert_eq!(outcome.plan.status, Status::Feasible);

        let hops = states.iter().flat_map(|routers| routers.pairs().map(|[from, to]| routers.most_hops(from.1, to.1)));
        let provisioning = outcome.plan.protection.as_ref().map_or(outcome.plan.working(&instance), |p| p.provisioning.clone());
        prop_assert_eq!(Some(provisioning.longest_hops), hops.max());
        if let Some(protection) = &outcome.plan.protection {
            let parts = |&link: &LinkId| {
                let routers = &states[1 + link as usize];
                routers.pairs().any(|[from, to]| !routers.joins(from.1, to.1))
            };
            prop_assert_eq!(&protection.unprotected, &instance.ends.ids().filter(parts).collect::<Vec<_>>());
        }
    }

    #[test]
    fn the_traffic_that_is_shown_keeps_within_the_hoses_and_fills_the_link(problem in small_problem(9), protect: bool) {
        let instance = Instance::new(&problem).unwrap();
        let outcome = solve(&instance, protect);
        let explanation = Explanation::new(outcome.plan.clone());
        for direction in directions(&instance) {
            let worst = explanation.worst_traffic(Narrator { problem: &problem, instance: &instance }, direction);
            let routers = Routers::new(&instance, worst.frame.failed);
            for endpoint in &problem.endpoints {
                let sent = worst.flows.iter().filter(|flow| flow.from == endpoint.node).map(|flow| flow.mbps);
                let received = worst.flows.iter().filter(|flow| flow.to == endpoint.node).map(|flow| flow.mbps);
                prop_assert!(sent.sum::<f64>() <= endpoint.egress.mbps() && received.sum::<f64>() <= endpoint.ingress.mbps());
            }
            let load = |over: Direction| -> f64 {
                worst.flows.iter().map(|flow| flow.mbps * routers.share(flow.from, flow.to, over)).sum()
            };
            prop_assert!(is_close(load(direction), reserved(&instance, &outcome, direction)));
            prop_assert!(is_close(load(direction), worst.flows.iter().map(|flow| flow.mbps * flow.share).sum()));
            for hop in &worst.frame.traffic {
                let link = problem.network.link_between(hop.from, hop.to).unwrap();
                let over = Direction { link, sending: usize::from(hop.from > hop.to) };
                prop_assert!(is_close(hop.mbps, load(over)));
            }
        }
    }

    #[test]
    fn a_run_that_is_cut_short_says_so_and_claims_no_plan_that_falls_short(
        problem in small_problem(8),
        protect: bool,
        ticks in 0..60u8,
    ) {
        let instance = Instance::new(&problem).unwrap();
        let settings = Settings { algorithm: Algorithm::ShortestPaths, protect, time_limit: ticks.into(), pruning: true };
        let hurried = run(&instance, &settings, &mut Control::ticking()).unwrap();
        let exact = solve(&instance, protect);
        prop_assert!(hurried.shortfall().is_some() || hurried.plan == exact.plan);
        for direction in directions(&instance).filter(|_| hurried.plan.status != Status::Unknown) {
            prop_assert!(reserved(&instance, &hurried, direction) >= reserved(&instance, &exact, direction));
        }
    }
}

#[test]
fn traffic_is_split_at_each_router_and_not_among_whole_paths() {
    // Three shortest paths lead from 0 to 5, and two of them begin with the link to 1.
    let links = [(0, 1, 1), (0, 2, 2), (1, 3, 1), (1, 4, 1), (2, 5, 1), (3, 5, 1), (4, 5, 1)];
    let instance = Instance::new(&problem(6, &links, &[(0, 0, 12), (5, 12, 0)])).unwrap();
    let links = solve(&instance, false).plan.sorted_links(&instance);
    assert_eq!(
        links.iter().map(|link| link.forward).collect::<Vec<_>>(),
        [6.0, 6.0, 3.0, 3.0, 6.0, 3.0, 3.0]
    );
}
