/* Variables and data types. Types and values become ST, so that one parser serves both formats. */
#include "model/format/plcopen/read.h"

#include "model/syntax/lexer.h"

#include <glib/gi18n.h>
#include <string.h>

static void append_type(GString *text, const SfcXml *holder);

static void append_value(GString *text, const SfcXml *holder)
{
    const SfcXml *value = sfc_xml_first_element(holder);
    gboolean array = sfc_xml_is(value, "arrayValue");
    if (!array && !sfc_xml_is(value, "structValue")) {
        if (value && !sfc_xml_is(value, "simpleValue"))
            g_string_append_printf(text, "<%s>", value->name); /* which no parser accepts */
        g_string_append(text, sfc_xml_get(value, "value"));
        return;
    }
    const char *separator = "";
    g_string_append_c(text, array ? '[' : '(');
    SFC_EACH_XML (item, value, "value") {
        const char *count = sfc_xml_get(item, "repetitionValue");
        gboolean repeats = array && *count && strcmp(count, "1") != 0;
        g_string_append(text, separator);
        if (repeats)
            g_string_append_printf(text, "%s(", count);
        else if (!array)
            g_string_append_printf(text, "%s := ", sfc_xml_get(item, "member"));
        append_value(text, item);
        if (repeats)
            g_string_append_c(text, ')');
        separator = ", ";
    }
    g_string_append_c(text, array ? ']' : ')');
}

static void append_members(GString *text, const SfcXml *record, const char *keyword)
{
    g_string_append(text, keyword);
    SFC_EACH_XML (member, record, "variable") {
        g_autofree char *attributes = g_strdelimit(sfc_plcopen_dup_attributes(member), "\n", ' ');
        g_string_append_printf(text, "\n    %s%s%s", attributes, *attributes ? " " : "",
                               sfc_xml_get(member, "name"));
        if (*sfc_xml_get(member, "address"))
            g_string_append_printf(text, " AT %s", sfc_xml_get(member, "address"));
        g_string_append(text, " : ");
        g_autofree char *type = sfc_plcopen_dup_variable_type(member);
        g_string_append(text, type);
        g_autofree char *initial = sfc_plcopen_dup_value(sfc_xml_child(member, "initialValue"));
        g_string_append_printf(text, "%s%s;", *initial ? " := " : "", initial);
        g_autofree char *comment = g_strstrip(sfc_xml_dup_text(sfc_xml_child(member, "documentation")));
        if (*comment)
            sfc_append_comment(g_string_append_c(text, ' '), comment);
    }
    g_string_append_printf(text, "\n  END_%s", keyword);
}

static void append_enumeration(GString *text, const SfcXml *type)
{
    const char *separator = "";
    g_string_append_c(text, '(');
    SFC_EACH_XML (value, sfc_xml_child(type, "values"), "value") {
        const char *number = sfc_xml_get(value, "value");
        g_string_append_printf(text, "%s%s%s%s", separator, sfc_xml_get(value, "name"), *number ? " := " : "",
                               number);
        separator = ", ";
    }
    g_string_append_c(text, ')');
    if (sfc_xml_child(type, "baseType")) {
        g_string_append_c(text, ' ');
        append_type(text, sfc_xml_child(type, "baseType"));
    }
}

static void append_ranges(GString *text, const SfcXml *type, const char *tag)
{
    const char *separator = "";
    SFC_EACH_XML (range, type, tag) {
        g_string_append_printf(text, "%s%s..%s", separator, sfc_xml_get(range, "lower"),
                               sfc_xml_get(range, "upper"));
        separator = ", ";
    }
}

static void append_type(GString *text, const SfcXml *holder)
{
    const SfcXml *type = sfc_xml_first_element(holder), *base = sfc_xml_child(type, "baseType");
    if (sfc_xml_is(holder, "union")) {
        append_members(text, holder, "UNION");
    } else if (sfc_xml_is(type, "derived")) {
        g_string_append(text, sfc_xml_get(type, "name"));
    } else if (sfc_xml_is(type, "string") || sfc_xml_is(type, "wstring")) {
        g_string_append(text, sfc_xml_is(type, "string") ? "STRING" : "WSTRING");
        if (*sfc_xml_get(type, "length"))
            g_string_append_printf(text, "[%s]", sfc_xml_get(type, "length"));
    } else if (sfc_xml_is(type, "array")) {
        g_string_append(text, "ARRAY [");
        append_ranges(text, type, "dimension");
        g_string_append(text, "] OF ");
        append_type(text, base);
    } else if (sfc_xml_is(type, "subrangeSigned") || sfc_xml_is(type, "subrangeUnsigned")) {
        append_type(text, base);
        g_string_append(text, " (");
        append_ranges(text, type, "range");
        g_string_append_c(text, ')');
    } else if (sfc_xml_is(type, "pointer")) {
        g_string_append(text, "POINTER TO ");
        append_type(text, base);
    } else if (sfc_xml_is(type, "enum")) {
        append_enumeration(text, type);
    } else if (sfc_xml_is(type, "struct")) {
        append_members(text, type, "STRUCT");
    } else if (type) {
        g_string_append(text, type->name);
    }
}

