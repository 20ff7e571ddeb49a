//! The player's steps for `primal-dual`: the best root in full, then the trees of the other roots.

use super::growth::{Event, Growth, Member};
use super::joining::{Joined, Joiner};
use crate::algorithms::common::narration::show_roots;
use crate::algorithms::common::roots::Log;
use crate::model::words::count;
use crate::model::{LinkId, NodeId, PerLink};
use crate::trace::{Figure, Frame, Narrator, Note, Role, Storyboard, Tone};

const PSEUDOCODE: [&str; 13] = [
    "Balls",
    "  open the root",
    "  grow a ball round every endpoint:",
    "    freeze it when it reaches an open node",
    "    open a node that hoses of M reach",
    "Joining",
    "  keep open nodes that share no ball",
    "  join them by a Steiner tree",
    "  attach the endpoints, and prune",
    "Every root",
    "  for each node:",
    "    build its tree, and price it",
    "  keep the cheapest tree",
];
const LINE_ROOT: u32 = 1;
const LINE_GROW: u32 = 2;
const LINE_FREEZE: u32 = 3;
const LINE_OPEN: u32 = 4;
const LINE_KEEP: u32 = 6;
const LINE_JOIN: u32 = 7;
const LINE_ATTACH: u32 = 8;
const LINE_BUILD: u32 = 11;

const LEGEND: [(Role, &str); 6] = [
    (Role::Dismissed, "root dismissed"),
    (Role::Open, "open node"),
    (Role::Leaves, "dropped"),
    (Role::Enters, "enters"),
    (Role::Tree, "tree"),
    (Role::Best, "best so far"),
];

/// After this many radii, a radius gets a step only if a ball freezes or a node opens there. Under other
/// metrics than hops, nearly every node is at a radius of its own.
const RADII_ALWAYS_SHOWN: usize = 4;

/// Once the balls hold this many links between them, a link is drawn only in the first ball to reach it.
const MOST_LINKS_WITH_OVERLAP: usize = 5000;
/// The sum that opens a node is written out if it has at most this many terms.
const MOST_TERMS: usize = 6;

pub fn storyboard(narrator: Narrator, log: &Log, tree: &[LinkId]) -> Storyboard {
    let mut board = Storyboard::new(&PSEUDOCODE, &LEGEND);
    if let Some(root) = log.best_root {
        let growth = show_growth(narrator, &mut board, root);
        let hubs = growth.hubs();
        show_hubs(&mut board, &growth.opened, &hubs);
        show_joining(&mut board, Joiner::new(narrator.instance).join(&hubs), tree);
    }
    board.phase("Every root");
    show_roots(narrator, &mut board, log, LINE_BUILD, tree);
    board
}

/// Grows the balls for `root` again, and returns them as they end.
fn show_growth<'a>(narrator: Narrator<'a>, board: &mut Storyboard, root: NodeId) -> Growth<'a> {
    let instance = narrator.instance;
    let narration = format!(
        "The root {} is open; another node opens once hoses of M = {} Mbps, the most that a link reserves, \
         reach it.",
        narrator.node(root),
        narrator.mbps(instance.total.cap())
    );
    let frame = board.phase("Balls").nodes(Role::Open, [root]).focus([root]).step(LINE_ROOT, narration);
    frame.notes = vec![Note { node: root, text: "root".into(), tone: Tone::New }];
    frame.figures = vec![threshold(narrator)];

    let mut steps = GrowthSteps::new(narrator, board);
    let mut growth = Growth::new(instance);
    growth.grow(root, || false, |event| steps.observe(event));
    steps.show_pending();
    growth
}

fn threshold(narrator: Narrator) -> Figure {
    Figure::plain("a node opens at", format!("M = {}", narrator.mbps(narrator.instance.total.cap())))
}

