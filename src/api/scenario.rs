//! [`Scenario`]: a problem and its settings, as a program reads, changes and solves it.

use std::borrow::Cow;
use std::time::Duration;

use petgraph::visit::{EdgeRef, IntoEdgeReferences, IntoNodeReferences, NodeIndexable, NodeRef};

use super::{Link, Node, SavedSettings, Solution, network};
use crate::algorithms::{Algorithm, Clock, Control, GivenTree, Settings, protect_given, run, system_clock};
use crate::formats::{Imported, TableOptions, open_endpoints, open_network, read_tree};
use crate::generate::EndpointDraw;
use crate::model::words::{count, quoted};
use crate::model::{Bandwidth, Endpoint, Error, Instance, Limits, Metric, Problem};

/// A network, its endpoints, and how its links are priced.
#[derive(Clone, Debug)]
pub struct Scenario {
    pub(crate) problem: Problem,
    /// What the network is called. Empty unless it was read from a file.
    pub(crate) title: String,
    pub(crate) settings: Settings,
    /// How endpoints are drawn if there are none.
    pub(crate) draw: EndpointDraw,
    /// What [`Algorithm::Given`] prices, if a scenario file has brought one.
    pub(crate) given_tree: Option<GivenTree>,
    pub(super) network_warnings: Vec<String>,
    endpoint_warnings: Vec<String>,
}

impl Scenario {
    /// Builds a network from its nodes and links. As in a file, parallel links merge, a link from a
    /// node to itself is left out, and the metric is [`Metric::Hops`] until another is set.
    ///
    /// ```
    /// use hoselab::{Algorithm, Link, Metric, Scenario};
    ///
    /// let links = [
    ///     Link::new("Oslo", "Bergen").price(9.0),
    ///     Link::new("Oslo", "Geilo").price(2.0).latency(1.1).capacity(10_000.0),
    ///     Link::new("Geilo", "Bergen").price(3.0),
    /// ];
    /// let mut scenario = Scenario::new(["Oslo", "Bergen", "Geilo"], links)?;
    /// scenario.set_endpoints(&[("Oslo", 10.0, 10.0), ("Bergen", 10.0, 10.0)])?;
    /// scenario.set_metric(Metric::Weight);
    /// assert_eq!(scenario.solve(Algorithm::Optimal)?.cost, 100.0);
    /// # Ok::<(), hoselab::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If there are no nodes, an id is empty or repeated, a link names an unknown node, or a number is
    /// out of range. The message names the node or link.
    pub fn new(
        nodes: impl IntoIterator<Item = impl Into<Node>>,
        links: impl IntoIterator<Item = Link>,
    ) -> Result<Self, Error> {
        let network = network::build(nodes.into_iter().map(Into::into), links.into_iter())?;
        Ok(Self {
            problem: Problem { network, ..Problem::default() },
            title: String::new(),
            settings: Settings::default(),
            draw: EndpointDraw::default(),
            given_tree: None,
            network_warnings: Vec::new(),
            endpoint_warnings: Vec::new(),
        })
    }

    /// Builds a network from any graph of petgraph 0.8, directed or not, as [`Scenario::new`] does.
    ///
    /// `node` gives each node its id. `link` gets each edge with a plain link between its ends, and
    /// adds the attributes.
    ///
    /// ```
    /// use hoselab::{Algorithm, Metric, Node, Scenario};
    /// use petgraph::graph::UnGraph;
    ///
    /// let mut graph = UnGraph::<&str, f64>::new_undirected();
    /// let [oslo, bergen, geilo] = ["Oslo", "Bergen", "Geilo"].map(|name| graph.add_node(name));
    /// graph.extend_with_edges([(oslo, bergen, 9.0), (oslo, geilo, 2.0), (geilo, bergen, 3.0)]);
    ///
    /// let mut scenario =
    ///     Scenario::from_petgraph(&graph, |(_, name)| Node::new(*name), |edge, link| link.price(*edge.weight()))?;
    /// scenario.set_endpoints(&[("Oslo", 10.0, 10.0), ("Bergen", 10.0, 10.0)])?;
    /// scenario.set_metric(Metric::Weight);
    /// assert_eq!(scenario.solve(Algorithm::Optimal)?.cost, 100.0);
    /// # Ok::<(), hoselab::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// As for [`Scenario::new`].
    pub fn from_petgraph<G: IntoNodeReferences + IntoEdgeReferences + NodeIndexable>(
        graph: G,
        mut node: impl FnMut(G::NodeRef) -> Node,
        mut link: impl FnMut(G::EdgeRef, Link) -> Link,
    ) -> Result<Self, Error> {
        // A graph's indices may have gaps.
        let mut ids = vec![String::new(); graph.node_bound()];
        let mut nodes = Vec::new();
        for reference in graph.node_references() {
            let described = node(reference);
            ids[graph.to_index(reference.id())] = described.id().to_owned();
            nodes.push(described);
        }
        let id = |end| ids[graph.to_index(end)].as_str();
        let links =
            graph.edge_references().map(|edge| link(edge, Link::new(id(edge.source()), id(edge.target()))));
        Self::new(nodes, links)
    }

