//! A trace that is written down step by step, for algorithms that have few steps to show.
//!
//! Each mark is kept once, with the steps for which it lasts, so a frame is a filter and not a replay.

use std::ops::Range;

use super::regions::{RegionChange, RegionHistory};
use super::{
    Cue, Frame, Key, Line, LinkMark, Narrator, NodeMark, Outline, Phase, Role, Series, SeriesKind, Trace,
};
use crate::model::{LinkId, NodeId};

/// Marks of one role that appeared together.
struct Marks {
    role: Role,
    on_links: bool,
    ids: Vec<u32>,
    steps: Range<u64>,
}

/// What is set between two calls of [`Storyboard::step`] takes effect from the second.
pub struct Storyboard {
    outline: Outline,
    frames: Vec<Frame>,
    marks: Vec<Marks>,
    /// Where in `marks` those that still last are.
    lasting: Vec<usize>,
    regions: RegionHistory,
    /// Costs in the instance's units, by the name of their series.
    costs: Vec<(&'static str, SeriesKind, u64, i64)>,
}

impl Storyboard {
    /// `keys` says what each role means here.
    pub fn new(pseudocode: &[&str], keys: &[(Role, &str)]) -> Self {
        let legend = keys.iter().map(|&(role, name)| Key { role, name: name.to_owned() }).collect();
        let outline = Outline { pseudocode: Line::list(pseudocode), legend, ..Outline::default() };
        Self {
            outline,
            frames: Vec::new(),
            marks: Vec::new(),
            lasting: Vec::new(),
            regions: RegionHistory::default(),
            costs: Vec::new(),
        }
    }

    fn next(&self) -> u64 {
        self.frames.len() as u64
    }

    /// A phase that gets no step is left out.
    pub fn phase(&mut self, title: &str) -> &mut Self {
        let start = self.next();
        self.outline.phases.pop_if(|phase| phase.start == start);
        self.outline.phases.push(Phase { title: title.to_owned(), start });
        self.milestone()
    }

    /// Keeps the next step when less detail is wanted.
    pub fn milestone(&mut self) -> &mut Self {
        if self.outline.milestones.last() != Some(&self.next()) {
            self.outline.milestones.push(self.next());
        }
        self
    }

    fn mark(&mut self, role: Role, on_links: bool, ids: Vec<u32>, until: u64) -> &mut Self {
        if !ids.is_empty() {
            if until == u64::MAX {
                self.lasting.push(self.marks.len());
            }
            self.marks.push(Marks { role, on_links, ids, steps: self.next()..until });
        }
        self
    }

    /// Marks links until their role is cleared.
    pub fn links(&mut self, role: Role, links: impl IntoIterator<Item = LinkId>) -> &mut Self {
        self.mark(role, true, links.into_iter().collect(), u64::MAX)
    }

    pub fn nodes(&mut self, role: Role, nodes: impl IntoIterator<Item = NodeId>) -> &mut Self {
        self.mark(role, false, nodes.into_iter().collect(), u64::MAX)
    }

    /// Marks the nodes that the next step is about, for that step alone.
    pub fn focus(&mut self, nodes: impl IntoIterator<Item = NodeId>) -> &mut Self {
        self.mark(Role::Active, false, nodes.into_iter().collect(), self.next() + 1)
    }

    pub fn clear(&mut self, role: Role) -> &mut Self {
        let (next, marks) = (self.next(), &mut self.marks);
        self.lasting.retain(|&at| {
            if marks[at].role == role {
                marks[at].steps.end = next;
            }
            marks[at].role != role
        });
        self
    }

    /// Starts the region round the endpoint `centre`, or adds links to it.
    pub fn grow_region(&mut self, centre: NodeId, links: Vec<LinkId>) {
        self.regions.record(self.next(), centre, RegionChange::Grows(links));
    }

    pub fn freeze_region(&mut self, centre: NodeId) {
        self.regions.record(self.next(), centre, RegionChange::Freezes);
    }

    pub fn clear_regions(&mut self) -> &mut Self {
        self.regions.end_before(self.next());
        self
    }

    pub fn plot(&mut self, name: &'static str, kind: SeriesKind, cost: i64) -> &mut Self {
        self.costs.push((name, kind, self.next(), cost));
        self
    }

    /// Adds a step with one line lit. Its figures, notes and path can be set on what is returned.
    pub fn step(&mut self, line: u32, narration: String) -> &mut Frame {
        self.frames.push(Frame { lines: vec![line], narration, ..Frame::default() });
        self.last_frame()
    }

    /// There must be a step already.
    pub fn last_frame(&mut self) -> &mut Frame {
        let last = self.frames.len() - 1;
        &mut self.frames[last]
    }
}

impl Trace for Storyboard {
    fn outline(&self, narrator: Narrator) -> Outline {
        let mut outline = Outline { steps: self.next(), ..self.outline.clone() };
        outline.phases.retain(|phase| phase.start < self.next());
        outline.milestones.retain(|&step| step < self.next());
        for &(name, kind, step, cost) in &self.costs {
            let point = (step, narrator.instance.real_cost(cost));
            match outline.series.iter_mut().find(|series| series.name == name) {
                Some(series) => series.points.push(point),
                None => {
                    outline.series.push(Series::new(name, kind, narrator.problem.cost_unit(), vec![point]))
                }
            }
        }
        outline
    }

    /// Steps that light the same line of pseudocode are of one kind.
    fn cues(&self, _: Narrator) -> Vec<Cue> {
        let cue = |(step, frame): (u64, &Frame)| Cue { step, kind: ("line", frame.lines[0]), seconds: 3.0 };
        (0..).zip(&self.frames).map(cue).collect()
    }

    fn frame(&self, _: Narrator, step: u64) -> Frame {
        let mut frame = self.frames[step as usize].clone();
        frame.regions = self.regions.at(step);
        for &Marks { role, on_links, ref ids, .. } in
            self.marks.iter().filter(|marks| marks.steps.contains(&step))
        {
            if on_links {
                frame.links.extend(ids.iter().map(|&link| LinkMark { link, role }));
            } else {
                frame.nodes.extend(ids.iter().map(|&node| NodeMark { node, role }));
            }
        }
        frame
    }
}
