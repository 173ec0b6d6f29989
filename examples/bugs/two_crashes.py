"""Takes the lightest of no items, and divides by a weight of 0.

fuzz knapsack; it shrinks to 1 item.
"""
from serve import best, serve


def solve(instance):
    if min(item["weight"] for item in instance["items"]) > instance["capacity"]:
        return 0
    instance["items"].sort(key=lambda item: item["value"] / item["weight"])
    return best(instance)


serve(solve)
