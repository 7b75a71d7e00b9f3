"""What each quantity depends on."""

from collections.abc import Iterator, Mapping

from ..expressions.tree import Expr, Given, Name, walk
from .model import Formula, Quantity, drawn_on
from .place import Place


def ancestors_of(quantities: Mapping[str, Quantity], places: Mapping[str, Place]) -> dict[str, frozenset[str]]:
    """Notes each cycle at the first rule on it."""
    import networkx as nx

    mentions = {name: list(_nodes(quantity)) for name, quantity in quantities.items()}
    graph: nx.DiGraph[str] = nx.DiGraph()
    graph.add_nodes_from(quantities)
    graph.add_edges_from((name, n.name) for name, nodes in mentions.items() for n in nodes if isinstance(n, Name))
    for knot in nx.strongly_connected_components(graph):
        first = next(name for name in graph if name in knot)
        if len(knot) > 1 or graph.has_edge(first, first):
            cycle = [edge[0] for edge in nx.find_cycle(graph.subgraph(knot), first)]
            places[cycle[0]].refuse("cycle", names=" → ".join([*cycle, cycle[0]]))
    # given(x) asks nothing of the rule for x, so it closes no cycle and brings none of x's ancestors.
    asked = {name: {n.name for n in nodes if isinstance(n, Given)} for name, nodes in mentions.items()}
    needed = {name: nx.descendants(graph, name) for name in quantities}
    return {name: frozenset(own.union(asked[name], *(asked.get(n, ()) for n in own))) for name, own in needed.items()}


def _nodes(quantity: Quantity) -> Iterator[Expr]:
    for case in quantity.cases:
        if case.when is not None:
            yield from walk(case.when)
        if isinstance(case.outcome, Formula):
            yield from walk(case.outcome.expr)
        else:
            yield from map(Name, drawn_on(case.outcome))
