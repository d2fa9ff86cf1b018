package datasets

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/sync/errgroup"
)

// manyRows is enough to be cached, with labels of both kinds, weights and Unix times.
func manyRows(prefix string) string {
	var b strings.Builder
	label := func(v int) string { return fmt.Sprint([]string{prefix, ""}[v%2], v) }
	for i := range 2 * minCachedRows {
		fmt.Fprintf(&b, "%s %s 0.%d %d\n", label(i%53), label((7*i+1)%59), i+1, 1_600_000_000+i*40_000)
	}
	return b.String()
}

func cachedFiles(t *testing.T, s Store) []string {
	paths, err := filepath.Glob(filepath.Join(s.Cache, "parsed", "*"))
	require.NoError(t, err)
	return paths
}

func TestCacheGivesWhatAFreshLoadGives(t *testing.T) {
	s := testStore(t, "")
	putFile(t, s.Data, "edges", manyRows("é"))
	putFile(t, s.Data, "visits", "é2 3 2.5\nstranger 9 1\n")
	sources := []Source{
		{File: "edges"},
		{File: "edges", Slot: "month", Columns: "u,v,w,t"},
		{File: "edges", Slot: "1d", Sample: &Sample{First: 30, Vertices: 0.5}},
		{File: "edges", Slot: "1d", Sample: &Sample{First: 30, Vertices: 0.5, Seed: 1}},
		{File: "edges", Sample: &Sample{Rows: 10}},
		{File: "edges", Activity: "visits"},
	}
	for _, kind := range Kinds() {
		sources = append(sources, Source{Generate: &Generator{Kind: kind.Name, Seed: 1}})
	}
	uncached := s
	uncached.Cache = "off"
	for _, stamps := range []bool{false, true} {
		for _, src := range sources {
			want, err := uncached.Load(t.Context(), src, Options{Stamps: stamps})
			require.NoError(t, err)
			for range 2 {
				got, err := s.Load(t.Context(), src, Options{Stamps: stamps})
				require.NoError(t, err)
				require.True(t, assert.ObjectsAreEqual(want, got), "%+v %+v", src, src.Generate)
			}
		}
	}
	assert.GreaterOrEqual(t, len(cachedFiles(t, s)), 12)
}

func TestCacheNoticesAnEditThatKeepsSizeAndDate(t *testing.T) {
	s := testStore(t, "")
	path := putFile(t, s.Data, "edges", manyRows("a"))
	before, err := os.Stat(path)
	require.NoError(t, err)
	if fileIdentity(before) == "" {
		t.Skip("this platform tells files by size and date alone")
	}
	mustLoad(t, s, Source{File: path})
	require.NoError(t, os.Rename(putFile(t, s.Data, "new", manyRows("b")), path))
	require.NoError(t, os.Chtimes(path, time.Time{}, before.ModTime()))
	assert.True(t, strings.HasPrefix(rowsText(mustLoad(t, s, Source{File: path})), "b0 "))
	assert.Len(t, cachedFiles(t, s), 1, "the stale copy is replaced")
}

func TestCacheRebuildsADamagedFile(t *testing.T) {
	s := testStore(t, "")
	builds := 0
	r := recipe{build: func() (*Dataset, error) {
		builds++
		return Generate(Generator{Edges: 200_000}) // its arrays span several checksums
	}}
	load := func() string {
		d, err := s.parsedCache(0).load(t.Context(), r)
		require.NoError(t, err)
		return d.Hash()
	}
	want := load()
	path := cachedFiles(t, s)[0]
	good, err := os.ReadFile(path)
	require.NoError(t, err)
	flipped := slices.Clone(good)
	flipped[len(good)-5] ^= 1
	for i, damaged := range [][]byte{nil, good[:len(good)-1], append(slices.Clone(good), 0), flipped} {
		require.NoError(t, os.WriteFile(path, damaged, 0o666))
		assert.Equal(t, []string{want, want}, []string{load(), load()})
		assert.Equal(t, 2+i, builds, "one rebuild serves both loads")
	}
}

