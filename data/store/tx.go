package store

import (
	"context"
	"database/sql"
	"errors"
)

// tx is a write transaction that prepares each statement once. After the first
// error, or once its context is done, it does nothing more and is rolled back.
type tx struct {
	ctx        context.Context
	raw        *sql.Tx
	statements map[string]*sql.Stmt
	step       int64 // the step that it logs, if any
	err        error
}

func (t *tx) fail(err error) {
	if t.err == nil {
		t.err = err
	}
}

func (t *tx) prepare(query string) *sql.Stmt {
	t.fail(t.ctx.Err())
	if t.err != nil {
		return nil
	}
	if t.statements[query] == nil {
		t.statements[query], t.err = t.raw.Prepare(query)
	}
	return t.statements[query]
}

// exec runs a statement and returns the row id of what it inserted.
func (t *tx) exec(query string, args ...any) int64 {
	statement := t.prepare(query)
	if statement == nil {
		return 0
	}
	result, err := statement.Exec(args...)
	t.fail(err)
	if err != nil {
		return 0
	}
	id, err := result.LastInsertId()
	t.fail(err)
	return id
}

// get reads one row into fields and reports whether there was one.
func (t *tx) get(fields []any, query string, args ...any) bool {
	statement := t.prepare(query)
	if statement == nil {
		return false
	}
	err := statement.QueryRow(args...).Scan(fields...)
	if !errors.Is(err, sql.ErrNoRows) {
		t.fail(err)
	}
	return err == nil
}

// exists reports whether a query gives a row.
func (t *tx) exists(query string, args ...any) bool {
	return t.get(single(new(int)), query, args...)
}

type querier interface {
	Query(query string, args ...any) (*sql.Rows, error)
}

// each scans every row into one T, by the fields that it names, and hands it on.
func each[T any](q querier, fields func(*T) []any, visit func(T) error, query string, args ...any) error {
	rows, err := q.Query(query, args...)
	if err != nil {
		return err
	}
	defer rows.Close()
	var row T
	into := fields(&row)
	for rows.Next() {
		if rows.Scan(into...) != nil {
			return ErrDamaged // a value of a type that nothing here writes
		}
		if err := visit(row); err != nil {
			return err
		}
	}
	return rows.Err()
}

// all collects the rows of a query.
func all[T any](q querier, fields func(*T) []any, query string, args ...any) ([]T, error) {
	var list []T
	add := func(row T) error {
		list = append(list, row)
		return nil
	}
	err := each(q, fields, add, query, args...)
	return list, err
}

// list is all, outside a transaction.
func list[T any](s *Store, fields func(*T) []any, query string, args ...any) ([]T, error) {
	rows, err := all(s.db, fields, query, args...)
	return rows, s.explain(err)
}

func single[T any](v *T) []any { return []any{v} }
