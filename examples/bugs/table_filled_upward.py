"""Fills its table from small weights upward, and so takes an item twice. The table has a fixed size too.

fuzz knapsack; it shrinks to 1 item.
"""
from serve import serve


def solve(instance):
    most = [0] * 1001
    for item in instance["items"]:
        for room in range(item["weight"], instance["capacity"] + 1):
            most[room] = max(most[room], most[room - item["weight"]] + item["value"])
    return most[instance["capacity"]]


serve(solve)
