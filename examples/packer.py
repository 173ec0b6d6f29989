"""First fit decreasing, which is not always optimal. It reads BPPLIB's form, and prints a bin for each item."""
import sys

n, capacity, *sizes = map(int, sys.stdin.read().split())
rooms, bins = [], [0] * n
for item in sorted(range(n), key=lambda item: -sizes[item]):
    bins[item] = next((b for b, room in enumerate(rooms) if room >= sizes[item]), len(rooms))
    if bins[item] == len(rooms):
        rooms.append(capacity)
    rooms[bins[item]] -= sizes[item]
print(*bins)
