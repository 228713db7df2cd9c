#include "model/edit/network.h"

#include "model/edit/splice.h"
#include "model/layout/caption.h"
#include "model/layout/layout.h"
#include "model/names/names.h"

#include <glib/gi18n.h>

#define GAP 40.0

const SfcPaletteBlock sfc_palette_blocks[] = {
    {SFC_GROUP_LOGIC, "AND", "IN1 IN2", "OUT"},
    {SFC_GROUP_LOGIC, "OR", "IN1 IN2", "OUT"},
    {SFC_GROUP_LOGIC, "XOR", "IN1 IN2", "OUT"},
    {SFC_GROUP_LOGIC, "NOT", "IN", "OUT"},
    {SFC_GROUP_COMPARISON, "EQ", "IN1 IN2", "OUT"},
    {SFC_GROUP_COMPARISON, "NE", "IN1 IN2", "OUT"},
    {SFC_GROUP_COMPARISON, "LT", "IN1 IN2", "OUT"},
    {SFC_GROUP_COMPARISON, "LE", "IN1 IN2", "OUT"},
    {SFC_GROUP_COMPARISON, "GT", "IN1 IN2", "OUT"},
    {SFC_GROUP_COMPARISON, "GE", "IN1 IN2", "OUT"},
    {SFC_GROUP_ARITHMETIC, "ADD", "IN1 IN2", "OUT"},
    {SFC_GROUP_ARITHMETIC, "SUB", "IN1 IN2", "OUT"},
    {SFC_GROUP_ARITHMETIC, "MUL", "IN1 IN2", "OUT"},
    {SFC_GROUP_ARITHMETIC, "DIV", "IN1 IN2", "OUT"},
    {SFC_GROUP_ARITHMETIC, "MOD", "IN1 IN2", "OUT"},
    {SFC_GROUP_ARITHMETIC, "MIN", "IN1 IN2", "OUT"},
    {SFC_GROUP_ARITHMETIC, "MAX", "IN1 IN2", "OUT"},
    {SFC_GROUP_ARITHMETIC, "LIMIT", "MN IN MX", "OUT"},
    {SFC_GROUP_ARITHMETIC, "SEL", "G IN0 IN1", "OUT"},
    {SFC_GROUP_ARITHMETIC, "MOVE", "IN", "OUT"},
    {SFC_GROUP_STATEFUL, "TON", "IN PT", "Q ET"},
    {SFC_GROUP_STATEFUL, "TOF", "IN PT", "Q ET"},
    {SFC_GROUP_STATEFUL, "TP", "IN PT", "Q ET"},
    {SFC_GROUP_STATEFUL, "R_TRIG", "CLK", "Q"},
    {SFC_GROUP_STATEFUL, "F_TRIG", "CLK", "Q"},
    {SFC_GROUP_STATEFUL, "SR", "S1 R", "Q1"},
    {SFC_GROUP_STATEFUL, "RS", "S R1", "Q1"},
    {SFC_GROUP_STATEFUL, "CTU", "CU R PV", "Q CV"},
    {SFC_GROUP_STATEFUL, "CTD", "CD LD PV", "Q CV"},
    {SFC_GROUP_STATEFUL, "CTUD", "CU CD R LD PV", "QU QD CV"},
    {0},
};

typedef struct {
    SfcSite site;
    SfcElement *anchor; /* or NULL */
    gboolean is_ladder, is_by_hand;
    SfcElement *blank; /* the first that was added without a variable */
} Edit;

static gboolean is_sink(const SfcElement *element)
{
    return element->kind == SFC_ELEMENT_COIL || element->kind == SFC_ELEMENT_OUT_VARIABLE;
}

