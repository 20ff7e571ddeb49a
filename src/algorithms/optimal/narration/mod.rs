//! Turns the log of a search (`recorder.rs`) into the steps that the page plays.
//!
//! Each logged event becomes at most one step: a sentence, a line of the pseudocode, and marks on nodes and
//! links. Two closing steps give the verdict and show the core. The sentences are for students, so they
//! say "best tree" for the incumbent and "spare" for dominated.
//!
//! The story adds up: a step that raises a bound shows the sum that leads from the old value to the new.

mod methods;
mod shares;
#[cfg(test)]
mod tests;

use self::shares::{Shares, endpoints_of};
use super::events::{Gain, Reduction, SubsetCount};
use super::recorder::{Log, LoggedEvent};
use crate::algorithms::outcome::Run;
use crate::model::words::{count, some_of};
use crate::model::{LinkId, NodeId, PerNode, RootedTree};
use crate::trace::{Figure, Frame, Gap, Narrator, Note, Role, SeriesKind, Storyboard, Tone};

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

/// These follow the line for branching, if the search used either method.
const OTHER_METHODS: [&str; 2] =
    ["    if no one rents, fix and drop links", "    in turns, build up sets of endpoints"];

/// The lines of [`PSEUDOCODE`] and [`OTHER_METHODS`] that a step can point to.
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
    Reduce = 10,
    BuildSets = 11,
    /// The last line, wherever that is.
    ShowCore,
}

const LEGEND: [(Role, &str); 8] = [
    (Role::Done, "folded, at a fixed cost"),
    (Role::Ball, "must be joined to the core"),
    (Role::Open, "root"),
    (Role::Dismissed, "root dismissed"),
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
    let final_cost = RootedTree::new(narrator.instance, &run.plan.tree).cost(narrator.instance);
    let first_cost = events.iter().find_map(|event| match event {
        LoggedEvent::Incumbent { cost, .. } => Some(*cost),
        _ => None,
    });
    let mut pseudocode = PSEUDOCODE.to_vec();
    if events.iter().any(|event| matches!(event, LoggedEvent::Reduced { .. } | LoggedEvent::Subsets { .. })) {
        pseudocode.splice(Line::Reduce as usize..Line::Reduce as usize, OTHER_METHODS);
    }
    let mut story = Story::new(narrator, &pseudocode, first_cost.unwrap_or(final_cost));

    story.board.phase("Folding");
    story.opening();
    for event in presolve_events {
        story.tell(event);
    }
    story.board.phase("Bounding");
    for (at, event) in search_events.iter().enumerate() {
        story.has_raises = matches!(search_events.get(at + 1), Some(LoggedEvent::Ascent { .. }));
        story.tell(event);
    }
    story.verdict(run, final_cost);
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
    last_line: u32,
    /// The cost of the first tree.
    scale: i64,
    incumbent_cost: Option<i64>,
    /// What the folded links cost.
    fixed_cost: i64,
    is_folded: PerNode<bool>,
    /// The lower bound that the steps have accounted for, and what the last step showed for it.
    lower_bound: i64,
    shown_bound: i64,
    /// The highest bound in the log so far. With several roots it can run ahead of `lower_bound`.
    logged_bound: i64,
    /// The root whose bound the present steps are about.
    root: Option<Root>,
    any_root_tried: bool,
    /// Whether a programme over subsets has finished.
    are_sets_done: bool,
    /// Whether the event after the present one is a raise.
    has_raises: bool,
}

struct Root {
    node: NodeId,
    is_only_root: bool,
    /// No core that holds it costs less.
    bound: i64,
    shares: Shares,
}

