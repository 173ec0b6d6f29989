"""Keeps only the last conflict of each item.

fuzz conflict-knapsack; it shrinks to 3 items.
"""
from serve import best, serve


def solve(instance):
    rival = dict(instance.get("conflicts", []))
    return best(instance, lambda ids: not any(rival.get(a) in ids for a in ids))


serve(solve)
