package site

import (
	"cmp"
	"context"
	"errors"
	"slices"
	"strings"

	"kazalka/render"
	"kazalka/render/authority"
	"kazalka/render/marc"
	"kazalka/render/message"
	"kazalka/site/internal/address"
	"kazalka/site/internal/manifest"
	"kazalka/site/internal/migrate"
	"kazalka/site/internal/page"
	"kazalka/site/internal/rebuild"
)

// A builder makes the files and the manifest of one site, with regard to the site that it replaces.
// It leaves the disk to its caller.
type builder struct {
	Options
	dir      string // for messages
	file     *authority.File
	renderer *render.Renderer

	// prepare sets these.
	earlier  rebuild.Site
	revealed []string // the fields that the earlier site hid and this one shows
	head     manifest.Head
	editions []*edition
	plan     *rebuild.Plan
}

// prepare decides, before any file is made, what the new site takes over from the earlier one.
func (b *builder) prepare(ctx context.Context, earlier rebuild.Site) (err error) {
	if b.BaseURL != "" {
		b.BaseURL = address.EscapeIRI(strings.TrimSuffix(b.BaseURL, "/") + "/")
	}
	if b.Incomplete && len(earlier.Files) > 0 {
		return message.New("rebuild.incomplete", "dir", b.dir)
	}
	b.head.Protection = manifest.NewProtection(b.file.Privacy(), false)
	if b.renderer.Staff() {
		b.head.Protection = manifest.NewProtection(b.PublicPrivacy, true)
	}
	if err := b.learnEarlier(ctx, earlier); err != nil {
		return err
	}
	if err := b.chooseAddresses(); err != nil {
		return err
	}
	if err := b.chooseSettings(); err != nil {
		return err
	}
	b.plan, err = rebuild.NewPlan(rebuild.Input{Earlier: b.earlier, Head: b.head, File: b.file, Damaged: b.Damaged})
	if errors.Is(err, rebuild.ErrOtherLayout) {
		return message.New("rebuild.cannot-keep-layout", "dir", b.dir)
	}
	return err
}

// learnEarlier sets b.earlier and b.revealed.
func (b *builder) learnEarlier(ctx context.Context, earlier rebuild.Site) (err error) {
	if earlier.Format1 {
		b.earlier, b.revealed, err = migrate.Folder(ctx, migrate.Input{
			Dir: b.dir, Site: earlier, File: b.file, Packs: b.Packs,
			Staff: b.renderer.Staff(), Damaged: b.Damaged > 0,
		})
		return err
	}
	b.earlier = earlier
	if b.replacesASite() {
		b.revealed = b.head.Protection.Reveals(earlier.Protection)
	}
	return nil
}

func (b *builder) replacesASite() bool { return b.earlier.Layout != "" }

// chooseAddresses sets the layout, the number of packs and the languages.
func (b *builder) chooseAddresses() (err error) {
	b.head.Layout = cmp.Or(address.Layout(b.Layout), b.earlier.Layout, address.Pages)
	b.head.Packs, err = b.choosePacks()
	if err != nil {
		return err
	}
	b.editions, err = newEditions(b.renderer, b.head.FirstEdition(), b.Options)
	if err != nil {
		return err
	}
	for _, e := range b.editions {
		b.head.Languages = append(b.head.Languages, e.Tag)
	}
	return nil
}

// checkRemoval refuses or warns of the removal of many records.
func (b *builder) checkRemoval() error {
	limit, err := rebuild.ParseLimit(b.head.MaxRemoved)
	switch {
	case err != nil || b.AllowRemoval:
		return err
	case b.plan.LeavesNoneInUse():
		return message.New("rebuild.none-in-use", "removal", b.plan.Removal(b.renderer), "dir", b.dir)
	case b.plan.Passes(limit):
		removal := b.plan.Removal(b.renderer)
		return message.New("rebuild.removal-refused", "removal", removal, "limit", b.head.MaxRemoved, "dir", b.dir)
	case b.plan.RemovesMany():
		removal := b.plan.Removal(b.renderer)
		return b.confirm(b.dir, "large-removal", message.New("rebuild.large-removal", "removal", removal))
	}
	return nil
}

// A madeSite is one whose files have all been written, but for its manifest.
type madeSite struct {
	files    []page.File
	manifest *manifest.Manifest
	summary  Summary
}

// makeSite follows prepare.
func (b *builder) makeSite(ctx context.Context, out page.Folder) (*madeSite, error) {
	listing := &page.Listing{Out: out}
	digests, err := b.assemble(ctx, listing)
	if err != nil {
		return nil, err
	}
	if err := b.plan.CopyKept(listing); err != nil {
		return nil, err
	}
	m, changes := b.plan.Finish(digests)
	for _, file := range listing.Files {
		m.Files = append(m.Files, file.Path)
	}
	slices.Sort(m.Files)

	summary := summarise(listing.Files, len(m.Text()), b.head.Layout, b.Messages)
	summary.Rebuilt = b.replacesASite()
	summary.Added = changes.Added
	summary.Changed = changes.Changed
	summary.Merged = changes.Merged
	summary.Removed = changes.Removed
	summary.Kept = len(b.plan.Kept)
	summary.Advice = append(summary.Advice, b.adviseOnChanges()...)
	return &madeSite{files: listing.Files, manifest: m, summary: summary}, nil
}

// adviseOnChanges says what the user should know of how the new site differs from the earlier one.
func (b *builder) adviseOnChanges() (advice []string) {
	say := func(key string, arguments ...any) { advice = append(advice, b.Messages.Say(key, arguments...)) }
	if b.replacesASite() && b.earlier.Layout != b.head.Layout {
		say("site.layout-changed", "earlier", b.earlier.Layout, "layout", b.head.Layout)
	}
	if b.plan.Exposed > 0 {
		say("rebuild.not-kept", "count", b.plan.Exposed)
	}
	if b.renderer.Staff() {
		say("site.staff")
	} else if len(b.revealed) > 0 && !b.NoSettingsFile {
		say("rebuild.hides-less", "names", strings.Join(b.revealed, ", "))
	}
	return advice
}

// confirm gives a warning about a file or folder, and fails if the user does not want to go on.
func (b *builder) confirm(file, kind string, cause error) error {
	warning := &marc.Error{Place: marc.Place{File: file}, Kind: kind, Err: cause}
	b.warn(warning)
	if b.Confirm != nil && !b.Confirm(warning) {
		return message.New("rebuild.declined", "dir", b.dir)
	}
	return nil
}

func (b *builder) warn(warning *marc.Error) {
	if b.Warn != nil {
		b.Warn(warning)
	}
}
