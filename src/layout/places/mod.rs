//! Finds the places that labels name. They serve the picture, and enter the network only if the user asks.

mod gazetteer;
mod spelling;
#[cfg(test)]
mod tests;

use std::collections::BTreeMap;

use super::geometry::Point;
use crate::model::{Network, PerNode};
use gazetteer::{GAZETTEER, Town};

/// More than this share of the different names must be towns for the labels to be taken as places.
const LEAST_SHARE_OF_TOWNS: f64 = 0.5;
/// Unless one of them states its region, there must also be this many.
const FEWEST_BARE_CITIES: usize = 3;
/// The most names that get the slow search for misspellings.
const MOST_GUESSES: usize = 300;
/// The least size of a city that is believed although its label puts it in another region: 400,000 people.
const WELL_KNOWN_SIZE: u8 = 3;
/// A name of this many letters or fewer is a region's code, and no town is guessed from it.
const LONGEST_REGION_CODE: usize = 3;
/// A name that stands for more regions than this is a country of many states, such as `USA`.
const MOST_REGIONS_OF_A_NAME: usize = 3;
/// An ambiguous name is judged by at most this many of the names linked to it.
const MOST_NEIGHBOURS: usize = 50;
/// In judging it, distances well below this many degrees are all alike.
const NEAR_DEGREES: f64 = 5.0;

/// A place that a name may mean.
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
    WideRegion,
}

/// Each node's longitude and latitude, as far as its label tells, if the labels are places at all.
pub fn locate(network: &Network) -> Option<PerNode<Option<Point>>> {
    let place = |chosen: Option<Candidate>| {
        chosen.filter(|candidate| candidate.kind != Kind::WideRegion).map(|candidate| candidate.town.at)
    };
    Some(choose(network)?.into_iter().map(place).collect())
}

/// The best candidate for each node. Each name is looked up once, however many nodes bear it.
fn choose(network: &Network) -> Option<Vec<Option<Candidate>>> {
    let mut names = Vec::new();
    let mut numbers = BTreeMap::new();
    let mut number = |name| {
        *numbers.entry(name).or_insert_with(|| {
            names.push(name);
            names.len() - 1
        })
    };
    let name_of: PerNode<Option<usize>> =
        network.nodes().map(|node| place_in(&node.label).map(&mut number)).collect();
    let candidates = look_up(&names)?;
    let mut linked_names = vec![Vec::new(); names.len()];
    for link in network.links() {
        if let [Some(a), Some(b)] = link.ends.map(|end| name_of[end])
            && a != b
        {
            linked_names[a].push(b);
            linked_names[b].push(a);
        }
    }
    let chosen = disambiguate(&candidates, &linked_names);
    Some(name_of.iter().map(|&name| chosen[name?]).collect())
}

/// `San Jose, CA` of `San Jose, CA #4062` or `San Jose, CA (AS1239)`. `#4062` names no place.
fn place_in(label: &str) -> Option<&str> {
    let place = label.split(['#', '(']).next()?.trim();
    (!place.is_empty()).then_some(place)
}

/// The parts of a name such as `Akron, OH`.
struct Address<'a> {
    town: &'a str,
    /// Empty if the name states none.
    region: &'a str,
}

impl<'a> Address<'a> {
    fn of(name: &'a str) -> Self {
        let mut parts = name.split(',');
        Self { town: parts.next().unwrap_or(name), region: parts.next().unwrap_or_default() }
    }
}

/// The candidates for each name, unless too few of the names are towns.
fn look_up(names: &[&str]) -> Option<Vec<Vec<Candidate>>> {
    // Most networks are numbered, and need not wait for the gazetteer to be read.
    if !names.iter().any(|name| name.contains(char::is_alphabetic)) {
        return None;
    }
    let mut found: Vec<_> = names.iter().map(|name| town_candidates(exact_matches(name))).collect();
    if !are_places(names, &found) {
        return None;
    }
    let missing = names.iter().zip(&mut found).filter(|(_, candidates)| candidates.is_empty());
    for (name, candidates) in missing.take(MOST_GUESSES) {
        *candidates = guess(name);
    }
    Some(found)
}

