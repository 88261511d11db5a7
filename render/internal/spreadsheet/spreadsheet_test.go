package spreadsheet

import (
	"errors"
	"io"
	"strings"
	"testing"
)

func TestCellsStayText(t *testing.T) {
	for cell, want := range map[string]string{
		"":                         "",
		"Čop, Matija, 1797-1835":   "Čop, Matija, 1797-1835",
		"n90000001":                "n90000001",
		"02726470X":                "02726470X",
		"0":                        "0",
		"200":                      "200",
		"12345678901":              "12345678901",
		"123456789012":             "123456789012\t",
		"010":                      "010\t",
		"010\t":                    "010\t",
		" 010":                     " 010\t",
		"1E5":                      "1E5\t",
		"1-2":                      "1-2\t",
		"(5)":                      "(5)\t",
		"2024-05-06":               "2024-05-06\t",
		"May 1968":                 "May 1968\t",
		"1. maj":                   "1. maj\t",
		"11 September 2001":        "11 September 2001\t",
		"September 11, 2001":       "September 11, 2001\t",
		"Cankar, 1876":             "Cankar, 1876",
		"True":                     "True\t",
		"FALSE":                    "FALSE\t",
		"=1+1":                     "'=1+1",
		" =A1":                     "' =A1",
		"+386":                     "'+386",
		"-ism":                     "'-ism",
		"@home":                    "'@home",
		"＝1":                       "'＝1",
		"E=mc2 and C++":            "E=mc2 and C++",
		"a;=A1,=B1":                "a; =A1, =B1",
		"a\x1b[2J\u009b and\nb\tc": "a\uFFFD[2J\uFFFD and\nb\tc",
	} {
		if got := asText(cell); got != want {
			t.Errorf("%q becomes %q, want %q", cell, got, want)
		}
	}
}

func TestTable(t *testing.T) {
	for separator, want := range map[rune]string{
		0:   "\uFEFFID,Ime\r\n\"007\t\",\"Čop, \"\"M\"\" | a;b\"\r\n1,\"a,b\"\r\n",
		';': "\uFEFFID;Ime\r\n\"007\t\";\"Čop, \"\"M\"\" | a;b\"\r\n1;\"a,b\"\r\n",
	} {
		var out strings.Builder
		w := NewWriter(&out, separator, "ID", "Ime")
		err := errors.Join(w.Row("007", Join([]string{`Čop, "M"`, "a;b"})), w.Row("1", "a,b"), w.Flush())
		if err != nil || out.String() != want {
			t.Errorf("got %q, %v\nwant %q", out.String(), err, want)
		}
	}
}

func TestAFailedWriteIsReported(t *testing.T) {
	reader, writer := io.Pipe()
	_ = reader.Close()
	if err := NewWriter(writer, ',', "ID").Flush(); !errors.Is(err, io.ErrClosedPipe) {
		t.Errorf("got %v", err)
	}
}
