//! From paths on the command line to a scenario.

use std::fs::File;
use std::io::Read;
use std::path::Path;

use super::arguments::Input;
use crate::Scenario;
use crate::algorithms::GivenTree;
use crate::generate::EndpointDraw;
use crate::model::{Error, Result, limits};

/// The file's name for messages, and its bytes. Reading stops one byte past the size limit, which is
/// enough for the readers to refuse the file.
pub fn read(path: &Path) -> Result<(String, Vec<u8>)> {
    let from_stdin = path == Path::new("-");
    let name = if from_stdin { String::new() } else { path.display().to_string() };
    let mut bytes = Vec::new();
    let mut fill = |source: &mut dyn Read| source.take(limits::BYTES as u64 + 1).read_to_end(&mut bytes);
    let filled = if from_stdin {
        fill(&mut std::io::stdin())
    } else {
        File::open(path).and_then(|mut file| fill(&mut file))
    };
    filled.map_err(|failure| Error::new(format!("The file cannot be read: {failure}.")).in_file(&name))?;
    Ok((name, bytes))
}

/// The file's scenario, with the flags in place of its own settings.
pub fn scenario(input: &Input) -> Result<Scenario> {
    let (name, bytes) = read(&input.file)?;
    let mut scenario = Scenario::open(&name, &bytes, input.member.as_deref(), &input.tables.for_network())?;
    if let Some(path) = &input.endpoints {
        let (name, bytes) = read(path)?;
        scenario.read_endpoints_table(&name, &bytes, &input.tables.for_endpoints())?;
    } else if input.seed.is_some() || input.ratio.is_some() || input.share.is_some() {
        let saved = scenario.draw;
        scenario.draw = EndpointDraw {
            share: input.share.unwrap_or(saved.share),
            ratio: input.ratio.or(saved.ratio),
            seed: input.seed.unwrap_or(saved.seed),
        };
        // A scenario without endpoints draws them when it is solved.
        scenario.problem.endpoints.clear();
    }
    scenario.problem.metric = input.metric.unwrap_or(scenario.problem.metric);
    scenario.settings.time_limit = input.time_limit.unwrap_or(scenario.settings.time_limit);
    scenario.settings.protect |= input.protect;
    let saved = &mut scenario.problem.limits;
    saved.capacities |= input.capacities;
    saved.max_delay = input.max_delay.or(saved.max_delay);
    Ok(scenario)
}

/// The links of `--tree FILE`, and warnings.
pub fn tree(path: &Path, scenario: &Scenario) -> Result<(GivenTree, Vec<String>)> {
    let (name, bytes) = read(path)?;
    scenario.read_tree(&name, &bytes)
}
