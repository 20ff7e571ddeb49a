//! Trees that need no table, for the start and for networks too large for one.

use super::best::Best;
use super::graph::Growth;
use super::kernel::Kernel;
use super::watch::{Step, Watch};
use crate::model::Random;

/// Sample and augment (Gupta, Kumar and Roughgarden): the core joins a sample of the endpoints, which
/// holds each with probability `b / M`.
pub fn sample(kernel: &Kernel, best: &mut Best, random: &mut Random, watch: &mut Watch) -> Step {
    let drawn = |&demand: &i64| demand > 0 && random.unit() * (kernel.cap as f64) < demand as f64;
    let wanted: Vec<bool> = kernel.demand.iter().map(drawn).collect();
    let root = best.core.first().map_or_else(|| kernel.heaviest(), |&node| node as usize);
    best.offer(join(kernel, root, &wanted, watch)?, watch)
}

/// Joins afresh the nodes at which the best core ends or meets an endpoint, from a random one of them.
pub fn rejoin(kernel: &Kernel, best: &mut Best, random: &mut Random, watch: &mut Watch) -> Step {
    let graph = &kernel.graph;
    let mut in_core = vec![false; graph.nodes()];
    best.core.iter().for_each(|&node| in_core[node as usize] = true);
    let degree = |node: usize| graph.entering(node).filter(|&arc| in_core[graph.tail[arc] as usize]).count();
    let wanted: Vec<bool> =
        (0..graph.nodes()).map(|v| in_core[v] && (kernel.demand[v] > 0 || degree(v) < 2)).collect();
    let root = best.core[random.below(best.core.len() as u32) as usize];
    best.offer(join(kernel, root as usize, &wanted, watch)?, watch)
}

fn join(kernel: &Kernel, root: usize, wanted: &[bool], watch: &mut Watch) -> Step<Vec<u32>> {
    let mut growth = Growth::new(&kernel.graph, &kernel.graph.cost, root);
    growth.join(wanted, watch)?;
    Ok(growth.nodes)
}
