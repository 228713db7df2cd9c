#include "model/write/plcopen/links.h"

#include <string.h>

/* New localIds count on from the highest, but for the huge ones that CODESYS gives to its rails. */
static void note_ids(SfcGraphWriter *writer, const SfcXml *node)
{
    guint64 id = g_ascii_strtoull(
        sfc_xml_get(node, sfc_xml_is(node, "connection") ? "refLocalId" : "localId"), NULL, 10);
    if (id < 1000000000)
        writer->last_id = MAX(writer->last_id, id);
    SFC_EACH (const SfcXml, child, node->children)
        note_ids(writer, child);
}

const char *sfc_graph_writer_take_id(SfcGraphWriter *writer, const char *wanted)
{
    char *id = g_strdup(wanted);
    while (!*id || g_hash_table_contains(writer->taken, id)) {
        g_free(id);
        id = g_strdup_printf("%" G_GUINT64_FORMAT, ++writer->last_id);
    }
    g_hash_table_add(writer->taken, id);
    return id;
}

SfcGraphWriter sfc_graph_writer_begin(const SfcBody *body, gboolean codesys)
{
    SfcGraphWriter writer = {codesys, g_hash_table_new(g_str_hash, g_str_equal), g_hash_table_new(NULL, NULL),
                             g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL)};
    SFC_EACH (SfcXml, node, sfc_xml_children(sfc_plcopen_content(body->base.origin))) {
        note_ids(&writer, node);
        g_hash_table_insert(writer.old_nodes, (char *)sfc_xml_get(node, "localId"), node);
    }
    SFC_EACH (const SfcElement, element, body->elements) {
        const char *id = sfc_xml_get(element->base.origin, "localId");
        gboolean its_own =
            element->base.origin && g_hash_table_lookup(writer.old_nodes, id) == element->base.origin;
        g_hash_table_insert(writer.ids, GUINT_TO_POINTER(element->base.uid),
                            (char *)sfc_graph_writer_take_id(&writer, its_own ? id : ""));
    }
    return writer;
}

void sfc_graph_writer_clear(SfcGraphWriter *writer)
{
    g_hash_table_unref(writer->old_nodes);
    g_hash_table_unref(writer->ids);
    g_hash_table_unref(writer->taken);
}

void sfc_write_modifiers(SfcXml *node, const char *suffix, SfcModifiers modifiers)
{
    g_autofree char *negated = g_strconcat("negated", suffix, NULL);
    g_autofree char *edge = g_strconcat("edge", suffix, NULL);
    g_autofree char *storage = g_strconcat("storage", suffix, NULL);
    sfc_patch_flag(node, negated, modifiers.negated);
    sfc_patch_choice(node, edge, sfc_edge_names, modifiers.edge);
    sfc_patch_choice(node, storage, sfc_storage_names, modifiers.storage);
}

/* A link from nowhere stays one, under a localId that no element has. */
static const char *source_id(SfcGraphWriter *writer, const SfcLink *link)
{
    const char *id = g_hash_table_lookup(writer->ids, GUINT_TO_POINTER(link->source));
    if (id)
        return id;
    const char *old = sfc_xml_get(link->base.origin, "refLocalId");
    return sfc_graph_writer_take_id(writer, g_hash_table_contains(writer->old_nodes, old) ? "" : old);
}

static SfcXml *write_link(SfcGraphWriter *writer, const SfcLink *link)
{
    SfcXml *node = sfc_patch_begin(link->base.origin, "connection");
    sfc_xml_set(node, "refLocalId", source_id(writer, link));
    sfc_patch_string(node, "formalParameter", link->source_pin);
    GPtrArray *corners = g_ptr_array_new();
    SFC_EACH_XML (old, node, "position")
        if (corners->len < link->points->len)
            g_ptr_array_add(corners, sfc_xml_fork(old));
    while (corners->len < link->points->len)
        g_ptr_array_add(corners, sfc_xml_new("position"));
    SFC_EACH (SfcXml, corner, corners)
        sfc_patch_point(corner, g_array_index(link->points, SfcPoint, corner_index));
    sfc_patch_replace(node, (const char *[]){"position", NULL}, corners);
    return node;
}

void sfc_write_point(SfcGraphWriter *writer, SfcXml *point, const SfcPin *pin)
{
    if (pin->has_offset)
        sfc_patch_point(sfc_patch_child(point, "relPosition"), pin->offset);
    else
        sfc_xml_remove_children(point, "relPosition");
    GPtrArray *links = g_ptr_array_new();
    SFC_EACH (const SfcLink, link, pin->links)
        g_ptr_array_add(links, write_link(writer, link));
    sfc_patch_replace(point, (const char *[]){"connection", NULL}, links);
    if (*pin->expression.text || sfc_xml_child(point, "expression"))
        sfc_patch_text(sfc_patch_child(point, "expression"), pin->expression.text);
}

