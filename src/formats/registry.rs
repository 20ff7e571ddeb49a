//! The list of formats.

use super::format::Format;
use super::source::Source;
use super::{
    brite, dot, edge_list, gml, graphml, inet, node_link, repetita, rocketfuel, scenario, sndlib, steiner,
};

/// The first that recognises a file reads it, so the least particular comes last.
pub const FORMATS: &[Format] = &[
    scenario::FORMAT,
    node_link::CYTOSCAPE,
    node_link::FORMAT,
    graphml::FORMAT,
    sndlib::xml::FORMAT,
    sndlib::native::FORMAT,
    steiner::FORMAT,
    dot::FORMAT,
    gml::FORMAT,
    brite::FORMAT,
    repetita::FORMAT,
    inet::FORMAT,
    rocketfuel::pop::FORMAT,
    rocketfuel::cch::FORMAT,
    rocketfuel::intra::FORMAT,
    edge_list::FORMAT,
];

pub fn format_of(source: &Source) -> Option<&'static Format> {
    FORMATS.iter().find(|format| (format.recognise)(source))
}
