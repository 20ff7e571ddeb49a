//! Decides what a file's positions mean, and gives them to the nodes.

use std::collections::HashMap;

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

/// For formats that hold degrees or pixels in the same fields. Positions that are all whole numbers are pixels.
pub fn globe_or_drawing(positions: &Positions) -> Coordinates {
    if may_be_degrees(positions) && !are_whole(positions) { Coordinates::Globe } else { Coordinates::Drawing }
}

fn are_whole(positions: &Positions) -> bool {
    positions.iter().all(|(_, at)| at[0].fract() == 0.0 && at[1].fract() == 0.0)
}

/// What positions were taken to mean, and a warning if that is against the file's own word.
pub struct Meaning {
    pub coordinates: Coordinates,
    pub doubt: Option<String>,
}

impl From<Coordinates> for Meaning {
    fn from(coordinates: Coordinates) -> Self {
        Self { coordinates, doubt: None }
    }
}

/// A link's ends, and the length that the file gives it.
type GivenLength = ([NodeId; 2], Option<f64>);

/// For pairs without a unit.
pub fn meaning_of_pairs(pairs: &Positions, links: impl Iterator<Item = GivenLength>) -> Coordinates {
    if pairs.iter().all(|(_, at)| at[0].abs().max(at[1].abs()) <= 1.0) {
        Coordinates::Drawing
    } else if may_be_degrees(pairs) && !are_straight(pairs, links) {
        Coordinates::Globe
    } else {
        Coordinates::Plane
    }
}

/// For positions that the file calls longitude and latitude. Generators use those names on a plane too.
pub fn meaning_of_degrees(positions: &Positions, links: impl Iterator<Item = GivenLength>) -> Meaning {
    if are_straight(positions, links) {
        return Coordinates::Plane.into();
    }
    let outside = positions.iter().filter(|&&(_, at)| !Coordinates::is_on_globe(at)).count();
    // A few on a real map are slips of typing, which `place` leaves out.
    if outside == 0 || 4 * outside <= positions.len() && !are_whole(positions) {
        return Coordinates::Globe.into();
    }
    let fit_if_swapped = positions.iter().all(|&(_, [x, y])| y.abs() <= 180.0 && x.abs() <= 90.0);
    let doubt = format!(
        "Took the longitudes and latitudes as km on a plane, since they put {} beyond the poles or the date line.{}",
        count(outside, "node"),
        if fit_if_swapped { " The two may be swapped." } else { "" }
    );
    Meaning { coordinates: Coordinates::Plane, doubt: Some(doubt) }
}

/// Whether every link's given length is the straight line between its ends. This tells a small plane, which
/// fits in the range of degrees too.
fn are_straight(positions: &Positions, links: impl Iterator<Item = GivenLength>) -> bool {
    let position_of: HashMap<NodeId, [f64; 2]> = positions.iter().copied().collect();
    let mut has_length = false;
    for (ends, given) in links {
        let ([Some(a), Some(b)], Some(given)) = (ends.map(|end| position_of.get(&end)), given) else {
            return false;
        };
        let rounding = if given.fract() == 0.0 && given >= 10.0 { 0.5 } else { 0.0 };
        if (libm::hypot(a[0] - b[0], a[1] - b[1]) - given).abs() > f64::max(0.01 * given, rounding) {
            return false;
        }
        has_length |= given > 0.0;
    }
    has_length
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