/// Some village bears nearly every person's name, so a name without a region counts only if it is a city's.
fn are_places(names: &[&str], found: &[Vec<Candidate>]) -> bool {
    let mut with_region = 0;
    let mut bare_cities = 0;
    for (name, candidates) in names.iter().zip(found) {
        if Address::of(name).region.is_empty() {
            bare_cities += usize::from(candidates.iter().any(|candidate| candidate.town.size > 0));
        } else {
            with_region += usize::from(!candidates.is_empty());
        }
    }
    let enough = with_region > 0 || bare_cities >= FEWEST_BARE_CITIES;
    enough && (with_region + bare_cities) as f64 > LEAST_SHARE_OF_TOWNS * names.len() as f64
}

fn town_candidates(towns: Vec<Town>) -> Vec<Candidate> {
    towns.into_iter().map(|town| Candidate { town, kind: Kind::Town }).collect()
}

fn exact_matches(name: &str) -> Vec<Town> {
    let Address { town, region } = Address::of(name);
    let regions = GAZETTEER.regions(region, false);
    if regions.is_empty() && !region.is_empty() { Vec::new() } else { GAZETTEER.towns(town, &regions) }
}

/// Candidates for a name that has no exact match.
fn guess(name: &str) -> Vec<Candidate> {
    let Address { town, region } = Address::of(name);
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
        return town_candidates(towns);
    }
    // `Guam, USA` names a region where a town should be.
    if let [region] = &GAZETTEER.regions(town, false)[..]
        && town.len() > LONGEST_REGION_CODE
        && regions.contains(region)
    {
        let middle = GAZETTEER.middle(region.clone());
        if middle.is_near_all {
            return town_candidates(vec![Town { at: middle.at, size: 0 }]);
        }
    }
    // Either the town is too small for the gazetteer, or the region is wrong. So both the well-known cities
    // of that name and the middle of the region are candidates, at size 0 so that only nearness decides.
    let well_known = GAZETTEER.towns(town, &[]).into_iter().filter(|town| town.size >= WELL_KNOWN_SIZE);
    let mut found = town_candidates(well_known.map(|town| Town { size: 0, ..town }).collect());
    let few_regions = regions.len() <= MOST_REGIONS_OF_A_NAME;
    for region in regions {
        let middle = GAZETTEER.middle(region);
        let kind = if middle.is_near_all && few_regions { Kind::Region } else { Kind::WideRegion };
        found.push(Candidate { town: Town { at: middle.at, size: 0 }, kind });
    }
    found
}

/// Picks for each name the candidate that best combines being large with being near the linked names.
fn disambiguate(candidates: &[Vec<Candidate>], linked_names: &[Vec<usize>]) -> Vec<Option<Candidate>> {
    let mut chosen: Vec<_> =
        candidates.iter().map(|list| list.first().copied().filter(|_| list.len() == 1)).collect();
    // In the first pass some neighbours have no place yet, so a second pass chooses again.
    for _ in 0..2 {
        for name in (0..candidates.len()).filter(|&name| candidates[name].len() > 1) {
            let neighbours: Vec<Candidate> =
                linked_names[name].iter().filter_map(|&other| chosen[other]).take(MOST_NEIGHBOURS).collect();
            let by_score =
                |a: &Candidate, b: &Candidate| score(a, &neighbours).total_cmp(&score(b, &neighbours));
            chosen[name] = candidates[name].iter().copied().max_by(by_score);
        }
    }
    chosen
}

/// Twice the people make up for twice the distance from the neighbours.
fn score(candidate: &Candidate, neighbours: &[Candidate]) -> f64 {
    let log_distances = neighbours.iter().map(|other| {
        let offset = other.town.at - candidate.town.at;
        let east_west = offset.x.abs().min(360.0 - offset.x.abs());
        libm::log2(NEAR_DEGREES + libm::hypot(east_west, offset.y))
    });
    f64::from(candidate.town.size) - log_distances.sum::<f64>() / neighbours.len().max(1) as f64
}
