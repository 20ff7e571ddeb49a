//! The list of formats.

use super::format::Format;
use super::source::Source;
use super::{
    brite, caida, containerlab, dimacs, dot, drawio, gml, graphml, inet, matrix_market, mermaid, metis,
    net2plan, node_link, pyntm, repetita, rocketfuel, saved_page, scenario, sif, sndlib, steiner,
};

/// The first that recognises a file reads it, so the least particular comes last. Tables come after all.
const FORMATS: &[Format] = &[
    scenario::FORMAT,
    saved_page::FORMAT,
    node_link::CYTOSCAPE,
    node_link::FORMAT,
    graphml::FORMAT,
    drawio::FORMAT,
    net2plan::FORMAT,
    sndlib::xml::FORMAT,
    sndlib::native::FORMAT,
    steiner::FORMAT,
    mermaid::FORMAT,
    dot::FORMAT,
    gml::FORMAT,
    brite::FORMAT,
    repetita::FORMAT,
    containerlab::FORMAT,
    pyntm::FORMAT,
    matrix_market::FORMAT,
    dimacs::FORMAT,
    caida::FORMAT,
    metis::FORMAT,
    inet::FORMAT,
    rocketfuel::pop::FORMAT,
    rocketfuel::cch::FORMAT,
    rocketfuel::intra::FORMAT,
    sif::FORMAT,
];

pub fn format_of(source: &Source) -> Option<&'static Format> {
    FORMATS.iter().find(|format| (format.recognise)(source))
}
