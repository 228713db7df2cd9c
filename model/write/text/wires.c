#include "model/write/text/wires.h"

#include "model/syntax/lexer.h"
#include "model/write/text/parts.h"

#include <glib/gi18n.h>

#define MAX_DEPTH 200
#define MAX_WORK 100000 /* a rung is written again for each use, which can grow without bound */
#define MAX_LENGTH 100000

SfcWires *sfc_wires_new(SfcListing *listing, const SfcBody *body, gboolean delayed)
{
    SfcWires *wires = g_new(SfcWires, 1);
    *wires = (SfcWires){listing, body, sfc_body_index(body), delayed,
                        .edges = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free)};
    return wires;
}

void sfc_wires_free(SfcWires *wires)
{
    g_hash_table_unref(wires->index);
    g_hash_table_unref(wires->edges);
    g_free(wires);
}

void sfc_listing_refuse(SfcListing *listing, SfcLocation at, const char *what)
{
    sfc_write_refusal(&(SfcTextWriter){.diagnostics = listing->diagnostics}, at, what);
}

static gboolean mentions(const char *code, const char *word)
{
    g_autoptr(SfcTokens) tokens = sfc_lex(code, (SfcLocation){0});
    for (guint i = 0; i < tokens->items->len; i++)
        if (sfc_token_is(sfc_tokens_get(tokens, i), word))
            return TRUE;
    return FALSE;
}

void sfc_listing_note_write(SfcListing *listing, const char *target)
{
    g_autoptr(SfcTokens) tokens = sfc_lex(target ? target : "", (SfcLocation){0});
    const SfcToken *name = sfc_tokens_get(tokens, 0);
    const SfcDeclaration *variable = sfc_declarations_find(listing->pou->variables, name->text);
    gboolean has_one_name =
        name->kind == SFC_TOKEN_WORD && (!variable || variable->section != SFC_SECTION_IN_OUT);
    GHashTableIter iter;
    gpointer block, expression;
    g_hash_table_iter_init(&iter, listing->results);
    while (g_hash_table_iter_next(&iter, &block, &expression))
        if (!has_one_name || mentions(expression, name->text))
            g_hash_table_add(listing->stale, block);
}

char *sfc_listing_dup_new_name(const SfcListing *listing, const char *stem)
{
    char *name = g_strdup(stem);
    for (guint number = 2; sfc_declarations_find(listing->pou->variables, name) ||
                           sfc_routines_find(listing->pou->actions, name);
         number++) {
        g_free(name);
        name = g_strdup_printf("%s%u", stem, number);
    }
    return name;
}

static char *refuse(SfcWires *wires, SfcLocation at, const char *what)
{
    sfc_listing_refuse(wires->listing, at, what);
    return g_strdup("FALSE");
}

static char *declare(SfcWires *wires, const char *stem, const char *type)
{
    char *name = sfc_listing_dup_new_name(wires->listing, stem);
    sfc_declarations_add(wires->listing->pou->variables, name, SFC_SECTION_LOCAL, type);
    return name;
}

/* Takes `expression`, and brackets it unless it is a name or a literal. */
static char *enclose(char *expression)
{
    if (!strpbrk(expression, " \t\n+-*/<>=&"))
        return expression;
    g_autofree char *bare = expression;
    return g_strdup_printf(strstr(bare, "//") ? "(%s\n)" : "(%s)", bare);
}

static char *join(char *left, const char *operation, char *right)
{
    g_autofree char *first = left, *second = right;
    return g_strdup_printf("(%s %s %s)", first, operation, second);
}

static char *dup_text(const SfcText *text)
{
    return enclose(g_strstrip(g_strdup(text->text)));
}

static gboolean is_fed(const SfcPin *pin)
{
    return pin->links->len > 0 || !sfc_text_is_blank(&pin->expression);
}

