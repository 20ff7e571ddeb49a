//! A call of the npm package's `solve`.

use serde::Deserialize;

use super::{Scenario, npm_network};
use crate::algorithms::{Algorithm, Clock, GivenTree, Settings};
use crate::formats::TableOptions;
use crate::model::{Error, Metric, Result};

#[derive(Deserialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct NpmCall {
    /// A network of nodes and links as JSON, in place of a file.
    network: Option<String>,
    file_name: String,
    member: Option<String>,
    table: TableOptions,
    endpoints_table: TableOptions,
    /// (node id, ingress, egress)
    endpoints: Option<Vec<(String, f64, f64)>>,
    /// The links of a tree to price, each by the ids of its ends.
    tree: Option<Vec<[String; 2]>>,
    algorithm: Option<Algorithm>,
    metric: Option<Metric>,
    time_limit: Option<f64>,
    capacities: Option<bool>,
    max_delay: Option<f64>,
    protect: Option<bool>,
}

impl NpmCall {
    /// The JSON that `hoselab solve --json` prints. `table` is an endpoints file.
    pub fn solve(
        &self,
        bytes: &[u8],
        table: Option<&[u8]>,
        tree_file: Option<&[u8]>,
        clock: Clock,
    ) -> Result<String> {
        let mut scenario = match &self.network {
            Some(json) => npm_network::scenario(json)?,
            None => Scenario::open(&self.file_name, bytes, self.member.as_deref(), &self.table)?,
        };
        if let Some(table) = table {
            scenario.read_endpoints_table("endpoints", table, &self.endpoints_table)?;
        }
        if let Some(endpoints) = &self.endpoints {
            let rows: Vec<_> =
                endpoints.iter().map(|(id, ingress, egress)| (id.as_str(), *ingress, *egress)).collect();
            scenario.set_endpoints(&rows)?;
        }
        if let Some(metric) = self.metric {
            scenario.set_metric(metric);
        }
        if let Some(keep) = self.capacities {
            scenario.set_keep_capacities(keep);
        }
        if self.max_delay.is_some() {
            scenario.set_max_delay(self.max_delay)?;
        }
        let saved = scenario.settings;
        scenario.settings = Settings {
            algorithm: self.algorithm.unwrap_or(saved.algorithm),
            time_limit: self.time_limit.unwrap_or(saved.time_limit),
            protect: self.protect.unwrap_or(saved.protect),
            ..saved
        };
        let solution = match (&self.tree, tree_file) {
            (Some(links), _) => {
                scenario.price(&GivenTree { name: String::new(), links: links.clone() }, Vec::new(), clock)
            }
            (None, Some(file)) => {
                let (tree, warnings) = scenario.read_tree("tree", file)?;
                scenario.price(&tree, warnings, clock)
            }
            (None, None) => scenario.solve_with(&scenario.settings, clock),
        };
        serde_json::to_string(&solution?)
            .map_err(|fault| Error::new(format!("The result cannot be written: {fault}.")))
    }
}
