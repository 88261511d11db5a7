package preview

import (
	"encoding/json"
	"errors"
	"fmt"
	"net/http"
	"net/http/httptest"
	"net/url"
	"strings"
	"testing"

	"kazalka/render"
	"kazalka/render/authority"
	"kazalka/render/marc"
)

const reconciled = `ID=1
200 #1 $aCankar$bIvan$f1876-1918
300 0# $aPisatelj <b>
830 ## $aZaupno

ID=2
200 #1 $aRus$bEva

ID=3
200 #1 $aRus$bEva$f1970-

ID=4
215 ## $aMerkur

ID=5
210 02 $aMerkur

ID=6
001 ## $ad$bx$ca
200 #1 $aStari$bZapis
400 #1 $aZaupno
`

func reconciledFile(t *testing.T, records string) *authority.File {
	t.Helper()
	file, err := authority.Read(marc.NewReader(strings.NewReader(records), ""), authority.Options{})
	if err != nil {
		t.Fatal(err)
	}
	return file
}

func reconcilingServer(t *testing.T, file *authority.File) *server {
	t.Helper()
	loaded := make(chan struct{})
	close(loaded)
	s := &server{loaded: loaded, noteLoaded: func() {}}
	input := Input{Reconciled: file, Render: render.Options{Language: "en", Staff: true}}
	if err := s.updateReconciler(t.Context(), input, nil); err != nil {
		t.Fatal(err)
	}
	return s
}

// askToReconcile answers with 403 where the request is left to the rest of the server.
func askToReconcile(s *server, method, address, body string) *httptest.ResponseRecorder {
	request := httptest.NewRequest(method, address, strings.NewReader(body))
	request.Header.Set("Content-Type", "application/x-www-form-urlencoded")
	request.Header.Set("Origin", "http://127.0.0.1:3333")
	answer := httptest.NewRecorder()
	rest := http.HandlerFunc(func(w http.ResponseWriter, _ *http.Request) { w.WriteHeader(http.StatusForbidden) })
	s.withReconciling(rest).ServeHTTP(answer, request)
	return answer
}

const reconcileURL = "http://127.0.0.1:8210/reconcile"

func batchOf(queries string) string { return url.Values{"queries": {queries}}.Encode() }

func candidatesFor(t *testing.T, s *server, query string) string {
	t.Helper()
	answer := askToReconcile(s, "POST", reconcileURL, batchOf(`{"q0":`+query+`}`))
	var batch map[string]struct{ Result []candidate }
	if err := json.Unmarshal(answer.Body.Bytes(), &batch); err != nil || batch["q0"].Result == nil {
		t.Fatal(query, answer.Body, err)
	}
	var all []string
	for _, c := range batch["q0"].Result {
		all = append(all, fmt.Sprint(c.ID, " ", c.Type[0].ID, " ", c.Score, " ", c.Match))
	}
	return strings.Join(all, "; ")
}

func TestReconciledCandidates(t *testing.T) {
	s := reconcilingServer(t, reconciledFile(t, reconciled))
	for query, want := range map[string]string{
		`{"query":"Cankar, Ivan, 1876-1918"}`:          "1 person 100 true",
		`{"query":"Ivan Cankar","type":""}`:            "1 person 80 false",
		`{"query":"Rus, Eva"}`:                         "2 person 100 false; 3 person 20 false",
		`{"query":"Merkur","properties":[]}`:           "4 place 60 false; 5 body 60 false",
		`{"query":"Merkur","limit":1}`:                 "4 place 60 false",
		`{"query":"Merkur","type":"body"}`:             "5 body 100 true",
		`{"query":"Merkur","type":["place","person"]}`: "4 place 100 true",
		`{"query":"Merkur","type":"person"}`:           "",
		`{}`:                                           "",
	} {
		if got := candidatesFor(t, s, query); got != want {
			t.Errorf("%s: %s, want %s", query, got, want)
		}
	}
}

func TestTheReconcilingProtocol(t *testing.T) {
	s := reconcilingServer(t, reconciledFile(t, reconciled))
	many := func(count int) string {
		queries := make([]string, count)
		for i := range queries {
			queries[i] = fmt.Sprintf(`"q%d":{"query":"x"}`, i)
		}
		return batchOf("{" + strings.Join(queries, ",") + "}")
	}
	for _, c := range []struct {
		method, address, body string
		status                int
		holds                 string
	}{
		{"GET", reconcileURL, "", 200, `"versions":["0.2"]`},
		{"GET", reconcileURL + "/", "", 200, `"url":"` + reconcileURL + `/entry?id={{id}}"`},
		{"GET", reconcileURL + "?" + batchOf(`{"a":{"query":"Ivan Cankar"}}`), "", 200, `"name":"Cankar, Ivan, 1876-1918"`},
		{"OPTIONS", reconcileURL, "", 204, ""},
		{"DELETE", reconcileURL, "", 405, "GET or POST"},
		{"POST", reconcileURL, many(100), 200, `"q99":{"result":[]}`},
		{"POST", reconcileURL, many(101), 413, "100 queries"},
		{"POST", reconcileURL, "queries=" + strings.Repeat("x", 1<<20), 413, "1048576 bytes"},
		{"POST", reconcileURL, batchOf(`{"a":{"query":1}}`), 400, "queries"},
		{"POST", reconcileURL, "", 400, "queries"},
		{"GET", reconcileURL + "/entry?id=1", "", 200, "Pisatelj &lt;b&gt;"},
		{"GET", reconcileURL + "/entry?id=6", "", 200, "Stari, Zapis"},
		{"GET", reconcileURL + "/entry?id=7", "", 404, "no record"},
		{"GET", reconcileURL + "/../index.html", "", 403, ""},
		{"GET", "http://127.0.0.1:8210/_preview/state", "", 403, ""},
		{"GET", "http://example.org/reconcile", "", 403, ""},
	} {
		answer := askToReconcile(s, c.method, c.address, c.body)
		body := answer.Body.String()
		isOpen := answer.Header().Get("Access-Control-Allow-Origin") == "*"
		if answer.Code != c.status || !strings.Contains(body, c.holds) || isOpen == (c.status == 403) {
			t.Errorf("%s %s: %d, open %v, %.200s", c.method, c.address, answer.Code, isOpen, body)
		}
		if strings.Contains(body, "Zaupno") {
			t.Errorf("%s gives what is private", c.address)
		}
	}
}

func TestReconcilingIsOffUnlessAskedFor(t *testing.T) {
	if answer := askToReconcile(reconcilingServer(t, nil), "GET", reconcileURL, ""); answer.Code != 403 {
		t.Error(answer.Code)
	}
}

func TestReconcilingKeepsTheLastGoodRecords(t *testing.T) {
	s := reconcilingServer(t, reconciledFile(t, reconciled))
	half := Input{Reconciled: reconciledFile(t, "ID=4\n215 ## $aMerkur\n")}
	for _, c := range []struct {
		fault error
		want  string
	}{{errors.New("cut short"), "4 place 60 false; 5 body 60 false"}, {nil, "4 place 100 true"}} {
		err := s.updateReconciler(t.Context(), half, c.fault)
		if got := candidatesFor(t, s, `{"query":"Merkur"}`); err != nil || got != c.want {
			t.Errorf("after %v: %s, %v", c.fault, got, err)
		}
	}
}
