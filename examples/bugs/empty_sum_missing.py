"""Forgets that the empty set adds up to 0.

fuzz subset-sum --against-yes-no; it shrinks to 1 item.
"""
from serve import serve


def solve(instance):
    sums = set()
    for item in instance["items"]:
        sums |= {item["weight"]} | {known + item["weight"] for known in sums}
    return "yes" if instance["capacity"] in sums else "no"


serve(solve)
