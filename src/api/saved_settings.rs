//! The `settings` of a scenario file: what it holds besides the problem. This is a released format,
//! in which every field may be left out.

use serde::{Deserialize, Serialize};

use crate::algorithms::{Algorithm, Settings};
use crate::formats::Imported;
use crate::generate::EndpointDraw;
use crate::model::words::printable;
use crate::model::{Error, Result};

#[derive(Serialize, Deserialize)]
#[serde(rename_all = "camelCase", default, deny_unknown_fields)]
pub struct SavedSettings {
    pub algorithm: Algorithm,
    pub pruning: bool,
    pub time_limit: f64,
    pub draw: EndpointDraw,
    pub by_force: bool,
    /// (node id, x, y), in the network's own layout and in the force layout.
    pub moved: [Vec<(String, f64, f64)>; 2],
    /// The view fields of a share link, such as `step=12`.
    pub view: String,
}

impl Default for SavedSettings {
    fn default() -> Self {
        let Settings { algorithm, pruning, time_limit } = Settings::default();
        Self {
            algorithm,
            pruning,
            time_limit,
            draw: EndpointDraw::default(),
            by_force: false,
            moved: Default::default(),
            view: String::new(),
        }
    }
}

impl SavedSettings {
    /// `None` unless the file was a scenario.
    pub fn of(file: &Imported, file_name: &str) -> Result<Option<Self>> {
        let Some(settings) = &file.settings else {
            return Ok((file.format == "hoselab-scenario").then(Self::default));
        };
        let read: Self = Self::deserialize(settings).map_err(|fault| {
            let fault = fault.to_string();
            let cause: String =
                printable(fault.split(" at line ").next().unwrap_or_default()).chars().take(200).collect();
            Error::new(format!("The scenario's \"settings\" cannot be read: {cause}.")).in_file(file_name)
        })?;
        read.settings().check().map_err(|error| error.in_file(file_name))?;
        Ok(Some(read))
    }

    pub fn settings(&self) -> Settings {
        Settings { algorithm: self.algorithm, pruning: self.pruning, time_limit: self.time_limit }
    }
}
