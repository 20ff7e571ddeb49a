//! The spanning trees of G′, in the order of Shioura, Tamura and Uno (1997), with HIST's pruning.
//!
//! G′ is the last tree plus a link from the newcomer to every other endpoint, and that makes the
//! enumeration simple. The depth-first tree is the last tree hung from the newcomer by the first
//! endpoint. Its link `e_k` is the one above the `k`-th endpoint in preorder. Swapping it out cuts
//! a piece off the trunk, and the links that may enter are the newcomer's links into that piece.
//!
//! ```text
//! children(T, k):
//!     for each link e from e_k down to e_1:
//!         for each link g that may replace e, lowest first:
//!             examine T - e + g                          <- the observer is called here
//!             if its diameter is less than T's: children(T - e + g, the link before e)
//! ```
//!
//! Measuring a tree once ([`super::shape`]) gives each of its children's cost and diameter in
//! constant time.

use std::ops::ControlFlow;

use serde::{Deserialize, Serialize};

use super::VirtualLink;
use super::shape::{Largest, Shape, measure};
use super::spanning::Round;
use crate::model::Hoses;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Swap {
    pub leaves: VirtualLink,
    pub enters: VirtualLink,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Score {
    pub cost: i64,
    pub diameter: u32,
}

/// A tree as the observer sees it.
pub struct Examined<'a> {
    /// What turns the depth-first tree into this one. The last swap was made on its parent.
    pub swaps: &'a [Swap],
    pub score: Score,
    /// For the depth-first tree, its own.
    pub parent: Score,
    /// The best tree before this one, and its cost.
    pub best: (&'a [Swap], i64),
    /// Whether any link is left that its children could swap.
    pub has_children: bool,
}

/// One round's depth-first tree, in preorder. Its buffers serve every round.
#[derive(Default)]
pub struct Enumeration {
    total: Hoses,
    endpoint: Vec<u32>,
    position: Vec<u32>,
    parent: Vec<u32>,
    /// Where each position's subtree ends.
    end: Vec<u32>,
    weight: Vec<i64>,
    spare: Vec<Level>,
}

/// The working space for the children of one tree.
#[derive(Default)]
struct Level {
    shapes: Vec<Shape>,
    /// For each position in the piece that is cut off, were the piece hung from there: the change
    /// in its cost, and the longest path that starts upward.
    hung: Vec<(i64, u32)>,
    entering: Vec<u32>,
}

/// A tree whose children are being listed.
#[derive(Clone, Copy)]
struct Parent {
    score: Score,
    /// How many of the first positions still have their link to swap.
    open: usize,
    /// The longest paths from the newcomer into different detached pieces.
    arms: Largest<2>,
    /// The longest path inside a detached piece.
    inner: u32,
}

struct Walk<F> {
    pruning: bool,
    observer: F,
    swaps: Vec<Swap>,
    /// The position below each link that has left.
    cuts: Vec<usize>,
    round: Round,
}

impl<F: FnMut(Examined) -> ControlFlow<()>> Walk<F> {
    #[inline(always)]
    fn examine(&mut self, score: Score, parent: Score, has_children: bool) -> ControlFlow<()> {
        let best = (self.round.swaps.as_slice(), self.round.cost);
        (self.observer)(Examined { swaps: &self.swaps, score, parent, best, has_children })?;
        self.round.examined += 1;
        if score.cost < self.round.cost {
            self.round.cost = score.cost;
            self.round.swaps.clone_from(&self.swaps);
        }
        ControlFlow::Continue(())
    }
}

impl Enumeration {
    /// The last of `hoses` is the newcomer's, and `links` is a sorted tree over the others.
    pub fn prepare(&mut self, links: &[VirtualLink], hoses: &[Hoses]) {
        let size = hoses.len() - 1;
        // Each endpoint's list of neighbours, chained so that the highest comes first.
        let mut head = vec![u32::MAX; size];
        let mut chain = Vec::with_capacity(2 * links.len());
        for &[a, b] in links {
            for (from, to) in [(a, b), (b, a)] {
                chain.push((to, std::mem::replace(&mut head[from as usize], chain.len() as u32)));
            }
        }
        self.total = hoses.iter().copied().sum();
        self.endpoint.clear();
        self.parent.clear();
        self.position.clear();
        self.position.resize(size, u32::MAX);
        let mut stack = vec![(0, 0)];
        while let Some((endpoint, parent)) = stack.pop() {
            let at = self.endpoint.len() as u32;
            self.position[endpoint as usize] = at;
            self.endpoint.push(endpoint);
            self.parent.push(parent);
            let mut next = head[endpoint as usize];
            while let Some(&(neighbour, after)) = chain.get(next as usize) {
                if self.position[neighbour as usize] == u32::MAX {
                    stack.push((neighbour, at));
                }
                next = after;
            }
        }
        self.end.clear();
        self.end.extend(1..=size as u32);
        for at in (1..size).rev() {
            let parent = self.parent[at] as usize;
            self.end[parent] = self.end[parent].max(self.end[at]);
        }
        self.weight.clear();
        self.weight.extend(self.endpoint.iter().map(|&endpoint| hoses[endpoint as usize].both()));
    }

    /// How many spanning trees G′ has: the ways to cut the last tree into pieces and hang each
    /// from the newcomer by one of its endpoints.
    pub fn count_all(&self) -> f64 {
        // For each subtree, the ways in which its top piece is not yet hung, and in which it is.
        let mut ways = vec![(1.0, 1.0); self.parent.len()];
        for at in (1..ways.len()).rev() {
            let ((loose, hung), above) = (ways[at], &mut ways[self.parent[at] as usize]);
            *above = (above.0 * (loose + hung), above.1 * (loose + hung) + above.0 * hung);
        }
        ways[0].1
    }

    /// Shows `observer` each tree examined, until it breaks off.
    pub fn run(&mut self, pruning: bool, observer: impl FnMut(Examined) -> ControlFlow<()>) -> Round {
        let open = self.parent.len();
        let level = self.measure(&[], open);
        let top = level.shapes[0];
        let score = Score {
            cost: level.shapes.iter().map(|shape| self.total.across(shape.weight)).sum(),
            diameter: top.diameter.max(top.heights.0[0] + 1),
        };
        let round = Round { examined: 0, cost: score.cost, swaps: Vec::new() };
        let mut walk = Walk { pruning, observer, swaps: Vec::new(), cuts: Vec::new(), round };
        if walk.examine(score, score, open > 1).is_continue() {
            let _ =
                self.children(&mut walk, level, Parent { score, open, arms: Largest::default(), inner: 0 });
        }
        walk.round
    }

    fn measure(&mut self, cuts: &[usize], open: usize) -> Level {
        let mut level = self.spare.pop().unwrap_or_default();
        level.shapes.clear();
        level.shapes.extend(self.weight.iter().map(|&weight| Shape::leaf(weight)));
        for &cut in cuts {
            level.shapes[cut..self.end[cut] as usize].iter_mut().for_each(|shape| shape.detached = true);
        }
        measure(&mut level.shapes, &self.parent, open);
        level.hung.resize(self.parent.len(), (0, 0));
        level
    }

    fn children<F>(&mut self, walk: &mut Walk<F>, mut level: Level, tree: Parent) -> ControlFlow<()>
    where
        F: FnMut(Examined) -> ControlFlow<()>,
    {
        let newcomer = self.parent.len() as u32;
        for cut in (0..tree.open).rev() {
            let piece = level.shapes[cut];
            let cost = tree.score.cost + self.relief(&level.shapes, cut);
            let inner = tree.inner.max(piece.diameter);
            let above = if cut == 0 { newcomer } else { self.endpoint[self.parent[cut] as usize] };
            let leaves = [above.min(self.endpoint[cut]), above.max(self.endpoint[cut])];
            self.list_entering(&mut level, cut);
            for &at in &level.entering {
                let (change, climb) = level.hung[at as usize];
                let arms = tree.arms.with(climb.max(level.shapes[at as usize].heights.0[0]) + 1);
                let [longest, next] = arms.with(piece.rest.reach).0;
                let score = Score {
                    cost: cost + change,
                    diameter: inner.max(piece.rest.diameter).max(longest + next),
                };
                // Only the first link is left, and the first endpoint alone hangs from it.
                let barren =
                    cut == 0 || (cut == 1 && level.shapes[0].heights.without(piece.heights.0[0] + 1, 0) == 0);
                walk.swaps.push(Swap { leaves, enters: [self.endpoint[at as usize], newcomer] });
                walk.examine(score, tree.score, !barren)?;
                if !barren && (!walk.pruning || score.diameter < tree.score.diameter) {
                    walk.cuts.push(cut);
                    let below = self.measure(&walk.cuts, cut);
                    self.children(walk, below, Parent { score, open: cut, arms, inner })?;
                    walk.cuts.pop();
                }
                walk.swaps.pop();
            }
        }
        self.spare.push(level);
        ControlFlow::Continue(())
    }

    /// The change in the cost of the links above `cut` when its subtree no longer hangs from them.
    #[inline(always)]
    fn relief(&self, shapes: &[Shape], cut: usize) -> i64 {
        let (mut at, mut change) = (cut, 0);
        while at > 0 {
            at = self.parent[at] as usize;
            change += self.total.across(shapes[at].weight - shapes[cut].weight)
                - self.total.across(shapes[at].weight);
        }
        change
    }

    /// Lists the positions that the piece below `cut` may be hung from, lowest endpoint first.
    #[inline(always)]
    fn list_entering(&self, level: &mut Level, cut: usize) {
        let Level { shapes, hung, entering } = level;
        let range = cut..self.end[cut] as usize;
        hung[cut] = (0, 0);
        entering.clear();
        // Most pieces are a single leaf.
        if cut > 0 && range.len() == 1 {
            return entering.push(cut as u32);
        }
        // Hanging the piece from a child turns one link round: it now carries the rest of the piece.
        for at in cut + 1..range.end {
            if shapes[at].detached {
                continue;
            }
            let (shape, parent) = (&shapes[at], self.parent[at] as usize);
            let turned =
                self.total.across(shapes[cut].weight - shape.weight) - self.total.across(shape.weight);
            let sibling = shapes[parent].heights.without(shape.heights.0[0] + 1, 0);
            hung[at] = (hung[parent].0 + turned, hung[parent].1.max(sibling) + 1);
        }
        // The link to position 0 is `e_1` itself.
        let allowed = |&at: &u32| at > 0 && range.contains(&(at as usize)) && !shapes[at as usize].detached;
        if range.len() * 8 > shapes.len() {
            for at in &self.position {
                if allowed(at) {
                    entering.push(*at);
                }
            }
        } else {
            entering.extend((cut as u32..self.end[cut]).filter(allowed));
            entering.sort_unstable_by_key(|&at| self.endpoint[at as usize]);
        }
    }
}
