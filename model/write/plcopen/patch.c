#include "model/write/plcopen/patch.h"

#include <string.h>

SfcXml *sfc_patch_begin(const SfcXml *origin, const char *tag)
{
    return sfc_xml_is(origin, tag) ? sfc_xml_fork(origin) : sfc_xml_new(tag);
}

/* One order serves every sequence in the schema. Tags that are not listed come first. */
static int place_of(const SfcXml *node)
{
    // clang-format off
    static const char *const order[] = {
        "fileHeader", "contentHeader", "types", "instances", "dataTypes", "pous", "interface", "actions",
        "transitions", "position", "relPosition", "content", "alternativeText", "inputVariables",
        "inOutVariables", "outputVariables", "connectionPointIn", "action", "reference", "inline",
        "connectionPointOut", "connectionPointOutAction", "connection", "expression", "variable", "condition",
        "body", "type", "baseType", "initialValue", "resource", "task", "globalVars", "pouInstance",
        "accessVars", "configVars", "addData", "documentation", NULL};
    // clang-format on
    return sfc_word_index(order, node->name);
}

SfcXml *sfc_patch_insert(SfcXml *node, SfcXml *child)
{
    guint index = node->children->len;
    while (index > 0 && place_of(node->children->pdata[index - 1]) > place_of(child))
        index--;
    g_ptr_array_insert(node->children, (int)index, child);
    return child;
}

SfcXml *sfc_patch_child(SfcXml *node, const char *tag)
{
    SFC_EACH_XML (child, node, tag)
        return sfc_xml_fork_child(node, child_index);
    return sfc_patch_insert(node, sfc_xml_new(tag));
}

void sfc_patch_replace(SfcXml *node, const char *const *tags, GPtrArray *nodes)
{
    g_autoptr(GPtrArray) old = node->children;
    node->children = g_ptr_array_new_with_free_func((GDestroyNotify)sfc_xml_unref);
    guint placed = 0, end = 0;
    SFC_EACH (const SfcXml, child, old) {
        if (child->kind != SFC_XML_ELEMENT || (tags && sfc_word_index(tags, child->name) < 0)) {
            sfc_xml_append(node, sfc_xml_ref(child));
        } else if (placed < nodes->len) {
            sfc_xml_append(node, nodes->pdata[placed++]);
            end = node->children->len;
        }
    }
    if (placed == 0 && nodes->len > 0) {
        /* The blanks of an empty element would turn off indentation. */
        if (node->children->len == 1 && ((SfcXml *)node->children->pdata[0])->kind == SFC_XML_TEXT)
            g_ptr_array_set_size(node->children, 0);
        g_ptr_array_find(node->children, sfc_patch_insert(node, nodes->pdata[placed++]), &end);
        end++;
    }
    while (placed < nodes->len)
        g_ptr_array_insert(node->children, (int)end++, nodes->pdata[placed++]);
    g_ptr_array_unref(nodes);
}

void sfc_patch_put(SfcXml *node, const char *tag, SfcXml *child)
{
    GPtrArray *nodes = g_ptr_array_new();
    if (child)
        g_ptr_array_add(nodes, child);
    sfc_patch_replace(node, (const char *[]){tag, NULL}, nodes);
}

void sfc_patch_string(SfcXml *node, const char *attribute, const char *value)
{
    if (strcmp(sfc_xml_get(node, attribute), value) != 0)
        sfc_xml_set(node, attribute, *value ? value : NULL);
}

void sfc_patch_flag(SfcXml *node, const char *attribute, gboolean value)
{
    if (sfc_xml_get_flag(node, attribute) != !!value)
        sfc_xml_set(node, attribute, value ? "true" : NULL);
}

/* A word that is not known stays, since the fault must. */
void sfc_patch_choice(SfcXml *node, const char *attribute, const char *const *words, int index)
{
    g_autofree char *old = g_strstrip(g_ascii_strdown(sfc_xml_get(node, attribute), -1));
    if (index > 0 || sfc_word_index(words, old) > 0)
        sfc_xml_set(node, attribute, index > 0 ? words[index] : NULL);
}

