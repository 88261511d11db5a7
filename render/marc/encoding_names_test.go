package marc

import (
	"math/rand/v2"
	"regexp"
	"strings"
	"testing"

	"golang.org/x/text/encoding/charmap"
)

// A nameMaker makes the names of a language. Each of its lists is parted by spaces.
type nameMaker struct {
	tag, code                 string
	pages                     []*charmap.Charmap
	forenames, stems, endings string
}

var (
	centralPages  = []*charmap.Charmap{charmap.Windows1250, charmap.ISO8859_2, charmap.CodePage852}
	westernPages  = []*charmap.Charmap{charmap.Windows1252}
	southernPages = []*charmap.Charmap{charmap.Windows1251, charmap.ISO8859_5}
	easternPages  = []*charmap.Charmap{charmap.Windows1251, charmap.ISO8859_5, charmap.CodePage866, charmap.KOI8R}
)

var nameMakers = []nameMaker{
	{"sl", "slv", centralPages, "Ana Žiga Matjaž Špela Aleš Neža Črt Janez Maja Uroš Jože Saša",
		"Kov Žag Koš Čer Zup Hrib Potoč Šuš Breg Roz Može Jur Peč Vid", "ač ar ir nik ič ančič šek ec man ovšek"},
	{"hr", "hrv", centralPages, "Ivan Željko Đuro Ana Krešimir Snježana Mate Višnja Josip Anđela",
		"Horv Kovač Mar Bož Šim Đur Ćos Pavl Knež Jur Rad Čul", "ić ević ović at ek ina ušić ančić"},
	{"bs", "bos", centralPages, "Meša Džemal Amra Senad Šefik Lejla Nedžad Ćamil Emir",
		"Hodž Selim Hadž Beg Del Ćat Muj Šeh Džaf Imam", "ić ović agić begović ašević"},
	{"sr-Latn", "srp", centralPages, "Miloš Đorđe Jelena Dušan Ljubiša Žarko Milica Nebojša",
		"Jovan Petr Nikol Đok Živk Stojan Miloš Ćir Šap Andr", "ić ović ević ski anović"},
	{"sr-Cyrl", "srp", southernPages, "Милош Ђорђе Јелена Душан Љубиша Иво Милица Вук Ана",
		"Јован Петр Никол Ђок Живк Стојан Караџ Ћир Њег Андр", "ић овић евић ски ов"},
	{"mk", "mac", southernPages, "Ѓорѓи Блаже Кочо Ана Љупчо Ѕвонко Весна Петре",
		"Кон Рац Трајк Ќос Стојан Абаџ Никол Јанк Мит", "ески овски ов ева оска ин"},
	{"bg", "bul", easternPages, "Иван Христо Елена Йордан Пейо Цветан Мария Димитър",
		"Ваз Бот Йовк Явор Петк Щер Гълъб Георги Жел", "ов ев ова ски ин чев"},
	{"sq", "alb", append(centralPages[:3:3], charmap.Windows1252), "Ismail Dritëro Gëzim Naim Mirë Çerçiz Fatos Lumnije",
		"Kadar Frash Koç Çab Gjok Hoxh Bër Kurt Lleshan Këll", "e ëri i ej a aj ishë içi"},
	{"en", "eng", westernPages, "Zoë Chloë John Renée Mary José Seán",
		"O’Br Smith Mac Wood Harr Black", "ien son ley ford ington"},
	{"fr", "fre", westernPages, "René Hélène François Jean Émile Noël Thérèse Benoît Marie Jérôme",
		"Lef Mol Bér Dup Lem Ch Pér Gauth Lév Desr", "èvre ière anger ré aître âteau ier êque ault on"},
	{"de", "ger", append(centralPages[:3:3], charmap.Windows1252), "Jürgen Günther Hans Käthe Jörg Anna Björn",
		"Müll Schröd Bäck Weiß Köhl Groß Krüg Schäf Hof", "er mann ner berg häuser le"},
	{"it", "ita", westernPages, "Niccolò Giosuè Maria Nicolò Luca Anna", "Cant Pat Ross Ferr Alf Cal", "ù anè i arà ò ini"},
	{"es", "spa", westernPages, "José María Ramón Inés Ángel Juan Jesús",
		"Garc Muñ Ib Fern Pér Núñ Rodr", "ía oz áñez ández ez íguez ón"},
	{"pt", "por", westernPages, "João António Inês Conceição Luís Ana",
		"Gonç Magalh Sim Cam Ara Falc", "alves ães ões újo ão eira"},
	{"da", "dan", westernPages, "Søren Bjørn Åse Jørgen Lars Mette", "Møll Kjær Sønder Bæk Lund Øster", "er gård sen ø by"},
	{"pl", "pol", centralPages, "Łukasz Małgorzata Paweł Józef Anna Grażyna Jan Stanisław Piotr",
		"Bą Wałę Dąbrow Wiśniew Żuraw Kamiń Woź Zają Wój Gór Ślą Kozłow", "k ski ska sa niak c cik czyk"},
	{"cs", "cze", centralPages, "Jiří Václav Tomáš Věra Zdeněk Jan Růžena Šárka Petr",
		"Dvoř Nov Čern Proch Kuč Něm Šťast Růž Havl Žiž", "ák ý ázka era ec ová ička íček"},
	{"hu", "hun", centralPages, "László István Erzsébet Győző Sándor Zoltán Ödön Anna",
		"Kov Szab Tót Pető Szűc Mész Vör Erd Bart", "ács ó h fi s áros ös ős ók"},
	{"ro", "rum", centralPages, "Ştefan Ion Mircea Cătălin Ioniţă Ana Răzvan",
		"Pop Brânc Stăn Mureş Ţăr Crăc", "escu uşi an anu iun eţ"},
	{"ru", "rus", easternPages, "Лев Анна Фёдор Сергей Юрий Ольга Илья Пётр Яков",
		"Пушк Толст Чех Иван Кузнец Щерб Цвета Быч Жук", "ин ой ов ова ев ский ых енко"},
	{"uk", "ukr", []*charmap.Charmap{charmap.Windows1251}, "Тарас Леся Іван Олексій Євген Юлія",
		"Шевч Франк Мельн Ковал Біл Гнат", "енко о ик ів юк ський"},
	{"el", "gre", []*charmap.Charmap{charmap.Windows1253}, "Νίκος Μαρία Γιώργος Ελένη Άννα Οδυσσέας",
		"Καζαντζ Παπαδ Σεφ Ελ Θεοδωρ Βλαχ", "άκης όπουλος έρης ύτης ίδου άτος"},
}

