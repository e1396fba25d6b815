// Package plugin is the stage that takes a name and its settings, and gives an
// algorithm or a problem: names in registry, tagged parameters in params, our
// own in builtin, and programs in other languages in external.
package plugin
