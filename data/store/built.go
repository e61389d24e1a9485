package store

import (
	"bytes"
	"cmp"
	"context"
	"encoding/binary"
	"hash/crc32"
	"runtime"
	"slices"
)

// blockSize keeps each blob of a built part quick to write.
const blockSize = 1 << 20

// Part is something built, such as an N-gram table. Its stamp sums up what it
// was built from.
type Part struct {
	Name, Stamp string
	Data        []byte
}

// Build is everything that one build changes.
type Build struct {
	// Parts are the small ones that describe the queue. SavePart stores the others.
	Parts []Part
	// Keep names the parts that are still wanted. Others are dropped.
	Keep []string
	// GrownThrough is stored in the header, unless that is further already.
	GrownThrough Seq
	// Queue replaces or adds to the candidates, and Verdicts revises those there. Each may be nil.
	Queue    *Queue
	Verdicts []Verdict
	// Amended, if it is set, is the part that stands for the candidates that are
	// revised or added to. If the file no longer has it, the error is ErrChanged.
	Amended Part
	// Stored is told how many candidates have been stored. It may be nil.
	Stored func(done, total int)
	// AwaitSuspicions returns once the Queue has them. The candidates are stored meanwhile. It may be nil.
	AwaitSuspicions func() error
}

// Stamps gives the stamp of each built part, by name.
func (s *Store) Stamps() (map[string]string, error) {
	return s.lookup("SELECT name, stamp FROM built WHERE block = 0")
}

// Part reads a built part, if it is there with that stamp and undamaged.
func (s *Store) Part(name, stamp string) (data []byte, ok bool, err error) {
	blocks, err := list(s, single[[]byte],
		"SELECT data FROM built WHERE name = ? AND stamp = ? ORDER BY block", name, stamp)
	if err != nil || len(blocks) < 2 {
		return nil, false, err
	}
	// Copied with a pause after each block: a long copy cannot be interrupted, and
	// once the collector waits for it, so does the screen.
	data = make([]byte, 0, (len(blocks)-2)*blockSize+len(blocks[len(blocks)-1]))
	for i, block := range blocks[1:] {
		data = append(data, block...)
		blocks[i+1] = nil
		runtime.Gosched()
	}
	if !bytes.Equal(blocks[0], checksum(data)) {
		return nil, false, nil
	}
	return data, true, nil
}

// checksum is the first block of a part. SQLite does not notice changed bytes in a blob.
func checksum(data []byte) []byte {
	return binary.BigEndian.AppendUint32(nil, crc32.ChecksumIEEE(data))
}

// SavePart stores a part in place of any of its name, a block a transaction so
// that no decision waits long. The checksum goes last: a part that was cut short
// is not there, and is made again.
func (s *Store) SavePart(ctx context.Context, p Part) error {
	err := s.writeVerified(ctx, func(t *tx) { t.exec("DELETE FROM built WHERE name = ?", p.Name) })
	for _, block := range p.blocks() {
		if err == nil {
			err = s.write(ctx, block)
		}
	}
	return err
}

// blocks gives the writes that store a part.
func (p Part) blocks() (writes []func(*tx)) {
	insert := func(block int, data []byte) func(*tx) {
		return func(t *tx) { t.exec("INSERT OR REPLACE INTO built VALUES (?, ?, ?, ?)", p.Name, block, p.Stamp, data) }
	}
	for start := 0; start == 0 || start < len(p.Data); start += blockSize {
		writes = append(writes, insert(len(writes)+1, p.Data[start:min(start+blockSize, len(p.Data))]))
	}
	return append(writes, insert(0, checksum(p.Data)))
}

// SaveBuild makes a build's changes all at once, so an interrupted one leaves
// the previous state whole.
func (s *Store) SaveBuild(ctx context.Context, b Build) (err error) {
	if err := s.Verify(); err != nil {
		return err
	}
	staged := inPlace
	if b.Queue != nil && !b.Queue.Amends {
		staged = s.newStaging()
		defer func() { err = cmp.Or(err, s.dropStaged(staged)) }()
		if err := s.stage(ctx, staged, b.Queue, b.Stored); err != nil {
			return err
		}
	}
	if b.AwaitSuspicions != nil {
		if err := b.AwaitSuspicions(); err != nil {
			return err
		}
	}
	return s.write(ctx, func(t *tx) {
		const findPart = "SELECT 1 FROM built WHERE name = ? AND stamp = ?"
		if b.Amended.Name != "" && !t.exists(findPart, b.Amended.Name, b.Amended.Stamp) {
			t.fail(fileError(s.path, ErrChanged))
		}
		replaceParts(t, b.Parts, b.Keep)
		t.exec("UPDATE project SET grown_through = max(grown_through, ?)", b.GrownThrough)
		for _, v := range b.Verdicts {
			t.exec(`UPDATE candidates SET tier = ?1, held = ?2,
				status = CASE WHEN status IN ('decided', 'disabled', 'withdrawn') THEN status
				WHEN ?2 THEN 'held' ELSE 'pending' END WHERE seq = ?3`,
				v.Tier, v.Held, v.Seq)
		}
		if staged != inPlace {
			staged.swap(t)
		} else if b.Queue != nil {
			amendQueue(t, b.Queue)
		}
		if b.Queue != nil {
			markDecided(t)
			insertSuspicions(t, b.Queue)
		}
		demoteSuspects(t)
		if b.Queue != nil || len(b.Verdicts) > 0 {
			recountWaiting(t)
		}
	})
}

func replaceParts(t *tx, parts []Part, keep []string) {
	names, err := all(t.raw, single[string], "SELECT DISTINCT name FROM built")
	t.fail(err)
	for _, name := range names {
		replaced := slices.ContainsFunc(parts, func(p Part) bool { return p.Name == name })
		if replaced || !slices.Contains(keep, name) {
			t.exec("DELETE FROM built WHERE name = ?", name)
		}
	}
	for _, p := range parts {
		for _, write := range p.blocks() {
			write(t)
		}
	}
}
