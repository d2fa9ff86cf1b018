package bench

import (
	"errors"
	"fmt"
	"os"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/burstbench/burstbench/datasets"
)

// BenchmarkCache sets a second load beside parsing the same file. A plain file
// of integers is the hardest case, as it is the quickest to parse.
func BenchmarkCache(b *testing.B) {
	plain := func(scale string) func(*testing.B) {
		return func(b *testing.B) {
			if scale != "1" {
				heavy(b)
			}
			benchCache(b, datasets.Source{File: generated(b, "bursty", "--like", "dblp", "--scale", scale, "--seed", "1")})
		}
	}
	b.Run("plain/size=1x", plain("1"))
	b.Run("plain/size=10x", plain("10"))
	for _, name := range []string{"mathoverflow", "chess"} {
		b.Run(name, func(b *testing.B) { benchCache(b, datasets.Source{Name: name}) })
	}
}

func benchCache(b *testing.B, src datasets.Source) {
	cache := b.TempDir()
	eachThreads(b, func(b *testing.B, threads int) {
		seconds := func(cache string) float64 {
			store := datasets.Store{Data: os.Getenv("BURSTBENCH_DATA"), Cache: cache, Offline: true}
			load := func() {
				_, err := store.Load(b.Context(), src, datasets.Options{Threads: threads})
				if errors.Is(err, datasets.ErrUnavailable) {
					b.Skipf("%s is not under BURSTBENCH_DATA", src.Name)
				}
				require.NoError(b, err)
			}
			load()
			return timed(load)
		}
		parse, cached := seconds("off"), seconds(cache)
		report(b, parse, "parse-s")
		report(b, cached, "cached-s")
		atLeast(b, parse/cached, 10, "x-parse")
	})
}

// BenchmarkGenerate builds stand-ins of their data sets' full size.
func BenchmarkGenerate(b *testing.B) {
	for _, like := range []string{"dblp", "com-youtube"} {
		b.Run(fmt.Sprint("like=", like), func(b *testing.B) {
			var edges int
			seconds := timed(func() {
				d, err := datasets.Generate(datasets.Generator{Like: like, Seed: 1})
				require.NoError(b, err)
				edges = d.Events.Len()
			})
			report(b, seconds, "s")
			report(b, float64(edges)/seconds/1e6, "Medges/s")
		})
	}
}
