// LEMON's min-cost flow on a market of short lists, as a peer. peers.py builds and calls it.
#include <chrono>
#include <vector>

#include <lemon/cost_scaling.h>
#include <lemon/network_simplex.h>
#include <lemon/smart_graph.h>

using Graph = lemon::SmartDigraph;
using Costs = Graph::ArcMap<long long>;

// Each person sends one unit through a room to the sink. Building the graph is not timed.
template <class Method>
double solve(long people, long rooms, long pairs, const long *triples, const long *beds, double *worth) {
  Graph graph;
  std::vector<Graph::Node> nodes;
  for (long at = 0; at <= people + rooms; at++) nodes.push_back(graph.addNode());
  const Graph::Node sink = nodes.back();
  Graph::NodeMap<int> supply(graph, 0);
  Graph::ArcMap<int> capacity(graph);
  Costs cost(graph);
  for (long person = 0; person < people; person++) supply[nodes[person]] = 1;
  supply[sink] = -people;
  for (const long *pair = triples; pair < triples + 3 * pairs; pair += 3) {
    const Graph::Arc arc = graph.addArc(nodes[pair[0]], nodes[people + pair[1]]);
    capacity[arc] = 1;
    cost[arc] = -pair[2];
  }
  for (long room = 0; room < rooms; room++) {
    const Graph::Arc arc = graph.addArc(nodes[people + room], sink);
    capacity[arc] = beds[room];
    cost[arc] = 0;
  }

  const auto start = std::chrono::steady_clock::now();
  Method method(graph);
  const bool isSolved = method.upperMap(capacity).costMap(cost).supplyMap(supply).run() == Method::OPTIMAL;
  const std::chrono::duration<double, std::milli> taken = std::chrono::steady_clock::now() - start;
  if (isSolved) *worth = -method.totalCost();
  return taken.count();
}

extern "C" double network_simplex(long people, long rooms, long pairs, const long *triples, const long *beds, double *worth) {
  return solve<lemon::NetworkSimplex<Graph, int, long long>>(people, rooms, pairs, triples, beds, worth);
}

extern "C" double cost_scaling(long people, long rooms, long pairs, const long *triples, const long *beds, double *worth) {
  return solve<lemon::CostScaling<Graph, int, long long>>(people, rooms, pairs, triples, beds, worth);
}
