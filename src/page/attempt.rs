//! A tree that someone is building by hand: what it lacks, what it costs so far, and how it could cost less.

use petgraph::unionfind::UnionFind;
use serde::Serialize;

use crate::algorithms::{Exchange, by_cost, exchange};
use crate::model::{
    Bandwidth, Breaches, Endpoint, Instance, LinkId, LinkReport, NodeId, PerNode, Plan, Problem, Result,
    RootedTree,
};
use crate::trace::Cut;

#[derive(Clone, Debug, Default, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct Attempt {
    /// The links of one cycle, if there is any. Traffic then has no one route, so nothing is priced.
    pub cycle: Vec<LinkId>,
    /// The endpoints outside the component that has the most of them.
    pub missing: Vec<NodeId>,
    /// What that component reserves for its own endpoints.
    pub links: Vec<LinkReport>,
    pub cost: f64,
    pub unit: String,
    /// The two sides of the link that costs the most.
    pub costliest: Option<Cut>,
    pub exchange: Option<Exchange>,
    /// Joining more endpoints to that component cannot mend these.
    pub breaches: Breaches,
}

pub fn assess(mut problem: Problem, chosen: &[LinkId]) -> Result<Attempt> {
    let network = &problem.network;
    let mut components = UnionFind::<NodeId>::new(network.node_count());
    let mut forest = Vec::new();
    let mut closing_link = None;
    for link in (0..network.link_count() as LinkId).filter(|link| chosen.contains(link)) {
        let [a, b] = network.link(link).ends;
        if components.union(a, b) {
            forest.push(link);
        } else {
            closing_link.get_or_insert(link);
        }
    }

    let main_component = component_with_most_endpoints(&problem, &components);
    let is_missing = |endpoint: &mut Endpoint| Some(components.find(endpoint.node)) != main_component;
    let missing = problem.endpoints.extract_if(.., is_missing).map(|endpoint| endpoint.node).collect();
    let mut attempt = Attempt { missing, unit: problem.cost_unit().into(), ..Attempt::default() };

    if let Some(link) = closing_link {
        attempt.cycle = cycle(problem, &forest, link)?;
    } else if main_component.is_some() {
        let instance = Instance::new(&problem)?;
        let plan = Plan::feasible(&instance, &forest);
        attempt.links = LinkReport::list(&instance, &plan.reservations);
        attempt.cost = instance.real_cost(plan.cost(&instance));
        let tree = RootedTree::new(&instance, &forest);
        attempt.costliest = by_cost(&instance, &tree).first().map(|&cut| Cut::of_link(&instance, &tree, cut));
        attempt.breaches = Breaches::of_tree(&instance, &tree).0;
        attempt.exchange = exchange(&instance, &tree);
    }
    Ok(attempt)
}

/// A tie goes to the component of the earliest endpoint. `None` if there are no endpoints.
fn component_with_most_endpoints(problem: &Problem, components: &UnionFind<NodeId>) -> Option<NodeId> {
    let of_endpoints = problem.endpoints.iter().map(|endpoint| components.find(endpoint.node));
    let mut endpoint_count = PerNode::filled(0, problem.network.node_count());
    for component in of_endpoints.clone() {
        endpoint_count[component] += 1;
    }
    of_endpoints.rev().max_by_key(|&component| endpoint_count[component])
}

/// The path in `forest` between the ends of `closing_link`, and then that link.
fn cycle(mut problem: Problem, forest: &[LinkId], closing_link: LinkId) -> Result<Vec<LinkId>> {
    // With the link's two ends as the only endpoints, `RootedTree` prunes the forest to that path.
    let no_traffic = Bandwidth::default();
    let ends = problem.network.link(closing_link).ends;
    problem.endpoints = ends.map(|node| Endpoint { node, ingress: no_traffic, egress: no_traffic }).into();
    let mut links = RootedTree::new(&Instance::new(&problem)?, forest).links();
    links.push(closing_link);
    Ok(links)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::generate::paper_example;

    #[test]
    fn cycles_missing_endpoints_and_the_cost_so_far_are_told() {
        let example = paper_example();
        let node = |id: &str| example.network.find(id).unwrap();
        let link = |name: &str| example.network.link_between(node(&name[..1]), node(&name[1..])).unwrap();
        let attempt = |names: &[&str]| {
            assess(example.clone(), &names.iter().map(|name| link(name)).collect::<Vec<_>>()).unwrap()
        };

        assert_eq!(attempt(&[]).missing, ["2", "3", "4"].map(node));
        // 3 and 4 alone: min(8, 9) + min(4, 5) on each of two links.
        let half = attempt(&["3B", "4B", "1A"]);
        assert_eq!(half.missing, ["1", "2"].map(node));
        assert_eq!(half.cost, 24.0);
        let whole = attempt(&["1A", "2A", "3A", "4A", "AB"]);
        assert!(whole.missing.is_empty());
        assert_eq!(whole.links.len(), 4);
        assert_eq!(whole.cost, 68.0);
        assert_eq!(whole.costliest.unwrap().link, Some(link("2A")));
        assert_eq!(whole.exchange, None);
        assert_eq!(attempt(&["1A", "2A", "2B", "AB"]).cycle, ["2A", "2B", "AB"].map(link));
    }
}
