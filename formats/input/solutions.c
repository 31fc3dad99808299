#include "solutions.h"

#include "formats/plain/format.h"

static void copy_signature(Document *to, const Document *from)
{
    for (gsize i = 0; i < from->declarations.length; i++) {
        const Declaration *declaration = &from->declarations.items[i];
        attributes_copy(&document_declare(to, declaration->symbol)->attributes,
                        &declaration->attributes);
    }
    for (gsize i = 0; i < from->items.length; i++) {
        const Item *command = &from->items.items[i];
        if (!attributes_get(&command->attributes, KEY_SIGNATURE))
            continue;
        Item *copy = document_add_item(to, ITEM_COMMAND, LGG_NO_TERM, LGG_NO_TERM);
        copy->name = g_strdup(command->name);
        copy->role = g_strdup(command->role);
        attributes_copy(&copy->attributes, &command->attributes);
    }
    for (gsize i = 0; i < from->laws.length; i++) {
        const Law *law = &from->laws.items[i];
        if (law->origin != LAW_DETECTED)
            document_add_law_over(to, law->name, law->symbol, law->operands.items,
                                  (guint)law->operands.length, law->origin);
    }
}

/* Only the kind and the role are set. */
static Item common_traits(const LggInput *input)
{
    Item common = {.kind = ITEM_TERM};
    for (gsize i = 0; i < input->picked.length; i++) {
        const Item *item = &input->document->items.items[input->picked.items[i]];
        common.kind = i == 0 || item->kind == common.kind ? item->kind : ITEM_TERM;
        common.role = i == 0 || g_strcmp0(item->role, common.role) == 0 ? item->role : NULL;
    }
    return common;
}

Document *solutions_document(const LggInput *input, const Handles *solutions)
{
    Document *document = document_new(input->store);
    document->origin =
        g_strdup(input->document->origin ? input->document->origin : term_format.name);
    copy_signature(document, input->document);
    Item common = common_traits(input);
    for (gsize i = 0; i < solutions->length; i++) {
        Item *item =
            common.kind == ITEM_FORMULA
                ? document_add_item(document, ITEM_FORMULA, solutions->items[i], LGG_NO_TERM)
                : document_add_term(document, solutions->items[i]);
        item->role = g_strdup(common.role);
    }
    return document;
}
