package diff

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"kazalka/render"
	"kazalka/render/internal/schema"
	"kazalka/render/marc"
)

// A remarker says in words how two versions of a record differ where their displays do not show it.
type remarker struct {
	*Change
	renderer *render.Renderer

	shown     string            // the reading of all that differs in the displays
	headings  map[string]string // the punctuated headings, by their reading
	repointed map[string]bool   // the readings of the links that lead to another record
}

// addRemarks completes a change that has the lines in which two displays differ.
// It reports whether the record's own heading has another tag, other indicators or other subfields.
func addRemarks(c *Change, before, now *display, r *render.Renderer) (isRecoded bool) {
	differences := slices.Concat(c.RemovedLines, c.AddedLines)
	if before.heading != now.heading {
		differences = append(differences, before.heading, now.heading)
	}
	m := remarker{
		Change:    c,
		renderer:  r,
		shown:     reading(strings.Join(differences, " ")),
		headings:  map[string]string{reading(now.heading): now.heading},
		repointed: map[string]bool{},
	}
	for _, l := range now.links {
		m.headings[reading(l.heading)] = l.heading
	}

	m.compareTargets(before.links, now.links)
	if before.headingField != now.headingField && before.headingField != "" && now.headingField != "" {
		old := unpackField(before.headingField, before.dialect)
		new := unpackField(now.headingField, now.dialect)
		m.compareField("", old, new) // the change names this heading already
		isRecoded = m.recoding(old, new) != ""
	}
	m.compareFields(fieldsOnlyIn(before, now), fieldsOnlyIn(now, before))
	return isRecoded
}

func fieldsOnlyIn(d, other *display) (fields []field) {
	for _, data := range without(d.fields, other.fields) {
		fields = append(fields, unpackField(data, d.dialect))
	}
	return fields
}

// word returns one of the locale's remarks, with what was and what is in their places.
func (m *remarker) word(key, old, new string) string {
	return strings.NewReplacer("{old}", old, "{new}", new).Replace(m.renderer.Word("diff_remark." + key))
}

// remark adds a remark, after its subject if there is one.
func (m *remarker) remark(subject, words string) {
	if subject != "" {
		words = subject + m.renderer.Word("entry.colon") + " " + words
	}
	m.Remarks = append(m.Remarks, words)
}

// compareTargets remarks on each link that reads the same and leads to another record.
func (m *remarker) compareTargets(before, now []link) {
	oldTargets := targetsByHeading(before)
	newTargets := targetsByHeading(now)
	for _, heading := range slices.Sorted(maps.Keys(newTargets)) {
		left := without(oldTargets[heading], newTargets[heading])
		reached := without(newTargets[heading], oldTargets[heading])
		if len(left) > 0 && len(reached) > 0 {
			m.remark(heading, m.word("target", strings.Join(left, ", "), strings.Join(reached, ", ")))
			m.repointed[reading(heading)] = true
		}
	}
}

func targetsByHeading(links []link) map[string][]string {
	targets := map[string][]string{}
	for _, l := range links {
		if l.target != "" {
			targets[l.heading] = append(targets[l.heading], l.target)
		}
	}
	return targets
}

// A likeness is what two fields share if one is taken for a version of the other.
type likeness struct {
	role    schema.Role
	reading string
}

func likenessOf(f field) likeness { return likeness{role: f.row.Role, reading: reading(f.words())} }

// compareFields takes the fields that only the old record has, and those that only the new one has.
func (m *remarker) compareFields(gone, come []field) {
	waiting := map[likeness][]field{}
	for _, f := range come {
		waiting[likenessOf(f)] = append(waiting[likenessOf(f)], f)
	}
	for _, old := range gone {
		like := likenessOf(old)
		if len(waiting[like]) > 0 {
			new := waiting[like][0]
			m.compareField(m.nameOf(new), old, new)
			waiting[like] = waiting[like][1:]
		} else if !m.isShown(old) {
			m.remark(m.nameOf(old), m.loss(old))
			m.RemovedLines = append(m.RemovedLines, old.tagged())
		}
	}
	for _, f := range come { // for their order
		like := likenessOf(f)
		for _, new := range waiting[like] {
			if !m.isShown(new) {
				m.remark(m.nameOf(new), m.gain(new))
				m.AddedLines = append(m.AddedLines, new.tagged())
			}
		}
		delete(waiting, like)
	}
}

// loss words a field that is no longer compared. A note or fact whose text is still displayed has only lost its links.
func (m *remarker) loss(f field) string {
	if f.isDescriptive() {
		return m.relinking(f, field{})
	}
	return m.word("field_removed", f.Tag, "")
}

// gain is the converse of loss.
func (m *remarker) gain(f field) string {
	if f.isDescriptive() {
		return m.relinking(field{}, f)
	}
	return m.word("field_added", "", f.Tag)
}

// compareField takes two versions of one field, which differ. subject is what a remark calls the field.
func (m *remarker) compareField(subject string, old, new field) {
	if new.isDescriptive() && m.relinking(old, new) == "" {
		return
	}
	var words []string
	if recoding := m.recoding(old, new); recoding != "" {
		words = append(words, recoding)
	}
	isRepointed := m.repointed[reading(new.words())] // that has been said, and in plainer words
	if relinking := m.relinking(old, new); relinking != "" && !isRepointed {
		words = append(words, relinking)
	}
	if len(words) == 0 && !isRepointed {
		if m.isShown(new) {
			return
		}
		words = append(words, m.word("field_changed", "", new.Tag))
	}
	if len(words) > 0 {
		m.remark(subject, strings.Join(words, "; "))
	}
	m.RemovedLines = append(m.RemovedLines, old.tagged())
	m.AddedLines = append(m.AddedLines, new.tagged())
}

// recoding names the weightiest change in a field's tag, subfields or indicators. It is empty if there is none.
func (m *remarker) recoding(old, new field) string {
	readsTheSame := reading(old.words()) == reading(new.words())
	switch {
	case ownTag(&old.Field) != ownTag(&new.Field):
		return m.word("tag", ownTag(&old.Field), ownTag(&new.Field))
	case readsTheSame && old.codes() != new.codes():
		return m.word("subfields", old.codes(), new.codes())
	case readsTheSame && !slices.EqualFunc(old.text(), new.text(), readAlike):
		return m.word("parted", "", "")
	case old.indicators() != new.indicators():
		return m.word("indicators", old.indicators(), new.indicators())
	}
	return ""
}

func readAlike(a, b marc.Subfield) bool { return reading(a.Value) == reading(b.Value) }

// relinking names the ids and addresses that a field has lost and gained. It is empty if there are none.
func (m *remarker) relinking(old, new field) string {
	lost := strings.Join(without(old.links(), new.links()), ", ")
	gained := strings.Join(without(new.links(), old.links()), ", ")
	switch {
	case lost != "" && gained != "":
		return m.word("link", lost, gained)
	case lost != "":
		return m.word("link_removed", lost, "")
	case gained != "":
		return m.word("link_added", "", gained)
	}
	return ""
}

// isShown reports whether the field's text stands in what differs between the displays.
func (m *remarker) isShown(f field) bool {
	text := reading(f.words())
	return text != "" && strings.Contains(m.shown, text)
}

// nameOf returns a field's text, punctuated if the entry has it.
func (m *remarker) nameOf(f field) string {
	return cmp.Or(m.headings[reading(f.words())], f.words(), f.Tag)
}
