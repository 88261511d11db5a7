package authority

import (
	"kazalka/render/authority/internal/finder"
	"kazalka/render/authority/internal/identity"
	"kazalka/render/marc"
	"kazalka/render/message"
)

// update puts a later version in the place of record n.
func (l *loader) update(n int, r *Record) {
	earlier := l.unlinked(n)
	l.warnIfOlder(n, r, earlier)
	// A deletion may hold only its id, and the record's page must still say what was deleted.
	if r.Status != "" && len(r.Heading.Parts) == 0 {
		r = deleted(identity.CompleteDeletion(r.MARC, earlier.keptOnDeletion(), earlier.Dialect.schema()), earlier)
	}
	// Only a version in use makes a withheld record public again. A deletion would publish its heading.
	if r.Status == "" {
		delete(l.withheldByUpdate, n)
		delete(l.deletedAt, n)
	}
	l.census.Replaced++
	l.replace(n, earlier, r)
}

// warnIfOlder warns of an update that is older than record n, or that undoes a deletion which is newer than itself.
func (l *loader) warnIfOlder(n int, r, earlier *Record) {
	version := r.version()
	// A server may bring a record back with a new datestamp, and leave its date of change as it was.
	sent := max(version, identity.VersionOfDatestamp(r.MARC.Datestamp))
	switch {
	case version.Before(earlier.version()):
		l.options.warn(r, "", "older-update", olderUpdate(version, earlier.version()))
	case r.Status == "" && sent.BeforeInAnyZone(l.deletedAt[n]):
		l.options.warn(r, "", "older-update", olderUpdate(sent, l.deletedAt[n]))
	}
}

func olderUpdate(version, replaced identity.Version) error {
	return message.New("update.older", "date", version.String(), "earlier", replaced.String())
}

// withdraw marks the record that a deletion of OAI-PMH names as deleted.
// The record stays in the file, so that its page says what became of it.
func (l *loader) withdraw(deletion *marc.Record) {
	n := l.deletions.Named(deletion.Harvested, l.finder, l.Len())
	if n == finder.None {
		// Libraries often suppress a record before they delete it. Then there is nothing to withdraw, and nothing amiss.
		if !l.deletions.NamesWithheld(deletion.Harvested) {
			l.warnOfDeletion(deletion, "deleted-header", message.New("record.unknown-deletion"))
		}
		return
	}
	if !l.InUse(n) {
		return
	}
	earlier := l.unlinked(n)
	version := identity.VersionOfDatestamp(deletion.Datestamp)
	if version.BeforeInAnyZone(earlier.version()) {
		l.warnOfDeletion(deletion, "older-update", olderUpdate(version, earlier.version()))
	}
	l.deletedAt[n] = version
	l.replace(n, earlier, deleted(earlier.keptOnDeletion(), earlier))
}

func (l *loader) warnOfDeletion(deletion *marc.Record, kind string, cause error) {
	if l.options.Warn != nil {
		l.options.Warn(&marc.Error{Place: deletion.Place, ID: deletion.Harvested, Kind: kind, Err: cause})
	}
}

// keptOnDeletion returns the MARC record that stands for r once a deletion without a heading has withdrawn it.
func (r *Record) keptOnDeletion() *marc.Record {
	if r.Status != "" {
		return r.MARC
	}
	return identity.WithoutWithdrawalNotes(r.MARC, r.Dialect.schema())
}

// deleted reads a MARC record in the way that the earlier one was read, and marks it as deleted unless it is withdrawn.
func deleted(m *marc.Record, earlier *Record) *Record {
	if r := interpret(m, earlier.Dialect, earlier.policy); r.Status != "" {
		return r
	}
	identity.MarkDeleted(m, earlier.Dialect.schema())
	return interpret(m, earlier.Dialect, earlier.policy)
}

func (r *Record) version() identity.Version {
	return identity.VersionOf(r.MARC, r.Dialect.schema(), r.Changed)
}

// replace takes back all that was noted of the earlier record n, and puts r in its place.
func (l *loader) replace(n int, earlier, r *Record) {
	l.census.add(earlier, -1)
	l.finder.Forget(n)
	l.links.Forget(n)
	l.put(n, earlier.ID, r)
}
