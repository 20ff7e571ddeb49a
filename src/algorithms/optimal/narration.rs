//! The exact search in words: leaves fold, the bound rises to meet the best tree, and the core is left.

use super::recorder::{Entry, Log};
use crate::algorithms::outcome::Run;
use crate::model::words::{count, some_of};
use crate::model::{NodeId, RootedTree};
use crate::trace::{Figure, Narrator, Role, SeriesKind, Storyboard, Tone};

const PSEUDOCODE: [&str; 12] = [
    "Folding",
    "  fold each leaf into its neighbour",
    "  if many nodes are left, drop the spare ones",
    "Bounding",
    "  until the bound meets the best tree:",
    "    choose a root for the core",
    "    raise each endpoint’s share of the bound",
    "    grow a tree where the bound points",
    "    rule out nodes that cannot do better",
    "    branch: a node in the core, or out",
    "Core",
    "  the links that reserve M are the core",
];

struct Teller<'a> {
    narrator: Narrator<'a>,
    board: Storyboard,
    best: Option<i64>,
    bound: i64,
}

pub fn story(narrator: Narrator, run: &Run<Log>) -> Storyboard {
    let log = &run.log;
    let keys = [
        (Role::Done, "folded, at a fixed cost"),
        (Role::Ball, "an endpoint’s set"),
        (Role::Open, "root"),
        (Role::Leaves, "ruled out"),
        (Role::Best, "best so far"),
        (Role::Core, "core"),
        (Role::Tree, "tree"),
    ];
    let mut teller = Teller { narrator, board: Storyboard::new(&PSEUDOCODE, &keys), best: None, bound: 0 };
    let cap = narrator.mbps(narrator.instance.total.cap());
    let opening = format!(
        "No link ever reserves more than M = {cap} Mbps, and those that reserve M form a connected core, so the search is for the best core."
    );
    teller.board.phase("Folding").step(0, opening);
    let searching = log
        .entries
        .iter()
        .position(|entry| !matches!(entry, Entry::Folded { .. } | Entry::Spare { .. } | Entry::Bound { .. }));
    let (folding, search) = log.entries.split_at(searching.unwrap_or(log.entries.len()));
    folding.iter().for_each(|entry| teller.tell(entry));
    teller.board.phase("Bounding");
    search.iter().for_each(|entry| teller.tell(entry));
    teller.conclude(run);
    teller.board
}

