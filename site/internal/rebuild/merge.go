package rebuild

import (
	"maps"
	"slices"

	"kazalka/render/authority"
	"kazalka/site/internal/manifest"
)

// planMerges sets Forwards and Heirs, and the merges that the folder is to remember.
func (p *Plan) planMerges() {
	into := p.findMerges()
	p.Forwards = map[string]int{}
	p.Heirs = map[int]int{}
	p.awaiting = map[string]string{}
	for _, id := range slices.Sorted(maps.Keys(into)) {
		survivor, last := p.follow(into, id)
		n, inFile := p.find(id)
		switch {
		case survivor == nobody && p.mayReturn(last):
			p.awaiting[id] = last
		case survivor == nobody:
			continue // it was removed or withheld, so its id must leave the manifest too
		case !inFile:
			p.Forwards[id] = survivor
		case !leadsOn(p.in.File.Record(n)):
			p.Heirs[n] = survivor
		}
		p.merges = append(p.merges, manifest.Merge{ID: id, Into: into[id], HadPage: p.hadPage(id)})
	}
}

// mayReturn reports whether a record that the file lacks may only be damaged.
// One that is known from a site for staff may be private as well, and is not waited for.
func (p *Plan) mayReturn(id string) bool {
	return p.in.Damaged > 0 && !p.withheld[id] && !p.in.Earlier.Protection.Staff
}

// findMerges returns, for each id that was merged, the id of the record that took it over.
// What the file says wins over what the folder remembers.
func (p *Plan) findMerges() map[string]string {
	file := p.in.File
	into := map[string]string{}
	hidesMore := p.in.Earlier.Protection.MayShowMoreThan(p.in.Head.Protection)
	for _, merge := range p.in.Earlier.Merges {
		if p.stillHolds(merge, hidesMore) {
			into[merge.ID] = merge.Into
		}
	}
	// An address may have come from another spelling of a number than the survivor has.
	for _, id := range p.earlierAddresses() {
		if survivor, found := file.Survivor(id); found {
			into[id] = file.ID(survivor)
		}
	}
	for n := range file.Len() {
		for _, id := range file.FormerIDs(n) {
			into[id] = file.ID(n)
		}
	}
	for n := range file.Len() {
		if file.InUse(n) {
			delete(into, file.ID(n)) // it may have been brought back
		} else {
			p.heedSuccessors(into, file.Record(n))
		}
	}
	for id := range p.withheld {
		delete(into, id)
	}
	return into
}

// heedSuccessors corrects into by what a withdrawn record says. Deleted in favour of one record,
// it is merged into that. With several successors, it is merged into none.
func (p *Plan) heedSuccessors(into map[string]string, record *authority.Record) {
	// If its survivor is withdrawn too, the successors are the survivor's, and undo no merge.
	if !leadsOn(record) || p.isWithdrawn(into[record.ID]) {
		return
	}
	if record.Status == authority.Deleted && len(record.Successors) == 1 {
		into[record.ID] = record.Successors[0].Target
	} else {
		delete(into, record.ID)
	}
}

// leadsOn reports whether a withdrawn record has a successor in the file.
func leadsOn(record *authority.Record) bool {
	return slices.ContainsFunc(record.Successors, func(t authority.Tracing) bool { return t.Target != "" })
}

// stillHolds reports whether the folder may go on remembering a merge.
func (p *Plan) stillHolds(merge manifest.Merge, hidesMore bool) bool {
	if hidesMore && !merge.HadPage { // the field that gave the number may be private now
		return false
	}
	if !p.in.File.Disputed(merge.ID) {
		return true
	}
	// The successors of a split record may well all claim its numbers. Its own page is the one that names them.
	return p.isWithdrawn(merge.Into)
}

// isWithdrawn reports whether the file has the record with an id, as a deleted or split one.
func (p *Plan) isWithdrawn(id string) bool {
	n, found := p.find(id)
	return found && !p.in.File.InUse(n)
}

// earlierAddresses returns the ids that had an address in the earlier site, and that the file lacks.
func (p *Plan) earlierAddresses() (ids []string) {
	note := func(id string) {
		if _, found := p.find(id); !found {
			ids = append(ids, id)
		}
	}
	for _, record := range p.in.Earlier.Records {
		note(record.ID)
	}
	for _, merge := range p.in.Earlier.Merges {
		note(merge.ID)
	}
	return ids
}

// nobody is the number of no record.
const nobody = -1

// follow goes along the chain of merges from an id. It returns the last record on it that the file
// has, or nobody, and the id at which the chain ends.
func (p *Plan) follow(into map[string]string, id string) (survivor int, last string) {
	survivor = nobody
	passed := map[string]bool{id: true} // faulty records can make a loop
	last = id
	for into[last] != "" && !passed[into[last]] {
		last = into[last]
		passed[last] = true
		if n, found := p.find(last); found {
			survivor = n
		}
	}
	return survivor, last
}

// hadPage reports whether the record with an id was on the public site, last night or before it was merged.
func (p *Plan) hadPage(id string) bool {
	earlier := p.in.Earlier
	if merge, _ := earlier.Merge(id); merge.HadPage {
		return true
	}
	return earlier.HasRecord(id) && !earlier.Protection.Staff
}
