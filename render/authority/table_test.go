package authority_test

// The table tests give each row of a table a case. Their expected values are
// written out, and never taken from the table that they test.

import (
	"testing"

	"kazalka/render/authority"
	"kazalka/render/authority/internal/checks/checktest"
)

const (
	comarc  = authority.COMARC
	unimarc = authority.UNIMARC
	marc21  = authority.MARC21
)

// withHeading reads one record, made of a body's heading and the fields.
func withHeading(t *testing.T, d authority.Dialect, fields string) *authority.Record {
	t.Helper()
	if d == marc21 {
		return checktest.Read(t, d, "110 2# $aOwn\n"+fields).Record(0)
	}
	return checktest.Read(t, d, "210 02 $aOwn\n"+fields).Record(0)
}
