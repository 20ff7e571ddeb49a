//! The commands and their flags. The doc comments here are the text of `--help`.

use std::path::PathBuf;

use clap::builder::PossibleValue;
use clap::{Args, Parser, Subcommand, ValueEnum};

use super::table_flags::TableFlags;
use crate::algorithms::{Algorithm, Settings};
use crate::experiments::PaperFigure;
use crate::formats::parse_number;
use crate::generate::EndpointDraw;
use crate::model::{Error, Limits, Metric, Result};

/// VPN tree provisioning in the hose model
#[derive(Parser)]
#[command(name = "hoselab", version)]
pub enum Command {
    /// Say what a network file holds, or list the networks in an archive
    Inspect(Inspect),
    /// Find a tree for the endpoints, and print its reservations and cost
    Solve(Solve),
    /// Run every algorithm, and print a table of their costs
    Compare(Compare),
    /// Rerun one of the paper's figures, on all cores
    Experiment(Experiment),
    /// Write a random network to standard output
    #[command(subcommand)]
    Generate(Generator),
}

#[derive(Args)]
pub struct Inspect {
    /// A network file, or - for standard input
    pub file: PathBuf,
    /// The network to take from an archive: its path, or the end of it
    #[arg(long, value_name = "NAME")]
    pub member: Option<String>,
    /// Also say how this table of endpoints or demands is read
    #[arg(long, value_name = "CSV")]
    pub endpoints: Option<PathBuf>,
    /// Print JSON
    #[arg(long)]
    pub json: bool,
    #[command(flatten)]
    pub tables: TableFlags,
}

#[derive(Args)]
pub struct Input {
    /// A network file, or - for standard input
    pub file: PathBuf,
    /// The network to take from an archive: its path, or the end of it
    #[arg(long, value_name = "NAME")]
    pub member: Option<String>,
    /// A table with the columns node, ingress and egress, or demands, in Mbps [default: those in FILE, or random ones]
    #[arg(long, value_name = "CSV")]
    pub endpoints: Option<PathBuf>,
    /// What a link costs per Mbps [default: hops, or weight for Steiner files]
    #[arg(long)]
    pub metric: Option<Metric>,
    /// Draw random endpoints from this seed [default: 1]
    #[arg(long, conflicts_with = "endpoints")]
    pub seed: Option<u32>,
    /// Draw random endpoints whose ingress is R times their egress [default: each draws 1 to 256]
    #[arg(long, value_name = "R", value_parser = ratio, allow_negative_numbers = true, conflicts_with = "endpoints")]
    pub ratio: Option<f64>,
    /// Draw random endpoints on this part of the nodes, from 0 to 1 [default: 0.1]
    #[arg(long, value_name = "PART", value_parser = share, allow_negative_numbers = true, conflicts_with = "endpoints")]
    pub share: Option<f64>,
    /// When a search gives the best tree that it has [default: 10]
    #[arg(long, value_name = "SECONDS", value_parser = seconds)]
    pub time_limit: Option<f64>,
    /// Reserve no more on a link than its capacity
    #[arg(long)]
    pub capacities: bool,
    /// Allow at most this latency between two endpoints
    #[arg(long, value_name = "MS", value_parser = delay, allow_negative_numbers = true)]
    pub max_delay: Option<f64>,
    /// Reserve enough to outlast the failure of any one link
    #[arg(long)]
    pub protect: bool,
    #[command(flatten)]
    pub tables: TableFlags,
}

fn delay(text: &str) -> Result<f64> {
    let ms = parse_number(text)?;
    Limits { max_delay: Some(ms), ..Limits::default() }.max_delay_ns().map(|_| ms)
}

fn seconds(text: &str) -> Result<f64> {
    let time_limit = parse_number(text)?;
    Settings { time_limit, ..Settings::default() }.check().map(|()| time_limit)
}

fn ratio(text: &str) -> Result<f64> {
    let ratio = parse_number(text)?;
    EndpointDraw { ratio: Some(ratio), ..EndpointDraw::default() }.check().map(|()| ratio)
}

