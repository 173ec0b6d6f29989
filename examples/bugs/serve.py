"""What the programs of this folder share: each answers one JSON instance a line."""
import json
import sys
from itertools import combinations


def serve(solve):
    for line in sys.stdin:
        answer = solve(json.loads(line))
        print("infeasible" if answer is None else answer, flush=True)


def total(items, field):
    return sum(item[field] for item in items)


def subsets(items):
    for size in range(len(items) + 1):
        yield from combinations(items, size)


def best(instance, allowed=lambda ids: True, field="value"):
    """The best total among the sets that fit and whose ids are allowed, by trying them all."""
    return max(
        (
            total(chosen, field)
            for chosen in subsets(instance["items"])
            if total(chosen, "weight") <= instance["capacity"] and allowed({item["id"] for item in chosen})
        ),
        default=None,
    )


def reached(start, edges, among):
    """The ids that the edges join to the start, through those among the given ones."""
    found = {start}
    for _ in among:
        found |= {b for a, b in edges if a in found and b in among}
    return found


def both_ways(pairs):
    return [pair[:2] for pair in pairs] + [pair[1::-1] for pair in pairs]
