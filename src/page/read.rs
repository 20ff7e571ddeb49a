//! Files as the page reads them. A table that fails still has a reading, which the user can change.

use serde::Serialize;

use super::document::{Document, EndpointRow};
use super::loaded::Loaded;
use super::open::open_imported;
use crate::formats::{Opened, Reading, TableOptions, open_endpoints, open_network};
use crate::generate::EndpointDraw;

/// It has a document or an error.
#[derive(Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub struct NetworkFile {
    pub document: Option<Document>,
    pub error: Option<String>,
    pub reading: Option<Reading>,
}

/// With an error it has no endpoints.
#[derive(Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub struct EndpointsFile {
    pub endpoints: Vec<EndpointRow>,
    pub warnings: Vec<String>,
    pub error: Option<String>,
    pub reading: Option<Reading>,
}

/// `member` names a network inside an archive.
pub fn read_file(
    file_name: &str,
    bytes: &[u8],
    member: Option<&str>,
    options: &TableOptions,
    draw: EndpointDraw,
) -> NetworkFile {
    let Opened { reading, result } =
        open_network(file_name, bytes, member, options).and_then(|file| open_imported(file, file_name, draw));
    NetworkFile { error: result.as_ref().err().map(ToString::to_string), document: result.ok(), reading }
}

impl Loaded {
    pub fn read_endpoints(&self, file_name: &str, bytes: &[u8], options: &TableOptions) -> EndpointsFile {
        let Opened { reading, result } = open_endpoints(file_name, bytes, self.network(), options);
        let error = result.as_ref().err().map(ToString::to_string);
        let (endpoints, warnings) = result.unwrap_or_default();
        EndpointsFile { endpoints: EndpointRow::list(&endpoints), warnings, error, reading }
    }
}
