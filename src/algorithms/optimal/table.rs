//! The first problem: where each endpoint could meet the core, and at what rent.

use super::graph::Paths;
use super::kernel::Kernel;
use super::problem::Subproblem;
use super::watch::{Halt, Step, Watch};

pub struct Table {
    pub problem: Subproblem,
    /// For each node, at most the rent of all clients if it alone were the core.
    pub star: Vec<i128>,
}

/// Ends each list after so many `sites` with the node `instead`, at the rent of the first that is left
/// out. No client pays more than it should, so bounds still hold, but a solution need not be a real one.
#[derive(Clone, Copy)]
pub struct Shortening {
    pub sites: usize,
    pub instead: usize,
}

impl Table {
    /// Gives up if the problem would have more than `most_columns`.
    pub fn new(
        kernel: &Kernel,
        most_columns: usize,
        short: Option<Shortening>,
        watch: &mut Watch,
    ) -> Step<Self> {
        let graph = &kernel.graph;
        if graph.arcs() > most_columns {
            return Err(Halt::OutOfMemory);
        }
        let mut problem = Subproblem {
            graph: graph.clone(),
            name: (0..graph.nodes() as u32).collect(),
            required: kernel.demand.iter().map(|&demand| demand >= kernel.cap).collect(),
            first_site: vec![0],
            ..Subproblem::default()
        };
        let buy = kernel.rate(kernel.cap);
        problem.graph.cost.iter_mut().for_each(|price| *price *= buy);
        let (mut star, mut everywhere) = (vec![0; graph.nodes()], 0);
        let mut paths = kernel.paths();
        for home in kernel.clients() {
            let first = problem.site.len();
            let beyond = list_sites(kernel, home, short, &mut problem, &mut paths, watch)?;
            everywhere += i128::from(beyond);
            for (&node, &rent) in problem.site[first..].iter().zip(&problem.rent[first..]) {
                star[node as usize] += i128::from(rent - beyond);
            }
            if problem.columns() > most_columns {
                return Err(Halt::OutOfMemory);
            }
        }
        star.iter_mut().for_each(|sum| *sum += everywhere);
        Ok(Self { problem, star })
    }
}

/// Adds the client at `home`. Gives a rent that it would pay at least at any site that is not listed.
fn list_sites(
    kernel: &Kernel,
    home: usize,
    short: Option<Shortening>,
    problem: &mut Subproblem,
    paths: &mut Paths,
    watch: &mut Watch,
) -> Step<i64> {
    let (rate, first, mut rent) = (kernel.rate(kernel.demand[home]), problem.site.len(), 0);
    // The demand passed so far less `M`, and twice the sum of that demand times its distance.
    let (mut surplus, mut detour) = (-i128::from(kernel.cap), 0);
    paths.clear();
    paths.start(home, 0);
    while let Some(node) = paths.backward(&kernel.graph, &kernel.graph.cost, watch)? {
        let distance = paths.distance[node];
        rent = rate * distance;
        // Were the core this far away, buying a path from it to `home` would more than pay.
        if surplus > 0 && surplus * i128::from(distance) > detour {
            break;
        }
        let instead =
            short.filter(|short| problem.site.len() == first + short.sites).map(|short| short.instead);
        problem.site.push(instead.unwrap_or(node) as u32);
        problem.rent.push(rent);
        if problem.required[node] || instead.is_some() {
            break;
        }
        if kernel.demand[node] > 0 {
            surplus += i128::from(kernel.demand[node]);
            detour += 2 * i128::from(kernel.demand[node]) * i128::from(distance);
        }
    }
    problem.home.push(home as u32);
    problem.first_site.push(problem.site.len() as u32);
    Ok(rent)
}
