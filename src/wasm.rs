//! The border with JavaScript: conversions, and no logic.

use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use crate::algorithms::{Algorithm, Curve, Unshared};
use crate::api::NpmCall;
use crate::experiments::{
    Claim, Comparison, PaperFigure, Point, Quantity, Row, Sweep, SweepGap, Trial, gaps, rows, write_latex,
    write_rows,
};
use crate::formats::{self, Member, TableOptions};
use crate::generate::{EndpointDraw, Waxman};
use crate::layout::Layout;
use crate::model::Attribute;
use crate::page::{
    self, Attempt, Catalogue, Deck, Document, EditCall, EditedDocument, EndpointRow, EndpointsFile, Loaded,
    NetworkFile, OpenedDeck, Placement, Playback, ReadTree, Report, RunningSweep, SolveRequest,
};
use crate::trace::{Answer, Cut, Frame, Outline, Question, Verdict, WorstTraffic};

type Js<T> = Result<T, JsError>;

fn list<T: Tsify + serde::Serialize>(items: &[T]) -> Js<Vec<Ts<T>>> {
    Ok(items.iter().map(Tsify::into_ts).collect::<Result<_, _>>()?)
}

#[wasm_bindgen(start)]
fn start() {
    console_error_panic_hook::set_once();
}

/// The worker's clock. Node has no `WorkerGlobalScope`, but its global object has the same field.
fn seconds() -> f64 {
    thread_local! {
        static CLOCK: Option<web_sys::Performance> =
            js_sys::global().unchecked_into::<web_sys::WorkerGlobalScope>().performance();
    }
    CLOCK.with(|clock| clock.as_ref().map_or_else(js_sys::Date::now, web_sys::Performance::now)) / 1000.0
}

#[wasm_bindgen(js_name = solveForNpm)]
pub fn solve_for_npm(
    call: Ts<NpmCall>,
    bytes: &[u8],
    table: Option<Vec<u8>>,
    tree: Option<Vec<u8>>,
) -> Js<String> {
    Ok(call.to_rust()?.solve(bytes, table.as_deref(), tree.as_deref(), seconds)?)
}

#[wasm_bindgen]
pub fn catalogue() -> Js<Ts<Catalogue>> {
    Ok(page::catalogue().into_ts()?)
}

#[wasm_bindgen(js_name = openExample)]
pub fn open_example() -> Js<Ts<Document>> {
    Ok(page::open_example()?.into_ts()?)
}

#[wasm_bindgen(js_name = openBlank)]
pub fn open_blank(draw: Ts<EndpointDraw>) -> Js<Ts<Document>> {
    Ok(page::open_blank(draw.to_rust()?)?.into_ts()?)
}

#[wasm_bindgen(js_name = openFile)]
pub fn open_file(
    name: &str,
    bytes: &[u8],
    draw: Ts<EndpointDraw>,
    member: Option<String>,
) -> Js<Ts<Document>> {
    Ok(page::open_file(name, bytes, member.as_deref(), draw.to_rust()?)?.into_ts()?)
}

/// As `openFile`, but it gives a failure as a value, beside the table's reading.
#[wasm_bindgen(js_name = readFile)]
pub fn read_file(
    name: &str,
    bytes: &[u8],
    draw: Ts<EndpointDraw>,
    member: Option<String>,
    options: Ts<TableOptions>,
) -> Js<Ts<NetworkFile>> {
    Ok(page::read_file(name, bytes, member.as_deref(), &options.to_rust()?, draw.to_rust()?).into_ts()?)
}

/// Empty unless the file is an archive.
#[wasm_bindgen(js_name = listArchive)]
pub fn list_archive(name: &str, bytes: &[u8]) -> Js<Vec<Ts<Member>>> {
    list(&formats::list_archive(name, bytes)?.unwrap_or_default())
}

