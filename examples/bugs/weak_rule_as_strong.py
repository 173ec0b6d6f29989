"""Lets one chosen item force another, where it takes all that point to it.

fuzz weak-digraph-subset-sum; it shrinks to 3 items.
"""
from serve import best, serve


def solve(instance):
    return best(instance, lambda ids: all(b in ids for a, b in instance.get("arcs", []) if a in ids), "weight")


serve(solve)
