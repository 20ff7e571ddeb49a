//! What the page asks of the core, in plain Rust. `wasm.rs` only carries it across the border.
//!
//! The page owns the [`Document`]. An engine keeps nothing that cannot be given to it again, so a
//! worker can be replaced at any moment.

mod attempt;
mod document;
mod lab;
mod playback;
mod saved;
#[cfg(test)]
mod tests;

pub use attempt::Attempt;
pub use document::{
    Document, EditedView, EndpointRow, Moved, NetworkView, Placement, ReadEndpoints, SolveRequest,
};
pub use lab::Lab;
pub use playback::{Cut, Playback, Report};
use saved::Saved;

use crate::algorithms::{Clock, Control, Progress, Settings, Unshared, run_and_time, unshared};
use crate::api::SavedSettings;
use crate::formats::link::{self, Named, Packed};
use crate::formats::{read_endpoints, read_member, read_network, write_endpoints, write_scenario};
use crate::generate::{EndpointDraw, Waxman, paper_example};
use crate::layout::{self, Layout};
use crate::model::{Edit, Endpoint, Error, Instance, LinkId, Metric, Network, Problem, Result};
use crate::trace::Narrator;

/// Browsers round their clocks to as much as a millisecond, so quicker runs are repeated.
const LEAST_SECONDS_TO_TIME: f64 = 0.008;

const EDITED: &str = ", edited";

/// The network that the page is working on.
#[derive(Clone)]
pub struct Loaded {
    packed: Packed,
    named: Named,
}

impl Loaded {
    /// `packed` is the text in a [`NetworkView`].
    pub fn new(packed: &str) -> Result<Self> {
        Self::unpack(serde_json::from_slice(packed.as_bytes()).map_err(internal)?)
    }

    fn unpack(packed: Packed) -> Result<Self> {
        Ok(Self { named: packed.unpack()?, packed })
    }

    fn pack(named: Named) -> Self {
        Self { packed: Packed::new(&named), named }
    }

    fn network(&self) -> &Network {
        &self.named.network
    }

    /// A new document, with random endpoints unless it has some of its own.
    fn open(&self, mut endpoints: Vec<Endpoint>, metric: Metric, draw: EndpointDraw) -> Result<Document> {
        if endpoints.is_empty() && self.network().node_count() > 0 {
            endpoints = draw.draw(self.network())?;
        }
        let request =
            SolveRequest { endpoints: EndpointRow::list(&endpoints), metric, ..SolveRequest::default() };
        Ok(Document {
            network: NetworkView::new(&self.packed, &self.named),
            request,
            draw,
            placement: Placement::default(),
            saved_view: None,
        })
    }

    pub fn layout(&self, by_force: bool) -> Layout {
        layout::arrange(self.network(), by_force)
    }

    pub fn edit(&self, edit: &Edit) -> Result<EditedView> {
        let edited = self.network().edited(edit)?;
        let Named { title, origin, .. } = &self.named;
        let origin = format!("{}{EDITED}", origin.strip_suffix(EDITED).unwrap_or(origin));
        let Self { packed, named } =
            Self::pack(Named { network: edited.network, title: title.clone(), origin });
        let nodes = edited.nodes.iter().map(|node| node.map_or(-1, |node| node as i32)).collect();
        Ok(EditedView {
            network: NetworkView::new(&packed, &named),
            nodes,
            node: edited.node,
            link: edited.link,
        })
    }

    pub fn draw_endpoints(&self, draw: &EndpointDraw) -> Result<Vec<EndpointRow>> {
        Ok(EndpointRow::list(&draw.draw(self.network())?))
    }

    pub fn read_endpoints(&self, file_name: &str, bytes: &[u8]) -> Result<ReadEndpoints> {
        let (endpoints, warnings) = read_endpoints(file_name, bytes, self.network())?;
        Ok(ReadEndpoints { endpoints: EndpointRow::list(&endpoints), warnings })
    }

    fn problem(&self, request: &SolveRequest) -> Result<Problem> {
        let endpoints = request.endpoints.iter().map(EndpointRow::endpoint).collect::<Result<_>>()?;
        Ok(Problem { network: self.network().clone(), endpoints, metric: request.metric })
    }

    /// Refuses a problem that no algorithm could take. One without endpoints is merely unfinished.
    pub fn check(&self, request: &SolveRequest) -> Result<()> {
        request.settings.check()?;
        let problem = self.problem(request)?;
        if problem.endpoints.is_empty() {
            problem.prices().map(drop)
        } else {
            Instance::new(&problem).map(drop)
        }
    }

    /// `listener` hears how much is done, and what the run would give if it were stopped then.
    pub fn solve(
        &self,
        request: &SolveRequest,
        clock: Clock,
        listener: &dyn Fn(f64, Option<Report>),
    ) -> Result<Report> {
        let problem = self.problem(request)?;
        let narrator = Narrator { problem: &problem, instance: &Instance::new(&problem)? };
        let algorithm = request.settings.algorithm;
        let mut relay = |progress: Progress| {
            listener(progress.done, progress.so_far.map(|outcome| Report::new(narrator, algorithm, &outcome)))
        };
        let mut control = Control::new(clock, Some(&mut relay));
        let outcome =
            run_and_time(narrator.instance, &request.settings, &mut control, LEAST_SECONDS_TO_TIME)?;
        Ok(Report::new(narrator, algorithm, &outcome))
    }