#[wasm_bindgen(js_name = openGenerated)]
pub fn open_generated(recipe: Ts<Waxman>, draw: Ts<EndpointDraw>) -> Js<Ts<Document>> {
    Ok(page::open_generated(recipe.to_rust()?, draw.to_rust()?)?.into_ts()?)
}

#[wasm_bindgen(js_name = openLink)]
pub fn open_link(text: &str) -> Js<Ts<Document>> {
    Ok(page::open_link(text)?.into_ts()?)
}

#[wasm_bindgen(js_name = openDeck)]
pub fn open_deck(text: &str) -> Js<Option<Ts<OpenedDeck>>> {
    Ok(page::open_deck(text)?.as_ref().map(Tsify::into_ts).transpose()?)
}

#[wasm_bindgen(js_name = shareDeck)]
pub fn share_deck(networks: Vec<String>, deck: Ts<Deck>) -> Js<String> {
    Ok(page::share_deck(&networks, deck.to_rust()?)?)
}

#[wasm_bindgen(js_name = comparisonCsv)]
pub fn comparison_csv(comparison: Ts<Comparison>) -> Js<String> {
    Ok(comparison.to_rust()?.csv())
}

#[wasm_bindgen(js_name = comparisonLatex)]
pub fn comparison_latex(comparison: Ts<Comparison>) -> Js<String> {
    Ok(comparison.to_rust()?.latex())
}

#[wasm_bindgen(js_name = holdsEndpoints)]
pub fn holds_endpoints(bytes: &[u8]) -> bool {
    formats::holds_endpoints(bytes)
}

#[wasm_bindgen(js_name = parseBandwidth)]
pub fn parse_bandwidth(text: &str) -> Js<f64> {
    Ok(formats::parse_bandwidth(text)?.mbps())
}

#[wasm_bindgen(js_name = parseAttribute)]
pub fn parse_attribute(attribute: Ts<Attribute>, text: &str) -> Js<Option<f64>> {
    Ok(formats::parse_attribute(attribute.to_rust()?, text)?)
}

#[wasm_bindgen(js_name = parseNumber)]
pub fn parse_number(text: &str) -> Js<f64> {
    Ok(formats::parse_number(text)?)
}

/// A loaded network.
#[wasm_bindgen]
pub struct Engine(Loaded);

#[wasm_bindgen]
impl Engine {
    #[wasm_bindgen(constructor)]
    pub fn new(packed: &str) -> Js<Self> {
        Ok(Self(Loaded::new(packed)?))
    }

    pub fn layout(&self, by_force: bool) -> Points {
        let Layout { points, on_map, has_places } = self.0.layout(by_force);
        Points { values: points.into_flattened(), on_map, has_places }
    }

    pub fn edit(&self, call: Ts<EditCall>, drawn: &[f32]) -> Js<Ts<EditedDocument>> {
        Ok(self.0.edit(call.to_rust()?, drawn)?.into_ts()?)
    }

    #[wasm_bindgen(js_name = drawEndpoints)]
    pub fn draw_endpoints(&self, draw: Ts<EndpointDraw>) -> Js<Vec<Ts<EndpointRow>>> {
        list(&self.0.draw_endpoints(&draw.to_rust()?)?)
    }

    #[wasm_bindgen(js_name = readTree)]
    pub fn read_tree(&self, request: Ts<SolveRequest>, name: &str, bytes: &[u8]) -> Js<Ts<ReadTree>> {
        Ok(self.0.read_tree(&request.to_rust()?, name, bytes)?.into_ts()?)
    }

    /// Gives a failure as a value, beside the table's reading.
    #[wasm_bindgen(js_name = readEndpoints)]
    pub fn read_endpoints(
        &self,
        name: &str,
        bytes: &[u8],
        options: Ts<TableOptions>,
    ) -> Js<Ts<EndpointsFile>> {
        Ok(self.0.read_endpoints(name, bytes, &options.to_rust()?).into_ts()?)
    }