static gboolean find_site(Edit *edit, SfcSession *session, guint anchor, GError **error)
{
    if (!sfc_site_find(&edit->site, session, anchor, error))
        return FALSE;
    if (edit->site.body->language == SFC_LANGUAGE_SFC)
        return sfc_edit_refuse(error, _("This belongs in an FBD or ladder diagram"));
    edit->is_ladder = edit->site.body->language == SFC_LANGUAGE_LD;
    edit->is_by_hand = edit->site.body->elements->len && sfc_body_is_placed(edit->site.body) &&
                       !sfc_layout_is_tidy(edit->site.body);
    edit->anchor = sfc_body_find(edit->site.body, anchor);
    if (edit->anchor && !is_sink(edit->anchor) && !edit->anchor->outputs->len)
        edit->anchor = NULL;
    return TRUE;
}

/* Roughly where it belongs, from `near` or else from below the drawing, which is all that layout needs. */
static SfcElement *add(Edit *edit, SfcElementKind kind, const SfcElement *near, double across, double down)
{
    SfcPoint from = near ? near->position : (SfcPoint){GAP, GAP};
    SFC_EACH (SfcElement, other, edit->site.body->elements)
        if (!near)
            from.y = MAX(from.y, sfc_rect_bottom(sfc_element_extent(other)) + GAP);
    SfcElement *element = sfc_site_add(&edit->site, kind, near);
    element->position = (SfcPoint){from.x + across * 3 * GAP, from.y + down * 1.5 * GAP};
    if (!edit->blank && kind != SFC_ELEMENT_BLOCK && kind != SFC_ELEMENT_LEFT_RAIL)
        edit->blank = element;
    return element;
}

static void feed(SfcPin *input, const SfcElement *source, guint output)
{
    SfcLink *link = sfc_pin_connect(input, source);
    if (source->kind == SFC_ELEMENT_BLOCK)
        sfc_set_string(&link->source_pin, sfc_element_output(source, output)->name);
}

static void copy_feeds(SfcElement *to, const SfcElement *from, const SfcBody *body)
{
    SFC_EACH (SfcLink, link, sfc_element_input(from, 0)->links) {
        const SfcElement *source = sfc_body_find(body, link->source);
        if (source)
            sfc_set_string(&sfc_pin_connect(sfc_element_input(to, 0), source)->source_pin, link->source_pin);
    }
}

/* What the first output of `from` feeds, `to` now feeds too, or instead. */
static void pass_on(const SfcBody *body, const SfcElement *from, const SfcElement *to, gboolean instead)
{
    SFC_EACH (SfcElement, element, body->elements) {
        SFC_EACH (SfcPin, pin, element->inputs) {
            for (guint i = pin->links->len; i-- > 0;) {
                const SfcLink *link = pin->links->pdata[i];
                if (link->source != from->base.uid ||
                    (from->kind == SFC_ELEMENT_BLOCK && *link->source_pin &&
                     !sfc_same_name(link->source_pin, sfc_element_output(from, 0)->name)))
                    continue;
                if (instead)
                    g_ptr_array_remove_index(pin->links, i);
                feed(pin, to, 0);
            }
        }
    }
}

static void put_in_series(Edit *edit, SfcElement *element)
{
    SfcElement *anchor = edit->anchor;
    if (is_sink(anchor)) {
        copy_feeds(element, anchor, edit->site.body);
        g_ptr_array_set_size(sfc_element_input(anchor, 0)->links, 0);
        feed(sfc_element_input(anchor, 0), element, 0);
    } else {
        pass_on(edit->site.body, anchor, element, TRUE);
        feed(sfc_element_input(element, 0), anchor, 0);
    }
}

static SfcElement *add_in_series(Edit *edit, SfcElementKind kind)
{
    return add(edit, kind, edit->anchor, is_sink(edit->anchor) ? -0.5 : 0.5, 1);
}

static SfcElement *add_sink(Edit *edit, const SfcElement *near, double across, double down)
{
    return add(edit, edit->is_ladder ? SFC_ELEMENT_COIL : SFC_ELEMENT_OUT_VARIABLE, near, across, down);
}

