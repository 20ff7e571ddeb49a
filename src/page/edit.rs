//! The rules of editing: how the endpoints, the metric and the picture follow a change to the network.

use serde::{Deserialize, Serialize};

use super::document::{EndpointRow, Moved, NetworkView, Placement, SolveRequest};
use super::loaded::Loaded;
use crate::formats::link::Named;
use crate::layout::{looked_up_places, mercator};
use crate::model::words::count;
use crate::model::{Attribute, Coordinates, Edit, Error, LinkId, Metric, Network, NodeId, Result};

const EDITED: &str = ", edited";
/// The credit travels with the places, in links and scenario files.
const PLACED: &str = ", with places from GeoNames (CC BY 4.0)";

/// An edit, and the parts of the document that depend on the network.
#[derive(Clone, Debug, Deserialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct EditCall {
    pub edit: Edit,
    /// Where in the picture a new node goes.
    pub at: Option<[f64; 2]>,
    pub request: SolveRequest,
    pub placement: Placement,
    /// Whether the picture is a map.
    pub on_map: bool,
}

/// Those parts after the edit.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct EditedDocument {
    pub network: NetworkView,
    pub request: SolveRequest,
    pub placement: Placement,
    /// Whether `placement` now gives every node its place. If not, the layout stays as it was.
    pub all_pinned: bool,
    /// The node or link that the edit was about.
    pub node: Option<NodeId>,
    pub link: Option<LinkId>,
    /// What else has changed, which the user did not ask for.
    pub notice: Option<String>,
}

impl Loaded {
    /// `drawn` has the x and y at which each node is drawn, in turn.
    pub fn edit(&self, call: EditCall, drawn: &[f32]) -> Result<EditedDocument> {
        let EditCall { mut edit, at, mut request, mut placement, on_map } = call;
        // A node that is added on a map gets the longitude and latitude of that spot.
        if let Edit::AddNode { position } = &mut edit {
            let has_places = on_map && self.network().coordinates() == Coordinates::Globe;
            *position = at.filter(|_| has_places).map(mercator::unproject);
        }
        if let Edit::PlaceNodes { places } = &mut edit {
            let unknown =
                || Error::new("This network's places were not looked up by name, so there are none to copy.");
            *places = looked_up_places(self.network()).ok_or_else(unknown)?;
        }
        let edited = self.network().edited(&edit)?;
        let new_number = |node: NodeId| edited.nodes.get(node as usize).copied().flatten();
        let renumbered = |moved: &Moved| Some(Moved { node: new_number(moved.node)?, ..*moved });

        let kept_endpoint = |row: &EndpointRow| Some(EndpointRow { node: new_number(row.node)?, ..*row });
        request.endpoints = request.endpoints.iter().filter_map(kept_endpoint).collect();
        let metric = metric_after(&edit, request.metric, &edited.network);
        let notices = [places_notice(&edit), (metric != request.metric).then(|| self.metric_notice(metric))];
        let notice = notices.into_iter().flatten().reduce(|first, second| format!("{first} {second}"));
        request.metric = metric;

        placement.moved = placement.moved.map(|list| list.iter().filter_map(renumbered).collect());
        let all_pinned = may_change_layout(&edit, on_map);
        if all_pinned {
            let old_places = (0..).zip(drawn.chunks_exact(2));
            let old_nodes =
                old_places.map(|(node, place)| Moved::to(node, [place[0].into(), place[1].into()]));
            let new_node = edited.node.zip(at).map(|(node, at)| Moved::to(node, at));
            let pinned = old_nodes.filter_map(|moved| renumbered(&moved)).chain(new_node);
            placement.moved[usize::from(placement.by_force)] = pinned.collect();
        }

        let origin = origin_after(&edit, &self.named.origin);
        let loaded = Self::pack(Named { network: edited.network, title: self.named.title.clone(), origin });
        loaded.check_still_joined(&edit, &request)?;
        loaded.check_limits(request.limits)?;
        Ok(EditedDocument {
            network: loaded.view(),
            request,
            placement,
            all_pinned,
            node: edited.node,
            link: edited.link,
            notice,
        })
    }

    /// `self` is the network before the edit.
    fn metric_notice(&self, metric: Metric) -> String {
        let is_first_price =
            metric == Metric::Weight && !Metric::offered_by(self.network()).contains(&metric);
        let others = if is_first_price { ", and all the others weigh 1" } else { "" };
        format!("Links are now priced by {}{others}.", metric.name())
    }

    /// Refuses a removal that leaves endpoints without a path between them.
    fn check_still_joined(&self, edit: &Edit, request: &SolveRequest) -> Result<()> {
        let refusal = match edit {
            Edit::DeleteNode { .. } => "The node was not deleted",
            Edit::DeleteLink { .. } => "The link was not deleted",
            Edit::SwitchLink { on: false, .. } => "The link stays on",
            _ => return Ok(()),
        };
        self.problem(request)?.check_endpoints().map_err(|_| {
            Error::new(format!(
                "{refusal}, since no other path joins the endpoints on its two sides. \
                 Add another path, or remove those endpoints, first."
            ))
        })
    }
}

fn places_notice(edit: &Edit) -> Option<String> {
    let Edit::PlaceNodes { places } = edit else { return None };
    let placed = places.iter().flatten().count();
    let rest = match places.len() - placed {
        0 => String::new(),
        unplaced => format!("; no place is known for {}", count(unplaced, "other")),
    };
    Some(format!("Copied the places of {} into the network{rest}.", count(placed, "node")))
}

