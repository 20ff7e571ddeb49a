//! The spanning trees of G′, in the order of Shioura, Tamura and Uno (1997), with HIST's pruning.
//!
//! The search starts from the [`DepthFirstTree`], in which all earlier endpoints hang from the
//! newcomer by one link. What still hangs that way in a later tree is its *trunk*. A swap takes out a
//! link of the trunk, which cuts a *piece* off it, and hangs that piece from the newcomer instead.
//!
//! ```text
//! children(T, k):
//!     for each link e from e_k down to e_1:
//!         for each link g from the newcomer into the piece below e, lowest first:
//!             examine T - e + g                          <- the observer is called here
//!             if its diameter is less than T's: children(T - e + g, the link before e)
//! ```
//!
//! Measuring a tree once ([`super::subtrees`]) gives each child's cost and diameter in constant time.

use std::ops::ControlFlow;

use super::depth_first::DepthFirstTree;
use super::subtrees::{Largest, Subtree, measure};
use super::virtual_tree::{Round, Score, Swap};

/// A tree as the observer sees it.
pub struct Examined<'a> {
    /// What turns the depth-first tree into this one. The last swap was made on its parent.
    pub swaps: &'a [Swap],
    pub score: Score,
    /// For the depth-first tree, its own.
    pub parent: Score,
    /// The cost of the best tree before this one.
    pub best_cost: i64,
    /// Whether any link is left that its children could swap.
    pub has_children: bool,
}

/// Working space that serves every round: one [`Measured`] for each depth of the search.
#[derive(Default)]
pub struct Buffers(Vec<Measured>);

/// What is known of one tree, for listing its children.
#[derive(Default)]
struct Measured {
    subtrees: Vec<Subtree>,
    /// For each position in the piece that is cut off: what hanging the piece from there does.
    hung_from: Vec<Hanging>,
    /// The positions that the piece may be hung from.
    entering: Vec<u32>,
}

#[derive(Clone, Copy, Default)]
struct Hanging {
    /// The change in the cost of the piece's own links.
    cost_change: i64,
    /// The longest path in the piece that starts towards its former top.
    longest_upward: u32,
}

/// A tree whose children are being listed.
#[derive(Clone, Copy)]
struct Parent {
    score: Score,
    /// The links above this many of the first positions may still leave.
    swappable: usize,
    /// The longest paths from the newcomer into different pieces that were cut off.
    piece_depths: Largest<2>,
    /// The longest path inside one such piece.
    piece_diameter: u32,
}

struct Search<'a, Observer> {
    first: &'a DepthFirstTree,
    buffers: &'a mut Buffers,
    pruning: bool,
    observer: Observer,
    /// The swaps that make the present tree.
    swaps: Vec<Swap>,
    /// The position below each link that has left.
    cuts: Vec<usize>,
    round: Round,
}

/// Shows `observer` each tree examined, until it breaks off.
pub fn search(
    first: &DepthFirstTree,
    buffers: &mut Buffers,
    pruning: bool,
    observer: impl FnMut(Examined) -> ControlFlow<()>,
) -> Round {
    let round = Round { examined: 0, cost: 0, swaps: Vec::new() };
    let mut search = Search { first, buffers, pruning, observer, swaps: Vec::new(), cuts: Vec::new(), round };
    let _ = search.run();
    search.round
}

