"""An exact bin packer that tests < where it should test <=, so it never fills a bin that is open.

fuzz bin-packing --family classical; it shrinks to 2 items.
"""
from serve import serve


def fewest(rooms, sizes, capacity):
    if not sizes:
        return len(rooms)
    size, *rest = sizes
    ways = [rooms[:at] + [room - size] + rooms[at + 1 :] for at, room in enumerate(rooms) if size < room]
    return min(fewest(way, rest, capacity) for way in ways + [rooms + [capacity - size]])


serve(lambda instance: fewest([], [item["size"] for item in instance["items"]], instance["bins"][0]["capacity"]))
