//! The player's steps for `steiner`: the regions, then each path that joins two of them.

use super::mehlhorn::{BorderLink, spanning_borders};
use crate::algorithms::common::paths::ShortestPaths;
use crate::model::words::count;
use crate::model::{LinkId, NodeId, PerLink};
use crate::trace::{Figure, Narrator, Role, Storyboard};

const PSEUDOCODE: [&str; 6] = [
    "Regions",
    "  give each node to its nearest endpoint",
    "Joining",
    "  for each path across a border, shortest first:",
    "    if its endpoints are not yet joined:",
    "      add it to the tree",
];
const LINE_REGIONS: u32 = 0;
const LINE_NEAREST: u32 = 1;
const LINE_ADD: u32 = 5;

const LEGEND: [(Role, &str); 2] = [(Role::Enters, "enters"), (Role::Tree, "tree")];

pub fn storyboard(narrator: Narrator) -> Storyboard {
    let instance = narrator.instance;
    let mut paths = ShortestPaths::new(instance);
    let borders = spanning_borders(instance, &mut paths, &instance.endpoints);
    let mut board = Storyboard::new(&PSEUDOCODE, &LEGEND);
    show_regions(narrator, &mut board, &paths);
    show_joining(narrator, &mut board, &paths, &borders);
    board
}

fn show_regions(narrator: Narrator, board: &mut Storyboard, paths: &ShortestPaths) {
    let endpoints = count(narrator.instance.endpoints.len(), "endpoint");
    let narration =
        format!("A Steiner tree joins the {endpoints} as shortly as it can, and ignores their hoses.");
    board.phase("Regions").step(LINE_REGIONS, narration);

    for &node in &paths.settled {
        let label = paths.label(node);
        let links = if label.source == node { Vec::new() } else { vec![label.link] };
        board.grow_region(label.source, links);
    }
    let narration = "One search from all the endpoints at once gives each node to the region of the nearest.";
    let frame = board.milestone().step(LINE_NEAREST, narration.into());
    frame.figures = vec![Figure::plain("each node goes to", "its nearest endpoint".into())];
    board.clear_regions();
}

fn show_joining(narrator: Narrator, board: &mut Storyboard, paths: &ShortestPaths, borders: &[BorderLink]) {
    let instance = narrator.instance;
    board.phase("Joining");
    let mut in_tree = PerLink::filled(false, instance.ends.len());
    let mut total_length = 0;
    for border in borders {
        let ends = instance.ends[border.link];
        let endpoints = ends.map(|end| paths.label(end).source);
        let [first_half, second_half] = ends.map(|end| paths.path_to_source(end).collect::<Vec<NodeId>>());
        let links = first_half.iter().chain(&second_half).map(|&node| paths.label(node).link);
        let new_links: Vec<LinkId> = links.chain([border.link]).filter(|&link| !in_tree[link]).collect();
        for &link in &new_links {
            in_tree[link] = true;
            total_length += instance.price[link];
        }

        let narration = format!(
            "The shortest path between parts not yet joined is {}, of length {}.",
            narrator.pair(endpoints),
            narrator.price(border.path_length)
        );
        board.links(Role::Enters, new_links.iter().copied()).focus(endpoints).milestone();
        let frame = board.step(LINE_ADD, narration);
        frame.path = vec![endpoints[0]];
        frame.path.extend(first_half.iter().rev().chain(&second_half));
        frame.path.push(endpoints[1]);
        frame.figures = vec![
            Figure::plain("shortest path between two parts", narrator.price(border.path_length)),
            Figure::plain("total length", narrator.price(total_length)),
        ];
        board.clear(Role::Enters).links(Role::Tree, new_links);
    }
}
