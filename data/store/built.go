package store

import (
	"bytes"
	"context"
	"encoding/binary"
	"hash/crc32"
	"runtime"
	"slices"
)

// blockSize keeps each blob of a built part far below SQLite's limit.
const blockSize = 4 << 20

// Part is something built, such as an N-gram table. Its stamp sums up what it
// was built from.
type Part struct {
	Name, Stamp string
	Data        []byte
}

// Build is everything that one build changes.
type Build struct {
	Parts []Part
	// Keep names the parts that are still wanted. Others are dropped.
	Keep []string
	// GrownThrough is stored in the header, unless that is further already.
	GrownThrough Seq
	// Queue replaces or adds to the candidates, and Verdicts revises those there. Each may be nil.
	Queue    *Queue
	Verdicts []Verdict
	// VerdictsFor is the part, by name and stamp, that stands for the candidates
	// that Verdicts were reached on.
	VerdictsFor Part
	// Stored is told how many candidates have been stored. It may be nil.
	Stored func(done, total int)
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

// SaveBuild stores a build in one transaction, so an interrupted one leaves
// the previous state whole.
func (s *Store) SaveBuild(ctx context.Context, b Build) error {
	return s.writeVerified(ctx, func(t *tx) {
		const findPart = "SELECT 1 FROM built WHERE name = ? AND stamp = ?"
		if b.Verdicts != nil && !t.exists(findPart, b.VerdictsFor.Name, b.VerdictsFor.Stamp) {
			t.fail(fileError(s.path, ErrChanged))
		}
		names, err := all(t.raw, single[string], "SELECT name FROM built WHERE block = 0")
		t.fail(err)
		for _, name := range names {
			replaced := slices.ContainsFunc(b.Parts, func(p Part) bool { return p.Name == name })
			if replaced || !slices.Contains(b.Keep, name) {
				t.exec("DELETE FROM built WHERE name = ?", name)
			}
		}
		for _, p := range b.Parts {
			t.exec("INSERT INTO built VALUES (?, 0, ?, ?)", p.Name, p.Stamp, checksum(p.Data))
			for block := 0; block == 0 || block*blockSize < len(p.Data); block++ {
				data := p.Data[block*blockSize : min((block+1)*blockSize, len(p.Data))]
				t.exec("INSERT INTO built VALUES (?, ?, ?, ?)", p.Name, block+1, p.Stamp, data)
			}
		}
		t.exec("UPDATE project SET grown_through = max(grown_through, ?)", b.GrownThrough)
		for _, v := range b.Verdicts {
			t.exec(`UPDATE candidates SET tier = ?1, held = ?2,
				status = CASE WHEN status IN ('decided', 'disabled') THEN status
				WHEN ?2 THEN 'held' ELSE 'pending' END WHERE seq = ?3`,
				v.Tier, v.Held, v.Seq)
		}
		if b.Queue != nil {
			saveQueue(t, b.Queue, b.Stored)
		}
		if b.Queue != nil || len(b.Verdicts) > 0 {
			recountWaiting(t)
		}
	})
}
