//! A finished run, ready to be asked about any step or link.

use std::rc::Rc;

use serde::Serialize;

use crate::algorithms::{
    Algorithm, Explanation, FailureSteps, Measures, Outcome, StopReason, change_of_tree, entry_for,
};
use crate::formats::{write_graphml, write_reservations};
use crate::model::{Direction, Instance, LinkId, LinkReport, Problem, Result, RootedTree};
use crate::trace::{Cut, Frame, Narrator, Outline, Quiz, ReservationSteps, Timeline, Trace, WorstTraffic};

/// A run's result.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct Report {
    /// What an engine needs to play the run. The page does not look inside.
    pub outcome: String,
    pub measures: Measures,
    pub unit: String,
    /// In the order in which the player fills them in.
    pub links: Vec<LinkReport>,
    /// The most that any link can reserve, both ways together.
    pub cap: f64,
    pub virtual_cost: Option<f64>,
    pub trees_examined: Option<u64>,
    pub warnings: Vec<String>,
    /// What the limits had to assume. These are not among the `warnings`.
    pub limit_warnings: Vec<String>,
}

impl Report {
    pub fn new(Narrator { problem, instance }: Narrator, algorithm: Algorithm, outcome: &Outcome) -> Self {
        let assumptions = &instance.limits.assumptions;
        let statistics = &outcome.statistics;
        Self {
            outcome: serde_json::to_string(&(algorithm, outcome))
                .expect("records with text keys always serialise"),
            measures: Measures::new(&problem.network, instance, outcome),
            unit: problem.cost_unit().into(),
            links: outcome.plan.links(instance),
            cap: instance.mbps(instance.total.cap()),
            virtual_cost: statistics.step_one.as_ref().map(|step_one| instance.mbps(step_one.cost)),
            trees_examined: statistics.trees_examined,
            warnings: instance.warnings.iter().filter(|&text| !assumptions.contains(text)).cloned().collect(),
            limit_warnings: assumptions.clone(),
        }
    }
}

pub struct Playback {
    problem: Problem,
    instance: Instance,
    explanation: Rc<Explanation>,
    timeline: Timeline,
}

impl Playback {
    /// While a run is `in_progress`, only its best tree is shown, and its steps are not worked out.
    pub fn new(problem: Problem, algorithm: Algorithm, outcome: Outcome, in_progress: bool) -> Result<Self> {
        let instance = Instance::new(&problem)?;
        let narrator = Narrator { problem: &problem, instance: &instance };
        let mut traces: Vec<Box<dyn Trace>> = Vec::new();
        if !(in_progress && outcome.stop == StopReason::Stopped && algorithm.builds_tree()) {
            traces.push((entry_for(algorithm, &instance).trace)(narrator, &outcome)?);
        }
        if let Some(change) = change_of_tree(narrator, &outcome) {
            traces.push(Box::new(change));
        }
        if algorithm.builds_tree() {
            traces.push(Box::new(ReservationSteps::new(&instance, &outcome.plan)));
        }
        let explanation = Rc::new(Explanation::new(outcome.plan));
        if let Some(failures) = FailureSteps::new(&instance, Rc::clone(&explanation)) {
            traces.push(Box::new(failures));
        }
        let timeline = Timeline::new(narrator, traces);
        Ok(Self { problem, instance, explanation, timeline })
    }

    fn narrator(&self) -> Narrator<'_> {
        Narrator { problem: &self.problem, instance: &self.instance }
    }

    fn reserved(&self) -> Vec<LinkReport> {
        self.explanation.plan.sorted_links(&self.instance)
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
        self.timeline.frame(self.narrator(), step)
    }

    /// What can be asked before `step` is shown.
    pub fn quiz(&self, step: u64) -> Option<Quiz<'_>> {
        self.timeline.quiz(self.narrator(), step)
    }

    /// The sides of a link, with the traffic that fills it. `None` unless the plan is a bare tree with this link.
    pub fn cut(&self, link: LinkId) -> Option<Cut> {
        let plan = &self.explanation.plan;
        let tree = RootedTree::new(&self.instance, &plan.tree);
        let cut = tree.cuts(&self.instance).find(|cut| cut.link == link && plan.protection.is_none())?;
        Some(Cut::of_link(&self.instance, &tree, cut).with_worst_case(&self.instance, &tree))
    }

    /// The traffic that fills a link of any plan: from its first end, or else `backward`.
    pub fn worst_traffic(&self, link: LinkId, backward: bool) -> WorstTraffic {
        self.explanation.worst_traffic(self.narrator(), Direction { link, sending: backward.into() })
    }

    /// `None` unless the virtual tree at `step` has this link.
    pub fn virtual_cut(&self, step: u64, link: [u32; 2]) -> Option<Cut> {
        let marks = self.frame(step).virtual_links;
        let tree: Vec<[u32; 2]> =
            marks.iter().filter(|mark| mark.load.is_some()).map(|mark| mark.ends).collect();
        Cut::of_virtual_link(&self.instance, &tree, link)
    }
}