fn share(text: &str) -> Result<f64> {
    let share = parse_number(text)?;
    // The draw's own message speaks of percentages, as the page does.
    match (EndpointDraw { share, ..EndpointDraw::default() }).check() {
        Ok(()) => Ok(share),
        Err(_) => {
            Err(Error::new("The share is out of range. Use 0 to 1, such as 0.2 for a fifth of the nodes."))
        }
    }
}

#[derive(Args)]
pub struct Compare {
    #[command(flatten)]
    pub input: Input,
    /// A list of links (source,target) to price beside the algorithms' trees
    #[arg(long, value_name = "FILE")]
    pub tree: Option<PathBuf>,
    /// Print JSON
    #[arg(long)]
    pub json: bool,
    /// Print CSV
    #[arg(long, conflicts_with = "json")]
    pub csv: bool,
    /// Print a LaTeX table
    #[arg(long, conflicts_with_all = ["json", "csv"])]
    pub latex: bool,
}

#[derive(Args)]
pub struct Solve {
    #[command(flatten)]
    pub input: Input,
    /// How the tree is chosen [default: hist, or that of a scenario file]
    #[arg(long, value_name = "NAME")]
    pub algorithm: Option<Algorithm>,
    /// Check and price this list of links (source,target), and run no algorithm
    #[arg(long, value_name = "FILE", conflicts_with_all = ["algorithm", "no_pruning"])]
    pub tree: Option<PathBuf>,
    /// Let HIST examine every spanning tree of each virtual topology
    #[arg(long)]
    pub no_pruning: bool,
    /// Print JSON
    #[arg(long)]
    pub json: bool,
}

#[derive(Args)]
pub struct Experiment {
    pub figure: PaperFigure,
    /// Real networks to run beside the generated ones, for fig8 and fig9
    #[arg(value_name = "FILE")]
    pub files: Vec<PathBuf>,
    /// The values along the x axis, in place of the figure's own
    #[arg(long, value_name = "X,X,…", value_delimiter = ',')]
    pub values: Option<Vec<f64>>,
    /// The algorithms to run, in place of the figure's own
    #[arg(long, value_name = "NAME,NAME,…", value_delimiter = ',')]
    pub algorithms: Option<Vec<Algorithm>>,
    /// Random instances for each point [default: 5]
    #[arg(long, value_name = "R", value_parser = clap::value_parser!(u32).range(1..=1000))]
    pub rounds: Option<u32>,
    /// The same seed gives the same instances, here and in the page [default: 1]
    #[arg(long, value_name = "S")]
    pub seed: Option<u32>,
    /// For each algorithm on each instance [default: 10]
    #[arg(long, value_name = "SECONDS", value_parser = seconds)]
    pub time_limit: Option<f64>,
    /// Print JSON
    #[arg(long)]
    pub json: bool,
    /// Print CSV, with costs and times alike
    #[arg(long, conflicts_with = "json")]
    pub csv: bool,
    /// Print a LaTeX table
    #[arg(long, conflicts_with_all = ["json", "csv"])]
    pub latex: bool,
}

#[derive(Subcommand)]
pub enum Generator {
    /// Nodes on a plane of 3000 x 2400 km, with short links likelier than long ones
    Waxman {
        /// How many nodes
        #[arg(long, value_name = "N")]
        nodes: u32,
        /// The same seed gives the same network
        #[arg(long, value_name = "S", default_value_t = 1)]
        seed: u32,
        /// Aim at this many links a node [default: the paper's dense settings]
        #[arg(long, value_name = "D")]
        mean_degree: Option<f64>,
    },
}

impl ValueEnum for Algorithm {
    fn value_variants<'a>() -> &'a [Self] {
        Self::ALL
    }

    fn to_possible_value(&self) -> Option<PossibleValue> {
        let about = self.about();
        Some(PossibleValue::new(about.name).help(about.caveat.unwrap_or(about.summary)))
    }
}

impl ValueEnum for Metric {
    fn value_variants<'a>() -> &'a [Self] {
        &Self::ALL
    }

    fn to_possible_value(&self) -> Option<PossibleValue> {
        Some(self.name().into())
    }
}
