/* The model gives each in-out parameter, and each address, memory of its own. */
#include "model/elaborate/premise/premises.h"

static gboolean is_changed(const SfcNode *node, const SfcEffects *effects)
{
    g_autoptr(GPtrArray) leaves = g_ptr_array_new();
    sfc_node_list_leaves((SfcNode *)node, leaves);
    SFC_EACH (const SfcNode, leaf, leaves) {
        if (g_hash_table_contains(effects->writes, leaf->cell))
            return TRUE;
    }
    return node->written || sfc_shape_has_code(node->shape);
}

static void add_cells(SfcElab *e, GPtrArray *cells, const SfcNode *node)
{
    g_ptr_array_extend(cells, sfc_cells_of(e, node, TRUE), NULL, NULL);
    g_ptr_array_extend(cells, sfc_cells_of(e, node, FALSE), NULL, NULL);
}

/* Those that a write to the other variable would change, if the two were one. */
static GPtrArray *cells_at_stake(SfcElab *e, const SfcNode *a, const SfcNode *b, const SfcEffects *effects)
{
    GPtrArray *cells = sfc_list(e);
    if (is_changed(b, effects))
        add_cells(e, cells, a);
    if (is_changed(a, effects))
        add_cells(e, cells, b);
    return cells;
}

static gboolean may_hold(const SfcShape *whole, const SfcShape *part)
{
    if (whole->kind == part->kind &&
        (sfc_shape_is_scalar(whole) ? whole->type == part->type : sfc_same_name(whole->name, part->name)))
        return TRUE;
    if (whole->kind == SFC_SHAPE_ARRAY)
        return may_hold(whole->element, part);
    for (guint i = 0; whole->kind == SFC_SHAPE_STRUCT && i < whole->fields->len; i++) {
        if (may_hold(((SfcField *)whole->fields->pdata[i])->shape, part))
            return TRUE;
    }
    return whole->kind == SFC_SHAPE_INSTANCE;
}

/* What `call` passes for a parameter. Its root is NULL unless that is plainly a variable, or a part of one.
 */
static SfcTouch argument_for(const SfcSurvey *survey, const SfcTouch *call, const SfcNode *parameter)
{
    for (guint i = 0; call->arguments && i < call->arguments->items->len; i++) {
        const SfcAst *argument = call->arguments->items->pdata[i];
        if (!argument->text || !argument->a || !sfc_same_name(argument->text, parameter->path))
            continue;
        SfcTouch passed = sfc_survey_follow(survey, call->author, argument->a);
        if (passed.root && passed.root->section != SFC_SECTION_IN_OUT && !passed.member &&
            !g_regex_match_simple("^(POINTER|REF)", passed.root->type.text, G_REGEX_CASELESS, 0))
            return passed;
    }
    return (SfcTouch){0};
}

/* Whether the file calls the POU, and always so that the two differ. `b` may also be a global. */
static gboolean callers_keep_apart(const SfcSurvey *survey, const SfcNode *a, const SfcNode *b)
{
    guint calls = 0;
    SFC_EACH (const SfcTouch, call, survey->touches) {
        if (!call->is_call || call->pou != survey->checked)
            continue;
        calls++;
        SfcTouch first = argument_for(survey, call, a), second = argument_for(survey, call, b);
        gboolean are_fields = first.field && second.field && !sfc_same_name(first.field, second.field);
        gboolean differ = b->section == SFC_SECTION_IN_OUT
                              ? second.root && (first.root != second.root || are_fields)
                              : !first.is_global || (first.root && first.root->base.uid != b->at.uid &&
                                                     b->section == SFC_SECTION_GLOBAL);
        if (!first.root || !differ)
            return FALSE;
    }
    return calls > 0;
}

static int compare_paths(gconstpointer a, gconstpointer b)
{
    return strcmp((*(SfcNode *const *)a)->path, (*(SfcNode *const *)b)->path);
}

