package authority_test

// The table tests give each row of a table a case. Their expected values are
// written out, and never taken from the table that they test.

import (
	"strings"
	"testing"

	"kazalka/render/authority"
	"kazalka/render/marc"
)

const (
	comarc  = authority.COMARC
	unimarc = authority.UNIMARC
	marc21  = authority.MARC21
)

// typed reads records that are typed as text. An empty dialect is detected.
func typed(t *testing.T, d authority.Dialect, records string) *authority.File {
	t.Helper()
	src := marc.NewReader(strings.NewReader(records), "test")
	file, err := authority.Read(src, authority.Options{Dialect: d, KeepHeadless: true})
	if err != nil {
		t.Fatalf("%q: %v", records, err)
	}
	return file
}

// withHeading reads one record, made of a body's heading and the fields.
func withHeading(t *testing.T, d authority.Dialect, fields string) *authority.Record {
	t.Helper()
	if d == marc21 {
		return typed(t, d, "110 2# $aOwn\n"+fields).Record(0)
	}
	return typed(t, d, "210 02 $aOwn\n"+fields).Record(0)
}
