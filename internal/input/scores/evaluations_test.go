package scores

import (
	"testing"
	"testing/fstest"
)

func TestUnequalEvaluationsAreNamed(t *testing.T) {
	const rows = "f,a,1,100,1\nf,a,2,100,2\nf,b,1,104,3\nf,b,2,104,4\ng,a,1,100,5\ng,a,2,100,6\ng,b,1,100,7\n"
	const note = "Unequal evaluations: on g, a run of b used 200 on average, and one of a used 100."
	for _, c := range []struct{ column, last, metric, want string }{
		{"evaluations", "300", "", note},
		{"NFEV", "300", "", note},
		{"evaluations", "110", "", ""},
		{"evaluations", "", "", ""},
		{"evaluations", "300", "evaluations", ""},
		{"time", "300", "", ""},
	} {
		text := "problem,algorithm,run," + c.column + ",best\n" + rows + "g,b,2," + c.last + ",8\n"
		got, err := Read([]string{"runs.csv"}, Options{FS: fstest.MapFS{"runs.csv": {Data: []byte(text)}}, Metric: c.metric})
		if err != nil {
			t.Fatal(err)
		}
		if got.UnequalEvaluations != c.want {
			t.Errorf("%+v: got %q", c, got.UnequalEvaluations)
		}
	}
}

func TestARunThatStoppedAtItsTargetHadItsBudget(t *testing.T) {
	const rows = "problem,algorithm,run,evaluations,best,evaluations_to_target\nf,a,1,100,1,\nf,a,2,100,2,\nf,b,1,7,0,7\n"
	for last, want := range map[string]string{
		"9,0,9":   "",
		"100,3,":  "",
		"300,3,":  "Unequal evaluations: on f, a run of b used 300 on average, and one of a used 100.",
		"200,0,9": "Unequal evaluations: on f, a run of b used 200 on average, and one of a used 100.",
	} {
		got, err := Read([]string{"runs.csv"}, Options{FS: fstest.MapFS{"runs.csv": {Data: []byte(rows + "f,b,2," + last + "\n")}}, Metric: "best"})
		if err != nil {
			t.Fatal(err)
		}
		if got.UnequalEvaluations != want {
			t.Errorf("%s: got %q", last, got.UnequalEvaluations)
		}
	}
}
