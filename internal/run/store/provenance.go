package store

import (
	"cmp"
	"fmt"
	"os"
	"runtime"
	"runtime/debug"
	"slices"
	"strings"

	"github.com/antbench/antbench/internal/numeric/vec"
)

const (
	module = "github.com/antbench/antbench"
	// release is the version of builds that Go gives none, such as those of "go run".
	release = "0.3.0"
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

// Version returns antbench's version, also from within a user's own program. It
// names the commit if the build knows it, and says if other code took antbench's place.
func Version() string {
	info, ok := debug.ReadBuildInfo()
	if !ok {
		return release
	}
	return versionIn(info)
}

func versionIn(info *debug.BuildInfo) string {
	if info.Main.Path == module {
		return ownVersion(info)
	}
	i := slices.IndexFunc(info.Deps, func(m *debug.Module) bool { return m.Path == module })
	if i < 0 {
		return release
	}
	switch required := info.Deps[i]; {
	case required.Replace != nil && isVersion(required.Replace.Version):
		return fmt.Sprintf("%s (replaced by %s %s)", release, required.Replace.Path, required.Replace.Version)
	case required.Replace != nil || !isVersion(required.Version): // the latter in a workspace
		return release + " (replaced by a local folder)" // its path is private, and reports get published
	default:
		return required.Version
	}
}

// ownVersion is that of antbench's own program. In any other, the commit is not antbench's.
func ownVersion(info *debug.BuildInfo) string {
	var commit, changes string
	for _, setting := range info.Settings {
		switch {
		case setting.Key == "vcs.revision":
			commit = fmt.Sprintf("%.12s", setting.Value)
		case setting.Key == "vcs.modified" && setting.Value == "true":
			changes = ", with changes"
		}
	}
	version := strings.TrimSuffix(info.Main.Version, "+dirty")
	// Without a tag, Go makes up a version from the commit.
	if !isVersion(version) || commit != "" && strings.HasSuffix(version, commit) {
		version = release
	}
	if commit == "" {
		return version
	}
	return fmt.Sprintf("%s (commit %s%s)", version, commit, changes)
}

func isVersion(text string) bool { return strings.HasPrefix(text, "v") }

func processor() string {
	info, _ := os.ReadFile("/proc/cpuinfo") // only Linux has it
	for line := range strings.Lines(string(info)) {
		if key, value, _ := strings.Cut(line, ":"); strings.TrimSpace(key) == "model name" {
			return strings.TrimSpace(value)
		}
	}
	return cmp.Or(os.Getenv("PROCESSOR_IDENTIFIER"), runtime.GOARCH)
}
