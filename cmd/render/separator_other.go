//go:build !windows

package main

// systemSeparator returns 0, since only Windows has a setting for it.
func systemSeparator() rune { return 0 }
