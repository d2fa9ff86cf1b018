// Package stats summarises and compares the measurements in runs, through
// golang.org/x/perf. It assumes no distribution: medians, and the Mann-Whitney U test.
package stats
