"""Follows each edge only in the direction in which it is written.

fuzz connected-knapsack; it shrinks to 2 items.
"""
from serve import best, reached, serve


def solve(instance):
    def allowed(ids):
        return ids >= set(instance.get("required", [])) and (not ids or reached(min(ids), instance.get("edges", []), ids) == ids)

    return best(instance, allowed)


serve(solve)
