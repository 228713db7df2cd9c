/* What CODESYS keeps about declarations in additions of its own. */
#include "model/format/plcopen/read.h"
#include "model/syntax/ast.h"
#include "model/syntax/pragma.h"
#include "model/write/plcopen/parts.h"

#include <string.h>

static SfcXml *begin_addition(const SfcXml *node, const char *name, const char *tag)
{
    const SfcXml *old = sfc_plcopen_data(node, name);
    SfcXml *addition = sfc_patch_begin(old, tag);
    if (!old)
        addition->uri = g_ref_string_new_intern("");
    return addition;
}

static void add_attribute(SfcXml *node, const char *name, const char *value)
{
    if (strcmp(name, SFC_EXCLUDED_ATTRIBUTE) == 0) {
        SfcXml *settings = begin_addition(node, SFC_CODESYS_DATA("buildproperties"), "BuildProperties");
        sfc_patch_text(sfc_patch_child(settings, "ExcludeFromBuild"), "true");
        sfc_patch_data(node, SFC_CODESYS_DATA("buildproperties"), "implementation", settings);
        return;
    }
    SfcXml *owner = sfc_xml_child(node, "interface") ? sfc_patch_child(node, "interface") : node;
    SfcXml *list = begin_addition(owner, SFC_CODESYS_DATA("attributes"), "Attributes");
    SfcXml *attribute = sfc_xml_append(list, sfc_xml_new("Attribute"));
    sfc_xml_set(attribute, "Name", name);
    sfc_xml_set(attribute, "Value", value);
    sfc_patch_data(owner, SFC_CODESYS_DATA("attributes"), "implementation", list);
}

void sfc_plcopen_write_attributes(SfcXml *node, const char *attributes)
{
    if (!*attributes)
        return;
    g_autofree char *present = sfc_plcopen_dup_attributes(node);
    g_autoptr(SfcTokens) tokens = sfc_lex(attributes, (SfcLocation){0});
    for (guint i = 0; sfc_tokens_get(tokens, i)->kind == SFC_TOKEN_ATTRIBUTE; i++) {
        g_autofree char *value = NULL;
        g_autofree char *name = sfc_pragma_dup_attribute(sfc_tokens_get(tokens, i)->text, &value);
        if (!sfc_attributes_have(present, name))
            add_attribute(node, name, value);
    }
}

void sfc_plcopen_write_base(SfcXml *node, const char *data, const char *base)
{
    SfcXml *inheritance = begin_addition(node, data, "Inheritance");
    if (*base)
        sfc_patch_text(sfc_patch_child(inheritance, "Extends"), base);
    else
        sfc_xml_remove_children(inheritance, "Extends");
    sfc_patch_data(node, data, "implementation", inheritance);
}

void sfc_plcopen_write_definition(SfcXml *data_type, const char *text)
{
    g_autoptr(GRegex) pattern =
        g_regex_new("^\\s*EXTENDS\\s+([\\w.]+)\\s*:?\\s*(.*)", G_REGEX_CASELESS | G_REGEX_DOTALL, 0, NULL);
    g_autoptr(GMatchInfo) match = NULL;
    gboolean extends = g_regex_match(pattern, text, 0, &match);
    g_autofree char *base = extends ? g_match_info_fetch(match, 1) : g_strdup("");
    g_autofree char *rest = extends ? g_match_info_fetch(match, 2) : g_strdup(text);
    sfc_plcopen_write_type(data_type, "baseType", rest);
    if (extends || sfc_plcopen_data(data_type, SFC_CODESYS_DATA("datatypeinheritance")))
        sfc_plcopen_write_base(data_type, SFC_CODESYS_DATA("datatypeinheritance"), base);
}

static char *dup_between(const char *text, const SfcToken *first, const SfcToken *after)
{
    return g_strstrip(g_strndup(text + first->at.offset, after->at.offset - first->at.offset));
}

/* `token` is the opening bracket. */
static SfcXml *write_arguments(const SfcXml *variable, const char *text, const SfcToken *token)
{
    SfcXml *list = begin_addition(variable, SFC_CODESYS_DATA("inputassignments"), "InputAssignments");
    while (!sfc_token_is(token, ")") && !sfc_token_is(token + 1, ")")) {
        SfcXml *argument = sfc_xml_append(list, sfc_xml_new("InputAssignment"));
        const SfcToken *first = ++token;
        if (sfc_token_is(token + 1, ":=")) {
            sfc_patch_text(sfc_patch_child(argument, "Name"), token->text);
            first = token += 2;
        }
        for (int depth = 0; depth > 0 || !(sfc_token_is(token, ",") || sfc_token_is(token, ")")); token++)
            depth += sfc_token_is(token, "(") + sfc_token_is(token, "[") - sfc_token_is(token, ")") -
                     sfc_token_is(token, "]");
        g_autofree char *value = dup_between(text, first, token);
        sfc_patch_text(sfc_xml_append(argument, sfc_xml_new("Value")), value);
    }
    return list;
}

void sfc_plcopen_write_variable_type(SfcXml *variable, const char *text)
{
    g_autofree char *old = sfc_plcopen_dup_variable_type(variable);
    if (sfc_xml_child(variable, "type") && strcmp(old, text) == 0)
        return;
    sfc_patch_data(variable, SFC_CODESYS_DATA("inputassignments"), NULL, NULL);
    g_autoptr(SfcSyntax) syntax = sfc_parse(SFC_GRAMMAR_TYPE, text, (SfcLocation){0});
    if (!syntax->root || syntax->root->kind != SFC_AST_TYPE_INSTANCE || syntax->root->a->value ||
        syntax->root->items->len == 0) {
        sfc_plcopen_write_type(variable, "type", text);
        return;
    }
    const SfcToken *bracket = sfc_tokens_get(syntax->tokens, 0);
    while (!sfc_token_is(bracket, "("))
        bracket++;
    sfc_plcopen_write_type(variable, "type", syntax->root->a->text);
    sfc_patch_data(variable, SFC_CODESYS_DATA("inputassignments"), "implementation",
                   write_arguments(variable, text, bracket));
}
