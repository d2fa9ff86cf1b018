package main

import (
	"os"
	"os/exec"
	"testing"

	"github.com/stretchr/testify/require"
)

func TestResumeAfterInterrupt(t *testing.T) {
	s := newSweep(t)
	p := s.held()
	require.Contains(t, s.run("out").exits(1), "another run is writing there")
	require.Contains(t, s.start("burstbench", "status", "out").exits(0), "running")

	require.NoError(t, p.Process.Signal(os.Interrupt))
	require.Contains(t, p.exits(1), "run the same command again")
	s.leavesNoChild()
	require.Len(t, s.answers("out"), beforeGate)
	require.Contains(t, s.start("burstbench", "status", "out").exits(0), "unfinished")

	s.release()
	require.Contains(t, s.resumes(), "4 trials already in out, 5 to run")
}

func TestResumeAfterKillAndTornLine(t *testing.T) {
	s := newSweep(t)
	p := s.held()
	require.NoError(t, p.Process.Kill())
	p.exits(-1)
	s.leavesNoChild()

	records := s.read("out/records.jsonl")
	s.write("out/records.jsonl", records[:len(records)-40])
	s.release()
	require.Contains(t, s.resumes("--jobs=2"), "3 trials already in out, 6 to run")
}

func TestResumeAfterFullDisk(t *testing.T) {
	// A limit on the size of files fails a write part-way, as a full disk does. The
	// smaller is reached by the records, and the larger by the command's input.
	for _, blocks := range []string{"4", "8"} {
		t.Run(blocks, func(t *testing.T) {
			s := newSweep(t)
			output := s.start("sh", "-c", "ulimit -f "+blocks+"; exec burstbench run sweep.yaml --offline --out out").exits(1)
			require.Contains(t, output, "file too large")
			require.NotEmpty(t, s.answers("out"))
			s.resumes()
		})
	}
}

// otherBuild returns a copy of burstbench with another hash.
func (s sweep) otherBuild() string {
	self, err := exec.LookPath("burstbench")
	require.NoError(s, err)
	// A shell writes it: a file that this process held open could be busy in a forked child.
	s.start("sh", "-c", `mkdir other && cp "$0" other/ && chmod u+w other/burstbench && echo >>other/burstbench`, self).exits(0)
	return s.path("other/burstbench")
}

func TestBuildsAreNotMixedSilently(t *testing.T) {
	s := newSweep(t)
	other := func(flags ...string) process {
		return s.start(append([]string{s.path("other/burstbench"), "run", "sweep.yaml", "--offline", "--no-report", "--only=l=3"}, flags...)...)
	}
	s.otherBuild()
	s.run("results/runs/sweep-quick", "--only=l=2").exits(0)
	require.Contains(t, other("--out=results/runs/sweep-quick").exits(2), "records from another build")
	require.Contains(t, other().exits(0), "moved to results/runs/sweep-quick.1")
	require.Len(t, s.answers("results/runs/sweep-quick.1"), 2)
	require.Contains(t, other("--out=results/runs/sweep-quick.1", "--mix").exits(0), "2 different builds")
}

func TestAgainstRunsBothBuilds(t *testing.T) {
	s := newSweep(t)
	s.run("out", "--only=l=2", "--against", s.otherBuild()).exits(0)
	require.Len(t, s.answers("out"), 2)
	require.Equal(t, s.answers("out"), s.answers("out/base"))
	require.NotEqual(t, s.read("out/run.json"), s.read("out/base/run.json"))
	require.Contains(t, s.start("burstbench", "compare", "out/base", "out", "--only=l=2").exits(0), "No regression")
}
