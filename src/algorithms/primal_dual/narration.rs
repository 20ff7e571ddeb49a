//! The primal-dual method in words: the winning root in full, then the others.

use super::Builder;
use super::growth::Event;
use crate::algorithms::common::roots;
use crate::model::words::count;
use crate::model::{LinkId, NodeId};
use crate::trace::{Figure, Narrator, Role, Storyboard};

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

/// Growth alone gets a step of its own only this often: under other metrics than hops, nearly every
/// node is at a radius of its own.
const FIRST_RADII: usize = 4;

pub fn story(narrator: Narrator, log: &roots::Log, kept: &[LinkId]) -> Storyboard {
    let keys = [
        (Role::Ball, "balls"),
        (Role::Open, "open node"),
        (Role::Leaves, "dropped"),
        (Role::Enters, "enters"),
        (Role::Tree, "tree"),
        (Role::Best, "best so far"),
    ];
    let mut board = Storyboard::new(&PSEUDOCODE, &keys);
    if let Some(root) = log.winner {
        let mut method = Builder::new(narrator.instance);
        grow(narrator, &mut board, &mut method, root);
        join(&mut board, &mut method, kept);
    }
    board.phase("Every root");
    log.tell(narrator, &mut board, 11, kept);
    board
}

struct Teller<'a> {
    narrator: Narrator<'a>,
    board: &'a mut Storyboard,
    radius: i64,
    radii: usize,
    /// Whether the balls have grown since the last step that showed them growing.
    grown: bool,
    growing: usize,
    /// The freezings at this radius, which are told once all its balls have grown.
    frozen: Vec<(u32, NodeId)>,
}

impl Teller<'_> {
    fn step(&mut self, line: u32, narration: String) {
        self.board.step(line, narration).figures = vec![
            Figure::plain("radius", self.narrator.price(self.radius)),
            Figure::plain("balls growing", self.growing.to_string()),
            Figure::plain("M", self.narrator.mbps(self.narrator.instance.total.cap())),
        ];
    }

    fn catch_up(&mut self) {
        let narrator = self.narrator;
        if std::mem::take(&mut self.grown) {
            let narration = match self.radius {
                0 => "A ball starts at each endpoint, and carries its ingress plus its egress.".into(),
                radius => format!("The balls that are not frozen grow to radius {}.", narrator.price(radius)),
            };
            self.step(2, narration);
        }
        let frozen = std::mem::take(&mut self.frozen);
        let narration = match frozen[..] {
            [] => return,
            [(endpoint, at)] => format!(
                "The ball of {} holds the open node {}, and freezes.",
                narrator.endpoint(endpoint),
                narrator.node(at)
            ),
            _ => {
                format!("The balls of {} now hold an open node, and freeze.", count(frozen.len(), "endpoint"))
            }
        };
        self.growing -= frozen.len();
        self.board.focus(frozen.iter().map(|&(endpoint, _)| narrator.instance.endpoints[endpoint as usize]));
        self.step(3, narration);
    }
}

fn grow(narrator: Narrator, board: &mut Storyboard, method: &mut Builder, root: NodeId) {
    let instance = narrator.instance;
    let (name, cap) = (narrator.node(root), narrator.mbps(instance.total.cap()));
    board.phase("Balls").nodes(Role::Open, [root]).focus([root]);
    board.step(1, format!("The root {name} is open; another node opens once hoses of M = {cap} Mbps, the most that a link reserves, reach it."));
    let (mut node_shown, mut link_shown) =
        (vec![false; instance.node_count()], vec![false; instance.ends.len()]);
    let growing = instance.endpoints.len();
    let mut teller =
        Teller { narrator, board, radius: 0, radii: 0, grown: false, growing, frozen: Vec::new() };
    method.growth.grow(root, || false, |event| match event {
        Event::Grew { radius, endpoint, members } => {
            if radius > teller.radius {
                if teller.radii < FIRST_RADII || !teller.frozen.is_empty() {
                    teller.catch_up();
                }
                (teller.radius, teller.radii) = (radius, teller.radii + 1);
            }
            let first_time = |shown: &mut [bool], at: u32| !std::mem::replace(&mut shown[at as usize], true);
            let links = members.iter().filter(|member| member.node != instance.endpoints[endpoint as usize]).map(|member| member.link);
            teller.board.links(Role::Ball, links.filter(|&link| first_time(&mut link_shown, link)));
            teller.board.nodes(Role::Ball, members.iter().map(|member| member.node).filter(|&node| first_time(&mut node_shown, node)));
            teller.grown = true;
        }
        Event::Froze { endpoint, at } => teller.frozen.push((endpoint, at)),
        Event::Opened { node, weight, froze } => {
            teller.catch_up();
            teller.growing -= froze;
            teller.board.nodes(Role::Open, [node]).focus([node]).milestone();
            let (name, weight, balls) = (narrator.node(node), narrator.mbps(weight), count(froze, "ball"));
            teller.step(4, format!("Hoses of {weight} Mbps reach {name}, at least M = {cap}, so it opens and freezes {balls}."));
        }
    });
    teller.catch_up();
}

fn join(board: &mut Storyboard, method: &mut Builder, tree: &[LinkId]) {
    let (opened, kept) = (method.growth.opened.clone(), method.growth.kept());
    let dropped = opened.iter().copied().filter(|node| !kept.contains(node));
    board
        .phase("Joining")
        .clear(Role::Open)
        .nodes(Role::Open, kept.iter().copied())
        .nodes(Role::Leaves, dropped);
    board.step(6, match opened.len() - kept.len() {
        0 if kept.len() == 1 => "Every ball is frozen, and only the root is open.".into(),
        0 => format!("No ball holds two of the {} open nodes, so all are kept.", kept.len()),
        dropped => format!("Dropping each open node that shares a ball with an earlier one removes {dropped} and keeps {}.", kept.len()),
    });
    board.clear(Role::Ball).clear(Role::Leaves);
    let [core, spokes] = method.connect(&kept);
    if !core.is_empty() {
        board.links(Role::Enters, core.iter().copied()).milestone();
        board.step(7, format!("A Steiner tree of {} joins the kept nodes.", count(core.len(), "link")));
    }
    let (stays, goes): (Vec<LinkId>, Vec<LinkId>) =
        core.iter().partition(|link| tree.binary_search(link).is_ok());
    let spokes: Vec<LinkId> = spokes.into_iter().filter(|link| tree.binary_search(link).is_ok()).collect();
    let pruned = if goes.is_empty() {
        String::new()
    } else {
        format!(", and pruning removes {}", count(goes.len(), "link"))
    };
    let narration = match spokes.len() {
        0 => format!("Every endpoint is on the tree already{pruned}."),
        links => format!("Shortest paths attach the endpoints with {}{pruned}.", count(links, "new link")),
    };
    board.clear(Role::Enters).links(Role::Tree, stays).links(Role::Leaves, goes).links(Role::Enters, spokes);
    board.milestone().step(8, narration);
    board.clear(Role::Enters).clear(Role::Leaves).clear(Role::Open);
}
