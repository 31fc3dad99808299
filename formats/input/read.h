/* Parses the files, terms and laws of an input, each in its format. */
#ifndef LGG_INPUT_READ_H
#define LGG_INPUT_READ_H

#include "formats/formats.h"
#include "input.h"

/* Loads the file with this index, and tells its format. */
Source *open_file(const LggInput *input, guint index, Guess *guess, GError **error);

/* Reads all files into the input's document, and settles the input's format. `first` is the first
 * file if it has been loaded, and is freed. Where there is no signature, the added laws are read
 * too, and before the rest. */
gboolean read_files(LggInput *input, Source *first, GError **error);

/* Reads the added laws, unless read_files() has. */
gboolean read_remaining_laws(LggInput *input, GError **error);

/* Appends the added terms to the input's terms. */
gboolean read_arguments(LggInput *input, GError **error);

#endif
