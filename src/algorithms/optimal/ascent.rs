//! Dual ascent (Wong), with clients that may rent their way to the core.

use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::ops::Range;

use super::cuts::Dual;
use super::graph::NONE;
use super::problem::Subproblem;
use super::watch::{Halt, Step, Watch};

/// A client or a required node, and its set `W`: the nodes that reach it at no reduced cost.
struct Moat {
    /// The client's or the required node's number in the kernel.
    home: u32,
    /// The required node, if it is one.
    node: u32,
    /// The client's sites that have yet to join the set.
    sites: Range<usize>,
    /// The arcs into the set, as of the last look.
    cut: Vec<u32>,
    value: i64,
}

/// One step of an ascent.
pub struct Raise<'a> {
    pub home: u32,
    pub amount: i64,
    /// The sum of the amounts for this endpoint.
    pub value: i64,
    set: &'a [u64],
    arcs: &'a [u32],
    next_site: Option<u32>,
}

impl Raise<'_> {
    pub fn set(&self) -> impl Iterator<Item = usize> {
        self.set.iter().enumerate().flat_map(|(at, &word)| {
            let rests = std::iter::successors(Some(word), |&rest| Some(rest & rest.wrapping_sub(1)));
            rests.take_while(|&rest| rest != 0).map(move |rest| 64 * at + rest.trailing_zeros() as usize)
        })
    }

    /// The columns that were charged.
    pub fn cut(&self) -> impl Iterator<Item = u32> {
        self.arcs.iter().copied().chain(self.next_site)
    }
}

pub struct Ascent<'a> {
    problem: &'a Subproblem,
    dual: Dual,
    /// The ascent ends when the bound gets here, as it does if there is no solution.
    limit: i64,
    moats: Vec<Moat>,
    /// A row of bits for each moat.
    sets: Vec<u64>,
    words: usize,
    /// Moats by the size that their cut last had.
    queue: BinaryHeap<Reverse<(u32, u32)>>,
    /// The nodes that the root reaches at no reduced cost.
    rooted: Vec<bool>,
    /// The required nodes that are still growing. A moat that meets one leaves the rest to it.
    growing: Vec<bool>,
    spare_bytes: usize,
}

impl<'a> Ascent<'a> {
    pub fn new(
        problem: &'a Subproblem,
        root: usize,
        limit: i64,
        most_bytes: usize,
        watch: &mut Watch,
    ) -> Step<Self> {
        let nodes = problem.graph.nodes();
        let moat = |home, node, sites| Moat { home, node, sites, cut: Vec::new(), value: 0 };
        let required = (0..nodes).filter(|&node| problem.required[node] && node != root);
        let clients = problem.clients().zip(&problem.home).map(|(sites, &home)| moat(home, NONE, sites));
        let moats: Vec<Moat> =
            required.map(|v| moat(problem.name[v], v as u32, 0..0)).chain(clients).collect();
        let words = nodes.div_ceil(64);
        let spare_bytes = most_bytes.checked_sub((8 * words).saturating_mul(moats.len()));
        let mut ascent = Self {
            problem,
            spare_bytes: spare_bytes.ok_or(Halt::OutOfMemory)?,
            dual: Dual { bound: problem.paid, reduced: problem.costs(watch)? },
            limit,
            sets: vec![0; words * moats.len()],
            words,
            queue: (0..moats.len() as u32).map(|moat| Reverse((0, moat))).collect(),
            moats,
            rooted: vec![false; nodes],
            growing: problem.required.clone(),
        };
        ascent.flood(root);
        Ok(ascent)
    }

