//! From paths on the command line to a scenario.

use std::fs::File;
use std::io::Read;
use std::path::Path;

use super::arguments::Problem;
use crate::algorithms::Settings;
use crate::formats::{Imported, read_endpoints, read_member, read_network};
use crate::generate::EndpointDraw;
use crate::model::words::count;
use crate::model::{Error, Result, Scenario, limits};
use crate::preferences::Preferences;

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

/// The scenario, the settings that it comes with, and the warnings from reading it.
pub fn scenario(problem: &Problem) -> Result<(Scenario, Settings, Vec<String>)> {
    let (name, bytes) = read(&problem.file)?;
    let file = network(&name, &bytes, problem.member.as_deref())?;
    let preferences = Preferences::of(&file, &name)?.unwrap_or_default();
    let settings = Settings {
        time_limit: problem.time_limit.unwrap_or(preferences.time_limit),
        ..preferences.settings()
    };
    let Imported { network, mut endpoints, metric, mut warnings, .. } = file;
    if let Some(path) = &problem.endpoints {
        let (name, bytes) = read(path)?;
        let (listed, more) = read_endpoints(&name, &bytes, &network)?;
        endpoints = listed;
        warnings.extend(more);
    } else if endpoints.is_empty() || problem.seed.is_some() {
        let usual = preferences.draw;
        let draw = EndpointDraw { seed: problem.seed.unwrap_or(usual.seed), ..usual };
        endpoints = draw.draw(&network)?;
        let drawn = count(endpoints.len(), "random endpoint");
        warnings.push(format!("Drew {drawn} with seed {}. Give your own with --endpoints.", draw.seed));
    }
    Ok((Scenario { network, endpoints, metric: problem.metric.unwrap_or(metric) }, settings, warnings))
}
