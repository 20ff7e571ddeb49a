//! The choice of a core as a directed problem, and how to cut one down.

use std::ops::Range;

use super::graph::{Graph, NONE};
use super::watch::{Step, Watch};
use crate::model::Instance;

/// Buy a tree of arcs, directed away from its root, that holds every required node and a site of
/// every client. Pay for the arcs, and each client's rent at that site.
///
/// Bounds charge *columns*: first the arcs, then the entries of `site`. An entry's column is used
/// when its client is served there or further down its list, and costs the rise in rent from the
/// entry before.
#[derive(Clone, Default)]
pub struct Subproblem {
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

impl Subproblem {
    pub fn columns(&self) -> usize {
        self.graph.arcs() + self.site.len()
    }

    pub fn clients(&self) -> impl Iterator<Item = Range<usize>> + '_ {
        self.first_site.windows(2).map(|pair| pair[0] as usize..pair[1] as usize)
    }

    pub fn costs(&self, watch: &mut Watch) -> Step<Vec<i64>> {
        let mut costs = Vec::with_capacity(self.columns());
        costs.extend(&self.graph.cost);
        for sites in self.clients() {
            watch.spend(sites.len())?;
            costs.push(0);
            costs.extend(self.rent[sites].windows(2).map(|pair| pair[1] - pair[0]));
        }
        Ok(costs)
    }

    pub fn bytes(&self) -> usize {
        20 * self.graph.arcs() + 13 * self.graph.nodes() + 12 * self.site.len() + 8 * self.home.len()
    }

    pub fn everything(&self) -> Selection {
        let (node, column) = (vec![true; self.graph.nodes()], vec![true; self.columns()]);
        Selection { node, column, required: self.required.clone(), root: self.root }
    }

    /// The selected part and the new number of each column, unless that part plainly has no solution.
    pub fn restrict(&self, keep: &Selection, watch: &mut Watch) -> Step<Option<(Self, Vec<u32>)>> {
        let graph = &self.graph;
        let mut part = Self { first_site: vec![0], paid: self.paid, ..Self::default() };
        let mut place = vec![NONE; graph.nodes()];
        for (node, place) in place.iter_mut().enumerate() {
            let required = keep.required[node] || keep.root == Some(node);
            if keep.node[node] {
                *place = part.name.len() as u32;
                part.name.push(self.name[node]);
                part.required.push(required);
            } else if required {
                return Ok(None);
            }
        }
        part.root = keep.root.map(|root| place[root] as usize);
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
        part.graph = Graph::new(part.name.len(), arcs);
        watch.spend(2 * graph.arcs())?;
        for (sites, &home) in self.clients().zip(&self.home) {
            watch.spend(sites.len())?;
            let columns = graph.arcs() + sites.start..graph.arcs() + sites.end;
            let entries = sites.zip(&keep.column[columns.clone()]);
            let entries =
                entries.map(|(entry, &kept)| (place[self.site[entry] as usize], self.rent[entry], kept));
            if !part.add_client(home, entries, &mut moved[columns]) {
                return Ok(None);
            }
        }
        Ok(Some((part, moved)))
    }

    /// Takes (site, rent, whether it is kept), and notes where each column goes. Says whether the client
    /// can be served.
    fn add_client(
        &mut self,
        home: u32,
        entries: impl Iterator<Item = (u32, i64, bool)>,
        moved: &mut [u32],
    ) -> bool {
        let (first, mut least, mut unmoved) = (self.site.len(), None, 0);
        for (at, (node, rent, kept)) in entries.enumerate().filter(|(_, entry)| entry.0 != NONE) {
            if kept {
                moved[unmoved..=at].fill(if least.is_none() { ALWAYS } else { self.columns() as u32 });
                unmoved = at + 1;
                self.site.push(node);
                self.rent.push(rent - *least.get_or_insert(rent));
            }
            if self.required[node as usize] {
                break;
            }
        }
        let Some(least) = least else { return false };
        self.paid += least;
        if let [only] = self.site[first..] {
            self.required[only as usize] = true;
            self.site.pop();
            self.rent.pop();
        } else {
            self.home.push(home);
            self.first_site.push(self.site.len() as u32);
        }
        self.paid <= Instance::CEILING
    }
}
