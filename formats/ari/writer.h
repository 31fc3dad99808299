/* The two writers, for systems without and with logical constraints, and what they share. */
#ifndef LGG_ARI_WRITER_H
#define LGG_ARI_WRITER_H

#include "formats/rename.h"
#include "formats/rewriting.h"

gboolean ari_can_spell(const char *name, NameClass class, gconstpointer data);
/* Quotes the name where ARI needs that. */
void ari_append_name(GString *out, const char *name);
void ari_write_comments(GString *out, const Attributes *attributes, gboolean with_metadata);
/* Appends a rule's cost and system, and ends its form. */
void ari_close_item(GString *out, const Item *item);

gboolean ari_write(const Document *document, const FormatContext *context, GString *out,
                   GError **error);
gboolean ari_write_constrained(const Document *document, const FormatContext *context, GString *out,
                               GError **error);

#endif
