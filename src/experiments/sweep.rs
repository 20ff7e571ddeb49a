//! What an experiment varies, and the instance for each of its points and rounds.
//!
//! A share link holds a sweep and not its results, so what a sweep means is frozen.

use serde::{Deserialize, Serialize};

use crate::algorithms::{Algorithm, Settings};
use crate::generate::{EndpointDraw, Waxman};
use crate::model::words::number;
use crate::model::{Error, Metric, Network, Problem, Result};

const MOST_POINTS: usize = 100;
/// Far beyond any useful value, and within a `u32`.
const LARGEST_VALUE: f64 = 1e9;
/// Also the step between the seeds of two sweeps, so that they share no instance. Changing it would
/// change what share links open.
const MOST_ROUNDS: u32 = 1_000;

/// The setting along the x axis.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub enum Variable {
    Nodes,
    Endpoints,
    Ratio,
    /// The mean degree.
    Density,
}

/// The setting that varies is taken from `values`, and its own field is ignored.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct Sweep {
    pub vary: Variable,
    pub values: Vec<f64>,
    /// Whether the values apply to the first given network, and not to generated ones.
    pub on_given: bool,
    pub nodes: u32,
    /// Without one, the paper's dense settings.
    pub mean_degree: Option<f64>,
    /// The part of the nodes that are endpoints.
    pub share: f64,
    /// Without one, each endpoint draws its own.
    pub ratio: Option<f64>,
    pub metric: Metric,
    pub algorithms: Vec<Algorithm>,
    pub rounds: u32,
    pub seed: u32,
    /// Seconds for each algorithm on each instance.
    pub time_limit: f64,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub struct Point {
    pub x: f64,
    /// The given network that it runs on, by its place in their list.
    pub given: Option<u32>,
    /// The name of a given network that stands beside the generated ones. `x` is then its size.
    pub label: Option<String>,
}

/// Where the network of a trial comes from.
pub enum Place {
    Generated(Waxman),
    /// A network that the user gave, by its place in their list.
    Given(usize),
}

impl Sweep {
    /// `given` has the title and node count of each network that the user gave. Unless the sweep is
    /// on the first, each becomes a point after those of `values`.
    pub fn points(&self, given: &[(String, u32)]) -> Result<Vec<Point>> {
        self.check(given.len())?;
        let mut points: Vec<Point> = self
            .values
            .iter()
            .map(|&x| Point { x, given: self.on_given.then_some(0), label: None })
            .collect();
        if !self.on_given {
            points.extend((0..).zip(given).map(|(at, (title, nodes))| Point {
                x: f64::from(*nodes),
                given: Some(at),
                label: Some(title.clone()),
            }));
        }
        for point in &points {
            self.draw(point, 0).check()?;
            if let Place::Generated(recipe) = self.place(point, 0) {
                recipe.check()?;
            }
        }
        Ok(points)
    }

    fn check(&self, given: usize) -> Result<()> {
        let refuse = |message: &str| Err(Error::new(message));
        let needs_whole = matches!(self.vary, Variable::Nodes | Variable::Endpoints);
        let suits = |x: f64| x > 0.0 && x <= LARGEST_VALUE && (!needs_whole || x.fract() == 0.0);
        if let Some(x) = self.values.iter().find(|&&x| !suits(x)) {
            let numbers = if needs_whole { "whole numbers" } else { "numbers" };
            return refuse(&format!("The value {x} does not suit this sweep. Use {numbers} above 0."));
        }
        if !(1..=MOST_POINTS).contains(&self.values.len()) {
            return refuse(&format!("A sweep needs from 1 to {MOST_POINTS} values."));
        }
        if !(1..=MOST_ROUNDS).contains(&self.rounds) {
            return refuse(&format!("An experiment needs from 1 to {} rounds.", number(MOST_ROUNDS.into())));
        }
        if !(1..=Algorithm::ALL.len()).contains(&self.algorithms.len()) {
            return refuse("Choose at least one algorithm, and each only once.");
        }
        if self.on_given && (given == 0 || matches!(self.vary, Variable::Nodes | Variable::Density)) {
            return refuse(
                "A sweep on a given network needs that network, and can vary only the endpoints or the ratio.",
            );
        }
        if !self.on_given && given > 0 && self.vary != Variable::Nodes {
            return refuse(
                "Only a sweep over the number of nodes can have real networks beside it, as Figures 8 and 9 do.",
            );
        }
        self.settings(Algorithm::Optimal).check()
    }

    pub fn settings(&self, algorithm: Algorithm) -> Settings {
        Settings { algorithm, time_limit: self.time_limit, ..Settings::default() }
    }

    /// One seed serves a round at every point, so that neighbouring points differ by little else than `x`.
    fn seed(&self, round: u32) -> u32 {
        self.seed.wrapping_mul(MOST_ROUNDS).wrapping_add(round)
    }

    /// The point's `x`, if `variable` is the one that varies.
    fn varied(&self, variable: Variable, point: &Point) -> Option<f64> {
        (self.vary == variable).then_some(point.x)
    }

    pub fn place(&self, point: &Point, round: u32) -> Place {
        match point.given {
            Some(given) => Place::Given(given as usize),
            None => Place::Generated(Waxman {
                nodes: self.varied(Variable::Nodes, point).map_or(self.nodes, |x| x as u32),
                seed: self.seed(round),
                mean_degree: self.varied(Variable::Density, point).or(self.mean_degree),
            }),
        }
    }

    pub fn draw(&self, point: &Point, round: u32) -> EndpointDraw {
        EndpointDraw {
            share: self.share,
            ratio: self.varied(Variable::Ratio, point).or(self.ratio),
            seed: self.seed(round),
        }
    }

    /// `network` is the one at [`Sweep::place`].
    pub fn problem(&self, point: &Point, round: u32, network: Network) -> Result<Problem> {
        let draw = self.draw(point, round);
        let endpoints = match self.varied(Variable::Endpoints, point) {
            Some(count) => draw.draw_count(&network, count as usize)?,
            None => draw.draw(&network)?,
        };
        Ok(Problem { network, endpoints, metric: self.metric, ..Problem::default() })
    }
}