    /// Reads a network in any format that HoseLab knows, or a scenario file.
    ///
    /// The format is told from `bytes`. `file_name` is used in messages, and says what the numbers
    /// in a Rocketfuel file mean; it may be empty.
    ///
    /// # Errors
    ///
    /// If the bytes are no network, or break its format's rules or a limit. The message names the line.
    pub fn read(file_name: &str, bytes: &[u8]) -> Result<Self, Error> {
        Self::read_table(file_name, bytes, &TableOptions::default())
    }

    /// As [`Scenario::read`], with a say in how a table is read.
    ///
    /// # Errors
    ///
    /// As for [`Scenario::read`], and if the options do not fit the table.
    pub fn read_table(file_name: &str, bytes: &[u8], options: &TableOptions) -> Result<Self, Error> {
        Self::open(file_name, bytes, None, options)
    }

    /// `member` names a network inside an archive.
    pub(crate) fn open(
        file_name: &str,
        bytes: &[u8],
        member: Option<&str>,
        options: &TableOptions,
    ) -> Result<Self, Error> {
        let file = open_network(file_name, bytes, member, options).result?;
        let saved = SavedSettings::of(&file, file_name)?.unwrap_or_default();
        let Imported { network, endpoints, metric, warnings, title, .. } = file;
        Ok(Self {
            problem: Problem { network, endpoints, metric, limits: saved.limits },
            title,
            settings: saved.settings(),
            draw: saved.draw,
            given_tree: saved.given_tree,
            network_warnings: warnings,
            endpoint_warnings: Vec::new(),
        })
    }

    /// Each link's two ends, by id.
    pub fn links(&self) -> impl Iterator<Item = [&str; 2]> {
        let network = &self.problem.network;
        network.links().map(|link| link.ends.map(|end| network.node(end).id.as_str()))
    }

    /// Replaces the endpoints by (node id, ingress, egress) in Mbps, in the order in which HIST takes them.
    ///
    /// # Errors
    ///
    /// If a node is unknown or repeated, a bandwidth is negative, or no path joins two of them. The
    /// scenario is then unchanged.
    pub fn set_endpoints(&mut self, endpoints: &[(&str, f64, f64)]) -> Result<(), Error> {
        let endpoint = |&(id, ingress, egress): &(&str, f64, f64)| {
            let unknown = || Error::new(format!("The network has no node with the id {}.", quoted(id)));
            let node = self.problem.network.find(id).ok_or_else(unknown)?;
            Ok(Endpoint {
                node,
                ingress: Bandwidth::from_mbps(ingress)?,
                egress: Bandwidth::from_mbps(egress)?,
            })
        };
        let endpoints = endpoints.iter().map(endpoint).collect::<Result<_, Error>>()?;
        let before = std::mem::replace(&mut self.problem.endpoints, endpoints);
        self.problem.check_endpoints().inspect_err(|_| self.problem.endpoints = before)?;
        self.endpoint_warnings.clear();
        Ok(())
    }

    /// Replaces the endpoints by those of a table with the columns `node`, `ingress` and `egress`, or by the
    /// sums of a demand list or a traffic matrix.
    ///
    /// ```
    /// let mut scenario = hoselab::Scenario::read("", b"Oslo Bergen")?;
    /// let refusal = scenario.read_endpoints("sites.csv", b"node,ingress,egress\nOslo,-1,5").unwrap_err();
    /// assert!(refusal.to_string().starts_with("sites.csv, line 2: "));
    /// # Ok::<(), hoselab::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// As for [`Scenario::set_endpoints`], with the line.
    pub fn read_endpoints(&mut self, file_name: &str, bytes: &[u8]) -> Result<(), Error> {
        self.read_endpoints_table(file_name, bytes, &TableOptions::default())
    }

    /// As [`Scenario::read_endpoints`], with a say in how the table is read.
    ///
    /// # Errors
    ///
    /// As for [`Scenario::read_endpoints`], and if the options do not fit the table.
    pub fn read_endpoints_table(
        &mut self,
        file_name: &str,
        bytes: &[u8],
        options: &TableOptions,
    ) -> Result<(), Error> {
        let (endpoints, warnings) = open_endpoints(file_name, bytes, &self.problem.network, options).result?;
        self.problem.endpoints = endpoints;
        self.endpoint_warnings = warnings;
        Ok(())
    }

