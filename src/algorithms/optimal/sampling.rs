//! Trees and a bound that need no table, for the start and for networks too large for one.

use super::best::Best;
use super::graph::{FAR, Growth, NONE};
use super::kernel::Kernel;
use super::watch::{Step, Watch};
use crate::model::Random;

/// Sample and augment (Gupta, Kumar and Roughgarden): the core joins a sample of the endpoints, which
/// holds each with probability `b / M`.
pub fn sample(kernel: &Kernel, best: &mut Best, random: &mut Random, watch: &mut Watch) -> Step {
    let drawn = |&demand: &i64| demand > 0 && random.unit() * (kernel.cap as f64) < demand as f64;
    let wanted: Vec<bool> = kernel.demand.iter().map(drawn).collect();
    let root = best.core.first().map_or_else(|| kernel.heaviest(), |&node| node as usize);
    best.offer(join(kernel, root, &wanted, watch)?, watch).map(drop)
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
    best.offer(join(kernel, root as usize, &wanted, watch)?, watch).map(drop)
}

fn join(kernel: &Kernel, root: usize, wanted: &[bool], watch: &mut Watch) -> Step<Vec<u32>> {
    let mut growth = Growth::new(&kernel.graph, &kernel.graph.cost, root);
    growth.join(wanted, watch)?;
    Ok(growth.nodes)
}

/// Every endpoint but one pays its way out of the region that is nearer to it than to any other.
pub fn region_bound(kernel: &Kernel, watch: &mut Watch) -> Step<i64> {
    let graph = &kernel.graph;
    let mut paths = kernel.paths();
    (0..graph.nodes()).filter(|&node| kernel.demand[node] > 0).for_each(|node| paths.start(node, 0));
    let mut owner = vec![0; graph.nodes()];
    while let Some(node) = paths.backward(graph, &graph.cost, watch)? {
        let via = paths.via[node];
        owner[node] = if via == NONE { node } else { owner[graph.head[via as usize] as usize] };
    }
    let mut apart = vec![FAR; graph.nodes()];
    for arc in 0..graph.arcs() {
        let (from, to) = (graph.tail[arc] as usize, graph.head[arc] as usize);
        if owner[from] != owner[to] {
            let distance = paths.distance[from] + graph.cost[arc] + paths.distance[to];
            apart[owner[from]] = apart[owner[from]].min(distance);
        }
    }
    let twice = apart.iter().zip(&kernel.demand).filter(|&(&distance, _)| distance != FAR);
    let twice = twice.map(|(&distance, &demand)| i128::from(kernel.rate(demand)) * i128::from(distance));
    Ok(((twice.clone().sum::<i128>() - twice.max().unwrap_or(0)) / 2) as i64)
}