    /// Raises the moat with about the fewest arcs into it, until the root reaches them all.
    pub fn step(&mut self, watch: &mut Watch) -> Step<Option<Raise<'_>>> {
        while self.dual.bound < self.limit
            && let Some(Reverse((_, at))) = self.queue.pop()
        {
            let room = self.moats[at as usize].cut.capacity();
            let open = self.widen(at as usize);
            let moat = &mut self.moats[at as usize];
            watch.spend(16 + self.words + 2 * moat.cut.len())?;
            self.spare_bytes =
                self.spare_bytes.checked_sub(4 * (moat.cut.capacity() - room)).ok_or(Halt::OutOfMemory)?;
            if !open {
                self.spare_bytes += 4 * std::mem::take(&mut moat.cut).capacity();
                if moat.node != NONE {
                    self.growing[moat.node as usize] = false;
                }
                continue;
            }
            let size = moat.cut.len() as u32;
            let smallest = self.queue.peek().is_none_or(|&Reverse((next, _))| size <= next + next / 8);
            self.queue.push(Reverse((size, at)));
            if smallest {
                return Ok(Some(self.raise(at as usize)));
            }
        }
        Ok(None)
    }

    pub fn into_dual(self) -> Dual {
        self.dual
    }

    /// Brings a moat's set and cut up to date, and says whether it has further to go.
    fn widen(&mut self, at: usize) -> bool {
        let (problem, reduced, moat) = (self.problem, &self.dual.reduced, &mut self.moats[at]);
        let (graph, set) = (&problem.graph, &mut self.sets[at * self.words..][..self.words]);
        let holds = |set: &[u64], node: u32| set[node as usize / 64] >> (node % 64) & 1 == 1;
        let mut seen = 0;
        let mut own = (moat.node != NONE).then_some(moat.node);
        loop {
            let node = if let Some(node) = own.take() {
                node
            } else if !moat.sites.is_empty() && reduced[graph.arcs() + moat.sites.start] == 0 {
                moat.sites.start += 1;
                problem.site[moat.sites.start - 1]
            } else if let Some(ahead) = moat.cut[seen..].iter().position(|&arc| reduced[arc as usize] == 0) {
                seen += ahead + 1;
                graph.tail[moat.cut[seen - 1] as usize]
            } else {
                break;
            };
            if holds(set, node) {
                continue;
            }
            if self.rooted[node as usize] || (self.growing[node as usize] && node != moat.node) {
                return false;
            }
            set[node as usize / 64] |= 1 << (node % 64);
            let outside = graph.entering(node as usize).filter(|&arc| !holds(set, graph.tail[arc]));
            moat.cut.extend(outside.map(|arc| arc as u32));
        }
        moat.cut.retain(|&arc| !holds(set, graph.tail[arc as usize]));
        true
    }

    fn raise(&mut self, at: usize) -> Raise<'_> {
        let graph = &self.problem.graph;
        let arcs = std::mem::take(&mut self.moats[at].cut);
        let next_site = self.moats[at].sites.clone().next().map(|entry| (graph.arcs() + entry) as u32);
        let slack = arcs.iter().chain(&next_site).map(|&column| self.dual.reduced[column as usize]);
        let amount = slack.fold(self.limit - self.dual.bound, i64::min);
        for &arc in &arcs {
            let arc = arc as usize;
            self.dual.reduced[arc] -= amount;
            if self.dual.reduced[arc] == 0 && self.rooted[graph.tail[arc] as usize] {
                self.flood(graph.head[arc] as usize);
            }
        }
        if let Some(column) = next_site {
            self.dual.reduced[column as usize] -= amount;
        }
        self.dual.bound += amount;
        let moat = &mut self.moats[at];
        (moat.cut, moat.value) = (arcs, moat.value + amount);
        let set = &self.sets[at * self.words..][..self.words];
        Raise { home: moat.home, amount, value: moat.value, set, arcs: &moat.cut, next_site }
    }

    fn flood(&mut self, from: usize) {
        let graph = &self.problem.graph;
        let mut stack = vec![from];
        while let Some(node) = stack.pop() {
            if !std::mem::replace(&mut self.rooted[node], true) {
                let free = graph.leaving(node).filter(|&arc| self.dual.reduced[arc] == 0);
                stack.extend(free.map(|arc| graph.head[arc] as usize));
            }
        }
    }
}
