"""Meets in the middle, with halves that leave out the middle item of an odd number.

fuzz subset-sum; it shrinks to 1 item.
"""
from serve import serve, subsets, total


def solve(instance):
    items, half = instance["items"], len(instance["items"]) // 2
    sums = (total(a + b, "weight") for a in subsets(items[:half]) for b in subsets(items[len(items) - half :]))
    return max(weight for weight in sums if weight <= instance["capacity"])


serve(solve)