impl Teller<'_> {
    fn step(&mut self, line: u32, narration: String) {
        self.board.plot("lower bound", SeriesKind::Bound, self.bound);
        let mut figures = vec![Figure::plain("lower bound", self.narrator.cost(self.bound))];
        if let Some(best) = self.best {
            self.board.plot("best tree", SeriesKind::Best, best);
            figures.push(Figure::new("best tree", self.narrator.cost(best), Tone::Best));
            figures.push(Figure::plain("gap", self.narrator.cost((best - self.bound).max(0))));
        }
        self.board.step(line, narration).figures = figures;
        self.board.clear(Role::Ball).clear(Role::Leaves).clear(Role::Tree);
    }

    fn names(&self, nodes: &[NodeId]) -> String {
        match nodes.len() {
            ..=3 => some_of(nodes.iter().map(|&node| self.narrator.node(node))),
            many => count(many, "node"),
        }
    }

    fn tell(&mut self, entry: &Entry) {
        let narrator = self.narrator;
        let (line, narration) = match *entry {
            Entry::Folded { ref leaves, fixed } => {
                self.bound = self.bound.max(fixed);
                self.board
                    .links(Role::Done, leaves.iter().filter(|leaf| leaf.2).map(|leaf| leaf.1))
                    .milestone();
                self.board.nodes(Role::Done, leaves.iter().map(|leaf| leaf.0));
                let names = self.names(&leaves.iter().map(|leaf| leaf.0).collect::<Vec<_>>());
                let paid = if fixed == 0 {
                    "no endpoint needs their links".into()
                } else {
                    format!("every tree pays {} for the folded links", narrator.cost(fixed))
                };
                (1, format!("A leaf has only one way in, so folding {names} inward loses nothing: {paid}."))
            }
            Entry::Spare { ref nodes } => {
                self.board.nodes(Role::Leaves, nodes.iter().copied());
                let (line, scope) = if self.best.is_none() {
                    self.board.milestone();
                    (2, "")
                } else {
                    (8, " in this case")
                };
                let names = self.names(nodes);
                (
                    line,
                    format!(
                        "The search can do without {names}{scope}: a node is spare if another has all its links, at no higher price."
                    ),
                )
            }
            Entry::Tree { ref links, cost } => {
                self.board
                    .clear(Role::Best)
                    .links(Role::Best, links.iter().copied())
                    .links(Role::Tree, links.iter().copied())
                    .milestone();
                (
                    7,
                    match self.best.replace(cost) {
                        None => format!(
                            "A first tree costs {}, so the optimum is at most that.",
                            narrator.cost(cost)
                        ),
                        Some(before) => format!(
                            "A better tree is found: the best cost falls from {} to {}.",
                            narrator.cost(before),
                            narrator.cost(cost)
                        ),
                    },
                )
            }
            Entry::Bound { value } if value <= self.bound => return,
            Entry::Bound { value } => {
                self.bound = value;
                self.board.milestone();
                (6, format!("The bound rises to {}: no tree can cost less.", narrator.cost(value)))
            }
            Entry::Root { node } => {
                self.board.clear(Role::Open).nodes(Role::Open, [node]).focus([node]);
                (5, format!("Next come the cores that hold {}.", narrator.node(node)))
            }
            Entry::Ascent { endpoint, ref set, value, bound } => {
                self.bound = self.bound.max(bound);
                self.board.nodes(Role::Ball, set.iter().copied()).focus([endpoint]);
                let near = if set.len() == 1 {
                    "its own node".into()
                } else {
                    format!("the {} shaded nodes", set.len())
                };
                let (name, value) = (narrator.node(endpoint), narrator.cost(value));
                (
                    6,
                    format!(
                        "The hoses at {name} now add {value} to the bound: any tree pays that to bring the core to {near}, or to carry their traffic to the core."
                    ),
                )
            }
            Entry::Dismissed { ref nodes } => {
                self.board.nodes(Role::Leaves, nodes.iter().copied());
                (8, format!("The bound rules out {} as the root of any cheaper core.", self.names(nodes)))
            }
            Entry::Eliminated { ref nodes } => {
                self.board.nodes(Role::Leaves, nodes.iter().copied());
                (8, format!("The bound rules {} out of any cheaper core in this case.", self.names(nodes)))
            }
            Entry::Branch { node, inside, depth } => {
                self.board.focus([node]);
                let side = if inside { "in the core" } else { "outside the core" };
                (
                    9,
                    format!(
                        "A gap is left, so at depth {depth} the search takes the case that {} is {side}.",
                        narrator.node(node)
                    ),
                )
            }
        };
        self.step(line, narration);
    }

    fn conclude(&mut self, run: &Run<Log>) {
        let log = &run.log;
        let tree = RootedTree::new(self.narrator.instance, &run.plan.tree);
        let (narrator, instance) = (self.narrator, self.narrator.instance);
        let (cost, links) = (tree.cost(instance), &run.plan.tree);
        (self.best, self.bound) = (Some(cost), run.plan.lower_bound.unwrap_or(0));
        self.board.clear(Role::Done).clear(Role::Open).clear(Role::Best);
        self.board
            .links(Role::Best, links.iter().copied())
            .links(Role::Tree, links.iter().copied())
            .milestone();
        let after = if log.branchings == 0 {
            "Without any branching".into()
        } else {
            format!("After {}", count(log.branchings as usize, "branching"))
        };
        let verdict = format!(
            "{after}, the bound meets the best tree at {}, which proves it the cheapest.",
            narrator.cost(cost)
        );
        self.step(4, run.stop.explain(&run.statistics).unwrap_or(verdict));

        let cap = instance.total.cap();
        let (core, rest): (Vec<_>, Vec<_>) =
            tree.cuts(instance).partition(|r| r.forward() + r.backward() == cap);
        let narration = match core.len() {
            0 => format!(
                "No link reserves as much as M = {} Mbps, so the core is one node, which every endpoint reaches by its own path.",
                narrator.mbps(cap)
            ),
            size => format!(
                "The core has {} at the full M = {} Mbps; outside it, each endpoint pays only for its own hose.",
                count(size, "link"),
                narrator.mbps(cap)
            ),
        };
        self.board
            .clear(Role::Best)
            .phase("Core")
            .links(Role::Core, core.iter().map(|r| r.link))
            .links(Role::Tree, rest.iter().map(|r| r.link));
        self.step(11, narration);
    }
}
