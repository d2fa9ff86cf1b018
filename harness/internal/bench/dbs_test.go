package bench

import (
	"bufio"
	"fmt"
	"io"
	"math/rand/v2"
	"strconv"
	"testing"

	"github.com/burstbench/burstbench/datasets"
)

// BenchmarkDBS finds the top 30 at θ = 3. The DBLP-sized graphs come with
// weights and without; the second is harder, as Theorem 4 then rules out little.
func BenchmarkDBS(b *testing.B) {
	b.Run("mathoverflow", func(b *testing.B) {
		benchDBSSolve(b, load(b, "dbs", datasets.Source{Name: "mathoverflow", Slot: "1d"}), 0.2)
	})
	for _, kind := range []string{"weighted", "bursty"} {
		b.Run(kind+"/size=1x", func(b *testing.B) { benchDBSLikeDBLP(b, kind, 1) })
		b.Run(kind+"/size=10x", func(b *testing.B) { heavy(b); benchDBSLikeDBLP(b, kind, 10) })
	}
}

func benchDBSLikeDBLP(b *testing.B, kind string, scale int) {
	file := generated(b, kind, "--like", "dblp@dbs", "--scale", strconv.Itoa(scale), "--seed", "1")
	b.Run("process", func(b *testing.B) {
		u := burstbench(b, nil, "mine", "dbs", file, "--json")
		report(b, u.seconds, "s")
		atMost(b, u.peakBytes/1e9, float64(scale), "GB")
	})
	b.Run("solve", func(b *testing.B) { benchDBSSolve(b, load(b, "dbs", datasets.Source{File: file}), 2*float64(scale)) })
}

func benchDBSSolve(b *testing.B, d *datasets.Dataset, target float64) {
	eachThreads(b, func(b *testing.B, threads int) {
		paper, theirs := solve(b, instance(b, d, threads, "dbs ol"))
		seconds, ours := solve(b, instance(b, d, threads, "dbs fast"))
		m := ours.Measure().Metrics
		atMost(b, seconds, target, "s")
		report(b, paper/seconds, "x-ol")
		// Equal lists may differ in their last bits.
		atLeast(b, m["mean_burstiness"]/theirs.Measure().Metrics["mean_burstiness"]+1e-12, 1, "burstiness/ol")
		report(b, m["upper_bound"]/m["best_burstiness"], "bound/best")
	})
}

// BenchmarkDBSStream follows a pipe whose labels keep changing, with every answer
// checked, and then one ten times as long.
func BenchmarkDBSStream(b *testing.B) {
	const perSlot, slots = 1000, 500
	follow := func(slots int) usage {
		out, in := io.Pipe()
		defer out.Close()
		go func() {
			w, rng := bufio.NewWriter(in), rand.New(rand.NewPCG(1, 1))
			for i := range slots * perSlot {
				t := i / perSlot
				fmt.Fprintf(w, "user%d user%d %d\n", 400*t+rng.IntN(1+rng.IntN(1000)), 400*t+rng.IntN(1+rng.IntN(1000)), t)
			}
			in.CloseWithError(w.Flush())
		}()
		return burstbench(b, out, "mine", "dbs", "-", "--every", "1", "--json")
	}
	short, long := follow(slots), follow(10*slots)
	report(b, long.peakBytes/1e6, "MB")
	report(b, 10*slots*perSlot/long.seconds, "rows/s")
	atMost(b, long.peakBytes/short.peakBytes, 1.2, "memory-10x/1x")
}
