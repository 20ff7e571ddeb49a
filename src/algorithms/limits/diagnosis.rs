//! Why no tree fits the capacities, and by how much they would have to grow.

use super::effort::{Attempt, Effort};
use super::exchange::{Exchanger, Start};
use super::graph::Graph;
use super::search::Search;
use super::sets::table_work;
use super::tree::Tree;
use crate::model::{Cause, Growth, Instance, Plan};

/// The work for each try at some of the endpoints, and for the whole search for the least growth.
const WORK_FOR_SOME: u64 = 30_000_000;
const WORK_FOR_GROWTH: u64 = 400_000_000;
/// Rounds of exchanges for each size of the capacities that is tried.
const ROUNDS: u32 = 4;
/// At this many percent, a capacity of 1 kbit/s has room for any hose.
const AMPLE: u64 = 1 << 62;

/// An endpoint whose links together cannot carry what it may send or receive.
pub fn starved_endpoint(graph: &Graph) -> Option<Cause> {
    graph.endpoints.iter().find_map(|&node| {
        let need = graph.load(graph.hoses[node]?).peak;
        let room = graph.arcs(node).iter().fold(0, |sum: i64, arc| sum.saturating_add(arc.capacity));
        (room < need).then(|| Cause::Endpoint { node: graph.original[node], need })
    })
}

/// Looks for a few large endpoints that no tree can join. More endpoints only add to reservations and to delays.
pub fn clashing_endpoints(
    instance: &Instance,
    cheap: &Tree,
    quick: &Tree,
    effort: &mut Effort,
) -> Attempt<Option<Cause>> {
    for count in 2..instance.endpoints.len() {
        let graph = Graph::of_largest(instance, count);
        if table_work(&graph).is_none_or(|work| work > WORK_FOR_SOME) {
            break;
        }
        let mut search = Search::for_any(&graph);
        effort.within(WORK_FOR_SOME, |effort| {
            search.exchange(cheap, quick, 0..2, effort)?;
            search.prove(effort)
        })?;
        if search.is_over() && search.best.is_none() {
            return Ok(Some(Cause::Largest(count)));
        }
    }
    Ok(None)
}

/// The least whole percentage of its capacities at which a tree fits. `None` if it uses a link that has none.
fn percent_needed(instance: &Instance, tree: &Tree) -> Option<u64> {
    let reservations = Plan::feasible(instance, &tree.links).reservations;
    let fits = |percent| {
        reservations.iter().all(|r| r.forward.max(r.backward) <= instance.capacity(r.link, percent))
    };
    let mut range = 0..AMPLE;
    while !range.is_empty() {
        let middle = range.start.midpoint(range.end);
        range = if fits(middle) { range.start..middle } else { middle + 1..range.end };
    }
    fits(range.end).then_some(range.end)
}

/// A tree that needs no more growth than `nearest`, on fewer links if exchanges find one.
fn tidied(instance: &Instance, graph: &Graph, nearest: &Tree, effort: &mut Effort) -> Tree {
    let rank = |tree: &Tree| {
        let percent = percent_needed(instance, tree).unwrap_or(u64::MAX);
        (tree.delay > graph.max_delay, percent, tree.overloaded.len(), tree.cost)
    };
    let nearest = Tree::new(graph, nearest.links.iter().copied());
    let start = Start { overload_penalty: 4.0, delay_penalty: Start::PROHIBITIVE, noise: 0.0 };
    let other = effort.within(WORK_FOR_SOME, |effort| Exchanger::new(graph).round(&nearest, start, effort));
    other.ok().flatten().filter(|other| rank(other) < rank(&nearest)).unwrap_or(nearest)
}

/// The tree within the delay limit that comes nearest to the capacities, and the growth that it needs.
/// `quick` keeps the delay limit.
pub fn least_growth(
    instance: &Instance,
    graph: &Graph,
    cheap: &Tree,
    quick: &Tree,
    effort: &mut Effort,
) -> (Tree, Option<Growth>) {
    let mut nearest = quick.clone();
    let mut needed = percent_needed(instance, &nearest);
    // Exchanges have found no tree at this percentage.
    let mut failed = 100;
    let narrow = |effort: &mut Effort| {
        loop {
            let percent = match needed {
                Some(..=101) => return Ok(true),
                Some(needed) => failed.min(needed - 1).midpoint(needed),
                None => AMPLE,
            };
            let is_last_step = needed.is_none_or(|needed| percent + 1 == needed);
            let grown = graph.with_capacities_at(instance, percent);
            let mut search = Search::for_any(&grown);
            if starved_endpoint(&grown).is_some() {
                search.rule_out();
            }
            search.exchange(cheap, &nearest, 0..ROUNDS, effort)?;
            if is_last_step && table_work(&grown).is_some() {
                search.prove(effort)?;
            }
            let is_proved = search.is_over();
            match search.best {
                Some(tree) => {
                    needed = percent_needed(instance, &tree);
                    nearest = tree;
                }
                None if is_last_step => return Ok(is_proved),
                None => failed = percent,
            }
        }
    };
    let is_least = effort.within(WORK_FOR_GROWTH, narrow) == Ok(Some(true));
    (
        tidied(instance, graph, &nearest, effort),
        needed.map(|percent| Growth { percent: percent.saturating_sub(100), is_least }),
    )
}
