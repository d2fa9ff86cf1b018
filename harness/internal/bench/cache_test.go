package bench

import (
	"fmt"
	"os/exec"
	"path/filepath"
	"strconv"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/burstbench/burstbench/datasets"
)

// BenchmarkCache sets a second load beside parsing the same file. Each load has a
// new process, as it has for a user: within one, a reused heap spares the page
// faults that are most of a cached load.
func BenchmarkCache(b *testing.B) {
	loader := filepath.Join(b.TempDir(), "load")
	out, err := exec.Command("go", "build", "-o", loader, "./testdata/load").CombinedOutput()
	require.NoError(b, err, "%s", out)

	compare := func(b *testing.B, input string) {
		cache := b.TempDir()
		eachThreads(b, func(b *testing.B, threads int) {
			seconds := func(cache string) (s float64) {
				_, err := fmt.Sscan(string(process(b, nil, loader, input, cache, strconv.Itoa(threads)).stdout), &s)
				require.NoError(b, err)
				return s
			}
			seconds(cache)
			var parse, cached []float64
			for range 5 {
				parse, cached = append(parse, seconds("off")), append(cached, seconds(cache))
			}
			report(b, median(parse), "parse-s")
			report(b, median(cached), "cached-s")
			atLeast(b, median(parse)/median(cached), 10, "x-parse")
		})
	}
	dblp := func(b *testing.B, scale string) string {
		return generated(b, "bursty", "--like", "dblp", "--scale", scale, "--seed", "1")
	}
	// A plain file of integers is the hardest case, as it is the quickest to parse.
	b.Run("plain/size=1x", func(b *testing.B) { compare(b, dblp(b, "1")) })
	b.Run("plain/size=10x", func(b *testing.B) { heavy(b); compare(b, dblp(b, "10")) })
	b.Run("gzip/size=1x", func(b *testing.B) { compare(b, gzipFile(b, dblp(b, "1"))) })
	b.Run("mathoverflow", func(b *testing.B) {
		load(b, "core", datasets.Source{Name: "mathoverflow"}) // skips if it is not at hand
		compare(b, "mathoverflow")
	})
}

func gzipFile(b *testing.B, path string) string {
	out, err := exec.Command("gzip", "-1", path).CombinedOutput()
	require.NoError(b, err, "%s", out)
	return path + ".gz"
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
