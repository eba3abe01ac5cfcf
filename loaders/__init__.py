"""Files to `raw` tables: `landing` runs the batch, and `formats` knows each kind of file."""
