"""Keeps its result in a signed integer of 32 bits.

fuzz knapsack; it shrinks to 1 item.
"""
from serve import best, serve


def solve(instance):
    return (best(instance) + 2**31) % 2**32 - 2**31


serve(solve)
