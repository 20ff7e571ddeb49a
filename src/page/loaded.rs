//! A network that a worker has loaded, and what the page can ask about it.

use super::attempt::{self, Attempt};
use super::document::{Document, EndpointRow, Moved, NetworkView, Placement, ReadTree, SolveRequest};
use super::playback::{Playback, Report};
use super::saved::Saved;
use crate::algorithms::{
    Algorithm, Clock, Control, Curve, GivenTree, Progress, Settings, Unshared, cost_delay_curve,
    protect_given, run_and_time, unshared,
};
use crate::api::SavedSettings;
use crate::formats::link::{self, Named, Packed};
use crate::formats::{read_tree, write_endpoints, write_scenario};
use crate::generate::EndpointDraw;
use crate::layout::{self, Layout};
use crate::model::{Endpoint, Error, Instance, Limits, LinkId, LinkLimits, Metric, Network, Problem, Result};
use crate::trace::Narrator;

/// Browsers round their clocks to as much as a millisecond, so quicker runs are repeated.
const LEAST_SECONDS_TO_TIME: f64 = 0.008;

/// The network that the page is working on.
#[derive(Clone)]
pub struct Loaded {
    pub(super) packed: Packed,
    pub(super) named: Named,
}

impl Loaded {
    /// `packed` is the text in a [`NetworkView`].
    pub fn new(packed: &str) -> Result<Self> {
        Self::unpack(Self::parse(packed)?)
    }

    pub(super) fn parse(packed: &str) -> Result<Packed> {
        serde_json::from_str(packed).map_err(internal)
    }

    pub(super) fn unpack(packed: Packed) -> Result<Self> {
        Ok(Self { named: packed.unpack()?, packed })
    }

    pub(super) fn pack(named: Named) -> Self {
        Self { packed: Packed::new(&named), named }
    }

    pub(super) fn view(&self) -> NetworkView {
        NetworkView::new(&self.packed, &self.named)
    }

    pub(super) fn network(&self) -> &Network {
        &self.named.network
    }

    /// A new document, with random endpoints unless it has some of its own.
    pub(super) fn open(
        &self,
        mut endpoints: Vec<Endpoint>,
        metric: Metric,
        draw: EndpointDraw,
    ) -> Result<Document> {
        if endpoints.is_empty() && self.network().node_count() > 0 {
            endpoints = draw.draw(self.network())?;
        }
        let request =
            SolveRequest { endpoints: EndpointRow::list(&endpoints), metric, ..SolveRequest::default() };
        Ok(Document {
            network: self.view(),
            request,
            draw,
            placement: Placement::default(),
            saved_view: None,
        })
    }

    pub fn layout(&self, by_force: bool) -> Layout {
        layout::arrange(self.network(), by_force)
    }

    pub fn draw_endpoints(&self, draw: &EndpointDraw) -> Result<Vec<EndpointRow>> {
        Ok(EndpointRow::list(&draw.draw(self.network())?))
    }

    /// Refuses a file whose links are no tree over the endpoints of `request`.
    pub fn read_tree(&self, request: &SolveRequest, file_name: &str, bytes: &[u8]) -> Result<ReadTree> {
        let (links, mut warnings) = read_tree(file_name, bytes, self.network())?;
        let tree = GivenTree { name: file_name.into(), links };
        let problem = self.problem(request)?;
        let mut instance = Instance::new(&problem)?;
        instance.warnings.clear();
        tree.price(&problem, &mut instance)?;
        warnings.extend(instance.warnings);
        Ok(ReadTree { tree, warnings })
    }

    pub(super) fn problem(&self, request: &SolveRequest) -> Result<Problem> {
        let endpoints = request.endpoints.iter().map(EndpointRow::endpoint).collect::<Result<_>>()?;
        Ok(Problem {
            network: self.network().clone(),
            endpoints,
            metric: request.metric,
            limits: request.limits,
        })
    }

    /// Refuses a problem that no algorithm could take. One without endpoints is merely unfinished.
    pub fn check(&self, request: &SolveRequest) -> Result<()> {
        request.settings.check()?;
        let problem = self.problem(request)?;
        if problem.endpoints.is_empty() {
            problem.prices().and(self.check_limits(request.limits))
        } else {
            Instance::new(&problem).map(drop)
        }
    }

