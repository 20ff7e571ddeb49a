//! The first problem: where each endpoint could meet the core, and at what rent.

use super::graph::Graph;
use super::kernel::Kernel;
use super::problem::Problem;
use super::watch::{Halt, Step, Watch};

pub struct Table {
    pub problem: Problem,
    /// For each node, at most the rent of all clients if it alone were the core.
    pub star: Vec<i128>,
}

impl Table {
    /// Gives up if the problem would have more than `most_columns`.
    pub fn new(kernel: &Kernel, most_columns: usize, watch: &mut Watch) -> Step<Self> {
        let graph = &kernel.graph;
        if graph.arcs() > most_columns {
            return Err(Halt::OutOfMemory);
        }
        let buy = kernel.rate(kernel.cap);
        let arcs = (0..graph.arcs()).map(|arc| (graph.tail[arc], graph.head[arc], buy * graph.cost[arc]));
        let mut problem = Problem {
            graph: Graph::new(graph.nodes(), arcs),
            name: (0..graph.nodes() as u32).collect(),
            required: kernel.demand.iter().map(|&demand| demand >= kernel.cap).collect(),
            first_site: vec![0],
            ..Problem::default()
        };
        let (mut star, mut everywhere) = (vec![0; graph.nodes()], 0);
        let mut paths = kernel.paths();
        for home in (0..graph.nodes()).filter(|&node| (1..kernel.cap).contains(&kernel.demand[node])) {
            let (rate, first) = (kernel.rate(kernel.demand[home]), problem.site.len());
            // The demand passed so far less `M`, and twice the sum of that demand times its distance.
            let (mut surplus, mut detour) = (-i128::from(kernel.cap), 0);
            let mut beyond = 0;
            paths.clear();
            paths.start(home, 0);
            while let Some(node) = paths.backward(graph, &graph.cost, watch)? {
                let distance = paths.distance[node];
                beyond = rate * distance;
                // Were the core this far away, buying a path from it to `home` would more than pay.
                if surplus > 0 && surplus * i128::from(distance) > detour {
                    break;
                }
                problem.site.push(node as u32);
                problem.rent.push(beyond);
                if problem.required[node] {
                    break;
                }
                if kernel.demand[node] > 0 {
                    surplus += i128::from(kernel.demand[node]);
                    detour += 2 * i128::from(kernel.demand[node]) * i128::from(distance);
                }
            }
            everywhere += i128::from(beyond);
            for (&node, &rent) in problem.site[first..].iter().zip(&problem.rent[first..]) {
                star[node as usize] += i128::from(rent - beyond);
            }
            problem.home.push(home as u32);
            problem.first_site.push(problem.site.len() as u32);
            if problem.columns() > most_columns {
                return Err(Halt::OutOfMemory);
            }
        }
        star.iter_mut().for_each(|sum| *sum += everywhere);
        Ok(Self { problem, star })
    }
}
