//! The player's steps for a search within limits: the cheapest tree of all and what it breaks, each better tree that
//! fits, the first branchings, and the verdict.

use super::graph::Graph;
use super::log::{Event, Log};
use super::sets::table_work;
use crate::algorithms::outcome::Run;
use crate::model::words::{count, percent};
use crate::model::{
    Breaches, Cause, Instance, LinkId, LinkReport, NodeId, RootedTree, SlowestPath, Status, written_delay,
};
use crate::trace::{Figure, Frame, Gap, Narrator, Note, Role, SeriesKind, Storyboard, Tone};

const PSEUDOCODE: [&str; 9] = [
    "Without limits",
    "  find the cheapest tree: it is a lower bound",
    "  if it is too slow, find the fastest tree",
    "Repairing",
    "  exchange paths, with a penalty for each limit",
    "Proving",
    "  join the best subtrees of each set of endpoints",
    "  if that passes a node twice, branch on an endpoint",
    "  compare the best tree that fits with the bound",
];
const LINE_UNLIMITED: u32 = 1;
const LINE_FASTEST: u32 = 2;
const LINE_EXCHANGE: u32 = 4;
const LINE_JOIN: u32 = 6;
const LINE_BRANCH: u32 = 7;
const LINE_VERDICT: u32 = 8;

const LEGEND: [(Role, &str); 6] = [
    (Role::Tree, "tree"),
    (Role::Leaves, "over its capacity"),
    (Role::Active, "slowest path"),
    (Role::Enters, "new in this tree"),
    (Role::Candidate, "cheapest join, which is no tree"),
    (Role::Best, "best that fits, so far"),
];

struct Story<'a> {
    narrator: Narrator<'a>,
    board: Storyboard,
    /// The most that any step's gap needs to show.
    scale: i64,
    bound: i64,
    /// The best tree that fits, and the tree that the step before showed.
    best: Option<(i64, &'a [LinkId])>,
    shown: &'a [LinkId],
    /// The first line of the present phase.
    phase: u32,
}

fn cost_of(instance: &Instance, links: &[LinkId]) -> i64 {
    RootedTree::new(instance, links).cost(instance)
}

pub fn story(narrator: Narrator, run: &Run<Log>, events: &[Event], branchings: u64) -> Storyboard {
    let cost = |event: &Event| match event {
        Event::Unlimited { links, .. } | Event::Incumbent { links, .. } => cost_of(narrator.instance, links),
        Event::Fastest { .. } => 0,
        Event::Branch { bound, .. } => *bound,
    };
    let mut story = Story {
        narrator,
        board: Storyboard::new(&PSEUDOCODE, &LEGEND),
        scale: events.iter().map(cost).max().unwrap_or(0),
        bound: 0,
        best: None,
        shown: &[],
        phase: u32::MAX,
    };
    for event in events {
        match event {
            Event::Unlimited { links, bound } => story.unlimited(links, *bound),
            Event::Fastest { links } => story.fastest(links),
            Event::Incumbent { links, by_exchange } => story.incumbent(links, *by_exchange),
            Event::Branch { links, bound, node, endpoint } => story.branch(links, *bound, *node, *endpoint),
        }
    }
    story.verdict(run, branchings);
    story.board
}

impl<'a> Story<'a> {
    /// Clears the marks of the step before. Phases only go forward, though the proof repairs trees too.
    fn begin(&mut self, line: u32) {
        let heading = (0..line).rfind(|&above| !PSEUDOCODE[above as usize].starts_with(' ')).unwrap_or(0);
        if self.phase == u32::MAX || heading > self.phase {
            self.phase = heading;
            self.board.phase(PSEUDOCODE[heading as usize]);
        }
        for (role, _) in LEGEND {
            self.board.clear(role);
        }
    }

