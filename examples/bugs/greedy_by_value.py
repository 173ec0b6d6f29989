"""Takes the most valuable item that fits, again and again.

fuzz knapsack; it shrinks to 3 items.
"""
from serve import serve


def solve(instance):
    room, value = instance["capacity"], 0
    for item in sorted(instance["items"], key=lambda item: (-item["value"], item["weight"])):
        if item["weight"] <= room:
            room -= item["weight"]
            value += item["value"]
    return value


serve(solve)
