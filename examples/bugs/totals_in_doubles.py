"""Keeps its result in a double, which has 53 bits.

fuzz knapsack; it shrinks to 1 item.
"""
from serve import best, serve


def solve(instance):
    return int(float(best(instance)))


serve(solve)