    fn step(&mut self, line: u32, narration: String) -> &mut Frame {
        let Narrator { instance, .. } = self.narrator;
        let best = self.best.map(|(cost, _)| cost);
        self.board.plot("lower bound", SeriesKind::Bound, self.bound);
        if let Some(cost) = best {
            self.board.plot("best tree", SeriesKind::Best, cost);
        }
        let frame = self.board.milestone().step(line, narration);
        frame.figures = vec![Figure::plain("lower bound", self.narrator.cost(self.bound))];
        frame
            .figures
            .extend(best.map(|cost| Figure::new("best that fits", self.narrator.cost(cost), Tone::Best)));
        frame.gap = Some(Gap {
            lower_bound: instance.real_cost(self.bound),
            case_bound: None,
            best: best.map(|cost| instance.real_cost(cost)),
            scale: instance.real_cost(self.scale),
        });
        frame
    }

    /// Marks a tree with its overloaded links, and with its slowest path if that is too slow or `shows_slowest` is set.
    /// Returns what it breaks, and that path.
    fn show(&mut self, links: &'a [LinkId], shows_slowest: bool) -> (Breaches, Option<SlowestPath>) {
        let Narrator { problem, instance } = self.narrator;
        let (breaches, slowest) = Breaches::of_tree(instance, &RootedTree::new(instance, links));
        let path =
            slowest.iter().filter(|_| shows_slowest || breaches.is_too_slow).flat_map(|p| p.nodes.windows(2));
        let path = path.filter_map(|hop| problem.network.link_between(hop[0], hop[1]));
        // Of several marks on one link, the last is drawn.
        self.board.links(Role::Tree, links.iter().copied()).links(Role::Active, path);
        self.board.links(Role::Leaves, breaches.overloaded.iter().copied());
        self.shown = links;
        (breaches, slowest)
    }

    /// Says at one end of each overloaded link how full it is.
    fn note_overloads(&mut self, links: &[LinkId], breaches: &Breaches) {
        let Narrator { problem, instance } = self.narrator;
        let reserved = LinkReport::list(instance, &RootedTree::new(instance, links).reservations(instance));
        let overloaded = reserved.iter().filter(|report| breaches.overloaded.contains(&report.link));
        let note = |report: &LinkReport| {
            let text = format!("{} full", percent(report.fullness(&problem.network)?));
            Some(Note { node: instance.ends[report.link][0], text, tone: Tone::Pruned })
        };
        let mut notes: Vec<Note> = overloaded.filter_map(note).collect();
        notes.sort_by_key(|note| note.node);
        notes.dedup_by_key(|note| note.node);
        self.board.last_frame().notes = notes;
    }

    fn note_delay(&mut self, slowest: Option<SlowestPath>) {
        let Some(SlowestPath { delay, nodes }) = slowest else { return };
        let note = |&node: &NodeId| Note { node, text: written_delay(delay), tone: Tone::New };
        self.board.last_frame().notes.extend([nodes.first(), nodes.last()].into_iter().flatten().map(note));
    }

    fn unlimited(&mut self, links: &'a [LinkId], bound: i64) {
        self.begin(LINE_UNLIMITED);
        self.bound = bound;
        let cost = cost_of(self.narrator.instance, links);
        let (breaches, slowest) = self.show(links, false);
        let slowest = slowest.filter(|_| breaches.is_too_slow);
        let overloads = count(breaches.overloaded.len(), "link");
        let fault = match (breaches.overloaded.is_empty(), &slowest) {
            (true, None) => String::new(),
            (true, Some(path)) => format!(", but it takes {}", written_delay(path.delay)),
            (false, None) => format!(", but it overloads {overloads}"),
            (false, Some(path)) => {
                format!(", but it overloads {overloads} and takes {}", written_delay(path.delay))
            }
        };
        let which = if cost == bound { "cheapest tree" } else { "best tree found" };
        let cost = self.narrator.cost_with_unit(cost);
        self.step(LINE_UNLIMITED, format!("Without limits the {which} costs {cost}{fault}."));
        self.note_overloads(links, &breaches);
        self.note_delay(slowest);
    }

    fn fastest(&mut self, links: &'a [LinkId]) {
        self.begin(LINE_FASTEST);
        let (_, slowest) = self.show(links, true);
        let delay = written_delay(slowest.as_ref().map_or(0, |path| path.delay));
        let narration =
            format!("The quickest paths from the endpoints’ centre give the fastest tree: {delay}.");
        self.step(LINE_FASTEST, narration);
        self.note_delay(slowest);
    }

