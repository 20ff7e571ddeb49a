//! Any step of a HIST run, rebuilt from its log.
//!
//! The trees examined are not stored: there are millions on a large map. Each virtual link is kept
//! with the rounds in which it lived, which gives the tree before any round, and the enumeration
//! that solved the problem is run again for that round alone.

use std::collections::BTreeMap;
use std::ops::{ControlFlow, Range};

use super::depth_first::DepthFirstTree;
use super::narration::{self as say, PSEUDOCODE, line};
use super::shioura::{self, Buffers, Examined};
use super::spanning::Log;
use super::virtual_tree::{VirtualLink, join};
use super::{extension, questions};
use crate::model::{Hoses, LinkId, RootedTree};
use crate::trace::{
    Figure, Frame, Key, Line, LinkMark, Narrator, NodeMark, Outline, Phase, Quiz, Role, Series, SeriesKind,
    Tone, Trace, VirtualMark,
};

/// With more steps than this, the plot leaves out the single trees.
const MOST_PLOTTED_STEPS: u64 = 600;

pub struct Replay {
    log: Log,
    tree: RootedTree,
    /// Each virtual link, and the newcomers that found it in the tree.
    lives: BTreeMap<VirtualLink, Range<u32>>,
    /// The step at which each endpoint joins, then the one that opens step two.
    joins: Vec<u64>,
    /// The links bought for each virtual link.
    bought: Vec<Vec<LinkId>>,
    /// The first step of each virtual link, then the number of steps.
    paths: Vec<u64>,
}

impl Replay {
    pub fn new(narrator: Narrator, log: Log, tree: RootedTree) -> Self {
        let mut lives = BTreeMap::new();
        let mut joins = vec![1, 2];
        for (newcomer, round) in (1..).zip(&log.rounds) {
            for link in round.swaps.iter().map(|swap| swap.enters).chain([[0, newcomer]]) {
                lives.insert(link, newcomer + 1..u32::MAX);
            }
            for swap in &round.swaps {
                lives.entry(swap.leaves).and_modify(|life| life.end = newcomer + 1);
            }
            // It joins, G′ appears, the trees are examined, one is kept. The second has no choice.
            joins.push(joins[joins.len() - 1] + if newcomer == 1 { 1 } else { round.examined + 3 });
        }
        let mut bought = Vec::new();
        let mut paths = vec![joins[joins.len() - 1] + 1];
        extension::extend(narrator.instance, &log.links, |added| {
            paths.push(paths[paths.len() - 1] + if added.is_empty() { 1 } else { 2 });
            bought.push(added.to_vec());
        });
        Self { log, tree, lives, joins, bought, paths }
    }

    fn tree_before(&self, newcomer: u32) -> Vec<VirtualLink> {
        self.lives.iter().filter(|(_, life)| life.contains(&newcomer)).map(|(&link, _)| link).collect()
    }

    fn rerun(
        &self,
        narrator: Narrator,
        newcomer: u32,
        observer: &mut dyn FnMut(Examined) -> ControlFlow<()>,
    ) {
        let mut first = DepthFirstTree::default();
        first.rebuild(&self.tree_before(newcomer), &narrator.instance.hoses[..=newcomer as usize]);
        shioura::search(&first, &mut Buffers::default(), self.log.pruning, observer);
    }

    /// Shows `look` the `nth` tree of a round, counted from 1, if there is one.
    fn at_tree(&self, narrator: Narrator, newcomer: u32, nth: u64, mut look: impl FnMut(&Examined)) {
        let mut seen = 0;
        self.rerun(narrator, newcomer, &mut |examined| {
            seen += 1;
            if seen == nth {
                look(&examined);
            }
            if seen < nth { ControlFlow::Continue(()) } else { ControlFlow::Break(()) }
        });
    }