/* Its first element becomes the anchor. A drawn condition begins by setting its own name. */
static void add_network(Edit *edit)
{
    const SfcRoutine *owner = sfc_object_find_owner(edit->site.pou, edit->site.body->base.uid);
    gboolean is_result =
        !edit->site.body->elements->len && g_ptr_array_find(edit->site.pou->transitions, owner, NULL);
    SfcElement *rail = edit->is_ladder ? add(edit, SFC_ELEMENT_LEFT_RAIL, NULL, 0, 0) : NULL;
    edit->anchor = add(edit, rail ? SFC_ELEMENT_CONTACT : SFC_ELEMENT_IN_VARIABLE, rail, rail ? 0.5 : 0, 0);
    if (rail) {
        sfc_pins_add(rail->outputs, "");
        feed(sfc_element_input(edit->anchor, 0), rail, 0);
    }
    SfcElement *sink = add_sink(edit, edit->anchor, 3, 0);
    feed(sfc_element_input(sink, 0), edit->anchor, 0);
    if (is_result)
        sfc_text_set(&sink->text, owner->name);
}

/* The uids of all that is wired to the anchor, however indirectly. */
static GHashTable *find_network(const Edit *edit)
{
    GHashTable *network = g_hash_table_new(NULL, NULL);
    g_hash_table_add(network, GUINT_TO_POINTER(edit->anchor->base.uid));
    for (guint known = 0; known < g_hash_table_size(network);) {
        known = g_hash_table_size(network);
        SFC_EACH (SfcElement, element, edit->site.body->elements) {
            SFC_EACH (SfcPin, pin, element->inputs) {
                SFC_EACH (SfcLink, link, pin->links) {
                    gpointer ends[] = {GUINT_TO_POINTER(element->base.uid), GUINT_TO_POINTER(link->source)};
                    if (link->source && (g_hash_table_contains(network, ends[0]) ||
                                         g_hash_table_contains(network, ends[1]))) {
                        g_hash_table_add(network, ends[0]);
                        g_hash_table_add(network, ends[1]);
                    }
                }
            }
        }
    }
    return network;
}

/* Of the elements that have a size, which new ones have not; `otherwise` if there are none. */
static SfcRect find_bounds(const SfcBody *body, SfcRect otherwise)
{
    gboolean found = FALSE;
    SfcRect bounds = otherwise;
    SFC_EACH (SfcElement, element, body->elements) {
        if (element->width > 0)
            bounds =
                found ? sfc_rect_union(bounds, sfc_element_extent(element)) : sfc_element_extent(element);
        found |= element->width > 0;
    }
    return bounds;
}

/* In a drawing that was arranged by hand, only the edited network is laid out anew, and what is below makes
 * room. */
static void arrange_network(const Edit *edit)
{
    SfcBody *body = edit->site.body, *part = sfc_body_new(body->language);
    g_autoptr(GHashTable) network = find_network(edit), below = g_hash_table_new(NULL, NULL);
    g_ptr_array_set_free_func(part->elements, NULL);
    SFC_EACH (SfcElement, element, body->elements)
        if (g_hash_table_contains(network, GUINT_TO_POINTER(element->base.uid)))
            g_ptr_array_add(part->elements, element);
    SfcRect was = find_bounds(part, (SfcRect){find_bounds(body, (SfcRect){0}).x, edit->anchor->position.y});
    sfc_layout_body(part);
    SfcRect is = find_bounds(part, was);
    sfc_object_free(part);

    SFC_EACH (SfcElement, element, body->elements)
        if (!g_hash_table_contains(network, GUINT_TO_POINTER(element->base.uid)) &&
            element->position.y >= sfc_rect_bottom(was))
            g_hash_table_add(below, GUINT_TO_POINTER(element->base.uid));
    g_autoptr(SfcGraph) graph = sfc_graph_new(body);
    sfc_layout_move(graph, below, (SfcPoint){0, sfc_grid_round(MAX(0, is.height - was.height))});
    sfc_layout_move(graph, network, (SfcPoint){sfc_grid_round(was.x - is.x), sfc_grid_round(was.y - is.y)});
    sfc_session_keep_places(edit->site.session);
}

