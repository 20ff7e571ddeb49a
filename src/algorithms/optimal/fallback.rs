//! The best tree and bound that can be had in a short time when the tables do not fit.

use super::graph::{FAR, NONE};
use super::kernel::Kernel;
use super::sampling;
use super::search::Search;
use super::table::{Shortening, Table};
use super::watch::{Step, Watch};

/// About a second's work. Each of the attempts below keeps near it or is left out.
const PATIENCE: u64 = 50_000_000;

impl Search<'_, '_> {
    pub fn without_tables(&mut self) -> Step {
        let bound = region_bound(self.kernel, &mut self.watch)?;
        self.best.raise(bound, &mut self.watch);
        let until = self.watch.work + PATIENCE;
        for _ in 0..8 {
            if self.watch.work < until {
                sampling::sample(self.kernel, &mut self.best, &mut self.random, &mut self.watch)?;
                sampling::rejoin(self.kernel, &mut self.best, &mut self.random, &mut self.watch)?;
            }
        }
        if self.best.cutoff() < 0 {
            return Ok(());
        }
        let nearly_balanced = self.kernel.instance.total.both() / 4 <= self.kernel.cap;
        if nearly_balanced { self.try_median() } else { self.try_short_lists() }
    }

    /// The centroid's bound needs only a sum for each node. It is exact if total in equals total out.
    fn try_median(&mut self) -> Step {
        let (kernel, graph) = (self.kernel, &self.kernel.graph);
        let homes = (0..graph.nodes()).filter(|&node| kernel.demand[node] > 0);
        if homes.clone().count() as u64 * graph.arcs() as u64 > 2 * PATIENCE {
            return Ok(());
        }
        let (mut star, mut paths) = (vec![0; graph.nodes()], kernel.paths());
        for home in homes {
            let rate = kernel.rate(kernel.demand[home]);
            paths.clear();
            paths.start(home, 0);
            while let Some(node) = paths.backward(graph, &graph.cost, &mut self.watch)? {
                star[node] += i128::from(rate * paths.distance[node]);
            }
        }
        let median = (0..graph.nodes()).min_by_key(|&node| star[node]).unwrap_or(0);
        self.best.offer(vec![median as u32], &mut self.watch)?;
        self.best.raise(kernel.centred(star[median]), &mut self.watch);
        Ok(())
    }

    /// One ascent on a table that has only each client's nearest sites.
    fn try_short_lists(&mut self) -> Step {
        let (kernel, most_columns) = (self.kernel, self.tuning.most_columns);
        let homes = kernel.demand.iter().filter(|&&demand| demand > 0).count();
        if homes as u64 * kernel.graph.nodes() as u64 > 2 * PATIENCE {
            return Ok(());
        }
        let heaviest = kernel.heaviest();
        let rivals = kernel.demand[heaviest] < kernel.cap;
        let root = if rivals { self.best.core[0] as usize } else { heaviest };
        let short = Shortening { sites: (most_columns / 5 / homes).max(1), instead: root };
        let problem = Table::new(kernel, most_columns, Some(short), &mut self.watch)?.problem;
        let (dual, bounds) = self.survey(&problem, root, rivals, true)?;
        self.best.raise(bounds.into_iter().min().unwrap_or(0), &mut self.watch);
        self.follow_ascent(&problem, root, &dual)
    }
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
