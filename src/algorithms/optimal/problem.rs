//! The choice of a core as a directed problem, and how to cut one down.

use std::ops::Range;

use super::graph::{Graph, NONE};
use crate::model::Instance;

/// Buy a tree of arcs, directed away from its root, that holds every required node and a site of
/// every client. Pay for the arcs, and each client's rent at that site.
///
/// Bounds charge *columns*: first the arcs, then the entries of `site`. An entry's column is used
/// when its client is served there or further down its list, and costs the rise in rent from the
/// entry before.
#[derive(Clone, Default)]
pub struct Problem {
    pub graph: Graph,
    /// Each node's number in the kernel.
    pub name: Vec<u32>,
    pub required: Vec<bool>,
    /// Without one, the graph has both directions of each link.
    pub root: Option<usize>,
    /// Each client's own node in the kernel.
    pub home: Vec<u32>,
    pub first_site: Vec<u32>,
    /// For each client, its sites in rising order of rent, which starts at 0.
    pub site: Vec<u32>,
    pub rent: Vec<i64>,
    /// What every solution pays on top.
    pub paid: i64,
}

/// What is to stay of a problem, and what is decided about it.
pub struct Selection {
    pub node: Vec<bool>,
    pub column: Vec<bool>,
    pub required: Vec<bool>,
    pub root: Option<usize>,
}

/// In place of a column that every solution now uses. One that none uses becomes [`NONE`].
pub const ALWAYS: u32 = NONE - 1;

impl Problem {
    pub fn columns(&self) -> usize {
        self.graph.arcs() + self.site.len()
    }

    pub fn clients(&self) -> impl Iterator<Item = Range<usize>> + '_ {
        self.first_site.windows(2).map(|pair| pair[0] as usize..pair[1] as usize)
    }

    pub fn costs(&self) -> Vec<i64> {
        let mut costs = Vec::with_capacity(self.columns());
        costs.extend(&self.graph.cost);
        for sites in self.clients() {
            costs.push(0);
            costs.extend(self.rent[sites].windows(2).map(|pair| pair[1] - pair[0]));
        }
        costs
    }

    pub fn bytes(&self) -> usize {
        20 * self.graph.arcs() + 13 * self.graph.nodes() + 12 * self.site.len() + 8 * self.home.len()
    }

    pub fn everything(&self) -> Selection {
        let (node, column) = (vec![true; self.graph.nodes()], vec![true; self.columns()]);
        Selection { node, column, required: self.required.clone(), root: self.root }
    }

    /// The selected part and the new number of each column, unless that part plainly has no solution.
    pub fn restrict(&self, mut keep: Selection) -> Option<(Self, Vec<u32>)> {
        let graph = &self.graph;
        let (mut place, mut name, mut required) = (vec![NONE; graph.nodes()], Vec::new(), Vec::new());
        if let Some(root) = keep.root {
            keep.required[root] = true;
        }
        for (node, place) in place.iter_mut().enumerate() {
            if keep.node[node] {
                *place = name.len() as u32;
                name.push(self.name[node]);
                required.push(keep.required[node]);
            } else if keep.required[node] {
                return None;
            }
        }
        let (mut moved, mut count) = (vec![NONE; self.columns()], 0);
        let arcs = (0..graph.arcs()).filter_map(|arc| {
            let (tail, head) = (place[graph.tail[arc] as usize], place[graph.head[arc] as usize]);
            let into_root = keep.root == Some(graph.head[arc] as usize);
            (keep.column[arc] && tail != NONE && head != NONE && !into_root).then(|| {
                moved[arc] = count;
                count += 1;
                (tail, head, graph.cost[arc])
            })
        });
        let (graph, root) = (Graph::new(name.len(), arcs), keep.root.map(|root| place[root] as usize));
        let mut part =
            Self { graph, name, required, root, first_site: vec![0], paid: self.paid, ..Self::default() };
        let arcs = self.graph.arcs();
        for (sites, &home) in self.clients().zip(&self.home) {
            let (first, mut base, mut unmoved) = (part.site.len(), None, sites.start);
            for entry in sites {
                let node = place[self.site[entry] as usize];
                if node != NONE && keep.column[arcs + entry] {
                    let column = if base.is_none() { ALWAYS } else { part.columns() as u32 };
                    moved[arcs + unmoved..=arcs + entry].fill(column);
                    unmoved = entry + 1;
                    part.site.push(node);
                    part.rent.push(self.rent[entry] - *base.get_or_insert(self.rent[entry]));
                }
                if node != NONE && part.required[node as usize] {
                    break;
                }
            }
            part.paid += base?;
            if part.paid > Instance::CEILING {
                return None;
            }
            if let [only] = part.site[first..] {
                part.required[only as usize] = true;
                part.site.pop();
                part.rent.pop();
            } else {
                part.home.push(home);
                part.first_site.push(part.site.len() as u32);
            }
        }
        Some((part, moved))
    }
}