    /// Chooses how links are priced, in place of the file's default.
    pub fn set_metric(&mut self, metric: Metric) {
        self.problem.metric = metric;
    }

    /// Sets whether a plan must keep within the links' capacities. A link without one is unlimited.
    ///
    /// [`Algorithm::Optimal`] searches within the limits. Any other plan is checked against them.
    ///
    /// ```
    /// use hoselab::{Algorithm, Scenario, Status};
    ///
    /// let mut scenario = Scenario::read("", b"source,target,capacity\na,c,5\na,b,20\nb,c,20")?;
    /// scenario.set_endpoints(&[("a", 10.0, 10.0), ("c", 10.0, 10.0)])?;
    /// scenario.set_keep_capacities(true);
    /// assert_eq!(scenario.solve(Algorithm::Hist)?.status, Status::Violated);
    /// # Ok::<(), hoselab::Error>(())
    /// ```
    pub fn set_keep_capacities(&mut self, keep: bool) {
        self.problem.limits.capacities = keep;
    }

    /// Sets the most latency, in ms, that a plan may have between two endpoints, or lifts that limit.
    ///
    /// # Errors
    ///
    /// If it is negative or no number. The scenario is then unchanged.
    pub fn set_max_delay(&mut self, ms: Option<f64>) -> Result<(), Error> {
        let limits = Limits { max_delay: ms, ..self.problem.limits };
        limits.max_delay_ns()?;
        self.problem.limits = limits;
        Ok(())
    }

    /// Sets whether a plan must outlast the failure of any one link. A tree then gets a backup for each link.
    ///
    /// ```
    /// use hoselab::{Algorithm, Scenario};
    ///
    /// let mut scenario = Scenario::read("", b"a b\nb c\na c")?;
    /// scenario.set_endpoints(&[("a", 1.0, 1.0), ("c", 1.0, 1.0)])?;
    /// scenario.set_protect(true);
    /// let solution = scenario.solve(Algorithm::Hist)?;
    /// let protection = solution.protection.unwrap();
    /// assert_eq!((solution.cost, protection.working_cost, protection.spare_cost), (6.0, 2.0, 4.0));
    /// assert_eq!(protection.backups[0].tree, [["a", "b"], ["b", "c"]]);
    /// # Ok::<(), hoselab::Error>(())
    /// ```
    pub fn set_protect(&mut self, protect: bool) {
        self.settings.protect = protect;
    }

    /// Sets when a search gives the best tree that it has. The default is 10 s. [`Algorithm::Hist`]
    /// and [`Algorithm::Steiner`] always finish.
    pub fn set_time_limit(&mut self, limit: Duration) {
        self.settings.time_limit = limit.as_secs_f64();
    }

    /// Finds a tree. Without endpoints it draws the same random ones as the page, and says so in a warning.
    ///
    /// # Errors
    ///
    /// If the network cannot give the metric or the latencies for a delay limit, or the algorithm
    /// declines a problem of this size.
    pub fn solve(&self, algorithm: Algorithm) -> Result<Solution, Error> {
        self.solve_with(&Settings { algorithm, ..self.settings }, system_clock)
    }

    /// Checks and prices a tree that was found elsewhere. Each link is given by the ids of its ends.
    ///
    /// A link that is listed twice counts once. One that leads to no endpoint is left out, with a warning.
    ///
    /// ```
    /// let mut scenario = hoselab::Scenario::read("", b"a b\nb c\na c")?;
    /// scenario.set_endpoints(&[("a", 1.0, 2.0), ("c", 3.0, 4.0)])?;
    /// assert_eq!(scenario.price_tree([["a", "b"], ["b", "c"]])?.cost, 6.0);
    /// assert!(scenario.price_tree(scenario.links()).unwrap_err().to_string().contains("cycle"));
    /// # Ok::<(), hoselab::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If the network lacks one of the links, they form a cycle, or they miss an endpoint. The message
    /// names the nodes.
    pub fn price_tree(
        &self,
        links: impl IntoIterator<Item = [impl AsRef<str>; 2]>,
    ) -> Result<Solution, Error> {
        let links = links.into_iter().map(|ends| ends.map(|id| id.as_ref().to_owned())).collect();
        self.price(&GivenTree { name: String::new(), links }, Vec::new(), system_clock)
    }

    /// As [`Scenario::price_tree`], for a file with a list of links, which may name nodes by id or by label.
    ///
    /// # Errors
    ///
    /// As for [`Scenario::read`] and [`Scenario::price_tree`].
    pub fn price_tree_file(&self, file_name: &str, bytes: &[u8]) -> Result<Solution, Error> {
        let (tree, warnings) = self.read_tree(file_name, bytes)?;
        self.price(&tree, warnings, system_clock)
    }

