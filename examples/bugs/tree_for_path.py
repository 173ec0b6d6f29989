"""Takes any connected set with both ends for a path.

fuzz path-knapsack; it shrinks to 2 items.
"""
from serve import best, both_ways, reached, serve


def solve(instance):
    edges = both_ways(instance.get("edges", []))
    return best(instance, lambda ids: {instance["from"], instance["to"]} <= ids and reached(instance["from"], edges, ids) == ids)


serve(solve)
