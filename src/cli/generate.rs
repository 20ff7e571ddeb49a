//! `hoselab generate`

use super::arguments::Generator;
use super::output::tell;
use crate::formats::write_edge_list;
use crate::generate::Waxman;
use crate::model::Result;

pub fn generate(generator: Generator) -> Result<String> {
    let Generator::Waxman { nodes, seed, mean_degree } = generator;
    let generated = Waxman { nodes, seed, mean_degree }.generate()?;
    tell("note", &generated.notes);
    let comment = format!("{}. The third column is the length in km.", generated.title);
    Ok(write_edge_list(&generated.network, &comment))
}
