package store

import (
	"runtime/debug"
	"strings"
	"testing"
)

func TestTheVersionSaysWhichCodeRan(t *testing.T) {
	const (
		own    = "mod\t" + module + "\t"
		theirs = "mod\texample.com/mine\tv3.0.0\t\ndep\t" + module + "\t"
		commit = "build\tvcs.revision=0123456789abcdef\n"
	)
	for build, want := range map[string]string{
		own + "(devel)\t\n":                                     "RELEASE",
		own + "v1.2.0\t\n":                                      "v1.2.0",
		own + "v1.2.0\t\n" + commit:                             "v1.2.0 (commit 0123456789ab)",
		own + "v0.0.0-20260101000000-0123456789ab\t\n":          "v0.0.0-20260101000000-0123456789ab",
		own + "v0.0.0-20260101000000-0123456789ab\t\n" + commit: "RELEASE (commit 0123456789ab)",

		own + "v1.2.0+dirty\t\n" + commit + "build\tvcs.modified=true\n": "v1.2.0 (commit 0123456789ab, with changes)",

		theirs + "v1.2.0\t\n" + commit:                         "v1.2.0",
		theirs + "(devel)\t\n":                                 "RELEASE (replaced by a local folder)",
		theirs + "v1.2.0\n=>\t../mine\t(devel)\t\n":            "RELEASE (replaced by a local folder)",
		theirs + "v1.2.0\n=>\texample.com/fork\tv1.3.0\th1:\n": "RELEASE (replaced by example.com/fork v1.3.0)",
	} {
		if got := versionIn(must(debug.ParseBuildInfo(build))); got != strings.Replace(want, "RELEASE", release, 1) {
			t.Errorf("%q gives %q, want %q", build, got, want)
		}
	}
}
