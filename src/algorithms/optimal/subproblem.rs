//! The choice of a core, stated as a problem on a directed graph. Every bound works on this form.
//!
//! A *solution* buys a tree of arcs, directed away from its root: the core. The core must hold every
//! *required* node. Each *client* has a list of *entries*, and an entry names a *site*, which is a node
//! where the client could meet the core, and the *rent* that it would pay there. The core must hold a
//! site of every client. A solution pays for its arcs, and for each client's rent at its cheapest site in
//! the core. This is the connected facility location problem, with nothing to pay for opening a site.
//!
//! The *columns* are the 0/1 variables of that problem: first the arcs, then the entries. An entry's
//! column is used when its client is served at that entry or further down its list, and it costs the rise
//! in rent from the entry before. So a solution costs `fixed_rent` plus the columns that it uses.
//!
//! All costs are scaled (`scale.rs`). `formulation.rs` makes the first subproblem, and `restriction.rs`
//! makes all the others from it.

use std::ops::Range;

use super::digraph::Digraph;
use super::ids::{
    ClientId, ColumnId, EntryId, Node, PerClient, PerColumn, PerEntry, PerNode, PresolvedNode, slice,
};
use super::monitor::{Interruptible, Monitor};

#[derive(Clone, Default)]
pub struct Subproblem {
    pub graph: Digraph,
    /// Each node's number in the presolved network. These rise with the node's own number.
    pub presolved_node: PerNode<PresolvedNode>,
    pub required: PerNode<bool>,
    /// Until a root is chosen, the graph has both directions of each link.
    pub root: Option<Node>,
    /// The node at which each client's demand lies. It need not be in `graph` any more.
    pub client_node: PerClient<PresolvedNode>,
    /// Each client's first entry. One more value at the end closes the last client's range.
    pub first_entry: PerClient<EntryId>,
    pub site: PerEntry<Node>,
    /// It starts at 0 for each client, and never falls along the client's list.
    pub rent: PerEntry<i64>,
    /// The rent that every solution pays on top of its columns.
    pub fixed_rent: i64,
}

/// What a solution must serve.
#[derive(Clone, Copy)]
pub enum Terminal {
    Required(Node),
    Client(ClientId),
}

/// What is to stay of a subproblem, and what is decided about it.
pub struct Selection {
    pub node: PerNode<bool>,
    /// Dropping an entry's column means that its client may not be served at that site.
    pub column: PerColumn<bool>,
    pub required: PerNode<bool>,
    pub root: Option<Node>,
}

impl Subproblem {
    /// A subproblem without nodes or clients, to be filled in.
    pub fn empty() -> Self {
        Self { first_entry: vec![0].into(), ..Self::default() }
    }

    /// Adds a client, whose list is all the entries pushed since the last client.
    pub fn finish_client(&mut self, node: PresolvedNode) {
        self.client_node.push(node);
        self.first_entry.push(self.site.len() as EntryId);
    }

    pub fn push_entry(&mut self, site: Node, rent: i64) {
        self.site.push(site);
        self.rent.push(rent);
    }

    /// The number here of a presolved node that the subproblem has.
    pub fn node_of(&self, node: PresolvedNode) -> Node {
        self.presolved_node.partition_point(|&other| other < node) as Node
    }

    pub fn clients(&self) -> Range<ClientId> {
        self.client_node.ids()
    }

    /// A client's list, cheapest first.
    #[inline]
    pub fn entries(&self, client: ClientId) -> Range<EntryId> {
        self.first_entry[client]..self.first_entry[client + 1]
    }

    pub fn required_nodes(&self) -> impl Iterator<Item = Node> {
        self.graph.nodes().filter(|&node| self.required[node])
    }

    /// The required nodes but for the root, then the clients, then the root. A dual ascent numbers its moats so.
    pub fn terminals(&self) -> impl Iterator<Item = Terminal> {
        let required = self.required_nodes().filter(|&node| Some(node) != self.root).map(Terminal::Required);
        required.chain(self.clients().map(Terminal::Client)).chain(self.root.map(Terminal::Required))
    }

    pub fn terminal_count(&self) -> usize {
        self.required_nodes().count() + self.clients().len()
    }

    pub fn column_count(&self) -> usize {
        self.graph.arc_count() + self.site.len()
    }

    #[inline]
    pub fn column_of(&self, entry: EntryId) -> ColumnId {
        self.graph.arc_count() as ColumnId + entry
    }

    pub fn column_costs(&self, monitor: &mut Monitor) -> Interruptible<PerColumn<i64>> {
        let mut costs = Vec::with_capacity(self.column_count());
        costs.extend_from_slice(&self.graph.cost);
        for client in self.clients() {
            let rents = slice(&self.rent, self.entries(client));
            monitor.count_work(rents.len())?;
            // The first entry has no rent.
            costs.push(0);
            costs.extend(rents.windows(2).map(|pair| pair[1] - pair[0]));
        }
        Ok(costs.into())
    }

    /// The memory that its lists take.
    pub fn bytes(&self) -> usize {
        const BYTES_PER_ARC: usize = 20;
        const BYTES_PER_NODE: usize = 13;
        const BYTES_PER_ENTRY: usize = 12;
        const BYTES_PER_CLIENT: usize = 8;
        BYTES_PER_ARC * self.graph.arc_count()
            + BYTES_PER_NODE * self.graph.node_count()
            + BYTES_PER_ENTRY * self.site.len()
            + BYTES_PER_CLIENT * self.client_node.len()
    }

    /// The selection that changes nothing.
    pub fn select_all(&self) -> Selection {
        Selection {
            node: self.graph.per_node(true),
            column: PerColumn::filled(true, self.column_count()),
            required: self.required.clone(),
            root: self.root,
        }
    }

    /// The nodes that `keep` leaves out.
    pub fn dropped_nodes(&self, keep: &Selection) -> impl Iterator<Item = PresolvedNode> {
        self.graph.nodes().filter(|&node| !keep.node[node]).map(|node| self.presolved_node[node])
    }
}