    pub fn check(&self, request: Ts<SolveRequest>) -> Js<()> {
        Ok(self.0.check(&request.to_rust()?)?)
    }

    pub fn solve(
        &self,
        request: Ts<SolveRequest>,
        #[wasm_bindgen(unchecked_param_type = "(done: number, soFar: Report | undefined) => void")] listener: &js_sys::Function,
    ) -> Js<Ts<Report>> {
        let relay = |done: f64, so_far: Option<Report>| {
            let so_far = serde_wasm_bindgen::to_value(&so_far).unwrap_or_default();
            drop(listener.call2(&JsValue::NULL, &done.into(), &so_far));
        };
        Ok(self.0.solve(&request.to_rust()?, seconds, &relay)?.into_ts()?)
    }

    pub fn unshared(&self, request: Ts<SolveRequest>) -> Js<Option<Ts<Unshared>>> {
        Ok(self.0.unshared(&request.to_rust()?, seconds)?.as_ref().map(Tsify::into_ts).transpose()?)
    }

    pub fn curve(
        &self,
        request: Ts<SolveRequest>,
        #[wasm_bindgen(unchecked_param_type = "(done: number, soFar: Curve) => void")]
        listener: &js_sys::Function,
    ) -> Js<Ts<Curve>> {
        let relay = |done: f64, so_far: &Curve| {
            let so_far = serde_wasm_bindgen::to_value(so_far).unwrap_or_default();
            drop(listener.call2(&JsValue::NULL, &done.into(), &so_far));
        };
        Ok(self.0.curve(&request.to_rust()?, seconds, &relay)?.into_ts()?)
    }

    pub fn assess(&self, request: Ts<SolveRequest>, links: &[u32]) -> Js<Ts<Attempt>> {
        Ok(self.0.assess(&request.to_rust()?, links)?.into_ts()?)
    }

    pub fn play(&self, request: Ts<SolveRequest>, outcome: &str, in_progress: bool) -> Js<Player> {
        Ok(Player(self.0.play(&request.to_rust()?, outcome, in_progress)?))
    }

    #[wasm_bindgen(js_name = scenarioFile)]
    pub fn scenario_file(
        &self,
        request: Ts<SolveRequest>,
        draw: Ts<EndpointDraw>,
        placement: Ts<Placement>,
        view: String,
    ) -> Js<String> {
        Ok(self.0.scenario_file(&request.to_rust()?, draw.to_rust()?, &placement.to_rust()?, view)?)
    }

    #[wasm_bindgen(js_name = endpointsFile)]
    pub fn endpoints_file(&self, request: Ts<SolveRequest>) -> Js<String> {
        Ok(self.0.endpoints_file(&request.to_rust()?)?)
    }

    pub fn share(
        &self,
        request: Ts<SolveRequest>,
        draw: Ts<EndpointDraw>,
        placement: Ts<Placement>,
    ) -> Js<String> {
        Ok(self.0.share(&request.to_rust()?, draw.to_rust()?, &placement.to_rust()?))
    }
}

/// A layout, with its points as one typed array.
#[wasm_bindgen(getter_with_clone)]
pub struct Points {
    pub values: Vec<f32>,
    #[wasm_bindgen(js_name = onMap)]
    pub on_map: bool,
    #[wasm_bindgen(js_name = hasPlaces)]
    pub has_places: bool,
}

/// A finished run.
#[wasm_bindgen]
pub struct Player(Playback);

#[wasm_bindgen]
impl Player {
    pub fn outline(&self) -> Js<Ts<Outline>> {
        Ok(self.0.outline().into_ts()?)
    }

    #[wasm_bindgen(js_name = reservationsFile)]
    pub fn reservations_file(&self) -> String {
        self.0.reservations_file()
    }

    #[wasm_bindgen(js_name = graphmlFile)]
    pub fn graphml_file(&self, title: &str, drawn: &[f32]) -> String {
        self.0.graphml_file(title, drawn)
    }

