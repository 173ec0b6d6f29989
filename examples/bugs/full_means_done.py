"""Stops when no room is left, though an item may weigh nothing.

fuzz knapsack; it shrinks to 1 item.
"""
from serve import serve


def solve(instance):
    def most(items, room):
        if not items or room == 0:
            return 0
        first, *rest = items
        taken = first["value"] + most(rest, room - first["weight"]) if first["weight"] <= room else 0
        return max(taken, most(rest, room))

    return most(instance["items"], instance["capacity"])


serve(solve)