/* The schema's decimals have no exponent. */
static void set_decimal(SfcXml *node, const char *attribute, double value)
{
    char text[G_ASCII_DTOSTR_BUF_SIZE];
    gsize length = strlen(g_ascii_formatd(text, sizeof text, "%.3f", value));
    while (strchr(text, '.') && strchr("0.", text[length - 1]))
        text[--length] = '\0';
    sfc_xml_set(node, attribute, text);
}

void sfc_patch_number(SfcXml *node, const char *attribute, double value)
{
    if (sfc_xml_get_number(node, attribute) != value)
        set_decimal(node, attribute, value);
}

void sfc_patch_point(SfcXml *node, SfcPoint point)
{
    if (!sfc_xml_has(node, "x") || sfc_xml_get_number(node, "x") != point.x)
        set_decimal(node, "x", point.x);
    if (!sfc_xml_has(node, "y") || sfc_xml_get_number(node, "y") != point.y)
        set_decimal(node, "y", point.y);
}

static gboolean says(const SfcXml *node, const char *text)
{
    g_autofree char *old = sfc_xml_dup_text(node);
    return strcmp(old, text) == 0;
}

static void set_text(SfcXml *node, SfcXmlKind kind, const char *text)
{
    g_ptr_array_set_size(node->children, 0);
    if (*text)
        sfc_xml_append(node, sfc_xml_new_text(kind, text));
}

void sfc_patch_text(SfcXml *node, const char *text)
{
    if (!says(node, text))
        set_text(node, SFC_XML_TEXT, text);
}

/* Each family of tools reads only its own form. */
void sfc_patch_formatted(SfcXml *node, const char *tag, const char *text, gboolean codesys)
{
    if (sfc_xml_child(node, tag) && says(sfc_xml_child(node, tag), text))
        return;
    SfcXml *holder = sfc_xml_new(tag);
    SfcXml *paragraph = sfc_xml_append(holder, sfc_xml_new(codesys ? "xhtml" : "p"));
    paragraph->prefix = g_strdup(codesys ? NULL : "xhtml");
    paragraph->uri = g_ref_string_new_intern(SFC_XHTML_NAMESPACE);
    set_text(paragraph, codesys ? SFC_XML_TEXT : SFC_XML_CDATA, text);
    sfc_patch_put(node, tag, holder);
}

void sfc_patch_comment(SfcXml *node, const char *comment, gboolean codesys)
{
    if (*comment)
        sfc_patch_formatted(node, "documentation", comment, codesys);
    else if (!says(sfc_xml_child(node, "documentation"), ""))
        sfc_xml_remove_children(node, "documentation");
}

void sfc_patch_data(SfcXml *node, const char *name, const char *handling, SfcXml *content)
{
    if (!content && !sfc_plcopen_data(node, name))
        return;
    SfcXml *additions = sfc_patch_child(node, "addData"), *data = NULL;
    SFC_EACH_XML (old, additions, "data")
        if (!data && strcmp(sfc_xml_get(old, "name"), name) == 0)
            data = sfc_xml_fork_child(additions, old_index);
    if (!content) {
        g_ptr_array_remove(additions->children, data);
        if (additions->children->len == 0)
            g_ptr_array_remove(node->children, additions);
        return;
    }
    if (!data) {
        data = sfc_xml_append(additions, sfc_xml_new("data"));
        sfc_xml_set(data, "name", name);
        sfc_xml_set(data, "handleUnknown", handling);
    }
    g_ptr_array_set_size(data->children, 0);
    sfc_xml_append(data, content);
}

SfcXml *sfc_patch_new_own(void)
{
    SfcXml *own = sfc_xml_new("sfcert");
    own->uri = g_ref_string_new_intern(SFC_OWN_DATA);
    return own;
}

void sfc_patch_own(SfcXml *node, SfcXml *own)
{
    if (own->attributes->len + own->children->len == 0)
        g_clear_pointer(&own, sfc_xml_unref);
    sfc_patch_data(node, SFC_OWN_DATA, "preserve", own);
}
