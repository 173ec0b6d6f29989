"""Tests the weight with < where <= is right.

fuzz knapsack; it shrinks to 1 item.
"""
from serve import serve, subsets, total


def solve(instance):
    fitting = (chosen for chosen in subsets(instance["items"]) if total(chosen, "weight") < instance["capacity"])
    return max((total(chosen, "value") for chosen in fitting), default=0)


serve(solve)