static gboolean says_nothing(const SfcPin *pin)
{
    return !pin->has_offset && pin->links->len == 0 && !*pin->expression.text;
}

static gboolean has_named_outputs(SfcElementKind kind)
{
    return kind == SFC_ELEMENT_STEP || kind == SFC_ELEMENT_SELECTION_DIVERGENCE ||
           kind == SFC_ELEMENT_SIMULTANEOUS_DIVERGENCE || kind == SFC_ELEMENT_LEFT_RAIL;
}

/* The pins from `first` to before `end`. A lone point that the file did not have is added only when needed.
 */
static void write_points(SfcGraphWriter *writer, SfcXml *node, const SfcElement *element, const char *tag,
                         const GPtrArray *pins, guint first, guint end)
{
    gboolean for_actions = strcmp(tag, "connectionPointOutAction") == 0;
    GPtrArray *points = g_ptr_array_new();
    for (guint i = first; i < MIN(end, pins->len); i++) {
        const SfcPin *pin = pins->pdata[i];
        if (element->base.origin && !pin->base.origin && says_nothing(pin) &&
            MIN(end, pins->len) == first + 1)
            continue;
        SfcXml *point = sfc_patch_begin(pin->base.origin, tag);
        if (pins == element->outputs && has_named_outputs(element->kind) && !pin->base.origin)
            sfc_xml_set(point, "formalParameter", !writer->codesys ? "" : for_actions ? "x" : "sfc");
        sfc_write_point(writer, point, pin);
        g_ptr_array_add(points, point);
    }
    sfc_patch_replace(node, (const char *[]){tag, NULL}, points);
}

static void write_side(SfcGraphWriter *writer, SfcXml *variable, const char *tag, const SfcPin *pin)
{
    if (!pin->base.origin || sfc_xml_child(variable, tag) || !says_nothing(pin))
        sfc_write_point(writer, sfc_patch_child(variable, tag), pin);
}

static void write_block_pins(SfcGraphWriter *writer, SfcXml *node, const SfcElement *block, const char *tag,
                             const GPtrArray *pins, gboolean in_out)
{
    GPtrArray *variables = g_ptr_array_new();
    SFC_EACH (const SfcPin, pin, pins) {
        if (pin->in_out != in_out)
            continue;
        SfcXml *variable = sfc_patch_begin(pin->base.origin, "variable");
        sfc_xml_set(variable, "formalParameter", pin->name);
        sfc_write_modifiers(variable, "", pin->modifiers);
        write_side(writer, variable, pins == block->inputs ? "connectionPointIn" : "connectionPointOut", pin);
        SFC_EACH (const SfcPin, twin, block->outputs)
            if (in_out && twin->in_out && sfc_same_name(twin->name, pin->name))
                write_side(writer, variable, "connectionPointOut", twin);
        g_ptr_array_add(variables, variable);
    }
    if (block->kind == SFC_ELEMENT_BLOCK || sfc_xml_child(node, tag))
        sfc_patch_replace(sfc_patch_child(node, tag), (const char *[]){"variable", NULL}, variables);
    else
        g_ptr_array_unref(variables);
}

void sfc_write_pins(SfcGraphWriter *writer, SfcXml *node, const SfcElement *element)
{
    if (sfc_plcopen_has_named_pins(node)) {
        write_block_pins(writer, node, element, "inputVariables", element->inputs, FALSE);
        write_block_pins(writer, node, element, "inOutVariables", element->inputs, TRUE);
        write_block_pins(writer, node, element, "outputVariables", element->outputs, FALSE);
        return;
    }
    const SfcPin *second = sfc_element_input(element, SFC_PIN_CONDITION);
    gboolean has_condition_pin =
        element->kind == SFC_ELEMENT_TRANSITION &&
        (element->condition == SFC_CONDITION_WIRED || !*element->problem || !second->base.origin);
    gboolean step = element->kind == SFC_ELEMENT_STEP;
    write_points(writer, node, element, "connectionPointIn", element->inputs, 0,
                 has_condition_pin ? 1 : G_MAXUINT);
    write_points(writer, node, element, "connectionPointOut", element->outputs, 0, step ? 1 : G_MAXUINT);
    if (step)
        write_points(writer, node, element, "connectionPointOutAction", element->outputs, SFC_PIN_ACTIONS,
                     G_MAXUINT);
}
