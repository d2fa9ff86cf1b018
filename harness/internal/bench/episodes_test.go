package bench

import (
	"encoding/json"
	"strconv"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/burstbench/burstbench/datasets"
)

// BenchmarkEpisodes times fast to each proven gap, beside kgapprox.
func BenchmarkEpisodes(b *testing.B) {
	students1000 := datasets.Source{Name: "episodes-students", Sample: &datasets.Sample{Rows: 1000}}
	likeStudents := func(scale float64) datasets.Source {
		return datasets.Source{Generate: &datasets.Generator{Like: "episodes-students", Scale: scale, Slots: int(10_000 * scale), Seed: 1}}
	}
	for _, c := range []struct {
		name    string
		source  datasets.Source
		params  string
		seconds float64 // the target; 0 for none
	}{
		{"students-1000", students1000, "gap=0", 0.05},
		{"students-1000-k20", students1000, "gap=0 k=20", 1},
		{"students", datasets.Source{Name: "episodes-students"}, "gap=0", 1},
		{"enron", datasets.Source{Name: "episodes-enron"}, "gap=0", 1},
		{"facebook", datasets.Source{Name: "episodes-facebook"}, "gap=0", 1},
		{"twitter", datasets.Source{Name: "episodes-twitter"}, "gap=0.01", 5},
		{"collegemsg", datasets.Source{Name: "collegemsg"}, "gap=0.01", 5},
		{"email-eu-core", datasets.Source{Name: "email-eu-core"}, "gap=0.05", 60},
		{"generated-1x", likeStudents(1), "gap=0.01", 0},
		{"generated-10x", likeStudents(10), "gap=0.01", 0},
	} {
		b.Run(c.name, func(b *testing.B) {
			d := load(b, "episodes", c.source)
			paperSeconds, paper := solve(b, instance(b, d, 1, "episodes kgapprox "+c.params))
			eachThreads(b, func(b *testing.B, threads int) {
				seconds, answer := solve(b, instance(b, d, threads, "episodes fast time-limit=0 "+c.params))
				m := answer.Measure().Metrics
				if report(b, seconds, "s"); c.seconds > 0 {
					atMost(b, seconds, c.seconds, "s")
				}
				report(b, m["proven_gap"], "gap-%")
				report(b, paperSeconds, "kgapprox-s")
				atLeast(b, m["total"]/paper.Measure().Metrics["total"], 1, "total/kgapprox")
			})
		})
	}
}

// BenchmarkEpisodesMemory measures the whole process on email-Eu-core.
func BenchmarkEpisodesMemory(b *testing.B) {
	load(b, "episodes", datasets.Source{Name: "email-eu-core"})
	eachThreads(b, func(b *testing.B, threads int) {
		u := burstbench(b, nil, "mine", "episodes", "email-eu-core", "--gap", "0.05", "--json", "--threads", strconv.Itoa(threads))
		var out struct{ Result struct{ Stopped string } }
		require.NoError(b, json.Unmarshal(u.stdout, &out))
		require.Empty(b, out.Result.Stopped)
		report(b, u.seconds, "s")
		atMost(b, u.peakBytes/1e6, 1000, "MB")
	})
}

// BenchmarkEpisodesPaper times the paper's methods on Students.
func BenchmarkEpisodesPaper(b *testing.B) {
	const authors = 28 // seconds that their kGapprox took on a machine like the one in docs/performance.md
	for name, params := range map[string]string{"kgapprox": "", "kgapprox-as-published": "sprs=printed stale=true"} {
		b.Run(name, func(b *testing.B) {
			seconds, _ := solve(b, instance(b, load(b, "episodes", datasets.Source{Name: "episodes-students"}), 1, "episodes kgapprox "+params))
			report(b, seconds, "s")
			atLeast(b, authors/seconds, 100, "x-authors")
		})
	}
	b.Run("optimal-1000", func(b *testing.B) {
		d := load(b, "episodes", datasets.Source{Name: "episodes-students", Sample: &datasets.Sample{Rows: 1000}})
		paper, _ := solve(b, instance(b, d, 1, "episodes optimal"))
		fast, _ := solve(b, instance(b, d, 1, "episodes fast gap=0"))
		report(b, paper, "s")
		report(b, paper/fast, "x-fast")
	})
}
