//! From paths on the command line to a scenario.

use std::fs::File;
use std::io::Read;
use std::path::Path;

use super::arguments::Input;
use crate::Scenario;
use crate::formats::{Imported, read_member, read_network};
use crate::model::{Error, Result, limits};

/// The file's name for messages, and its bytes: one more than the limit at most, for the readers to refuse.
pub fn read(path: &Path) -> Result<(String, Vec<u8>)> {
    let from_input = path == Path::new("-");
    let name = if from_input { String::new() } else { path.display().to_string() };
    let mut bytes = Vec::new();
    let mut fill = |source: &mut dyn Read| source.take(limits::BYTES as u64 + 1).read_to_end(&mut bytes);
    let filled = if from_input {
        fill(&mut std::io::stdin())
    } else {
        File::open(path).and_then(|mut file| fill(&mut file))
    };
    filled.map_err(|failure| Error::new(format!("The file cannot be read: {failure}.")).in_file(&name))?;
    Ok((name, bytes))
}

pub fn network(name: &str, bytes: &[u8], member: Option<&str>) -> Result<Imported> {
    member.map_or_else(|| read_network(name, bytes), |member| read_member(name, bytes, member))
}

pub fn scenario(problem: &Input) -> Result<Scenario> {
    let (name, bytes) = read(&problem.file)?;
    let mut scenario = Scenario::open(&name, &bytes, problem.member.as_deref())?;
    if let Some(path) = &problem.endpoints {
        let (name, bytes) = read(path)?;
        scenario.read_endpoints(&name, &bytes)?;
    } else if let Some(seed) = problem.seed {
        (scenario.draw.seed, scenario.problem.endpoints) = (seed, Vec::new());
    }
    scenario.problem.metric = problem.metric.unwrap_or(scenario.problem.metric);
    scenario.settings.time_limit = problem.time_limit.unwrap_or(scenario.settings.time_limit);
    Ok(scenario)
}
