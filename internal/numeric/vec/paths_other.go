//go:build !amd64 && !arm64

package vec

func assemblyPaths() []path { return nil }
