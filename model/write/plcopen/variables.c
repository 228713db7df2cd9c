/* Lists of variables, and data types. */
#include "model/format/plcopen/read.h"
#include "model/write/plcopen/parts.h"

#include <string.h>

static gboolean alike(const SfcDeclaration *a, const SfcDeclaration *b)
{
    return a->section == b->section && a->lifetime == b->lifetime && a->constant == b->constant &&
           a->retain == b->retain && a->non_retain == b->non_retain && a->persistent == b->persistent;
}

static gboolean same_variable(const SfcDeclaration *a, const SfcDeclaration *b)
{
    return alike(a, b) && a->edge == b->edge && g_str_equal(a->name, b->name) &&
           g_str_equal(a->address, b->address) && g_str_equal(a->type.text, b->type.text) &&
           g_str_equal(a->initial.text, b->initial.text) && g_str_equal(a->comment, b->comment);
}

gboolean sfc_plcopen_declares(const SfcXml *pou, const GPtrArray *lists, const GPtrArray *variables)
{
    g_autoptr(GPtrArray) old = sfc_object_array_new();
    SFC_EACH (const SfcXml, list, lists)
        sfc_plcopen_read_variables(&(SfcXmlReader){0}, list, old);
    sfc_plcopen_read_hidden_variables(&(SfcXmlReader){0}, pou, old);
    SFC_EACH (const SfcDeclaration, variable, variables)
        if (variable_index >= old->len || !same_variable(variable, old->pdata[variable_index]))
            return FALSE;
    return old->len == variables->len;
}

static SfcXml *write_variable(const SfcDeclaration *variable, gboolean codesys)
{
    SfcXml *node = sfc_patch_begin(variable->base.origin, "variable"), *own = sfc_patch_new_own();
    sfc_xml_set(node, "name", variable->name);
    sfc_patch_string(node, "address", variable->address);
    sfc_plcopen_write_variable_type(node, variable->type.text);
    sfc_plcopen_write_attributes(node, variable->attributes);
    sfc_plcopen_write_value(node, variable->initial.text);
    sfc_patch_choice(own, "edge", sfc_edge_names, variable->edge);
    if (variable->section == SFC_SECTION_LOCAL)
        sfc_patch_choice(own, "lifetime", sfc_lifetime_names, variable->lifetime);
    sfc_patch_own(node, own);
    sfc_patch_comment(node, variable->comment, codesys);
    return node;
}

static SfcXml *begin_list(const SfcXml *old, const SfcDeclaration *first)
{
    /* CODESYS exports VAR_STAT as a list of globals. */
    gboolean is_static = first->section == SFC_SECTION_LOCAL && first->lifetime == SFC_LIFETIME_STATIC;
    SfcXml *list = sfc_patch_begin(old, sfc_section_tags[is_static ? SFC_SECTION_GLOBAL : first->section]);
    sfc_patch_flag(list, "constant", first->constant);
    sfc_patch_flag(list, "retain", first->retain);
    sfc_patch_flag(list, "nonretain", first->non_retain);
    sfc_patch_flag(list, "persistent", first->persistent);
    /* CODESYS would prefer these copies of the old declarations. */
    sfc_patch_data(list, SFC_CODESYS_DATA("interfaceasplaintext"), NULL, NULL);
    sfc_patch_data(list, SFC_CODESYS_DATA("mixedattrsvarlist"), NULL, NULL);
    return list;
}

GPtrArray *sfc_plcopen_write_variables(const GPtrArray *lists, const GPtrArray *variables, gboolean codesys)
{
    g_autoptr(GHashTable) homes = g_hash_table_new(NULL, NULL);
    SFC_EACH (SfcXml, list, lists)
        SFC_EACH (SfcXml, node, list->children)
            g_hash_table_insert(homes, node, list);
    GPtrArray *written = g_ptr_array_new();
    for (guint next = 0; next < variables->len;) {
        const SfcDeclaration *first = variables->pdata[next];
        const SfcXml *home = NULL;
        GPtrArray *nodes = g_ptr_array_new();
        for (; next < variables->len && alike(first, variables->pdata[next]); next++) {
            const SfcDeclaration *variable = variables->pdata[next];
            const SfcXml *its_home = g_hash_table_lookup(homes, variable->base.origin);
            if (home && its_home && its_home != home)
                break;
            home = its_home ? its_home : home;
            g_ptr_array_add(nodes, write_variable(variable, codesys));
        }
        SfcXml *list = begin_list(home, first);
        sfc_patch_replace(list, (const char *[]){"variable", NULL}, nodes);
        g_ptr_array_add(written, list);
    }
    return written;
}

SfcXml *sfc_plcopen_write_data_type(const SfcDataType *type, gboolean codesys)
{
    if (type->base.origin) {
        SfcDataType *old = sfc_plcopen_read_data_type(&(SfcXmlReader){0}, type->base.origin);
        gboolean same = g_str_equal(old->name, type->name) && g_str_equal(old->type.text, type->type.text) &&
                        g_str_equal(old->initial.text, type->initial.text) &&
                        g_str_equal(old->comment, type->comment);
        sfc_object_free(old);
        if (same)
            return sfc_xml_ref(type->base.origin);
    }
    SfcXml *node = sfc_patch_begin(type->base.origin, "dataType");
    sfc_xml_set(node, "name", type->name);
    sfc_plcopen_write_definition(node, type->type.text);
    sfc_plcopen_write_value(node, type->initial.text);
    sfc_patch_data(node, SFC_CODESYS_DATA("interfaceasplaintext"), NULL, NULL);
    sfc_plcopen_write_attributes(node, type->attributes);
    sfc_patch_comment(node, type->comment, codesys);
    return node;
}
