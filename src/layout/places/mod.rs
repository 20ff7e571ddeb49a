//! Finds the places that labels name. They serve the picture only, and never enter the model.

mod gazetteer;
mod spelling;
#[cfg(test)]
mod tests;

use std::collections::BTreeMap;

use super::geometry::Point;
use crate::model::Network;
use gazetteer::{GAZETTEER, Town};

/// The share of the different names that must be towns for the labels to be taken as places.
const GOOD_SHARE: f64 = 0.5;
/// The most names that get the slow search for misspellings.
const MOST_GUESSES: usize = 300;
/// The least size of a city that is believed although its label puts it in another region.
const WELL_KNOWN: u8 = 3;

/// Where a label may mean.
#[derive(Clone, Copy)]
struct Candidate {
    town: Town,
    kind: Kind,
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Kind {
    Town,
    /// The town is unknown, and the middle of its region stands in.
    Region,
    /// The same, in a region so wide that the node is better off beside its neighbours.
    Vague,
}

/// Each node's longitude and latitude, as far as its label tells, if the labels are places at all.
pub fn locate(network: &Network) -> Option<Vec<Option<Point>>> {
    let usable = |found: Option<Candidate>| found.filter(|found| found.kind != Kind::Vague);
    Some(choose(network)?.into_iter().map(|found| Some(usable(found)?.town.at)).collect())
}

fn choose(network: &Network) -> Option<Vec<Option<Candidate>>> {
    let (mut numbers, mut names) = (BTreeMap::new(), Vec::new());
    let mut number = |name| {
        *numbers.entry(name).or_insert_with(|| {
            names.push(name);
            names.len() - 1
        })
    };
    let of_node: Vec<_> = network.nodes().map(|node| place_in(&node.label).map(&mut number)).collect();
    let candidates = look_up(&names)?;
    let mut linked = vec![Vec::new(); names.len()];
    for link in network.links() {
        match link.ends.map(|end| of_node[end as usize]) {
            [Some(a), Some(b)] if a != b => {
                [(a, b), (b, a)].into_iter().for_each(|(from, to)| linked[from].push(to))
            }
            _ => {}
        }
    }
    let chosen = settle(&candidates, &linked);
    Some(of_node.into_iter().map(|name| chosen[name?]).collect())
}

/// `San Jose, CA` of `San Jose, CA #4062` or `San Jose, CA (AS1239)`. `#4062` names no place.
fn place_in(label: &str) -> Option<&str> {
    let place = label.split(['#', '(']).next()?.trim();
    (!place.is_empty()).then_some(place)
}

/// The town and the region, which may be empty.
fn parts(name: &str) -> (&str, &str) {
    let mut parts = name.split(',');
    (parts.next().unwrap_or(name), parts.next().unwrap_or_default())
}

fn look_up(names: &[&str]) -> Option<Vec<Vec<Candidate>>> {
    // Most networks are numbered, and need not wait for the gazetteer to be read.
    if !names.iter().any(|name| name.contains(char::is_alphabetic)) {
        return None;
    }
    let mut found: Vec<_> = names.iter().map(|name| candidates(exactly(name), Kind::Town)).collect();
    // Some village bears nearly every person's name, so a bare name counts only if it is a city's.
    let stated = |name: usize| !parts(names[name]).1.is_empty();
    let telling: Vec<_> = (0..names.len())
        .filter(|&name| found[name].iter().any(|it| stated(name) || it.town.size > 0))
        .collect();
    let enough = telling.len() >= 3 || telling.iter().any(|&name| stated(name));
    if !enough || telling.len() as f64 <= GOOD_SHARE * names.len() as f64 {
        return None;
    }
    let missing = names.iter().zip(&mut found).filter(|(_, found)| found.is_empty());
    missing.take(MOST_GUESSES).for_each(|(name, found)| *found = guess(name));
    Some(found)
}

fn candidates(towns: Vec<Town>, kind: Kind) -> Vec<Candidate> {
    towns.into_iter().map(|town| Candidate { town, kind }).collect()
}

fn exactly(name: &str) -> Vec<Town> {
    let (town, region) = parts(name);
    let regions = GAZETTEER.regions(region, false);
    if regions.is_empty() && !region.is_empty() { Vec::new() } else { GAZETTEER.towns(town, &regions) }
}

fn guess(name: &str) -> Vec<Candidate> {
    let (town, region) = parts(name);
    let regions = GAZETTEER.regions(region, true);
    // `Mumbai-VSB` is a site in Mumbai.
    let before_hyphen = town.split('-').next().unwrap_or(town);
    let searches: [&dyn Fn() -> Vec<Town>; 4] = [
        &|| GAZETTEER.towns(town, &regions),
        &|| GAZETTEER.misspelt(town, &regions),
        &|| GAZETTEER.towns(before_hyphen, &regions),
        &|| GAZETTEER.towns(&spelling::short_key(town).unwrap_or_default(), &regions),
    ];
    if let Some(towns) = searches.iter().map(|search| search()).find(|towns| !towns.is_empty()) {
        return candidates(towns, Kind::Town);
    }
    // `Guam, USA` names a region where a town should be.
    if let [region] = &GAZETTEER.regions(town, false)[..]
        && let (at, true) = GAZETTEER.middle(region.clone())
        && town.len() > 3
        && regions.contains(region)
    {
        return candidates(vec![Town { at, size: 0 }], Kind::Town);
    }
    // Either the town is too small for the list, or the region is wrong. The neighbours will tell.
    let mut found = candidates(GAZETTEER.towns(town, &[]), Kind::Town);
    found.retain(|candidate| candidate.town.size >= WELL_KNOWN);
    found.iter_mut().for_each(|candidate| candidate.town.size = 0);
    // More than a few are the states of one country.
    let few = regions.len() <= 3;
    found.extend(regions.into_iter().map(|region| {
        let (at, narrow) = GAZETTEER.middle(region);
        Candidate { town: Town { at, size: 0 }, kind: if narrow && few { Kind::Region } else { Kind::Vague } }
    }));
    found
}

/// Picks for each name the candidate that best combines being large with being near the linked names.
fn settle(candidates: &[Vec<Candidate>], linked: &[Vec<usize>]) -> Vec<Option<Candidate>> {
    /// In degrees. Distances well below this are all alike.
    const NEAR: f64 = 5.0;
    let mut chosen: Vec<_> =
        candidates.iter().map(|list| list.first().copied().filter(|_| list.len() == 1)).collect();
    // The first round hears from the names that are certain, and the second from all.
    for name in (0..2).flat_map(|_| 0..candidates.len()).filter(|&name| candidates[name].len() > 1) {
        let neighbours: Vec<_> = linked[name].iter().filter_map(|&other| chosen[other]).take(50).collect();
        let merit = |candidate: &Candidate| {
            let remoteness = neighbours.iter().map(|other| {
                let offset = other.town.at - candidate.town.at;
                libm::log2(NEAR + libm::hypot(offset.x.abs().min(360.0 - offset.x.abs()), offset.y))
            });
            f64::from(candidate.town.size) - remoteness.sum::<f64>() / neighbours.len().max(1) as f64
        };
        chosen[name] = candidates[name].iter().copied().max_by(|a, b| merit(a).total_cmp(&merit(b)));
    }
    chosen
}
