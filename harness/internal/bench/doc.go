// Package bench measures the speed and memory targets. It holds only
// benchmarks, which `make bench` runs once each: they keep their own clocks, so
// that a peer and a target can be reported in one line.
package bench
