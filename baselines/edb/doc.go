// Package edb holds the baselines of Chu et al. (PVLDB 2019), each extended to
// a top-k list as their section 8.4 describes.
//
// They rank by edge density burstiness (EDB): the mean weight that a pair of a
// vertex set gains per slot. Their subgraphs have equal vertex weights, and need
// not be density bursting subgraphs. A list names each vertex set once, best
// first; ties go to the set found first.
package edb
