package store

import (
	"cmp"
	"os"
	"runtime"
	"runtime/debug"
	"strings"

	"github.com/antbench/antbench/internal/numeric/vec"
)

const (
	module = "github.com/antbench/antbench"
	// release is the version of builds that Go gives none, such as those of "go run".
	release = "0.1.0"
)

// ThisMachine returns the provenance of runs made by this process.
func ThisMachine() Provenance {
	return Provenance{
		Version:   Version(),
		Go:        runtime.Version(),
		Platform:  runtime.GOOS + "/" + runtime.GOARCH,
		Processor: processor(),
		Kernels:   vec.Active(),
	}
}

// Version returns antbench's version, also from within a user's own program.
func Version() string {
	if info, ok := debug.ReadBuildInfo(); ok {
		for _, m := range append(info.Deps, &info.Main) {
			if m.Path == module && m.Replace == nil && strings.HasPrefix(m.Version, "v") {
				return m.Version
			}
		}
	}
	return release
}

func processor() string {
	info, _ := os.ReadFile("/proc/cpuinfo") // only Linux has it
	for line := range strings.Lines(string(info)) {
		if key, value, _ := strings.Cut(line, ":"); strings.TrimSpace(key) == "model name" {
			return strings.TrimSpace(value)
		}
	}
	return cmp.Or(os.Getenv("PROCESSOR_IDENTIFIER"), runtime.GOARCH)
}
