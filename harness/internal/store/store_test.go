package store

import (
	"os"
	"path/filepath"
	"strings"
	"syscall"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

// testdata/v1 was written by the first release, and must never be regenerated.
func TestOpensVersion1(t *testing.T) {
	f, err := Open("testdata/v1")
	require.NoError(t, err)
	require.Len(t, f.Experiments, 1)
	e := f.Experiments[0]
	assert.Equal(t, "core", e.Spec.Problem)
	assert.Equal(t, "tiny", e.Spec.Name)
	assert.Zero(t, e.Missing)
	require.Len(t, e.Records, 2)
	r := e.Records[0]
	assert.Equal(t, "tiny toy fast delta=2", r.Case())
	assert.Equal(t, OK, r.Status)
	assert.Equal(t, 300.0, r.Metrics[Edges])
	assert.Equal(t, f.Manifest.Data[0].Hash, r.DataHash)
	assert.Equal(t, f.Manifest.Builds[0].ID, r.Build)
	assert.Equal(t, f.Manifest.Machines[0].ID, r.Machine)
	assert.Equal(t, Crashed, e.Records[1].Status)
}

// edited returns a copy of the stored run with one file changed.
func edited(t *testing.T, name string, edit func(string) string) string {
	dir := t.TempDir()
	require.NoError(t, os.CopyFS(dir, os.DirFS("testdata/v1")))
	text, err := os.ReadFile(filepath.Join(dir, name))
	require.NoError(t, err)
	require.NoError(t, os.WriteFile(filepath.Join(dir, name), []byte(edit(string(text))), 0o666))
	return dir
}

func TestRefusesALaterVersion(t *testing.T) {
	for _, name := range []string{ManifestFile, RecordsFile, "specs/tiny.yaml"} {
		_, err := Open(edited(t, name, strings.NewReplacer(`"version": 1`, `"version": 2`, `"version":1`, `"version":2`, "version: 1", "version: 2").Replace))
		assert.ErrorContains(t, err, "upgrade burstbench", name)
	}
}

func TestAppendsAfterDamage(t *testing.T) {
	for name, c := range map[string]struct {
		edit           func(string) string
		kept, warnings int
	}{
		"torn":            {func(s string) string { return s[:len(s)-9] }, 1, 0},
		"no last newline": {strings.TrimSpace, 2, 0},
		"zeros":           {func(s string) string { return s + strings.Repeat("\x00", 4096) }, 2, 0},
		"CRLF":            {func(s string) string { return strings.ReplaceAll(s, "\n", "\r\n") }, 2, 0},
		"bad first line":  {func(s string) string { return s[9:] }, 1, 1},
	} {
		dir := edited(t, RecordsFile, c.edit)
		w, err := Lock(dir)
		require.NoError(t, err, name)
		require.NoError(t, w.Append(Record{ID: "new", Status: OK}))
		require.NoError(t, w.Close())
		log, err := ReadLog(dir)
		require.NoError(t, err)
		assert.Contains(t, log.ByID, "new", name)
		assert.Len(t, log.ByID, c.kept+1, name)
		assert.Len(t, log.Warnings, c.warnings, name)
	}
}

type fullDisk struct{ logFile }

func (f fullDisk) WriteAt(p []byte, offset int64) (int, error) {
	n, _ := f.logFile.WriteAt(p[:len(p)/2], offset)
	return n, syscall.ENOSPC
}

func TestFullDiskLeavesWholeLines(t *testing.T) {
	w, err := Lock(t.TempDir())
	require.NoError(t, err)
	defer w.Close()
	require.NoError(t, w.Append(Record{ID: "a", Status: OK}))
	before, err := os.ReadFile(filepath.Join(w.Dir, RecordsFile))
	require.NoError(t, err)
	w.records = fullDisk{w.records}
	require.ErrorIs(t, w.Append(Record{ID: "b", Status: OK}), syscall.ENOSPC)
	after, err := os.ReadFile(filepath.Join(w.Dir, RecordsFile))
	require.NoError(t, err)
	assert.Equal(t, before, after)
	assert.NotContains(t, w.ByID, "b")
}

func TestOneWriterAtATime(t *testing.T) {
	dir := t.TempDir()
	assert.False(t, Busy(dir))
	w, err := Lock(dir)
	require.NoError(t, err)
	assert.True(t, Busy(dir))
	_, err = Lock(dir)
	require.ErrorIs(t, err, ErrBusy)
	require.NoError(t, w.Close())
	assert.False(t, Busy(dir))
}
