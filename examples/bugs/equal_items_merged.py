"""Keys its items by weight and value, and so loses copies.

fuzz knapsack; it shrinks to 2 items.
"""
from serve import best, serve


def solve(instance):
    distinct = {(item["weight"], item["value"]): item for item in instance["items"]}
    return best({**instance, "items": list(distinct.values())})


serve(solve)
