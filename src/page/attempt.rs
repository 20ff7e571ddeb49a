//! A tree that someone is building by hand: what it lacks, and what it costs so far.

use petgraph::unionfind::UnionFind;
use serde::Serialize;

use crate::model::{Endpoint, Instance, LinkId, LinkReport, NodeId, Plan, Problem, Result, RootedTree};

#[derive(Clone, Debug, Default, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct Attempt {
    /// The links of one cycle, if there is any. Traffic then has no one route, so nothing is priced.
    pub cycle: Vec<LinkId>,
    /// The endpoints outside the piece that joins the most.
    pub missing: Vec<NodeId>,
    /// What that piece reserves for its own endpoints.
    pub links: Vec<LinkReport>,
    pub cost: f64,
    pub unit: String,
}

pub fn assess(mut problem: Problem, chosen: &[LinkId]) -> Result<Attempt> {
    let network = &problem.network;
    let mut pieces = UnionFind::<NodeId>::new(network.node_count());
    let chosen = (0..network.link_count() as LinkId).filter(|link| chosen.contains(link));
    let (forest, closing): (Vec<LinkId>, Vec<LinkId>) =
        chosen.partition(|&link| pieces.union(network.link(link).ends[0], network.link(link).ends[1]));

    let mut joined = vec![0; network.node_count()];
    problem.endpoints.iter().for_each(|endpoint| joined[pieces.find(endpoint.node) as usize] += 1);
    let main = problem
        .endpoints
        .iter()
        .rev()
        .map(|endpoint| pieces.find(endpoint.node))
        .max_by_key(|&piece| joined[piece as usize]);
    let apart = problem.endpoints.extract_if(.., |endpoint| Some(pieces.find(endpoint.node)) != main);
    let missing = apart.map(|endpoint| endpoint.node).collect();
    let mut attempt = Attempt { missing, unit: problem.cost_unit().into(), ..Attempt::default() };

    if let Some(&link) = closing.first() {
        // Pruned to the link's two ends, the forest is the rest of the cycle.
        let none = Default::default();
        problem.endpoints =
            network.link(link).ends.map(|node| Endpoint { node, ingress: none, egress: none }).into();
        attempt.cycle = RootedTree::new(&Instance::new(&problem)?, &forest).links();
        attempt.cycle.push(link);
    } else if main.is_some() {
        let instance = Instance::new(&problem)?;
        let plan = Plan::feasible(&instance, &forest);
        attempt.links = LinkReport::list(&instance, &plan.reservations);
        attempt.cost = instance.real_cost(plan.cost(&instance));
    }
    Ok(attempt)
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
        assert_eq!((half.missing, half.cost), (["1", "2"].map(node).into(), 24.0));
        let whole = attempt(&["1A", "2A", "3A", "4A", "AB"]);
        assert_eq!((whole.missing.len(), whole.links.len(), whole.cost), (0, 4, 68.0));
        assert_eq!(attempt(&["1A", "2A", "2B", "AB"]).cycle, ["2A", "2B", "AB"].map(link));
    }
}
