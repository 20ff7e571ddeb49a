//! The frames of step two, in which each virtual link becomes a path.

use super::narration::{self as say, line};
use super::spread::spread;
use super::virtual_marks::marked;
use crate::algorithms::hist::extension::{Extension, extend};
use crate::algorithms::hist::virtual_tree::VirtualLink;
use crate::model::{Instance, LinkId, NodeId, PerLink, RootedTree};
use crate::trace::{Cue, Frame, LinkMark, Narrator, NodeMark, Role};

/// Of the virtual links that have no path yet, a frame has the first so many. More would hide a large map.
const MOST_WAITING_SHOWN: usize = 30;

/// What became of one virtual link.
struct Path {
    link: VirtualLink,
    /// The node that the search started from, and the one that it looked for.
    ends: [NodeId; 2],
    bought: Vec<LinkId>,
    /// The step that finds the path. Unless nothing is bought, the next makes it free.
    step: u64,
}

pub struct Paths {
    tree: RootedTree,
    /// The step that returns to the network.
    first_step: u64,
    paths: Vec<Path>,
    end: u64,
}

impl Paths {
    pub fn new(instance: &Instance, links: &[VirtualLink], tree: RootedTree, first_step: u64) -> Self {
        let mut paths = Vec::new();
        let mut step = first_step + 1;
        extend(instance, links, |Extension { link, ends, bought }| {
            paths.push(Path { link, ends, bought: bought.to_vec(), step });
            step += if bought.is_empty() { 1 } else { 2 };
        });
        Self { tree, first_step, paths, end: step }
    }

    /// The first step after all paths.
    pub fn end(&self) -> u64 {
        self.end
    }

    /// The step that returns to the network, and the first of each path.
    pub fn first_steps(&self) -> impl Iterator<Item = u64> {
        [self.first_step].into_iter().chain(self.paths.iter().map(|path| path.step))
    }

    pub fn cues(&self) -> Vec<Cue> {
        let cue = |step, kind, seconds| Cue { step, kind: (kind, 0), seconds };
        let mut cues = vec![cue(self.first_step, "settle", 2.6)];
        for path in &self.paths {
            if path.bought.is_empty() {
                cues.push(cue(path.step, "skip", 2.0));
            } else {
                cues.push(cue(path.step, "search", 3.4));
                cues.push(cue(path.step + 1, "free", 1.6));
            }
        }
        cues
    }

    pub fn frame(&self, narrator: Narrator, step: u64) -> Frame {
        let instance = narrator.instance;
        let mut frame = Frame {
            joined: instance.endpoints.len() as u32,
            virtual_links: marked(self.paths.iter().map(|path| path.link), Role::Tree).collect(),
            ..Frame::default()
        };
        let Some(index) = self.paths.partition_point(|path| path.step <= step).checked_sub(1) else {
            frame.figures = vec![say::extension_figure(self.paths.len())];
            frame.lines = vec![line::WEIGHTS];
            frame.narration = say::extension(narrator);
            return frame;
        };
        let Path { ends, bought, .. } = &self.paths[index];
        frame.virtual_links.drain(..index);
        frame.virtual_links.truncate(MOST_WAITING_SHOWN);
        frame.virtual_links[0].role = Role::Active;
        frame.nodes = ends.map(|node| NodeMark { node, role: Role::Active }).into();
        frame.path = self.tree.path(ends[0], ends[1]);

        let mut free = PerLink::filled(false, instance.ends.len());
        for &link in self.paths[..index].iter().flat_map(|path| &path.bought) {
            free[link] = true;
            frame.links.push(LinkMark { link, role: Role::Free });
        }
        let is_found_now = step == self.paths[index].step;
        let role = if is_found_now { Role::Enters } else { Role::Free };
        frame.links.extend(bought.iter().map(|&link| LinkMark { link, role }));
        if is_found_now {
            if !bought.is_empty() {
                let length = bought.iter().map(|&link| instance.price[link]).sum();
                frame.spread = spread(instance, &free, &frame.path, length);
            }
            frame.figures = vec![say::path_figure(narrator, &frame.path, bought)];
            frame.lines = vec![if bought.is_empty() { line::SKIP } else { line::PATH }];
            frame.narration = say::path(narrator, &frame.path, bought);
        } else {
            frame.figures = vec![say::frees_figure(bought.len())];
            frame.lines = vec![line::FREE];
            frame.narration = say::frees(bought.len());
        }
        frame
    }
}
