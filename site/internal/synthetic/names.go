package synthetic

import (
	"math"
	"math/rand/v2"
	"strings"
)

var (
	commonSurnames = strings.Fields(`Novak Horvat Kovačič Krajnc Zupančič Potočnik Kovač Mlakar Vidmar Kos Golob
		Turk Kralj Božič Korošec Zupan Bizjak Hribar Kotnik Rozman Kavčič Kastelic Oblak Hočevar Petek Kolar Žagar
		Košir Koren Klemenčič Jovanović Đorđević`)
	commonForenames = strings.Fields(`Marija Ana Janez Franc Maja Marko Irena Andrej Mojca Ivan Anton Nina Jožef
		Mateja Luka Nataša Peter Barbara Matej Andreja Tomaž Jožica Milan Petra Aleš Eva Branko Katja Bojan Anja Robert Špela`)
	onsets   = strings.Fields("b br c č d dr f g gr h j k kl kr l m n p pl pr r s st š t tr v z ž m k p")
	vowels   = strings.Fields("a e i o u a o e")
	suffixes = strings.Fields("č k r nik vić šek nc j l n ški lj vec rič t s")
	bodies   = []string{
		"Osnovna šola", "Kulturno društvo", "Knjižnica", "Inštitut", "Galerija", "Planinsko društvo",
		"Založba", "Zavod",
	}
	trades   = strings.Fields("Prevajalstvo Zgodovina Arhitektura Glasba Kemija Pravo Medicina Slikarstvo Računalništvo")
	cyrillic = strings.NewReplacer(strings.Fields(`a а b б c ц č ч ć ћ d д đ ђ e е f ф g г h х i и j ј k к
		l л m м n н o о p п r р s с š ш t т u у v в z з ž ж`)...)
)

// skewed draws a rank below count by Zipf's law. The greater flat is, the less the first ranks stand out.
func skewed(r *rand.Rand, count int, flat float64) int {
	return min(count-1, int(flat*(math.Pow(1+float64(count)/flat, r.Float64())-1)))
}

// One in 230 has the commonest surname and one in 50 the commonest forename, about as in Slovenia.
func surname(r *rand.Rand) string { return name(skewed(r, 200_000, 25), commonSurnames, suffixes) }
func forename(r *rand.Rand) string {
	return name(skewed(r, 3000, 8), commonForenames, []string{"", "n"})
}
func town(r *rand.Rand) string {
	commonTowns := []string{"Ljubljana", "Maribor", "Celje", "Kranj", "Koper"}
	return name(skewed(r, 2000, 1), commonTowns, []string{"vo", "lje", "nica"})
}

// name makes up the names beyond the common ones.
func name(rank int, common, endings []string) string {
	if rank < len(common) {
		return common[rank]
	}
	r := rand.New(rand.NewPCG(uint64(rank), uint64(len(endings))))
	word := ""
	if r.IntN(8) == 0 {
		word = pick(r, vowels)
	}
	for range 2 + r.IntN(5)/4 {
		word += pick(r, onsets) + pick(r, vowels)
	}
	return capital(word + pick(r, endings))
}

func pick(r *rand.Rand, list []string) string { return list[r.IntN(len(list))] }

func initial(word string) string { return string([]rune(word)[:1]) }

func capital(word string) string { return strings.ToUpper(initial(word)) + word[len(initial(word)):] }

func inCyrillic(word string) string { return capital(cyrillic.Replace(strings.ToLower(word))) }