    /// Refuses a delay limit that this network cannot be held to.
    pub(super) fn check_limits(&self, limits: Limits) -> Result<()> {
        LinkLimits::new(self.network(), limits).map(drop)
    }

    /// Checks what a link holds, and drops the moves that cannot be drawn.
    pub(super) fn check_saved(&self, request: &SolveRequest, placement: &mut Placement) -> Result<()> {
        for moved in &mut placement.moved {
            moved.retain(|moved| (moved.node as usize) < self.network().node_count() && moved.is_in_reach());
        }
        self.check(request)
    }

    /// `listener` hears how much is done, and what the run would give if it were stopped then.
    pub fn solve(
        &self,
        request: &SolveRequest,
        clock: Clock,
        listener: &dyn Fn(f64, Option<Report>),
    ) -> Result<Report> {
        let problem = self.problem(request)?;
        let mut instance = Instance::new(&problem)?;
        let algorithm = request.settings.algorithm;
        let given = request.given_tree.as_ref().filter(|_| algorithm == Algorithm::Given);
        let priced = given.map(|tree| tree.price(&problem, &mut instance)).transpose()?;
        let narrator = Narrator { problem: &problem, instance: &instance };
        let mut relay = |progress: Progress| {
            listener(progress.done, progress.so_far.map(|outcome| Report::new(narrator, algorithm, &outcome)))
        };
        let mut control = Control::new(clock, Some(&mut relay));
        let outcome = match priced {
            Some(outcome) => protect_given(&instance, outcome, &request.settings, &mut control)?,
            None => run_and_time(&instance, &request.settings, &mut control, LEAST_SECONDS_TO_TIME)?,
        };
        Ok(Report::new(narrator, algorithm, &outcome))
    }

    pub fn unshared(&self, request: &SolveRequest, clock: Clock) -> Result<Option<Unshared>> {
        let instance = Instance::new(&self.problem(request)?)?;
        Ok(unshared(&instance, request.settings.time_limit, &mut Control::new(clock, None)))
    }

    /// It covers every delay limit, so that of `request` plays no part.
    pub fn curve(
        &self,
        request: &SolveRequest,
        clock: Clock,
        listener: &dyn Fn(f64, &Curve),
    ) -> Result<Curve> {
        let limits = Limits { max_delay: Some(0.0), ..request.limits };
        let instance = Instance::new(&Problem { limits, ..self.problem(request)? })?;
        cost_delay_curve(&instance, request.settings.time_limit, clock, listener)
    }

    pub fn assess(&self, request: &SolveRequest, links: &[LinkId]) -> Result<Attempt> {
        attempt::assess(self.problem(request)?, links)
    }

    /// `outcome` is the text in a [`Report`], from this worker or another.
    pub fn play(&self, request: &SolveRequest, outcome: &str, in_progress: bool) -> Result<Playback> {
        let (algorithm, outcome) = serde_json::from_str(outcome).map_err(internal)?;
        Playback::new(self.problem(request)?, algorithm, outcome, in_progress)
    }

    pub fn scenario_file(
        &self,
        request: &SolveRequest,
        draw: EndpointDraw,
        placement: &Placement,
        view: String,
    ) -> Result<String> {
        let Settings { algorithm, pruning, time_limit, protect } = request.settings;
        let by_id = |moved: &Moved| (self.network().node(moved.node).id.clone(), moved.x, moved.y);
        let moved = placement.moved.each_ref().map(|all| all.iter().map(by_id).collect());
        let saved = SavedSettings {
            algorithm,
            pruning,
            time_limit,
            protect,
            draw,
            by_force: placement.by_force,
            moved,
            view,
            limits: request.limits,
            given_tree: request.given_tree.clone(),
        };
        let settings = serde_json::to_value(&saved).map_err(internal)?;
        Ok(write_scenario(&self.problem(request)?, &self.named.title, &self.named.origin, &settings))
    }

    pub fn endpoints_file(&self, request: &SolveRequest) -> Result<String> {
        Ok(write_endpoints(&self.problem(request)?))
    }

    pub fn share(&self, request: &SolveRequest, draw: EndpointDraw, placement: &Placement) -> String {
        link::encode(&Saved::new(self.packed.clone(), request, draw, placement))
    }
}

fn internal(fault: serde_json::Error) -> Error {
    Error::new(format!("The page and its engine disagree ({fault}). Reload the page."))
}
