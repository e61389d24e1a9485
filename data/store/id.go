package store

import (
	"crypto/sha256"
	"encoding/binary"
	"fmt"
	"strconv"

	"iikae/data/message"
)

// An ID has 60 bits, and is written as 12 digits in base 32.
const (
	idBits   = 60
	idDigits = 12
	idBase   = 32
)

// ID hashes the pair.
func (p Pair) ID() ID {
	sum := sha256.Sum256([]byte(p.Source + "\t" + p.Target))
	return ID(binary.BigEndian.Uint64(sum[:]) >> (64 - idBits))
}

func (id ID) String() string {
	return fmt.Sprintf("%0*s", idDigits, strconv.FormatInt(int64(id), idBase))
}

// ParseID reads what String wrote.
func ParseID(s string) (ID, error) {
	n, err := strconv.ParseUint(s, idBase, idBits)
	if err != nil || len(s) != idDigits {
		return 0, message.Errorf("%q is not a candidate's id; `iikae list` shows them", s)
	}
	return ID(n), nil
}