    pub fn frame(&self, step: f64) -> Js<Ts<Frame>> {
        Ok(self.0.frame(step as u64).into_ts()?)
    }

    pub fn question(&self, step: f64) -> Js<Option<Ts<Question>>> {
        Ok(self.0.quiz(step as u64).map(|quiz| quiz.question.into_ts()).transpose()?)
    }

    pub fn judge(&self, step: f64, answer: Ts<Answer>) -> Js<Option<Ts<Verdict>>> {
        let answer = answer.to_rust()?;
        Ok(self.0.quiz(step as u64).map(|quiz| (quiz.judge)(&answer).into_ts()).transpose()?)
    }

    #[wasm_bindgen(js_name = virtualCut)]
    pub fn virtual_cut(&self, step: f64, earlier: u32, later: u32) -> Js<Option<Ts<Cut>>> {
        Ok(self.0.virtual_cut(step as u64, [earlier, later]).as_ref().map(Tsify::into_ts).transpose()?)
    }

    #[wasm_bindgen(js_name = worstTraffic)]
    pub fn worst_traffic(&self, link: u32, backward: bool) -> Js<Ts<WorstTraffic>> {
        Ok(self.0.worst_traffic(link, backward).into_ts()?)
    }

    pub fn cut(&self, link: u32) -> Js<Option<Ts<Cut>>> {
        Ok(self.0.cut(link).as_ref().map(Tsify::into_ts).transpose()?)
    }
}

#[wasm_bindgen(js_name = paperSweep)]
pub fn paper_sweep(figure: Ts<PaperFigure>) -> Js<Ts<Sweep>> {
    Ok(figure.to_rust()?.sweep().into_ts()?)
}

/// A sweep, and any of its trials that are to be summed up.
#[wasm_bindgen]
pub struct Experiment {
    running: RunningSweep,
    trials: Vec<Trial>,
}

#[wasm_bindgen]
impl Experiment {
    #[wasm_bindgen(constructor)]
    pub fn new(sweep: Ts<Sweep>, given: Vec<String>, trials: Vec<Ts<Trial>>) -> Js<Self> {
        Ok(Self {
            running: RunningSweep::new(sweep.to_rust()?, &given)?,
            trials: trials.iter().map(Ts::to_rust).collect::<Result<_, _>>()?,
        })
    }

    pub fn points(&self) -> Js<Vec<Ts<Point>>> {
        list(&self.running.points)
    }

    pub fn trial(&self, point: u32, round: u32) -> Js<Ts<Trial>> {
        Ok(self.running.trial(point, round, seconds)?.into_ts()?)
    }

    fn summed_up(&self) -> Vec<Row> {
        rows(&self.running.sweep, self.running.points.len(), &self.trials)
    }

    pub fn rows(&self) -> Js<Vec<Ts<Row>>> {
        list(&self.summed_up())
    }

    pub fn gaps(&self) -> Js<Vec<Ts<SweepGap>>> {
        list(&gaps(&self.running.sweep, &self.trials))
    }

    pub fn claim(&self, figure: Ts<PaperFigure>) -> Js<Ts<Claim>> {
        Ok(figure.to_rust()?.claim(&self.summed_up()).into_ts()?)
    }

    pub fn csv(&self) -> String {
        write_rows(&self.running.points, &self.summed_up(), &gaps(&self.running.sweep, &self.trials))
    }

    pub fn latex(&self, quantity: Ts<Quantity>) -> Js<String> {
        Ok(write_latex(&self.running.sweep, &self.running.points, &self.summed_up(), quantity.to_rust()?))
    }

    pub fn open(&self, point: u32, round: u32, algorithm: Ts<Algorithm>) -> Js<Ts<Document>> {
        Ok(self.running.open(point, round, algorithm.to_rust()?)?.into_ts()?)
    }
}
