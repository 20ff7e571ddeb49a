//! Turns the log of a search (`recorder.rs`) into the steps that the page plays.
//!
//! Each logged event becomes at most one step: a sentence, a line of the pseudocode, and marks on nodes and
//! links. Two closing steps give the verdict and show the core. The sentences are for students, so they
//! say "best tree" for the incumbent and "spare" for dominated.

use super::recorder::{Log, LoggedEvent};
use crate::algorithms::outcome::Run;
use crate::model::words::{count, some_of};
use crate::model::{LinkId, NodeId, RootedTree};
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

/// The lines of [`PSEUDOCODE`] that a step can point to.
#[derive(Clone, Copy)]
enum Line {
    Opening = 0,
    FoldLeaves = 1,
    DropDominated = 2,
    UntilBoundMeetsTree = 4,
    ChooseRoot = 5,
    RaiseBound = 6,
    GrowTree = 7,
    RuleOutNodes = 8,
    Branch = 9,
    ShowCore = 11,
}

const LEGEND: [(Role, &str); 7] = [
    (Role::Done, "folded, at a fixed cost"),
    (Role::Ball, "an endpoint’s set"),
    (Role::Open, "root"),
    (Role::Leaves, "ruled out"),
    (Role::Best, "best so far"),
    (Role::Core, "core"),
    (Role::Tree, "tree"),
];

/// A sentence names up to this many nodes, and only counts more.
const MAX_NAMED_NODES: usize = 3;

pub fn story(narrator: Narrator, run: &Run<Log>) -> Storyboard {
    let events = &run.log.events;
    let presolve_length = events.iter().take_while(|event| may_come_from_presolve(event)).count();
    let (presolve_events, search_events) = events.split_at(presolve_length);
    let board = Storyboard::new(&PSEUDOCODE, &LEGEND);
    let mut story = Story { narrator, board, incumbent_cost: None, lower_bound: 0 };

    story.board.phase("Folding");
    story.opening();
    for event in presolve_events {
        story.tell(event);
    }
    story.board.phase("Bounding");
    for event in search_events {
        story.tell(event);
    }
    story.verdict(run);
    story.show_core(&run.plan.tree);
    story.board
}

fn may_come_from_presolve(event: &LoggedEvent) -> bool {
    matches!(event, LoggedEvent::Folded { .. } | LoggedEvent::Dominated { .. } | LoggedEvent::Bound { .. })
}

/// The steps so far, and the figures that the next one starts from.
struct Story<'a> {
    narrator: Narrator<'a>,
    board: Storyboard,
    incumbent_cost: Option<i64>,
    lower_bound: i64,
}

