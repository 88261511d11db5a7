package main

import "golang.org/x/sys/windows/registry"

// systemSeparator returns the list separator of the regional settings, at which Excel parts a row.
// It returns 0 if that cannot be read, or is an unusual one.
func systemSeparator() rune {
	key, err := registry.OpenKey(registry.CURRENT_USER, `Control Panel\International`, registry.QUERY_VALUE)
	if err != nil {
		return 0
	}
	defer func() { _ = key.Close() }() // it was only read
	sign, _, err := key.GetStringValue("sList")
	if err != nil || sign != "," && sign != ";" {
		return 0
	}
	return rune(sign[0])
}