static guint finish(const Edit *edit, const SfcElement *result)
{
    if (edit->is_by_hand)
        arrange_network(edit);
    return sfc_site_commit(&edit->site, result);
}

guint sfc_edit_insert_in_network(SfcSession *session, guint anchor, SfcNetworkPart part, GError **error)
{
    Edit edit = {0};
    if (!find_site(&edit, session, anchor, error))
        return 0;
    if (part == SFC_NETWORK_PARALLEL && !sfc_element_is(edit.anchor, SFC_ELEMENT_CONTACT))
        return sfc_edit_refuse(error, _("Select the contact that the new one goes beside"));
    sfc_session_begin(session, _("Insert Element"));
    if (part == SFC_NETWORK_NEW || !edit.anchor) {
        add_network(&edit);
    } else if (part == SFC_NETWORK_CONTACT) {
        put_in_series(&edit, add_in_series(&edit, SFC_ELEMENT_CONTACT));
    } else if (part == SFC_NETWORK_PARALLEL) {
        SfcElement *contact = add(&edit, SFC_ELEMENT_CONTACT, edit.anchor, 0, 1);
        pass_on(edit.site.body, edit.anchor, contact, FALSE);
        copy_feeds(contact, edit.anchor, edit.site.body);
    } else if (is_sink(edit.anchor)) {
        copy_feeds(add_sink(&edit, edit.anchor, 0, 1), edit.anchor, edit.site.body);
    } else {
        feed(sfc_element_input(add_sink(&edit, edit.anchor, 1.5, 1), 0), edit.anchor, 0);
    }
    return finish(&edit, edit.blank);
}

static void add_pins(GPtrArray *pins, const char *names)
{
    g_auto(GStrv) each = g_strsplit(names, " ", -1);
    for (char **name = each; *name; name++)
        sfc_pins_add(pins, *name);
}

static gboolean has_boolean_first(const SfcPou *pou, SfcSection section)
{
    if (section == SFC_SECTION_OUTPUT && pou->kind == SFC_POU_FUNCTION)
        return sfc_same_name(pou->return_type.text, "BOOL");
    SFC_EACH (SfcDeclaration, variable, pou->variables)
        if (variable->section == section)
            return sfc_same_name(variable->type.text, "BOOL");
    return FALSE;
}

static void add_pins_of(SfcElement *block, const SfcPou *pou)
{
    if (pou->kind == SFC_POU_FUNCTION)
        sfc_pins_add(block->outputs, "OUT");
    static const SfcSection sections[] = {SFC_SECTION_INPUT, SFC_SECTION_OUTPUT, SFC_SECTION_IN_OUT};
    for (guint i = 0; i < G_N_ELEMENTS(sections); i++) {
        SFC_EACH (SfcDeclaration, variable, pou->variables) {
            if (variable->section == sections[i] && sections[i] != SFC_SECTION_OUTPUT)
                sfc_pins_add(block->inputs, variable->name)->in_out = sections[i] == SFC_SECTION_IN_OUT;
            if (variable->section == sections[i] && sections[i] != SFC_SECTION_INPUT)
                sfc_pins_add(block->outputs, variable->name)->in_out = sections[i] == SFC_SECTION_IN_OUT;
        }
    }
}