// record makes a record of one name that is not plain ASCII. One in eight is in capitals.
func (m nameMaker) record(random *rand.Rand, statesLanguage bool) string {
	pick := func(list string) string {
		words := strings.Fields(list)
		return words[random.IntN(len(words))]
	}
	for {
		surname, forename := pick(m.stems)+pick(m.endings), pick(m.forenames)
		if random.IntN(8) == 0 {
			surname = strings.ToUpper(surname)
		}
		text := "200 #1 $a" + surname + "$b" + forename + "\n\n"
		if len(text) == len([]rune(text)) {
			continue
		}
		if statesLanguage {
			return "100 ## $ba$c" + m.code + "\n" + text
		}
		return text
	}
}

var nameField = regexp.MustCompile(`200 #1 \$a(.*)\$b(.*)`)

func TestGeneratedNames(t *testing.T) {
	files, singles := 10, 101
	if testing.Short() {
		files, singles = 1, 6
	}
	for _, m := range nameMakers {
		random := rand.New(rand.NewPCG(15, 1))
		for _, page := range m.pages {
			misread := func(text, language string) bool {
				saved, err := page.NewEncoder().String(text)
				if err != nil {
					t.Fatalf("%q in %v: %v", text, page, err)
				}
				got, _ := readSubfields(saved, "", language)
				var want []string
				for _, name := range nameField.FindAllStringSubmatch(text, -1) {
					want = append(want, name[1:]...)
				}
				return got != strings.Join(want, "|")
			}
			for range files {
				var text string
				for range 5 {
					text += m.record(random, false)
				}
				if misread(text, "") {
					t.Errorf("%s in %v, with no language known: misread %q", m.tag, page, text)
				}
			}
			var wrong []string
			for i := range singles { // the record says its language, or the user does
				text, asked := m.record(random, i%2 == 0), []string{"", m.tag}[i%2]
				if misread(text, asked) {
					wrong = append(wrong, text)
				}
			}
			if 100*len(wrong) >= singles {
				t.Errorf("%s in %v: misread %d of %d single records: %q", m.tag, page, len(wrong), singles, wrong)
			}
		}
	}
}
