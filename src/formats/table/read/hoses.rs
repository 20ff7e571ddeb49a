//! A table as the hoses of a network's nodes.

use super::{demands, endpoints};
use crate::formats::table::guess::ENDPOINT_COLUMNS;
use crate::formats::table::layout::{Layout, Nodes, Remarks};
use crate::formats::table::reading::TableShape;
use crate::model::{Endpoint, Error, Result};

/// The endpoints in the file's order, and what there is to say about them.
pub type Hoses = (Vec<Endpoint>, Vec<String>);

pub fn hoses(layout: &Layout, nodes: &Nodes, remarks: &mut Remarks) -> Result<Vec<Endpoint>> {
    match (layout.shape, &layout.fault) {
        (shape, _) if shape.is_network() => Err(Error::new(format!(
            "This seems to be a network ({}), not an endpoints file. {ENDPOINT_COLUMNS}",
            shape.title()
        ))),
        (_, Some(fault)) => Err(fault.clone()),
        (TableShape::Demands, None) => demands::read_list(layout, nodes, remarks),
        (TableShape::DemandMatrix, None) => demands::read_matrix(layout, nodes, remarks),
        (_, None) => endpoints::read(layout, nodes, remarks),
    }
}