fn origin_after(edit: &Edit, before: &str) -> String {
    match edit {
        Edit::PlaceNodes { .. } => format!("{before}{PLACED}"),
        _ if before.contains(EDITED) => before.to_owned(),
        _ => format!("{before}{EDITED}"),
    }
}

/// Whoever sets a price or places the nodes wants that used. A metric that the network can no longer give falls
/// back to hops.
fn metric_after(edit: &Edit, before: Metric, network: &Network) -> Metric {
    let wanted = match edit {
        Edit::SetAttribute { attribute: Attribute::Price, .. } => Metric::Weight,
        Edit::PlaceNodes { .. } if Metric::offered_by(network).contains(&Metric::Distance) => {
            Metric::Distance
        }
        _ => before,
    };
    if Metric::offered_by(network).contains(&wanted) { wanted } else { Metric::Hops }
}

/// One link more or less can change a whole layout, and on a map a name can decide a node's place.
/// After such an edit every node is pinned where it was drawn, so that the picture holds still.
fn may_change_layout(edit: &Edit, on_map: bool) -> bool {
    match edit {
        Edit::SetAttribute { .. } | Edit::SetCapacities { .. } | Edit::PlaceNodes { .. } => false,
        Edit::RenameNode { .. } => on_map,
        _ => true,
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::generate::EndpointDraw;
    use crate::page::open_file;

    /// Edits the path a - b - c - d, drawn along the x axis, whose endpoints are b and d.
    fn edit(edit: Edit, at: Option<[f64; 2]>) -> Result<EditedDocument> {
        let document = open_file("", b"a b\nb c\nc d\n", None, EndpointDraw::default())?;
        let endpoints = [1, 3].map(|node| EndpointRow { node, ingress: 1.0, egress: 2.0 }).into();
        let request = SolveRequest { endpoints, ..document.request };
        let call = EditCall { edit, at, request, placement: document.placement, on_map: false };
        Loaded::new(&document.network.packed)?.edit(call, &[0.0, 0.0, 10.0, 0.0, 20.0, 0.0, 30.0, 0.0])
    }

    fn places(edited: &EditedDocument) -> Vec<(&str, f64)> {
        let named = |moved: &Moved| (edited.network.ids[moved.node as usize].as_str(), moved.x);
        edited.placement.moved[0].iter().map(named).collect()
    }

    #[test]
    fn endpoints_and_places_follow_their_nodes() {
        let deleted = edit(Edit::DeleteNode { node: 0 }, None).unwrap();
        assert_eq!(deleted.request.endpoints.iter().map(|row| row.node).collect::<Vec<_>>(), [0, 2]);
        assert_eq!(places(&deleted), [("b", 10.0), ("c", 20.0), ("d", 30.0)]);

        let added = edit(Edit::AddNode { position: None }, Some([5.004, 7.0])).unwrap();
        assert_eq!(added.request.endpoints.iter().map(|row| row.node).collect::<Vec<_>>(), [2, 4]);
        assert_eq!(places(&added), [("a", 0.0), ("b", 10.0), ("c", 20.0), ("d", 30.0), ("A", 5.0)]);
    }

    #[test]
    fn a_removal_that_parts_the_endpoints_is_refused() {
        let refusal = |removal| edit(removal, None).unwrap_err().to_string();
        assert!(refusal(Edit::DeleteNode { node: 2 }).starts_with("The node was not deleted"));
        assert!(refusal(Edit::SwitchLink { link: 1, on: false }).starts_with("The link stays on"));
        assert!(edit(Edit::DeleteLink { link: 0 }, None).is_ok());
    }

    #[test]
    fn only_a_price_changes_the_metric_and_no_attribute_moves_a_node() {
        for attribute in Attribute::ALL {
            let edited = edit(Edit::SetAttribute { link: 0, attribute, value: Some(3.0) }, None).unwrap();
            let is_price = attribute == Attribute::Price;
            assert_eq!(edited.request.metric, if is_price { Metric::Weight } else { Metric::Hops });
            assert_eq!(edited.notice.is_some_and(|notice| notice.contains("weigh 1")), is_price);
            assert!(!edited.all_pinned && edited.placement.moved[0].is_empty());
        }
    }

    #[test]
    fn places_that_were_looked_up_can_be_copied_into_the_network() {
        let map =
            b"1:Chicago, IL -> 1:Denver, CO 5\n1:Denver, CO -> 1:Seattle, WA 5\n1:Seattle, WA -> 1:xeig 5\n";
        let document = open_file("edges", map, None, EndpointDraw::default()).unwrap();
        let edit = Edit::PlaceNodes { places: Vec::new() };
        let call = EditCall {
            edit,
            at: None,
            request: document.request,
            placement: document.placement,
            on_map: true,
        };
        let before = Loaded::new(&document.network.packed).unwrap();
        let edited = before.edit(call.clone(), &[]).unwrap();
        assert_eq!(edited.request.metric, Metric::Distance);
        assert!(
            edited
                .notice
                .unwrap()
                .starts_with("Copied the places of 3 nodes into the network; no place is known for 1 other.")
        );

        // The packed network, which is what a link carries, has the places, and its picture is the same.
        let after = Loaded::new(&edited.network.packed).unwrap();
        let chicago_to_denver = after.network().length(0).unwrap().value();
        assert!((1_450.0..1_500.0).contains(&chicago_to_denver), "{chicago_to_denver}");
        let drawn = |loaded: &Loaded| loaded.layout(false).points.concat();
        assert!(drawn(&before).iter().zip(drawn(&after)).all(|(old, new)| (old - new).abs() < 0.05));
        assert!(after.edit(call, &[]).is_err());
    }
}