/// Turns the events of the growth into steps. Growing and freezing are held back until all the balls
/// have reached the radius, and are then shown as one step each.
struct GrowthSteps<'a> {
    narrator: Narrator<'a>,
    board: &'a mut Storyboard,
    radius: i64,
    /// How many radii came before this one.
    earlier_radii: usize,
    /// For each endpoint, in the given order.
    is_frozen: Vec<bool>,
    link_marked: PerLink<bool>,
    links_drawn: usize,
    /// Whether the balls have grown since the last step that showed them growing.
    pending_growth: bool,
    pending_freezes: Vec<Freeze>,
}

/// An endpoint's ball that froze at an open node.
struct Freeze {
    endpoint: u32,
    at: NodeId,
}

impl<'a> GrowthSteps<'a> {
    fn new(narrator: Narrator<'a>, board: &'a mut Storyboard) -> Self {
        let instance = narrator.instance;
        Self {
            narrator,
            board,
            radius: 0,
            earlier_radii: 0,
            is_frozen: vec![false; instance.endpoints.len()],
            links_drawn: 0,
            link_marked: PerLink::filled(false, instance.ends.len()),
            pending_growth: false,
            pending_freezes: Vec::new(),
        }
    }

    fn observe(&mut self, event: Event) {
        match event {
            Event::Grew { radius, endpoint, members } => {
                if radius > self.radius {
                    self.advance_to(radius);
                }
                self.mark_members(endpoint, members);
                self.pending_growth = true;
            }
            Event::Froze { endpoint, at } => self.pending_freezes.push(Freeze { endpoint, at }),
            Event::Opened { node, hoses, balls } => {
                self.show_pending();
                self.show_opening(node, hoses, balls);
            }
        }
    }

    fn advance_to(&mut self, radius: i64) {
        if self.earlier_radii < RADII_ALWAYS_SHOWN || !self.pending_freezes.is_empty() {
            self.show_pending();
        }
        self.radius = radius;
        self.earlier_radii += 1;
    }

    fn mark_members(&mut self, endpoint: u32, members: &[Member]) {
        let centre = self.narrator.instance.endpoints[endpoint as usize];
        let mut links = Vec::new();
        for member in members.iter().filter(|member| member.node != centre) {
            if self.links_drawn < MOST_LINKS_WITH_OVERLAP || !self.link_marked[member.link] {
                self.link_marked[member.link] = true;
                self.links_drawn += 1;
                links.push(member.link);
            }
        }
        self.board.grow_region(centre, links);
    }

    /// Freezes those of the balls that still grow, and returns their endpoints' nodes.
    fn freeze(&mut self, balls: impl IntoIterator<Item = usize>) -> Vec<NodeId> {
        let mut centres = Vec::new();
        for ball in balls {
            if !std::mem::replace(&mut self.is_frozen[ball], true) {
                let centre = self.narrator.instance.endpoints[ball];
                self.board.freeze_region(centre);
                centres.push(centre);
            }
        }
        centres
    }

    fn show_pending(&mut self) {
        let narrator = self.narrator;
        if std::mem::take(&mut self.pending_growth) {
            let narration = match self.radius {
                0 => "A ball starts at each endpoint, and carries its ingress plus its egress.".into(),
                radius => format!("The balls that are not frozen grow to radius {}.", narrator.price(radius)),
            };
            self.step(LINE_GROW, narration);
        }
        let freezes = std::mem::take(&mut self.pending_freezes);
        let narration = match freezes[..] {
            [] => return,
            [Freeze { endpoint, at }] => format!(
                "The ball of {} holds the open node {}, and freezes.",
                narrator.endpoint(endpoint),
                narrator.node(at)
            ),
            _ => format!(
                "The balls of {} now hold an open node, and freeze.",
                count(freezes.len(), "endpoint")
            ),
        };
        let centres = self.freeze(freezes.iter().map(|freeze| freeze.endpoint as usize));
        self.board.focus(centres.iter().copied());
        let note = |&node: &NodeId| Note { node, text: "freezes".into(), tone: Tone::New };
        self.step(LINE_FREEZE, narration).notes = centres.iter().map(note).collect();
    }

