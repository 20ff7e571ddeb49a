//! An experiment under way in the page.

use super::{Document, EndpointRow, Loaded};
use crate::algorithms::{Algorithm, Clock};
use crate::experiments::{Place, Point, Sweep, Trial};
use crate::formats::link::Packed;
use crate::model::{Error, Problem, Result};

pub struct RunningSweep {
    pub sweep: Sweep,
    pub points: Vec<Point>,
    given: Vec<Loaded>,
}

impl RunningSweep {
    /// `given` has the packed text of each network that the user gave.
    pub fn new(sweep: Sweep, given: &[String]) -> Result<Self> {
        let given = given.iter().map(|packed| Loaded::new(packed)).collect::<Result<Vec<_>>>()?;
        let sizes: Vec<_> = given
            .iter()
            .map(|loaded| (loaded.named.title.clone(), loaded.network().node_count() as u32))
            .collect();
        Ok(Self { points: sweep.points(&sizes)?, sweep, given })
    }

    fn instance(&self, point: u32, round: u32) -> Result<(Loaded, &Point, Problem)> {
        let point =
            self.points.get(point as usize).ok_or_else(|| Error::new("The experiment has no such point."))?;
        let loaded = match self.sweep.place(point, round) {
            Place::Generated(recipe) => Loaded::unpack(Packed::Waxman(recipe))?,
            Place::Given(given) => self.given[given].clone(),
        };
        let problem = self.sweep.problem(point, round, loaded.network().clone())?;
        Ok((loaded, point, problem))
    }

    pub fn trial(&self, point: u32, round: u32, clock: Clock) -> Result<Trial> {
        self.sweep.trial(point, round, &self.instance(point, round)?.2, clock)
    }

    /// The very instance of a trial, for the player.
    pub fn open(&self, point: u32, round: u32, algorithm: Algorithm) -> Result<Document> {
        let (loaded, point, problem) = self.instance(point, round)?;
        let mut document = loaded.open(Vec::new(), problem.metric, self.sweep.draw(point, round))?;
        document.request.endpoints = EndpointRow::list(&problem.endpoints);
        document.request.settings = self.sweep.settings(algorithm);
        Ok(document)
    }
}
