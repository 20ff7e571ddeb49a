//! The `settings` of a scenario file: what it holds besides the problem. This is a released format,
//! in which every field may be left out. The scenario reader warns of unknown fields, so a new field
//! is named there too.

use serde::{Deserialize, Serialize};

use crate::algorithms::{Algorithm, GivenTree, Settings};
use crate::formats::Imported;
use crate::generate::EndpointDraw;
use crate::model::words::printable;
use crate::model::{Error, Limits, Result};

#[derive(Serialize, Deserialize)]
#[serde(rename_all = "camelCase", default)]
pub struct SavedSettings {
    pub algorithm: Algorithm,
    pub pruning: bool,
    pub time_limit: f64,
    #[serde(with = "SavedDraw")]
    pub draw: EndpointDraw,
    pub by_force: bool,
    /// (node id, x, y), in the network's own layout and in the force layout.
    pub moved: [Vec<(String, f64, f64)>; 2],
    /// The view fields of a share link, such as `step=12`.
    pub view: String,
    #[serde(skip_serializing_if = "Limits::is_none")]
    pub limits: Limits,
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub protect: bool,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub given_tree: Option<GivenTree>,
}

/// [`EndpointDraw`] with a default for each field.
#[derive(Serialize, Deserialize)]
#[serde(remote = "EndpointDraw", default = "EndpointDraw::default")]
struct SavedDraw {
    share: f64,
    ratio: Option<f64>,
    seed: u32,
}

impl Default for SavedSettings {
    fn default() -> Self {
        let Settings { algorithm, pruning, time_limit, protect } = Settings::default();
        Self {
            algorithm,
            pruning,
            time_limit,
            draw: EndpointDraw::default(),
            by_force: false,
            moved: Default::default(),
            view: String::new(),
            limits: Limits::default(),
            protect,
            given_tree: None,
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
        read.settings().check().and(read.limits.max_delay_ns()).map_err(|error| error.in_file(file_name))?;
        Ok(Some(read))
    }

    pub fn settings(&self) -> Settings {
        Settings {
            algorithm: self.algorithm,
            pruning: self.pruning,
            time_limit: self.time_limit,
            protect: self.protect,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::formats::read_network;

    fn read(settings: &str) -> (SavedSettings, Vec<String>) {
        let text = format!(r#"{{"format": "hoselab-scenario", "version": 1, "settings": {settings}}}"#);
        let file = read_network("", text.as_bytes()).unwrap();
        (SavedSettings::of(&file, "").unwrap().unwrap(), file.warnings)
    }

    #[test]
    fn an_unknown_field_at_any_depth_is_a_warning() {
        let (saved, warnings) =
            read(r#"{"timeLimit": 3, "prunning": false, "draw": {"share": 0.5, "sead": 7}}"#);
        assert_eq!(saved.settings(), Settings { time_limit: 3.0, ..Settings::default() });
        assert_eq!(saved.draw, EndpointDraw { share: 0.5, ..EndpointDraw::default() });
        let names = r#""settings.prunning" and "settings.draw.sead""#;
        assert_eq!(warnings, [format!("Left out 2 unknown fields: {names}. Check the spelling.")]);
    }

    #[test]
    fn the_reader_knows_every_field_that_is_written() {
        // The reader passes over a null, so every field gets a value.
        let limits = Limits { capacities: true, max_delay: Some(2.0) };
        let written =
            serde_json::to_string(&SavedSettings { limits, protect: true, ..SavedSettings::default() })
                .unwrap()
                .replace("null", "2");
        assert_eq!(read(&written).1, [""; 0]);
    }
}
