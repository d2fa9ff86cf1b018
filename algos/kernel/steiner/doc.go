// Package steiner finds prize-collecting Steiner trees: trees whose vertex
// prizes exceed their edge costs by as much as possible.
//
// [Solver] grows a forest by the Goemans-Williamson scheme and keeps its best
// subtree. [Prune] is that last step alone, and is exact on any forest.
package steiner