impl<'a> Story<'a> {
    fn new(narrator: Narrator<'a>, pseudocode: &[&'static str], scale: i64) -> Self {
        Self {
            narrator,
            board: Storyboard::new(pseudocode, &LEGEND),
            last_line: pseudocode.len() as u32 - 1,
            scale,
            incumbent_cost: None,
            fixed_cost: 0,
            is_folded: PerNode::filled(false, narrator.instance.node_count()),
            lower_bound: 0,
            shown_bound: 0,
            logged_bound: 0,
            root: None,
            any_root_tried: false,
            are_sets_done: false,
            has_raises: false,
        }
    }

    fn opening(&mut self) {
        let max_reservation = self.narrator.mbps(self.narrator.instance.total.cap());
        let sentence = format!(
            "No link ever reserves more than M = {max_reservation} Mbps, and those that reserve M form a \
             connected core, so the search is for the best core."
        );
        let figure = Figure::plain("the most that a link reserves", format!("M = {max_reservation}"));
        self.board.step(Line::Opening as u32, sentence).figures = vec![figure];
    }

    fn tell(&mut self, event: &LoggedEvent) {
        match event {
            LoggedEvent::Folded { nodes, paid_links, fixed_cost } => {
                self.folded(nodes, paid_links, *fixed_cost)
            }
            LoggedEvent::Dominated { nodes } => self.dominated(nodes),
            LoggedEvent::Incumbent { links, cost } => self.incumbent(links, *cost),
            LoggedEvent::Bound { value } => self.bound(*value),
            LoggedEvent::Root { node, is_only_root, root_bound } => {
                self.root(*node, *is_only_root, *root_bound)
            }
            LoggedEvent::Ascent { owner, set, gains, bound } => self.ascent(*owner, set, gains, *bound),
            LoggedEvent::RootsPruned { nodes } => self.roots_pruned(nodes),
            LoggedEvent::Eliminated { nodes } => self.eliminated(nodes),
            LoggedEvent::Branch { node, inside, depth } => self.branch(*node, *inside, *depth),
            LoggedEvent::Reduced { reduction, fixed_nodes } => self.reduced(*reduction, fixed_nodes),
            LoggedEvent::Subsets { count, example } => self.subsets(*count, example),
        }
    }

    fn folded(&mut self, nodes: &[NodeId], paid_links: &[LinkId], fixed_cost: i64) {
        self.fixed_cost = fixed_cost;
        self.lower_bound = fixed_cost;
        self.logged_bound = self.logged_bound.max(fixed_cost);
        for &node in nodes {
            self.is_folded[node] = true;
        }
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
        // The step for a folding or a raise has dealt with this bound already.
        if value <= self.logged_bound {
            return;
        }
        self.logged_bound = value;
        let cost = self.narrator.cost(value);
        let reason = match &self.root {
            _ if self.are_sets_done => "The sets have left no tree out".into(),
            Some(root) if root.is_only_root && value <= root.bound => {
                format!(
                    "No other root needs trying, so the bound for {} holds for all",
                    self.narrator.node(root.node)
                )
            }
            Some(_) => "The lowest bound of all the roots and cases that are left holds for all".into(),
            None if self.any_root_tried => "The case with the lowest bound is worked on further".into(),
            None => "The distances between the endpoints give a first bound".into(),
        };
        // Once the bound has passed the root's, that of the root says nothing more.
        self.root.take_if(|root| root.bound < value);
        self.lower_bound = self.lower_bound.max(value);
        self.board.milestone();
        self.step(Line::RaiseBound, format!("{reason}: no tree costs less than {cost}."));
    }

    fn root(&mut self, node: NodeId, is_only_root: bool, final_bound: Option<i64>) {
        self.board.clear(Role::Open).nodes(Role::Open, [node]).focus([node]);
        let name = self.narrator.node(node);
        // Where the raises get steps of their own, they start from the folded links alone.
        let final_bound = final_bound.filter(|_| !self.has_raises);
        let bound = final_bound.unwrap_or(self.fixed_cost);
        self.root = Some(Root { node, is_only_root, bound, shares: Shares::default() });
        self.any_root_tried = true;
        let at_least = self.narrator.cost(bound);
        let is_dismissed = self.incumbent_cost.is_some_and(|best| bound >= best);
        let sentence = match final_bound {
            None if is_only_root => {
                format!(
                    "Hoses of M or more meet at {name}, so the core holds it, and it is the only root to try."
                )
            }
            None => format!(
                "The first root is {name}: next comes what a tree must pay if its core holds that node."
            ),
            Some(_) if is_dismissed => {
                format!(
                    "With {name} in the core the shares come to {at_least}, which cannot beat the best tree."
                )
            }
            Some(_) => format!("With {name} in the core the shares come to {at_least}, which leaves a gap."),
        };
        let note = match final_bound {
            None => Note { node, text: "root".into(), tone: Tone::Plain },
            Some(_) => {
                let tone = if is_dismissed { Tone::Pruned } else { Tone::New };
                Note { node, text: format!("root: ≥ {at_least}"), tone }
            }
        };
        self.step(Line::ChooseRoot, sentence).notes = vec![note];
        if is_dismissed {
            self.board.clear(Role::Open).nodes(Role::Dismissed, [node]);
        }
    }

    fn ascent(&mut self, owner: NodeId, set: &[NodeId], gains: &[Gain], bound_for_all: i64) {
        let narrator = self.narrator;
        self.logged_bound = self.logged_bound.max(bound_for_all);
        let Some(root) = &mut self.root else { return };
        let own_gain: i64 = gains.iter().filter(|gain| gain.owner == owner).map(|gain| gain.amount).sum();
        let other_gains = gains.iter().map(|gain| gain.amount).sum::<i64>() - own_gain;
        let before = root.bound;
        root.bound += own_gain + other_gains;
        root.shares.add(gains);
        let notes = root.shares.notes(narrator, owner, gains);
        let sum = self.sum(before, &[own_gain, other_gains]);
        if let Some(root) = self.root.as_ref().filter(|root| root.is_only_root) {
            self.lower_bound = self.lower_bound.max(root.bound.min(self.incumbent_cost.unwrap_or(i64::MAX)));
        }

        let inside = match set.len() {
            1 => "the shaded node".into(),
            size => format!("the {size} shaded nodes"),
        };
        let others = match other_gains {
            0 => String::new(),
            amount => format!(" Other shares rise by {}.", narrator.cost(amount)),
        };
        let sentence = format!(
            "The share of {} rises by {}, which it takes to join {inside} to the core.{others}",
            endpoints_of(narrator, &self.is_folded, owner),
            narrator.cost(own_gain),
        );
        self.board.nodes(Role::Ball, set.iter().copied()).links(Role::Ball, links_within(narrator, set));
        let frame = self.step(Line::RaiseBound, sentence);
        // The first figure is the bound that the raises went to.
        frame.figures[0].value = sum;
        frame.figures[0].tone = Tone::New;
        frame.notes = notes;
    }

    fn roots_pruned(&mut self, nodes: &[NodeId]) {
        self.root = None;
        self.board.nodes(Role::Dismissed, nodes.iter().copied());
        let sentence = format!("The bound rules out {} as the root of any cheaper core.", self.names(nodes));
        self.step(Line::RuleOutNodes, sentence);
    }

    fn eliminated(&mut self, nodes: &[NodeId]) {
        self.board.nodes(Role::Leaves, nodes.iter().copied());
        let sentence = format!("The bound rules {} out of any cheaper core in this case.", self.names(nodes));
        self.step(Line::RuleOutNodes, sentence);
    }

    fn branch(&mut self, node: NodeId, inside: bool, depth: u32) {
        self.root = None;
        self.board.focus([node]);
        let name = self.narrator.node(node);
        let side = if inside { "in the core" } else { "outside the core" };
        let sentence =
            format!("A gap is left, so at depth {depth} the search takes the case that {name} is {side}.");
        self.step(Line::Branch, sentence).notes = vec![Note { node, text: side.into(), tone: Tone::New }];
    }

    fn reduced(&mut self, reduction: Reduction, fixed_nodes: &[NodeId]) {
        self.root = None;
        self.board.nodes(Role::Core, fixed_nodes.iter().copied()).milestone();
        let sizes = format!("{} → {}", reduction.links_before, reduction.links_after);
        self.step(Line::Reduce, methods::reduction(reduction)).figures.push(Figure::new(
            "links left",
            sizes,
            Tone::New,
        ));
        self.board.clear(Role::Core);
    }

    fn subsets(&mut self, count: SubsetCount, example: &[NodeId]) {
        self.root = None;
        self.are_sets_done = count.is_last;
        self.board
            .nodes(Role::Ball, example.iter().copied())
            .links(Role::Ball, links_within(self.narrator, example));
        let figure = Figure::new("sets so far", count.sets_kept.to_string(), Tone::New);
        self.step(Line::BuildSets, methods::subsets(count)).figures.push(figure);
    }

    /// Says that the final tree is proved cheapest, or why it is not.
    fn verdict(&mut self, run: &Run<Log>, cost: i64) {
        self.root = None;
        self.incumbent_cost = Some(cost);
        self.lower_bound = run.plan.lower_bound.unwrap_or(0);
        self.board.clear(Role::Done).clear(Role::Open).clear(Role::Dismissed);
        self.mark_incumbent(&run.plan.tree);
        let effort = methods::effort(&run.log);
        let cost = self.narrator.cost(cost);
        let proved = format!(
            "{effort}, no case is left that could cost less: the bound meets the best tree at {cost}, which proves it the cheapest."
        );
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

    /// Such as `1,812 + 288 = 2,100`. Terms of 0 are left out.
    fn sum(&self, start: i64, gains: &[i64]) -> String {
        let terms: Vec<i64> = [start].iter().chain(gains).copied().filter(|&term| term != 0).collect();
        let total = self.narrator.cost(terms.iter().sum());
        if terms.len() < 2 {
            return total;
        }
        let written: Vec<String> = terms.iter().map(|&term| self.narrator.cost(term)).collect();
        format!("{} = {total}", written.join(" + "))
    }

    /// Ends a step with the present figures, and clears the marks that last for one step only.
    fn step(&mut self, line: Line, sentence: String) -> &mut Frame {
        let narrator = self.narrator;
        let gain = self.lower_bound - self.shown_bound;
        let tone = if gain > 0 { Tone::New } else { Tone::Plain };
        let mut figures = vec![Figure::new("lower bound", self.sum(self.shown_bound, &[gain]), tone)];
        self.shown_bound = self.lower_bound;
        self.board.plot("lower bound", SeriesKind::Bound, self.lower_bound);

        let root = self.root.as_ref().filter(|root| !root.is_only_root || root.bound != self.lower_bound);
        if let Some(root) = root {
            figures.insert(0, Figure::plain("bound with this root", narrator.cost(root.bound)));
        }
        if let Some(cost) = self.incumbent_cost {
            self.board.plot("best tree", SeriesKind::Best, cost);
            figures.push(Figure::new("best tree", narrator.cost(cost), Tone::Best));
        }
        let real = |cost: i64| narrator.instance.real_cost(cost);
        let gap = Gap {
            lower_bound: real(self.lower_bound),
            case_bound: root.map(|root| root.bound).filter(|&bound| bound > self.lower_bound).map(real),
            best: self.incumbent_cost.map(real),
            scale: real(self.scale),
        };
        let line = if matches!(line, Line::ShowCore) { self.last_line } else { line as u32 };
        self.board.step(line, sentence);
        let frame = self.board.clear(Role::Ball).clear(Role::Leaves).clear(Role::Tree).last_frame();
        frame.figures = figures;
        frame.gap = Some(gap);
        frame
    }

    fn names(&self, nodes: &[NodeId]) -> String {
        if nodes.len() <= MAX_NAMED_NODES {
            some_of(nodes.iter().map(|&node| self.narrator.node(node)))
        } else {
            count(nodes.len(), "node")
        }
    }
}

/// The links with both ends in `set`.
fn links_within(narrator: Narrator, set: &[NodeId]) -> Vec<LinkId> {
    let instance = narrator.instance;
    let mut is_inside = PerNode::filled(false, instance.node_count());
    for &node in set {
        is_inside[node] = true;
    }
    let arcs = set.iter().flat_map(|&node| instance.arcs(node).iter().filter(move |arc| arc.to > node));
    arcs.filter(|arc| is_inside[arc.to]).map(|arc| arc.link).collect()
}
