//! A finished run, ready to be asked about any step or link.

use serde::Serialize;

use crate::algorithms::{Algorithm, Measures, Outcome, StopReason};
use crate::formats::{write_graphml, write_reservations};
use crate::model::{Flow, Instance, LinkId, LinkReport, NodeId, Plan, Problem, Result, RootedTree};
use crate::trace::{Frame, Narrator, Outline, Quiz, Storyboard, Timeline};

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

/// The side of a link's first end, then that of its second.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub struct Cut {
    pub link: LinkId,
    pub sides: [Side; 2],
}

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub struct Side {
    pub nodes: Vec<NodeId>,
    pub ingress: f64,
    pub egress: f64,
    /// The traffic from this side that fills the link, endpoint to endpoint.
    pub flows: Vec<Traffic>,
    /// The same traffic, link by link.
    pub hops: Vec<Traffic>,
}

#[derive(Clone, Copy, Debug, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub struct Traffic {
    pub from: NodeId,
    pub to: NodeId,
    pub mbps: f64,
}

pub struct Playback {
    problem: Problem,
    instance: Instance,
    plan: Plan,
    tree: RootedTree,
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
        let timeline = Timeline::new(narrator, trace, tree.cuts(&instance).collect());
        Ok(Self { problem, instance, plan: outcome.plan, tree, timeline })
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
        let Self { instance, tree, .. } = self;
        let reservation = tree.cuts(instance).find(|reservation| reservation.link == link)?;
        let traffic = |flows: &[Flow]| {
            flows
                .iter()
                .map(|flow| Traffic { from: flow.from, to: flow.to, mbps: instance.mbps(flow.rate) })
                .collect()
        };
        let side = |end: usize, nodes| {
            let (hoses, flows) = (reservation.sides[end], tree.worst_case(instance, link, end));
            let (ingress, egress) = (instance.mbps(hoses.ingress), instance.mbps(hoses.egress));
            Side { nodes, ingress, egress, hops: traffic(&tree.carried(&flows)), flows: traffic(&flows) }
        };
        let [first, second] = tree.cut(instance, link);
        Some(Cut { link, sides: [side(0, first), side(1, second)] })
    }
}
