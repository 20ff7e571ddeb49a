//! Readers and writers. A file is decoded once, recognised by its content, and then read by that
//! format's reader alone: a line that it cannot read is an error, never a reason to try another.
//!
//! `open` takes a file's bytes, through `archive` if need be. `import` decodes them to a `Source` and
//! asks the `registry` for its `Format`, whose reader fills a `Draft`. That becomes an [`Imported`].
//! What no format recognises is tried as a `table`.

mod archive;
mod attributed;
mod brite;
mod caida;
mod containerlab;
mod demands;
mod dimacs;
mod dot;
mod draft;
mod drawio;
mod endpoints;
mod escapes;
mod format;
mod gml;
mod graphml;
mod gzip;
mod header;
mod import;
mod imported;
mod inet;
mod keywords;
pub mod link;
mod link_attributes;
mod matrix_market;
mod mermaid;
mod metis;
mod names;
mod net2plan;
mod node_link;
mod node_list;
mod numbered;
mod numbers;
mod open;
mod positions;
mod pyntm;
mod registry;
mod repetita;
mod rocketfuel;
mod saved_page;
mod scenario;
mod sections;
mod sif;
mod sndlib;
mod source;
mod steiner;
mod syntax;
mod table;
mod text;
mod tree;
mod unsupported;
mod write;
mod zip;

pub use archive::Member;
pub use endpoints::{holds_endpoints, open_endpoints};
pub use escapes::for_table;
pub use graphml::write_graphml;
pub use imported::Imported;
pub use link_attributes::parse_attribute;
pub use numbers::{parse_bandwidth, parse_number};
pub use open::{list_archive, open_network, read_network};
pub use scenario::write_scenario;
pub use table::{ColumnRole, Opened, Reading, RowKind, Separator, TableOptions, TableShape};
pub use tree::read_tree;
pub use write::{for_spreadsheets, write_edge_list, write_endpoints, write_reservations};

#[cfg(test)]
mod tests;
