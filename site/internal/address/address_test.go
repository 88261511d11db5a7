package address

import "testing"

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