static void note_in_outs(const SfcSurvey *survey, const SfcEffects *effects)
{
    SfcElab *e = survey->e;
    GPtrArray *nodes = sfc_list(e), *globals = sfc_list(e);
    const GPtrArray *declarations = sfc_pou_declarations(e, survey->checked);
    SFC_EACH (const SfcDeclaration, declaration, declarations) {
        if (declaration->section == SFC_SECTION_IN_OUT)
            g_ptr_array_add(nodes, sfc_node_member(e, e->top, declaration->name));
    }
    guint in_outs = nodes->len;
    GHashTableIter iter;
    gpointer node;
    for (g_hash_table_iter_init(&iter, e->globals); g_hash_table_iter_next(&iter, NULL, &node);) {
        if (!((SfcNode *)node)->traits.constant)
            g_ptr_array_add(globals, node);
    }
    g_ptr_array_sort(globals, compare_paths);
    g_ptr_array_extend(nodes, globals, NULL, NULL);

    for (guint i = 0; i < in_outs; i++) {
        for (guint j = i + 1; j < nodes->len; j++) {
            const SfcNode *a = nodes->pdata[i], *b = nodes->pdata[j];
            if ((may_hold(b->shape, a->shape) || (j < in_outs && may_hold(a->shape, b->shape))) &&
                !callers_keep_apart(survey, a, b))
                sfc_premise_about(
                    e, cells_at_stake(e, a, b, effects), a->at,
                    P_("the caller does not make the in-out '%s' the same variable as '%s'. Check "
                       "the POU that calls this one, or put it in the same file."),
                    a->path, b->path);
        }
    }
}

typedef struct {
    const SfcNode *node; /* NULL for what only other code uses */
    const char *name, *address;
    SfcInt bits; /* that its type takes; 0 if the address tells */
} Located;

/* The bits that an address takes, if its number counts bytes; and if it counts units of its own size. */
typedef struct {
    char area; /* 0 for an address that is not a plain one */
    SfcRange in_bytes, in_units;
} Span;

static Span span_of(const char *address, SfcInt extent)
{
    const char *sizes = "BWDL", *rest = address + 2;
    if (strlen(address) < 3)
        return (Span){0};
    const char *size = strchr(sizes, g_ascii_toupper(*rest));
    rest += g_ascii_isalpha(*rest);
    SfcInt bits = size ? 8 << (size - sizes) : 1, number = g_ascii_strtoull(rest, (char **)&rest, 10);
    SfcInt in_bytes = number * (size ? 8 : 1), in_units = number * bits;
    if (!size && *rest == '.')
        in_bytes = in_units = number * 8 + g_ascii_strtoull(rest + 1, (char **)&rest, 10);
    bits = MAX(bits, extent);
    return (Span){*rest ? 0 : g_ascii_toupper(address[1]),
                  {in_bytes, in_bytes + bits - 1},
                  {in_units, in_units + bits - 1}};
}

static gboolean may_meet(const Span *a, const Span *b)
{
    return a->area && a->area == b->area &&
           (sfc_ranges_meet(a->in_bytes, b->in_bytes) || sfc_ranges_meet(a->in_units, b->in_units));
}

