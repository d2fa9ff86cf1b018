"""Times igraph on a file of "u v" rows: prints the seconds to read, to simplify and to find all k-cores."""

import sys
import time

import igraph

start = time.perf_counter()
graph = igraph.Graph.Read_Edgelist(sys.argv[1], directed=False)
read = time.perf_counter()
graph.simplify()
simple = time.perf_counter()
graph.coreness()
print(read - start, simple - read, time.perf_counter() - simple)
