// Package harness runs the commands of burstbench: one function a command, each
// taking its options and the streams to talk through.
package harness

import (
	"errors"
	"io"
)

// Streams are a command's standard streams. Results go to Out, progress and warnings to Err.
type Streams struct {
	In       io.Reader
	Out, Err io.Writer
}

// ErrFailed is wrapped by the error of a check, gate or run that failed. Any
// other error is bad usage or input.
var ErrFailed = errors.New("failed")

type failure struct{ error }

func (f failure) Unwrap() []error { return []error{f.error, ErrFailed} }

// failed marks err as an ErrFailed without changing its text.
func failed(err error) error { return failure{err} }
