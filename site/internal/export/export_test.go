package export

import (
	"archive/tar"
	"archive/zip"
	"bytes"
	"compress/gzip"
	"encoding/hex"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

const records, guide = "210 02 $aIZUM\n830 ## $aPrivate\n", "Write 210 for a body.\n"

// The writers below write to memory, and so cannot fail.

func gzipped(content string) string {
	var packed bytes.Buffer
	w := gzip.NewWriter(&packed)
	_, _ = w.Write([]byte(content))
	_ = w.Close()
	return packed.String()
}

func tarred(contents ...string) string {
	var packed bytes.Buffer
	w := tar.NewWriter(&packed)
	_ = w.WriteHeader(&tar.Header{Name: "old.zip/", Typeflag: tar.TypeDir})
	for _, content := range contents {
		_ = w.WriteHeader(&tar.Header{Name: "old.zip/.č", Size: int64(len(content))})
		_, _ = w.Write([]byte(content))
	}
	_ = w.Close()
	return packed.String()
}

// zipped takes names and contents in turn. A member named "locked" is marked as having a password.
func zipped(members ...string) string {
	var packed bytes.Buffer
	w := zip.NewWriter(&packed)
	for i := 0; i < len(members); i += 2 {
		header := &zip.FileHeader{Name: members[i], Method: zip.Deflate}
		if header.Name == "locked" {
			header.Flags = 1
		}
		member, _ := w.CreateHeader(header)
		_, _ = member.Write([]byte(members[i+1]))
	}
	_ = w.Close()
	return packed.String()
}

func nested(depth int, content string) string {
	for range depth {
		content = tarred(content)
	}
	return content
}

func fromHex(digits string) string {
	data, _ := hex.DecodeString(digits)
	return string(data)
}

func TestJudge(t *testing.T) {
	const sevenZip = "7z\xbc\xaf\x27\x1c\x00\x04"
	long := gzipped(tarred(guide, strings.Repeat(guide, 1000), guide))
	for _, c := range []struct {
		name, content string
		want          Verdict
	}{
		{"guide.txt", guide, Harmless},
		{"empty.txt", "", Harmless},
		{"guide.pdf", "%PDF-1.7\n" + strings.Repeat("\x00\xff", 600), Harmless},
		{"all.pdf", records, Records},
		{"suppressed.txt", records + "STA ## $aSUPPRESSED\n", Records},
		{"all.gz", gzipped(records), Records},
		{"books.txt", "100 1# $aCankar, Ivan\n245 10 $aHlapci\n", Catalogue},
		{"books.zip", zipped("a", guide, "b", "245 10 $aHlapci\n"), Catalogue},
		{"both.txt", "245 10 $aHlapci\n\n" + records, Records},
		{"guide.txt.gz", gzipped(guide), Harmless},
		{"all.tar.gz", gzipped(tarred(guide, records, guide)), Records},
		{"guides.tar.gz", gzipped(tarred(guide, guide)), Harmless},
		{"all.pdf", tarred(zipped("a", gzipped(records))), Records},
		{"all.bz2", fromHex("425a6839314159265359e8e97c600000045f0000104400700000220210200020003100" +
			"d34d040d341a659ab800ae4978bb9229c28487474be300"), Records},
		{"guide.bz2", fromHex("425a683931415926535915fc2af2000001d58000104001200006a00200200031064c41" +
			"0646203c5a5278bb9229c28480afe15790"), Harmless},
		{"guides.zip", zipped("a.txt", guide, "old.tar/", ""), Harmless},
		{"empty.zip", zipped(), Harmless},
		{"guide.docx", zipped("[Content_Types].xml", "<Types/>", "word/document.xml", "<document/>"), Harmless},
		{"all.docx", zipped("word/document.xml", "<document/>", "word/embeddings/all", records), Records},
		{"site.zip", zipped(".kazalka", "", "__MACOSX/.all", records, "z", guide), Records},
		{"locked.zip", zipped("locked", guide, "open", guide), Closed},
		{"both.zip", zipped("locked", guide, "open", records, "locked", guide), Records},
		{"all.pdf", sevenZip, Closed},
		{"all.pdf", "Rar!\x1a\x07\x01\x00", Closed},
		{"all.pdf", "\xfd7zXZ\x00\x00", Closed},
		{"all.pdf", "\x28\xb5\x2f\xfd\x00", Closed},
		{"all.exe", "MZ\x00\x00", Closed},
		{"all.zip.002", "\x00\x00", Closed},
		{"all.Z02", "\x00\x00", Closed},
		{"report.2024", guide, Harmless},
		{"all.BR", "\x1b\x20\x00", Closed},
		{"all.zip", records, Records},
		{"inner.tar", tarred(sevenZip, guide), Closed},
		{"inner.zip", zipped("a.iso", "\x00\x00"), Closed},
		{"all.iso.gz", gzipped("\x00\x00"), Closed},
		{"cut.gz", "\x1f\x8b\x08", Closed},
		{"cut.tar.gz", long[:len(long)-40], Closed},
		{"cut.zip", zipped("a", guide)[:50], Closed},
		{"deep.tar", nested(mostNesting, guide), Harmless},
		{"deeper.tar", nested(mostNesting+1, guide), Closed},
	} {
		if got := Judge(c.name, []byte(c.content)); got != c.want {
			t.Errorf("%s, %.20q: verdict %d, want %d", c.name, c.content, got, c.want)
		}
	}
}

func TestAnArchiveThatUnpacksToTooMuchIsClosed(t *testing.T) {
	archive := gzipped(tarred(strings.Repeat(guide, 1000), guide))
	if got := (&search{bytesLeft: 10_000}).judge("a", strings.NewReader(archive), 0); got != Closed {
		t.Errorf("verdict %d", got)
	}
}

func TestJudgeFile(t *testing.T) {
	dir := t.TempDir()
	for name, content := range map[string]string{"all.tgz": gzipped(tarred(records)), "a.txt": records, "guide.7z": guide} {
		if err := os.WriteFile(filepath.Join(dir, name), []byte(content), 0o666); err != nil {
			t.Fatal(err)
		}
	}
	for name, want := range map[string]bool{"all.tgz": true, "a.txt": true, ".": true, "guide.7z": false, "none": false} {
		if got := JudgeFile(filepath.Join(dir, name)) == Records; got != want {
			t.Errorf("%s: %v", name, got)
		}
	}
}