    fn show_opening(&mut self, node: NodeId, hoses: i64, balls: &[usize]) {
        let narrator = self.narrator;
        let instance = narrator.instance;
        let frozen = self.freeze(balls.iter().copied());
        self.board.nodes(Role::Open, [node]).focus([node]).milestone();
        let hoses = narrator.mbps(hoses);
        let narration = format!(
            "Hoses of {hoses} Mbps reach {}, at least M = {}, so it opens and freezes {}.",
            narrator.node(node),
            narrator.mbps(instance.total.cap()),
            count(frozen.len(), "ball")
        );
        let terms: Vec<String> =
            balls.iter().map(|&ball| narrator.mbps(instance.hoses[ball].both())).collect();
        let sum = match terms.len() {
            2..=MOST_TERMS => format!("{} = {hoses}", terms.join(" + ")),
            _ => hoses.clone(),
        };
        let frame = self.step(LINE_OPEN, narration);
        frame.figures = vec![Figure::new("in + out of its balls", sum, Tone::New), threshold(narrator)];
        frame.notes = vec![Note { node, text: format!("{hoses}: opens"), tone: Tone::New }];
        for (&ball, text) in balls.iter().zip(terms) {
            frame.notes.push(Note { node: instance.endpoints[ball], text, tone: Tone::Plain });
        }
    }

    fn step(&mut self, line: u32, narration: String) -> &mut Frame {
        let growing = self.is_frozen.iter().filter(|&&frozen| !frozen).count();
        let frame = self.board.step(line, narration);
        frame.figures = vec![
            Figure::plain("radius", self.narrator.price(self.radius)),
            Figure::plain("balls growing", growing.to_string()),
            threshold(self.narrator),
        ];
        frame
    }
}

fn show_hubs(board: &mut Storyboard, opened: &[NodeId], hubs: &[NodeId]) {
    let kept = hubs.len();
    let narration = match opened.len() - kept {
        0 if kept == 1 => "Every ball is frozen, and only the root is open.".into(),
        0 => format!("No ball holds two of the {kept} open nodes, so all are kept."),
        dropped => format!(
            "Dropping each open node that shares a ball with an earlier one removes {dropped} and keeps {kept}."
        ),
    };
    let dropped = opened.iter().copied().filter(|node| !hubs.contains(node));
    board.phase("Joining").clear(Role::Open).nodes(Role::Open, hubs.iter().copied());
    let frame = board.nodes(Role::Leaves, dropped.clone()).step(LINE_KEEP, narration);
    frame.figures = vec![Figure::plain("open nodes kept", format!("{kept} of {}", opened.len()))];
    frame.notes =
        dropped.map(|node| Note { node, text: "shares a ball".into(), tone: Tone::Pruned }).collect();
    board.clear_regions().clear(Role::Leaves);
}

fn show_joining(board: &mut Storyboard, Joined { core, mut spokes }: Joined, tree: &[LinkId]) {
    if !core.is_empty() {
        let narration = format!("A Steiner tree of {} joins the kept nodes.", count(core.len(), "link"));
        board.links(Role::Enters, core.iter().copied()).milestone().step(LINE_JOIN, narration);
    }
    let in_tree = |link: &LinkId| tree.binary_search(link).is_ok();
    let (kept, pruned): (Vec<LinkId>, Vec<LinkId>) = core.into_iter().partition(in_tree);
    spokes.retain(in_tree);
    let pruning = match pruned.len() {
        0 => String::new(),
        links => format!(", and pruning removes {}", count(links, "link")),
    };
    let narration = match spokes.len() {
        0 => format!("Every endpoint is on the tree already{pruning}."),
        links => format!("Shortest paths attach the endpoints with {}{pruning}.", count(links, "new link")),
    };
    board.clear(Role::Enters).links(Role::Tree, kept).links(Role::Leaves, pruned).links(Role::Enters, spokes);
    board.milestone().step(LINE_ATTACH, narration);
    board.clear(Role::Enters).clear(Role::Leaves).clear(Role::Open);
}
