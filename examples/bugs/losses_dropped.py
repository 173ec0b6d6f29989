"""Never takes an item of negative value, though another may need it.

fuzz precedence-knapsack; it shrinks to 2 items.
"""
from serve import best, serve


def solve(instance):
    gainful = {**instance, "items": [item for item in instance["items"] if item["value"] >= 0]}
    return best(gainful, lambda ids: all(b in ids for a, b in instance.get("arcs", []) if a in ids))


serve(solve)
