package cli

import "testing"

func TestThePublishedSchemaIsThatOfTheTypes(t *testing.T) {
	const file = "../docs/spec.schema.json"
	if schema, _ := antbench(t, "schema"); readFile(file) != schema {
		t.Errorf("%s is out of date; write it again with: go run . schema", file)
	}
}
