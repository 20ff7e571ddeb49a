//! Files that give endpoints: a table of hoses or of demands, or the demands of REPETITA or SNDlib.

use super::archive::is_archive;
use super::format::Format;
use super::gzip::gunzip;
use super::imported::Imported;
use super::names::NameIndex;
use super::registry::format_of;
use super::source::Source;
use super::table::{ENDPOINT_COLUMNS, Hoses, Opened, Table, TableOptions, is_workbook};
use super::{repetita, text, unsupported};
use crate::model::{Endpoint, Error, Limits, Metric, Network, Problem, Result};

/// Whether a file gives endpoints and no network, going by its content.
pub fn holds_endpoints(bytes: &[u8]) -> bool {
    let gives_hoses = |table: Table| table.shape().is_some_and(|shape| !shape.is_network());
    if is_archive(bytes) {
        return false;
    }
    let Ok(bytes) = gunzip(bytes) else { return false };
    if is_workbook(&bytes) {
        return gives_hoses(Table::Workbook(&bytes));
    }
    let Ok(decoded) = text::decode(&bytes) else { return false };
    let source = Source::new("", &decoded.text);
    match format_of(&source) {
        // SNDlib's dynamic traffic matrices are networks without links.
        Some(format) => {
            is_sndlib(format)
                && import(format, &source)
                    .is_ok_and(|file| file.network.link_count() == 0 && !file.endpoints.is_empty())
        }
        None => repetita::holds_demands(&source) || gives_hoses(Table::Text(&source)),
    }
}

/// The endpoints of `network` in a file, and what there is to say about them.
pub fn open_endpoints(
    file_name: &str,
    bytes: &[u8],
    network: &Network,
    options: &TableOptions,
) -> Opened<Hoses> {
    Opened::flatten(open(file_name, bytes, network, options)).in_file(file_name)
}

fn open(file_name: &str, bytes: &[u8], network: &Network, options: &TableOptions) -> Result<Opened<Hoses>> {
    let bytes = gunzip(bytes)?;
    if is_workbook(&bytes) {
        let refusal =
            || Error::new(format!("This workbook has no table of endpoints or demands. {ENDPOINT_COLUMNS}"));
        return Ok(Table::Workbook(&bytes).hoses(options, network, &refusal));
    }
    let decoded = text::decode(&bytes)?;
    let source = Source::new(file_name, &decoded.text);
    let refusal = || unsupported::refusal(&source, "an endpoints file", ENDPOINT_COLUMNS);
    Ok(match format_of(&source).filter(|_| !options.is_set()) {
        Some(format) => demands_of(format, &source, network).into(),
        None if repetita::holds_demands(&source) && !options.is_set() => {
            repetita::read_demands(&source, network).into()
        }
        None => Table::Text(&source).hoses(options, network, &refusal),
    })
}

fn is_sndlib(format: &Format) -> bool {
    format.name.starts_with("sndlib")
}

fn import(format: &Format, source: &Source) -> Result<Imported> {
    Imported::new((format.read)(source)?, format.name, format.title, source)
}

/// The hoses of an SNDlib file, on the nodes of `network` that have the same names.
fn demands_of(format: &Format, source: &Source, network: &Network) -> Result<Hoses> {
    let file = is_sndlib(format).then(|| import(format, source)).transpose()?;
    let Some(file) = file.filter(|file| !file.endpoints.is_empty()) else {
        let title = format.title;
        return Err(Error::new(format!(
            "This seems to be a network ({title}), not an endpoints file. {ENDPOINT_COLUMNS}"
        )));
    };
    let names = NameIndex::new(network);
    let moved = |endpoint: &Endpoint| {
        Ok(Endpoint { node: names.find(&file.network.node(endpoint.node).id)?, ..*endpoint })
    };
    let endpoints = file.endpoints.iter().map(moved).collect::<Result<_>>()?;
    let problem =
        Problem { network: network.clone(), endpoints, metric: Metric::Hops, limits: Limits::default() };
    problem.check_endpoints()?;
    let on_demands = file.notes.into_iter().filter(|note| note.contains("demand"));
    Ok((problem.endpoints, file.warnings.into_iter().chain(on_demands).collect()))
}
