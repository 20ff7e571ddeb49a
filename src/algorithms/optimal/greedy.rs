//! Grows a core from the root, along arcs that a bound has marked as promising.

use super::cuts::Dual;
use super::graph::{FAR, Growth, NONE};
use super::problem::Subproblem;
use super::relaxation::Relaxation;
use super::watch::{Step, Watch};
use crate::model::Random;

/// A core over the arcs that an ascent has paid for in full.
pub fn after_ascent(problem: &Subproblem, root: usize, dual: &Dual, watch: &mut Watch) -> Step<Vec<u32>> {
    let arcs = problem.graph.cost.iter().zip(&dual.reduced);
    let length: Vec<i64> = arcs.map(|(&cost, &reduced)| if reduced == 0 { cost } else { FAR }).collect();
    grow(problem, root, &length, &problem.required, watch)
}

/// A core over arcs that are the cheaper, the more of them the fractional solution uses. With `random`,
/// the costs are blurred, and the nodes that are mostly in the core are joined first.
pub fn after_relaxation(
    problem: &Subproblem,
    root: usize,
    relaxation: &Relaxation,
    random: Option<&mut Random>,
    watch: &mut Watch,
) -> Step<Vec<u32>> {
    let graph = &problem.graph;
    let (mut wanted, mut blur) = (problem.required.clone(), vec![1.0; graph.nodes()]);
    if let Some(random) = random {
        let mostly = 0.4 + 0.6 * random.unit();
        for (node, inflow) in relaxation.inflow(problem).into_iter().enumerate() {
            wanted[node] |= inflow > mostly;
            blur[node] += 0.3 * random.unit();
        }
    }
    let share = |arc: usize| (1.0 - relaxation.used[arc]).max(0.01) * blur[graph.head[arc] as usize];
    let length: Vec<i64> =
        (0..graph.arcs()).map(|arc| (graph.cost[arc] as f64 * share(arc)) as i64).collect();
    grow(problem, root, &length, &wanted, watch)
}

/// What each client pays while a core grows, and what each node would save.
struct Rents<'a> {
    problem: &'a Subproblem,
    /// For each client: the end of the entries that would save it something, and what it pays.
    served: Vec<(usize, f64)>,
    saving: Vec<f64>,
    /// The entries at each node, as a chain of (client, entry, next).
    first: Vec<u32>,
    chain: Vec<(u32, u32, u32)>,
}

impl<'a> Rents<'a> {
    fn new(problem: &'a Subproblem, holds: &[bool], watch: &mut Watch) -> Step<Self> {
        let nodes = problem.graph.nodes();
        let (mut saving, mut first) = (vec![0.0; nodes], vec![NONE; nodes]);
        let (mut served, mut chain) = (Vec::new(), Vec::new());
        let dearest = problem.graph.cost.iter().copied().max().unwrap_or(0) as f64;
        for (client, sites) in problem.clients().enumerate() {
            let (end, pays) = match sites.clone().find(|&entry| holds[problem.site[entry] as usize]) {
                Some(entry) => (entry, problem.rent[entry] as f64),
                // Enough to draw the core toward a client that has no site in it yet.
                None => (sites.end, 2.0 * (problem.rent[sites.end - 1] as f64 + dearest)),
            };
            for entry in sites.start..end {
                let node = problem.site[entry] as usize;
                saving[node] += pays - problem.rent[entry] as f64;
                let next = std::mem::replace(&mut first[node], chain.len() as u32);
                chain.push((client as u32, entry as u32, next));
            }
            served.push((end, pays));
            watch.spend(end - sites.start)?;
        }
        Ok(Self { problem, served, saving, first, chain })
    }

    fn open(&mut self, node: usize, watch: &mut Watch) -> Step {
        let problem = self.problem;
        let mut at = self.first[node];
        while let Some(&(client, entry, next)) = self.chain.get(at as usize) {
            let ((end, paid), entry) = (self.served[client as usize], entry as usize);
            if entry < end {
                let (start, pays) =
                    (problem.first_site[client as usize] as usize, problem.rent[entry] as f64);
                for other in start..end {
                    self.saving[problem.site[other] as usize] -= paid - pays.max(problem.rent[other] as f64);
                }
                self.served[client as usize] = (entry, pays);
                watch.spend(end - start)?;
            }
            at = next;
        }
        Ok(())
    }
}

/// Joins the `wanted` nodes, then keeps buying the path that saves the most rent for its length, and
/// sells the leaves that do not pay. Gives nodes of the kernel, the root first.
fn grow(
    problem: &Subproblem,
    root: usize,
    length: &[i64],
    wanted: &[bool],
    watch: &mut Watch,
) -> Step<Vec<u32>> {
    let graph = &problem.graph;
    let mut growth = Growth::new(graph, length, root);
    growth.join(wanted, watch)?;
    let mut rents = Rents::new(problem, &growth.holds, watch)?;
    let mut open: Vec<usize> = (0..graph.nodes()).collect();
    loop {
        open.retain(|&node| !growth.holds[node] && rents.saving[node] > 0.0);
        if open.is_empty() {
            break;
        }
        while growth.settle(watch)?.is_some() {}
        watch.spend(open.len())?;
        let (mut choice, mut most) = (None, 1.0);
        for &node in open.iter().filter(|&&node| growth.paths.distance[node] != FAR) {
            let length = growth.paths.distance[node] as f64 + 0.5;
            if rents.saving[node] > most * length {
                (choice, most) = (Some(node), rents.saving[node] / length);
            }
        }
        let (Some(node), old) = (choice, growth.nodes.len()) else { break };
        growth.extend(node);
        growth.nodes[old..].iter().try_for_each(|&node| rents.open(node as usize, watch))?;
    }
    sell_leaves(problem, &mut growth, watch)?;
    Ok(growth
        .nodes
        .iter()
        .filter(|&&v| growth.holds[v as usize])
        .map(|&v| problem.name[v as usize])
        .collect())
}

/// Drops each leaf whose arc costs more than its clients would lose by going to their next site.
fn sell_leaves(problem: &Subproblem, growth: &mut Growth, watch: &mut Watch) -> Step {
    let graph = &problem.graph;
    let next_site = |holds: &[bool], from: usize, client: usize| {
        (from..problem.first_site[client + 1] as usize).find(|&entry| holds[problem.site[entry] as usize])
    };
    let mut clients = vec![Vec::new(); graph.nodes()];
    for (client, sites) in problem.clients().enumerate() {
        if let Some(entry) = next_site(&growth.holds, sites.start, client) {
            clients[problem.site[entry] as usize].push((client, entry));
        }
    }
    let mut needed = problem.required.clone();
    for &node in growth.nodes[1..].iter().rev() {
        let (node, arc) = (node as usize, growth.arc[node as usize] as usize);
        if !needed[node] {
            watch.spend(16 * clients[node].len())?;
            let moved: Option<Vec<_>> = (clients[node].iter())
                .map(|&(client, entry)| Some((client, entry, next_site(&growth.holds, entry + 1, client)?)))
                .collect();
            let loss = |moved: &Vec<(usize, usize, usize)>| {
                moved
                    .iter()
                    .map(|&(_, from, to)| problem.rent[to] - problem.rent[from])
                    .fold(0, i64::saturating_add)
            };
            if let Some(moved) = moved.filter(|moved| loss(moved) <= graph.cost[arc]) {
                growth.holds[node] = false;
                moved
                    .into_iter()
                    .for_each(|(client, _, to)| clients[problem.site[to] as usize].push((client, to)));
                continue;
            }
        }
        needed[graph.tail[arc] as usize] = true;
    }
    Ok(())
}