/* The power of a rung goes through EN and ENO where the block's own first pins cannot take it. */
static void give_pins(const Edit *edit, SfcElement *block, const SfcPaletteBlock *standard, const SfcPou *pou)
{
    gboolean takes_power =
        pou ? has_boolean_first(pou, SFC_SECTION_INPUT) : standard->group != SFC_GROUP_ARITHMETIC;
    gboolean gives_power =
        pou ? has_boolean_first(pou, SFC_SECTION_OUTPUT) : standard->group != SFC_GROUP_ARITHMETIC;
    if (pou) {
        add_pins_of(block, pou);
    } else {
        add_pins(block->inputs, standard->inputs);
        add_pins(block->outputs, standard->outputs);
    }
    for (int output = FALSE; output <= TRUE; output++) {
        GPtrArray *pins = output ? block->outputs : block->inputs;
        if (pins->len && (!edit->is_ladder || (output ? gives_power : takes_power)))
            continue;
        sfc_pins_add(pins, output ? "ENO" : "EN");
        g_ptr_array_insert(pins, 0, g_ptr_array_steal_index(pins, pins->len - 1));
    }
}

static void declare_instance(const Edit *edit, SfcElement *block)
{
    g_autofree char *stem = g_strconcat(block->type_name, "_1", NULL);
    g_autofree char *name =
        sfc_names_dup_free(sfc_session_get_project(edit->site.session), edit->site.pou, stem);
    sfc_set_string(&block->name, name);
    sfc_declarations_add(edit->site.pou->variables, name, SFC_SECTION_LOCAL, block->type_name);
}

static void add_input_boxes(Edit *edit, SfcElement *block, guint first)
{
    for (guint i = first; i < block->inputs->len; i++)
        feed(sfc_element_input(block, i), add(edit, SFC_ELEMENT_IN_VARIABLE, block, -0.75, 0.7 * i), 0);
}

/* Not by EN, since runtimes differ in what a function gives while that is off. */
static void join_by_and(Edit *edit, SfcElement *comparison)
{
    SfcElement *gate = add(edit, SFC_ELEMENT_BLOCK, comparison, 1, 0);
    sfc_set_string(&gate->type_name, "AND");
    add_pins(gate->inputs, "IN1 IN2");
    add_pins(gate->outputs, "OUT");
    put_in_series(edit, gate);
    feed(sfc_element_input(gate, 1), comparison, 0);
}

guint sfc_edit_insert_block(SfcSession *session, guint anchor, const char *type, GError **error)
{
    Edit edit = {0};
    if (!find_site(&edit, session, anchor, error))
        return 0;
    const SfcPou *pou = sfc_project_find_pou(sfc_session_get_project(session), type);
    const SfcPaletteBlock *standard = sfc_palette_blocks;
    while (standard->name && !sfc_same_name(standard->name, type))
        standard++;
    if (!pou && !standard->name)
        return sfc_edit_refuse(error, _("There is no block or function %s"), type);

    sfc_session_begin(session, _("Insert Element"));
    if (!edit.anchor)
        add_network(&edit);
    SfcElement *block = add_in_series(&edit, SFC_ELEMENT_BLOCK);
    sfc_set_string(&block->type_name, type);
    give_pins(&edit, block, standard, pou);
    if (pou ? pou->kind == SFC_POU_FUNCTION_BLOCK : standard->group == SFC_GROUP_STATEFUL)
        declare_instance(&edit, block);
    gboolean stands_aside = edit.is_ladder && !pou && standard->group == SFC_GROUP_COMPARISON;
    (stands_aside ? join_by_and : put_in_series)(&edit, block);
    add_input_boxes(&edit, block, stands_aside ? 0 : 1);
    const SfcPin *result = sfc_element_output(block, 1);
    if (result && g_str_equal(result->name, "OUT"))
        feed(sfc_element_input(add(&edit, SFC_ELEMENT_OUT_VARIABLE, block, 1, 0.7), 0), block, 1);
    return finish(&edit, edit.blank ? edit.blank : block);
}

void sfc_edit_set_modifiers(SfcSession *session, guint uid, SfcModifiers modifiers)
{
    SfcElement *element = sfc_session_find(session, uid, SFC_OBJECT_ELEMENT);
    if (!element)
        return;
    sfc_session_begin(session, _("Change Element"));
    element->modifiers = modifiers;
    sfc_session_commit(session);
}