    fn incumbent(&mut self, links: &'a [LinkId], by_exchange: bool) {
        let cost = cost_of(self.narrator.instance, links);
        let before = std::mem::replace(&mut self.shown, links);
        let written = self.narrator.cost_with_unit(cost);
        let (line, narration) = match self.best.replace((cost, links)) {
            None if !by_exchange && before == links => {
                let line = self.board.last_frame().lines[0];
                (line, format!("That tree keeps the limits, and costs {written}."))
            }
            None if by_exchange => {
                (LINE_EXCHANGE, format!("Exchanging paths gives a tree that fits, for {written}."))
            }
            _ if by_exchange => {
                (LINE_EXCHANGE, format!("Exchanging paths gives a cheaper one, for {written}."))
            }
            _ => (
                LINE_JOIN,
                format!("The cheapest join of subtrees within the limits is a tree, for {written}."),
            ),
        };
        self.begin(line);
        let mut before = before.to_vec();
        before.sort_unstable();
        let (kept, new): (Vec<LinkId>, Vec<LinkId>) =
            links.iter().partition(|l| before.binary_search(l).is_ok());
        self.board.links(Role::Tree, kept).links(Role::Enters, new);
        self.step(line, narration);
    }

    fn branch(&mut self, links: &[LinkId], bound: i64, node: NodeId, endpoint: NodeId) {
        self.begin(LINE_BRANCH);
        self.bound = bound;
        self.board.links(Role::Best, self.best.iter().flat_map(|(_, links)| links.iter().copied()));
        self.board.links(Role::Candidate, links.iter().copied());
        let [at, site, root] =
            [node, endpoint, Graph::root(self.narrator.instance)].map(|n| self.narrator.node(n));
        let narration = format!(
            "The cheapest join of subtrees passes {at} twice, so it is no tree. \
             Either the way from {site} to {root} leads through {at} or it does not: try both."
        );
        self.step(LINE_BRANCH, narration).notes = vec![
            Note { node, text: "passed twice".into(), tone: Tone::Pruned },
            Note { node: endpoint, text: "through it, or not?".into(), tone: Tone::New },
        ];
    }

    fn verdict(&mut self, run: &'a Run<Log>, branchings: u64) {
        let narrator = self.narrator;
        let plan = &run.plan;
        self.begin(LINE_VERDICT);
        self.bound = plan.lower_bound.unwrap_or(self.bound);
        self.show(&plan.tree, false);
        let cases = match branchings {
            0 => String::new(),
            _ => format!(", after {}", count(branchings as usize, "branching")),
        };
        let can_prove = table_work(&Graph::new(narrator.instance)).is_some();
        let unproved =
            if can_prove { "The search ended early" } else { "There are too many endpoints for a proof" };
        let cause = run.statistics.obstacle.as_ref().map(|obstacle| &obstacle.cause);
        let narration = match (plan.status, cause) {
            (_, Some(Cause::LeastDelay(_))) => "Even the fastest tree is too slow, so no tree fits.".into(),
            (_, Some(Cause::Endpoint { node, .. })) => {
                let name = narrator.node(*node);
                format!("The links of {name} cannot carry its hose, so no tree fits. This one comes nearest.")
            }
            (_, Some(Cause::Largest(endpoints))) => format!(
                "No join of subtrees keeps the limits even for the {endpoints} largest endpoints, so no tree fits. \
                 This one comes nearest."
            ),
            (_, Some(Cause::Capacities)) => {
                format!(
                    "No join of subtrees keeps the limits{cases}, so no tree fits. This one comes nearest."
                )
            }
            (_, Some(Cause::NotFound)) => format!("{unproved}, and no tree that fits was found."),
            (Status::Optimal, _) if can_prove => {
                format!("No join of subtrees within the limits is cheaper{cases}, so this tree is optimal.")
            }
            (Status::Optimal, _) => "This tree costs no more than the bound, so it is optimal.".into(),
            _ => {
                format!("{unproved}. This tree fits, and none costs less than {}.", narrator.cost(self.bound))
            }
        };
        self.step(LINE_VERDICT, narration);
    }
}
