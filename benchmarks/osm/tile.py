#!/usr/bin/env python3
"""Makes a large OpenStreetMap extract by laying copies of a small one side by side. Needs osmium.

Usage: tile.py SMALL.osm.pbf COPIES LARGE.osm.pbf
"""
import math
import re
import subprocess
import sys

small, copies, large = sys.argv[1], int(sys.argv[2]), sys.argv[3]
objects = subprocess.run(["osmium", "cat", small, "-f", "opl"], capture_output=True, text=True, check=True).stdout

# A copy's number goes in front of each id, at the \0, so that the file stays sorted.
nodes, others = [], {"w": [], "r": []}
for line in objects.splitlines():
    fields = line.split(" ")
    for i, field in enumerate(fields):
        if i == 0 or field[0] in "NM":
            fields[i] = re.sub(r"(^[NM]?|,)([nwr])(\d+)", lambda id: f"{id[1]}{id[2]}\0{id[3]:0>11}", field)
    if line[0] == "n":
        nodes.append((" ".join(fields[:-2]), float(fields[-2][1:]), float(fields[-1][1:])))
    else:
        others[line[0]].append(" ".join(fields) + "\n")

width = 1.02 * (max(node[1] for node in nodes) - min(node[1] for node in nodes))
height = 1.02 * (max(node[2] for node in nodes) - min(node[2] for node in nodes))
columns = math.isqrt(copies)
with subprocess.Popen(["osmium", "cat", "-F", "opl", "-O", "-o", large], stdin=subprocess.PIPE, text=True) as osmium:
    for copy in range(copies):
        east, north = copy % columns * width, copy // columns * height
        text = "".join(f"{start} x{lon + east:.7f} y{lat + north:.7f}\n" for start, lon, lat in nodes)
        osmium.stdin.write(text.replace("\0", str(copy + 1)))
    for lines in others.values():
        text = "".join(lines)
        for copy in range(copies):
            osmium.stdin.write(text.replace("\0", str(copy + 1)))
sys.exit(osmium.returncode)
