"""Reads "a needs b" as "b needs a".

fuzz precedence-knapsack; it shrinks to 2 items.
"""
from serve import best, serve


def solve(instance):
    return best(instance, lambda ids: all(a in ids for a, b in instance.get("arcs", []) if b in ids))


serve(solve)