impl Story<'_> {
    fn opening(&mut self) {
        let max_reservation = self.narrator.mbps(self.narrator.instance.total.cap());
        let sentence = format!(
            "No link ever reserves more than M = {max_reservation} Mbps, and those that reserve M form a \
             connected core, so the search is for the best core."
        );
        self.board.step(Line::Opening as u32, sentence);
    }

    fn tell(&mut self, event: &LoggedEvent) {
        match event {
            LoggedEvent::Folded { nodes, paid_links, fixed_cost } => {
                self.folded(nodes, paid_links, *fixed_cost)
            }
            LoggedEvent::Dominated { nodes } => self.dominated(nodes),
            LoggedEvent::Incumbent { links, cost } => self.incumbent(links, *cost),
            LoggedEvent::Bound { value } => self.bound(*value),
            LoggedEvent::Root { node } => self.root(*node),
            LoggedEvent::Ascent { endpoint, set, value, bound } => {
                self.ascent(*endpoint, set, *value, *bound)
            }
            LoggedEvent::RootsPruned { nodes } => self.roots_pruned(nodes),
            LoggedEvent::Eliminated { nodes } => self.eliminated(nodes),
            LoggedEvent::Branch { node, inside, depth } => self.branch(*node, *inside, *depth),
        }
    }

    fn folded(&mut self, nodes: &[NodeId], paid_links: &[LinkId], fixed_cost: i64) {
        self.lower_bound = self.lower_bound.max(fixed_cost);
        self.board.links(Role::Done, paid_links.iter().copied()).milestone();
        self.board.nodes(Role::Done, nodes.iter().copied());
        let names = self.names(nodes);
        let paid = if fixed_cost == 0 {
            "no endpoint needs their links".into()
        } else {
            format!("every tree pays {} for the folded links", self.narrator.cost(fixed_cost))
        };
        let sentence =
            format!("A leaf has only one way in, so folding {names} inward loses nothing: {paid}.");
        self.step(Line::FoldLeaves, sentence);
    }

    fn dominated(&mut self, nodes: &[NodeId]) {
        self.board.nodes(Role::Leaves, nodes.iter().copied());
        let is_presolve = self.incumbent_cost.is_none();
        if is_presolve {
            self.board.milestone();
        }
        let line = if is_presolve { Line::DropDominated } else { Line::RuleOutNodes };
        let scope = if is_presolve { "" } else { " in this case" };
        let names = self.names(nodes);
        let sentence = format!(
            "The search can do without {names}{scope}: a node is spare if another has all its links, at no \
             higher price."
        );
        self.step(line, sentence);
    }

    fn incumbent(&mut self, links: &[LinkId], cost: i64) {
        self.mark_incumbent(links);
        let new_cost = self.narrator.cost(cost);
        let sentence = match self.incumbent_cost {
            None => format!("A first tree costs {new_cost}, so the optimum is at most that."),
            Some(old_cost) => {
                let old_cost = self.narrator.cost(old_cost);
                format!("A better tree is found: the best cost falls from {old_cost} to {new_cost}.")
            }
        };
        self.incumbent_cost = Some(cost);
        self.step(Line::GrowTree, sentence);
    }

    fn bound(&mut self, value: i64) {
        // The step for a folding or a raise may have shown this bound already.
        if value <= self.lower_bound {
            return;
        }
        self.lower_bound = value;
        self.board.milestone();
        let sentence = format!("The bound rises to {}: no tree can cost less.", self.narrator.cost(value));
        self.step(Line::RaiseBound, sentence);
    }

    fn root(&mut self, node: NodeId) {
        self.board.clear(Role::Open).nodes(Role::Open, [node]).focus([node]);
        let sentence = format!("Next come the cores that hold {}.", self.narrator.node(node));
        self.step(Line::ChooseRoot, sentence);
    }

    fn ascent(&mut self, endpoint: NodeId, set: &[NodeId], value: i64, bound: i64) {
        self.lower_bound = self.lower_bound.max(bound);
        self.board.nodes(Role::Ball, set.iter().copied()).focus([endpoint]);
        let name = self.narrator.node(endpoint);
        let value = self.narrator.cost(value);
        let moat = match set.len() {
            1 => "its own node".into(),
            size => format!("the {size} shaded nodes"),
        };
        let sentence = format!(
            "The hoses at {name} now add {value} to the bound: any tree pays that to bring the core to \
             {moat}, or to carry their traffic to the core."
        );
        self.step(Line::RaiseBound, sentence);
    }

    fn roots_pruned(&mut self, nodes: &[NodeId]) {
        self.board.nodes(Role::Leaves, nodes.iter().copied());
        let sentence = format!("The bound rules out {} as the root of any cheaper core.", self.names(nodes));
        self.step(Line::RuleOutNodes, sentence);
    }

    fn eliminated(&mut self, nodes: &[NodeId]) {
        self.board.nodes(Role::Leaves, nodes.iter().copied());
        let sentence = format!("The bound rules {} out of any cheaper core in this case.", self.names(nodes));
        self.step(Line::RuleOutNodes, sentence);
    }

    fn branch(&mut self, node: NodeId, inside: bool, depth: u32) {
        self.board.focus([node]);
        let name = self.narrator.node(node);
        let side = if inside { "in the core" } else { "outside the core" };
        let sentence =
            format!("A gap is left, so at depth {depth} the search takes the case that {name} is {side}.");
        self.step(Line::Branch, sentence);
    }

    /// Says that the final tree is proved cheapest, or why it is not.
    fn verdict(&mut self, run: &Run<Log>) {
        let instance = self.narrator.instance;
        let cost = RootedTree::new(instance, &run.plan.tree).cost(instance);
        self.incumbent_cost = Some(cost);
        self.lower_bound = run.plan.lower_bound.unwrap_or(0);
        self.board.clear(Role::Done).clear(Role::Open);
        self.mark_incumbent(&run.plan.tree);
        let effort = match run.log.branchings {
            0 => "Without any branching".into(),
            branchings => format!("After {}", count(branchings as usize, "branching")),
        };
        let cost = self.narrator.cost(cost);
        let proved =
            format!("{effort}, the bound meets the best tree at {cost}, which proves it the cheapest.");
        self.step(Line::UntilBoundMeetsTree, run.stop.explain(&run.statistics).unwrap_or(proved));
    }

    fn show_core(&mut self, links: &[LinkId]) {
        let instance = self.narrator.instance;
        let tree = RootedTree::new(instance, links);
        let (core, rest): (Vec<_>, Vec<_>) =
            tree.cuts(instance).partition(|cut| cut.forward() + cut.backward() == instance.total.cap());
        let max_reservation = self.narrator.mbps(instance.total.cap());
        let sentence = if core.is_empty() {
            format!(
                "No link reserves as much as M = {max_reservation} Mbps, so the core is one node, which every \
                 endpoint reaches by its own path."
            )
        } else {
            let size = count(core.len(), "link");
            format!(
                "The core has {size} at the full M = {max_reservation} Mbps; outside it, each endpoint pays \
                 only for its own hose."
            )
        };
        self.board.clear(Role::Best).phase("Core");
        self.board.links(Role::Core, core.iter().map(|cut| cut.link));
        self.board.links(Role::Tree, rest.iter().map(|cut| cut.link));
        self.step(Line::ShowCore, sentence);
    }

    fn mark_incumbent(&mut self, links: &[LinkId]) {
        self.board.clear(Role::Best).links(Role::Best, links.iter().copied());
        self.board.links(Role::Tree, links.iter().copied()).milestone();
    }

    /// Ends a step with the present figures, and clears the marks that last for one step only.
    fn step(&mut self, line: Line, sentence: String) {
        self.board.plot("lower bound", SeriesKind::Bound, self.lower_bound);
        let mut figures = vec![Figure::plain("lower bound", self.narrator.cost(self.lower_bound))];
        if let Some(cost) = self.incumbent_cost {
            self.board.plot("best tree", SeriesKind::Best, cost);
            figures.push(Figure::new("best tree", self.narrator.cost(cost), Tone::Best));
            figures.push(Figure::plain("gap", self.narrator.cost((cost - self.lower_bound).max(0))));
        }
        self.board.step(line as u32, sentence).figures = figures;
        self.board.clear(Role::Ball).clear(Role::Leaves).clear(Role::Tree);
    }

    fn names(&self, nodes: &[NodeId]) -> String {
        if nodes.len() <= MAX_NAMED_NODES {
            some_of(nodes.iter().map(|&node| self.narrator.node(node)))
        } else {
            count(nodes.len(), "node")
        }
    }
}
