package store

import (
	"cmp"
	"crypto/sha256"
	"encoding/binary"
	"fmt"
	"strconv"
	"strings"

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

// Compare orders pairs by source, and then by translation.
func (p Pair) Compare(other Pair) int {
	return cmp.Or(strings.Compare(p.Source, other.Source), strings.Compare(p.Target, other.Target))
}

func (id ID) String() string {
	return fmt.Sprintf("%0*s", idDigits, strconv.FormatInt(int64(id), idBase))
}

// jsonIDs writes an array for json_each.
func jsonIDs(ids []ID) string {
	numbers := make([]string, len(ids))
	for i, id := range ids {
		numbers[i] = strconv.FormatInt(int64(id), 10)
	}
	return "[" + strings.Join(numbers, ",") + "]"
}

// ParseID reads what String wrote.
func ParseID(s string) (ID, error) {
	n, err := strconv.ParseUint(s, idBase, idBits)
	if err != nil || len(s) != idDigits {
		return 0, message.Errorf("%q is not a candidate's id; `iikae list` shows them", s)
	}
	return ID(n), nil
}
