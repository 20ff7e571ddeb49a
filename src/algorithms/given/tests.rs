//! Given trees: their price, and the faults that are named.

use proptest::prelude::*;

use super::*;
use crate::algorithms::{Algorithm, Settings, run};
use crate::generate::paper_example;
use crate::model::LinkId;
use crate::model::testing::{seeded, small_problem};

/// Prices links such as `1A` on the paper's example, and gives the cost and the warnings.
fn price(names: &str) -> Result<(i128, Vec<String>)> {
    let problem = paper_example();
    let links = names.split(' ').map(|name| [name[..1].to_owned(), name[1..].to_owned()]).collect();
    let mut instance = Instance::new(&problem)?;
    let outcome = GivenTree { name: "tree.csv".into(), links }.price(&problem, &mut instance)?;
    Ok((outcome.plan.cost(&instance), instance.warnings))
}

#[test]
fn a_repeat_counts_once_and_a_link_to_nowhere_is_left_out() {
    assert_eq!(price("1A A1 2A 3A 4A"), Ok((68, vec![])));
    let (cost, warnings) = price("1A 2A 3A 4A AB").unwrap();
    assert_eq!(cost, 68);
    assert!(warnings[0].ends_with("would flow: A – B."), "{warnings:?}");
}

#[test]
fn each_fault_is_named() {
    for (links, words) in [
        ("3A 1A 2A 1B 2B", r#"tree.csv: The links form a cycle: "2", "A", "1", "B" and back to "2"."#),
        ("1A 2A 4A", r#"missing the endpoint "3"."#),
        ("1A 2A 3B 4B", r#"missing the endpoints "3" and "4"."#),
        ("1A 12", r#"no link between "1" and "2"."#),
        ("1A 11", r#"no link between "1" and "1"."#),
        ("1A 2Z", r#"no node "Z"."#),
    ] {
        let refusal = price(links).unwrap_err().to_string();
        assert!(refusal.contains(words), "{refusal}");
    }
}

fn tree_of(problem: &Problem, links: impl Iterator<Item = LinkId>) -> GivenTree {
    let network = &problem.network;
    let ids = |link| network.link(link).ends.map(|end| network.node(end).id.clone());
    GivenTree { name: String::new(), links: links.map(ids).collect() }
}

/// Each node takes the least number in its component, by relaxing every link as often as there are nodes.
fn components(problem: &Problem, links: &[LinkId]) -> Vec<usize> {
    let mut least: Vec<usize> = (0..problem.network.node_count()).collect();
    for &link in links.iter().cycle().take(links.len() * least.len()) {
        let [a, b] = problem.network.link(link).ends.map(|end| end as usize);
        least[a] = least[a].min(least[b]);
        least[b] = least[a];
    }
    least
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn an_algorithms_own_tree_gets_the_same_reservations(problem in small_problem(8)) {
        let mut instance = Instance::new(&problem).unwrap();
        let settings = Settings { algorithm: Algorithm::Bfs, ..Settings::default() };
        let found = run(&instance, &settings, &mut Control::idle()).unwrap().plan;
        let given = tree_of(&problem, found.tree.iter().rev().copied()).price(&problem, &mut instance);
        prop_assert_eq!(given.unwrap().plan.reservations, found.reservations);
    }

    #[test]
    fn links_are_taken_if_they_are_a_forest_that_joins_the_endpoints(problem in small_problem(6), bits: u64) {
        let network = &problem.network;
        let links: Vec<_> = (0..network.link_count() as LinkId).filter(|link| bits >> link & 1 == 1).collect();
        let least = components(&problem, &links);
        let component_count = least.iter().enumerate().filter(|(node, least)| node == *least).count();
        let is_forest = links.len() + component_count == network.node_count();
        let first = least[problem.endpoints[0].node as usize];
        let joins = problem.endpoints.iter().all(|endpoint| least[endpoint.node as usize] == first);

        let priced = tree_of(&problem, links.into_iter()).price(&problem, &mut Instance::new(&problem).unwrap());
        let refusal = priced.err().map(|error| error.to_string()).unwrap_or_default();
        prop_assert_eq!(refusal.contains("cycle"), !is_forest);
        prop_assert_eq!(refusal.contains("missing"), is_forest && !joins);
        prop_assert_eq!(refusal.is_empty(), is_forest && joins);
    }
}
