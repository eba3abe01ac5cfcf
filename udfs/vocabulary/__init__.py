"""One vocabulary: a name means the same in every function whose entry has no `own` for it."""

from udfs.vocabulary import paths, rates, spectra

VOCABULARY = paths.ARGUMENTS | rates.ARGUMENTS | spectra.ARGUMENTS
