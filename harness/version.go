package harness

import "runtime/debug"

// version is set by the linker in release archives.
var version string

// Version returns the release or revision of this build, or "devel" if it has neither.
func Version() string {
	if version != "" {
		return version
	}
	if info, ok := debug.ReadBuildInfo(); ok && info.Main.Version != "" && info.Main.Version != "(devel)" {
		return info.Main.Version
	}
	return "devel"
}