static const SfcElement *source_of(SfcWires *wires, const SfcLink *link)
{
    const SfcElement *source = g_hash_table_lookup(wires->index, GUINT_TO_POINTER(link->source));
    if (!source || source->kind != SFC_ELEMENT_CONTINUATION)
        return source;
    const SfcElement *connector = NULL;
    SFC_EACH (const SfcElement, element, wires->body->elements) {
        if (element->kind == SFC_ELEMENT_CONNECTOR && sfc_same_name(element->name, source->name)) {
            if (connector)
                return NULL;
            connector = element;
        }
    }
    return connector;
}

static const SfcPin *output_of(const SfcElement *source, const SfcLink *link)
{
    SFC_EACH (const SfcPin, pin, source->outputs)
        if (source->kind != SFC_ELEMENT_BLOCK ||
            (*link->source_pin ? sfc_same_name(pin->name, link->source_pin)
                               : !sfc_same_name(pin->name, "ENO")))
            return pin;
    return NULL;
}

static gboolean enter(SfcWires *wires)
{
    if (wires->depth < MAX_DEPTH && wires->work++ < MAX_WORK)
        return ++wires->depth;
    wires->work = MAX_WORK;
    sfc_listing_refuse(wires->listing, wires->body->base.at,
                       _("a diagram with a cycle, or a very large one"));
    return FALSE;
}

static char *dup_edge_key(const SfcWires *wires, gconstpointer owner)
{
    return g_strdup_printf("%p %p", owner, wires->root);
}

/* Takes `value`. */
static void detect_edge(SfcWires *wires, gconstpointer owner, SfcEdge edge, char *value)
{
    g_autofree char *clock = value, *key = dup_edge_key(wires, owner);
    if (g_hash_table_contains(wires->edges, key))
        return;
    char *name = declare(wires, "edge", edge == SFC_EDGE_RISING ? "R_TRIG" : "F_TRIG");
    g_hash_table_insert(wires->edges, g_steal_pointer(&key), name);
    g_string_append_printf(wires->listing->code, "%s(CLK := %s);\n", name, clock);
}

/* Takes `value`. */
static char *modify(SfcWires *wires, const SfcObject *owner, SfcModifiers modifiers, char *value)
{
    if (modifiers.edge == SFC_EDGE_NONE && !modifiers.negated)
        return value;
    g_autofree char *plain = value, *key = dup_edge_key(wires, owner);
    const char *detector = g_hash_table_lookup(wires->edges, key);
    if (modifiers.edge == SFC_EDGE_NONE)
        return g_strdup_printf("(NOT %s)", plain);
    if (!detector || modifiers.negated)
        return refuse(wires, owner->at, _("an edge that is negated, or needed before it is computed"));
    return g_strconcat(detector, ".Q", NULL);
}

static char *read_wires(SfcWires *wires, const SfcPin *pin);

static char *read_result(SfcWires *wires, const SfcElement *block, const SfcPin *output)
{
    const char *result = g_hash_table_lookup(wires->listing->results, block);
    if (!output || output->in_out || sfc_same_name(output->name, "ENO"))
        return refuse(wires, block->base.at, _("a wire from ENO or from an in-out pin"));
    if (*block->name)
        return g_strjoin(".", block->name, output->name, NULL);
    if (!result || !*result ||
        (!sfc_is_word(result) && (wires->in_guard || g_hash_table_contains(wires->listing->stale, block))))
        return refuse(wires, block->base.at, _("a function whose result must be kept for later"));
    return g_strdup(result);
}