    /// The frame `at` steps after `newcomer` has joined.
    fn spanning(&self, narrator: Narrator, newcomer: u32, at: u64) -> Frame {
        let before = self.tree_before(newcomer);
        let mut frame = Frame {
            virtual_in_front: true,
            joined: newcomer + 1,
            nodes: vec![NodeMark {
                node: narrator.instance.endpoints[newcomer as usize],
                role: Role::Active,
            }],
            ..Frame::default()
        };
        let round = newcomer.checked_sub(1).map(|round| &self.log.rounds[round as usize]);
        let spokes = (0..newcomer).map(|other| [other, newcomer]);
        match round {
            Some(round) if newcomer == 1 || at == round.examined + 2 => {
                frame.virtual_links = priced(narrator, &self.tree_before(newcomer + 1), |_| true);
                frame.figures = vec![Figure::new("best", narrator.mbps(round.cost), Tone::Best)];
                frame.lines = if newcomer == 1 { vec![line::JOIN, line::KEEP] } else { vec![line::KEEP] };
                frame.narration = say::keeps(narrator, newcomer, round);
            }
            Some(_) if at == 1 => {
                frame.virtual_links =
                    marked(before, Role::Tree).chain(marked(spokes, Role::Enters)).collect();
                (frame.lines, frame.narration) = (vec![line::GRAPH], say::graph(narrator, newcomer));
            }
            Some(_) if at > 1 => {
                let graph: Vec<VirtualLink> = before.iter().copied().chain(spokes).collect();
                self.at_tree(narrator, newcomer, at - 1, |examined| {
                    frame.virtual_links = examining(narrator, &before, &graph, examined);
                    say::examines(narrator, examined, at - 1, self.log.pruning, &mut frame);
                });
            }
            _ => {
                frame.virtual_links = marked(before, Role::Tree).collect();
                (frame.lines, frame.narration) = (vec![line::JOIN], say::joins(narrator, newcomer));
            }
        }
        frame
    }

    fn extending(&self, narrator: Narrator, step: u64) -> Frame {
        let mut frame = Frame {
            joined: narrator.instance.endpoints.len() as u32,
            virtual_links: marked(self.log.links.iter().copied(), Role::Tree).collect(),
            ..Frame::default()
        };
        let Some(index) = self.paths.partition_point(|&start| start <= step).checked_sub(1) else {
            return Frame { lines: vec![line::WEIGHTS], narration: say::extension(narrator), ..frame };
        };
        frame.virtual_links[..index].iter_mut().for_each(|mark| mark.role = Role::Done);
        frame.virtual_links[index].role = Role::Active;
        let ends = self.log.links[index].map(|end| narrator.instance.endpoints[end as usize]);
        let (new, searching) = (&self.bought[index], step == self.paths[index]);
        let earlier = self.bought[..index].iter().flatten().map(|&link| LinkMark { link, role: Role::Free });
        let role = if searching { Role::Enters } else { Role::Free };
        frame.links = earlier.chain(new.iter().map(|&link| LinkMark { link, role })).collect();
        frame.nodes = ends.map(|node| NodeMark { node, role: Role::Active }).into();
        if searching {
            frame.path = self.tree.path(ends[0], ends[1]);
            frame.lines = vec![if new.is_empty() { line::SKIP } else { line::PATH }];
            frame.narration = say::path(narrator, &frame.path, new);
        } else {
            (frame.lines, frame.narration) = (vec![line::FREE], say::frees(new.len()));
        }
        frame
    }
}

fn marked(links: impl IntoIterator<Item = VirtualLink>, role: Role) -> impl Iterator<Item = VirtualMark> {
    links.into_iter().map(move |ends| VirtualMark { ends, role, best: false, load: None })
}

/// A virtual tree's links with their reservations, found by peeling its leaves.
fn priced(narrator: Narrator, tree: &[VirtualLink], best: impl Fn(&VirtualLink) -> bool) -> Vec<VirtualMark> {
    let hoses = &narrator.instance.hoses[..=tree.len()];
    let total: Hoses = hoses.iter().copied().sum();
    let mut weight: Vec<i64> = hoses.iter().map(|hoses| hoses.both()).collect();
    // For each endpoint, its degree and the exclusive or of its links: at degree 1, that one link.
    let mut held = vec![(0, 0); hoses.len()];
    for (at, ends) in tree.iter().enumerate() {
        for &end in ends {
            held[end as usize] = (held[end as usize].0 + 1, held[end as usize].1 ^ at);
        }
    }
    let mut marks: Vec<VirtualMark> = marked(tree.iter().copied(), Role::Tree).collect();
    for mut leaf in 0..held.len() {
        while let (1, at) = held[leaf] {
            let other = (tree[at][0] + tree[at][1]) as usize - leaf;
            marks[at].load = Some(narrator.instance.mbps(total.across(weight[leaf])));
            marks[at].best = best(&tree[at]);
            weight[other] += weight[leaf];
            (held[leaf], held[other]) = ((0, 0), (held[other].0 - 1, held[other].1 ^ at));
            leaf = other;
        }
    }
    marks
}

