-- From this format on, sources.reading holds a message as JSON. The finished
-- English in older rows stays as it is.

-- Terms that the translator protected one by one. Those of a glossary are in its source.
CREATE TABLE protected_terms (term TEXT PRIMARY KEY);
