// Package graph holds the flat, undirected graph types that every solver takes.
//
// Vertices and time slots are dense integers from zero. [Events] is the input
// as it was recorded; the other types are read-only views built from it:
//
//   - [Static] ignores time,
//   - [Temporal] lists each vertex's contacts in time order,
//   - [Snapshots] lists each slot's weighted edges.
//
// Slices returned by their methods are borrowed and must not be changed.
package graph
