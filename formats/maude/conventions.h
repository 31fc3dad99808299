/* What a document that was read from Maude holds beyond the fields of document.h.
 *
 * Operators keep Maude's single-token names, such as "_`[_`]"; sorts are named as users write them,
 * such as `List{Nat}`. Floats, strings and quoted identifiers are literals, and numbers are towers.
 * The attributes of rewriting.h apply too: `frozen` is a replacement map. */
#ifndef LGG_MAUDE_CONVENTIONS_H
#define LGG_MAUDE_CONVENTIONS_H

#include "formats/rewriting.h"

#define MAUDE_ORIGIN "maude"

/* Attribute of the document. */
#define KEY_MODULE "@module"

/* Attributes of a declaration, in Maude's syntax. */
#define KEY_CONSTRUCTOR "constructor" /* repeats: the number of a profile, from 1 */
#define KEY_POLYMORPH "instance-of"   /* the polymorph's profile; "" if Maude supplies it */

/* Attributes of an item. A condition `p := t` is the pair (t, p). */
#define RELATIVE_METADATA "\"relative\""     /* marks a rule whose role is ROLE_RELATIVE */
#define KEY_STATEMENT "statement-attributes" /* as in "nonexec variant" */
#define KEY_CONNECTIVES "condition-signs"    /* one of "=", ":=" and "=>" for each condition */

#endif