impl<Observer: FnMut(Examined) -> ControlFlow<()>> Search<'_, Observer> {
    fn run(&mut self) -> ControlFlow<()> {
        let swappable = self.first.size();
        let measured = self.measure(swappable);
        let trunk = measured.subtrees[0];
        let score = Score {
            cost: measured.subtrees.iter().map(|subtree| self.first.total.across(subtree.hoses)).sum(),
            diameter: trunk.diameter.max(trunk.height() + 1),
        };
        self.round.cost = score.cost;
        self.examine(score, score, swappable > 1)?;
        self.children(
            measured,
            Parent { score, swappable, piece_depths: Largest::default(), piece_diameter: 0 },
        )
    }

    fn examine(&mut self, score: Score, parent: Score, has_children: bool) -> ControlFlow<()> {
        (self.observer)(Examined {
            swaps: &self.swaps,
            score,
            parent,
            best_cost: self.round.cost,
            has_children,
        })?;
        self.round.examined += 1;
        if score.cost < self.round.cost {
            self.round.cost = score.cost;
            self.round.swaps.clone_from(&self.swaps);
        }
        ControlFlow::Continue(())
    }

    /// Measures the present tree.
    fn measure(&mut self, swappable: usize) -> Measured {
        let mut measured = self.buffers.0.pop().unwrap_or_default();
        measured.subtrees.clear();
        measured.subtrees.extend(self.first.hoses.iter().map(|&hoses| Subtree::leaf(hoses)));
        for &cut in &self.cuts {
            for subtree in &mut measured.subtrees[self.first.subtree(cut)] {
                subtree.detached = true;
            }
        }
        measure(&mut measured.subtrees, &self.first.parent, swappable);
        measured.hung_from.resize(self.first.size(), Hanging::default());
        measured
    }

    fn children(&mut self, mut measured: Measured, parent: Parent) -> ControlFlow<()> {
        let first = self.first;
        let newcomer = first.size() as u32;
        for cut in (0..parent.swappable).rev() {
            let piece = measured.subtrees[cut];
            let leaves = first.link_above(cut);
            let cost_once_cut = parent.score.cost + measured.cost_change_above(first, cut);
            let piece_diameter = parent.piece_diameter.max(piece.diameter);
            let has_children = measured.has_swaps_after(cut);
            measured.list_entering(first, cut);
            for &at in &measured.entering {
                let hanging = measured.hung_from[at as usize];
                let depth = hanging.longest_upward.max(measured.subtrees[at as usize].height()) + 1;
                let piece_depths = parent.piece_depths.with(depth);
                let [longest, second] = piece_depths.with(piece.outside.longest_from_newcomer).0;
                // The longest path lies in a piece, in what is left of the trunk, or passes the newcomer.
                let diameter = piece_diameter.max(piece.outside.diameter).max(longest + second);
                let score = Score { cost: cost_once_cut + hanging.cost_change, diameter };

                self.swaps.push(Swap { leaves, enters: [first.endpoint[at as usize], newcomer] });
                self.examine(score, parent.score, has_children)?;
                if has_children && (!self.pruning || diameter < parent.score.diameter) {
                    self.cuts.push(cut);
                    let child = self.measure(cut);
                    self.children(child, Parent { score, swappable: cut, piece_depths, piece_diameter })?;
                    self.cuts.pop();
                }
                self.swaps.pop();
            }
        }
        self.buffers.0.push(measured);
        ControlFlow::Continue(())
    }
}

impl Measured {
    /// Whether a tree that has swapped the link above `cut` can swap again. At position 1 only the
    /// first link is left, and it has no replacement if endpoint 0 then hangs from it alone.
    fn has_swaps_after(&self, cut: usize) -> bool {
        match cut {
            0 => false,
            1 => self.subtrees[0].heights.without(self.subtrees[1].height() + 1, 0) > 0,
            _ => true,
        }
    }

    /// The change in the cost of the links above `cut` when its subtree no longer hangs from them.
    fn cost_change_above(&self, first: &DepthFirstTree, cut: usize) -> i64 {
        let removed = self.subtrees[cut].hoses;
        let mut change = 0;
        let mut at = cut;
        while at > 0 {
            at = first.parent[at] as usize;
            let hoses = self.subtrees[at].hoses;
            change += first.total.across(hoses - removed) - first.total.across(hoses);
        }
        change
    }

    /// Fills in `entering`, lowest endpoint first, and `hung_from` for the piece below `cut`.
    fn list_entering(&mut self, first: &DepthFirstTree, cut: usize) {
        let Self { subtrees, hung_from, entering } = self;
        let piece = first.subtree(cut);
        hung_from[cut] = Hanging::default();
        entering.clear();
        // Most pieces are a single leaf.
        if cut > 0 && piece.len() == 1 {
            entering.push(cut as u32);
            return;
        }
        // Hanging the piece from a child turns one link round: it then carries the rest of the piece.
        for at in cut + 1..piece.end {
            let subtree = &subtrees[at];
            if subtree.detached {
                continue;
            }
            let parent = first.parent[at] as usize;
            let rest = subtrees[cut].hoses - subtree.hoses;
            let turning = first.total.across(rest) - first.total.across(subtree.hoses);
            let sibling_height = subtrees[parent].heights.without(subtree.height() + 1, 0);
            hung_from[at] = Hanging {
                cost_change: hung_from[parent].cost_change + turning,
                longest_upward: hung_from[parent].longest_upward.max(sibling_height) + 1,
            };
        }
        // The newcomer's link to position 0 is the first link itself, and so never enters.
        let may_enter =
            |&at: &u32| at > 0 && piece.contains(&(at as usize)) && !subtrees[at as usize].detached;
        // For a large piece, a pass over all endpoints in their order is quicker than a sort.
        if piece.len() * 8 > subtrees.len() {
            entering.extend(first.position.iter().copied().filter(may_enter));
        } else {
            entering.extend((piece.start as u32..piece.end as u32).filter(may_enter));
            entering.sort_unstable_by_key(|&at| first.endpoint[at as usize]);
        }
    }
}
