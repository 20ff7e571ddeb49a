//! `hoselab experiment`

use std::sync::atomic::{AtomicU32, Ordering};

use serde::Serialize;

use super::arguments::Experiment;
use super::output::{json_line, tell};
use super::text_table::TextTable;
use super::{input, progress};
use crate::algorithms::{Algorithm, system_clock};
use crate::experiments::{
    Claim, ClaimVerdict, PaperFigure, Place, Point, Quantity, Row, Sweep, SweepGap, Trial, gaps, rows,
    write_latex, write_rows,
};
use crate::formats::read_network;
use crate::model::words::{duration, number};
use crate::model::{Network, Result};

#[derive(Serialize)]
struct Output<'a> {
    unit: &'a str,
    rows: Vec<OutputRow<'a>>,
    declined: Vec<Declined<'a>>,
    claim: Claim,
}

/// A point at which an algorithm has no row.
#[derive(Serialize)]
struct Declined<'a> {
    x: f64,
    network: Option<&'a str>,
    algorithm: Algorithm,
    reason: &'a str,
}

#[derive(Serialize)]
struct OutputRow<'a> {
    x: f64,
    /// The name of a network from a file.
    network: Option<&'a str>,
    algorithm: Algorithm,
    mean: f64,
    ci95: Option<f64>,
    samples: &'a [f64],
    over_optimum: f64,
    rounds_cut_short: u32,
    rounds_unproved: u32,
}

pub fn experiment(arguments: &Experiment) -> Result<String> {
    let preset = arguments.figure.sweep();
    let sweep = Sweep {
        values: arguments.values.clone().unwrap_or(preset.values),
        algorithms: arguments.algorithms.clone().unwrap_or(preset.algorithms),
        rounds: arguments.rounds.unwrap_or(preset.rounds),
        seed: arguments.seed.unwrap_or(preset.seed),
        time_limit: arguments.time_limit.unwrap_or(preset.time_limit),
        ..preset
    };
    let files = arguments
        .files
        .iter()
        .map(|file| input::read(file).and_then(|(name, bytes)| read_network(&name, &bytes)))
        .collect::<Result<Vec<_>>>()?;
    let given: Vec<_> =
        files.iter().map(|file| (file.title.clone(), file.network.node_count() as u32)).collect();
    let points = sweep.points(&given)?;
    let networks: Vec<Network> = files.into_iter().map(|file| file.network).collect();
    let trials = run_on_all_cores(&sweep, &points, &networks)?;
    let rows = rows(&sweep, points.len(), &trials);
    let gaps = gaps(&sweep, &trials);
    let declined: Vec<_> = gaps.iter().map(|gap| Declined::new(&points[gap.point as usize], gap)).collect();
    tell("warning", &declined.iter().map(Declined::describe).collect::<Vec<_>>());

    let shows_time = matches!(arguments.figure, PaperFigure::Fig9 | PaperFigure::Fig11);
    if arguments.csv {
        return Ok(write_rows(&points, &rows, &gaps));
    }
    if arguments.latex {
        return Ok(write_latex(
            &sweep,
            &points,
            &rows,
            if shows_time { Quantity::Seconds } else { Quantity::Cost },
        ));
    }
    let output = Output {
        unit: if shows_time { "s" } else { "Mbps" },
        rows: rows.iter().map(|row| OutputRow::new(&points[row.point as usize], row, shows_time)).collect(),
        declined,
        claim: arguments.figure.claim(&rows),
    };
    Ok(if arguments.json { json_line(&output) } else { describe(&output, shows_time) })
}

/// The trials are numbered by point and then by round, and each thread takes the next that is free.
fn run_on_all_cores(sweep: &Sweep, points: &[Point], networks: &[Network]) -> Result<Vec<Trial>> {
    let total = points.len() as u32 * sweep.rounds;
    let next = AtomicU32::new(0);
    let bar = progress::bar("experiment", total.into());
    let trial = |task: u32| {
        let point_number = task / sweep.rounds;
        let round = task % sweep.rounds;
        let point = &points[point_number as usize];
        let network = match sweep.place(point, round) {
            Place::Generated(recipe) => recipe.generate()?.network,
            Place::Given(given) => networks[given].clone(),
        };
        sweep.trial(point_number, round, &sweep.problem(point, round, network)?, system_clock)
    };
    let work = || -> Result<Vec<Trial>> {
        let tasks =
            std::iter::repeat_with(|| next.fetch_add(1, Ordering::Relaxed)).take_while(|&task| task < total);
        // After an error, the other workers take no more trials.
        tasks
            .map(trial)
            .inspect(|_| bar.inc(1))
            .collect::<Result<_>>()
            .inspect_err(|_| next.store(total, Ordering::Relaxed))
    };
    let cores = std::thread::available_parallelism().map_or(1, usize::from);
    std::thread::scope(|scope| {
        let workers: Vec<_> = (0..cores).map(|_| scope.spawn(work)).collect();
        let done = workers
            .into_iter()
            .map(|worker| worker.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic)));
        Ok(done.collect::<Result<Vec<_>>>()?.concat())
    })
}

impl<'a> Declined<'a> {
    fn new(point: &'a Point, gap: &'a SweepGap) -> Self {
        Self { x: point.x, network: point.label.as_deref(), algorithm: gap.algorithm, reason: &gap.reason }
    }

    fn describe(&self) -> String {
        let point = self.network.map_or_else(|| format!("x = {}", number(self.x)), String::from);
        format!("{} has no row for {point}. {}", self.algorithm.about().name, self.reason)
    }
}

impl<'a> OutputRow<'a> {
    fn new(point: &'a Point, row: &'a Row, shows_time: bool) -> Self {
        let estimate = if shows_time { &row.seconds } else { &row.cost };
        Self {
            x: point.x,
            network: point.label.as_deref(),
            algorithm: row.algorithm,
            mean: estimate.mean,
            ci95: estimate.ci95,
            samples: &estimate.samples,
            over_optimum: row.over_optimum.mean,
            rounds_cut_short: row.cut_short,
            rounds_unproved: row.unproved,
        }
    }
}

fn describe(output: &Output, shows_time: bool) -> String {
    let value = |value: f64| if shows_time { duration(value) } else { number(value.round()) };
    let mut table = TextTable::new(2);
    table.row(
        ["x", "Algorithm", if shows_time { "Time" } else { "Cost (Mbps)" }, "± 95%", "Over optimum", ""]
            .map(String::from),
    );
    for row in &output.rows {
        let remark = match row.rounds_cut_short {
            0 => String::new(),
            rounds if row.algorithm == Algorithm::Optimal => format!("not proved in {rounds}"),
            rounds => format!("cut short in {rounds}"),
        };
        let x = row.network.map_or_else(|| number(row.x), String::from);
        table.row([
            x,
            row.algorithm.about().name.into(),
            value(row.mean),
            row.ci95.map_or("-".into(), value),
            format!("{:.3}", row.over_optimum),
            remark,
        ]);
    }
    let Claim { says, verdict, evidence } = &output.claim;
    let verdict = match verdict {
        ClaimVerdict::Confirmed => "Confirmed",
        ClaimVerdict::NotConfirmed => "Not confirmed",
        ClaimVerdict::NotTested => "Not tested",
    };
    let caveat = Algorithm::PrimalDual.about().caveat.unwrap_or_default();
    format!("{table}\nThe paper says: {says}\n{verdict}. {evidence}\n{caveat}\n")
}
