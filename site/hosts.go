package site

import (
	"fmt"
	"math"
	"path"

	"kazalka/site/internal/publish"
)

// The limits of common free hosts.
const (
	cloudflareFiles     = 20_000
	cloudflareFileBytes = 25 << 20
	netlifyFolderFiles  = 54_000
	gitHubBytes         = 1e9
)

// fileBudget shares the files that a packed site has left between index and search.
func (b *builder) fileBudget() (index, search int) {
	if b.layout != packedLayout {
		return math.MaxInt, math.MaxInt
	}
	// The reserve is for SKOS, pictures, and the last, short file of each letter.
	const reserve, fewest = 700, 2000
	left := cloudflareFiles - reserve - folders*packsInAFolder - len(b.own)
	for n := range b.file.Len() {
		left -= b.layout.furtherBacklinkPages(len(b.file.Backlinks(n)))
	}
	left = max(left, fewest)
	return left * 2 / 9, left * 7 / 9
}

func summarise(files []publish.File, l layout) (s Summary) {
	var largest publish.File
	inFolder, fullest := map[string]int{}, ""
	for _, f := range files {
		if s.Bytes += f.Size; f.Size > largest.Size {
			largest = f
		}
		folder := path.Dir(f.Path)
		if inFolder[folder]++; inFolder[folder] > inFolder[fullest] {
			fullest = folder
		}
	}
	s.Files = len(files)
	advise := func(passed bool, format string, args ...any) {
		if passed {
			s.Advice = append(s.Advice, fmt.Sprintf(format, args...))
		}
	}
	const hiddenFiles = 2
	fewer := map[layout]string{pagesLayout: "build with --layout packed before you publish there", packedLayout: "use another host"}[l]
	advise(s.Files+hiddenFiles > cloudflareFiles, "Cloudflare Pages takes 20,000 files, and the site has %d; %s", s.Files+hiddenFiles, fewer)
	advise(largest.Size > cloudflareFileBytes, "Cloudflare Pages takes files of 25 MiB, and %s has %.1f MiB; make it smaller, or use another host",
		largest.Path, float64(largest.Size)/(1<<20))
	advise(inFolder[fullest] > netlifyFolderFiles, "Netlify takes 54,000 files a folder, and %s has %d; %s", fullest, inFolder[fullest], fewer)
	advise(s.Bytes > gitHubBytes, "GitHub Pages takes 1 GB, and the site has %.1f GB; use Cloudflare Pages or your own server", float64(s.Bytes)/1e9)
	return s
}
