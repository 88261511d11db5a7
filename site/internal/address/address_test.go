package address

import (
	"strings"
	"testing"
)

func TestPublishedAddressesNeverChange(t *testing.T) {
	for id, want := range map[string][2]string{
		"6208099":   {"records/wm/6208099.html", "records/wm/2.html#id-6208099"},
		"80-123456": {"records/iz/80-123456.html", "records/iz/0.html#id-80-123456"},
		"SMR00001":  {"records/zo/smr00001_zfljwwzwrr.html", "records/zo/0.html#id-smr00001_zfljwwzwrr"},
		"smr00001":  {"records/bu/smr00001.html", "records/bu/4.html#id-smr00001"},
		"../a b":    {"records/fq/a-b_whsgqgdcmq.html", "records/fq/3.html#id-a-b_whsgqgdcmq"},
		"nul":       {"records/th/nul_tcij2zafqd.html", "records/th/4.html#id-nul_tcij2zafqd"},
		"Č":         {"records/yh/_jzhukbirje.html", "records/yh/3.html#id-_jzhukbirje"},
	} {
		if got := [2]string{string(Pages.Append(nil, id)), string(Packed.Append(nil, id))}; got != want {
			t.Errorf("%q is at %s, want %s", id, got, want)
		}
	}
}

func TestEachEditionHasItsOwnPacks(t *testing.T) {
	for edition, want := range map[Edition]string{
		{Layout: Pages, Folder: "en/"}:                    "records/wm/6208099.html",
		{Layout: Packed, Folder: "en/"}:                   "records/wm/0.html#id-6208099",
		{Layout: Packed, Packs: MostPacks}:                "records/wm/674.html#id-6208099",
		{Layout: Packed, Packs: MostPacks, Folder: "en/"}: "records/wm/674.html#id-6208099",
	} {
		translated := edition.Translate(Edition{Layout: edition.Layout}.Of("6208099"))
		folder, name := Split(want)
		if got := edition.Of("6208099"); got != want || translated != want || folder != "wm" || name != "6208099" {
			t.Errorf("%+v: %s and %s, want %s; its parts are %s and %s", edition, got, translated, want, folder, name)
		}
	}
	if first, last := FolderNumber("ab"), FolderNumber("77"); first != 1 || last != Folders-1 {
		t.Error(first, last)
	}
}

func TestSafeNames(t *testing.T) {
	hash, forty := [16]byte([]byte("..0123456789....")), strings.Repeat("a", 40)
	for id, want := range map[string]string{
		"az-09": "az-09", "AZ": "az_", "-a-": "a_", "`{@[/:": "_", forty: forty, forty + "b": forty + "_",
		"index": "index_", "com9": "com9_", "lpt1": "lpt1_", "coma": "coma", "com10": "com10", "cam1": "cam1",
	} {
		if got := strings.TrimSuffix(SafeName(id, hash), "0123456789"); got != want {
			t.Errorf("%s gives %s, want %s", id, got, want)
		}
	}
}

func TestWhatIsTold(t *testing.T) {
	for packs, want := range map[int]bool{0: false, 4096: false, 8192: true, 10000: false, 1 << 20: true, 1 << 21: false} {
		if IsNumberOfPacks(packs) != want {
			t.Errorf("%d packs: want %v", packs, want)
		}
	}
	for path, want := range map[string]bool{
		"records/wm/0.html": true, "records/wm/1023.html": true, "records/wm/10230.html": false, "records/wm/.html": false,
		"records/wm/0.xml": false, "records/wm/0.links-2.html": false, "en/records/wm/0.html": false,
	} {
		if IsPack(path) != want {
			t.Errorf("%s is a pack: want %v", path, want)
		}
	}
	for link, want := range map[string]bool{
		"http://a.org": true, "HTTPS://a.org/b": true, "ftp://a.org": false, "https:///b": false, "a.org": false, "http://a b": false,
	} {
		if IsOnTheWeb(link) != want {
			t.Errorf("%s is on the web: want %v", link, want)
		}
	}
}

func TestSpellingInASCII(t *testing.T) {
	for _, c := range [][2]string{
		{LetterName("Az"), "az"}, {LetterName("Dž"), "du17e"}, {LetterName("0–9"), "0-9"},
		{EscapeIRI("/a b!~\x7f<Č>%41"), "/a%20b!~%7F%3C%C4%8C%3E%41"},
	} {
		if c[0] != c[1] {
			t.Errorf("got %s, want %s", c[0], c[1])
		}
	}
}