static char *read_output(SfcWires *wires, const SfcElement *source, const SfcPin *output)
{
    switch (source->kind) {
    case SFC_ELEMENT_BLOCK:
        return read_result(wires, source, output);
    case SFC_ELEMENT_LEFT_RAIL:
        return g_strdup("TRUE");
    case SFC_ELEMENT_IN_VARIABLE:
    case SFC_ELEMENT_IN_OUT_VARIABLE:
        return modify(wires, &source->base, source->modifiers, dup_text(&source->text));
    case SFC_ELEMENT_CONTACT: {
        g_autofree char *flow = read_wires(wires, sfc_element_input(source, 0));
        char *closed = modify(wires, &source->base, source->modifiers, dup_text(&source->text));
        return g_str_equal(flow, "TRUE") ? closed : join(g_steal_pointer(&flow), "AND", closed);
    }
    case SFC_ELEMENT_COIL:
        if (sfc_element_input(source, 0)->links->len > 1)
            return refuse(wires, source->base.at,
                          _("a wire from a coil at which branches meet, which Beremiz misreads"));
        return read_wires(wires, sfc_element_input(source, 0));
    case SFC_ELEMENT_CONNECTOR:
        return sfc_wires_read(wires, sfc_element_input(source, 0), (SfcModifiers){0});
    default:
        return refuse(wires, source->base.at, _("a wire from an element that gives no value"));
    }
}

static char *read_link(SfcWires *wires, const SfcLink *link)
{
    const SfcElement *source = source_of(wires, link);
    if (!source)
        return refuse(wires, link->base.at, _("a wire that comes from nowhere"));
    if (!enter(wires))
        return g_strdup("FALSE");
    const SfcPin *output = output_of(source, link);
    char *value = read_output(wires, source, output);
    wires->depth--;
    return output ? modify(wires, &output->base, output->modifiers, value) : value;
}

static char *read_wires(SfcWires *wires, const SfcPin *pin)
{
    if (pin->links->len == 0)
        return is_fed(pin) ? dup_text(&pin->expression)
                           : refuse(wires, pin->base.at, _("an input with no wire"));
    char *value = NULL;
    SFC_EACH (const SfcLink, link, pin->links)
        value = value ? join(value, "OR", read_link(wires, link)) : read_link(wires, link);
    return value;
}

static void pull_wires(SfcWires *wires, const SfcPin *pin, gboolean with_blocks)
{
    SFC_EACH (const SfcLink, link, pin->links) {
        const SfcElement *source = source_of(wires, link);
        if (!source || !enter(wires))
            continue;
        if (source->kind == SFC_ELEMENT_BLOCK && with_blocks)
            sfc_wires_call(wires, source);
        if (source->kind == SFC_ELEMENT_CONNECTOR) /* all its continuations share its edge detectors */
            sfc_wires_pull(wires, sfc_element_input(source, 0), (SfcModifiers){0});
        if (source->kind == SFC_ELEMENT_CONTACT || source->kind == SFC_ELEMENT_COIL)
            pull_wires(wires, sfc_element_input(source, 0), TRUE);
        if (source->kind != SFC_ELEMENT_COIL && source->modifiers.edge)
            detect_edge(wires, source, source->modifiers.edge, dup_text(&source->text));
        const SfcPin *output = output_of(source, link);
        if (output && output->modifiers.edge)
            detect_edge(wires, output, output->modifiers.edge, read_output(wires, source, output));
        wires->depth--;
    }
}

static void pull(SfcWires *wires, const SfcPin *pin, SfcModifiers modifiers, gboolean with_blocks)
{
    gconstpointer outer = wires->root;
    wires->root = pin;
    pull_wires(wires, pin, with_blocks);
    if (modifiers.edge && is_fed(pin))
        detect_edge(wires, pin, modifiers.edge, read_wires(wires, pin));
    wires->root = outer;
}

void sfc_wires_pull(SfcWires *wires, const SfcPin *pin, SfcModifiers modifiers)
{
    pull(wires, pin, modifiers, TRUE);
}

char *sfc_wires_read(SfcWires *wires, const SfcPin *pin, SfcModifiers modifiers)
{
    gconstpointer outer = wires->root;
    wires->root = pin;
    char *value = modify(wires, &pin->base, modifiers, read_wires(wires, pin));
    wires->root = outer;
    return value;
}