    pub fn unshared(&self, request: &SolveRequest, clock: Clock) -> Result<Option<Unshared>> {
        let instance = Instance::new(&self.problem(request)?)?;
        Ok(unshared(&instance, request.settings.time_limit, &mut Control::new(clock, None)))
    }

    pub fn assess(&self, request: &SolveRequest, links: &[LinkId]) -> Result<Attempt> {
        attempt::assess(self.problem(request)?, links)
    }

    /// `outcome` is the text in a [`Report`], from this worker or another.
    pub fn play(&self, request: &SolveRequest, outcome: &str, going_on: bool) -> Result<Playback> {
        let (algorithm, outcome) = serde_json::from_str(outcome).map_err(internal)?;
        Playback::new(self.problem(request)?, algorithm, outcome, going_on)
    }

    pub fn scenario_file(
        &self,
        request: &SolveRequest,
        draw: EndpointDraw,
        placement: &Placement,
        view: String,
    ) -> Result<String> {
        let Settings { algorithm, pruning, time_limit } = request.settings;
        let by_id = |moved: &Moved| (self.network().node(moved.node).id.clone(), moved.x, moved.y);
        let moved = placement.moved.each_ref().map(|all| all.iter().map(by_id).collect());
        let saved =
            SavedSettings { algorithm, pruning, time_limit, draw, by_force: placement.by_force, moved, view };
        let settings =
            serde_json::to_vec(&saved).and_then(|json| serde_json::from_slice(&json)).map_err(internal)?;
        Ok(write_scenario(&self.problem(request)?, &self.named.title, &self.named.origin, &settings))
    }

    pub fn endpoints_file(&self, request: &SolveRequest) -> Result<String> {
        Ok(write_endpoints(&self.problem(request)?))
    }

    pub fn share(&self, request: &SolveRequest, draw: EndpointDraw, placement: &Placement) -> String {
        link::encode(&Saved::new(self.packed.clone(), request, draw, placement))
    }
}

pub fn open_example() -> Result<Document> {
    let Problem { network, endpoints, metric } = paper_example();
    let named = Named {
        network,
        title: "The paper’s example".into(),
        origin: "Fig. 6 of the HIST paper, reconstructed".into(),
    };
    Loaded::pack(named).open(endpoints, metric, EndpointDraw::default())
}

pub fn open_blank(draw: EndpointDraw) -> Result<Document> {
    let named = Named { title: "New network".into(), origin: "Blank canvas".into(), ..Named::default() };
    Loaded::pack(named).open(Vec::new(), Metric::Hops, draw)
}

/// `member` names a network inside an archive.
pub fn open_file(
    file_name: &str,
    bytes: &[u8],
    member: Option<&str>,
    draw: EndpointDraw,
) -> Result<Document> {
    let file = member
        .map_or_else(|| read_network(file_name, bytes), |member| read_member(file_name, bytes, member))?;
    let saved = SavedSettings::of(&file, file_name)?;
    let origin = file.origin.unwrap_or_else(|| file.format_title.into());
    let loaded = Loaded::pack(Named { network: file.network, title: file.title, origin });
    let own_endpoints = EndpointRow::list(&file.endpoints);
    let mut document = loaded.open(file.endpoints, file.metric, draw)?;
    (document.network.notes, document.network.warnings) = (file.notes, file.warnings);
    if let Some(saved) = saved {
        (document.request.endpoints, document.request.settings) = (own_endpoints, saved.settings());
        let find = |(id, x, y): &(String, f64, f64)| {
            Some(Moved { node: loaded.network().find(id)?, x: *x, y: *y }).filter(Moved::is_in_reach)
        };
        let moved = saved.moved.map(|all| all.iter().filter_map(find).collect());
        document.placement = Placement { by_force: saved.by_force, moved };
        (document.draw, document.saved_view) = (saved.draw, Some(saved.view));
    }
    Ok(document)
}

pub fn open_generated(recipe: Waxman, draw: EndpointDraw) -> Result<Document> {
    let generated = recipe.generate()?;
    let named =
        Named { network: generated.network, title: generated.title, origin: Packed::GENERATED.into() };
    let mut document =
        Loaded { packed: Packed::Waxman(recipe), named }.open(Vec::new(), Metric::Hops, draw)?;
    document.network.notes = generated.notes;
    Ok(document)
}

pub fn open_link(text: &str) -> Result<Document> {
    let (packed, request, draw, mut placement) = link::decode::<Saved>(text)?.into_parts();
    let loaded = Loaded::unpack(packed)?;
    loaded.check(&request)?;
    for moved in &mut placement.moved {
        moved.retain(|moved| (moved.node as usize) < loaded.network().node_count() && moved.is_in_reach());
    }
    Ok(Document {
        network: NetworkView::new(&loaded.packed, &loaded.named),
        request,
        draw,
        placement,
        saved_view: None,
    })
}

fn internal(fault: serde_json::Error) -> Error {
    Error::new(format!("The page and its engine disagree ({fault}). Reload the page."))
}
