/* What a CODESYS export says about declarations in additions of its own, or only in their copy as plain text.
 */
#include "model/format/plcopen/read.h"

#include "model/format/text/declarations.h"
#include "model/syntax/pragma.h"

#include <string.h>

static const SfcXml *find_plain_text(const SfcXml *node)
{
    const SfcXml *text = sfc_xml_child(node, "InterfaceAsPlainText");
    return text ? text : sfc_plcopen_data(node, SFC_CODESYS_DATA("interfaceasplaintext"));
}

static void add_attribute(GString *all, const char *name, const char *value)
{
    if (!sfc_attributes_have(all->str, name))
        sfc_attributes_append(all, name, value);
}

static void add_attributes(GString *all, const SfcXml *node)
{
    static const char *const harmless[] = {"", "LinkAlways", "EnableSystemCall", "CompilerDefines", NULL};
    SFC_EACH_XML (attribute, sfc_plcopen_data(node, SFC_CODESYS_DATA("attributes")), "Attribute")
        add_attribute(all, sfc_xml_get(attribute, "Name"), sfc_xml_get(attribute, "Value"));
    SFC_EACH (const SfcXml, setting,
              sfc_xml_children(sfc_plcopen_data(node, SFC_CODESYS_DATA("buildproperties")))) {
        g_autofree char *value = g_strstrip(sfc_xml_dup_text(setting));
        if (sfc_word_index(harmless, setting->name) < 0 && !sfc_same_name(value, "false"))
            add_attribute(
                all, sfc_xml_is(setting, "ExcludeFromBuild") ? SFC_EXCLUDED_ATTRIBUTE : setting->name, "");
    }
}

static void list_attribute_names(const SfcXml *node, GHashTable *names)
{
    if (sfc_xml_is(node, "Attribute"))
        g_hash_table_add(names, (gpointer)sfc_xml_get(node, "Name"));
    SFC_EACH (const SfcXml, child, node->children)
        list_attribute_names(child, names);
}

/* The leading attributes are the object's own. So is any later pragma that only the plain text has. */
static void add_plain_pragmas(GString *all, const SfcXml *node, const SfcTokens *tokens)
{
    g_autoptr(GHashTable) listed = g_hash_table_new(sfc_name_hash, sfc_name_equal);
    list_attribute_names(node, listed);
    gboolean leads = TRUE;
    for (guint i = 0; i < tokens->items->len; i++) {
        const SfcToken *token = sfc_tokens_get(tokens, i);
        leads &= token->kind == SFC_TOKEN_ATTRIBUTE;
        if (token->kind == SFC_TOKEN_PRAGMA) {
            g_autofree char *name =
                g_strdup_printf("pragma %.*s", (int)strcspn(token->text + 1, " }"), token->text + 1);
            add_attribute(all, name, "");
        } else if (token->kind == SFC_TOKEN_ATTRIBUTE) {
            g_autofree char *value = NULL;
            g_autofree char *name = sfc_pragma_dup_attribute(token->text, &value);
            if (leads || !g_hash_table_contains(listed, name))
                add_attribute(all, name, value);
        }
    }
}

char *sfc_plcopen_dup_attributes(const SfcXml *node)
{
    GString *all = g_string_new(NULL);
    add_attributes(all, sfc_xml_child(node, "interface"));
    add_attributes(all, node);

    g_autofree char *text = sfc_xml_dup_text(find_plain_text(node));
    g_autoptr(SfcTokens) tokens = strchr(text, '{') ? sfc_lex(text, (SfcLocation){0}) : NULL;
    if (tokens)
        add_plain_pragmas(all, node, tokens);
    return g_string_free(all, FALSE);
}

void sfc_plcopen_read_attributes(const SfcXml *node, char **attributes)
{
    g_free(*attributes);
    *attributes = sfc_plcopen_dup_attributes(node);
}

char *sfc_plcopen_dup_variable_type(const SfcXml *variable)
{
    g_autofree char *type = sfc_plcopen_dup_type(sfc_xml_child(variable, "type"));
    g_autoptr(GString) whole = g_string_new(type);
    SFC_EACH_XML (argument, sfc_plcopen_data(variable, SFC_CODESYS_DATA("inputassignments")),
                  "InputAssignment") {
        g_autofree char *name = g_strstrip(sfc_xml_dup_text(sfc_xml_child(argument, "Name")));
        g_autofree char *value = sfc_xml_dup_text(sfc_xml_child(argument, "Value"));
        g_string_append_printf(whole, "%s%s%s%s", whole->len > strlen(type) ? ", " : "(", name,
                               *name ? " := " : "", value);
    }
    if (whole->len > strlen(type))
        g_string_append_c(whole, ')');
    return g_strdup(whole->str);
}

char *sfc_plcopen_dup_definition(const SfcXml *data_type)
{
    const SfcXml *inheritance = sfc_plcopen_data(data_type, SFC_CODESYS_DATA("datatypeinheritance"));
    g_autofree char *base = g_strstrip(sfc_xml_dup_text(sfc_xml_child(inheritance, "Extends")));
    g_autofree char *type = sfc_plcopen_dup_type(
        sfc_xml_is(data_type, "union") ? data_type : sfc_xml_child(data_type, "baseType"));
    return *base ? g_strdup_printf("EXTENDS %s : %s", base, type) : g_steal_pointer(&type);
}

void sfc_plcopen_read_hidden_variables(const SfcXmlReader *reader, const SfcXml *pou, GPtrArray *variables)
{
    SfcText text = {0};
    sfc_plcopen_read_text(reader, find_plain_text(pou), &text);
    g_autofree char *source = text.text;
    if (!source)
        return;
    g_autoptr(SfcTokens) tokens = sfc_lex(source, text.at);
    g_autoptr(GString) comments = g_string_new(NULL);
    g_autoptr(GPtrArray) faults = sfc_object_array_new();
    g_autoptr(GPtrArray) found = sfc_object_array_new();
    SfcCursor cursor = {.source = source, .tokens = tokens, .comments = comments, .unsupported = faults};
    while (sfc_cursor_peek(&cursor, 0)->kind != SFC_TOKEN_END) {
        cursor.next_comment = sfc_tokens_find_comment(tokens, sfc_cursor_peek(&cursor, 0)->at.offset);
        if (sfc_cursor_at(&cursor, "VAR_INST") || sfc_cursor_at(&cursor, "VAR_STAT"))
            sfc_read_section(&cursor, found);
        else
            sfc_cursor_take(&cursor);
    }
    if (faults->len > 0 && reader->unsupported)
        sfc_plcopen_refuse(reader, find_plain_text(pou), ((SfcUnsupported *)faults->pdata[0])->message);

    while (found->len > 0) {
        SfcDeclaration *hidden = g_ptr_array_steal_index(found, 0);
        SfcDeclaration *listed = sfc_declarations_find(variables, hidden->name);
        if (!listed) {
            g_ptr_array_add(variables, hidden);
            continue;
        }
        listed->section = SFC_SECTION_LOCAL;
        listed->lifetime = hidden->lifetime;
        sfc_object_free(hidden);
    }
}