/* Whether a call may read or write more than its arguments and its own instance. */
static gboolean reaches_outside(const SfcProject *project, const SfcElement *block)
{
    if (!sfc_project_find_pou(project, block->type_name))
        return FALSE;
    SFC_EACH (const SfcPou, pou, project->pous)
        SFC_EACH (const SfcDeclaration, variable, pou->variables)
            if (pou->kind != SFC_POU_PROGRAM && (*block->name || pou->kind == SFC_POU_FUNCTION) &&
                ((variable->section == SFC_SECTION_EXTERNAL && !variable->constant) || *variable->address))
                return TRUE;
    return FALSE;
}

static gboolean is_plain(const SfcProject *project, const SfcElement *block)
{
    guint results = 0;
    SFC_EACH (const SfcPin, pin, block->inputs)
        if (is_fed(pin) && (pin->in_out || pin->modifiers.storage || sfc_same_name(pin->name, "EN")))
            return FALSE;
    SFC_EACH (const SfcPin, pin, block->outputs) {
        if (!sfc_text_is_blank(&pin->expression))
            return FALSE;
        results += !sfc_same_name(pin->name, "ENO");
    }
    return *block->name || (results == 1 && !reaches_outside(project, block));
}

static char *dup_call(SfcWires *wires, const SfcElement *block)
{
    gboolean is_operator = !*block->name && mentions("AND OR XOR NOT", block->type_name);
    GString *call = g_string_new(*block->name ? block->name : block->type_name);
    const char *separator = "";
    g_string_append_c(call, '(');
    SFC_EACH (const SfcPin, pin, block->inputs) {
        if (!is_fed(pin))
            continue;
        g_autofree char *value = sfc_wires_read(wires, pin, pin->modifiers);
        gboolean named = *pin->name && !is_operator;
        g_string_append_printf(call, "%s%s%s%s", separator, named ? pin->name : "", named ? " := " : "",
                               value);
        separator = ", ";
    }
    g_string_append_c(call, ')');
    if (call->len <= MAX_LENGTH)
        return g_string_free(call, FALSE);
    g_string_free(call, TRUE);
    return refuse(wires, wires->body->base.at, _("a diagram with a cycle, or a very large one"));
}

/* Then its result is a BOOL, and can have a variable. */
static gboolean feeds_condition(const SfcWires *wires, const SfcElement *block)
{
    SFC_EACH (const SfcElement, element, wires->body->elements)
        SFC_EACH (const SfcPin, pin, element->inputs)
            SFC_EACH (const SfcLink, link, pin->links)
                if (link->source == block->base.uid &&
                    (element->kind == SFC_ELEMENT_TRANSITION || element->kind == SFC_ELEMENT_CONTACT ||
                     element->kind == SFC_ELEMENT_COIL ||
                     (wires->delayed && element->kind == SFC_ELEMENT_OUT_VARIABLE)))
                    return TRUE;
    return FALSE;
}

void sfc_wires_call(SfcWires *wires, const SfcElement *block)
{
    SfcListing *listing = wires->listing;
    if (g_hash_table_contains(listing->results, block))
        return;
    g_hash_table_insert(listing->results, (gpointer)block, g_strdup(""));
    if (!is_plain(listing->project, block))
        sfc_listing_refuse(listing, block->base.at,
                           _("a block with EN, in-out pins or effects beside its result"));
    SFC_EACH (const SfcPin, pin, block->inputs)
        pull(wires, pin, pin->modifiers, block->execution_order == 0);
    g_autofree char *call = dup_call(wires, block);
    if (*block->name) {
        g_string_append_printf(listing->code, "%s;\n", call);
        sfc_listing_note_write(listing, reaches_outside(listing->project, block) ? NULL : block->name);
    } else if (feeds_condition(wires, block)) {
        char *name = declare(wires, "result", "BOOL");
        g_string_append_printf(listing->code, "%s := %s;\n", name, call);
        g_hash_table_insert(listing->results, (gpointer)block, name);
    } else {
        g_hash_table_insert(listing->results, (gpointer)block, g_steal_pointer(&call));
        g_hash_table_remove(listing->stale, block);
    }
}