fn examining(
    narrator: Narrator,
    before: &[VirtualLink],
    graph: &[VirtualLink],
    tree: &Examined,
) -> Vec<VirtualMark> {
    let after = |swaps| {
        let mut links = before.to_vec();
        join(&mut links, before.len() as u32 + 1, swaps);
        links
    };
    let links = after(tree.swaps);
    let best = after(if tree.score.cost < tree.best_cost { tree.swaps } else { tree.best_swaps });
    let in_best = |link: &VirtualLink| best.binary_search(link).is_ok();
    let unused = graph.iter().copied().filter(|link| links.binary_search(link).is_err());
    let mut marks: Vec<VirtualMark> = marked(unused, Role::Candidate)
        .map(|mark| VirtualMark { best: in_best(&mark.ends), ..mark })
        .collect();
    marks.extend(priced(narrator, &links, in_best));
    if let Some(swap) = tree.swaps.last() {
        for mark in marks.iter_mut().filter(|mark| [swap.leaves, swap.enters].contains(&mark.ends)) {
            mark.role = if mark.ends == swap.enters { Role::Enters } else { Role::Leaves };
        }
    }
    marks
}

impl Trace for Replay {
    fn outline(&self, narrator: Narrator) -> Outline {
        let extension = self.joins[self.joins.len() - 1];
        let (mut tried, mut best) = (Vec::new(), Vec::new());
        for (newcomer, round) in (1..).zip(&self.log.rounds) {
            if newcomer > 1 && extension <= MOST_PLOTTED_STEPS {
                let mut step = self.joins[newcomer as usize] + 2;
                self.rerun(narrator, newcomer, &mut |tree| {
                    tried.push((step, narrator.instance.mbps(tree.score.cost)));
                    best.push((step, narrator.instance.mbps(tree.score.cost.min(tree.best_cost))));
                    step += 1;
                    ControlFlow::Continue(())
                });
            }
            best.push((self.joins[newcomer as usize + 1] - 1, narrator.instance.mbps(round.cost)));
        }
        let ends = self.joins.iter().map(|&start| start - 1).chain([extension]);
        let paths = self.paths.iter().zip(&self.bought).map(|(&start, _)| start);
        Outline {
            steps: self.paths[self.paths.len() - 1],
            phases: vec![
                Phase { title: "Spanning tree".into(), start: 0 },
                Phase { title: "Extension".into(), start: extension },
            ],
            milestones: ends.chain(paths).collect(),
            pseudocode: Line::list(&PSEUDOCODE),
            legend: [(Role::Enters, "enters"), (Role::Free, "tree, at weight 0")]
                .map(|(role, name)| Key { role, name: name.into() })
                .into(),
            series: vec![
                Series::new("examined", SeriesKind::Tried, "Mbps", tried),
                Series::new("best virtual tree", SeriesKind::Best, "Mbps", best),
            ],
        }
    }

    fn quiz<'a>(&self, narrator: Narrator<'a>, step: u64) -> Option<Quiz<'a>> {
        let (frame, next) = (
            Frame { step, ..self.frame(narrator, step) },
            self.joins.partition_point(|&start| start <= step),
        );
        if !frame.virtual_in_front {
            return questions::path(narrator, frame);
        }
        let nth = (step - self.joins[next - 1]).checked_sub(1).filter(|&nth| nth > 1)?;
        let mut quiz = None;
        self.at_tree(narrator, next as u32 - 1, nth, |tree| {
            quiz = questions::swap(narrator, tree, self.log.pruning, frame.clone())
        });
        quiz
    }

    fn frame(&self, narrator: Narrator, step: u64) -> Frame {
        match self.joins.partition_point(|&start| start <= step) {
            0 => Frame { lines: vec![line::START], narration: say::start(narrator), ..Frame::default() },
            next if next == self.joins.len() => self.extending(narrator, step),
            next => self.spanning(narrator, next as u32 - 1, step - self.joins[next - 1]),
        }
    }
}
