//! A finished run, ready to be asked about any step or link.

use serde::Serialize;

use crate::algorithms::{Algorithm, Measures, Outcome, StopReason};
use crate::formats::{write_graphml, write_reservations};
use crate::model::{Instance, LinkId, LinkReport, Plan, Problem, Result, RootedTree};
use crate::trace::{Cut, Frame, Narrator, Outline, Quiz, Storyboard, Timeline};

/// A run's result.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct Report {
    /// What an engine needs to play the run. The page does not look inside.
    pub outcome: String,
    pub measures: Measures,
    pub unit: String,
    /// From the leaves inward, which is the order in which the player fills them in.
    pub links: Vec<LinkReport>,
    /// The most that any link can reserve, both ways together.
    pub cap: f64,
    pub virtual_cost: Option<f64>,
    pub trees_examined: Option<u64>,
    pub warnings: Vec<String>,
}

impl Report {
    pub fn new(Narrator { problem, instance }: Narrator, algorithm: Algorithm, outcome: &Outcome) -> Self {
        let statistics = &outcome.statistics;
        Self {
            outcome: serde_json::to_string(&(algorithm, outcome))
                .expect("records with text keys always serialise"),
            measures: Measures::new(&problem.network, instance, outcome),
            unit: problem.cost_unit().into(),
            links: LinkReport::list(instance, &outcome.plan.reservations),
            cap: instance.mbps(instance.total.cap()),
            virtual_cost: statistics.step_one.as_ref().map(|step_one| instance.mbps(step_one.cost)),
            trees_examined: statistics.trees_examined,
            warnings: instance.warnings.clone(),
        }
    }
}

pub struct Playback {
    problem: Problem,
    instance: Instance,
    plan: Plan,
    timeline: Timeline,
}

impl Playback {
    /// While a run is `in_progress`, only its best tree is shown, and its steps are not worked out.
    pub fn new(problem: Problem, algorithm: Algorithm, outcome: Outcome, in_progress: bool) -> Result<Self> {
        let instance = Instance::new(&problem)?;
        let narrator = Narrator { problem: &problem, instance: &instance };
        let tree = RootedTree::new(&instance, &outcome.plan.tree);
        let trace = match in_progress && outcome.stop == StopReason::Stopped {
            true => Box::new(Storyboard::new(&[], &[])),
            false => (algorithm.entry().trace)(narrator, &outcome)?,
        };
        let timeline = Timeline::new(narrator, trace, tree);
        Ok(Self { problem, instance, plan: outcome.plan, timeline })
    }

    fn reserved(&self) -> Vec<LinkReport> {
        LinkReport::sorted(&self.instance, &self.plan.reservations)
    }

    pub fn reservations_file(&self) -> String {
        write_reservations(&self.problem.network, &self.reserved())
    }

    pub fn graphml_file(&self, title: &str, drawn: &[f32]) -> String {
        write_graphml(&self.problem, title, &self.reserved(), drawn)
    }

    pub fn outline(&self) -> &Outline {
        &self.timeline.outline
    }

    pub fn frame(&self, step: u64) -> Frame {
        self.timeline.frame(Narrator { problem: &self.problem, instance: &self.instance }, step)
    }

    /// What can be asked before `step` is shown.
    pub fn quiz(&self, step: u64) -> Option<Quiz<'_>> {
        self.timeline.quiz(Narrator { problem: &self.problem, instance: &self.instance }, step)
    }

    /// `None` for a link that the tree does not use.
    pub fn cut(&self, link: LinkId) -> Option<Cut> {
        self.timeline.cut(&self.instance, link)
    }

    /// `None` unless the virtual tree at `step` has this link.
    pub fn virtual_cut(&self, step: u64, link: [u32; 2]) -> Option<Cut> {
        let marks = self.frame(step).virtual_links;
        let tree: Vec<[u32; 2]> =
            marks.iter().filter(|mark| mark.load.is_some()).map(|mark| mark.ends).collect();
        Cut::of_virtual_link(&self.instance, &tree, link)
    }
}