// The fixture was written by version 1 of the format and must never be regenerated.
const cacheFixture = "testdata/cache-v1.bin"

func TestCacheOpensFormatVersion1(t *testing.T) {
	d, err := readCached(cacheFixture, [32]byte{1}, 0)
	require.NoError(t, err)
	assert.Equal(t, 3, d.Events.N)
	assert.Equal(t, "ann 7 1577836800\n7 bo 1577836800\n", rowsText(d))
	assert.Equal(t, []float64{0.5, 2}, d.Events.Weight)
	assert.Equal(t, &Activity{Slots: 3, Vertex: []int32{1, 2}, Slot: []int32{0, 2}, Value: []float64{4, 1.5}}, d.Activity)
	assert.Equal(t, "2020-03-01", d.Timeline.Format(2))
	assert.Equal(t, []Planted{{First: 1, Last: 2, Vertices: []int32{0, 1}}}, d.Truth)
	assert.Equal(t, "u,v,w", d.Info.Reading.Columns)

	_, err = readCached(cacheFixture, [32]byte{2}, 0)
	assert.Error(t, err, "it is stale under another stamp")
}

func TestCacheDetectsDamageToAnyByte(t *testing.T) {
	good, err := os.ReadFile(cacheFixture)
	require.NoError(t, err)
	f, err := os.Create(filepath.Join(t.TempDir(), "copy"))
	require.NoError(t, err)
	defer f.Close()
	for i := range good {
		damaged := slices.Clone(good)
		damaged[i] ^= 0x81
		_, err := f.WriteAt(damaged, 0)
		require.NoError(t, err)
		_, err = readCached(f.Name(), [32]byte{1}, 1)
		require.Error(t, err, "byte %d", i)
	}
}

func TestCacheThatCannotBeWrittenIsPassedOver(t *testing.T) {
	s := testStore(t, "")
	s.Cache = putFile(t, s.Cache, "a file", "")
	assert.Equal(t, 2000, mustLoad(t, s, Source{Generate: &Generator{Edges: 2000}}).Events.Len())
}

func TestCacheIsSharedByConcurrentLoads(t *testing.T) {
	s := testStore(t, "")
	src := Source{File: putFile(t, s.Data, "edges", manyRows("a"))}
	hashes := make([]string, 16)
	var all errgroup.Group
	for i := range hashes {
		all.Go(func() error {
			d, err := s.Load(t.Context(), src, Options{})
			if err == nil {
				hashes[i] = d.Hash()
			}
			return err
		})
	}
	require.NoError(t, all.Wait())
	assert.Len(t, slices.Compact(hashes), 1)
	assert.Len(t, cachedFiles(t, s), 1)
}

func TestCachePrunesOnlyItsOwnOldestFiles(t *testing.T) {
	dir := t.TempDir()
	put := func(name string, age time.Duration) string {
		path := putFile(t, dir, name, "ten bytes.")
		require.NoError(t, os.Chtimes(path, time.Time{}, time.Now().Add(-age)))
		return path
	}
	name := func(i int) string { return fmt.Sprintf("%032x.bin", i) }
	newest, second, writing, foreign := put(name(1), 0), put(name(2), time.Minute), put(name(3)+".tmp-A", time.Second), put("notes.bin", 2*maxCacheAge)
	put(name(4), 2*maxCacheAge)
	put(name(5)+".tmp-B", 2*time.Hour)
	left := func(maxBytes int64) []string {
		parsedCache{dir: dir}.prune(maxBytes)
		paths, _ := filepath.Glob(filepath.Join(dir, "*"))
		return paths
	}
	assert.ElementsMatch(t, []string{newest, second, writing, foreign}, left(1000))
	assert.ElementsMatch(t, []string{newest, writing, foreign}, left(25))
	assert.ElementsMatch(t, []string{newest, foreign}, left(1))
}
