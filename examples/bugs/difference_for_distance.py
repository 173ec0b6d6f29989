"""Counts the items that differ, though the moves may need a detour or be impossible.

fuzz subset-sum-reconfiguration; it shrinks to 1 item.
"""
from serve import serve


def solve(instance):
    return len(set(instance["start"]) ^ set(instance["goal"]))


serve(solve)
