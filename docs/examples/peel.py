"""An external method for the problem "core": drop vertices until all that remain burst."""

import json
import sys
from collections import defaultdict
from fractions import Fraction
from itertools import accumulate

request = json.load(sys.stdin)
slots, l = request["slots"], request["params"]["l"]
delta = Fraction(request["params"]["delta"])  # text, such as "7/2"

contacts = defaultdict(set)  # a set, since a pair may repeat within a slot
with open(request["edges"]) as rows:
    for row in rows:
        u, v, slot = map(int, row.split()[:3])
        contacts[u].add((v, slot))
        contacts[v].add((u, slot))

print("ready", flush=True)  # the solve's clock starts here


def bursts(u, core):
    """Whether u's mean degree in the core is at least delta over some l slots or more."""
    surplus = [-delta.numerator] * slots
    for v, slot in contacts[u]:
        if v in core:
            surplus[slot] += delta.denominator
    sums = [0, *accumulate(surplus)]
    return any(end >= lowest for end, lowest in zip(sums[l:], accumulate(sums, min)))


core = set(contacts)
while quiet := {u for u in core if not bursts(u, core)}:
    core -= quiet

json.dump({"vertices": [str(u) for u in core]}, sys.stdout)
