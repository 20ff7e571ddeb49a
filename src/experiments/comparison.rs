//! The algorithms on one problem, as a table for a paper: CSV or LaTeX.

use serde::Deserialize;

use super::latex::LatexTable;
use crate::algorithms::{Algorithm, Measures};
use crate::formats::{for_spreadsheets, for_table};
use crate::model::words::{count, duration, number, percent};
use crate::model::{Status, gap};

#[derive(Deserialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct Comparison {
    /// The network's title.
    pub network: String,
    pub endpoints: usize,
    /// The unit of the costs.
    pub unit: String,
    pub trees: Vec<ComparedTree>,
    pub source_trees: Option<f64>,
    pub provider_pipes: Option<f64>,
}

#[derive(Deserialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub struct ComparedTree {
    pub algorithm: Algorithm,
    pub measures: Option<Measures>,
    /// Why there are no measures.
    pub refusal: Option<String>,
}

/// A row of either table.
struct Line<'a> {
    name: &'a str,
    title: String,
    status: Option<Status>,
    cost: Option<f64>,
    measures: Option<&'a Measures>,
    /// A given tree has none.
    seconds: Option<f64>,
    note: Option<&'a str>,
}

impl Line<'_> {
    fn breaks_limits(&self) -> bool {
        self.status == Some(Status::Violated)
    }
}

impl ComparedTree {
    fn line(&self) -> Line<'_> {
        let about = self.algorithm.about();
        let measures = self.measures.as_ref().filter(|measures| measures.status.has_plan());
        let remark = self
            .measures
            .as_ref()
            .and_then(|measures| measures.reason.as_ref().or(measures.shortfall.as_ref()));
        let is_given = self.algorithm == Algorithm::Given;
        let title = if is_given { "Given tree" } else { about.title };
        Line {
            name: about.name,
            title: format!("{title}{}", if about.caveat.is_some() { "*" } else { "" }),
            status: self.measures.as_ref().map(|measures| measures.status),
            cost: measures.map(|measures| measures.cost),
            measures,
            seconds: measures.filter(|_| !is_given).map(|measures| measures.seconds),
            note: remark.or(self.refusal.as_ref()).map(String::as_str),
        }
    }
}

impl Comparison {
    fn lines(&self) -> Vec<Line<'_>> {
        let unshared = |name, title: &str, cost| Line {
            name,
            title: title.into(),
            status: None,
            cost,
            measures: None,
            seconds: None,
            note: None,
        };
        let mut lines: Vec<_> = self.trees.iter().map(ComparedTree::line).collect();
        lines.push(unshared("source-trees", "Source trees", self.source_trees));
        lines.push(unshared("provider-pipes", "Provider pipes", self.provider_pipes));
        lines
    }

    fn measures(&self) -> impl Iterator<Item = &Measures> {
        self.trees.iter().filter_map(|tree| tree.measures.as_ref())
    }

    /// Of the trees that keep the limits.
    pub fn least_cost(&self) -> Option<f64> {
        let trees = self.trees.iter().filter(|tree| tree.algorithm.builds_tree());
        trees
            .flat_map(|tree| &tree.measures)
            .filter(|measures| measures.status.fits())
            .map(|measures| measures.cost)
            .reduce(f64::min)
    }

    /// How far a line's cost is above that of the cheapest tree.
    fn gap(&self, line: &Line) -> Option<f64> {
        gap(line.cost?, self.least_cost()?).filter(|_| !line.breaks_limits())
    }

    /// Numbers are written in full. A cell without one is empty.
    pub fn csv(&self) -> String {
        let mut text = String::from(
            "network,algorithm,cost,unit,gap,proved_optimal,lower_bound,links,longest_path_hops,\
             longest_path_ms,seconds,note,fullest_link,status\r\n",
        );
        let cell = |value: Option<f64>| value.map(|value| value.to_string()).unwrap_or_default();
        for line in self.lines() {
            let measures = line.measures;
            let cells = [
                for_table(&self.network),
                line.name.into(),
                cell(line.cost),
                for_table(&self.unit),
                cell(self.gap(&line)),
                measures.map(|measures| (measures.status == Status::Optimal).to_string()).unwrap_or_default(),
                cell(measures.and_then(|measures| measures.lower_bound)),
                cell(measures.map(|measures| measures.links.into())),
                cell(measures.map(|measures| measures.longest_hops.into())),
                cell(measures.and_then(|measures| measures.longest_latency)),
                cell(line.seconds),
                line.note.map(for_table).unwrap_or_default(),
                cell(measures.and_then(|measures| measures.fullest)),
                line.status.map(Status::name).unwrap_or_default().into(),
            ];
            text += &(cells.join(",") + "\r\n");
        }
        for_spreadsheets(text)
    }

    pub fn latex(&self) -> String {
        let has_latencies = self.measures().any(|measures| measures.longest_latency.is_some());
        let cost = format!("Cost ({})", self.unit);
        let mut header =
            ["Algorithm", &cost, "Gap", "Links", "Longest path", "Time"].map(String::from).to_vec();
        header.extend(has_latencies.then(|| "Latency (ms)".into()));
        let has_capacities = self.measures().any(|measures| measures.fullest.is_some());
        header.extend(has_capacities.then(|| "Fullest link".into()));

        let row = |line: &Line| {
            let measures = line.measures;
            let is_cut_short = measures.is_some_and(|measures| measures.shortfall.is_some());
            let marks = [(is_cut_short, "†"), (line.breaks_limits(), "‡")];
            let marks: String = marks.iter().filter(|(applies, _)| *applies).map(|(_, mark)| *mark).collect();
            let mut cells = vec![
                Some(format!("{}{marks}", line.title)),
                line.cost.map(number),
                self.gap(line).map(|gap| format!("{:.1}%", 100.0 * gap)),
                measures.map(|measures| number(measures.links.into())),
                measures.map(|measures| count(measures.longest_hops as usize, "hop")),
                line.seconds.map(duration),
            ];
            if has_latencies {
                cells.push(measures.and_then(|measures| measures.longest_latency).map(number));
            }
            if has_capacities {
                cells.push(measures.and_then(|measures| measures.fullest).map(percent));
            }
            cells.into_iter().map(|cell| cell.unwrap_or_else(|| "–".into())).collect()
        };
        LatexTable { caption: self.caption(), header, rows: self.lines().iter().map(row).collect() }.write()
    }

    fn caption(&self) -> String {
        let reference = match self.measures().any(|measures| measures.status == Status::Optimal) {
            true => "the proved optimum",
            false => "the cheapest tree found, which is not proved optimal",
        };
        let endpoints = count(self.endpoints, "endpoint");
        let mut caption = format!("{}, with {endpoints}. Gaps are to {reference}.", self.network);
        for caveat in self.trees.iter().filter_map(|tree| tree.algorithm.about().caveat) {
            caption += &format!(" *{caveat}");
        }
        if self.measures().any(|measures| measures.shortfall.is_some()) {
            caption += " †The search was cut short.";
        }
        if self.lines().iter().any(Line::breaks_limits) {
            caption += " ‡It breaks a limit.";
        }
        caption
    }
}
