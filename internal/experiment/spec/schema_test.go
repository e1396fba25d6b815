package spec

import (
	"bytes"
	"os"
	"testing"
)

func TestThePublishedSchemaIsThatOfTheTypes(t *testing.T) {
	const file = "../../../docs/spec.schema.json"
	published, err := os.ReadFile(file)
	if schema, _ := Schema(); err != nil || !bytes.Equal(published, schema) {
		t.Errorf("%s is out of date (%v); write it again with: go run . schema", file, err)
	}
}
