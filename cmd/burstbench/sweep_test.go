package main

import (
	"bytes"
	"encoding/json"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"syscall"
	"testing"
	"time"

	"github.com/stretchr/testify/require"
)

// The sweep has an external method half-way, which waits while the file "hold"
// exists. So a test can stop a run at a known place without counting on time.
const (
	sweepSpec = `version: 1
problem: core
external: [{name: gate, command: [sh, gate.sh]}]
datasets: [{generate: {kind: bursty, vertices: 60, edges: 600, slots: 10, seed: 1}}]
runs:
  - {methods: [mbc+, fast], sweep: {l: [2, 3]}}
  - {methods: [gate], params: {delta: 1000}}
  - {methods: [mbc+, fast], sweep: {l: [4, 5]}}
`
	gateScript = `echo >>starts
if [ -e hold ]; then
	while [ -e hold ]; do sleep 0.2; done &
	echo $PPID $$ $! >pids.tmp && mv pids.tmp pids
	wait $! || exit
fi
echo '{"vertices": []}'
`
	sweepTrials = 9
	beforeGate  = 4
)

type sweep struct {
	*testing.T
	dir string
}

func newSweep(t *testing.T) sweep {
	t.Parallel()
	s := sweep{t, filepath.Join(t.TempDir(), "it's 100%a $HOME")}
	require.NoError(t, os.Mkdir(s.dir, 0o777))
	s.write("sweep.yaml", sweepSpec)
	s.write("gate.sh", gateScript)
	return s
}

func (s sweep) path(name string) string { return filepath.Join(s.dir, name) }

func (s sweep) write(name, text string) {
	require.NoError(s, os.WriteFile(s.path(name), []byte(text), 0o666))
}

func (s sweep) read(name string) string {
	text, _ := os.ReadFile(s.path(name)) // absent is empty
	return string(text)
}

func (s sweep) await(what string, done func() bool) {
	s.Helper()
	require.Eventually(s, done, 2*time.Minute, 50*time.Millisecond, what)
}

// A process is a command that a test has started, with all that it prints.
type process struct {
	*exec.Cmd
	t      *testing.T
	output *bytes.Buffer
}

func (s sweep) start(args ...string) process {
	p := process{exec.Command(args[0], args[1:]...), s.T, new(bytes.Buffer)}
	p.Dir, p.Stdout, p.Stderr = s.dir, p.output, p.output
	p.Env = append(os.Environ(), "BURSTBENCH_CACHE=off", "BURSTBENCH_DATA=", "TMPDIR="+s.dir)
	require.NoError(s, p.Start())
	s.Cleanup(func() { _ = p.Process.Kill() })
	return p
}

// exits waits for the process, and returns its output.
func (p process) exits(status int) string {
	p.t.Helper()
	_ = p.Wait()
	require.Equal(p.t, status, p.ProcessState.ExitCode(), "%s", p.output)
	return p.output.String()
}

func (s sweep) run(out string, flags ...string) process {
	return s.start(append([]string{"burstbench", "run", "sweep.yaml", "--offline", "--no-report", "--timeout=5m", "--out", out}, flags...)...)
}

// held starts a run into "out", and returns once it has reached the gate.
func (s sweep) held(flags ...string) process {
	s.write("hold", "")
	p := s.run("out", flags...)
	s.await("the gate is reached", func() bool { return s.read("pids") != "" })
	return p
}

func (s sweep) release() { require.NoError(s, os.Remove(s.path("hold"))) }

// leavesNoChild waits for the trial at the gate, its command and that one's child to end.
func (s sweep) leavesNoChild() {
	for field := range strings.FieldsSeq(s.read("pids")) {
		pid, err := strconv.Atoi(field)
		require.NoError(s, err)
		s.await("process "+field+" ends", func() bool {
			// A container may have no one to reap an orphan.
			stat, _ := os.ReadFile("/proc/" + field + "/stat")
			return syscall.Kill(pid, 0) != nil || bytes.Contains(stat, []byte(") Z "))
		})
	}
	scratch, err := filepath.Glob(s.path("burstbench-*"))
	require.NoError(s, err)
	require.Empty(s, scratch)
}

// answers returns the answer of each trial, all of which must be ok and recorded once.
func (s sweep) answers(out string) map[string]string {
	answers := map[string]string{}
	for line := range strings.Lines(s.read(out + "/records.jsonl")) {
		var r struct{ ID, Status, Answer string }
		require.NoError(s, json.Unmarshal([]byte(line), &r))
		require.Equal(s, "ok", r.Status, line)
		require.NotContains(s, answers, r.ID)
		answers[r.ID] = r.Answer
	}
	return answers
}

// resumes finishes the run in "out", which must then equal an unbroken local one.
func (s sweep) resumes(flags ...string) string {
	kept := s.read("out/records.jsonl")
	kept = kept[:strings.LastIndexByte(kept, '\n')+1]
	output := s.run("out", flags...).exits(0)
	require.True(s, strings.HasPrefix(s.read("out/records.jsonl"), kept), "the earlier records stay")
	s.run("unbroken").exits(0)
	require.Len(s, s.answers("unbroken"), sweepTrials)
	require.Equal(s, s.answers("unbroken"), s.answers("out"))
	return output
}
