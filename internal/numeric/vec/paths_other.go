//go:build !amd64

package vec

func assemblyPaths() []path { return nil }
