//! A call of the npm package's `solve`.

use serde::Deserialize;

use super::{Scenario, npm_network};
use crate::algorithms::{Algorithm, Clock, Control, Settings};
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
        let settings = Settings {
            algorithm: self.algorithm.unwrap_or(saved.algorithm),
            time_limit: self.time_limit.unwrap_or(saved.time_limit),
            ..saved
        };
        let solution = match (&self.tree, tree_file) {
            (Some(links), _) => scenario.price_tree(links.iter().map(<[String; 2]>::each_ref)),
            (None, Some(file)) => scenario.price_tree_file("tree", file),
            (None, None) => scenario.solve_with(&settings, &mut Control::new(clock, None)),
        };
        serde_json::to_string(&solution?)
            .map_err(|fault| Error::new(format!("The result cannot be written: {fault}.")))
    }
}
