#include "model/format/plcopen/read.h"

/* Moves the children of `node` into a new child. */
static SfcXml *wrap_children(SfcXml *node, const char *name)
{
    SfcXml *wrapper = sfc_xml_new(name);
    wrapper->line = node->line;
    wrapper->column = node->column;
    wrapper->text_line = node->text_line;
    wrapper->text_column = node->text_column;
    GPtrArray *empty = wrapper->children;
    wrapper->children = node->children;
    node->children = empty;
    return sfc_xml_append(node, wrapper);
}

/* An interval was a time of day. */
static void upgrade_interval(SfcXml *task)
{
    g_auto(GStrv) parts = g_strsplit(sfc_xml_get(task, "interval"), ":", -1);
    if (g_strv_length(parts) != 3)
        return;
    double seconds = 0;
    for (char **part = parts; *part; part++)
        seconds = seconds * 60 + g_ascii_strtod(*part, NULL);
    g_autofree char *interval = g_strdup_printf("T#%.0fms", seconds * 1000);
    sfc_xml_set(task, "interval", interval);
}

static void upgrade_date(SfcXml *header, const char *attribute)
{
    g_autofree char *date = g_strdelimit(g_strdup(sfc_xml_get(header, attribute)), " ", 'T');
    if (*date)
        sfc_xml_set(header, attribute, date);
}

static void upgrade_action(SfcXml *action)
{
    if (!sfc_xml_has(action, "localId"))
        sfc_xml_set(action, "localId", "0");
    if (!sfc_xml_child(action, "relPosition")) {
        SfcXml *offset = sfc_xml_new("relPosition");
        sfc_xml_set(offset, "x", "0");
        sfc_xml_set(offset, "y", "0");
        g_ptr_array_insert(action->children, 0, offset);
    }
}

static void upgrade_node(SfcXml *node, const SfcXml *parent)
{
    static const char *const formatted[] = {"ST", "IL", "content", "documentation", NULL};
    SFC_EACH (SfcXml, child, node->children)
        upgrade_node(child, node);
    if (sfc_word_index(formatted, node->name) >= 0 && !sfc_xml_first_element(node)) {
        SfcXml *paragraph = wrap_children(node, "p");
        paragraph->prefix = g_strdup("xhtml");
        paragraph->uri = g_ref_string_new_intern(SFC_XHTML_NAMESPACE);
    } else if (sfc_xml_is(node, "condition") && sfc_xml_child(node, "connection")) {
        wrap_children(node, "connectionPointIn");
    } else if (sfc_xml_is(node, "action") && sfc_xml_is(parent, "actionBlock")) {
        upgrade_action(node);
    } else if (sfc_xml_is(node, "fileHeader")) {
        upgrade_date(node, "creationDateTime");
    } else if (sfc_xml_is(node, "contentHeader")) {
        upgrade_date(node, "modificationDateTime");
    } else if (sfc_xml_is(node, "task")) {
        upgrade_interval(node);
    } else if (sfc_xml_is(node, "pouInstance") && sfc_xml_has(node, "type")) {
        sfc_xml_set(node, "typeName", sfc_xml_get(node, "type"));
        sfc_xml_set(node, "type", NULL);
    }
}

void sfc_plcopen_upgrade(SfcXml *project)
{
    upgrade_node(project, NULL);
    sfc_xml_set(project, "xmlns", SFC_PLCOPEN_2_01);
    sfc_xml_set(project, "xmlns:xhtml", SFC_XHTML_NAMESPACE);
    sfc_xml_set(project, "xsi:schemaLocation", NULL);
}