char *sfc_plcopen_dup_type(const SfcXml *holder)
{
    GString *text = g_string_new(NULL);
    append_type(text, holder);
    return g_string_free(text, FALSE);
}

char *sfc_plcopen_dup_value(const SfcXml *holder)
{
    GString *text = g_string_new(NULL);
    append_value(text, holder);
    return g_string_free(text, FALSE);
}

static void read_typing(const SfcXml *node, char *(*dup_type)(const SfcXml *), SfcText *type,
                        SfcText *initial)
{
    g_autofree char *type_text = dup_type(node);
    g_autofree char *initial_text = sfc_plcopen_dup_value(sfc_xml_child(node, "initialValue"));
    sfc_text_set(type, type_text);
    sfc_text_set(initial, initial_text);
}

/* A CODESYS list whose variables differ in their qualifiers holds a second copy of itself, in parts. */
static const SfcXml *find_qualifiers(const SfcXml *list, const char *name)
{
    SFC_EACH (const SfcXml, part,
              sfc_xml_children(sfc_plcopen_data(list, SFC_CODESYS_DATA("mixedattrsvarlist"))))
        SFC_EACH_XML (variable, part, "variable")
            if (sfc_same_name(sfc_xml_get(variable, "name"), name))
                return part;
    return list;
}

void sfc_plcopen_read_variables(const SfcXmlReader *reader, const SfcXml *list, GPtrArray *variables)
{
    SfcSection section = sfc_word_index(sfc_section_tags, list->name);
    gboolean mixed = sfc_plcopen_data(list, SFC_CODESYS_DATA("mixedattrsvarlist")) != NULL;
    g_autofree char *attributes = section == SFC_SECTION_GLOBAL ? NULL : sfc_plcopen_dup_attributes(list);
    if (attributes && *attributes)
        sfc_plcopen_refuse(reader, list, _("an attribute of a whole section of variables is not supported"));
    SFC_EACH_XML (node, list, "variable") {
        SfcDeclaration *variable = sfc_declarations_add(variables, sfc_xml_get(node, "name"), section, "");
        sfc_plcopen_adopt(reader, variable, node);
        const SfcXml *qualifiers = mixed ? find_qualifiers(list, variable->name) : list;
        variable->constant = sfc_xml_get_flag(qualifiers, "constant");
        variable->retain = sfc_xml_get_flag(qualifiers, "retain");
        variable->non_retain = sfc_xml_get_flag(qualifiers, "nonretain");
        variable->persistent = sfc_xml_get_flag(qualifiers, "persistent");
        int edge = sfc_word_index(sfc_edge_names, sfc_xml_get(sfc_plcopen_data(node, SFC_OWN_DATA), "edge"));
        variable->edge = MAX(edge, 0);
        int lifetime =
            sfc_word_index(sfc_lifetime_names, sfc_xml_get(sfc_plcopen_data(node, SFC_OWN_DATA), "lifetime"));
        variable->lifetime = MAX(lifetime, 0);
        variable->section = lifetime > 0 ? SFC_SECTION_LOCAL : section;
        sfc_set_string(&variable->address, sfc_xml_get(node, "address"));
        read_typing(node, sfc_plcopen_dup_variable_type, &variable->type, &variable->initial);
        sfc_plcopen_read_attributes(node, &variable->attributes);
        sfc_plcopen_read_comment(node, &variable->comment);
    }
}

SfcDataType *sfc_plcopen_read_data_type(const SfcXmlReader *reader, const SfcXml *node)
{
    SfcDataType *type = sfc_plcopen_adopt(reader, sfc_object_new(SFC_OBJECT_DATA_TYPE), node);
    sfc_set_string(&type->name, sfc_xml_get(node, "name"));
    read_typing(node, sfc_plcopen_dup_definition, &type->type, &type->initial);
    sfc_plcopen_read_attributes(node, &type->attributes);
    sfc_plcopen_read_comment(node, &type->comment);
    return type;
}
