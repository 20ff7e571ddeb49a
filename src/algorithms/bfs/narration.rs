//! The player's steps for `bfs`: the search from the best root, then the trees of the other roots.

use crate::algorithms::common::narration::show_roots;
use crate::algorithms::common::paths::ShortestPaths;
use crate::algorithms::common::roots::Log;
use crate::model::words::count;
use crate::model::{LinkId, NodeId};
use crate::trace::{Figure, Narrator, Note, Role, Storyboard, Tone};

const PSEUDOCODE: [&str; 7] = [
    "One root",
    "  reach every endpoint by a shortest path",
    "  drop the branches without an endpoint",
    "Every root",
    "  for each node that is not a leaf:",
    "    build its tree, and price it",
    "  keep the cheapest tree",
];
const LINE_ONE_ROOT: u32 = 0;
const LINE_REACH: u32 = 1;
const LINE_DROP: u32 = 2;
const LINE_BUILD: u32 = 5;

const LEGEND: [(Role, &str); 6] = [
    (Role::Active, "root"),
    (Role::Enters, "just reached"),
    (Role::Tree, "tree"),
    (Role::Leaves, "dropped"),
    (Role::Dismissed, "root dismissed"),
    (Role::Best, "best so far"),
];

/// The search is shown in at most this many steps, since nearly every node can have a distance of its own.
const MOST_SEARCH_STEPS: usize = 10;

pub fn storyboard(narrator: Narrator, log: &Log, tree: &[LinkId]) -> Storyboard {
    let mut board = Storyboard::new(&PSEUDOCODE, &LEGEND);
    let root = log.best_root.unwrap_or(narrator.instance.endpoints[0]);
    let searched = show_search(narrator, &mut board, root);
    show_pruning(&mut board, searched, tree);
    board.phase("Every root");
    show_roots(narrator, &mut board, log, LINE_BUILD, tree);
    board
}

/// Returns the links of the search's tree.
fn show_search(narrator: Narrator, board: &mut Storyboard, root: NodeId) -> Vec<LinkId> {
    let instance = narrator.instance;
    let is_endpoint = instance.by_node(|_| true);
    let mut paths = ShortestPaths::new(instance);
    paths.search_to_endpoints(&[root], &is_endpoint);
    let distance = |node: NodeId| paths.label(node).distance;
    let links_to = |nodes: &[NodeId]| nodes.iter().map(|&node| paths.label(node).link).collect::<Vec<_>>();

    let name = narrator.node(root);
    let narration = format!(
        "Any root gives a tree of shortest paths to the endpoints; here is how it grows from {name}."
    );
    let root_note = || vec![Note { node: root, text: "root".into(), tone: Tone::New }];
    board.phase("One root").focus([root]).step(LINE_ONE_ROOT, narration).notes = root_note();

    // A level holds the nodes at one distance from the root.
    let levels: Vec<&[NodeId]> = paths.settled[1..].chunk_by(|&a, &b| distance(a) == distance(b)).collect();
    let levels_per_step = levels.len().div_ceil(MOST_SEARCH_STEPS).max(1);
    let endpoints = count(instance.endpoints.len(), "endpoint");
    let mut found = usize::from(is_endpoint[root]);
    for levels in levels.chunks(levels_per_step) {
        let nodes = levels.concat();
        found += nodes.iter().filter(|&&node| is_endpoint[node]).count();
        let radius = narrator.price(distance(nodes[nodes.len() - 1]));
        let narration =
            format!("Within distance {radius} of {name} the search reaches {found} of {endpoints}.");
        let frame = board.links(Role::Enters, links_to(&nodes)).focus([root]).step(LINE_REACH, narration);
        frame.notes = root_note();
        frame.figures = vec![
            Figure::plain("distance from the root", radius),
            Figure::plain("reached", format!("{found} of {endpoints}")),
        ];
        board.clear(Role::Enters).links(Role::Tree, links_to(&nodes));
    }
    links_to(&paths.settled[1..])
}

fn show_pruning(board: &mut Storyboard, searched: Vec<LinkId>, tree: &[LinkId]) {
    let dropped: Vec<LinkId> =
        searched.into_iter().filter(|link| tree.binary_search(link).is_err()).collect();
    let narration = match dropped.len() {
        0 => "Every branch leads to an endpoint, so none is dropped.".into(),
        links => format!("Dropping the branches that lead to no endpoint removes {}.", count(links, "link")),
    };
    let figure = Figure::plain("lead to no endpoint", count(dropped.len(), "link"));
    board.clear(Role::Tree).links(Role::Tree, tree.iter().copied()).links(Role::Leaves, dropped);
    board.milestone().step(LINE_DROP, narration).figures = vec![figure];
    board.clear(Role::Leaves);
}
