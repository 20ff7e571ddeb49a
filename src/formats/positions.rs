//! Decides what a file's positions mean, and gives them to the nodes.

use super::draft::Draft;
use crate::model::words::count;
use crate::model::{Coordinates, NodeId, Result};

pub type Positions = Vec<(NodeId, [f64; 2])>;

/// Whether pairs without a unit can be longitudes and latitudes. Those within 1 of the origin come from
/// a layout program: on the globe they would lie in the sea.
pub fn may_be_degrees(positions: &Positions) -> bool {
    positions.iter().all(|&(_, at)| at[0].abs() <= 180.0 && Coordinates::is_on_globe(at))
        && positions.iter().any(|(_, at)| at[0].abs().max(at[1].abs()) > 1.0)
}

/// Sets the positions, unless they are all zero, and says how they were taken.
pub fn place(draft: &mut Draft, mut positions: Positions, coordinates: Coordinates) -> Result<()> {
    if positions.iter().all(|(_, at)| *at == [0.0; 2]) {
        draft
            .notes
            .extend((!positions.is_empty()).then(|| "Left out the positions, which are all 0.".into()));
        return Ok(());
    }
    let given = positions.len();
    positions.retain(|&(_, at)| coordinates != Coordinates::Globe || Coordinates::is_on_globe(at));
    if positions.len() < given {
        draft.warnings.push(format!(
            "Left out {} beyond the poles or the date line. Longitude and latitude may be swapped.",
            count(given - positions.len(), "position")
        ));
    }
    let meaning = match coordinates {
        Coordinates::Globe => "as longitude and latitude",
        Coordinates::Plane => "as km on a plane",
        Coordinates::Drawing => "as a drawing, which gives no distances",
    };
    draft.notes.push(format!("Read {} {meaning}.", count(positions.len(), "position")));
    draft.builder.coordinates = coordinates;
    positions.into_iter().try_for_each(|(node, at)| draft.builder.set_position(node, at))
}
