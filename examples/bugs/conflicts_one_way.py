"""Looks a conflict up only with its smaller id first.

fuzz conflict-knapsack; it shrinks to 2 items.
"""
from serve import best, serve


def solve(instance):
    return best(instance, lambda ids: not any(a < b and a in ids and b in ids for a, b in instance.get("conflicts", [])))


serve(solve)