/* A generous estimate, where the text alone does not tell. */
static SfcInt bits_of_type(const SfcAst *type)
{
    enum { UNKNOWN_BITS = 256 * 8, UNKNOWN_LENGTH = 256, MOST_BITS = 1 << 30 };
    const char *name = type && type->kind == SFC_AST_TYPE_NAME ? type->text : "";
    for (SfcType scalar = SFC_BOOL; scalar < SFC_CLOCK; scalar++) {
        if (sfc_same_name(name, sfc_type_name(scalar)))
            return sfc_type_width(scalar);
    }
    if (sfc_same_name(name, "REAL") || sfc_same_name(name, "LREAL"))
        return sfc_same_name(name, "REAL") ? 32 : 64;
    if (type && type->kind == SFC_AST_TYPE_SUBRANGE)
        return bits_of_type(type->a);
    if (!type || type->kind != SFC_AST_TYPE_ARRAY)
        return UNKNOWN_BITS;
    SfcInt bits = MAX(bits_of_type(type->a), 8);
    for (guint i = 0; type->items && i < type->items->len; i++) {
        const SfcAst *range = type->items->pdata[i];
        gboolean is_plain =
            range->b && range->a->kind == SFC_AST_INTEGER && range->b->kind == SFC_AST_INTEGER;
        bits = MIN(
            bits * (is_plain ? CLAMP(range->b->value - range->a->value + 1, 1, MOST_BITS) : UNKNOWN_LENGTH),
            MOST_BITS);
    }
    return bits;
}

static SfcInt bits_of_node(const SfcNode *node)
{
    SfcInt bits = node->cell ? sfc_type_width(node->cell->type) : 0;
    for (guint i = 0; node->children && i < node->children->len; i++)
        bits += MAX(bits_of_node(node->children->pdata[i]), 8);
    return bits;
}

static void add_located(SfcElab *e, GPtrArray *all, Located located)
{
    Located *copy = sfc_make(e, Located);
    *copy = located;
    if (sfc_first_time(e, sfc_format(e, "<located> %s %u", located.address, (guint)located.bits)))
        g_ptr_array_add(all, copy);
}

static void note_addresses(const SfcSurvey *survey, const SfcEffects *effects)
{
    SfcElab *e = survey->e;
    if (!e->runtime->addresses_may_overlap)
        return;
    GPtrArray *all = sfc_list(e);
    GHashTable *seen = sfc_table(e);
    SFC_EACH (const SfcNode, leaf, e->leaves) {
        for (const SfcNode *node = leaf; node; node = node->parent) {
            if (*node->address && !node->traits.abstracted && g_hash_table_add(seen, (gpointer)node) &&
                g_ascii_strncasecmp(node->address, "%I", 2) != 0)
                add_located(e, all, (Located){node, node->path, node->address, bits_of_node(node)});
        }
    }
    guint own = all->len;
    SFC_EACH (const SfcTouch, touch, survey->touches) {
        if (touch->address && g_hash_table_contains(survey->others, touch->author))
            add_located(e, all,
                        (Located){NULL, touch->root ? touch->root->name : touch->address, touch->address,
                                  touch->root ? bits_of_type(sfc_tree_if_valid(e, SFC_GRAMMAR_TYPE,
                                                                               &touch->root->type))
                                              : 0});
    }
    g_autofree Span *spans = g_new0(Span, all->len);
    SFC_EACH (const Located, located, all)
        spans[located_index] = span_of(located->address, located->bits);

    for (guint i = 0; i < own; i++) {
        for (guint j = i + 1; j < all->len; j++) {
            const Located *a = all->pdata[i], *b = all->pdata[j];
            if (!may_meet(&spans[i], &spans[j]) || (b->node && g_str_equal(a->address, b->address)) ||
                (!b->node && sfc_find_located(e, b->address, NULL) == a->node))
                continue;
            GPtrArray *cells =
                b->node ? cells_at_stake(e, a->node, b->node, effects) : sfc_cells_of(e, a->node, FALSE);
            sfc_premise_about(
                e, cells, a->node->at,
                P_("%s and %s do not overlap. That depends on the controller, since some count addresses in "
                   "bytes and others in words. Move one of them, so that they are apart either way."),
                sfc_format(e, "'%s' (%s)", a->name, a->address),
                sfc_format(e, "'%s' (%s)", b->name, b->address));
        }
    }
}

void sfc_note_aliasing_premises(const SfcSurvey *survey, const SfcEffects *effects)
{
    note_in_outs(survey, effects);
    note_addresses(survey, effects);
}
