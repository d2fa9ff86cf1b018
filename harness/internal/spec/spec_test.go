package spec

import (
	"fmt"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

const plain = `version: 1
title: Café
problem: core
datasets:
  - {label: a, generate: {kind: bursty}}
runs:
  - methods: [fast, mbc]
    params: {l: 010}
`

func load(text string) (*Spec, error) {
	s, err := Parse("a.yaml", []byte(text))
	if err != nil {
		return nil, err
	}
	return s, s.Validate()
}

func trialsOf(t *testing.T, text string, tier Tier) []string {
	s, err := load(text)
	require.NoError(t, err)
	trials, err := s.Trials(tier)
	require.NoError(t, err)
	var names []string
	for _, x := range trials {
		names = append(names, fmt.Sprint(x.Input.Label, x.Input.Values["generate.edges"], " ", x.Method, " ", x.Params["l"], " s", x.Seed, " r", x.Repetition))
	}
	return names
}

func TestFaultsHaveALineAndASuggestion(t *testing.T) {
	edit := func(old, new string) string { return strings.Replace(plain, old, new, 1) }
	for text, want := range map[string]string{
		plain + "repetitons: 2":                        `a.yaml:9: unknown key "repetitons" (did you mean "repetitions"?)`,
		plain + "repetitions: 2.7":                     `a.yaml:9: repetitions: "2.7" is not a whole number`,
		plain + "repetitions: -1":                      `a.yaml:9: repetitions: -1 is not between`,
		plain + "timeout: 30":                          `a.yaml:9: timeout: "30" is not a duration`,
		plain + "timeout:":                             `a.yaml:9: timeout: no value is given`,
		plain + "memory: lots":                         `a.yaml:9: memory: "lots" is not a size`,
		plain + "problem: dbs":                         `a.yaml:9: key "problem" is given twice, first on line 3`,
		plain + "tiers: {ful: {}}":                     `a.yaml:9: tiers.ful: unknown tier "ful" (did you mean "full"?)`,
		plain + "---\n" + plain:                        `a.yaml:9: a second document`,
		plain + "    sweep: {l: [3..2]}":               `a.yaml:9: runs[0].sweep.l: the range 3..2 is empty`,
		plain + "    sweep: {l: [1..99999999]}":        `more than 200000 trials`,
		plain + "    datasets: [b]":                    `a.yaml:9: runs[0].datasets[0]: unknown data set "b"`,
		plain + "external: [{name: fast, command: a}]": `there is already a method "fast"`,
		plain + "x-a: &a {<<: *a}\nparams: *a":         `the aliases expand to too much`,
		edit("kind", "knid"):                           `a.yaml:5: datasets[0].generate: unknown key "knid" (did you mean "kind"?)`,
		edit("label: a", "name: chess"):                `a.yaml:5: datasets[0]: give exactly one of`,
		edit("mbc", "mbcc"):                            `a.yaml:7: runs[0].methods[1]: unknown core method "mbcc" (did you mean "mbc"?)`,
		edit("l: 010", "l: 2.7"):                       `a.yaml:8: runs[0].params.l: "2.7" is not a whole number`,
		edit("l: 010", "detla: 2"):                     `a.yaml:8: runs[0].params.detla: unknown parameter "detla" (did you mean "delta"?)`,
		edit("l: 010", "seed: 2"):                      `a.yaml:8: runs[0].params.seed: seed is a setting`,
		edit("core", "cores"):                          `a.yaml:3: problem: unknown problem "cores" (did you mean "core"?)`,
		edit("version: 1", "version: 2\nnovel: 1"):     `a.yaml:1: version: this build reads version 1, not 2`,
		edit("version: 1\n", ""):                       `needs the line "version: 1"`,
		edit("    params", "\tparams"):                 `a.yaml:8: YAML is indented with plain spaces`,
		"# nothing\n":                                  `a.yaml: the spec is empty`,
	} {
		_, err := load(text)
		assert.ErrorContains(t, err, want)
	}
}

func TestSpecsAsEditorsSaveThem(t *testing.T) {
	encode := func(e encoding.Encoding) string {
		text, err := e.NewEncoder().String(plain)
		require.NoError(t, err)
		return text
	}
	for name, text := range map[string]string{
		"BOM":           "\ufeff" + plain,
		"CRLF":          strings.ReplaceAll(plain, "\n", "\r\n"),
		"CR":            strings.ReplaceAll(plain, "\n", "\r"),
		"UTF-16LE":      encode(unicode.UTF16(unicode.LittleEndian, unicode.UseBOM)),
		"UTF-16BE":      encode(unicode.UTF16(unicode.BigEndian, unicode.UseBOM)),
		"no last break": strings.TrimSpace(plain),
		"markers":       "---\n" + plain + "...\n",
	} {
		s, err := load(text)
		require.NoError(t, err, name)
		assert.Equal(t, "Café", s.Title, name)
		assert.Equal(t, []string{"a fast 10 s0 r0", "a mbc 10 s0 r0"}, trialsOf(t, text, Quick), name)
	}
	for _, e := range []encoding.Encoding{charmap.Windows1252, unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM), utf32.UTF32(utf32.LittleEndian, utf32.UseBOM)} {
		_, err := load(encode(e))
		assert.ErrorContains(t, err, "save the spec as UTF-8")
	}
}

const sweeping = `version: 1
problem: core
seed: 5
tiers: {full: {repetitions: 2, timeout: 1h}}
params: {l: 9}
x-methods: &both {methods: [fast, mbc]}
datasets:
  - {label: a, generate: {kind: bursty}, tiers: quick, sweep: {generate.edges: [100, 200]}, params: {l: 8}}
  - {label: b, name: chess, stand_in: {}, tiers: full}
runs:
  - {<<: *both, datasets: b}
  - {methods: fast, datasets: a, sweep: {seed: 1..2}}
  - {methods: fast, datasets: a, sweep: {seed: 2, l: [7, 8]}}
`

func TestTrials(t *testing.T) {
	assert.Equal(t, []string{
		"a100 fast 8 s1 r0", "a100 fast 8 s2 r0", "a100 fast 7 s2 r0",
		"a200 fast 8 s1 r0", "a200 fast 8 s2 r0", "a200 fast 7 s2 r0",
	}, trialsOf(t, sweeping, Quick), "equal trials run once")
	assert.Equal(t, []string{"b fast 9 s5 r0", "b mbc 9 s5 r0", "b mbc 9 s5 r1", "b fast 9 s5 r1"},
		trialsOf(t, sweeping, Full), "methods take turns")
	assert.Empty(t, trialsOf(t, sweeping, Standard))
}

func TestResolvedSpecReadsBack(t *testing.T) {
	s, err := load(sweeping)
	require.NoError(t, err)
	resolved := s.Resolve(Full, Settings{Seed: 6, Memory: "1.5GiB"})
	require.Equal(t, Settings{Repetitions: 2, Timeout: time.Hour, Memory: "1.5GiB", Threads: 1, Seed: 6}, resolved.Settings)
	bytes, err := resolved.MemoryBytes()
	require.NoError(t, err)
	assert.EqualValues(t, 3<<29, bytes)

	text, err := resolved.Marshal()
	require.NoError(t, err)
	again, err := load(string(text))
	require.NoError(t, err)
	again.lines = resolved.lines
	assert.Equal(t, resolved, again)
}

func FuzzLoad(f *testing.F) {
	f.Add(plain)
	f.Add(sweeping)
	f.Fuzz(func(t *testing.T, text string) {
		if _, err := load(text); err != nil {
			require.Contains(t, err.Error(), "a.yaml")
		}
	})
}
