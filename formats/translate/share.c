/* What `let` shares in a script gets a definition, since first-order formulas have no sharing. */
#include "core/terms/sort.h"
#include "formats/inventory.h"
#include "script.h"

enum {
    SMALL_TERM = 100 /* symbols: such a term is written out at each use */
};

typedef struct {
    Draft *draft;
    Handles uses;  /* by term: how often it would be written, up to 2 */
    Handles sizes; /* by term: of its image, once written out; it saturates */
} Sharing;

/* Without `ite` and chains, the condition and the compared terms stand several times. */
static guint n_copies(const LggStore *store, LggTerm term, guint index)
{
    const Symbol *head = term_head(store, term);
    guint n_args = term_n_args(store, term);
    if (head->kind != SYMBOL_BUILTIN || n_args < 3)
        return 1;
    if (g_str_equal(head->name, "distinct"))
        return n_args - 1;
    return g_str_equal(head->name, "=") || (index == 0 && g_str_equal(head->name, "ite")) ? 2 : 1;
}

static void add_uses(Sharing *sharing, LggTerm term, guint count)
{
    handles_set(&sharing->uses, term, MIN(handles_get(&sharing->uses, term) + count, 2));
}

static void count_uses(Sharing *sharing)
{
    const Document *document = sharing->draft->document;
    const LggStore *store = document->store;
    for (gsize i = 0; i < document->items.length; i++)
        add_uses(sharing, document->items.items[i].left, 1);
    g_auto(Handles) subterms = {0};
    inventory_subterms(document, &subterms);
    for (gsize i = 0; i < subterms.length; i++)
        for (guint k = 0; k < term_n_args(store, subterms.items[i]); k++)
            add_uses(sharing, term_arg(store, subterms.items[i], k),
                     n_copies(store, subterms.items[i], k));
}

static LggTerm share(gpointer data, LggTerm term, Position position G_GNUC_UNUSED,
                     const LggTerm *args)
{
    Sharing *sharing = data;
    Draft *draft = sharing->draft;
    LggStore *store = draft->store;
    guint64 size = 1;
    for (guint i = 0; i < term_n_args(store, term) && size <= SMALL_TERM; i++)
        size += (guint64)n_copies(store, term, i) * sharing->sizes.items[term_arg(store, term, i)];
    LggTerm image = draft_rebuild(draft, term, args);
    if (size > SMALL_TERM && handles_get(&sharing->uses, term) > 1) {
        LggTerm name = draft_application(draft, "shared", image, term_sort(store, term));
        draft_add_axiom(draft, "shared", logic_join(store, LOGIC_EQUAL, name, image));
        image = name;
        size = 1;
    }
    handles_set(&sharing->sizes, term, (guint32)MIN(size, SMALL_TERM + 1));
    return image;
}

gboolean script_define_shared(Draft *draft)
{
    Sharing sharing = {.draft = draft};
    count_uses(&sharing);
    gboolean ok = draft_map_terms(draft, share, &sharing);
    handles_clear(&sharing.uses);
    handles_clear(&sharing.sizes);
    return ok;
}
