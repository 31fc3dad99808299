/* A document's items as bare terms, for the formats that hold nothing else: no signature, no
 * theory and no attributes. */
#ifndef LGG_EXPORT_H
#define LGG_EXPORT_H

#include "formats/rename.h"

typedef struct {
    Spelling spelling;
    gboolean has_towers;     /* else they are written out */
    gboolean has_conditions; /* else they are an error */
} ExportTarget;

/* Zero it first. */
typedef struct {
    const LggStore *store; /* of the terms: the document's, or `copies` */
    LggStore *copies;
    Handles terms; /* of each item but the commands, and after it the sides of its conditions */
} Export;

/* Collects the terms and checks their size. Unless they can be written `as_is`, they are copied to
 * a store of only functions and variables, under names that the target can spell, and a warning
 * names what is left out. */
gboolean export_items(Export *export, const Document *document, const ExportTarget *target,
                      gboolean as_is, const FormatContext *context, GError **error);

void export_clear(Export *export);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Export, export_clear)

#endif