    pub(crate) fn read_tree(&self, file_name: &str, bytes: &[u8]) -> Result<(GivenTree, Vec<String>), Error> {
        let (links, warnings) = read_tree(file_name, bytes, &self.problem.network)?;
        Ok((GivenTree { name: file_name.into(), links }, warnings))
    }

    /// `warnings` are those from reading the tree.
    pub(crate) fn price(
        &self,
        tree: &GivenTree,
        warnings: Vec<String>,
        clock: Clock,
    ) -> Result<Solution, Error> {
        let (problem, mut instance) = self.prepared()?;
        instance.warnings.extend(warnings);
        let bare = tree.price(&problem, &mut instance)?;
        let outcome = protect_given(&instance, bare, &self.settings, &mut Control::new(clock, None))?;
        Ok(Solution::new(&problem, &instance, Algorithm::Given, &outcome))
    }

    pub(crate) fn solve_with(&self, settings: &Settings, clock: Clock) -> Result<Solution, Error> {
        if let (Algorithm::Given, Some(tree)) = (settings.algorithm, &self.given_tree) {
            return self.price(tree, Vec::new(), clock);
        }
        let (problem, instance) = self.prepared()?;
        let outcome = run(&instance, settings, &mut Control::new(clock, None))?;
        Ok(Solution::new(&problem, &instance, settings.algorithm, &outcome))
    }

    /// The problem with its endpoints, and its instance with every warning so far.
    pub(crate) fn prepared(&self) -> Result<(Cow<'_, Problem>, Instance), Error> {
        let mut problem = Cow::Borrowed(&self.problem);
        let mut warnings = [&self.network_warnings[..], &self.endpoint_warnings].concat();
        if problem.endpoints.is_empty() {
            problem.to_mut().endpoints = self.draw.draw(&self.problem.network)?;
            let drawn = count(problem.endpoints.len(), "random endpoint");
            warnings.push(format!(
                "No endpoints were given, so {drawn} were drawn with seed {}.",
                self.draw.seed
            ));
        }
        let mut instance = Instance::new(&problem)?;
        // The file's warning about missing weights ends with the solver's.
        instance.warnings.retain(|own| !warnings.iter().any(|earlier| earlier.ends_with(own)));
        instance.warnings.splice(0..0, warnings);
        Ok((problem, instance))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_directed_graph_with_gaps_gives_the_network_that_its_table_gives() {
        let mut graph = petgraph::Graph::<&str, f64>::new();
        let [_, a, b, c] = ["hidden", "a", "b", "c"].map(|id| graph.add_node(id));
        graph.extend_with_edges([(a, b, 10.0), (b, a, 10.0), (b, c, 1.0), (b, c, 2.0)]);
        let shown = petgraph::visit::NodeFiltered::from_fn(&graph, |node| graph[node] != "hidden");
        let built = Scenario::from_petgraph(
            &shown,
            |(_, id)| Node::new(*id),
            |edge, link| link.capacity(*edge.weight()),
        );
        let read = Scenario::read("", b"source,target,capacity\na,b,10\nb,c,3");
        assert_eq!(built.unwrap().problem, read.unwrap().problem);
    }

    #[test]
    fn locations_give_the_metric_distance() {
        let nodes = [Node::new("a").location(179.0, 0.0), Node::new("b").label("B").location(-179.0, 0.0)];
        let mut scenario = Scenario::new(nodes, [Link::new("a", "b")]).unwrap();
        scenario.set_endpoints(&[("a", 0.0, 1.0), ("b", 1.0, 0.0)]).unwrap();
        scenario.set_metric(Metric::Distance);
        assert_eq!(scenario.solve(Algorithm::Hist).unwrap().cost, 222.39);
    }

    #[test]
    fn refused_endpoints_leave_the_scenario_as_it_was() {
        let mut scenario = Scenario::read("", b"a b\nb c\nx y\n").unwrap();
        scenario.set_endpoints(&[("a", 1.0, 2.0), ("c", 3.0, 4.0)]).unwrap();
        for (second, words) in [
            (("q", 1.0, 1.0), "no node"),
            (("a", 1.0, 1.0), "twice"),
            (("x", 1.0, 1.0), "No path"),
            (("b", f64::NAN, 1.0), "not a number"),
        ] {
            assert!(
                scenario.set_endpoints(&[("a", 1.0, 1.0), second]).unwrap_err().to_string().contains(words)
            );
        }
        assert_eq!(scenario.solve(Algorithm::Optimal).unwrap().cost, 6.0);
    }
}
